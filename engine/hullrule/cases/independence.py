"""Nobody rules on their own submission."""

from hullrule.cases.case import Case
from hullrule.problems import Location, refuse
from hullrule.review.identity import same_name


def has_submitted(case: Case, name: str) -> bool:
    """Tell whether this person submitted any revision of the ship. Rulings outlast a revision, so each one counts."""
    return any(same_name(name, other) for check in case.checks for other in check.entry.data.get("submitted_by", ()))


def refuse_own_submission(case: Case, name: str) -> None:
    if has_submitted(case, name):
        cause = f"{name} submitted {case.identity.name}, and nobody rules on their own submission"
        raise refuse(Location("`by`"), "", cause, "Leave this ship to a colleague")
