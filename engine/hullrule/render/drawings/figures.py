"""All the drawings of an assessment, for any report or page."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from hullrule.record.layout import Inputs, placed_details, sections_of
from hullrule.render.drawings.canvas import WIDTH
from hullrule.render.drawings.hull import Dimensions, hull_svg
from hullrule.render.drawings.marks import Marking, marking_of
from hullrule.render.drawings.section import Faulty, section_svg
from hullrule.render.summary import Summary

_HULL_TITLE = "Where the details lie"


class Figure(NamedTuple):
    title: str
    svg: str
    """One element, which may stand inline in HTML. It has no script, style sheet or id, and users' text is escaped."""


def figures_of(summary: Summary, link: Callable[[int], str] | None = None, *, for_print: bool = False) -> list[Figure]:
    """Draw each section, the one with the worst longitudinal first, and then where any other details lie.

    `link` gives the address that a marker leads to, from its detail's place among the details.
    """
    inputs = Inputs.of(summary.assessment)
    sections, details = sections_of(inputs), placed_details(inputs)
    if not sections and not details:
        return []
    marking = marking_of(summary, link)
    worst = [
        marking.worst(detail for stiffener in section.stiffeners for detail in stiffener.details)
        for section in sections
    ]
    sections.sort(key=lambda section: (0, *mark[:2]) if (mark := worst[section.place]) else (1,))
    drawn = [
        Figure(f"Section {section.name}", section_svg(section, marking, for_print=for_print)) for section in sections
    ]
    return [*drawn, *_hull(inputs, marking)]


def sketches_of(inputs: Inputs, faulty: Faulty | None = None) -> list[Figure]:
    """Draw inputs that have no results yet."""
    drawn = [Figure(f"Section {section.name}", section_svg(section, None, faulty)) for section in sections_of(inputs)]
    return [*drawn, *_hull(inputs, None)]


def _hull(inputs: Inputs, marking: Marking | None) -> list[Figure]:
    ship = Dimensions(*(inputs.number(f"ship.{name}") for name in ("length", "breadth", "depth")))
    svg = hull_svg(placed_details(inputs), ship, marking)
    return [Figure(_HULL_TITLE, svg)] if svg else []


def stacked(figures: Sequence[Figure]) -> str:
    """Return one SVG file with the figures below one another."""
    parts, top = [], 0
    for figure in figures:
        parts.append(f'<g transform="translate(0 {top})">{figure.svg}</g>')
        top += int(re.findall(r'height="(\d+)"', figure.svg[:200])[0]) + 16
    size = f'width="{WIDTH}" height="{top}"'
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {WIDTH} {top}">'
    return f'{opening}<rect {size} fill="#fff"/>{"".join(parts)}</svg>\n'
