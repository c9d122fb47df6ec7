"""One detail worked through, from its inputs to its findings, as a hand calculation would be."""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import chain, groupby

from markupsafe import Markup, escape

from hullrule.expressions import Node, parse
from hullrule.expressions.syntax import COMPARISONS
from hullrule.record.arrays import at
from hullrule.record.blocking import BLOCKING
from hullrule.record.trace import Absence, CalculationTrace, FindingColumns, Quantity, Traced
from hullrule.render.derivation import Derivation, Step
from hullrule.render.math.substitution import figures_of, substituted
from hullrule.render.math.typeset import Piece, Typesetter
from hullrule.render.numbers import (
    ABSENT_WORDS,
    FIGURES,
    figures_apart,
    format_number,
    format_unit,
    typographic,
    with_unit,
)
from hullrule.render.pdf.formulas import EQUALS, expression, markup
from hullrule.render.pdf.trail import Trail
from hullrule.render.summary import DetailResult, Summary

_MOST_FINDINGS = 4
_LINE_WIDTH = 62


@dataclass
class Line:
    """The rows of a quantity that share a formula and its numbers."""

    step: Step
    results: list[tuple[str, str, Step]]
    """Each result, after the subjects that have it."""
    formula: Markup | None = None
    """None where it is that of the line above."""
    case: Markup | None = None
    numbers: Markup | None = None

    @property
    def is_wide(self) -> bool:
        """Whether the formula and its numbers are too long for one line."""
        return sum(len(part.striptags()) for part in (self.formula, self.numbers) if part) > _LINE_WIDTH


@dataclass
class Entry:
    """One definition, with the rows of it that the detail rests on."""

    traced: Traced
    kind: str
    symbol: Markup
    lines: list[Line]
    readings: list[str]
    calculation: CalculationTrace | None
    number: int = 0
    governed_by: list[str] = field(default_factory=list)
    """The members of the axes that govern its rows, in words."""


