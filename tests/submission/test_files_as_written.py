"""Files as programs really write them: further blocks and sections, warnings, rounding, and codes for missing values."""

import numpy as np
import pytest

from submission.forms import message, scatter
from submission.test_load_meaning import TABLES, Ship, rao, sections, table
from submission.test_programs_files import pdstrip_text

ONE_FILE = TABLES + "files: [{file: s.txt, detail: A}]"


def test_a_hydrostar_block_is_chosen(tmp_path):
    rows = "".join(f"#LINPARVALUE {size}e8\n1 {size} {size} {size} 0 0 0\n\n" for size in (1, 5))
    ship = Ship(tmp_path).write(a=rao(100, rows=rows))
    said = message(ship.loads, sections("a.txt"))
    assert "a block for each of 2 roll dampings" in said
    assert "1 (damping 1e8), 2 (damping 5e8)" in said
    assert "no such block" in message(ship.loads, sections("a.txt, block: 3"))
    assert ship.loads(sections("a.txt, block: 2")).amplitudes == pytest.approx([5, 5, 5])


def test_a_stray_line_does_not_count_as_a_block(tmp_path):
    ship = Ship(tmp_path).write(a=rao(100, rows="checked\n#LINPARVALUE 1\n1 1 1 1 0 0 0\n"))
    assert "line 11: this line stands before the first" in message(ship.loads, sections("a.txt, block: 2"))


@pytest.mark.parametrize(("old", "new"), [("60.000", "6.0E+01"), ("60.000", "60"), (" ", "\xa0")])
def test_a_hydrostar_position_however_it_is_written(old, new, tmp_path):
    assert Ship(tmp_path).write(a=rao(60).replace(old, new)).loads(sections("a.txt")).block.loads[0].x == 60


def test_a_hydrostar_load_without_phases_is_read_but_not_summed(tmp_path):
    ship = Ship(tmp_path, x=100.0).write(a=rao(90, rows="1 3 4 5\n2 1 1 1\n"), b=rao(110))
    assert ship.loads(sections("a.txt")).amplitudes == pytest.approx([3, 4, 5])
    assert "m has no phases" in message(ship.loads, sections("a.txt", "b.txt"))


def test_pdstrip_statistics_are_left_out_and_its_warnings_passed_on(tmp_path):
    text = pdstrip_text().replace(" speed   4.00\n", " speed   4.00\n *** SURFRIDING. Linearization inappropriate\n", 1)
    text += " Significant amplitudes in natural seaways\n Force   20.00  1.000  2.000  3.000\n"
    ship = Ship(tmp_path).write(p=text).loads(sections("p.txt, component: my, x: 20 m"))
    assert ship.amplitudes == pytest.approx(np.array([1, 1, 2]) * 24 * 0.5 * 5)
    assert (
        "warnings: PDSTRIP wrote 'SURFRIDING. Linearization inappropriate' in p.txt, for the waves of 1 rad/s at 0°"
        in ship.remarks
    )
    assert ship.responses.programs == ("PDSTRIP",)


@pytest.mark.parametrize("step", [30, 22.5, 18])
@pytest.mark.parametrize("is_wide", [False, True])
def test_headings_in_radians_with_two_decimals(step, is_wide, tmp_path):
    printed = [f"{angle:.2f}" for angle in np.radians(np.arange(0, 361, step))]
    text = table([1] * len(printed), unit="MPa/m", headings=printed).replace("heading [deg]", "heading [rad]")
    if is_wide:
        text = "condition,frequency [rad/s]" + "".join(f",{one} rad [MPa/m]" for one in printed)
        text += "\nfull,1" + ",1" * len(printed)
    assert np.degrees(Ship(tmp_path).write(s=text).read(ONE_FILE).block.headings) == pytest.approx(
        np.arange(0, 360, step)
    )


def test_headings_that_a_program_renamed(tmp_path):
    text = "condition,frequency [rad/s],0,180,0.1,180.1\nfull,1,5,5,0.4,0.4\n"
    ship = Ship(tmp_path).write(s=text).read(ONE_FILE.replace("detail: A", "detail: A, unit: MPa/m"))
    assert ship.remarks == "headings: s.txt has the headings 0° and 0.1°, and 1 more such pairs."


def complex_table(real):
    rows = [f"full,180,{0.1 + at / 50:.2f},{value},1" for at, value in enumerate(real)]
    return "\n".join(["condition,heading [deg],frequency [rad/s],real [MPa/m],imag [MPa/m]", *rows])


@pytest.mark.parametrize(
    ("real", "said"),
    [
        ([1, 2, -999, 3], "line 4: real: -999 stands apart from the other values, like a code for a missing value"),
        ([1, 2, 1e30, 3], "1e+30 stands apart"),
        ([*range(20000, 20030), *[-9999] * 6], "-9999 stands apart from the other values (6 times)"),
    ],
)
def test_codes_for_missing_values(real, said, tmp_path):
    assert said in message(Ship(tmp_path).write(s=complex_table(real)).read, ONE_FILE)


def test_a_true_999_is_read(tmp_path):
    ship = Ship(tmp_path).write(s=complex_table([800, 999, 700])).read(ONE_FILE)
    assert ship.block.values.real.max() == pytest.approx(999e6)


def test_two_surfaces_are_named_by_their_column(tmp_path):
    header, *rows = complex_table([1, 2]).splitlines()
    text = "\n".join([f"{header},surface,remark", *(f"{row},{side},ok" for side in ("top", "bottom") for row in rows)])
    said = message(Ship(tmp_path).write(s=text).read, ONE_FILE)
    assert said.count("differs in 'surface', which is not read") == 1
    assert "Keep one" not in said


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Hs [m],Tp [s],count\n1.5,9,5\n1.5,99,1\n", "line 3: Tp: no sea has a period of 99 s"),
        ("Hs [m] / Tz [s],8,99\n1.5,5,1\n", "no sea has a period of 99 s"),
        ("Hs [m] / Tz [s],8,20\n1.5,5,1\n99,0,1\n", "no sea has a wave height of 99 m"),
    ],
)
def test_codes_for_missing_values_in_a_scatter_diagram(text, said, tmp_path):
    (tmp_path / "s.csv").write_text(text, encoding="utf-8")
    assert said in message(scatter, tmp_path, "file: s.csv")
