"""The workbook, read back by another library, and the CSV files."""

import io

import openpyxl
import polars as pl
import pytest

from hullrule.record import dump_record, parse_record
from hullrule.render.sheets import workbook
from hullrule.render.sheets import writer as sheets
from hullrule.render.sheets.tables import never_a_formula
from hullrule.render.sheets.workbook import render_workbook
from support import findings, result, results


def book_of(record):
    return openpyxl.load_workbook(io.BytesIO(render_workbook(record)))


def rows_of(sheet):
    head, *rows = sheet.values
    return [dict(zip(head, row, strict=True)) for row in rows]


@pytest.fixture(scope="module")
def book(ruled):
    return book_of(ruled)


def test_every_sheet_has_a_frozen_header_and_every_table_a_filter(book):
    names = ["Summary", "Details", "Rules", "Findings", "Results", "Claims", "Rulings", "Readings", "Inputs", "Files"]
    assert book.sheetnames == names
    assert {sheet.freeze_panes for sheet in book} == {"A2", "B2"}
    assert [sheet.auto_filter.ref for sheet in book][1:] == [sheet.dimensions for sheet in book][1:]


def test_findings_and_results_are_those_of_the_csv_files_as_numbers(book, ruled):
    def number(text):
        return float(text) if text else None

    listed = rows_of(book["Findings"])
    assert len(listed) == len(findings(ruled))
    assert {(row["Rule"], row["Subject"], row["Status"], row["Value"], row["Utilisation"]) for row in listed} == {
        (row["rule"], row["subject"], row["status"], number(row["value"]), number(row["utilisation"]))
        for row in findings(ruled)
    }
    assert listed[0]["Status"] == "fail"
    assert [row["Value"] for row in rows_of(book["Results"])] == [float(row["value"]) for row in results(ruled)]


def test_details_come_worst_first_with_their_advice(book, ruled):
    first = rows_of(book["Details"])[0]
    assert (first["Detail"], first["Gravest finding"], first["Location"]) == ("DL12", "fail", "deck")
    assert first["Fatigue life [year]"] == result(ruled, "DL12", "fatigue_life")
    exact = 100 * (ruled.assessments[0].advice.details[0].stress_scale - 1)
    assert exact - 0.1 < first["Change of stress to the limit [%]"] <= exact
    assert first["S-N class that passes"] == "F2 (to review)"


def test_claims_and_rulings_are_listed(book):
    claims = {row["Detail"]: row for row in rows_of(book["Claims"])}
    assert {detail: row["Claimed"] for detail, row in claims.items()} == {"SL38": 36, "HK1": 30}
    assert "alternative reading I1" in claims["HK1"]["Explanation"]
    assert [row["Ruling"] for row in rows_of(book["Rulings"])] == ["R1", "R2"]
    marked = [(row["Subject"], row["Status"], row["Ruling"]) for row in rows_of(book["Findings"]) if row["Ruling"]]
    assert marked == [("DO3", "review", "Accepted (R1)")]


def test_the_same_record_gives_the_same_workbook(ruled):
    assert render_workbook(parse_record(dump_record(ruled), "record.json")) == render_workbook(ruled)


def test_rows_beyond_a_sheet_go_on_in_the_next(failing, book, monkeypatch):
    monkeypatch.setattr(sheets, "MOST_ROWS", 80)
    parts = [rows_of(sheet) for sheet in book_of(failing) if sheet.title.startswith("Findings")]
    assert [len(part) for part in parts[:2]] == [80, 80]
    assert [row["Message"] for part in parts for row in part] == [row["Message"] for row in rows_of(book["Findings"])]


def test_a_large_workbook_keeps_all_that_needs_attention_and_says_what_it_leaves_out(failing, monkeypatch):
    monkeypatch.setattr(workbook, "MOST_ROUTINE_ROWS", 10)
    abridged = book_of(failing)
    notable = [row for row in findings(failing) if row["status"] not in ("pass", "declared", "not_applicable")]
    assert len(rows_of(abridged["Findings"])) == len(notable)
    assert "Results" not in abridged
    notes = [row["Value"] for row in rows_of(abridged["Summary"]) if row["Item"] == "Left out"]
    assert ["findings.csv" in notes[0], "results.csv" in notes[1]] == [True, True]


def test_an_unlimited_life_and_a_long_text_fit_in_a_cell():
    sheet = sheets.Sheet("One", [sheets.Heading(name) for name in "abc"], [(float("inf"), float("nan"), "x" * 40_000)])
    (row,) = rows_of(openpyxl.load_workbook(io.BytesIO(sheets.write_workbook([sheet], "")))["One"])
    assert (row["a"], row["b"], len(row["c"]), row["c"][-1]) == ("inf", None, 32_767, "…")


def test_users_text_is_text_in_the_workbook(awkward, awkward_ids):
    book = book_of(awkward)
    assert sorted(row["Detail"] for row in rows_of(book["Details"])) == sorted(awkward_ids)
    assert rows_of(book["Summary"])[0]["Value"] == awkward.ship["name"]
    assert {cell.data_type for sheet in book for row in sheet.iter_rows() for cell in row} == {"s", "n"}


def test_users_text_never_runs_from_a_csv_file(awkward, awkward_ids):
    expected = {f"'{name}" if name.startswith("=") else name for name in awkward_ids}
    assert {row["subject"] for row in findings(awkward, subject_kind="detail")} == expected
    assert {row["subject"] for row in results(awkward)} == expected
    assert {row["subject"] for row in findings(awkward, subject_kind="ship")} == {f"'{awkward.ship['name']}"}


@pytest.mark.parametrize("text", ["-1", "007", "+2.5", "1e-3", "-", "HS-1", "a=b", "A; B", "선체"])
def test_ordinary_text_is_left_as_it_is(text):
    assert never_a_formula(pl.Series([text]))[0] == text


@pytest.mark.parametrize(
    ("text", "guarded"),
    [
        ("-1+A1", "'-1+A1"),
        ("+A1", "'+A1"),
        ("@SUM(A1)", "'@SUM(A1)"),
        (" =A1", "' =A1"),
        ("\t=A1", "\t'=A1"),
        ("-1\n=A1", "'-1\n'=A1"),
        ("a;=A1", "a;'=A1"),
        ("＝A1", "'＝A1"),
    ],
)
def test_what_a_spreadsheet_would_run_gets_an_apostrophe(text, guarded):
    assert never_a_formula(pl.Series([text]))[0] == guarded
