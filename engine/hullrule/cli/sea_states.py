"""hullrule sea-states"""

import csv
import io
import sys
from collections import Counter
from pathlib import Path

from hullrule.problems import Location, refuse

_HEADER = ("condition", "hs [m]", "tz [s]", "heading [deg]", "contribution [%]", "file")


def sea_states(
    submission: Path,
    /,
    *,
    out: Path | None = None,
    assessment: str | None = None,
    rulebook: Path | None = None,
) -> int:
    """List the sea states that a time-domain analysis must run, as a table to be filled in as runs.csv.

    They are the dominant sea states of all the details together. Headings are written with 180 deg as head sea.

    Parameters
    ----------
    submission
        The submission's file, or its folder. Its time_series are not read.
    out
        A new file for the table. Without it, the table is printed.
    assessment
        The assessment's name, if several are made in the time domain.
    rulebook
        A folder of further editions.
    """
    from hullrule.assess.sea_states import needed_runs

    if out is not None and (out.exists() or not out.parent.is_dir()):
        cause = "this file exists, and may list runs already made" if out.exists() else "there is no such folder"
        raise refuse(Location(str(out)), "--out", cause, "Name a new file in an existing folder")
    runs = needed_runs(submission, assessment=assessment, rulebook=rulebook)
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(_HEADER)
    for run in runs:
        sea = run.sea_state
        numbers = (f"{sea.height:.6g}", f"{sea.period:.6g}", f"{sea.heading:.7g}", f"{100 * run.share:.3g}")
        writer.writerow((run.condition, *numbers, ""))
    if out is None:
        sys.stdout.write(text.getvalue())
    else:
        with out.open("x", encoding="utf-8", newline="") as file:
            file.write(text.getvalue())
    counts = ", ".join(f"{count} in {name}" for name, count in Counter(run.condition for run in runs).items())
    print(f"{len(runs)} sea states to run: {counts}. Head sea is 180 deg.", file=sys.stderr)
    return 0
