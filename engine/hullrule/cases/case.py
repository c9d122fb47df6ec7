"""One ship's entries in the ledger, and the state that follows from them."""

from collections.abc import Container, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from hullrule.cases.snapshot import Snapshot, files_hash, inputs_hash, parse_snapshot
from hullrule.ledger.chain import Entry
from hullrule.record import Record
from hullrule.review.comments import Correspondence, Reply, ReviewerComment
from hullrule.review.identity import Identity
from hullrule.review.rulings import Ruling


@dataclass(frozen=True)
class EnteredCheck:
    entry: Entry

    @property
    def rule_sets(self) -> set[str]:
        return {decision["rule"] for decision in self.entry.data["decisions"]}

    @property
    def label(self) -> str:
        revision = self.entry.data["revision"]
        return f"revision {revision} (entry {self.entry.number})" if revision else f"entry {self.entry.number}"

    @cached_property
    def snapshot(self) -> Snapshot | None:
        """None in an entry of the first release, which holds only the decisions."""
        return parse_snapshot(self.entry.data["snapshot"]) if "snapshot" in self.entry.data else None

    def is_of(self, record_id: str, inputs: str | None) -> bool:
        """Tell whether it has the same findings as the record with this id and this hash of its inputs."""
        data = self.entry.data
        return bool(data["record"] == record_id or ("snapshot" in data and data["snapshot"]["inputs"] == inputs))


class _EnteredRuling:
    """A ruling's entry, parsed. It remembers its last effect, so that a new ruling does not repeat all the earlier ones."""

    def __init__(self, entry: Entry) -> None:
        self.ruling = Ruling.model_validate(_fields_of(Ruling.model_fields, entry))
        self._effect: tuple[Snapshot, Snapshot] | None = None

    def applied_to(self, snapshot: Snapshot) -> Snapshot:
        if (effect := self._effect) is None or effect[0] is not snapshot:
            effect = self._effect = (snapshot, snapshot.with_ruling(self.ruling))
        return effect[1]


@dataclass(frozen=True)
class Case:
    """A ship's case file. It never changes: after writing, derive it again."""

    number: int
    """That of its first entry; 0 for a ship that the ledger does not know."""
    identity: Identity
    names: tuple[str, ...] = ()
    """Every name that it has had."""
    entries: tuple[Entry, ...] = ()

    def of_kind(self, kind: str) -> list[Entry]:
        return [entry for entry in self.entries if entry.kind == kind]

    @cached_property
    def checks(self) -> list[EnteredCheck]:
        """In the order in which they were made, which for a folder that was entered late is not the ledger's."""
        return [entry.derived(EnteredCheck) for entry in _in_order(self.of_kind("check"))]

    @cached_property
    def rulings(self) -> list[Ruling]:
        """In their order of force."""
        return [entry.derived(_EnteredRuling).ruling for entry in _in_order(self.of_kind("ruling"))]

    def check_of(self, record: Record) -> EnteredCheck | None:
        """Return the last check that has the findings of this record."""
        inputs = inputs_hash(record)
        return next((check for check in reversed(self.checks) if check.is_of(record.id, inputs)), None)

    def latest_checks(self) -> dict[str, EnteredCheck]:
        """Return the last check under each rule set."""
        return {rule_set: check for check in self.checks for rule_set in sorted(check.rule_sets)}

    def checks_since(self, record: Record, made: str) -> list[EnteredCheck]:
        """Return the checks that follow this record's, or if it is not entered, that were made after it."""
        if check := self.check_of(record):
            return self.checks[self.checks.index(check) + 1 :]
        return [check for check in self.checks if check.entry.data.get("made", check.entry.time) > made]

    def before(self, entry: Entry) -> "Case":
        """Return the case as it was when an entry was made."""
        return replace(self, entries=tuple(earlier for earlier in self.entries if earlier.number < entry.number))

    def has_manifest(self, sha256: str) -> bool:
        return any(check.entry.data["manifest"] == sha256 for check in self.checks)

    def as_now_ruled(self, snapshot: Snapshot) -> tuple[Snapshot, list[Ruling]]:
        """Apply the later rulings that were made on the same findings. Also return the later ones that were not."""
        entries = {entry.data["sha256"]: entry for entry in self.of_kind("ruling")}
        weighed, unweighed = set(snapshot.weighed), []
        for ruling in self.rulings:
            if ruling.sha256 in weighed or ruling.edition_rule not in snapshot.rule_sets:
                continue
            if entries[ruling.sha256].data.get("inputs") == snapshot.inputs:
                snapshot = entries[ruling.sha256].derived(_EnteredRuling).applied_to(snapshot)
            else:
                unweighed.append(ruling)
        return snapshot, unweighed

    @cached_property
    def comments(self) -> list[ReviewerComment]:
        """The reviewers' own comments, open and closed."""
        closings = {entry.data["comment"]: entry.data for entry in self.of_kind("closing")}
        return [
            ReviewerComment.model_validate(
                _fields_of(ReviewerComment.model_fields, entry)
                | {"entry": entry.number}
                | ({"closed": _closed(closings[entry.number])} if entry.number in closings else {})
            )
            for entry in self.of_kind("comment")
        ]

    @cached_property
    def correspondences(self) -> list[Correspondence]:
        """The state of each series of letters, with the replies since its last letter. The latest series is last."""
        series: dict[str, Correspondence] = {}
        for entry in self.entries:
            if entry.kind == "letter" and "correspondence" in entry.data:
                letters = Correspondence.model_validate(entry.data["correspondence"])
                series.pop(letters.series, None)
                series[letters.series] = letters
            elif entry.kind == "reply" and (answered := series.get(entry.data["series"])):
                reply = Reply(letter=entry.data["letter"], text=entry.data["text"])
                series[answered.series] = answered.with_replies({entry.data["comment"]: reply})
        return list(series.values())

    @property
    def standing_assignments(self) -> list[Entry]:
        withdrawn = {entry.data["assignment"] for entry in self.of_kind("withdrawal")}
        return [entry for entry in self.of_kind("assignment") if entry.number not in withdrawn]

    def standing_assignment(self, rule_set: str) -> Entry | None:
        return next((entry for entry in self.standing_assignments if entry.data["rule"] == rule_set), None)


def is_assigned_on(assignment: Entry, record: Record) -> bool:
    """Tell whether an assignment was made on the files that this record was made from."""
    return bool(assignment.data["record"] == record.id or assignment.data.get("files") == files_hash(record))


def _in_order(entries: Sequence[Entry]) -> list[Entry]:
    """An entry that was taken in from a file or a folder may name an earlier entry that it precedes."""
    ordered: list[Entry] = []
    for entry in entries:
        precedes = entry.data.get("precedes")
        places = (place for place, other in enumerate(ordered if precedes else ()) if other.number == precedes)
        ordered.insert(next(places, len(ordered)), entry)
    return ordered


def _fields_of(names: Container[str], entry: Entry) -> dict[str, object]:
    return {key: value for key, value in entry.data.items() if key in names}


def _closed(closing: dict[str, str]) -> str:
    return f"Closed by {closing['by']} on {closing['date']}: {closing['reason']}"
