"""Lines for a terminal. Users' text is never markup, and cannot move the cursor or reorder a line."""

import re
import sys
from collections.abc import Iterable, Sequence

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
_IN_ASCII = str.maketrans({"−": "-", "“": '"', "”": '"', "│": "|", "├": "|", "└": "`", "─": "-", "…": "...", "·": "-"})


def inert(text: str) -> str:
    """With each control character spelt out, as `\\x1b`."""
    return _CONTROL.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def show(lines: Iterable[Line]) -> None:
    """In colour on a terminal, and plain when piped."""
    unicode = (sys.stdout.encoding or "utf-8").lower().startswith("utf")

    def parts(line: Line) -> list[tuple[str, str]]:
        styled = [(part, "") if isinstance(part, str) else part for part in line]
        return [(inert(text if unicode else text.translate(_IN_ASCII)), style) for text, style in styled]

    if not sys.stdout.isatty():
        for line in lines:
            print("".join(text for text, _ in parts(line)).rstrip())
        return
    from rich.console import Console
    from rich.text import Text

    console = Console(soft_wrap=True)
    for line in lines:
        console.print(Text.assemble(*parts(line)))
