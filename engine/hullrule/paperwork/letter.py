"""The comment letter, as a PDF."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice

from hullrule.paperwork.sealed_pdf import sealed_pdf
from hullrule.record import Record
from hullrule.record.arrays import at
from hullrule.render.pdf.document import Furniture
from hullrule.render.presentation import Presentation
from hullrule.review.comments import Comment, Correspondence, Point
from hullrule.review.labels import labels_of
from hullrule.review.wording import blocking_rows, what_is_wrong
from hullrule.rules.spec import Status

_ROWS_OF_A_COMMENT = 5


@dataclass(frozen=True)
class FindingRow:
    subject: str
    status: Status
    value: float
    limit: float
    unit: str
    text: str


def rows_of(record: Record, comment: Comment, point: Point) -> Iterator[FindingRow]:
    """Yield the findings behind a point, the worst first. A comment under another rule set has none in this record."""
    for assessment in record.assessments:
        is_here = (assessment.name, assessment.edition.rule) == (comment.assessment, comment.rule_set)
        if is_here and not comment.author and (findings := assessment.findings.get(point.rule)):
            labels = labels_of(assessment, findings.scope)
            listed = set(point.subjects) if len(point.subjects) == point.count else None
            for row in blocking_rows(record, assessment, findings):
                label, status = str(labels[row]), findings.status_at(row)
                if status in point.statuses and (listed is None or label in listed):
                    value, limit = float(at(findings.value, row)), float(at(findings.limit, row))
                    yield FindingRow(
                        label, status, value, limit, findings.unit, what_is_wrong(assessment, findings, row)
                    )


def _worst_rows(record: Record, comment: Comment, point: Point) -> list[FindingRow]:
    return list(islice(rows_of(record, comment, point), _ROWS_OF_A_COMMENT))


def letter_pdf(letter: Correspondence, record: Record, presentation: Presentation) -> bytes:
    issue = letter.letters[-1]
    return sealed_pdf(
        "letter",
        Furniture.of(record, f"Comment letter {issue.number}", presentation),
        letter=letter,
        ship=letter.identity,
        issue=issue,
        record=record,
        worst_rows=partial(_worst_rows, record),
    )
