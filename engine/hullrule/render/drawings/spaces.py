"""The outlines of a section's spaces, for filling and naming them."""

import math
from itertools import pairwise

import numpy as np

from hullrule.record.layout import Point, Section

SPACE_COLOURS = {
    "cargo_oil": "#f7ecd9",
    "bulk_hold": "#efeadf",
    "ballast_hold": "#e3eeea",
    "ballast": "#dfecf8",
    "fuel_oil": "#f3e0e3",
    "fresh_water": "#dcf4f4",
    "void": "#ececee",
}
_MEETS = 0.0011
"""m."""
_TRIED_EACH_WAY = 24
_POINTS_OFFERED = 80


def loops_of(section: Section) -> dict[str, list[list[Point]]]:
    """Return the loops round each space. A space that is open is left out, so that it stays white."""
    edges: dict[str, list[tuple[Point, Point]]] = {}
    for plate in (plate for plate in section.plates if plate.left_space != plate.right_space):
        edges.setdefault(plate.left_space, []).append((plate.start, plate.end))
        edges.setdefault(plate.right_space, []).append((plate.end, plate.start))
    chained = {space: _chains(lines) for space, lines in edges.items() if space in section.space_kinds}
    return {space: chains for space, chains in chained.items() if all(map(_is_closed, chains))}


def _chains(edges: list[tuple[Point, Point]]) -> list[list[Point]]:
    waiting, chains = sorted(edges, key=lambda edge: edge[0][0]), []
    while waiting:
        chain = list(waiting.pop(0))
        while following := next((edge for edge in waiting if math.dist(edge[0], chain[-1]) <= _MEETS), None):
            waiting.remove(following)
            chain.append(following[1])
        chains.append(chain)
    return chains


def _is_closed(chain: list[Point]) -> bool:
    return math.dist(chain[0], chain[-1]) <= _MEETS or max(abs(chain[0][0]), abs(chain[-1][0])) <= _MEETS


def roomiest_points(loops: list[list[Point]]) -> list[Point]:
    """Return points inside a space, the farthest from its sides first."""
    sides = np.array([side for loop in loops for side in pairwise([*loop, loop[0]]) if side[0] != side[1]]).reshape(
        -1, 2, 2
    )
    if not len(sides):
        return []
    starts, runs = sides[:, 0], sides[:, 1] - sides[:, 0]
    shares = (np.arange(_TRIED_EACH_WAY) + 0.5) / _TRIED_EACH_WAY
    points = starts.min(axis=0) + np.stack(np.meshgrid(shares, shares), axis=-1).reshape(-1, 2) * np.ptp(starts, axis=0)
    offsets = points[:, None] - starts
    along = np.clip((offsets * runs).sum(axis=-1) / (runs**2).sum(axis=-1), 0, 1)
    room = np.linalg.norm(offsets - along[..., None] * runs, axis=-1).min(axis=1)
    spans = (offsets[..., 1] < 0) != (offsets[..., 1] < runs[:, 1])
    is_outboard = (offsets[..., 1] * runs[:, 0] - offsets[..., 0] * runs[:, 1]) * runs[:, 1] > 0
    inside = np.flatnonzero((spans & is_outboard).sum(axis=1) % 2)
    # Of points with like room, the one nearest to the middle is best.
    merit = (
        room[inside] - 0.02 * np.linalg.norm(points[inside] - points[inside].mean(axis=0), axis=1)
        if len(inside)
        else inside
    )
    return [(y, z) for y, z in points[inside[np.argsort(-merit, kind="stable")[:_POINTS_OFFERED]]].tolist()]
