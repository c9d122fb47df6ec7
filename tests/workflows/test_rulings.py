import json
import shutil
from collections import defaultdict

import numpy as np
import pytest
from pypdf import PdfReader

from hullrule.assess import open_rulebook
from hullrule.review.basis import Basis
from hullrule.submission.reading import read_submission
from support import CASES, change, copy_of, edit, findings, statuses


def fates(desk):
    return [(one.id, one.subjects, one.lapsed) for one in desk.record.review.rulings]


@pytest.fixture
def accepted(desk):
    """C and D are thick, and are accepted."""
    desk.details("14\nD,95,16", "55\nD,95,60")
    desk.check(code=3)
    desk.rule("3", "accept", "--date", "2026-01-05")
    return desk


def test_an_acceptance_decides_and_the_computed_status_stays(accepted):
    accepted.check()
    record = accepted.record
    assert (record.decisions[0].notation, record.decisions[0].counts["review"]) == ("TOY", 2)
    assert record.review.computed_decisions == {"toy": "incomplete"}
    assert statuses(record, "plate_is_ordinary") == ["pass", "pass", "review", "review"]
    (ruling,) = record.review.rulings
    assert (ruling.reviewer, ruling.date, ruling.reference) == ("The surveyor", "2026-01-05", "Letter 7")
    accepted("verify", accepted.out)
    assert "exactly" in accepted("replay", accepted.out)


def test_page_one_shows_the_ruling_and_the_computed_decision(printed):
    page = " ".join(PdfReader(printed.out / "report.pdf").pages[0].extract_text().lower().split())
    assert all(part in page for part in ("incomplete", "ruling", "not compliant"))


def test_it_carries_over_what_its_finding_does_not_rest_on(accepted):
    rows = "id,thickness [m],stress [MPa]\nD,0.060,70\nE,0.02,10\nC,0.055,90\nA,0.011,50\n"
    (accepted.submission / "details.csv").write_text(rows, encoding="utf-8")
    accepted.yaml("revision: A", "revision: B")
    accepted.edition("100 MPa", "101 MPa")
    accepted.edition("The plate is of ordinary thickness", "Reworded")
    accepted.check()
    assert fates(accepted) == [("R1", ["C", "D"], None)]
    assert accepted.record.review.rulings[0].rows.tolist() == [2, 0]


def test_it_lapses_for_the_subject_whose_input_changed_and_covers_no_new_one(accepted):
    accepted.details("D,95,60", "D,95,59\nE,10,60")
    assert "lapsed" in accepted.check(code=3)
    assert fates(accepted) == [("R1", ["C"], None), ("R1", ["D"], "Changed since the ruling: thickness.")]


@pytest.mark.parametrize(
    ("change", "code", "why"),
    [
        (lambda desk: desk.edition("50 mm", "45 mm"), 3, "The rule has changed"),
        (lambda desk: desk.edition("id: plate_is_ordinary", "id: renamed"), 3, "no longer has this rule"),
        (lambda desk: desk.details("C,90,55\nD,95,60\n", ""), 0, "no longer submitted"),
        (lambda desk: desk.details("55\nD,95,60", "\nD,95,"), 3, "was review, and is now missing"),
    ],
)
def test_it_lapses_and_says_why(accepted, change, code, why):
    change(accepted)
    accepted.check(code=code, formats="csv,html,xlsx")
    ((_, subjects, lapsed),) = fates(accepted)
    assert subjects == ["C", "D"]
    assert why in lapsed


def test_a_finding_that_rests_on_all_details_lapses_with_any(desk):
    desk.details("D,95,16", "D,95,200")
    desk.check(code=3)
    desk.rule("plate_is_ordinary", "accept")
    desk.rule("plate_is_like_the_others", "accept")
    desk.details("A,50,10\nB,80,12", "A,50,12\nB,80,10")
    desk.check(code=3)
    assert fates(desk) == [("R1", ["D"], None), ("R2", ["D"], "Changed since the ruling: thickness.")]


def test_a_named_file_binds_by_its_content_and_not_its_name(desk):
    desk.edition("thickness <= thickest", "thickness <= thickest or not given(drawing)")
    (desk.submission / "details.csv").write_bytes(b"id,stress [MPa],thickness [mm],drawing\nA,50,60,a.txt\n")
    (desk.submission / "a.txt").write_bytes(b"first")
    desk.check(code=3)
    desk.rule("3", "accept")
    desk.details("a.txt", "b.txt")
    (desk.submission / "b.txt").write_bytes(b"first")
    desk.check()
    (desk.submission / "b.txt").write_bytes(b"second")
    desk.check(code=3)
    assert fates(desk) == [("R1", ["A"], "Changed since the ruling: drawing.")]


