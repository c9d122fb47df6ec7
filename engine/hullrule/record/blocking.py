"""Whether a finding blocks, and the decision that follows. Every view, letter and workflow asks here."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.record.model import AssessmentRecord, Record, Verdict
from hullrule.record.review import AppliedRuling, Effect
from hullrule.record.trace import FindingColumns
from hullrule.rules.spec import Status

UNSETTLED: tuple[Status, ...] = ("error", "missing", "review")
"""These leave an assessment incomplete."""
BLOCKING: tuple[Status, ...] = ("fail", *UNSETTLED)

_COUNTS_AS: dict[Effect, Status] = {
    "accept": "declared",
    "equivalence": "declared",
    "reject": "fail",
    "reopen": "review",
}


def status_as_ruled(computed: Status, effect: Effect | None) -> Status:
    """Return the status that a finding counts as, given the effect of the ruling that holds on it."""
    return computed if effect is None else _COUNTS_AS[effect]


def blocks(computed: Status, effect: Effect | None = None) -> bool:
    """Tell whether a finding keeps its assessment from being compliant."""
    return status_as_ruled(computed, effect) in BLOCKING


def holding_rulings(record: Record, assessment: str, rule: str | None = None) -> list[AppliedRuling]:
    """Return the rulings on an assessment, or on one of its rules, that have not expired."""
    return [
        ruling
        for ruling in (record.review.rulings if record.review else ())
        if ruling.assessment == assessment and rule in (None, ruling.rule) and ruling.lapsed is None
    ]


def blocking_mask(record: Record, assessment: AssessmentRecord, findings: FindingColumns) -> NDArray[np.bool_]:
    """Tell for each row of a rule's findings whether it blocks."""
    size = assessment.population.size(tuple(findings.scope))
    by_code = np.array([blocks(status) for status in findings.statuses], dtype=bool)
    mask: Any = np.broadcast_to(by_code[findings.status], size).copy()
    for ruling in holding_rulings(record, assessment.name, findings.name):
        mask[ruling.rows] = blocks(ruling.computed, ruling.action)
    return np.asarray(mask)


def counts_as_ruled(
    counts: Mapping[Status, int], assessment: str, rulings: Iterable[AppliedRuling]
) -> dict[Status, int]:
    """Count an assessment's findings as the rulings make them count. The record's own counts stay as computed."""
    ruled = dict(counts)
    for ruling in rulings:
        if ruling.assessment == assessment and ruling.lapsed is None:
            ruled[ruling.computed] -= len(ruling.rows)
            ruled[status_as_ruled(ruling.computed, ruling.action)] += len(ruling.rows)
    return ruled


def verdict_of(counts: Mapping[Status, int]) -> Verdict:
    """Decide an assessment from the number of its findings of each status."""
    if counts["fail"]:
        return "non_compliant"
    # An assessment in which nothing was shown to be met has not shown compliance.
    unsettled = any(counts[status] for status in UNSETTLED) or not (counts["pass"] or counts["declared"])
    return "incomplete" if unsettled else "compliant"


def is_answered_doubt(findings: FindingColumns, computed: Status) -> bool:
    """Tell whether findings of this status are doubts that the designer has answered with a reference.

    They let a check be compliant, but a reviewer must rule on them before a notation is assigned.
    """
    return computed == "declared" and (
        findings.force == "screen" or (findings.force == "society" and findings.requirement is not None)
    )
