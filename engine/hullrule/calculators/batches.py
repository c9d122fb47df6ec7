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
    """Rows of a calculator that share one block of responses."""

    block: Block
    rows: Indexes
    """Among the calculator's rows."""
    details: Indexes

    def batches(self) -> Iterator["Group"]:
        """Split the group into parts that fit the processor's cache."""
        step = max(1, _BATCH_POINTS // (len(self.block.headings) * len(self.block.frequencies)))
        for start in range(0, len(self.rows), step):
            yield Group(self.block, self.rows[start : start + step], self.details[start : start + step])


def group_rows(rows: Rows, response: Responses, *shared: NDArray[Any]) -> tuple[list[Group], dict[int, str]]:
    """Group the rows by condition and by their values in `shared`. Also return what each row without data lacks."""
    details, conditions = rows.index("detail"), rows.index("condition")
    keys = conditions
    for values in shared:
        kinds, codes = np.unique(values, return_inverse=True)
        keys = keys * len(kinds) + codes
    groups: list[Group] = []
    missing: dict[int, str] = {}
    for key in np.unique(keys):
        members = np.flatnonzero(keys == key)
        if (block := response.blocks[conditions[members[0]]]) is None:
            missing |= dict.fromkeys(members.tolist(), f"{response.name} for this condition")
            continue
        lacking = np.isin(details[members], list(block.absent))
        missing |= {row: block.absent[int(details[row])] for row in members[lacking].tolist()}
        if not lacking.all():
            groups.append(Group(block, members[~lacking], details[members[~lacking]]))
    return groups, missing
