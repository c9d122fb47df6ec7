"""What an Excel number format adds to the meaning of a cell."""

import operator
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from hullrule.files.scalars import SCALED
from hullrule.problems import Fault
from hullrule.units import parse_unit
from hullrule.units.vocabulary import AMBIGUOUS

BUILT_IN = {"2": "0.00", "9": "0%", "10": "0.00%"}
"""By id, those formats with a meaning that a workbook does not spell out."""
_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|General|.', re.DOTALL)
_FIGURES = ("0", "#", "?", "General")
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?\d+\.?\d*(?:[eE][+-]?\d+)?)\]")
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}


@dataclass(frozen=True)
class _Section:
    """The part of a format that holds for some numbers."""

    condition: tuple[str, float] | None
    unit: str = ""
    shift: int = 0
    """The power of ten from the number stored to the figures shown."""
    padding: str = ""


def adds_meaning(code: str) -> bool:
    """Tell whether a format shows per cent, a unit, scaled figures, or padding such as 007."""
    return any(section.unit or section.shift or section.padding for section in _sections(code))


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[_Section, ...]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return tuple(map(_section, parts))


def _section(tokens: list[str]) -> _Section:
    condition = next(((match[1], float(match[2])) for token in tokens if (match := _CONDITION.fullmatch(token))), None)
    plain = "".join(token for token in tokens if len(token) == 1)
    if "%" in plain:
        return _Section(condition, "%", 2)
    # Each comma that ends the figures, or stands just before the point, divides by a thousand.
    shift = -3 * sum(map(len, re.findall(r"(?<=[0#?])\.?(,+)(?![,0#?])", plain)))
    suffix = _suffix(tokens)
    if _is_unit(suffix):
        return _Section(condition, f" {suffix}", shift)
    if re.match(r"(?i)(k|m|mn|mio|mil\w*|b|bn|thousands?|tsd|e\+?0?[369]|[x×] ?10\S+|千|천|百万|백만)(?!\w)", suffix):
        return _Section(condition)
    return _Section(condition, "", shift, plain if re.fullmatch(r"00+|0+\.0+", plain) else "")


def _suffix(tokens: list[str]) -> str:
    last = max((place for place, token in enumerate(tokens) if token in _FIGURES), default=len(tokens))
    after = (token for token in tokens[last + 1 :] if token[0] not in "_*[,")
    suffix = "".join(token.strip('"') if token[0] == '"' else token[-1] for token in after).strip()
    return "in" if suffix == '"' else suffix[1:-1] if suffix[:1] + suffix[-1:] in ("()", "[]") else suffix


def _is_unit(text: str) -> bool:
    try:
        return text in AMBIGUOUS or bool(parse_unit(text).text)
    except Fault:
        return False


def as_shown(text: str, number: float, code: str) -> str:
    """Write a number as Excel shows it, but unrounded: 85% is not 0.85, and 007 is an id."""
    sections = _sections(code)
    holding = (part for part in sections if not part.condition or _TESTS[part.condition[0]](number, part.condition[1]))
    section = next(holding, _Section(None))
    figures = f"{Decimal(text).scaleb(section.shift):f}" if section.shift else text
    if section.shift < 0 and "." in figures:
        # Without its last zeros, 22.000 cannot be taken for thousands.
        figures = figures.rstrip("0").removesuffix(".")
    if section.unit:
        return figures + section.unit
    if section.shift and number:
        return f"{SCALED}{text} as {figures}"
    shown = f"{number:0{len(section.padding)}.{len(section.padding.partition('.')[2])}f}"
    return shown if section.padding and float(shown) == number else text
