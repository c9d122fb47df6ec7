"""The comment letter as a workbook, and the designer's replies read back from it."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from hullrule.paperwork.letter import rows_of
from hullrule.paperwork.returned_workbook import ReturnedWorkbook
from hullrule.phrases import some_of
from hullrule.problems import Problems, quoted, refuse
from hullrule.record import Record
from hullrule.render.sheets.writer import Blank, Cell, Heading, Sheet, write_workbook
from hullrule.review.comments import Comment, Correspondence, Reply

_COMMENTS, _LETTER = "Comments", "Letter"
_NUMBER, _CLAUSE, _REPLY, _EARLIER = "No.", "Clause", "Reply", "Earlier replies"
_COMMENT_HEADINGS = [
    Heading(_NUMBER, 6),
    Heading("State", 9),
    Heading(_CLAUSE, 11, wraps=True),
    Heading("Comment", 80, wraps=True),
    Heading(_REPLY, 60, wraps=True),
    Heading(_EARLIER, 40, wraps=True),
    Heading("Status", 12, is_status=True),
    Heading("Assessment"),
    Heading("Raised in letter", 9),
]
_FINDING_HEADINGS = [
    Heading(_NUMBER, 6),
    Heading(_CLAUSE),
    Heading("Rule", 30),
    Heading("Subject", 24),
    Heading("Status", is_status=True),
    Heading("Value"),
    Heading("Limit"),
    Heading("Unit", 9),
    Heading("Message", 100),
]


def letter_workbook(letter: Correspondence, record: Record) -> bytes:
    issue = letter.letters[-1]
    about: list[list[Cell]] = [
        ["Ship", letter.ship],
        ["Revision", issue.revision],
        ["Letter", issue.number],
        ["Date", issue.date],
        ["By", issue.by],
        ["Record", issue.record],
        ["To reply", f"Fill in the column {_REPLY} of the sheet {_COMMENTS}, and return this workbook."],
        ["To", issue.to],
        ["Reference", issue.reference],
    ]
    sheets = [
        Sheet(
            _COMMENTS, _COMMENT_HEADINGS, map(_row, [*letter.open_comments, *letter.closed_comments]), frozen_columns=1
        ),
        Sheet("Findings", _FINDING_HEADINGS, _findings(letter, record), frozen_columns=1),
        Sheet(_LETTER, [Heading("Item"), Heading("Value", 90, wraps=True)], about, filtered=False),
    ]
    return write_workbook(sheets, f"Comment letter {issue.number}")


def _row(comment: Comment) -> list[Cell]:
    is_open = comment.state == "open"
    clauses = [clause for clause in dict.fromkeys(point.clause for point in comment.points) if clause != comment.clause]
    also = [f"It also concerns {some_of(clauses, 12)}."] if is_open and any(clauses) else []
    return [
        comment.number,
        comment.state,
        comment.clause,
        "\n".join([comment.headline, *also, *comment.remarks]),
        Blank() if is_open else None,
        "\n".join(f"To letter {reply.letter}: {reply.text}" for reply in comment.replies),
        comment.points[0].statuses[0] if is_open else None,
        comment.assessment,
        comment.raised,
    ]


def _findings(letter: Correspondence, record: Record) -> Iterator[list[Cell]]:
    for comment in letter.open_comments:
        for point in comment.points:
            for row in rows_of(record, comment, point):
                about: list[Cell] = [comment.number, point.clause, point.rule, row.subject or letter.ship]
                yield [*about, row.status, row.value, row.limit, row.unit, row.text]


def read_replies(path: Path, known: Sequence[Correspondence]) -> tuple[Correspondence, dict[int, Reply]]:
    """Return the series that the workbook belongs to, and its replies by the comment's number.

    Nothing else in the workbook counts, since it has been in the designer's hands.
    """
    book = ReturnedWorkbook(path, "replies")
    series, answered = _letter_answered(book, known)
    comments = {str(comment.number): comment for comment in series.comments}
    problems, replies = Problems(), dict[int, Reply]()
    for row in book.rows(_COMMENTS, (_NUMBER, _CLAUSE, _REPLY)):
        with problems.gather():
            if not (text := row[_REPLY]):
                continue
            number, clause = row[_NUMBER], row[_CLAUSE]
            if (comment := comments.get(number)) is None or comment.clause != clause:
                cause = (
                    f"this reply stands beside {quoted(number)} and {quoted(clause)}, which is no comment of the letter"
                )
                fix = "Put it in its comment's row, and leave the other columns as they were"
                raise refuse(row.where(_NUMBER), _NUMBER, cause, fix)
            if comment.number in replies:
                raise refuse(row.where(_NUMBER), _NUMBER, f"comment {number} has two replies", "Join them in one row")
            replies[comment.number] = Reply(letter=answered, text=text)
    for row in book.rows(_COMMENTS, (_NUMBER, _EARLIER), optional=True):
        with problems.gather():
            if _has_new_text(row[_EARLIER], comments.get(row[_NUMBER])):
                raise refuse(row.where(_EARLIER), _EARLIER, "this text is not read", f"Move it to the column {_REPLY}")
    problems.raise_any()
    return series, replies


def _has_new_text(cell: str, comment: Comment | None) -> bool:
    text = "".join(cell.split())
    for reply in sorted(comment.replies if comment else (), key=lambda reply: -len(reply.text)):
        text = text.replace("".join(f"To letter {reply.letter}: {reply.text}".split()), "")
    return any(map(str.isalnum, text)) and not cell.endswith("…")


def _letter_answered(book: ReturnedWorkbook, known: Sequence[Correspondence]) -> tuple[Correspondence, int]:
    about = book.facts(_LETTER)
    for series in reversed(known):
        for issue in series.letters:
            if (str(issue.number), issue.record) == (about.get("Letter"), about.get("Record")):
                return series, issue.number
    cause = "this workbook is not one of the letters whose comments are known here"
    raise refuse(book.where, "`replies`", cause, "Write the next letter with it, in the folder that holds that letter")
