"""The type and dimension of an expression, worked out before anything is evaluated."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Protocol

from hullrule.expressions.operations import AGGREGATES, CONSTANTS, FUNCTIONS, ON_ABSENCE
from hullrule.expressions.syntax import COMPARISONS, Node, unparse
from hullrule.problems import Fault, quoted, suggestion
from hullrule.units import DIMENSIONLESS, Dimension, parse_unit


@dataclass(frozen=True)
class Type:
    kind: str
    """`number`, `flag`, `text`, `date`, `list`, `function`, `any`, or the name of a structured input."""
    dimension: Dimension | None = None
    """None for a number that fits every dimension: zero and infinity."""
    choices: frozenset[str] | None = None
    parameters: tuple["Type", ...] = ()
    result: "Type | None" = None

    @property
    def form(self) -> object:
        """What two types must share to stand for one another, the dimension of a number aside."""
        return self.kind, self.parameters, self.result and (self.result.kind, self.result.dimension)

    def __str__(self) -> str:
        if self.result is not None:
            return f"a function of ({', '.join(map(str, self.parameters))}) that gives {self.result}"
        if self.kind == "number":
            return str(self.dimension or "a number")
        return {"flag": "a yes or no", "text": "text"}.get(self.kind, f"a {self.kind}")


def number_in(unit: str) -> Type:
    return Type("number", parse_unit(unit).dimension)


def type_named(name: str) -> Type:
    """`flag`, `text`, `date` and `list` name those types; any other word is a unit."""
    return Type(name) if name in ("flag", "text", "date", "list") else number_in(name)


PURE = Type("number", DIMENSIONLESS)
FLAG = Type("flag")
_ANY_NUMBER = Type("number")
_ARITY = {"clip": 3, "lower_gamma": 2, "atan2": 2, "interpolate": 5, "within": 3}
BUILT_IN = (*FUNCTIONS, *AGGREGATES, *ON_ABSENCE)


class Vocabulary(Protocol):
    def type_of(self, name: str) -> Type: ...

    def column_type(self, table: str, column: str) -> tuple[Sequence[Type], Type]:
        """The types of a table's keys, and of one of its columns."""


def unify(types: Sequence[Type], what: str) -> Type:
    """The one type that all of `types` share."""
    shared = Type("any")
    for one in types:
        if shared.kind == "any" or one.kind == "any":
            shared = one if shared.kind == "any" else shared
            continue
        clash = shared.dimension and one.dimension and shared.dimension != one.dimension
        if clash or shared.form != one.form:
            fixes = {
                "flag": "Use the yes-or-no value by itself, or with 'not'",
                "date": "Make the date a constant of type date",
            }
            fix = fixes.get(shared.kind) or fixes.get(one.kind) or "Give every number its unit, as in '22 mm'"
            raise Fault(f"{what} mixes {shared} with {one}", fix)
        choices = shared.choices | one.choices if shared.choices and one.choices else None
        shared = Type(shared.kind, shared.dimension or one.dimension, choices, shared.parameters, shared.result)
    return shared


def infer(node: Node, vocabulary: Vocabulary) -> Type:
    match node.op:
        case "number":
            return _ANY_NUMBER if node.number == 0 and not node.text else number_in(node.text)
        case "text":
            return Type("text", choices=frozenset([node.text]))
        case "flag":
            return FLAG
        case "name" if node.text in CONSTANTS:
            return PURE if node.text == "pi" else _ANY_NUMBER
        case "name":
            return vocabulary.type_of(node.text)
    args = [infer(arg, vocabulary) for arg in node.args]
    what = quoted(unparse(node))
    if node.op == "lookup":
        keys, column = vocabulary.column_type(*node.text.split("."))
        _match(keys, args, what)
        return column
    if node.op == "call":
        return _call(node.text, args, what, vocabulary)
    return _operator(node, args, what)


