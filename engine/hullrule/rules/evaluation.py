"""The values of one edition for one population, each worked out when first asked for."""

from collections.abc import Mapping

import numpy as np

from hullrule.expressions import Node, parse
from hullrule.rules.calculations import Answers, calculate, finite, lacking_in_files
from hullrule.rules.calls import bind
from hullrule.rules.columns import NO_GAPS, Column, Gaps, Reason
from hullrule.rules.edition import Calculated, Calculation, Check, Constant, Edition, Function, Input, Value
from hullrule.rules.formulas import replacement
from hullrule.rules.interpreter import Interpreter
from hullrule.rules.literals import parse_input
from hullrule.rules.scopes import Index, Population, Scope
from hullrule.rules.spec import Alternative

PENDING = Reason("error", "the calculation has not been run")

_FEWEST_ROWS_TO_SKIP = 5000
_SHARE_WORTH_SKIPPING = 0.25
"""A value with this many rows, that does not apply to this share of them, is worked out for the other rows alone."""
_MOST_ROWS_KEPT = 40_000


class Evaluation:
    def __init__(
        self,
        edition: Edition,
        population: Population,
        given: Mapping[str, Column | Node],
        base: "Evaluation | None" = None,
    ) -> None:
        """`given` holds the inputs, and may stand in for any other value. `base` lends what `given` leaves unchanged."""
        self.edition = edition
        self.population = population
        self.given = given
        self._base = base
        self._changed: set[str] = set()
        self._only_details: Index | None = base._only_details if base else None
        self._quick_only: bool = base._quick_only if base else False
        self._columns: dict[str, Column] = {}
        self._answers: dict[str, Answers] = {}
        self._alternatives: dict[str, Evaluation] = {}
        self._interpreter = Interpreter(edition, population, self.value)
        if base is not None:
            self._changed = edition.downstream(name for name, one in given.items() if one is not base.given.get(name))

    def varied(self, changes: Mapping[str, Column | Node]) -> "Evaluation":
        """The same, with some names replaced. Only what depends on them is worked out again."""
        return Evaluation(self.edition, self.population, {**self.given, **changes}, self)

    def restricted(self, details: Index) -> "Evaluation":
        """The same, but whatever is varied from here on is calculated for these details alone."""
        narrowed = self.varied({})
        narrowed._only_details = details
        return narrowed

    def without_long_calculations(self) -> "Evaluation":
        """A fresh evaluation in which only quick calculators run. The others' rows are absent for the reason PENDING."""
        quick = Evaluation(self.edition, self.population, self.given)
        quick._quick_only = True
        return quick

    def under(self, alternative: Alternative) -> "Evaluation":
        if alternative.id not in self._alternatives:
            definitions = self.edition.definitions
            changes = {
                name: replacement(definitions[name], text, definitions) for name, text in alternative.set.items()
            }
            self._alternatives[alternative.id] = self.varied(changes)
        return self._alternatives[alternative.id]

    def release_long_columns(self) -> None:
        """Free the memory of the long columns on an axis. One that is asked for again is worked out again."""
        for name in {*self._columns, *self._answers}:
            scope = self.edition.definitions[name].scope
            if (
                not self.edition.subjects.axes.keys().isdisjoint(scope)
                and self.population.size(scope) > _MOST_ROWS_KEPT
            ):
                self._columns.pop(name, None)
                self._answers.pop(name, None)

    def is_changed(self, name: str) -> bool:
        return name in self._changed

    def evaluate(self, node: Node, scope: Scope) -> Column:
        return self._interpreter.evaluate(node, scope)

    def value(self, name: str) -> Column:
        if self._base is not None and name not in self._changed:
            return self._base.value(name)
        if name not in self._columns:
            self._columns[name] = self._compute(name)
        return self._columns[name]

    def answers(self, name: str) -> Answers:
        if self._base is not None and name not in self._changed:
            return self._base.answers(name)
        if name not in self._answers:
            calculation = self.edition.definitions[name]
            assert isinstance(calculation, Calculation)
            excluded = self.excluded(calculation)
            if self._only_details is not None and "detail" in self.edition.subjects.reach(calculation.scope):
                others = ~np.isin(self.population.rows(calculation.scope, ("detail",)), self._only_details)
                excluded |= Gaps.where(others, Reason("not_applicable", name))
            if self._quick_only and not calculation.calculator.quick:
                excluded |= lacking_in_files(calculation, excluded, self._interpreter)
                excluded |= Gaps.where(~excluded.mask, PENDING)
            earlier = self._base._answers.get(name) if self._base else None
            self._answers[name] = calculate(calculation, excluded, self._interpreter, earlier)
        return self._answers[name]

    def excluded(self, rule: Value | Calculation | Check) -> Gaps:
        """The rows where a rule does not apply, or where that cannot be told."""
        if rule.when is None:
            return NO_GAPS
        applies = self.evaluate(rule.when, rule.scope)
        return applies.gaps | Gaps.where(applies.is_false(), Reason("not_applicable", rule.name))

    def cases_taken(self, value: Value) -> Index:
        """For each row, the number of the case that gave its value, or -1."""
        taken = np.full(self.population.size(value.scope), -1)
        undecided = ~np.broadcast_to(self.excluded(value).mask, taken.shape)
        for number, case in enumerate(value.spec.cases):
            test = self.evaluate(parse(case.when or "true"), value.scope)
            taken[undecided & test.is_true()] = number
            undecided = undecided & test.is_false()
        return taken

    def _compute(self, name: str) -> Column:
        definition, given = self.edition.definitions[name], self.given.get(name)
        if isinstance(definition, Input):
            assert not isinstance(given, Node)
            return _with_default(definition, given or Column.absent(definition.type.kind, Reason("missing", name)))
        if isinstance(given, Column):
            return given
        match definition:
            case Constant():
                return Column.of(definition.value) if given is None else self.evaluate(given, ())
            case Function():
                return Column.of(bind(definition, self.edition, self.population, self.value))
            case Calculated():
                return self.answers(definition.calculation).columns[definition.output]
            case Value():
                return self._derive(definition, given or definition.formula)
        raise TypeError(f"{name} has no value")

    def _derive(self, value: Value, formula: Node) -> Column:
        excluded = self.excluded(value)
        unbounded = value.spec.unbounded
        size = self.population.size(value.scope)
        if (
            size >= _FEWEST_ROWS_TO_SKIP
            and value.type.kind == "number"
            and excluded.mask.mean() > _SHARE_WORTH_SKIPPING
        ):
            rows = np.flatnonzero(~np.broadcast_to(excluded.mask, size))
            if not len(rows):
                return Column(np.array([np.nan]), excluded)
            column = self._interpreter.evaluate(formula, value.scope, unbounded=unbounded, rows=rows)
            column = finite(column, value.title, unbounded=unbounded).placed(rows, size, "number")
            return Column(column.data, excluded | column.gaps)
        column = self._interpreter.evaluate(formula, value.scope, unbounded=unbounded)
        column = finite(column, value.title, unbounded=unbounded)
        return Column(column.data, excluded | column.gaps.only(~excluded.mask))


def _with_default(declared: Input, column: Column) -> Column:
    if declared.spec.default is None or not column.gaps.mask.any():
        return column
    return Column(np.where(column.gaps.mask, parse_input(declared.spec.default, declared.spec), column.data))
