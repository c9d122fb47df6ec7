"""How the stresses of the solved load cases become the response to each wave, in one loading condition."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.numerics.arrays import Floats, Indexes
from hullrule.problems import Location
from hullrule.submission.responses.model import Block


@dataclass(frozen=True)
class UnitLoading:
    """The response is the sum of each case's stress, over its magnitude, times its load."""

    cases: Indexes
    """Places among all the load cases that are used."""
    per_load: Floats
    """By case and channel of `loads`: one over the case's magnitude where the channel is its load, else zero."""
    loads: Block
    """Its factors are the share that each detail takes of each channel: 1, unless a load is given at several sections."""

    @property
    def headings(self) -> Floats:
        return np.degrees(self.loads.headings).round(4)

    @property
    def frequencies(self) -> Floats:
        return self.loads.frequencies

    @property
    def unsolved(self) -> int:
        return 0

    @property
    def doubled(self) -> int:
        """How many loads multiply more than one load case."""
        counts = np.count_nonzero(self.per_load, axis=0)
        return len({load for load, count in zip(self.loads.load_ids, counts, strict=True) if count > 1})

    def lacking(self, detail: int) -> str:
        return self.loads.absent.get(detail, "")

    def factors(self, stresses: NDArray[Any], details: int | Indexes) -> NDArray[Any]:
        """Return the stress per unit load by channel. The last axis of `stresses` runs over `cases`."""
        assert self.loads.factors is not None
        return np.asarray(stresses @ self.per_load * self.loads.factors[details])

    def response(self, stresses: NDArray[Any], detail: int) -> NDArray[Any]:
        """Return the complex stress per metre of wave amplitude, with headings and frequencies as its last axes."""
        return np.tensordot(self.factors(stresses, detail), self.loads.values, axes=1)


@dataclass(frozen=True)
class Twin:
    """Two load cases for one wave, as at 0° and 360°, which must agree."""

    cases: tuple[int, int]
    weights: tuple[complex, complex]
    where: Location


@dataclass(frozen=True)
class WaveLoading:
    """The response to a wave is its real and its imaginary case, or its one complex case, over the wave's size."""

    cases: Indexes
    """Places among all the load cases that are used."""
    headings: Floats
    """Ascending, in degrees, with 180 as head sea."""
    frequencies: Floats
    members: Indexes
    """By part, heading and frequency: a place in `cases`."""
    weights: NDArray[np.complex128]
    """Likewise. NaN for a wave that is not solved."""
    twins: list[Twin] = field(default_factory=list, compare=False)

    @property
    def unsolved(self) -> int:
        """How many combinations of a heading and a frequency have no load case."""
        return int(np.isnan(self.weights[0]).sum())

    @property
    def doubled(self) -> int:
        return 0

    def lacking(self, detail: int) -> str:
        return ""

    def response(self, stresses: NDArray[Any], detail: int) -> NDArray[Any]:
        first, second = (stresses[..., own] * weights for own, weights in zip(self.members, self.weights, strict=True))
        return np.asarray(first + second)


Loading = UnitLoading | WaveLoading
