"""Writing to a ship's case file."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from hullrule.cases.case import Case
from hullrule.cases.kept_registers import register_of
from hullrule.cases.register import Register
from hullrule.cases.snapshot import Snapshot, dump_snapshot
from hullrule.integrity.manifest import Manifest
from hullrule.ledger.chain import Entry, Ledger, Writing
from hullrule.record import Record
from hullrule.review.identity import Identity
from hullrule.review.rulings import Ruling


class OpenCase:
    """A ship's case in a ledger that is open for writing."""

    def __init__(self, writing: Writing, ship: Identity | str) -> None:
        """`ship` is a submission's identity, or the number or name by which a user means a known ship."""
        self._writing, self.register = writing, register_of(writing.entries)
        self.case = self.register.named(ship) if isinstance(ship, str) else self.register.find(ship)
        self._joined_by = ship if isinstance(ship, Identity) and len(self.register.parts_of(ship)) > 1 else None

    def append(self, kind: str, data: Mapping[str, Any]) -> Entry:
        """Enter an event. The first event of a ship opens its case."""
        if self._joined_by:
            self.restate(self._joined_by)
        number = self.case.number or len(self._writing.entries) + 1
        opening = {} if self.case.number else {"identity": self.case.identity.model_dump(exclude_defaults=True)}
        name = data["identity"]["name"] if kind == "identity" else self.case.identity.name
        entry = self._writing.append(kind, name, {**data, "case": number, **opening})
        self.register.add(entry)
        self.case = self.register.numbered(number)
        return entry

    def restate(self, ship: Identity, act: Mapping[str, str] | None = None) -> Entry | None:
        """Enter a new name or number, if `ship` has one, and join the cases that it shows to be one."""
        if not self.case.number:
            return None
        others = [part for part in self.register.parts_of(ship) if part.number != self.case.number]
        was = identity = self.case.identity
        for known in (*(part.identity for part in others), ship):
            identity = identity.updated(known)
        if not others and was.is_restated_by(identity):
            return None
        self._joined_by = None
        stated = {key: value.model_dump(exclude_defaults=True) for key, value in (("identity", identity), ("was", was))}
        return self.append("identity", {**stated, "joins": [part.number for part in others], **(act or {})})

    def take_in(self, offered: Sequence[Ruling]) -> None:
        """Enter those of a file's rulings on this ship that the ledger lacks."""
        for ruling, precedes in placed(self.register, self.case, offered):
            self.append("ruling", ruling.model_dump(exclude_unset=True) | ({"precedes": precedes} if precedes else {}))

    def enter_check(
        self,
        record: Record,
        manifest: Manifest,
        snapshot: Snapshot,
        *,
        is_late: bool = False,
        submitted_by: Sequence[str] = (),
    ) -> Entry:
        """Enter a check. One that `is_late` was made earlier, and goes before the checks that were entered since."""
        later = self.case.checks_since(record, manifest.time) if is_late else []
        if not later:
            self.restate(Identity.of(record.ship))
        editions = {assessment.name: assessment.edition for assessment in record.assessments}
        decisions = [
            decision.model_dump(include={"assessment", "decision", "notation"})
            | editions[decision.assessment].model_dump(include={"rule", "edition", "shipped"})
            | {
                "computed": record.review.computed_decisions[decision.assessment]
                if record.review
                else decision.decision
            }
            for decision in record.decisions
        ]
        data = {
            "record": record.id,
            "manifest": manifest.sha256,
            "made": manifest.time,
            "program": record.program,
            "revision": record.ship.get("revision", ""),
            "decisions": decisions,
            "snapshot": dump_snapshot(snapshot),
        }
        data |= {"submitted_by": list(submitted_by)} if submitted_by else {}
        return self.append("check", data | ({"precedes": later[0].entry.number} if later else {}))


@contextmanager
def writing_case(ledger: Ledger, ship: Identity | str) -> Iterator[OpenCase]:
    with ledger.writing() as writing:
        yield OpenCase(writing, ship)


def placed(register: Register, case: Case, offered: Sequence[Ruling]) -> Iterator[tuple[Ruling, int | None]]:
    """Yield each of a file's rulings that the ledger lacks, with the entry that it must go before, if any.

    The age of an acceptance in a file is unknown, so it ends only the rejections that stand before it in that file.
    """
    new, before = {ruling.sha256 for ruling in register.rulings_to_take_in(case, offered)}, set[str]()
    rejections = [entry for entry in case.of_kind("ruling") if entry.data["action"] == "reject"]
    for ruling in offered:
        if ruling.sha256 in new and ruling.sha256 not in before:
            unknown = (entry for entry in rejections if entry.data["sha256"] not in before)
            rivals = (entry.number for entry in unknown if entry.data["rule"] == ruling.rule)
            yield ruling, None if ruling.action == "reject" else next(rivals, None)
        before.add(ruling.sha256)


def rulings_in_force(register: Register, case: Case, offered: Sequence[Ruling]) -> list[Ruling]:
    """Return the case's rulings as they would stand once a file's are taken in."""
    rulings = list(case.rulings)
    hashes = {entry.number: entry.data["sha256"] for entry in case.of_kind("ruling")}
    for ruling, precedes in placed(register, case, offered):
        places = (place for place, known in enumerate(rulings) if precedes and known.sha256 == hashes[precedes])
        rulings.insert(next(places, len(rulings)), ruling)
    return rulings
