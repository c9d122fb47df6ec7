"""A named person assigns a notation, or withdraws it. Each is an entry of the ledger."""

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from hullrule.assess import open_rulebook
from hullrule.diff.differences import differences
from hullrule.integrity.replay import TOLERANCE, recalculate
from hullrule.integrity.verification import Checked, open_checked
from hullrule.ledger.events import (
    describe,
    enter_check,
    history_of,
    is_entered,
    rulings_in,
    select,
    standing_assignments,
)
from hullrule.ledger.store import Entry, read_entries, writing_to
from hullrule.paperwork.documents import statement_pdf
from hullrule.phrases import some_of
from hullrule.problems import Location, Problems, quoted, refuse
from hullrule.record import Record
from hullrule.storage.disk import locked, refuse_existing, replacing
from hullrule.workflows.arguments import Day, StrPath, day_of, optional_path, stated, stated_if_given


@dataclass(frozen=True)
class AssignResult:
    entry: int
    """Its number in the ledger."""
    notation: str | None
    statement: Path
    is_new: bool
    """False if the assignment stood already, and only its statement was issued again."""
    text: str


@dataclass(frozen=True)
class WithdrawResult:
    entry: int
    notation: str | None
    text: str


def assign(
    folder: StrPath,
    *,
    by: str,
    ledger: StrPath,
    out: StrPath,
    reference: str | None = None,
    rule: str | None = None,
    date: Day | None = None,
    inputs: StrPath | None = None,
) -> AssignResult:
    """Record that `by` assigns the notation of the check in `folder`, and write its statement to the new file `out`."""
    problems = Problems()
    act = {"by": stated(problems, "by", by), "date": day_of(problems, date)}
    act["reference"] = stated_if_given(problems, "reference", reference)
    problems.raise_any()
    checked = open_checked(Path(folder), views=True)
    entry, is_new = _assign(checked, rule, act, Path(ledger), Path(out), optional_path(inputs))
    return AssignResult(entry.number, entry.data["notation"], Path(out), is_new, describe(entry))


def withdraw(
    *, ship: str, by: str, reason: str, ledger: StrPath, rule: str | None = None, date: Day | None = None
) -> WithdrawResult:
    """Record that `by` withdraws a ship's notation. The assignment stays in the ledger."""
    problems = Problems()
    act = {"by": stated(problems, "by", by), "date": day_of(problems, date)}
    act["reason"] = stated(problems, "reason", reason)
    problems.raise_any()
    entry = _withdraw(Path(ledger), ship, rule, act)
    return WithdrawResult(entry.number, entry.data["notation"], describe(entry))


def _assign(
    checked: Checked, rule: str | None, act: dict[str, str], ledger: Path, out: Path, inputs: Path | None
) -> tuple[Entry, bool]:
    """The entry, and whether it is new: an assignment that stands already only has its statement issued again."""
    record, ship, where = checked.record, checked.record.ship["name"], Location(str(checked.folder))
    rule, notation = _recommended(record, rule, where)
    refuse_existing(out)
    _refuse_other_editions(record, where)
    seen = select(read_entries(ledger), ship) if ledger.exists() else []
    _refuse_later_failure(checked, rule, seen, where)
    _refuse_unless_replayed(checked, seen, inputs, where)
    with locked(out.parent), ExitStack() as after_commit, writing_to(ledger) as opened:
        refuse_existing(out)
        if select(opened.entries, ship) != seen:
            raise refuse(where, "", f"the ledger gained an entry on {ship} meanwhile", "Read it, and try again")
        standing = [one for one in standing_assignments(seen) if one.data["rule"] == rule]
        if standing and standing[0].data["record"] != record.id:
            cause = f"{standing[0].data['notation']} stands already, by entry {standing[0].number} on another record"
            raise refuse(where, "", cause, "Withdraw it first")
        if not is_entered(seen, checked.manifest):
            enter_check(opened, record, checked.manifest)
        data = {"record": record.id, "revision": record.ship.get("revision", ""), "rule": rule, "notation": notation}
        entry = standing[0] if standing else opened.append("assignment", ship, data | act)
        # The statement names its entry, so it is drafted inside the transaction, and appears only after it.
        after_commit.enter_context(replacing(out, statement_pdf(entry, record, checked.presentation)))
    return entry, not standing


