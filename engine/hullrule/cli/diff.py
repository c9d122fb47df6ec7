"""hullrule diff"""

from pathlib import Path
from typing import TYPE_CHECKING

from hullrule.problems import Location, refuse

if TYPE_CHECKING:
    from hullrule.record import Record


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
    from hullrule.diff.differences import differences
    from hullrule.diff.text import difference_lines, differences_csv
    from hullrule.integrity.replay import TOLERANCE
    from hullrule.render.terminal.console import show
    from hullrule.storage.disk import write_new

    changes = differences(_record(old), _record(new), TOLERANCE)
    if out:
        write_new(out, differences_csv(changes))
    show(difference_lines(changes, brief=True) if changes.height else [["The two checks do not differ."]])
    return 0


def _record(path: Path) -> "Record":
    from hullrule.integrity.rederiving import record_faults
    from hullrule.integrity.verification import record_in_pdf
    from hullrule.record import load_record
    from hullrule.storage.publication import recover

    if path.is_dir():
        recover(path)
    record = record_in_pdf(path) if path.suffix.lower() == ".pdf" and path.is_file() else load_record(path)
    if faults := list(record_faults(record)):
        raise refuse(Location(str(path)), "", f"the record {faults[0]}", "Restore it, or run the check again")
    return record
