"""What the first page of any view answers, as data."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.expressions import parse
from hullrule.phrases import some_of
from hullrule.record import AssessmentRecord, Decision, Record
from hullrule.record.advice import DetailAdvice
from hullrule.record.arrays import at
from hullrule.record.blocking import blocks, is_answered_doubt
from hullrule.record.model import Variant, Verdict
from hullrule.record.review import AppliedRuling
from hullrule.record.rows import governing_names, row_names
from hullrule.record.trace import FindingColumns, Quantity
from hullrule.render.naming import noun_of
from hullrule.render.numbers import figures_apart
from hullrule.rules.rule_definitions import measured_sides, measures
from hullrule.rules.spec import Status

SUBJECTS_NAMED = 6

VERDICT_WORDS: dict[Verdict, str] = {
    "compliant": "Compliant",
    "incomplete": "Incomplete",
    "non_compliant": "Not compliant",
}
STATUS_WORDS: dict[Status, str] = {
    "fail": "Fail",
    "error": "Error",
    "missing": "Missing",
    "review": "Review",
    "advisory": "Advisory",
    "declared": "Declared",
    "pass": "Pass",
    "not_applicable": "Not applicable",
}
"""In the order in which a reader should meet them."""

_SEVERITY = {status: rank for rank, status in enumerate(reversed(STATUS_WORDS))}


@dataclass(frozen=True)
class Group:
    """The findings of one rule that share a status and a ruling. Message and numbers are those of the worst."""

    finding: FindingColumns
    status: Status
    """As computed."""
    ruling: AppliedRuling | None
    rows: NDArray[np.intp]
    """Worst first."""
    subjects: list[str]
    """The first few; none for a rule on the ship."""
    message: str
    value: float
    limit: float
    utilisation: float

    @property
    def count(self) -> int:
        return len(self.rows)

    @property
    def cause(self) -> str:
        """The message without its closing sentence on evidence."""
        return self.finding.cause_at(int(self.rows[0]))

    @property
    def blocks(self) -> bool:
        return blocks(self.status, self.ruling.action if self.ruling else None)

    def subject_list(self, most: int = SUBJECTS_NAMED) -> str:
        return some_of(self.subjects, most, of=self.count)


@dataclass(frozen=True)
class DetailResult:
    """One detail, or other main subject, against the governing requirement. A number that is not known is NaN."""

    index: int
    id: str
    status: Status
    """The worst status of its computed findings. A declaration counts as a pass."""
    row: int
    """Its worst row of the governing requirement, or -1."""
    value: float
    limit: float
    utilisation: float
    figures: int
    """The significant figures needed so that the value does not round onto any of its limits."""
    advice: DetailAdvice | None
    members: str = ""
    """The members of the axes that govern its result, in words."""


class Summary:
    """The decision on one assessment, the reasons for it, and the ranking of its details."""

    def __init__(self, record: Record, assessment: AssessmentRecord) -> None:
        self.record = record
        self.assessment = assessment
        self.decision: Decision = next(
            decision for decision in record.decisions if decision.assessment == assessment.name
        )
        review = record.review
        self.rulings = [ruling for ruling in review.rulings if ruling.assessment == assessment.name] if review else []
        """The rulings on this assessment, including the lapsed ones."""
        self.computed_decision = (review.computed_decisions if review else {}).get(
            assessment.name, self.decision.decision
        )
        self.requirement = assessment.findings.get(assessment.governing or "")
        self.kind, self.noun = assessment.main_subject, noun_of([assessment])
        self.detail_count = len(assessment.subjects[self.kind].ids)
        self._advice = {advice.row: advice for advice in assessment.advice.details} if assessment.advice else {}

    @cached_property
    def groups(self) -> dict[str, list[Group]]:
        """The groups of findings of each rule, worst first."""
        return {name: list(self._groups_of(finding)) for name, finding in self.assessment.findings.items()}

    def groups_with(self, *statuses: Status) -> list[Group]:
        """Return the groups of all rules that have one of these statuses, worst first."""
        matching = [group for groups in self.groups.values() for group in groups if group.status in statuses]
        return sorted(matching, key=lambda group: -_SEVERITY[group.status])

    @cached_property
    def reasons(self) -> list[Group]:
        """The groups that block compliance after the rulings: worst first, then the governing requirement first."""
        blocking = [group for groups in self.groups.values() for group in groups if group.blocks]
        return sorted(
            blocking,
            key=lambda group: (
                -_SEVERITY["fail" if group.ruling else group.status],
                group.finding is not self.requirement,
            ),
        )

    @cached_property
    def answered_doubts(self) -> list[Group]:
        """The doubts that the designer has answered, unless a reviewer rejects the answer. Those not ruled on come first."""
        declared = self.groups_with("declared")
        answered = [group for group in declared if is_answered_doubt(group.finding, group.status) and not group.blocks]
        return sorted(answered, key=lambda group: group.ruling is not None)

    @property
    def declared_rules(self) -> int:
        """How many rules rest on a declaration, for some subject."""
        return sum("declared" in rule.counts for rule in self.assessment.findings.values())

    @property
    def applicable_rules(self) -> int:
        """How many rules apply to some subject."""
        return sum(bool(set(rule.counts) - {"not_applicable"}) for rule in self.assessment.findings.values())

    @property
    def decisive_variants(self) -> list[Variant]:
        """The alternative readings that change the verdict, on the assessment or on some subject."""
        return [variant for variant in self.assessment.variants if variant.changes_verdict]

    def decision_under(self, variant: Variant) -> Verdict:
        """Return the decision under an alternative reading, with the rulings applied."""
        return variant.ruled_decision or variant.decision

    @cached_property
    def measured(self) -> Quantity | None:
        """The quantity that the governing requirement compares with its limit, if that is one named value."""
        comparisons = (
            measures(parse(self.requirement.requirement)) if self.requirement and self.requirement.requirement else []
        )
        names = {
            node.text if node.op == "name" else ""
            for node in (measured_sides(comparison)[0] for comparison in comparisons)
        }
        return self.assessment.quantities.get(names.pop()) if len(names) == 1 else None

    @cached_property
    def governing(self) -> DetailResult | None:
        """The worst detail, or None if no detail has a result."""
        worst = self.details(1)
        return worst[0] if worst and not np.isnan(worst[0].value) else None

    @cached_property
    def detail_counts(self) -> dict[Status, int]:
        """How many details have each status as their worst."""
        counts = np.bincount(self._detail_severity, minlength=len(_SEVERITY))
        return {status: int(counts[_SEVERITY[status]]) for status in STATUS_WORDS if counts[_SEVERITY[status]]}

    @cached_property
    def unmeasured_details(self) -> int:
        """How many details have no result, although the governing requirement applies or may apply to them."""
        if self.requirement is None or (owners := self.details_of(self.requirement.scope)) is None:
            return 0
        rows = self.requirement.rows_with(len(owners), "missing", "error")
        return len(np.unique(owners[rows]))

    def details(self, most: int) -> list[DetailResult]:
        """Return the `most` worst details, worst first."""
        return [self.detail(index) for index in self.assessment.ranking[:most].tolist()]

    def details_with(self, *statuses: Status) -> NDArray[np.intp]:
        """Return the places of the details whose worst status is one of these, worst first."""
        ranking = self.assessment.ranking
        return ranking[np.isin(self._detail_severity[ranking], [_SEVERITY[status] for status in statuses])]

    def detail(self, index: int) -> DetailResult:
        """Return the result of the detail at this place in the submission."""
        row, rule = int(self.governing_rows[index]), self.requirement
        value, limit, utilisation = _measures(rule, row) if rule and row >= 0 else (np.nan,) * 3
        return DetailResult(
            index=index,
            id=self.assessment.subjects[self.kind].ids[index],
            status=list(_SEVERITY)[self._detail_severity[index]],
            row=row,
            value=value,
            limit=limit,
            utilisation=utilisation,
            figures=self._figures(index, value, limit),
            advice=self._advice.get(index),
            members=self._members(row),
        )

    def _members(self, row: int) -> str:
        """Name the members that the requirement's row is for, and those that govern it."""
        if (rule := self.requirement) is None or row < 0:
            return ""
        population, scope = self.assessment.population, tuple(rule.scope)
        stated = {axis: population.rows(scope, (axis,)) for axis in scope if axis in population.subjects.axes}
        return str(governing_names(population, stated | rule.governed_by, [row])[0])

    def _figures(self, index: int, value: float, limit: float) -> int:
        limits = [limit]
        for rule in (rule for rule in self.assessment.findings.values() if rule.scope == [self.kind]):
            limits += [float(at(rule.limit, index))] if at(rule.value, index) == value else []
        return max(figures_apart(value, bound) for bound in limits)

    def details_of(self, scope: list[str]) -> NDArray[np.intp] | None:
        """Return the detail of each row of a scope, or None if its rows have no detail."""
        population = self.assessment.population
        return population.rows(tuple(scope), (self.kind,)) if self.kind in population.subjects.reach(scope) else None

    @cached_property
    def governing_rows(self) -> NDArray[np.intp]:
        """By detail, its worst row of the governing requirement, or -1."""
        rows = np.full(self.detail_count, -1)
        if self.requirement and (owners := self.details_of(self.requirement.scope)) is not None:
            order = _worst_first(self.requirement, np.arange(len(owners)))
            details, firsts = np.unique(owners[order], return_index=True)
            rows[details] = order[firsts]
        return rows

    @cached_property
    def _detail_severity(self) -> NDArray[np.intp]:
        severity = np.zeros(self.detail_count, dtype=np.intp)
        for finding in self.assessment.findings.values():
            if (owners := self.details_of(finding.scope)) is not None and len(owners):
                ranks = np.array([_SEVERITY["pass" if status == "declared" else status] for status in finding.statuses])
                np.maximum.at(severity, owners, np.broadcast_to(ranks[finding.status], len(owners)))
        return severity

    def _groups_of(self, finding: FindingColumns) -> Iterator[Group]:
        size = self.assessment.population.size(tuple(finding.scope))
        rulings = [ruling for ruling in self.rulings if ruling.rule == finding.name and not ruling.lapsed]
        ruled = np.full(size, -1)
        for number, ruling in enumerate(rulings):
            ruled[ruling.rows] = number
        for status in (status for status in STATUS_WORDS if status in finding.counts):
            rows = finding.rows_with(size, status)
            for number in np.unique(ruled[rows]).tolist() if rulings else [-1]:
                group_rows = _worst_first(finding, rows[ruled[rows] == number])
                names = row_names(self.assessment.population, finding.scope, "", group_rows[:SUBJECTS_NAMED])
                yield Group(
                    finding,
                    status,
                    rulings[number] if number >= 0 else None,
                    group_rows,
                    [names.label(place) for place in range(len(names.subjects))] if finding.scope else [],
                    finding.message_at(group_rows[0]),
                    *_measures(finding, group_rows[0]),
                )


