"""Functions, derived values, calculations and checks: the definitions that hold expressions."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import takewhile
from typing import Any

from hullrule.expressions import Node, parse
from hullrule.expressions.operations import ON_ABSENCE
from hullrule.expressions.types import FLAG, Type, type_named
from hullrule.problems import Fault, Location, suggestion
from hullrule.rules import spec
from hullrule.rules.analysis import PLACEHOLDER, Analyser, formula_of, needs_of
from hullrule.rules.calculator import Calculator
from hullrule.rules.edition import Calculated, Calculation, Check, Constant, Definition, Function, Table, Value
from hullrule.rules.formulas import in_stated_unit, plain_parameters, step_names, step_spec, with_names_resolved
from hullrule.rules.ranging import is_aggregate
from hullrule.rules.scopes import Scope

_KINDS = {
    "value": {"value", "cases", "symbol", "unit", "result", "unbounded", "guidance", "empirical"},
    "calculator": {"calculator", "arguments", "guidance"},
    "require": {"require", "force", "unmet", "evidence", "reviewer_only", "group", "message", "unit", "rests_on"},
    "declare": {"declare", "force", "unmet", "group", "rests_on"},
    "note": {"note"},
}


def function(declared: spec.FunctionSpec, where: Location, outer: Analyser) -> Function:
    written, own_names = declared, {*declared.parameters, *declared.where}
    declared = with_names_resolved(written, {*outer.names, *own_names}, {})
    local = {name: type_named(unit) for name, unit in declared.parameters.items()}
    parameters = tuple(local.values())
    analyser = replace(outer, local=local)
    steps = {name: parse(text) for name, text in declared.where.items()}
    formula = in_stated_unit(formula_of(declared), declared)
    conversions = plain_parameters(declared)
    local |= {name: analyser.check(conversion, ()) for name, conversion in conversions.items()}
    for name, node in steps.items():
        if name in local:
            raise Fault(f"{name!r} is both a parameter and a step", "Rename one of them")
        local[name] = analyser.check(node, ())
    result = analyser.check(formula, ())
    needs = needs_of([*steps.values(), formula], local)
    if outside := [name for name in needs if not isinstance(outer.lookup(name), Constant | Table | Function)]:
        raise Fault(f"a function sees only constants, tables and functions, not {outside[0]!r}", "Make it a parameter")
    for part in (part for node in (*steps.values(), formula) for part in node.walk()):
        if is_aggregate(part) or (part.op == "call" and part.text in ON_ABSENCE and part.text != "undefined"):
            raise Fault(f"{part.text!r} cannot be used in a function", "Use it in a rule, and pass the result in")
    return Function(
        name=declared.id,
        where=where,
        title=declared.title,
        clause=declared.clause,
        type=Type("function", parameters=parameters, result=result),
        unit=analyser.display_unit(formula, result, declared.unit),
        symbol=declared.symbol,
        needs=needs,
        spec=declared,
        written=written,
        steps=conversions | steps,
        formula=formula,
    )


def step(owner: spec.RuleSpec, name: str, where: Location, analyser: Analyser, *, is_replaced: bool) -> Definition:
    """Build one of a rule's named steps, as a derived value. It sees the steps above it.

    A step that an alternative replaces keeps the subjects of its rule, since the replacement may vary with them.
    """
    above = dict(takewhile(lambda pair: pair[0] != name, step_names(owner).items()))
    written = step_spec(owner, name)
    value = _rule(with_names_resolved(written, analyser.names, above), where, analyser, {})
    assert isinstance(value, Value)
    if not is_replaced and not any(map(is_aggregate, value.formula.walk())):
        # One value for each subject that it varies with is quicker to calculate, to store and to read.
        value = replace(value, scope=analyser.ranges.scope_of([value.formula]))
    if value.formula.op == "in_unit" and value.formula.args[0].op == "name" and value.needs:
        value = replace(value, title=f"{analyser.lookup(value.needs[0]).title}, in {value.formula.text}")
    return replace(value, written=written)


def rule(
    written: spec.RuleSpec, where: Location, analyser: Analyser, calculators: Mapping[str, Calculator]
) -> Definition:
    if unknown := [name for name in written.symbols if name not in written.where]:
        raise Fault(f"{unknown[0]!r} has a symbol, but is not a step", suggestion(unknown[0], written.where))
    declared = with_names_resolved(written, analyser.names, step_names(written))
    return replace(_rule(declared, where, analyser, calculators), written=written)


def _rule(
    declared: spec.RuleSpec, where: Location, analyser: Analyser, calculators: Mapping[str, Calculator]
) -> Definition:
    kind = _kind_of(declared)
    scope = analyser.subjects.scope(declared.per)
    when = parse(declared.when) if declared.when else None
    if when is not None:
        analyser.check(when, scope, FLAG)
    common: dict[str, Any] = {
        "name": declared.id,
        "where": where,
        "title": declared.title,
        "clause": declared.clause,
        "scope": scope,
        "symbol": declared.symbol,
        "spec": declared,
        "when": when,
    }
    if kind == "value":
        formula = in_stated_unit(formula_of(declared), declared)
        result = analyser.check(formula, scope)
        if result.kind in ("table", "calculation", "check", "any"):
            raise Fault(f"the value is {result}, which a rule cannot hold")
        if declared.result and result.kind != "number":
            raise Fault(f"{result} cannot be a result", "Remove 'result'")
        unit = analyser.display_unit(formula, result, declared.unit)
        common["refers_to"] = analyser.referred_kind(formula, result)
        return Value(**common, type=result, unit=unit, needs=needs_of([when, formula]), formula=formula)
    if kind == "calculator":
        calculator, arguments = _call(declared, scope, analyser, calculators)
        needs = needs_of([when, *arguments.values()])
        return Calculation(**common, type=Type("calculation"), needs=needs, calculator=calculator, arguments=arguments)
    condition = parse(declared.require) if declared.require else None
    shown = [parse(name) for name in PLACEHOLDER.findall(declared.message + (declared.note or ""))]
    for node in shown:
        analyser.check(node, scope)
    unit = ""
    if condition is not None:
        analyser.check(condition, scope, FLAG)
        unit = _measured_unit(condition, scope, analyser, declared.unit)
    return Check(
        **common, type=Type("check"), unit=unit, needs=needs_of([when, condition, *shown]), condition=condition
    )


def _kind_of(declared: spec.RuleSpec) -> str:
    stated = declared.model_fields_set
    kinds = [kind for kind in _KINDS if kind in stated or (kind == "value" and "cases" in stated)]
    if len(kinds) != 1:
        raise Fault("a rule needs exactly one of 'value', 'cases', 'calculator', 'require', 'declare' and 'note'")
    if stray := sorted(stated & set().union(*_KINDS.values()) - _KINDS[kinds[0]]):
        raise Fault(f"{stray[0]!r} has no meaning beside {kinds[0]!r}", "Remove it")
    return kinds[0]


def _call(
    declared: spec.RuleSpec, scope: Scope, analyser: Analyser, calculators: Mapping[str, Calculator]
) -> tuple[Calculator, dict[str, Node]]:
    name = declared.calculator or ""
    if name not in calculators:
        raise Fault(f"there is no calculator {name!r}", suggestion(name, calculators))
    calculator = calculators[name]
    if unknown := [key for key in declared.arguments if key not in calculator.parameters]:
        raise Fault(f"{name} takes no {unknown[0]!r}", suggestion(unknown[0], calculator.parameters))
    if absent := [
        key for key, one in calculator.parameters.items() if not one.optional and key not in declared.arguments
    ]:
        raise Fault(f"{name} also needs {', '.join(absent)}", "Add them under 'with'")
    if not set(calculator.needs) <= analyser.subjects.reach(scope):
        raise Fault(f"{name} works per {', '.join(calculator.needs)}", "Change 'per'")
    if scope and any(output.structured for output in calculator.outputs.values()):
        raise Fault(f"{name} works per ship", "Remove 'per'")
    arguments = {key: parse(text) for key, text in declared.arguments.items()}
    for key, node in arguments.items():
        parameter = calculator.parameters[key]
        own = analyser.subjects.scope([*scope, parameter.across]) if parameter.across else scope
        analyser.check(node, own, parameter.type)
    return calculator, arguments


def outputs(calculation: Calculation) -> list[Calculated]:
    return [
        Calculated(
            name=f"{calculation.name}.{name}",
            where=calculation.where,
            title=output.title,
            clause=calculation.clause,
            type=output.type,
            scope=calculation.scope,
            unit=output.unit if output.type.kind == "number" else "",
            symbol=output.symbol,
            needs=(calculation.name,),
            calculation=calculation.name,
            output=name,
        )
        for name, output in calculation.calculator.outputs.items()
    ]


def measures(condition: Node) -> list[Node]:
    """The comparisons that give a finding its value and limit, if the requirement is made of them."""
    parts = condition.args if condition.op == "and" else (condition,)
    return [
        part for part in parts if part.op in ("<", "<=", ">", ">=", "==") or (part.op, part.text) == ("call", "within")
    ]


def measured_sides(comparison: Node) -> tuple[Node, Node, str]:
    """The value, the limit and the relation. In `limit <= value`, as a chained range begins, they are swapped."""
    left, right = comparison.args[:2]
    relation = "within" if comparison.op == "call" else comparison.op
    if left.op == "number" and right.op != "number" and relation != "within":
        return right, left, relation.translate(str.maketrans("<>", "><"))
    return left, right, relation


def _measured_unit(condition: Node, scope: Scope, analyser: Analyser, stated: str | None) -> str:
    for comparison in measures(condition):
        value = measured_sides(comparison)[0]
        if (kind := analyser.check(value, scope)).kind == "number":
            return analyser.display_unit(value, kind, stated)
    return ""
