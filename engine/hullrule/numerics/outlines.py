"""Plane geometry of straight lines in the port half of a transverse section.

A line is a row (y1, z1, y2, z2). An outline is lines that have a region on their left, and is closed along y = 0.
The closing lines add nothing to the integrals here, so the lines need no order, and a region may have holes.
"""

import numpy as np
from numpy.typing import NDArray

from hullrule.numerics.arrays import Floats, Indexes


def lengths(lines: Floats) -> Floats:
    return np.hypot(lines[:, 2] - lines[:, 0], lines[:, 3] - lines[:, 1])


def directions(lines: Floats) -> Floats:
    """Return the unit vector from end 1 to end 2 of each line."""
    return (lines[:, 2:] - lines[:, :2]) / lengths(lines)[:, None]


def left_normals(lines: Floats) -> Floats:
    return directions(lines)[:, ::-1] * [-1, 1]


def along_and_across(lines: Floats, points: Floats) -> tuple[Floats, Floats]:
    """Return each point's distance along its line from end 1, and to the left of it. The two arrays broadcast."""
    run, offset = lines[..., 2:] - lines[..., :2], points - lines[..., :2]
    length = np.hypot(run[..., 0], run[..., 1])
    across = run[..., 0] * offset[..., 1] - run[..., 1] * offset[..., 0]
    return (run * offset).sum(axis=-1) / length, across / length


def distances(lines: Floats, points: Floats) -> Floats:
    """Return the distance from each point to the nearest point of its line. The two arrays broadcast."""
    along, across = along_and_across(lines, points)
    length = np.hypot(lines[..., 2] - lines[..., 0], lines[..., 3] - lines[..., 1])
    return np.hypot(along - np.clip(along, 0, length), across)


def overlaps(lines: Floats, tolerance: float) -> Floats:
    """Return, for each pair of lines, the length over which the second lies within `tolerance` of the first."""
    (start, start_off), (end, end_off) = _ends_against(lines)
    low, high = (np.clip(place, 0, lengths(lines)[:, None]) for place in (start, end))
    with np.errstate(all="ignore"):
        slope = (end_off - start_off) / (end - start)
        is_near = [np.abs(start_off + slope * (place - start)) <= tolerance for place in (low, high)]
    return np.where(is_near[0] & is_near[1], np.abs(high - low), 0)


def crossings(lines: Floats, tolerance: float) -> NDArray[np.bool_]:
    """Return, for each pair of lines, whether each reaches over `tolerance` to both sides of the other."""
    (_, start_off), (_, end_off) = _ends_against(lines)
    straddles = (np.minimum(start_off, end_off) < -tolerance) & (np.maximum(start_off, end_off) > tolerance)
    return np.asarray(straddles & straddles.T)


def _ends_against(lines: Floats) -> list[tuple[Floats, Floats]]:
    return [along_and_across(lines[:, None], ends[None]) for ends in (lines[:, :2], lines[:, 2:])]


def successors(outline: Floats, tolerance: float) -> Indexes:
    """Return, for each line, the line that starts where it ends, or -1. No line follows two."""
    gaps = np.linalg.norm(outline[:, None, 2:] - outline[None, :, :2], axis=-1)
    np.fill_diagonal(gaps, np.inf)
    following = np.full(len(outline), -1)
    for line, other in sorted(np.argwhere(gaps <= tolerance).tolist(), key=lambda pair: gaps[pair[0], pair[1]]):
        if following[line] < 0 and other not in following:
            following[line] = other
    return following


def windings(outline: Floats, points: Floats) -> Indexes:
    """Return 1 for each point in the region, and 0 outside. Any other number shows a faulty outline."""
    y, z = points[:, :1], points[:, 1:]
    y1, z1, y2, z2 = outline.T
    with np.errstate(all="ignore"):
        is_outboard = y1 + (z - z1) * (y2 - y1) / (z2 - z1) > y
    rises, falls = (z1 <= z) & (z < z2), (z2 <= z) & (z < z1)
    return np.asarray((rises & is_outboard).sum(axis=1) - (falls & is_outboard).sum(axis=1))


def area_and_centroid(outline: Floats, above: float = -np.inf) -> tuple[float, float, float]:
    """Return the area, y and z of the region's part above a level. With no such part, the centroid is (0, level)."""
    y1, z1, y2, z2 = outline[outline[:, 1] != outline[:, 3]].T
    start, end = np.maximum(z1, above), np.maximum(z2, above)
    # Simpson's rule is exact for the three integrals over dz: of y, y²/2 and y z.
    z = np.array([start, (start + end) / 2, end])
    y = y1 + (z - z1) * (y2 - y1) / (z2 - z1)
    weighted = np.array([[1], [4], [1]]) * (end - start) / 6 * y
    area = float(weighted.sum())
    if area <= 0:
        return 0.0, 0.0, above
    return area, float((weighted * y).sum() / 2 / area), float((weighted * z).sum() / area)


def greatest_y_at(lines: Floats, levels: Floats) -> Floats:
    """Return the greatest y at which a line reaches each level, or NaN where none does."""
    y1, z1, y2, z2 = lines.T
    z = levels[:, None]
    with np.errstate(all="ignore"):
        y = np.where(z1 == z2, np.maximum(y1, y2), y1 + (z - z1) * (y2 - y1) / (z2 - z1))
    reaches = (np.minimum(z1, z2) - 1e-9 <= z) & (z <= np.maximum(z1, z2) + 1e-9)
    return np.asarray(np.fmax.reduce(np.where(reaches, y, np.nan), axis=1, initial=np.nan))
