"""Tell a ship whose submission cannot be read which rule its contract date calls for."""

from collections.abc import Iterable, Iterator
from datetime import date

from hullrule.files import Tree
from hullrule.files.scalars import parse_date
from hullrule.problems import Fault, Problem
from hullrule.submission.binding import Binder


def pointers_to_other_rules(root: Tree, binders: Iterable[Binder]) -> Iterator[Problem]:
    """Yield a problem for each assessment whose edition names another rule for the ship's contract date."""
    signed = root.find(["ship", "contract_date"])
    try:
        contract_date = parse_date(signed.value if isinstance(signed.value, str) else "")
    except Fault:
        return
    for binder in binders:
        header, fix = binder.context.edition.header, ""
        if contract_date < (header.in_force_from or date.min):
            fix = header.if_earlier
        elif contract_date > (header.in_force_to or date.max):
            fix = header.if_later
        if fix:
            cause = f"the rule {header.rule} does not cover a contract dated {contract_date}"
            yield Problem(signed.where, f"assessments.{binder.name}", cause, fix)
