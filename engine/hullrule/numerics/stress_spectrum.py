"""The long-term distribution of stress ranges, and the stepped spectrum that stands for it."""

from dataclasses import dataclass, field

import numpy as np

from hullrule.numerics.arrays import Floats

_SLICES = 8
"""Of a step, over which its moments are summed."""
_TINY = 1e-300


@dataclass(frozen=True)
class Blocks:
    """Cycles of constant range, each with its share of all cycles."""

    ranges: Floats
    means: Floats
    shares: Floats


@dataclass(frozen=True)
class Spectrum:
    """Stress cycles in several conditions, each about its own mean. The few that exceed `largest` count at `largest`."""

    largest: float
    means: Floats
    exceeding: Floats
    """By condition, the cycles that exceed each of some evenly spaced ranges from zero to `largest`."""
    _blocks: dict[int, Blocks] = field(default_factory=dict, repr=False, compare=False)

    @property
    def cycles(self) -> float:
        return float(self.exceeding[:, 0].sum())

    def blocks(self, steps: int) -> Blocks:
        """Divide the ranges into equal steps, and each step into two blocks with its count and first three moments."""
        if steps not in self._blocks:
            self._blocks[steps] = self._stepped(steps)
        return self._blocks[steps]

    def _stepped(self, steps: int) -> Blocks:
        edges = np.linspace(0, 1, steps * _SLICES + 1)
        # A long-term distribution is nearly exponential, so its logarithm interpolates well.
        tabulated = np.linspace(0, 1, self.exceeding.shape[1])
        above = np.exp([np.interp(edges, tabulated, row) for row in np.log(np.maximum(self.exceeding, _TINY))])
        counts = np.maximum(-np.diff(above), 0).reshape(len(above), steps, _SLICES)
        drop = np.log(above[:, :-1] / above[:, 1:]).reshape(counts.shape)
        centroids = edges[:-1].reshape(steps, _SLICES) + edges[1] * np.maximum(0.5 - drop / 12, 0)
        count = counts.sum(axis=2, keepdims=True)
        weights = counts / np.maximum(count, _TINY)
        centre = (weights * centroids).sum(axis=2, keepdims=True)
        variance = (weights * (centroids - centre) ** 2).sum(axis=2, keepdims=True) + edges[1] ** 2 / 12
        lean = (weights * (centroids - centre) ** 3).sum(axis=2, keepdims=True) / (2 * variance)
        reach = np.array([-1, 1]) * np.sqrt(variance + lean**2)
        ranges = np.column_stack([np.clip(centre + lean + reach, 0, 1).reshape(len(above), -1), np.ones(len(above))])
        cycles = np.column_stack([(count * (1 - lean / reach) / 2).reshape(len(above), -1), above[:, -1]])
        used = cycles > 1e6 * _TINY
        means = np.broadcast_to(self.means[:, None], used.shape)
        return Blocks(self.largest * ranges[used], means[used], cycles[used] / max(self.cycles, _TINY))


def rayleigh_exceeding(ranges: Floats, variances: Floats, cycles: Floats) -> Floats:
    """Return the cycles that exceed each range, summed over narrow-band processes of these variances and cycles."""
    # The floor keeps exp away from subnormal numbers, which are slow.
    return np.asarray(np.exp(np.maximum(np.multiply.outer(ranges**2, -1 / (8 * variances)), -200.0)) @ cycles)


def range_exceeded_once(variances: Floats, cycles: Floats) -> float:
    """Return the range that one cycle exceeds, over narrow-band processes of these variances and cycles.

    The logarithm of the count is convex in the squared range, so Newton's method reaches the root from below.
    """
    if cycles.sum() <= 1:
        return 0.0
    decay, squared = 1 / (8 * variances), 0.0
    for _ in range(200):
        counts = cycles * np.exp(-squared * decay)
        excess = np.log(counts.sum())
        if excess < 1e-12:
            break
        squared += excess * counts.sum() / (counts @ decay)
    return float(np.sqrt(squared))
