import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hullrule.render.numbers import format_against, format_number, format_unit, format_utilisation, typographic


@pytest.mark.parametrize(
    ("value", "text"),
    [(46.4132, "46.41"), (25.0, "25"), (12345.6, "12346"), (100.0, "100"), (6.3e11, "6.3e11"), (-2.5e-7, "-2.5e-7"),
     (9.99996, "10"), (-0.0, "0"), (math.inf, "inf"), (math.nan, "")],
)  # fmt: skip
def test_a_number_has_four_figures(value, text):
    assert format_number(value) == text


def test_a_life_just_short_does_not_print_as_the_limit():
    assert format_against(24.9997, 25) == ("24.9997", "25")
    assert format_against(25 * (1 - 1e-11), 25) == ("25", "25")


@given(st.floats(1e-12, 1e12), st.floats(-8.5, 0), st.sampled_from([-1, 1]))
def test_printed_numbers_compare_as_the_true_ones(limit, power, sign):
    value = limit * (1 + sign * 0.99 * 10**power)
    shown, shown_limit = map(float, format_against(value, limit))
    assert (shown - shown_limit) * sign > 0
    assert (float(format_utilisation(value / limit)) - 1) * sign > 0


def test_print_forms():
    assert typographic("-6.3e-11") == "−6.3×10⁻¹¹"
    assert [format_unit(unit) for unit in ("m/s^2", "MPa*m^0.5", "MPa/(kN*m)", "-")] == [
        "m/s²",
        "MPa√m",
        "MPa/(kN·m)",
        "",
    ]


def test_an_exact_tie_rounds_away_from_zero_as_javascript_rounds_it():
    """ECMAScript's toFixed takes the larger of two equally near numbers. 1.005 is stored a little below its tie."""
    shown = [format_number(100.25), format_number(-100.25), format_number(2.5e6, 1), format_number(1.005, 3)]
    assert (shown, format_utilisation(0.125)) == (["100.3", "-100.3", "3e6", "1"], "0.13")
