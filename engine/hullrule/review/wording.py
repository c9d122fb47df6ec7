"""Findings in the words of a letter: what is wrong, and not what the rule wishes."""

import math

import numpy as np

from hullrule.expressions import parse
from hullrule.phrases import sentence
from hullrule.record import AssessmentRecord, Record
from hullrule.record.arrays import at
from hullrule.record.blocking import blocking_mask
from hullrule.record.review import AppliedRuling
from hullrule.record.trace import FindingColumns
from hullrule.render.findings import measured
from hullrule.render.numbers import format_against, with_unit
from hullrule.review.labels import RULED_AS
from hullrule.rules.findings import Comparison
from hullrule.rules.rule_definitions import measured_sides, measures
from hullrule.rules.spec import Status

WORST_FIRST: tuple[Status, ...] = ("fail", "error", "missing", "review", "declared")

_MUST_BE: dict[Comparison | None, str] = {
    "below": "must be below",
    "at_most": "must be at most",
    "above": "must be above",
    "at_least": "must be at least",
    "equal": "must be",
    "within": "is too far from",
    None: "has the limit",
}


def blocking_rows(record: Record, assessment: AssessmentRecord, findings: FindingColumns) -> list[int]:
    """Return the rows that block: the worst status first, and then the furthest beyond the limit."""
    rows = np.flatnonzero(blocking_mask(record, assessment, findings))
    if not len(rows):
        return []
    ranks = np.array([WORST_FIRST.index(status) if status in WORST_FIRST else 0 for status in findings.statuses])
    utilisation = np.nan_to_num(at(findings.utilisation, rows), nan=0.0)
    return list(rows[np.lexsort((-utilisation, ranks[at(findings.status, rows)]))].tolist())


def what_is_wrong(assessment: AssessmentRecord, findings: FindingColumns, row: int) -> str:
    """Say what was found in one row. A rule without a message of its own is told by its value and its limit."""
    cause = findings.cause_at(row)
    if cause != f"Not met: {findings.title}.":
        return cause
    value, limit = float(at(findings.value, row)), float(at(findings.limit, row))
    if math.isnan(value) or math.isnan(limit):
        return f"The submission does not meet the requirement “{findings.title}”."
    shown, allowed = (with_unit(number, findings.unit) for number in format_against(value, limit))
    subject = _measured_title(assessment, findings) or f"The value under “{findings.title}”"
    return f"{subject}: it is {shown}, and {_MUST_BE[findings.comparison_at(row)]} {allowed}."


def with_numbers(assessment: AssessmentRecord, findings: FindingColumns, row: int) -> str:
    """Say what was found in one row, with its value and its limit where the rule's message may lack them."""
    text = what_is_wrong(assessment, findings, row)
    numbers = measured(float(at(findings.value, row)), float(at(findings.limit, row)), math.nan, findings.unit)
    return f"{text.rstrip('.')} ({numbers})." if numbers and text == findings.cause_at(row) else text


def _measured_title(assessment: AssessmentRecord, findings: FindingColumns) -> str:
    sides = [measured_sides(comparison)[0] for comparison in measures(parse(findings.requirement or "true"))]
    names = {side.text if side.op == "name" else "" for side in sides}
    quantity = assessment.quantities.get(names.pop()) if len(names) == 1 else None
    return quantity.title if quantity else ""


def ruling_in_words(ruling: AppliedRuling) -> str:
    return (
        f"{RULED_AS[ruling.action]} by {ruling.reviewer} on {ruling.date}. "
        f"{sentence(ruling.reason)} Reference: {sentence(ruling.reference)}"
    )
