"""hullrule diff"""

from pathlib import Path

from hullrule import workflows
from hullrule.cli.console import show, show_notices
from hullrule.cli.options import OptionalLedger


def diff(old: Path, new: Path, /, *, out: Path | None = None, ledger: OptionalLedger = None) -> int:
    """Show which inputs changed between two checks, which findings opened or closed, and how each life moved.

    Parameters
    ----------
    old
        The earlier check: its output folder, its record.json or its report.pdf.
    new
        The later check, likewise.
    out
        A new CSV file for all of the differences. The terminal shows the first 20 of each kind.
    ledger
        A ledger, to warn of a rejection since an assignment on this ship.
    """
    from hullrule.diff.text import difference_lines
    from hullrule.workflows.tracking import warnings_for

    result = workflows.diff(old, new, out=out)
    table = result._table
    show(difference_lines(table, brief=True) if table.height else [["The two checks do not differ."]])
    show_notices(warnings_for(result.new, ledger))
    return 0
