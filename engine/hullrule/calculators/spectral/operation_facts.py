"""What a designer's route data and speeds amount to."""

from collections.abc import Sequence

import numpy as np

from hullrule.calculators.registry import calculator
from hullrule.calculators.spectral.response_facts import response_grid, response_quality_measures
from hullrule.numerics.arrays import Floats
from hullrule.numerics.waves import encounter_frequency
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_input
from hullrule.submission.operation import HeadingProbabilities, SpeedProfile
from hullrule.submission.responses.model import Block, Responses
from hullrule.submission.scatter import Scatter


@calculator(
    {"heading_probabilities": takes_input("heading_probabilities")},
    {"ahead": Output("Probability of seas from forward of the beam", symbol="p_{ahead}")},
    needs=("condition",),
    quick=True,
)
def route_facts(rows: Rows, *, heading_probabilities: HeadingProbabilities) -> Outcome:
    """Adds the probabilities of the headings that are less than 90° from head sea."""
    listed = [heading_probabilities.by_condition[condition] for condition in rows.index("condition")]
    ahead = [sum(share for heading, share in own.items() if 90 < heading < 270) for own in listed]
    missing = {row: f"{heading_probabilities.name} for this condition" for row, own in enumerate(listed) if not own}
    return Outcome({"ahead": np.array(ahead, dtype=float)}, missing)


@calculator(
    {"speed": takes("m/s"), "speed_profile": takes_input("speed_profile"), "scatter": takes_input("scatter")},
    {"mean": Output("Mean speed over the scatter diagram", "m/s", r"\bar V")},
    quick=True,
)
def speed_facts(rows: Rows, *, speed: Floats, speed_profile: SpeedProfile, scatter: Scatter) -> Outcome:
    """Weighs the speed at each significant wave height by the probability of that height."""
    speeds = np.array([speed[0], *(band.speed for band in speed_profile.bands)])[speed_profile.leg_of(scatter.heights)]
    return Outcome({"mean": speeds @ scatter.probabilities.sum(axis=1)})


_WORST_OF_BANDS = {
    "frequency_count": (np.minimum, Output("Fewest frequencies at any speed", symbol=r"n_{\omega,V}")),
    "reach": (np.minimum, Output("Least head-sea encounter frequency reached at any speed", "Hz", r"\omega_{e,V}")),
    "peak": (np.minimum, Output("Least peak amplitude at any speed", "MPa/m", "H_{max,V}")),
    "holes": (np.maximum, Output("Most points absent at any speed", symbol="n_{holes,V}")),
    "silent_headings": (np.maximum, Output("Most headings with no response at any speed", symbol="n_{silent,V}")),
    "share_beyond_range": (np.maximum, Output("Largest share of the variance beyond the range", symbol="s_{beyond,V}")),
}


@calculator(
    {
        "response": takes_input("transfer_functions"),
        "speed_profile": takes_input("speed_profile"),
        "scatter": takes_input("scatter"),
        "gravity": takes("m/s^2"),
    },
    {
        **{name: output for name, (_, output) in _WORST_OF_BANDS.items()},
        "borrowed": Output("Speeds that have no transfer functions of their own", symbol="n_{borrowed}"),
    },
    needs=("detail", "condition"),
)
def speed_band_facts(
    rows: Rows, *, response: Responses, speed_profile: SpeedProfile, scatter: Scatter, gravity: Floats
) -> Outcome:
    """Measures the transfer functions used at each further speed as the first ones are measured, and keeps the worst."""
    values: dict[str, Floats] = {}
    missing: dict[int, str] = {}
    for band in speed_profile.bands:
        own = band.responses.get(response.name, response)
        grid, quality = (
            response_grid(rows, response=own),
            response_quality_measures(rows, response=own, scatter=scatter),
        )
        reach = encounter_frequency(grid.values["highest_frequency"], np.pi, band.speed, gravity[0]) / (2 * np.pi)
        facts = {**grid.values, **quality.values, "reach": reach}
        values = {
            name: worse(values.get(name, facts[name]), facts[name]) for name, (worse, _) in _WORST_OF_BANDS.items()
        }
        missing |= grid.missing
    sets = [response, *(band.responses.get(response.name, response) for band in speed_profile.bands)]
    borrowed = [_repeats(blocks) for blocks in zip(*(one.blocks for one in sets), strict=True)]
    return Outcome({**values, "borrowed": np.array(borrowed, dtype=float)[rows.index("condition")]}, missing)


def _repeats(blocks: Sequence[Block | None]) -> int:
    """Told by content, since naming the same files again gives a speed nothing of its own."""
    values = [block.values for block in blocks if block is not None]
    return sum(any(np.array_equal(own, other) for other in values[:at]) for at, own in enumerate(values))
