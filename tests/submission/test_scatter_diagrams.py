"""One scatter diagram, written in every accepted form."""

import numpy as np
import pytest

from hullrule.submission.scatter import read_scatter
from submission.forms import context, message, scatter, tree, write_workbook

MATRIX = "Hs [m] / Tz [s],6.5,8.5,10.5\n1.5,40,20,0\n3.5,10,25,5\n"
LONG = "Hs [m],Tz [s],count\n3.5,10.5,5\n1.5,6.5,40\n1.5,8.5,20\n3.5,6.5,10\n3.5,8.5,25\n"
FORMS = {
    "matrix": MATRIX,
    "periods down": "Tz (s) \\ Hs (m),1.5,3.5\n6.5,40,10\n8.5,20,25\n10.5,0,5\n",
    "totals": "Hs [m] / Tz [s],6.5,8.5,10.5,Sum\n1.5,40,20,0,60\n3.5,10,25,5,40\nTotal,50,45,5,100\n",
    "totals without labels": "Hs [m] / Tz [s],6.5,8.5,10.5,\n1.5,40,20,0,60\n3.5,10,25,5,40\n,50,45,5,100\n",
    "semicolons": "North Sea, all year\nHs [m] / Tz [s];6,5;8,5;10,5\n1,5;0,4;0,2;\n3,5;0,1;0,25;0,05\n",
    "spaces": "Hs [m] / Tz [s]  6.5  8.5  10.5\n3.5  10  25  5\n1.5  40  20  -\n",
    "per cent": "Hs [m] / Tz [s],6.5,8.5,10.5\n1.5,40%,20%,0%\n3.5,10%,25%,5%\n",
    "classes": "Hs [m] / Tz [s],6-7,8–9,10 - 11\n1-2,40,20,0\n3~4,10,25,5\n",
    "units in the labels": "Hs/Tz,6.5 s,8.5 s,10.5 s\n150 cm,40,20,0\n3.5 m,10,25,5\n",
    "period named above": ",Tz [s],,\nHs [m],6.5,8.5,10.5\n1.5,40,20,0\n3.5,10,25,5\n",
    "both named above": "Hs (m),Tz (s),,\n,6.5,8.5,10.5\n1.5,40,20,0\n3.5,10,25,5\n",
    "metocean-stats": "HS (m)/TZ,6-7 | 50.00%,8-9 | 45.00%,10-11 | 5.00%\n03.0-04.0 | 40.00%,10,25,5\n"
    "01.0-02.0 | 60.00%,40,20,0\n",
    "pandas, with both names": "Tz,6.5,8.5,10.5\nHs [m],,,\n1.5,40,20,0\n3.5,10,25,5\n",
    "pandas, long": ',hs_bin [m],T_z,count\n0,"(1, 2]",6.5,40\n1,"(1, 2]",8.5,20\n2,"(3, 4]",6.5,10\n'
    '3,"(3, 4]",8.5,25\n4,"(3, 4]",10.5,5\n',
    "subscripts": MATRIX.replace("Hs [m] / Tz [s]", "H_s (m)/T_z"),
    "long": LONG,
    "long, with a title and a total": "Area,8\n" + LONG + "Total,,100\n",
    "long, with a row of units": LONG.replace("Hs [m],Tz [s],count", "HS,TZ,Probability\nm,s,%"),
}


def read(folder, text, keys=""):
    (folder / "s.csv").write_text(text, encoding="utf-8")
    return scatter(folder, f"file: s.csv\n{keys}")


def assert_is(found, period_over_tz=1.0):
    np.testing.assert_allclose(found.heights, [1.5, 3.5])
    np.testing.assert_allclose(found.periods * period_over_tz, [6.5, 8.5, 10.5], rtol=1e-6)
    np.testing.assert_allclose(found.probabilities, [[0.4, 0.2, 0], [0.1, 0.25, 0.05]])


@pytest.mark.parametrize("form", FORMS)
def test_each_form(form, tmp_path):
    assert_is(read(tmp_path, FORMS[form]))


@pytest.mark.parametrize(
    "text",
    [
        "Hs,6.5,8.5,10.5\n1.5,40,20,0\n3.5,10,25,5\n",
        "Tz,1.5,3.5\n6.5,40,10\n8.5,20,25\n10.5,0,5\n",
        "H_s (m),6-7,8-9,10-11,All\n1-2,40,20,0,60\n3-4,10,25,5,40\nAll,50,45,5,100\n",
        '$H_{m0}$,"(6, 7]","(8, 9]","[10.0, 11.0)"\n"(1, 2]",40,20,0\n"(3, 4]",10,25,5\n',
    ],
)
def test_a_first_cell_that_names_only_what_runs_down(text, tmp_path):
    assert_is(read(tmp_path, text, "period: tz\nunit: m"))


def test_an_unread_column_of_numbers_is_sent_for_review(tmp_path):
    (tmp_path / "s.csv").write_text("Hs [m],Tp [s],Hs_swell [m],area,count\n1.5,9,2.5,north,1\n")
    read_scatter(tree("s.csv"), "scatter", reading := context(tmp_path))
    assert reading.unused_columns == ["'Hs_swell' in s.csv"]
    assert "The column 'area' in s.csv is not read." in reading.notes


