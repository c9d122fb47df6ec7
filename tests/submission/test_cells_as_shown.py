"""A cell means what it shows, in every format of workbook."""

import pytest

from hullrule.files.number_formats import as_shown
from hullrule.files.styled_text import as_plain_text
from hullrule.units import parse_unit
from submission.forms import message, millimetres, opened
from submission.spreadsheets import WRITERS, Cell, pack_ods

HEADER = ["id", "thickness [mm]"]


@pytest.fixture(params=WRITERS)
def sheet(request, tmp_path):
    def write(*rows):
        WRITERS[request.param](tmp_path / request.param, rows)
        return opened(tmp_path, f"{request.param}#S")

    return write


@pytest.mark.parametrize(
    ("cell", "said"),
    [
        ([("35", ""), ("1", "raised")], "'35^1' has a raised or lowered part"),
        ([("35", ""), ("1", "lowered")], "'35₁' has a raised or lowered part"),
        ([("1", "raised"), ("35", "")], "'^(1)35' is not a finite number"),
        ([("2", "struck"), ("3", "")], "'23' is struck through"),
        (Cell([("2", "struck"), ("3", "")], "struck"), "'23' is struck through"),
        (Cell(22, "struck"), "'22' is struck through"),
        (Cell("22 mm", "struck"), "'22 mm' is struck through"),
        (Cell(1, "raised"), "'1' is raised or lowered"),
        ("=20+2", "the formula"),
        (
            Cell(22000, code="0,", ods_format='<number:number number:display-factor="1000"/>'),
            "the cell's number format shows 22000 as 22",
        ),
    ],
)
def test_a_cell_that_does_not_plainly_show_its_number_is_refused(sheet, cell, said):
    assert f"cell S!B3: thickness: {said}" in message(millimetres, sheet(HEADER, ["A", 20], ["B", cell]))


def test_raised_powers_and_lowered_names_are_understood(sheet):
    unit = [("toughness [MPa·m", ""), ("0.5", "raised"), ("]", "")]
    power = [("3.5×10", ""), ("2", "raised")]
    table = sheet(["id", unit], [[("F", ""), ("2", "lowered")], power], ["B", Cell(35, "raised")])
    assert table.numbers("toughness", parse_unit("MPa*m^0.5")).tolist() == [350e6, 35e6]
    assert table.texts("id").tolist() == ["F2", "B"]


def test_what_is_struck_matters_only_where_it_is_read(sheet):
    marked = [("1.8", ""), ("a", "raised")]
    table = sheet([*HEADER, Cell("old [mm]", "struck"), "note", "scf"], ["A", 20, 18, Cell("ask", "struck"), marked])
    assert millimetres(table) == [20]
    assert "S!C2: old: 'old [mm]: 18' is struck through" in message(millimetres, table, "old")
    assert [table.holds_numbers(column) for column in (2, 3, 4)] == [False, False, True]


def test_units_in_formats_count(sheet):
    centimetres = Cell(3, code='0.0" cm"', ods_format="<number:number/><number:text> cm</number:text>")
    scaled = '<number:number number:display-factor="1000"/><number:text> cm</number:text>'
    table = sheet(HEADER, ["A", centimetres], ["B", Cell(2200, code='0.0," cm"', ods_format=scaled)])
    assert millimetres(table) == [30, 22]


@pytest.mark.parametrize("name", ["b.xls", "b.ods"])
def test_a_merged_cell_holds_for_each_of_its_rows(name, tmp_path):
    WRITERS[name](tmp_path / name, [HEADER, ["A", Cell(20, rows=2)], ["B", None], ["C", 22]])
    assert millimetres(opened(tmp_path, name)) == [20, 20, 22]


def test_repeated_cells_of_an_ods_file_are_counted_before_they_are_loaded(tmp_path):
    cell = '<table:table-cell table:number-columns-repeated="9000" office:value-type="float" office:value="1"/>'
    pack_ods(tmp_path / "b.ods", f'<table:table-row table:number-rows-repeated="900000">{cell}</table:table-row>')
    assert "over 20,000,000 cells" in message(opened, tmp_path, "b.ods")


@pytest.mark.parametrize(
    ("before", "raised", "plain"),
    [
        ("N/mm", "2", "N/mm2"),
        ("N/mm", "3/2", "N/mm^3/2"),
        ("m", "0,5", "m^0.5"),
        ("180", "o", "180°"),
        ("2", "nd", "2nd"),
        ("1.5E", "-11", "1.5E-11"),
        ("F", "2", "F^2"),
        ("35", "m", "35^m"),
    ],
)
def test_raised_text_as_plain_text(before, raised, plain):
    assert as_plain_text([(before, ""), (raised, "raised")]) == plain


@pytest.mark.parametrize(
    ("stored", "code", "shown"),
    [
        ("235000000", '#,##0.0,," MPa"', "235 MPa"),
        ("1250", r"0,.00\ \m", "1.25 m"),
        ("1250", '#,##0" mm"', "1250 mm"),
        ("2500", '[>=1000]0.0," m";0" mm"', "2.5 m"),
        ("25", '[>=1000]0.0," m";0" mm"', "25 mm"),
        ("2500", '0.0,"k"', "2500"),
    ],
)
def test_scaling_commas_and_conditions(stored, code, shown):
    assert as_shown(stored, float(stored), code) == shown
