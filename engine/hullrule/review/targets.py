"""The findings that a reviewer means by a rule's name, a clause or a group, and some subjects."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from hullrule.phrases import some_of
from hullrule.problems import Location, Problems, quoted, refuse, suggestion
from hullrule.record import AssessmentRecord, Record
from hullrule.record.review import Action
from hullrule.record.rows import row_names
from hullrule.record.trace import FindingColumns
from hullrule.review.labels import labels_of
from hullrule.review.rulings import RULABLE
from hullrule.rules.scopes import Index


@dataclass(frozen=True)
class Target:
    """Some of one rule's findings."""

    assessment: AssessmentRecord
    findings: FindingColumns
    rows: Index

    @property
    def labels(self) -> list[str]:
        return list(labels_of(self.assessment, self.findings.scope)[self.rows].tolist())

    def on(self, subjects: Sequence[str]) -> "Target":
        """Keep the rows of these subjects, or all if none is named. An id stands for every loading condition."""
        if not subjects:
            return self
        names = row_names(self.assessment.population, self.findings.scope, "", self.rows)
        return Target(
            self.assessment,
            self.findings,
            self.rows[np.isin(names.labels, subjects) | np.isin(names.subjects, subjects)],
        )

    def fit_for(self, action: Action) -> "Target":
        """Keep the rows whose status allows the action."""
        size = self.assessment.population.size(tuple(self.findings.scope))
        rulable = self.findings.rows_with(size, *RULABLE[action])
        return Target(self.assessment, self.findings, np.intersect1d(self.rows, rulable))


def named_rules(record: Record, rule: str, assessment: str | None, where: Location) -> list[Target]:
    """Return all the findings that a rule's name, a clause or a group of declarations stands for."""
    names = [assessed.name for assessed in record.assessments]
    if assessment is not None and assessment not in names:
        cause = f"there is no assessment {quoted(assessment)}"
        raise refuse(where, "`assessment`", cause, suggestion(assessment, names))
    offered = [
        Target(assessed, findings, np.arange(assessed.population.size(tuple(findings.scope))))
        for assessed in record.assessments
        if assessment in (None, assessed.name)
        for findings in assessed.findings.values()
    ]
    named = [target for target in offered if target.findings.name == rule] or [
        target for target in offered if rule in (target.findings.clause, target.findings.group)
    ]
    if not named:
        rules = [target.findings for target in offered]
        known = [name for findings in rules for name in (findings.name, findings.clause, findings.group) if name]
        raise refuse(where, "", f"{quoted(rule)} is no rule, clause or group of this check", suggestion(rule, known))
    return named


def refuse_unknown_subjects(named: Sequence[Target], rule: str, subjects: Sequence[str], where: Location) -> None:
    problems = Problems()
    for subject in subjects:
        if not any(len(target.on([subject]).rows) for target in named):
            labels = [label for target in named for label in target.labels if label]
            cause = f"{rule} has no finding for {quoted(subject)}"
            problems.add(where, "`subjects`", cause, suggestion(subject, labels))
    problems.raise_any()


def find_targets(
    record: Record, rule: str, action: Action, assessment: str | None, subjects: Sequence[str]
) -> list[Target]:
    """Return the findings that a ruling is to cover. Only a group may stand for several rules."""
    where, problems = Location("rule-on"), Problems()
    named = named_rules(record, rule, assessment, where)
    with problems.gather():
        refuse_unknown_subjects(named, rule, subjects, where)
    for subject in subjects:
        of_subject = [target.on([subject]) for target in named]
        is_known = any(len(target.rows) for target in of_subject)
        if is_known and not any(len(target.fit_for(action).rows) for target in of_subject):
            problems.add(where, f"{rule} for {subject}", *_why_not(of_subject, action))
    problems.raise_any()
    considered = [target.on(subjects) for target in named]
    if not (targets := [fit for target in considered if len((fit := target.fit_for(action)).rows)]):
        raise refuse(where, rule, *_why_not(considered, action))
    if len(within := list(dict.fromkeys(target.assessment.name for target in targets))) > 1:
        raise refuse(where, rule, f"this is a finding of {some_of(within)}", "Name one with `assessment`")
    if len(targets) > 1 and any(target.findings.group != rule for target in targets):
        rules = ", ".join(target.findings.name for target in targets)
        raise refuse(where, rule, "several rules of this clause could be meant", f"Name one of: {rules}")
    return targets


def _why_not(targets: Sequence[Target], action: Action) -> tuple[str, str]:
    statuses = Counter(target.findings.status_at(row) for target in targets for row in target.rows.tolist())
    if lacking := [status for status in ("missing", "error") if status in statuses]:
        cause = f"a finding that is {' or '.join(lacking)} cannot be ruled away"
        return cause, "The designer must complete the submission"
    allowed, actual = " or ".join(RULABLE[action]), " or ".join(statuses) or "absent"
    cause = f"'{action}' is for a finding that is {allowed}, and this is {actual}"
    fitting = [other for other, fits in RULABLE.items() if any(status in statuses for status in fits)]
    return cause, f"Use `action` {' or '.join(fitting)}" if fitting else "It needs no ruling, but takes a comment"
