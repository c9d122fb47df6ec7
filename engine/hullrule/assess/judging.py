"""Every requirement of an assessment, judged."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from hullrule.problems import MOST_FAULTS_SHOWN, Location, Problems
from hullrule.record.rows import row_names
from hullrule.rules.edition import Check
from hullrule.rules.evaluation import Evaluation
from hullrule.rules.findings import STATUSES, Findings, judge
from hullrule.rules.spec import Status
from hullrule.submission.model import Assessment


@dataclass(frozen=True)
class Judged:
    assessment: Assessment
    evaluation: Evaluation
    findings: dict[str, Findings]


def judge_assessment(assessment: Assessment, evaluation: Evaluation) -> Judged:
    """A rule of force `validity` gives findings only if it could not be worked out."""
    judged = (judge(one, evaluation, assessment.declarations) for one in assessment.edition.checks if not one.spec.note)
    kept = (one for one in judged if one.check.spec.force != "validity" or one.has("error").any())
    return Judged(assessment, evaluation, {one.check.name: one for one in kept})


def counts_of(findings: Iterable[Findings]) -> dict[Status, int]:
    totals = sum(
        (np.bincount(one.status, minlength=len(STATUSES)) for one in findings), np.zeros(len(STATUSES), dtype=int)
    )
    return dict(zip(STATUSES, totals.tolist(), strict=True))


def refuse_impossible(assessments: Sequence[Assessment], evaluations: Sequence[Evaluation]) -> None:
    """Inputs that break a rule of force `validity` contradict one another, so the submission is unusable."""
    problems = Problems()
    for assessment, evaluation in zip(assessments, evaluations, strict=True):
        for check in (one for one in assessment.edition.checks if one.spec.force == "validity"):
            findings = judge(check, evaluation, {})
            rows = np.flatnonzero(findings.has("fail"))[:MOST_FAULTS_SHOWN]
            names = row_names(assessment.population, check.scope, "", rows)
            for number, row in enumerate(rows.tolist()):
                where, field = _blamed(check, row, assessment)
                subject = f"for {names.label(number)}, " if check.scope else ""
                cause, _, fix = findings.messages[findings.message[row]].partition(". ")
                problems.add(where, field, f"{subject}{cause[:1].lower()}{cause[1:]}", fix)
    problems.raise_any()


def _blamed(check: Check, row: int, assessment: Assessment) -> tuple[Location, str]:
    """The first input that the requirement names, or else the nearest behind it."""
    definitions = assessment.edition.definitions
    waiting = check.condition.names() if check.condition else []
    while waiting:
        name = waiting.pop(0)
        given, own = assessment.inputs.get(name), definitions.get(name)
        if given and given.file and own and assessment.edition.subjects.sees(check.scope, own.scope):
            where = given.where(int(assessment.population.rows(check.scope, own.scope)[row]))
            if where.line:
                return where, name
        waiting += own.needs if own else ()
    return assessment.where, check.name
