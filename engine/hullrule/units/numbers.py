"""Text to number, without guessing."""

import math
import re
import unicodedata

from hullrule.problems import Fault, quoted

_LONGEST_NUMBER = 120
_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_MARK_OR_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
# Threes, or the twos of a lakh and a crore; then decimals behind another mark.
_GROUPED = re.compile(
    r"([+-]?(?:[1-9]\d{0,2}(?P<mark>[,. '])\d{3}(?:(?P=mark)\d{3})*|[1-9]\d?(?P<lakh>,)(?:\d\d,)+\d{3}))"
    r"(?:(?!(?P=mark)|(?P=lakh))[.,](?P<decimals>\d+))?",
    re.ASCII,
)
_FORTRAN_EXPONENT = re.compile(r"(?<=[\d.])[dD](?=[+-]\d\d\d?$)", re.ASCII)
_TIMES_TEN = re.compile(r" ?[x×*·] ?10\^(?:\(([+-]?\d+)\)|([+-]?\d+))$", re.ASCII)
_SUPERSCRIPTS = re.compile("[⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_SIGNS = str.maketrans({"−": "-", "–": "-", "’": "'"})


def plain_characters(text: str) -> str:
    """Full-width and typographic characters as ASCII. A raised figure stays a power, so that 10³ is never 103."""
    if text.isascii():
        return text
    text = _SUPERSCRIPTS.sub(lambda run: "^" + run[0], text)
    # Fractions, and circled or lowered figures, would turn into ordinary figures too.
    kept = (
        character
        if unicodedata.category(character) == "No" and not _SUPERSCRIPTS.match(character)
        else unicodedata.normalize("NFKC", character)
        for character in text
    )
    return "".join(kept).translate(_SIGNS)


def parse_number(text: str, decimal_mark: str | None = None) -> float:
    """A finite number, with a decimal point or comma, and with or without thousands marks.

    `1.250` is taken to have a decimal point, and `1,250` is refused, unless `decimal_mark` tells what the numbers round
    it show: "," or ".", or "" where they leave even the point in doubt.
    """
    plain = plain_characters(text).strip() if len(text) <= _LONGEST_NUMBER else ""
    if doubtful := _MARK_OR_THOUSANDS.fullmatch(plain):
        mark = doubtful[1]
        if mark != ("." if decimal_mark is None else decimal_mark):
            decimals = f"{plain}0" if decimal_mark is not None else plain.replace(",", ".")
            raise Fault(
                f"{quoted(text)} is ambiguous: the {'comma' if mark == ',' else 'point'} may mark decimals or thousands",
                f"Write {plain.replace(mark, '')} or {decimals}",
            )
    elif grouped := _GROUPED.fullmatch(plain):
        plain = f"{re.sub(r'[^-0-9]', '', grouped[1])}.{grouped['decimals'] or 0}"
    plain = _TIMES_TEN.sub(
        lambda power: f"e{power[1] or power[2]}", _FORTRAN_EXPONENT.sub("e", plain.replace(",", "."))
    )
    if not _PLAIN.fullmatch(plain) or not math.isfinite(number := float(plain)):
        raise Fault(f"{quoted(text)} is not a finite number", "Write a number such as 22.5 or 1.65e-11")
    return number
