"""Calculators that give the details' stress levels, places and peers."""

import re
from dataclasses import replace
from typing import Any

import numpy as np

from hullrule.calculators.batches import group_rows
from hullrule.calculators.registry import calculator
from hullrule.calculators.second_opinion.comparison import ComparedLoads
from hullrule.calculators.second_opinion.seas import CUT_OFF, SAILING, long_term
from hullrule.calculators.spectral.seaways import PA_PER_MPA
from hullrule.numerics.arrays import Floats
from hullrule.numerics.long_term import median_of_others
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_input
from hullrule.submission.responses.model import Responses
from hullrule.submission.scatter import Scatter


@calculator(
    parameters={
        **SAILING,
        "cut_off": takes("rad/s", optional=True, title=CUT_OFF),
        "loads": takes_input(
            "compared_loads", optional=True, title="If given, each load is first brought to its reference"
        ),
    },
    outputs={"range": Output("Long-term stress range at 1e-2", "MPa", "S_{2}")},
    needs=("detail", "condition"),
)
def stress_levels(
    rows: Rows,
    *,
    response: Responses,
    scatter: Scatter,
    speed: Floats,
    gravity: Floats,
    cut_off: Floats | None,
    loads: ComparedLoads | None,
) -> Outcome:
    """Computes the stress range that one cycle in a hundred exceeds, from the stress transfer functions as submitted.

    All headings are equally likely, with cos² spreading. The range is 2.05 times the fourth root of the fourth moment
    of the long-term ranges, which holds within 2 % for Weibull shapes from 0.8 to 1.2."""
    groups, missing = group_rows(rows, response, speed, gravity)
    ranges = np.zeros(len(rows))
    for group in groups:
        block, first = group.block, group.rows[0]
        if loads is not None and block.factors is not None:
            scales = loads.scales(int(rows.index("condition")[first]), block.factors.shape[1])
            block = replace(block, factors=block.factors * scales)
        seas = long_term(block, scatter, speed[first], gravity[first], np.nan if cut_off is None else cut_off[first])
        for batch in group.batches():
            ranges[batch.rows] = 2 * seas.levels(block.squared(batch.details)) / PA_PER_MPA
    return Outcome({"range": ranges}, missing)


@calculator(
    parameters={
        "text": takes("text", title="The text to look through"),
        "words": takes("text", title="Words to look for, with spaces between them"),
        "unless": takes("text", title="Words that must not be there"),
    },
    outputs={"is_named": Output("The text holds one of the words, and none of the others", "flag")},
    quick=True,
)
def names_word(rows: Rows, *, text: Any, words: Any, unless: Any) -> Outcome:
    """Looks for whole words in a text, in capitals or not."""
    texts, row_text = np.unique(text, return_inverse=True)
    held = [set(re.findall("[a-z]+", written.lower())) for written in texts.tolist()]
    wanted, unwanted = set(words[0].split()), set(unless[0].split())
    return Outcome({"is_named": np.array([bool(own & wanted) and not own & unwanted for own in held])[row_text]})


@calculator(
    parameters={
        "stress": takes("MPa", title="Stress range of the detail"),
        "group": takes("text", optional=True, title="Name that a detail shares with its peers"),
        "smallest_group": takes(title="Fewest details that make a group; in a smaller one, all details are peers"),
    },
    outputs={"median": Output("Median stress range of the detail's peers", "MPa", "S_{peers}", optional=True)},
    needs=("detail",),
)
def peer_stress(rows: Rows, *, stress: Floats, group: Any, smallest_group: Floats) -> Outcome:
    """Gives the median stress range of the other details in the same group, or of all the other details."""
    medians = median_of_others(stress) if len(rows) > 1 else np.full(len(rows), np.nan)
    if group is not None:
        order = np.argsort(group, kind="stable")
        for members in np.split(order, np.unique(group[order], return_index=True)[1][1:]):
            if len(members) >= max(smallest_group[0], 2) and group[members[0]]:
                medians[members] = median_of_others(stress[members])
    return Outcome({"median": medians})