def test_on_a_sheet_and_as_a_leg_of_a_route(tmp_path):
    rows = [["Area 8"], [], ["", "Hs [m] / Tz [s]", 6.5, 8.5, 10.5], ["", 1.5, 40, 20], ["", 3.5, 10, 25, 5]]
    write_workbook(tmp_path / "s.xlsx", Notes=[["about"]], Sea=rows)
    assert_is(scatter(tmp_path, "s.xlsx#Sea"))
    assert_is(scatter(tmp_path, "route: [{scatter: s.xlsx, sheet: Sea, weight: 100 %}]"))


def periods_of_a_spectrum():
    """Each period over Tz, by integrating a Pierson-Moskowitz spectrum that peaks at 1 rad/s."""
    omega = np.geomspace(0.2, 1e4, 40_001)
    m = {n: np.trapezoid(omega ** (n - 5) * np.exp(-1.25 / omega**4), omega) for n in (-1, 0, 1, 2)}
    tz = np.sqrt(m[0] / m[2])
    return {"Tp": 1 / tz, "T01": m[0] / m[1] / tz, "T0m1": m[-1] / m[0] / tz}


@pytest.mark.parametrize("name", ["Tp", "T01", "T0m1"])
def test_other_periods_are_converted(name, tmp_path):
    ratio = periods_of_a_spectrum()[name]
    assert_is(read(tmp_path, MATRIX.replace("Tz", name)), ratio)
    assert_is(read(tmp_path, LONG.replace("Tz", "period"), f"period: {name.lower()}"), ratio)


@pytest.mark.parametrize(
    ("text", "keys", "said"),
    [
        (MATRIX.replace("Tz", "Tp"), "period: tz", "header says tp, and the submission tz"),
        (MATRIX.replace("Tz", "T"), "", "does not settle the type of period"),
        (MATRIX.replace("Hs [m] / Tz [s]", "Hs/Tz"), "", "units are missing"),
        (MATRIX.replace("Hs [m] / Tz [s]", ""), "", "first cell must name"),
        (MATRIX, "unit: ft", "table gives 'm', and the submission 'ft'"),
        (MATRIX.replace("Hs [m] / Tz [s]", "Tz [s] / Hs [m]"), "", "not swapped"),
        (MATRIX + "Total,50,45,15\n", "", "line 4: 10.5: this is taken as a total, but the counts sum to 5"),
        (MATRIX + ",1,0,0\n", "", "taken as a total"),
        (MATRIX + "1.5,1,1,1\n", "", "line 2 has the same wave height"),
        (MATRIX + ">4,1,1,1\n", "", "line 4"),
        (MATRIX + "5.5,1,1\n", "", "line 4: the row has 3 cells"),
        (MATRIX.replace("25", "-25"), "", "cannot be negative"),
        (MATRIX.replace("8.5", "6.50"), "", "same class"),
        (MATRIX.replace(" / Tz [s]", ""), "", "the table does not settle the type of period"),
        (MATRIX.replace("Tz [s]", "wind"), "period: tz", "first cell must name"),
        (MATRIX.replace("Hs [m] / Tz [s]", "H_s/T_p"), "period: tz", "header says tp"),
        (MATRIX.replace("3.5", "03-Apr"), "", "line 3: Hs [m] / Tz [s]: '03-Apr' is a date"),
        (MATRIX.replace("3.5", "2024-04-03"), "", "is a date"),
        (MATRIX.replace("25", "9999"), "", "line 3: 8.5: 9999 stands apart"),
        (FORMS["metocean-stats"].replace("10,25,5", "10,2,5"), "", "gives a share, but its counts make"),
        ("Hs [m] / Tz [s]\t6,5\t8,5\n1-2\t21.437\t120\n", "", "'21.437' is ambiguous"),
        ("Hs [m] / Tz [s]\t6\t8\n0,5-1,5\t21.437\t120\n", "", "'21.437' is ambiguous"),
        ("Hs [m] / Tz [s]\t6\t8\n1-2\t21.400\t120\n", "", "'21.400' is ambiguous"),
        (LONG + "1.5,6.5,3\n", "", "line 3 has the same height and period"),
        (LONG.replace("count", "Tp [s]"), "", "one column each"),
        ("Hs [m] / Tz [s],6.5\n", "", "no sea state"),
    ],
    ids=lambda value: value[-24:],
)
def test_what_is_refused(text, keys, said, tmp_path):
    assert said in message(read, tmp_path, text, keys)


def test_totals_may_be_rounded_further_than_the_counts(tmp_path):
    text = "Hs [m] / Tz [s],6.5,8.5,10.5,Sum\n1.5,4.1,2.1,0.3,7\n3.5,1,2.3,0.3,4\n"
    assert read(tmp_path, text).probabilities[0, 0] == pytest.approx(4.1 / 10.1)
    assert "the counts sum to 3.6" in message(read, tmp_path, text.replace(",4\n", ",3\n"))
