"""How a detail's result is marked. Each band has its own shape as well as its own colour."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hullrule.record.arrays import at
from hullrule.render.drawings.canvas import GREY, INK, RED, Canvas, Spot, path_through, short
from hullrule.render.numbers import format_against, format_number, format_unit, typographic, with_unit
from hullrule.render.summary import Summary
from hullrule.rules.spec import Status


class Band(NamedTuple):
    colour: str
    fill: str
    corners: tuple[Spot, ...]
    """Of its marker, round the origin."""


def _polygon(corners: int, radius: float, turn: float = 0.0) -> tuple[Spot, ...]:
    angles = (2 * math.pi * (corner + turn) / corners for corner in range(corners))
    return tuple((radius * math.sin(angle), -radius * math.cos(angle)) for angle in angles)


_STAR = tuple(spot for pair in zip(_polygon(5, 1.6), _polygon(5, 0.75, 0.5), strict=True) for spot in pair)
FAILING = Band(RED, RED, _STAR)
UNKNOWN = Band("#7b3aa6", "#fff", _polygon(4, 1.25))
_CLOSE = Band("#c4620a", "#f08c1e", _polygon(3, 1.3))
_MIDDLE = Band("#1b7f79", "#7cc9c0", _polygon(4, 1.1, 0.5))
_AMPLE = Band("#2a5fa5", "#fff", _polygon(10, 0.75))
PLAIN = Band(INK, GREY, _polygon(10, 0.8))
_BANDS = (FAILING, UNKNOWN, _CLOSE, _MIDDLE, _AMPLE, PLAIN)
"""Worst first."""
_CLOSE_FROM, _MIDDLE_FROM = 0.8, 0.5
"""Utilisations."""
_LONGEST_LIFE_SHOWN = 999
_KINDS_OF_STATUS: tuple[tuple[Status, ...], ...] = (
    ("fail",),
    ("missing", "error"),
    ("pass", "declared", "review", "advisory"),
)


class Mark(NamedTuple):
    """A detail's result. Marks sort worst first."""

    rank: float
    margin: float
    detail: int
    band: Band
    figure: str
    """The result as a label shows it."""
    described: str


@dataclass(frozen=True)
class Marking:
    marks: Sequence[Mark | None]
    """By detail; None where the governing requirement does not apply."""
    title: str
    meanings: dict[Band, str]
    link: Callable[[int], str] | None = None

    def worst(self, details: Iterable[int]) -> Mark | None:
        return min((mark for detail in details if (mark := self.marks[detail])), default=None)

    def link_to(self, mark: Mark) -> str | None:
        return self.link(mark.detail) if self.link else None


def marking_of(summary: Summary, link: Callable[[int], str] | None = None) -> Marking:
    """Mark each detail by the governing requirement, as it was computed."""
    rule, rows, ids = summary.requirement, summary.governing_rows, summary.assessment.subjects["detail"].ids
    if rule is None or summary.kind != "detail" or not (rows >= 0).all():
        return Marking([None] * len(ids), "", {})
    owners, size = summary.details_of(rule.scope), summary.assessment.population.size(tuple(rule.scope))
    assert owners is not None
    fails, is_open, applies = (
        np.isin(np.arange(len(ids)), owners[rule.rows_with(size, *statuses)]) for statuses in _KINDS_OF_STATUS
    )
    values, limits, shares = (
        np.broadcast_to(at(column, rows), len(ids)).tolist() for column in (rule.value, rule.limit, rule.utilisation)
    )
    unit, is_life = format_unit(rule.unit), rule.unit == "year"
    marks: list[Mark | None] = []
    for detail, (value, limit, share) in enumerate(zip(values, limits, shares, strict=True)):
        if not fails[detail] and (is_open[detail] or (applies[detail] and math.isnan(share))):
            marks.append(Mark(_BANDS.index(UNKNOWN), 0, detail, UNKNOWN, "?", f"{ids[detail]}: no result"))
        elif fails[detail] or applies[detail]:
            passing = _CLOSE if share > _CLOSE_FROM else _MIDDLE if share > _MIDDLE_FROM else _AMPLE
            band, exact = FAILING if fails[detail] else passing, typographic(format_against(value, limit)[0])
            figure = _life(value, limit) if is_life else exact
            margin = 0 if math.isnan(share) else -share
            marks.append(
                Mark(_BANDS.index(band), margin, detail, band, figure, f"{ids[detail]}: {with_unit(exact, unit)}")
            )
        else:
            marks.append(None)
    known_limits = {limit for limit in limits if not math.isnan(limit)}
    measured = summary.measured.title if summary.measured else "Result"
    if is_life and len(known_limits) == 1:
        return Marking(marks, "Life [year]", _in_years(known_limits.pop()), link)
    return Marking(marks, short(measured, 18) + (f" [{unit}]" if unit else ""), _in_utilisation(), link)


def _life(years: float, limit: float) -> str:
    """Round down, so that a label never shows a life that is not reached."""
    if math.isnan(years):
        return "?"
    if years > _LONGEST_LIFE_SHOWN:
        return f">{_LONGEST_LIFE_SHOWN}"
    return f"{math.floor(years * 10 + 1e-6) / 10:.1f}" if years < limit + 1 else str(math.floor(years))


def _in_years(limit: float) -> dict[Band, str]:
    least, close, middle = (format_number(limit / share, 4) for share in (1, _CLOSE_FROM, _MIDDLE_FROM))
    return {
        FAILING: f"Fails: under {least}",
        _CLOSE: f"{least} to {close}",
        _MIDDLE: f"{close} to {middle}",
        _AMPLE: f"{middle} or more",
        UNKNOWN: "No result",
    }


def _in_utilisation() -> dict[Band, str]:
    return {
        FAILING: "Fails",
        _CLOSE: f"Utilisation over {_CLOSE_FROM}",
        _MIDDLE: f"{_MIDDLE_FROM} to {_CLOSE_FROM}",
        _AMPLE: f"Up to {_MIDDLE_FROM}",
        UNKNOWN: "No result",
    }


def marker(band: Band, at: Spot, radius: float) -> str:
    return path_through(
        ((at[0] + across * radius, at[1] + down * radius) for across, down in band.corners), closed=True
    )


def draw_key(canvas: Canvas, marking: Marking, bands: Iterable[Band], at: Spot) -> float:
    """Draw what the markers mean, with the number of each. Return how far down the key reaches."""
    counts, (left, down) = Counter(bands), at
    canvas.text(at, marking.title, 10.0, font_weight="bold")
    for band, meaning in marking.meanings.items():
        if band is not UNKNOWN or counts[band]:
            down += 15
            canvas.path(marker(band, (left + 6, down), 3.8), band.colour, 0.9, fill=band.fill)
            canvas.text((left + 17, down), meaning)
            canvas.text((left + 128, down), f"{counts[band]:,}", fill=GREY, text_anchor="end")
    return down
