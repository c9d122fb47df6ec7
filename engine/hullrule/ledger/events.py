"""What the ledger's entries say: checks, rulings, letters, assignments and withdrawals."""

from collections.abc import Sequence
from pathlib import Path

from hullrule.integrity.manifest import Manifest
from hullrule.ledger.store import Entry, Ledger, read_entries
from hullrule.phrases import sentence, some_of
from hullrule.problems import Location, quoted, refuse, suggestion
from hullrule.record import Record
from hullrule.review.labels import RULED_AS
from hullrule.review.rulings import Ruling, same_ship


def enter_check(ledger: Ledger, record: Record, manifest: Manifest, rulings: Sequence[Ruling] = ()) -> Entry:
    enter_earlier_rulings(ledger, record.ship["name"], rulings)
    editions = {one.name: one.edition for one in record.assessments}
    decisions = [
        one.model_dump(include={"assessment", "decision", "notation"})
        | editions[one.assessment].model_dump(include={"rule", "edition", "shipped"})
        | {"computed": record.review.computed_decisions[one.assessment] if record.review else one.decision}
        for one in record.decisions
    ]
    data = {
        "record": record.id,
        "manifest": manifest.sha256,
        "program": record.program,
        "revision": record.ship.get("revision", ""),
        "decisions": decisions,
    }
    return ledger.append("check", record.ship["name"], data)


def enter_earlier_rulings(ledger: Ledger, ship: str, rulings: Sequence[Ruling]) -> None:
    """Those of a file that the ledger lacks. The last on a finding counts, so none may enter behind a later one."""
    entered = rulings_in(ledger.entries, ship) if rulings else []
    known, passed = {one.sha256 for one in entered}, set()
    for ruling in (one for one in rulings if same_ship(one.ship, ship)):
        if ruling.sha256 not in known:
            if rivals := [one.id for one in entered if one.rule == ruling.rule and one.sha256 not in passed]:
                cause = (
                    f"it is not in the ledger, and may be older than the ledger's {some_of(rivals)} on {ruling.rule}"
                )
                raise refuse(Location("`rulings`"), ruling.id, cause, "Keep a ship's rulings in one file")
            enter_ruling(ledger, ruling)
        passed.add(ruling.sha256)


def enter_ruling(ledger: Ledger, ruling: Ruling) -> Entry:
    return ledger.append("ruling", ruling.ship, ruling.model_dump(exclude_unset=True))


def is_entered(entries: Sequence[Entry], manifest: Manifest) -> bool:
    return any(one.data["manifest"] == manifest.sha256 for one in select(entries, manifest.ship, "check"))


def select(entries: Sequence[Entry], ship: str, *kinds: str) -> list[Entry]:
    return [one for one in entries if same_ship(one.ship, ship) and (not kinds or one.kind in kinds)]


def history_of(entries: Sequence[Entry], ship: str | None) -> list[Entry]:
    """Of one ship, or of all."""
    if ship is None:
        return list(entries)
    if not (found := select(entries, ship)):
        fix = suggestion(ship, {one.ship for one in entries}) if entries else "The ledger is empty"
        raise refuse(Location("`ship`"), "", f"the ledger has no entry on {quoted(ship)}", fix)
    return found


def rulings_in(entries: Sequence[Entry], ship: str) -> list[Ruling]:
    return [Ruling.model_validate(one.data) for one in select(entries, ship, "ruling")]


def refuse_unheeded_rejections(ledger: Path | None, ship: str, heeded: Sequence[Ruling]) -> None:
    """Without them, a check or a letter would enter the ledger as if nothing had been rejected."""
    if ledger is None or not ledger.exists():
        return
    known = {one.sha256 for one in heeded}
    entered = rulings_in(read_entries(ledger), ship)
    if unheeded := [one.id for one in entered if one.action == "reject" and one.sha256 not in known]:
        cause = f"the ledger holds rejections on {ship} that the check does not take in: {some_of(unheeded)}"
        raise refuse(
            Location(str(ledger)), "`ledger`", cause, "Run the check with `rulings`, naming the file that holds them"
        )


def standing_assignments(entries: Sequence[Entry]) -> list[Entry]:
    withdrawn = {one.data["assignment"] for one in entries if one.kind == "withdrawal"}
    return [one for one in entries if one.kind == "assignment" and one.number not in withdrawn]


def describe(entry: Entry) -> str:
    data = entry.data
    match entry.kind:
        case "check":
            decisions = "; ".join(
                f"{one['assessment']} ({one['edition']}{'' if one['shipped'] else ', a user’s own'}) {one['decision']}"
                + (f" by rulings, computed {one['computed']}" if one["computed"] != one["decision"] else "")
                + (f", {one['notation']} recommended" if one["notation"] else "")
                for one in data["decisions"]
            )
            return (f"Revision {data['revision']}: " if data["revision"] else "") + f"{decisions}."
        case "ruling":
            subjects = some_of([one["subject"] or "the ship" for one in data["findings"]])
            return (
                f"{data['id']}, {data['assessment']} {data['clause']} ({data['rule']}), for {subjects}: "
                f"{RULED_AS[data['action']]} by {data['reviewer']} on {data['date']}. "
                f"{sentence(data['reason'])} Reference: {sentence(data['reference'])}"
            )
        case "letter":
            return f"Letter {data['issue']}: {data['open']} open and {data['closed']} closed."
        case "assignment":
            reference = f" Reference: {sentence(data['reference'])}" if data["reference"] else ""
            return f"{data['notation']} assigned by {data['by']} on {data['date']}.{reference}"
        case "withdrawal":
            return (
                f"{data['notation']}, assigned in entry {data['assignment']}, withdrawn by {data['by']} "
                f"on {data['date']}. {sentence(data['reason'])}"
            )
    return "This kind of entry is from a later release."
