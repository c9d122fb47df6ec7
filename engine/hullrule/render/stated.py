"""The values that an assessment takes as stated: the inputs of the ship and its loading conditions, and the constants."""

from collections.abc import Iterator
from dataclasses import dataclass

from hullrule.record import AssessmentRecord
from hullrule.record.rows import row_names
from hullrule.record.trace import Absence, Quantity
from hullrule.render.derivation import source_of


@dataclass(frozen=True)
class StatedValue:
    """The value of an input or a constant, and where it came from."""

    quantity: Quantity
    condition: str
    value: float | str
    source: str


def stated_values(assessment: AssessmentRecord) -> Iterator[StatedValue]:
    """Yield the constants and the inputs that have a value, for the ship and for each loading condition."""
    for quantity in assessment.quantities.values():
        if quantity.scope in ([], ["condition"]) and (
            quantity.kind == "constant" or quantity.origin or quantity.default is not None
        ):
            for row, condition in enumerate(row_names(assessment.population, quantity.scope, "").conditions.tolist()):
                if not isinstance(value := quantity.values.at(row), Absence):
                    source = source_of(quantity, row) or (
                        "rulebook, from a secondary copy" if quantity.secondary else "rulebook"
                    )
                    yield StatedValue(quantity, condition, value, source)
