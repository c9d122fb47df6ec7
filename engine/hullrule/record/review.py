"""Reviewers' rulings, as they bear on one record."""

from typing import Literal

from hullrule.documents import Strict
from hullrule.record.arrays import Codes
from hullrule.rules.spec import Status


class AppliedRuling(Strict):
    id: str
    assessment: str
    rule: str
    clause: str
    rows: Codes
    """Of the rule's findings."""
    subjects: list[str]
    computed: Status
    action: Literal["accept", "reject", "equivalence"]
    reviewer: str
    date: str
    reason: str
    reference: str
    lapsed: str | None = None
    """Why it no longer holds, if it does not."""


class Review(Strict):
    rulings: list[AppliedRuling]
    computed_decisions: dict[str, Literal["compliant", "incomplete", "non_compliant"]]
    """By assessment, without the rulings."""
