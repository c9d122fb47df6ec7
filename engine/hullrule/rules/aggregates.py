"""Aggregates and joins: how a rule takes values from rows other than its own."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from hullrule.expressions import Node, unparse
from hullrule.expressions.operations import equal
from hullrule.rules.columns import Column, Gaps, Reason
from hullrule.rules.edition import Edition
from hullrule.rules.ranging import aggregate_of
from hullrule.rules.scopes import SUBJECT_TABLES, Index, Population, Scope, scope_name


@dataclass(frozen=True)
class Reduction:
    column: Column
    """By row of `outer`."""
    outer: Scope
    inner: Scope
    winners: Index | None = None
    """For each row of `outer`, the row of `inner` that gives its least or greatest, or -1."""


@dataclass(frozen=True)
class Aggregator:
    edition: Edition
    population: Population
    evaluate: Callable[[Node, Scope], Column]

    def aggregate(self, node: Node, scope: Scope) -> Column:
        carried = aggregate_of(node).carried
        reduction = self.reduce(node, scope, with_winners=carried is not None)
        column = reduction.column if carried is None else self._carried(carried, reduction)
        return column if reduction.outer in ((), scope) else column.take(self.population.rows(scope, reduction.outer))

    def reduce(self, node: Node, scope: Scope, *, with_winners: bool) -> Reduction:
        function, item_node, pick, _ = aggregate_of(node)
        inner = self.edition.ranges.aggregated(node)
        outer = self.edition.subjects.shared(scope, inner)
        owners, size = self.population.rows(inner, outer), self.population.size(outer)
        item = self.evaluate(item_node, inner).spread(len(owners))
        picked = (self.evaluate(pick, inner) if pick else Column.of(True)).spread(len(owners))
        counted = picked.is_true() & ~item.gaps.mask
        gaps = (picked.gaps | item.gaps.only(~picked.is_false())).gathered(owners, size)
        rows = slice(None) if counted.all() else counted
        data = _reduce(function, item.data[rows], owners[rows], size)
        if function in ("any", "all"):
            gaps = gaps.only(data == (function == "all"))
        if function not in ("count", "any"):
            # Nothing submitted must not read as a sum of zero, or as "all comply".
            candidates = owners[rows] if function in ("least", "greatest") else owners
            empty = (np.bincount(candidates, minlength=size) == 0) & ~gaps.mask
            if empty.any():
                gaps |= item.gaps.only(empty[owners] & ~item.gaps.of_kind("not_applicable")).gathered(owners, size)
                gaps |= Gaps.where(empty & ~gaps.mask, Reason("missing", self._rows_needed(pick, inner, outer)))
        winners = None
        if with_winners:
            # Of rows that are equal but for rounding the first wins, so that the choice of units cannot change it.
            tied = np.flatnonzero(counted & equal(item.data, data[owners]))
            winners = np.full(size, len(owners))
            np.minimum.at(winners, owners[tied], tied)
            winners[gaps.mask | (winners == len(owners))] = -1
        return Reduction(Column(data, gaps), outer, inner, winners)

    def _carried(self, name: Node, reduction: Reduction) -> Column:
        assert reduction.winners is not None
        definition, gaps = self.edition.definitions[name.text], reduction.column.gaps
        if not self.population.size(reduction.inner):
            return Column(Column.absent(definition.type.kind, Reason("missing", name.text)).data, gaps)
        rows = self.population.rows(reduction.inner, definition.scope)[reduction.winners]
        column = self.evaluate(name, definition.scope).take(rows)
        return Column(column.data, gaps | column.gaps.only(~gaps.mask))

    def join(self, node: Node, scope: Scope, only: Index | None = None) -> Column:
        """Evaluate `value at reference`, in all rows or `only` some. It does not apply where the reference is no id."""
        definition, kind = self.edition.definitions[node.args[0].text], self.edition.ranges.joined_kind(node)
        if not self.population.size(definition.scope):
            kinds = tuple(part for part in definition.scope if not self.population.size((part,)))
            return Column.absent(definition.type.kind, Reason("missing", self._rows_needed(None, kinds, ())))
        places = self.places(node, scope, only)
        rows = self.population.rows_at(
            scope, definition.scope, kind, places.data, slice(None) if only is None else only
        )
        column = self.evaluate(node.args[0], definition.scope).pick(rows)
        return Column(column.data, places.gaps | column.gaps.only(~places.gaps.mask))

    def places(self, join: Node, scope: Scope, only: Index | None = None) -> Column:
        """Return, for each row of `scope`, the place of the subject that the join selects."""
        key, ranges = join.args[1], self.edition.ranges
        key_scope = ranges.scope_of([key])
        ids = self.evaluate(key, key_scope)
        places = self.population.places(ranges.joined_kind(join), ids.data)
        unnamed = Gaps.where((places < 0) & ~ids.gaps.mask, Reason("not_applicable", unparse(join)))
        column = Column(places, ids.gaps | unnamed)
        if only is not None:
            return column.pick(self.population.rows(scope, key_scope)[only])
        return column if key_scope in ((), scope) else column.take(self.population.rows(scope, key_scope))

    def _rows_needed(self, pick: Node | None, inner: Scope, outer: Scope) -> str:
        kinds = tuple(kind for kind in inner if kind not in self.edition.subjects.reach(outer))
        tables = [name for name, table in self.edition.input_tables.items() if table.subject in kinds]
        if tables:
            return tables[0]
        if "condition" in kinds and not self.population.size(("condition",)):
            return f"a row in {SUBJECT_TABLES['condition']}"
        return f"a {scope_name(kinds)}" + (f" where {unparse(pick)}" if pick else "")


def _reduce(name: str, data: Any, owners: Any, size: int) -> Any:
    if name in ("least", "greatest"):
        extreme = np.full(size, np.inf if name == "least" else -np.inf)
        (np.minimum if name == "least" else np.maximum).at(extreme, owners, data)
        return extreme
    weights = (np.logical_not(data) if name == "all" else data).astype(float)
    total = np.bincount(owners, weights=weights, minlength=size).astype(float)
    return total if name in ("sum", "count") else (total > 0) == (name == "any")
