"""Functions of the rulebook that are evaluated as rules are, so that a failure inside keeps its reason."""

from collections.abc import Callable
from typing import Any

import numpy as np

from hullrule.rules.columns import Column, placeholder, union
from hullrule.rules.edition import Edition, Function, Table
from hullrule.rules.functions import BoundFunction
from hullrule.rules.interpreter import Interpreter
from hullrule.rules.scopes import Population


def bind(function: Function, edition: Edition, population: Population, value_of: Callable[[str], Column]) -> Any:
    """Return the function as a callable: the quick kind, unless NaN could not tell of all its failures."""
    used = [edition.definitions[name] for name in edition.upstream([function.name])]
    functions = [part for part in used if isinstance(part, Function)]
    if any(isinstance(part, Table) for part in used):
        return ColumnFunction(function, edition, population, value_of)
    quick = BoundFunction(function, {name: value_of(name).data[0] for name in function.needs})
    if any(_has_points(part) or (part.type.result or part.type).kind != "number" for part in functions):
        return ColumnFunction(function, edition, population, value_of, quick)
    return quick


def _has_points(function: Function) -> bool:
    return any(part.op == "through" for node in (*function.steps.values(), function.formula) for part in node.walk())


class ColumnFunction:
    """A function that uses a table, a list of points, or a function that gives no number.

    A calculator calls it as it calls a BoundFunction, and gets the `quick` one's result where there is one.
    """

    def __init__(
        self,
        function: Function,
        edition: Edition,
        population: Population,
        value_of: Callable[[str], Column],
        quick: BoundFunction | None = None,
    ) -> None:
        self._quick = quick
        self.name = function.name
        self.parameters = tuple(function.spec.parameters)
        self._function = function
        self._setting = edition, population, value_of

    def on_columns(self, arguments: list[Column]) -> Column:
        """Return the result, which is absent wherever an argument is."""
        local = dict(zip(self.parameters, arguments, strict=True))
        for name, step in self._function.steps.items():
            local[name] = Interpreter(*self._setting, local).evaluate(step, (), unbounded=True)
        result = Interpreter(*self._setting, local).evaluate(self._function.formula, (), unbounded=True)
        absent = union(argument.gaps for argument in arguments)
        return Column(result.data, absent | result.gaps.only(~absent.mask))

    def __call__(self, *arguments: Any) -> Any:
        if self._quick is not None:
            return self._quick(*arguments)
        arrays = np.broadcast_arrays(*arguments)
        shape = arrays[0].shape if arrays else ()
        result = self.on_columns([Column(array.ravel()) for array in arrays]).spread(int(np.prod(shape)))
        kind = self._function.type.result or self._function.type
        return np.where(result.gaps.mask, placeholder(kind.kind), result.data).reshape(shape)[()]

    unguarded = __call__
