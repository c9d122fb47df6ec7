"""An expression for print: its arithmetic as LaTeX, and its logic as words, in pieces between which a line may break."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from hullrule.expressions import Node, unparse
from hullrule.expressions.operations import AGGREGATES
from hullrule.expressions.syntax import ATOM, PRECEDENCE, interpolated_lookup, points_of
from hullrule.render.numbers import format_number, format_unit, typographic, with_unit
from hullrule.units.numbers import plain_characters

_RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_LATEX_RELATIONS = {"<": "<", "<=": r"\le", ">": ">", ">=": r"\ge", "==": "=", "!=": r"\ne"}
_SIGNS = {"+": "+", "-": "−", "*": "·", "/": "/"}
_CONSTANTS = {"pi": r"\pi", "infinity": r"\infty"}
_FUNCTIONS = {"gamma": r"\Gamma", "lower_gamma": r"\gamma", "log10": r"\mathrm{log}_{10}"}
_FUNCTIONS |= {"least": r"\mathrm{min}", "greatest": r"\mathrm{max}"}
_FENCES = {"abs": (r"\left|", r"\right|"), "floor": (r"\left\lfloor", r"\right\rfloor"), "sqrt": (r"\sqrt{", "}")}
_AGGREGATE_WORDS = {"any": "for at least one,", "all": "for all,", "count": "the number for which"}
_AGGREGATE_WORDS |= {"sum": "the sum of", "least": "the least", "greatest": "the greatest"}
_WIDEST = 50
"""In characters. Wider arithmetic is broken into pieces."""
_ALL_FIGURES = 12
_SLASH = "slash"
_UNBRACKETED = ("sum", "sqrt", "ln", "log10", "exp", "sin", "cos", "tan")
"""Functions whose power could be read as that of their argument."""


@dataclass(frozen=True)
class Piece:
    kind: Literal["words", "name", "sign", "math"]
    text: str
    """LaTeX for `math`; otherwise plain text, which may be a user's."""
    plain: str = ""
    """What stands in for LaTeX that cannot be set."""


def _words(text: str) -> Piece:
    return Piece("words", text)


def _joined(parts: Iterable[list[Piece]], between: Piece) -> list[Piece]:
    return [piece for part in parts for piece in (between, *part)][1:]


def bracketed(pieces: list[Piece]) -> list[Piece]:
    return [_words("("), *pieces, _words(")")]


def in_unit(unit: str) -> Piece:
    return _words(f"in {'degrees' if unit == 'deg' else format_unit(unit)}")


def spoken(name: str) -> str:
    return name.replace("_", " ").replace(".", " ")


def _latex_text(text: str) -> str:
    """Return the text as LaTeX, with only harmless characters, since it may be a user's."""
    return r"\text{" + re.sub(r"[^A-Za-z0-9 .,+/-]", "?", text.replace("_", " ")).replace(" ", "\xa0") + "}"


def upright(symbol: str) -> str:
    """Set the words in a symbol upright, so that they do not read as products."""
    return re.sub(r"\\(?:mathrm|text)\{[^{}]*\}|\\[A-Za-z]+|([A-Za-z]{3,}|[A-Z]{2})", _upright_word, symbol)


def _upright_word(match: re.Match[str]) -> str:
    return rf"{{\mathrm{{{match[1]}}}}}" if match[1] else match[0]


