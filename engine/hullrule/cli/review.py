"""hullrule review, and hullrule comment"""

from pathlib import Path

from hullrule import workflows
from hullrule.cli.acts import show_acts
from hullrule.cli.console import show, show_notices
from hullrule.cli.letter import show_letter
from hullrule.cli.options import Ledger
from hullrule.problems import Location, refuse


def review(
    folder: Path,
    /,
    *,
    ledger: Ledger,
    out: Path | None = None,
    replies: Path | None = None,
    read: Path | None = None,
    by: str | None = None,
    reference: str | None = None,
    date: str | None = None,
    letter: Path | None = None,
    to: str | None = None,
    inputs: Path | None = None,
) -> int:
    """Write one workbook of all that needs a reviewer (--out), or read it back once it is filled in (--read).

    Parameters
    ----------
    folder
        The output folder of a check.
    ledger
        The ledger.
    out
        A new file for the workbook.
    replies
        With --out, the workbook of a letter as the designer returned it. Its replies are entered and shown.
    read
        The workbook that was filled in. All of its rulings and comments are entered, or none.
    by
        With --read, the reviewer's name.
    reference
        With --read, the reference for the rows that state none, and for the letter.
    date
        With --read, the day of the review, if not today.
    letter
        With --read, the folder of this ship's letters: the next letter is written there at once.
    to
        With --letter, the addressee.
    inputs
        The submission's folder, for inputs that were too large to be stored.
    """
    if out and not any((read, by, reference, date, letter, to)):
        written = workflows.write_review(folder, out=out, ledger=ledger, replies=replies, inputs=inputs)
        show([[(str(out), "bold"), ": fill in the column Action, and read it back with --read."]])
        show([f"  {count:>4}  {need}"] for need, count in written.items.items())
        show_notices(written.notices)
    elif read and by and not (out or replies) and (letter or not to):
        show_acts(
            workflows.read_review(folder, read, by=by, ledger=ledger, reference=reference, date=date, inputs=inputs)
        )
        if letter:
            show_letter(
                workflows.write_letter(
                    folder, out=letter, ledger=ledger, by=by, to=to, reference=reference, date=date, inputs=inputs
                )
            )
    else:
        fix = "Give --out to write the workbook, or --read and --by to read it back"
        raise refuse(Location("hullrule review"), "", "these options do not go together", fix)
    return 0


def comment(
    folder: Path,
    text: str,
    /,
    *,
    by: str,
    ledger: Ledger,
    rule: str | None = None,
    subjects: str | None = None,
    assessment: str | None = None,
    close: str | None = None,
    date: str | None = None,
    inputs: Path | None = None,
) -> int:
    """Record a reviewer's own comment, which blocks an assignment until it is closed; or close one.

    Parameters
    ----------
    folder
        The output folder of a check.
    text
        The comment or, with --close, why it is closed.
    by
        The reviewer's name.
    ledger
        The ledger.
    rule
        The rule or clause that it is about, whatever its status.
    subjects
        The ids that it is about, with commas between.
    assessment
        Needed where several assessments have the rule.
    close
        The comment to close, such as C1.
    date
        The day, if not today.
    inputs
        The submission's folder, for inputs that were too large to be stored.
    """
    if close:
        result = workflows.close_comment(folder, close, by=by, reason=text, ledger=ledger, date=date, inputs=inputs)
    else:
        result = workflows.comment(
            folder,
            text,
            by=by,
            ledger=ledger,
            rule=rule,
            subjects=subjects,
            assessment=assessment,
            date=date,
            inputs=inputs,
        )
    show_acts(result)
    return 0
