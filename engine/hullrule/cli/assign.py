"""hullrule assign, and hullrule withdraw"""

from pathlib import Path

from hullrule import workflows
from hullrule.cli.console import progress_display, show


def assign(
    folder: Path,
    /,
    *,
    by: str,
    ledger: Path,
    out: Path,
    reference: str | None = None,
    rule: str | None = None,
    date: str | None = None,
    inputs: Path | None = None,
) -> int:
    """Record that a named person assigns the notation, and issue its one-page statement.

    The check must be compliant, must verify, and must replay with the ledger's rulings. Otherwise this exits 2.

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
    heading = f"Entry {result.entry}" + ("" if result.is_new else " stands already")
    show([[(heading, "bold"), f": {result.text}"], [f"  {out}"]])
    return 0


def withdraw(*, ship: str, by: str, reason: str, ledger: Path, rule: str | None = None, date: str | None = None) -> int:
    """Record that a notation is withdrawn. The assignment stays in the ledger.

    Parameters
    ----------
    ship
        The ship's name, as in the ledger.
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
    return 0
