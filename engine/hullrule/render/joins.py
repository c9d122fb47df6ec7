"""The rows that `value at key` selects, read from a record."""

from collections.abc import Iterable

import numpy as np

from hullrule.expressions import Node, parse
from hullrule.record import AssessmentRecord
from hullrule.record.arrays import at
from hullrule.record.trace import Traced
from hullrule.rules.ranging import Ranges, is_join
from hullrule.rules.scopes import Index, Scope


class Joins:
    def __init__(self, assessment: AssessmentRecord) -> None:
        self._assessment, self._population = assessment, assessment.population
        self.ranges = Ranges(self._population.subjects, assessment.definitions.__getitem__)

    def rows_seen(self, scope: Scope, row: int, other: Scope) -> Index:
        """Return the rows of `other` that a row of `scope` uses: one, or all that it aggregates over."""
        population = self._population
        if population.subjects.sees(scope, other):
            return population.rows(scope, other)[row : row + 1]
        shared = population.subjects.shared(scope, other)
        return np.flatnonzero(population.rows(other, shared) == population.rows(scope, shared)[row])

    def rows_used(self, name: str, texts: Iterable[str | None], scope: Scope, row: int) -> Index:
        """Return the rows of `name` that the expressions use for one row of `scope`."""
        nodes = [part for text in texts if text and " at " in text for part in parse(text).walk()]
        joins = [node for node in nodes if is_join(node) and node.args[0].text == name]
        rows = [self.joined_rows(join, scope, row) for join in joins]
        if not joins or nodes.count(Node("name", text=name)) > len(joins):
            rows.append(self.rows_seen(scope, row, tuple(self._assessment.definitions[name].scope)))
        return np.unique(np.concatenate(rows)) if joins else rows[0]

    def joined_rows(self, join: Node, scope: Scope, row: int) -> Index:
        """Return the rows of the value before `at` that its key names. There is none where the key is not an id."""
        quantities, population, (value, key) = self._assessment.quantities, self._population, join.args
        if any(name not in quantities for name in join.names()):
            return np.arange(0)
        join_scope, kind = self.ranges.scope_of([join]), self.ranges.joined_kind(join)
        rows = self.rows_seen(scope, row, join_scope)
        ids: list[object] = [key.text] * len(rows)
        if key.op == "name":
            key_rows = population.rows(join_scope, tuple(quantities[key.text].scope))[rows]
            ids = [str(quantities[key.text].values.at(key_row)) for key_row in key_rows.tolist()]
        places = population.places(kind, ids)
        named = places >= 0
        return population.rows_at(join_scope, tuple(quantities[value.text].scope), kind, places[named], rows[named])

    def at_governing_members(self, traced: Traced, row: int, scope: Scope, rows: Index) -> Index:
        """Return those of `rows` that belong to the members which govern a row of `traced`."""
        for axis, members in traced.governed_by.items():
            if axis in scope and (member := at(members, row)) >= 0:
                rows = rows[self._population.rows(scope, (axis,))[rows] == member]
        return rows
