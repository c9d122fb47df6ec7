"""Stress per unit load or mode, for transfer functions and time series alike."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from hullrule.expressions.operations import at_least
from hullrule.files import Tree
from hullrule.numerics.arrays import Floats
from hullrule.problems import Fault, Problems, refuse, suggestion
from hullrule.rules.columns import Column
from hullrule.submission.context import Context
from hullrule.submission.parts import Part
from hullrule.submission.tables import Table
from hullrule.units import Dimension, Unit, parse_unit

KEYS = ("detail", "condition", "x")
SAME_PLACE = 0.5
"""m: one of two tables may be rounded to whole metres."""
_MOST_LOADS_TRACED = 24
"""Pressures on hundreds of panels would swamp the record and the worked details."""


@dataclass(frozen=True)
class LoadChannel:
    id: str
    x: float | None
    """The section's position, if the load is given at several."""


class StressFactors:
    _from_section: Mapping[str, Floats] = {}
    """By load and detail, the factors that stand in where none is typed."""

    def __init__(
        self,
        reference: Tree,
        field: str,
        loads: dict[str, Dimension],
        context: Context,
        heads: Mapping[str, float] | None = None,
        kinds: Mapping[str, str] | None = None,
    ) -> None:
        """`loads` gives the dimension of each load itself, not per metre of wave.

        `heads` gives the water's weight in N/m³ for each pressure that is a head of water. Its factors may be per pressure.
        `kinds` tells which loads are bending moments, whose factors a structure can give.
        """
        self._field = field
        self._table = table = context.table(reference, field, KEYS)
        shape = (len(context.ids["detail"]), len(context.ids["condition"]))
        problems = Problems()
        self._factors: dict[str, Floats] = {}
        heads = {load: weight for load, weight in (heads or {}).items() if _is_per_pressure(table, load)}
        loads = loads | dict.fromkeys(heads, parse_unit("kPa").dimension)
        moments = context.girder.sole_loads(kinds or {})
        self._from_section = {load: context.girder.from_section[kind] for load, kind in moments.items()}
        for load, dimension in loads.items():
            with problems.gather():
                is_left_out = load in moments and not table.has(load)
                self._factors[load] = (
                    np.full(len(table), np.nan) if is_left_out else _factor_column(table, load, dimension)
                )
        for position in table.others([*KEYS, *loads]):
            if table.holds_numbers(position):
                name = table.headings[position].name
                problems.add(table.header_at, name, "no load has this id", f"Add the load. {suggestion(name, loads)}")
        with problems.gather():
            details = context.subject_rows(table, "detail")
            conditions = context.subject_rows(table, "condition") if table.has("condition") else None
            keys = (
                details
                if conditions is None
                else np.where((details < 0) | (conditions < 0), -1, details * shape[1] + conditions)
            )
            table.refuse_repeats(keys, "detail", "detail" if conditions is None else "detail and condition")
            self._x = table.numbers("x", parse_unit("m")) if table.has("x") else np.full(len(table), np.nan)
        problems.raise_any()
        context.account_for_columns(table, [*KEYS, *loads])
        self._rows = np.full(shape, -1)
        used = np.flatnonzero(keys >= 0)
        if conditions is None:
            self._rows[details[used]] = used[:, None]
        else:
            self._rows[details[used], conditions[used]] = used
        context.factor_positions += list(np.append(self._x, np.nan)[self._rows].T)
        typed = {load: dimension for load, dimension in loads.items() if table.has(load)}
        self._trace(typed, context, by_condition=conditions is not None)
        for load, kind in moments.items():
            self._account_for_moment(load, kind, context)
        self._own_x = context.layout.coordinate("x", shape[0])
        for load, weight in heads.items():
            self._factors[load] = self._factors[load] * weight
            context.notes.append(f"The load {load} is a head of water, and 1 m is taken as {weight / 1000:.4g} kPa.")

    def _account_for_moment(self, load: str, kind: str, context: Context) -> None:
        """Hand the typed factors to the rules that compare them, and trace those that the section gives."""
        typed = np.append(self._factors[load], np.nan)[self._rows]
        context.girder.typed.setdefault(kind, []).extend(typed.T)
        taken, unit = np.where(np.isnan(typed).any(axis=1), self._from_section[load], np.nan), parse_unit("MPa/(MN*m)")
        if not np.isnan(taken).all():
            title, lines = (
                f"Stress per unit {load}, from the section of the detail's stiffener",
                np.zeros(len(taken), dtype=np.intp),
            )
            part = Part(
                f"factors.{load}.from_section",
                title,
                taken / unit.factor,
                self._table.file,
                lines,
                None,
                unit.text,
                ("detail",),
            )
            context.parts.append(part)

    def stated_positions(self) -> Floats:
        """Return the `x` of the rows that state one."""
        return self._x[~np.isnan(self._x)]

    def positions(self, condition: int) -> Floats:
        """Return where each detail takes its loads: at the `x` of its factors, or else at its own; NaN without both."""
        stated = np.append(self._x, np.nan)[self._rows[:, condition]]
        return np.where(np.isnan(stated), self._own_x, stated)

    def _trace(self, loads: dict[str, Dimension], context: Context, *, by_condition: bool) -> None:
        table, scope = self._table, ("detail", "condition") if by_condition else ("detail",)
        rows = self._rows.ravel() if by_condition else self._rows.max(axis=1, initial=-1)
        columns = {
            load: (f"Stress per unit {load}", self._factors[load], table.unit(load) or _usual_unit(dimension))
            for load, dimension in list(loads.items())[:_MOST_LOADS_TRACED]
        }
        if table.has("x"):
            columns["x"] = (
                "Position to which any load given at several sections is interpolated, linearly",
                self._x,
                parse_unit("m"),
            )
        for name, (title, values, unit) in columns.items():
            numbers = np.append(values / unit.factor, np.nan)[rows]
            lines = np.append(table.lines_of(name), 0)[rows] * ~np.isnan(numbers)
            key, prefix = f"factors.{name}", table.cell_prefix(name)
            context.parts.append(Part(key, title, numbers, table.file, lines, prefix, unit.text, scope))
        if len(loads) > _MOST_LOADS_TRACED:
            shown = f"the first {_MOST_LOADS_TRACED} of {len(loads)} loads"
            context.notes.append(f"All of {table.file} is used, but the record repeats the factors of {shown} only.")

    def matrix(self, condition: int, channels: Sequence[LoadChannel]) -> tuple[Floats, dict[int, str]]:
        """Factors by detail and channel, in SI units; and for each detail that lacks something, what that is."""
        rows = self._rows[:, condition]
        absent: dict[int, str] = {}
        matrix = np.zeros((len(rows), len(channels)))
        x, is_stated = self.positions(condition), ~np.isnan(np.append(self._x, np.nan)[rows])
        for load, column in self._factors.items():
            factors = np.append(column, np.nan)[rows]
            factors = np.where(np.isnan(factors), self._from_section.get(load, np.nan), factors)
            for detail in np.flatnonzero(np.isnan(factors)).tolist():
                absent[detail] = f"{'a row' if rows[detail] < 0 else f'the factor of {load}'} in {self._field}"
            needed = np.nan_to_num(factors) != 0
            own = sorted((one.x or 0.0, at) for at, one in enumerate(channels) if one.id == load)
            if not own:
                absent |= dict.fromkeys(np.flatnonzero(needed).tolist(), f"the load {load} in this condition")
            elif len(own) == 1:
                if (section := channels[own[0][1]].x) is not None:
                    placed = needed & is_stated
                    self._refuse_outside(rows[placed], x[placed], np.array([section]), load)
                matrix[needed, own[0][1]] = factors[needed]
            else:
                absent |= dict.fromkeys(np.flatnonzero(needed & np.isnan(x)).tolist(), f"x in {self._field}")
                needed &= ~np.isnan(x)
                sections = np.array([position for position, _ in own])
                self._refuse_outside(rows[needed & is_stated], x[needed & is_stated], sections, load)
                beyond = needed & ((x < sections[0] - SAME_PLACE) | (x > sections[-1] + SAME_PLACE))
                span = f"its sections run from {sections[0]:g} to {sections[-1]:g} m"
                absent |= dict.fromkeys(np.flatnonzero(beyond).tolist(), f"the load {load} at the detail's x ({span})")
                for hat, (_, at) in zip(np.eye(len(own)), own, strict=True):
                    matrix[needed, at] = factors[needed] * np.interp(x[needed], sections, hat)
        return matrix, absent

    def _refuse_outside(self, rows: np.typing.NDArray[np.intp], x: Floats, sections: Floats, load: str) -> None:
        outside = np.isin(np.arange(len(self._table)), rows[~(at_least(x, sections[0]) & at_least(sections[-1], x))])
        span = f"from {sections[0]:g} to {sections[-1]:g}" if len(sections) > 1 else f"at {sections[0]:g}"
        cause = f"{load} is given {span} m only, and loads are not extrapolated"
        if outside.any():
            self._table.refuse_rows(
                outside,
                "x",
                lambda row: Fault(
                    cause,
                    "Add a section beyond the detail; or, if the loads' x is not from the aft end, state 'x_origin'",
                ),
            )


