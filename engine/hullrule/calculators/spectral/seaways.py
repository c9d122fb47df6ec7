"""One loading condition's responses in the seas of a scatter diagram, at the speeds and headings at which it is sailed."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hullrule.expressions.operations import more_than
from hullrule.numerics.arrays import Floats, Indexes
from hullrule.numerics.headings import arc_shares, spreading_weights
from hullrule.numerics.moments import bandwidth, crossing_rate, moment_kernel, spectral_moments
from hullrule.numerics.waves import encounter_frequency
from hullrule.submission.operation import HeadingProbabilities, SpeedProfile
from hullrule.submission.responses.model import Block, Responses
from hullrule.submission.scatter import Scatter

PA_PER_MPA = 1e6


@dataclass(frozen=True)
class ShortTerm:
    """Statistics of the stress by dominant heading, detail and period. Stress is in MPa, for Hs = 1 m."""

    rms: Floats
    rate: Floats
    alpha1: Floats
    alpha2: Floats


def beyond_cut_off(block: Block, speed: float, gravity: float, cut_off: float) -> np.typing.NDArray[np.bool_]:
    """Tell, by heading and frequency, which submitted points have an encounter frequency above `cut_off`."""
    return np.asarray(
        more_than(encounter_frequency(block.frequencies, block.headings[:, None], speed, gravity), cut_off)
    )


@dataclass(frozen=True)
class Seaway:
    """One loading condition's responses at one speed."""

    block: Block
    periods: Floats
    speed: float
    gravity: float
    spreading: float | None
    """The exponent of the cosine; None for long-crested seas."""
    cut_off: float = np.inf
    """The encounter frequency (rad/s) above which the submitted points count as zero."""

    @cached_property
    def _kernel(self) -> Floats:
        block = self.block
        kernel = moment_kernel(block.frequencies, block.headings, self.periods, (0, 1, 2, 4), self.speed, self.gravity)
        kernel[beyond_cut_off(block, self.speed, self.gravity, self.cut_off)] = 0.0
        return kernel / PA_PER_MPA**2

    def short_term(self, details: Indexes) -> ShortTerm:
        weights = None if self.spreading is None else spreading_weights(self.block.headings, self.spreading)
        m0, m1, m2, m4 = spectral_moments(self.block.squared(details), self._kernel, weights)
        return ShortTerm(np.sqrt(m0), crossing_rate(m0, m2), bandwidth(m0, m1, m2), bandwidth(m0, m2, m4))


@dataclass(frozen=True)
class Voyage:
    """One loading condition in the whole scatter diagram, with a seaway for each speed."""

    seaways: list[Seaway]
    seaway_of: Indexes
    """By wave height."""
    heading_shares: Floats
    absent: dict[int, str]
    """What each detail lacks at the further speeds."""

    def sea_states(self, detail: int) -> ShortTerm:
        """Return one detail's statistics by heading, wave height and period. The stress is still for Hs = 1 m."""
        parts = [vars(seaway.short_term(np.array([detail]))) for seaway in self.seaways]
        return ShortTerm(
            **{name: np.concatenate([part[name] for part in parts], axis=1)[:, self.seaway_of] for name in parts[0]}
        )


@dataclass(frozen=True)
class Sailing:
    response: Responses
    scatter: Scatter
    heading_probabilities: HeadingProbabilities | None = None
    speed_profile: SpeedProfile | None = None

    def voyage(
        self, condition: int, speed: float, gravity: float, spreading: float | None, cut_off: float = np.inf
    ) -> Voyage | str:
        """Return the condition's voyage, or text that names what the condition lacks."""
        if (first := self.response.blocks[condition]) is None:
            return f"{self.response.name} for this condition"
        route = self.heading_probabilities
        shares = arc_shares(first.headings) if route is None else route.on(condition, first.headings)
        if isinstance(shares, str):
            return shares
        legs, absent = [(first, speed)], dict(first.absent)
        heights = self.scatter.heights
        leg_of = self.speed_profile.leg_of(heights) if self.speed_profile else np.zeros(len(heights), dtype=np.intp)
        for band in self.speed_profile.bands if self.speed_profile else ():
            band_response = band.responses.get(self.response.name, self.response)
            block = band_response.blocks[condition]
            if block is None or not np.array_equal(block.headings, first.headings):
                lacking = f"{band_response.name} above {band.above:g} m for this condition"
                return f"{lacking}, at the headings of {self.response.name}"
            legs.append((block, band.speed))
            absent = block.absent | absent
        seaways = [
            Seaway(block, self.scatter.periods, leg_speed, gravity, spreading, cut_off) for block, leg_speed in legs
        ]
        return Voyage(seaways, leg_of, shares, absent)
