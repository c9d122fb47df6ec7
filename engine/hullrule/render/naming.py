"""What a report calls itself and its main subjects."""

from collections.abc import Iterable

from hullrule.phrases import plural_of
from hullrule.record import AssessmentRecord, Record

_FATIGUE_TITLE = "Hull fatigue compliance"
_MIXED_TITLE = "Hull structure compliance"


class Noun(str):
    """A kind of subject in words."""

    @property
    def plural(self) -> str:
        return plural_of(self)


def noun_of(assessments: Iterable[AssessmentRecord]) -> Noun:
    """Return the word for the main subjects of these assessments, or `subject` if they differ."""
    kinds = {assessment.main_subject for assessment in assessments}
    return Noun(kinds.pop().replace("_", " ") if len(kinds) == 1 else "subject")


def report_title(record: Record) -> str:
    """Return the title that the record's editions share, or a general one."""
    titles = {
        assessment.edition.report_title
        or (_FATIGUE_TITLE if assessment.main_subject == "detail" else assessment.edition.title)
        for assessment in record.assessments
    }
    return titles.pop() if len(titles) == 1 else _MIXED_TITLE
