"""Nothing absent, empty or cut short may reach `compliant`."""

import pytest
import yaml

import hullrule
from hullrule.render.missing import missing_yaml
from hullrule.starter.examples import copy_example
from support import EXAMPLES, change, edit, findings, result, results, statuses

COMPLETE = yaml.load((EXAMPLES / "irs-sfa" / "submission.yaml").read_text(encoding="utf-8"), Loader=yaml.BaseLoader)
APPLIED = COMPLETE["assessments"]["irs-sfa"]


def test_the_complete_example_earns_its_notation(ship):
    (decision,) = hullrule.check(ship).decisions
    assert (decision.decision, decision.notation) == ("compliant", "SFA (25)")
    assert decision.counts["declared"] > 0


def test_the_failing_example_fails_for_the_reasons_that_it_gives(tmp_path):
    record = hullrule.check(copy_example("irs-sfa-failing", tmp_path))
    assert (record.decisions[0].decision, record.decisions[0].notation) == ("non_compliant", None)
    assert {(row["clause"], row["subject"]) for row in findings(record, status="fail")} == {
        ("7.7.1", "DL12"),
        ("7.7.1", "HK1"),
        ("4.3.3", "Synthetic Aframax"),
    }
    assert {(row["clause"], row["subject"]) for row in findings(record, status="review")} == {
        ("A.2.3.2", "DO3"),
        ("7.6.2", "HK1"),
    }


NEEDED = [
    *(("ship", key) for key in ("type", "design_speed", "design_life", "csr")),
    *(
        ("loading_conditions", 1, key)
        for key in ("fraction", "draught", "hydrostatic_deviation", "bending_moment_deviation")
    ),
    ("environment",),
    *(("assessments", "irs-sfa", key) for key in APPLIED if key != "panel_count"),
    *(("assessments", "irs-sfa", "declarations", key) for key in APPLIED["declarations"]),
]


@pytest.mark.parametrize("path", NEEDED, ids=lambda path: str(path[-1]))
def test_leaving_out_any_needed_input_is_incomplete(ship, path):
    def remove(data):
        for step in path[:-1]:
            data = data[step]
        del data[path[-1]]

    change(ship, remove)
    (decision,) = hullrule.check(ship).decisions
    assert (decision.decision, decision.notation) == ("incomplete", None)
    assert decision.counts["missing"] > 0


def test_an_empty_cell_stops_that_detail_alone(ship):
    edit(ship / "details.csv", ",17,355,", ",,355,")
    record = hullrule.check(ship)
    assert statuses(record, "life_reaches_design_life") == ["missing", "pass", "pass", "pass", "pass"]
    assert findings(record, rule="life_reaches_design_life")[0]["message"] == "Missing: net_thickness in details."
    assert not results(record, subject="DL12")


def test_thickness_as_built_does_not_stand_in_for_net_thickness(ship):
    edit(ship / "details.csv", "net_thickness", "thickness")
    assert set(statuses(hullrule.check(ship), "life_reaches_design_life")) == {"missing"}


def test_an_empty_stress_factor_is_not_zero(ship):
    edit(ship / "stress_factors.csv", "0.0104,0.75", "0.0104,")
    (row,) = findings(hullrule.check(ship), rule="life_reaches_design_life", subject="SL38")
    assert row["message"] == "Missing: the factor of side_pressure in stress_factors."


def test_what_is_missing_can_be_pasted_in_and_filled(ship):
    change(ship, lambda data: [data["assessments"]["irs-sfa"].pop(key) for key in ("declarations", "panel_size")])
    pasted = yaml.safe_load(missing_yaml(hullrule.check(ship)))["assessments"]["irs-sfa"]
    assert set(pasted) == {"panel_size", "declarations"}
    assert set(pasted["declarations"]) == set(APPLIED["declarations"])
    change(ship, lambda data: data["assessments"]["irs-sfa"].update(pasted))
    assert hullrule.check(ship).decisions[0].decision == "incomplete"
    filled = {"panel_size": "1.5 m", "declarations": dict.fromkeys(pasted["declarations"], "Report 9, section 2")}
    change(ship, lambda data: data["assessments"]["irs-sfa"].update(filled))
    assert hullrule.check(ship).decisions[0].decision == "compliant"


def rewrite(case, alter):
    """`alter` gives a row's new amplitude from its detail, condition, heading and frequency, or None to drop the row."""
    header, *rows = (case / "raos.csv").read_text(encoding="utf-8").splitlines()
    cells = [row.split(",") for row in rows]
    altered = [(row[:4], alter(row[0], row[1], float(row[2]), float(row[3]), row[4])) for row in cells]
    lines = [",".join([*keys, str(size)]) for keys, size in altered if size is not None]
    (case / "raos.csv").write_text("\n".join([header, *lines]), encoding="utf-8")
    return hullrule.check(case)


