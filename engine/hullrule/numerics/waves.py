"""The two-parameter Pierson-Moskowitz sea."""

import math

import numpy as np
from numpy.typing import ArrayLike

from hullrule.numerics.arrays import Floats

# Each follows from the spectrum's moments, m_n ∝ B^(n/4) Γ(1 − n/4), and from its peak at ω⁴ = 4B/5.
PERIOD_OVER_TZ = {
    "tz": 1.0,
    "tp": (1.25 * math.pi) ** 0.25,
    "t01": math.pi**0.25 / math.gamma(0.75),
    "t0m1": math.pi**0.25 * math.gamma(1.25),
}


def _shape(tz: ArrayLike) -> Floats:
    return np.asarray((2 * np.pi / np.asarray(tz, dtype=float)) ** 4 / np.pi)


def wave_spectrum(omega: ArrayLike, hs: ArrayLike, tz: ArrayLike) -> Floats:
    """Return the spectral density (m²·s/rad) at the wave frequency `omega` > 0 (rad/s), for `hs` (m) and `tz` (s)."""
    omega, shape = np.asarray(omega, dtype=float), _shape(tz)
    return np.asarray(np.square(hs) / 4 * shape * omega**-5 * np.exp(-shape * omega**-4))


def energy_below(omega: ArrayLike, tz: ArrayLike) -> Floats:
    """Return the share of a sea's variance at frequencies below `omega`."""
    with np.errstate(divide="ignore"):
        return np.asarray(np.exp(-_shape(tz) * np.asarray(omega, dtype=float) ** -4))


def peak_frequency(tz: ArrayLike) -> Floats:
    """Return the frequency (rad/s) of the spectrum's peak, for the zero-crossing period `tz` (s)."""
    return np.asarray(2 * np.pi / (PERIOD_OVER_TZ["tp"] * np.asarray(tz, dtype=float)))


def encounter_frequency(omega: ArrayLike, heading: ArrayLike, speed: float, gravity: float) -> Floats:
    """Return the frequency at which the ship meets a wave in deep water. `heading` is in radians; π is head sea."""
    return np.asarray(np.abs(np.asarray(omega) - np.square(omega) * speed * np.cos(heading) / gravity))