def _measures(finding: FindingColumns, row: int) -> tuple[float, float, float]:
    return float(at(finding.value, row)), float(at(finding.limit, row)), float(at(finding.utilisation, row))


def _worst_first(finding: FindingColumns, rows: Any) -> NDArray[np.intp]:
    if len(finding.utilisation) > 1:
        rows = rows[np.argsort(-np.nan_to_num(finding.utilisation[rows], nan=-1.0), kind="stable")]
    return np.asarray(rows)


def summaries(record: Record) -> list[Summary]:
    """Return a summary of each assessment."""
    return [Summary(record, assessment) for assessment in record.assessments]


def variant_effect(summary: Summary, variant: Variant) -> str:
    """Say what an alternative reading would change, such as `DL1 would fail; the decision would stand`."""
    parts = []
    for flips, verb in ((variant.now_failing, "would fail"), (variant.no_longer_failing, "would no longer fail")):
        subjects: dict[str, None] = {}
        for name, rows in flips.items():
            scope = summary.assessment.findings[name].scope
            names = row_names(summary.assessment.population, scope, "the ship", rows)
            subjects |= dict.fromkeys(names.subjects.tolist())
        if subjects:
            parts.append(f"{some_of(list(subjects), 3)} {verb}")
    decision = summary.decision_under(variant)
    change = f"be “{VERDICT_WORDS[decision].lower()}”" if decision != summary.decision.decision else "stand"
    return "; ".join([*parts, f"the decision would {change}"])
