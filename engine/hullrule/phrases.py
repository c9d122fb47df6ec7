"""Pieces of sentences that messages and reports share."""

import re
from collections.abc import Sequence


def some_of(names: Sequence[str], most: int = 6, *, of: int | None = None, separator: str = ", ") -> str:
    """`A, B and 3 more`. `of` is their whole number, where `names` holds only the first."""
    named = names[:most]
    more = (len(names) if of is None else of) - len(named)
    return separator.join(named) + (f" and {more:,} more" if len(named) and more > 0 else "")


def sentence(text: str) -> str:
    """On one line, and with its full stop."""
    text = " ".join(text.split())
    return text if not text or text.endswith((".", "!", "?")) else f"{text}."


def plural_of(noun: str) -> str:
    """Return the regular English plural: `sections`, `hatches`, `bodies`."""
    if re.search(r"[^aeiou]y$", noun):
        return f"{noun[:-1]}ies"
    return f"{noun}es" if noun.endswith(("s", "x", "ch", "sh")) else f"{noun}s"
