"""The order of clause numbers, and which clause lies within which."""

import re


def clause_order(clause: str) -> list[tuple[int, int, str]]:
    """Return a sort key that puts `3.9` before `3.10`, and a table beside the clause of its number."""
    parts = re.findall(r"\d+|[^\W\d]+", clause.removeprefix("Table "))
    return [(0, int(part), "") if part.isdecimal() else (1, 0, part) for part in parts]


def within_clause(cited: str, wanted: str) -> bool:
    """Tell whether `cited` is the clause `wanted` or a part of it: `7.7.1` is within `7.7`, and `7.71` is not."""
    cited, wanted = (" ".join(text.casefold().split()) for text in (cited, wanted))
    return cited.startswith(wanted) and not cited[len(wanted) : len(wanted) + 1].isalnum()
