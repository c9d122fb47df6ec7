"""A folder of correspondence: letter-1.pdf, letter-1.xlsx and so on, with a copy of the comments beside them."""

import os
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

from hullrule.cases.case import Case
from hullrule.cases.entering import OpenCase, writing_case
from hullrule.cases.warnings import warnings_on
from hullrule.files.versioned import parse_stored
from hullrule.paperwork.letter import letter_pdf
from hullrule.paperwork.letter_workbook import letter_workbook, read_replies
from hullrule.phrases import some_of
from hullrule.problems import Location, Problems, quoted, refuse
from hullrule.record import Record
from hullrule.review.comments import COMMENTS_FILE, COMMENTS_FORMAT, Correspondence, Issue
from hullrule.review.identity import same_name
from hullrule.review.next_letter import next_letter
from hullrule.storage.publication import publishing, writing_in
from hullrule.storage.stored_json import dump_stored
from hullrule.workflows.arguments import Day, LedgerRef, StrPath, day_of, optional_ledger, stated_if_given
from hullrule.workflows.open_check import OpenCheck, open_check


@dataclass(frozen=True)
class LetterResult:
    number: int
    files: tuple[Path, ...]
    open: int
    closed: int
    answered: int
    """How many comments have a reply."""
    notices: tuple[str, ...]


def write_letter(
    folder: StrPath,
    *,
    out: StrPath,
    ledger: LedgerRef | None = None,
    replies: StrPath | None = None,
    by: str | None = None,
    to: str | None = None,
    reference: str | None = None,
    date: Day | None = None,
    inputs: StrPath | None = None,
) -> LetterResult:
    """Write the next comment letter on the check in `folder`, as a PDF and a workbook in the folder `out`.

    With `ledger`, the letter follows its rulings and its reviewers' comments, and is entered. `replies` is the workbook
    of an earlier letter, as the designer returned it. `to` is the addressee; if left out, that of the last letter, or
    else the ship's designer or builder.
    """
    book, letters, problems = optional_ledger(ledger), Path(out), Problems()
    act = {
        name: stated_if_given(problems, name, text) for name, text in (("by", by), ("to", to), ("reference", reference))
    }
    act["date"] = day_of(problems, date)
    problems.raise_any()
    with (
        open_check(folder, inputs) as check,
        writing_in(letters),
        ExitStack() as after_commit,
        ExitStack() as transaction,
    ):
        notices = [f"A new ledger was started: {book.name}."] if book and not book.exists() else []
        opened = transaction.enter_context(writing_case(book, check.ship)) if book else None
        case = opened.case if opened else Case(0, check.ship)
        earlier = _earlier_letters(letters, check, case)
        _refuse_letter_on_older_check(check, case, earlier)
        if replies is not None:
            earlier = take_in_replies(opened, Path(replies), earlier)
        record = _as_ruled(check, case, notices) if opened else check.record
        letter = next_letter(
            earlier, record, case.identity.updated(check.ship), _issue(earlier, record, act), case.comments
        )
        files = _files(letter, record, check, letters)
        after_commit.enter_context(publishing(letters, files | {COMMENTS_FILE: dump_stored(letter)}, [COMMENTS_FILE]))
        if opened:
            _enter(opened, check, letter)
            notices += [*check.later_revisions(opened.case), *warnings_on(opened.register, opened.case)]
    return LetterResult(
        number=len(letter.letters),
        files=tuple(letters / name for name in files),
        open=len(letter.open_comments),
        closed=len(letter.closed_comments),
        answered=sum(bool(comment.replies) for comment in letter.comments),
        notices=tuple(notices),
    )


def take_in_replies(opened: OpenCase | None, workbook: Path, letters: Correspondence | None = None) -> Correspondence:
    """Enter the new replies in a letter's workbook, and return its series of letters with them."""
    series, replies = read_replies(workbook, [letters] if letters else opened.case.correspondences if opened else [])
    for number, reply in series.new_replies(replies).items() if opened else ():
        assert opened is not None
        opened.append("reply", {"series": series.series, "comment": number, **reply.model_dump()})
    return series.with_replies(replies)


