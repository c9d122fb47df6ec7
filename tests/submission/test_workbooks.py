"""Tables on the sheets of a workbook."""

import zipfile
from datetime import date

import openpyxl
import pytest

from hullrule.files import workbook
from hullrule.units import parse_unit
from submission.forms import context, message, millimetres, opened, tree, write_workbook

ROWS = [["id", "thickness [mm]"], ["A", 22.5], ["B", 1.125]]


@pytest.fixture
def book(tmp_path):
    return lambda **sheets: write_workbook(tmp_path / "b.xlsx", **sheets).parent


def test_the_ways_to_name_a_sheet(book):
    folder = book(Notes=[["about"]], Plates=ROWS)
    assert millimetres(opened(folder, "b.xlsx#plates")) == [22.5, 1.125]
    assert millimetres(context(folder).table(tree("{file: b.xlsx, sheet: Plates}"), "details")) == [22.5, 1.125]
    assert opened(folder, "b.xlsx").notes == ["Of the sheets of b.xlsx, 'Plates' is read for details."]
    assert "no sheet 'Plate'. Name one of: Notes, Plates" in message(opened, folder, "b.xlsx#Plate")
    assert "named twice" in message(context(folder).table, tree("{file: b.xlsx#Notes, sheet: Plates}"), "details")
    assert "not a workbook" in message(context(folder).table, tree("{file: b.csv, sheet: Plates}"), "details")
    assert len(opened(book(Sheet1=ROWS, Sheet2=[]), "b.xlsx")) == 2
    assert len(opened(book(Old=ROWS[:2], Details=ROWS), "b.xlsx")) == 2
    assert "several sheets: Aft, Fore" in message(opened, book(Aft=ROWS, Fore=ROWS), "b.xlsx")


def test_a_workbook_is_opened_once_and_hashed(book, monkeypatch):
    reading = context(book(One=ROWS, Two=ROWS))
    reading.table(tree("b.xlsx#One"), "details")
    monkeypatch.setattr(workbook, "Workbook", None)
    assert len(reading.table(tree("b.xlsx#Two"), "details")) == 2
    assert [digest.path for digest in reading.folder.digests] == ["b.xlsx"]


def test_faults_are_named_by_cell_below_titles_and_units(book):
    rows = [["Hull 2041"], [], ["", "ID", "Thickness"], ["", "", "mm"], ["", "A", "22,5"], [], ["", "B", "thick"]]
    assert message(millimetres, opened(book(S=rows), "b.xlsx")).startswith("b.xlsx, cell S!C7: thickness: 'thick'")


def test_stored_values_as_text(book):
    def fill(sheet, book):
        sheet.write_row(0, 0, ["id", "signed", "ground", "share [%]"])
        sheet.write_row(1, 0, [101, None, True, 6])
        sheet.write(1, 1, date(2024, 3, 4), book.add_format({"num_format": "dd/mm/yyyy"}))
        sheet.write(2, 0, 7, book.add_format({"num_format": "000"}))
        sheet.write(2, 3, 0.06, book.add_format({"num_format": "0.0%"}))
        sheet.write(3, 0, 3.1, book.add_format({"num_format": "0.00"}))
        sheet.write(3, 3, 6, book.add_format({"num_format": '0" %"'}))
        sheet.write(4, 0, 3.125, book.add_format({"num_format": "0.00"}))
        sheet.write(4, 3, 0.06, book.add_format({"num_format": 9}))

    table = opened(book(S=fill), "b.xlsx")
    assert table.texts("id").tolist() == ["101", "007", "3.10", "3.125"]
    assert (table.cell(0, "signed"), table.cell(0, "ground")) == ("2024-03-04", "TRUE")
    assert table.numbers("share", parse_unit("")).tolist() == pytest.approx([0.06] * 4)


def test_a_number_in_an_id_cell_matches(book):
    table = opened(book(S=[["detail"], [7], [3.1], [1000], [101]]), "b.xlsx")
    assert table.rows_of("detail", ["101", "007", "3.10", "1E3"]).tolist() == [1, 2, 3, 0]
    assert "'7' may be '007' or '07'" in message(table.rows_of, "detail", ["101", "007", "07", "3.10", "1E3"])


def test_a_merged_cell_holds_for_each_of_its_rows(book):
    def fill(sheet, book):
        sheet.merge_range("A1:A2", "id")
        sheet.write_column("B1", ["thickness", "mm"])
        sheet.write_column("A3", ["A", "B", "C"])
        sheet.merge_range("B3:B4", 20)

    assert millimetres(opened(book(S=fill), "b.xlsx")) == pytest.approx([20, 20, float("nan")], nan_ok=True)


