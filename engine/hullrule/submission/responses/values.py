"""A response from its parts: an amplitude with or without a phase, or a real and an imaginary part."""

from collections.abc import Collection, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.numerics.arrays import Floats
from hullrule.problems import Fault, located, refuse
from hullrule.submission.tables import Table
from hullrule.submission.tables.missing_codes import missing_value_code
from hullrule.units import Unit, parse_unit

PARTS = ("amplitude", "phase", "real", "imag")
LARGEST_PHASE = 20 * np.pi
NEGATIVE_AMPLITUDE = Fault("an amplitude cannot be negative", "Give signs as phases")
PHASE_IN_DEGREES = Fault("the phase is over ten turns", "Check the unit: are these degrees, labelled as radians?")


def refuse_unpaired(parts: Collection[str]) -> None:
    if set(parts) not in ({"amplitude"}, {"amplitude", "phase"}, {"real", "imag"}):
        given = " and ".join(map(repr, parts)) or "nothing"
        raise Fault(f"the response is given as {given}", "Give 'amplitude', perhaps with 'phase'; or 'real' and 'imag'")


def joined(first: Floats, second: Floats, *, polar: bool) -> NDArray[np.complex128]:
    """Without the temporary arrays of complex arithmetic, as these may be very large."""
    values = np.empty(first.shape, dtype=complex)
    if polar:
        np.cos(second, out=values.real)
        np.sin(second, out=values.imag)
        values.real *= first
        values.imag *= first
    else:
        values.real, values.imag = first, second
    return values


def _refuse_codes(table: Table, name: str, values: Floats) -> None:
    unit = table.unit(name)
    if code := missing_value_code(values, unit.factor if unit else 1.0):
        rows = np.flatnonzero(code.places)
        table.refuse_rows(np.arange(len(values)) == rows[0], name, lambda row: code.fault)


def read_values(
    table: Table, columns: Mapping[str, str], expected: Unit | None, *, may_be_empty: bool = False
) -> tuple[NDArray[Any], Unit]:
    """`columns` names the column of each part. Without `expected`, the header's unit is taken as it is."""
    with located(table.header_at, next(iter(columns.values()), "amplitude")):
        refuse_unpaired(columns)
    polar = "amplitude" in columns
    first, second = (columns["amplitude"], columns.get("phase")) if polar else (columns["real"], columns["imag"])
    if (unit := expected or table.unit(first)) is None:
        raise refuse(table.header_at, first, "the unit is missing", f"Name the column like '{first} [kN*m/m]'")
    read = table.numbers if may_be_empty else table.filled_numbers
    values = read(first, unit)
    _refuse_codes(table, first, values)
    if polar:
        table.refuse_rows(values < 0, first, lambda row: NEGATIVE_AMPLITUDE)
    if second is None:
        return values, unit
    other = read(second, parse_unit("deg") if polar else unit)
    _refuse_codes(table, second, other)
    if may_be_empty:
        fault = Fault(f"only one of {first!r} and {second!r} is filled in", "Give both, or neither")
        table.refuse_rows(np.isnan(values) != np.isnan(other), second, lambda row: fault)
    if polar:
        table.refuse_rows(np.abs(other) > LARGEST_PHASE, second, lambda row: PHASE_IN_DEGREES)
    return joined(values, other, polar=polar), unit
