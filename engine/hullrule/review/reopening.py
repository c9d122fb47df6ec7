"""Once a rejection has lapsed, the designer's word alone no longer settles its rule.

The rejected thing may have come back under another id, in another assessment, or with its reference reworded.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from hullrule.record import AssessmentRecord, Record
from hullrule.record.review import AppliedRuling
from hullrule.review.labels import labels_of


def reopenings(applied: Sequence[AppliedRuling], record: Record) -> Iterator[AppliedRuling]:
    """For each rule with such a rejection, its declared findings that no ruling covers."""
    holding = [one for one in applied if one.lapsed is None]
    ruled = {(one.assessment, one.rule, subject) for one in holding for subject in one.subjects}
    rule_sets = {one.name: one.edition.rule for one in record.assessments}
    unanswered = {
        (rule_sets.get(one.assessment), one.rule): one
        for one in applied
        if one.action == "reject" and any((one.assessment, one.rule, own) not in ruled for own in one.subjects)
    }
    for (rule_set, rule), rejection in unanswered.items():
        for assessment in (one for one in record.assessments if one.edition.rule == rule_set and rule in one.findings):
            reopening = _reopening(rejection, assessment, holding, record.ship["name"])
            if len(reopening.rows):
                yield reopening


def _reopening(
    rejection: AppliedRuling, assessment: AssessmentRecord, holding: Sequence[AppliedRuling], ship: str
) -> AppliedRuling:
    findings = assessment.findings[rejection.rule]
    rows = findings.rows_with(assessment.population.size(tuple(findings.scope)), "declared")
    for one in (one for one in holding if (one.assessment, one.rule) == (assessment.name, rejection.rule)):
        rows = np.setdiff1d(rows, one.rows)
    return rejection.model_copy(
        update={
            "assessment": assessment.name,
            "rows": rows,
            "subjects": [label or ship for label in labels_of(assessment, findings.scope)[rows].tolist()],
            "computed": "declared",
            "action": "reopen",
            "reason": "That rejection has lapsed, so all that is declared under its rule awaits a new ruling",
            "lapsed": None,
        }
    )
