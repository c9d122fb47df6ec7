"""A scatter diagram's table, as a matrix either way round or with one sea state a row, to heights, periods and counts."""

import re
from dataclasses import replace

import numpy as np
import polars as pl
from numpy.typing import NDArray

from hullrule.numerics.arrays import Floats
from hullrule.numerics.waves import PERIOD_OVER_TZ
from hullrule.problems import Fault, Problems, located, quoted, refuse
from hullrule.submission.scatter_axes import Axis, axes_named, labels_total, share_in
from hullrule.submission.tables import Heading, Table
from hullrule.submission.tables.missing_codes import code_among_entries
from hullrule.units import parse_unit

_COUNTS = (
    "count",
    "counts",
    "occurrences",
    "occurrence",
    "observations",
    "probability",
    "frequency",
    "weight",
    "n",
    "p",
)
_TOO_STEEP = 0.4
"""Hs / Tz² in m/s², at a steepness of one in four: far beyond breaking."""
_SHARE_ROUNDING, _SHARE_SLACK = 0.05, 0.02
"""Per cent, of a label with one decimal; and a part of the share, for rare seas whose counts round to zero."""
_CORNER_FIX = "Write 'Hs [m] / Tz [s]' in the first cell, what runs down first; or give the columns Hs, Tz and count"


def scatter_cells(table: Table, stated: str | None, height_unit: str | None = None) -> tuple[Floats, Floats, Floats]:
    """Heights, zero-crossing periods and counts, which broadcast together; a matrix comes by height and period.

    `stated` is the submission's type of period, and `height_unit` its unit for a table that has none.
    """
    is_long, problems = _is_long(table), Problems()
    axes = [axis for _, axis in _axis_columns(table)] if is_long else _corner(table)
    with problems.gather(), located(table.header_at, "period"):
        kind = next(axis for axis in axes if not axis.is_height).period_type(stated)
    with problems.gather():
        heights, periods, counts = _long(table, height_unit) if is_long else _matrix(table, height_unit)
    problems.raise_any()
    periods = periods / PERIOD_OVER_TZ[kind]
    if kind != "tz":
        table.notes.append(f"The periods in {table.file} are {kind}, divided by {PERIOD_OVER_TZ[kind]:.4f} to give Tz.")
    if not 0 < counts.sum() < np.inf:
        raise refuse(table.header_at, "", "the table holds no sea state", "Fill in the counts")
    if (counts * (heights / periods**2 > _TOO_STEEP)).sum() > counts.sum() / 3:
        cause = "over a third of these seas are steeper than any sea can be"
        raise refuse(table.header_at, "", cause, "Check that heights and periods are not swapped, and their units")
    return heights, periods, counts


def columns_read(table: Table) -> list[str]:
    """Return the columns of a long table that `scatter_cells` reads. A matrix is read whole, and gives none."""
    return [*(name for name, _ in _axis_columns(table)), *_COUNTS] if _is_long(table) else []


def _named_columns(table: Table) -> list[tuple[str, Axis]]:
    return [(heading.name, axes[0]) for heading in table.headings if len(axes := axes_named(heading.written)) == 1]


def _is_long(table: Table) -> bool:
    named = _named_columns(table)
    return len(named) > 1 and any(axis.is_height for _, axis in named)


def _axis_columns(table: Table) -> list[tuple[str, Axis]]:
    """Return a long table's column of heights, and then that of periods."""
    named = sorted(_named_columns(table), key=lambda column: not column[1].is_height)
    if [axis.is_height for _, axis in named] != [True, False] or sum(map(table.has, _COUNTS)) != 1:
        cause = "one column each of wave heights, periods and counts is needed"
        raise refuse(table.header_at, "", cause, "Name them like 'Hs [m]', 'Tz [s]' and 'count'")
    return named


def _down(table: Table, name: str, axis: Axis, height_unit: str | None) -> Floats:
    table.refuse_empty(name)
    if len(table) and not re.search("[a-z]", table.cell(0, name)):
        with located(table.header_at, name):
            axis.parsed_unit(height_unit)
    return table.parsed(name, lambda text: axis.value(text, height_unit), np.nan)


