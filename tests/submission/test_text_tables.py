"""Delimited text in the dialects and encodings that people save it in."""

import numpy as np
import pytest

from hullrule.submission.tables import text
from hullrule.units import parse_unit
from submission.forms import context, message, millimetres, opened, text_table

FORMS = {
    "comma": "id,thickness [mm]\nA,22.5\nB,1250\n",
    "semicolon and decimal comma": "id;thickness [mm]\nA;22,5\nB;1.250,0\n",
    "tab": "id\tthickness [mm]\nA\t22,5\nB\t1250\n",
    "bar": "id|thickness [mm]\nA|22.5\nB|1250\n",
    "aligned with spaces": " id   thickness [mm]\n A    22.5  \n B  1250\n",
    "quoted": '"id","thickness [mm]"\n"A","22,5"\n"B","1,250.0"\n',
    "CR LF": "id,thickness [mm]\r\nA,22.5\r\nB,1250\r\n",
    "CR": "id,thickness [mm]\rA,22.5\rB,1250",
    "CR CR LF": "id,thickness [mm]\r\r\nA,22.5\r\r\nB,1250\r\r\n",
    "separator hint": "sep=;\nid;thickness [mm]\nA;22,5\nB;1250\n",
    "titles": "Hull 2041; details\nRevision,B\n\nid,thickness [mm]\nA,22.5\nB,1250\n",
    "comments": "# made by a script\n# id thickness [mm]\nA 22.5\n# aft body\nB 1250\n",
    "empty rows and columns": ",,,\n,id,thickness [mm],\n,A,22.5,\n,,,\n\n,B,1250,\n,,,\n",
    "trailing separators": "id,thickness [mm]\nA,22.5,\nB,1250,\n",
    "row of units": "id,thickness\n-,mm\nA,22.5\nB,1250\n",
    "row of units in brackets": "id;thickness\n;[mm]\nA;22,5\nB;1250\n",
    "row of dashes": "id,thickness [mm]\n,-\nA,22.5\nB,1250\n",
    "capitals": "ID,THICKNESS [MM]\nA,22.5\nB,1250\n",
    "unit in round brackets": "id,thickness (mm)\nA,22.5\nB,1250\n",
    "full-width header": "ＩＤ,thickness（ｍｍ）\nA,２２．５\nB,1250\n",
    "case and spaces": " ID , Thickness  [ mm ] \n A , 22.5\nB\xa0,1250 \n",
    "units in the cells": "id,thickness\nA,22.5 mm\nB,1.25 m\n",
    "data frame index": ",id,thickness [mm]\n0,A,22.5\n1,B,1250\n",
}


@pytest.fixture(params=["row by row", "quick"])
def either_reader(request, monkeypatch):
    monkeypatch.setattr(text, "QUICK_FROM", 0 if request.param == "quick" else 10**9)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.usefixtures("either_reader")
def test_each_form_reads_as_the_clean_one(form):
    table = text_table(FORMS[form])
    assert (table.texts("id").tolist(), millimetres(table), len(table.headings)) == (["A", "B"], [22.5, 1250], 2)


@pytest.mark.usefixtures("either_reader")
def test_lines_are_those_of_the_file():
    assert text_table("title\n\nid,thickness\n,mm\nA,1\n\nB,2\n").lines.tolist() == [5, 7]
    assert text_table('id,remark\nA,"two\nlines"\nB,x\n').lines.tolist() == [2, 4]


@pytest.mark.usefixtures("either_reader")
def test_ids_stay_text():
    table = text_table("id,thickness [mm]\n007,1\n7,1\n1E3,1\n3.10,1\n3.1,1\n")
    assert table.texts("id").tolist() == ["007", "7", "1E3", "3.10", "3.1"]
    assert text_table("id\nNO\nnull\n#1 hold\nFr 12\n").texts("id").tolist() == ["NO", "null", "#1 hold", "Fr 12"]


def test_an_id_in_text_does_not_match_by_its_value():
    assert "'7' is not the id" in message(text_table("detail\n7\n").rows_of, "detail", ["007"])
    assert text_table("detail\n7.0\n").rows_of("detail", ["6", "7"]).tolist() == [1]


@pytest.mark.parametrize("row", ["N,y", "m,", "(A),y", "t,s"])
def test_a_row_that_only_looks_like_units_is_data(row):
    assert len(text_table(f"id,ground\n{row}\nB,n\n")) == 2
    assert len(text_table(f"id,ground\n{row}\n")) == 1


