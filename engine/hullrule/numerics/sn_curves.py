"""Miner damage on an S-N curve with one or two slopes. Stresses are ranges, in the unit that the curve's constant uses."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import gamma, gammainc, gammaincc

from hullrule.numerics.arrays import Floats

RANGE_OVER_RMS = 2 * np.sqrt(2)
"""The Weibull scale of a Rayleigh range, over the standard deviation of the stress."""

_TABLE_STEP = 0.001
_TABLE_ENDS = (np.log(0.03), np.log(1000.0))
"""Of ln(scale / knee). Beyond them one slope alone counts, so the table continues as a straight line."""


@dataclass(frozen=True)
class SnCurve:
    """N = constant / S^slope above `knee`, continuing with `slope + slope_change` below it. A knee of 0 is one slope."""

    slope: float
    constant: float
    knee: float = 0.0
    slope_change: float = 0.0

    def cycle_damage(self, stress_range: ArrayLike) -> Floats:
        """Return 1/N, the damage of one cycle of each range."""
        stress = np.asarray(stress_range, dtype=float)
        easing = np.minimum(stress / self.knee, 1.0) ** self.slope_change if self.knee else 1.0
        return np.asarray(stress**self.slope * easing / self.constant)

    def weibull_damage(self, scale: ArrayLike, shape: ArrayLike = 2.0) -> Floats:
        """Return the mean of 1/N over Weibull-distributed ranges. Shape 2 is the Rayleigh distribution."""
        scale, shape = np.asarray(scale, dtype=float), np.asarray(shape, dtype=float)
        upper, lower = 1 + self.slope / shape, 1 + (self.slope + self.slope_change) / shape
        if not self.knee:
            return np.asarray(scale**self.slope * gamma(upper) / self.constant)
        with np.errstate(divide="ignore", over="ignore"):
            reach = (self.knee / scale) ** shape
        below = (scale / self.knee) ** self.slope_change * gamma(lower) * gammainc(lower, reach)
        return np.asarray(scale**self.slope * (gamma(upper) * gammaincc(upper, reach) + below) / self.constant)


@lru_cache(maxsize=32)
def _unit_table(slope: float, slope_change: float) -> tuple[Floats, Floats]:
    positions = np.arange(*_TABLE_ENDS, _TABLE_STEP)
    return positions, np.log(SnCurve(slope, 1.0, 1.0, slope_change).weibull_damage(np.exp(positions)))


class ScatterDamage:
    """Σ over Hs of probability × Rayleigh damage per cycle, for each period, from the response's RMS in Hs = 1 m.

    For a period this is a function of one variable, so it is tabulated once: the incomplete gamma function is then
    not needed for every detail, heading and sea state. It agrees with `SnCurve.weibull_damage` to 1e-5.
    """

    def __init__(self, slope: float, slope_change: float, heights: Floats, probabilities: Floats) -> None:
        """`probabilities` is by height and period, and every period occurs."""
        self._slope = slope
        self._one_slope = gamma(1 + slope / 2) * (heights**slope @ probabilities)
        positions, logs = _unit_table(slope, slope_change)
        shifts = np.log(heights)
        self._start = positions[0] - shifts.max()
        grid = np.arange(self._start, positions[-1] - shifts.min() + 2 * _TABLE_STEP, _TABLE_STEP)
        shifted = grid + shifts[:, None]
        beyond = (slope + slope_change) * np.minimum(shifted - positions[0], 0) + slope * np.maximum(
            shifted - positions[-1], 0
        )
        table = np.log(probabilities.T @ np.exp(np.interp(shifted, positions, logs) + beyond))
        self._length = len(grid)
        self._logs = table.ravel()
        self._rises = np.diff(table, axis=1, append=0.0).ravel()

    @staticmethod
    def of(slope: float, slope_change: float, heights: Floats, probabilities: Floats) -> "ScatterDamage":
        """Return the table, reusing a recent one: every condition, alternative reading and trial asks for the same."""
        return _recent_table(
            slope, slope_change, heights.astype(float).tobytes(), probabilities.astype(float).tobytes()
        )

    def __call__(self, rms: Floats, constant: Floats, knee: Floats) -> Floats:
        """Look up the damage per cycle. The last axis of `rms` is the period.

        `constant` and `knee` broadcast against `rms`. The knees are either all zero or all above zero.
        """
        if not knee.any():
            return np.asarray((RANGE_OVER_RMS * rms) ** self._slope * self._one_slope / constant)
        steps = np.log(np.maximum(rms * (RANGE_OVER_RMS / knee), 1e-300))
        steps -= self._start
        steps /= _TABLE_STEP
        index = np.clip(steps, 0, self._length - 2).astype(np.intp)
        steps -= index
        index += np.arange(rms.shape[-1]) * self._length
        steps *= self._rises.take(index, mode="clip")
        steps += self._logs.take(index, mode="clip")
        return np.asarray(np.exp(steps) * (knee**self._slope / constant))


@lru_cache(maxsize=8)
def _recent_table(slope: float, slope_change: float, heights: bytes, probabilities: bytes) -> ScatterDamage:
    rows = np.frombuffer(heights)
    return ScatterDamage(slope, slope_change, rows, np.frombuffer(probabilities).reshape(len(rows), -1))
