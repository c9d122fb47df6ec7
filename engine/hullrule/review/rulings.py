"""The reviewers' rulings as they are stored: outside the submission, each bound to what its findings rest on."""

from collections.abc import Sequence
from pathlib import Path

from hullrule.files import Strict
from hullrule.files.versioned import parse_stored
from hullrule.problems import Location, Problems
from hullrule.record.review import Action
from hullrule.review.identity import Identity
from hullrule.rules.spec import Status
from hullrule.storage.disk import read_named
from hullrule.storage.stored_json import dump_stored, own_digest

RULINGS_FORMAT = 1

RULABLE: dict[Action, tuple[Status, ...]] = {
    "accept": ("review", "declared"),
    "reject": ("review", "declared", "fail"),
    "equivalence": ("fail",),
}
"""To reject a `fail` is to refuse an equivalence, or to take one back."""


class RuledFinding(Strict):
    subject: str
    """With its loading condition, if it has one; empty for the ship."""
    status: Status
    value: str
    limit: str
    basis: str
    """The hash of each of the ruling's `own` inputs, with spaces between."""
    particulars: str = ""
    """In a rejection, the hash of all that is stated about the subject. It finds the subject under a new id."""


class Ruling(Strict):
    id: str
    ship: str
    imo_number: str = ""
    builder: str = ""
    yard_number: str = ""
    record: str
    """The id of the record that the reviewer had before them."""
    assessment: str
    edition_rule: str
    rule: str
    clause: str
    action: Action
    reviewer: str
    date: str
    reason: str
    reference: str
    shared: dict[str, str]
    """The hash of the rule's content, and of each input that all of the findings rest on alike."""
    own: list[str]
    """The inputs that differ from finding to finding."""
    findings: list[RuledFinding]
    ends: list[str] | None = None
    """In an acceptance, the hashes of the rejections that its reviewer knew of, and ends."""
    twins: list[str] = []
    """In a rejection, the other subjects that had the same `particulars`, and were not rejected."""
    sha256: str = ""
    """Of all the rest."""

    @property
    def identity(self) -> Identity:
        return Identity(name=self.ship, imo_number=self.imo_number, builder=self.builder, yard_number=self.yard_number)

    def ends_rejection(self, rejection: "Ruling") -> bool:
        """Tell whether this later ruling was made in view of a rejection, and ends it for its own subjects."""
        if self.action == "reject" or self.ends is not None:
            return rejection.sha256 in (self.ends or ())
        # An acceptance of the first release does not say what it ends.
        return (self.edition_rule, self.rule) == (rejection.edition_rule, rejection.rule)


class RulingsFile(Strict):
    format: int
    rulings: list[Ruling]


def parse_rulings(content: bytes, file: str) -> list[Ruling]:
    rulings = parse_stored(RulingsFile, content, file, "rulings file", RULINGS_FORMAT).rulings
    problems = Problems()
    for ruling in rulings:
        if ruling.sha256 != own_digest(ruling):
            fix = "Restore the file, and make a new ruling with 'hullrule rule-on'"
            problems.add(Location(file), ruling.id, "this ruling was changed after it was made", fix)
    problems.raise_any()
    return rulings


def read_rulings(path: Path) -> list[Ruling]:
    return parse_rulings(read_named(path, "Name a file that 'hullrule rule-on' wrote"), str(path))


def dump_rulings(rulings: Sequence[Ruling]) -> bytes:
    return dump_stored(RulingsFile(format=RULINGS_FORMAT, rulings=list(rulings)))
