"""Long-term amplitudes of linear responses, in short-crested seas from all headings."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hullrule.numerics.arrays import Floats
from hullrule.numerics.headings import arc_shares, spreading_weights
from hullrule.numerics.moments import crossing_rate, moment_kernel, spectral_moments
from hullrule.numerics.stress_combination import exceeded_stress
from hullrule.numerics.waves import encounter_frequency

_SPREADING = 2.0
_LEVEL_OVER_FOURTH_MOMENT = 2.05
"""The amplitude at 1e-2 over the fourth root of the fourth moment: 2.03 to 2.08 for Weibull shapes from 0.8 to 1.2."""


@dataclass(frozen=True)
class LongTerm:
    """One grid of headings and frequencies in one scatter diagram. Probabilities count the cycles of the response."""

    headings: Floats
    frequencies: Floats
    heights: Floats
    periods: Floats
    probabilities: Floats
    speed: float
    gravity: float
    cut_off: float = np.inf
    """The encounter frequency (rad/s) above which a response counts as zero."""

    @cached_property
    def _kernel(self) -> Floats:
        kernel = moment_kernel(self.frequencies, self.headings, self.periods, (0, 2), self.speed, self.gravity)
        met = encounter_frequency(self.frequencies, self.headings[:, None], self.speed, self.gravity)
        kernel[met > self.cut_off] = 0.0
        return kernel

    def _sea_states(self, squared: Floats) -> tuple[Floats, Floats]:
        """Return the variance for Hs = 1 m and the weight of the cycles, by heading, response and period."""
        m0, m2 = spectral_moments(squared, self._kernel, spreading_weights(self.headings, _SPREADING))
        return m0, arc_shares(self.headings)[:, None, None] * crossing_rate(m0, m2)

    def exceeded(self, squared: Floats, probabilities: tuple[float, ...]) -> list[float]:
        """Return the amplitudes that one response exceeds with these probabilities. `squared` is its |H|²."""
        variance, cycles = self._sea_states(squared[None])
        rms = np.sqrt(variance) * self.heights[:, None]
        return [exceeded_stress(rms, cycles * self.probabilities, probability)[0] for probability in probabilities]

    def levels(self, squared: Floats) -> Floats:
        """Return the amplitude at 1e-2 of many responses, to about 2 %. It needs no search, so it is fast."""
        variance, cycles = self._sea_states(squared)
        # The fourth moment of a Rayleigh amplitude is 8 m0².
        fourth = (8 * variance**2 * cycles).sum(axis=0) @ (self.heights**4 @ self.probabilities)
        count = cycles.sum(axis=0) @ self.probabilities.sum(axis=0)
        return np.asarray(_LEVEL_OVER_FOURTH_MOMENT * (fourth / np.maximum(count, np.finfo(float).tiny)) ** 0.25)

    def by_heading(self, squared: Floats) -> Floats:
        """Return the long-term root mean square of one response in long-crested seas from each heading."""
        variance = spectral_moments(squared[None], self._kernel)[0, :, 0]
        return np.asarray(np.sqrt(variance @ (self.heights**2 @ self.probabilities)))


def weibull_shape(frequent: float, rare: float) -> float:
    """Return the shape of the Weibull distribution whose amplitudes at p and at p² are these; NaN for no response."""
    return float(np.log(2) / np.log(rare / frequent)) if rare > frequent > 0 else np.nan


def peak_frequency_below(frequencies: Floats, amplitudes: Floats, highest: float) -> float:
    """Return the frequency of the largest amplitude up to `highest`, refined by a parabola through its neighbours."""
    count = int(np.searchsorted(frequencies, highest, side="right"))
    if not count or not amplitudes[:count].max() > 0:
        return np.nan
    top = int(np.argmax(amplitudes[:count]))
    if top in (0, count - 1):
        return float(frequencies[top])
    curvature, slope, _ = np.polyfit(frequencies[top - 1 : top + 2], amplitudes[top - 1 : top + 2], 2)
    return float(-slope / (2 * curvature))


def median_of_others(values: Floats) -> Floats:
    """Return, for each of two or more values, the median of the rest. Of two middle values it is the lower."""
    order = np.argsort(values, kind="stable")
    middle = (len(values) - 2) // 2
    medians = np.empty(len(values))
    medians[order] = values[order][middle + (np.arange(len(values)) <= middle)]
    return medians
