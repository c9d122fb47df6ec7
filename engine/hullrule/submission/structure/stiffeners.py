"""Stiffeners from their rows: typed profiles and runs are written out, and each must stand on its plate."""

import re
from dataclasses import replace

import numpy as np

from hullrule.numerics import outlines
from hullrule.numerics.arrays import Floats
from hullrule.problems import Fault, quoted
from hullrule.rules.scopes import Index
from hullrule.submission.structure.model import LINE_TOLERANCE, SEA
from hullrule.submission.structure.profiles import FLANGED, Profile, parse_profile
from hullrule.submission.structure.rows import Listed, point

_MM = 0.001
_SAME_PLACE = 0.02
"""m. Two roots that are closer, with their webs on one side, are the same stiffener."""
_LAST_NUMBER = re.compile(r"(.*?)(\d{1,9})(\D*)", re.DOTALL)
_SIZES = Profile._fields[1:]


def read_profiles(stiffeners: Listed) -> list[str]:
    """Set each profile's shape, and the sizes that its text gives. Return a note on how each kind of text is read."""
    texts, codes = stiffeners.table.distinct("profile")
    profiles, faults = [], {}
    for code, text in enumerate(texts):
        try:
            profiles.append(parse_profile(text) if text else Profile(""))
        except Fault as fault:
            profiles.append(Profile(""))
            faults[code] = fault
    stiffeners.refuse(np.isin(codes, list(faults)), "profile", lambda row: faults[codes[row]])
    shapes = np.array([profile.shape for profile in profiles])[codes]
    stiffeners.state("profile", shapes, shapes != "", "profile")
    for key in _SIZES:
        _take_size(stiffeners, key, np.array([getattr(profile, key) for profile in profiles], dtype=float)[codes] * _MM)
    examples = {(profile.shape, "+" in text): (text, profile) for text, profile in zip(texts, profiles, strict=True)}
    return [_as_read(text, profile) for text, profile in examples.values() if profile.height]


def _as_read(text: str, profile: Profile) -> str:
    sizes = ", ".join(f"{key} {size:g} mm" for key, size in zip(_SIZES, profile[1:], strict=True) if size)
    return f"The profile {quoted(text)} is read as {profile.shape} with {sizes}, and others of its form likewise."


def _take_size(stiffeners: Listed, key: str, typed: Floats) -> None:
    is_typed, listed = ~np.isnan(typed), stiffeners[key]
    if not is_typed.any():
        return
    stiffeners.refuse(
        np.abs(typed - listed) > 1e-6,
        key,
        lambda row: Fault(
            f"the profile {quoted(stiffeners.table.cell(row, 'profile'))} gives {typed[row] / _MM:g} mm here",
            "Leave this cell empty, or correct one of the two",
        ),
    )
    stiffeners.refuse_out_of_range(key, typed, "profile")
    values = np.where(is_typed, typed, listed)
    stiffeners.state(key, values, ~np.isnan(values), key if stiffeners.has(key).any() else "profile")


def check_sizes(stiffeners: Listed) -> None:
    shapes = stiffeners["profile"]
    is_flanged, is_known = np.isin(shapes, FLANGED), shapes != ""
    height, web, width, flange = (stiffeners[key] for key in _SIZES)

    def refuse(faulty: object, key: str, cause: str, fix: str) -> None:
        stiffeners.refuse(
            faulty, key, lambda row: Fault(cause.format(shape=shapes[row].replace("_", " "), key=key), fix)
        )

    for key in _SIZES:
        is_needed = is_flanged if key.startswith("flange") else is_known
        refuse(is_needed & ~stiffeners.has(key), key, "this {shape} has no {key}", "Give it, in a column of that name")
        refuse(is_known & ~is_needed & stiffeners.has(key), key, "a {shape} has no flange", "Leave this cell empty")
    check = "Check the sizes, and their order"
    refuse(height <= web, "web_thickness", "the web is not thinner than the profile is high", check)
    refuse(is_flanged & (height <= flange), "flange_thickness", "the flange leaves no height for the web", check)
    refuse(
        is_flanged & (width <= np.fmax(web, flange)),
        "flange_width",
        "the flange is not wider than it and the web are thick",
        check,
    )
    refuse(
        stiffeners["corrosion_addition"] >= np.fmin(web, flange),
        "corrosion_addition",
        "the corrosion addition is not less than the thickness",
        "Check the two numbers",
    )


