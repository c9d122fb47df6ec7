"""The type and dimension of an expression, worked out before anything is evaluated."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import pairwise
from typing import Protocol

from hullrule.expressions.operations import AGGREGATES, CONSTANTS, FUNCTIONS, ON_ABSENCE, more_than
from hullrule.expressions.syntax import COMPARISONS, Node, interpolated_lookup, points_of, unparse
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
    in_degrees: bool = field(default=False, compare=False)
    """A plain number that counts degrees, which a sine would take for radians."""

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


def plain_number_in(unit: str) -> Type:
    """Return the type of a quantity's bare number in `unit`."""
    measure = parse_unit(unit)
    return Type("number", DIMENSIONLESS, in_degrees=measure.dimension == _ANGLE and measure.factor != 1)


def type_named(name: str) -> Type:
    """`flag`, `text`, `date` and `list` name those types; any other word is a unit."""
    return Type(name) if name in ("flag", "text", "date", "list") else number_in(name)


PURE = Type("number", DIMENSIONLESS)
FLAG = Type("flag")
_ANY_NUMBER = Type("number")
_ANGLE = Dimension((Fraction(0), Fraction(0), Fraction(0), Fraction(1)))
_KEEP_DEGREES = ("+", "-", "*", "/", "neg", "if", "abs", "min", "max", "clip", "either", "least", "greatest", "sum")
_ARITY = {"clip": 3, "lower_gamma": 2, "atan2": 2, "interpolate": 5, "within": 3}
BUILT_IN = (*FUNCTIONS, *AGGREGATES, *ON_ABSENCE)


class Vocabulary(Protocol):
    def type_of(self, name: str) -> Type: ...

    def column_type(self, table: str, column: str) -> tuple[Sequence[Type], Type]:
        """The types of a table's keys, and of one of its columns."""

    def function_type(self, name: str) -> Type: ...

    def check_interpolation(self, table: str) -> None:
        """Refuse a table that cannot be interpolated along its last key."""


def unify(types: Sequence[Type], what: str) -> Type:
    """The one type that all of `types` share."""
    shared = Type("any")
    for other in types:
        if shared.kind == "any" or other.kind == "any":
            shared = other if shared.kind == "any" else shared
            continue
        clash = shared.dimension and other.dimension and shared.dimension != other.dimension
        if clash or shared.form != other.form:
            fixes = {
                "flag": "Use the yes-or-no value by itself, or with 'not'",
                "date": "Make the date a constant of type date",
            }
            fix = fixes.get(shared.kind) or fixes.get(other.kind) or "Give every number its unit, as in '22 mm'"
            raise Fault(f"{what} mixes {shared} with {other}", fix)
        choices = shared.choices | other.choices if shared.choices and other.choices else None
        shared = Type(shared.kind, shared.dimension or other.dimension, choices, shared.parameters, shared.result)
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
    if node.op == "at":
        return args[0]
    if node.op == "lookup":
        keys, column = vocabulary.column_type(*node.text.split("."))
        _match(keys, args, what)
        return column
    if lookup := interpolated_lookup(node):
        vocabulary.check_interpolation(lookup.text.partition(".")[0])
        return _numbers(args, what)
    if node.op in ("in_unit", "with_unit"):
        return _conversion(node, args[0])
    if node.op == "through":
        _refuse_fixed_points_out_of_order(node, what)
        _numbers([args[0], *args[1::2]], what)
        return replace(_numbers(args[2::2], what), in_degrees=any(y.in_degrees for y in args[2::2]))
    result = _call(node.text, args, what, vocabulary) if node.op == "call" else _operator(node, args, what)
    keeps_degrees = (node.text or node.op) in _KEEP_DEGREES and result == PURE and "pi" not in node.names()
    return replace(result, in_degrees=True) if keeps_degrees and any(arg.in_degrees for arg in args) else result


def _conversion(node: Node, operand: Type) -> Type:
    is_plain = node.op == "with_unit"
    needed = PURE if is_plain else number_in(node.text)
    if operand.kind not in ("number", "any") or operand.dimension not in (None, needed.dimension):
        if is_plain:
            raise Fault(
                f"an empirical formula works on plain numbers, but this one gives {operand}",
                "State the unit of each quantity under 'where', as in 'L: ship.length in m'",
            )
        raise Fault(f"{quoted(unparse(node.args[0]))} is {operand}, which {node.text!r} does not measure")
    return number_in(node.text) if is_plain else plain_number_in(node.text)


def _refuse_fixed_points_out_of_order(node: Node, what: str) -> None:
    places = [place for x, _ in points_of(node) if (place := _fixed_number(x)) is not None]
    if any(more_than(earlier, later) for earlier, later in pairwise(places)):
        raise Fault(f"the points of {what} are out of order", "List them from the least x to the greatest")


def _fixed_number(node: Node) -> float | None:
    if node.op == "neg" and (number := _fixed_number(node.args[0])) is not None:
        return -number
    return node.number * parse_unit(node.text).factor if node.op == "number" else None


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
            f"{what} raises a unit to a varying power", "Take the plain number first, as in '(stress in MPa) ** m'"
        )
    return Fraction(node.number * parse_unit(node.text).factor).limit_denominator(1000)


def _call(name: str, args: list[Type], what: str, vocabulary: Vocabulary) -> Type:
    if name not in BUILT_IN:
        function = vocabulary.function_type(name)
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
        raise Fault(f"{what} has the wrong number of arguments", fix or _usage(name))
    if name in AGGREGATES:
        unify([FLAG, *args[1:]], what)
        if name in ("count", "any", "all"):
            unify([FLAG, args[0]], what)
            return PURE if name == "count" else FLAG
        return _numbers(args[:1], what)
    return _elementwise_call(name, args, what)


def _usage(name: str) -> str:
    if name == "interpolate":
        return "Write interpolate(x, (x0, y0), (x1, y1), …) or interpolate(table[x].column)"
    count = "1 or 2" if name in AGGREGATES else "2 or more" if name == "either" else _ARITY.get(name, 1)
    return f"{name!r} takes {count}"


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
        case "sin" | "cos" | "tan" if args[0].in_degrees:
            raise Fault(
                f"{what} would take a number of degrees for radians", f"Give it the angle, as in '{name}(x * 1 deg)'"
            )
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
