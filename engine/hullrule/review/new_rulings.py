"""A reviewer's decision on findings of a check, made into stored rulings."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from itertools import takewhile

import numpy as np

from hullrule.phrases import some_of
from hullrule.problems import Location, Problems, quoted, refuse, suggestion
from hullrule.record import AssessmentRecord, Record
from hullrule.record.arrays import at
from hullrule.record.review import Action
from hullrule.record.rows import row_names
from hullrule.record.trace import FindingColumns
from hullrule.review.basis import Basis
from hullrule.review.labels import labels_of
from hullrule.review.rulings import RULABLE, RuledFinding, Ruling, same_ship
from hullrule.rules.scopes import Index


@dataclass(frozen=True)
class Decided:
    action: Action
    reviewer: str
    date: str
    reason: str
    reference: str


@dataclass(frozen=True)
class Target:
    assessment: AssessmentRecord
    findings: FindingColumns
    rows: Index


def find_targets(
    record: Record, rule: str, action: Action, assessment: str | None, subjects: Sequence[str]
) -> list[Target]:
    """`rule` is a rule's name, a clause, or a group of declarations. Only a group may stand for several rules."""
    where, names = Location("rule-on"), [one.name for one in record.assessments]
    if assessment is not None and assessment not in names:
        raise refuse(
            where, "`assessment`", f"there is no assessment {quoted(assessment)}", suggestion(assessment, names)
        )
    offered = [
        (one, each) for one in record.assessments if assessment in (None, one.name) for each in one.findings.values()
    ]
    named = [pair for pair in offered if pair[1].name == rule] or [
        pair for pair in offered if rule in (pair[1].clause, pair[1].group)
    ]
    if not named:
        known = [name for _, one in offered for name in (one.name, one.clause, one.group) if name]
        raise refuse(where, "", f"{quoted(rule)} is no rule, clause or group of this check", suggestion(rule, known))
    considered = [Target(one, findings, _rows_of(one, findings, subjects)) for one, findings in named]
    targets = [target for one in considered if len((target := _rulable(one, action)).rows)]
    problems = Problems()
    for subject in subjects:
        if not any(len(np.intersect1d(one.rows, _rows_of(one.assessment, one.findings, [subject]))) for one in targets):
            own = [Target(one, findings, _rows_of(one, findings, [subject])) for one, findings in named]
            if any(len(one.rows) for one in own):
                problems.add(where, f"{rule} for {subject}", *_why_not(own, action))
            else:
                labels = [
                    label for one, findings in named for label in labels_of(one, findings.scope).tolist() if label
                ]
                problems.add(
                    where, "`subjects`", f"{rule} has no finding for {quoted(subject)}", suggestion(subject, labels)
                )
    problems.raise_any()
    if not targets:
        raise refuse(where, rule, *_why_not(considered, action))
    if len(within := list(dict.fromkeys(one.assessment.name for one in targets))) > 1:
        raise refuse(where, rule, f"this is a finding of {some_of(within)}", "Name one with `assessment`")
    if len(targets) > 1 and any(one.findings.group != rule for one in targets):
        rules = ", ".join(one.findings.name for one in targets)
        raise refuse(where, rule, "several rules of this clause could be meant", f"Name one of: {rules}")
    return targets


def _rows_of(assessment: AssessmentRecord, findings: FindingColumns, subjects: Sequence[str]) -> Index:
    """A subject's id stands for its findings in every loading condition."""
    labels = labels_of(assessment, findings.scope)
    if not subjects:
        return np.arange(len(labels))
    ids = row_names(assessment.population, findings.scope, "").subjects
    return np.flatnonzero(np.isin(labels, subjects) | np.isin(ids, subjects))


def _rulable(target: Target, action: Action) -> Target:
    findings, size = target.findings, target.assessment.population.size(tuple(target.findings.scope))
    return Target(target.assessment, findings, np.intersect1d(target.rows, findings.rows_with(size, *RULABLE[action])))


def _why_not(targets: Sequence[Target], action: Action) -> tuple[str, str]:
    statuses = Counter(one.findings.status_at(row) for one in targets for row in one.rows.tolist())
    if lacking := [status for status in ("missing", "error") if status in statuses]:
        return (
            f"a finding that is {' or '.join(lacking)} cannot be ruled away",
            "The designer must complete the submission",
        )
    allowed, actual = " or ".join(RULABLE[action]), " or ".join(statuses) or "absent"
    cause = f"'{action}' is for a finding that is {allowed}, and this is {actual}"
    fitting = [other for other, fits in RULABLE.items() if any(status in statuses for status in fits)]
    return cause, f"Use `action` {' or '.join(fitting)}" if fitting else "It needs no ruling"


def overturned(made: Ruling, stored: Sequence[Ruling]) -> list[str]:
    """The rejections that were the last word on its findings. To accept a whole group could end one unawares."""
    last: dict[str, Ruling] = {}
    for one in takewhile(lambda one: one.id != made.id, stored):
        if same_ship(one.ship, made.ship) and (one.edition_rule, one.rule) == (made.edition_rule, made.rule):
            last |= {finding.subject: one for finding in one.findings}
    ended: dict[str, list[str]] = defaultdict(list)
    for subject in (one.subject for one in made.findings if made.action != "reject"):
        if subject in last and last[subject].action == "reject":
            ended[last[subject].id].append(subject or made.ship)
    return [f"the rejection {name} for {some_of(subjects)}" for name, subjects in ended.items()]


def draft_ruling(record: Record, target: Target, decided: Decided, basis: Basis) -> Ruling:
    findings, hashes = target.findings, basis.of(target.findings.name, target.rows)
    own = [name for name, column in hashes.items() if len(set(column)) > 1]
    labels = labels_of(target.assessment, findings.scope)
    return Ruling(
        id="",
        ship=record.ship["name"],
        record=record.id,
        assessment=target.assessment.name,
        edition_rule=target.assessment.edition.rule,
        rule=findings.name,
        clause=findings.clause,
        **asdict(decided),
        shared={name: column[0] for name, column in hashes.items() if name not in own},
        own=own,
        findings=[
            RuledFinding(
                subject=str(labels[row]),
                status=findings.status_at(row),
                value=_text(at(findings.value, row)),
                limit=_text(at(findings.limit, row)),
                basis=" ".join(hashes[name][place] for name in own),
            )
            for place, row in enumerate(target.rows.tolist())
        ],
    )


def _text(number: float) -> str:
    return "" if math.isnan(number) else repr(float(number))
