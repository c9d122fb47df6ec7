"""What blocks a ship under csr, and what each report must say."""

import io
import zipfile

import pytest

import hullrule
from editions.csr_harmonised import csr_ships, variants
from editions.worse_input import judged
from hullrule.render.sheets.workbook import render_workbook
from support import CASES, EXAMPLES, change, copy_of, edit, findings, refusal


def _changed_example(name, tmp_path, *edits):
    folder = copy_of(EXAMPLES / name, tmp_path)
    for file, old, new in edits:
        path = folder / file
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new), encoding="utf-8")
    return folder


@pytest.mark.parametrize("name", ["csr-tanker", "csr-bulk-carrier"])
def test_an_example_complies(name):
    assert judged(EXAMPLES / name).decision == "compliant"


@pytest.mark.parametrize(
    ("name", "file", "old", "new", "rule"),
    [
        ("csr-tanker", "sections.csv", "[kN*m]", "[N*m]", "hogging_moment_is_sufficient"),
        ("csr-tanker", "sections.csv", "[kN*m]", "[MN*m]", None),
        ("csr-tanker", "sections.csv", "2000000", "19620000", "permissible_moments_are_credible"),
        ("csr-tanker", "details.csv", "frame,3.4", "frame,1.04", "span_is_usual"),
        ("csr-tanker", "details.csv", "19,0.2,0.15", "19,0.7,0.7", "hot_spot_is_near_support"),
        ("csr-tanker", "details.csv", "-D1,MID,D1", "-D1,MID,D2", "every_longitudinal_is_assessed"),
        ("csr-tanker", "spaces.csv", "ballast", "void", "section_carries_ballast"),
        ("csr-tanker", "spaces.csv", "cargo_oil", "void", "section_carries_cargo"),
        ("csr-tanker", "submission.yaml", "0.83", "0.62", "hull_is_full"),
        ("csr-tanker", "submission.yaml", "kind: ballast", "kind: other", "condition_is_listed_once"),
        ("csr-bulk-carrier", "spaces.csv", "ballast_hold", "bulk_hold", "ballast_hold_is_listed"),
        ("csr-bulk-carrier", "spaces.csv", "HOLD5,bulk_hold", "HOLD5,void", "neighbouring_holds_are_listed"),
        ("csr-bulk-carrier", "spaces.csv", ",20000", ",0", "an_alternate_hold_is_loaded"),
        ("csr-bulk-carrier", "details.csv", "frame", "bulkhead", "displacements_are_assessed"),
    ],
)
def test_a_mistake_blocks_an_example(name, file, old, new, rule, tmp_path):
    folder = _changed_example(name, tmp_path, (file, old, new))
    if rule is None:
        assert "hogging_moment" in refusal(folder)
    else:
        assert any(rule in rules for rules in judged(folder).blocking.values())


def test_a_connection_beyond_its_tank_is_refused(tmp_path):
    folder = _changed_example("csr-tanker", tmp_path, ("details.csv", "130.1", "140"))
    assert "lies beyond the ends of the space WB4" in refusal(folder)


@pytest.mark.parametrize(("member", "detail"), [("stringer", "MID-SL7-T"), ("double_bottom_girder", "MID-BL1-T")])
def test_a_bulkhead_connection_with_nothing_to_measure_from_has_no_life(member, detail, tmp_path):
    ship = variants.tanker(every=1)
    for plate in (plate for plate in ship["plates"] if plate["member"] == member):
        plate["member"] = "other"
    judgement = judged(csr_ships.write(ship, tmp_path))
    assert detail not in judgement.lives
    assert "life_reaches_design_life" in judgement.blocking[detail]
    assert detail.removesuffix("-T") in judgement.lives


def test_an_older_tanker_is_told_to_apply_for_csr_ot_and_the_workbook_has_the_caution(tmp_path):
    record = hullrule.check(_changed_example("csr-tanker", tmp_path, ("submission.yaml", "2025-03-14", "2012-03-14")))
    (finding,) = findings(record, rule="contract_is_in_force", status="review")
    assert "apply for the rule csr-ot" in finding["message"]
    with zipfile.ZipFile(io.BytesIO(render_workbook(record))) as workbook:
        text = b"".join(map(workbook.read, workbook.namelist())).decode(errors="ignore")
    assert "secondary copy" in text
    assert "No outside calculation has confirmed a life" in text


def test_a_newer_tanker_is_told_to_apply_for_csr(tmp_path):
    folder = copy_of(CASES / "csr-ot", tmp_path)
    signed = next(line for line in (folder / "submission.yaml").read_text().splitlines() if "contract_date" in line)
    edit(folder / "submission.yaml", signed, "  contract_date: 2020-01-01")
    (finding,) = findings(hullrule.check(folder), rule="contract_is_in_force", status="review")
    assert "apply for the rule csr." in finding["message"]


@pytest.mark.parametrize(
    ("case", "wrong", "right"), [("csr-bulk-carrier", "csr-ot", "csr"), ("csr-ot", "csr", "csr-ot")]
)
def test_a_submission_that_the_wrong_rule_cannot_read_is_told_the_right_one_first(case, wrong, right, tmp_path):
    def apply_for_the_wrong_rule(submission):
        submission["assessments"] = {"fatigue": next(iter(submission["assessments"].values())) | {"rule": wrong}}

    change(folder := copy_of(CASES / case, tmp_path), apply_for_the_wrong_rule)
    assert refusal(folder).splitlines()[0].lower().endswith(f"apply for the rule {right}.")
