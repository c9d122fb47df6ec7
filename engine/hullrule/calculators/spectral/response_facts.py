"""What rules and screens ask about submitted transfer functions and scatter diagrams."""

import numpy as np

from hullrule.calculators.batches import group_rows
from hullrule.calculators.registry import calculator
from hullrule.calculators.spectral.seaways import PA_PER_MPA
from hullrule.numerics import response_quality
from hullrule.numerics.arrays import Floats
from hullrule.numerics.headings import heading_gaps
from hullrule.numerics.moments import moment_kernel
from hullrule.numerics.waves import peak_frequency
from hullrule.rules.calculator import Outcome, Output, Rows, takes_input
from hullrule.submission.responses.model import Responses
from hullrule.submission.scatter import Scatter

_GRID = {
    "heading_count": Output("Number of headings", symbol=r"n_\theta"),
    "widest_heading_gap": Output("Widest gap between headings, round the circle", "deg", r"\Delta\theta_{max}"),
    "narrowest_heading_gap": Output("Narrowest gap between headings", "deg", r"\Delta\theta_{min}"),
    "widest_frequency_step": Output("Widest step between frequencies", "rad/s", r"\Delta\omega_{max}"),
    "frequency_count": Output("Number of frequencies", symbol=r"n_\omega"),
    "lowest_frequency": Output("Lowest wave frequency", "rad/s", r"\omega_{min}"),
    "highest_frequency": Output("Highest wave frequency", "rad/s", r"\omega_{max}"),
}
_QUALITY = {
    "peak": Output("Largest amplitude", "MPa/m", "H_{max}"),
    "holes": Output("Points that are absent, or zero amid large values", symbol="n_{holes}"),
    "silent_headings": Output("Headings with no response", symbol="n_{silent}"),
    "share_beyond_range": Output("Share of the variance beyond the frequency range", symbol="s_{beyond}"),
    "step_in_wave_band": Output(
        "Widest frequency step among the seas' peak frequencies", "rad/s", r"\Delta\omega_{band}"
    ),
    "sharpest_peak": Output("Largest ratio of an amplitude to its higher neighbour", symbol="r_{peak}"),
    "sharpest_peak_heading": Output("Heading of that peak", "deg"),
    "sharpest_peak_frequency": Output("Frequency of that peak", "rad/s"),
    "weighty_peak": Output("The same ratio, among the peaks that matter to the damage", symbol="r_{weighty}"),
    "weighty_peak_heading": Output("Heading of the sharpest peak that matters", "deg"),
    "weighty_peak_frequency": Output("Frequency of the sharpest peak that matters", "rad/s"),
}


@calculator(
    {"response": takes_input("transfer_functions", title="Stress transfer functions")},
    _GRID,
    needs=("detail", "condition"),
    quick=True,
)
def response_grid(rows: Rows, *, response: Responses) -> Outcome:
    """Counts the headings and frequencies submitted for each detail and condition, after any declared mirroring."""
    groups, missing = group_rows(rows, response)
    values = {name: np.full(len(rows), np.nan) for name in _GRID}
    for group in groups:
        block, channels = group.block, group.block.channel[group.details]
        gaps = np.degrees(heading_gaps(block.headings))
        facts = (
            len(gaps),
            gaps.max(),
            gaps.min(),
            np.diff(block.frequencies).max(initial=0.0),
            block.coverage.frequency_count[channels],
            block.coverage.lowest[channels],
            block.coverage.highest[channels],
        )
        for name, fact in zip(_GRID, facts, strict=True):
            values[name][group.rows] = fact
    return Outcome(values, missing)


