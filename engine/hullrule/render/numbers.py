"""Numbers as text. Rounding never hides a verdict: a failing 24.997 does not print as 25."""

import math
import re

from hullrule.expressions.operations import TOLERANCE
from hullrule.record.trace import Absence

FIGURES = 4
_MOST_FIGURES = 12
_PLAIN_RANGE = (1e-4, 1e6)
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
ABSENT_WORDS = {"missing": "not given", "error": "cannot be calculated", "not_applicable": "does not apply"}


def format_number(value: float, figures: int = FIGURES) -> str:
    """In ASCII, without trailing zeros: `46.41`, `12346`, `6.3e11`, `inf`. Empty for NaN."""
    if not math.isfinite(value):
        return "" if math.isnan(value) else str(float(value))
    if value == 0:
        return "0"
    mantissa, exponent = f"{value:.{figures - 1}e}".split("e")
    if not _PLAIN_RANGE[0] <= abs(value) < _PLAIN_RANGE[1]:
        return f"{_trimmed(mantissa)}e{int(exponent)}"
    return _trimmed(f"{value:.{max(figures - 1 - int(exponent), 0)}f}")


def _trimmed(text: str) -> str:
    return text.rstrip("0").removesuffix(".") if "." in text else text


def _order(value: float, limit: float) -> int:
    return 0 if math.isclose(value, limit, rel_tol=TOLERANCE) else 1 if value > limit else -1


def figures_apart(value: float, limit: float, figures: int = FIGURES) -> int:
    """The fewest figures at which the two still compare as they do unrounded."""
    if math.isfinite(value) and math.isfinite(limit):
        while figures < _MOST_FIGURES:
            shown, shown_limit = (float(format_number(number, figures)) for number in (value, limit))
            if (shown > shown_limit) - (shown < shown_limit) == _order(value, limit):
                break
            figures += 1
    return figures


def format_against(value: float, limit: float, figures: int = FIGURES) -> tuple[str, str]:
    """A value and its limit, which print alike only if they are equal."""
    figures = figures_apart(value, limit, figures)
    return format_number(value, figures), format_number(limit, figures)


def format_utilisation(utilisation: float) -> str:
    """Two decimals, and more where those would print as 1.00 something that is not on the limit."""
    if not math.isfinite(utilisation) or utilisation >= 100:
        return format_number(utilisation, 3)
    decimals = 2
    while _order(utilisation, 1) and round(utilisation, decimals) == 1:
        decimals += 1
    return f"{utilisation:.{decimals}f}"


def format_unit(unit: str) -> str:
    """`m/s^2` as `m/s²`, and `deg` as `°`."""
    unit = re.sub(r"(\w+)\^(?:0\.5|\(1/2\))", r"√\1", unit.replace("**", "^")).replace("*√", "√").replace("*", "·")
    unit = re.sub(r"\^(-?\d+)(?![.\d])", lambda power: power[1].translate(_RAISED), unit)
    return {"-": "", "deg": "°"}.get(unit, unit)


def typographic(number: str) -> str:
    """The text of one of the functions above, for print: `6.3×10¹¹`, `−2`, `∞`."""
    number = re.sub(r"(?<=\d)e(-?\d+)", lambda power: "×10" + power[1].translate(_RAISED), number)
    return number.replace("inf", "∞").replace("-", "−")


def with_unit(number: str, unit: str) -> str:
    return f"{number} {unit}" if number and unit not in ("", "-") else number


def format_value(value: float | str | Absence, unit: str = "", figures: int = FIGURES) -> str:
    """Whatever `Values.at` gives, with its unit."""
    if isinstance(value, Absence):
        return ABSENT_WORDS[value.kind]
    return value if isinstance(value, str) else with_unit(format_number(value, figures), unit)


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"
