"""Small, single changes to an edition. Each is a mistake that its author could have made."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np

from hullrule.expressions import Node, unparse
from hullrule.rules.analysis import NO_CASE
from hullrule.rules.edition import Calculation, Check, Constant, Definition, Edition, Function, Input, Table, Value
from hullrule.units import parse_unit, split_quantity

Kind = Literal["number", "comparison", "branch"]

_NUDGE = 0.01
_FLIPS = {"<": (">=", "<="), "<=": (">", "<"), ">": ("<=", ">="), ">=": ("<", ">"), "==": ("!=",), "!=": ("==",)}
_FLIPS |= {"and": ("or",), "or": ("and",)}


@dataclass(frozen=True)
class Mutant:
    definition: Definition
    """As changed."""
    kind: Kind
    change: str
    """How the changed part now reads. An edition lists one that cannot alter any result under `equivalent`."""
    was: str

    def applied_to(self, edition: Edition) -> Edition:
        return replace(edition, definitions={**edition.definitions, self.definition.name: self.definition})

    @property
    def is_equivalent(self) -> bool:
        return self.change in getattr(getattr(self.definition, "spec", None), "equivalent", ())

    def __str__(self) -> str:
        return f"{self.definition.where}: {self.definition.name}: {self.was}  →  {self.change}"


def _nudged(number: float, unit: str) -> tuple[float, float]:
    """Down and up: a small whole number, such as a count or an exponent, by one; any other by 1 %."""
    step = 1 if not unit and number.is_integer() and 2 <= abs(number) <= 200 else abs(number) * _NUDGE or _NUDGE
    return float(f"{number - step:.12g}"), float(f"{number + step:.12g}")


def _node_mutants(node: Node) -> Iterator[tuple[Node, Kind, str, str]]:
    """Each changed tree, with the kind of change and the smallest telling part after and before it."""
    was = unparse(node)
    for op in _FLIPS.get(node.op, ()):
        yield (flipped := replace(node, op=op)), "comparison", unparse(flipped), was
    if node.op == "number" and node.number:
        for number in _nudged(node.number, node.text):
            yield (nudged := replace(node, number=number)), "number", unparse(nudged), was
    for place, arg in enumerate(node.args):

        def holding(changed: Node, place: int = place) -> Node:
            return replace(node, args=(*node.args[:place], changed, *node.args[place + 1 :]))

        if node.op == "if" and place and arg.op != "if" and (arg.op, arg.text) != ("call", "undefined"):
            side = "where" if place == 1 else "unless"
            yield holding(NO_CASE), "branch", f"no value {side} {unparse(node.args[0])}", unparse(arg)
        for changed, kind, after, before in _node_mutants(arg):
            in_context = arg.op == "number" and node.op != "if"
            yield (
                holding(changed),
                kind,
                unparse(holding(changed)) if in_context else after,
                was if in_context else before,
            )


def _expression_mutants(definition: Value | Function | Check | Calculation) -> Iterator[Mutant]:
    changing: Any = definition
    for field in ("when", "formula", "condition"):
        for node, *described in _node_mutants(getattr(definition, field, None) or NO_CASE):
            yield Mutant(replace(changing, **{field: node}), *described)  # type: ignore[arg-type]
    for field in ("steps", "arguments"):
        parts = getattr(definition, field, {})
        for name, part in parts.items():
            for node, *described in _node_mutants(part):
                yield Mutant(replace(changing, **{field: {**parts, name: node}}), *described)  # type: ignore[arg-type]


def _constant_mutants(constant: Constant) -> Iterator[Mutant]:
    was = constant.spec.value
    if constant.type.kind == "number":
        number, unit = split_quantity(was)
        for nudged in _nudged(number, unit.text):
            yield Mutant(
                replace(constant, value=nudged * unit.factor), "number", f"{nudged:g} {unit.text}".strip(), was
            )
    elif constant.type.kind == "date":
        for days, change in ((-1, "a day earlier"), (1, "a day later")):
            yield Mutant(replace(constant, value=constant.value + days), "number", change, was)
    elif constant.type.kind == "flag":
        yield Mutant(replace(constant, value=not constant.value), "comparison", "no" if constant.value else "yes", was)


def _default_mutants(declared: Input) -> Iterator[Mutant]:
    if declared.spec.default is not None and declared.type.kind == "number":
        number, unit = split_quantity(declared.spec.default)
        for nudged in _nudged(number, unit.text):
            text = f"{nudged!r} {unit.text}".strip()
            changed = declared.spec.model_copy(update={"default": text, "min": None, "above": None, "max": None})
            yield Mutant(replace(declared, spec=changed), "number", text, f"default {declared.spec.default}")


def _table_mutants(table: Table) -> Iterator[Mutant]:
    for column, unit in table.spec.columns.items():
        values = table.columns[column]
        kinds = np.unique(values).tolist()
        for row, value in enumerate(values.tolist()):
            if table.types[column].kind == "number":
                other = value + (abs(value) or parse_unit(unit).factor) * _NUDGE
            elif len(kinds) > 1:
                other = kinds[kinds.index(value) - 1]
            else:
                continue
            changed = values.copy()
            changed[row] = other
            cell = f"{column} of {', '.join(table.spec.rows[row][: len(table.spec.keys)])}"
            yield Mutant(replace(table, columns={**table.columns, column: changed}), "number", f"{cell} changed", cell)


def mutants_of(edition: Edition) -> Iterator[Mutant]:
    """Guidance is left alone: it cannot reach a finding."""
    for definition in edition.definitions.values():
        match definition:
            case Value() | Calculation() if definition.spec.guidance:
                pass
            case Value() | Function() | Check() | Calculation():
                yield from _expression_mutants(definition)
            case Constant():
                yield from _constant_mutants(definition)
            case Input():
                yield from _default_mutants(definition)
            case Table():
                yield from _table_mutants(definition)