def with_runs(stiffeners: Listed, plates: Index, lines: Floats) -> tuple[Listed, Index]:
    """Return each stiffener of every run, and its plate. A run goes from its root towards end 2 of its plate."""
    counts = np.nan_to_num(stiffeners["count"], nan=1).astype(np.intp)
    lacks_spacing = (counts > 1) & ~stiffeners.has("spacing")
    stiffeners.refuse(lacks_spacing, "spacing", lambda row: Fault("a run needs its spacing", "Give it"))
    counts[lacks_spacing | (plates < 0)] = 1
    if (counts == 1).all():
        return stiffeners, plates
    rows = np.repeat(np.arange(len(counts)), counts)
    steps = np.arange(len(rows)) - np.repeat(np.cumsum(counts) - counts, counts)
    runs, plates = stiffeners.take(rows), plates[rows]
    shifts = np.where(steps[:, None] > 0, (steps * runs["spacing"])[:, None] * outlines.directions(lines)[plates], 0)
    for axis, key in enumerate("yz"):
        runs.state(key, runs[key] + shifts[:, axis], True, key)
    is_numbered = np.array([bool(_LAST_NUMBER.fullmatch(name)) for name in stiffeners.names.tolist()])
    stiffeners.refuse(
        (counts > 1) & ~is_numbered,
        "id",
        lambda row: Fault("the id of a run has no number to count on from", f"Write '{stiffeners.names[row]}1'"),
    )
    names = [_counted_on(name, step) for name, step in zip(runs.names.tolist(), steps.tolist(), strict=True)]
    return replace(runs, names=np.array(names, dtype=str)), plates


def _counted_on(name: str, step: int) -> str:
    if not step:
        return name
    match = _LAST_NUMBER.fullmatch(name)
    return f"{match[1]}{int(match[2]) + step:0{len(match[2])}}{match[3]}" if match else f"{name}+{step}"


def check_places(stiffeners: Listed, carriers: Index, plates: Listed, lines: Floats) -> None:
    """`carriers` holds each stiffener's plate, or -1 where that is faulty."""
    roots, own_lines, is_placed = np.column_stack([stiffeners["y"], stiffeners["z"]]), lines[carriers], carriers >= 0
    gaps = outlines.distances(own_lines, roots)
    is_later = np.append(False, np.diff(stiffeners.rows) == 0)

    def off_its_plate(row: int) -> Fault:
        start, end = map(point, own_lines[row].reshape(2, 2))
        cause = (
            f"stiffener {stiffeners.names[row]} at {point(roots[row])} is {gaps[row] / _MM:,.0f} mm off "
            f"plate {plates.names[carriers[row]]}, which runs from {start} to {end}"
        )
        run = "A run goes towards end 2 of its plate: check its first root, its count and its spacing"
        return Fault(
            cause, run if is_later[row] else "Put its root within 5 mm of the plate's line, or name another plate"
        )

    is_off = is_placed & (gaps > LINE_TOLERANCE)
    stiffeners.refuse(is_off, "plate", off_its_plate)
    is_placed &= ~is_off
    stiffeners.refuse(
        is_placed & (own_lines[:, 0] == 0) & (own_lines[:, 2] == 0) & (roots[:, 0] != 0),
        "y",
        lambda row: Fault("its plate is on the centreline, and it is not, so it would count twice", "Write 0"),
    )
    is_left = stiffeners["side"] == "left"
    stiffeners.refuse(
        is_placed & (np.where(is_left, plates["left_space"][carriers], plates["right_space"][carriers]) == SEA),
        "side",
        lambda row: Fault(
            f"stiffener {stiffeners.names[row]} stands in the sea",
            f"Left and right are seen from end 1 of plate {plates.names[carriers[row]]}, facing its end 2",
        ),
    )
    webs = outlines.left_normals(own_lines) * np.where(is_left, 1, -1)[:, None]
    earlier = _earlier_in_same_place(stiffeners.sections, np.where(is_placed[:, None], roots, np.nan), webs)
    stiffeners.refuse(
        earlier >= 0,
        "y",
        lambda row: Fault(
            f"stiffener {stiffeners.names[row]} stands in the same place as {stiffeners.label(earlier[row])}",
            "Keep one of the two, or correct its root",
        ),
    )


def _earlier_in_same_place(sections: Index, roots: Floats, webs: Floats) -> Index:
    """Return, for each stiffener, an earlier one of its section with the same root and side, or -1."""
    from scipy.spatial import KDTree  # It is slow to import, and most submissions have no structure.

    earlier, placed = np.full(len(roots), -1), np.flatnonzero(~np.isnan(roots[:, 0]))
    points = np.column_stack([sections, roots, webs * _SAME_PLACE])[placed]
    pairs = placed[KDTree(points).query_pairs(_SAME_PLACE, output_type="ndarray")]
    earlier[pairs[:, 1]] = pairs[:, 0]
    return earlier