def test_a_detail_named_like_a_unit_among_numbered_ones_is_data():
    assert text_table("id,thickness [mm]\nm,\n101,20\n").texts("id").tolist() == ["m", "101"]


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("id,thickness [mm],f\nA,1,1\nB,2\n", "line 3: the row has 2 cells, and the header 3"),
        ("id,thickness [mm],f\nA,1,\nB,2\n", "line 3: the row has 2 cells"),
        ("id thickness [mm] f\nA 1 1\nB 2\n", "line 3: the row has 2 cells"),
        ("id,thickness [mm]\nA,22,5\n", "line 2: the row has 3 cells.*decimals with a point"),
        ("id,thickness [mm],remark\nA,22,5,\n", "line 2: the row has 4 cells"),
        ('id,thickness [mm]\n"A,1\nB,2\n', "line 2: this is not valid CSV"),
        ('id,thickness [mm]\nA,"1,000"\n', "line 2: thickness: '1,000' is ambiguous"),
        ("id;thickness [mm]\nA;1,250\nB;12\n", "line 2.*ambiguous"),
        ("id;thickness [mm]\nA;1.250\nB;22,5\n", "line 2.*the point may mark decimals or thousands"),
        ("id;thickness [mm]\nA;1.250\nB;12\n", "line 2.*the point may mark"),
        ('id,thickness [mm]\nA,"1,250"\nB,22.5\n', "line 2.*ambiguous"),
        ("id,thickness [mm]\n,cm\nA,1\n", "line 2.*header gives the unit 'mm', and the row below it 'cm'"),
        ("id,thickness\n,mPa\nA,1\n", "millipascal"),
        ("id,thickness\nA,1\n", "line 1.*unit is missing"),
        ("id,thickness [mm],Thickness [mm],thickness [m]\nA,1,1,1\n", "two columns have this name"),
        ("id,thickness [mm]\nA,#DIV/0!\n", "line 2.*spreadsheet error #DIV/0!"),
        ("id,thickness [mm]\nA,nan\nB,inf\n", "(?s)line 2.*not a finite number.*line 3"),
        ("\n \n", "the table is empty"),
        ("1,5\n2,5\n", "no header, and its commas may mark decimals"),
    ],
)
@pytest.mark.usefixtures("either_reader")
def test_what_is_refused(content, said):
    with pytest.raises(Exception, match=said):
        millimetres(text_table(content))


@pytest.mark.usefixtures("either_reader")
def test_other_numbers_settle_a_doubtful_mark():
    assert millimetres(text_table("id;thickness [mm]\nA;1,250\nB;0,125\n")) == [1.25, 0.125]
    assert millimetres(text_table("id;thickness [mm];f\nA;1,250;0,5\n")) == [1.25]
    assert millimetres(text_table("id;thickness [mm];f\nA;1.250;0.5\n")) == [1.25]
    assert millimetres(text_table("id,thickness [mm]\nA,1.250\n")) == [1.25]


def test_ids_and_remarks_do_not_settle_a_doubtful_mark():
    assert "ambiguous" in message(millimetres, text_table("id;thickness [mm]\n3.10;1.250\n"))
    assert "ambiguous" in message(millimetres, text_table("id\tthickness [mm]\tframes\nA\t1,250\t1,2\nB\t9\taft\n"))


def test_a_spreadsheet_error_is_no_id():
    assert "line 3: id: the cell holds the spreadsheet error #REF!" in message(text_table("id\nA\n#REF!\n").texts, "id")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode(encoding):
    assert text_table("id\tthickness [mm]\r\n갑판 甲板 é\t1\r\n", encoding=encoding).cell(0, "id") == "갑판 甲板 é"


@pytest.mark.parametrize(
    ("encoding", "words"),
    [
        *[
            ("CP1252", words)
            for words in ("Träger", "Größe", "Lukeneck Süd", "pont supérieur à bâbord", "30°", "N/mm²", "Ø20")
        ],
        *[
            ("CP949", words)
            for words in ("만재", "상갑판", "해치 코너", "선측 종늑골 용접부", "밸러스트", "30°", "22㎜")
        ],
        *[
            ("GBK", words)
            for words in ("满载", "压载", "甲板", "船舶", "舱口角隅", "底边舱下折角", "纵骨（左舷）", "30°")
        ],
    ],
)
def test_code_pages(encoding, words):
    table = text_table(f"id,thickness [mm]\n{words},1\n", encoding=encoding)
    assert table.cell(0, "id") == words
    assert table.notes == [f"t.csv is not UTF-8, and is read as {encoding}."]


