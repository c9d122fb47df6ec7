"""A sheet of SVG, with labels that keep clear of one another.

It has no style sheet, so that it looks the same in a PDF, in a file, and inline in a page with a strict policy.
"""

import math
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape

Spot = tuple[float, float]
"""Across and down the sheet."""

WIDTH = 700
INK, GREY, GRID, BLUE, RED = "#1c2530", "#5b6773", "#e3e7eb", "#1f4e79", "#b3261e"

_FONTS = "Report, 'Source Sans Pro', 'Report Symbols', 'Report CJK', 'Segoe UI', 'Liberation Sans', sans-serif"
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_CELL = 2.0
"""The side of the squares by which taken room is remembered."""
_LONGEST_LABEL = 24


def escaped(text: object) -> str:
    return escape(_NOT_XML.sub(" ", str(text)))


def short(text: str, most: int = _LONGEST_LABEL) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def text_width(text: str, size: float) -> float:
    """Estimate it, a little too wide, as the font is the viewer's."""
    return size * sum(
        1.0 if unicodedata.east_asian_width(letter) in "WF" else 0.3 if letter in " .," else 0.62 for letter in text
    )


def path_through(spots: Iterable[Spot], *, closed: bool = False) -> str:
    return "M" + "L".join(f"{across:.1f} {down:.1f}" for across, down in spots) + "Z" * closed


def round_step(span: float, most: int) -> float:
    """Return the least of 1, 2 or 5 times a power of ten that divides `span` into at most `most` parts."""
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(factor * power for factor in (1, 2, 5, 10) if span / (factor * power) <= most)


def multiples(step: float, low: float, high: float) -> list[float]:
    return [number * step for number in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def _attributes(attributes: dict[str, object]) -> str:
    return "".join(
        f' {name.replace("_", "-")}="{f"{value:.4g}" if isinstance(value, float) else escaped(value)}"'
        for name, value in attributes.items()
        if value is not None
    )


class Canvas:
    def __init__(self) -> None:
        self._parts: list[str] = []
        self._taken: set[tuple[int, int]] = set()

    def path(self, outline: str, stroke: str | None = None, width: float = 1.0, **attributes: object) -> None:
        if outline:
            stroked = {"stroke": stroke, "stroke_width": width} if stroke else {}
            self._parts.append(f'<path d="{outline}"{_attributes({"fill": "none"} | stroked | attributes)}/>')

    def text(self, at: Spot, text: str, size: float = 9.0, *, angle: float = 0.0, **attributes: object) -> None:
        """Write text whose middle line passes through `at`, turned clockwise by `angle` degrees."""
        turned = f"rotate({angle:.0f} {at[0]:.1f} {at[1]:.1f})" if round(angle) else None
        placed = {"x": f"{at[0]:.1f}", "y": f"{at[1] + 0.34 * size:.1f}", "font_size": size, "transform": turned}
        self._parts.append(f"<text{_attributes(placed | {'fill': INK} | attributes)}>{escaped(text)}</text>")

    def label(self, places: Iterable[tuple[Spot, Spot]], text: str, size: float, **attributes: object) -> bool:
        """Write text at the first free one of `places` (each a start and a direction). Say whether one was free."""
        length = text_width(text, size)
        for start, (across, down) in places:
            end = (start[0] + across * length, start[1] + down * length)
            cells = _cells(start, end, 0.8 * size)
            if self._taken.isdisjoint(cells) and all(0 <= spot[0] <= WIDTH and spot[1] >= 0 for spot in (start, end)):
                self._taken |= cells
                # Text that would stand on its head is turned round, and ends where it would start.
                is_turned = across < -0.2 or (across < 0.2 and down > 0)
                angle = math.degrees(math.atan2(-down, -across) if is_turned else math.atan2(down, across))
                self.text(start, text, size, angle=angle, text_anchor="end" if is_turned else None, **attributes)
                return True
        return False

    def reserve(self, start: Spot, end: Spot, width: float = 0.0) -> None:
        """Keep labels off a line."""
        self._taken |= _cells(start, end, width)

    @contextmanager
    def group(self, title: str, link: str | None = None, **attributes: object) -> Iterator[None]:
        """Give what is drawn in the block a tooltip, and perhaps a link."""
        tag = "a" if link else "g"
        self._parts.append(f"<{tag}{_attributes({'href': link} | attributes)}><title>{escaped(title)}</title>")
        yield
        self._parts.append(f"</{tag}>")

    def svg(self, height: float, title: str) -> str:
        size = f'width="{WIDTH}" height="{math.ceil(height)}"'
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {WIDTH} {math.ceil(height)}" '
            f'font-family="{_FONTS}" stroke-linejoin="round" role="img" aria-label="{escaped(title)}">'
            f'<rect {size} fill="#fff"/>{"".join(self._parts)}</svg>'
        )


def _cells(start: Spot, end: Spot, width: float) -> set[tuple[int, int]]:
    length = math.dist(start, end)
    across, down = ((end[0] - start[0]) / length, (end[1] - start[1]) / length) if length else (1.0, 0.0)
    offsets = _steps(-width / 2, width / 2)
    return {
        (int((start[0] + along * across - off * down) // _CELL), int((start[1] + along * down + off * across) // _CELL))
        for along in _steps(0, length)
        for off in offsets
    }


def _steps(low: float, high: float) -> Sequence[float]:
    count = math.ceil((high - low) / _CELL)
    return [low + (high - low) * step / count for step in range(count + 1)] if count else [low]
