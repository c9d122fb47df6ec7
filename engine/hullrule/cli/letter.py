"""hullrule letter"""

from pathlib import Path

from hullrule.problems import Problems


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
    from hullrule.integrity.verification import open_checked
    from hullrule.ledger.events import refuse_unheeded_rejections
    from hullrule.render.terminal.console import show
    from hullrule.workflows._acts import day_of, stated
    from hullrule.workflows._letter import write_letter

    checked, problems = open_checked(folder), Problems()
    writer, day = stated(problems, "--by", by) if by else "", day_of(problems, date)
    problems.raise_any()
    refuse_unheeded_rejections(ledger, checked.record.ship["name"], checked.rulings)
    written, names = write_letter(checked, out, writer, day, replies, ledger)
    still_open = sum(one.state == "open" for one in written.comments)
    counts = f"{still_open} open, {len(written.comments) - still_open} closed"
    if replies:
        counts += f", {sum(bool(one.replies) for one in written.comments)} with a reply"
    show([[(f"Letter {len(written.letters)}", "bold"), f": {counts}."], *([f"  {out / name}"] for name in names)])
    return 0
