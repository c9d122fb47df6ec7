"""What the columns of a series file stand for."""

from dataclasses import dataclass

import numpy as np

from hullrule.files import Tree
from hullrule.problems import Fault, Location, Problems, refuse
from hullrule.submission.context import Context
from hullrule.submission.responses.kinds import infer_kind
from hullrule.submission.responses.positions import remark_on_series_sections
from hullrule.submission.stress_factors import KEYS, LoadChannel, StressFactors
from hullrule.units import Dimension, parse_unit

TIME = "time"
WAVE = "wave"
_COLUMN_KEYS = ("id", "column", "unit", "x")


@dataclass(frozen=True)
class MappedColumn:
    channel: LoadChannel
    """The time, the wave, a detail or a load."""
    column: str
    """Its name in the file, or its number from 1."""
    unit: str | None
    where: Location


@dataclass(frozen=True)
class Columns:
    mapped: list[MappedColumn]
    details: frozenset[str]
    """Of the whole submission, since assessments may share one list of columns."""

    def __str__(self) -> str:
        return "; ".join(
            f"{one.channel.id} is column {one.column}" + (f" in {one.unit}" if one.unit else "") for one in self.mapped
        )


def read_columns(tree: Tree, field: str, context: Context) -> Columns:
    """A table of `id`, with the `column` that holds it, its `unit` and, for a load at a section, `x`."""
    table = context.table(tree, field, _COLUMN_KEYS)
    table.refuse_empty("id")
    context.account_for_columns(table, _COLUMN_KEYS)
    ids = table.texts("id").tolist()
    names, units = (table.texts(key).tolist() if table.has(key) else [""] * len(ids) for key in ("column", "unit"))
    names = [name or own for name, own in zip(names, ids, strict=True)]
    x = table.numbers("x", parse_unit("m")) if table.has("x") else np.full(len(ids), np.nan)
    problems = Problems()
    with problems.gather():
        if table.has("unit"):
            table.parsed("unit", lambda text: parse_unit(text).factor, 1.0)
    with problems.gather():
        table.refuse_repeats(np.unique(names, return_inverse=True)[1], "id", "column")
    with problems.gather():
        codes = np.unique(ids, return_inverse=True)[1]
        twice = [
            any(np.isnan(x[row] + x[other]) or x[row] == x[other] for other in np.flatnonzero(codes[:row] == code))
            for row, code in enumerate(codes)
        ]
        table.refuse_rows(twice, "id", lambda row: Fault(f"{ids[row]} is given twice", "Give each section its 'x'"))
    problems.raise_any()
    mapped = [
        MappedColumn(LoadChannel(own, None if np.isnan(at) else float(at)), name, unit or None, table.where(row, "id"))
        for row, (own, at, name, unit) in enumerate(zip(ids, x, names, units, strict=True))
    ]
    context.series_sections = [(one.channel.id, one.channel.x) for one in mapped if one.channel.x is not None]
    return Columns(mapped, frozenset([*context.ids["detail"], *context.elsewhere.get("detail", ())]))


@dataclass(frozen=True)
class LoadFactors:
    file: str
    loads: dict[str, Dimension]
    factors: StressFactors

    def __str__(self) -> str:
        return f"{self.file}: stress per unit {', '.join(self.loads)}"


def read_load_factors(tree: Tree, field: str, context: Context) -> LoadFactors:
    """No series is open yet, so each load's dimension is told from the unit of its factors."""
    table = context.table(tree, field, KEYS)
    loads = {}
    for position in table.others(KEYS):
        name = table.headings[position].name
        if (unit := table.unit(name)) is not None:
            loads[name] = parse_unit("MPa").dimension / unit.dimension
        elif table.holds_numbers(position):
            raise refuse(table.header_at, name, "the header gives no unit", f"Name the column like '{name} [MPa/kNm]'")
    if not loads:
        raise refuse(table.header_at, field, "the table has no factors", "Add a column for each load or mode")
    factors = StressFactors(
        tree, field, loads, context, kinds={load: infer_kind(load, loads[load])[0] for load in loads}
    )
    remark_on_series_sections(loads, factors, context)
    return LoadFactors(table.file, loads, factors)
