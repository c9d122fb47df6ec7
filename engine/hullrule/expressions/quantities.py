"""Find the units in an expression's text: after a number, as in `175 N/mm2`, and after `in`, as in `t in mm`."""

import re
from collections.abc import Container, Mapping

from hullrule.problems import Fault
from hullrule.units import parse_unit

WITH_UNIT = "_with_unit"
IN_UNIT = "_in_unit"

_KEYWORD = r"(?!(?:and|or|if|else|in|not)\b)"
_WORD = rf"{_KEYWORD}[A-Za-z]+(?:\d|[²³⁴]|\^-?\d+(?:\.\d+)?)?(?!\w)"
_FACTOR = rf"[*/·](?:{_WORD}(?! ?[.(\[])|\({_WORD}(?:[*/·]{_WORD})*\))"
_TOKEN = re.compile(
    r""""[^"]*"|'[^']*'"""
    rf"|(?:(?<![\w.])(?P<number>\d+\.?\d*(?:[eE][+-]?\d+)?) *|\bin +)"
    rf"(?P<unit>[%°]|(?<= ){_WORD})(?P<factors>(?:{_FACTOR})*)"
    r"|(?<![\w.])(?P<name>[A-Za-z]\w*)(?![\w.]| ?[(\[])"
)


def is_unit(text: str) -> bool:
    try:
        parse_unit(text)
    except Fault:
        return False
    return True


def _split_unit(match: re.Match[str], names: Container[str]) -> tuple[str, str]:
    """Return the longest unit at the match, and the text after it. A word among `names` is never part of the unit."""
    factors = re.findall(_FACTOR, match["factors"])
    # In `2 m/s ** 2` the power belongs to the last word alone.
    most = len(factors) - match.string[match.end() :].lstrip().startswith("**")
    for count in range(most, 0, -1):
        tail = "".join(factors[:count])
        is_named = match["number"] and any(word in names for word in re.findall(r"\w+", tail))
        if not is_named and is_unit(match["unit"] + tail):
            return match["unit"] + tail, "".join(factors[count:])
    return match["unit"], match["factors"]


def with_units_as_calls(text: str) -> str:
    """Rewrite each unit as a call, which Python's parser can read."""

    def rewritten(match: re.Match[str]) -> str:
        if not match["unit"]:
            return match[0]
        unit, rest = _split_unit(match, ())
        unit = unit.replace("°", "deg")
        return (f"{WITH_UNIT}({match['number']}, '{unit}')" if match["number"] else f"in {IN_UNIT}('{unit}')") + rest

    return _TOKEN.sub(rewritten, text)


def resolved(text: str, names: Container[str], renamed: Mapping[str, str] | None = None) -> str:
    """Return text that means the same without knowledge of `names`, with the names in `renamed` replaced.

    Where `s` is a name, `2 m/s` divides by it, and so becomes `2 m /s`.
    """

    def rewritten(match: re.Match[str]) -> str:
        if not match["unit"]:
            return (renamed or {}).get(match["name"], match[0])
        unit, rest = _split_unit(match, names)
        gap = "" if unit == _split_unit(match, ())[0] else " "
        return match[0].removesuffix(rest) + gap + _TOKEN.sub(rewritten, rest)

    one_line = " ".join(text.split())
    result = _TOKEN.sub(rewritten, one_line)
    return text if result == one_line else result