def _numbers(args: Sequence[Type], what: str) -> Type:
    return unify([_ANY_NUMBER, *args], what)


def _match(parameters: Sequence[Type], args: Sequence[Type], what: str) -> None:
    if len(parameters) != len(args):
        raise Fault(f"{what} needs {len(parameters)} arguments, and has {len(args)}")
    for pair in zip(parameters, args, strict=True):
        unify(pair, what)


def _operator(node: Node, args: list[Type], what: str) -> Type:
    if node.op in ("and", "or", "not"):
        return unify([FLAG, *args], what)
    if node.op == "if":
        unify([FLAG, args[0]], what)
        return unify(args[1:], what)
    if node.op == "in" or node.op in COMPARISONS.values():
        comparable = ("number", "date", "text", "flag") if node.op in ("in", "==", "!=") else ("number", "date")
        if unify(args, what).kind not in comparable:
            raise Fault(f"{what} compares {args[0]}, which has no such order")
        for other in args[1:]:
            if args[0].choices and other.choices and not args[0].choices & other.choices:
                raise Fault(
                    f"{what} tests for a choice that never occurs", suggestion(min(other.choices), args[0].choices)
                )
        return FLAG
    if node.op in ("+", "-", "neg"):
        return _numbers(args, what)
    left, right = (_numbers([arg], what).dimension for arg in args)
    if node.op == "**":
        unify([PURE, args[1]], what)
        if left is None or left == DIMENSIONLESS:
            return PURE
        return Type("number", left ** _fixed_power(node.args[1], what))
    if left is None or right is None:
        return _ANY_NUMBER
    return Type("number", left * right if node.op == "*" else left / right)


def _fixed_power(node: Node, what: str) -> Fraction:
    if node.op == "neg":
        return -_fixed_power(node.args[0], what)
    if node.op != "number":
        raise Fault(
            f"{what} raises a unit to a varying power", "Divide by the unit first, as in '(stress / 1 MPa) ** m'"
        )
    return Fraction(node.number * parse_unit(node.text).factor).limit_denominator(1000)


def _call(name: str, args: list[Type], what: str, vocabulary: Vocabulary) -> Type:
    if name not in BUILT_IN:
        function = vocabulary.type_of(name)
        if function.result is None:
            raise Fault(f"{name!r} is not a function")
        _match(function.parameters, args, what)
        return function.result
    if name in ("min", "max", "either"):
        fits = len(args) >= 2
    else:
        fits = len(args) in ((1, 2) if name in AGGREGATES else (_ARITY.get(name, 1),))
    if not fits:
        fix = "Over details or conditions, use 'least' or 'greatest'" if name in ("min", "max") else ""
        raise Fault(f"{what} has the wrong number of arguments", fix)
    if name in AGGREGATES:
        unify([FLAG, *args[1:]], what)
        if name in ("count", "any", "all"):
            unify([FLAG, args[0]], what)
            return PURE if name == "count" else FLAG
        return _numbers(args[:1], what)
    return _elementwise_call(name, args, what)


def _elementwise_call(name: str, args: list[Type], what: str) -> Type:
    match name:
        case "given":
            return FLAG
        case "either":
            return unify(args, what)
        case "undefined":
            unify([Type("text"), *args], what)
            return Type("any")
        case "abs" | "min" | "max" | "clip":
            return _numbers(args, what)
        case "sqrt":
            return Type("number", (_numbers(args, what).dimension or DIMENSIONLESS) ** Fraction(1, 2))
        case "sin" | "cos" | "tan" if args[0] == number_in("rad"):
            return PURE
        case "atan2":
            _numbers(args, what)
            return number_in("rad")
        case "interpolate":
            _numbers([args[0], args[1], args[3]], what)
            return _numbers([args[2], args[4]], what)
        case "within":
            _numbers(args[:2], what)
            unify([PURE, args[2]], what)
            return FLAG
    return unify([PURE, *args], what)
