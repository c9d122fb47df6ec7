"""The fonts of the reports. A PDF uses no font of the machine, so that every machine makes the same pages."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from hullrule.resources import data_folder

_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]")


@dataclass(frozen=True)
class Face:
    family: str
    file: str
    style: str = ""
    package: str = ""
    """The Python package that holds the file, if it is not in our own folder."""

    @property
    def path(self) -> Path:
        if not self.package:
            return data_folder("reports") / "fonts" / self.file
        spec: Any = find_spec(self.package)
        return Path(spec.origin).parent / self.file


FACES = {
    "regular": Face("Report", "SourceSansPro-Regular.ttf"),
    "bold": Face("Report", "SourceSansPro-Semibold.ttf", "font-weight: bold"),
    "italic": Face("Report", "SourceSansPro-It.ttf", "font-style: italic"),
    "symbols": Face("Report Symbols", "mpl-data/fonts/ttf/DejaVuSans.ttf", package="matplotlib"),
    "math": Face("Report Math", "fonts/STIXTwoMath-Regular.ttf", package="ziamath"),
    "devanagari": Face("Report Devanagari", "NotoSansDevanagari-Regular.ttf"),
    "cjk": Face("Report CJK", "NotoSansCJKjp-Regular.otf", package="noto_cjk_sans_jp_regular"),
}
_ON_DEMAND = ("devanagari", "cjk")
"""Loaded only for a text that needs them."""


@cache
def _letters_of(name: str) -> frozenset[str]:
    from fontTools.ttLib import TTFont

    with TTFont(FACES[name].path, lazy=True) as font:
        return frozenset(map(chr, font.getBestCmap()))


def fit_to_fonts(text: str) -> tuple[str, list[str]]:
    """Return the text, with U+FFFD for each letter that no font of ours has, and the faces that it needs.

    PDF/A forbids a letter without a glyph.
    """
    # Joiners and the like steer the shaping, and are not drawn.
    lacking = {letter for letter in _BEYOND_ASCII.findall(text) if unicodedata.category(letter) != "Cf"}
    faces = [name for name in FACES if name not in _ON_DEMAND]
    for name in ("regular", "symbols", *_ON_DEMAND, "math"):
        if lacking and lacking & _letters_of(name):
            lacking -= _letters_of(name)
            faces += [name] if name in _ON_DEMAND else []
    return text.translate(dict.fromkeys(map(ord, lacking), "\ufffd")) if lacking else text, faces
