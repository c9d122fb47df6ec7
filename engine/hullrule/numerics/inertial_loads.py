"""Accelerations and cargo pressures from rigid-body motions, in ship-fixed axes. Vectors lie along the last axis."""

import numpy as np
from numpy.typing import ArrayLike

from hullrule.numerics.arrays import Floats, real


def effective_acceleration(
    translation: ArrayLike, angular: ArrayLike, arm: ArrayLike, roll: ArrayLike, pitch: ArrayLike, gravity: float
) -> Floats:
    """Gravity in the inclined ship, plus the acceleration at `arm` (m) from the centre of gravity, in m/s².

    `translation` is the surge, sway and heave acceleration, `angular` the roll, pitch and yaw acceleration (rad/s²);
    `roll` and `pitch` are angles (rad).
    """
    parts = np.broadcast_arrays(-np.sin(pitch), np.sin(roll) * np.cos(pitch), np.cos(roll) * np.cos(pitch))
    rotation = np.cross(_vectors(angular, "angular"), _vectors(arm, "arm"))
    return np.asarray(gravity * np.stack(parts, axis=-1) + _vectors(translation, "translation") + rotation)


def tank_pressure(density: ArrayLike, head: ArrayLike, acceleration: ArrayLike, vapour_pressure: ArrayLike) -> Floats:
    """Static plus dynamic pressure (Pa) at `head` (m) below the tank top, for `density` in kg/m³."""
    magnitude = np.linalg.norm(_vectors(acceleration, "acceleration"), axis=-1)
    return np.asarray(np.add(vapour_pressure, _mass_per_area(density, head) * magnitude))


def dynamic_tank_pressure(density: ArrayLike, head: ArrayLike, acceleration: ArrayLike, gravity: float) -> Floats:
    """`tank_pressure` without its static part, for an analysis of dynamic loads alone."""
    return np.asarray(tank_pressure(density, head, acceleration, 0.0) - _mass_per_area(density, head) * gravity)


def bulk_pressure(
    density: ArrayLike, head: ArrayLike, acceleration: ArrayLike, normal: ArrayLike, repose_angle: ArrayLike
) -> tuple[Floats, Floats]:
    """The normal and tangential pressure (Pa) of dry cargo on a surface whose `normal` points into the hold.

    `head` (m) is measured down from the cargo surface. A surface that faces away from the acceleration carries none.
    """
    vector, facing = _vectors(acceleration, "acceleration"), _vectors(normal, "normal")
    magnitude, length = np.linalg.norm(vector, axis=-1), np.linalg.norm(facing, axis=-1)
    if not np.all(length > 0):
        raise ValueError("a surface normal has no length")
    if np.any(np.less(repose_angle, 0) | np.greater(repose_angle, np.pi / 2)):
        raise ValueError("the angle of repose is in radians, from 0 to π/2")
    cosine = np.clip((vector * facing).sum(axis=-1) / (np.maximum(magnitude, np.finfo(float).tiny) * length), -1, 1)
    sine_squared, friction = 1 - cosine**2, np.sin(repose_angle)
    weight = np.where(cosine < -1e-12, 0.0, _mass_per_area(density, head) * magnitude)
    tangential = weight * friction * np.sqrt(sine_squared) * np.abs(cosine)
    return weight * (cosine**2 + (1 - friction) * sine_squared), tangential


def _vectors(values: ArrayLike, name: str) -> Floats:
    if (vectors := real(values, name)).shape[-1:] != (3,):
        raise ValueError(f"{name} needs its three components along the last axis")
    return vectors


def _mass_per_area(density: ArrayLike, head: ArrayLike) -> Floats:
    density, head = real(density, "density"), real(head, "head")
    if (density < 0).any() or (head < 0).any():
        raise ValueError("neither density nor head can be negative; above the cargo the head is 0")
    return density * head
