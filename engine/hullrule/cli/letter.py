"""hullrule letter"""

from pathlib import Path

from hullrule import workflows
from hullrule.cli.console import show


def letter(
    folder: Path,
    /,
    *,
    out: Path,
    replies: Path | None = None,
    by: str | None = None,
    date: str | None = None,
    ledger: Path | None = None,
) -> int:
    """Write the comment letter on a check, as a PDF and a workbook: a numbered comment for each thing that blocks.

    Parameters
    ----------
    folder
        The output folder of a check.
    out
        The folder of this ship's letters. Use the same one for each revision, so that the numbers persist.
    replies
        The workbook of an earlier letter, as the designer returned it.
    by
        The reviewer's name.
    date
        The letter's date, if not today.
    ledger
        A ledger to enter the letter in.
    """
    result = workflows.write_letter(folder, out=out, replies=replies, by=by, date=date, ledger=ledger)
    counts = f"{result.open} open, {result.closed} closed" + (f", {result.answered} with a reply" if replies else "")
    show([[(f"Letter {result.number}", "bold"), f": {counts}."], *([f"  {file}"] for file in result.files)])
    return 0
