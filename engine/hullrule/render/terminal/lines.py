"""Lines for a terminal. Users' text is never markup, and cannot move the cursor or reorder a line."""

import re
from collections.abc import Sequence

Part = str | tuple[str, str]
"""Text, or text with its style."""
Line = Sequence[Part]

STYLES = {
    "fail": "bold red",
    "non_compliant": "bold red",
    "error": "bold magenta",
    "missing": "bold yellow",
    "review": "bold yellow",
    "incomplete": "bold yellow",
    "advisory": "cyan",
    "declared": "blue",
    "pass": "green",
    "compliant": "bold green",
    "not_applicable": "dim",
}

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


def inert(text: str) -> str:
    """With each control character spelt out, as `\\x1b`."""
    return _CONTROL.sub(lambda found: found[0].encode("unicode_escape").decode(), text)
