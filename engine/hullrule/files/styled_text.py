"""Raised, lowered and struck text in a cell, as plain text that means the same."""

import re
from collections.abc import Iterable
from itertools import groupby
from typing import Literal

from hullrule.files.scalars import LONE_MARK, STRUCK

Style = Literal["", "raised", "lowered", "struck"]
Run = tuple[str, Style]

_LOWERED_FIGURES = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_NEEDS_NO_SIGN = re.compile(r"(?<![a-z])(mm|cm|m|s|in|ft)\^-?\d$|\de\^[+\-−]?\d+$|\d\^(st|nd|rd|th)$", re.IGNORECASE)
"""mm2, 1.5E-11 and 2nd mean the same without the raising."""
_FOOTNOTE_MARK = re.compile(r"\(?\d\)?")


def style_of(*, is_struck: bool, is_raised: bool, is_lowered: bool) -> Style:
    return "struck" if is_struck else "raised" if is_raised else "lowered" if is_lowered else ""


def as_plain_text(runs: Iterable[Run]) -> str:
    """Write a raised part as a power, so that 35 with a raised 1 is never 351. Mark a cell that cannot be used."""
    filled = (run for run in runs if run[0])
    parts = [("".join(text for text, _ in group), style) for style, group in groupby(filled, lambda run: run[1])]
    whole, styles = "".join(text for text, _ in parts).strip(), {style for text, style in parts if text.strip()}
    if whole.startswith("# "):
        return whole
    if "struck" in styles:
        return STRUCK + whole
    if len(styles) < 2:
        return LONE_MARK + whole if any(styles) and _FOOTNOTE_MARK.fullmatch(whole) else whole
    written = ""
    for (text, style), (following, _) in zip(parts, [*parts[1:], ("", "")], strict=True):
        if style == "raised":
            text = _raised(written[-8:], text, following)
        elif style == "lowered" and _touches_number(written[-40:], following):
            text = text.translate(_LOWERED_FIGURES)
        written += text
    return written.strip()


def _raised(before: str, text: str, following: str) -> str:
    power, space = text.strip(), " " * text.endswith(" ")
    if power == "o" and before.rstrip()[-1:].isdigit():
        return f"°{space}"
    if not re.search(r"[0-9A-Za-z]", power) or _NEEDS_NO_SIGN.search(f"{before}^{power}"):
        return text
    power = re.sub(r"(?<=\d),(?=\d)", ".", power)
    return f"^({power})" if following[:1].isdigit() and not space else f"^{power}{space}"


def _touches_number(before: str, following: str) -> bool:
    """Tell whether lowered figures would join a number. After a letter they are part of a name, as in F2."""
    return bool(re.search(r"(?<![\w.,])[\d.,]*\d[.,]? ?$", before) or (following[:1].isdigit() and not before.strip()))