@calculator(
    {
        "response": takes_input("transfer_functions", title="Stress transfer functions"),
        "scatter": takes_input("scatter", title="Wave scatter diagram"),
    },
    _QUALITY,
    needs=("detail", "condition"),
)
def response_quality_measures(rows: Rows, *, response: Responses, scatter: Scatter) -> Outcome:
    """Looks for signs that a transfer function understates the response. The share beyond the range is what the long-term
    stress variance would gain if the last non-zero value at each end held on. Peaks and zeros count only where the
    amplitude is over a tenth of the largest. A peak matters if it holds 0.1 % of that variance (1 % in following seas), or
    is 50 times its neighbours."""
    groups, missing = group_rows(rows, response)
    values = {name: np.full(len(rows), np.nan) for name in _QUALITY}
    heights = scatter.heights**2 @ scatter.probabilities
    for group in groups:
        block = group.block
        weights = moment_kernel(block.frequencies, np.zeros(1), scatter.periods, (0,), 0.0, 1.0)[0, :, 0] @ heights
        values["step_in_wave_band"][group.rows] = _widest_step(block.frequencies, peak_frequency(scatter.periods))
        for batch in group.batches():
            squared, places = block.squared(batch.details), batch.rows
            values["peak"][places] = np.sqrt(squared.max(axis=(1, 2))) / PA_PER_MPA
            zeros = response_quality.dropouts(squared) + response_quality.blanked_headings(squared)
            values["holes"][places] = block.coverage.holes[block.channel[batch.details]] + zeros
            values["silent_headings"][places] = response_quality.silent_headings(squared)
            values["share_beyond_range"][places] = response_quality.share_beyond_range(
                squared, block.frequencies, weights, scatter.periods, heights / 16
            )
            peaks = response_quality.sharpest_peaks(squared, block.headings, weights)
            for name, (ratio, heading, frequency) in zip(("sharpest_peak", "weighty_peak"), peaks, strict=True):
                values[name][places] = ratio
                values[f"{name}_heading"][places] = np.degrees(block.headings[heading])
                values[f"{name}_frequency"][places] = block.frequencies[frequency]
    return Outcome(values, missing)


def _widest_step(frequencies: Floats, peaks: Floats) -> float:
    in_band = (frequencies[1:] > peaks.min()) & (frequencies[:-1] < peaks.max())
    return float(np.diff(frequencies)[in_band].max(initial=0.0))


@calculator(
    {"response": takes_input("transfer_functions", title="Stress transfer functions")},
    {
        "lowest_speed": Output("Lowest speed in the files' headers", "m/s", "V_{file,min}", optional=True),
        "highest_speed": Output("Highest speed in the files' headers", "m/s", "V_{file,max}", optional=True),
        "water_depth": Output(
            "Least water depth in the files' headers", "m", "d_{water}", unbounded=True, optional=True
        ),
    },
    quick=True,
)
def response_headers(rows: Rows, *, response: Responses) -> Outcome:
    """Gives the speeds and the water depth that the files of transfer functions state.

    Reads what the seakeeping program wrote at the head of its files. Plain tables have no such header."""
    speeds = response.speeds or (np.nan,)
    return Outcome(
        {
            "lowest_speed": min(speeds),
            "highest_speed": max(speeds),
            "water_depth": min(response.water_depths or (np.nan,)),
        }
    )


@calculator(
    {"scatter": takes_input("scatter", title="Wave scatter diagram")},
    {
        "is_standard": Output("The diagram is one of the rulebook's", "flag"),
        "region": Output("Sea area of the diagram", "text"),
        "is_route": Output("The diagram is a weighted mix along a route", "flag"),
        "lowest_peak": Output("Lowest peak frequency of the seas", "rad/s", r"\omega_{p,min}"),
        "highest_peak": Output("Highest peak frequency of the seas", "rad/s", r"\omega_{p,max}"),
    },
    quick=True,
)
def scatter_facts(rows: Rows, *, scatter: Scatter) -> Outcome:
    """Describes the scatter diagram. A user's own table has no sea area, whatever it holds."""
    peaks = peak_frequency(scatter.periods)
    facts = {"is_standard": bool(scatter.standard), "region": scatter.region, "is_route": scatter.is_route}
    return Outcome({**facts, "lowest_peak": peaks.min(), "highest_peak": peaks.max()})
