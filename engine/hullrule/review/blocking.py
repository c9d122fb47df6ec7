"""How the findings of a record stand, rulings included, under names that last from one revision to the next."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from hullrule.record import AssessmentRecord, Record
from hullrule.record.review import AppliedRuling, Effect
from hullrule.record.rows import row_names
from hullrule.record.trace import FindingColumns
from hullrule.rules.columns import Mask
from hullrule.rules.spec import BLOCKING

RULED_AS: dict[Effect, str] = {
    "accept": "accepted",
    "reject": "rejected",
    "equivalence": "equivalence accepted",
    "reopen": "reopened after a rejection",
}


def labels_of(assessment: AssessmentRecord, scope: Sequence[str]) -> NDArray[np.str_]:
    """For each row, its subject and loading condition; empty for the ship."""
    return row_names(assessment.population, scope, "").labels


def rulings_on(record: Record, assessment: str, rule: str) -> list[AppliedRuling]:
    """Lapsed ones too."""
    rulings = record.review.rulings if record.review else []
    return [one for one in rulings if (one.assessment, one.rule) == (assessment, rule)]


def blocking(record: Record, assessment: AssessmentRecord, findings: FindingColumns) -> Mask:
    size = assessment.population.size(tuple(findings.scope))
    blocks = np.zeros(size, dtype=bool)
    blocks[findings.rows_with(size, *BLOCKING)] = True
    for ruling in rulings_on(record, assessment.name, findings.name):
        if ruling.lapsed is None:
            blocks[ruling.rows] = ruling.blocks
    return blocks
