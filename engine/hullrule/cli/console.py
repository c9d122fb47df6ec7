"""Writing to the terminal: lines of text, and the progress of long work."""

import re
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from hullrule import progress
from hullrule.render.terminal.lines import Line, inert

PASSPHRASE_VARIABLE = "HULLRULE_PASSPHRASE"

_IN_ASCII = str.maketrans({"−": "-", "“": '"', "”": '"', "│": "|", "├": "|", "└": "`", "─": "-", "…": "...", "·": "-"})
_OPTIONS = (
    "action assessment by cases certificate checkpoint current date details edition example formats header inputs "
    "ledger logo out reason reference replies rule rulebook rulings scheduler ship subject subjects trust workbook workers "
    "builder imo_number overrule read to yard_number data database host port url password_link upload_limit time_limit "
    "memory_limit"
)
_ARGUMENT = re.compile(f"`({_OPTIONS.replace(' ', '|')})`")
_SECONDS_BEFORE_A_BAR = 0.5


def with_flags(text: str) -> str:
    """Replace each workflow argument that a message names in backticks with its flag."""
    text = text.replace("`passphrase`", f"passphrase when asked, or set {PASSPHRASE_VARIABLE}")
    return _ARGUMENT.sub(lambda match: "--" + match[1].replace("_", "-"), text)


def show(lines: Iterable[Line]) -> None:
    """Print lines: in colour on a terminal, and plain when piped."""
    unicode = (sys.stdout.encoding or "utf-8").lower().startswith("utf")

    def parts(line: Line) -> list[tuple[str, str]]:
        styled = [(part, "") if isinstance(part, str) else part for part in line]
        flagged = [(with_flags(text), style) for text, style in styled]
        return [(inert(text if unicode else text.translate(_IN_ASCII)), style) for text, style in flagged]

    if not sys.stdout.isatty():
        for line in lines:
            print("".join(text for text, _ in parts(line)).rstrip())
        return
    from rich.console import Console
    from rich.text import Text

    console = Console(soft_wrap=True)
    for line in lines:
        console.print(Text.assemble(*parts(line)))


def show_notices(notices: Iterable[str]) -> None:
    show([(notice, "bold yellow" if notice.startswith("Warning") else "")] for notice in notices)


@contextmanager
def progress_display() -> Iterator[None]:
    """Show the work under way on stderr, if that is a terminal, and leave nothing behind."""
    if not sys.stderr.isatty():
        yield
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TaskID, TextColumn, TimeRemainingColumn

    columns = (TextColumn("{task.description}", markup=False), BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    display = Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
    tasks: dict[str, TaskID] = {}
    started = time.monotonic()

    def listen(task: str, done: int, total: int) -> None:
        if done >= total:
            if task in tasks:
                display.remove_task(tasks.pop(task))
        elif task in tasks:
            display.update(tasks[task], completed=done, total=total)
        elif time.monotonic() - started >= _SECONDS_BEFORE_A_BAR:
            display.start()
            tasks[task] = display.add_task(inert(task), completed=done, total=total)

    try:
        with progress.listening(listen):
            yield
    finally:
        if display.live.is_started:
            display.stop()
