"""The comment letter as a workbook, and the designer's replies read back from it."""

from collections.abc import Iterator
from pathlib import Path

from hullrule.files import Folder
from hullrule.files.workbook import Workbook, Worksheet, open_workbook
from hullrule.phrases import some_of
from hullrule.problems import Location, Problems, quoted, refuse
from hullrule.record import Record
from hullrule.record.arrays import at
from hullrule.render.sheets.writer import Cell, Heading, Sheet, write_workbook
from hullrule.review.comments import Comment, Correspondence, Point, Reply, blocking_rows
from hullrule.review.labels import labels_of

_COMMENTS, _LETTER = "Comments", "Letter"
_NUMBER, _CLAUSE, _REPLY = "No.", "Clause", "Reply"
_MOST_NAMED = 10


def letter_workbook(letter: Correspondence, record: Record) -> bytes:
    issue = letter.letters[-1]
    headings = [
        Heading(_NUMBER, 6),
        Heading("State", 9),
        Heading(_CLAUSE, 11, wraps=True),
        Heading("Comment", 80, wraps=True),
        Heading(_REPLY, 60, wraps=True),
        Heading("Earlier replies", 40, wraps=True),
        Heading("Status", 12, is_status=True),
        Heading("Assessment"),
        Heading("Raised in letter", 9),
    ]
    findings = [Heading(_NUMBER, 6), Heading(_CLAUSE), Heading("Rule", 30), Heading("Subject", 24)]
    findings += [
        Heading("Status", is_status=True),
        Heading("Value"),
        Heading("Limit"),
        Heading("Unit", 9),
        Heading("Message", 100),
    ]
    about: list[list[Cell]] = [
        ["Ship", letter.ship],
        ["Revision", issue.revision],
        ["Letter", issue.number],
        ["Date", issue.date],
        ["By", issue.by],
        ["Record", issue.record],
        ["To reply", f"Fill in the column {_REPLY} of the sheet {_COMMENTS}, and return this workbook."],
    ]
    ordered = sorted(letter.comments, key=lambda one: (one.state == "closed", one.number))
    sheets = [
        Sheet(_COMMENTS, headings, map(_row, ordered), frozen_columns=1),
        Sheet("Findings", findings, _findings(letter, record), frozen_columns=1),
        Sheet(_LETTER, [Heading("Item"), Heading("Value", 90, wraps=True)], about, filtered=False),
    ]
    return write_workbook(sheets, f"Comment letter {issue.number}")


def _row(comment: Comment) -> list[Cell]:
    is_open = comment.state == "open"
    return [
        comment.number,
        comment.state,
        comment.clause,
        "\n".join([*(_in_words(one) if is_open else one.title for one in comment.points), *comment.remarks]),
        None,
        "\n".join(f"To letter {one.letter}: {one.text}" for one in comment.replies),
        comment.points[0].statuses[0] if is_open else None,
        comment.assessment,
        comment.raised,
    ]


def _in_words(point: Point) -> str:
    subjects = f" ({some_of(point.subjects, _MOST_NAMED, of=point.count)})" if point.subjects else ""
    return f"{point.title}{subjects}: {point.text}"


def _findings(letter: Correspondence, record: Record) -> Iterator[list[Cell]]:
    assessments = {one.name: one for one in record.assessments}
    for comment, point in ((one, point) for one in letter.comments if one.state == "open" for point in one.points):
        assessment = assessments[comment.assessment]
        findings = assessment.findings[point.rule]
        labels = labels_of(assessment, findings.scope)
        for row in blocking_rows(record, assessment, findings):
            about: list[Cell] = [comment.number, comment.clause, point.rule, str(labels[row]) or letter.ship]
            measured: list[Cell] = [float(at(findings.value, row)), float(at(findings.limit, row)), findings.unit]
            yield [*about, findings.status_at(row), *measured, findings.message_at(row)]


def read_replies(path: Path, earlier: Correspondence) -> dict[int, Reply]:
    """By the comment's number. Nothing else in the workbook counts, since it has been in the designer's hands."""
    where = Location(path.name)
    if not path.is_file():
        raise refuse(Location(str(path)), "`replies`", "there is no such file", "Name the workbook that came back")
    path = path.resolve()
    book = open_workbook(Folder(path.parent), path.name, where, "`replies`")
    answered = _letter_answered(book, where, earlier)
    sheet = book.sheet(_COMMENTS, where, "`replies`")
    top, columns = _columns(sheet)
    comments = {str(one.number): one for one in earlier.comments}
    problems, replies = Problems(), dict[int, Reply]()
    for row in (number for number, _ in sheet.rows if number > top):
        with problems.gather():
            number, clause, text = (sheet.text(row, columns[name], name) for name in (_NUMBER, _CLAUSE, _REPLY))
            if not text:
                continue
            comment, cell = comments.get(number), sheet.where(row, columns[_NUMBER])
            if comment is None or comment.clause != clause:
                cause = (
                    f"this reply stands beside {quoted(number)} and {quoted(clause)}, which is no comment of the letter"
                )
                raise refuse(
                    cell, _NUMBER, cause, "Put it in its comment's row, and leave the other columns as they were"
                )
            if comment.number in replies:
                raise refuse(cell, _NUMBER, f"comment {number} has two replies", "Join them in one row")
            replies[comment.number] = Reply(letter=answered, text=text)
    problems.raise_any()
    return replies


def _letter_answered(book: Workbook, where: Location, earlier: Correspondence) -> int:
    about = {cells[0]: cells[1] for _, cells in book.sheet(_LETTER, where, "`replies`").rows if len(cells) > 1}
    for issue in earlier.letters:
        if (str(issue.number), issue.record) == (about.get("Letter"), about.get("Record")):
            return issue.number
    cause = "this workbook is not one of the letters in the `out` folder"
    raise refuse(where, "`replies`", cause, "Name the folder in which that letter was written")


def _columns(sheet: Worksheet) -> tuple[int, dict[str, int]]:
    for number, cells in sheet.rows:
        if {_NUMBER, _CLAUSE, _REPLY} <= set(cells):
            return number, {name: cells.index(name) for name in (_NUMBER, _CLAUSE, _REPLY)}
    cause = f"no row has the headings {_NUMBER}, {_CLAUSE} and {_REPLY}"
    raise refuse(sheet.where(1, 0), "`replies`", cause, "Restore the headings")
