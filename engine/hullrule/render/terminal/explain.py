"""How the findings on one subject were derived, as a tree of text."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from hullrule.record import AssessmentRecord, Record
from hullrule.record.arrays import at
from hullrule.record.trace import Absence, CalculationTrace, FindingColumns, FunctionTrace, Quantity, Traced
from hullrule.render.advice import advice_sentences, claim_explanations
from hullrule.render.derivation import Derivation, Step
from hullrule.render.findings import measured, ruling_sentence
from hullrule.render.numbers import figures_apart, format_value
from hullrule.render.summary import STATUS_WORDS
from hullrule.render.terminal.console import STYLES, Line, Part

SHIP = "ship"
_FIGURES = 5
_MOST_ROWS = 8


def within_clause(cited: str, wanted: str) -> bool:
    """`7.7` takes in `7.7.1`, and not `7.71`."""
    cited, wanted = (" ".join(text.casefold().split()) for text in (cited, wanted))
    return cited.startswith(wanted) and not cited[len(wanted) : len(wanted) + 1].isalnum()


@dataclass(frozen=True)
class Subject:
    assessment: AssessmentRecord
    kind: str
    id: str
    index: int

    def rows_in(self, traced: Traced) -> NDArray[np.intp]:
        """A detail takes in its cracks and conditions, but a condition does not take in every detail."""
        population, scope = self.assessment.population, tuple(traced.scope)
        if self.kind == SHIP:
            return np.arange(0 if scope else 1)
        reach = population.subjects.reach(scope)
        if self.kind not in reach or (self.kind == "condition" and "detail" in reach):
            return np.arange(0)
        return np.flatnonzero(population.rows(scope, (self.kind,)) == self.index)

    def definitions(self, clause: str | None) -> list[FindingColumns | Quantity]:
        """Its findings. With a clause, also the values that the clause gives; a rule's or value's name will do too."""
        found: list[FindingColumns | Quantity] = list(self.assessment.findings.values())
        if clause is not None:
            found += self.assessment.quantities.values()
            found = [one for one in found if one.name == clause or any(within_clause(c, clause) for c in clauses(one))]
        return [one for one in found if len(self.rows_in(one))]


def clauses(traced: Traced) -> list[str]:
    cases = traced.cases if isinstance(traced, Quantity) else []
    return [clause for clause in (traced.clause, *traced.also, *(case.clause for case in cases)) if clause]


def subjects_named(record: Record, name: str) -> list[Subject]:
    found = [
        Subject(assessment, kind, name, own.ids.index(name))
        for assessment in record.assessments
        for kind, own in assessment.subjects.items()
        if name in own.ids
    ]
    if name == record.ship["name"] or (name == SHIP and not found):
        found += [Subject(assessment, SHIP, record.ship["name"], 0) for assessment in record.assessments]
    return found


class Explanation:
    def __init__(self, record: Record, subject: Subject) -> None:
        self._subject, self._assessment = subject, subject.assessment
        self._derivation = Derivation(subject.assessment)
        rulings = record.review.rulings if record.review else []
        self._rulings = [one for one in rulings if one.assessment == subject.assessment.name]
        self._opened: set[tuple[str, int]] = set()
        self._figures = _FIGURES

    def lines(self, clause: str | None) -> Iterator[Line]:
        subject, edition = self._subject, self._assessment.edition
        where = f"  {subject.kind} in {self._assessment.name} ({edition.rule} {edition.edition})"
        yield [(subject.id, "bold"), (where, "dim")]
        if edition.replaces_shipped:
            yield [("A user's edition replaces the shipped one.", STYLES["review"])]
        for advice in self._assessment.advice.details if self._assessment.advice else ():
            if subject.kind == "detail" and advice.row == subject.index:
                yield [("Advice: ", "bold"), " ".join(advice_sentences(self._assessment, advice)) or "none."]
        tops = [(self._steps(one), len(subject.rows_in(one))) for one in subject.definitions(clause)]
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
            gravity = np.array([list(STATUS_WORDS).index(one) for one in traced.statuses])[at(traced.status, rows)]
            rows = rows[np.lexsort((-np.nan_to_num(at(traced.utilisation, rows)), gravity))]
        return [self._derivation.step(traced.name, row) for row in rows[:_MOST_ROWS].tolist()]

    def _place(self, step: Step) -> tuple[int, bool]:
        """The gravest first; the governing requirement comes before all that needs no attention."""
        order: list[object] = list(STATUS_WORDS)
        gravity = order.index(step.value) if step.kind == "finding" else len(order)
        governs = step.name == self._assessment.governing
        return min(gravity, order.index("declared")) if governs else gravity, not governs

    def _finding(self, step: Step, *, opened: bool) -> Iterator[Line]:
        rule, row = self._assessment.findings[step.name], step.row
        status, message = rule.status_at(row), rule.message_at(row)
        value, limit, utilisation = (float(at(one, row)) for one in (rule.value, rule.limit, rule.utilisation))
        self._figures = figures_apart(value, limit, _FIGURES)
        head: list[Part] = [(STATUS_WORDS[status].upper(), STYLES[status]), f"  {rule.clause}  ", (rule.title, "bold")]
        yield []
        yield [*head, self._whose(step), (f"  [{', '.join([rule.name, *step.readings])}]", "dim")]
        texts = [message if message != rule.title else "", measured(value, limit, utilisation, rule.unit)]
        texts += map(str, claim_explanations(self._assessment, rule.name, row))
        texts += [ruling_sentence(one) for one in self._rulings if one.rule == rule.name and row in one.rows]
        if opened:
            texts += [f"applies when: {rule.when}" if rule.when else ""]
            texts += [f"requires: {rule.requirement}" if rule.requirement and status != "not_applicable" else ""]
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
            yield f"of {', '.join(traced.parameters)}"
            yield from (f"{name} = {text}" for name, text in traced.steps.items())
            yield from (f"= {one.value}{f' if {one.when}' if one.when else ' otherwise'}" for one in traced.cases)
        if step.formula:
            reason = (
                f", since {step.case.when}"
                if step.case and step.case.when
                else ", as no other case holds" * bool(step.case)
            )
            yield f"= {step.formula}{reason}"
        if isinstance(step.value, Absence) and step.value.kind != "not_applicable" and step.kind != "input":
            yield step.value.text
        for variant in self._assessment.variants:
            if step.name in variant.results and (other := variant.results[step.name].at(step.row)) != step.value:
                yield f"under alternative reading {variant.id}: {format_value(other, traced.unit, self._figures)}"

    def _whose(self, step: Step) -> str:
        """Only what differs from the subject that was asked about."""
        own = self._subject.id
        if step.subject in ("", own):
            return ""
        return step.subject[len(own) :] if step.subject.startswith(f"{own} (") else f" ({step.subject})"
