"""Hot-spot stress from stresses read out ahead of a weld toe. Complex amplitudes are welcome."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hullrule.numerics.arrays import Floats

_PHASE_STEPS = 180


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
    so the largest value over the wave is taken, in steps of one degree. Where a component is NaN, so is the result.
    """
    tensor = np.array(np.broadcast_arrays(normal, parallel, shear), dtype=complex)
    largest = np.abs(tensor[0])
    # The first instant is exact for components in phase.
    in_phase = np.angle((tensor**2).sum(axis=0)) / 2
    for step in range(_PHASE_STEPS):
        across, along, tangential = (tensor * np.exp(-1j * (in_phase + np.pi * step / _PHASE_STEPS))).real
        centre, radius = (across + along) / 2, np.hypot((across - along) / 2, tangential)
        angle = np.abs(np.arctan2(2 * tangential, across - along)) / 2
        largest = np.maximum(largest, np.where(angle <= sector + 1e-12, np.abs(centre + radius), 0.0))
        largest = np.maximum(largest, np.where(np.pi / 2 - angle <= sector + 1e-12, np.abs(centre - radius), 0.0))
    return np.where(np.isnan(tensor).any(axis=0), np.nan, largest)
