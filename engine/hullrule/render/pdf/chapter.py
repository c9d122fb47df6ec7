"""One assessment's rules, declarations, defaults and readings, arranged for the report."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hullrule.phrases import some_of
from hullrule.record.model import ReadingRecord
from hullrule.record.rows import row_names
from hullrule.record.trace import FindingColumns, Quantity, Traced
from hullrule.render.clauses import clause_order
from hullrule.render.declarations import Document, documents_of
from hullrule.render.derivation import source_of
from hullrule.render.math.substitution import INPUT_FIGURES
from hullrule.render.math.typeset import Typesetter, spoken
from hullrule.render.pdf.working import printed
from hullrule.render.summary import Group, Summary

_MOST_CONDITIONS = 12
_SIGNS = {"below": "<", "at_most": "≤", "above": ">", "at_least": "≥", "equal": "=", "within": "≈"}


def table_label(name: str, clause: str) -> str:
    """Return how a formula names a table: by its clause if that is a table's number, or else by its name."""
    return clause if "Table" in clause else f"the table “{spoken(name)}”"


@dataclass(frozen=True)
class SubmittedInput:
    """An input of the whole assessment as it is printed, with its place in the submission."""

    quantity: Quantity
    value: str
    source: str


@dataclass(frozen=True)
class AppliedDefault:
    """A default as it is printed, with the subjects that take it."""

    quantity: Quantity
    value: str
    subjects: str


