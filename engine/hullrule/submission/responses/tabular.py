"""Transfer functions as a table: long, with a row for each point, or wide, with a column for each heading or detail."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from hullrule.problems import Fault, Problems, located, refuse
from hullrule.submission.context import Context
from hullrule.submission.responses import axes, wide
from hullrule.submission.responses.grid import Grids, Points
from hullrule.submission.responses.samples import Samples
from hullrule.submission.responses.values import PARTS, read_values
from hullrule.submission.tables import Table
from hullrule.units import Unit

Labeller = Callable[[Table], Mapping[str, NDArray[Any]]]
"""Reads the columns that tell a table's channels apart."""

_KEYS = ("condition", *axes.HEADING_NAMES, *axes.WAVE_NAMES)
COLUMNS = ("detail", *_KEYS, *PARTS)


@dataclass(frozen=True)
class TableReader:
    labeller: Labeller
    expected: Unit | None
    """None for a load, whose unit is taken as it is."""
    stated_unit: str | None
    """From the submission, for values whose header has none."""
    context: Context

    def read(self, batches: Iterable[Table]) -> Samples:
        grids, parts = None, list(PARTS)
        for table in batches:
            parts = _parts_given(table) if grids is None else parts
            points, unit = self._points(table, parts, is_first=grids is None)
            if grids is None:
                name = axes.frequency_column(table)
                grids = Grids(table.header_at, name, table.cell_prefix(name), _telling_apart(table, [*points.labels]))
                samples = Samples(table.header_at, unit.dimension)
            grids.add(points)
            self.context.notes += table.notes
        # The last batch keeps the whole table alive.
        del table, points
        assert grids is not None
        sheets = grids.sheets()
        with located(samples.where, "heading"):
            for sheet in sheets:
                axes.refuse_radians_as_degrees(sheet.headings)
        return replace(samples, sheets=sheets)

    def _points(self, table: Table, parts: list[str], *, is_first: bool) -> tuple[Points, Unit]:
        is_long = any(map(table.has, PARTS))
        has_headings = is_long or axes.one_of(table, axes.HEADING_NAMES) is not None
        axes.frequency_column(table)
        if not len(table):
            raise refuse(table.header_at, "", "the table has no rows", "Add the transfer functions")
        problems = Problems()
        labels: Mapping[str, NDArray[Any]] | None = None
        with problems.gather():
            labels = self.labeller(table)
        with problems.gather():
            conditions = self.context.subject_rows(table, "condition") if table.has("condition") else None
        with problems.gather():
            headings = axes.read_headings(table) if has_headings else np.zeros(len(table))
        with problems.gather():
            frequencies = axes.read_frequencies(table)
        if is_long:
            with problems.gather():
                if is_first and labels is not None:
                    self.context.account_for_columns(table, [*_KEYS, *PARTS, *labels])
            with problems.gather():
                if set(_parts_given(table)) - set(parts):
                    fault = Fault("the first rows have no phase", "Give a phase for all, or for none")
                    table.refuse_rows(table.texts("phase") != "", "phase", lambda row: fault)
                values, unit = self._values(table, [{part: part for part in parts}], False)
        problems.raise_any()
        assert labels is not None
        points = Points(labels, conditions, headings, frequencies, np.zeros(0), table.lines)
        return (replace(points, values=values), unit) if is_long else self._from_wide(table, points, has_headings)

    def _from_wide(self, table: Table, rows: Points, has_headings: bool) -> tuple[Points, Unit]:
        others = table.others([*_KEYS, *rows.labels])
        groups: Mapping[Any, wide.Columns] = {}
        if not has_headings:
            table, groups = wide.by_heading(table, others)
        elif self.expected is not None and not rows.labels:
            table, groups = wide.by_detail(table, others, self.context)
        if not groups:
            table.require("amplitude")
        values, unit = self._values(table, list(groups.values()), True)
        subjects = np.repeat(list(groups), len(table))

        def tiled(column: NDArray[Any]) -> NDArray[Any]:
            return np.tile(column, len(groups))

        return Points(
            {"detail": subjects} if has_headings else {name: tiled(label) for name, label in rows.labels.items()},
            None if rows.conditions is None else tiled(rows.conditions),
            tiled(rows.headings) if has_headings else subjects,
            tiled(rows.frequencies),
            values,
            tiled(rows.lines),
        ), unit

    def _values(self, table: Table, groups: list[wide.Columns], is_wide: bool) -> tuple[NDArray[Any], Unit]:
        if self.stated_unit:
            names = (name for columns in groups for part, name in columns.items() if part != "phase")
            table = table.with_units(dict.fromkeys(names, self.stated_unit))
        problems, parts, unit = Problems(), [], self.expected
        for columns in groups:
            with problems.gather():
                if set(columns) != set(groups[0]):
                    cause = f"this has other parts than {next(iter(groups[0].values()))!r}"
                    raise refuse(
                        table.header_at, next(iter(columns.values())), cause, "Give a phase for all, or for none"
                    )
                values, unit = read_values(table, columns, unit, may_be_empty=is_wide)
                parts.append(values)
            if len(problems.found) >= 20:
                break
        problems.raise_any()
        assert unit is not None
        return parts[0] if len(parts) == 1 else np.concatenate(parts), unit


def _telling_apart(table: Table, labels: list[str]) -> list[str]:
    """Return the unread columns, such as `surface` or `speed`, by which rows for the same point differ."""
    is_long = any(map(table.has, PARTS))
    unread = [at for at in table.others([*_KEYS, *PARTS, *labels]) if is_long or not table.holds_numbers(at)]
    keys = [at for name in (*_KEYS, *labels) if (at := table.position(name)) is not None]

    def different_rows(columns: list[int]) -> int:
        return pl.DataFrame({str(at): table.columns[at] for at in columns}).n_unique()

    if not unread or (points := different_rows(keys)) == len(table):
        return []
    return [table.headings[at].name for at in unread[:20] if different_rows([*keys, at]) > points]


def _parts_given(table: Table) -> list[str]:
    """A starter has a column for the phase, which may be left empty."""
    at = table.position("phase")
    unphased = at is not None and table.columns[at].null_count() == len(table)
    return [part for part in PARTS if table.has(part) and not (unphased and part == "phase")]
