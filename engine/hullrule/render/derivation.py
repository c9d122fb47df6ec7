"""The tree from one row of a finding or a quantity down to constants and input cells."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from hullrule.expressions import parse
from hullrule.record import AssessmentRecord
from hullrule.record.arrays import at
from hullrule.record.rows import row_names
from hullrule.record.trace import Absence, CalculationTrace, CaseTrace, FindingColumns, FunctionTrace, Quantity, Traced
from hullrule.render.joins import Joins
from hullrule.render.numbers import FIGURES, format_value
from hullrule.rules.analysis import needs_of

Kind = Literal["finding", "derived", "calculated", "input", "constant", "calculation", "function", "table"]

MOST_ROWS_OF_AN_OPERAND = 8


@dataclass(frozen=True)
class Step:
    """One row of one definition. Title, clause, symbol, unit and the rest are those of `traced`."""

    traced: Traced
    row: int
    kind: Kind
    subject: str = ""
    """Empty for the ship."""
    value: float | str | Absence = ""
    """A finding's is its status. A calculation, a function and a table have none."""
    formula: str | None = None
    """A requirement, a formula, or the value of the case taken."""
    case: CaseTrace | None = None
    source: str = ""
    """For an input, its file and line or cell, or that it is a default or not given."""
    others: int = 0
    """On the last row shown of an operand that has many, how many are left out."""

    @property
    def name(self) -> str:
        return self.traced.name

    @property
    def key(self) -> tuple[str, int]:
        return self.traced.name, self.row

    @property
    def is_absent(self) -> bool:
        return isinstance(self.value, Absence)

    @property
    def clause(self) -> str:
        return (self.case.clause if self.case else "") or self.traced.clause

    @property
    def readings(self) -> list[str]:
        return list(dict.fromkeys([*self.traced.readings, *(self.case.readings if self.case else ())]))

    def text(self, figures: int = FIGURES) -> str:
        """Return the value with its unit."""
        return format_value(self.value, self.traced.unit, figures)


class Derivation:
    """Finds what each value depends on. Steps are made on demand, so a large assessment costs no more."""

    def __init__(self, assessment: AssessmentRecord, most_rows: int = MOST_ROWS_OF_AN_OPERAND) -> None:
        self.assessment = assessment
        self._most_rows = most_rows
        self.definitions = assessment.definitions
        self.joins = Joins(assessment)

    def step(self, name: str, row: int = 0) -> Step:
        """Return the step for one row of the named definition."""
        traced = self.definitions[name]
        subject = row_names(self.assessment.population, traced.scope, "", [row]).label(0) if traced.scope else ""
        match traced:
            case FindingColumns():
                return Step(traced, row, "finding", subject, traced.status_at(row), traced.requirement)
            case Quantity():
                entry = int(traced.values.entries(row))
                taken = -1 if traced.case_taken is None or entry < 0 else int(at(traced.case_taken, entry))
                case = traced.cases[taken] if taken >= 0 else None
                formula = case.value if case else traced.formula
                return Step(
                    traced, row, traced.kind, subject, traced.values.at(row), formula, case, source_of(traced, row)
                )
            case CalculationTrace():
                return Step(traced, row, "calculation", subject)
            case FunctionTrace():
                return Step(traced, row, "function", formula=traced.formula)
        return Step(traced, row, "table")

    def operands(self, step: Step) -> list[Step]:
        """Return the steps that this one uses directly, without cases not taken and rules that do not apply."""
        steps: list[Step] = []
        for name, rows in self.operand_rows(step).items():
            steps += [self.step(name, row) for row in self._shown(name, rows, self.governing_rows(name, step, rows))]
            if len(rows) > self._most_rows:
                steps[-1] = replace(steps[-1], others=len(rows) - self._most_rows)
        return steps

    def operand_rows(self, step: Step) -> dict[str, NDArray[np.intp]]:
        """Return the rows that the step uses, by the name of each operand."""
        return {name: self.rows_of(name, step) for name in self._names_used(step) if name in self.definitions}

    def walk(self, step: Step) -> Iterator[tuple[int, Step, bool]]:
        """Yield the tree from the top: the depth, the step, and whether it came before.

        A repeated step is not opened.
        """
        seen: set[tuple[str, int]] = set()
        waiting = [(0, step)]
        while waiting:
            depth, current = waiting.pop()
            yield depth, current, current.key in seen
            if current.key not in seen:
                seen.add(current.key)
                waiting += [(depth + 1, operand) for operand in reversed(self.operands(current))]

    def rows_of(self, name: str, step: Step) -> NDArray[np.intp]:
        """Return the rows of `name` that a step uses: one, or all that it aggregates over."""
        traced = step.traced
        texts = [step.formula, traced.when, *getattr(traced, "arguments", {}).values()]
        texts += [
            text for case in getattr(traced, "cases", ()) for text in (case.when, None if step.case else case.value)
        ]
        return self.joins.rows_used(name, texts, tuple(traced.scope), step.row)

    def governing_rows(self, name: str, step: Step, rows: NDArray[np.intp]) -> NDArray[np.intp]:
        """Return those of the `rows` of `name` that belong to the members which govern the step."""
        return self.joins.at_governing_members(step.traced, step.row, tuple(self.definitions[name].scope), rows)

    def _shown(self, name: str, rows: NDArray[np.intp], governing: NDArray[np.intp]) -> list[int]:
        """Choose the rows to show. Of many numbers, the smallest and the largest decide a sum or an extreme."""
        traced = self.definitions[name]
        if len(governing) < self._most_rows < len(rows):
            return [*governing.tolist(), *np.setdiff1d(rows, governing)[: self._most_rows - len(governing)].tolist()]
        if len(rows) > self._most_rows and isinstance(traced, Quantity) and traced.values.numbers is not None:
            numbers = traced.values.numbers_at(rows)
            least = np.argsort(numbers, kind="stable")[:1]
            largest = np.argsort(-numbers, kind="stable")
            rows = rows[np.sort(np.append(largest[largest != least][: self._most_rows - 1], least))]
        return list(rows[: self._most_rows].tolist())

    @staticmethod
    def _names_used(step: Step) -> list[str] | tuple[str, ...]:
        traced = step.traced
        excluded = step.value.kind if isinstance(step.value, Absence) else step.kind == "finding" and step.value
        if excluded == "not_kept":
            return ()
        if excluded == "not_applicable" and traced.when:
            return needs_of([parse(traced.when)])
        if isinstance(traced, Quantity) and step.case:
            tried = [case.when for case in traced.cases[: traced.cases.index(step.case) + 1]]
            return needs_of(parse(text) for text in (step.formula, *tried, traced.when) if text)
        return traced.operands


def source_of(quantity: Quantity, row: int) -> str:
    """Return where an input's value came from, such as its file and line. Empty for any other quantity."""
    if quantity.kind != "input":
        return ""
    origin = quantity.origin
    if origin is not None and (line := int(at(origin.lines, row))):
        return f"{origin.file}, {origin.cell_prefix or 'line '}{line}"
    if isinstance(quantity.values.at(row), Absence):
        return "not given"
    return "default" if quantity.default is not None else origin.file if origin else "the submission"
