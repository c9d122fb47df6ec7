"""The reviewers' rulings as they are stored: outside the submission, each bound to what its findings rest on."""

from collections.abc import Sequence
from pathlib import Path

from hullrule.files import Strict
from hullrule.files.versioned import parse_stored
from hullrule.problems import Location, Problems
from hullrule.record.review import Action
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


def same_ship(name: str, other: str) -> bool:
    """Letter case and spacing make no other ship, or retyping the name would shed its rejections."""
    return "".join(name.casefold().split()) == "".join(other.casefold().split())


class RuledFinding(Strict):
    subject: str
    """With its loading condition, if it has one; empty for the ship."""
    status: Status
    value: str
    limit: str
    basis: str
    """The hash of each of the ruling's `own` inputs, with spaces between."""


class Ruling(Strict):
    id: str
    ship: str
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
    sha256: str = ""
    """Of all the rest."""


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
