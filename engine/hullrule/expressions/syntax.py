"""Expression text to a tree. Python's parser reads the text; only the forms below get through, and nothing is run."""

import ast
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice, pairwise

from hullrule.expressions.hints import unreadable, unsupported
from hullrule.expressions.quantities import IN_UNIT, WITH_UNIT, with_units_as_calls
from hullrule.problems import Fault, quoted
from hullrule.units import parse_unit

LONGEST_EXPRESSION = 4000
DEEPEST_EXPRESSION = 60
MOST_OPERATIONS = 5000

ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
PRECEDENCE = {"if": 0, "or": 1, "and": 2, "not": 3, "in": 4, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "**": 8}
PRECEDENCE |= dict.fromkeys(COMPARISONS.values(), 4)
PRECEDENCE |= {"in_unit": 4, "with_unit": 6}
ATOM = 9

_POWER_OF_QUANTITY = re.compile(rf"{WITH_UNIT}\([^']*'[^']*'\) ?(?:\*\*|\^)")
_AT = "_at"
_NAME = r"(?!(?:and|or|if|else|in|not)\b)[A-Za-z]\w*(?:\.[A-Za-z]\w*)?"
_TEXT = "\"[^\"]*\"|'[^']*'"
_VALUE_AT = re.compile(rf"({_TEXT})|(?<![\w.])({_NAME}) at (?:(greatest|least) ?\(|({_TEXT}|{_NAME}))")
_QUOTED = re.compile("\"[^\"]*\"|'[^']*'")
# Python would read these, and not as their writer meant: a comment would swallow the lines joined after it.
_FOREIGN = re.compile(r"#|\b_at|'' ?'|(?<![\w.])\.?\d[\d.]*(?:[eE][+-]?\d+)?(?![eE][+-]?\d)[A-Za-z_]")


@dataclass(frozen=True)
class Node:
    """One operation with its operands.

    `op` is a key of PRECEDENCE, or: `number` (`number` in the unit `text`), `text`, `flag` (`number` is 0 or 1), `name`,
    `call` (of the function `text`), `lookup` (of `table.column` in `text`, by the keys in `args`).
    `if` holds condition, then, else; `in` holds the item, then the candidates.
    `at` holds a name, then the row to take it from: a name that holds an id, a text, or a call of `least` or `greatest`.
    `through` holds x, then the x and the y of each point. `in_unit` turns a quantity into its plain number in the unit
    `text`, and `with_unit` turns such a number into a quantity.
    """

    op: str
    args: tuple["Node", ...] = ()
    text: str = ""
    number: float = 0.0

    def walk(self) -> Iterator["Node"]:
        yield self
        for arg in self.args:
            yield from arg.walk()

    def names(self) -> list[str]:
        return list(dict.fromkeys(node.text for node in self.walk() if node.op == "name"))


