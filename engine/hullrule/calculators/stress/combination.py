"""Which load drives a detail whose stress is a sum of load responses."""

from dataclasses import dataclass

import numpy as np

from hullrule.calculators.batches import group_rows
from hullrule.calculators.registry import calculator
from hullrule.calculators.spectral.seaways import PA_PER_MPA
from hullrule.numerics.arrays import Floats
from hullrule.numerics.headings import arc_shares, spreading_weights
from hullrule.numerics.moments import moment_kernel
from hullrule.numerics.stress_combination import (
    LongTermCombination,
    ShortTermCombination,
    exceeded_stress,
    long_term_combination,
    short_term_combination,
)
from hullrule.record import Exhibit, Series
from hullrule.record.arrays import rounded
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_input
from hullrule.submission.responses.model import Block, Responses
from hullrule.submission.scatter import Scatter

_LOADS_DRAWN = 5
_COLUMNS = (("σ", " [MPa]"), ("C", ""), ("C·σ", " [MPa]"))


@dataclass(frozen=True)
class LoadCombination:
    """How the loads combine in one detail and one loading condition. Stresses are in MPa."""

    loads: list[str]
    short: ShortTermCombination
    occurrence: Floats
    probability: float

    def long_term(self, *, by_cycles: bool) -> LongTermCombination:
        return long_term_combination(self.short, self.occurrence, self.probability, by_cycles=by_cycles)


def _load_channels(block: Block) -> tuple[list[str], Floats]:
    """Return the distinct loads, and a matrix of the channels of each. A load at several sections has several."""
    loads = list(dict.fromkeys(block.load_ids))
    return loads, (np.array(loads)[:, None] == np.array(block.load_ids)).astype(float)


def combine_loads(
    block: Block, detail: int, scatter: Scatter, speed: float, gravity: float, spreading: float, probability: float
) -> LoadCombination:
    """Combine the loads that stress the detail. `spreading` is the cosine's exponent; 0 means long-crested seas."""
    assert block.factors is not None
    loads, channels = _load_channels(block)
    factors = channels * block.factors[detail] / PA_PER_MPA
    acting = np.flatnonzero(factors.any(axis=1))
    short = short_term_combination(
        np.tensordot(factors[acting], block.values, axes=1),
        moment_kernel(block.frequencies, block.headings, scatter.periods, (0, 2), speed, gravity),
        scatter.heights,
        spreading_weights(block.headings, spreading) if spreading else None,
    )
    occurrence = arc_shares(block.headings)[:, None, None] * scatter.probabilities
    return LoadCombination([loads[load] for load in acting], short, occurrence, probability)


@calculator(
    {"response": takes_input("transfer_functions", title="Stress transfer functions")},
    {"from_loads": Output("The stress is built from loads", "flag")},
    quick=True,
)
def response_origin(rows: Rows, *, response: Responses) -> Outcome:
    """Tells whether the stress is a sum of load responses, rather than submitted whole."""
    return Outcome({"from_loads": any(block is not None and block.factors is not None for block in response.blocks)})


