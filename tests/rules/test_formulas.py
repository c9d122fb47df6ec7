"""Compound units, stated units, steps, interpolation, and tables in functions."""

import textwrap

import numpy as np
import pytest

from hullrule.assess import open_rulebook
from hullrule.expressions import parse, unparse
from hullrule.expressions.quantities import resolved
from hullrule.problems import Fault, suggestion
from hullrule.proof.mutants import mutants_of
from hullrule.proof.mutation import score
from hullrule.rules.evaluation import Evaluation
from hullrule.rules.examples import failed_examples
from hullrule.rules.functions import evaluate_plainly

STEELS = """
tables:
  steels:
    clause: "1"
    title: Steels
    keys: {strength: N/mm2}
    columns: {k: "-"}
    rows: [[235, 1], [315, 0.78], [355, 0.72], [390, 0.68]]
  limits:
    clause: "2"
    title: Limits
    keys: {steel: text, t: mm}
    columns: {limit: MPa, thick: flag}
    rows: [[mild, 10, 100, no], [mild, 20, 80, yes]]
"""


def rule(body, name="x"):
    return f"rules:\n  - {{id: {name}, clause: '3', title: X, per: detail, {body}}}\n"


def function(body):
    return f"functions:\n  - {{id: f, clause: '4', title: F, {body}}}\n"


@pytest.fixture
def edition(rulebook):
    return lambda text: open_rulebook(rulebook(text)).select("trial")


@pytest.fixture
def values(run):
    """Returns the recorded `x` of each detail: a number, or the reason that there is none."""

    def recorded(rules, details):
        stored = run(rules, details).assessments[0].quantities["x"].values
        return [getattr(value, "text", value) for value in map(stored.at, range(details.count("id:")))]

    return recorded


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("175 N/mm2", 175e6),
        ("350 MPa / 175 N/mm2", 2),
        ("1.025 t/m3 * 9.81 m/s2", 10055.25),
        ("50 mm2 + 50 mm^2 + 50 mm²", 150e-6),
        ("2 kN*m + 1 kNm", 3000),
        ("1 m4 / 1 cm4", 1e8),
        ("3 MPa/(kN*m)", 3000),
        ("0.1 rad / 2 s", 0.05),
        ("6 m/min(2, 3)", 3),
        ("6 m/x", 2),
        ("sin(30°)", 0.5),
        ("(2 m + 50 cm) in mm", 2500),
        ("1 MPa in N/mm2", 1),
        ("interpolate(x, (0, 0), (4, 1), (6, 1), (10, 0))", 0.75),
        ("interpolate(9, [(0, 0), (4, 1), (6, 1), (10, 0)])", 0.25),
        ("interpolate(-infinity, (0, 5), (4, 1))", 5),
        ("interpolate(11, (0, 5), (x, 2), (x, 2), (4, 1))", 1),
    ],
)
def test_arithmetic_survives_printing(text, value):
    assert evaluate_plainly(parse(text), {"x": 3.0}) == pytest.approx(value)
    assert parse(unparse(parse(text))) == parse(text)


def test_points_agree_with_numpy():
    random = np.random.default_rng(1)
    xs, ys, x = np.sort(random.normal(size=4)), random.normal(size=4), random.normal(size=200) * 2
    named = dict(zip("abcdefgh", [*xs, *ys], strict=True))
    result = evaluate_plainly(parse("interpolate(x, (a, e), (b, f), (c, g), (d, h))"), named | {"x": x})
    assert result == pytest.approx(np.interp(x, xs, ys))


@pytest.mark.parametrize(
    ("text", "spaced"),
    [
        ("2 m/s", "2 m / s"),
        ("x / 2 m*t", "x / 2 m * t"),
        ("2 m/s**2", "2 m / s ** 2"),
        ("2 m/(s*t)", "2 m / (s * t)"),
        ("2 m/s/t+1 N/t", "2 m / s / t + 1 N / t"),
        ("2 m/s.x", "2 m / s.x"),
        ("2 m/t[s].x", "2 m / t[s].x"),
        ("5 %*t", "5 % * t"),
    ],
)
def test_a_declared_name_is_never_read_as_part_of_a_unit(text, spaced):
    assert parse(resolved(text, {"s", "t"})) == parse(spaced)


