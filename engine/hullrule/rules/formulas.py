"""A formula in its setting: the steps that a rule names, and the units that an empirical formula states."""

import re
from collections.abc import Collection, Mapping
from itertools import takewhile
from typing import Any, TypeVar

from hullrule.expressions import Node, parse
from hullrule.expressions.operations import CONSTANTS
from hullrule.expressions.quantities import resolved
from hullrule.expressions.types import type_named
from hullrule.problems import Fault
from hullrule.rules import spec
from hullrule.rules.analysis import PLACEHOLDER
from hullrule.rules.edition import Definition, Value

_Spec = TypeVar("_Spec", spec.RuleSpec, spec.FunctionSpec)
_RULE_EXPRESSIONS = ("value", "cases", "when", "require", "arguments")
_INHERITED = ("clause", "per", "guidance", "unbounded", "secondary", "equivalent")
_GREEK = "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|mu|nu|xi|rho|sigma|tau|phi|chi|psi|omega"


def step_names(rule: spec.RuleSpec) -> dict[str, str]:
    """Return the full name of each step. A step is a derived value of its own."""
    return {step: f"{rule.id}.{step}" for step in rule.where}


def is_step(definition: Definition) -> bool:
    return isinstance(definition, Value) and "." in definition.name


def with_short_names(text: str, name: str) -> str:
    """Return an expression of the rule or step `name`, with the rule's steps named as its file names them."""
    return re.sub(rf"(?<![\w.']){re.escape(name.partition('.')[0])}\.(?=[A-Za-z])", "", text)


def parameter_units(parameters: Mapping[str, str]) -> dict[str, str]:
    """Return the unit of each parameter that has one."""
    return {name: unit for name, unit in parameters.items() if unit != "-" and type_named(unit).kind == "number"}


def step_spec(rule: spec.RuleSpec, step: str) -> spec.RuleSpec:
    """Return one of the rule's steps as a rule of its own."""
    if step in (*CONSTANTS, "true", "false"):
        raise Fault("this name belongs to the rule language", "Rename it")
    inherited = {field: getattr(rule, field) for field in _INHERITED}
    declared = spec.RuleSpec(
        id=step,
        title=f"{rule.title}: {step.replace('_', ' ')}",
        value=rule.where[step],
        symbol=rule.symbols.get(step) or default_symbol(step),
        **inherited,
    )
    return declared.model_copy(update={"id": step_names(rule)[step]})


def default_symbol(name: str) -> str:
    """Return LaTeX for a name: `f_m` has a subscript, `theta` is Greek, and longer words stay words."""
    if short := re.fullmatch(rf"(?:({_GREEK})|([A-Za-z]))(?:_([A-Za-z0-9]+)|([A-Za-z]?\d*))", name):
        letter, subscript = f"\\{short[1]}" if short[1] else short[2], short[3] or short[4]
        return f"{letter}_{{{subscript}}}" if subscript else letter
    return r"\text{" + name.replace("_", "\xa0") + "}"


def with_names_resolved(declared: _Spec, names: Collection[str], steps: Mapping[str, str]) -> _Spec:
    """Return the rule or function with expressions that can be read alone, as the record and the reports read them.

    Each of `steps` gets its full name, and a name that looks like part of a unit is set apart from the unit.
    """
    known = {*names, *steps}

    def changed(value: Any) -> Any:
        match value:
            case str():
                return resolved(value, known, steps)
            case dict():
                return {key: changed(text) for key, text in value.items()}
            case list():
                return [changed(case) for case in value]
            case spec.Case():
                return value.model_copy(update={"when": changed(value.when), "value": changed(value.value)})
        return value

    fields = ("value", "cases", "where") if isinstance(declared, spec.FunctionSpec) else _RULE_EXPRESSIONS
    update = {field: changed(getattr(declared, field)) for field in fields}
    if isinstance(declared, spec.RuleSpec):
        # A block's condition is written far from the rule, and must not be changed by one of the rule's steps.
        hiding = {step: full_name for step, full_name in steps.items() if step in names}
        if declared.when and resolved(declared.when, known, hiding) != resolved(declared.when, known):
            raise Fault(
                f"'when' could mean a step or another value of that name: {', '.join(hiding)}", "Rename the step"
            )
        for field in ("message", "note"):
            if text := getattr(declared, field):
                update[field] = PLACEHOLDER.sub(lambda name: f"{{{steps.get(name[1], name[1])}}}", text)
    update = {field: value for field, value in update.items() if value != getattr(declared, field)}
    return declared.model_copy(update=update) if update else declared


def in_stated_unit(formula: Node, declared: spec.Formula) -> Node:
    """Give the plain number of an empirical formula its stated unit. Any other formula is returned unchanged."""
    if not declared.empirical:
        return formula
    if declared.unit is None:
        raise Fault("an empirical formula must state the unit of its result", "Add 'unit', with '-' for a pure number")
    return Node("with_unit", (formula,), declared.unit)


def plain_parameters(function: spec.FunctionSpec) -> dict[str, Node]:
    """Return the steps that turn an empirical function's arguments into plain numbers in their stated units."""
    return {
        name: Node("in_unit", (Node("name", text=name),), unit)
        for name, unit in parameter_units(function.parameters).items()
        if function.empirical
    }


def replacement(target: Definition, text: str, names: Collection[str]) -> Node:
    """Read an alternative's expression as the formula of `target` is read: with its steps and its stated unit.

    `names` are in the order of their declaration, in which a rule's steps come before the rule.
    """
    if not isinstance(target, Value):
        return parse(resolved(text, names))
    prefix = f"{target.name.partition('.')[0]}."
    earlier = takewhile(lambda name: name != target.name, names)
    steps = {name.removeprefix(prefix): name for name in earlier if name.startswith(prefix)}
    steps = steps if is_step(target) else step_names(target.spec)
    return in_stated_unit(parse(resolved(text, {*names, *steps}, steps)), target.spec)