def test_a_rejected_declaration_fails_and_with_new_evidence_awaits_a_new_ruling(desk):
    desk.check()
    desk.rule("toes_are_ground", "reject", "--subjects", "B")
    desk.check(code=1)
    assert desk.record.review.computed_decisions == {"toy": "compliant"}
    desk.yaml("  toy:\n", "  renamed:\n    rule: toy\n")
    desk.check(code=1)
    desk.yaml("W-1", "W-2")
    assert "Reopened" in desk.check(code=3, formats="csv,html,xlsx")
    assert fates(desk) == [
        ("R1", ["B"], "Changed since the ruling: the declared evidence."),
        ("R1", list("ABCD"), None),
    ]
    assert all("Reopened" in row["message"] for row in findings(desk.record, rule="toes_are_ground"))
    desk("verify", desk.out)
    assert "1 open" in desk("letter", desk.out, "--out", desk.root / "letters")
    assert "overturns the rejection R1 for B" in desk.rule("toes_are_ground", "accept", "--subjects", "B")
    desk.check()
    desk.yaml("W-2", "W-1.")
    desk.check(code=3)


def test_a_rejection_follows_its_detail_into_another_assessment(desk):
    desk.check()
    desk.rule("toes_are_ground", "accept")
    desk.rule("toes_are_ground", "reject", "--subjects", "B")
    desk.details("B,80,12\n", "")

    def split(data):
        moved = [{"id": "B", "stress": "80 MPa", "thickness": "12 mm"}]
        data["assessments"]["other"] = data["assessments"]["toy"] | {"rule": "toy", "details": moved}

    change(desk.submission, split)
    desk.check(code=3)
    assert [(one.decision, one.notation) for one in desk.record.decisions] == [
        ("compliant", None),
        ("incomplete", None),
    ]


def test_a_rejection_outlasts_a_new_id_for_its_subject_and_a_retyped_ship(desk):
    desk.check()
    desk.rule("toes_are_ground", "accept", "--subjects", "A")
    desk.rule("toes_are_ground", "reject", "--subjects", "B")
    desk.yaml("name: Toy", "name: TOY")
    desk.check(code=1)
    desk.details("B,80", "B2,80")
    desk.check(code=1)
    assert fates(desk)[-1] == ("R2", ["B2"], None)
    desk.details("B2,80", "B3,81")
    desk.check(code=3)
    assert fates(desk)[-1] == ("R2", ["B3", "C", "D"], None)
    desk.rule("toes_are_ground", "accept")
    desk.check()


def test_a_rejection_of_what_now_passes_blocks_nothing(desk):
    desk.details("D,95,16", "D,95,51")
    desk.check(code=3)
    desk.rule("3", "reject")
    desk.details("D,95,51", "D,95,16")
    desk.check()


def test_a_ruling_lapses_with_what_its_rule_says_that_it_rests_on(desk):
    desk.edition("    require: thickness <= thickest", "    rests_on: [life]\n    require: thickness <= thickest")
    desk.details("14\nD,95,16", "55\nD,95,60")
    desk.check(code=3)
    desk.rule("3", "accept")
    desk.details("D,95", "D,99")
    desk.check(code=3)
    assert fates(desk) == [("R1", ["C"], None), ("R1", ["D"], "Changed since the ruling: stress.")]
    desk.edition("[life]", "[lfe]")
    assert "The nearest known one is 'life'" in desk.check(code=2)


@pytest.mark.parametrize(
    ("case", "rule", "wanted"),
    [
        ("ccs-ffm-design-wave", "initial_crack_has_a_solution", {"crack.toughness", "load_case.stress_1"}),
        ("ccs-ffm-design-wave", "steel_meets_rules", {"crack.toughness"}),
        ("csr-ot", "finite_element_kd_is_reviewed", {"longitudinal.kd", "longitudinal.external_range"}),
        ("csr-ot", "hot_spot_connection_is_reviewed", {"longitudinal.vertical_range"}),
    ],
)
def test_a_judgement_left_to_the_society_is_bound_to_the_numbers_before_it(case, rule, wanted):
    (assessment,) = read_submission(CASES / case, open_rulebook()).assessments
    assert wanted <= set(Basis(assessment, {}).of(rule, np.arange(1)))


