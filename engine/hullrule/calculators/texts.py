"""Names and codes in rules."""

import re
import unicodedata
from typing import Any

import numpy as np

from hullrule.calculators.registry import calculator
from hullrule.rules.calculator import Outcome, Output, Rows, takes
from hullrule.rules.wording import listed


@calculator(
    {"items": takes("list"), "covered": takes("list", optional=True)},
    {"count": Output("Number of items left over"), "names": Output("Items left over", "text")},
    quick=True,
)
def left_over(rows: Rows, *, items: tuple[str, ...], covered: tuple[str, ...] | None) -> Outcome:
    """Finds the items that the second list does not hold."""
    held = set(covered or ())
    rest = [item for item in items if item not in held]
    return Outcome({"count": float(len(rest)), "names": listed(rest)})


@calculator({"text": takes("text")}, {"code": Output("The code in capitals and digits", "text")}, quick=True)
def plain_code(rows: Rows, *, text: Any) -> Outcome:
    """Keeps the Latin letters, as capitals, and the digits, so that no other spelling can pass for a reserved code."""
    codes = [re.sub("[^A-Z0-9]", "", unicodedata.normalize("NFKD", one).upper()) for one in text.tolist()]
    return Outcome({"code": np.array(codes, dtype=str)})
