"""Hot-spot stress from stresses read out ahead of a weld toe. Complex amplitudes are welcome."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hullrule.numerics.arrays import Floats

_POINTS_AT_ONCE = 50_000


def extrapolate_to_toe(distances: ArrayLike, stresses: ArrayLike) -> NDArray[Any]:
    """The straight line through the read-out points (least squares, if over two), at distance zero.

    The first axis of `stresses` runs over `distances`, which may be in any one unit.
    """
    points = np.asarray(distances, dtype=float)
    offsets = points - points.mean()
    if points.ndim != 1 or not np.ptp(points) > 0:
        raise ValueError("extrapolation needs read-out points at two different distances")
    weights = 1 / len(points) - points.mean() * offsets / (offsets @ offsets)
    return np.tensordot(weights, np.asarray(stresses), axes=1)


def principal_stress(normal: ArrayLike, parallel: ArrayLike, shear: ArrayLike, sector: float) -> Floats:
    """The largest magnitude among the principal stresses within ±`sector` (rad) of the normal to the toe.

    It is never less than the stress normal to the toe. Components out of phase turn the principal axes during a wave,
    so the largest value over the wave is taken. Where a component is NaN, so is the result.
    """
    tensor = np.array(np.broadcast_arrays(normal, parallel, shear), dtype=complex)
    points = tensor.reshape(3, -1)
    largest = np.full(points.shape[1], np.nan)
    known = np.flatnonzero(np.isfinite(points).all(axis=0))
    for start in range(0, len(known), _POINTS_AT_ONCE):
        places = known[start : start + _POINTS_AT_ONCE]
        scale = np.maximum(np.abs(points[:, places]).max(axis=0), 1e-300)
        largest[places] = scale * _largest_over_wave(points[:, places] / scale, sector)
    return np.asarray(np.maximum(largest, np.abs(points[0]))).reshape(tensor.shape[1:])


def _largest_over_wave(tensor: NDArray[np.complex128], sector: float) -> Floats:
    """A principal stress is largest where it is stationary in time, or where its axis crosses the sector's edge."""
    centre, half_difference, shear = (tensor[0] + tensor[1]) / 2, (tensor[0] - tensor[1]) / 2, tensor[2]

    def stress_towards(double_angle: Any) -> Any:
        return centre + half_difference * np.cos(double_angle) + shear * np.sin(double_angle)

    largest = np.zeros(tensor.shape[1])
    for double_angle in _stationary_directions(centre, half_difference, shear):
        largest = np.maximum(largest, _at_instant(tensor, np.angle(stress_towards(double_angle)), sector))
    for edge in (-2 * sector, 2 * sector):
        # The edge is a principal axis a quarter of a period after the shear along it peaks.
        shear_on_edge = shear * np.cos(edge) - half_difference * np.sin(edge)
        largest = np.maximum(largest, np.abs((stress_towards(edge) * np.exp(-1j * np.angle(shear_on_edge))).imag))
    return largest


def _stationary_directions(centre: Any, half_difference: Any, shear: Any) -> Floats:
    """Return four values of 2θ for each point, among them all at which the amplitude of the stress towards θ is stationary.

    With z = exp(2iθ), the squared amplitude is a constant plus 2 Re(a z + b z²), so its slope vanishes at the roots of
    2b z⁴ + a z³ − conj(a) z − 2 conj(b).
    """
    forward, backward = (half_difference - 1j * shear) / 2, (half_difference + 1j * shear) / 2
    a, b = forward * centre.conj() + centre * backward.conj(), forward * backward.conj()
    b = np.where(np.abs(b) < 1e-12, 1e-12, b)
    companion = np.zeros((len(a), 4, 4), dtype=complex)
    companion[:, 1:, :3] = np.eye(3)
    companion[:, 0, 0], companion[:, 0, 2], companion[:, 0, 3] = -a / (2 * b), a.conj() / (2 * b), b.conj() / b
    return np.asarray(np.angle(np.linalg.eigvals(companion)).T)


def _at_instant(tensor: NDArray[np.complex128], phase: Floats, sector: float) -> Floats:
    across, along, tangential = (tensor * np.exp(-1j * phase)).real
    centre, radius = (across + along) / 2, np.hypot((across - along) / 2, tangential)
    angle = np.abs(np.arctan2(2 * tangential, across - along)) / 2
    first = np.where(angle <= sector + 1e-12, np.abs(centre + radius), 0.0)
    return np.asarray(np.maximum(first, np.where(np.pi / 2 - angle <= sector + 1e-12, np.abs(centre - radius), 0.0)))