def test_a_name_that_looks_like_a_unit_keeps_its_meaning_in_every_expression(values):
    rules = rule("result: x, when: 1 m/t > 1, cases: [{when: 1 m/t > 60, value: 1 m/t}, {value: 0}]")
    assert values(rules, "[{id: a, t: 10 mm}, {id: b, t: 20 mm}]") == [100, 0]


def test_an_empirical_value_works_in_its_stated_units(values):
    rules = rule("result: x, empirical: yes, unit: kNm, where: {t: t in cm, half: t / 2}, value: 3 * t ** 2 + half")
    assert values(rules, "[{id: a, t: 20 mm}, {id: b, t: 0.04 m}, {id: c}]") == [13, 50, "Missing: t in details."]


def test_an_empirical_function_takes_any_unit_of_the_same_kind(values):
    rules = function("parameters: {h: mm}, empirical: yes, unit: cm2, value: h / 9.2 - 2")
    assert values(rules + rule("result: x, unit: mm2, value: f(t)"), "[{id: a, t: 0.092 m}]") == [800]


def test_steps_serve_a_requirement_its_condition_and_its_message(run):
    rules = rule("where: {least: 2 * t}, when: least > 0, require: least < 30 mm, message: 'Twice is {least}'")
    finding = run(rules, "[{id: a, t: 20 mm}]").assessments[0].findings["x"]
    assert (finding.status_at(0), finding.message_at(0)) == ("fail", "Twice is 40 mm")


@pytest.mark.parametrize(("chosen", "force"), [("A", 30), ("B", 100)])
def test_an_amendment_chooses_an_alternative_for_an_empirical_value_or_its_step(rulebook, chosen, force):
    book = rulebook(
        rule("empirical: yes, unit: kN, where: {n: t in mm, c: 2}, value: c * n")
        + "readings: [{id: R, clause: '3', title: R, printed: P, applied: A, alternatives: ["
        "{id: A, title: A, set: {x: 3 * n}}, {id: B, title: B, set: {x.c: n}}]}]"
    )
    (book / "amended").mkdir()
    (book / "amended" / "edition.yaml").write_text(
        f"edition: {{rule: amended, edition: '1', title: A, society: S, extends: {{rule: trial, edition: '1'}}}}\n"
        f"choose: {{R: {chosen}}}\n"
        f"override: {{x: {{examples: [{{given: {{t: 1 cm}}, value: {force} kN}},"
        f" {{given: {{t: 1 cm}}, alternative: {chosen}-former, value: 20 kN}}]}}}}",
        encoding="utf-8",
    )
    assert failed_examples(open_rulebook(book).select("amended")) == []


def test_an_alternative_is_read_with_the_steps_and_the_unit_of_its_target(edition):
    rules = rule(
        "empirical: yes, unit: kN, where: {n: t in mm, c: 2}, value: c * n, examples: ["
        "{given: {t: 1 cm}, alternative: A, value: 30 kN}, {given: {t: 1 cm}, alternative: B, value: 50 kN}]"
    )
    rules += (
        "readings: [{id: R, clause: '3', title: R, printed: P, applied: A, alternatives: ["
        "{id: A, title: A, set: {x: 3 * n}}, {id: B, title: B, set: {x.c: 5}}]}]"
    )
    assert failed_examples(edition(rules)) == []


@pytest.mark.parametrize("inside_function", [False, True])
def test_points_out_of_order_are_an_error_for_that_subject_alone(values, inside_function):
    formula = "'interpolate(15 mm, (10 mm, 0), (t, 1), (30 mm, 5))'"
    rules = function(f"parameters: {{t: mm}}, value: {formula}")
    rules += rule(f"result: x, value: {'f(t)' if inside_function else formula}")
    good, beyond, jump, absent = values(rules, "[{id: a, t: 2 cm}, {id: b, t: 4 cm}, {id: c, t: 3 cm}, {id: d}]")
    assert (good, absent) == (0.5, "Missing: t in details.")
    assert "are out of order" in beyond
    assert "are out of order" in jump


