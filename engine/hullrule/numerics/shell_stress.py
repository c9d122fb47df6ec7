"""Axes and plane stresses of shell elements. A plane stress is (xx, yy, xy), along the last axis."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.numerics.arrays import Floats

_DOUBLE_ANGLES = np.linspace(0, 2 * np.pi, 36, endpoint=False)
_HARMONICS = np.stack(
    [np.ones(len(_DOUBLE_ANGLES)), *(wave(order * _DOUBLE_ANGLES) for order in (1, 2) for wave in (np.cos, np.sin))],
    axis=1,
).astype(np.float32)
_POINTS_AT_ONCE = 4096


def unit(vectors: Floats) -> Floats:
    """Scale vectors to a length of 1. One without length becomes NaN."""
    with np.errstate(all="ignore"):
        return np.asarray(vectors / np.linalg.norm(vectors, axis=-1, keepdims=True))


def element_axes(corners: Floats, is_triangle: NDArray[np.bool_]) -> Floats:
    """Return the x, y and normal unit vectors of each element, as Nastran defines them, by element, axis and coordinate.

    `corners` is by element, corner and coordinate; a triangle repeats its third corner. The x axis of a quadrilateral
    bisects its diagonals, and that of a triangle runs along its first side.
    """
    first, second, third, fourth = np.moveaxis(corners, 1, 0)
    normal = unit(np.cross(third - first, fourth - second))
    x = unit(np.where(is_triangle[:, None], second - first, unit(third - first) + unit(second - fourth)))
    return np.stack([x, np.cross(normal, x), normal], axis=1)


def in_element_axes(tensors: Floats, axes: Floats) -> Floats:
    """Return the plane stress from (xx, yy, zz, xy, xz, yz) in global axes, which is by element, surface and component."""

    def weights(left: Floats, right: Floats) -> Floats:
        mixed = [left[:, i] * right[:, j] + left[:, j] * right[:, i] for i, j in ((0, 1), (0, 2), (1, 2))]
        return np.column_stack([left * right, *mixed])

    x, y = axes[:, 0], axes[:, 1]
    return np.asarray(tensors @ np.stack([weights(x, x), weights(y, y), weights(x, y)], axis=2))


def turned(stress: NDArray[Any], angle: Any) -> NDArray[Any]:
    """Return the plane stress in axes that are turned by `angle` (rad), from x towards y."""
    xx, yy, xy = np.moveaxis(stress, -1, 0)
    c, s = np.cos(angle), np.sin(angle)
    along = c * c * xx + s * s * yy + 2 * c * s * xy
    return np.stack([along, xx + yy - along, c * s * (yy - xx) + (c * c - s * s) * xy], axis=-1)


def linear_weights(positions: Floats, wanted: float) -> Floats:
    """Return the weights that interpolate linearly between ascending positions, or extend the nearest two."""
    if len(positions) == 1:
        return np.ones(1)
    upper = int(np.clip(np.searchsorted(positions, wanted), 1, len(positions) - 1))
    share = (wanted - positions[upper - 1]) / (positions[upper] - positions[upper - 1])
    weights = np.zeros(len(positions))
    weights[upper - 1 : upper + 1] = 1 - share, share
    return weights


def largest_direct_stress(real: NDArray[Any], imaginary: NDArray[Any]) -> NDArray[np.float32]:
    """Return the largest amplitude of the direct stress in any direction, which is that of the principal stress.

    The first axis of both parts is (xx, yy, xy). Directions are tried 5° apart, so the result is at most 0.4 % low.
    It is quick enough for whole models, which `hot_spot.principal_stress` is not.
    """
    parts = np.array([real, imaginary], dtype=np.float32).reshape(2, 3, -1)
    largest = np.empty(parts.shape[2], dtype=np.float32)
    for start in range(0, len(largest), _POINTS_AT_ONCE):
        xx, yy, shear = parts[:, :, start : start + _POINTS_AT_ONCE].swapaxes(0, 1)
        total, difference = xx + yy, xx - yy
        # The squared amplitude towards θ is a Fourier series in 2θ with these five terms.
        of_difference, of_shear = difference * difference / 8, shear * shear / 2
        terms = np.array(
            [
                total * total / 4 + of_difference + of_shear,
                total * difference / 2,
                total * shear,
                of_difference - of_shear,
                difference * shear / 2,
            ]
        )
        largest[start : start + _POINTS_AT_ONCE] = (_HARMONICS @ (terms[:, 0] + terms[:, 1])).max(axis=0)
    return np.sqrt(largest).reshape(real.shape[1:])
