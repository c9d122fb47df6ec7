"""Run the worked examples that stand beside the rules."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from hullrule.problems import Fault, Problem, suggestion
from hullrule.rules.calls import ColumnFunction
from hullrule.rules.columns import Column, Gaps, Reason, placeholder
from hullrule.rules.edition import Check, Definition, Edition, Function, Input, Value
from hullrule.rules.evaluation import Evaluation
from hullrule.rules.findings import STATUSES, Evidence, judge
from hullrule.rules.literals import parse_literal
from hullrule.rules.scopes import Population
from hullrule.rules.spec import Example
from hullrule.rules.wording import in_words

_ABSENT = "missing"


def examples_of(edition: Edition) -> Iterator[tuple[Definition, Example]]:
    for definition in edition.definitions.values():
        for example in getattr(getattr(definition, "spec", None), "examples", ()):
            yield definition, example


def failed_examples(edition: Edition) -> list[Problem]:
    return [problem for pair in examples_of(edition) if (problem := run_example(edition, *pair))]


def run_example(edition: Edition, definition: Definition, example: Example) -> Problem | None:
    try:
        _run(edition, definition, example)
    except Fault as fault:
        label = f"{definition.name} (clause {definition.clause})"
        return Problem(definition.where, label, f"in the example {example.given}, {fault.cause}", fault.fix)
    return None


def _run(edition: Edition, definition: Definition, example: Example) -> None:
    if example.value is None and example.status is None:
        raise Fault("nothing is expected", "Add 'value' or 'status'")
    evaluation = _evaluation(edition, {} if isinstance(definition, Function) else example.given)
    if example.alternative is not None:
        if example.alternative not in edition.alternatives:
            raise Fault("the alternative is not defined", suggestion(example.alternative, edition.alternatives))
        evaluation = evaluation.under(edition.alternatives[example.alternative])
    if isinstance(definition, Check):
        declarations = {definition.name: [Evidence("example")]} if example.declared else {}
        _expect_status([STATUSES[code] for code in judge(definition, evaluation, declarations).status], example)
    elif isinstance(definition, Function):
        _expect_value(_called(definition, evaluation, example), definition, example)
    elif isinstance(definition, Value):
        _expect_value(
            evaluation.value(definition.name).spread(evaluation.population.size(definition.scope)), definition, example
        )
    else:
        raise Fault("a calculation takes no examples")


def _evaluation(edition: Edition, given: dict[str, str | list[str]]) -> Evaluation:
    """Make one subject of each kind, or as many as a list has values. An axis has all its members, or those given.

    In a combined scope a list runs over the last kind, or over all rows. Before an axis, it may do so for several subjects.
    """
    if unknown := [name for name in given if name not in edition.definitions]:
        raise Fault(f"{unknown[0]!r} is not defined", suggestion(unknown[0], edition.definitions))
    population = _population(edition, given)
    columns = {f"{kind}.id": Column(ids) for kind, ids in population.ids.items()}
    for name, texts in given.items():
        definition = edition.definitions[name]
        if name.removesuffix(".id") in edition.subjects.axes and name in columns:
            continue
        if definition.type.kind == "list":
            columns[name] = Column.of(tuple([texts] if isinstance(texts, str) else texts))
        elif definition.type.kind not in ("number", "flag", "text", "date") and isinstance(definition, Input | Value):
            columns[name] = Column.of(object())
        else:
            column = _column([texts] if isinstance(texts, str) else texts, definition)
            is_by_row = isinstance(texts, list) and len(texts) == population.size(definition.scope)
            last = definition.scope if is_by_row else definition.scope[-1:]
            if isinstance(texts, list) and len(texts) != population.size(last):
                raise Fault(f"{name} has {len(texts)} values for {population.size(last)} subjects")
            columns[name] = column.take(population.rows(definition.scope, last))
    return Evaluation(edition, population, columns)


def _population(edition: Edition, given: dict[str, str | list[str]]) -> Population:
    subjects, ids = edition.subjects, {}
    for axis, members in subjects.axes.items():
        chosen = given.get(f"{axis}.id", list(members))
        listed = [chosen] if isinstance(chosen, str) else chosen
        ids[axis] = [_parsed(text, edition.definitions[f"{axis}.id"]) for text in listed]
    counts = dict.fromkeys(subjects.parents, 1) | {axis: len(members) for axis, members in ids.items()}
    for name, texts in given.items():
        scope = edition.definitions[name].scope
        if isinstance(texts, list) and (kinds := [kind for kind in scope if kind not in subjects.axes]):
            members_each = math.prod(counts[kind] for kind in scope if kind in subjects.axes)
            if members_each == 1 or len(texts) > members_each > 0:
                counts[kinds[-1]] = len(texts) // members_each
    for kind, count in counts.items():
        named = given.get(f"{kind}.id", [f"{kind}{number + 1}" for number in range(count)])
        ids.setdefault(kind, [named] * count if isinstance(named, str) else named)
    if uneven := [kind for kind, count in counts.items() if len(ids[kind]) != count]:
        raise Fault(f"{uneven[0]}.id has {len(ids[uneven[0]])} values for {counts[uneven[0]]} subjects")
    parent_rows = {
        kind: {parent: np.arange(counts[kind]) % counts[parent] for parent in parents}
        for kind, parents in subjects.parents.items()
    }
    return Population(subjects, {kind: np.array(names, dtype=str) for kind, names in ids.items()}, parent_rows)


def _parsed(text: str, definition: Definition) -> Any:
    kind = definition.type.result or definition.type
    return np.inf if text == "infinity" else parse_literal(text, kind, definition.unit)


def _column(texts: list[str], definition: Definition) -> Column:
    data = [placeholder(definition.type.kind) if text == _ABSENT else _parsed(text, definition) for text in texts]
    return Column(np.array(data), Gaps.where(np.array(texts) == _ABSENT, Reason("missing", definition.name)))


def _called(function: Function, evaluation: Evaluation, example: Example) -> Column:
    if set(example.given) != set(function.spec.parameters):
        raise Fault(f"the parameters are {', '.join(function.spec.parameters)}", "Give each of them, and nothing else")
    arguments = [
        np.array([parse_literal(str(example.given[name]), kind, unit if kind.kind == "number" else "")])
        for (name, unit), kind in zip(function.spec.parameters.items(), function.type.parameters, strict=True)
    ]
    bound = evaluation.value(function.name).data[0]
    if isinstance(bound, ColumnFunction):
        return bound.on_columns([Column(argument) for argument in arguments])
    data = np.atleast_1d(bound(*arguments))
    return Column(data, Gaps.where(data != data, Reason("error", "no value")))


def _each(expected: Any, count: int) -> list[str]:
    texts = expected if isinstance(expected, list) else [expected] * count
    if len(texts) != count or not count:
        raise Fault(f"{len(texts)} results are expected, and there are {count}")
    return list(texts)


def _expect_status(found: list[str], example: Example) -> None:
    if found != _each(example.status, len(found)):
        raise Fault(f"the status is {', '.join(found)}, not {example.status}")


def _expect_value(column: Column, definition: Definition, example: Example) -> None:
    column = column.spread(len(column.data))
    states = [min((reason.kind for reason in column.gaps.palette[code]), default="pass") for code in column.gaps.codes]
    if example.status is not None:
        _expect_status(states, example)
    if example.value is None:
        return
    for found, state, text in zip(column.data, states, _each(example.value, len(states)), strict=True):
        if state != "pass":
            raise Fault(f"the value is {state}, not {text}")
        wanted = _parsed(text, definition)
        is_number = (definition.type.result or definition.type).kind == "number"
        if not (
            np.isclose(found, wanted, rtol=example.tolerance, atol=1e-300 if wanted else 1e-12)
            if is_number
            else found == wanted
        ):
            raise Fault(f"the value is {in_words(found, definition)}, not {text}")
