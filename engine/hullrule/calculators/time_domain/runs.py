"""Where each time-domain run stands in the wave climate, and what its transfer function leads one to expect."""

from collections.abc import Iterator

import numpy as np

from hullrule.calculators.registry import calculator
from hullrule.calculators.spectral.damage import SAILING
from hullrule.calculators.spectral.seaways import Sailing
from hullrule.numerics.arrays import Floats, Indexes
from hullrule.rules.calculator import Outcome, Output, Rows, takes
from hullrule.submission.operation import HeadingProbabilities, SpeedProfile
from hullrule.submission.responses.conventions import to_engine_headings
from hullrule.submission.responses.model import Responses
from hullrule.submission.scatter import Scatter

_SAME_CELL = 0.002
"""Relative: a period converted from another type is written to three or four figures."""
_SAME_HEADING = 0.01


def _nearest(values: Floats, wanted: Floats, slack: Floats | float) -> tuple[Indexes, np.typing.NDArray[np.bool_]]:
    """Return the place of the value nearest to each wanted one, and whether it lies within `slack`."""
    places = np.abs(values - wanted[:, None]).argmin(axis=1)
    return places, np.abs(values[places] - wanted) <= slack


def _by_condition(rows: Rows) -> Iterator[tuple[int, Indexes]]:
    conditions = rows.index("condition")
    return ((condition, np.flatnonzero(conditions == condition)) for condition in np.unique(conditions).tolist())


@calculator(
    {
        **{name: SAILING[name] for name in ("response", "scatter", "heading_probabilities")},
        "height": takes("m", title="Significant wave height of the run"),
        "period": takes("s", title="Zero-crossing period of the run"),
        "heading": takes("deg", title="Heading of the run, in the submission's convention"),
        "head_sea": takes("deg", title="The heading that means head sea in the submission"),
    },
    {
        "in_scatter": Output("The sea state occurs in the scatter diagram", "flag"),
        "on_grid": Output("The heading is one of the transfer function's", "flag"),
        "heading": Output("Heading, with 180° as head sea", "deg", r"\theta"),
        "sea_probability": Output("Probability of the sea state", symbol="p_{ij}"),
        "heading_probability": Output("Probability of the heading", symbol="p_k"),
        "number": Output("Number of the sea state and heading", symbol="r"),
    },
    needs=("run",),
    quick=True,
)
def run_sea_states(
    rows: Rows,
    *,
    response: Responses,
    scatter: Scatter,
    heading_probabilities: HeadingProbabilities | None,
    height: Floats,
    period: Floats,
    heading: Floats,
    head_sea: Floats,
) -> Outcome:
    """Finds each run's cell in the scatter diagram, and its heading among those of the transfer function. A heading's
    probability is in proportion to its arc, unless probabilities are given."""
    row, height_found = _nearest(scatter.heights, height, _SAME_CELL * height)
    column, period_found = _nearest(scatter.periods, period, _SAME_CELL * period)
    chance = scatter.probabilities[row, column] * (height_found & period_found)
    turned = to_engine_headings(heading, head_sea[0])
    heading_place, on_grid, share = (
        np.zeros(len(rows), dtype=np.intp),
        np.zeros(len(rows), dtype=bool),
        np.zeros(len(rows)),
    )
    missing: dict[int, str] = {}
    for condition, runs in _by_condition(rows):
        voyage = Sailing(response, scatter, heading_probabilities).voyage(condition, 0.0, 1.0, None)
        if isinstance(voyage, str):
            missing |= dict.fromkeys(runs.tolist(), voyage)
        else:
            heading_place[runs], on_grid[runs] = _nearest(
                np.degrees(voyage.seaways[0].block.headings), turned[runs], _SAME_HEADING
            )
            share[runs] = voyage.heading_shares[heading_place[runs]]
    number = (heading_place * len(scatter.heights) + row) * len(scatter.periods) + column
    facts = {"in_scatter": chance > 0, "on_grid": on_grid, "heading": turned, "number": number.astype(float)}
    return Outcome({**facts, "sea_probability": chance, "heading_probability": share}, missing)


@calculator(
    {**SAILING, "sea_state": takes(title="Sea state of the run: the output `number` of run_sea_states")},
    {"rms": Output("Standard deviation of the stress by the transfer function", "MPa", r"\sqrt{m_0}")},
    needs=("detail", "run"),
)
def expected_stress(
    rows: Rows,
    *,
    response: Responses,
    scatter: Scatter,
    speed: Floats,
    gravity: Floats,
    spreading_exponent: Floats,
    heading_probabilities: HeadingProbabilities | None,
    speed_profile: SpeedProfile | None,
    sea_state: Floats,
) -> Outcome:
    """Computes the standard deviation of the stress that the transfer function predicts for a run.

    Integrates the squared transfer function over the spectrum of each run's sea state, spread as the run was."""
    sailing, details = Sailing(response, scatter, heading_probabilities, speed_profile), rows.index("detail")
    rms = np.full(len(rows), np.nan)
    missing: dict[int, str] = {}
    for condition, condition_rows in _by_condition(rows):
        first = condition_rows[0]
        voyage = sailing.voyage(condition, speed[first], gravity[first], spreading_exponent[first] or None)
        for detail in np.unique(details[condition_rows]).tolist():
            detail_rows = condition_rows[details[condition_rows] == detail]
            if isinstance(voyage, str) or detail in voyage.absent:
                missing |= dict.fromkeys(
                    detail_rows.tolist(), voyage if isinstance(voyage, str) else voyage.absent[detail]
                )
            else:
                by_sea_state = voyage.sea_states(detail).rms * scatter.heights[:, None]
                rms[detail_rows] = by_sea_state.ravel()[sea_state[detail_rows].astype(np.intp)]
    return Outcome({"rms": rms}, missing)
