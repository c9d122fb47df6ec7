"""What a designer's route data and speeds amount to."""

import numpy as np

from hullrule.calculators.arrays import Floats
from hullrule.expressions.operations import more_than
from hullrule.methods.registry import calculator
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_input
from hullrule.submission.operation import HeadingProbabilities, SpeedProfile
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
    speeds = np.full(len(scatter.heights), speed[0])
    for band in speed_profile.bands:
        speeds[more_than(scatter.heights, band.above)] = band.speed
    return Outcome({"mean": speeds @ scatter.probabilities.sum(axis=1)})
