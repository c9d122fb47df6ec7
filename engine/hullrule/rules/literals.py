"""Text to the value of a declared input, constant, table cell or example."""

from typing import Any

from hullrule.expressions.operations import at_least, more_than
from hullrule.expressions.types import Type, number_in
from hullrule.files.scalars import parse_choice, parse_date, parse_flag
from hullrule.problems import Fault, quoted
from hullrule.rules.spec import InputSpec
from hullrule.units import parse_quantity, parse_unit


def input_type(declared: InputSpec) -> Type:
    if declared.choices:
        return Type("text", choices=frozenset(declared.choices))
    if declared.type in ("number", "integer"):
        return number_in(declared.unit)
    return Type("text" if declared.type == "file" else declared.type)


def parse_literal(text: str, kind: Type, unit: str) -> Any:
    match kind.kind:
        case "number":
            return parse_quantity(text, parse_unit(unit))
        case "flag":
            return parse_flag(text)
        case "date":
            return float(parse_date(text).toordinal())
        case "text":
            return parse_choice(text, sorted(kind.choices)) if kind.choices else text
    raise Fault(f"{kind} cannot be written as a single value")


def range_tests(declared: InputSpec, values: Any) -> list[tuple[Any, str]]:
    """For each bound of a numeric input: which of `values` keep it, and the bound in words."""
    unit = parse_unit(declared.unit)
    tests = []
    if declared.min is not None:
        tests.append((at_least(values, parse_quantity(declared.min, unit)), f"at least {declared.min}"))
    if declared.above is not None:
        tests.append((more_than(values, parse_quantity(declared.above, unit)), f"above {declared.above}"))
    if declared.max is not None:
        tests.append((at_least(parse_quantity(declared.max, unit), values), f"at most {declared.max}"))
    if declared.type == "integer":
        tests.append((values % 1 == 0, "a whole number"))
    return tests


def out_of_range(text: str, bound: str) -> Fault:
    is_fraction = bound.endswith("%") and text[-1:].isdigit()
    fix = (
        f"A bare number is a fraction: for per cent, write '{text} %'"
        if is_fraction
        else "Check the number and its unit"
    )
    return Fault(f"{quoted(text)} is out of range: the value must be {bound}", fix)


def parse_input(text: str, declared: InputSpec) -> Any:
    kind = input_type(declared)
    value = parse_literal(text, kind, declared.unit)
    if kind.kind == "number":
        for kept, bound in range_tests(declared, value):
            if not kept:
                raise out_of_range(text, bound)
    return value
