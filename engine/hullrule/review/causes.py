"""The findings that block, gathered by their cause, so that one cause makes one comment."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from hullrule.phrases import sentence, some_of
from hullrule.record import AssessmentRecord, Record
from hullrule.record.arrays import at
from hullrule.record.blocking import holding_rulings, status_as_ruled
from hullrule.record.model import WantedInput
from hullrule.record.review import AppliedRuling
from hullrule.record.trace import FindingColumns
from hullrule.review.comments import Point
from hullrule.review.labels import labels_of
from hullrule.review.wording import WORST_FIRST, blocking_rows, with_numbers
from hullrule.rules.spec import Status

_MOST_KEPT = 1000


@dataclass
class Cause:
    assessment: AssessmentRecord
    key: str
    text: str
    seriousness: tuple[int, bool, float]
    """The least is the most serious."""
    is_rejection: bool
    points: list[Point] = field(default_factory=list)


def clause_key(clause: str) -> str:
    return f"clause {clause}"


def causes_in(record: Record) -> list[Cause]:
    """Return the causes, the most serious first."""
    causes: dict[tuple[str, str], Cause] = {}
    for assessment in record.assessments:
        for cause, point in sorted(_points(record, assessment), key=lambda pair: pair[0].seriousness):
            # A particular of the ship is stated once for all assessments.
            shared = cause.key.startswith("input ship.")
            first = causes.setdefault(("" if shared else assessment.name, cause.key), cause)
            if first.assessment is assessment:
                first.points.append(point)
    return sorted(causes.values(), key=lambda cause: cause.seriousness)


def _points(record: Record, assessment: AssessmentRecord) -> Iterator[tuple[Cause, Point]]:
    failing: list[tuple[FindingColumns, list[int]]] = []
    for findings in sorted(assessment.findings.values(), key=lambda findings: findings.name != assessment.governing):
        for status, ruling, rows in _groups(record, assessment, findings):
            labels = labels_of(assessment, findings.scope)[rows[:_MOST_KEPT]].tolist()
            point = Point(
                rule=findings.name,
                title=findings.title,
                clause=findings.clause,
                statuses=[status],
                count=len(rows),
                subjects=[label for label in labels if label],
                text=with_numbers(assessment, findings, rows[0]),
            )
            counts_as = status_as_ruled(status, ruling.action if ruling else None)
            utilisation = float(np.nan_to_num(at(findings.utilisation, rows[0]), nan=0.0))
            seriousness = (WORST_FIRST.index(counts_as), findings.name != assessment.governing, -utilisation)
            first = _first_to_fail_alike(failing, findings, rows) if status == "fail" else findings
            for key, text in _causes(assessment, first, point, ruling):
                yield Cause(assessment, key, text, seriousness, bool(ruling and ruling.action == "reject")), point


def _groups(
    record: Record, assessment: AssessmentRecord, findings: FindingColumns
) -> Iterator[tuple[Status, AppliedRuling | None, list[int]]]:
    """Yield the rows that block, by their status and the ruling on them."""
    rulings = holding_rulings(record, assessment.name, findings.name)
    place_of = {row: place for place, ruling in enumerate(rulings) for row in ruling.rows.tolist()}
    groups: dict[tuple[Status, int], list[int]] = defaultdict(list)
    for row in blocking_rows(record, assessment, findings):
        groups[findings.status_at(row), place_of.get(row, -1)].append(row)
    for (status, place), rows in groups.items():
        yield status, rulings[place] if place >= 0 else None, rows


def _first_to_fail_alike(
    failing: list[tuple[FindingColumns, list[int]]], findings: FindingColumns, rows: list[int]
) -> FindingColumns:
    """Two rules that fail on the same values of the same subjects, such as one life under two limits, have one cause."""
    for earlier, earlier_rows in failing:
        is_alike = (earlier.scope, earlier.unit) == (findings.scope, findings.unit) and set(rows) <= set(earlier_rows)
        if is_alike and np.array_equal(at(earlier.value, np.array(rows)), at(findings.value, np.array(rows))):
            return earlier
    failing.append((findings, rows))
    return findings


def _causes(
    assessment: AssessmentRecord, findings: FindingColumns, point: Point, ruling: AppliedRuling | None
) -> list[tuple[str, str]]:
    """Return the key and the wording of each cause of a point."""
    declaration, (status,) = findings.group or findings.name, point.statuses
    if status == "declared" and ruling:
        what = "is rejected" if ruling.action == "reject" else "was rejected, has changed, and awaits a new ruling"
        reason = f" {sentence(ruling.reason)}" if ruling.action == "reject" else ""
        return [(f"declaration {declaration}", f"The declaration {declaration} {what}.{reason}")]
    if status == "missing":
        inputs = [wanted for wanted in assessment.wanted_inputs if findings.name in wanted.rules]
        causes = [(f"input {wanted.label}", _lacking(wanted)) for wanted in inputs]
        causes += [
            (f"declaration {declaration}", f"No evidence is declared for {declaration}: {sentence(wanted.title)}")
            for wanted in assessment.wanted_declarations
            if wanted.key == declaration and findings.requirement is None
        ]
        if causes:
            return causes
    if status in ("missing", "error"):
        return [(f"{status} {point.text}", point.text)]
    others = f" It also concerns {some_of(point.subjects[1:], of=point.count - 1)}." if point.count > 1 else ""
    text = f"{point.subjects[0]}. {point.text}{others}" if point.subjects else point.text
    return [(clause_key(findings.clause), text)]


def _lacking(wanted: WantedInput) -> str:
    subjects = f" for {some_of(wanted.subjects, of=wanted.count)}" if wanted.subjects else ""
    return f"The submission does not give {wanted.label}{f' ({wanted.title})' if wanted.title else ''}{subjects}."