def misplaced_details(context: Context, own_x: Column | None) -> tuple[str, ...]:
    """Those whose loads would be taken at another place than the details' own table gives."""
    if own_x is None or own_x.data.dtype.kind != "f" or not context.factor_positions:
        return ()
    apart = (np.abs(np.array(context.factor_positions) - own_x.data) > SAME_PLACE).any(axis=0) & ~own_x.gaps.mask
    return tuple(context.ids["detail"][at] for at in np.flatnonzero(apart))


def _is_per_pressure(table: Table, load: str) -> bool:
    unit = table.unit(load) if table.has(load) else None
    return unit is not None and unit.dimension == parse_unit("MPa/kPa").dimension


def _factor_column(table: Table, load: str, dimension: Dimension) -> Floats:
    if load in KEYS:
        raise refuse(table.header_at, load, "a load cannot have this id", "Rename it")
    factors = table.numbers(load, _usual_unit(dimension))
    table.refuse_missing_code(load, factors)
    return factors


def _usual_unit(load: Dimension) -> Unit:
    """Of stress per unit load."""
    usual = {parse_unit(unit).dimension: parse_unit(f"MPa/({unit})") for unit in ("kN*m", "kN", "kPa", "m")}
    wanted = parse_unit("MPa").dimension / load
    return usual.get(load) or Unit(wanted.si_unit, 1.0, wanted)
