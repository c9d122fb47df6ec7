"""How the findings on one subject were derived, as a tree of text."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from hullrule.record import AssessmentRecord, Record
from hullrule.record.arrays import at
from hullrule.record.trace import Absence, CalculationTrace, FindingColumns, FunctionTrace, Quantity, Traced
from hullrule.render.advice import advice_sentences
from hullrule.render.claims import claim_explanations
from hullrule.render.clauses import within_clause
from hullrule.render.derivation import Derivation, Step
from hullrule.render.findings import measured, ruling_sentence
from hullrule.render.numbers import figures_apart, format_value
from hullrule.render.summary import STATUS_WORDS
from hullrule.render.terminal.lines import STYLES, Line, Part
from hullrule.rules.formulas import parameter_units, with_short_names
from hullrule.rules.spec import FunctionSpec

SHIP = "ship"
_FIGURES = 5
_MOST_ROWS = 8


def parameters_in_words(function: FunctionTrace | FunctionSpec) -> str:
    """List a function's parameters. An empirical one also states their units, and that of its result."""
    units = parameter_units(function.parameters) if function.empirical else {}
    listed = ", ".join(f"{name} in {units[name]}" if name in units else name for name in function.parameters)
    has_unit = function.empirical and function.unit not in (None, "", "-")
    return f"{listed}; the result is in {function.unit}" if has_unit else listed


@dataclass(frozen=True)
class Subject:
    """The ship, or one detail, crack or other subject, in one assessment."""

    assessment: AssessmentRecord
    kind: str
    id: str
    index: int

    def rows_in(self, traced: Traced) -> NDArray[np.intp]:
        """Return the subject's rows. A detail includes its cracks and conditions; a condition includes no details."""
        population, scope = self.assessment.population, tuple(traced.scope)
        if self.kind == SHIP:
            return np.arange(0 if scope else 1)
        reach = population.subjects.reach(scope)
        if self.kind not in reach or (self.kind == "condition" and self.assessment.main_subject in reach):
            return np.arange(0)
        return np.flatnonzero(population.rows(scope, (self.kind,)) == self.index)

    def definitions(self, clause: str | None) -> list[FindingColumns | Quantity]:
        """Return the subject's findings or, given a clause or a name, the findings and values that match it."""
        candidates: list[FindingColumns | Quantity] = list(self.assessment.findings.values())
        if clause is not None:
            candidates += self.assessment.quantities.values()
            candidates = [
                traced
                for traced in candidates
                if traced.name == clause or any(within_clause(c, clause) for c in clauses(traced))
            ]
        return [traced for traced in candidates if len(self.rows_in(traced))]


def clauses(traced: Traced) -> list[str]:
    """Return every clause that a definition or one of its cases cites."""
    cases = traced.cases if isinstance(traced, Quantity) else []
    return [clause for clause in (traced.clause, *traced.also, *(case.clause for case in cases)) if clause]


def subjects_named(record: Record, name: str) -> list[Subject]:
    """Return the subjects with this id in all assessments. `ship`, or the ship's name, gives the ship."""
    matches = [
        Subject(assessment, kind, name, subjects.ids.index(name))
        for assessment in record.assessments
        for kind, subjects in assessment.subjects.items()
        if name in subjects.ids and not subjects.is_axis
    ]
    if name == record.ship["name"] or (name == SHIP and not matches):
        matches += [Subject(assessment, SHIP, record.ship["name"], 0) for assessment in record.assessments]
    return matches


