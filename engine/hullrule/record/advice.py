"""What would make each detail pass. It lies outside the decision."""

from hullrule.documents import Strict
from hullrule.record.arrays import Numbers
from hullrule.record.trace import Values


class ClaimExplanation(Strict):
    detail: str
    rule: str
    variant: str
    """The alternative reading under which the designer's claim agrees."""


class Advice(Strict):
    stress_scale: Numbers | None = None
    """By detail, the factor on the stress that lands on the limit: under 1 a reduction needed, over 1 a margin."""
    curve: Values | None = None
    """By failing detail, the least good S-N class that passes."""
    claims: list[ClaimExplanation] = []
