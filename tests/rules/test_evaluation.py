import numpy as np
import pytest

from support import findings, result, results, statuses


def requirement(text, extra=""):
    return f"rules: [{{id: r, clause: '1', title: R, per: detail, require: \"{text}\"{extra}}}]"


THICK_THIN_UNKNOWN = "[{id: thick, t: 30 mm}, {id: thin, t: 10 mm}, {id: unknown}]"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("t >= 20 mm", ["pass", "fail", "missing"]),
        ("not t >= 20 mm", ["fail", "pass", "missing"]),
        ("t >= 20 mm and stress < 1 MPa", ["missing", "fail", "missing"]),
        ("t >= 20 mm or stress < 1 MPa", ["pass", "missing", "missing"]),
        ("(stress if t < 20 mm else 0) < 1 MPa", ["pass", "missing", "missing"]),
        ("0 * t < 1 mm", ["pass", "pass", "missing"]),
        ("max(t, 25 mm) >= 20 mm", ["pass", "pass", "missing"]),
        ("either(t, 25 mm) >= 20 mm", ["pass", "fail", "pass"]),
        ("given(t)", ["pass", "pass", "fail"]),
        ("sqrt(t / 1 mm - 20) > 0", ["pass", "error", "missing"]),
        ("either(sqrt(t / 1 mm - 20), 1) > 0", ["pass", "error", "pass"]),
    ],
)
def test_absence_spreads_only_where_it_matters(run, text, expected):
    assert statuses(run(requirement(text), THICK_THIN_UNKNOWN), "r") == expected


def test_only_the_inputs_that_still_matter_are_named(run):
    record = run(requirement("stress < 1 MPa if t < 20 mm else ship.length > 1 m"), THICK_THIN_UNKNOWN)
    assert [row["message"] for row in findings(record)] == [
        "Missing: ship.length.",
        "Missing: stress in details.",
        "Missing: t in details.",
    ]


def test_a_rule_that_may_apply_is_not_waved_through(run):
    record = run(requirement("false", ", when: t > 20 mm, otherwise: Thin."), THICK_THIN_UNKNOWN)
    assert statuses(record, "r") == ["fail", "not_applicable", "missing"]
    assert findings(record, subject="thin")[0]["message"] == "Thin."


@pytest.mark.parametrize(
    ("force", "status", "decision"),
    [
        ("mandatory", "fail", "non_compliant"),
        ("recommended", "advisory", "compliant"),
        ("society", "review", "incomplete"),
    ],
)
def test_force_decides_what_an_unmet_rule_gives(run, force, status, decision):
    record = run(requirement("t > 20 mm", f", force: {force}"), "[{id: a, t: 30 mm}, {id: b, t: 10 mm}]")
    assert statuses(record, "r") == ["pass", status]
    assert record.decisions[0].decision == decision
    assert record.decisions[0].notation == ("TRIAL" if decision == "compliant" else None)


def test_nothing_shown_is_not_compliance(run):
    assert run(requirement("true", ", when: 'false'"), "[{id: a}]").decisions[0].decision == "incomplete"


def test_division_by_zero_is_an_error_for_that_subject_alone(run):
    rules = """
        rules:
          - {id: ratio, clause: "1", title: Ratio, per: detail, value: 1 MPa / stress, result: ratio}
          - {id: r, clause: "1", title: R, per: detail, require: ratio > 0.1}
    """
    record = run(rules, "[{id: a, stress: 0 MPa}, {id: b, stress: 4 MPa}]")
    assert statuses(record, "r") == ["error", "pass"]
    assert [(row["subject"], row["value"]) for row in results(record)] == [("b", "0.25")]


def test_value_limit_and_utilisation_are_those_of_the_bound_that_governs(run):
    record = run(requirement("10 mm <= t <= 20 mm"), "[{id: a, t: 0.8 cm}, {id: b, t: 19 mm}, {id: c, t: 25 mm}]")
    shown = [
        (float(row["value"]), float(row["limit"]), row["unit"], float(row["utilisation"])) for row in findings(record)
    ]
    assert shown == [(8, 10, "mm", 1.25), (19, 20, "mm", 0.95), (25, 20, "mm", 1.25)]


FLAWS = """
    input_tables:
      flaws:
        title: Flaws
        subject: flaw
        keys: detail
        fields: {depth: {title: Depth, unit: mm}}
    rules:
      - {id: load, clause: "1", title: Load, per: "flaw, condition", value: flaw.depth / t * condition.share}
      - {id: total, clause: "1", title: Total, per: flaw, value: sum(load), result: total}
      - {id: worst, clause: "1", title: Worst, per: detail, value: greatest(total), result: worst}
      - {id: r, clause: "1", title: R, per: detail, require: all(total < 0.5)}
"""


def test_subjects_of_an_edition_see_their_parents_and_aggregate_to_them(run):
    flaws = "flaws: [{detail: b, depth: 2 mm}, {detail: a, depth: 1 mm}, {detail: b, depth: 12 mm}]"
    record = run(FLAWS, "[{id: a, t: 10 mm}, {id: b, t: 20 mm}, {id: c, t: 20 mm}]", flaws)
    totals = {row["subject"]: float(row["value"]) for row in results(record, subject_kind="flaw")}
    assert totals == pytest.approx({"b/1": 0.1, "a/1": 0.1, "b/2": 0.6})
    assert result(record, "b", "worst") == pytest.approx(0.6)
    assert statuses(record, "r") == ["pass", "fail", "missing"]


