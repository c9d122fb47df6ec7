"""What would make each detail pass. It lies outside the decision."""

from hullrule.files import Strict
from hullrule.record.arrays import Codes, Numbers

SMALLEST_SCALE = 0.01
LARGEST_SCALE = 10.0
"""The factors on the stress between which a solution is sought."""


class ScantlingAdvice(Strict):
    """The profile with which a longitudinal passes, or else the hull girder that it needs."""

    stiffener: str
    profile_used: str
    profile: str | None
    """The lightest of those tried with which all the stiffener's connections pass, as a submission would write it."""
    inertia_used: float
    """The section's net vertical inertia, in m⁴."""
    inertia_factor: float | None
    """Where no profile passes: the factor on both inertias that does, if there is one."""


class DetailAdvice(Strict):
    detail: str
    row: int
    """Its place among the details."""
    fails: bool
    stress_scale: float | None
    """The factor on the stress that lands on the limit, or just inside it: under 1 a reduction needed, else a margin.
    It is 0 if even SMALLEST_SCALE fails, LARGEST_SCALE if even that passes, and None if it could not be solved."""
    limited_by: str | None = None
    """The requirement that is nearest its limit at that factor."""
    curve_used: str | None = None
    """Given only where better S-N classes were looked for."""
    curve: str | None = None
    """The least good class that passes at the present stress."""
    curve_opens: list[str] = []
    """The rules that would go to review with that class."""
    scantlings: ScantlingAdvice | None = None
    """Given in place of the stress and the class, where the edition works from a section's scantlings."""


class ClaimExplanation(Strict):
    """The claims under review that agree with the result of an alternative reading."""

    rule: str
    variant: str
    title: str
    rows: Codes
    """Of the rule's findings."""
    recomputed: Numbers
    """For each of those rows, the result under that reading."""


class Advice(Strict):
    requirements: list[str] = []
    """The mandatory requirements that depend on a detail's stress. The advice meets them all."""
    details: list[DetailAdvice] = []
    """The details that were solved for, worst first. Any other has only the margin that its utilisation shows."""
    failing_unsolved: int = 0
    """How many more details fail."""
    claim_rules: list[str] = []
    """The rules that hold a designer's claim (their value) against the recomputed result (their limit)."""
    claims: list[ClaimExplanation] = []
