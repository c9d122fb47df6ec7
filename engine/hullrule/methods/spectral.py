"""Long-term fatigue damage from stress transfer functions."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from hullrule.calculators.arrays import Floats, Indexes
from hullrule.calculators.headings import arc_shares, spreading_weights
from hullrule.calculators.moments import bandwidth, crossing_rate, moment_kernel, spectral_moments
from hullrule.calculators.sn_curves import ScatterDamage, SnCurve
from hullrule.methods.batches import group_rows
from hullrule.methods.registry import calculator
from hullrule.methods.spectral_exhibits import spectral_exhibits
from hullrule.record import Exhibit
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_function, takes_input
from hullrule.submission.responses.model import Block, Responses
from hullrule.submission.scatter import Scatter

PA_PER_MPA = 1e6


@dataclass(frozen=True)
class ShortTerm:
    """By dominant heading, detail and period. Stress is in MPa, for Hs = 1 m."""

    rms: Floats
    rate: Floats
    alpha1: Floats
    alpha2: Floats


@dataclass(frozen=True)
class Seaway:
    """One loading condition's responses in the seas of a scatter diagram."""

    block: Block
    periods: Floats
    speed: float
    gravity: float
    spreading: float | None
    """The exponent of the cosine; None for long-crested seas."""

    @cached_property
    def _kernel(self) -> Floats:
        block = self.block
        return (
            moment_kernel(block.frequencies, block.headings, self.periods, (0, 1, 2, 4), self.speed, self.gravity)
            / PA_PER_MPA**2
        )

    def short_term(self, details: Indexes) -> ShortTerm:
        weights = None if self.spreading is None else spreading_weights(self.block.headings, self.spreading)
        m0, m1, m2, m4 = spectral_moments(self.block.squared(details), self._kernel, weights)
        return ShortTerm(np.sqrt(m0), crossing_rate(m0, m2), bandwidth(m0, m1, m2), bandwidth(m0, m2, m4))


@calculator(
    parameters={
        "response": takes_input("transfer_functions"),
        "scatter": takes_input("scatter"),
        "speed": takes("m/s"),
        "gravity": takes("m/s^2"),
        "duration": takes("s"),
        "stress_factor": takes(),
        "slope": takes(),
        "constant": takes(),
        "knee": takes("MPa"),
        "slope_change": takes(),
        "spreading_exponent": takes(),
        "wide_band": takes_function(["", "", ""], "", optional=True),
    },
    outputs={
        "damage": Output("Damage if the whole duration were spent in this condition", symbol="D_{spectral}"),
        "narrow_band_damage": Output("The same without the wide-band factor", symbol="D_{nb}"),
        "cycles": Output("Stress cycles in that duration", symbol="n_T"),
    },
    needs=("detail", "condition"),
)
def spectral_damage(
    rows: Rows,
    *,
    response: Responses,
    scatter: Scatter,
    speed: Floats,
    gravity: Floats,
    duration: Floats,
    stress_factor: Floats,
    slope: Floats,
    constant: Floats,
    knee: Floats,
    slope_change: Floats,
    spreading_exponent: Floats,
    wide_band: Callable[..., Any] | None,
) -> Outcome:
    """The squared transfer function, linear between the submitted frequencies and zero outside them, is integrated over
    the two-parameter Pierson-Moskowitz spectrum, in encounter frequency. The moments are spread over the headings
    within ±90° by a power of the cosine; an exponent of zero means long-crested seas. Each sea state and heading then has
    Rayleigh ranges at its zero-crossing rate, whose Miner damage on the S-N curve (ranges in MPa; a knee of zero means
    one slope) is multiplied by the wide-band factor of α₁, α₂ and the slope. Each heading counts in proportion to its arc.
    """
    groups, missing = group_rows(rows, response, speed, gravity, spreading_exponent, slope, slope_change, knee > 0)
    values = {name: np.full(len(rows), np.nan) for name in ("damage", "narrow_band_damage", "cycles")}
    seaways, seaway_of = [], np.zeros(len(rows), dtype=np.intp)

    def correction(short: ShortTerm, row: int) -> Any:
        if wide_band is None:
            return np.ones_like(short.rms)
        return np.where(short.rms > 0, wide_band(short.alpha1, short.alpha2, slope[row]), 1.0)

    for number, group in enumerate(groups):
        first = group.rows[0]
        seaway_of[group.rows] = number
        seaways.append(
            Seaway(group.block, scatter.periods, speed[first], gravity[first], spreading_exponent[first] or None)
        )
        per_cycle = ScatterDamage(slope[first], slope_change[first], scatter.heights, scatter.probabilities)
        shares = arc_shares(group.block.headings)
        for batch in group.batches():
            own = batch.rows
            short = seaways[-1].short_term(batch.details)
            narrow = short.rate * per_cycle(short.rms * stress_factor[own, None], constant[own, None], knee[own, None])
            values["narrow_band_damage"][own] = shares @ narrow.sum(axis=2)
            values["damage"][own] = shares @ (narrow * correction(short, first)).sum(axis=2)
            values["cycles"][own] = shares @ (short.rate @ scatter.probabilities.sum(axis=0))

    def exhibits(row: int) -> list[Exhibit]:
        seaway, detail = seaways[seaway_of[row]], rows.index("detail")[row : row + 1]
        short = seaway.short_term(detail)
        cycles = duration[row] * arc_shares(seaway.block.headings)[:, None, None] * short.rate * scatter.probabilities
        rms = short.rms * stress_factor[row] * scatter.heights[:, None]
        curve = SnCurve(slope[row], constant[row], knee[row], slope_change[row])
        return spectral_exhibits(seaway.block, int(detail[0]), scatter, curve, rms, cycles, correction(short, row))

    return Outcome({name: rate * duration for name, rate in values.items()}, missing, exhibits=exhibits)
