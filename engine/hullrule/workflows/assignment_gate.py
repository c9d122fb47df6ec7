"""The refusals that stand before an assignment."""

from collections.abc import Iterator

import polars as pl

from hullrule.assess.decisions import notation_of
from hullrule.assess.pipeline import compute, open_rulebook
from hullrule.cases.case import Case
from hullrule.cases.gate import obstacles, open_comments, out_of_date
from hullrule.cases.obstacles import Obstacle, condensed
from hullrule.cases.register import Register
from hullrule.cases.snapshot import Snapshot, snapshot_of
from hullrule.cases.warnings import undermining, warnings_on
from hullrule.diff.differences import differences
from hullrule.files.scalars import parse_date
from hullrule.integrity.replay import TOLERANCE
from hullrule.ledger.chain import Entry
from hullrule.ledger.events import approval_name
from hullrule.phrases import some_of
from hullrule.problems import InputError, Location, Problem, Problems, quoted, refuse
from hullrule.record import Record
from hullrule.review.applying import as_now_ruled, with_rulings
from hullrule.workflows.open_check import OpenCheck

_DATE = Location("`date`")
_FIX_DATE = "Give the day on which this was decided"


def chosen_rule_set(check: OpenCheck, rule: str | None) -> str:
    """Return the rule to assign under: the one named, else the only one with a notation, else the only one."""
    if rule is not None and rule not in check.rule_sets:
        cause = f"the record earns no notation under {quoted(rule)}"
        raise refuse(check.where, "`rule`", cause, f"It is checked under {some_of(check.rule_sets)}")
    editions = [assessment.edition for assessment in check.record.assessments]
    with_notation = list(dict.fromkeys(edition.rule for edition in editions if edition.notation))
    if len(offered := [rule] if rule else with_notation or check.rule_sets) > 1:
        raise refuse(check.where, "`rule`", "the record earns several notations", f"Name one of: {', '.join(offered)}")
    return offered[0]


def refuse_obstacles(check: OpenCheck, register: Register, case: Case, rule_set: str, day: str) -> None:
    """Refuse an assignment, and list all that is unanswered."""
    snapshot = check.snapshot(case)
    later = case.checks_since(check.record, check.checked.manifest.time)
    problems = [
        *_not_compliant(check, snapshot),
        *_unentered_rulings(check, case),
        *(_problem(check.where, obstacle) for obstacle in out_of_date(case, later, snapshot, rule_set)),
        *(_problem(check.where, obstacle) for obstacle in condensed(obstacles(register, case, snapshot))),
        *_other_editions(check),
        *_impossible_dates(check, case, snapshot, rule_set, day),
    ]
    if standing := case.standing_assignment(rule_set):
        cause = f"{approval_name(standing)} stands already, by entry {standing.number} on another record"
        problems.append(Problem(check.where, "", cause, "Withdraw it first"))
    if problems:
        raise _with_warnings(InputError(*problems), register, case)


def _with_warnings(error: InputError, register: Register, case: Case) -> InputError:
    for warning in warnings_on(register, case):
        error.add_note(warning)
    return error


def _problem(where: Location, obstacle: Obstacle) -> Problem:
    return Problem(where, obstacle.about, obstacle.cause, obstacle.fix)


def _not_compliant(check: OpenCheck, snapshot: Snapshot) -> Iterator[Problem]:
    decisions = {assessment.name: snapshot.decision(assessment) for assessment in snapshot.assessments}
    if blocked := [f"{name} is {decision}" for name, decision in decisions.items() if decision != "compliant"]:
        yield Problem(check.where, "", f"the record is not compliant with the ledger's rulings: {some_of(blocked)}")


def _unentered_rulings(check: OpenCheck, case: Case) -> Iterator[Problem]:
    """Anyone can check with rulings of their own, so only the ledger's count. A rejection must not be lost either."""
    applied, entered = check.record.review.rulings if check.record.review else [], {own.sha256 for own in case.rulings}
    holding = {ruling.id for ruling in applied if ruling.lapsed is None}
    for ruling in check.bearing(check.checked.rulings):
        if ruling.sha256 not in entered and (ruling.id in holding or ruling.action == "reject"):
            cause = f"this ruling, by {ruling.reviewer}, is not in the ledger"
            yield Problem(check.where, ruling.id, cause, "Check again with your own `rulings` and this `ledger`")


def _other_editions(check: OpenCheck) -> Iterator[Problem]:
    """The stored edition came with the folder. Only this program's own copy counts as the shipped one."""
    rulebook = open_rulebook()
    for used in {assessment.edition.sha256: assessment.edition for assessment in check.record.assessments}.values():
        shipped = [rulebook.load(listing).sha256 for listing in rulebook.listings if listing.header.rule == used.rule]
        if (shipped or used.shipped) and used.sha256 not in shipped and not used.replaces_shipped:
            cause = f"it was checked under a copy of {used.rule} {used.edition} that is not this program's"
            yield Problem(check.where, "", cause, "Run the check again. A replay with `current` shows what changes")


def _impossible_dates(check: OpenCheck, case: Case, snapshot: Snapshot, rule_set: str, day: str) -> Iterator[Problem]:
    relied_on = {group.ruling for assessment in snapshot.assessments for group in assessment.findings}
    before = [
        (ruling.date, f"the ruling {ruling.id}") for ruling in check.bearing(case.rulings) if ruling.id in relied_on
    ]
    before += [
        (entry.data["date"], f"the {entry.kind} in entry {entry.number}")
        for entry in case.entries
        if entry.kind in ("clearance", "closing") or (entry.kind == "withdrawal" and entry.data["rule"] == rule_set)
    ]
    if contract := check.record.ship.get("contract_date"):
        before.append((parse_date(contract).isoformat(), "the ship's contract"))
    if before and day < (last := max(before))[0]:
        yield Problem(_DATE, "", f"{day} is before {last[1]}, on {last[0]}", _FIX_DATE)