@pytest.mark.parametrize(
    "content",
    [
        "가".encode("cp949"),
        "겸샛씰 맷똘".encode("cp949"),
        "Палуба".encode("cp1251"),
        "デッキ".encode("cp932"),
        "é".encode() + b" \xe9",
        b"A\0\0",
    ],
)
def test_an_encoding_in_doubt_is_refused(content):
    assert message(text_table, b"id,thickness [mm]\n" + content + b",1\n").startswith("t.csv, line 2: ")


@pytest.mark.parametrize(
    "content", ["0.0 1.5\n0.5 2.5\n", "0,0 1,5\n0,5 2,5\n", "run 4\n0.0,1.5\n0.5,2.5\n", "0;1,5\n0,5;2,5"]
)
@pytest.mark.usefixtures("either_reader")
def test_numbers_without_a_header(content):
    table = text_table(content, ()).with_units({"2": "mm"})
    assert (table.headerless, millimetres(table, "2")) == (True, [1.5, 2.5])


@pytest.mark.parametrize("first", ["NaN", "#DIV/0!", "about 1"])
def test_a_faulty_first_row_is_not_taken_for_the_header(first):
    table = text_table(f"thickness [mm]\tf\n{first}\t1\n2\t2\n3\t3\n", ())
    assert "line 2: thickness" in message(millimetres, table)


def test_a_space_between_thousands_is_no_separator():
    assert millimetres(text_table("0\t1\xa0234,5\n1\t2 000\n", ()).with_units({"2": "mm"}), "2") == [1234.5, 2000]


def test_an_earlier_table_is_not_passed_over_as_titles():
    content = "id,thickness [mm]\nA,1\n\nid,thickness [mm],f\nB,2,1\n"
    assert "line 4: a second table starts here" in message(text_table, content, ("id", "thickness", "f"))


def test_a_stated_unit_must_agree_with_the_header():
    table = text_table("id,thickness [mm]\nA,1\n")
    assert millimetres(table.with_units({"thickness": "millimetres"})) == [1]
    assert "header gives 'mm', and the submission 'm'" in message(table.with_units, {"thickness": "m"})


def test_a_large_clean_file_is_not_read_row_by_row(monkeypatch):
    monkeypatch.setattr(text, "_row_by_row", None)
    table = text_table("id,thickness [mm]\n" + "".join(f"{row:06},{row}.5\n" for row in range(10_000)))
    assert table.columns[1].dtype.is_float()
    assert table.cell(7, "id") == "000007"
    np.testing.assert_allclose(table.numbers("thickness", parse_unit("mm")), (np.arange(10_000) + 0.5) / 1000)


def test_a_row_of_totals(tmp_path):
    (tmp_path / "a.csv").write_text("id,fraction\nfull,0.6\nballast,0.4\nTotal,1\n", encoding="utf-8")
    (tmp_path / "b.csv").write_text("id,fraction\nfull,0.6\nballast,0.4\nSUM,0.2\n", encoding="utf-8")
    assert opened(tmp_path, "a.csv").texts("id").tolist() == ["full", "ballast"]
    assert "line 4: id: 'SUM' looks like a row of totals" in message(opened, tmp_path, "b.csv")


@pytest.mark.parametrize("header", ["Net Thicknes [mm]", "NET-THICKNESS_MM", "S-N Curve", "F_Maen", "f_mean2"])
def test_a_near_miss_is_refused_in_any_letter_case(header, tmp_path):
    table, known = text_table(f"id,{header}\nA,1\n"), ["id", "net_thickness", "sn_curve", "f_mean"]
    assert "this column is not known. The nearest" in message(context(tmp_path).account_for_columns, table, known)


def test_numbers_that_nothing_reads_are_flagged_and_remarks_are_noted(tmp_path):
    reading = context(tmp_path)
    reading.account_for_columns(text_table("id;SCF;remark;\nA;1,250;aft;7\nB;-;;\nC;n/a;;\n"), ["id"])
    assert reading.unused_columns == ["'SCF' in t.csv", "'column D' in t.csv"]
    assert reading.notes == ["The column 'remark' in t.csv is not read."]


def test_one_column_does_not_serve_two_names(tmp_path):
    table = text_table("id,My\nA,1\n")
    assert "may be 'My' or 'MY'" in message(context(tmp_path).account_for_columns, table, ["id", "My", "MY"])
