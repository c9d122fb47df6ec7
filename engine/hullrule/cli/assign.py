"""hullrule assign, and hullrule withdraw"""

from pathlib import Path

from hullrule.problems import Problems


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
    from hullrule.integrity.verification import open_checked
    from hullrule.ledger.events import describe
    from hullrule.render.terminal.console import show
    from hullrule.render.terminal.summary import progress_display
    from hullrule.workflows import _notation as notation
    from hullrule.workflows._acts import day_of, stated

    problems = Problems()
    act = {"by": stated(problems, "--by", by), "date": day_of(problems, date)}
    act["reference"] = stated(problems, "--reference", reference) if reference else ""
    problems.raise_any()
    with progress_display():
        entry, is_new = notation.assign(open_checked(folder, views=True), rule, act, ledger, out, inputs)
    heading = f"Entry {entry.number}" + ("" if is_new else " stands already")
    show([[(heading, "bold"), f": {describe(entry)}"], [f"  {out}"]])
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
    from hullrule.ledger.events import describe
    from hullrule.render.terminal.console import show
    from hullrule.workflows import _notation as notation
    from hullrule.workflows._acts import day_of, stated

    problems = Problems()
    act = {"by": stated(problems, "--by", by), "date": day_of(problems, date)}
    act["reason"] = stated(problems, "--reason", reason)
    problems.raise_any()
    entry = notation.withdraw(ledger, ship, rule, act)
    show([[(f"Entry {entry.number}", "bold"), f": {describe(entry)}"]])
    return 0
