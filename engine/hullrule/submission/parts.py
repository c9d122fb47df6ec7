"""What a structured input states that bears on the result: a convention, a weight, a stress factor.

No rule can name a part. The record holds it beside its input, so that a reviewer sees it and its place.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.problems import Location
from hullrule.rules.scopes import Index, Scope


@dataclass(frozen=True)
class Part:
    key: str
    """What follows the input's name in its own."""
    title: str
    values: NDArray[Any]
    """One text; or a number in `unit` for each row of the scope, with NaN where none is given."""
    file: str
    lines: Index
    cell_prefix: str | None = None
    unit: str = ""
    scope: Scope = ()

    @staticmethod
    def stated(key: str, title: str, text: str, where: Location) -> "Part":
        return Part(key, title, np.array([text]), where.file, np.array([where.line or 0]), where.cell_prefix)
