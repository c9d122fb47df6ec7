"""Wave scatter diagrams: an edition's own, a user's table, or a route's weighted mix of them."""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from hullrule.expressions.operations import at_least
from hullrule.files import Strict, Tree, validate
from hullrule.numerics.arrays import Floats
from hullrule.problems import Fault, located, quoted, refuse, suggestion
from hullrule.rules.edition import Edition
from hullrule.submission.context import Context
from hullrule.submission.parts import Part
from hullrule.submission.scatter_tables import columns_read, scatter_cells
from hullrule.submission.tables import open_table
from hullrule.submission.tables.text import read_text_table
from hullrule.units import parse_quantity, parse_unit

__all__ = ["Scatter", "ScatterReference", "from_cells", "read_scatter", "scatter_cells"]

PeriodType = Literal["tz", "tp", "t01", "t0m1"]

_WEIGHT_SLACK = 0.001


class RouteLeg(Strict):
    scatter: str
    """A diagram of the rulebook, or a file."""
    weight: str
    """The share of the time at sea spent there."""
    period: PeriodType | None = None
    sheet: str | None = None
    unit: str | None = None
    """Of the wave heights, where the table has no units. Its periods are then in seconds."""


class ScatterReference(Strict):
    file: str | None = None
    sheet: str | None = None
    unit: str | None = None
    """Of the wave heights, where the table has no units. Its periods are then in seconds."""
    period: PeriodType | None = None
    """Needed unless the table's header names it."""
    route: list[RouteLeg] | None = None


@dataclass(frozen=True)
class Scatter:
    name: str
    heights: Floats
    periods: Floats
    """Zero-crossing periods."""
    probabilities: Floats
    """By height and period. They sum to 1, and no row or column is all zero."""
    standard: str = ""
    """The id of the rulebook's diagram, if it is one."""
    region: str = ""
    is_route: bool = False

    def __str__(self) -> str:
        return f"{self.name}: {np.count_nonzero(self.probabilities)} sea states"


def from_cells(name: str, heights: Any, periods: Any, counts: Any, **marks: Any) -> Scatter:
    """From one height, period and count for each cell. Equal cells are added up."""
    heights, periods, counts = (np.ravel(one) for one in np.broadcast_arrays(heights, periods, counts))
    occurs = counts > 0
    rows, row = np.unique(heights[occurs].round(9), return_inverse=True)
    columns, column = np.unique(periods[occurs].round(9), return_inverse=True)
    probabilities = np.zeros((len(rows), len(columns)))
    np.add.at(probabilities, (row, column), counts[occurs] / counts.sum())
    return Scatter(name, rows, columns, probabilities, **marks)


@dataclass(frozen=True)
class OfferedDiagrams:
    """The scatter diagrams of an edition. Each is read when it is asked for."""

    entries: dict[str, tuple[str, str, str, bytes]]
    """By id: the title, the sea area, and the name and content of the file."""

    def read(self, name: str, period: str | None = None) -> Scatter:
        title, region, file, content = self.entries[name]
        return from_cells(title, *scatter_cells(read_text_table(content, file), period), standard=name, region=region)

    def __str__(self) -> str:
        return ", ".join(self.entries)


def offered_diagrams(edition: Edition) -> OfferedDiagrams:
    return OfferedDiagrams(
        {
            name: (diagram.title, diagram.region, diagram.file, edition.files[diagram.file])
            for name, diagram in edition.scatter_diagrams.items()
        }
    )


def read_scatter(tree: Tree, field: str, context: Context) -> Scatter:
    if isinstance(tree.value, str):
        return _single(tree, tree, field, context)
    reference = validate(ScatterReference, tree, field)
    if (reference.file is None) == (reference.route is None):
        raise refuse(tree.where, field, "either 'file' or 'route' is needed, and not both", "Keep one of them")
    if reference.route is None:
        return _single(tree.find(["file"]), tree, field, context)
    for key in ("sheet", "unit", "period"):
        if stray := tree.get(key):
            raise refuse(stray.where, f"{field}.{key}", "this belongs to one diagram", "Move it into each leg")
    legs = []
    for number, leg in enumerate(reference.route):
        at = tree.find(["route", number])
        with located(at.find(["weight"]).where, f"{field}.route.weight"):
            if (weight := parse_quantity(leg.weight, parse_unit(""))) <= 0:
                raise Fault("the weight must be above zero", "Remove the leg, or correct it")
        title = f"Share of the route in {leg.scatter}"
        context.parts.append(Part.stated(f"route.{number + 1}", title, leg.weight, at.find(["weight"]).where))
        legs.append((_single(at.find(["scatter"]), at, field, context), weight))
    total = sum(weight for _, weight in legs)
    if not at_least(_WEIGHT_SLACK, abs(total - 1)):
        raise refuse(tree.where, f"{field}.route", f"the weights sum to {total:g}", "Make them sum to 1")
    cells = [np.broadcast_arrays(one.heights[:, None], one.periods, one.probabilities * weight) for one, weight in legs]
    name = "Route of " + ", ".join(f"{weight:g} × {one.name}" for one, weight in legs)
    return from_cells(name, *(np.concatenate([cell[at].ravel() for cell in cells]) for at in range(3)), is_route=True)


def _single(reference: Tree, options: Tree, field: str, context: Context) -> Scatter:
    """`options` is the mapping that may hold `period`, `unit` and `sheet`."""
    period, unit = (entry.text(key) if (entry := options.get(key)) else None for key in ("period", "unit"))
    name, offered = reference.text(field), context.edition.scatter_diagrams
    if name in offered:
        return offered_diagrams(context.edition).read(name, period)
    if "." not in name:
        fix = f"{suggestion(name, offered)}; or name a file" if offered else "Name a file"
        raise refuse(reference.where, field, f"{quoted(name)} is not a scatter diagram of this edition", fix)
    sheet = {"sheet": named} if (named := options.get("sheet")) else {}
    table = open_table(Tree({"file": reference} | sheet, reference.where), field, context.folder)
    cells = scatter_cells(table, period, unit)
    context.notes += table.notes
    if names := columns_read(table):
        context.account_for_columns(table, names, known_to_others=lambda name: True)
    if period:
        context.parts.append(Part.stated("period", f"Type of period in {name}", period, options.find(["period"]).where))
    return from_cells(f"{name}#{named.value}" if named else name, *cells)
