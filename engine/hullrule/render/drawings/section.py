"""One transverse section: its spaces, plates and profiles, with each longitudinal's result or the faults of its rows."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from hullrule.record.layout import Plate, Point, Section, Stiffener
from hullrule.render.drawings.canvas import (
    BLUE,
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
from hullrule.render.drawings.marks import FAILING, Band, Mark, Marking, draw_key, marker
from hullrule.render.drawings.spaces import SPACE_COLOURS, loops_of, roomiest_points

_LEFT, _TOP, _KEY_LEFT = 62.0, 66.0, 568.0
_ROOM_ACROSS, _ROOM_DOWN, _BELOW = 450.0, 460.0, 62.0
_ROOM_DOWN_IN_PRINT = 372.0
"""Two sections then fit on a page."""
_UNSIZED_WEB = 0.25
"""m. How high a profile is drawn whose height is faulty."""
_BULB_SHARE = 0.16
"""Of its height, for the width of a bulb."""


@dataclass(frozen=True)
class Faulty:
    """The numbers of the faults that were found in each row, by the subject's place."""

    plates: Mapping[int, Sequence[int]] = field(default_factory=dict)
    stiffeners: Mapping[int, Sequence[int]] = field(default_factory=dict)
    ends: frozenset[tuple[int, int]] = frozenset()
    """A plate, and its end that is faulty: 0 or 1."""


def section_svg(
    section: Section, marking: Marking | None = None, faulty: Faulty | None = None, *, for_print: bool = False
) -> str:
    """Draw the port half. Without a `marking` it is a sketch of the input, which names the plates too."""
    return _Sheet(section, marking, faulty or Faulty(), for_print).svg()


def profile_text(stiffener: Stiffener) -> str:
    """Write a profile in the form in which it may be typed."""
    sizes = (stiffener.height, stiffener.web_thickness, stiffener.flange_width, stiffener.flange_thickness)
    height, web, width, flange = (round((size or 0) * 1000, 2) for size in sizes)
    if stiffener.profile in ("tee", "angle"):
        return f"{'T' if stiffener.profile == 'tee' else 'L'} {height - flange:g}x{web:g}+{width:g}x{flange:g}"
    return f"{'HP' if stiffener.profile == 'bulb' else 'FB'} {height:g}x{web:g}" if stiffener.profile else ""


def _moved(spot: Spot, direction: Spot, distance: float) -> Spot:
    return spot[0] + direction[0] * distance, spot[1] + direction[1] * distance


def _numbered(name: str, faults: Sequence[int]) -> str:
    return f"{short(name)} ({', '.join(map(str, faults[:3]))})" if faults else short(name)


