"""examples/hull-girder, from its starter to its replay.

The expected values are worked by hand. With L = 200 m, C = 10.75 - 1 = 9.75, and C L² B = 11,700,000.

    FR100   A = 0.75 + 0.64 + 0.6 + 0.2 (plates) + 0.3 + 0.2 + 0.01 (longitudinals) = 2.7 m²
            first moment = 0.85 x 8 + 0.6 x 16 + 0.3 x 0.25 + 0.2 x 15.8 = 19.635 m³
            second moment = 0.84 x 16²/3 + 0.01 x 8² + 0.6 x 16² + 0.3 x 0.25² + 0.2 x 15.8² = 275.86675 m⁴
            I = 275.86675 - 19.635²/2.7 = 133.07667 m⁴; the deck has Z = 133.07667/8.727778 = 15.24749 m³
            sagging: (1,200,000 + 0.11 x 11,700,000 x 1.5)/15,247.49 = 205.3125 MPa, against 175/0.72
    FR40    M = 0.5; A = 2.12 m², first moment 15.698 m³, second moment 220.86157 m⁴, so I = 104.62232 m⁴
            hogging, 1,789,200 kNm: the deck has 146.99 MPa of 175/0.78 (0.655), and the bottom 126.6319 of 175 (0.724)
"""

import re

import openpyxl
import pytest
from pypdf import PdfReader

import hullrule
from hullrule.assess import open_rulebook
from hullrule.proof.completeness import proof_problems
from support import EXAMPLES, copy_of, edit, findings, result, results

RULEBOOK = EXAMPLES / "hull-girder" / "rulebook"
SHIP = EXAMPLES / "hull-girder" / "ship"
FOREIGN = re.compile(r"\w*(?:fatigue|(?<!--)detail|S-N)\w*", re.IGNORECASE)


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(pdf).pages).split())


def cells_of(path):
    book = openpyxl.load_workbook(path)
    return " ".join([*book.sheetnames, *(str(cell) for sheet in book for row in sheet.values for cell in row)])


def test_the_results_are_those_worked_by_hand():
    record = hullrule.check(SHIP, rulebook=RULEBOOK)
    expected = {
        ("FR100 / hog", "wave_moment"): 1_778_400,
        ("FR40 / sag", "wave_moment"): 965_250,
        ("FR100", "area"): 2.7,
        ("FR100", "neutral_axis"): 7.272222,
        ("FR100", "inertia"): 133.07667,
        ("FR40", "inertia"): 104.62232,
        ("FR100 / deck", "modulus"): 15.24749,
        ("FR100", "bending_stress"): 205.3125,
        ("FR40", "bending_stress"): 126.6319,
    }
    assert {key: result(record, *key) for key in expected} == pytest.approx(expected, rel=1e-6)
    members = ["bending: hog, fibre: bottom", "bending: sag, fibre: deck"]
    assert [row["governing"] for row in results(record, quantity="bending_stress")] == members
    stresses = findings(record, rule="stress_is_permissible")
    assert [float(row["limit"]) for row in stresses] == pytest.approx([175, 175 / 0.72])
    moduli = findings(record, rule="modulus_is_enough", status="pass")
    assert [float(row["limit"]) for row in moduli] == pytest.approx([17.55 * 0.72, 17.55 * 0.78])
    assert (record.decisions[0].decision, record.assessments[0].ranking.tolist()) == ("compliant", [1, 0])


def test_the_edition_is_proved():
    assert proof_problems(open_rulebook(RULEBOOK).select("ur-s11")) == []


def test_a_submission_without_sections_is_refused(tmp_path):
    ship = copy_of(SHIP, tmp_path)
    edit(ship / "submission.yaml", "    sections: sections.csv\n", "")
    with pytest.raises(hullrule.InputError, match="the assessment 'ur-s11' has no sections"):
        hullrule.check(ship, rulebook=RULEBOOK)


def test_the_starters_ask_for_sections_alone(desk, monkeypatch):
    monkeypatch.chdir(desk.root)
    said = desk("init", "blank", "--rule", "ur-s11", "--rulebook", RULEBOOK)
    desk("init", "book", "--rule", "ur-s11", "--rulebook", RULEBOOK, "--workbook")
    blank = desk.root / "blank"
    assert sorted(path.name for path in blank.glob("*.csv")) == ["plates.csv", "profiles.csv", "sections.csv"]
    texts = [said, (blank / "submission.yaml").read_text(encoding="utf-8"), cells_of("book/submission.xlsx")]
    assert FOREIGN.findall(" ".join(texts)) == []
    assert "the id of a plate" in texts[1]
    edit(blank / "submission.yaml", "  name:", "  name: Trial")
    with (blank / "sections.csv").open("a", encoding="utf-8") as table:
        table.write("FR1,100,,\n")
    wanted = desk("validate", "blank", "--rulebook", RULEBOOK, code=3)
    assert "plates" in wanted
    assert FOREIGN.findall(wanted) == []


def test_every_command_speaks_of_sections(desk, monkeypatch):
    monkeypatch.chdir(desk.root)
    ship, book = copy_of(SHIP, desk.root), ("--rulebook", RULEBOOK)
    desk("check", ship, "--out", "first", "--formats", "json", *book)
    assert "not the id of a section" in desk("check", ship, "--out", "none", "--details", "FR1", *book, code=2)
    edit(ship / "sections.csv", "900000", "1700000")
    said = [
        desk("check", ship, "--out", "second", "--formats", "pdf,xlsx,json", "--details", "FR40", *book, code=1),
        desk("explain", "second", "--subject", "FR40"),
        desk("diff", "first", "second"),
        desk("letter", "second", "--out", "letters"),
        desk("verify", "second"),
        desk("replay", "second"),
    ]
    assert "bending: hog, fibre: bottom" in said[0]
    assert "governed by bending: hog, fibre: bottom" in said[1]
    assert "stress_is_permissible, FR40: pass -> fail" in said[2]
    assert "exactly" in said[-1]
    report = text_of("second/report.pdf")
    for phrase in ("Hull girder strength report", "Governing section", "Results by section", "Wave coefficient"):
        assert phrase.casefold() in report.casefold()
    written = [
        report,
        text_of("letters/letter-1.pdf"),
        cells_of("second/report.xlsx"),
        cells_of("letters/letter-1.xlsx"),
    ]
    assert FOREIGN.findall(" ".join([*said, *written])) == []
