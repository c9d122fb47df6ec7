"""hullrule letter"""

from pathlib import Path

from hullrule import workflows
from hullrule.cli.console import show, show_notices
from hullrule.cli.options import OptionalLedger


def letter(
    folder: Path,
    /,
    *,
    out: Path,
    replies: Path | None = None,
    by: str | None = None,
    to: str | None = None,
    reference: str | None = None,
    date: str | None = None,
    ledger: OptionalLedger = None,
    inputs: Path | None = None,
) -> int:
    """Write the comment letter on a check, as a PDF and a workbook: a numbered comment for each cause that blocks.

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
    to
        The addressee. If left out, that of the last letter, or else the ship's designer or builder.
    reference
        The letter's reference.
    date
        The letter's date, if not today.
    ledger
        A ledger to enter the letter in, and whose rulings and comments it follows.
    inputs
        The submission's folder, for inputs that were too large to be stored.
    """
    result = workflows.write_letter(
        folder, out=out, replies=replies, by=by, to=to, reference=reference, date=date, ledger=ledger, inputs=inputs
    )
    show_letter(result)
    show_notices(result.notices)
    return 0


def show_letter(result: "workflows.LetterResult") -> None:
    counts = f"{result.open} open, {result.closed} closed" + (
        f", {result.answered} with a reply" if result.answered else ""
    )
    show([[(f"Letter {result.number}", "bold"), f": {counts}."], *([f"  {file}"] for file in result.files)])
