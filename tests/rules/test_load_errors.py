import pytest

from hullrule.assess import open_rulebook
from hullrule.problems import InputError


def rule(body, per="detail"):
    return f"rules:\n  - id: first\n    clause: 3.10\n    title: First\n    per: {per}\n    {body}\n"


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("value: t + stress", "mixes a length with a stress"),
        ("require: t > 22", "mixes a length with a pure number"),
        ("value: thikness * 2", "'thikness' is not defined"),
        ("value: stres * 2", "The nearest known one is 'stress'"),
        ("value: first + 1", "depends on itself: first → first"),
        ("value: exp(t)", "mixes a pure number with a length"),
        ("value: t ** (t / 1 mm)", "raises a unit to a varying power"),
        ("require: t", "is a length, but a yes or no is needed"),
        ("require: steel == 'mlid'", "The nearest known one is 'mild'"),
        ("require: steel > 'mild'", "no such order"),
        ("value: t * condition.share", "has a value per condition, and this rule is per detail"),
        ("value: sum(t)", "nothing to range over"),
        ("value: max(t)", "use 'least' or 'greatest'"),
        ("value: t\n    unit: MPa", "which 'MPa' does not measure"),
        ("value: t\n    require: t > 0", "exactly one of"),
        ("value: t\n    force: recommended", "'force' has no meaning beside 'value'"),
        ("value: t\n    readings: [R1]", "there is no reading 'R1'"),
        ("declare: Done.\n    group: paperwork", "there is no group 'paperwork'"),
        ("require: t > 0\n    message: '{tt} is thin'", "'tt' is not defined"),
        ("calculator: spectral_damag", "The nearest known one is 'spectral_damage'"),
        ("calculator: left_over", "also needs items"),
        ("calculator: left_over\n    with: {items: t}", "is a length, but a list is needed"),
        ("cases: [{value: 1}, {when: t > 0, value: 2}]", "hides those below it"),
    ],
)
def test_a_faulty_rule_is_named_by_file_line_and_clause(load_error, body, cause):
    message = load_error(rule(body))
    assert message.startswith("trial/rules.yaml, line 2: first (clause 3.10): ")
    assert cause in message


def test_an_unknown_key_is_named_with_its_clause_and_the_nearest_key(load_error):
    message = load_error(rule("requires: t > 0"))
    assert "trial/rules.yaml, line 6: rules.0.requires (clause 3.10)" in message
    assert "'require'" in message


def test_all_faults_come_at_once_and_a_fault_is_not_repeated_downstream(load_error):
    message = load_error("""
        rules:
          - {id: a, clause: "1", title: A, per: detail, value: t + stress}
          - {id: b, clause: "2", title: B, per: detail, value: a * 2}
          - {id: c, clause: "3", title: C, value: nothing}
    """)
    assert [line.split(": ")[1] for line in message.splitlines()] == ["a (clause 1)", "c (clause 3)"]


def test_a_cycle_is_spelled_out(load_error):
    assert "a → b → a" in load_error("""
        rules:
          - {id: a, clause: "1", title: A, value: b}
          - {id: b, clause: "2", title: B, value: a}
    """)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("constants: {t: {clause: '1', title: T, value: 1}}", "also defined at trial/edition.yaml, line 6"),
        ("inputs: {detail: {f: {title: F, default: 1}}}", "a default needs the clause"),
        ("inputs: {detail: {f: {title: F, unit: mm, min: 3}}}", "the unit is missing"),
        ("include: [{file: ../outside.yaml}]", "lies outside the folder"),
        ("include: [{file: common/claims.yaml}]", "the include gives no text for this"),
        ("tables: {k: {clause: '1', title: K, keys: {a: text}, columns: {b: mm}, rows: [[x, 1], [x, 2]]}}", "two rows"),
        ("tables: {k: {clause: '1', title: K, keys: {a: text}, columns: {b: mm}, rows: [[x]]}}", "has 1 cells"),
        ("functions: [{id: f, clause: '1', title: F, parameters: {x: m}, value: x + ship.length}]", "only constants"),
        (
            "rules: [{id: g, clause: '1', title: G, value: 1, guidance: yes},"
            " {id: r, clause: '1', title: R, require: g > 0}]",
            "must stay outside the decision",
        ),
    ],
)
def test_faulty_data_is_refused(load_error, text, cause):
    assert cause in load_error(text)


def test_a_newer_rulebook_format_is_refused(tmp_path):
    (tmp_path / "edition.yaml").write_text("edition: {format: 2, rule: x}", encoding="utf-8")
    with pytest.raises(InputError, match="reads rulebook format 1, not 2"):
        open_rulebook(tmp_path)