@lru_cache(maxsize=4096)
def parse(text: str) -> Node:
    if len(text) > LONGEST_EXPRESSION:
        raise Fault(f"the expression is over {LONGEST_EXPRESSION} characters long", "Split it into named values")
    one_line = " ".join(text.split())
    bare = _QUOTED.sub("''", one_line)
    if foreign := _FOREIGN.search(bare) or re.search(r"\\", text):
        raise Fault(
            f"{quoted(foreign[0])} is not part of the rule language",
            "Put a space between a number and its unit, '*' between a number and a name, and comments outside",
        )
    source = with_units_as_calls(_VALUE_AT.sub(_at_as_call, one_line))
    if _POWER_OF_QUANTITY.search(source):
        raise Fault(
            "a power follows a unit, so it could be of the unit or of the number too",
            "Write '50 mm2' or '(50 mm) ** 2'",
        )
    try:
        tree = ast.parse(source, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise unreadable(text, _QUOTED.sub("''", source)) from None
    node = _convert(tree.body, 0)
    # A chained comparison uses its middle operand twice, so nesting them doubles the work at each level.
    if next(islice(node.walk(), MOST_OPERATIONS, None), None):
        raise Fault(f"the expression has over {MOST_OPERATIONS} operations", "Split it into named values")
    return node


def _at_as_call(match: re.Match[str]) -> str:
    """Rewrite `value at key` as a call, which Python's parser can read."""
    text, value, extreme, key = match.groups()
    return text or (f"{_AT}_{extreme}({value}, " if extreme else f"{_AT}({value}, {key})")


def _convert(node: ast.expr, depth: int) -> Node:
    if depth > DEEPEST_EXPRESSION:
        raise Fault(f"the expression is nested over {DEEPEST_EXPRESSION} deep", "Split it into named values")

    def each(*nodes: ast.expr) -> tuple[Node, ...]:
        return tuple(_convert(child, depth + 1) for child in nodes)

    match node:
        case ast.Constant(value=str(text)):
            return Node("text", text=text)
        case ast.Constant(value=int(number) | float(number)) if not isinstance(number, bool):
            return _number(number, "")
        case ast.Name(id="true" | "false" as word):
            return Node("flag", number=float(word == "true"))
        case ast.Name(id=name):
            return Node("name", text=name)
        case ast.Attribute(value=ast.Name(id=owner), attr=field):
            return Node("name", text=f"{owner}.{field}")
        case ast.Attribute(value=ast.Subscript(value=ast.Name(id=table), slice=keys), attr=column):
            return Node("lookup", each(*(keys.elts if isinstance(keys, ast.Tuple) else [keys])), f"{table}.{column}")
        case ast.UnaryOp(op=ast.USub() | ast.Not() as sign, operand=operand):
            return Node("neg" if isinstance(sign, ast.USub) else "not", each(operand))
        case ast.BinOp(left=left, op=sign, right=right) if type(sign) in ARITHMETIC:
            return Node(ARITHMETIC[type(sign)], each(left, right))
        case ast.BoolOp(op=sign, values=values):
            return Node("and" if isinstance(sign, ast.And) else "or", each(*values))
        case ast.IfExp(test=test, body=then, orelse=otherwise):
            return Node("if", each(test, then, otherwise))
        case ast.Compare(left=item, ops=[ast.In() | ast.NotIn() as sign], comparators=[ast.List(elts=[_, *_] as some)]):
            among = Node("in", each(item, *some))
            return among if isinstance(sign, ast.In) else Node("not", (among,))
        case ast.Compare(
            left=quantity,
            ops=[ast.In()],
            comparators=[ast.Call(func=ast.Name(id=name), args=[ast.Constant(value=str(unit))])],
        ) if name == IN_UNIT:
            return Node("in_unit", each(quantity), parse_unit(unit).text)
        case ast.Compare(left=left, ops=signs, comparators=rest) if all(type(sign) in COMPARISONS for sign in signs):
            pairs = zip(signs, pairwise(each(left, *rest)), strict=True)
            links = tuple(Node(COMPARISONS[type(sign)], pair) for sign, pair in pairs)
            return links[0] if len(links) == 1 else Node("and", links)
        case ast.Call(
            func=ast.Name(id=name),
            args=[ast.Constant(value=int(number) | float(number)), ast.Constant(value=str(unit))],
        ) if name == WITH_UNIT:
            return _number(number, unit)
        case ast.Call(func=ast.Name(id="interpolate"), args=[x, *points], keywords=[]) if any(
            isinstance(point, ast.Tuple | ast.List) for point in points
        ):
            return Node("through", each(x, *_coordinates(points)))
        case ast.Call(func=ast.Name(id=name), args=[value, *rest], keywords=[]) if name.startswith(_AT):
            extreme = name.removeprefix(_AT).lstrip("_")
            return Node("at", (*each(value), Node("call", each(*rest), extreme)) if extreme else each(value, *rest))
        case ast.Call(func=ast.Name(id=name), args=args, keywords=[]):
            return Node("call", each(*args), name)
    raise unsupported(node)


def _coordinates(points: list[ast.expr]) -> list[ast.expr]:
    """Return the x and y of each point in turn. The points may stand in one pair of square brackets."""
    if len(points) == 1 and isinstance(points[0], ast.List):
        points = points[0].elts
    pairs = [point.elts for point in points if isinstance(point, ast.Tuple | ast.List) and len(point.elts) == 2]
    if len(pairs) < max(len(points), 2):
        raise Fault(
            "'interpolate' needs two or more points, each with an x and a y", "Write interpolate(x, (x0, y0), (x1, y1))"
        )
    return [coordinate for pair in pairs for coordinate in pair]


def points_of(through: Node) -> list[tuple[Node, Node]]:
    return list(zip(through.args[1::2], through.args[2::2], strict=True))


def interpolated_lookup(node: Node) -> Node | None:
    """Return the look-up in `interpolate(table[x].column)`, or None for any other node."""
    is_along_table = (node.op, node.text, [arg.op for arg in node.args]) == ("call", "interpolate", ["lookup"])
    return node.args[0] if is_along_table else None


def _number(number: float, unit: str) -> Node:
    try:
        parse_unit(unit)
    except Fault as fault:
        raise Fault(fault.cause, f"{fault.fix}. To multiply by a name, write '*' before it") from None
    if number > 1e300 or math.isinf(number):
        raise Fault("a number in the expression is too large")
    return Node("number", text=unit, number=float(number))


def unparse(node: Node) -> str:
    """Text that parses back to `node`."""

    def operand(arg: Node, tighter: int = 1) -> str:
        text, is_quantity = unparse(arg), node.op == "**" and arg.op == "number" and arg.text
        return f"({text})" if is_quantity or PRECEDENCE.get(arg.op, ATOM) < PRECEDENCE[node.op] + tighter else text

    def listed(args: tuple[Node, ...]) -> str:
        return ", ".join(map(unparse, args))

    match node.op:
        case "number":
            return f"{repr(node.number).removesuffix('.0')} {node.text}".strip()
        case "text":
            return repr(node.text)
        case "flag":
            return "true" if node.number else "false"
        case "name":
            return node.text
        case "call":
            return f"{node.text}({listed(node.args)})"
        case "lookup":
            return node.text.replace(".", f"[{listed(node.args)}].")
        case "through":
            return f"interpolate({', '.join([unparse(node.args[0]), *(f'({listed(xy)})' for xy in points_of(node))])})"
        case "in_unit":
            return (
                f"({unparse(node.args[0])}) in {node.text}"
                if node.args[0].args
                else f"{listed(node.args)} in {node.text}"
            )
        case "with_unit":
            return f"{operand(node.args[0], 0)} * 1 {node.text}".removesuffix(" -")
        case "at":
            return " at ".join(map(unparse, node.args))
        case "neg" | "not":
            return ("-" if node.op == "neg" else "not ") + operand(node.args[0], 0)
        case "if":
            return f"{operand(node.args[1])} if {operand(node.args[0])} else {operand(node.args[2], 0)}"
        case "in":
            return f"{operand(node.args[0])} in [{listed(node.args[1:])}]"
    leans_left = node.op in ("+", "-", "*", "/")
    return f" {node.op} ".join([operand(node.args[0], 0 if leans_left else 1), *map(operand, node.args[1:])])
