"""One assessment's rules, declarations, defaults and readings, arranged for the report."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hullrule.phrases import some_of
from hullrule.record.model import ReadingRecord
from hullrule.record.rows import row_names
from hullrule.record.trace import FindingColumns, Quantity, Traced
from hullrule.render.derivation import source_of
from hullrule.render.math.substitution import INPUT_FIGURES
from hullrule.render.math.typeset import Typesetter, spoken
from hullrule.render.pdf.working import printed
from hullrule.render.summary import Group, Summary

_MOST_REFERENCES = 4
"""For one rule."""
_MOST_CONDITIONS = 12
_SIGNS = {"below": "<", "at_most": "≤", "above": ">", "at_least": "≥", "equal": "=", "within": "≈"}


def clause_order(clause: str) -> list[tuple[int, int, str]]:
    """`3.9` before `3.10`, and a table beside the clause of its number."""
    parts = re.findall(r"\d+|[^\W\d]+", clause.removeprefix("Table "))
    return [(0, int(part), "") if part.isdecimal() else (1, 0, part) for part in parts]


def table_label(name: str, clause: str) -> str:
    return clause if "Table" in clause else f"the table “{spoken(name)}”"


@dataclass(frozen=True)
class Statement:
    finding: FindingColumns
    text: str
    subjects: str
    """Empty where it is made for every subject of the rule."""


@dataclass(frozen=True)
class Stated:
    """A value that the assessment starts from."""

    quantity: Quantity
    value: str
    source: str


class Chapter:
    def __init__(self, summary: Summary, number: int) -> None:
        self.summary = summary
        self.assessment = assessment = summary.assessment
        self.key = f"a{number}"
        """What its anchors start with."""
        self.definitions = assessment.definitions
        self.typesetter = Typesetter(
            {name: one.symbol for name, one in self.definitions.items()},
            {name: table_label(name, one.clause) for name, one in assessment.tables.items()},
        )
        names = {one.name for one in summary.record.assessments}
        every = summary.record.review.rulings if summary.record.review else []
        self.rulings = summary.rulings + [one for one in every if one.assessment not in names and number == 1]
        """The first chapter also lists those on an assessment that is no longer submitted."""
        self.findings = sorted(assessment.findings.values(), key=lambda one: clause_order(one.clause))
        self.reading_anchors = {one.id: f"{self.key}-reading{place}" for place, one in enumerate(assessment.readings)}

    @property
    def clause_width(self) -> int:
        """Of a column of clauses, in mm."""
        return min(max(round(3 + 1.4 * max((len(one.clause) for one in self.findings), default=0)), 14), 24)

    @staticmethod
    def comparison_sign(group: Group) -> str:
        """Return the sign to print before the limit of the group's worst finding, or nothing if it is not known."""
        comparison = group.finding.comparison_at(group.rows[0])
        return f"{_SIGNS[comparison]}\xa0" if comparison else ""

    @cached_property
    def reasons(self) -> list[Group]:
        """For page one, where the first rule that lacks something stands for all that do."""
        lacking = [one for one in self.summary.reasons if one.status == "missing" and not one.ruling]
        return [one for one in self.summary.reasons if all(one is not other for other in lacking[1:])]

    def rule_anchor(self, name: str) -> str:
        return f"{self.key}-rule-{name}"

    @cached_property
    def clause_anchors(self) -> dict[str, str]:
        """A clause leads to its first row in the matrix, or else to its entry below that."""
        used = {clause: f"{self.key}-clause{place}" for place, clause in enumerate(self.clauses_used)}
        also = {clause: self.rule_anchor(one.name) for one in reversed(self.findings) for clause in one.also}
        return used | also | {one.clause: self.rule_anchor(one.name) for one in reversed(self.findings)}

    @cached_property
    def clauses_used(self) -> dict[str, list[str]]:
        """The clauses that give a value or a method but no finding, each with what it gives."""
        judged = {clause for one in self.findings for clause in (one.clause, *one.also)}
        titles: dict[str, dict[str, None]] = defaultdict(dict)
        for one in self.definitions.values():
            if isinstance(one, Quantity) and (one.kind == "calculated" or _applies_nowhere(one)):
                continue
            cases = [case.clause for case in getattr(one, "cases", ())]
            for clause in (one.clause, *cases):
                if clause and clause not in judged:
                    titles[clause][one.title] = None
        return {clause: list(titles[clause]) for clause in sorted(titles, key=clause_order)}

    @cached_property
    def evidence(self) -> dict[str, list[Statement]]:
        """What is declared, by the reference that is given for it."""
        statements: dict[str, list[Statement]] = defaultdict(list)
        for finding in self.findings:
            if finding.evidence_cited is None:
                continue
            size = self.assessment.population.size(tuple(finding.scope))
            cited = np.minimum(np.broadcast_to(finding.evidence_cited, size), _MOST_REFERENCES)
            references = [evidence.reference for evidence in finding.evidence]
            if len(references) > _MOST_REFERENCES + 1:
                references[_MOST_REFERENCES:] = ["Further references, which findings.csv lists"]
            for place, reference in enumerate(references):
                rows = np.flatnonzero(cited == place)
                subjects = "" if len(rows) == size else self.named(finding.scope, rows)
                statements[reference].append(Statement(finding, finding.cause_at(rows[0]), subjects))
        return statements

    def named(self, scope: list[str], rows: np.ndarray, most: int = 4) -> str:
        names = row_names(self.assessment.population, scope, "the ship", rows[:most])
        return some_of(names.labels.tolist(), most, of=len(rows))

    @cached_property
    def basis(self) -> list[Stated]:
        """What the submission gives for the assessment as a whole."""
        return [
            Stated(one, printed(one.values.at(0), one, INPUT_FIGURES), source_of(one, 0))
            for one in self._given([])
            if not one.name.startswith("ship.") or one.name == "ship.design_life"
        ]

    @cached_property
    def conditions(self) -> list[tuple[str, list[str]]]:
        """The first loading conditions, each with its value of every one of `condition_inputs`."""
        return [
            (name, [printed(one.values.at(row), one, INPUT_FIGURES) for one in self.condition_inputs])
            for row, name in enumerate(self.assessment.subjects["condition"].ids[:_MOST_CONDITIONS])
        ]

    @cached_property
    def condition_inputs(self) -> list[Quantity]:
        return self._given(["condition"])

    def _given(self, scope: list[str]) -> list[Quantity]:
        quantities = self.assessment.quantities.values()
        return [
            one for one in quantities if one.scope == scope and one.origin and (one.origin.lines.any() or not scope)
        ]

    @cached_property
    def defaults(self) -> list[Stated]:
        """Each with the subjects that take it."""
        found = []
        for one in (one for one in self.assessment.quantities.values() if one.default is not None):
            size = self.assessment.population.size(tuple(one.scope))
            rows = np.flatnonzero(one.values.present(size) & (one.origin.lines == 0 if one.origin else True))
            if len(rows):
                subjects = "all" if one.scope and len(rows) == size else self.named(one.scope, rows)
                found.append(Stated(one, printed(one.values.at(rows[0]), one, INPUT_FIGURES), subjects))
        return found

    @cached_property
    def secondary(self) -> list[Traced]:
        marked = (one for one in self.definitions.values() if one.secondary and not _applies_nowhere(one))
        return sorted(marked, key=lambda one: clause_order(one.clause))

    def touched_clauses(self, reading: ReadingRecord) -> list[str]:
        clauses = {self.definitions[name].clause for name in reading.touched if name in self.definitions}
        clauses |= {note.clause for note in self.assessment.notes if note.name in reading.touched}
        return sorted(filter(None, clauses), key=lambda clause: (clause_order(clause), clause))

    def touched_details(self, reading: ReadingRecord) -> str:
        """Empty unless it is applied detail by detail."""
        named = list(dict.fromkeys(detail for details in reading.details.values() for detail in details))
        if max([len(named), *reading.detail_counts.values()]) == self.summary.detail_count:
            return "every detail"
        return ", ".join(named[:8]) + (" and others" if named[8:] else "")


def _applies_nowhere(traced: Traced) -> bool:
    if isinstance(traced, FindingColumns):
        return not set(traced.counts) - {"not_applicable"}
    return (
        isinstance(traced, Quantity)
        and traced.values.absent is not None
        and bool(traced.values.absent.all())
        and all(one.kind == "not_applicable" for one in traced.values.absences)
    )
