"""Run a calculator on the rows that have all it needs, and put its answers back into columns."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from hullrule.expressions import Node
from hullrule.rules.calculator import Outcome, Output, Parameter, Rows
from hullrule.rules.columns import NO_GAPS, Column, Gaps, Reason, placeholder, union
from hullrule.rules.edition import Calculation
from hullrule.rules.interpreter import Interpreter
from hullrule.rules.scopes import Index, Scope
from hullrule.units import parse_unit


@dataclass(frozen=True)
class Answers:
    columns: dict[str, Column]
    rows: Rows
    outcome: Outcome
    question: tuple[Gaps, dict[str, Any]]
    """The rows left out, and the arguments."""

    def answers(self, gaps: Gaps, arguments: dict[str, Any]) -> bool:
        own_gaps, own = self.question
        return (
            own_gaps.palette == gaps.palette
            and np.array_equal(own_gaps.codes, gaps.codes)
            and all(_same(own[name], data) for name, data in arguments.items())
        )

    def exhibits(self, position: int) -> Sequence[Any]:
        """The plots and tables of the row at `position` in the calculation's scope."""
        row = int(np.searchsorted(self.rows.positions, position))
        done = row < len(self.rows) and self.rows.positions[row] == position
        if not done or self.outcome.exhibits is None or row in self.outcome.errors or row in self.outcome.missing:
            return ()
        return self.outcome.exhibits(row)


def _same(data: Any, other: Any) -> bool:
    if data.dtype == object:
        return all(left is right for left, right in zip(data[:1], other[:1], strict=True))
    return np.array_equal(data, other, equal_nan=data.dtype.kind == "f")


def calculate(calculation: Calculation, excluded: Gaps, interpreter: Interpreter, earlier: Answers | None) -> Answers:
    """`excluded` marks the rows where it does not apply, or may not. `earlier` is reused if it was asked the same."""
    calculator, scope = calculation.calculator, calculation.scope
    size = interpreter.population.size(scope)
    arguments = {
        name: _argument(node, calculator.parameters[name], scope, interpreter)
        for name, node in calculation.arguments.items()
    }
    gaps = excluded | union(gaps for _, gaps in arguments.values()).only(~excluded.of_kind("not_applicable"))
    question = (gaps, {name: data for name, (data, _) in arguments.items()})
    if earlier is not None and earlier.answers(*question):
        return earlier
    rows = Rows(interpreter.population, scope, np.flatnonzero(~np.broadcast_to(gaps.mask, size)))
    outcome = Outcome({})
    if len(rows):
        passed = dict.fromkeys(calculator.parameters) | {
            name: data[rows.positions[0]] if data.dtype == object else data[rows.positions]
            for name, (data, _) in arguments.items()
        }
        with np.errstate(all="ignore"):
            outcome = calculator.run(rows, **passed)
        reasons = {int(rows.positions[row]): Reason("missing", text) for row, text in outcome.missing.items()}
        reasons |= {int(rows.positions[row]): Reason("error", text) for row, text in outcome.errors.items()}
        gaps |= Gaps.by_row(size, reasons)
    columns = {
        name: _output(
            f"{calculation.name}.{name}",
            output,
            outcome.values[name] if len(rows) else None,
            rows.positions,
            size,
            gaps,
        )
        for name, output in calculator.outputs.items()
    }
    return Answers(columns, rows, outcome, question)


def lacking_in_files(calculation: Calculation, excluded: Gaps, interpreter: Interpreter) -> Gaps:
    """Found without calculating. Raises InputError for the files' faults."""
    if (read_files := calculation.calculator.read_files) is None:
        return NO_GAPS
    reading = replace(calculation, calculator=replace(calculation.calculator, run=read_files, outputs={}))
    read = calculate(reading, excluded, interpreter, None)
    reasons = {int(read.rows.positions[row]): Reason("missing", text) for row, text in read.outcome.missing.items()}
    return Gaps.by_row(interpreter.population.size(calculation.scope), reasons)


def _argument(node: Node, parameter: Parameter, scope: Scope, interpreter: Interpreter) -> tuple[Any, Gaps]:
    population = interpreter.population
    own = population.subjects.scope([*scope, parameter.across]) if parameter.across else scope
    column = interpreter.evaluate(node, own).spread(population.size(own))
    data, gaps = column.data, column.gaps
    if parameter.type.kind == "number":
        data = data / parse_unit(parameter.unit).factor
    if parameter.optional:
        data = np.where(gaps.mask, placeholder(parameter.type.kind), data)
        gaps = gaps.only(gaps.of_kind("error"))
    if parameter.across:
        owners, size = population.rows(own, scope), population.size(scope)
        table = np.empty((size, population.size((parameter.across,))), dtype=data.dtype)
        table[owners, population.rows(own, (parameter.across,))] = data
        return table, gaps.gathered(owners, size)
    return data, gaps


def _output(name: str, output: Output, values: Any, positions: Index, size: int, gaps: Gaps) -> Column:
    if output.structured:
        return Column(Column.of(values).data, gaps)
    kind = output.type.kind
    data = np.full(size, placeholder(kind))
    if values is not None:
        data = data.astype(np.result_type(data, np.asarray(values)))
        data[positions] = values
    if kind != "number":
        return Column(data, gaps)
    data = data * parse_unit(output.unit).factor
    untold = (
        Gaps.where(np.isnan(data) & ~gaps.mask, Reason("missing", output.lacks or name)) if output.optional else NO_GAPS
    )
    return finite(Column(data, gaps | untold), output.title, unbounded=output.unbounded)


def finite(column: Column, title: str, *, unbounded: bool) -> Column:
    """With an error wherever a number is NaN, or infinite without leave."""
    if column.data.dtype.kind != "f":
        return column
    proper = np.isfinite(column.data) | (unbounded & (column.data > 0))
    reason = Reason("error", f"{title} is not a finite number for these inputs")
    return Column(column.data, column.gaps | Gaps.where(~proper & ~column.gaps.mask, reason))
