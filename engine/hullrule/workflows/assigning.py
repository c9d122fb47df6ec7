"""A named person assigns a notation, extends it to a sister ship, or withdraws it."""

from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hullrule.cases.case import Case, is_assigned_on
from hullrule.cases.entering import OpenCase, writing_case
from hullrule.cases.independence import refuse_own_submission
from hullrule.cases.register import Register
from hullrule.cases.snapshot import files_hash, inputs_hash
from hullrule.cases.warnings import warnings_on
from hullrule.ledger.chain import Entry, Ledger
from hullrule.ledger.events import approval_name, describe
from hullrule.paperwork.statement import statement_pdf
from hullrule.problems import Location, Problems, quoted, refuse
from hullrule.record import Record
from hullrule.review.identity import Identity
from hullrule.storage.disk import locked, refuse_existing, replacing
from hullrule.workflows.arguments import Day, LedgerRef, StrPath, day_of, existing_ledger, stated, stated_if_given
from hullrule.workflows.assignment_gate import (
    chosen_rule_set,
    recalculated,
    refuse_doubted,
    refuse_hidden_obstacles,
    refuse_obstacles,
    refuse_unfit_sister,
    refuse_unfit_source,
)
from hullrule.workflows.open_check import OpenCheck, open_check


@dataclass(frozen=True)
class AssignResult:
    entry: int
    """Its number in the ledger."""
    notation: str | None
    """None under a rule that has no notation, where the statement is one of approval."""
    statement: Path
    is_new: bool
    """False if the assignment stood already, and only its statement was issued again."""
    text: str
    notices: tuple[str, ...]


@dataclass(frozen=True)
class WithdrawResult:
    entry: int
    notation: str | None
    text: str
    notices: tuple[str, ...]


def assign(
    folder: StrPath,
    *,
    by: str,
    ledger: LedgerRef,
    out: StrPath,
    reference: str | None = None,
    rule: str | None = None,
    date: Day | None = None,
    inputs: StrPath | None = None,
) -> AssignResult:
    """Record that `by` assigns the notation of the check in `folder`, and write its statement to the new file `out`.

    The check is verified and calculated again with the ledger's rulings. `InputError` lists all that is unanswered.
    `rule` is needed where the check earns several notations.
    """
    problems = Problems()
    act = {"by": stated(problems, "by", by), "date": day_of(problems, date)}
    act["reference"] = stated_if_given(problems, "reference", reference)
    problems.raise_any()
    book = existing_ledger(ledger)
    with open_check(folder, inputs, views=True) as check:
        rule_set = chosen_rule_set(check, rule)
        refuse_existing(Path(out))
        register = Register(book.entries())
        case = register.find(check.ship)
        refuse_own_submission(case, act["by"])
        standing = case.standing_assignment(rule_set)
        if standing and "extends" not in standing.data and is_assigned_on(standing, check.record):
            refuse_doubted(check, register, case, standing)
            record, _ = recalculated(check, case.before(standing), rule_set)
            return _issue(book, check, case, record, Path(out), standing)
        refuse_obstacles(check, register, case, rule_set, act["date"])
        record, notation = recalculated(check, case, rule_set)
        refuse_hidden_obstacles(check, register, case, record)
        return _issue(book, check, case, record, Path(out), _about(check, rule_set, notation) | act)


def extend(
    folder: StrPath,
    *,
    to: str,
    by: str,
    reason: str,
    ledger: LedgerRef,
    out: StrPath,
    imo_number: str | None = None,
    builder: str | None = None,
    yard_number: str | None = None,
    reference: str | None = None,
    rule: str | None = None,
    date: Day | None = None,
    inputs: StrPath | None = None,
) -> AssignResult:
    """Extend the assignment that stands on the check in `folder` to the sister ship `to`, and write its statement.

    The sister needs an IMO number, or a builder and a yard number. `reason` says why the ships are alike.
    """
    problems = Problems()
    act = {
        "by": stated(problems, "by", by),
        "date": day_of(problems, date),
        "reason": stated(problems, "reason", reason),
    }
    act["reference"] = stated_if_given(problems, "reference", reference)
    numbers = {"imo_number": imo_number, "builder": builder, "yard_number": yard_number}
    sister = Identity.of({"name": stated(problems, "to", to), **numbers})
    problems.raise_any()
    book = existing_ledger(ledger)
    with open_check(folder, inputs, views=True) as check:
        rule_set = chosen_rule_set(check, rule)
        refuse_existing(Path(out))
        register = Register(book.entries())
        source = register.find(check.ship)
        refuse_own_submission(source, act["by"])
        original = source.standing_assignment(rule_set)
        if original is None or not is_assigned_on(original, check.record):
            raise refuse(check.where, "", f"no assignment under {rule_set} stands on this check", "Assign it first")
        refuse_doubted(check, register, source, original)
        refuse_unfit_source(check, register, source)
        case = register.find(sister)
        record, notation = recalculated(check, source.before(original), rule_set)
        standing = case.standing_assignment(rule_set)
        if standing and standing.data.get("extends") == original.number:
            refuse_doubted(check, register, case, standing)
            return _issue(book, check, case, record, Path(out), standing, source)
        refuse_unfit_sister(register, case, source, original, act["date"])
        origin = {"extends": original.number, "source_case": source.number, "source": str(source.identity)}
        return _issue(book, check, case, record, Path(out), _about(check, rule_set, notation) | origin | act, source)