class Typesetter:
    def __init__(self, symbols: Mapping[str, str], tables: Mapping[str, str] | None = None) -> None:
        """`symbols` holds LaTeX by name; a name without any is spelt out. `tables` holds what to call each table."""
        self._symbols = {name: upright(symbol) for name, symbol in symbols.items() if symbol} | _CONSTANTS
        self._tables = tables or {}

    def with_symbols(self, names: Iterable[str], symbols: Mapping[str, str]) -> "Typesetter":
        """Return a typesetter for the inside of a function, whose `names` hide any others."""
        local = Typesetter({name: symbols.get(name, name if len(name) == 1 else "") for name in names}, self._tables)
        local._symbols = {name: latex for name, latex in self._symbols.items() if name not in names} | local._symbols
        return local

    def name(self, name: str) -> Piece:
        symbol = self._symbols.get(name)
        return Piece("math", symbol, spoken(name)) if symbol else Piece("name", spoken(name))

    def pieces(self, node: Node) -> list[Piece]:
        args = node.args
        match node.op:
            case "name":
                return [self.name(node.text)]
            case "number":
                number = typographic(format_number(node.number, _ALL_FIGURES))
                return [Piece("sign", with_unit(number, format_unit(node.text)).replace(" °", "°"))]
            case "text":
                return [_words(f"“{node.text}”")]
            case "flag":
                return [_words("yes" if node.number else "no")]
            case "and" | "or":
                return _joined((self._inside(arg, PRECEDENCE["not"]) for arg in args), _words(node.op))
            case "not":
                return self._negated(args[0])
            case "if":
                then, test = (self._inside(arg, PRECEDENCE["or"]) for arg in (args[1], args[0]))
                return [*then, _words("if"), *test, _words(", else"), *self.pieces(args[2])]
            case "in":
                return self._among(node, "is one of")
            case "at":
                return [*self.pieces(args[0]), _words("at"), *self._inside(args[1], ATOM)]
            case "in_unit":
                return [*self._inside(args[0], PRECEDENCE["*"]), in_unit(node.text)]
            case "through":
                points = _joined((bracketed(self._listed(point)) for point in points_of(node)), _words(","))
                return [_words("linear in"), *self._inside(args[0], PRECEDENCE["+"]), _words("through"), *points]
            case "lookup":
                table, column = node.text.split(".")
                source = _words(f"in {self._tables.get(table, spoken(table))}")
                return [Piece("name", spoken(column)), _words("["), *self._listed(args), _words("]"), source]
            case op if op in _RELATIONS:
                is_text = any(arg.op in ("text", "flag") for arg in args)
                sign = _words("is" if op == "==" else "is not") if is_text else Piece("sign", _RELATIONS[op])
                return _joined((self._inside(arg, PRECEDENCE["+"]) for arg in args), sign)
            case "call" if (worded := self._worded_call(node)) is not None:
                return worded
        return [Piece("math", self.latex(node), unparse(node))] if self._fits(node) else self._broken(node)

    def _fits(self, node: Node) -> bool:
        """Tell whether the node can be one piece. Plain text wraps by itself; a fraction or a root does not."""
        if any(_is_logic(part) for part in node.walk()):
            return False
        stacked = [part for part in node.walk() if part.op == "/" or (part.op, part.text) == ("call", "sqrt")]
        is_picture = any(part.op == "call" or not _is_shallow(part) for part in stacked)
        return all(self._width(part) <= _WIDEST for part in ([node] if is_picture else stacked))

    def _inside(self, node: Node, precedence: int) -> list[Piece]:
        is_phrase = node.op == "call" and (node.text in ("either", "any", "all", "count") or _is_filtered(node))
        loose = is_phrase or _is_worded_number(node) or PRECEDENCE.get(node.op, ATOM) < precedence
        return bracketed(self.pieces(node)) if loose else self.pieces(node)

    def _listed(self, nodes: Sequence[Node]) -> list[Piece]:
        return _joined((self._inside(node, PRECEDENCE["or"]) for node in nodes), _words(","))

    def _among(self, node: Node, words: str) -> list[Piece]:
        return [*self._inside(node.args[0], PRECEDENCE["+"]), _words(words), *self._listed(node.args[1:])]

    def _negated(self, node: Node) -> list[Piece]:
        if node.op == "in":
            return self._among(node, "is none of")
        if (node.op, node.text) == ("call", "given"):
            return [*self._inside(node.args[0], ATOM), _words("is not given")]
        return [_words("not"), *self._inside(node, ATOM)]

    def _worded_call(self, node: Node) -> list[Piece] | None:
        args = node.args
        match node.text:
            case "interpolate" if interpolated_lookup(node):
                return [*self.pieces(args[0]), _words(", interpolated")]
            case "given":
                return [*self._inside(args[0], ATOM), _words("is given")]
            case "either":
                return _joined((self._inside(arg, PRECEDENCE["+"]) for arg in args), _words("if given, else"))
            case "undefined":
                return [_words(f"undefined: {args[0].text}")]
            case "within":
                value, target, share = (self._inside(arg, PRECEDENCE["+"]) for arg in args)
                return [*value, _words("is within"), *share, _words("of"), *target]
            case name if name in ("any", "all", "count") or _is_filtered(node):
                picked = [_words(", among those where"), *self.pieces(args[1])] if args[1:] else []
                return [_words(_AGGREGATE_WORDS[name]), *self._inside(args[0], PRECEDENCE["or"]), *picked]
        return None

    def _broken(self, node: Node) -> list[Piece]:
        if node.op in _SIGNS:
            left, right = node.args
            binding = PRECEDENCE[node.op]
            parts = [
                self._term(left, binding),
                self._term(right, ATOM if _is_negative(right) else binding + (node.op in "-/")),
            ]
            return _joined(parts, Piece("sign", _SIGNS[node.op]))
        if (node.op, node.text) == ("call", "abs"):
            return [Piece("sign", "|"), *self.pieces(node.args[0]), Piece("sign", "|")]
        if node.op == "call":
            head = self.name(node.text) if node.text in self._symbols else Piece("sign", spoken(node.text))
            return [head, *bracketed(self._listed(node.args))]
        if node.op == "neg":
            return [Piece("sign", "−"), *self._term(node.args[0], PRECEDENCE["*"])]
        base, exponent = node.args
        if not self._fits(exponent):
            return [*bracketed(self.pieces(base)), _words("to the power"), *bracketed(self.pieces(exponent))]
        power = Piece("math", f"{{)}}^{{{self.latex(_slashed(exponent))}}}", f") ** ({unparse(exponent)})")
        return [_words("("), *self.pieces(base), power]

    def _term(self, node: Node, precedence: int) -> list[Piece]:
        if node.op == "/" and self._fits(node) and precedence < ATOM:
            return self.pieces(node)
        is_loose = node.op == "lookup" or (precedence == ATOM and _is_negative(node))
        return bracketed(self.pieces(node)) if is_loose else self._inside(node, precedence)

    def _width(self, node: Node) -> float:
        widths = [self._width(arg) for arg in node.args]
        match node.op:
            case "/":
                return max(widths) + 1
            case "**":
                return widths[0] + 0.7 * widths[1] + 1
            case "name" if node.text in self._symbols:
                return 0.8 * len(
                    re.sub(r"\\mathrm|[{}_^]", "", re.sub(r"\\(?!mathrm)[A-Za-z]+", "x", self._symbols[node.text]))
                )
            case "number":
                return len(format_number(node.number, _ALL_FIGURES)) + len(node.text)
        return sum(widths) + 2 * len(widths) + (3 if node.text in self._symbols else len(node.text))

    def latex(self, node: Node) -> str:
        args = node.args
        match node.op:
            case "name":
                return self._symbols.get(node.text) or _latex_text(spoken(node.text))
            case "number":
                return _latex_number(node)
            case "text" | "flag":
                return _latex_text(node.text if node.op == "text" else "yes" if node.number else "no")
            case "/" if node.text == _SLASH:
                below = self._operand(args[1], PRECEDENCE["**"], first=False)
                below = rf"\left({below}\right)" if args[1].op == "number" and args[1].text else below
                return f"{self._operand(args[0], PRECEDENCE['*'], first=True)}/{below}"
            case "/":
                above, below = (self.latex(_slashed(arg) if _is_shallow(node) else arg) for arg in args)
                return rf"\frac{{{above}}}{{{below}}}"
            case "**":
                return rf"{{{self._base(args[0])}}}^{{{self.latex(_slashed(args[1]))}}}"
            case "neg":
                return "-" + self._operand(args[0], PRECEDENCE["*"], first=False)
            case "+" | "-" | "*":
                binding = PRECEDENCE[node.op]
                right = self._operand(args[1], binding + (node.op == "-"), first=False)
                sign = r"\cdot" if node.op == "*" else node.op
                return f"{self._operand(args[0], binding, first=True)} {sign} {right}"
            case "lookup":
                return rf"{_latex_text(node.text.partition('.')[2])}\left[{self._latex_list(args)}\right]"
            case "call":
                return self._latex_call(node)
            case op if op in _LATEX_RELATIONS:
                return f" {_LATEX_RELATIONS[op]} ".join(map(self.latex, args))
        return _latex_text(unparse(node))

    def _latex_list(self, nodes: Sequence[Node]) -> str:
        return r",\ ".join(map(self.latex, nodes))

    def _latex_call(self, node: Node) -> str:
        if node.text in _FENCES:
            return f"{_FENCES[node.text][0]} {self.latex(node.args[0])} {_FENCES[node.text][1]}"
        if node.text == "sum" and not node.args[1:]:
            return rf"\Sigma\,{self._operand(node.args[0], PRECEDENCE['*'], first=False)}"
        head = self._symbols.get(node.text) or _FUNCTIONS.get(node.text) or _latex_text(spoken(node.text))
        return rf"{head}\left({self._latex_list(node.args)}\right)"

    def _operand(self, node: Node, precedence: int, *, first: bool) -> str:
        is_sum = (node.op, node.text) == ("call", "sum") and first and precedence > PRECEDENCE["+"]
        loose = PRECEDENCE.get(node.op, ATOM) < precedence or (_is_negative(node) and not first) or is_sum
        # a/b·c could be read as a/(b·c).
        loose |= node.op == "/" and node.text == _SLASH and precedence >= PRECEDENCE["*"]
        return rf"\left({self.latex(node)}\right)" if loose else self.latex(node)

    def _base(self, node: Node) -> str:
        latex = self.latex(node)
        if node.op == "name":
            is_atom = not re.search(r"\\[, ]|[ ^/+-]", re.sub(r"_\{.*\}", "", latex))
        else:
            is_atom = (node.op == "call" and node.text not in _UNBRACKETED) or bool(re.fullmatch(r"[\d.]+", latex))
        return latex if is_atom else rf"\left({latex}\right)"


