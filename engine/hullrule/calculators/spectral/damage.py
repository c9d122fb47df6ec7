"""Long-term fatigue damage from stress transfer functions."""

from collections.abc import Callable
from typing import Any

import numpy as np

from hullrule.calculators.batches import group_rows
from hullrule.calculators.registry import calculator
from hullrule.calculators.spectral.exhibits import spectral_exhibits
from hullrule.calculators.spectral.formulas import CROSSING_RATE, DAMAGE, MOMENTS, SPREADING, WAVE_SPECTRUM
from hullrule.calculators.spectral.seaways import Sailing, ShortTerm, Voyage
from hullrule.numerics.arrays import Floats
from hullrule.numerics.sn_curves import ScatterDamage, SnCurve
from hullrule.record import Exhibit
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_function, takes_input
from hullrule.submission.operation import HeadingProbabilities, SpeedProfile
from hullrule.submission.responses.model import Responses
from hullrule.submission.scatter import Scatter

SAILING = {
    "response": takes_input("transfer_functions", title="Stress transfer functions"),
    "scatter": takes_input("scatter", title="Wave scatter diagram"),
    "speed": takes("m/s", title="Speed of the ship"),
    "gravity": takes("m/s^2", title="Acceleration of gravity"),
    "spreading_exponent": takes(title="Exponent of the cosine that spreads the waves; 0 for long-crested seas"),
    "heading_probabilities": takes_input(
        "heading_probabilities", optional=True, title="Probability of each heading, from route data"
    ),
    "speed_profile": takes_input(
        "speed_profile", optional=True, title="Further speeds, each used above a significant wave height"
    ),
}
"""The parameters that say what responds, and in which seas."""
SN_CURVE = {
    "stress_factor": takes(title="Factor on every stress, such as a correction for thickness"),
    "slope": takes(title="Slope m of the S-N curve above the knee"),
    "constant": takes(title="Constant K of the S-N curve N = K / S^m above the knee, with the range S in MPa"),
    "knee": takes("MPa", title="Stress range at which the slope changes; 0 for a curve with one slope"),
    "slope_change": takes(title="Amount by which the slope m is greater below the knee"),
}
"""The parameters that turn stress ranges into damage."""

_NEVER = 1e-30
"""Stands for a probability of zero, since the table of damage is logarithmic."""


def wide_band_factor(wide_band: Callable[..., Any] | None, short: ShortTerm, slope: float) -> Floats:
    """Return the rulebook's wide-band factor for each sea state, or 1 where there is no function or no stress."""
    if wide_band is None:
        return np.ones_like(short.rms)
    return np.where(short.rms > 0, wide_band(short.alpha1, short.alpha2, slope), 1.0)


@calculator(
    parameters={
        **SAILING,
        "duration": takes("s", title="Time for which the damage is summed, such as the design life"),
        **SN_CURVE,
        "wide_band": takes_function(
            ["", "", ""],
            "",
            optional=True,
            title="Function of (α₁, α₂, slope) that gives the wide-band factor on the damage; 1 if left out",
        ),
        "cut_off": takes("rad/s", optional=True, title="Encounter frequency above which the response counts as zero"),
        "drawn": takes("flag", optional=True, title="Whether the report plots this calculation; yes if left out"),
    },
    outputs={
        "damage": Output("Damage if the whole duration were spent in this condition", symbol="D_{spectral}"),
        "narrow_band_damage": Output("The same without the wide-band factor", symbol="D_{nb}"),
        "cycles": Output("Stress cycles in that duration", symbol="n_T"),
    },
    needs=("detail", "condition"),
    formulas=WAVE_SPECTRUM | MOMENTS | SPREADING | CROSSING_RATE | DAMAGE,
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
    heading_probabilities: HeadingProbabilities | None = None,
    speed_profile: SpeedProfile | None = None,
    cut_off: Floats | None = None,
    drawn: Floats | None = None,
) -> Outcome:
    """Computes the fatigue damage of a detail in one loading condition from its stress transfer functions.

    The squared transfer function, linear between the submitted frequencies and zero outside them, is integrated over
    the two-parameter Pierson-Moskowitz spectrum, in encounter frequency, up to a cut-off if the rule sets one. The
    moments are spread over the headings within ±90° by a power of the cosine; an exponent of zero means long-crested
    seas. Each sea state and heading then has Rayleigh ranges at its zero-crossing rate, whose Miner damage on the S-N
    curve (ranges in MPa; a knee of zero means one slope) is multiplied by the wide-band factor of α₁, α₂ and the slope.
    Each heading counts in proportion to its arc, unless the rule takes probabilities from route data.
    """
    limit = np.full(len(rows), np.inf) if cut_off is None else cut_off
    groups, missing = group_rows(
        rows, response, speed, gravity, spreading_exponent, slope, slope_change, knee > 0, limit
    )
    values = {name: np.zeros(len(rows)) for name in ("damage", "narrow_band_damage", "cycles")}
    sailing, conditions = Sailing(response, scatter, heading_probabilities, speed_profile), rows.index("condition")
    voyages: list[Voyage] = []
    voyage_of = np.zeros(len(rows), dtype=np.intp)

    for group in groups:
        first = group.rows[0]
        voyage = sailing.voyage(
            conditions[first], speed[first], gravity[first], spreading_exponent[first] or None, limit[first]
        )
        if isinstance(voyage, str) or np.isnan(limit[first]):
            missing |= dict.fromkeys(group.rows.tolist(), voyage if isinstance(voyage, str) else "the cut-off")
            continue
        lacking = np.isin(group.details, list(voyage.absent))
        missing |= {
            int(row): voyage.absent[int(detail)]
            for row, detail in zip(group.rows[lacking], group.details[lacking], strict=True)
        }
        voyage_of[group.rows] = len(voyages)
        voyages.append(voyage)
        for number in np.unique(voyage.seaway_of):
            seaway, sailed, shares = voyage.seaways[number], voyage.seaway_of == number, voyage.heading_shares
            chances = np.maximum(scatter.probabilities[sailed], _NEVER)
            per_cycle = ScatterDamage.of(slope[first], slope_change[first], scatter.heights[sailed], chances)
            for batch in group.batches():
                places = batch.rows
                short = seaway.short_term(batch.details)
                rms = short.rms * stress_factor[places, None]
                narrow = short.rate * per_cycle(rms, constant[places, None], knee[places, None])
                values["narrow_band_damage"][places] += shares @ narrow.sum(axis=2)
                values["damage"][places] += shares @ (narrow * wide_band_factor(wide_band, short, slope[first])).sum(
                    axis=2
                )
                values["cycles"][places] += shares @ (short.rate @ chances.sum(axis=0))

    def exhibits(row: int) -> list[Exhibit]:
        if drawn is not None and not drawn[row]:
            return []
        voyage, detail = voyages[voyage_of[row]], int(rows.index("detail")[row])
        short = voyage.sea_states(detail)
        cycles = duration[row] * voyage.heading_shares[:, None, None] * short.rate * scatter.probabilities
        rms = short.rms * stress_factor[row] * scatter.heights[:, None]
        curve = SnCurve(slope[row], constant[row], knee[row], slope_change[row])
        factor = wide_band_factor(wide_band, short, slope[row])
        return spectral_exhibits(voyage.seaways[0].block, detail, scatter, curve, rms, cycles, factor)

    return Outcome({name: rate * duration for name, rate in values.items()}, missing, exhibits=exhibits)