def _about(check: OpenCheck, rule_set: str, notation: str | None) -> dict[str, Any]:
    return {
        "record": check.record.id,
        "files": files_hash(check.record),
        "inputs": inputs_hash(check.record),
        "revision": check.record.ship.get("revision", ""),
        "rule": rule_set,
        "rule_sets": check.rule_sets,
        "notation": notation,
    }


def _issue(
    ledger: Ledger,
    check: OpenCheck,
    case: Case,
    record: Record,
    out: Path,
    assignment: Entry | dict[str, Any],
    source: Case | None = None,
) -> AssignResult:
    """Enter the assignment, unless it is an entry already, and write its statement."""
    ship = case.identity if source else check.ship
    with locked(out.parent), ExitStack() as after_commit, writing_case(ledger, ship) as opened:
        refuse_existing(out)
        _refuse_if_overtaken(opened, check, case, source)
        if not source and not opened.case.has_manifest(check.checked.manifest.sha256):
            check.enter(opened)
        entry = assignment if isinstance(assignment, Entry) else opened.append("assignment", assignment)
        # The statement names its entry, so it is drafted inside the transaction, and appears only after it.
        reviewed = (source or opened.case).before(entry)
        statement = statement_pdf(
            entry, opened.case.identity, record, reviewed, opened.register, check.checked.presentation
        )
        after_commit.enter_context(replacing(out, statement))
    notices = (*warnings_on(opened.register, opened.case), *(warnings_on(opened.register, source) if source else ()))
    if source and ship.imo and not ship.has_sound_imo:
        notices += (f"The IMO number {ship.imo} has a wrong check digit.",)
    return AssignResult(entry.number, entry.data["notation"], out, entry is not assignment, describe(entry), notices)


def _refuse_if_overtaken(opened: OpenCase, check: OpenCheck, case: Case, source: Case | None) -> None:
    if opened.case.entries != case.entries or (source and opened.register.find(check.ship).entries != source.entries):
        cause = f"the ledger gained an entry on {check.ship.name} meanwhile"
        raise refuse(check.where, "", cause, "Read it, and try again")


def withdraw(
    *, ship: str, by: str, reason: str, ledger: LedgerRef, rule: str | None = None, date: Day | None = None
) -> WithdrawResult:
    """Record that `by` withdraws a ship's notation or approval. The assignment stays in the ledger.

    `ship` is its IMO number, its name or its yard number. `rule` is needed where several notations stand.
    """
    problems = Problems()
    act = {
        "by": stated(problems, "by", by),
        "date": day_of(problems, date),
        "reason": stated(problems, "reason", reason),
    }
    problems.raise_any()
    book = existing_ledger(ledger)
    with writing_case(book, ship) as opened:
        refuse_own_submission(opened.case, act["by"])
        ended = _to_withdraw(opened.case, rule, Location(book.name))
        for assignment in ended.values():
            if act["date"] < assignment.data["date"]:
                cause = f"{act['date']} is before the assignment, on {assignment.data['date']}"
                raise refuse(Location("`date`"), "", cause, "Give the day on which this was decided")
            about = {key: assignment.data[key] for key in ("record", "rule", "notation")}
            entry = opened.append("withdrawal", about | {"assignment": assignment.number} | act)
    register = opened.register
    sisters = [
        case
        for case in register.cases
        if any(standing.data.get("extends") in ended for standing in case.standing_assignments)
    ]
    notices = tuple(warning for case in (opened.case, *sisters) for warning in warnings_on(register, case))
    return WithdrawResult(entry.number, entry.data["notation"], describe(entry), notices)


def _to_withdraw(case: Case, rule: str | None, where: Location) -> dict[int, Entry]:
    """Return the assignments to end, by number. A case that was joined from two may have two under one rule."""
    standing = [entry for entry in case.standing_assignments if rule in (None, entry.data["rule"])]
    if not standing:
        cause = f"no notation{f' under {quoted(rule)}' if rule else ''} stands for {case.identity.name}"
        raise refuse(where, "", cause, "See 'hullrule status'")
    if len({entry.data["rule"] for entry in standing}) > 1:
        names = ", ".join(f"{entry.data['rule']} ({approval_name(entry)})" for entry in standing)
        raise refuse(where, "`rule`", f"several notations stand for {case.identity.name}", f"Name one of: {names}")
    return {entry.number: entry for entry in standing}
