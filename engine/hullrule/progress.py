"""Long work tells how far it has come; whoever started it may listen."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

Item = TypeVar("Item")
Listener = Callable[[str, int, int], None]
"""Called with what is being done, how many parts are done, and how many there are."""

_listener: ContextVar[Listener | None] = ContextVar("progress_listener", default=None)


@contextmanager
def listening(listener: Listener) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def announce(task: str) -> None:
    """Tell of a step that has no parts to count."""
    if listener := _listener.get():
        listener(task, 1, 1)


def tracked(items: Sequence[Item], task: str) -> Iterator[Item]:
    listener = _listener.get() or (lambda task, done, total: None)
    for done, item in enumerate(items):
        listener(task, done, len(items))
        yield item
    listener(task, len(items), len(items))