def refuse_hidden_obstacles(check: OpenCheck, register: Register, case: Case, recalculated: Record) -> None:
    """Pass the gate once more on the new calculation. The folder, or what was entered from it, may be forged."""
    snapshot = snapshot_of(recalculated, check.bearing(case.rulings))
    if found := obstacles(register, case, snapshot):
        raise InputError(*(_problem(check.where, obstacle) for obstacle in condensed(found)))


def refuse_doubted(check: OpenCheck, register: Register, case: Case, assignment: Entry) -> None:
    """Refuse to issue a statement again, or to extend it, over a later rejection or an open comment."""
    doubts = list(undermining(register, case, assignment))
    doubts += [f"comment {comment.id} is open" for comment in open_comments(case, check.rule_sets)]
    if doubts:
        cause = f"{approval_name(assignment)} is assigned (entry {assignment.number}), but {some_of(doubts, separator='; ')}"
        raise refuse(check.where, "", cause, "Settle this, or withdraw the assignment")


def refuse_unfit_source(check: OpenCheck, register: Register, source: Case) -> None:
    """Refuse to extend what could not be assigned today, or what a later check of the first ship has found wanting."""
    problems = [
        _problem(check.where, found) for found in condensed(obstacles(register, source, check.snapshot(source)))
    ]
    for later in source.checks_since(check.record, check.checked.manifest.time):
        snapshot = source.as_now_ruled(later.snapshot)[0] if later.snapshot else None
        is_latest = later.rule_sets & set(check.rule_sets) and later in source.latest_checks().values()
        if is_latest and snapshot and any(snapshot.decision(state) != "compliant" for state in snapshot.assessments):
            cause = f"a later check of {source.identity.name}, {later.label}, is not compliant"
            problems.append(Problem(check.where, "", cause, "Settle that first"))
    if problems:
        raise InputError(*problems)


def refuse_unfit_sister(register: Register, sister: Case, source: Case, original: Entry, day: str) -> None:
    """Refuse a sister that is not told apart from the first ship, or that has something unanswered of its own."""
    where, problems, ship, rule_set = Location("`to`"), Problems(), sister.identity, original.data["rule"]
    if not (ship.imo or (ship.builder and ship.hull)):
        problems.add(
            where, "", "a name does not tell sisters apart", "Give `imo_number`, or `builder` and `yard_number`"
        )
    elif sister.number == source.number:
        problems.add(
            where, "", f"the ledger takes this for {source.identity} itself", "Give the sister its own name and numbers"
        )
    elif standing := sister.standing_assignment(rule_set):
        problems.add(
            where, "", f"{approval_name(standing)} stands already, by entry {standing.number}", "Withdraw it first"
        )
    elif check := sister.latest_checks().get(rule_set):
        cause = f"{ship.name} has a check of its own, {check.label}"
        snapshot, unweighed = sister.as_now_ruled(check.snapshot) if check.snapshot else (None, [])
        if (
            snapshot is None
            or unweighed
            or any(out_of_date(sister, [], snapshot, rule_set))
            or any(obstacle.kind != "declaration" for obstacle in obstacles(register, sister, snapshot))
        ):
            problems.add(where, "", f"{cause}, in which something is unanswered", "See 'hullrule status'")
    for withdrawal in (entry for entry in sister.of_kind("withdrawal") if entry.data["rule"] == rule_set):
        # It is answered by a new design: the sister's own, or one that was assigned to the first ship since.
        if withdrawal.data["record"] == original.data["record"] or withdrawal.number > original.number:
            cause = f"an assignment was withdrawn from {ship.name} in entry {withdrawal.number}"
            problems.add(where, "", cause, "Check a new revision")
    for comment in open_comments(sister, [rule_set]):
        problems.add(where, "", f"comment {comment.id} on {ship.name} is open", "A reviewer must close it")
    if day < original.data["date"]:
        problems.add(_DATE, "", f"{day} is before the assignment, on {original.data['date']}", _FIX_DATE)
    problems.raise_any()


def recalculated(check: OpenCheck, case: Case, rule_set: str) -> tuple[Record, str | None]:
    """Calculate the check again, since anyone can make hashes that agree. Return it as ruled, and its notation."""
    computed = compute(check.submission)
    changes = differences(as_now_ruled(check.record, None, []), computed.record, TOLERANCE, everything=True)
    record = with_rulings(computed, check.bearing(case.rulings))
    differs = (
        record.ship != check.record.ship or changes.filter(~pl.col("change").is_in(["program", "decision"])).height
    )
    if record.exit_code or differs:
        fix = "See 'hullrule replay', and run the check again"
        raise refuse(check.where, "", "the record is not what its inputs give", fix)
    under_rule = [judged for judged in computed.judged if judged.assessment.edition.header.rule == rule_set]
    notations = {notation_of(judged) for judged in under_rule if judged.assessment.edition.header.notation}
    if None in notations or len(notations) > 1:
        why = (
            "its assessments lead to different ones" if None not in notations else "a value that it states is not given"
        )
        raise refuse(check.where, "", f"the record earns no notation: {why}", "Correct the submission")
    return record.model_copy(update={"id": check.record.id}), next(iter(notations), None)
