"""A rulebook's LaTeX symbols as plain data, from which the page builds its own elements. No markup gets through."""

import html
import unicodedata
from typing import Any
from xml.etree.ElementTree import Element

_ACCENTS = {"¯": "\u0304", "―": "\u0304", "^": "\u0302", "~": "\u0303", "˙": "\u0307", "¨": "\u0308"}

Pieces = list[Any]
"""Each is text, or a list of `i`, `sub` or `sup` and then further pieces."""


def symbol_pieces(latex: str) -> Pieces:
    """Split a LaTeX symbol into text, italics, subscripts and superscripts. Invalid LaTeX stays as text."""
    from latex2mathml.converter import convert_to_element

    try:
        return _pieces(convert_to_element(latex), upright=False)
    except Exception:  # The converter's faults share no base class, and a symbol is not worth a report.
        return [latex]


def _pieces(element: Element, *, upright: bool) -> Pieces:
    def part(number: int, *, lowered: bool = False) -> Pieces:
        return _pieces(element[number], upright=upright or lowered)

    match element.tag:
        case "msub" | "munder":
            return [*part(0), ["sub", *part(1, lowered=True)]]
        case "msup":
            return [*part(0), ["sup", *part(1, lowered=True)]]
        case "msubsup":
            return [*part(0), ["sub", *part(1, lowered=True)], ["sup", *part(2, lowered=True)]]
        case "mover":
            base = "".join(map(html.unescape, element[0].itertext()))
            return [["i", base + _ACCENTS.get(html.unescape(element[1].text or ""), "")]]
        case "mfrac":
            return [*part(0), "/", *part(1)]
        case "msqrt":
            return ["√", *part(0)]
        case "mspace":
            return ["\u2009"]
    if len(element):
        return [piece for number in range(len(element)) for piece in part(number)]
    text = unicodedata.normalize("NFKC", html.unescape(element.text or ""))
    slanted = element.tag == "mi" and not upright and len(text) == 1 and element.get("mathvariant") != "normal"
    return [["i", text] if slanted else text]
