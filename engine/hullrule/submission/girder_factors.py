"""Stress per unit bending moment of the hull girder: what the structure gives, beside what is typed."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from hullrule.numerics.arrays import Floats
from hullrule.rules.columns import Column
from hullrule.rules.edition import Edition
from hullrule.rules.evaluation import Evaluation
from hullrule.rules.scopes import Population

_VALUES = {"vertical_moment": "section_vertical_factor", "horizontal_moment": "section_horizontal_factor"}
"""By kind of load, the value that structure/factors.yaml defines."""
_POSITION = "section_x"


@dataclass
class GirderFactors:
    """By kind of load. All is empty without a structure."""

    from_section: dict[str, Floats] = field(default_factory=dict)
    """By detail, in SI units; NaN where the structure does not give it."""
    typed: dict[str, list[Floats]] = field(default_factory=dict)
    """For each table of factors and each condition, by detail; NaN where none is typed."""
    x: Floats | None = None
    """By detail, the position of its section."""

    @staticmethod
    def unknown(edition: Edition, details: int) -> "GirderFactors":
        offered = [kind for kind, name in _VALUES.items() if name in edition.definitions]
        return GirderFactors({kind: np.full(details, np.nan) for kind in offered})

    def work_out(self, edition: Edition, population: Population, inputs: Mapping[str, Column]) -> None:
        """Evaluate the edition's own formulas, before the loads are read."""
        evaluation, details = Evaluation(edition, population, inputs), population.size(("detail",))

        def numbers(name: str) -> Floats:
            column = evaluation.value(name).spread(details)
            return np.where(column.gaps.mask, np.nan, column.data)

        self.from_section = {kind: numbers(_VALUES[kind]) for kind in self.from_section}
        self.x = numbers(_POSITION)

    def sole_loads(self, kinds: Mapping[str, str]) -> dict[str, str]:
        """Return the loads that are the only one of a kind that the section covers, each with that kind."""
        listed = list(kinds.values())
        return {load: kind for load, kind in kinds.items() if kind in self.from_section and listed.count(kind) == 1}

    def __str__(self) -> str:
        return ", ".join(kind.replace("_", " ") for kind in self.typed) or "none"
