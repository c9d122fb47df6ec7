"""Wave scatter diagrams: an edition's own, a user's table, or a route's weighted mix of them."""

import re
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from hullrule.calculators.arrays import Floats
from hullrule.calculators.waves import PERIOD_OVER_TZ
from hullrule.documents import Strict, Tree, validate
from hullrule.expressions.operations import at_least
from hullrule.problems import Fault, Problems, located, quoted, refuse, suggestion
from hullrule.submission.context import Context
from hullrule.submission.tables import Table
from hullrule.submission.tables.text import read_text_table
from hullrule.units import parse_number, parse_quantity, parse_unit, require_unit

PeriodType = Literal["tz", "tp", "t01", "t0m1"]

_CORNER = re.compile(
    r"\s*hs\s*\[(?P<height>[^\]]*)\]\s*[/\\]\s*(?P<kind>\w+)\s*\[(?P<period>[^\]]*)\]\s*", re.IGNORECASE
)
_WEIGHT_SLACK = 0.001


class RouteLeg(Strict):
    scatter: str
    """A diagram of the rulebook, or a file."""
    weight: str
    """The share of the time at sea spent there."""
    period: PeriodType | None = None
    sheet: str | None = None


class ScatterReference(Strict):
    file: str | None = None
    sheet: str | None = None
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


def read_scatter(tree: Tree, field: str, context: Context) -> Scatter:
    if isinstance(tree.value, str):
        return _single(tree, None, field, context)
    reference = validate(ScatterReference, tree, field)
    if (reference.file is None) == (reference.route is None):
        raise refuse(tree.where, field, "either 'file' or 'route' is needed, and not both", "Keep one of them")
    if reference.route is None:
        return _single(tree.find(["file"]), reference.period, field, context)
    legs = []
    for number, leg in enumerate(reference.route):
        at = tree.find(["route", number])
        with located(at.find(["weight"]).where, f"{field}.route.weight"):
            if (weight := parse_quantity(leg.weight, parse_unit(""))) <= 0:
                raise Fault("the weight must be above zero", "Remove the leg, or correct it")
        legs.append((_single(at.find(["scatter"]), leg.period, field, context), weight))
    total = sum(weight for _, weight in legs)
    if not at_least(_WEIGHT_SLACK, abs(total - 1)):
        raise refuse(tree.where, f"{field}.route", f"the weights sum to {total:g}", "Make them sum to 1")
    cells = [np.broadcast_arrays(one.heights[:, None], one.periods, one.probabilities * weight) for one, weight in legs]
    name = "Route of " + ", ".join(f"{weight:g} × {one.name}" for one, weight in legs)
    return from_cells(name, *(np.concatenate([cell[at].ravel() for cell in cells]) for at in range(3)), is_route=True)


def _single(reference: Tree, period: str | None, field: str, context: Context) -> Scatter:
    name, offered = reference.text(field), context.edition.scatter_diagrams
    if name in offered:
        table = read_text_table(context.edition.files[offered[name].file], offered[name].file)
        return from_cells(
            offered[name].title, *scatter_cells(table, period), standard=name, region=offered[name].region
        )
    if "." not in name:
        fix = f"{suggestion(name, offered)}; or name a file" if offered else "Name a file"
        raise refuse(reference.where, field, f"{quoted(name)} is not a scatter diagram of this edition", fix)
    return from_cells(name, *scatter_cells(context.table(reference, field), period))


def scatter_cells(table: Table, stated: str | None) -> tuple[Floats, Floats, Floats]:
    """Heights down the first column, zero-crossing periods across the header, and the counts."""
    corner = _CORNER.fullmatch(table.headings[0].written)
    named = corner["kind"].lower() if corner and corner["kind"].lower() in PERIOD_OVER_TZ else None
    if corner is None or not (kind := stated or named) or (named or kind) != kind:
        fix = f"Write 'Hs [m] / Tz [s]', or another of {', '.join(PERIOD_OVER_TZ)}, to agree with 'period'"
        raise refuse(table.header_at, "", "the first cell must give the units and the type of period", fix)
    with located(table.header_at, table.headings[0].written):
        require_unit(height_unit := parse_unit(corner["height"]), parse_unit("m"))
        require_unit(period_unit := parse_unit(corner["period"]), parse_unit("s"))
        periods = np.array([parse_number(heading.written) for heading in table.headings[1:]]) * period_unit.factor
        if not (periods > 0).all() or len(set(periods)) < len(periods):
            raise Fault("the periods must be above zero, and all different")
    first = table.headings[0].name
    table.refuse_empty(first)
    heights = table.parsed(first, parse_number, np.nan) * height_unit.factor
    table.refuse_rows(heights <= 0, first, lambda row: Fault("a wave height must be above zero"))
    table.refuse_repeats(np.unique(heights, return_inverse=True)[1], first, "wave height")
    counts, problems = np.zeros((len(heights), len(periods))), Problems()
    for at, heading in enumerate(table.headings[1:]):
        with problems.gather():
            counts[:, at] = table.filled_numbers(heading.name, parse_unit(""))
            table.refuse_rows(counts[:, at] < 0, heading.name, lambda row: Fault("a count cannot be negative"))
    problems.raise_any()
    if not counts.sum() > 0:
        raise refuse(table.header_at, "", "the table holds no sea state", "Fill in the counts")
    return heights[:, None], periods / PERIOD_OVER_TZ[kind], counts
