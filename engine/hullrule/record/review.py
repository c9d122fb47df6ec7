"""Reviewers' rulings, as they bear on one record."""

from collections.abc import Iterable
from typing import Literal

from hullrule.documents import Strict
from hullrule.record.arrays import Codes
from hullrule.rules.spec import Status

Action = Literal["accept", "reject", "equivalence"]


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
    action: Action
    reviewer: str
    date: str
    reason: str
    reference: str
    lapsed: str | None = None
    """Why it no longer holds, if it does not."""
    reopened: list[int] = []
    """Of a lapsed rejection: the rows that are declared, and weigh as `review` until they are ruled on again."""


class Review(Strict):
    rulings: list[AppliedRuling]
    computed_decisions: dict[str, Literal["compliant", "incomplete", "non_compliant"]]
    """By assessment, without the rulings."""


def counts_as_ruled(counts: dict[Status, int], assessment: str, rulings: Iterable[AppliedRuling]) -> dict[Status, int]:
    """For the decision alone: what is rejected weighs as a failure, and what is accepted as a declaration."""
    ruled = dict(counts)
    for ruling in (one for one in rulings if one.assessment == assessment):
        ruled["declared"] -= len(ruling.reopened)
        ruled["review"] += len(ruling.reopened)
        if ruling.lapsed is None:
            ruled[ruling.computed] -= len(ruling.rows)
            ruled["fail" if ruling.action == "reject" else "declared"] += len(ruling.rows)
    return ruled
