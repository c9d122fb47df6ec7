"""hullrule assign, extend and withdraw"""

from pathlib import Path

from hullrule import workflows
from hullrule.cli.console import progress_display, show, show_notices
from hullrule.cli.options import Ledger


def assign(
    folder: Path,
    /,
    *,
    by: str,
    ledger: Ledger,
    out: Path,
    reference: str | None = None,
    rule: str | None = None,
    date: str | None = None,
    inputs: Path | None = None,
) -> int:
    """Record that a named person assigns the notation, and issue its statement.

    The check must verify, and be compliant with the ledger's rulings. While anything is unanswered, this lists it and
    exits 2. A rule that has no notation gets a statement of approval.

    Parameters
    ----------
    folder
        The output folder of a check.
    by
        The name of the person who assigns it.
    ledger
        The ledger to enter the assignment in.
    out
        A new PDF file for the statement.
    reference
        The approval letter or file number.
    rule
        Needed where the check earns several notations.
    date
        The day of the decision, if not today.
    inputs
        The submission's folder, for inputs that were too large to be stored.
    """

    with progress_display():
        result = workflows.assign(
            folder, by=by, ledger=ledger, out=out, reference=reference, rule=rule, date=date, inputs=inputs
        )
    return _show_assignment(result)


def extend(
    folder: Path,
    /,
    *,
    to: str,
    by: str,
    reason: str,
    ledger: Ledger,
    out: Path,
    imo_number: str | None = None,
    builder: str | None = None,
    yard_number: str | None = None,
    reference: str | None = None,
    rule: str | None = None,
    date: str | None = None,
    inputs: Path | None = None,
) -> int:
    """Extend an assignment that stands to a sister ship, and issue the sister's statement.

    Parameters
    ----------
    folder
        The output folder of the check that was assigned.
    to
        The sister's name.
    by
        The name of the person who extends it.
    reason
        Why the ships are alike.
    ledger
        The ledger that holds the assignment.
    out
        A new PDF file for the statement.
    imo_number
        The sister's IMO number.
    builder
        The sister's builder. With --yard-number, it can stand in for the IMO number.
    yard_number
        The sister's yard number.
    reference
        The approval letter or file number.
    rule
        Needed where the check earns several notations.
    date
        The day of the decision, if not today.
    inputs
        The submission's folder, for inputs that were too large to be stored.
    """
    with progress_display():
        result = workflows.extend(
            folder,
            to=to,
            by=by,
            reason=reason,
            ledger=ledger,
            out=out,
            imo_number=imo_number,
            builder=builder,
            yard_number=yard_number,
            reference=reference,
            rule=rule,
            date=date,
            inputs=inputs,
        )
    return _show_assignment(result)


def _show_assignment(result: "workflows.AssignResult") -> int:
    heading = f"Entry {result.entry}" + ("" if result.is_new else " stands already")
    show([[(heading, "bold"), f": {result.text}"], [f"  {result.statement}"]])
    show_notices(result.notices)
    return 0


def withdraw(
    *, ship: str, by: str, reason: str, ledger: Ledger, rule: str | None = None, date: str | None = None
) -> int:
    """Record that a notation is withdrawn. The assignment stays in the ledger.

    Parameters
    ----------
    ship
        The ship's IMO number, name or yard number.
    by
        The name of the person who withdraws it.
    reason
        Why.
    ledger
        The ledger that holds the assignment.
    rule
        Needed where several notations stand.
    date
        The day of the decision, if not today.
    """
    result = workflows.withdraw(ship=ship, by=by, reason=reason, ledger=ledger, rule=rule, date=date)
    show([[(f"Entry {result.entry}", "bold"), f": {result.text}"]])
    show_notices(result.notices)
    return 0
