"""Hull girder loads as forces on the nodes of a strip of a finite element model.

After Jung, Ahn, Seo and Kim (2020), J. Ocean Eng. Technol. 34(2), 120-127, equations 12 to 17. Any consistent units serve.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from hullrule.numerics.arrays import Floats, real


@dataclass(frozen=True)
class NodalForces:
    horizontal: Floats
    vertical: Floats
    coefficients: tuple[float, float, float, float]
    """γ₁ to γ₄: a node carries γ₁ + γ₂z horizontally and γ₃ + γ₄y vertically."""


def torsional_moment(x: ArrayLike, torque_per_length: ArrayLike) -> Floats:
    """M_T = −∫ m dx from the first section to each, with m linear between sections (equation 12)."""
    from scipy.integrate import cumulative_trapezoid

    return np.asarray(-cumulative_trapezoid(torque_per_length, x, initial=0.0))


def nodal_forces(
    y: ArrayLike,
    z: ArrayLike,
    *,
    horizontal_force: float,
    vertical_force: float,
    torque: float,
    force_height: float,
    shear_centre: float,
) -> NodalForces:
    """Forces, linear in y and z, that add up to the strip's loads (equations 13 to 17).

    `z` and `force_height`, where the horizontal force acts, are measured up from the baseline; the paper takes 0.65 of
    the draught for the latter. `shear_centre` is measured down from it, and `torque` is about the shear centre.

    The matrix printed as equation 17 lacks the term n·SC that equation 14 puts in its second row. Equation 14 is
    followed, since without that term the forces would not give the strip's torque.
    """
    y, z = np.asarray(y, dtype=float), np.asarray(z, dtype=float)
    if y.ndim != 1 or y.shape != z.shape or not np.isfinite([y, z]).all():
        raise ValueError("y and z must be finite, with one of each for every node")
    if len(y) < 2 or np.ptp(y) == 0 or np.ptp(z) == 0:
        raise ValueError("the nodes must differ in both y and z, or they cannot carry the moments")
    horizontal_force, vertical_force, torque = real([horizontal_force, vertical_force, torque], "the loads")
    moment = horizontal_force * (force_height + shear_centre)
    first, second = _linear(z, z + shear_centre, horizontal_force, moment)
    third, fourth = _linear(y, y, vertical_force, torque + moment)
    return NodalForces(first + second * z, third + fourth * y, (first, second, third, fourth))


def _linear(position: Floats, arm: Floats, force: float, moment: float) -> tuple[float, float]:
    matrix = [[len(position), position.sum()], [arm.sum(), position @ arm]]
    constant, slope = np.linalg.solve(np.array(matrix), [force, moment])
    return float(constant), float(slope)
