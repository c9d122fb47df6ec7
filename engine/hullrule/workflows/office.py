"""Acts on the ledger itself: starting it, adopting an edition, renaming a ship, and reading the trail."""

from dataclasses import dataclass
from pathlib import Path

from hullrule.assess import open_rulebook
from hullrule.cases.entering import writing_case
from hullrule.cases.register import Register
from hullrule.cases.warnings import warnings_on
from hullrule.ledger.chain import Entry
from hullrule.ledger.events import approval_name, describe
from hullrule.problems import Location, Problems, located, refuse
from hullrule.review.identity import Identity
from hullrule.storage.disk import write_new
from hullrule.workflows.arguments import Day, LedgerRef, StrPath, day_of, existing_ledger, ledger_at, stated


@dataclass(frozen=True)
class Event:
    """An entry of the ledger, in words."""

    entry: int
    time: str
    kind: str
    ship: str
    text: str


@dataclass(frozen=True)
class HistoryResult:
    events: tuple[Event, ...]
    standing: tuple[str, ...]
    """A sentence for each assignment that stands."""
    notices: tuple[str, ...]


def _event(entry: Entry) -> Event:
    return Event(entry.number, entry.time, entry.kind, entry.ship, describe(entry))


def init_ledger(ledger: LedgerRef) -> Event:
    """Start a ledger in which every declaration needs a ruling, and a user's edition needs adopting."""
    with (book := ledger_at(ledger)).writing() as writing:
        if writing.entries:
            raise refuse(Location(book.name), "", "this ledger has entries already", "Name a new file")
        return _event(writing.append("policy", "", {"declarations_need_rulings": True}))


def adopt(
    rule: str,
    *,
    rulebook: StrPath,
    by: str,
    reason: str,
    ledger: LedgerRef,
    edition: str | None = None,
    revoke: bool = False,
    date: Day | None = None,
) -> Event:
    """Adopt an edition in the folder `rulebook` by its hash, so that notations can be assigned under it.

    Any change to its files makes another edition. With `revoke`, no more can be assigned; those assigned stand.
    """
    problems = Problems()
    act = {
        "by": stated(problems, "by", by),
        "date": day_of(problems, date),
        "reason": stated(problems, "reason", reason),
    }
    with problems.gather(), located(Location(str(rulebook)), rule):
        chosen = open_rulebook(rulebook).select(rule, edition)
    problems.raise_any()
    if chosen.shipped:
        cause = f"{chosen.label} is shipped, and needs no adopting"
        raise refuse(Location(str(rulebook)), rule, cause, "Name your own rule, or your `edition` of it")
    about = chosen.header.model_dump(include={"rule", "edition", "title", "society"}) | {"sha256": chosen.sha256}
    with (book := existing_ledger(ledger)).writing() as writing:
        adopted = Register(writing.entries).adoptions.get(chosen.sha256)
        if revoke and not adopted:
            raise refuse(
                Location(book.name), rule, f"this copy of {chosen.label} is not adopted", "See 'hullrule ledger log'"
            )
        return _event(
            adopted if adopted and not revoke else writing.append("adoption", "", about | act | {"revoked": revoke})
        )


def follow_adoptions(ledger: LedgerRef, office: LedgerRef) -> None:
    """Enter in `ledger` what another ledger has adopted or revoked, so that both allow the same editions."""
    decided = [entry.data for entry in existing_ledger(office).entries() if entry.kind == "adoption"]
    with existing_ledger(ledger).writing() as writing:
        known = sum(entry.kind == "adoption" for entry in writing.entries)
        for adoption in decided[known:]:
            writing.append("adoption", "", adoption)


def rename(
    *,
    ship: str,
    to: str,
    by: str,
    reason: str,
    ledger: LedgerRef,
    imo_number: str | None = None,
    builder: str | None = None,
    yard_number: str | None = None,
    date: Day | None = None,
) -> Event:
    """Record a new name or new numbers that a ship's submissions cannot show. A case under those is joined to it."""
    problems = Problems()
    act = {
        "by": stated(problems, "by", by),
        "date": day_of(problems, date),
        "reason": stated(problems, "reason", reason),
    }
    numbers = {"imo_number": imo_number, "builder": builder, "yard_number": yard_number}
    restated = Identity.of({"name": stated(problems, "to", to), **numbers})
    problems.raise_any()
    with writing_case(existing_ledger(ledger), ship) as opened:
        if (entry := opened.restate(opened.case.identity.updated(restated), act)) is None:
            raise refuse(Location("`to`"), "", "the ship has this name and these numbers already", "Give the new ones")
        return _event(entry)


def all_entries(ledger: LedgerRef) -> list[Entry]:
    if not (entries := (book := ledger_at(ledger)).entries()):
        raise refuse(Location(book.name), "", "the ledger is empty", "Enter a check with `ledger`")
    return entries


def history(ledger: LedgerRef, *, ship: str | None = None, out: StrPath | None = None) -> HistoryResult:
    """Return the events of one ship, or of the whole ledger. `out` is a new PDF file for them, as an audit trail."""
    entries = all_entries(ledger)
    register = Register(entries)
    cases = register.cases if ship is None else [register.named(ship)]
    shown = entries if ship is None else cases[0].entries
    standing = [
        f"{case.identity.name} holds {approval_name(entry)}, by entry {entry.number}."
        for case in cases
        for entry in case.standing_assignments
    ]
    warnings = [warning for case in cases for warning in warnings_on(register, case)]
    if out is not None:
        from hullrule.paperwork.trail import trail_pdf

        write_new(Path(out), trail_pdf(shown, ship and str(cases[0].identity), [*standing, *warnings], entries[-1]))
    return HistoryResult(tuple(map(_event, shown)), tuple(standing), tuple(warnings))
