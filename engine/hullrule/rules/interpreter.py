"""Evaluate an expression on whole columns. An absent value spreads only to the rows that it could change."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from hullrule.expressions import Node, unparse
from hullrule.expressions.operations import CONSTANTS, FUNCTIONS, OPERATORS, points_in_order
from hullrule.expressions.syntax import interpolated_lookup
from hullrule.rules.aggregates import Aggregator
from hullrule.rules.columns import NO_GAPS, Column, Gaps, Reason, union
from hullrule.rules.edition import Edition, Table
from hullrule.rules.functions import literal_value, operator_of
from hullrule.rules.lookup import find_rows, interpolate_along
from hullrule.rules.ranging import Ranges, is_aggregate, is_join
from hullrule.rules.scopes import Index, Population, Scope

FEWEST_ROWS_TO_NARROW = 2000
"""With fewer rows, looking for a coarser scope takes longer than it saves."""


class Interpreter:
    def __init__(
        self,
        edition: Edition,
        population: Population,
        value_of: Callable[[str], Column],
        local: Mapping[str, Column] | None = None,
    ) -> None:
        """`local` holds the parameters and steps of a function, which hide any other names."""
        self._local = local or {}
        self.edition = edition
        self.population = population
        self.value_of = value_of
        self._unbounded = False
        self._found_rows: dict[tuple[str, tuple[Node, ...], Scope], Column] = {}

    def evaluate(self, node: Node, scope: Scope, *, unbounded: bool = False, rows: Index | None = None) -> Column:
        """Unless `unbounded`, arithmetic that reaches infinity from finite numbers is an error.

        With `rows`, the result has only those rows of the scope.
        """
        outer, self._unbounded = self._unbounded, unbounded
        try:
            with np.errstate(all="ignore"):
                return self._evaluate(node, scope) if rows is None else self._in_rows(node, scope, rows)
        finally:
            self._unbounded = outer

    def _in_rows(self, node: Node, scope: Scope, rows: Index) -> Column:
        if node.op == "name" and node.text not in CONSTANTS:
            own: Scope | None = self.edition.definitions[node.text].scope
        else:
            own = self._coarser_scope(node, scope) if node.args else ()
        if own is not None and own != scope:
            column = self._evaluate(node, own)
            return column.pick(self.population.rows(scope, own)[rows]) if own else column
        if is_join(node):
            return Aggregator(self.edition, self.population, self._evaluate).join(node, scope, rows)
        if node.op in ("name", "lookup") or is_aggregate(node) or interpolated_lookup(node):
            return self._evaluate(node, scope).pick(rows)
        return self._combined(node, [self._in_rows(arg, scope, rows) for arg in node.args])

    def _evaluate(self, node: Node, scope: Scope) -> Column:
        if node.op in ("number", "text", "flag"):
            return Column.of(literal_value(node))
        if node.op == "name" and node.text in self._local:
            return self._local[node.text]
        if node.op == "name":
            return Column.of(CONSTANTS[node.text]) if node.text in CONSTANTS else self._named(node.text, scope)
        if (coarser := self._coarser_scope(node, scope)) is not None:
            column = self._evaluate(node, coarser)
            return column.take(self.population.rows(scope, coarser)) if coarser else column
        if node.op == "lookup":
            return self._look_up(node, scope)
        if lookup := interpolated_lookup(node):
            keys = [self._evaluate(key, scope) for key in lookup.args]
            return interpolate_along(*self._table_column(lookup), keys)
        if is_aggregate(node):
            return Aggregator(self.edition, self.population, self._evaluate).aggregate(node, scope)
        if node.op == "at":
            return Aggregator(self.edition, self.population, self._evaluate).join(node, scope)
        return self._combined(node, [self._evaluate(arg, scope) for arg in node.args])

    def _combined(self, node: Node, args: list[Column]) -> Column:
        match node.op, node.text:
            case "if", _:
                return _choose(*args)
            case "and" | "or", _:
                return _connect(node.op, args)
            case "call", "given":
                return Column(~args[0].gaps.mask, args[0].gaps.only(args[0].gaps.of_kind("error")))
            case "call", "either":
                return _first_present(args)
            case "call", "undefined":
                return Column(_UNDEFINED, Gaps.where(True, Reason("error", str(args[0].data[0]))))
            case "call", name:
                function = FUNCTIONS.get(name) or self.value_of(name).data[0]
                if hasattr(function, "on_columns"):
                    return _checked(function.on_columns(args), args, node, self._unbounded)
                return _apply(function, args, node, self._unbounded)
            case "through", _:
                args[0] = Column(args[0].data, args[0].gaps | _disorder(node, args[1:]))
        return _apply(operator_of(node), args, node, self._unbounded)

    def _coarser_scope(self, node: Node, scope: Scope) -> Scope | None:
        """Return a scope of fewer rows that gives the same values: `0.3 - 0.1 * f` is worked once per condition."""
        if not scope or self.population.size(scope) < FEWEST_ROWS_TO_NARROW or any(map(is_aggregate, node.walk())):
            return None
        subjects = self.edition.subjects
        needed = Ranges(subjects, self.edition.definitions.__getitem__).scope_of([node])
        is_coarser = subjects.sees(scope, needed) and self.population.size(needed) < self.population.size(scope)
        return needed if is_coarser and not subjects.has_siblings(needed) else None

    def _named(self, name: str, scope: Scope) -> Column:
        value_scope = self.edition.definitions[name].scope
        column = self.value_of(name)
        return column if value_scope in ((), scope) else column.take(self.population.rows(scope, value_scope))

    def _table_column(self, lookup: Node) -> tuple[Table, str]:
        name, column = lookup.text.split(".")
        table = self.edition.definitions[name]
        assert isinstance(table, Table)
        return table, column

    def _look_up(self, node: Node, scope: Scope) -> Column:
        table, column = self._table_column(node)
        if (question := (table.name, node.args, scope)) not in self._found_rows:
            self._found_rows[question] = find_rows(table, [self._evaluate(key, scope) for key in node.args])
        rows = self._found_rows[question]
        return Column(table.columns[column][rows.data], rows.gaps)


_UNDEFINED = np.array([np.nan])


def _apply(operation: Callable[..., Any], args: list[Column], node: Node, unbounded: bool) -> Column:
    data = np.atleast_1d(operation(*(arg.data for arg in args)))
    return _checked(Column(data, union(arg.gaps for arg in args)), args, node, unbounded)


def _disorder(node: Node, coordinates: list[Column]) -> Gaps:
    """Return an error for each row whose points are all known, and are out of order."""
    known = ~union(coordinate.gaps for coordinate in coordinates).mask
    disordered = known & ~points_in_order(*(coordinate.data for coordinate in coordinates))
    return Gaps.where(disordered, Reason("error", f"the points of {unparse(node)} are out of order"))


def _checked(result: Column, args: list[Column], node: Node, unbounded: bool) -> Column:
    """Add an error to each row where the operation has given no number."""
    data, gaps = result.data, result.gaps
    if data.dtype.kind == "f" and not np.isfinite(data).all() and (failed := ~np.isfinite(data) & ~gaps.mask).any():
        excused = OPERATORS["or"](
            np.bool_(unbounded), *(np.isinf(arg.data) for arg in args if arg.data.dtype.kind == "f")
        )
        failed &= np.isnan(data) | ~excused
        gaps |= Gaps.where(failed, Reason("error", f"{unparse(node)} has no value for these inputs"))
    return Column(data, gaps)


def _pick(taken: Any, then: Column, otherwise: Column) -> Any:
    if then.data is _UNDEFINED or otherwise.data is _UNDEFINED:
        return otherwise.data if then.data is _UNDEFINED else then.data
    return np.where(taken, then.data, otherwise.data)


def _choose(test: Column, then: Column, otherwise: Column) -> Column:
    taken = test.data.astype(bool)
    # While the condition is unknown, whatever both branches lack is sure to be needed.
    unknown = test.gaps.mask
    certain = _common_gaps(then.gaps, otherwise.gaps).only(unknown) if unknown.any() else NO_GAPS
    gaps = test.gaps | certain | then.gaps.only(test.is_true()) | otherwise.gaps.only(test.is_false())
    return Column(_pick(taken, then, otherwise), gaps)


def _common_gaps(left: Gaps, right: Gaps) -> Gaps:
    pairs, codes = left.paired_with(right)
    shared = [first & second for first, second in pairs]
    numbers = np.array([number + 1 if reasons else 0 for number, reasons in enumerate(shared)], dtype=np.intp)
    return Gaps(numbers[codes], (frozenset(), *shared))


def _connect(op: str, args: list[Column]) -> Column:
    """One false operand settles `and`, and one true operand `or`, whatever else is absent."""
    settled = OPERATORS["or"](*(arg.is_false() if op == "and" else arg.is_true() for arg in args))
    return Column(~settled if op == "and" else settled, union(arg.gaps for arg in args).only(~settled))


def _first_present(args: list[Column]) -> Column:
    """A value that could not be calculated is not skipped: that would hide the error."""
    result = args[0]
    for other in args[1:]:
        passed = result.gaps.mask & ~result.gaps.of_kind("error")
        lacking = result.gaps.only(~passed | (other.gaps.mask & result.gaps.of_kind("missing")))
        result = Column(_pick(passed, other, result), lacking | other.gaps.only(passed))
    return result
