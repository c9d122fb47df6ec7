"""LaTeX as an SVG picture that sits on a line of text."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

_SIZE = 100


@dataclass(frozen=True)
class Picture:
    svg: str
    width: float
    """In ems, like the others."""
    height: float
    depth: float
    """How far it reaches below the baseline."""


@lru_cache(maxsize=4096)
def picture_of(latex: str) -> Picture | None:
    """Draw the LaTeX. Return None if it cannot be set, as may happen in a user's edition."""
    from ziamath.config import config
    from ziamath.zmath import Latex

    before = config.svg2, config.precision
    config.svg2, config.precision = False, 1
    try:
        drawing = Latex(latex, size=_SIZE, margin=3)
        # An unknown command would print as it is spelt.
        if any("\\" in text for text in drawing.mathml.itertext()):
            return None
        root = drawing.svgxml()
    except Exception:  # The two libraries raise a dozen unrelated kinds.
        return None
    finally:
        config.svg2, config.precision = before
    box = root.attrib["viewBox"]
    _, top, width, height = map(float, box.split())
    # One outline draws several times faster than an element for each glyph.
    outline = " ".join(map(_outline, root.iter()))
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{box}"><path fill="#1c2530" d="{outline}"/></svg>'
    return Picture(svg, width / _SIZE, height / _SIZE, (top + height) / _SIZE)


def _outline(element: Any) -> str:
    if element.tag == "rect":
        x, y, width, height = (float(element.get(key)) for key in ("x", "y", "width", "height"))
        return f"M {x} {y} v {height} h {width} v {-height} Z"
    return str(element.get("d", ""))
