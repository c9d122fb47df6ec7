"""One thing that stands between a check and an assignment."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from hullrule.phrases import some_of
from hullrule.storage.stored_json import digest_of

Party = Literal["designer", "reviewer", "approver"]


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
        rule = " ".join(filter(None, (self.assessment, self.clause, *self.rules[:1])))
        subjects = some_of([subject for subject in self.subjects if subject])
        return f"{rule}, {subjects}" if rule and subjects else rule or subjects


def clearance_key(*bound_to: object) -> str:
    return digest_of(bound_to)[:24]
