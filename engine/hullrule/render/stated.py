"""The values that an assessment takes as stated: the inputs of the ship and its loading conditions, and the constants."""

from collections.abc import Iterator
from dataclasses import dataclass

from hullrule.record import AssessmentRecord
from hullrule.record.rows import row_names
from hullrule.record.trace import Absence, Quantity
from hullrule.render.derivation import source_of


@dataclass(frozen=True)
class Stated:
    quantity: Quantity
    condition: str
    value: float | str
    source: str


def stated_values(assessment: AssessmentRecord) -> Iterator[Stated]:
    for one in assessment.quantities.values():
        if one.scope in ([], ["condition"]) and (one.kind == "constant" or one.origin or one.default is not None):
            for row, condition in enumerate(row_names(assessment.population, one.scope, "").conditions.tolist()):
                if not isinstance(value := one.values.at(row), Absence):
                    source = source_of(one, row) or ("rulebook, from a secondary copy" if one.secondary else "rulebook")
                    yield Stated(one, condition, value, source)
