"""hullrule replay"""

from pathlib import Path

from hullrule import workflows
from hullrule.cli.console import progress_display, show, show_notices
from hullrule.cli.options import OptionalLedger, Switch
from hullrule.cli.verify import CHANGED


def replay(
    folder: Path,
    /,
    *,
    current: Switch = False,
    rulebook: Path | None = None,
    inputs: Path | None = None,
    out: Path | None = None,
    ledger: OptionalLedger = None,
) -> int:
    """Repeat a stored check from its own inputs, editions and rulings, and compare.

    Exits 0 if every status and decision is the same and every number agrees to a relative 1e-6, and 1 if not.

    Parameters
    ----------
    folder
        The output folder of a check.
    current
        Use today's rulebook, to show what a change of the rules does.
    rulebook
        With --current, a folder of further editions.
    inputs
        The submission's folder, for inputs that were too large to be stored.
    out
        A new CSV file for all of the differences.
    ledger
        A ledger, to warn of a rejection since an assignment on this ship.
    """
    from hullrule.diff.text import difference_lines
    from hullrule.integrity.replay import TOLERANCE
    from hullrule.workflows.tracking import warnings_for

    with progress_display():
        result = workflows.replay(folder, current=current, rulebook=rulebook, inputs=inputs, out=out)
    under = "today's rulebook" if current else "the stored editions"
    if result.agrees:
        how = "exactly, to the record's id" if result.exact else f"to a relative {TOLERANCE:g}"
        show([[(f"Under {under}, the replay agrees with the record {how}.", "bold green")]])
    else:
        show([[(f"Under {under}, the replay DIFFERS from the record.", "bold red")]])
    show(difference_lines(result._table))
    show_notices(warnings_for(result.old, ledger))
    return 0 if result.agrees else CHANGED
