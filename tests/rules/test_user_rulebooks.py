import io
import shutil

import pytest
from pypdf import PdfReader

import hullrule
from hullrule import cli
from hullrule.assess import open_rulebook
from hullrule.starter.examples import copy_example
from support import CASES, EXAMPLES, ROOT, change, copy_of, edit, findings, result

COMPANY = EXAMPLES / "company-rulebook"


def test_a_company_standard_in_yaml_alone_gets_its_decision_and_pdf(tmp_path):
    folder = copy_of(CASES / "irs-readouts", tmp_path)
    rows = "".join(f"DECK,only,180,{omega},10\n" for omega in (0.05, 30))
    header = "detail,condition,heading [deg],frequency [rad/s],amplitude [MPa/m]\n"
    (folder / "raos.csv").write_text(header + rows, encoding="utf-8")
    response = {"file": "raos.csv", "head_sea": "180 deg", "basis": "amplitude_per_amplitude"}
    applied = {"speed": "0 kn", "transfer_functions": response, "declarations": {"inspection_is_planned": "Plan 7"}}
    change(folder, lambda data: data.update(details=[{"id": "DECK"}], assessments={"acme-deck": applied}))

    assert cli.run(["check", str(folder), "--out", str(tmp_path / "out"), "--rulebook", str(COMPANY)]) == 0

    record = hullrule.load_record(tmp_path / "out")
    assert (record.decisions[0].decision, record.decisions[0].notation) == ("compliant", "DECK (20)")
    # A flat response has the sea's own period, and an RMS of 10 MPa/m × Hs/4.
    cycles, scale = 20 * 365.25 * 86400 / 8, 8**0.5 * 10 * 2 / 4
    assert result(record, "DECK", "damage") == pytest.approx(cycles * scale**3 * 1.3293404 / 1.5e12, rel=1e-3)
    text = " ".join(
        page.extract_text() for page in PdfReader(io.BytesIO((tmp_path / "out/report.pdf").read_bytes())).pages
    )
    assert "DECK (20)" in text
    assert "3.10" in text


@pytest.fixture
def own_copy(tmp_path):
    shutil.copytree(ROOT / "rulebook" / "irs-sfa", tmp_path / "book" / "irs-sfa")
    return tmp_path / "book", copy_example("irs-sfa", tmp_path / "ship")


def test_an_unchanged_copy_of_a_shipped_edition_earns_the_notation(own_copy):
    book, submission = own_copy
    assert hullrule.check(submission, rulebook=book).decisions[0].notation == "SFA (25)"


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [("8-damage.yaml", "value: 0.85", "value: 1.85"), ("edition.yaml", 'edition: "2020"', 'edition: "2099"')],
)
def test_an_edition_that_takes_a_shipped_rules_place_yields_no_notation(own_copy, file, old, new):
    book, submission = own_copy
    edit(book / "irs-sfa" / "2020" / file, old, new)
    record = hullrule.check(submission, rulebook=book)
    assert record.assessments[0].edition.replaces_shipped
    assert (record.decisions[0].decision, record.decisions[0].notation) == ("compliant", None)


@pytest.mark.parametrize(("signed", "edition"), [("2009-01-01", "old"), ("2019-12-31", "old"), ("2020-01-01", "new")])
def test_the_contract_date_picks_the_edition(tmp_path, signed, edition):
    for name, start in (("old", "2010-01-01"), ("new", "2020-01-01")):
        (tmp_path / name).mkdir()
        (tmp_path / name / "edition.yaml").write_text(
            f"edition: {{rule: trial, edition: {name}, title: T, society: S, in_force_from: {start}}}\n"
            "include: [{file: common/ship.yaml}]",
            encoding="utf-8",
        )
    submission = tmp_path / "submission.yaml"
    text = f"{{format: 1, ship: {{name: S, contract_date: {signed}}}, details: [{{id: a}}], assessments: {{trial: }}}}"
    submission.write_text(text, encoding="utf-8")
    assert hullrule.check(submission, rulebook=tmp_path).assessments[0].edition.edition == edition


def test_a_shipped_notation_is_not_earned_under_another_rules_name(own_copy):
    book, submission = own_copy
    edit(book / "irs-sfa" / "2020" / "edition.yaml", "rule: irs-sfa", "rule: irs-sfa-2020")
    edit(submission, "  irs-sfa:", "  irs-sfa-2020:")
    (decision,) = hullrule.check(submission, rulebook=book).decisions
    assert (decision.decision, decision.notation) == ("compliant", None)


def test_an_editions_files_count_in_any_letter_case_unless_hidden(rulebook):
    book = rulebook("rules: [{id: thick, clause: '1', title: Thick, per: detail, require: t >= 5 mm}]")
    (book / "trial" / "rules.yaml").rename(book / "trial" / "more.YAML")
    (book / "trial" / "._more.yaml").write_bytes(b"\0\5\26\7")
    assert [one.name for one in open_rulebook(book).select("trial").checks] == ["thick", "all_numbers_are_used"]


def test_an_alternative_that_only_calls_for_a_review_is_reported(run):
    rules = """
    constants: {t_min: {clause: '1', title: Least, value: 5 mm, readings: [R1]}}
    rules: [{id: thick, clause: '1', title: Thick, per: detail, force: society, require: t >= t_min}]
    readings:
      - {id: R1, clause: '1', title: T, printed: P, applied: A, alternatives: [{id: R1, title: More, set: {t_min: 9 mm}}]}
    """
    (variant,) = run(rules, "[{id: a, t: 6 mm}]").assessments[0].variants
    assert (variant.decision, variant.changes_verdict) == ("incomplete", True)


def test_an_unmet_requirement_never_shows_the_numbers_of_a_comparison_that_holds(run):
    rules = "rules: [{id: thick, clause: '1', title: T, per: detail, require: t >= 5 mm and (t > 9 mm or t < 6 mm)}]"
    found = findings(run(rules, "[{id: a, t: 7 mm}, {id: b, t: 4 mm}]"), rule="thick")
    assert {row["subject"]: row["value"] for row in found} == {"a": "", "b": "4.0"}


@pytest.mark.parametrize(
    ("rules", "said"),
    [
        ("{id: a, clause: '1', title: A, per: detail, require: t * t <= 50 mm**2}", "a power follows a unit"),
        (", ".join(f"{{id: {one}, clause: '1', title: A, result: damage, value: '1'}}" for one in "ab"), "already"),
    ],
)
def test_slips_that_would_be_misread_are_refused(rulebook, rules, said):
    with pytest.raises(hullrule.InputError, match=said):
        open_rulebook(rulebook(f"rules: [{rules}]")).select("trial")


def test_requirements_in_a_subfolder_are_not_left_out_silently(rulebook):
    book = rulebook("rules: [{id: thick, clause: '1', title: Thick, per: detail, require: t >= 5 mm}]")
    (book / "trial" / "part3").mkdir()
    (book / "trial" / "rules.yaml").rename(book / "trial" / "part3" / "rules.yaml")
    with pytest.raises(hullrule.InputError, match=r"part3/rules\.yaml: a subfolder's file is not merged"):
        open_rulebook(book).select("trial")
