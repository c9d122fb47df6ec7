"""The subjects that an expression ranges over. It serves both an edition and a record."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple, Protocol

from hullrule.expressions import Node, unparse
from hullrule.expressions.operations import AGGREGATES, CONSTANTS
from hullrule.problems import Fault, quoted, suggestion
from hullrule.rules.scopes import Scope, Subjects, scope_name

_RELATIONS = ("==", "!=", "<", "<=", ">", ">=", "in")


class Named(Protocol):
    @property
    def scope(self) -> Iterable[str]: ...

    @property
    def refers_to(self) -> str: ...


class Aggregate(NamedTuple):
    """The parts of `function(item, pick)`, or of `carried at function(item, pick)`."""

    function: str
    item: Node
    pick: Node | None
    carried: Node | None

    @property
    def operands(self) -> list[Node]:
        return [node for node in (self.item, self.pick, self.carried) if node is not None]


def is_aggregate(node: Node) -> bool:
    call = node.args[1] if node.op == "at" else node
    return call.op == "call" and call.text in AGGREGATES


def is_join(node: Node) -> bool:
    """Say whether the node is `value at reference` or `value at 'member'`."""
    return node.op == "at" and not is_aggregate(node)


def aggregate_of(node: Node) -> Aggregate:
    carried, call = node.args if node.op == "at" else (None, node)
    return Aggregate(call.text, call.args[0], call.args[1] if call.args[1:] else None, carried)


@dataclass(frozen=True)
class Ranges:
    subjects: Subjects
    lookup: Callable[[str], Named]

    def scope_of(self, nodes: Iterable[Node]) -> Scope:
        """Return the smallest scope in which all of `nodes` have a value. They must hold no aggregate."""
        return self.subjects.joined(kind for node in nodes for scope in self._scopes(node) for kind in scope)

    def aggregated(self, node: Node) -> Scope:
        """Return the scope of the rows that an aggregate takes in."""
        return self.scope_of(aggregate_of(node).operands)

    def _scopes(self, node: Node) -> Iterator[Scope]:
        if node.op == "name" and node.text not in CONSTANTS:
            yield tuple(self.lookup(node.text).scope)
        elif is_join(node):
            replaced = self.subjects.reach([self.joined_kind(node)])
            yield tuple(kind for kind in self.lookup(node.args[0].text).scope if kind not in replaced)
            yield from self._scopes(node.args[1])
        else:
            for arg in node.args:
                yield from self._scopes(arg)

    def joined_kind(self, join: Node) -> str:
        """Return the kind of subject that `value at reference` selects."""
        value, key = join.args
        scope = tuple(self.lookup(value.text).scope)
        if key.op == "text":
            return self._axis_of(join, scope)
        if not (kind := self.lookup(key.text).refers_to):
            raise Fault(
                f"{key.text!r} does not name a subject, so it cannot follow 'at'", "Declare its column with 'refers_to'"
            )
        replaced = self.subjects.reach([kind])
        others = [part for part in scope if part not in replaced]
        if len(others) == len(scope) or self.subjects.reach(others) & replaced:
            raise Fault(
                f"{key.text!r} names a {kind}, and {value.text!r} has a value per {scope_name(scope)}",
                f"Before 'at', write a value per {kind}",
            )
        return kind

    def _axis_of(self, join: Node, scope: Scope) -> str:
        value, member = (arg.text for arg in join.args)
        axes = {kind: self.subjects.axes[kind] for kind in scope if kind in self.subjects.axes}
        holding = [kind for kind, members in axes.items() if member in members]
        if len(holding) > 1:
            raise Fault(f"{member!r} is a member of both {holding[0]} and {holding[1]}", "Rename one of the members")
        if not holding:
            fix = suggestion(member, [name for members in axes.values() for name in members]) if axes else ""
            raise Fault(f"{member!r} is not a member of an axis of {value!r}", fix)
        return holding[0]

    def referred_kind(self, node: Node) -> str:
        """Return the kind of subject whose id the expression gives, or empty text."""
        if node.op == "name":
            return "" if node.text in CONSTANTS else self.lookup(node.text).refers_to
        if node.op == "at":
            return self.referred_kind(node.args[0])
        is_choice = node.op == "if" or (node.op, node.text) == ("call", "either")
        branches = node.args[node.op == "if" :] if is_choice else ()
        kinds = {self.referred_kind(branch) for branch in branches if not _is_fixed(branch)}
        return kinds.pop() if len(kinds) == 1 else ""

    def refuse_cross_product(self, node: Node, scope: Scope) -> None:
        """Refuse an aggregate over every pair of rows of two tables, unless the edition says that it means the pairs."""
        aggregate, reach = aggregate_of(node), self.subjects.reach
        exempt = {*reach(scope), *self.subjects.axes, "condition"}
        # Rows are paired on purpose by a value that is per both, or by a test that compares the two.
        paired = [reach(part) for operand in aggregate.operands for part in self._scopes(operand)]
        tests = aggregate.operands if aggregate.function in ("any", "all", "count") else [aggregate.pick]
        paired += [reach(self.scope_of([part])) for test in tests if test for part in test.walk() if _is_relation(part)]
        for first, second in combinations([kind for kind in self.aggregated(node) if kind not in exempt], 2):
            if not any({first, second} <= kinds for kinds in paired):
                raise Fault(
                    f"{quoted(unparse(node))} would take every {first} with every {second}, and so repeat each of them",
                    f"Aggregate the two apart, as in 'sum(a) + sum(b)'. If each {second} names its {first}, declare "
                    f"that column with 'refers_to: {first}', and write 'value at {second}.{first}'",
                )


def _is_relation(node: Node) -> bool:
    return node.op in _RELATIONS or (node.op, node.text) == ("call", "within")


def _is_fixed(node: Node) -> bool:
    return node.op == "text" or (node.op, node.text) == ("call", "undefined")
