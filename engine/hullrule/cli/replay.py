"""hullrule replay"""

from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

from hullrule.cli.verify import CHANGED
from hullrule.problems import Location, refuse


def replay(
    folder: Path,
    /,
    *,
    current: Annotated[bool, Parameter(negative=())] = False,
    rulebook: Path | None = None,
    inputs: Path | None = None,
    out: Path | None = None,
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
    """
    import polars as pl

    from hullrule.assess import open_rulebook
    from hullrule.diff.differences import differences
    from hullrule.diff.text import difference_lines, differences_csv
    from hullrule.integrity import replay as repeating
    from hullrule.integrity.verification import open_checked
    from hullrule.render.terminal.console import show
    from hullrule.render.terminal.summary import progress_display
    from hullrule.storage.disk import refuse_existing, write_new

    if rulebook and not current:
        raise refuse(Location("--rulebook"), "", "a replay uses the stored editions", "Add --current")
    if out:
        refuse_existing(out)
    checked = open_checked(folder)
    with progress_display():
        again = repeating.replay(checked, inputs, open_rulebook(rulebook) if current else None)
    changes = differences(checked.record, again, repeating.TOLERANCE, everything=True)
    if out:
        write_new(out, differences_csv(changes))
    differs = changes.filter(~pl.col("change").is_in(["program", "edition"] if current else ["program"])).height > 0
    under = "today's rulebook" if current else "the stored editions"
    if differs:
        show([[(f"Under {under}, the replay DIFFERS from the record.", "bold red")]])
    else:
        how = (
            "exactly, to the record's id" if again.id == checked.record.id else f"to a relative {repeating.TOLERANCE:g}"
        )
        show([[(f"Under {under}, the replay agrees with the record {how}.", "bold green")]])
    show(difference_lines(changes))
    return CHANGED if differs else 0
