"""What is checked of an expression at load: its names, its dimensions and the subjects that it ranges over."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from hullrule.expressions import Node, parse, unparse
from hullrule.expressions.operations import CONSTANTS
from hullrule.expressions.quantities import is_unit
from hullrule.expressions.types import BUILT_IN, Type, infer, unify
from hullrule.problems import LIKELY_TYPO, Fault, nearest, quoted, suggestion
from hullrule.rules.edition import Definition, Table
from hullrule.rules.lookup import curves_of
from hullrule.rules.ranging import Ranges, aggregate_of, is_aggregate, is_join
from hullrule.rules.scopes import Scope, Subjects, scope_name
from hullrule.rules.spec import Formula
from hullrule.units import DIMENSIONLESS, parse_unit

PLACEHOLDER = re.compile(r"\{([A-Za-z][\w.]*)\}")
NO_CASE = Node("call", (Node("text", text="no case covers these values"),), "undefined")
_IN_PLACE_OF = {
    "log": "Write 'ln' or 'log10'",
    "pow": "Write 'x ** y'",
    "radians": "An angle carries its unit: write 'sin(30 deg)', or '(angle in rad)' for the plain number",
    "degrees": "Write '(angle in deg)' for the plain number",
}


def needs_of(nodes: Iterable[Node | None], local: Iterable[str] = ()) -> tuple[str, ...]:
    """The definitions that `nodes` name."""
    names = (
        part.text.partition(".")[0] if part.op == "lookup" else part.text
        for node in nodes
        if node is not None
        for part in node.walk()
        if part.op in ("name", "lookup") or (part.op == "call" and part.text not in BUILT_IN)
    )
    outside = {*local, *CONSTANTS}
    return tuple(name for name in dict.fromkeys(names) if name not in outside)


def formula_of(declared: Formula) -> Node:
    if (declared.value is None) == (not declared.cases):
        raise Fault("either 'value' or 'cases' is needed, and not both")
    if declared.value is not None:
        return parse(declared.value)
    if any(case.when is None for case in declared.cases[:-1]):
        raise Fault("a case without 'when' hides those below it", "Move it to the end")
    formula = NO_CASE
    for case in reversed(declared.cases):
        formula = Node("if", (parse(case.when), parse(case.value), formula)) if case.when else parse(case.value)
    return formula


def name_fix(name: str, known: Collection[str]) -> str:
    """Say what to write in place of a name that is not defined."""
    if name in BUILT_IN:
        return f"It is a function: write '{name}(x)'"
    if is_unit(name):
        as_unit = (
            f"As a unit, {name!r} follows a number, with no space inside the unit, as in '175 N/mm2' or '1 {name}'"
        )
        return f"{as_unit}. {suggestion(name, known)}" if nearest(name, known, LIKELY_TYPO) else as_unit
    return suggestion(name, known)


def _function_fix(name: str, functions: Collection[str]) -> str:
    return _IN_PLACE_OF.get(name.lower()) or suggestion(name, [*BUILT_IN, *functions])


@dataclass(frozen=True)
class Analyser:
    subjects: Subjects
    lookup: Callable[[str], Definition]
    local: Mapping[str, Type] = field(default_factory=dict)
    names: Collection[str] = ()
    """All that the edition declares. It is needed only while the edition is loaded."""
    functions: Collection[str] = ()

    @property
    def ranges(self) -> Ranges:
        return Ranges(self.subjects, self.lookup)

    def referred_kind(self, node: Node, result: Type) -> str:
        """Return the kind of subject whose id a value holds: that of its operands, or the one axis with its choices."""
        if result.kind != "text":
            return ""
        axes = [name for name, members in self.subjects.axes.items() if result.choices and result.choices <= {*members}]
        return self.ranges.referred_kind(node) or (axes[0] if len(axes) == 1 else "")

    def type_of(self, name: str) -> Type:
        return self.local[name] if name in self.local else self.lookup(name).type

    def function_type(self, name: str) -> Type:
        if name not in self.local and self.names and name not in self.names:
            raise Fault(f"the function {name!r} is not defined", _function_fix(name, self.functions))
        return self.type_of(name)

    def check_interpolation(self, table: str) -> None:
        definition = self.lookup(table)
        assert isinstance(definition, Table)
        *_, key = definition.spec.keys
        if definition.types[key].kind != "number":
            raise Fault(f"the last key of {table!r} is text, so there is nothing to interpolate along")
        if any((np.diff(definition.columns[key][curve]) <= 0).any() for curve in curves_of(definition)):
            raise Fault(f"the rows of {table!r} are out of order", f"List them from the least {key} to the greatest")

    def column_type(self, table: str, column: str) -> tuple[Sequence[Type], Type]:
        found = self.lookup(table)
        if not isinstance(found, Table):
            raise Fault(f"{table!r} is not a table")
        if column not in found.spec.columns:
            raise Fault(f"the table {table!r} has no column {column!r}", suggestion(column, found.spec.columns))
        return [found.types[key] for key in found.spec.keys], found.types[column]

    def check(self, node: Node, scope: Scope, expected: Type | None = None) -> Type:
        found = infer(node, self)
        if expected is not None:
            try:
                unify([expected, found], "")
            except Fault:
                raise Fault(f"{quoted(unparse(node))} is {found}, but {expected} is needed") from None
        self._check_scope(node, scope)
        return found

    def _check_scope(self, node: Node, scope: Scope) -> None:
        if is_aggregate(node):
            self._check_aggregate(node, scope)
        elif is_join(node) or (node.op == "name" and node.text not in self.local):
            if not self.subjects.sees(scope, needed := self.ranges.scope_of([node])):
                raise Fault(
                    f"{unparse(node)!r} has a value per {scope_name(needed)}, and this rule is per {scope_name(scope)}",
                    "Change 'per', or aggregate it with sum, least, greatest, count, any or all",
                )
        else:
            for arg in node.args:
                self._check_scope(arg, scope)

    def _check_aggregate(self, node: Node, scope: Scope) -> None:
        aggregate, written = aggregate_of(node), quoted(unparse(node))
        if any(is_aggregate(part) for operand in aggregate.operands for part in operand.walk()):
            raise Fault(f"{written} holds another aggregate", "Give the inner one a name of its own")
        compared = self.ranges.scope_of(part for part in (aggregate.item, aggregate.pick) if part)
        if self.subjects.sees(scope, compared):
            raise Fault(f"{written} has nothing to range over in a rule per {scope_name(scope)}")
        if aggregate.carried and not self.subjects.sees((*scope, *compared), self.ranges.aggregated(node)):
            raise Fault(
                f"in {written}, {aggregate.function} picks a {scope_name(compared)}, and {aggregate.carried.text!r} "
                f"has a value per {scope_name(self.ranges.scope_of([aggregate.carried]))}",
                "Aggregate that value first, or change 'per'",
            )
        self.ranges.refuse_cross_product(node, scope)

    def display_unit(self, node: Node, kind: Type, stated: str | None) -> str:
        """The stated unit, else that of the first operand with the same dimension, else SI."""
        if kind.kind != "number" or kind.dimension is None:
            return stated or ""
        if stated is not None:
            if parse_unit(stated).dimension != kind.dimension:
                raise Fault(f"the value is {kind}, which {stated!r} does not measure")
            return parse_unit(stated).text
        if kind.dimension == DIMENSIONLESS and node.op != "name":
            return ""
        for part in node.walk():
            if part.op == "name" and part.text not in self.local and part.text not in CONSTANTS:
                unit = self.lookup(part.text).unit
            elif part.op == "lookup" and isinstance(table := self.lookup(part.text.partition(".")[0]), Table):
                unit = table.spec.columns[part.text.partition(".")[2]]
            else:
                unit = part.text if part.op == "number" else ""
            if unit not in ("text", "flag") and parse_unit(unit).dimension == kind.dimension:
                return parse_unit(unit).text
        return kind.dimension.si_unit
