import csv
import shutil

import polars as pl
import pytest

from hullrule.diff.alignment import number_differs
from hullrule.integrity import evidence


def test_a_replay_needs_nothing_but_the_folder(desk):
    desk.yaml("  revision: A", "  revision: A\n  breadth: 40 m")
    (desk.submission / "drawings").mkdir()
    (desk.submission / "drawings" / "a.txt").write_bytes(b"named, and read by no calculation")
    (desk.submission / "details.csv").write_bytes(b"id,stress [MPa],thickness [mm],drawing\nA,50,10,drawings/a.txt\n")
    desk.check()
    shutil.rmtree(desk.submission)
    shutil.rmtree(desk.rulebook)
    assert "exactly" in desk("replay", desk.out)


def test_todays_rulebook_shows_what_a_rule_change_does(desk):
    desk.check()
    current = ("replay", desk.out, "--current", "--rulebook", desk.rulebook)
    desk.edition("title: Fatigue life", "title: The life")
    assert "agrees" in desk(*current)
    desk.edition("100 MPa", "92 MPa")
    said = desk(*current, code=1)
    assert "endurance: 100 -> 92 MPa" in said
    assert "life_is_enough, D: pass -> fail" in said
    assert "toy A: 200 -> 155.7 year (-22.1%)" in said  # 0.92 cubed is 0.7787
    assert "exactly" in desk("replay", desk.out)


def test_an_edition_that_replaced_a_shipped_one_replays_as_such(desk, monkeypatch):
    shipped = shutil.copytree(desk.rulebook, desk.root / "shipped")
    desk.edition("100 MPa", "120 MPa")
    with monkeypatch.context() as patch:
        patch.setattr("hullrule.rules.catalogue.data_folder", lambda name: shipped)
        desk.check()
    assert desk.record.assessments[0].edition.replaces_shipped
    assert "exactly" in desk("replay", desk.out)
    assert "replaces the shipped one" in desk.assign(code=2)


def test_a_large_input_is_kept_by_hash_alone(desk, monkeypatch):
    monkeypatch.setattr(evidence, "LARGEST_KEPT", 10)
    desk.check()
    assert "a replay needs them: details.csv" in desk("verify", desk.out)
    assert "details.csv: --inputs" in desk("replay", desk.out, code=2)
    assert "exactly" in desk("replay", desk.out, "--inputs", desk.submission)
    desk.details("A,50", "A,51")
    assert "not the file that was checked" in desk("replay", desk.out, "--inputs", desk.submission, code=2)


@pytest.mark.parametrize(
    ("old", "new", "differs"),
    [
        (25.0, 25.00002, False),
        (25.0, 25.00003, True),
        (0.0, 1e-17, False),
        (float("inf"), float("inf"), False),
        (float("inf"), 1e30, True),
        (None, 1.0, True),
        (None, None, False),
    ],
)
def test_the_tolerance(old, new, differs):
    frame = pl.DataFrame([[old], [new]], schema={"number": pl.Float64, "number_new": pl.Float64})
    assert frame.select(number_differs(1e-6)).item() is differs


def test_diff_names_inputs_findings_and_lives(desk):
    desk.details("D,95", "D,200")
    desk.check(out=desk.root / "old", code=1)
    desk.details("D,200", "D,100")
    desk.details("A,50,10\nB,80,12\nC,90,14", "=E,125,10\nB,80,\nA,50,10")
    desk.yaml("W-1", "W-2")
    desk.check(code=1)
    said = desk("diff", desk.root / "old", desk.out, "--out", desk.root / "diff.csv")
    assert "toy D: 3.125 -> 25 year (+700.0%)" in said
    assert "Procedure W-1 -> Procedure W-2" in said
    with (desk.root / "diff.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))

    def listed(change):
        return {(row["name"], row["subject"]) for row in rows if row["change"] == change}

    assert listed("file") == {("details.csv", ""), ("submission.yaml", "")}
    assert listed("subject") == {("detail", "C"), ("detail", "'=E")}
    assert listed("input") == {("stress", "D"), ("thickness", "B")}
    assert listed("closed") == {("life_is_enough", "D")}
    assert {("life_is_enough", "'=E"), ("plate_is_ordinary", "B")} <= listed("opened")
    assert {subject for _, subject in listed("life")} == {"C", "D", "'=E"}
    assert "exists already" in desk("diff", desk.root / "old", desk.out, "--out", desk.root / "diff.csv", code=2)


def test_other_units_change_the_file_and_no_input(desk):
    desk.check(out=desk.root / "old")
    desk.yaml("25 year", "300 month")
    desk.check()
    assert desk("diff", desk.root / "old", desk.out).splitlines()[0::2] == ["Files"]


def test_diff_takes_a_pdf_or_a_record_and_refuses_a_changed_one(printed):
    record = printed.out / "record.json"
    assert "do not differ" in printed("diff", printed.out / "report.pdf", record)
    record.write_bytes(record.read_bytes().replace(b"3.125", b"31.25"))
    assert "was changed" in printed("diff", printed.out / "report.pdf", record, code=2)


def test_diff_follows_an_assessment_that_came_or_went(desk):
    desk.details("D,95", "D,200")
    desk.check(out=desk.root / "old", code=1)
    desk.yaml("  toy:\n", "  other:\n    rule: toy\n")
    desk.check(code=1)
    said = desk("diff", desk.root / "old", desk.out)
    assert "toy 2 life_is_enough, D: fail -> absent" in said
    assert "other 2 life_is_enough, D: absent -> fail" in said