class Explanation:
    def __init__(self, record: Record, subject: Subject) -> None:
        self._subject, self._assessment = subject, subject.assessment
        self._derivation = Derivation(subject.assessment)
        rulings = record.review.rulings if record.review else []
        self._rulings = [ruling for ruling in rulings if ruling.assessment == subject.assessment.name]
        self._opened: set[tuple[str, int]] = set()
        self._figures = _FIGURES

    def lines(self, clause: str | None) -> Iterator[Line]:
        """Yield the subject's findings, worst first, each with its derivation. `clause` narrows them down."""
        subject, edition = self._subject, self._assessment.edition
        where = f"  {subject.kind} in {self._assessment.name} ({edition.rule} {edition.edition})"
        yield [(subject.id, "bold"), (where, "dim")]
        if edition.replaces_shipped:
            yield [("A user's edition replaces the shipped one.", STYLES["review"])]
        for advice in self._assessment.advice.details if self._assessment.advice else ():
            if subject.kind == "detail" and advice.row == subject.index:
                yield [("Advice: ", "bold"), " ".join(advice_sentences(self._assessment, advice)) or "none."]
        tops = [(self._steps(traced), len(subject.rows_in(traced))) for traced in subject.definitions(clause)]
        for steps, count in sorted(tops, key=lambda top: self._place(top[0][0])):
            for step in steps:
                if step.kind == "finding":
                    yield from self._finding(step, opened=clause is not None or step.value != "not_applicable")
                elif step.key not in self._opened:
                    yield []
                    yield from self._branch(step, "", "")
            if count > len(steps):
                yield [(f"… and {count - len(steps):,} more of {steps[0].name}, none of them graver", "dim")]

    def _steps(self, traced: FindingColumns | Quantity) -> list[Step]:
        rows = self._subject.rows_in(traced)
        if isinstance(traced, FindingColumns):
            severity = np.array([list(STATUS_WORDS).index(status) for status in traced.statuses])[
                at(traced.status, rows)
            ]
            rows = rows[np.lexsort((-np.nan_to_num(at(traced.utilisation, rows)), severity))]
        return [self._derivation.step(traced.name, row) for row in rows[:_MOST_ROWS].tolist()]

    def _place(self, step: Step) -> tuple[int, bool]:
        """Return a sort key: worst first, with the governing requirement before all that needs no attention."""
        order: list[object] = list(STATUS_WORDS)
        severity = order.index(step.value) if step.kind == "finding" else len(order)
        governs = step.name == self._assessment.governing
        return min(severity, order.index("declared")) if governs else severity, not governs

    def _finding(self, step: Step, *, opened: bool) -> Iterator[Line]:
        rule, row = self._assessment.findings[step.name], step.row
        status, message = rule.status_at(row), rule.message_at(row)
        value, limit, utilisation = (float(at(column, row)) for column in (rule.value, rule.limit, rule.utilisation))
        self._figures = figures_apart(value, limit, _FIGURES)
        head: list[Part] = [(STATUS_WORDS[status].upper(), STYLES[status]), f"  {rule.clause}  ", (rule.title, "bold")]
        yield []
        yield [*head, self._whose(step), (f"  [{', '.join([rule.name, *step.readings])}]", "dim")]
        texts = [message if message != rule.title else "", measured(value, limit, utilisation, rule.unit)]
        texts += self._governed_by(step)
        texts += map(str, claim_explanations(self._assessment, rule.name, row))
        texts += [
            ruling_sentence(ruling) for ruling in self._rulings if ruling.rule == rule.name and row in ruling.rows
        ]
        if opened:
            texts += [f"applies when: {rule.when}" if rule.when else ""]
            texts += [
                f"requires: {with_short_names(rule.requirement, rule.name)}"
                if rule.requirement and status != "not_applicable"
                else ""
            ]
        yield from (["  ", text] for text in texts if text)
        if opened:
            yield from self._branches(step, "  ")

    def _branches(self, step: Step, margin: str) -> Iterator[Line]:
        operands = self._derivation.operands(step)
        for number, operand in enumerate(operands, 1):
            joint, rail = ("└─ ", "   ") if number == len(operands) else ("├─ ", "│  ")
            yield from self._branch(operand, margin + joint, margin + rail)
            if operand.others:
                yield [(f"{margin}{rail}… and {operand.others:,} more of {operand.name}", "dim")]

    def _branch(self, step: Step, joint: str, margin: str) -> Iterator[Line]:
        has_value = isinstance(step.traced, Quantity)
        head: list[Part] = [(joint, "dim"), step.name, self._whose(step)]
        head += [" = ", (step.text(self._figures), "bold")] if has_value else []
        if step.key in self._opened and step.traced.operands:
            yield [*head, ("  (see above)", "dim")]
            return
        self._opened.add(step.key)
        cited = [step.clause, *step.readings, "secondary copy" if step.traced.secondary else ""]
        about = f"  {step.traced.title}" + (f" [{', '.join(filter(None, cited))}]" if any(cited) else "")
        yield [*head, (about, "dim"), (f"  <- {step.source}" if step.source not in ("", "not given") else "", "cyan")]
        rail = margin + ("│ " if self._derivation.operands(step) else "  ")
        for text in self._working(step):
            yield [(rail, "dim"), text]
        yield from self._branches(step, margin)

    def _working(self, step: Step) -> Iterator[str]:
        traced = step.traced
        if isinstance(traced, CalculationTrace):
            yield f"{traced.calculator}({', '.join(f'{key}: {text}' for key, text in traced.arguments.items())})"
        elif isinstance(traced, FunctionTrace):
            yield f"of {parameters_in_words(traced)}"
            yield from (f"{name} = {text}" for name, text in traced.steps.items())
            yield from (f"= {case.value}{f' if {case.when}' if case.when else ' otherwise'}" for case in traced.cases)
        if step.formula:
            reason = (
                f", since {step.case.when}"
                if step.case and step.case.when
                else ", as no other case holds" * bool(step.case)
            )
            yield with_short_names(f"= {step.formula}{reason}", step.name)
        yield from self._governed_by(step)
        if isinstance(step.value, Absence) and step.value.kind != "not_applicable" and step.kind != "input":
            yield step.value.text
        for variant in self._assessment.variants:
            if step.name in variant.results and (varied := variant.results[step.name].at(step.row)) != step.value:
                yield f"under alternative reading {variant.id}: {format_value(varied, traced.unit, self._figures)}"

    def _governed_by(self, step: Step) -> list[str]:
        members = self._assessment.governing_members(step.traced, step.row)
        return [f"governed by {members}"] if members else []

    def _whose(self, step: Step) -> str:
        """Name the step's subject, as far as it differs from the subject that was asked about."""
        subject_id = self._subject.id
        if step.subject in ("", subject_id):
            return ""
        return step.subject[len(subject_id) :] if step.subject.startswith(f"{subject_id} (") else f" ({step.subject})"