def _slashed(node: Node) -> Node:
    """Return the node with its fractions on one line, as they must be in a power or inside another fraction."""
    return replace(node, args=tuple(map(_slashed, node.args)), text=_SLASH if node.op == "/" else node.text)


def _is_shallow(fraction: Node) -> bool:
    """Tell whether the fractions inside it are of single values, and so read well on one line."""
    inner = (part for arg in fraction.args for part in arg.walk() if part.op == "/")
    return all(len(list(part.walk())) <= 5 for part in inner)


def _is_logic(node: Node) -> bool:
    is_phrase = node.op == "call" and (node.text in ("given", "undefined", "any", "all", "count") or _is_filtered(node))
    return is_phrase or _is_worded_number(node) or node.op in ("if", "and", "or", "not", "in")


def _is_worded_number(node: Node) -> bool:
    """Tell whether the node is a number that is set with words, and so needs brackets as an operand."""
    return node.op in ("in_unit", "through", "at") or interpolated_lookup(node) is not None


def _is_filtered(node: Node) -> bool:
    return node.text in AGGREGATES and len(node.args) > 1


def _is_negative(node: Node) -> bool:
    """Tell whether the node starts with a minus sign."""
    if node.op == "*":
        return _is_negative(node.args[0])
    return node.op == "neg" or (node.op == "number" and node.number < 0)


def _latex_number(node: Node) -> str:
    number = re.sub(r"e(-?\d+)", r"{\\times}10^{\1}", format_number(node.number, _ALL_FIGURES)).replace(
        "inf", r"\infty"
    )
    if node.text in ("", "-"):
        return number
    if node.text == "deg":
        return number + "°"
    unit = re.sub(r"(?<=[A-Za-z])(?=\d)", "^", plain_characters(node.text).replace("**", "^").replace("·", "*"))
    unit = re.sub(r"[A-Za-z]+", lambda word: rf"\text{{{word[0]}}}", unit)
    unit = re.sub(r"\^\(?(-?[\d./]*\d)\)?", r"^{\1}", unit) if "^(" in unit else re.sub(r"\^(-?[\d.]+)", r"^{\1}", unit)
    return number + r"\," + unit.replace("*", r"{\cdot}").replace("%", r"\%")
