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
ABSENT_WORDS["not_kept"] = "not kept in the record"


def format_number(value: float, figures: int = FIGURES) -> str:
    """Write a number in ASCII, without trailing zeros: `46.41`, `12346`, `6.3e11`, `inf`. NaN gives empty text."""
    if not math.isfinite(value):
        return "" if math.isnan(value) else str(float(value))
    if value == 0:
        return "0"
    value = _off_a_tie(value)
    mantissa, exponent = f"{value:.{figures - 1}e}".split("e")
    if not _PLAIN_RANGE[0] <= abs(value) < _PLAIN_RANGE[1]:
        return f"{_trimmed(mantissa)}e{int(exponent)}"
    return _trimmed(f"{value:.{max(figures - 1 - int(exponent), 0)}f}")


def _off_a_tie(value: float) -> float:
    """Move a number such as 100.25 one step from zero, so that it rounds up, as by hand and in the HTML report."""
    return math.nextafter(value, math.copysign(math.inf, value)) if value and (value * 2.0**20) % 1 == 0 else value


def _trimmed(text: str) -> str:
    return text.rstrip("0").removesuffix(".") if "." in text else text


def _order(value: float, limit: float) -> int:
    return 0 if math.isclose(value, limit, rel_tol=TOLERANCE) else 1 if value > limit else -1


def figures_apart(value: float, limit: float, figures: int = FIGURES) -> int:
    """Return the fewest significant figures at which the two numbers compare as they do unrounded."""
    if math.isfinite(value) and math.isfinite(limit):
        while figures < _MOST_FIGURES:
            shown, shown_limit = (float(format_number(number, figures)) for number in (value, limit))
            if (shown > shown_limit) - (shown < shown_limit) == _order(value, limit):
                break
            figures += 1
    return figures


def format_against(value: float, limit: float, figures: int = FIGURES) -> tuple[str, str]:
    """Write a value and its limit, with enough figures that they look equal only if they are."""
    figures = figures_apart(value, limit, figures)
    return format_number(value, figures), format_number(limit, figures)


def format_utilisation(utilisation: float) -> str:
    """Write a utilisation with two decimals, or more if a value that is not on the limit would print as 1.00."""
    if not math.isfinite(utilisation) or utilisation >= 100:
        return format_number(utilisation, 3)
    decimals = 2
    while _order(utilisation, 1) and round(utilisation, decimals) == 1:
        decimals += 1
    return f"{_off_a_tie(utilisation):.{decimals}f}"


def format_unit(unit: str) -> str:
    """Write a unit for print: `m/s^2` becomes `m/s²`, and `deg` becomes `°`."""
    unit = re.sub(r"(?<=[A-Za-z])(?=\d)", "^", unit)
    unit = re.sub(r"(\w+)\^(?:0\.5|\(1/2\))", r"√\1", unit.replace("**", "^")).replace("*√", "√").replace("*", "·")
    unit = re.sub(r"\^(-?\d+)(?![.\d])", lambda power: power[1].translate(_RAISED), unit)
    return {"-": "", "deg": "°"}.get(unit, unit)


def typographic(number: str) -> str:
    """Turn a formatted number into its printed form: `6.3×10¹¹`, `−2`, `∞`."""
    number = re.sub(r"(?<=\d)e(-?\d+)", lambda power: "×10" + power[1].translate(_RAISED), number)
    return number.replace("inf", "∞").replace("-", "−")


def with_unit(number: str, unit: str) -> str:
    return f"{number} {unit}" if number and unit not in ("", "-") else number


def format_value(value: float | str | Absence, unit: str = "", figures: int = FIGURES) -> str:
    """Write a number with its unit, a text as it is, or the words for an absent value."""
    if isinstance(value, Absence):
        return ABSENT_WORDS[value.kind]
    return value if isinstance(value, str) else with_unit(format_number(value, figures), unit)


def counted(count: int, noun: str, plural: str = "") -> str:
    """Write a count with its noun: `1 rule`, `2,000 rules`."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"
