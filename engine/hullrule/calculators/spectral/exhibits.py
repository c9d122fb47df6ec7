"""Plots of one detail's spectral damage in one condition."""

import numpy as np

from hullrule.calculators.spectral.seaways import PA_PER_MPA
from hullrule.numerics.arrays import Floats
from hullrule.numerics.sn_curves import RANGE_OVER_RMS, SnCurve
from hullrule.record import Exhibit, Series
from hullrule.record.arrays import rounded
from hullrule.submission.responses.model import Block
from hullrule.submission.scatter import Scatter

_HEADINGS_DRAWN = 5


def transfer_function_exhibit(block: Block, detail: int, heading_weights: Floats) -> Exhibit:
    """Plot a detail's transfer function at the headings with the largest weights."""
    amplitudes = np.sqrt(block.squared(np.array([detail]))[0]) / PA_PER_MPA
    drawn = np.sort(np.argsort(-rounded(heading_weights), kind="stable")[:_HEADINGS_DRAWN])
    return Exhibit(
        kind="plot",
        topic="transfer_function",
        title="Stress transfer function at the most damaging headings (180° is head sea)",
        x_label="Wave frequency [rad/s]",
        y_label="Stress per wave amplitude [MPa/m]",
        series=[
            Series.of(f"{np.degrees(block.headings[place]):g}°", block.frequencies, amplitudes[place])
            for place in drawn
        ],
    )


def scatter_exhibit(title: str, scatter: Scatter, percentages: Floats) -> Exhibit:
    return Exhibit(
        kind="map",
        topic="damage_by_sea_state",
        title=title,
        x_label="Zero-crossing period [s]",
        y_label="Significant wave height [m]",
        cell_label="Share of the damage [%]",
        series=[Series.of("", scatter.periods, scatter.heights)],
        cells=[rounded(row) for row in percentages],
    )


def spectral_exhibits(
    block: Block, detail: int, scatter: Scatter, curve: SnCurve, rms: Floats, cycles: Floats, correction: Floats
) -> list[Exhibit]:
    """Plot where a detail's damage comes from.

    `rms` (MPa), `cycles` and `correction` are by heading, height and period.
    """
    damage = cycles * correction * curve.weibull_damage(RANGE_OVER_RMS * rms)
    if not damage.sum() > 0:
        return []
    shares = 100 * damage / damage.sum()
    by_heading = shares.sum(axis=(1, 2))
    return [
        transfer_function_exhibit(block, detail, by_heading),
        scatter_exhibit("Damage over the scatter diagram", scatter, shares.sum(axis=0)),
        Exhibit(
            kind="plot",
            topic="damage_by_heading",
            title="Damage by heading (180° is head sea)",
            x_label="Dominant heading [deg]",
            y_label="Share of the damage [%]",
            series=[Series.of("", np.degrees(block.headings), by_heading, "bars")],
        ),
        _distribution(curve, RANGE_OVER_RMS * rms[rms > 0], cycles[rms > 0]),
    ]


def _distribution(curve: SnCurve, scales: Floats, cycles: Floats) -> Exhibit:
    ranges = np.geomspace(scales.max() / 200, scales.max() * 4, 80)
    exceeding = np.exp(-((ranges[:, None] / scales) ** 2)) @ cycles
    on_curve = np.unique(np.append(ranges[::8], [ranges[-1], curve.knee or ranges[0]]))
    endurance = 1 / curve.cycle_damage(on_curve)
    return Exhibit(
        kind="plot",
        topic="sn_curve",
        title="S-N curve and the long-term distribution of stress ranges",
        x_label="Cycles [-]",
        y_label="Stress range [MPa]",
        log_x=True,
        log_y=True,
        series=[
            Series.of("Cycles to failure", endurance[endurance < 1e11], on_curve[endurance < 1e11]),
            Series.of("Cycles that exceed the range", exceeding[exceeding >= 1], ranges[exceeding >= 1], "dashed"),
        ],
    )