class _Sheet:
    def __init__(self, section: Section, marking: Marking | None, faulty: Faulty, for_print: bool) -> None:
        self.section, self.marking, self.faulty, self.for_print = section, marking, faulty, for_print
        self.canvas = Canvas()
        points = [end for plate in section.plates for end in (plate.start, plate.end)]
        ys, zs = zip(
            (0.0, 0.0), (1.0, 1.0), *points, *(stiffener.root for stiffener in section.stiffeners), strict=True
        )
        self.low, self.high = (min(ys), min(zs)), (max(ys), max(zs))
        room_down = _ROOM_DOWN_IN_PRINT if for_print else _ROOM_DOWN
        self.scale = min(_ROOM_ACROSS / (self.high[0] - self.low[0]), room_down / (self.high[1] - self.low[1]))
        self.marks = {
            stiffener.place: mark
            for stiffener in section.stiffeners
            if marking and (mark := marking.worst(stiffener.details))
        }
        self.radius = min(max(self.scale * 0.15, 2.2), 3.4)

    def spot(self, point: Point) -> Spot:
        return _LEFT + (point[0] - self.low[0]) * self.scale, _TOP + (self.high[1] - point[1]) * self.scale

    def svg(self) -> str:
        section, canvas = self.section, self.canvas
        title = f"Section {short(section.name, 40)}, at x = {section.x:g} m"
        canvas.text((2, 10), title, 11.5, font_weight="bold")
        canvas.reserve((0, 10), (text_width(title, 11.5), 10), 14)
        canvas.reserve((_KEY_LEFT - 4, 0), (_KEY_LEFT - 4, _TOP + _ROOM_DOWN))
        self._grid()
        loops = loops_of(section)
        for space, outlines in loops.items():
            outline = "".join(path_through(map(self.spot, loop), closed=True) for loop in outlines)
            canvas.path(outline, fill=SPACE_COLOURS.get(section.space_kinds.get(space, ""), GRID), fill_rule="evenodd")
        self._plates()
        self._stiffeners()
        self._labels(loops)
        return canvas.svg(max(self.spot(self.low)[1] + _BELOW, self._key(list(loops)) + 12), title)

    def _grid(self) -> None:
        (left, bottom), (right, top) = self.spot(self.low), self.spot(self.high)
        step = round_step(max(self.high[0] - self.low[0], self.high[1] - self.low[1]), 13)
        lines, scale_down = [], bottom + _BELOW - 10
        for y in multiples(step, self.low[0], self.high[0]):
            across = self.spot((y, 0))[0]
            lines.append(path_through([(across, top - 8), (across, scale_down - 7)]))
            self.canvas.text((across, scale_down), f"{y:g}", 8.0, fill=GREY, text_anchor="middle")
        for z in multiples(step, self.low[1], self.high[1]):
            down = self.spot((0, z))[1]
            lines.append(path_through([(17, down), (right + 8, down)]))
            self.canvas.text((14, down), f"{z:g}", 8.0, fill=GREY, text_anchor="end")
        self.canvas.path("".join(lines), GRID, 0.5)
        self.canvas.text((right + 22, scale_down), "y [m]", 8.0, fill=GREY)
        self.canvas.text((2, top - 18), "z [m]", 8.0, fill=GREY)
        self.canvas.reserve((left, scale_down), (right + 40, scale_down), 8)
        centre = self.spot((0, 0))[0]
        self.canvas.path(
            path_through([(centre, top - 24), (centre, bottom + 24)]), GREY, 0.6, stroke_dasharray="9 2 2 2"
        )
        self.canvas.text((centre, top - 30), "CL", 8.0, fill=GREY, text_anchor="middle")

    def _plates(self) -> None:
        for plate in sorted(self.section.plates, key=lambda plate: plate.place in self.faulty.plates):
            ends, is_faulty = (self.spot(plate.start), self.spot(plate.end)), plate.place in self.faulty.plates
            thickness = f", {plate.thickness * 1000:g} mm" if plate.thickness else ""
            about = (
                f"{plate.name}: {plate.member.replace('_', ' ')}{thickness}; {plate.left_space} | {plate.right_space}"
            )
            with self.canvas.group(about, data_plate=plate.name, data_faulty="yes" if is_faulty else None):
                dashes = None if plate.is_effective else "4 2.5"
                self.canvas.path(
                    path_through(ends), RED if is_faulty else INK, 3.0 if is_faulty else 1.3, stroke_dasharray=dashes
                )
            self.canvas.reserve(*ends)
        if self.marking is None:
            ends_of_all = {self.spot(end) for plate in self.section.plates for end in (plate.start, plate.end)}
            self.canvas.path("".join(_circle(end, 1.7) for end in sorted(ends_of_all)), INK, 0.7, fill="#fff")
        for plate in self.section.plates:
            for number, end in enumerate((plate.start, plate.end)):
                if (plate.place, number) in self.faulty.ends:
                    self.canvas.path(_circle(self.spot(end), 7), RED, 1.5)

    def _profile(self, stiffener: Stiffener) -> tuple[str, Spot]:
        """Return a profile's lines, to scale, and the top of its web."""
        root = self.spot(stiffener.root)
        if stiffener.web is None:
            return _circle(root, 1.5), root
        web, height = (stiffener.web[0], -stiffener.web[1]), (stiffener.height or _UNSIZED_WEB) * self.scale
        top = _moved(root, web, height)
        # The input does not say which way a flange points, so it is drawn downwards, or else outboard.
        aside = max((web[1], -web[0]), (-web[1], web[0]), key=lambda direction: direction[1] + 0.1 * direction[0])
        width, lines = (stiffener.flange_width or 0) * self.scale, [root, top]
        if stiffener.profile == "bulb":
            lines += [_moved(top, aside, _BULB_SHARE * height), _moved(top, web, -1.5 * _BULB_SHARE * height)]
        elif stiffener.profile == "tee":
            lines += [_moved(top, aside, -width / 2), _moved(top, aside, width / 2)]
        elif stiffener.profile == "angle":
            lines.append(_moved(top, aside, width))
        self.canvas.reserve(root, top)
        return path_through(lines), top

    def _stiffeners(self) -> None:
        """In print there are no tooltips, and all that looks alike is one path, which a PDF draws much faster."""
        merged: dict[tuple[str, float, str], list[str]] = defaultdict(list)
        for stiffener in sorted(self.section.stiffeners, key=self._urgency, reverse=True):
            (lines, top), mark = self._profile(stiffener), self.marks.get(stiffener.place)
            is_faulty = stiffener.place in self.faulty.stiffeners
            colour = RED if is_faulty else mark.band.colour if mark else GREY
            shapes = [(lines, colour, 1.1 if mark or is_faulty else 0.8, "none")]
            if mark:
                web = stiffener.web or (0.0, 0.0)
                centre = _moved(top, (web[0], -web[1]), 1.5 * self.radius + 0.5)
                shapes.append((marker(mark.band, centre, self.radius), colour, 0.8, mark.band.fill))
                self.canvas.reserve(top, _moved(centre, (web[0], -web[1]), self.radius), 2 * self.radius)
            elif is_faulty:
                shapes.append((_circle(self.spot(stiffener.root), 5), RED, 1.5, "none"))
            if self.for_print:
                for outline, stroke, width, fill in shapes:
                    merged[stroke, width, fill].append(outline)
                continue
            about = "; ".join(filter(None, [f"{stiffener.name}: {profile_text(stiffener)}", mark and mark.described]))
            link = self.marking.link_to(mark) if self.marking and mark else None
            with self.canvas.group(
                about, link, data_stiffener=stiffener.name, data_faulty="yes" if is_faulty else None
            ):
                for outline, stroke, width, fill in shapes:
                    self.canvas.path(outline, stroke, width, fill=fill)
        for (stroke, width, fill), outlines in merged.items():
            self.canvas.path("".join(outlines), stroke, width, fill=fill)

    def _urgency(self, stiffener: Stiffener) -> tuple[bool, bool, tuple[float, ...]]:
        """Sort the faulty first, then the worst."""
        mark = self.marks.get(stiffener.place)
        return stiffener.place not in self.faulty.stiffeners, mark is None, (mark.rank, mark.margin) if mark else ()

    def _labels(self, loops: Mapping[str, list[list[Point]]]) -> None:
        plates, stiffeners = self.section.plates, sorted(self.section.stiffeners, key=self._urgency)
        urgent = [stiffener for stiffener in stiffeners if stiffener.place in self.faulty.stiffeners]
        for plate in (plate for plate in plates if plate.place in self.faulty.plates):
            self._label_plate(plate)
        for stiffener in urgent:
            self._label_stiffener(stiffener, None)
        for stiffener in (stiffener for stiffener in stiffeners if stiffener.place in self.marks):
            self._label_stiffener(stiffener, self.marks[stiffener.place])
        for space, outlines in loops.items():
            half, points = text_width(short(space), 10) / 2, list(map(self.spot, roomiest_points(outlines)))
            places = [(_moved(point, way, -half), way) for way in ((1.0, 0.0), (0.0, -1.0)) for point in points]
            self.canvas.label(places, short(space), 10.0, fill=GREY, font_style="italic")
        if self.marking is None:
            for stiffener in stiffeners[len(urgent) :]:
                self._label_stiffener(stiffener, None)
            for plate in (plate for plate in plates if plate.place not in self.faulty.plates):
                self._label_plate(plate)

    def _label_stiffener(self, stiffener: Stiffener, mark: Mark | None) -> None:
        """Write behind the plate, where there is mostly room; or else beyond the top of the web."""
        faults, web = self.faulty.stiffeners.get(stiffener.place, ()), stiffener.web or (-1.0, 0.0)
        root, ahead, behind = self.spot(stiffener.root), (web[0], -web[1]), (-web[0], web[1])
        beyond = (stiffener.height or _UNSIZED_WEB) * self.scale + (3.5 * self.radius + 4 if mark else 4)
        places = [(_moved(root, behind, 7 if faults else 4), behind), (_moved(root, ahead, beyond), ahead)]
        name, is_urgent = _numbered(stiffener.name, faults), bool(faults) or (mark is not None and mark.band is FAILING)
        look = {"fill": RED, "font_weight": "bold"} if is_urgent else {"fill": INK if mark else GREY}
        texts = [f"{short(name, 9)}: {mark.figure}", mark.figure] if mark else [name]
        if not any(self.canvas.label(places, text, 9.0 if faults else 7.0, **look) for text in texts) and faults:
            self.canvas.text(places[0][0], name, 9.0, fill=RED, font_weight="bold")

    def _label_plate(self, plate: Plate) -> None:
        faults = self.faulty.plates.get(plate.place, ())
        text, size = _numbered(plate.name, faults), 10.0 if faults else 8.0
        places = list(self._beside(plate, text_width(text, size)))
        if not self.canvas.label(places, text, size, fill=RED if faults else BLUE, font_weight="bold") and faults:
            self.canvas.text(places[0][0], text, size, fill=RED, font_weight="bold")

    def _beside(self, plate: Plate, length: float) -> Iterator[tuple[Spot, Spot]]:
        """Yield places for a label along a plate, the nearest to its middle first."""
        start, end = self.spot(plate.start), self.spot(plate.end)
        span = math.dist(start, end)
        along = ((end[0] - start[0]) / span, (end[1] - start[1]) / span) if span else (1.0, 0.0)
        for distance in (8, 14, 19, 25):
            for share in (0.5, 0.35, 0.65):
                for side in (1, -1):
                    middle = _moved(_moved(start, along, share * span), (along[1], -along[0]), side * distance)
                    yield _moved(middle, along, -length / 2), along

    def _key(self, spaces: Sequence[str]) -> float:
        canvas, down = self.canvas, _TOP - 14
        if self.marking and self.marks:
            bands: list[Band] = [mark.band for mark in self.marks.values()]
            down = draw_key(canvas, self.marking, bands, (_KEY_LEFT, down))
            if others := len(self.section.stiffeners) - len(bands):
                down = self._key_line(down + 15, "Not assessed", GREY, 0.8)
                canvas.text((_KEY_LEFT + 128, down), f"{others:,}", fill=GREY, text_anchor="end")
            down += 26
        canvas.text((_KEY_LEFT, down), "Port half", 10.0, font_weight="bold")
        for kind in (kind for kind in SPACE_COLOURS if kind in map(self.section.space_kinds.get, spaces)):
            down += 15
            canvas.path(f"M{_KEY_LEFT:g} {down - 4.5:g}h12v9h-12Z", GREY, 0.4, fill=SPACE_COLOURS[kind])
            canvas.text((_KEY_LEFT + 17, down), kind.replace("_", " ").capitalize())
        if not all(plate.is_effective for plate in self.section.plates):
            down = self._key_line(down + 15, "Not effective", INK, 1.3, stroke_dasharray="4 2.5")
        if self.marking is None:
            down += 15
            canvas.path(_circle((_KEY_LEFT + 6, down), 1.7), INK, 0.7)
            canvas.text((_KEY_LEFT + 17, down), "End of a plate")
        if any(plate.place in self.faulty.plates for plate in self.section.plates) or any(
            stiffener.place in self.faulty.stiffeners for stiffener in self.section.stiffeners
        ):
            down = self._key_line(down + 15, "Faulty row", RED, 3.0)
        return down

    def _key_line(self, down: float, meaning: str, colour: str, width: float, **attributes: object) -> float:
        self.canvas.path(f"M{_KEY_LEFT:g} {down:g}h12", colour, width, **attributes)
        self.canvas.text((_KEY_LEFT + 17, down), meaning)
        return down


def _circle(centre: Spot, radius: float) -> str:
    arc = f"a{radius:g} {radius:g} 0 1 0"
    return f"M{centre[0] - radius:.1f} {centre[1]:.1f}{arc} {2 * radius:g} 0{arc} {-2 * radius:g} 0"
