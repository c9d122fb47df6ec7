"""A ledger is a chain of entries: each entry's hash covers the hash of the one before it."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeVar, cast

import orjson

from hullrule.integrity import environment
from hullrule.problems import InputError, Location, Problem
from hullrule.storage.stored_json import digest_of

LEDGER_FORMAT = 1

Derived = TypeVar("Derived")


class BrokenLedger(InputError):
    """This is a ledger, and it was changed or damaged."""


@dataclass(frozen=True)
class Entry:
    number: int
    time: str
    user: str
    kind: str
    ship: str
    body: str
    """JSON. It is hashed as text, so that no later release need write it the same way."""
    previous: str
    sha256: str

    @cached_property
    def data(self) -> Any:
        return orjson.loads(self.body)

    def derived(self, derive: Callable[["Entry"], Derived]) -> Derived:
        """Return `derive(self)`. An entry never changes, so this is worked out only once."""
        kept = self.__dict__.setdefault("_derived", {})
        return cast(Derived, kept[derive] if derive in kept else kept.setdefault(derive, derive(self)))

    def digest(self) -> str:
        return digest_of([self.number, self.time, self.user, self.kind, self.ship, self.body, self.previous])


class Writing:
    """A ledger that is open for writing, to the exclusion of all other writers."""

    def __init__(self, entries: list[Entry], user: str, insert: Callable[[Entry], object]) -> None:
        self.entries = entries
        self._user, self._insert = user, insert

    def append(self, kind: str, ship: str, data: Mapping[str, Any]) -> Entry:
        previous = self.entries[-1].sha256 if self.entries else ""
        body = orjson.dumps(data).decode()
        entry = Entry(len(self.entries) + 1, environment.now(), self._user, kind, ship, body, previous, "")
        entry = replace(entry, sha256=entry.digest())
        self._insert(entry)
        self.entries.append(entry)
        return entry


class Ledger(ABC):
    """Where the entries are kept. Every workflow takes one of these in place of a ledger's path."""

    name: str
    """What messages call it."""

    @abstractmethod
    def exists(self) -> bool: ...

    @abstractmethod
    def entries(self) -> list[Entry]:
        """Return all entries, once the chain is proved. `BrokenLedger` names each fault."""

    @abstractmethod
    def writing(self) -> AbstractContextManager[Writing]:
        """Open it, and make it if need be. All that the block appends is stored when the block ends, or none is."""

    def entries_if_any(self) -> list[Entry]:
        return self.entries() if self.exists() else []


def broken(name: str, causes: Sequence[str]) -> BrokenLedger:
    fix = "Restore the ledger from a copy"
    return BrokenLedger(*(Problem(Location(name), "", cause, fix) for cause in causes))


def chain_faults(entries: Sequence[Entry], issued: int) -> Iterator[str]:
    """Name each changed, removed or reordered entry. `issued` is the highest number that the store ever gave."""
    hashes = {"", *(entry.sha256 for entry in entries)}
    expected, previous = 1, ""
    for entry in entries:
        if entry.number > expected:
            yield _removed(expected, entry.number - 1)
        if entry.sha256 != entry.digest():
            moved = entry.previous != previous and entry.previous in hashes
            yield f"entry {entry.number} {'is out of order' if moved else 'was changed'}"
        elif entry.number <= expected and entry.previous != previous:
            yield f"entry {entry.number} does not follow from the one before it, which was replaced"
        expected, previous = entry.number + 1, entry.sha256
    if issued >= expected:
        yield _removed(expected, issued)


def _removed(first: int, last: int) -> str:
    return f"entry {first} was removed" if first == last else f"entries {first} to {last} were removed"