def test_errors_and_formulas(book):
    def fill(sheet, book):
        sheet.write_row(0, 0, ["id", "thickness [mm]", "good [mm]", "remark"])
        sheet.write_column(1, 0, ["A", "B"])
        sheet.write_formula("B2", "=1/0", None, "#DIV/0!")
        sheet.write_formula("B3", "=20+2")
        sheet.write_formula("C2", "=20+2", None, 22)
        sheet.write("C3", 0)
        sheet.write_formula("D2", "=NA()", None, "#N/A")

    table = opened(book(S=fill), "b.xlsx")
    first, second = message(millimetres, table).splitlines()
    assert "S!B2: thickness: the cell holds the spreadsheet error #DIV/0!" in first
    assert "S!B3: thickness: the formula has not been calculated" in second
    assert millimetres(table, "good") == [22, 0]


def test_a_formula_without_any_result(tmp_path):
    made = openpyxl.Workbook()
    made.active.append(["id", "kind"])
    made.active.append(["A", '="full"'])
    made.save(tmp_path / "b.xlsx")
    assert "Sheet!B2: kind: the formula has not" in message(opened(tmp_path, "b.xlsx").texts, "kind")


def rewrite(path, part, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert old in parts[part]
    parts[part] = parts[part].replace(old, new)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)


def test_a_result_of_zero_counts_once_excel_has_calculated_it(book):
    folder = book(S=[["id", "thickness [mm]"], ["A", "=1-1"]])
    rewrite(folder / "b.xlsx", "xl/workbook.xml", b'fullCalcOnLoad="1"', b'calcMode="auto"')
    assert millimetres(opened(folder, "b.xlsx")) == [0]
    rewrite(folder / "b.xlsx", "xl/workbook.xml", b'calcMode="auto"', b'calcMode="manual" calcOnSave="0"')
    assert "has not been calculated" in message(millimetres, opened(folder, "b.xlsx"))


def test_a_stray_cell_far_away_is_refused_before_the_sheet_is_loaded(book):
    folder = book(S=lambda sheet, book: (sheet.write("A1", "id"), sheet.write("XFD1048576", 1)))
    assert "reaches to XFD1048576" in message(opened, folder, "b.xlsx")


def test_a_workbook_that_unpacks_too_far_is_refused(book):
    folder = book(S=ROWS)
    rewrite(folder / "b.xlsx", "xl/worksheets/sheet1.xml", b"<sheetData>", b"<sheetData>" + b" " * 20_000_000)
    assert "unpacks to over 16 MiB" in message(opened, folder, "b.xlsx")


def test_one_long_text_in_very_many_cells_is_refused(book):
    folder = book(S=[["x"] * 100] * 3)
    rewrite(folder / "b.xlsx", "xl/sharedStrings.xml", b">x<", b">" + b"x" * 1_000_000 + b"<")
    assert "over 200,000,000 characters" in message(opened, folder, "b.xlsx")


def test_xml_entities_are_refused(book):
    folder = book(S=ROWS)
    rewrite(folder / "b.xlsx", "xl/sharedStrings.xml", b"<sst", b'<!DOCTYPE sst [<!ENTITY a "b">]><sst')
    assert "not a readable Excel workbook" in message(opened, folder, "b.xlsx")


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("b.xlsx", b"id,thickness\n", "not a readable Excel workbook"),
        ("b.xlsx", b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "has a password"),
        ("b.xls", b"\xd0\xcf\x11\xe0\xa1\xb1", "not a readable Excel workbook"),
        ("b.xlsb", b"PK\x03\x04", "Save it as .xlsx"),
        ("b.csv", b"PK\x03\x04\x14\x00", "a workbook or zip archive, not text"),
    ],
)
def test_files_that_are_not_what_their_name_says(name, content, said, tmp_path):
    (tmp_path / name).write_bytes(content)
    assert said in message(opened, tmp_path, name)


IN_CENTIMETRES = ['0.0" cm"', r"0.0\ \c\m", 'General "cm"', '[Blue]0.0" cm";[Red]-0.0', '0.0_ "cm"', '0.0?" (cm)"']
IN_CENTIMETRES += ['_-* #,##0.0" cm"_-;-* #,##0.0_-', '"t = "0.0" [cm]"']
IN_INCHES = ['# ?/?" in"', r"0.00\""]
AS_STORED = ['0" mm"', '0" (net)"', "0.0_ ", "#,##0.00", "0.00E+00", '0.0,"k"']


@pytest.mark.parametrize(
    ("code", "read"),
    [(code, read) for codes, read in ((IN_CENTIMETRES, 30), (IN_INCHES, 76.2), (AS_STORED, 3)) for code in codes],
)
def test_a_unit_that_the_number_format_shows_counts(book, code, read):
    def fill(sheet, book):
        sheet.write_row(0, 0, ROWS[0])
        sheet.write(1, 0, "A")
        sheet.write(1, 1, 3, book.add_format({"num_format": code}))

    assert millimetres(opened(book(S=fill), "b.xlsx")) == [read]


def test_a_sheet_of_too_many_values_is_refused_before_it_is_parsed(book, monkeypatch):
    monkeypatch.setattr("hullrule.files.xlsx_survey._COUNTED_FROM", 0)
    monkeypatch.setattr("hullrule.files.limits.MOST_SHEET_CELLS", 11)
    assert "holds over 11 cells" in message(opened, book(S=[[1, 2, 3]] * 4), "b.xlsx")
