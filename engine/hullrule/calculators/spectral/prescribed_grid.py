"""A submitted grid of headings and frequencies, against a prescribed one."""

import numpy as np

from hullrule.calculators.batches import group_rows
from hullrule.calculators.registry import calculator
from hullrule.numerics.arrays import Floats
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_input
from hullrule.submission.responses.model import Responses

_SAME_HEADING = np.radians(0.05)
"""Headings written in radians are rounded."""


@calculator(
    {
        "response": takes_input("transfer_functions", title="Stress transfer functions"),
        "lowest": takes("rad/s", title="Lower end of the prescribed band of wave frequencies"),
        "highest": takes("rad/s", title="Upper end of the prescribed band of wave frequencies"),
        "heading_step": takes("rad", title="Prescribed step between headings"),
    },
    {
        "widest_step": Output("Widest step between frequencies in the prescribed band", "rad/s", r"\Delta\omega"),
        "absent_headings": Output("Prescribed headings that are absent", symbol=r"n_{\theta,absent}"),
    },
    needs=("detail", "condition"),
    quick=True,
)
def prescribed_grid(
    rows: Rows, *, response: Responses, lowest: Floats, highest: Floats, heading_step: Floats
) -> Outcome:
    """Tells how far the submitted frequencies and headings follow those that a rule prescribes.

    Compares the frequencies with a band, and the headings, after any mirroring, with the multiples of a step."""
    groups, missing = group_rows(rows, response, lowest, highest, heading_step)
    widest, absent = np.full(len(rows), np.nan), np.full(len(rows), np.nan)
    for group in groups:
        first, block = group.rows[0], group.block
        widest[group.rows] = np.diff(np.clip(block.frequencies, lowest[first], highest[first])).max(initial=0.0)
        wanted = np.arange(0, 2 * np.pi - _SAME_HEADING, heading_step[first])
        apart = np.abs((block.headings - wanted[:, None] + np.pi) % (2 * np.pi) - np.pi)
        absent[group.rows] = np.count_nonzero(apart.min(axis=1) > _SAME_HEADING)
    return Outcome({"widest_step": widest, "absent_headings": absent}, missing)
