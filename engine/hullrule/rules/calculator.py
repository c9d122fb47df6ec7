"""What the rule language asks of a calculator: a unit-typed signature, and columns in and out."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.expressions.types import Type, type_named
from hullrule.rules.scopes import Index, Population, Scope


@dataclass(frozen=True)
class Parameter:
    """An argument arrives as one entry for each row, in the unit named; a structured input, list or function as itself."""

    type: Type
    unit: str = ""
    optional: bool = False
    """It may be left out (it arrives as None), or be missing in some rows (as NaN, False, empty text or None)."""
    across: str | None = None
    """It arrives with a second axis, over every subject of this kind."""
    title: str = ""
    """What it means, for the reference of the calculators."""


def takes(unit: str = "", *, optional: bool = False, across: str | None = None, title: str = "") -> Parameter:
    """A number in `unit`, or a `flag`, `text`, `date` or `list`."""
    kind = type_named(unit)
    return Parameter(kind, unit if kind.kind == "number" else "", optional, across, title)


def takes_input(kind: str, *, optional: bool = False, title: str = "") -> Parameter:
    return Parameter(Type(kind), optional=optional, title=title)


def takes_function(parameters: Sequence[str], result: str, *, optional: bool = False, title: str = "") -> Parameter:
    """A function of the rulebook. The units fix dimensions only: it is called, and answers, in SI units."""
    signature = Type("function", parameters=tuple(map(type_named, parameters)), result=type_named(result))
    return Parameter(signature, optional=optional, title=title)


@dataclass(frozen=True)
class Output:
    title: str
    unit: str = ""
    """The unit that the calculator answers in, or `flag`, or `text`."""
    symbol: str = ""
    unbounded: bool = False
    optional: bool = False
    """NaN means that the inputs do not tell, rather than an error."""
    lacks: str = ""
    """What is then missing, in words."""
    structured: str = ""
    """The type of structured input that it is, such as `transfer_functions`. Only a calculation per ship gives one."""

    @property
    def type(self) -> Type:
        return Type(self.structured) if self.structured else type_named(self.unit)


@dataclass(frozen=True)
class Rows:
    """The rows that a calculator is asked for: those that apply, and have all their arguments."""

    population: Population
    scope: Scope
    positions: Index

    def __len__(self) -> int:
        return len(self.positions)

    def index(self, kind: str) -> Index:
        return self.population.rows(self.scope, (kind,))[self.positions]

    def ids(self, kind: str) -> NDArray[np.str_]:
        return self.population.ids[kind][self.index(kind)]


@dataclass
class Outcome:
    """Rows are numbered as the calculator received them."""

    values: Mapping[str, Any]
    missing: Mapping[int, str] = field(default_factory=dict)
    """What is absent from a structured input, for the rows that need it."""
    errors: Mapping[int, str] = field(default_factory=dict)
    exhibits: Callable[[int], Sequence[Any]] | None = None
    """Makes a row's plots and tables (`record.Exhibit`). It is called for the few details that a report works through."""


@dataclass(frozen=True)
class Calculator:
    name: str
    method: str
    """How it works, in a few sentences that the report prints."""
    parameters: Mapping[str, Parameter]
    outputs: Mapping[str, Output]
    run: Callable[..., Outcome]
    needs: tuple[str, ...] = ()
    """The subjects that its rows must see."""
    quick: bool = False
    """It only looks at the inputs, so `validate` runs it."""
    summary: str = ""
    """What it computes, in a sentence."""
    read_files: Callable[..., Outcome] | None = None
    """Of a long one that opens files: takes the same arguments, and only finds what is faulty or missing in them."""
    formulas: Mapping[str, str] = field(default_factory=dict)
    """What it evaluates, as LaTeX by title. They have no roots or stacked fractions, so they are set as text."""
