"""Reviewers' rulings, as they bear on one record."""

from collections.abc import Iterable
from typing import Literal

from hullrule.files import Strict
from hullrule.record.arrays import Codes
from hullrule.rules.spec import Status

Action = Literal["accept", "reject", "equivalence"]
Effect = Action | Literal["reopen"]
"""No reviewer reopens: it is what a lapsed rejection does to the findings that are only declared."""

_WEIGHS_AS: dict[Effect, Status] = {
    "accept": "declared",
    "equivalence": "declared",
    "reject": "fail",
    "reopen": "review",
}


class AppliedRuling(Strict):
    """A ruling, for those of its subjects that share a computed status and a fate. A lapsed one may name an
    assessment or a rule that the record no longer has."""

    id: str
    assessment: str
    rule: str
    clause: str
    rows: Codes
    """Of the rule's findings."""
    subjects: list[str]
    computed: Status
    action: Effect
    reviewer: str
    date: str
    reason: str
    reference: str
    lapsed: str | None = None
    """Why it no longer holds, if it does not."""

    @property
    def blocks(self) -> bool:
        return _WEIGHS_AS[self.action] != "declared"


class Review(Strict):
    rulings: list[AppliedRuling]
    computed_decisions: dict[str, Literal["compliant", "incomplete", "non_compliant"]]
    """By assessment, without the rulings."""


def counts_as_ruled(counts: dict[Status, int], assessment: str, rulings: Iterable[AppliedRuling]) -> dict[Status, int]:
    """For the decision alone: the record's counts stay as computed."""
    ruled = dict(counts)
    for ruling in rulings:
        if ruling.assessment == assessment and ruling.lapsed is None:
            ruled[ruling.computed] -= len(ruling.rows)
            ruled[_WEIGHS_AS[ruling.action]] += len(ruling.rows)
    return ruled
