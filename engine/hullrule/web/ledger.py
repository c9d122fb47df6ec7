"""A ledger in Django's database, which is SQLite or PostgreSQL."""

import uuid
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import asdict, fields
from pathlib import Path
from threading import Lock

from django.conf import settings
from django.db import transaction

from hullrule.ledger.chain import Entry, Ledger, Writing, broken, chain_faults
from hullrule.storage.disk import locked
from hullrule.web.models import Chain, StoredEntry

OFFICE_CHAIN = uuid.UUID(int=0)
"""The ledger of the office's adoptions, which every yard's ledger follows."""

_FIELDS = [field.name for field in fields(Entry)]
_VERIFIED: dict[uuid.UUID, tuple[Entry, ...]] = {}
_WRITERS: defaultdict[uuid.UUID, Lock] = defaultdict(Lock)


class DatabaseLedger(Ledger):
    """Writers take turns by a lock in the file store, so that drawing a PDF holds up no other use of the database."""

    name = "the ledger"

    def __init__(self, chain: uuid.UUID, user: str = "") -> None:
        self._chain, self._user = chain, user
        self._held: ExitStack | None = None
        self._stored: int | None = None
        self._drafted: list[Entry] = []

    def exists(self) -> bool:
        return True

    def entries(self) -> list[Entry]:
        if self._stored is not None:
            return list(self._drafted)
        return list(verified_entries(Chain.objects.get(id=self._chain)))

    def entries_read_again(self) -> list[Entry]:
        """Prove the whole chain as it is stored now, and not only the entries that are new to this process."""
        return list(_all_entries(Chain.objects.get(id=self._chain)))

    @contextmanager
    def writing(self) -> Iterator[Writing]:
        with self.together() if self._held is None else ExitStack():
            if self._stored is None:
                self._lock()
            writing = Writing(self.entries(), self._user, lambda entry: None)
            yield writing
            self._drafted = writing.entries

    @contextmanager
    def together(self) -> Iterator[list[Callable[[], object]]]:
        """Store what the block writes only when it ends, in one transaction with the calls that it adds to the list."""
        alongside: list[Callable[[], object]] = []
        try:
            with ExitStack() as self._held:
                yield alongside
                with transaction.atomic():
                    self._store()
                    for call in alongside:
                        call()
        finally:
            self._held, self._stored, self._drafted = None, None, []

    def _lock(self) -> None:
        assert self._held is not None
        self._held.enter_context(_WRITERS[self._chain])
        self._held.enter_context(locked(Path(settings.DATA, "locks", self._chain.hex)))
        self._drafted = self.entries()
        self._stored = len(self._drafted)

    def _store(self) -> None:
        if self._stored is None or not (new := self._drafted[self._stored :]):
            return
        end = Chain.objects.filter(id=self._chain, length=self._stored)
        if not end.update(length=new[-1].number, sha256=new[-1].sha256):
            raise OSError("the ledger was written to without its lock. All processes must share one data folder")
        StoredEntry.objects.bulk_create(StoredEntry(chain_id=self._chain, **asdict(entry)) for entry in new)
        drafted = tuple(self._drafted)
        transaction.on_commit(lambda: _VERIFIED.update({self._chain: drafted}))


def verified_entries(chain: Chain) -> tuple[Entry, ...]:
    """Return the entries up to this end of a chain. Only those that are new to this process are read and proved."""
    known = _VERIFIED.get(chain.id, ())[: chain.length]
    if len(known) < chain.length:
        for entry in _read(chain, after=len(known)):
            previous = known[-1].sha256 if known else ""
            if (entry.number, entry.previous, entry.sha256) != (len(known) + 1, previous, entry.digest()):
                break
            known += (entry,)
        _VERIFIED[chain.id] = known
    if (len(known), known[-1].sha256 if known else "") != (chain.length, chain.sha256):
        known = _VERIFIED[chain.id] = _all_entries(chain)
    return known


def _read(chain: Chain, after: int) -> list[Entry]:
    rows = StoredEntry.objects.filter(chain=chain, number__gt=after, number__lte=chain.length).order_by("number")
    return [Entry(*row) for row in rows.values_list(*_FIELDS)]


def _all_entries(chain: Chain) -> tuple[Entry, ...]:
    entries = _read(chain, after=0)
    faults = list(chain_faults(entries, chain.length))
    if not faults and (entries[-1].sha256 if entries else "") != chain.sha256:
        faults.append(f"entry {chain.length} was replaced")
    if faults:
        raise broken(DatabaseLedger.name, faults)
    return tuple(entries)