def test_an_absent_table_is_missing_and_not_an_empty_pass(run):
    record = run(FLAWS, "[{id: a, t: 10 mm}]")
    assert [row["message"] for row in findings(record)] == ["Missing: flaws."]


def test_a_sum_over_no_conditions_is_not_zero(run):
    rules = "rules: [{id: r, clause: '1', title: R, require: sum(condition.share) < 1}]"
    assert statuses(run(rules, "[{id: a}]", conditions="[]"), "r") == ["missing"]


def test_a_key_that_a_table_lacks_is_an_error(run):
    rules = """
        tables:
          steels: {clause: "9", title: Steels, keys: {steel: text}, columns: {limit: MPa}, rows: [[mild, 235]]}
        rules:
          - {id: r, clause: "1", title: R, per: detail, require: "stress <= steels[steel].limit"}
    """
    record = run(rules, "[{id: a, steel: mild, stress: 235 MPa}, {id: b, steel: high, stress: 1 MPa}]")
    assert statuses(record, "r") == ["pass", "error"]
    assert "Steels (clause 9) has no row for high" in findings(record, subject="b")[0]["message"]


def test_evidence_covers_only_the_subjects_that_it_names(run):
    rules = (
        "groups: {papers: Papers}\nrules: [{id: r, clause: '1', title: R, per: detail, declare: Done., group: papers}]"
    )
    record = run(rules, "[{id: a}, {id: b}]", "declarations: {papers: {reference: Report 12, subjects: [b]}}")
    assert statuses(record, "r") == ["missing", "declared"]


def test_evidence_cannot_settle_what_is_missing(run):
    rules = requirement("t > 20 mm", ", force: screen, evidence: It is fine.")
    assert statuses(run(rules, THICK_THIN_UNKNOWN, "declarations: {r: Report 12}"), "r") == [
        "pass",
        "declared",
        "missing",
    ]


def test_the_record_stores_columns_with_their_lines(run):
    record = run(requirement("t > 20 mm"), "\n- {id: a, t: 1 inch}\n- {id: b}\n- {id: c, t: 2 cm}")
    thickness = record.assessments[0].quantities["t"]
    np.testing.assert_array_equal(thickness.values.numbers, [25.4, np.nan, 20])
    assert (thickness.unit, thickness.origin.file, thickness.origin.lines.tolist()) == (
        "mm",
        "submission.yaml",
        [5, 0, 7],
    )


@pytest.mark.parametrize("text", ["20 mm / t >= 1", "ln(t / 1 mm) <= 1", "min(1 mm / t, 1) <= 1"])
def test_infinity_inside_an_expression_is_an_error(run, text):
    assert statuses(run(requirement(text), "[{id: a, t: 0 mm}, {id: b, t: 2 mm}]"), "r") == ["error", "pass"]


def test_nothing_finite_is_within_a_share_of_infinity(run):
    assert statuses(run(requirement("within(t, infinity, 1 %)"), "[{id: a, t: 3 mm}]"), "r") == ["fail"]


def test_a_guard_that_cannot_be_worked_out_blocks(run):
    record = run(requirement("sqrt(t / 1 mm - 1) > 0", ", force: validity"), "[{id: a, t: 0 mm}, {id: b, t: 5 mm}]")
    assert statuses(record, "r") == ["error", "pass"]


@pytest.mark.parametrize(
    ("when", "status"),
    [("sqrt(x - 1) > 2", "error"), ("not sqrt(x - 1) > 2", "error"), ("x > 5 and sqrt(x - 1) > 2", "pass")],
)
def test_a_function_does_not_take_the_next_case_on_a_condition_that_has_no_value(run, when, status):
    cases = f"[{{when: {when}, value: 9}}, {{value: 0}}]"
    rules = f"functions: [{{id: f, clause: '1', title: F, parameters: {{x: '-'}}, cases: {cases}}}]\n"
    assert statuses(run(rules + requirement("f(t / 1 mm) < 1"), "[{id: a, t: 0 mm}]"), "r") == [status]


def test_evidence_for_a_detail_in_one_condition_covers_no_more(run):
    rules = "rules: [{id: r, clause: '1', title: R, per: 'detail, condition', declare: Done.}]"
    record = run(rules, "[{id: y}, {id: z}]", "declarations: {r: {reference: Report 12, subjects: [z, a]}}")
    assert statuses(record, "r") == ["missing", "missing", "declared", "missing"]


def test_each_wording_of_a_note_counts_its_own_subjects(run):
    details = ", ".join(f"{{id: d{number}, steel: {'mild' if number < 60 else 'high'}}}" for number in range(62))
    record = run("rules: [{id: n, clause: '1', title: N, per: detail, note: 'It is {steel}.'}]", f"[{details}]")
    mild, high = record.assessments[0].notes
    assert (mild.text, mild.subjects[-2:]) == ("It is mild.", ["d49", "and 10 more"])
    assert (high.text, high.subjects) == ("It is high.", ["d60", "d61"])
