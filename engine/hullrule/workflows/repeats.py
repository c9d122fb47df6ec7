"""Answers that overlap, or that meet what was entered since their reviewer looked at the case."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from hullrule.ledger.chain import Entry
from hullrule.phrases import some_of
from hullrule.problems import Location, Problems, refuse
from hullrule.review.drafting import Decided
from hullrule.review.identity import same_name
from hullrule.review.labels import RULED_AS
from hullrule.review.targets import Target


@dataclass(frozen=True)
class Rule:
    target: Target
    decided: Decided
    where: Location
    overrule: Sequence[str] = ()
    """The ids of other reviewers' rejections that it may end."""

    @property
    def finding(self) -> tuple[str, str]:
        return self.target.assessment.name, self.target.findings.name

    def without(self, subjects: set[str]) -> "Rule":
        kept = np.array([label not in subjects for label in self.target.labels], dtype=bool)
        return replace(self, target=replace(self.target, rows=self.target.rows[kept]))


def without_overlaps(rules: Sequence[Rule]) -> list[Rule]:
    """Give each finding to one answer, whatever their order: to the one that names a part of the other's subjects."""
    problems, kept = Problems(), []
    for place, rule in enumerate(rules):
        own, lost = set(rule.target.labels), set[str]()
        for other_place, other in enumerate(rules):
            theirs = set(other.target.labels) if other_place != place and other.finding == rule.finding else set()
            if not (shared := own & theirs) or own < theirs:
                continue
            if not theirs < own and other.decided.action != rule.decided.action:
                cause = f"another row has another action for {some_of(sorted(shared)) or 'this finding'}"
                problems.add(rule.where, "Action", cause, "Keep one action for each subject")
            elif theirs < own or other_place < place:
                lost |= shared
        kept.append(rule.without(lost))
    problems.raise_any()
    return kept


def not_yet_entered(rule: Rule, since: Sequence[Entry], notices: list[str]) -> Rule:
    """Leave out the subjects for which this answer was entered before. Refuse it where a ruling has come between."""
    decided, subjects = rule.decided, set(rule.target.labels)
    rulings = [
        (entry.data, shared)
        for entry in since
        if entry.kind == "ruling" and (entry.data["assessment"], entry.data["rule"]) == rule.finding
        if (shared := subjects & {ruled["subject"] for ruled in entry.data["findings"]})
    ]
    entered = set[str]()
    for data, shared in rulings:
        is_own = same_name(data["reviewer"], decided.reviewer)
        # A workbook that is passed on to another reviewer still has the first one's answers.
        if data["action"] == decided.action and (is_own or data["reason"] == decided.reason):
            entered |= shared
            if data["reason"] != decided.reason:
                notices.append(
                    f"{rule.where}: this was entered before as {data['id']}, and keeps the reason it had then."
                )
        elif shared & entered:
            notices.append(f"{rule.where}: this was entered before, and the later ruling {data['id']} stands.")
    for data, shared in rulings:
        if shared - entered and (data["action"] == "reject" or not same_name(data["reviewer"], decided.reviewer)):
            cause = f"meanwhile this was {RULED_AS[data['action']]} by {data['reviewer']} ({data['id']})"
            raise refuse(rule.where, rule.finding[1], cause, "Look at the case again, and then rule")
    return rule.without(entered)
