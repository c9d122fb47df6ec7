"""Prove that a check's outputs, or a PDF, are unchanged."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from hullrule.cases.register import Register
from hullrule.cases.warnings import undermining, warnings_on
from hullrule.integrity import verification
from hullrule.integrity.signatures import load_roots
from hullrule.integrity.verification import Verification
from hullrule.ledger.chain import BrokenLedger, Entry
from hullrule.ledger.checkpoints import ENTRY_FILE, against_checkpoint, anchored_entry
from hullrule.ledger.events import describe
from hullrule.problems import Location, refuse
from hullrule.record import Record
from hullrule.review.identity import Identity
from hullrule.workflows.arguments import LedgerRef, StrPath, ledger_at, paths_in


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


def verify(path: StrPath, *, trust: StrPath | Iterable[StrPath] = (), ledger: LedgerRef | None = None) -> VerifyResult:
    """Prove that the output folder of a check, or a PDF alone, is unchanged; or name what was changed.

    With root certificates in `trust`, the PDF must be signed under one of them. With `ledger`, the check must be in
    it, or the statement's assignment must still stand, with no rejection since.
    """
    roots = load_roots(paths_in(trust))
    outcome = verification.verify(Path(path), roots)
    if ledger is not None and not outcome.faults:
        _compare_with_ledger(outcome, ledger_at(ledger).entries())
    if not roots:
        outcome.notes.append("Hashes do not show who made this; only a signature verified with `trust` does.")
    return VerifyResult(tuple(outcome.faults), tuple(outcome.notes), outcome.record)


def _compare_with_ledger(outcome: Verification, entries: Sequence[Entry]) -> None:
    """A ledger in other hands exposes a folder that was rewritten whole, hashes and all."""
    register = Register(entries)
    if ENTRY_FILE in outcome.attachments:
        _look_up_assignment(outcome, register, anchored_entry(outcome.attachments[ENTRY_FILE], entries))
    elif (record := outcome.record) is None:
        outcome.notes.append("This document holds nothing to look up in the ledger.")
    else:
        cases = register.matches(Identity.of(record.ship))
        case = next((case for case in cases if any(check.is_of(record.id, None) for check in case.checks)), None)
        if case is None:
            outcome.blame("The record", "is not in the ledger")
        elif outcome.manifest and not case.has_manifest(outcome.manifest.sha256):
            outcome.blame("The record", "is in the ledger, but from another run than this folder's")
        else:
            outcome.notes += ["The check is in the ledger.", *warnings_on(register, case)]


def _look_up_assignment(outcome: Verification, register: Register, assignment: Entry | None) -> None:
    if assignment is None or assignment.kind != "assignment":
        outcome.blame("The assignment", "is not in the ledger")
        return
    case = register.holding(assignment)
    if ended := [entry for entry in case.of_kind("withdrawal") if entry.data["assignment"] == assignment.number]:
        outcome.faults.append(f"The assignment no longer stands: {describe(ended[0])}")
    elif doubts := list(undermining(register, case, assignment)):
        outcome.blame("The assignment", *(f"is not withdrawn, but {doubt}" for doubt in doubts))
    else:
        outcome.notes.append(f"The assignment is entry {assignment.number} of the ledger, and stands.")
        outcome.notes += warnings_on(register, case)


def verify_ledger(
    ledger: LedgerRef, *, checkpoint: StrPath | None = None, trust: StrPath | Iterable[StrPath] = ()
) -> VerifyResult:
    """Find a changed, removed or reordered entry and, against a signed `checkpoint`, a truncated or rewritten ledger."""
    if bool(checkpoint) != bool(roots := paths_in(trust)):
        cause = "a checkpoint proves nothing until its signature is traced to a root"
        raise refuse(Location("`checkpoint`"), "", cause, "Give both `checkpoint` and `trust`")
    try:
        entries = ledger_at(ledger).entries()
    except BrokenLedger as error:
        return VerifyResult(tuple(f"{fault.cause[0].upper()}{fault.cause[1:]}." for fault in error.problems), ())
    end = f"Its last entry is number {len(entries)}, {entries[-1].sha256}." if entries else "It is empty."
    if not checkpoint:
        return VerifyResult(
            (), (end, "Only a signed `checkpoint` shows a ledger that was truncated or rewritten whole.")
        )
    outcome = against_checkpoint(entries, Path(checkpoint), load_roots(roots))
    return VerifyResult(tuple(outcome.faults), (end, *outcome.notes))