@dataclass
class Sheet:
    """The working of one detail: its inputs and constants, then its steps."""

    detail: DetailResult
    trail: Trail
    inputs: list[Entry] = field(default_factory=list)
    worked: list[Entry] = field(default_factory=list)
    numbers: dict[str, int] = field(default_factory=dict)
    """Of the entries, by name."""

    def operands(self, entry: Entry) -> list[tuple[int, int]]:
        """Return the numbers of the entries that this one uses, as runs of (first, last)."""
        names = self.trail.uses[(entry.calculation or entry.traced).name]
        numbers = sorted(self.numbers[name] for name in names if name in self.numbers)
        runs = [[number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
        return [span for run in runs for span in ([(run[0], run[-1])] if run[2:] else zip(run, run, strict=True))]

    @property
    def size(self) -> int:
        return len(self.inputs) // 2 + sum(len(entry.lines) for entry in self.worked)


def printed(value: float | str | Absence, quantity: Traced, figures: int = FIGURES) -> str:
    """Write a value with its unit for print, or say why it is absent."""
    if isinstance(value, Absence):
        lacking = "not given" if isinstance(quantity, Quantity) and quantity.kind == "input" else "unknown"
        return (ABSENT_WORDS | {"missing": lacking, "error": "error"})[value.kind]
    if isinstance(value, str):
        return value or "none"
    number = typographic(format_number(value, figures))
    return with_unit(number, format_unit(quantity.unit)).replace(" °", "°").replace(" ", "\xa0")


class Worker:
    """Makes the sheets of one assessment, and numbers their entries in one sequence."""

    def __init__(self, summary: Summary, typesetter: Typesetter) -> None:
        self._summary = summary
        self._assessment = summary.assessment
        self._derivation = Derivation(summary.assessment)
        self._typesetter = typesetter
        self._count = 0
        self._shared: dict[tuple[str, frozenset[int]], int] = {}
        """The numbers of the entries that hold for several details. Only the first sheet that needs one shows it."""

    def sheet(self, detail: DetailResult) -> Sheet:
        """Work one detail through. Entries that an earlier sheet shows are only referred to."""
        roots = self._roots(detail)
        figures = max([detail.figures, *map(_figures_needed, roots)])
        sheet = Sheet(detail, Trail(self._derivation, detail.index, roots))
        for name, steps in sheet.trail.steps.items():
            if number := self._shared.get(_identity(steps)):
                sheet.numbers[name] = number
            elif _is_shown(steps, roots):
                entry = self._entry(steps, sheet.trail, figures)
                (sheet.inputs if entry.kind in ("input", "constant") else sheet.worked).append(entry)
        sheet.inputs.sort(key=lambda entry: (entry.kind == "constant", len(entry.traced.scope)))
        for entry in (*sheet.inputs, *sheet.worked):
            self._count += 1
            entry.number = sheet.numbers[entry.traced.name] = self._count
            self._shared[_identity(sheet.trail.steps[entry.traced.name])] = self._count
        return sheet

    def _roots(self, detail: DetailResult) -> list[Step]:
        """Return the findings to derive: the governing one, and the detail's others that block compliance."""
        summary = self._summary
        roots = (
            [self._derivation.step(summary.requirement.name, detail.row)]
            if summary.requirement and detail.row >= 0
            else []
        )
        for group in summary.groups_with(*BLOCKING) or summary.groups_with("pass")[: 0 if roots else None]:
            owners, finding = summary.details_of(group.finding.scope), group.finding
            is_new = all(root.name != finding.name for root in roots)
            if owners is not None and finding.requirement and is_new and (group.status != "missing" or not roots):
                detail_rows = group.rows[owners[group.rows] == detail.index]
                roots += [self._derivation.step(finding.name, int(row)) for row in detail_rows[:1]]
        return roots[:_MOST_FINDINGS]

    def _entry(self, steps: list[Step], trail: Trail, figures: int) -> Entry:
        first = steps[0]
        alike: dict[tuple[int, Markup | None], list[Step]] = defaultdict(list)
        for step in sorted(steps, key=lambda step: step.row):
            alike[id(step.case), self._numbers(step, figures)].append(step)
        lines: list[Line] = []
        for (_, numbers), line_steps in alike.items():
            by_result: dict[tuple[str, str], list[Step]] = defaultdict(list)
            for step in line_steps:
                by_result[printed(step.value, step.traced, figures_of(step.kind, figures)), step.source].append(step)
            results = [
                ("" if len(same) == len(steps) > 1 else ", ".join(map(trail.label, same)), result, same[0])
                for (result, _), same in by_result.items()
            ]
            line = Line(line_steps[0], results, numbers=numbers)
            if line.step.formula and (not lines or lines[-1].step.case is not line.step.case):
                line.formula, line.case = self._formula(line.step), self._case(line.step)
            lines.append(line)
        calculation = (
            self._assessment.calculations.get(first.traced.operands[0]) if first.kind == "calculated" else None
        )
        return Entry(
            traced=first.traced,
            kind=first.kind,
            symbol=markup([self._typesetter.name(first.name)]) if first.traced.symbol else Markup(),
            lines=lines,
            readings=calculation.readings
            if calculation
            else list(dict.fromkeys(chain(*(step.readings for step in steps)))),
            calculation=calculation,
            governed_by=[
                f"{members} ({trail.label(step)})" if steps[1:] else members
                for step in sorted(steps, key=lambda step: step.row)
                if (members := self._assessment.governing_members(step.traced, step.row))
            ],
        )

    def _formula(self, step: Step) -> Markup:
        head = [self._typesetter.name(step.name), EQUALS] if step.kind != "finding" and step.traced.symbol else []
        return markup([*head, *self._typesetter.pieces(parse(step.formula or ""))])

    def _case(self, step: Step) -> Markup | None:
        """Say why this case was taken, if the quantity has cases."""
        if step.case is None or not isinstance(step.traced, Quantity):
            return None
        title, first = step.case.title, step.traced.cases[0]
        if step.case.when:
            return Markup("{}: {}").format(title or "Case", expression(self._typesetter, step.case.when))
        if not title and len(step.traced.cases) == 2 and first.when:
            return Markup("unless ") + expression(self._typesetter, first.when)
        return escape(title or "No special case holds")

    def _numbers(self, step: Step, figures: int) -> Markup | None:
        """Typeset the formula with its values put in, or return None if that adds nothing to the formula or result."""
        if not step.formula or step.is_absent or (step.kind, step.value) == ("finding", "not_applicable"):
            return None
        node = substituted(self._derivation, step, figures)
        if node == parse(step.formula) or node.op in ("number", "name", "text") or _is_lookup(node):
            return None
        if step.kind == "finding":
            return markup(self._typesetter.pieces(node))
        if isinstance(step.value, float):
            return markup([EQUALS, *self._typesetter.pieces(node)])
        is_comparison = all(part.op in COMPARISONS.values() for part in (node.args if node.op == "and" else [node]))
        return markup([Piece("words", "that is,"), *self._typesetter.pieces(node)]) if is_comparison else None


def _identity(steps: list[Step]) -> tuple[str, frozenset[int]]:
    return steps[0].name, frozenset(step.row for step in steps)


def _is_lookup(node: Node) -> bool:
    return node.op == "lookup" and all(arg.op == "text" for arg in node.args)


def _figures_needed(root: Step) -> int:
    finding = root.traced
    assert isinstance(finding, FindingColumns)
    return figures_apart(float(at(finding.value, root.row)), float(at(finding.limit, root.row)))


def _is_shown(steps: list[Step], roots: list[Step]) -> bool:
    """Tell whether a definition gets an entry. A missing value gets one only if a finding is missing or in error."""
    traced = steps[0].traced
    if not isinstance(traced, Quantity):
        return steps[0].kind == "finding"
    kinds = {step.value.kind if isinstance(step.value, Absence) else None for step in steps}
    if traced.kind == "input" and traced.origin is None and traced.default is None and None in kinds:
        return False  # The program's own, such as ids.
    if traced.kind == "constant" and traced.refers_to:
        return False  # The members of an axis, which label the rows.
    matters = any(root.value in ("missing", "error") for root in roots)
    return not kinds <= ({"not_applicable"} if matters else {"not_applicable", "missing"})
