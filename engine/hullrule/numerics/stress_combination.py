"""Factors that write a total stress as a linear sum of its components' stresses.

The method is that of "Stress Combination for Fatigue Analysis of Ship Structures", J. Offshore Mech. Arct. Eng. 127 (2005),
doi:10.1115/1.1924399, whose equation numbers are cited. Stresses are amplitudes.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.numerics.arrays import Floats
from hullrule.numerics.moments import crossing_rate, spectral_moments

_MOST_STEPS = 200


@dataclass(frozen=True)
class ShortTermCombination:
    """By dominant heading, wave height and period, after a first axis of components where there is one."""

    total_rms: Floats
    total_rate: Floats
    rms: Floats
    rate: Floats
    factors: Floats
    """The correlation of each component with the total (11); 0 where either is at rest."""


@dataclass(frozen=True)
class LongTermCombination:
    """The long-term stresses of the total and of its components, all at one probability of exceedance."""

    total: float
    stresses: Floats
    factors: Floats

    @property
    def contributions(self) -> Floats:
        return self.factors * self.stresses

    @property
    def recombined(self) -> float:
        """Equation (12). It equals `total` in a single sea, and only approaches it over many."""
        return float(self.contributions.sum())

    @property
    def driver(self) -> int:
        """The component that adds most to the total."""
        return int(np.argmax(self.contributions))


def short_term_combination(
    components: NDArray[Any], kernel: Floats, heights: Floats, spreading: Floats | None = None
) -> ShortTermCombination:
    """`components` are complex stresses by component, heading and frequency; `kernel` holds the orders 0 and 2.

    Squares and cross products are interpolated alike between the frequencies, which keeps identity (9) exact.
    """
    total = components.sum(axis=0, keepdims=True)

    def moments(left: NDArray[Any], right: NDArray[Any]) -> Floats:
        unit_height = spectral_moments(np.real(left * np.conj(right)), kernel, spreading).transpose(0, 2, 1, 3)
        return np.asarray(unit_height[..., None, :] * np.square(heights)[:, None])

    (total_m0,), (total_m2,) = moments(total, total)
    m0, m2 = moments(components, components)
    scale = np.sqrt(total_m0) * np.sqrt(m0)
    factors = np.divide(moments(total, components)[0], scale, out=np.zeros_like(scale), where=scale > 0)
    return ShortTermCombination(
        np.sqrt(total_m0), crossing_rate(total_m0, total_m2), np.sqrt(m0), crossing_rate(m0, m2), factors.clip(-1, 1)
    )


def exceeded_stress(rms: Floats, weights: Floats, probability: float) -> tuple[float, Floats]:
    """The amplitude that a mixture of Rayleigh distributions exceeds with `probability` (13), and each one's share in that.

    `weights` need not sum to 1. A stress that is at rest nearly all the time has an amplitude of 0, and no shares.
    """
    active = (rms > 0) & (weights > 0)
    shares = np.zeros(active.shape)
    if not weights[active].sum() > probability * weights.sum():
        return 0.0, shares
    largest = rms[active].max()
    decay = np.square(largest / np.maximum(rms[active], largest * 1e-100)) / 2
    ratios = weights[active] / weights.sum() / probability
    # The logarithm of the sum is convex in the squared amplitude, so Newton's steps rise to the root without overshooting.
    # They start from the largest root of any single term, which cannot lie beyond that of the sum.
    squared = max(float((np.log(ratios) / decay).max()), 0.0)
    for _ in range(_MOST_STEPS):
        terms = ratios * np.exp(-decay * squared)
        if (excess := np.log(terms.sum())) < 1e-13:
            break
        squared += excess * terms.sum() / (terms @ decay)
    shares[active] = terms / terms.sum()
    return float(largest * np.sqrt(squared)), shares


def long_term_combination(
    short: ShortTermCombination, occurrence: Floats, probability: float, *, by_cycles: bool
) -> LongTermCombination:
    """Combine the sea states, weighted by their stress cycles (15) or by their time (16).

    `occurrence` is by heading, wave height and period.
    """

    def level(rms: Floats, rate: Floats) -> tuple[float, Floats]:
        return exceeded_stress(rms, occurrence * rate if by_cycles else occurrence, probability)

    total, shares = level(short.total_rms, short.total_rate)
    stresses = [level(rms, rate)[0] for rms, rate in zip(short.rms, short.rate, strict=True)]
    return LongTermCombination(total, np.array(stresses), (short.factors * shares).sum(axis=(1, 2, 3)))