def _recommended(record: Record, rule: str | None, where: Location) -> tuple[str, str]:
    if blocked := [f"{one.assessment} is {one.decision}" for one in record.decisions if one.decision != "compliant"]:
        raise refuse(
            where, "", f"the record is not compliant: {some_of(blocked)}", "Close its comments, and check again"
        )
    rules = {one.name: one.edition.rule for one in record.assessments}
    offered = {rules[one.assessment]: one.notation for one in record.decisions if one.notation}
    if rule is None and len(offered) > 1:
        raise refuse(where, "`rule`", "the record earns several notations", f"Name one of: {', '.join(offered)}")
    if (rule := rule or next(iter(offered), "")) in offered:
        return rule, offered[rule]
    why = [one.withheld for one in record.decisions if one.withheld and rule in ("", rules[one.assessment])]
    cause = "the record earns no notation" + (f" under {quoted(rule)}" if rule else "")
    raise refuse(where, "", cause, why[0] if why else f"It is checked under {some_of(sorted(set(rules.values())))}")


def _refuse_other_editions(record: Record, where: Location) -> None:
    """The stored edition came with the folder. Under a shipped rule's name, only this program's own copy counts."""
    rulebook = open_rulebook()
    for used in {one.edition.sha256: one.edition for one in record.assessments}.values():
        own = [rulebook.load(one).sha256 for one in rulebook.listings if one.header.rule == used.rule]
        if (own or used.shipped) and used.sha256 not in own:
            cause = f"it was checked under a copy of {used.rule} {used.edition} that is not this program's"
            raise refuse(where, "", cause, "Replay it with `current`, and run the check again")


def _refuse_later_failure(checked: Checked, rule: str, entries: Sequence[Entry], where: Location) -> None:
    checks = [one for one in entries if one.kind == "check"]
    own = [one.number for one in checks if one.data["record"] == checked.record.id]
    later = [one for one in checks if (one.number > own[-1] if own else one.time > checked.manifest.time)]
    for entry in reversed(later):
        if any(one["decision"] != "compliant" for one in entry.data["decisions"] if one["rule"] == rule):
            cause = f"entry {entry.number} of the ledger is a later check of this ship, and is not compliant"
            raise refuse(where, "", cause, "If this revision is the one to be built, check it again with `ledger`")


def _refuse_unless_replayed(checked: Checked, entries: Sequence[Entry], inputs: Path | None, where: Location) -> None:
    """Anyone can make hashes that agree, and rulings of their own. So calculate again, with the ledger's rulings."""
    rulings, problems = rulings_in(entries, checked.record.ship["name"]), Problems()
    applied = checked.record.review.rulings if checked.record.review else []
    relied_on = {one.id for one in applied if one.lapsed is None}
    for ruling in checked.rulings:
        if ruling.id in relied_on and ruling.sha256 not in {one.sha256 for one in rulings}:
            fix = "Check again with your own `rulings` and this `ledger`"
            problems.add(where, ruling.id, f"this ruling, by {ruling.reviewer}, is not in the ledger", fix)
    problems.raise_any()
    again = recalculate(checked, inputs, rulings=rulings)
    if (
        again.exit_code != 0
        and again.review
        and (against := [one.id for one in again.review.rulings if one.action == "reject"])
    ):
        cause = f"the ledger holds a rejection that this check did not take in ({some_of(against)})"
        raise refuse(where, "", cause, "Check again with the present rulings")
    changes = differences(checked.record, again, TOLERANCE, everything=True)
    # A later acceptance of what was declared adds words to a status, and changes nothing.
    computed = [pl.col(side).str.split(" ").list.first() for side in ("old", "new")]
    only_ruled = (pl.col("change") == "status") & computed[0].eq_missing(computed[1])
    if changes.filter(~pl.col("change").is_in(["program", "ruling"]), ~only_ruled).height:
        raise refuse(
            where, "", "the record is not what its inputs give", "See 'hullrule replay', and run the check again"
        )


def _withdraw(ledger: Path, ship: str, rule: str | None, act: dict[str, str]) -> Entry:
    history_of(read_entries(ledger), ship)
    with writing_to(ledger) as opened:
        standing = [
            one for one in standing_assignments(select(opened.entries, ship)) if rule in (None, one.data["rule"])
        ]
        if not standing:
            cause = f"no notation{f' under {quoted(rule)}' if rule else ''} stands for {ship}"
            raise refuse(Location(str(ledger)), "", cause, "See 'hullrule ledger log'")
        if len(standing) > 1:
            rules = ", ".join(one.data["rule"] for one in standing)
            raise refuse(
                Location(str(ledger)), "`rule`", f"several notations stand for {ship}", f"Name one of: {rules}"
            )
        about = {key: standing[0].data[key] for key in ("record", "rule", "notation")}
        return opened.append("withdrawal", ship, about | {"assignment": standing[0].number} | act)
