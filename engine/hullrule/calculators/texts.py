"""Names and codes in rules."""

import re
import unicodedata
from typing import Any

import numpy as np

from hullrule.calculators.registry import calculator
from hullrule.rules.calculator import Outcome, Output, Rows, takes
from hullrule.rules.wording import listed


@calculator(
    {
        "items": takes("list", title="The list to look through"),
        "covered": takes("list", optional=True, title="The items to leave out"),
    },
    {"count": Output("Number of items left over"), "names": Output("Items left over", "text")},
    quick=True,
)
def left_over(rows: Rows, *, items: tuple[str, ...], covered: tuple[str, ...] | None) -> Outcome:
    """Finds the items that the second list does not hold."""
    covered_items = set(covered or ())
    remaining = [item for item in items if item not in covered_items]
    return Outcome({"count": float(len(remaining)), "names": listed(remaining)})


@calculator(
    {"text": takes("text", title="A code as the designer wrote it")},
    {"code": Output("The code in capitals and digits", "text")},
    quick=True,
)
def plain_code(rows: Rows, *, text: Any) -> Outcome:
    """Keeps the Latin letters, as capitals, and the digits, so that no other spelling can pass for a reserved code."""
    codes = [re.sub("[^A-Z0-9]", "", unicodedata.normalize("NFKD", written).upper()) for written in text.tolist()]
    return Outcome({"code": np.array(codes, dtype=str)})


@calculator(
    {
        "text": takes("text", title="A name as the designer wrote it"),
        "words": takes("text", title="The words to look for, with commas between them"),
    },
    {"is_mentioned": Output("The name holds one of the words", "flag")},
    quick=True,
)
def mentions(rows: Rows, *, text: Any, words: Any) -> Outcome:
    """Tells whether a word of the name begins with one of the words, in any case: HSM is found in 'full_hsm1'."""
    pairs = list(zip(text.tolist(), words.tolist(), strict=True))
    mentioned = {
        (name, wanted): any(
            word.startswith(tuple(re.findall(r"[^\s,]+", wanted.casefold())))
            for word in re.findall(r"[^\W\d_]+", unicodedata.normalize("NFKC", name).casefold())
        )
        for name, wanted in set(pairs)
    }
    return Outcome({"is_mentioned": np.array([mentioned[pair] for pair in pairs], dtype=bool)})
