"""The geometry of a structure's sections: the shapes of its spaces, and where its plates reach."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from hullrule.calculators.registry import calculator
from hullrule.numerics import outlines
from hullrule.numerics.arrays import Floats, Indexes
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_input
from hullrule.submission.structure.model import END_TOLERANCE, LINE_TOLERANCE, SEA, Section, Structure

_SECTION = {
    "structure": takes_input("structure", title="The submission's structure"),
    "section": takes("text", title="Id of the section"),
}
_SPACE = takes("text", title="Id of the space")
_NOT_CUT = "a section that cuts the space"
_NO_PLATE = "such a plate in the section"


def _groups(rows: Rows, *keys: Any) -> Iterator[tuple[Indexes, list[Any]]]:
    """Yield the rows that have the same keys, with those keys. A key that is left out counts as empty text."""
    columns = [np.full(len(rows), "") if key is None else key for key in keys]
    # Neighbouring rows mostly have the same keys, so only the first of each such stretch is looked at.
    starts = np.flatnonzero(np.append(True, np.any([column[1:] != column[:-1] for column in columns], axis=0)))
    numbers: dict[tuple[Any, ...], int] = {}
    firsts = zip(*(column[starts].tolist() for column in columns), strict=True)
    codes = np.repeat([numbers.setdefault(key, len(numbers)) for key in firsts], np.diff(starts, append=len(rows)))
    groups = np.split(np.argsort(codes, kind="stable"), np.cumsum(np.bincount(codes))[:-1])
    yield from zip(groups, map(list, numbers), strict=True)


def _blank(rows: Rows, *names: str) -> dict[str, Any]:
    return {name: np.full(len(rows), np.nan) for name in names}


def _ends(section: Section, member: str, space: str) -> Floats:
    """Return the ends of the plates of a member that bound a space. Empty text stands for any."""
    chosen = (section.members == member) | (not member)
    return np.asarray(section.lines[chosen & section.bounds(space) if space else chosen]).reshape(-1, 2)


@calculator(
    _SECTION | {"space": _SPACE, "above": takes("m", optional=True, title="Only the part above this height counts")},
    {
        "is_cut": Output("The section cuts the space", "flag"),
        "area": Output("Area of the space, port half", "m2", "A", optional=True, lacks=_NOT_CUT),
        "centroid_y": Output("Its centroid from the centreline", "m", "y_A", optional=True, lacks=_NOT_CUT),
        "centroid_z": Output("Its centroid above the baseline", "m", "z_A", optional=True, lacks=_NOT_CUT),
    },
    quick=True,
)
def space_shape(rows: Rows, *, structure: Structure, section: Any, space: Any, above: Floats | None) -> Outcome:
    """Gives the area and the centroid of the port half of a space.

    A space is the polygon of the section's plates that have it on exactly one side, closed along the centreline.
    """
    values = _blank(rows, "area", "centroid_y", "centroid_z")
    levels = np.full(len(rows), -np.inf) if above is None else np.nan_to_num(above, nan=-np.inf)
    for group, (section_id, space_id, level) in _groups(rows, section, space, levels):
        if space_id in structure.sections[section_id].spaces:
            shape = outlines.area_and_centroid(structure.sections[section_id].outline(space_id), level)
            for column, value in zip(values.values(), shape, strict=True):
                column[group] = value
    return Outcome(values | {"is_cut": ~np.isnan(values["area"])})


@calculator(
    _SECTION | {"space": _SPACE},
    {
        "on_centreline": Output("Height over which the space reaches the centreline", "m"),
        "open": Output("The part of that height that has no plate", "m"),
    },
    quick=True,
)
def centreline_opening(rows: Rows, *, structure: Structure, section: Any, space: Any) -> Outcome:
    """Measures the side of a space that lies on the centreline, and the part of it that no plate closes."""
    reached, closed = np.zeros(len(rows)), np.zeros(len(rows))
    for group, (section_id, space_id) in _groups(rows, section, space):
        plates = structure.sections[section_id]
        lines = plates.boundary(space_id)
        arrives, leaves = lines[:, 2] <= END_TOLERANCE, lines[:, 0] <= END_TOLERANCE
        reached[group] = lines[arrives, 3].sum() - lines[leaves, 1].sum()
        closed[group] = outlines.lengths(plates.lines[plates.on_centreline & (plates.left_spaces == space_id)]).sum()
    return Outcome({"on_centreline": reached, "open": np.maximum(reached - closed, 0)})


@calculator(
    _SECTION
    | {
        "member": takes("text", optional=True, title="Only the plates of this member count"),
        "space": takes("text", optional=True, title="Only the plates that bound this space count"),
    },
    {
        "count": Output("Number of such plates"),
        "least_y": Output("Their least distance from the centreline", "m", "y_{min}", optional=True, lacks=_NO_PLATE),
        "greatest_y": Output("Their greatest distance from it", "m", "y_{max}", optional=True, lacks=_NO_PLATE),
        "least_z": Output("Their lowest point", "m", "z_{min}", optional=True, lacks=_NO_PLATE),
        "greatest_z": Output("Their highest point", "m", "z_{max}", optional=True, lacks=_NO_PLATE),
    },
    quick=True,
)
def plate_extent(rows: Rows, *, structure: Structure, section: Any, member: Any, space: Any) -> Outcome:
    """Finds how far some plates of a section reach, in its port half."""
    values, count = _blank(rows, "least_y", "least_z", "greatest_y", "greatest_z"), np.zeros(len(rows))
    for group, (section_id, member_name, space_id) in _groups(rows, section, member, space):
        if len(ends := _ends(structure.sections[section_id], member_name, space_id)):
            count[group] = len(ends) / 2
            for column, value in zip(values.values(), [*ends.min(axis=0), *ends.max(axis=0)], strict=True):
                column[group] = value
    return Outcome(values | {"count": count})


@calculator(
    _SECTION
    | {
        "space": _SPACE,
        "towards_y": takes("m/s2", title="The direction, to port"),
        "towards_z": takes("m/s2", title="The direction, upwards"),
        "member": takes("text", optional=True, title="Only the ends of this member's plates count"),
        "twin": takes("flag", optional=True, title="The space's mirror image to starboard is meant"),
    },
    {
        "y": Output("The farthest corner from the centreline", "m", "y_0", optional=True, lacks=_NOT_CUT),
        "z": Output("The farthest corner above the baseline", "m", "z_0", optional=True, lacks=_NOT_CUT),
    },
)
def farthest_corner(
    rows: Rows,
    *,
    structure: Structure,
    section: Any,
    space: Any,
    towards_y: Floats,
    towards_z: Floats,
    member: Any,
    twin: Any,
) -> Outcome:
    """Finds the corner of a space that lies farthest in a direction.

    A space that reaches across the centreline has its corners on both sides.
    """
    values, towards = _blank(rows, "y", "z"), np.column_stack([towards_y, towards_z])
    for group, (section_id, space_id, member_name, is_twin) in _groups(rows, section, space, member, twin):
        corners = np.unique(_ends(structure.sections[section_id], member_name, space_id), axis=0)
        if space_id in structure.across_centreline:
            corners = np.concatenate([corners, corners * [-1, 1]])
        elif is_twin:
            corners = corners * [-1, 1]
        if len(corners):
            values["y"][group], values["z"][group] = corners[(towards[group] @ corners.T).argmax(axis=1)].T
    return Outcome(values)


@calculator(
    _SECTION | {"draught": takes("m", title="Height of the waterline above the baseline")},
    {"half_breadth": Output("Half breadth at the waterline", "m", "y_{WL}")},
    quick=True,
)
def waterline(rows: Rows, *, structure: Structure, section: Any, draught: Floats) -> Outcome:
    """Finds the greatest distance from the centreline at which a plate with the sea on one side crosses the waterline."""
    half_breadth = np.full(len(rows), np.nan)
    for group, (section_id,) in _groups(rows, section):
        half_breadth[group] = outlines.greatest_y_at(structure.sections[section_id].boundary(SEA), draught[group])
    errors = {
        row: f"No shell plate of section {section[row]} crosses the waterline at {draught[row]:g} m"
        for row in np.flatnonzero(np.isnan(half_breadth)).tolist()
    }
    return Outcome({"half_breadth": half_breadth}, errors=errors)


@calculator(
    _SECTION
    | {
        "member": takes("text", title="The member whose plates meet the shell"),
        "y": takes("m", title="Distance from the centreline of the place to look from"),
    },
    {
        "count": Output("Number of junctions, port and starboard"),
        "inboard_y": Output(
            "The nearest junction at or inboard of the place", "m", "y_i", optional=True, lacks=_NO_PLATE
        ),
        "outboard_y": Output("The nearest junction outboard of it", "m", "y_o", optional=True, lacks=_NO_PLATE),
    },
    quick=True,
)
def shell_junctions(rows: Rows, *, structure: Structure, section: Any, member: Any, y: Floats) -> Outcome:
    """Finds where the plates of a member meet the shell, on each side of a place.

    A junction is a plate's end within 5 mm of a plate that has the sea on one side. Each has its mirror image to starboard.
    """
    values = _blank(rows, "count", "inboard_y", "outboard_y")
    for group, (section_id, member_name) in _groups(rows, section, member):
        plates = structure.sections[section_id]
        ends = _ends(plates, member_name, "")
        port = ends[(outlines.distances(plates.boundary(SEA)[None], ends[:, None]) <= LINE_TOLERANCE).any(axis=1), 0]
        junctions = np.unique(np.concatenate([port, -port]) + 0.0)
        padded, places = np.array([np.nan, *junctions, np.nan]), np.searchsorted(junctions, y[group], side="right")
        values["count"][group] = len(junctions)
        values["inboard_y"][group], values["outboard_y"][group] = padded[places], padded[places + 1]
    return Outcome(values)


@calculator(
    {
        "plate": takes("text", title="Id of the stiffener's plate"),
        "y": takes("m", title="Its root, from the centreline"),
        "z": takes("m", title="Its root, above the baseline"),
    },
    {"distance": Output("Distance to the nearest stiffener", "mm", "d", optional=True, lacks="a second stiffener")},
    ("stiffener",),
    quick=True,
)
def nearest_stiffener(rows: Rows, *, plate: Any, y: Floats, z: Floats) -> Outcome:
    """Measures from each stiffener to the nearest other one on its plate."""
    distance = np.full(len(rows), np.nan)
    for group, _ in _groups(rows, plate):
        along = group[np.argsort(y[group] if np.ptp(y[group]) > np.ptp(z[group]) else z[group])]
        gaps = np.hypot(np.diff(y[along]), np.diff(z[along]))
        distance[along] = 1000 * np.fmin(np.append(gaps, np.nan), np.append(np.nan, gaps))
    return Outcome({"distance": distance})
