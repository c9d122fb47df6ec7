"""hullrule diff"""

from pathlib import Path

from hullrule import workflows
from hullrule.cli.console import show


def diff(old: Path, new: Path, /, *, out: Path | None = None) -> int:
    """Show which inputs changed between two checks, which findings opened or closed, and how each life moved.

    Parameters
    ----------
    old
        The earlier check: its output folder, its record.json or its report.pdf.
    new
        The later check, likewise.
    out
        A new CSV file for all of the differences. The terminal shows the first 20 of each kind.
    """
    from hullrule.diff.text import difference_lines

    table = workflows.diff(old, new, out=out)._table
    show(difference_lines(table, brief=True) if table.height else [["The two checks do not differ."]])
    return 0
