"""One thing that stands between a check and an assignment."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from hullrule.phrases import some_of
from hullrule.storage.stored_json import digest_of

Party = Literal["designer", "reviewer", "approver"]

_ROUTINE = {
    "declaration": "no reviewer has ruled on what is declared under",
    "expired": "an acceptance has expired under",
    "missing": "an input or a declaration is missing under",
}
_MOST_SHOWN_SINGLY = 4


@dataclass(frozen=True)
class Obstacle:
    kind: str
    waits_on: Party
    cause: str
    fix: str
    assessment: str = ""
    rules: tuple[str, ...] = ()
    clause: str = ""
    subjects: tuple[str, ...] = ()
    ruling: str = ""
    """The id of the rejection that holds."""
    keys: Mapping[str, str] = field(default_factory=dict)
    """Where no finding is left to rule on: for each subject, what a reviewer's clearance is bound to."""

    @property
    def about(self) -> str:
        """The assessment, clause, rule and subjects that it concerns."""
        rule = " ".join(dict.fromkeys(filter(None, (self.assessment, self.clause, *self.rules[:1]))))
        subjects = some_of([subject for subject in self.subjects if subject])
        return f"{rule}, {subjects}" if rule and subjects else rule or subjects


def condensed(obstacles: Sequence[Obstacle]) -> list[Obstacle]:
    """For reading: where an assessment has many routine obstacles of one kind, make one that names their rules."""
    counts = Counter((obstacle.assessment, obstacle.kind) for obstacle in obstacles if obstacle.kind in _ROUTINE)
    shown: dict[object, Obstacle] = {}
    for place, obstacle in enumerate(obstacles):
        if counts[alike := (obstacle.assessment, obstacle.kind)] <= _MOST_SHOWN_SINGLY:
            shown[place] = obstacle
        elif alike not in shown:
            rules = dict.fromkeys(
                f"{other.clause} {rule}"
                for other in obstacles
                if (other.assessment, other.kind) == alike
                for rule in other.rules
            )
            cause = f"{_ROUTINE[obstacle.kind]} {len(rules)} rules: {', '.join(rules)}"
            shown[alike] = replace(obstacle, cause=cause, rules=(), clause="", subjects=())
    return list(shown.values())


def clearance_key(*bound_to: object) -> str:
    return digest_of(bound_to)[:24]
