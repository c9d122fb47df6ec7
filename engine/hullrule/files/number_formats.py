"""What an Excel number format adds to the meaning of a cell."""

import re
from decimal import Decimal

from hullrule.problems import Fault
from hullrule.units import parse_unit
from hullrule.units.vocabulary import AMBIGUOUS

BUILT_IN = {"2": "0.00", "9": "%", "10": "%"}
"""By id, the meaning of those formats that a workbook does not spell out."""
_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|General|.', re.DOTALL)
_FIGURES = ("0", "#", "?", "General")


def meaning_of(code: str) -> str:
    """Return what a format adds: `%`, padding such as `000` or `0.00`, a unit such as ` cm`, or nothing."""
    tokens = _TOKEN.findall(code)
    plain = "".join(token for token in tokens if len(token) == 1)
    if "%" in plain:
        return "%"
    if unit := _unit_shown(tokens[: tokens.index(";")] if ";" in tokens else tokens):
        return f" {unit}"
    return plain if re.fullmatch(r"00+|0+\.0+", plain) else ""


def _unit_shown(tokens: list[str]) -> str:
    last = max((place for place, token in enumerate(tokens) if token in _FIGURES), default=len(tokens))
    printed = (
        token.strip('"') if token[0] == '"' else token[-1] for token in tokens[last + 1 :] if token[0] not in "_*["
    )
    suffix = "".join(printed).strip()
    suffix = "in" if suffix == '"' else suffix[1:-1] if suffix[:1] + suffix[-1:] in ("()", "[]") else suffix
    try:
        # After a comma that scales, the unit is that of the figures shown, and not of the number stored.
        return suffix if suffix in AMBIGUOUS or (suffix[:1] != "," and parse_unit(suffix).text) else ""
    except Fault:
        return ""


def as_shown(text: str, number: float, meaning: str) -> str:
    """Write a number as Excel shows it, if that loses nothing: 85% is not 0.85, and 007 is an id."""
    if meaning.startswith(" "):
        return text + meaning
    if meaning == "%":
        return f"{Decimal(text).scaleb(2):f}%"
    shown = f"{number:0{len(meaning)}.{len(meaning.partition('.')[2])}f}"
    return shown if float(shown) == number else text