def _refuse_unreal(table: Table, name: str, axis: Axis, values: Floats, occurs: NDArray[np.bool_]) -> None:
    table.refuse_rows(occurs & (values > axis.largest), name, lambda row: axis.unreal(values[row]))


def _counts(table: Table, name: str) -> Floats:
    counts = table.numbers(name, parse_unit(""))
    table.refuse_rows(counts < 0, name, lambda row: Fault("a count cannot be negative"))
    return counts


def _refuse_misread_counts(table: Table, names: list[str], counts: Floats) -> None:
    """Refuse a code for a missing value, and counts such as 21.400 that show thousands. `counts` is by row and name."""
    if code := code_among_entries(counts):
        row, column = np.argwhere(code.places)[0]
        raise code.fault.at(table.where(row, names[column]), names[column])
    texts = {name: table.texts(name).tolist() for name in names} if table.separator == "\t" else {}
    pointed = [(name, text) for name, column in texts.items() for text in column if "." in text]
    # A program that writes 120 for a whole number does not write 21.400 for 21.4.
    has_whole = any(re.fullmatch(r"[1-9]\d*", text) for column in texts.values() for text in column)
    if has_whole and all(re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+", text) for _, text in pointed):
        for name, text in (cell for cell in pointed if cell[1].endswith("0")):
            cause = f"{quoted(text)} is ambiguous: the point may mark decimals or thousands"
            raise refuse(
                table.where(texts[name].index(text), name), name, cause, "Write the counts without thousands marks"
            )


def _long(table: Table, height_unit: str | None) -> tuple[Floats, Floats, Floats]:
    found, counted = _axis_columns(table), [name for name in _COUNTS if table.has(name)]
    table.refuse_empty(counted[0])
    counts = _counts(table, counted[0])
    if len(table) > 1 and labels_total(table.cell(len(table) - 1, table.headings[0].name)):
        _refuse_wrong_totals(table, counts[None, :-1], counts[-1:], [(len(table) - 1, counted[0])])
        table, counts = table.sliced(0, len(table) - 1), counts[:-1]
    _refuse_misread_counts(table, counted, counts[:, None])
    heights, periods = (_down(table, name, axis, height_unit) for name, axis in found)
    table.refuse_repeats(np.unique(heights + 1j * periods, return_inverse=True)[1], found[0][0], "height and period")
    for (name, axis), values in zip(found, (heights, periods), strict=True):
        _refuse_unreal(table, name, axis, values, counts > 0)
    return heights, periods, counts


def _corner(table: Table) -> tuple[Axis, Axis]:
    """What runs down, and what runs across. The line above the header may name what the first cell does not."""
    corner = table.headings[0].written if table.headings else "?"
    axes = axes_named(corner)
    if len(axes) == 1 and (below := _axis_in_first_row(table)):
        axes.insert(0, below)
    if len(axes) == 1 or not corner:
        above = axes_named(table.titles[-1]) if table.titles else []
        axes += [axis for axis in above if not axes or axis.is_height != axes[0].is_height]
    if len(axes) == 1 and axes_named(corner) and not re.search(r"[/\\](?!3)", corner):
        # A data frame names only what runs down. In `Hs / wind`, what runs across is no period.
        axes.append(Axis("period" if axes[0].is_height else "hs"))
    if len(axes) != 2 or axes[0].is_height == axes[1].is_height or len(table.headings) < 2:
        raise refuse(
            table.header_at, "", "the first cell must name the wave height and the type of period", _CORNER_FIX
        )
    return axes[0], axes[1]


def _axis_in_first_row(table: Table) -> Axis | None:
    """A data frame with names for both of its axes gives the one that runs down a row of its own."""
    cells = [column[0] for column in table.columns] if len(table) else [None]
    axes = axes_named(cells[0]) if isinstance(cells[0], str) and all(cell is None for cell in cells[1:]) else []
    return axes[0] if len(axes) == 1 else None


def _matrix(table: Table, height_unit: str | None) -> tuple[Floats, Floats, Floats]:
    down, across = _corner(table)
    table = table.sliced(1, len(table)) if _axis_in_first_row(table) else table
    labels = [heading.written for heading in table.headings[1:]]
    names = [table.headings[0].written or table.headings[0].name, *(heading.name for heading in table.headings[1:])]
    # Printed diagrams leave a sea that never occurs empty, or mark it with a dash.
    columns = [one.replace(["-", "–", "—"], None) if one.dtype == pl.String else one for one in table.columns]
    table = replace(table, columns=columns, headings=[Heading(name, name) for name in names])
    grid, problems = np.zeros((len(table), len(labels))), Problems()
    for at, name in enumerate(names[1:]):
        with problems.gather():
            grid[:, at] = _counts(table, name)
    problems.raise_any()
    label = table.cell(len(table) - 1, names[0]) if len(table) > 1 else "0"
    height = len(table) - (labels_total(label) or not label)
    width = len(labels) - (len(labels) > 1 and (labels_total(labels[-1]) or not labels[-1]))
    if empty := np.count_nonzero(np.isnan(grid[:height, :width])):
        table.notes.append(f"{empty} empty cells in {table.file} are taken as seas that do not occur.")
    counts = np.nan_to_num(grid[:height, :width])
    _refuse_misread_counts(table.sliced(0, height), names[1 : width + 1], counts)
    if width < len(labels):
        _refuse_wrong_totals(table, counts, grid[:height, -1], [(row, names[-1]) for row in range(height)])
    if height < len(table):
        _refuse_wrong_totals(table, counts.T, grid[-1, :width], [(height, name) for name in names[1 : width + 1]])
    rows = _down(table.sliced(0, height), names[0], down, height_unit)
    table.refuse_repeats(
        np.unique(rows, return_inverse=True)[1], names[0], "wave height" if down.is_height else "period"
    )
    _refuse_unreal(table.sliced(0, height), names[0], down, rows, counts.sum(axis=1) > 0)
    with located(table.header_at, names[0]):
        if any(map(labels_total, labels[:width])):
            raise Fault("the totals are not in the last column", "Remove the columns that follow them")
        tops = np.array([across.value(text, height_unit) for text in labels[:width]])
        if len(set(tops)) < len(tops):
            raise Fault("two columns stand for the same class", "Keep one of them")
        for top in tops[counts.any(axis=0) & (tops > across.largest)]:
            raise across.unreal(top)
        _refuse_wrong_shares(labels[:width], counts.T)
        _refuse_wrong_shares(table.texts(names[0])[:height].tolist(), counts)
    return (rows[:, None], tops, counts) if down.is_height else (tops[:, None], rows, counts.T)


def _refuse_wrong_shares(labels: list[str], counts: Floats) -> None:
    """A label such as `4-6 | 11.0%` states the share of its row of `counts`."""
    if (total := counts.sum()) <= 0:
        return
    rounding = _SHARE_ROUNDING + 100 * _last_place(counts) * np.sqrt(counts.shape[1]) / total
    for label, share in zip(labels, 100 * counts.sum(axis=1) / total, strict=True):
        if abs(share_in(label) - share) > rounding + _SHARE_SLACK * share:
            cause = f"the label {quoted(label)} gives a share, but its counts make {share:.2f} % of the table"
            raise Fault(cause, "Restore the rows or columns that are lost, or remove the shares")


def _refuse_wrong_totals(table: Table, counts: Floats, totals: Floats, cells: list[tuple[int, str]]) -> None:
    """Each total is of a row of `counts`. Totals that differ by more than rounding show a lost or shifted cell."""
    sums, problems = counts.sum(axis=1), Problems()
    # One total alone, such as 1, does not show how it was rounded.
    own_rounding = _last_place(totals[~np.isnan(totals)]) * 0.5001 if len(totals) > 1 else 0.0
    slack = np.maximum(max(_last_place(counts) * np.sqrt(counts.shape[1]), own_rounding), 1e-3 * sums)
    for at in np.flatnonzero(np.abs(sums - totals) > slack).tolist():
        cause = f"this is taken as a total, but the counts sum to {sums[at]:.10g}"
        problems.add(table.where(*cells[at]), cells[at][1], cause, "Correct the counts, or remove the totals")
    problems.raise_any()


def _last_place(numbers: Floats) -> float:
    return next((10.0**-digits for digits in range(7) if np.allclose(numbers.round(digits), numbers, 1e-9, 0)), 0.0)
