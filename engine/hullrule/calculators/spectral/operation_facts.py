"""What a designer's route data, speeds, wave climate and seakeeping program amount to."""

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

_STRIP_PROGRAMS = ("PDSTRIP",)


@calculator(
    {
        "heading_probabilities": takes_input(
            "heading_probabilities", title="Probability of each heading, from route data"
        )
    },
    {"ahead": Output("Probability of seas from forward of the beam", symbol="p_{ahead}")},
    needs=("condition",),
    quick=True,
)
def route_facts(rows: Rows, *, heading_probabilities: HeadingProbabilities) -> Outcome:
    """Computes the probability of seas from forward of the beam.

    Adds the probabilities of the headings that are less than 90° from head sea."""
    listed = [heading_probabilities.by_condition[condition] for condition in rows.index("condition")]
    ahead = [sum(share for heading, share in shares.items() if 90 < heading < 270) for shares in listed]
    missing = {
        row: f"{heading_probabilities.name} for this condition" for row, shares in enumerate(listed) if not shares
    }
    return Outcome({"ahead": np.array(ahead, dtype=float)}, missing)


@calculator(
    {
        "speed": takes("m/s", title="Speed in seas lower than those of the speed profile"),
        "speed_profile": takes_input(
            "speed_profile", title="Further speeds, each used above a significant wave height"
        ),
        "scatter": takes_input("scatter", title="Wave scatter diagram"),
    },
    {"mean": Output("Mean speed over the scatter diagram", "m/s", r"\bar V")},
    quick=True,
)
def speed_facts(rows: Rows, *, speed: Floats, speed_profile: SpeedProfile, scatter: Scatter) -> Outcome:
    """Computes the mean speed of a ship whose speed depends on the wave height.

    Weighs the speed at each significant wave height by the probability of that height."""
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
        "response": takes_input("transfer_functions", title="Stress transfer functions"),
        "speed_profile": takes_input(
            "speed_profile", title="Further speeds, each used above a significant wave height"
        ),
        "scatter": takes_input("scatter", title="Wave scatter diagram"),
        "gravity": takes("m/s^2", title="Acceleration of gravity"),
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
    """Gives the worst measures of the transfer functions over the speeds of a speed profile.

    Measures the transfer functions used at each further speed as the first ones are measured, and keeps the worst."""
    values: dict[str, Floats] = {}
    missing: dict[int, str] = {}
    for band in speed_profile.bands:
        band_response = band.responses.get(response.name, response)
        grid, quality = (
            response_grid(rows, response=band_response),
            response_quality_measures(rows, response=band_response, scatter=scatter),
        )
        reach = encounter_frequency(grid.values["highest_frequency"], np.pi, band.speed, gravity[0]) / (2 * np.pi)
        facts = {**grid.values, **quality.values, "reach": reach}
        values = {
            name: worse(values.get(name, facts[name]), facts[name]) for name, (worse, _) in _WORST_OF_BANDS.items()
        }
        missing |= grid.missing
    sets = [response, *(band.responses.get(response.name, response) for band in speed_profile.bands)]
    borrowed = [_repeats(blocks) for blocks in zip(*(responses.blocks for responses in sets), strict=True)]
    return Outcome({**values, "borrowed": np.array(borrowed, dtype=float)[rows.index("condition")]}, missing)


def _repeats(blocks: Sequence[Block | None]) -> int:
    """Count the blocks whose values equal those of an earlier block, whatever files they came from."""
    values = [block.values for block in blocks if block is not None]
    return sum(
        any(np.array_equal(current, earlier) for earlier in values[:place]) for place, current in enumerate(values)
    )


@calculator(
    {"scatter": takes_input("scatter", title="Wave scatter diagram")},
    {
        "height": Output("Cube root of the mean cube of the significant wave height", "m", "H_{s,3}"),
        "period": Output("Mean zero-crossing period, weighted by that cube", "s", "T_{z,3}"),
    },
    quick=True,
)
def wave_climate(rows: Rows, *, scatter: Scatter) -> Outcome:
    """Gives the height and period of the seas that do the fatigue damage, which grows about as the cube of the height."""
    by_period = scatter.heights**3 @ scatter.probabilities
    return Outcome({"height": np.cbrt(by_period.sum()), "period": by_period @ scatter.periods / by_period.sum()})


@calculator(
    {"response": takes_input("transfer_functions", title="Stress transfer functions")},
    {
        "is_strip_theory": Output("A file is from a strip program", "flag"),
        "programs": Output("Those programs", "text"),
    },
    quick=True,
)
def seakeeping_theory(rows: Rows, *, response: Responses) -> Outcome:
    """Tells whether a file of loads has the format of a strip program. A plain table does not show its program."""
    strip = [program for program in _STRIP_PROGRAMS if program in response.programs]
    return Outcome({"is_strip_theory": bool(strip), "programs": ", ".join(strip) or "none"})