@calculator(
    parameters={
        "response": takes_input("transfer_functions", title="Stress transfer functions"),
        "scatter": takes_input("scatter", title="Wave scatter diagram"),
        "speed": takes("m/s", title="Speed of the ship"),
        "gravity": takes("m/s^2", title="Acceleration of gravity"),
        "spreading_exponent": takes(title="Exponent of the cosine that spreads the waves; 0 for long-crested seas"),
        "probability": takes(title="Probability with which the long-term stress is exceeded"),
    },
    outputs={"load_count": Output("Loads that stress the detail", symbol="n_{loads}")},
    needs=("detail", "condition"),
)
def stress_combination(
    rows: Rows,
    *,
    response: Responses,
    scatter: Scatter,
    speed: Floats,
    gravity: Floats,
    spreading_exponent: Floats,
    probability: Floats,
) -> Outcome:
    """Counts the loads that stress a detail, and shows in the report how much each adds to its long-term stress.

    In each sea state and heading, a load's short-term factor is the correlation of its stress with the total, so that
    the total RMS is exactly the sum of factor times RMS. The long-term stress of each load, and of the total, is the
    amplitude exceeded with the given probability over all sea states and headings. A long-term factor is the mean of the
    short-term ones, weighted by each sea state's share in the exceedances of the total; sea states count by their stress
    cycles, or by their time. The load with the largest product of factor and stress drives the detail. The stresses are
    as submitted, before any correction. The method is that of doi:10.1115/1.1924399, and
    is worked out for the details that the report works through.
    """
    groups, missing = group_rows(rows, response)
    counts = np.zeros(len(rows))
    for group in groups:
        if group.block.factors is not None:
            acting = np.abs(group.block.factors[group.details]) @ _load_channels(group.block)[1].T
            counts[group.rows] = np.count_nonzero(acting, axis=1)

    def exhibits(row: int) -> list[Exhibit]:
        block = response.blocks[rows.index("condition")[row]]
        if block is None or not counts[row]:
            return []
        detail = int(rows.index("detail")[row])
        combination = combine_loads(
            block, detail, scatter, speed[row], gravity[row], spreading_exponent[row], probability[row]
        )
        by_cycles = combination.long_term(by_cycles=True)
        if not by_cycles.total > 0:
            return []
        order = np.argsort(-rounded(by_cycles.contributions), kind="stable").tolist()
        table = _factor_table(combination, by_cycles, order)
        return [table, _factor_plot(combination, block, scatter, order)] if len(order) > 1 else [table]

    return Outcome({"load_count": counts}, missing, exhibits=exhibits)


def _factor_table(combination: LoadCombination, by_cycles: LongTermCombination, order: list[int]) -> Exhibit:
    weightings = (by_cycles, combination.long_term(by_cycles=False))

    def load_cells(weighting: LongTermCombination, load: int) -> list[str]:
        return [
            f"{weighting.stresses[load]:.2f}",
            f"{weighting.factors[load]:z.3f}",
            f"{weighting.contributions[load]:z.2f}",
        ]

    return Exhibit(
        kind="table",
        topic="load_combination",
        title=(
            f"Driving load: {combination.loads[by_cycles.driver]}. "
            f"Stress amplitudes σ exceeded once in {1 / combination.probability:,.0f}, and combination factors C"
        ),
        header=["Load", *(f"{name} by {way}{unit}" for way in ("cycles", "time") for name, unit in _COLUMNS)],
        rows=[
            *(
                [combination.loads[load], *(cell for weighting in weightings for cell in load_cells(weighting, load))]
                for load in order
            ),
            ["Sum", *(cell for weighting in weightings for cell in ("", "", f"{weighting.recombined:.2f}"))],
            ["Total stress", *(cell for weighting in weightings for cell in (f"{weighting.total:.2f}", "", ""))],
        ],
    )


def _factor_plot(combination: LoadCombination, block: Block, scatter: Scatter, order: list[int]) -> Exhibit:
    """Plot the short-term factors, which do not depend on Hs, at the period that gives most exceedances."""
    short = combination.short
    _, shares = exceeded_stress(short.total_rms, combination.occurrence * short.total_rate, combination.probability)
    _, height, _ = np.unravel_index(np.argmax(shares), shares.shape)
    period = int(np.argmax(rounded(shares.sum(axis=(0, 1)))))
    return Exhibit(
        kind="plot",
        topic="load_correlation",
        title=f"Short-term combination factors at Tz = {scatter.periods[period]:.3g} s (180° is head sea)",
        x_label="Dominant heading [deg]",
        y_label="Correlation with the total stress [-]",
        series=[
            Series.of(
                combination.loads[load],
                np.degrees(block.headings),
                short.factors[load, :, height, period].round(6) + 0.0,
            )
            for load in order[:_LOADS_DRAWN]
        ],
    )
