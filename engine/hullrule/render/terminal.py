"""The short summary of a check, and the progress of long work."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from hullrule import progress
from hullrule.record import Record

_PATIENCE = 0.5
"""Seconds of work before a bar is worth showing."""


def print_summary(record: Record) -> None:
    for one in record.decisions:
        counts = ", ".join(f"{count} {status}" for status, count in one.counts.items() if count)
        print(f"{one.assessment}: {one.decision}{f', {one.notation}' if one.notation else ''} ({counts})")


@contextmanager
def progress_display() -> Iterator[None]:
    """Shows the work under way on stderr, and leaves nothing behind. Silent unless stderr is a terminal."""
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
        elif time.monotonic() - started >= _PATIENCE:
            display.start()
            tasks[task] = display.add_task(task, completed=done, total=total)

    try:
        with progress.listening(listen):
            yield
    finally:
        if display.live.is_started:
            display.stop()
