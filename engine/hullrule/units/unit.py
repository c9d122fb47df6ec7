"""The grammar of a unit: `MPa/(MN*m)`, `N/mm2`, `MPa√m`."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from hullrule.problems import Fault, quoted, suggestion
from hullrule.units.dimension import DIMENSIONLESS, Dimension
from hullrule.units.numbers import plain_characters
from hullrule.units.vocabulary import AMBIGUOUS, SPELLINGS, UNITS_LISTED, measure, symbol_of

_LONGEST_UNIT = 48
_LARGEST_POWER = 6
_TOKEN = re.compile(
    r"\s*(?:(?P<power>\^\s*(?:\(\s*-?\d+(?:\s*/\s*[1-9]\d*|\.\d+)?\s*\)|-?\d+(?:\.\d+)?)|(?<=[A-Za-z])-?\d)"
    r"|(?P<word>[A-Za-z]+|[°%]|^1(?=\s*/))|(?P<sign>[*/()√.]))",
    re.ASCII,
)
_SIGNS = str.maketrans({"·": "*", "⋅": "*", "∙": "*", "×": "*", "•": "*", "・": "*", "−": "-", "∕": "/", "⁄": "/"})
_EASTERN_WORDS = str.maketrans({"年": "year", "년": "year", "度": "deg", "도": "deg", "秒": "s", "초": "s", "节": "kn"})


@dataclass(frozen=True)
class Unit:
    text: str
    factor: float
    """A value in this unit, times `factor`, is in SI units."""
    dimension: Dimension

    def __mul__(self, other: "Unit") -> "Unit":
        return Unit(f"({self.text})*({other.text})", self.factor * other.factor, self.dimension * other.dimension)

    def __pow__(self, power: Fraction) -> "Unit":
        return Unit(f"({self.text})^{float(power):g}", self.factor ** float(power), self.dimension**power)


_ONE = Unit("", 1.0, DIMENSIONLESS)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """The unit that `text` names; empty text, `-` and `1` name a pure number."""
    if len(text) > _LONGEST_UNIT:
        raise Fault(f"{quoted(text)} is too long to be a unit")
    plain = _normalised(text)
    if plain in ("", "-", "1"):
        return _ONE
    reader = _Reader(text, plain)
    try:
        unit = reader.quotient()
    except (OverflowError, ZeroDivisionError):
        raise reader.unreadable() from None
    if reader.tokens or not 0 < unit.factor < math.inf:
        raise reader.unreadable()
    return Unit(text.strip(), unit.factor, unit.dimension)


def _normalised(text: str) -> str:
    text = text.replace("º", "°").replace("˚", "°").replace("½", "^0.5")
    text = plain_characters(text).translate(_SIGNS).replace("**", "^").replace("sqrt", "√")
    text = re.sub(r"\^([+-]?[13])/2(?!\d)", r"^(\1/2)", text.translate(_EASTERN_WORDS))
    text = re.sub(r"(?<=[A-Za-z]{2})\.$", "", text.strip())
    # Naval architects write a moment as tonne-metres, and mean tonnes of force.
    text = re.sub(r"(?<![A-Za-z])t\s*[*. -]\s*m(?![A-Za-z0-9^-])", "tfm", text)
    return re.sub(r"(?<=[A-Za-z])-(?=[A-Za-z])", "*", text).strip()


class _Reader:
    def __init__(self, written: str, plain: str) -> None:
        self.written = written
        self.tokens: list[tuple[str, str]] = []
        position = 0
        while position < len(plain):
            match = _TOKEN.match(plain, position)
            if match is None or match.lastgroup is None:
                raise self.unreadable()
            self.tokens.append((match.lastgroup, match[match.lastgroup]))
            position = match.end()

    def unreadable(self) -> Fault:
        return Fault(f"{quoted(self.written)} cannot be read as a unit", "Write it like 'N/mm2' or 'MPa/(kN*m)'")

    def _take(self, *signs: str) -> bool:
        taken = bool(self.tokens) and self.tokens[0][0] == "sign" and self.tokens[0][1] in signs
        if taken:
            self.tokens.pop(0)
        return taken

    def quotient(self) -> Unit:
        unit, divided = self._factor(), False
        while self.tokens and self.tokens[0][1] != ")":
            if self._take("/"):
                unit, divided = unit * self._factor() ** Fraction(-1), True
                continue
            self._take("*", ".")
            if divided and not (self.tokens and self.tokens[0][1] == "√"):
                raise Fault(
                    f"{quoted(self.written)} does not show how much of it is the divisor",
                    "Use brackets, as in 'MPa/(kN*m)'",
                )
            unit = unit * self._factor()
        return unit

    def _factor(self) -> Unit:
        if self._take("√"):
            return self._factor() ** Fraction(1, 2)
        if self._take("("):
            unit = self.quotient()
            if not self._take(")"):
                raise self.unreadable()
        elif self.tokens and self.tokens[0][0] == "word":
            unit = _named(self.tokens.pop(0)[1])
        else:
            raise self.unreadable()
        if self.tokens and self.tokens[0][0] == "power":
            power = Fraction(re.sub(r"[\^()\s]", "", self.tokens.pop(0)[1]))
            if not 0 < abs(power) <= _LARGEST_POWER:
                raise self.unreadable()
            return unit**power
        return unit


def _named(word: str) -> Unit:
    if word == "1":
        return _ONE
    if ambiguity := AMBIGUOUS.get(word) or AMBIGUOUS.get(word.lower() if word.lower().startswith("ton") else ""):
        raise Fault(*ambiguity)
    symbol = symbol_of(word)
    if symbol is None:
        raise Fault(f"{quoted(word)} is not a known unit", suggestion(word, SPELLINGS, otherwise=UNITS_LISTED))
    return Unit(word, *measure(symbol))
