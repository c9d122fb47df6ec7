"""A scatter diagram's table, as a matrix either way round or with one sea state a row, to heights, periods and counts."""

import re
from dataclasses import dataclass, replace

import numpy as np
import polars as pl
from numpy.typing import NDArray

from hullrule.numerics.arrays import Floats
from hullrule.numerics.waves import PERIOD_OVER_TZ
from hullrule.problems import Fault, Problems, located, quoted, refuse
from hullrule.submission.tables import Heading, Table
from hullrule.submission.tables.totals import is_total
from hullrule.units import Unit, parse_unit, require_unit, split_quantity
from hullrule.units.numbers import plain_characters

_HEIGHTS = ("hs", "hm0", "hsig", "h1/3")
_PERIODS = {"tz": "tz", "t02": "tz", "tm02": "tz", "t2": "tz", "tp": "tp", "t01": "t01", "t1": "t01"}
_PERIODS |= {"t0m1": "t0m1", "tm-10": "t0m1", "te": "t0m1"}
# Tm01 is printed for both mean periods, which differ by a tenth.
_VAGUE = {"tm01": ("t01", "t0m1"), "tm": ("t01", "t0m1"), "t": tuple(PERIOD_OVER_TZ), "period": tuple(PERIOD_OVER_TZ)}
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
_AXIS = re.compile(
    rf"(?<!\w)({'|'.join(sorted([*_HEIGHTS, *_PERIODS, *_VAGUE], key=len, reverse=True))})(?!\w)"
    r"\s*(?:\[([^\]]*)\]|\(([^)]*)\))?",
    re.IGNORECASE,
)
_CLASS = re.compile(r"([\d.,]+) ?(?:-|~|to) ?([\d.,]+.*)")
_TOO_STEEP = 0.4
"""Hs / Tz² in m/s², at a steepness of one in four: far beyond breaking."""
_HIGHEST_SEA = 35.0
_LONGEST_PERIOD = 50.0
"""Like the height, about twice what is measured at sea, and below the 99 that marks a missing record."""
_CORNER_FIX = "Write 'Hs [m] / Tz [s]' in the first cell, what runs down first; or give the columns Hs, Tz and count"


@dataclass(frozen=True)
class _Axis:
    name: str
    unit: str | None

    @property
    def is_height(self) -> bool:
        return self.name in _HEIGHTS

    @property
    def largest(self) -> float:
        return _HIGHEST_SEA if self.is_height else _LONGEST_PERIOD

    def unreal(self, value: float) -> Fault:
        what = f"a wave height of {value:g} m" if self.is_height else f"a period of {value:g} s"
        return Fault(f"no sea has {what}, so this may be a code for a missing value", "Leave those records out")

    def parsed_unit(self, height_unit: str | None) -> Unit | None:
        stated = height_unit if self.is_height else height_unit and "s"
        if self.unit and stated and parse_unit(self.unit).factor != parse_unit(stated).factor:
            raise Fault(f"the table gives {quoted(self.unit)}, and the submission {quoted(stated)}", "Keep one")
        return parse_unit(text) if (text := self.unit or stated) else None

    def value(self, text: str, height_unit: str | None) -> float:
        """A class such as 1-2 stands for its middle."""
        ends = match.groups() if (match := _CLASS.fullmatch(plain_characters(text))) else (text,)
        numbers, units = zip(*map(split_quantity, ends), strict=True)
        unit = units[-1] if units[-1].text else self.parsed_unit(height_unit)
        if unit is None:
            raise Fault(
                "the units are missing", "Write 'Hs [m]' and the period's '[s]', or add 'unit: m' beside 'file'"
            )
        require_unit(unit, parse_unit("m" if self.is_height else "s"))
        if not 0 < (value := float(np.mean(numbers)) * unit.factor) <= 100:
            what = "wave height" if self.is_height else "period"
            raise Fault(f"a {what} must be above zero, and at most 100 {'m' if self.is_height else 's'}", "Correct it")
        return value


def _axes(text: str) -> list[_Axis]:
    return [_Axis(name.lower(), one or other or None) for name, one, other in _AXIS.findall(plain_characters(text))]


def scatter_cells(table: Table, stated: str | None, height_unit: str | None = None) -> tuple[Floats, Floats, Floats]:
    """Heights, zero-crossing periods and counts, which broadcast together; a matrix comes by height and period.

    `stated` is the submission's type of period, and `height_unit` its unit for a table that has none.
    """
    named = [found[0] for heading in table.headings if len(found := _axes(heading.written)) == 1]
    is_long = len(named) > 1 and any(axis.is_height for axis in named)
    period, heights, periods, counts = _long(table, height_unit) if is_long else _matrix(table, height_unit)
    with located(table.header_at, "period"):
        kind = _period_type(period.name, stated)
    periods = periods / PERIOD_OVER_TZ[kind]
    if kind != "tz":
        table.notes.append(f"The periods in {table.file} are {kind}, divided by {PERIOD_OVER_TZ[kind]:.4f} to give Tz.")
    if not 0 < counts.sum() < np.inf:
        raise refuse(table.header_at, "", "the table holds no sea state", "Fill in the counts")
    if (counts * (heights / periods**2 > _TOO_STEEP)).sum() > counts.sum() / 3:
        cause = "over a third of these seas are steeper than any sea can be"
        raise refuse(table.header_at, "", cause, "Check that heights and periods are not swapped, and their units")
    return heights, periods, counts


