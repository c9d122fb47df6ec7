"""The seas in which long-term levels are compared."""

from typing import Any

import numpy as np

from hullrule.calculators.registry import calculator
from hullrule.numerics.long_term import LongTerm
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_input
from hullrule.submission.responses.model import Block
from hullrule.submission.scatter import OfferedDiagrams, Scatter

SAILING = {
    "response": takes_input("transfer_functions", title="Stress transfer functions"),
    "scatter": takes_input("scatter", title="Scatter diagram of the references"),
    "speed": takes("m/s", title="Speed of the ship"),
    "gravity": takes("m/s^2", title="Acceleration of gravity"),
}
CUT_OFF = "Encounter frequency above which the response is left out, as vibration"


def long_term(block: Block, scatter: Scatter, speed: float, gravity: float, cut_off: float) -> LongTerm:
    """`cut_off` is NaN where nothing is left out."""
    seas = (scatter.heights, scatter.periods, scatter.probabilities)
    return LongTerm(block.headings, block.frequencies, *seas, speed, gravity, np.inf if np.isnan(cut_off) else cut_off)


@calculator(
    {
        "diagrams": takes_input("scatter_diagrams", title="The diagrams that the edition offers"),
        "name": takes("text", title="Id of one of them"),
    },
    {"scatter": Output("Scatter diagram", structured="scatter")},
    quick=True,
)
def offered_scatter(rows: Rows, *, diagrams: OfferedDiagrams, name: Any) -> Outcome:
    """Gives one of the edition's own scatter diagrams, whichever diagram the submission names."""
    if name[0] not in diagrams.entries:
        return Outcome({"scatter": None}, errors={0: f"the edition has no scatter diagram {name[0]}"})
    return Outcome({"scatter": diagrams.read(str(name[0]))})
