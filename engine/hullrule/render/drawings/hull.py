"""Where details lie in the hull: a side view and a cross-section, on an outline from the main dimensions."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from hullrule.record.layout import PlacedDetail
from hullrule.render.drawings.canvas import (
    GREY,
    GRID,
    INK,
    RED,
    Canvas,
    Spot,
    multiples,
    path_through,
    round_step,
    short,
    text_width,
)
from hullrule.render.drawings.marks import FAILING, PLAIN, Mark, Marking, draw_key, marker

_LEFT, _RIGHT, _KEY_LEFT, _TOP = 84.0, 540.0, 568.0, 44.0
_HULL = "#f1f4f7"
_LANE_HEIGHT, _MOST_LANES = 20.0, 10
_MOST_NAMED = 25
_HIGHEST_SIDE_VIEW, _HIGHEST_CROSS_SECTION = 80.0, 190.0
_SIDE = ((0, 1), (0, 0.62), (0.045, 0.42), (0.06, 0), (0.975, 0), (1, 0.2), (0.99, 0.55), (1.012, 1))
"""A ship's outline, in shares of its length and depth."""


@dataclass(frozen=True)
class Dimensions:
    length: float | None
    breadth: float | None
    depth: float | None


def hull_svg(details: Sequence[PlacedDetail], ship: Dimensions, marking: Marking | None = None) -> str | None:
    """Return None where the ship's dimensions do not allow a view of any detail."""
    sheet = _Sheet(marking)
    along = [detail for detail in details if detail.x is not None]
    across = [detail for detail in details if detail.y is not None and detail.z is not None]
    down = _TOP
    if along and ship.length:
        down = sheet.side_view(along, ship.length, ship.depth or ship.length / 12)
    if across and ship.breadth and ship.depth:
        down = sheet.cross_section(across, ship.breadth, ship.depth, down)
    if not sheet.shown:
        return None
    title = "Where the details lie"
    sheet.canvas.text((2, 10), title, 11.5, font_weight="bold")
    sheet.canvas.text(
        (160, 10.5), "The outline is a sketch from the main dimensions, with a scale for each axis.", fill=GREY
    )
    if marking and marking.meanings:
        bands = [mark.band for detail in sheet.shown if (mark := marking.marks[detail])]
        down = max(down, draw_key(sheet.canvas, marking, bands, (_KEY_LEFT, _TOP - 8)) + 30)
    return sheet.canvas.svg(down - 18, title)


