"""Text to number, without guessing."""

import math
import re
import unicodedata

from hullrule.problems import Fault, quoted

_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_COMMA_OR_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}", re.ASCII)


def parse_number(text: str) -> float:
    """A finite number with a decimal point, or with a decimal comma that cannot be a thousands separator."""
    plain = unicodedata.normalize("NFKC", text).replace("−", "-").strip()
    if _COMMA_OR_THOUSANDS.fullmatch(plain):
        raise Fault(
            f"{quoted(text)} is ambiguous: the comma may mark decimals or thousands",
            f"Write {plain.replace(',', '')} or {plain.replace(',', '.')}",
        )
    plain = plain.replace(",", ".")
    if not _PLAIN.fullmatch(plain) or not math.isfinite(number := float(plain)):
        raise Fault(f"{quoted(text)} is not a finite number", "Write a number such as 22.5 or 1.65e-11")
    return number
