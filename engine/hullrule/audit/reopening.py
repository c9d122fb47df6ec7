"""A lapsed rejection leaves a declaration open, or a designer could end the rejection by rewording a reference."""

from collections import defaultdict
from collections.abc import Sequence

from hullrule.record import Record
from hullrule.record.review import AppliedRuling

_REOPENED = "What is declared under this rule awaits a new ruling."


def with_reopened(applied: Sequence[AppliedRuling], record: Record) -> list[AppliedRuling]:
    """Any later ruling on a subject answers the rejection, even if it lapses in its turn."""
    settled: dict[tuple[str, str], set[int]] = defaultdict(set)
    answered: dict[tuple[str, str], set[str]] = defaultdict(set)
    for one in (one for one in applied if one.lapsed is None):
        settled[one.assessment, one.rule].update(one.rows.tolist())
    result = []
    for one in reversed(applied):
        key = (one.assessment, one.rule)
        unanswered = one.action == "reject" and one.lapsed and not answered[key].issuperset(one.subjects)
        rows = sorted(_declared(one, record) - settled[key]) if unanswered else []
        settled[key].update(rows, one.rows.tolist())
        answered[key].update(one.subjects)
        result.append(one.model_copy(update={"reopened": rows, "lapsed": f"{one.lapsed} {_REOPENED}"}) if rows else one)
    return result[::-1]


def _declared(ruling: AppliedRuling, record: Record) -> set[int]:
    """A subject that is gone may have come back under any other id."""
    for assessment in (one for one in record.assessments if one.name == ruling.assessment):
        if findings := assessment.findings.get(ruling.rule):
            rows = set(findings.rows_with(assessment.population.size(tuple(findings.scope)), "declared").tolist())
            return rows.intersection(ruling.rows.tolist()) if len(ruling.rows) else rows
    return set()
