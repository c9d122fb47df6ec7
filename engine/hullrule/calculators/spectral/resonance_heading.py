"""Whether the hull's resonance lies in the seas that the submission calls head seas."""

import numpy as np

from hullrule.calculators.registry import calculator
from hullrule.numerics.arrays import Floats
from hullrule.numerics.waves import encounter_frequency
from hullrule.rules.calculator import Outcome, Output, Rows, takes, takes_input
from hullrule.submission.responses.model import Block, Responses

_BAND = 0.1
_BOW_SEAS = -0.4
"""The cosine of the heading is below this within about 65° of head seas."""
_MOST_DETAILS = 200


@calculator(
    {
        "response": takes_input("transfer_functions", title="Elastic stress transfer functions"),
        "speed": takes("m/s", title="Speed of the ship"),
        "gravity": takes("m/s^2", title="Acceleration of gravity"),
        "lowest_mode": takes("rad/s", title="Lowest natural frequency"),
        "bending_mode": takes("rad/s", title="Natural frequency of vertical bending"),
    },
    {"reversal": Output("Response at resonance with the headings reversed, over that as stated", symbol="r_{rev}")},
    needs=("condition",),
)
def resonance_heading(
    rows: Rows, *, response: Responses, speed: Floats, gravity: Floats, lowest_mode: Floats, bending_mode: Floats
) -> Outcome:
    """Measures whether head and following seas are exchanged, by where the resonance lies.

    Takes the points in bow seas whose encounter frequency is within 10 % of a natural frequency, and the geometric mean of
    the stress there, over up to 200 details. Does the same with the headings turned by 180°, and divides the second by the
    first. It is 1 if either has no points."""
    reversal = np.ones(len(rows))
    for row, condition in enumerate(rows.index("condition").tolist()):
        if (block := response.blocks[condition]) is not None:
            modes = np.array([lowest_mode[row], bending_mode[row]])
            reversal[row] = _reversal(block, speed[row], gravity[row], modes)
    return Outcome({"reversal": reversal})


def _reversal(block: Block, speed: float, gravity: float, modes: Floats) -> float:
    details = np.setdiff1d(np.arange(len(block.channel)), list(block.absent))
    squared = block.squared(details[:: len(details) // _MOST_DETAILS + 1]).sum(axis=0)
    levels = []
    for headings in (block.headings[:, None], block.headings[:, None] + np.pi):
        encounter = np.abs(encounter_frequency(block.frequencies, headings, speed, gravity))
        is_near = (np.abs(encounter[..., None] / modes - 1) <= _BAND).any(axis=2) & (np.cos(headings) < _BOW_SEAS)
        if not is_near.any() or not squared.max() > 0:
            return 1.0
        levels.append(np.log(np.maximum(squared[is_near], 1e-12 * squared.max())).mean() / 2)
    return float(np.exp(levels[1] - levels[0]))
