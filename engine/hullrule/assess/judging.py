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
from hullrule.rules.unread_guard import is_guard
from hullrule.submission.model import Assessment


@dataclass(frozen=True)
class Judged:
    assessment: Assessment
    evaluation: Evaluation
    findings: dict[str, Findings]


def judge_assessment(assessment: Assessment, evaluation: Evaluation) -> Judged:
    """Judge every rule. A rule of force `validity` gives findings only if it could not be calculated."""
    judged = (
        judge(check, evaluation, assessment.declarations) for check in assessment.edition.checks if not check.spec.note
    )
    return Judged(assessment, evaluation, {findings.check.name: findings for findings in filter(_is_reported, judged)})


def _is_reported(findings: Findings) -> bool:
    if is_guard(findings.check):
        return not findings.has("pass").all()
    return findings.check.spec.force != "validity" or bool(findings.has("error").any())


def counts_of(findings: Iterable[Findings]) -> dict[Status, int]:
    """Count the findings of these rules by status."""
    totals = sum(
        (np.bincount(of_rule.status, minlength=len(STATUSES)) for of_rule in findings),
        np.zeros(len(STATUSES), dtype=int),
    )
    return dict(zip(STATUSES, totals.tolist(), strict=True))


def refuse_impossible(assessments: Sequence[Assessment], evaluations: Sequence[Evaluation]) -> None:
    """Refuse a submission that breaks a rule of force `validity`: its inputs contradict one another."""
    problems = Problems()
    for assessment, evaluation in zip(assessments, evaluations, strict=True):
        for check in (check for check in assessment.edition.checks if check.spec.force == "validity"):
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
    """Locate the first input that the requirement names, or else the nearest input that it depends on."""
    definitions = assessment.edition.definitions
    waiting = check.condition.names() if check.condition else []
    while waiting:
        name = waiting.pop(0)
        submitted, definition = assessment.inputs.get(name), definitions.get(name)
        if (
            submitted
            and submitted.file
            and definition
            and assessment.edition.subjects.sees(check.scope, definition.scope)
        ):
            where = submitted.where(int(assessment.population.rows(check.scope, definition.scope)[row]))
            if where.line:
                return where, name
        waiting += definition.needs if definition else ()
    return assessment.where, check.name
