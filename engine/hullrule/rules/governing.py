"""The member of each axis that governs a value or a requirement: the one that its least or greatest comes from."""

from collections.abc import Iterable

import numpy as np

from hullrule.expressions import Node
from hullrule.expressions.operations import equal
from hullrule.rules.aggregates import Aggregator
from hullrule.rules.edition import Check, Value
from hullrule.rules.evaluation import Evaluation
from hullrule.rules.ranging import aggregate_of, is_aggregate, is_join
from hullrule.rules.scopes import Index, Scope

Members = dict[str, Index]
"""By axis, the place of the governing member in each row; negative where there is none."""

_NONE, _SEVERAL = -1, -2


class GoverningMembers:
    """A member governs all that is worked out from its value, until a sum or a value of another member comes in."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self._edition, self._population = evaluation.edition, evaluation.population
        self._aggregator = Aggregator(self._edition, self._population, evaluation.evaluate)
        self._by_name: dict[str, Members] = {}

    def of(self, name: str) -> Members:
        """Return the axes on which some row of the definition has a governing member, with -1 in the other rows."""
        members = self._named(name) if self._edition.subjects.axes else {}
        return {axis: np.maximum(places, _NONE) for axis, places in sorted(members.items()) if (places >= 0).any()}

    def _named(self, name: str) -> Members:
        if name not in self._by_name:
            definition = self._edition.definitions.get(name)
            node = getattr(definition, "formula", None) or getattr(definition, "condition", None)
            members: Members = {}
            if isinstance(definition, Value | Check) and node and (members := self._of(node, definition.scope)):
                whole = node if isinstance(definition, Check) else Node("name", text=name)
                column = self._evaluation.evaluate(whole, definition.scope)
                members = _only(members, ~column.gaps.mask & ~self._evaluation.excluded(definition).mask)
            self._by_name[name] = members
        return self._by_name[name]

    def _of(self, node: Node, scope: Scope) -> Members:
        if node.op == "name":
            members = self._named(node.text)
            seen = self._edition.definitions[node.text].scope if members else scope
            return members if seen == scope else _taken(members, self._population.rows(scope, seen))
        if is_aggregate(node):
            return self._of_aggregate(node, scope)
        if is_join(node):
            return self._of_join(node, scope)
        if node.op in ("and", "or", "lookup"):
            return {}
        operands = node.args[node.op == "if" :]
        parts = [self._of(operand, scope) for operand in operands]
        if not any(parts):
            return {}
        if node.op == "if":
            test = self._evaluation.evaluate(node.args[0], scope)
            parts = [_only(parts[0], test.is_true()), _only(parts[1], test.is_false())]
        elif node.op == "call" and node.text in ("min", "max", "either"):
            parts = list(map(_only, parts, self._chosen(node, scope)))
        return _merged(parts)

    def _chosen(self, node: Node, scope: Scope) -> Iterable[object]:
        """Yield, for each argument, the rows in which it is the first to equal the result."""
        result, undecided = self._evaluation.evaluate(node, scope).data, np.ones(1, dtype=bool)
        for arg in node.args:
            column = self._evaluation.evaluate(arg, scope)
            matches = ~column.gaps.mask & (node.text == "either" or equal(column.data, result))
            yield undecided & matches
            undecided = undecided & ~matches

    def _of_aggregate(self, node: Node, scope: Scope) -> Members:
        aggregate, subjects, population = aggregate_of(node), self._edition.subjects, self._population
        inner = self._edition.ranges.aggregated(node)
        if aggregate.function not in ("least", "greatest") or not population.size(inner):
            return {}
        axes = subjects.reach(inner).difference(subjects.reach(scope)).intersection(subjects.axes)
        direct = {axis: population.rows(inner, (axis,)) for axis in axes}
        if not (members := self._of(aggregate.carried or aggregate.item, inner) | direct):
            return {}
        reduction = self._aggregator.reduce(node, scope, with_winners=True)
        assert reduction.winners is not None
        winners = reduction.winners[population.rows(scope, reduction.outer)]
        return _only(_taken(members, winners), winners >= 0)

    def _of_join(self, node: Node, scope: Scope) -> Members:
        seen = self._edition.definitions[node.args[0].text].scope
        if not (members := self._named(node.args[0].text)) or not self._population.size(seen):
            return {}
        places = self._aggregator.places(node, scope).spread(self._population.size(scope))
        rows = self._population.rows_at(scope, seen, self._edition.ranges.joined_kind(node), places.data)
        return _only(_taken(members, rows), ~places.gaps.mask)


def _taken(members: Members, rows: Index) -> Members:
    return {axis: places[rows] for axis, places in members.items()}


def _only(members: Members, rows: object) -> Members:
    return {axis: np.where(np.asarray(rows), places, _NONE) for axis, places in members.items()}


def _merged(parts: Iterable[Members]) -> Members:
    merged: Members = {}
    for members in parts:
        for axis, places in members.items():
            earlier = merged.get(axis, places)
            agreed = np.where((places == earlier) | (places == _NONE), earlier, _SEVERAL)
            merged[axis] = np.where(earlier == _NONE, places, agreed)
    return merged
