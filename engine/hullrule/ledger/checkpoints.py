"""A ledger held against what lies outside it: a signed checkpoint, a statement, or a check."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from hullrule.files.versioned import parse_stored
from hullrule.integrity.verification import Verification, verify_pdf
from hullrule.ledger.events import describe, is_entered, select
from hullrule.ledger.store import LEDGER_FORMAT, Entry
from hullrule.problems import Location, refuse
from hullrule.storage.disk import read_named

ENTRY_FILE = "entry.json"
CHECKPOINT_FILE = "checkpoint.json"


class Anchor(BaseModel):
    number: int
    sha256: str


def _entry_at(anchor: Anchor, entries: Sequence[Entry]) -> Entry | None:
    return entries[anchor.number - 1] if 0 < anchor.number <= len(entries) else None


def against_checkpoint(entries: Sequence[Entry], path: Path, roots: Sequence[Any]) -> Verification:
    fix = "Name a PDF that 'hullrule ledger checkpoint' wrote"
    found = verify_pdf(read_named(path, fix), path.name, roots)
    if found.faults:
        return found
    if CHECKPOINT_FILE not in found.attachments:
        raise refuse(Location(str(path)), "`checkpoint`", "this is not a checkpoint", fix)
    anchor = parse_stored(Anchor, found.attachments[CHECKPOINT_FILE], str(path), "checkpoint", LEDGER_FORMAT)
    if (entry := _entry_at(anchor, entries)) is None:
        found.blame(
            "The ledger", f"was truncated: it ends at entry {len(entries)}, and {path.name} is of entry {anchor.number}"
        )
    elif entry.sha256 != anchor.sha256:
        found.blame("The ledger", f"was rewritten, or is another one: entry {anchor.number} is not that of {path.name}")
    else:
        found.notes.append(f"{path.name} vouches for entries 1 to {anchor.number}.")
    return found


def compare_with_ledger(found: Verification, entries: Sequence[Entry]) -> None:
    """A ledger in other hands shows up a folder that was rewritten whole, hashes and all."""
    if ENTRY_FILE in found.attachments:
        anchor = parse_stored(Anchor, found.attachments[ENTRY_FILE], ENTRY_FILE, "ledger entry", LEDGER_FORMAT)
        if (entry := _entry_at(anchor, entries)) is None or entry.sha256 != anchor.sha256:
            found.blame("The assignment", "is not in the ledger")
        elif ended := [
            one for one in select(entries, entry.ship, "withdrawal") if one.data["assignment"] == entry.number
        ]:
            found.faults.append(f"The assignment no longer stands: {describe(ended[0])}")
        else:
            found.notes.append(f"The assignment is entry {entry.number} of the ledger, and stands.")
    elif found.record is None:
        found.notes.append("This document holds nothing to look up in the ledger.")
    elif not any(one.data["record"] == found.record.id for one in select(entries, found.record.ship["name"], "check")):
        found.blame("The record", "is not in the ledger")
    elif found.manifest and not is_entered(entries, found.manifest):
        found.blame("The record", "is in the ledger, but from another run than this folder's")
    else:
        found.notes.append("The check is in the ledger.")