class Chapter:
    def __init__(self, summary: Summary, number: int) -> None:
        self.summary = summary
        self.assessment = assessment = summary.assessment
        self.key = f"a{number}"
        """What its anchors start with."""
        self.definitions = assessment.definitions
        self.typesetter = Typesetter(
            {name: traced.symbol for name, traced in self.definitions.items()},
            {name: table_label(name, table.clause) for name, table in assessment.tables.items()},
        )
        names = {submitted.name for submitted in summary.record.assessments}
        all_rulings = summary.record.review.rulings if summary.record.review else []
        self.rulings = summary.rulings + [
            ruling for ruling in all_rulings if ruling.assessment not in names and number == 1
        ]
        """The first chapter also lists those on an assessment that is no longer submitted."""
        self.findings = sorted(assessment.findings.values(), key=lambda rule: clause_order(rule.clause))
        self.reading_anchors = {
            reading.id: f"{self.key}-reading{place}" for place, reading in enumerate(assessment.readings)
        }

    @property
    def clause_width(self) -> int:
        """The width of a column of clauses, in mm."""
        return min(max(round(3 + 1.4 * max((len(rule.clause) for rule in self.findings), default=0)), 14), 24)

    @staticmethod
    def comparison_sign(group: Group) -> str:
        """Return the sign to print before the limit of the group's worst finding, or nothing if it is not known."""
        comparison = group.finding.comparison_at(group.rows[0])
        return f"{_SIGNS[comparison]}\xa0" if comparison else ""

    @cached_property
    def reasons(self) -> list[Group]:
        """The reasons for page one. The first rule that lacks an input represents all such rules."""
        lacking = [group for group in self.summary.reasons if group.status == "missing" and not group.ruling]
        return [group for group in self.summary.reasons if all(group is not later for later in lacking[1:])]

    def rule_anchor(self, name: str) -> str:
        return f"{self.key}-rule-{name}"

    @cached_property
    def clause_anchors(self) -> dict[str, str]:
        """The link target of each clause: its first row in the matrix, or else its entry below the matrix."""
        used = {clause: f"{self.key}-clause{place}" for place, clause in enumerate(self.clauses_used)}
        also = {clause: self.rule_anchor(rule.name) for rule in reversed(self.findings) for clause in rule.also}
        return used | also | {rule.clause: self.rule_anchor(rule.name) for rule in reversed(self.findings)}

    @cached_property
    def clauses_used(self) -> dict[str, list[str]]:
        """The clauses that give a value or a method but no finding, each with what it gives."""
        judged = {clause for rule in self.findings for clause in (rule.clause, *rule.also)}
        titles: dict[str, dict[str, None]] = defaultdict(dict)
        for traced in self.definitions.values():
            if isinstance(traced, Quantity) and (traced.kind == "calculated" or _applies_nowhere(traced)):
                continue
            cases = [case.clause for case in getattr(traced, "cases", ())]
            for clause in (traced.clause, *cases):
                if clause and clause not in judged:
                    titles[clause][traced.title] = None
        return {clause: list(titles[clause]) for clause in sorted(titles, key=clause_order)}

    @cached_property
    def evidence(self) -> list[Document]:
        """What is declared, by the evidence that is given for it."""
        order = {finding.name: place for place, finding in enumerate(self.findings)}
        documents = documents_of(self.assessment)
        for document in documents:
            document.statements.sort(key=lambda statement: order[statement.finding.name])
        return sorted(documents, key=lambda document: order[document.statements[0].finding.name])

    def named(self, scope: list[str], rows: np.ndarray, most: int = 4) -> str:
        """List the subjects of the first `most` rows, and count the others."""
        names = row_names(self.assessment.population, scope, "the ship", rows[:most])
        return some_of(names.labels.tolist(), most, of=len(rows))

    @cached_property
    def submitted(self) -> list[SubmittedInput]:
        """What the submission gives for the assessment as a whole."""
        return [
            SubmittedInput(quantity, printed(quantity.values.at(0), quantity, INPUT_FIGURES), source_of(quantity, 0))
            for quantity in self._submitted_per([])
            if not quantity.name.startswith("ship.") or quantity.name == "ship.design_life"
        ]

    @cached_property
    def conditions(self) -> list[tuple[str, list[str]]]:
        """The first loading conditions, each with its value of every one of `condition_inputs`."""
        return [
            (name, [printed(quantity.values.at(row), quantity, INPUT_FIGURES) for quantity in self.condition_inputs])
            for row, name in enumerate(self.assessment.subjects["condition"].ids[:_MOST_CONDITIONS])
        ]

    @cached_property
    def condition_inputs(self) -> list[Quantity]:
        return self._submitted_per(["condition"])

    def _submitted_per(self, scope: list[str]) -> list[Quantity]:
        quantities = self.assessment.quantities.values()
        return [
            quantity
            for quantity in quantities
            if quantity.scope == scope and quantity.origin and (quantity.origin.lines.any() or not scope)
        ]

    @cached_property
    def defaults(self) -> list[AppliedDefault]:
        """The defaults that some subject takes."""
        defaults = []
        for quantity in (quantity for quantity in self.assessment.quantities.values() if quantity.default is not None):
            size = self.assessment.population.size(tuple(quantity.scope))
            rows = np.flatnonzero(
                quantity.values.present(size) & (quantity.origin.lines == 0 if quantity.origin else True)
            )
            if len(rows):
                subjects = "all" if quantity.scope and len(rows) == size else self.named(quantity.scope, rows)
                defaults.append(
                    AppliedDefault(quantity, printed(quantity.values.at(rows[0]), quantity, INPUT_FIGURES), subjects)
                )
        return defaults

    @cached_property
    def secondary(self) -> list[Traced]:
        """The definitions in use that were taken from a secondary copy of a rule."""
        marked = (traced for traced in self.definitions.values() if traced.secondary and not _applies_nowhere(traced))
        return sorted(marked, key=lambda traced: clause_order(traced.clause))

    def touched_clauses(self, reading: ReadingRecord) -> list[str]:
        """Return the clauses in which a reading was applied, in order."""
        clauses = {self.definitions[name].clause for name in reading.touched if name in self.definitions}
        clauses |= {note.clause for note in self.assessment.notes if note.name in reading.touched}
        return sorted(filter(None, clauses), key=lambda clause: (clause_order(clause), clause))

    def touched_details(self, reading: ReadingRecord) -> str:
        """List the details to which a reading was applied. Empty unless it is applied detail by detail."""
        named = list(dict.fromkeys(detail for details in reading.details.values() for detail in details))
        if max([len(named), *reading.detail_counts.values()]) == self.summary.detail_count:
            return f"every {self.summary.noun}"
        return ", ".join(named[:8]) + (" and others" if named[8:] else "")


def _applies_nowhere(traced: Traced) -> bool:
    if isinstance(traced, FindingColumns):
        return not set(traced.counts) - {"not_applicable"}
    return (
        isinstance(traced, Quantity)
        and traced.values.absent is not None
        and bool(traced.values.absent.all())
        and all(absence.kind == "not_applicable" for absence in traced.values.absences)
    )
