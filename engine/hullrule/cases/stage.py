"""Whose turn it is, in an office that exchanges letters with a designer."""

from dataclasses import dataclass

from hullrule.cases.case import Case
from hullrule.cases.obstacles import Party
from hullrule.cases.status import RuleStatus
from hullrule.ledger.chain import Entry
from hullrule.ledger.events import approval_name

_DRAFTED = ("ruling", "clearance", "comment", "closing")
"""The kinds of entry that the designer learns of only from a letter or a statement."""


@dataclass(frozen=True)
class Stage:
    waits_on: Party | None
    text: str


def stage_for_office(case: Case, status: RuleStatus) -> Stage:
    """A finding waits on the designer only once a letter has told them of it."""
    if status.waits_on is None:
        return Stage(None, f"{status.assigned} is assigned")
    if status.waits_on == "approver":
        return Stage("approver", "Ready to assign" if not status.obstacles and not status.assigned else status.next)
    last = _last(case, status.rule, "check", "letter", "reply", "withdrawal", *_DRAFTED)
    if last.kind == "letter" and last.data["open"]:
        return Stage("designer", f"Letter {last.data['issue']} is with the designer")
    if last.kind == "withdrawal":
        return Stage("designer", f"{approval_name(last)} is withdrawn")
    if last.kind == "reply":
        return Stage("reviewer", "The designer has replied")
    return Stage("reviewer", "Findings to rule on" if status.waits_on == "reviewer" else "A letter to issue")


def stage_for_designer(case: Case, rule_set: str) -> Stage:
    """Say where the ship stands from what the designer was told. It shows nothing of the reviewers' drafts."""
    last = _last(case, rule_set, "check", "letter", "reply", "assignment", "withdrawal")
    if last.kind == "letter" and last.data["open"]:
        return Stage("designer", f"Letter {last.data['issue']} has comments to answer")
    if last.kind == "withdrawal":
        return Stage("designer", f"{approval_name(last)} is withdrawn")
    standing = case.standing_assignment(rule_set)
    if standing and standing.number > _last(case, rule_set, "check").number:
        return Stage(None, f"{approval_name(standing)} is assigned")
    return Stage("reviewer", "Your replies are with the society" if last.kind == "reply" else "In review")


def drafts(case: Case) -> list[Entry]:
    """Return what the reviewers have decided since the last letter."""
    told = max((entry.number for entry in case.of_kind("letter")), default=0)
    return [entry for entry in case.entries if entry.number > told and entry.kind in _DRAFTED]


def _last(case: Case, rule_set: str, *kinds: str) -> Entry:
    return next(entry for entry in reversed(case.entries) if entry.kind in kinds and _bears_on(entry, rule_set))


def _bears_on(entry: Entry, rule_set: str) -> bool:
    if entry.kind == "check":
        return any(decision["rule"] == rule_set for decision in entry.data["decisions"])
    if entry.kind in ("assignment", "withdrawal"):
        return bool(entry.data["rule"] == rule_set)
    return bool(entry.data.get("edition_rule", rule_set) == rule_set)
