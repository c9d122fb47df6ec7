"""Once a rejection has expired, the designer's word alone no longer settles its rule.

The rejected thing may have come back under another id, in another assessment, or with its reference reworded.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from hullrule.record import AssessmentRecord, Record
from hullrule.record.review import AppliedRuling
from hullrule.review.labels import labels_of


def reopenings(applied: Sequence[AppliedRuling], record: Record) -> Iterator[AppliedRuling]:
    """Yield, for each rule with such a rejection, its declared findings that no ruling covers."""
    holding = [ruling for ruling in applied if ruling.lapsed is None]
    ruled = {(ruling.assessment, ruling.rule, subject) for ruling in holding for subject in ruling.subjects}
    rule_sets = {assessment.name: assessment.edition.rule for assessment in record.assessments}
    unanswered = {
        (rule_sets.get(ruling.assessment), ruling.rule): ruling
        for ruling in applied
        if ruling.action == "reject"
        and any((ruling.assessment, ruling.rule, subject) not in ruled for subject in ruling.subjects)
    }
    for (rule_set, rule), rejection in unanswered.items():
        for assessment in record.assessments:
            if assessment.edition.rule == rule_set and rule in assessment.findings:
                reopening = _reopening(rejection, assessment, holding, record.ship["name"])
                if len(reopening.rows):
                    yield reopening


def _reopening(
    rejection: AppliedRuling, assessment: AssessmentRecord, holding: Sequence[AppliedRuling], ship: str
) -> AppliedRuling:
    findings = assessment.findings[rejection.rule]
    rows = findings.rows_with(assessment.population.size(tuple(findings.scope)), "declared")
    for ruling in holding:
        if (ruling.assessment, ruling.rule) == (assessment.name, rejection.rule):
            rows = np.setdiff1d(rows, ruling.rows)
    return AppliedRuling(
        **rejection.model_dump(include={"id", "rule", "clause", "reviewer", "date", "reference"}),
        assessment=assessment.name,
        rows=rows,
        subjects=[label or ship for label in labels_of(assessment, findings.scope)[rows].tolist()],
        computed="declared",
        action="reopen",
        reason="That rejection has lapsed, so all that is declared under its rule awaits a new ruling",
        lapsed=None,
    )