def test_a_table_is_interpolated_and_is_level_beyond_its_ends(values):
    details = "[{id: a, stress: 275 MPa}, {id: b, stress: 100 MPa}, {id: c, stress: 0.5 GPa}, {id: d}]"
    rules = STEELS + rule("result: x, value: 'interpolate(steels[stress].k)'")
    assert values(rules, details) == [0.89, 1, 0.68, "Missing: stress in details."]


def test_a_function_interpolates_along_the_last_key_and_names_a_row_that_is_not_there(values):
    rules = STEELS + function("parameters: {grade: text, t: mm}, value: 'interpolate(limits[grade, t].limit)'")
    details = "[{id: a, steel: mild, t: 15 mm}, {id: b, steel: high, t: 15 mm}]"
    assert values(rules + rule("result: x, unit: MPa, value: 'f(steel, t)'"), details) == [
        90,
        "Cannot be calculated: Limits (clause 2) has no row for high.",
    ]


def test_a_flag_that_a_table_lacks_is_an_error_and_not_a_no(values):
    rules = STEELS + function("parameters: {t: mm}, value: \"limits['mild', t].thick\"")
    details = "[{id: a, t: 0.02 m}, {id: b, t: 1 cm}, {id: c, t: 12 mm}]"
    assert values(rules + rule("result: x, value: 1 if f(t) else 0"), details) == [
        1,
        0,
        "Cannot be calculated: Limits (clause 2) has no row for mild, 12 mm.",
    ]


@pytest.mark.parametrize(
    ("formula", "use"),
    [("value: sqrt(t / 1 mm) > 2", "f(t)"), ("cases: [{when: t > 0, value: \"'thick'\"}]", "f(t) != 'thick' or t > 0")],
)
def test_a_function_that_gives_no_number_reports_its_failure(values, formula, use):
    rules = function(f"parameters: {{t: mm}}, {formula}") + rule(f'result: x, value: "1 if {use} else 0"')
    good, failed = values(rules, "[{id: a, t: 9 mm}, {id: b, t: -9 mm}]")
    assert good == 1
    assert failed.startswith("Cannot be calculated")


def test_working_a_part_in_a_coarser_scope_changes_no_value_and_no_reason(run, monkeypatch):
    formula = "sqrt(condition.share - 0.5) * t + either(t, 1 mm) * interpolate(steels[stress].k)"
    rules = STEELS + rule(f"result: x, value: '{formula}'").replace("detail", "[detail, condition]")
    details = "[{id: a, t: 2 mm, stress: 275 MPa}, {id: b, stress: 1 MPa}, {id: c, t: 1 mm}]"

    def recorded():
        return list(map(run(rules, details).assessments[0].quantities["x"].values.at, range(6)))

    whole = recorded()
    monkeypatch.setattr("hullrule.rules.interpreter.FEWEST_ROWS_TO_NARROW", 0)
    assert recorded() == whole
    assert whole[1] == pytest.approx(0.5 * 2 + 2 * 0.89)
    assert [value.kind for value in whole[:1] + whole[2:]] == ["error", "error", "missing", "error", "missing"]


def test_a_calculator_can_call_a_function_that_holds_a_table(edition):
    loaded = edition(STEELS + function("parameters: {strength: MPa}, value: 'steels[strength].k'"))
    bound = Evaluation(loaded, None, {}).value("f").data[0]
    np.testing.assert_equal(bound(np.array([[315e6], [300e6]])), [[0.78], [np.nan]])
    assert bound(355e6) == 0.72


