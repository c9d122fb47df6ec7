"""A ledger in one SQLite file."""

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, closing, contextmanager
from dataclasses import astuple, dataclass
from pathlib import Path

from hullrule.files.versioned import refuse_newer
from hullrule.integrity import environment
from hullrule.ledger.chain import LEDGER_FORMAT, Entry, Ledger, Writing, broken, chain_faults
from hullrule.problems import InputError, Location, refuse
from hullrule.storage.disk import PATIENCE

_APPLICATION_ID = int.from_bytes(b"HULL")
_TABLE = """CREATE TABLE entries (
    number INTEGER PRIMARY KEY AUTOINCREMENT, time TEXT NOT NULL, user TEXT NOT NULL, kind TEXT NOT NULL,
    ship TEXT NOT NULL, body TEXT NOT NULL, previous TEXT NOT NULL, sha256 TEXT NOT NULL
)"""
_INSERT = "INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?, ?, ?)"
# Cast, so that a cell that was given another type reads as a changed entry.
_SELECT = "SELECT number, {} FROM entries ORDER BY number".format(
    ", ".join(f"CAST({name} AS TEXT)" for name in ("time", "user", "kind", "ship", "body", "previous", "sha256"))
)


@dataclass
class LedgerFile(Ledger):
    path: Path

    def __post_init__(self) -> None:
        self.name = str(self.path)

    def exists(self) -> bool:
        if self.path.is_dir():
            raise refuse(Location(self.name), "`ledger`", "this is a folder", "Name a file")
        # SQLite leaves an empty file where a first act was refused.
        return self.path.exists() and self.path.stat().st_size > 0

    def entries(self) -> list[Entry]:
        return read_entries(self.path)

    def writing(self) -> AbstractContextManager[Writing]:
        return writing_to(self.path)


@contextmanager
def writing_to(path: Path) -> Iterator[Writing]:
    """Open the ledger, and make it if need be. What the block appends is on the disk when it ends, or none of it is."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with _connected(path) as connection:
        connection.execute("PRAGMA synchronous = EXTRA")
        connection.execute("BEGIN IMMEDIATE")
        if _is_blank(connection, path):
            connection.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
            connection.execute(f"PRAGMA user_version = {LEDGER_FORMAT}")
            connection.execute(_TABLE)
        yield Writing(
            _sound_entries(connection, path),
            environment.account(),
            lambda entry: connection.execute(_INSERT, astuple(entry)),
        )
        connection.execute("COMMIT")


def copy_to(path: Path, entries: Sequence[Entry]) -> None:
    """Write the entries of another ledger, unchanged, to a new file."""
    with writing_to(path):
        pass
    with _connected(path) as connection:
        connection.execute("BEGIN IMMEDIATE")
        connection.executemany(_INSERT, map(astuple, entries))
        connection.execute("COMMIT")


def read_entries(path: Path) -> list[Entry]:
    """Return all entries, once the chain is proved. `BrokenLedger` names each fault."""
    if not path.is_file():
        raise refuse(Location(str(path)), "", "there is no such file", "Name an existing ledger")
    # Not read-only: after a kill, the first reader rolls back what was left half done.
    with _connected(path) as connection:
        connection.execute("BEGIN")
        return [] if _is_blank(connection, path) else _sound_entries(connection, path)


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
            raise broken(str(path), [f"the file is damaged ({error})"]) from None
        raise OSError(f"the ledger {path} could not be used: {error}") from error


def _not_a_ledger(path: Path) -> InputError:
    return refuse(Location(str(path)), "", "this is not a ledger", "Name a ledger, or a new file")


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
    if faults := list(chain_faults(entries, issued or 0)):
        raise broken(str(path), faults)
    return entries
