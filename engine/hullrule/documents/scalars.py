"""Dates, yes and no, and choices, as people write them."""

from collections.abc import Sequence
from datetime import date

from hullrule.problems import Fault, quoted, suggestion

_YES = ("true", "yes", "y", "1")
_NO = ("false", "no", "n", "0")


def parse_flag(text: str) -> bool:
    word = text.strip().casefold()
    if word not in _YES + _NO:
        raise Fault(f"{quoted(text)} is neither yes nor no", "Write 'yes' or 'no'")
    return word in _YES


def parse_date(text: str) -> date:
    try:
        return date.fromisoformat(text.strip())
    except ValueError:
        raise Fault(f"{quoted(text)} is not a date", "Write it as year-month-day, such as 2024-03-01") from None


def folded(text: str) -> str:
    """A name without what people vary: letter case, and spaces or hyphens for underscores."""
    return "_".join(text.casefold().replace("-", " ").replace("_", " ").split())


def parse_choice(text: str, choices: Sequence[str]) -> str:
    for choice in choices:
        if folded(choice) == folded(text):
            return choice
    raise Fault(f"{quoted(text)} is not one of: {', '.join(choices)}", suggestion(text, choices))
