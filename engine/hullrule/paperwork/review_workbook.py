"""The workbook in which a reviewer rules on a whole check, and their answers read back from it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from hullrule.cases.queue import Item
from hullrule.ledger.chain import Entry
from hullrule.paperwork.returned_workbook import ReturnedWorkbook, Row
from hullrule.phrases import some_of
from hullrule.problems import Location, Problems, refuse
from hullrule.record import Record
from hullrule.render.sheets.writer import Blank, Cell, Heading, Sheet, write_workbook
from hullrule.review.identity import Identity
from hullrule.storage.disk import sha256_of_file

_REVIEW, _COMMENTS, _ABOUT = "Review", "Comments", "About"
_RULE, _SUBJECTS, _KEY, _COMMENT = "Rule", "Subjects", "Key", "Comment"
_ACTION, _REASON, _REFERENCE, _ONLY = "Action", "Reason", "Reference", "Only for"
_INPUTS, _LAST_ENTRY = "Inputs", "Ledger at"
_HEADINGS = [
    Heading("Needs", 16, wraps=True),
    Heading("Clause", 10, wraps=True),
    Heading(_SUBJECTS, 16, wraps=True),
    Heading("What", 58, wraps=True),
    Heading("Evidence", 30, wraps=True),
    Heading(_ACTION, 13),
    Heading(_REASON, 36, wraps=True),
    Heading(_REFERENCE, 16, wraps=True),
    Heading(_ONLY, 12, wraps=True),
    Heading("So far", 44, wraps=True),
    Heading("Assessment", 14, wraps=True),
    Heading(_RULE, 30, wraps=True),
    Heading(_KEY, 18),
]
_COMMENT_HEADINGS = [Heading(_COMMENT, 90, wraps=True), Heading(_RULE, 30), Heading(_SUBJECTS, 24)]
_BLANK_COMMENTS = 20
_INSTRUCTIONS = {
    _ACTION: "Choose one in the sheet Review. A row that is left empty is not ruled on.",
    _REASON: "Needed, except to accept a plain declaration. It stays on the record, and goes into the letter.",
    _ONLY: "Ids with commas between, to act on only some of a row's subjects. Copy the row to act on others.",
    "overrule": "Ends the rejection that the row shows, and accepts the finding.",
    "Your comments": "Write them in the sheet Comments. A rule or clause, and subjects, are optional. "
    "Each blocks an assignment until a reviewer closes it.",
}


@dataclass(frozen=True)
class Answer:
    """What a reviewer has chosen for one item."""

    key: str
    action: str
    reason: str
    reference: str
    subjects: Sequence[str]
    """Empty for all of the item's."""
    where: Location
    label: tuple[str, str] | None = None
    """In a workbook, the rule and the subjects that the row shows."""


@dataclass(frozen=True)
class OwnComment:
    text: str
    rule: str
    subjects: Sequence[str]
    where: Location


def label_of(item: Item) -> tuple[str, str]:
    """Return the rule and the subjects that an item's row shows."""
    return next(iter(item.obstacle.rules), ""), some_of([name for name in item.obstacle.subjects if name], 12).strip()


def review_workbook(items: Sequence[Item], record: Record, ship: Identity, inputs: str, last: Entry) -> bytes:
    about: list[list[Cell]] = [
        ["Ship", str(ship)],
        ["Revision", record.ship.get("revision", "")],
        *(list[Cell](instruction) for instruction in _INSTRUCTIONS.items()),
        ["Record", record.id],
        [_INPUTS, inputs],
        [_LAST_ENTRY, last.sha256],
    ]
    sheets = [
        Sheet(_REVIEW, _HEADINGS, map(_row, items), frozen_columns=3),
        Sheet(_COMMENTS, _COMMENT_HEADINGS, [[Blank()] * len(_COMMENT_HEADINGS)] * _BLANK_COMMENTS, filtered=False),
        Sheet(_ABOUT, [Heading("Item", 16), Heading("Value", 100, wraps=True)], about, filtered=False),
    ]
    return write_workbook(sheets, f"Review of {ship.name}")


def _row(item: Item) -> list[Cell]:
    (rule, subjects), obstacle = label_of(item), item.obstacle
    cited = item.evidence
    evidence = "" if cited is None else cited.citation + ("" if cited.file else "\nNo document is attached.")
    to_fill_in: list[Cell] = [Blank(item.actions), Blank(), Blank(), Blank()]
    return [
        item.need,
        obstacle.clause,
        subjects,
        item.text,
        evidence,
        *to_fill_in,
        item.history,
        obstacle.assessment,
        rule,
        item.key,
    ]


class ReturnedReview:
    def __init__(self, path: Path) -> None:
        self._book = ReturnedWorkbook(path, "read")
        self.where = self._book.where
        about = self._book.facts(_ABOUT) if self._book.has(_ABOUT) else {}
        if _INPUTS not in about or _LAST_ENTRY not in about:
            cause = f"this is not a review workbook, or its sheet {_ABOUT} was changed"
            raise refuse(self.where, "", cause, "Name a workbook that 'hullrule review' wrote")
        self.inputs, self.last_entry = about[_INPUTS], about[_LAST_ENTRY]
        self.reference = f"Review workbook {path.name} ({sha256_of_file(path)[:12]})"
        self.has_rows = self._book.has(_REVIEW)

    def answers(self, problems: Problems) -> Iterator[Answer]:
        """Yield the rows that have an action. A row that is filled in without one is a problem."""
        headings = (_KEY, _RULE, _SUBJECTS, _ACTION, _REASON, _REFERENCE, _ONLY)
        for name in self._book.sheets_besides(_REVIEW, _COMMENTS, _ABOUT):
            with problems.gather():
                if filled := [row for row in self._book.rows(name, (_KEY, _ACTION), optional=True) if row[_ACTION]]:
                    cause = f"only the sheet {_REVIEW} is read, and this one has actions too"
                    raise refuse(filled[0].where(_ACTION), _ACTION, cause, "Move them there, or delete this sheet")
        for row in self._book.rows(_REVIEW, headings) if self.has_rows else ():
            with problems.gather():
                if row[_ACTION]:
                    label, where = (row[_RULE], row[_SUBJECTS]), row.where(_ACTION)
                    yield Answer(
                        row[_KEY],
                        row[_ACTION].casefold(),
                        row[_REASON],
                        row[_REFERENCE],
                        _ids(row, _ONLY),
                        where,
                        label,
                    )
                elif row[_REASON] or row[_REFERENCE] or row[_ONLY]:
                    cause = "this row is filled in, but has no action"
                    raise refuse(
                        row.where(_ACTION), _ACTION, cause, f"Choose one, or move the text to the sheet {_COMMENTS}"
                    )

    def comments(self, problems: Problems) -> Iterator[OwnComment]:
        for row in self._book.rows(_COMMENTS, (_COMMENT, _RULE, _SUBJECTS)):
            with problems.gather():
                if not row[_COMMENT]:
                    raise refuse(row.where(_COMMENT), _COMMENT, "this row has no comment", "Write it, or clear the row")
                yield OwnComment(row[_COMMENT], row[_RULE], _ids(row, _SUBJECTS), row.where(_COMMENT))


def _ids(row: Row, heading: str) -> list[str]:
    return [name.strip() for name in row[heading].replace("\n", ",").replace(";", ",").split(",") if name.strip()]
