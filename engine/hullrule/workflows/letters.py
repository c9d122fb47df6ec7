"""A folder of correspondence: letter-1.pdf, letter-1.xlsx and so on, with the state of the comments beside them."""

import os
from dataclasses import dataclass
from pathlib import Path

from hullrule.files.versioned import parse_stored
from hullrule.integrity.verification import Checked, open_checked
from hullrule.ledger.events import refuse_unheeded_rejections
from hullrule.ledger.store import writing_to
from hullrule.paperwork.documents import letter_pdf
from hullrule.paperwork.letter_workbook import letter_workbook, read_replies
from hullrule.problems import Location, Problems, quoted, refuse
from hullrule.review.comments import COMMENTS_FILE, COMMENTS_FORMAT, Correspondence, Issue, next_letter
from hullrule.review.rulings import same_ship
from hullrule.storage.publication import publishing, writing_in
from hullrule.storage.stored_json import dump_stored
from hullrule.workflows.arguments import Day, StrPath, day_of, optional_path, stated_if_given


@dataclass(frozen=True)
class LetterResult:
    number: int
    files: tuple[Path, ...]
    open: int
    closed: int
    answered: int
    """How many comments have a reply."""


def write_letter(
    folder: StrPath,
    *,
    out: StrPath,
    replies: StrPath | None = None,
    by: str | None = None,
    date: Day | None = None,
    ledger: StrPath | None = None,
) -> LetterResult:
    """Write the next comment letter on the check in `folder`, as a PDF and a workbook in the folder `out`."""
    checked, problems = open_checked(Path(folder)), Problems()
    writer, day = stated_if_given(problems, "by", by), day_of(problems, date)
    problems.raise_any()
    refuse_unheeded_rejections(optional_path(ledger), checked.record.ship["name"], checked.rulings)
    letter, names = _write_letter(checked, Path(out), writer, day, optional_path(replies), optional_path(ledger))
    still_open = sum(comment.state == "open" for comment in letter.comments)
    answered = sum(bool(comment.replies) for comment in letter.comments)
    files = tuple(Path(out) / name for name in names)
    return LetterResult(len(letter.letters), files, still_open, len(letter.comments) - still_open, answered)


def read_correspondence(folder: Path, ship: str) -> Correspondence:
    path = folder / COMMENTS_FILE
    if not path.exists():
        return Correspondence(format=COMMENTS_FORMAT, ship=ship, letters=[], comments=[])
    earlier = parse_stored(Correspondence, path.read_bytes(), str(path), "list of comments", COMMENTS_FORMAT)
    if not same_ship(earlier.ship, ship):
        cause = f"these are the comments on {quoted(earlier.ship)}, and the check is of {quoted(ship)}"
        raise refuse(Location(str(path)), "`out`", cause, "Give each ship a folder of its own")
    if [one.number for one in earlier.comments] != list(range(1, len(earlier.comments) + 1)):
        raise refuse(Location(str(path)), "comments", "a comment was removed or renumbered", "Restore the file")
    return earlier


def _write_letter(
    checked: Checked, out: Path, by: str, date: str, replies: Path | None, ledger: Path | None
) -> tuple[Correspondence, list[str]]:
    """The comments as they now stand, and the names of the letter's files."""
    record = checked.record
    with writing_in(out):
        earlier = read_correspondence(out, record.ship["name"])
        number = len(earlier.letters) + 1
        names = [f"letter-{number}.pdf", f"letter-{number}.xlsx"]
        if taken := [name for name in names if os.path.lexists(out / name)]:
            cause = f"this file is in the way, and no {COMMENTS_FILE} beside it lists that letter"
            raise refuse(Location(str(out / taken[0])), "`out`", cause, f"Restore {COMMENTS_FILE}, or move the file")
        issue = Issue(number=number, date=date, by=by, record=record.id, revision=record.ship.get("revision", ""))
        letter = next_letter(earlier, record, issue, read_replies(replies, earlier) if replies else {})
        contents = [letter_pdf(letter, record, checked.presentation), letter_workbook(letter, record)]
        files = dict(zip(names, contents, strict=True)) | {COMMENTS_FILE: dump_stored(letter)}
        with publishing(out, files, [COMMENTS_FILE]):
            if ledger is not None:
                still_open = sum(one.state == "open" for one in letter.comments)
                data = {"record": record.id, "issue": number, "by": by, "date": date}
                with writing_to(ledger) as opened:
                    opened.append(
                        "letter", letter.ship, data | {"open": still_open, "closed": len(letter.comments) - still_open}
                    )
    return letter, names
