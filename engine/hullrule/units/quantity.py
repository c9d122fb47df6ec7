"""A number with its unit, as in `22 mm`."""

import math
import re

from hullrule.problems import Fault, quoted
from hullrule.units.dimension import DIMENSIONLESS
from hullrule.units.numbers import parse_number, plain_characters
from hullrule.units.unit import Unit, parse_unit

_QUANTITY = re.compile(
    r"([+-]?[\d.,](?:[\d.,]|[ '](?=\d{3}))*(?:[eE][+-]?\d+|[dD][+-]\d+| ?[x×*·] ?10\^(?:\([+-]?\d+\)|[+-]?\d+))?)\s*(.*)",
    re.DOTALL | re.ASCII,
)
_LONGEST_QUANTITY = 120


def split_quantity(text: str, decimal_mark: str | None = None) -> tuple[float, Unit]:
    """The number as written, and the unit that follows it. `decimal_mark` is as for `parse_number`."""
    plain = plain_characters(text.replace("º", "°").replace("˚", "°")) if len(text) <= _LONGEST_QUANTITY else ""
    match = _QUANTITY.fullmatch(plain.strip())
    if match and re.match(r"[\^₀-₉]", match[2]):
        cause = f"{quoted(text)} has a raised or lowered part, which may be a footnote mark or a power"
        raise Fault(cause, "Remove the mark, or write the power like 1e7")
    if match is None or match[2] == "-" or (match[2][:1].isdigit() and not match[2].startswith("1/")):
        raise Fault(f"{quoted(text)} is not a finite number", "Write one number, then its unit if it has one")
    unit = match[2][1:-1] if match[2].startswith("[") and match[2].endswith("]") else match[2]
    return parse_number(match[1], decimal_mark), parse_unit(unit)


def require_unit(given: Unit, expected: Unit) -> None:
    """Refuse a unit whose dimension is not that of `expected`."""
    if given.dimension == expected.dimension:
        return
    if not given.text:
        raise Fault("the unit is missing", f"Give {expected.dimension} with its unit, such as {expected.text!r}")
    fix = "Remove the unit" if expected.dimension == DIMENSIONLESS else f"Use a unit such as {expected.text!r}"
    raise Fault(f"{quoted(given.text)} measures {given.dimension}, but {expected.dimension} is needed", fix)


def parse_quantity(text: str, expected: Unit) -> float:
    """The value in SI units of text such as `22 mm`, whose dimension must be that of `expected`."""
    number, unit = split_quantity(text)
    require_unit(unit, expected)
    if not math.isfinite(value := number * unit.factor):
        raise Fault(f"{quoted(text)} is too large")
    return value