def _earlier_letters(folder: Path, check: OpenCheck, case: Case) -> Correspondence:
    """Return the series that this letter continues: the ledger's, unless the folder holds more of it, or another."""
    path = folder / COMMENTS_FILE
    if not path.exists():
        first = Correspondence(format=COMMENTS_FORMAT, ship=check.ship.name, letters=[], comments=[])
        return case.correspondences[-1] if case.correspondences else first
    stored = parse_stored(Correspondence, path.read_bytes(), str(path), "list of comments", COMMENTS_FORMAT)
    former_name = next((name for name in case.names if same_name(name, stored.ship)), check.ship.name)
    if not stored.identity.likeness(case.identity.updated(check.ship).model_copy(update={"name": former_name})):
        cause = f"these are the comments on {quoted(stored.identity)}, and the check is of {quoted(check.ship)}"
        raise refuse(Location(str(path)), "`out`", cause, "Give each ship a folder of its own")
    if [comment.number for comment in stored.comments] != list(range(1, len(stored.comments) + 1)):
        raise refuse(Location(str(path)), "comments", "a comment was removed or renumbered", "Restore the file")
    entered = next((letters for letters in case.correspondences if letters.series == stored.series), None)
    return entered if entered and len(entered.letters) >= len(stored.letters) else stored


def _refuse_letter_on_older_check(check: OpenCheck, case: Case, earlier: Correspondence) -> None:
    """Such a letter would close the comments on the later revision as if they were met."""
    written_on = {issue.record for issue in earlier.letters}
    later = [
        entered.label
        for entered in case.checks_since(check.record, check.checked.manifest.time)
        if entered.rule_sets & set(check.rule_sets) and entered.entry.data["record"] in written_on
    ]
    if later:
        cause = f"a letter was already written on a later check: {some_of(later, 3)}"
        raise refuse(check.where, "", cause, "Write on the latest check, or check this revision again with the ledger")


def _as_ruled(check: OpenCheck, case: Case, notices: list[str]) -> Record:
    """Apply the ledger's rulings, after any that the check has from a file and the ledger lacks."""
    entered = {ruling.sha256 for ruling in case.rulings}
    if unentered := [ruling for ruling in check.checked.rulings if ruling.sha256 not in entered]:
        names = some_of([ruling.id for ruling in unentered])
        notices.append(
            f"The check has rulings that the ledger lacks ({names}). Check again with `rulings` and `ledger`."
        )
    return check.under([*unentered, *case.rulings])


def _issue(earlier: Correspondence, record: Record, act: dict[str, str]) -> Issue:
    addressees = (
        act["to"],
        *(issue.to for issue in earlier.letters[-1:]),
        *map(record.ship.get, ("designer", "builder")),
    )
    stated = act | {"to": next(filter(None, addressees), "")}
    return Issue(number=len(earlier.letters) + 1, record=record.id, revision=record.ship.get("revision", ""), **stated)


def _files(letter: Correspondence, record: Record, check: OpenCheck, folder: Path) -> dict[str, bytes]:
    pdf, workbook = (f"letter-{len(letter.letters)}.{ending}" for ending in ("pdf", "xlsx"))
    if taken := [name for name in (pdf, workbook) if os.path.lexists(folder / name)]:
        cause = f"this file is in the way, and no {COMMENTS_FILE} beside it lists that letter"
        raise refuse(Location(str(folder / taken[0])), "`out`", cause, f"Restore {COMMENTS_FILE}, or move the file")
    return {pdf: letter_pdf(letter, record, check.checked.presentation), workbook: letter_workbook(letter, record)}


def _enter(opened: OpenCase, check: OpenCheck, letter: Correspondence) -> None:
    if opened.case.check_of(check.record) is None:
        check.enter(opened)
    issue = letter.letters[-1]
    counts = {"issue": issue.number, "open": len(letter.open_comments), "closed": len(letter.closed_comments)}
    about = issue.model_dump(include={"record", "by", "date"})
    opened.append("letter", about | counts | {"correspondence": letter.model_dump()})
