"""Reviewers' rulings, as they bear on one record."""

from typing import Literal

from hullrule.files import Strict
from hullrule.record.arrays import Codes
from hullrule.rules.spec import Status

Action = Literal["accept", "reject", "equivalence"]
Effect = Action | Literal["reopen"]
"""No reviewer reopens: it is what a lapsed rejection does to the findings that are only declared."""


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
    superseded: bool = False
    """It does not hold because another ruling takes its place."""


class Review(Strict):
    rulings: list[AppliedRuling]
    computed_decisions: dict[str, Literal["compliant", "incomplete", "non_compliant"]]
    """By assessment, without the rulings."""
