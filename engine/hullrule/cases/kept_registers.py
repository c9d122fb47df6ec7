"""Registers that a long-running process has already built. An entry's hash stands for all the entries up to it."""

from collections.abc import Sequence
from threading import Lock

from cachetools import LRUCache

from hullrule.cases.register import Register
from hullrule.ledger.chain import Entry

_KEPT: LRUCache[str, Register] = LRUCache(maxsize=512)
_LOCK = Lock()


def register_of(entries: Sequence[Entry]) -> Register:
    """Return the register of a verified ledger. Only the entries since an earlier call are sorted into it."""
    with _LOCK:
        known = next((count for count in range(len(entries), 0, -1) if entries[count - 1].sha256 in _KEPT), 0)
        register = _KEPT[entries[known - 1].sha256].copy() if known else Register()
        for entry in entries[known:]:
            register.add(entry)
        if known < len(entries):
            _KEPT[entries[-1].sha256] = register.copy()
    return register
