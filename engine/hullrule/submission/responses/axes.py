"""The headings and wave frequencies of a transfer function, from the columns that hold them."""

import re

import numpy as np

from hullrule.numerics.arrays import Floats
from hullrule.problems import Fault, refuse
from hullrule.submission.tables import Table
from hullrule.units import parse_unit

HIGHEST_FREQUENCY = 100.0
HEADING_NAMES = ("heading", "wave_heading")
_FREQUENCY_NAMES = ("frequency", "wave_frequency", "freq", "omega", "ω")
_PERIOD_NAMES = ("period", "wave_period")
_ENCOUNTER_NAMES = ("encounter_frequency", "encounter_period", "omega_e", "ω_e", "ωe")
WAVE_NAMES = (*_FREQUENCY_NAMES, *_PERIOD_NAMES, *_ENCOUNTER_NAMES)

_ENCOUNTER_TITLE = re.compile(r"encounter[ _](freq|period)|frequency of encounter", re.IGNORECASE)
_WAVE_FREQUENCY_FIX = "Export the response against wave frequency: in following seas one encounter frequency is three"
_AS_RADIANS = "Check the unit: are these degrees, labelled as radians?"
_PERIOD_SLACK = 0.02
_RADIAN_ROUNDING = 0.03
"""In degrees: the error of an angle in radians with three decimals."""
_USUAL_STEPS = (1.25, 1.0)
"""In degrees. The usual steps between headings, such as 11.25°, 15° and 18°, are multiples of one of these."""


def one_of(table: Table, names: tuple[str, ...]) -> str | None:
    present = [name for name in names if table.has(name)]
    if len(present) > 1:
        raise refuse(table.header_at, present[1], f"this says the same as {present[0]!r}", "Keep one of the two")
    return present[0] if present else None


def read_headings(table: Table) -> Floats:
    """In degrees."""
    name = one_of(table, HEADING_NAMES) or "heading"
    degrees = np.degrees(table.filled_numbers(name, parse_unit("deg")))
    if (unit := table.unit(name)) and unit.factor == 1:
        degrees = without_rounding(degrees)
    fault = Fault("the heading is more than a full turn", _AS_RADIANS)
    table.refuse_rows(np.abs(degrees) > 360 + _RADIAN_ROUNDING, name, lambda row: fault)
    return np.asarray(degrees.round(4))


def without_rounding(degrees: Floats) -> Floats:
    """Restore headings that were printed in radians: 3.14 rad means 180°, and must mirror on to itself."""
    hundredths = 100 * np.radians(degrees)
    if np.allclose(hundredths, hundredths.round(), rtol=0, atol=1e-4):
        for step in _USUAL_STEPS:
            if (np.abs(degrees - (whole := np.round(degrees / step) * step)) <= 10 * _RADIAN_ROUNDING).all():
                return np.asarray(whole)
    whole = np.round(2 * degrees) / 2
    return np.where(np.abs(degrees - whole) <= _RADIAN_ROUNDING, whole, degrees)


def refuse_radians_as_degrees(headings: Floats) -> None:
    if len(headings) > 1 and np.abs(headings).max() <= 6.3:
        raise Fault("all headings lie within 6.3°", "Check the unit: are these radians, labelled as degrees?")


def frequency_column(table: Table) -> str:
    name = one_of(table, _FREQUENCY_NAMES) or one_of(table, _PERIOD_NAMES)
    encounter = next((one for one in _ENCOUNTER_NAMES if table.has(one)), None)
    if name is None and encounter:
        raise refuse(
            table.header_at, encounter, "the response is given against encounter frequency", _WAVE_FREQUENCY_FIX
        )
    if name and not encounter and not name.startswith("wave") and any(map(_ENCOUNTER_TITLE.search, table.titles)):
        fix = "If this column holds wave frequencies, name it 'wave_frequency' or 'wave_period'; if not, export those"
        raise refuse(table.header_at, name, "the lines above the header speak of encounter frequency", fix)
    table.require(name or "frequency")
    return name or "frequency"


def read_frequencies(table: Table) -> Floats:
    """In rad/s, from a column of frequencies or of periods. Where there are both, they must agree."""
    name = frequency_column(table)
    if name in _PERIOD_NAMES:
        return _from_periods(table, name).round(9)
    unit = table.unit(name)
    if unit and unit.dimension == parse_unit("1/s").dimension:
        raise refuse(table.header_at, name, f"{unit.text!r} may be radians or cycles a second", "Write 'rad/s' or 'Hz'")
    if unit and name in ("omega", "ω") and "hz" in unit.text.lower():
        raise refuse(table.header_at, name, "omega is in rad/s, not in Hz", "Correct the unit, or name it 'frequency'")
    frequencies = table.filled_numbers(name, parse_unit("rad/s"))
    beyond = (frequencies < 0) | (frequencies > HIGHEST_FREQUENCY)
    table.refuse_rows(beyond, name, lambda row: Fault(f"it must be from 0 to {HIGHEST_FREQUENCY:g} rad/s"))
    if period := one_of(table, _PERIOD_NAMES):
        fault = Fault("the period and the frequency disagree", "Check whether the frequencies are in Hz or in rad/s")
        differ = np.abs(frequencies / _from_periods(table, period) - 1) > _PERIOD_SLACK
        table.refuse_rows(differ, period, lambda row: fault)
    return frequencies.round(9)


def _from_periods(table: Table, name: str) -> Floats:
    periods, shortest = table.filled_numbers(name, parse_unit("s")), 2 * np.pi / HIGHEST_FREQUENCY
    table.refuse_rows(periods < shortest, name, lambda row: Fault(f"a wave period must be at least {shortest:.2g} s"))
    return 2 * np.pi / periods
