"""The ship's length and the places of its details, by which the readers place the loads."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.numerics.arrays import Floats
from hullrule.rules.columns import Column


@dataclass(frozen=True)
class Layout:
    length: float | None = None
    columns: Mapping[str, Column] = field(default_factory=dict)
    """Those of the details' `x`, `y` and `location` that are given."""

    @staticmethod
    def of(inputs: Mapping[str, Column]) -> "Layout":
        """Take what an edition declares under the usual names."""
        length = inputs.get("ship.length")
        kinds = {"x": "f", "y": "f", "location": "UOT"}
        return Layout(
            float(length.data.flat[0]) if length is not None and length.data.dtype.kind == "f" else None,
            {
                name: inputs[name]
                for name, kind in kinds.items()
                if name in inputs and inputs[name].data.dtype.kind in kind
            },
        )

    def coordinate(self, name: str, details: int) -> Floats:
        """Return `x` or `y` of each detail in m, or NaN."""
        return self._filled(name, np.nan, details)

    def with_x(self, x: Floats | None) -> "Layout":
        """Return the layout with `x` standing in wherever a detail has none of its own."""
        if x is None:
            return self
        own = self.coordinate("x", len(x))
        return Layout(self.length, {**self.columns, "x": Column(np.where(np.isnan(own), x, own))})

    def locations(self, details: int) -> list[str]:
        return list(self._filled("location", "", details).tolist())

    def _filled(self, name: str, empty: Any, details: int) -> NDArray[Any]:
        column = self.columns.get(name)
        if column is None or column.data.shape != (details,):
            return np.full(details, empty)
        return np.where(column.gaps.mask, empty, column.data)
