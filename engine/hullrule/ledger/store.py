"""A hash chain of entries in one SQLite file. Each entry's hash covers the hash of the one before it."""

import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import astuple, dataclass, replace
from pathlib import Path
from typing import Any

import orjson

from hullrule.files.versioned import refuse_newer
from hullrule.integrity import environment
from hullrule.problems import InputError, Location, Problem, refuse
from hullrule.storage.disk import PATIENCE
from hullrule.storage.stored_json import digest_of

LEDGER_FORMAT = 1

_APPLICATION_ID = int.from_bytes(b"HULL")
_TABLE = """CREATE TABLE entries (
    number INTEGER PRIMARY KEY AUTOINCREMENT, time TEXT NOT NULL, user TEXT NOT NULL, kind TEXT NOT NULL,
    ship TEXT NOT NULL, body TEXT NOT NULL, previous TEXT NOT NULL, sha256 TEXT NOT NULL
)"""
# Cast, so that a cell that was given another type reads as a changed entry.
_SELECT = "SELECT number, {} FROM entries ORDER BY number".format(
    ", ".join(f"CAST({name} AS TEXT)" for name in ("time", "user", "kind", "ship", "body", "previous", "sha256"))
)


class BrokenLedger(InputError):
    """The file is a ledger, and was changed or damaged."""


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

    @property
    def data(self) -> Any:
        return orjson.loads(self.body)

    def digest(self) -> str:
        return digest_of([self.number, self.time, self.user, self.kind, self.ship, self.body, self.previous])


class Ledger:
    """Open for writing, to the exclusion of all others."""

    def __init__(self, connection: sqlite3.Connection, entries: list[Entry]) -> None:
        self._connection = connection
        self.entries = entries

    def append(self, kind: str, ship: str, data: Mapping[str, Any]) -> Entry:
        previous = self.entries[-1].sha256 if self.entries else ""
        body = orjson.dumps(data).decode()
        entry = Entry(len(self.entries) + 1, environment.now(), environment.account(), kind, ship, body, previous, "")
        entry = replace(entry, sha256=entry.digest())
        self._connection.execute("INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?, ?, ?)", astuple(entry))
        self.entries.append(entry)
        return entry


@contextmanager
def writing_to(path: Path) -> Iterator[Ledger]:
    """What is appended in the block is on the disk when the block ends, or else none of it is."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with _connected(path) as connection:
        connection.execute("PRAGMA synchronous = EXTRA")
        connection.execute("BEGIN IMMEDIATE")
        if _is_blank(connection, path):
            connection.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
            connection.execute(f"PRAGMA user_version = {LEDGER_FORMAT}")
            connection.execute(_TABLE)
        yield Ledger(connection, _sound_entries(connection, path))
        connection.execute("COMMIT")


def read_entries(path: Path) -> list[Entry]:
    """All of them, once the chain is proved. `BrokenLedger` names each fault."""
    if not path.is_file():
        raise refuse(Location(str(path)), "", "there is no such file", "Name a ledger")
    # Not read-only: after a kill, the first reader rolls back what was left half done.
    with _connected(path) as connection:
        connection.execute("BEGIN")
        return [] if _is_blank(connection, path) else _sound_entries(connection, path)


def refuse_unusable(path: Path) -> None:
    """Before long work, rather than after it."""
    if path.is_dir():
        raise refuse(Location(str(path)), "`ledger`", "this is a folder", "Name a file")
    if path.exists():
        read_entries(path)


@contextmanager
def _connected(path: Path) -> Iterator[sqlite3.Connection]:
    try:
        with closing(sqlite3.connect(path.resolve(), timeout=PATIENCE, isolation_level=None)) as connection:
            connection.text_factory = lambda text: text.decode(errors="replace")
            yield connection
    except sqlite3.DatabaseError as error:
        code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        if code == sqlite3.SQLITE_NOTADB:
            raise _not_a_ledger(path) from None
        if code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_ERROR):
            raise _broken(path, [f"the file is damaged ({error})"]) from None
        raise OSError(f"the ledger {path} could not be used: {error}") from error


def _not_a_ledger(path: Path) -> InputError:
    return refuse(Location(str(path)), "", "this is not a ledger", "Name a ledger, or a new file")


def _broken(path: Path, causes: Sequence[str]) -> BrokenLedger:
    fix = "Restore the ledger from a copy"
    return BrokenLedger(*(Problem(Location(str(path)), "", cause, fix) for cause in causes))


def _is_blank(connection: sqlite3.Connection, path: Path) -> bool:
    (application,), (version,), (tables,) = (
        connection.execute(query).fetchone()
        for query in ("PRAGMA application_id", "PRAGMA user_version", "SELECT count(*) FROM sqlite_master")
    )
    if not (application or version or tables):
        return True
    if application != _APPLICATION_ID:
        raise _not_a_ledger(path)
    refuse_newer(version, LEDGER_FORMAT, "ledger", str(path))
    return False


def _sound_entries(connection: sqlite3.Connection, path: Path) -> list[Entry]:
    entries = [Entry(*row) for row in connection.execute(_SELECT)]
    (issued,) = connection.execute(
        "SELECT max(CAST(seq AS INTEGER)) FROM sqlite_sequence WHERE name = 'entries'"
    ).fetchone()
    if faults := list(_faults(entries, issued or 0)):
        raise _broken(path, faults)
    return entries


def _faults(entries: Sequence[Entry], issued: int) -> Iterator[str]:
    after = {"": 1} | {entry.sha256: entry.number + 1 for entry in entries}
    expected, previous = 1, ""
    for entry in entries:
        if entry.number > expected:
            yield _removed(expected, entry.number - 1)
        if entry.sha256 != entry.digest():
            moved = entry.previous != previous and entry.previous in after
            yield f"entry {entry.number} {'is out of order' if moved else 'was changed'}"
        elif entry.number <= expected and entry.previous != previous:
            yield f"entry {entry.number} does not follow from the one before it, which was replaced"
        expected, previous = entry.number + 1, entry.sha256
    if issued >= expected:
        yield _removed(expected, issued)


def _removed(first: int, last: int) -> str:
    return f"entry {first} was removed" if first == last else f"entries {first} to {last} were removed"
