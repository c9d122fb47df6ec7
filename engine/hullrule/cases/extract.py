"""A ledger's ships and rulings alone, for a check on another machine."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NoReturn

import orjson

from hullrule.ledger.chain import Entry, Ledger


@dataclass
class LedgerExtract(Ledger):
    """It can only be read, and its hashes no longer hold."""

    name: str
    kept: list[Entry]

    @classmethod
    def of(cls, name: str, entries: Iterable[Entry]) -> "LedgerExtract":
        return cls(
            name, [entry if entry.kind in ("ruling", "identity") else _bare(entry) for entry in entries if entry.ship]
        )

    def exists(self) -> bool:
        return True

    def entries(self) -> list[Entry]:
        return list(self.kept)

    def writing(self) -> NoReturn:
        raise TypeError("an extract of a ledger cannot be written to")


def _bare(entry: Entry) -> Entry:
    """Keep only what tells which ship an entry is on."""
    body = orjson.dumps({key: entry.data[key] for key in ("case", "identity") if key in entry.data})
    return replace(entry, kind="other", body=body.decode())
