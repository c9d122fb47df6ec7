"""A function of the rulebook as a plain callable on SI values, quick enough for a calculator's inner loop."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from hullrule.expressions import Node
from hullrule.expressions.operations import CONSTANTS, FUNCTIONS, OPERATORS
from hullrule.rules.edition import Function
from hullrule.units import parse_unit

_Closure = Callable[[dict[str, Any]], Any]


def literal_value(node: Node) -> Any:
    if node.op == "number":
        return node.number * parse_unit(node.text).factor
    return node.text if node.op == "text" else bool(node.number)


def operator_of(node: Node) -> Callable[..., Any]:
    if node.op in ("in_unit", "with_unit"):
        factor = parse_unit(node.text).factor
        return (lambda value: value / factor) if node.op == "in_unit" else (lambda number: number * factor)
    return OPERATORS[node.op]


class BoundFunction:
    """Takes numbers or arrays, which broadcast. Where no case applies, or the arithmetic fails, it gives NaN
    or empty text."""

    def __init__(self, function: Function, outer: Mapping[str, Any]) -> None:
        self.name = function.name
        self.parameters = tuple(function.spec.parameters)
        self._steps = [(name, _closure(node, outer)) for name, node in function.steps.items()]
        self._formula = _closure(function.formula, outer)

    def __call__(self, *arguments: Any) -> Any:
        with np.errstate(all="ignore"):
            return self.unguarded(*arguments)

    def unguarded(self, *arguments: Any) -> Any:
        """For a caller that has already silenced numpy's warnings about the branches not taken."""
        local = dict(zip(self.parameters, arguments, strict=True))
        for name, step in self._steps:
            local[name] = step(local)
        return self._formula(local)


def evaluate_plainly(node: Node, values: Mapping[str, Any]) -> Any:
    """An expression of values that are all present, such as the columns of a table."""
    with np.errstate(all="ignore"):
        return _closure(node, values)({})


def _closure(node: Node, outer: Mapping[str, Any]) -> _Closure:
    if node.op in ("number", "text", "flag"):
        value = literal_value(node)
        return lambda local: value
    if node.op == "name":
        name, fixed = node.text, outer.get(node.text, CONSTANTS.get(node.text))
        return lambda local: local.get(name, fixed)
    if (node.op, node.text) == ("call", "undefined"):
        return lambda local: np.nan
    args = [_closure(arg, outer) for arg in node.args]
    if node.op == "if":
        return _conditional(args[0], args[1], args[2], _undecided(node.args[0], outer))
    if node.op != "call":
        operation = operator_of(node)
    else:
        operation = FUNCTIONS[node.text] if node.text in FUNCTIONS else outer[node.text].unguarded
    if len(args) == 2:
        left, right = args
        return lambda local: operation(left(local), right(local))
    return lambda local: operation(*[arg(local) for arg in args])


def _kind(value: Any) -> str:
    return np.asarray(value).dtype.kind


def _undecided(test: Node, outer: Mapping[str, Any]) -> _Closure:
    """Where a condition rests on a NaN. Python would call it false, and take the next case."""
    if test.op in ("<", "<=", ">", ">="):
        sides = [_closure(arg, outer) for arg in test.args if arg.op != "number"]
        return lambda local: OPERATORS["or"](False, *(np.isnan(side(local)) for side in sides))
    if test.op not in ("and", "or", "not"):
        return lambda local: False
    parts = [(_closure(arg, outer), _undecided(arg, outer)) for arg in test.args]

    def undecided(local: dict[str, Any]) -> Any:
        unknown = [doubt(local) for _, doubt in parts]
        anywhere = OPERATORS["or"](*unknown)
        if test.op == "not" or not np.any(anywhere):
            return anywhere
        settling = (
            (part(local) == (test.op == "or")) & np.logical_not(is_unknown)
            for (part, _), is_unknown in zip(parts, unknown, strict=True)
        )
        return anywhere & np.logical_not(OPERATORS["or"](*settling))

    return undecided


def _conditional(test: _Closure, then: _Closure, otherwise: _Closure, undecided: _Closure) -> _Closure:
    def choose(local: dict[str, Any]) -> Any:
        taken = test(local)
        if np.ndim(taken) == 0:
            chosen = then(local) if taken else otherwise(local)
        else:
            branches = [then(local), otherwise(local)]
            if "U" in map(_kind, branches):
                branches = [branch if _kind(branch) == "U" else "" for branch in branches]
            chosen = np.where(taken, branches[0], branches[1])
        if _kind(chosen) == "f" and np.any(unknown := undecided(local)):
            return np.where(unknown, np.nan, chosen)
        return chosen

    return choose