@dataclass
class _Sheet:
    marking: Marking | None
    canvas: Canvas = field(default_factory=Canvas)
    shown: set[int] = field(default_factory=set)

    def side_view(self, details: Sequence[PlacedDetail], length: float, depth: float) -> float:
        """A detail without z stands below the hull, on a line for its location. Return where the next view may start."""
        xs, zs = (
            [0.0, 1.012 * length, *(detail.x or 0 for detail in details)],
            [0.0, depth, *(detail.z or 0 for detail in details)],
        )
        scale, upright = (_RIGHT - _LEFT) / (max(xs) - min(xs)), _HIGHEST_SIDE_VIEW / (max(zs) - min(zs))
        locations = list(dict.fromkeys(detail.location for detail in details if detail.z is None))
        lanes = locations if len(locations) <= _MOST_LANES else [*locations[: _MOST_LANES - 1], "others"]
        upright = upright if any(detail.z is not None for detail in details) else min(scale, upright)

        def spot(x: float, z: float) -> Spot:
            return _LEFT + (x - min(xs)) * scale, _TOP + (max(zs) - z) * upright

        keel = spot(0, min(zs))[1]
        bottom = keel + _LANE_HEIGHT * len(lanes) + 20
        for x in multiples(round_step(max(xs) - min(xs), 12), min(xs), max(xs)):
            self.canvas.path(path_through([(spot(x, 0)[0], _TOP), (spot(x, 0)[0], bottom)]), GRID, 0.5)
            self._scale_figure((spot(x, 0)[0], bottom + 7), f"{x:g}", "middle")
        self._scale_figure((_LEFT - 14, bottom + 7), "x [m]", "end")
        self.canvas.path(path_through((spot(x * length, z * depth) for x, z in _SIDE), closed=True), GREY, fill=_HULL)
        for number, lane in enumerate(lanes, 1):
            down = keel + number * _LANE_HEIGHT
            self.canvas.path(path_through([(_LEFT, down), (_RIGHT, down)]), GRID, 0.8)
            self._scale_figure((_LEFT - 6, down), short(lane or "z not given", 19), "end")
        if len(lanes) == 0 or upright != scale:
            for z in (0, depth):
                self._scale_figure((_LEFT - 6, spot(0, z)[1]), f"z = {z:g} m", "end")

        def place(detail: PlacedDetail) -> Spot:
            if detail.z is not None:
                return spot(detail.x or 0, detail.z)
            lane = min(locations.index(detail.location), len(lanes) - 1)
            return spot(detail.x or 0, 0)[0], keel + (lane + 1) * _LANE_HEIGHT

        self._mark(details, place)
        return bottom + 44

    def cross_section(self, details: Sequence[PlacedDetail], breadth: float, depth: float, top: float) -> float:
        reach = max(breadth / 2, *(abs(detail.y or 0) for detail in details))
        zs = [0.0, depth, *(detail.z or 0 for detail in details)]
        scale = min((_RIGHT - _LEFT - 60) / (2 * reach), _HIGHEST_CROSS_SECTION / (max(zs) - min(zs)))

        def spot(y: float, z: float) -> Spot:
            return (_LEFT + _RIGHT) / 2 + y * scale, top + (max(zs) - z) * scale

        radius, half = min(breadth, depth) / 10, breadth / 2
        turns = [math.pi / 2 * step / 6 for step in range(7)]
        side = [
            *((half - radius + radius * math.sin(turn), radius - radius * math.cos(turn)) for turn in turns),
            (half, depth),
        ]
        outline = [*side, *((-y, z) for y, z in reversed(side))]
        self.canvas.path(path_through((spot(*point) for point in outline), closed=True), GREY, fill=_HULL)
        centre, bottom = spot(0, 0)[0], spot(0, min(zs))[1] + 22
        self.canvas.path(
            path_through([(centre, top - 10), (centre, bottom - 6)]), GREY, 0.6, stroke_dasharray="9 2 2 2"
        )
        for y in multiples(round_step(2 * reach, 10), -reach, reach):
            self._scale_figure((spot(y, 0)[0], bottom), f"{y:g}".replace("-", "−"), "middle")
        self._scale_figure((spot(-reach, 0)[0] - 14, bottom), "y [m]", "end")
        for z in (0, depth):
            self._scale_figure((spot(-reach, 0)[0] - 14, spot(0, z)[1]), f"z = {z:g} m", "end")
        self._mark(details, lambda detail: spot(detail.y or 0, detail.z or 0))
        return bottom + 30

    def _scale_figure(self, at: Spot, text: str, anchor: str) -> None:
        self.canvas.text(at, text, 8.0, fill=GREY, text_anchor=anchor)
        self.canvas.reserve((at[0] - (40 if anchor == "end" else 8), at[1]), (at[0] + 4, at[1]), 7)

    def _mark(self, details: Sequence[PlacedDetail], place: Callable[[PlacedDetail], Spot]) -> None:
        """Of the details in one spot, draw the worst. Name the worst of all, as far as there is room."""
        self.shown |= {detail.place for detail in details}
        by_spot: dict[tuple[int, int], tuple[Mark, PlacedDetail, Spot]] = {}
        for mark, detail in sorted(((self._mark_of(detail), detail) for detail in details), key=lambda pair: pair[0]):
            at = place(detail)
            by_spot.setdefault((round(at[0] / 3), round(at[1] / 3)), (mark, detail, at))
        for mark, detail, at in reversed(by_spot.values()):
            with self.canvas.group(
                mark.described, self.marking.link_to(mark) if self.marking else None, data_detail=detail.name
            ):
                self.canvas.path(marker(mark.band, at, 3.8), mark.band.colour, 0.9, fill=mark.band.fill)
            self.canvas.reserve((at[0] - 3, at[1]), (at[0] + 3, at[1]), 6)
        self.canvas.reserve((_KEY_LEFT - 4, 0), (_KEY_LEFT - 4, 200))
        for mark, detail, at in list(by_spot.values())[:_MOST_NAMED]:
            text = ": ".join(filter(None, [short(detail.name, 16), mark.figure]))
            places = [((at[0] - text_width(text, 8) * 0.45, at[1] + down), (1.0, 0.0)) for down in (-10, 11)]
            places += [((at[0] + 8 * way, at[1] + down), (way, 0.0)) for down in (0, -9, 9) for way in (1.0, -1.0)]
            look = {"fill": RED, "font_weight": "bold"} if mark.band is FAILING else {"fill": INK}
            self.canvas.label(places, text, 8.0, **look)

    def _mark_of(self, detail: PlacedDetail) -> Mark:
        mark = self.marking.marks[detail.place] if self.marking else None
        return mark or Mark(math.inf, 0, detail.place, PLAIN, "", detail.name)