@pytest.mark.parametrize(("endurance", "effect"), [("92 MPa", "be “not compliant”"), ("300 MPa", "stand")])
def test_another_reading_is_weighed_with_the_rulings(desk, endurance, effect):
    alternative = f"{{id: R1, title: Other, set: {{endurance: {endurance}}}}}"
    reading = f"readings: [{{id: R1, clause: '1', title: T, printed: P, applied: A, alternatives: [{alternative}]}}]"
    desk.edition("groups:", f"{reading}\ngroups:")
    desk.details("C,90", "C,200")
    desk.check(code=1)
    desk.rule("life_is_enough", "equivalence")
    assert f"the decision would {effect}" in " ".join(desk.check().split())


def test_an_equivalence_covers_only_its_subjects_and_can_be_taken_back(desk):
    desk.details("C,90,14\nD,95", "C,110,14\nD,120")
    desk.check(code=1)
    desk.rule("life_is_enough", "equivalence", "--subjects", "C")
    desk.check(code=1)
    desk.rule("life_is_enough", "equivalence", "--subjects", "D")
    desk.check()
    desk.rule("life_is_enough", "reject", "--subjects", "C")
    desk.check(code=1)
    assert fates(desk) == [("R1", ["C"], "Ruling R3 takes its place."), ("R2", ["D"], None), ("R3", ["C"], None)]


@pytest.mark.parametrize(("first", "second"), [("reject", "accept"), ("accept", "reject")])
def test_to_go_back_to_an_earlier_design_never_sheds_a_rejection(desk, first, second):
    desk.details("D,95,16", "D,95,51")
    desk.check(code=3)
    desk.rule("3", first)
    desk.details("D,95,51", "D,95,52")
    desk.check(code=3)
    desk.rule("3", second)
    desk.details("D,95,52", "D,95,51")
    desk.check(code=1 if first == "reject" else 3)


@pytest.mark.parametrize("action", ["accept", "reject", "equivalence"])
def test_missing_and_error_cannot_be_ruled_away(desk, action):
    desk.details("A,50,10\nB,80", "A,,10\nB,0")
    desk.check(code=3)
    said = desk.rule("life_is_enough", action, "--subjects", "A,B", code=2)
    assert "is missing cannot be ruled away" in said
    assert "is error cannot be ruled away" in said
    assert not desk.rulings.exists()


def test_a_ruling_must_be_clear(desk):
    desk.details("D,95", "D,200")
    desk.check(code=1)
    assert "Use --action reject or equivalence" in desk.rule("life_is_enough", "accept", code=2)
    assert "nearest known one is 'life_is_enough'" in desk.rule("life_enough", "equivalence", code=2)
    assert "no finding for 'DD'" in desk.rule("2", "equivalence", "--subjects", "DD", code=2)
    assert "may not be empty" in desk.rule("2", "equivalence", "--subjects", "", code=2)
    assert "has not come yet" in desk.rule("2", "equivalence", "--date", "2999-01-01", code=2)
    assert "toes_are_ground, welds_are_tested" in desk.rule("6", "accept", code=2)
    assert not desk.rulings.exists()
    assert "R2" in desk.rule("workmanship", "accept")


def test_rulings_inside_the_submissions_folder_are_refused(accepted):
    (accepted.submission / "review").mkdir()
    accepted.rulings = accepted.rulings.rename(accepted.submission / "review" / "rulings.json")
    assert "inside the submission's folder" in accepted.check(code=2)


def test_rulings_on_another_ship_do_not_apply_and_that_is_said(accepted):
    accepted.yaml("name: Toy", "name: Sister")
    assert "are on Toy, not Sister" in accepted.check(code=3)


def test_an_edited_or_newer_file_is_refused(accepted):
    stored = json.loads(accepted.rulings.read_bytes())
    edit(accepted.rulings, '"subject": "C"', '"subject": "B"')
    assert "R1: this ruling was changed" in accepted.check(code=2)
    accepted.rulings.write_text(json.dumps(stored | {"format": 2}), encoding="utf-8")
    assert "Upgrade hullrule" in accepted.check(code=2)


