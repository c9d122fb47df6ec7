"""A finding's evidence and comparison are data, in new records and in those that have them only as text."""

import textwrap

import orjson
import pytest

import hullrule
from hullrule.diff.differences import differences
from hullrule.record import dump_record, load_record, parse_record, record_id
from support import ROOT, findings

EDITION = """
    edition: {rule: trial, edition: "1", title: Trial, society: None}
    inputs:
      detail:
        t: {title: Thickness, unit: mm}
    rules:
      - {id: in_range, clause: "1", title: Range, per: detail, require: 10 mm <= t < 20 mm, evidence: A study.}
      - {id: near, clause: "2", title: Near, per: detail, require: "within(t, 12 mm, 10 %)"}
      - {id: ground, clause: "3", title: Grinding, per: detail, declare: "STATEMENT"}
"""
SUBMISSION = """
    format: 1
    ship: {name: Trial}
    details: [{id: A, t: 8 mm}, {id: B, t: 10 mm}, {id: C, t: 19 mm}, {id: D, t: 25 mm}, {id: E}]
    assessments:
      trial:
        declarations:
          in_range: {reference: "Study 7. Evidence: page 2", subjects: [A]}
          ground: [{reference: REFERENCE, subjects: [B, D]}, {reference: W-2, subjects: [A]}]
"""


@pytest.fixture
def check(tmp_path):
    def checked(statement="The toes are ground.", reference="W-1"):
        folder = tmp_path / "book" / "trial"
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "edition.yaml").write_text(textwrap.dedent(EDITION).replace("STATEMENT", statement))
        (tmp_path / "submission.yaml").write_text(textwrap.dedent(SUBMISSION).replace("REFERENCE", reference))
        return hullrule.check(tmp_path / "submission.yaml", rulebook=folder.parent)

    return checked


def with_text_only(record):
    data = orjson.loads(dump_record(record))
    for columns in data["assessments"][0]["findings"].values():
        for field in ("causes", "evidence", "evidence_cited", "comparisons", "comparison"):
            del columns[field]
    return parse_record(orjson.dumps(data), "record.json")


def references(columns):
    return [columns.evidence[place].reference if place >= 0 else None for place in columns.evidence_cited]


def comparisons(record, name):
    return [record.assessments[0].findings[name].comparison_at(row) for row in range(5)]


def test_each_row_has_the_comparison_of_the_limit_that_it_shows(check):
    record = check()
    assert [row["limit"] for row in findings(record, rule="in_range")] == ["10.0", "10.0", "20.0", "20.0", ""]
    assert comparisons(record, "in_range") == ["at_least", "at_least", "below", "below", None]
    assert comparisons(record, "near") == [*["within"] * 4, None]
    assert comparisons(record, "ground") == [None] * 5


def test_no_wording_of_a_statement_is_taken_for_the_reference(check):
    statement = "Ground. Evidence: photographs. A declaration (signed) too."
    record = check(statement)
    ground = record.assessments[0].findings["ground"]
    assert references(ground) == ["W-2", "W-1", None, "W-1", None]
    assert ground.cause_at(1) == statement
    assert findings(record, rule="ground", subject="B")[0]["message"] == f"{statement} Evidence: W-1"


def test_a_record_with_text_only_gives_the_same_data(check):
    early = with_text_only(check())
    in_range = early.assessments[0].findings["in_range"]
    assert references(in_range) == ["Study 7. Evidence: page 2", None, None, None, None]
    assert [in_range.cause_at(row) for row in (0, 3)] == ["Not met: Range."] * 2
    # B lies on its limit, so its numbers fit both comparisons.
    assert comparisons(early, "in_range") == ["at_least", None, "below", "below", None]


def test_a_changed_reference_is_the_only_change_of_a_finding_since_an_early_record(check):
    changes = differences(with_text_only(check()), check(reference="W-9"), 1e-6, everything=True)
    assert changes.filter(changes["change"] != "file").select("change", "subject", "old", "new").rows() == [
        ("evidence", "B", "W-1", "W-9"),
        ("evidence", "D", "W-1", "W-9"),
    ]


def test_a_stored_record_gains_its_evidence_and_keeps_its_id_and_bytes():
    (path,) = (ROOT / "tests").glob("**/stored/format-1/check/record.json")
    record = load_record(path)
    declared = [columns for columns in record.assessments[0].findings.values() if "declared" in columns.counts]
    assert declared
    assert all(columns.evidence for columns in declared)
    assert record_id(record) == record.id
    assert dump_record(record) == path.read_bytes()
