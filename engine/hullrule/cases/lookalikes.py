"""Other cases that may be of the same ship, under a number or a builder that was typed another way."""

from collections.abc import Collection, Iterator

from hullrule.cases.case import Case
from hullrule.cases.obstacles import Obstacle, clearance_key
from hullrule.cases.register import Register
from hullrule.review.identity import same_name


def namesakes(register: Register, case: Case) -> list[str]:
    """Tell of other ships in the ledger that have this one's name or yard number, and a rejection."""
    return [
        f"The ledger holds {other.identity} as another ship, with rejections that do not bear on this one."
        for other in register.cases
        if other.number != case.number
        and (same_name(other.identity.name, case.identity.name) or other.identity.may_be(case.identity))
        and _rejections(other)
    ]


def lookalikes(register: Register, case: Case, cleared: Collection[str]) -> Iterator[Obstacle]:
    """Yield each other case with a rejection that a reviewer must confirm to be of another ship."""
    for other in register.cases:
        is_alike = other.number != case.number and other.identity.may_be(case.identity)
        if is_alike and _rejections(other) and (key := clearance_key("lookalike", other.number)) not in cleared:
            cause = f"this may be {other.identity}, which the ledger holds as another ship, with rejections"
            fix = "A reviewer must accept that they are two ships, or join them with 'hullrule ledger rename'"
            yield Obstacle("lookalike", "reviewer", cause, fix, subjects=("",), keys={"": key})


def _rejections(case: Case) -> bool:
    return any(entry.data["action"] == "reject" for entry in case.of_kind("ruling"))
