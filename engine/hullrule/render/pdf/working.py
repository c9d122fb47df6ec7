"""One detail worked through, from its inputs to its findings, as a hand calculation would be."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from markupsafe import Markup

from hullrule.expressions import Node, parse
from hullrule.expressions.syntax import COMPARISONS
from hullrule.record.arrays import at
from hullrule.record.rows import row_names
from hullrule.record.trace import Absence, CalculationTrace, FindingColumns, Quantity, Traced
from hullrule.render.derivation import Derivation, Step
from hullrule.render.numbers import FIGURES, figures_apart, format_number, format_unit, typographic, with_unit
from hullrule.render.pdf.formulas import EQUALS, expression, markup
from hullrule.render.substitution import figures_of, substituted
from hullrule.render.summary import BLOCKING, DetailResult, Summary
from hullrule.render.typeset import Piece, Typesetter

MOST_ROWS = 6
"""Of one quantity, on one sheet."""
_MOST_FINDINGS = 4


@dataclass
class Line:
    """Those rows of a quantity that read alike."""

    step: Step
    subjects: list[str]
    result: str
    formula: Markup | None = None
    """None where it is that of the line above."""
    case: Markup | None = None
    numbers: Markup | None = None


@dataclass
class Entry:
    """One definition, with the rows of it that the detail rests on."""

    traced: Traced
    kind: str
    symbol: Markup
    lines: list[Line]
    left_out: int
    uses: list[str]
    readings: list[str]
    calculation: CalculationTrace | None = None
    number: int = 0


@dataclass
class Sheet:
    detail: DetailResult
    given: list[Entry] = field(default_factory=list)
    worked: list[Entry] = field(default_factory=list)
    numbers: dict[str, int] = field(default_factory=dict)
    """Of the entries, by name."""
    rows: dict[str, list[Step]] = field(default_factory=dict)

    def numbers_of(self, names: Iterable[str]) -> list[int]:
        return sorted(self.numbers[name] for name in names if name in self.numbers)

    @property
    def size(self) -> int:
        return sum(len(entry.lines) for entry in (*self.given, *self.worked))


def printed(value: float | str | Absence, quantity: Traced, figures: int = FIGURES) -> str:
    if isinstance(value, Absence):
        return {"missing": "not given", "error": "error", "not_applicable": "does not apply"}[value.kind]
    if isinstance(value, str):
        return value or "none"
    number = typographic(format_number(value, figures))
    return with_unit(number, format_unit(quantity.unit)).replace(" °", "°").replace(" ", "\xa0")


class Worker:
    def __init__(self, summary: Summary, typesetter: Typesetter) -> None:
        self._summary = summary
        self._assessment = summary.assessment
        self._derivation = Derivation(summary.assessment, MOST_ROWS)
        self._typesetter = typesetter
        self._count = 0
        self._shared: dict[tuple[str, frozenset[int]], int] = {}
        """The numbers of the entries that hold for several details. Only the first sheet that needs one shows it."""

    def sheet(self, detail: DetailResult) -> Sheet:
        roots = self._roots(detail)
        figures = max([detail.figures, *map(_figures_needed, roots)])
        sheet = Sheet(detail)
        uses: dict[str, dict[str, None]] = {}
        beyond: dict[str, int] = {}
        self._gather(roots, sheet.rows, uses, beyond, set())
        for name in _operands_first([root.name for root in roots], uses):
            steps = sheet.rows[name]
            if steps[0].kind in ("calculation", "function", "table") or (
                steps[0].kind != "finding" and self._idle(steps, roots)
            ):
                continue
            if number := self._shared.get(_identity(steps)):
                sheet.numbers[name] = number
                continue
            entry = self._entry(steps, figures, list(uses[name]), beyond.get(name, 0))
            if entry.calculation:
                entry.uses = list(uses[entry.calculation.name])
            (sheet.given if entry.kind in ("input", "constant") else sheet.worked).append(entry)
        sheet.given.sort(key=lambda entry: (entry.kind == "constant", len(entry.traced.scope)))
        for entry in (*sheet.given, *sheet.worked):
            self._count += 1
            entry.number = sheet.numbers[entry.traced.name] = self._count
            self._shared[_identity(sheet.rows[entry.traced.name])] = self._count
        return sheet

    def _roots(self, detail: DetailResult) -> list[Step]:
        """The governing finding, and the detail's other findings that stand in the way."""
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
                own = group.rows[owners[group.rows] == detail.index]
                roots += [self._derivation.step(finding.name, int(row)) for row in own[:1]]
        return roots[:_MOST_FINDINGS]

    def _gather(
        self,
        steps: Sequence[Step],
        rows: dict[str, list[Step]],
        uses: dict[str, dict[str, None]],
        beyond: dict[str, int],
        seen: set[tuple[str, int]],
    ) -> None:
        for step in steps:
            beyond[step.name] = beyond.get(step.name, 0) + step.others * (step.key not in seen)
            if step.key in seen:
                continue
            seen.add(step.key)
            if len(rows.setdefault(step.name, [])) >= MOST_ROWS:
                beyond[step.name] += 1
                continue
            rows[step.name].append(step)
            operands = self._derivation.operands(step)
            uses.setdefault(step.name, {}).update(dict.fromkeys(operand.name for operand in operands))
            self._gather(_weightiest_first(operands), rows, uses, beyond, seen)

    @staticmethod
    def _idle(steps: list[Step], roots: list[Step]) -> bool:
        """A way of giving an input that this ship does not use. What is absent shows only where it matters."""
        kinds = {step.value.kind if isinstance(step.value, Absence) else None for step in steps}
        matters = any(root.value in ("missing", "error") for root in roots)
        return kinds <= ({"not_applicable"} if matters else {"not_applicable", "missing"})

    def _entry(self, steps: list[Step], figures: int, uses: list[str], left_out: int) -> Entry:
        first = steps[0]
        lines: dict[tuple[object, ...], Line] = {}
        shown = None
        for step in sorted(steps, key=lambda step: step.row):
            result = printed(step.value, step.traced, figures_of(step.kind, figures))
            numbers = self._numbers(step, figures)
            key = (result, step.formula, id(step.case), numbers, step.source)
            if key not in lines:
                lines[key] = Line(step, [], result, numbers=numbers)
                if step.formula and shown != (shown := (step.formula, id(step.case))):
                    lines[key].formula, lines[key].case = self._formula(step), self._case(step)
            lines[key].subjects += self._subjects(step)
        calculations = self._assessment.calculations
        return Entry(
            traced=first.traced,
            kind=first.kind,
            symbol=markup([self._typesetter.name(first.name)]) if first.traced.symbol else Markup(),
            lines=list(lines.values()),
            left_out=left_out,
            uses=uses,
            readings=list(dict.fromkeys(reading for step in steps for reading in step.readings)),
            calculation=calculations.get(first.traced.operands[0]) if first.kind == "calculated" else None,
        )

    def _subjects(self, step: Step) -> list[str]:
        """What tells the row from the others of its detail."""
        scope = [kind for kind in step.traced.scope if kind != "detail"]
        if not scope:
            return []
        population = self._assessment.population
        row = population.rows(tuple(step.traced.scope), tuple(scope))[step.row]
        return [row_names(population, scope, "", [row]).label(0)]

    def _formula(self, step: Step) -> Markup:
        head = [self._typesetter.name(step.name), EQUALS] if step.kind != "finding" and step.traced.symbol else []
        return markup([*head, *self._typesetter.pieces(parse(step.formula or ""))])

    def _case(self, step: Step) -> Markup | None:
        if step.case is None or not isinstance(step.traced, Quantity):
            return None
        if step.case.when:
            return Markup("as ") + expression(self._typesetter, step.case.when)
        if len(step.traced.cases) == 2 and (other := step.traced.cases[0].when):
            return Markup("unless ") + expression(self._typesetter, other)
        return Markup("as no special case holds")

    def _numbers(self, step: Step, figures: int) -> Markup | None:
        """None where putting the values in says no more than the formula or the result."""
        if not step.formula or isinstance(step.value, Absence):
            return None
        node = substituted(self._derivation, step, figures)
        if node == parse(step.formula) or node.op in ("number", "name", "text") or _is_lookup(node):
            return None
        if step.kind == "finding":
            return markup(self._typesetter.pieces(node))
        if isinstance(step.value, float):
            return markup([EQUALS, *self._typesetter.pieces(node)])
        is_comparison = all(one.op in COMPARISONS.values() for one in (node.args if node.op == "and" else [node]))
        return markup([Piece("words", "that is,"), *self._typesetter.pieces(node)]) if is_comparison else None


def _identity(steps: list[Step]) -> tuple[str, frozenset[int]]:
    return steps[0].name, frozenset(step.row for step in steps)


def _is_lookup(node: Node) -> bool:
    return node.op == "lookup" and all(arg.op == "text" for arg in node.args)


def _figures_needed(root: Step) -> int:
    finding = root.traced
    assert isinstance(finding, FindingColumns)
    return figures_apart(float(at(finding.value, root.row)), float(at(finding.limit, root.row)))


def _weightiest_first(steps: list[Step]) -> list[Step]:
    """Of an operand's rows, the largest comes first, so that it is the one followed where not all can be."""
    order = {name: place for place, name in enumerate(dict.fromkeys(step.name for step in steps))}
    return sorted(steps, key=lambda step: (order[step.name], -step.value if isinstance(step.value, float) else 0))


def _operands_first(names: Iterable[str], uses: dict[str, dict[str, None]]) -> list[str]:
    ordered: dict[str, None] = {}

    def visit(name: str) -> None:
        if name not in ordered:
            for operand in uses[name]:
                visit(operand)
            ordered[name] = None

    for name in names:
        visit(name)
    return list(ordered)