def test_each_detail_is_bound_to_its_own_transfer_function(tmp_path):
    folder, rulebook = copy_of(CASES / "irs-sfa", tmp_path), open_rulebook()

    def hashes():
        (assessment,) = read_submission(folder, rulebook).assessments
        ids = assessment.population.ids["detail"].tolist()
        columns = Basis(assessment, {}).of("life_reaches_design_life", np.arange(len(ids)))
        return dict(zip(ids, zip(*columns.values(), strict=True), strict=True))

    before = hashes()
    path = next(one for one in sorted(folder.glob("*.csv")) if "heading" in one.read_text(encoding="utf-8")[:200])
    header, *rows = (line.split(",") for line in path.read_text(encoding="utf-8").splitlines())
    amplitude = next(at for at, name in enumerate(header) if name.startswith(("amplitude", "real")))
    row = max((one for one in rows if "HS2" in one), key=lambda one: float(one[amplitude]))
    row[amplitude] = str(float(row[amplitude]) * 1.0001)
    path.write_text("\n".join(map(",".join, [header, *reversed(rows)])), encoding="utf-8")
    assert [detail for detail, now in hashes().items() if now != before[detail]] == ["HS2"]


def test_a_rejection_in_the_ledger_cannot_be_left_out(desk):
    ledger = ("--ledger", desk.ledger)
    desk.check(*ledger)
    desk.rule("workmanship", "reject", *ledger)
    assert "1 open" in desk("letter", desk.out, "--out", desk.root / "letters", *ledger)
    desk.check(*ledger, code=1)
    desk.rulings.unlink()
    assert "Rejected" in desk.check(*ledger, code=1)


def test_the_table_of_findings_keeps_the_computed_status_and_tells_of_the_ruling(printed):
    ruled, *others = sorted(findings(printed.record, rule="life_is_enough"), key=lambda row: row["status"])
    assert (ruled["subject"], ruled["status"]) == ("D", "fail")
    assert "Accepted as equivalent by The surveyor" in ruled["message"]
    assert {"Accepted" in row["message"] for row in others} == {False}


def test_a_ruling_rests_only_on_the_evidence_that_covers_its_finding(desk):
    desk.edition("title: Grinding, per: detail,", "title: Grinding, per: [detail, condition],")
    desk.check()
    condition = desk.record.assessments[0].subjects["condition"].ids[0]
    own = f"toes_are_ground: {{reference: Sheet 1, subjects: [A, {condition}]}}\n      workmanship:"
    desk.yaml("workmanship:", own)
    desk.check()
    desk.rule("toes_are_ground", "reject", "--subjects", "B")
    desk.yaml("Sheet 1", "Sheet 2")
    desk.check(code=1)
    assert {lapsed for _, _, lapsed in fates(desk)} == {None}


@pytest.mark.parametrize("case", ["irs-sfa", "kr-spr1-comparative", "kr-spr2-direct", "ccs-ffm-spectral", "csr-ot"])
def test_what_a_rule_rests_on_is_hashed_alike_in_every_reading(case):
    def hashes():
        (assessment,) = read_submission(CASES / case, open_rulebook()).assessments
        basis, size = Basis(assessment, defaultdict(str)), assessment.population.size
        checks = [one for one in assessment.edition.checks if one.spec.rests_on]
        return {one.name: basis.of(one.name, np.arange(size(one.scope))) for one in checks}

    assert hashes() == hashes() != {}


def test_a_reading_that_matters_only_with_the_rulings_is_told(desk):
    alternative = "{id: R1, title: Other, set: {endurance: 101 MPa, thickest: 15 mm}}"
    reading = f"readings: [{{id: R1, clause: '1', title: T, printed: P, applied: A, alternatives: [{alternative}]}}]"
    desk.edition("groups:", f"{reading}\ngroups:")
    desk.details("C,90", "C,200")
    assert "Reading" not in desk.check(code=1)
    desk.rule("life_is_enough", "equivalence")
    assert "the decision would be “incomplete”" in " ".join(desk.check().split())


def test_a_ruling_outlasts_a_corrected_calculation_only_where_its_value_does(desk):
    earlier = shutil.copytree(desk.rulebook, desk.root / "earlier")
    desk.details("C,90,14\nD,95,16", "C,200,14\nD,200,30")
    desk.check(code=1)
    desk.rule("life_is_enough", "equivalence")
    desk.edition("(endurance / stress) ** 3", "(endurance / stress / max(1, thickness / 22 mm)) ** 3")
    desk.check(code=1)
    assert fates(desk) == [("R1", ["C", "D"], "The rule has changed since the ruling.")]
    restate = ("rules", "restate", "toy", "--rulebook", desk.rulebook, "--earlier", earlier, "--corrected")
    assert "would lapse" in desk(*restate, "plate_is_ordinary", code=2)
    desk(*restate, "life_is_enough")
    desk.check(code=1)
    assert [(subjects, bool(lapsed)) for _, subjects, lapsed in fates(desk)] == [(["C"], False), (["D"], True)]
