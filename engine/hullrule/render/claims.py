"""The designer's own results beside the recomputed ones."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from hullrule.record import AssessmentRecord
from hullrule.record.arrays import at
from hullrule.record.rows import row_names
from hullrule.record.trace import FindingColumns
from hullrule.render.numbers import figures_apart, format_number, typographic
from hullrule.rules.spec import Status


@dataclass(frozen=True)
class ExplainedClaim:
    """An alternative reading under which a claim agrees, and the result under that reading."""

    variant: str
    title: str
    recomputed: float

    def __str__(self) -> str:
        return f"The claim agrees with alternative reading {self.variant} ({self.title})."


def claim_explanations(assessment: AssessmentRecord, rule_name: str, row: int) -> list[ExplainedClaim]:
    """Return the alternative readings under which the claim in this row of a rule agrees."""
    explanations = []
    for explanation in assessment.advice.claims if assessment.advice else ():
        place = int(np.searchsorted(explanation.rows, row))
        if explanation.rule == rule_name and place < len(explanation.rows) and explanation.rows[place] == row:
            explanations.append(
                ExplainedClaim(explanation.variant, explanation.title, float(explanation.recomputed[place]))
            )
    return explanations


@dataclass(frozen=True)
class Claim:
    """One result that the designer claims, and what the program computes for it."""

    rule: FindingColumns
    row: int
    subject: str
    status: Status
    claimed: float
    recomputed: float
    utilisation: float
    explanations: list[ExplainedClaim]

    @property
    def difference(self) -> str:
        """The claim's deviation from the recomputed result, as text in per cent. Empty if it has no meaning."""
        if not (np.isfinite([self.claimed, self.recomputed]).all() and self.recomputed):
            return ""
        share = 100 * (self.claimed / self.recomputed - 1)
        tolerance = abs(share) / self.utilisation if self.utilisation else np.nan
        figures = figures_apart(abs(share), tolerance, 2)
        return f"{'+' if share > 0 else ''}{typographic(format_number(round(share, 7), figures))} %"


def claims_in(assessment: AssessmentRecord, rule: FindingColumns, rows: NDArray[np.intp]) -> Iterator[Claim]:
    """Yield the claim in each of these rows of a rule on claims."""
    names = row_names(assessment.population, rule.scope, "", rows)
    for place, row in enumerate(rows.tolist()):
        yield Claim(
            rule=rule,
            row=row,
            subject=names.label(place),
            status=rule.status_at(row),
            claimed=float(at(rule.value, row)),
            recomputed=float(at(rule.limit, row)),
            utilisation=float(at(rule.utilisation, row)),
            explanations=claim_explanations(assessment, rule.name, row),
        )


def claims_of(assessment: AssessmentRecord, most: int | None = None) -> Iterator[Claim]:
    """Yield at most `most` claims for each rule, starting with the furthest from the recomputed result."""
    for name in assessment.advice.claim_rules if assessment.advice else ():
        rule = assessment.findings[name]
        rows = rule.rows_with(assessment.population.size(tuple(rule.scope)), "review", "pass")
        furthest_first = np.argsort(-np.nan_to_num(at(rule.utilisation, rows), nan=np.inf), kind="stable")
        yield from claims_in(assessment, rule, rows[furthest_first][:most])
