"""Bring a file's responses to the engine's conventions: amplitude per wave amplitude, 180° as head sea, phase leads."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from hullrule.files import Tree
from hullrule.problems import Fault, Location, Problems, located, refuse
from hullrule.submission.responses.samples import Samples, Sheet
from hullrule.units import parse_quantity, parse_unit

TO_AMPLITUDES = {
    "amplitude_per_amplitude": 1.0,
    "range_per_height": 1.0,
    "range_per_amplitude": 0.5,
    "amplitude_per_height": 2.0,
}
_NEEDED = {"head_sea": "180 deg or 0 deg", "basis": " or ".join(TO_AMPLITUDES)}
_SAME_HEADING_SLACK = 1e-3
"""Of a channel's peak: how far the values at 0° and 360° may differ."""


def parse_head_sea(text: str) -> float:
    degrees = round(float(np.degrees(parse_quantity(text, parse_unit("deg")))), 2) % 360
    if degrees not in (0, 180):
        raise Fault("head sea must be 180 deg or 0 deg", "Give the heading that the file uses for head sea")
    return degrees


def to_engine_headings(degrees: np.typing.NDArray[np.float64], head_sea: float) -> np.typing.NDArray[np.float64]:
    """From 0 up to 360 degrees, with 180 as head sea."""
    return np.asarray(((degrees + 180 - head_sea).round(4) % 360).round(4))


def refuse_unstated(entry: Tree, parent: Tree, field: str, file: str, keys: Iterable[str] = _NEEDED) -> None:
    problems = Problems()
    for key in (key for key in keys if not (entry.get(key) or parent.get(key))):
        problems.add(entry.where, f"{field}.{key}", f"{file} does not fix this", f"Add it: {_NEEDED[key]}")
    problems.raise_any()


def conform(samples: Samples, entry: Tree, parent: Tree, field: str) -> list[Sheet]:
    """Return the sheets in the engine's conventions, unmirrored. `parent` gives what `entry` leaves out."""
    stated = {key: entry.get(key) or parent.get(key) for key in ("head_sea", "basis", "phases")}
    problems = Problems()
    head_sea, basis, phases = samples.head_sea, samples.basis, samples.phases

    def settle(key: str, agrees: bool, fixed: object, at: Tree) -> None:
        if fixed is not None and not agrees:
            cause = f"this disagrees with {samples.where.file}, whose format makes it {fixed}"
            problems.add(at.where, f"{field}.{key}", cause, "Correct it, or leave it out")

    if at := stated["head_sea"]:
        with located(at.where, f"{field}.head_sea"):
            head_sea = parse_head_sea(at.text("head_sea"))
        settle("head_sea", head_sea == samples.head_sea, samples.head_sea, at)
    if at := stated["basis"]:
        basis = at.text("basis")
        settle("basis", TO_AMPLITUDES[basis] == TO_AMPLITUDES.get(samples.basis or ""), samples.basis, at)
    if at := stated["phases"]:
        phases = at.text("phases")
        settle("phases", phases == samples.phases, samples.phases, at)
    if at := entry.get("symmetry"):
        settle("symmetry", at.text("symmetry") in (samples.symmetry, "none"), samples.symmetry, at)
    with problems.gather():
        unfixed = [key for key in _NEEDED if getattr(samples, key) is None]
        refuse_unstated(entry, parent, field, samples.where.file, unfixed)
    problems.raise_any()
    assert head_sea is not None
    sheets = [_turned(sheet, head_sea, TO_AMPLITUDES[basis or ""], samples.where) for sheet in samples.sheets]
    return [replace(sheet, values=sheet.values.conj()) for sheet in sheets] if phases == "lag" else sheets


def _turned(sheet: Sheet, head_sea: float, scale: float, where: Location) -> Sheet:
    turned = to_engine_headings(sheet.headings, head_sea)
    headings, first, place = np.unique(turned, return_index=True, return_inverse=True)
    values = sheet.values if np.array_equal(first, np.arange(len(turned))) else sheet.values[:, first]
    for twin in np.setdiff1d(np.arange(len(turned)), first):
        kept, other = values[:, place[twin]], sheet.values[:, twin]
        slack = _SAME_HEADING_SLACK * np.fmax.reduce(np.abs(sheet.values), axis=(1, 2))[:, None]
        if (np.abs(kept - other) > slack).any():
            pair = f"{sheet.headings[first[place[twin]]]:g}° and {sheet.headings[twin]:g}°"
            cause = f"{pair} are one heading, but their values differ"
            raise refuse(where, "heading", cause, "Keep one of them")
        values[:, place[twin]] = np.where(np.isnan(kept), other, kept)
    return replace(sheet, headings=headings, values=values if scale == 1 else values * scale)