def _period_type(name: str, stated: str | None) -> str:
    possible = _VAGUE.get(name) or (_PERIODS[name],)
    if stated is None and len(possible) > 1:
        fix = f"Add 'period' beside 'file', as one of: {', '.join(possible)}"
        raise Fault(f"{name!r} does not settle the type of period", fix)
    if stated not in (None, *possible):
        raise Fault(f"the table's header says {name}, and the submission {stated}", "Correct one of them")
    return stated or possible[0]


def _down(table: Table, name: str, axis: _Axis, height_unit: str | None) -> Floats:
    table.refuse_empty(name)
    if len(table) and axis.unit is None and height_unit is None and not re.search("[a-z]", table.cell(0, name)):
        with located(table.header_at, name):
            axis.value("1", None)
    return table.parsed(name, lambda text: axis.value(text, height_unit), np.nan)


def _refuse_unreal(table: Table, name: str, axis: _Axis, values: Floats, occurs: NDArray[np.bool_]) -> None:
    table.refuse_rows(occurs & (values > axis.largest), name, lambda row: axis.unreal(values[row]))


def _counts(table: Table, name: str) -> Floats:
    counts = table.numbers(name, parse_unit(""))
    table.refuse_rows(counts < 0, name, lambda row: Fault("a count cannot be negative"))
    return counts


def _long(table: Table, height_unit: str | None) -> tuple[_Axis, Floats, Floats, Floats]:
    found = [(heading.name, axes[0]) for heading in table.headings if len(axes := _axes(heading.written)) == 1]
    found.sort(key=lambda column: not column[1].is_height)
    counted = [name for name in _COUNTS if table.has(name)]
    if [axis.is_height for _, axis in found] != [True, False] or len(counted) != 1:
        cause = "one column each of wave heights, periods and counts is needed"
        raise refuse(table.header_at, "", cause, "Name them like 'Hs [m]', 'Tz [s]' and 'count'")
    for at in table.others([found[0][0], found[1][0], counted[0]]):
        table.notes.append(f"The column '{table.headings[at].name}' in {table.file} is not read.")
    table.refuse_empty(counted[0])
    counts = _counts(table, counted[0])
    if len(table) > 1 and is_total(table.cell(len(table) - 1, table.headings[0].name)):
        _refuse_wrong_totals(table, counts[None, :-1], counts[-1:], [(len(table) - 1, counted[0])])
        table, counts = table.sliced(0, len(table) - 1), counts[:-1]
    heights, periods = (_down(table, name, axis, height_unit) for name, axis in found)
    table.refuse_repeats(np.unique(heights + 1j * periods, return_inverse=True)[1], found[0][0], "height and period")
    for (name, axis), values in zip(found, (heights, periods), strict=True):
        _refuse_unreal(table, name, axis, values, counts > 0)
    return found[1][1], heights, periods, counts


def _corner(table: Table) -> tuple[_Axis, _Axis]:
    """What runs down, and what runs across. The line above the header may name what the first cell does not."""
    corner = table.headings[0].written if table.headings else "?"
    axes = _axes(corner)
    if len(axes) == 1 or not corner:
        above = _axes(table.titles[-1]) if table.titles else []
        axes += [axis for axis in above if not axes or axis.is_height != axes[0].is_height]
    if len(axes) != 2 or axes[0].is_height == axes[1].is_height or len(table.headings) < 2:
        raise refuse(
            table.header_at, "", "the first cell must name the wave height and the type of period", _CORNER_FIX
        )
    return axes[0], axes[1]


def _matrix(table: Table, height_unit: str | None) -> tuple[_Axis, Floats, Floats, Floats]:
    down, across = _corner(table)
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
    height = len(table) - (is_total(label) or not label)
    width = len(labels) - (len(labels) > 1 and (is_total(labels[-1]) or not labels[-1]))
    if empty := np.count_nonzero(np.isnan(grid[:height, :width])):
        table.notes.append(f"{empty} empty cells in {table.file} are taken as seas that do not occur.")
    counts = np.nan_to_num(grid[:height, :width])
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
        if any(map(is_total, labels[:width])):
            raise Fault("the totals are not in the last column", "Remove the columns that follow them")
        tops = np.array([across.value(text, height_unit) for text in labels[:width]])
        if len(set(tops)) < len(tops):
            raise Fault("two columns stand for the same class", "Keep one of them")
        for top in tops[counts.any(axis=0) & (tops > across.largest)]:
            raise across.unreal(top)
    return (across, rows[:, None], tops, counts) if down.is_height else (down, tops[:, None], rows, counts.T)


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
