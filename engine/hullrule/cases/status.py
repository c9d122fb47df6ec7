"""Where a ship stands under each rule set, and what comes next. It needs the ledger alone."""

from dataclasses import dataclass, replace

from hullrule.cases.case import Case, EnteredCheck
from hullrule.cases.gate import obstacles, out_of_date
from hullrule.cases.obstacles import Obstacle, Party
from hullrule.cases.register import Register
from hullrule.cases.warnings import warnings_on
from hullrule.ledger.chain import Entry
from hullrule.ledger.events import approval_name, describe
from hullrule.phrases import some_of
from hullrule.record.model import Verdict

_SETTLE = "The approver settles the warning"
_CHECK_AGAIN = "Check this revision again with the ledger"
_NEXT: dict[Party, str] = {
    "reviewer": "A reviewer rules on what is listed",
    "designer": "The designer answers the comment letter, and submits a new revision",
    "approver": "The approver settles what is listed",
}
"""In the order in which they should act."""


@dataclass(frozen=True)
class RuleStatus:
    """One ship under one rule set."""

    rule: str
    revision: str
    record: str
    decisions: dict[str, Verdict]
    """By assessment of the latest check, with every ruling since."""
    assigned: str | None
    """The notation or approval that stands, on this revision or an earlier one."""
    obstacles: tuple[Obstacle, ...]
    waits_on: Party | None
    """None once the latest revision is assigned."""
    next: str


@dataclass(frozen=True)
class ShipStatus:
    case: int
    """The number of the ship's first entry."""
    name: str
    imo_number: str
    builder: str
    yard_number: str
    title: str
    """The name with the numbers."""
    rules: tuple[RuleStatus, ...]
    warnings: tuple[str, ...]


def status_of(register: Register, case: Case) -> ShipStatus:
    checks = case.latest_checks()
    rules = [_under(register, case, rule_set, check) for rule_set, check in checks.items()]
    extended = {entry.data["rule"]: entry for entry in case.of_kind("assignment") if entry.data["rule"] not in checks}
    rules += [_extended(case, entry) for entry in extended.values()]
    if warnings := tuple(warnings_on(register, case)):
        rules = [rule if rule.waits_on else replace(rule, waits_on="approver", next=_SETTLE) for rule in rules]
    return ShipStatus(
        case.number, **case.identity.model_dump(), title=str(case.identity), rules=tuple(rules), warnings=warnings
    )


def _extended(case: Case, assignment: Entry) -> RuleStatus:
    data, name = assignment.data, approval_name(assignment)
    if assignment not in case.standing_assignments:
        step = f"{name} was withdrawn. The designer submits this ship itself"
        return RuleStatus(data["rule"], data["revision"], data["record"], {}, None, (), "designer", step)
    return RuleStatus(data["rule"], data["revision"], data["record"], {}, name, (), None, f"Nothing. {name} stands")


def _under(register: Register, case: Case, rule_set: str, check: EnteredCheck) -> RuleStatus:
    data, standing = check.entry.data, case.standing_assignment(rule_set)
    decisions = {decided["assessment"]: decided["decision"] for decided in data["decisions"]}
    is_assigned = bool(standing and standing.data["record"] == data["record"])
    if check.snapshot is None:
        cause = "this check was entered by an earlier release, without its findings"
        blocking = [] if is_assigned else [Obstacle("unweighed", "reviewer", cause, _CHECK_AGAIN)]
        blocking += [
            Obstacle("unweighed", "reviewer", f"since that check: {describe(entry)}", _CHECK_AGAIN)
            for entry in case.entries
            if entry.number > check.entry.number and entry.kind in ("ruling", "withdrawal") and not is_assigned
        ]
    else:
        snapshot, unweighed = case.as_now_ruled(check.snapshot)
        decisions = {assessment.name: snapshot.decision(assessment) for assessment in snapshot.assessments}
        is_assigned |= bool(standing and (standing.data.get("files") == snapshot.files or "extends" in standing.data))
        blocking = [*out_of_date(case, [], snapshot, rule_set), *obstacles(register, case, snapshot)]
        if unweighed:
            cause = f"{some_of([ruling.id for ruling in unweighed])} came later, and from another check or a file"
            blocking.append(Obstacle("unweighed", "reviewer", cause, _CHECK_AGAIN))
    waits_on = next((party for party in _NEXT if any(obstacle.waits_on == party for obstacle in blocking)), None)
    if waits_on:
        step = _NEXT[waits_on]
    elif standing and is_assigned:
        step = f"Nothing. {approval_name(standing)} stands"
    else:
        waits_on = "approver"
        step = (
            "The approver withdraws the earlier assignment, and assigns this revision"
            if standing
            else "The approver assigns it"
        )
    assigned = approval_name(standing) if standing else None
    return RuleStatus(rule_set, data["revision"], data["record"], decisions, assigned, tuple(blocking), waits_on, step)
