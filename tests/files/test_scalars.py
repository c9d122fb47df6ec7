"""Numbers, units, dates and yes or no, as they are typed."""

import math
from datetime import date

import pytest

from hullrule.files.scalars import parse_choice, parse_date, parse_flag
from hullrule.problems import Fault
from hullrule.units import parse_number, parse_quantity, parse_unit
from submission.forms import message, tree

KSI = 1000 * 0.45359237 * 9.80665 / 0.0254**2


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *{"22,5": 22.5, "0,125": 0.125, "1234,567": 1234.567, "1.250": 1.25, "−3": -3, "＋２２．５": 22.5}.items(),
        *{"1,234.5": 1234.5, "1.234,5": 1234.5, "1 234,5": 1234.5, "1\u202f000": 1000, "1'000.5": 1000.5}.items(),
        *{"1,000,000": 1e6, "1.000.000": 1e6, "12,34,567": 1234567, "-1,234.5": -1234.5}.items(),
        *{"1,65E-11": 1.65e-11, "1.5D+03": 1500, "1.52×10^12": 1.52e12, "1.65 x 10⁻¹¹": 1.65e-11}.items(),
    ],
)
def test_numbers(text, value):
    assert parse_number(text) == value
    assert parse_quantity(f"{text} m", parse_unit("m")) == value


@pytest.mark.parametrize(
    "text",
    [
        "10³",
        "1½",
        "①",
        "2₂",
        "1_000",
        "0x10",
        "nan",
        "inf",
        "1e999",
        "1.2.3",
        "1,23,4",
        "1 2",
        "5-",
        "(5)",
        "1/2",
        "<5",
        "",
    ],
)
def test_what_is_not_a_number(text):
    with pytest.raises(Fault):
        parse_number(text)
    with pytest.raises(Fault):
        parse_quantity(f"{text} mm", parse_unit("mm"))


@pytest.mark.parametrize(
    ("text", "like", "value"),
    [
        *[
            (f"2 {unit}", "Pa", 2e6)
            for unit in ("N/mm2", "N/mm²", "N/mm^2", "N mm-2", "Mpa", "ＭＰａ", "㎫", "N/㎟", "[MPa]")
        ],
        ("2 kgf/mm2", "Pa", 2 * 9.80665e6),
        ("2ksi", "Pa", 2 * KSI),
        *[(f"2 {unit}", "MPa*m^0.5", 2e6) for unit in ("MPa√m", "MPa·m^1/2", "MPa sqrt(m)", "MPa m½")],
        *[(f"2 {unit}", "MPa*m^0.5", 2e6 * 1e-3**0.5) for unit in ("N/mm^1.5", "N/mm^3/2", "N·mm^-1.5")],
        *[(f"2 {unit}", "MPa*m^0.5", 2e6 * 1e-3**0.5) for unit in ("N mm^-3/2", "N·mm^−3/2", "N*mm**-3/2")],
        *[(f"2 {unit}", "N*m", 2e3) for unit in ("kNm", "kN·m", "kN.m", "kN-m", "KNM")],
        *[(f"2 {unit}", "N*m", 2 * 9806.65) for unit in ("t·m", "t-m", "tf*m")],
        *[(f"1.025 {unit}", "kg/m3", 1025) for unit in ("t/m3", "t/m³")],
        *[(f"18 {unit}", "m/s", 9.26) for unit in ("kt", "knots", "kn", "Kts.", "节")],
        *[(f"2{unit}", "s", 2 * 365.25 * 86400) for unit in (" yrs", " Years", "年", "년")],
        *[(f"90{unit}", "rad", math.pi / 2) for unit in ("°", "º", " deg.", "도")],
        ("85 %", "", 0.85),
        ("８５％", "", 0.85),
        ("２２\u3000ｍｍ", "m", 0.022),
        ("0.5 Hz", "rad/s", math.pi),
    ],
)
def test_units_as_typed(text, like, value):
    assert parse_quantity(text, parse_unit(like)) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "like", "said"),
    [
        ("1,000 mm", "m", "ambiguous.*Write 1000 or 1.000"),
        ("20 mPa", "Pa", "millipascal.*'MPa'"),
        ("5 ton", "kg", "long or short.*'t'"),
        ("5 Tons", "kg", "long or short"),
        ("15 Kn", "m/s", "knots or kilonewtons"),
        ("15 kN", "m/s", "a force, but a speed"),
        ("24 kg/mm2", "Pa", "a stress is needed"),
        ("22", "mm", "unit is missing"),
        ("1 MPa/kN*m", "MPa", "brackets"),
        ("9**9**9 m", "m", "cannot be read"),
        ("20-25 mm", "m", "cannot be read"),
    ],
)
def test_quantities_that_are_refused(text, like, said):
    with pytest.raises(Fault, match=said):
        parse_quantity(text, parse_unit(like))


@pytest.mark.parametrize(
    "text",
    [
        *("2024-03-25", "2024/3/25", "2024. 3. 25.", "20240325", "2024-03-25 00:00:00", "2024-03-25T09:30:00+09:00"),
        *("25.03.2024", "25/3/2024", "3/25/2024", "25 March 2024", "25th Mar 2024", "25-MAR-2024", "March 25, 2024"),
        *("2024년 3월 25일", "2024年3月25日", "２０２４－０３－２５"),
    ],
)
def test_dates(text):
    assert parse_date(text) == date(2024, 3, 25)


def test_a_date_that_reads_two_ways_is_refused():
    assert parse_date("04/04/2024") == date(2024, 4, 4)
    assert parse_date("2024/03/04") == date(2024, 3, 4)
    for text in ("03/04/2024", "03.04.2024"):
        with pytest.raises(Fault, match=r"ambiguous.*2024-03-04 or 2024-04-03"):
            parse_date(text)


@pytest.mark.parametrize(
    "text", ["25/03/24", "1-Mar-24", "45376", "2024-02-30", "March 2024", "2024-25-03", "2024-W13-1"]
)
def test_what_is_not_a_date(text):
    with pytest.raises(Fault, match="not a date"):
        parse_date(text)


def test_yes_and_no():
    assert all(parse_flag(text) for text in ("Yes", " Y ", "TRUE", "1", "WAHR", "ja", "oui", "예", "是", "ＹＥＳ"))
    assert not any(parse_flag(text) for text in ("NO", "n", "False", "0", "FALSCH", "nein", "아니요", "否"))
    for text in ("x", "o", "-", "maybe", "2"):
        with pytest.raises(Fault, match="neither"):
            parse_flag(text)


def test_a_choice_in_another_case_must_fit_only_one():
    assert parse_choice("Coated ballast-tank", ["air", "coated_ballast_tank"]) == "coated_ballast_tank"
    assert parse_choice("f2", ["F2", "f2"]) == "f2"
    with pytest.raises(Fault):
        parse_choice("Ab", ["AB", "ab"])


def test_yaml_keeps_text_as_typed():
    assert tree("[007, 1E3, NO, 3.10]").plain() == ["007", "1E3", "NO", "3.10"]


def test_a_decimal_comma_within_yaml_braces_is_refused():
    assert "line 2: '5 mm' stands alone" in message(tree, "a: 1\nb: {thickness: 22,5 mm}")
