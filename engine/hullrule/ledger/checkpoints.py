"""A ledger compared with what lies outside it: a signed checkpoint, or a statement."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from hullrule.files.versioned import parse_stored
from hullrule.integrity.verification import Verification, verify_pdf
from hullrule.ledger.chain import LEDGER_FORMAT, Entry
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
    outcome = verify_pdf(read_named(path, fix), path.name, roots)
    if outcome.faults:
        return outcome
    if CHECKPOINT_FILE not in outcome.attachments:
        raise refuse(Location(str(path)), "`checkpoint`", "this is not a checkpoint", fix)
    anchor = parse_stored(Anchor, outcome.attachments[CHECKPOINT_FILE], str(path), "checkpoint", LEDGER_FORMAT)
    if (entry := _entry_at(anchor, entries)) is None:
        outcome.blame(
            "The ledger", f"was truncated: it ends at entry {len(entries)}, and {path.name} is of entry {anchor.number}"
        )
    elif entry.sha256 != anchor.sha256:
        outcome.blame(
            "The ledger", f"was rewritten, or is another one: entry {anchor.number} is not that of {path.name}"
        )
    else:
        outcome.notes.append(f"{path.name} covers entries 1 to {anchor.number}.")
    return outcome


def anchored_entry(attachment: bytes, entries: Sequence[Entry]) -> Entry | None:
    """Return the entry that a statement names, if the ledger has it."""
    anchor = parse_stored(Anchor, attachment, ENTRY_FILE, "ledger entry", LEDGER_FORMAT)
    entry = _entry_at(anchor, entries)
    return entry if entry and entry.sha256 == anchor.sha256 else None
