"""Prove that a check's outputs, or a PDF, are unchanged."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from hullrule.integrity import verification
from hullrule.integrity.signatures import load_roots
from hullrule.ledger.checkpoints import compare_with_ledger
from hullrule.ledger.store import read_entries
from hullrule.record import Record
from hullrule.workflows.arguments import StrPath, paths_in


@dataclass(frozen=True)
class VerifyResult:
    faults: tuple[str, ...]
    """A sentence for each thing that was changed."""
    notes: tuple[str, ...]
    """What was shown, and what could not be."""
    record: Record | None = field(default=None, repr=False)

    @property
    def sound(self) -> bool:
        return not self.faults


def verify(path: StrPath, *, trust: StrPath | Iterable[StrPath] = (), ledger: StrPath | None = None) -> VerifyResult:
    """Prove that the output folder of a check, or a PDF alone, is unchanged; or name what was changed.

    With root certificates in `trust`, the PDF must be signed under one of them. With `ledger`, the check must be in
    it, or the statement's assignment must still stand.
    """
    roots = load_roots(paths_in(trust))
    outcome = verification.verify(Path(path), roots)
    if ledger is not None and not outcome.faults:
        compare_with_ledger(outcome, read_entries(Path(ledger)))
    if not roots:
        outcome.notes.append("Hashes do not show who made this; only a signature verified with `trust` does.")
    return VerifyResult(tuple(outcome.faults), tuple(outcome.notes), outcome.record)