def test_mutation_reaches_steps_points_and_branches_and_leaves_stated_units_alone(edition):
    loaded = edition(
        textwrap.dedent("""
        rules:
          - id: x
            clause: "1"
            title: X
            per: detail
            empirical: yes
            unit: kN
            where: {n: t in mm, k: "interpolate(n, (10, 1.5), (20, 2.5), (30, 7.5))"}
            value: k if n > 0 else 0.5
            examples: [{given: {t: 15 mm}, value: 2 kN}]
        """)
    )
    mutants = [mutant for mutant in mutants_of(loaded) if mutant.kind != "comparison"]
    survivors = score(loaded, mutants).survivors
    # Seven numbers, each down and up, and two branches. The example reaches neither the last point nor the 0.5.
    assert len(mutants) == 16
    assert sorted(mutant.definition.name for mutant in survivors) == ["x"] * 3 + ["x.k"] * 4


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("value: t in MPa", "'t' is a length, which 'MPa' does not measure"),
        ("empirical: yes, unit: kN, value: 2 * t", "works on plain numbers, but this one gives a length"),
        ("empirical: yes, value: 2", "must state the unit of its result"),
        ("empirical: yes, require: t > 0", "'empirical' has no meaning beside 'require'"),
        ("where: {a: b, b: t}, value: a", "x.a (clause 3): the name 'b' is not defined"),
        ("where: {a: condition.share}, value: sum(a)", "has a value per condition"),
        ("where: {t: t in mm}, when: t > 0, value: t", "'when' could mean a step or another value"),
        ("where: {pi: 3}, value: pi", "belongs to the rule language"),
        ("symbols: {b: B}, where: {a: t}, value: a", "'b' has a symbol, but is not a step"),
        ("where: {a: 30 deg in deg}, value: sin(a / 2)", "would take a number of degrees for radians"),
        ("value: 'interpolate(t, (2 cm, 0), (5 mm, 1))'", "are out of order"),
        ("value: 'interpolate(t, (0, 0), (5 MPa, 1))'", "mixes a length with a stress"),
        ("value: 'interpolate(t, 0, 0)'", "Write interpolate(x, (x0, y0)"),
        ("value: 'interpolate(limits[steel, t].thick)'", "mixes a number with a yes or no"),
        ("value: 175 N / mm2", "As a unit, 'mm2' follows a number"),
        ("value: cosine_of(t)", "The known ones are: abs, all, any"),
        ("value: log(2)", "Write 'ln' or 'log10'"),
        ("value: qqq", "The known ones are: "),
    ],
)
def test_a_faulty_formula_is_refused_at_load(load_error, body, cause):
    message = load_error(STEELS + rule(body))
    assert message.startswith("trial/rules.yaml, line 16: x")
    assert cause in message


def test_a_table_out_of_order_cannot_be_interpolated(load_error):
    rules = STEELS.replace("[315,", "[375,") + rule("value: 'interpolate(steels[stress].k)'")
    assert "the rows of 'steels' are out of order" in load_error(rules)


@pytest.mark.parametrize(
    ("text", "fix"),
    [
        ("x ^ 2", "Write '**'"),
        ("x²", "Write '** 2'"),
        ("a && b", "Write 'and'"),
        ("a | b", "Write 'or'"),
        ("|a|", "abs(x)"),
        ("a = b", "Write '=='"),
        ("a ≤ b", "Write '<='"),
        ("a if b", "Add 'else'"),
        ("2 (a + b)", "Write '*'"),
        ("(a + b) c", "Write '*'"),
        ("2 Cb", "To multiply by a name"),
        ("2 furlong", "The known ones are: m, kg"),
        ("0,5 * a", "decimals with a point"),
        ("(a + b", "not in pairs"),
        ("lambda * 2", "reserved word"),
        ("steels[a]", "table[key].column"),
        ("True", "Write 'true'"),
        ("t in mm / 2", "in brackets"),
        ("50 mm ** 2", "'50 mm2'"),
        ("interpolate(x, (0, 1))", "two or more points"),
        ("interpolate(x, (0, 1), (1, 2), (1, 2, 3))", "each with an x and a y"),
    ],
)
def test_unsupported_syntax_says_what_to_write(text, fix):
    with pytest.raises(Fault) as caught:
        parse(text)
    assert fix in str(caught.value)


def test_a_suggestion_is_near_or_else_a_list():
    assert suggestion("gama", ["gamma", "abs"]) == "The nearest known one is 'gamma'"
    assert suggestion("mm2", ["gamma", "abs"]) == "The known ones are: abs, gamma"
    assert suggestion("x", map(str, range(5000))).startswith("The 5,000 known ones include: ")
