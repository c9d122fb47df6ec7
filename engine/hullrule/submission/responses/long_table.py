"""Transfer functions as a table with one row for each heading and frequency."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from hullrule.calculators.arrays import Floats
from hullrule.problems import Fault, Problems, refuse
from hullrule.rules.scopes import Index
from hullrule.submission.context import Context
from hullrule.submission.responses.samples import Samples, Sheet
from hullrule.submission.tables import Table
from hullrule.units import Unit, parse_unit

COLUMNS = ("condition", "heading", "frequency", "amplitude", "phase", "real", "imag")
HIGHEST_FREQUENCY = 100.0
_MOST_POINTS = 400_000_000


def read_long_table(
    table: Table, labels: Mapping[str, NDArray[Any]], expected: Unit | None, context: Context
) -> Samples:
    """`labels` holds the columns that tell channels apart. Without `expected`, the header's unit is taken as it is."""
    table.require("heading", "frequency")
    if not len(table):
        raise refuse(table.header_at, "", "the table has no rows", "Add the transfer functions")
    problems = Problems()
    with problems.gather():
        context.account_for_columns(table, [*COLUMNS, *labels])
    with problems.gather():
        headings = _headings(table)
    with problems.gather():
        frequencies = table.filled_numbers("frequency", parse_unit("rad/s"))
        beyond = (frequencies < 0) | (frequencies > HIGHEST_FREQUENCY)
        table.refuse_rows(beyond, "frequency", lambda row: Fault(f"it must be from 0 to {HIGHEST_FREQUENCY:g} rad/s"))
    with problems.gather():
        values, unit = _values(table, expected)
    with problems.gather():
        conditions = context.subject_rows(table, "condition") if table.has("condition") else None
    problems.raise_any()
    used = labels["detail"] >= 0 if "detail" in labels else np.ones(len(table), dtype=bool)
    groups = (
        {None: used}
        if conditions is None
        else {int(c): used & (conditions == c) for c in _distinct(conditions)[0] if c >= 0}
    )
    sheets = [
        _sheet(table, np.flatnonzero(rows), labels, condition, (headings, frequencies, values))
        for condition, rows in groups.items()
        if rows.any()
    ]
    return Samples(table.header_at, unit.dimension, sheets)


def _headings(table: Table) -> Floats:
    degrees = np.degrees(table.filled_numbers("heading", parse_unit("deg")))
    fault = Fault("the heading is more than a full turn", "Check the unit: are these degrees, labelled as radians?")
    table.refuse_rows(np.abs(degrees) > 360.01, "heading", lambda row: fault)
    return np.asarray(degrees)


def _values(table: Table, expected: Unit | None) -> tuple[NDArray[Any], Unit]:
    cartesian = table.has("real") or table.has("imag")
    if cartesian and (table.has("amplitude") or table.has("phase")):
        raise refuse(
            table.header_at, "", "the response is given twice", "Keep 'amplitude' and 'phase', or 'real' and 'imag'"
        )
    first = "real" if cartesian else "amplitude"
    unit = expected or table.unit(first)
    if unit is None:
        raise refuse(table.header_at, first, "the unit is missing", f"Name the column like '{first} [kN*m/m]'")
    values = table.filled_numbers(first, unit)
    if cartesian:
        return values + 1j * table.filled_numbers("imag", unit), unit
    table.refuse_rows(values < 0, first, lambda row: Fault("an amplitude cannot be negative", "Give signs as phases"))
    if not table.has("phase"):
        return values, unit
    phases = table.filled_numbers("phase", parse_unit("deg"))
    fault = Fault("the phase is over ten turns", "Check the unit: are these degrees, labelled as radians?")
    table.refuse_rows(np.abs(phases) > 20 * np.pi, "phase", lambda row: fault)
    return values * np.exp(1j * phases), unit


def _distinct(values: NDArray[Any]) -> tuple[NDArray[Any], Index]:
    """As numpy's `unique` with its inverse, by hashing: these columns are long, and hold few different values."""
    kinds = np.sort(pl.Series(values).unique().to_numpy())
    return kinds, np.searchsorted(kinds, values)


def _sheet(
    table: Table,
    rows: Index,
    labels: Mapping[str, NDArray[Any]],
    condition: int | None,
    columns: tuple[Floats, Floats, NDArray[Any]],
) -> Sheet:
    headings, heading = _distinct(columns[0][rows].round(4))
    frequencies, frequency = _distinct(columns[1][rows].round(9))
    channel = np.zeros(len(rows), dtype=np.intp)
    for label in labels.values():
        kinds, codes = _distinct(label[rows])
        channel = _distinct(channel * len(kinds) + codes)[1]
    shape = (int(channel.max()) + 1, len(headings), len(frequencies))
    if shape[0] * shape[1] * shape[2] > min(_MOST_POINTS, max(50 * len(rows), 1_000_000)):
        raise refuse(
            table.header_at, "", "the rows share no grid of headings and frequencies", "Use one grid in each condition"
        )
    places = (channel * shape[1] + heading) * shape[2] + frequency
    values = np.full(shape, np.nan, dtype=columns[2].dtype)
    values.reshape(-1)[places] = columns[2][rows]
    if np.count_nonzero(~np.isnan(values)) < len(rows):
        keys = np.full(len(table), -1)
        keys[rows] = places
        table.refuse_repeats(keys, "frequency", ", ".join([*labels, "condition", "heading and frequency"]))
    example = np.zeros(shape[0], dtype=np.intp)
    example[channel] = rows
    return Sheet({name: label[example] for name, label in labels.items()}, condition, headings, frequencies, values)
