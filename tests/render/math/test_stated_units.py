"""An empirical formula is shown with its numbers in the units that it states, in every view."""

import pytest
from markupsafe import Markup

import hullrule
from hullrule.assess import open_rulebook
from hullrule.expressions import parse, unparse
from hullrule.render.derivation import Derivation
from hullrule.render.math.substitution import substituted
from hullrule.render.math.svg import picture_of
from hullrule.render.math.typeset import Typesetter
from hullrule.render.pdf.edition import edition_context
from hullrule.render.pdf.formulas import expression
from hullrule.render.terminal.explain import Explanation, subjects_named

EDITION = """
edition: {rule: trial, edition: "1", title: Trial, society: None}
inputs:
  detail: {t: {title: Thickness, unit: mm}}
functions:
  - {id: area, clause: "1", title: Area, empirical: yes, parameters: {h: m}, unit: cm2, value: 100 * h}
rules:
  - id: force
    clause: "2"
    title: Force
    per: detail
    result: force
    empirical: yes
    unit: kN
    where: {d: t in cm}
    value: 3 * d ** 2 + (t in m) + (area(t) in mm2)
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("stated")
    (folder / "book").mkdir()
    (folder / "book" / "edition.yaml").write_text(EDITION, encoding="utf-8")
    submission = "format: 1\nship: {name: Trial}\ndetails: [{id: A, t: 25 mm}]\nassessments: {trial: {}}\n"
    (folder / "submission.yaml").write_text(submission, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def record(folder):
    return hullrule.check(folder / "submission.yaml", rulebook=folder / "book")


def test_the_substitution_is_in_the_stated_units(record):
    derivation = Derivation(record.assessments[0])
    step = derivation.step("force")
    assert unparse(substituted(derivation, step)) == "3 * 2.5 ** 2 + 0.025 + ((area(0.025 m)) in mm2)"
    assert step.value == pytest.approx(18.75 + 0.025 + 250)


def test_explain_names_the_steps_as_written_and_states_the_units(record):
    lines = Explanation(record, subjects_named(record, "A")[0]).lines("force")
    text = "\n".join("".join(part if isinstance(part, str) else part[0] for part in line) for line in lines)
    assert "= 3 * d ** 2 + (t in m)" in text
    assert "force.d = 2.5  Thickness, in cm" in text
    assert "of h in m; the result is in cm2" in text


def test_the_export_sets_steps_and_units_under_their_formula(folder):
    context = edition_context(open_rulebook(folder / "book").select("trial"))
    notes = {
        definition.name: [branch.formula.striptags() for branch in context["formulas"](definition) if branch.is_step]
        for entries in context["clauses"].values()
        for kind, definition in entries
        if kind in ("value", "function")
    }
    assert notes == {"area": ["ℎ is in m", "the result is in cm²"], "force": ["𝑑 = t in cm", "the result is in kN"]}


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("175 N/mm2", "175 N/mm²"),
        ("2 * (t in mm)", "2 · (t in mm)"),
        ("(a + b) in deg", "(a + b) in degrees"),
        ("1 - interpolate(x, (0, 1), (2, 3))", "1 − (linear in x through (0, 1), (2, 3))"),
        ("2 * interpolate(steels[x].k)", "2 · (k[x] in steels, interpolated)"),
    ],
)
def test_a_worded_number_is_bracketed_as_an_operand(text, printed):
    assert Markup(expression(Typesetter({}), text)).striptags() == printed


@pytest.mark.parametrize("unit", ["N/mm2", "N/mm^2", "N/mm²"])
def test_a_power_in_a_unit_is_raised(unit):
    latex = Typesetter({}).latex(parse(f"175 {unit}"))
    assert latex == r"175\,\text{N}/\text{mm}^{2}"
    assert picture_of(latex)
