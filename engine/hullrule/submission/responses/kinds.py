"""What kind of load a response is, from its name, its unit and its shape."""

import re
from typing import Literal, get_args

import numpy as np

from hullrule.submission.responses.samples import Sheet
from hullrule.units import Dimension, parse_unit

StatedKind = Literal[
    "axial_force",
    "horizontal_shear",
    "vertical_shear",
    "torsional_moment",
    "vertical_moment",
    "horizontal_moment",
    "pressure",
    "acceleration",
    "mode",
    "other",
]
UNKNOWN = "unknown"
SECTIONAL_KINDS: tuple[str, ...] = get_args(StatedKind)[:6]
"""In the order of the six components that seakeeping programs number."""
SYMMETRY = {kind: "odd" if place % 2 else "even" for place, kind in enumerate(SECTIONAL_KINDS)}
"""On a symmetric hull, whether a sectional load keeps its sign when the waves come from the other side."""

_UNITS = {
    **dict.fromkeys(SECTIONAL_KINDS[:3], ("kN",)),
    **dict.fromkeys(SECTIONAL_KINDS[3:], ("kN*m",)),
    "pressure": ("kPa", "m"),
    "acceleration": ("m/s^2", "rad/s^2"),
}
_NAMES = {
    "axial_force": r"axial|longitudinal|fxs?",
    "horizontal_shear": r"hor\w*|lateral|transverse|hw?sf|fys?|qh|qwh",
    "vertical_shear": r"vert\w*|vw?sf|fzs?|qv|qwv",
    "torsional_moment": r"tors\w*|torque|tbm|tm|mxs?|mt|mwt",
    "vertical_moment": r"vert\w*|vw?bm|wvbm|vm|mys?|mv|mwv",
    "horizontal_moment": r"hor\w*|lateral|hw?bm|whbm|hm|mzs?|mh|mwh",
    "pressure": r"press\w*|prs",
    "mode": r"modes?|modal",
}
_VANISHING = 0.05
"""Of the largest amplitude: an odd load is below this in head and following seas, whatever the noise of its program."""


def in_words(kind: str) -> str:
    return {"other": "load of another kind", UNKNOWN: "load of unknown kind"}.get(kind, kind.replace("_", " "))


def suits(kind: str, dimension: Dimension) -> bool:
    """Tell whether a load of this kind can have this dimension (of the load itself, not per metre of wave)."""
    return kind not in _UNITS or any(parse_unit(unit).dimension == dimension for unit in _UNITS[kind])


def symmetry_shown(sheet: Sheet) -> str | None:
    """Return 'odd' if the load vanishes in head and following seas, 'even' if not, and None if its headings cannot tell."""
    along = np.isin(sheet.headings, (0.0, 180.0))
    sizes = np.sqrt(np.nansum(np.abs(sheet.values) ** 2, axis=(0, 2)))
    if along.all() or not along.any() or not sizes.max() > 0:
        return None
    return "odd" if sizes[along].max() < _VANISHING * sizes.max() else "even"


def infer_kind(name: str, dimension: Dimension, symmetry: str | None = None) -> tuple[str, str]:
    """Return the likely kind of a load, and what shows it. `symmetry` is what its values show, if anything."""
    words = re.findall(r"[a-z]+", re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", name).lower())
    named = [
        kind
        for kind, pattern in _NAMES.items()
        if suits(kind, dimension) and any(re.fullmatch(pattern, word) for word in words)
    ]
    if len(named) == 1:
        return named[0], "its name and unit"
    if dimension == parse_unit("kPa").dimension:
        return "pressure", "its unit"
    if suits("acceleration", dimension):
        return "acceleration", "its unit"
    if suits("vertical_moment", dimension) and symmetry == "even":
        return "vertical_moment", "its unit and its response in head seas"
    return UNKNOWN, ""
