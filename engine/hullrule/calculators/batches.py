"""Walk a calculator's rows in batches that share a loading condition, and so one grid of responses."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.numerics.arrays import Indexes
from hullrule.rules.calculator import Rows
from hullrule.submission.responses.model import Block, Responses

_BATCH_POINTS = 200_000
"""Points of |H|² at a time: few enough for the work to stay in the processor's cache."""


@dataclass(frozen=True)
class Group:
    block: Block
    rows: Indexes
    """Among the calculator's rows."""
    details: Indexes

    def batches(self) -> Iterator["Group"]:
        step = max(1, _BATCH_POINTS // (len(self.block.headings) * len(self.block.frequencies)))
        for start in range(0, len(self.rows), step):
            yield Group(self.block, self.rows[start : start + step], self.details[start : start + step])


def group_rows(rows: Rows, response: Responses, *shared: NDArray[Any]) -> tuple[list[Group], dict[int, str]]:
    """Groups that have one condition and equal values in each of `shared`; and what the other rows lack."""
    details, conditions = rows.index("detail"), rows.index("condition")
    keys = conditions
    for values in shared:
        kinds, codes = np.unique(values, return_inverse=True)
        keys = keys * len(kinds) + codes
    groups: list[Group] = []
    missing: dict[int, str] = {}
    for key in np.unique(keys):
        own = np.flatnonzero(keys == key)
        if (block := response.blocks[conditions[own[0]]]) is None:
            missing |= dict.fromkeys(own.tolist(), f"{response.name} for this condition")
            continue
        lacking = np.isin(details[own], list(block.absent))
        missing |= {row: block.absent[int(details[row])] for row in own[lacking].tolist()}
        if not lacking.all():
            groups.append(Group(block, own[~lacking], details[own[~lacking]]))
    return groups, missing