@pytest.mark.parametrize(
    ("alter", "rule", "status"),
    [
        (lambda d, c, h, w, size: None if (d, c) == ("HS4", "full") else size, "life_reaches_design_life", "missing"),
        (lambda d, c, h, w, size: None if c == "ballast" else size, "life_reaches_design_life", "missing"),
        (lambda d, c, h, w, size: None if (d, h) == ("HS4", 180) else size, "life_reaches_design_life", "missing"),
        (lambda d, c, h, w, size: None if (d, w) == ("HS4", 0.5) else size, "response_has_no_gaps", "review"),
        (lambda d, c, h, w, size: 0 if w == 0.5 else size, "response_has_no_gaps", "review"),
        (lambda d, c, h, w, size: 0, "response_is_not_zero", "review"),
        (lambda d, c, h, w, size: 0 if h > 180 else size, "response_is_not_zero", "review"),
        (lambda d, c, h, w, size: float(size) / 1e6, "response_is_not_zero", "review"),
        (lambda d, c, h, w, size: None if w > 0.6 else size, "response_dies_out", "review"),
        (lambda d, c, h, w, size: 0 if w > 0.6 else size, "response_dies_out", "review"),
        (lambda d, c, h, w, size: 0 if w < 0.5 else size, "response_dies_out", "review"),
    ],
)
def test_a_damaged_transfer_function_is_caught(case, alter, rule, status):
    assert status not in statuses(hullrule.check(case), rule, subject="HS4")
    assert status in statuses(rewrite(case, alter), rule, subject="HS4")


def test_half_a_circle_fails_unless_a_symmetry_is_declared(case):
    sizes = {}

    def symmetric(d, c, h, w, size):
        return sizes.setdefault((d, c, min(h, 360 - h), w), size)

    whole = result(rewrite(case, symmetric), "HS1", "damage")
    assert set(statuses(rewrite(case, lambda d, c, h, w, size: None if h > 180 else size), "headings_go_round")) == {
        "fail"
    }
    change(case, lambda data: data["assessments"]["irs-sfa"]["transfer_functions"].update(symmetry="even"))
    record = hullrule.check(case)
    assert set(statuses(record, "headings_go_round")) == {"pass"}
    assert result(record, "HS1", "damage") == pytest.approx(whole, rel=1e-9)


def test_no_damage_is_an_infinite_life(case):
    record = rewrite(case, lambda d, c, h, w, size: 0 if d == "HS1" else size)
    assert results(record, subject="HS1", quantity="fatigue_life", variant="")[0]["value"] == "inf"


def add_column(ship, name, value):
    header, *rows = (ship / "details.csv").read_text(encoding="utf-8").splitlines()
    (ship / "details.csv").write_text(
        "\n".join([f"{header},{name}", *(f"{row},{value}" for row in rows)]), encoding="utf-8"
    )
    return hullrule.check(ship)


def test_a_column_of_numbers_that_nothing_reads_blocks(ship):
    record = add_column(ship, "scf", "1.3")
    assert record.decisions[0].decision == "incomplete"
    assert "'scf' in details.csv" in findings(record, rule="all_numbers_are_used")[0]["message"]


def test_a_column_of_remarks_is_only_noted(ship):
    record = add_column(ship, "remarks", "see drawing 12")
    assert record.decisions[0].decision == "compliant"
    assert any("'remarks'" in note.text for note in record.assessments[0].notes)


def test_two_assessments_of_one_rule_earn_the_notation_only_together(ship):
    header, *rows = (ship / "details.csv").read_text(encoding="utf-8").splitlines()
    for name, own in (("deck", rows[:2]), ("hull", rows[2:])):
        (ship / f"{name}.csv").write_text("\n".join([header, *own]), encoding="utf-8")
    split = {name: APPLIED | {"rule": "irs-sfa", "details": f"{name}.csv"} for name in ("deck", "hull")}
    change(ship, lambda data: data.update(assessments=split))
    assert [one.notation for one in hullrule.check(ship).decisions] == ["SFA (25)", "SFA (25)"]
    change(ship, lambda data: data["assessments"]["deck"].update(design_life="30 year"))
    assert [(one.decision, one.notation) for one in hullrule.check(ship).decisions] == [("compliant", None)] * 2
    change(ship, lambda data: data["assessments"]["hull"].update(design_life="40 year"))
    decisions = hullrule.check(ship).decisions
    assert [(one.decision, one.notation) for one in decisions] == [("compliant", None), ("non_compliant", None)]
    assert "hull" in decisions[0].withheld
