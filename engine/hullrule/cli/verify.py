"""hullrule verify"""

from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

Roots = Annotated[list[Path] | None, Parameter(negative=())]

CHANGED = 1


def verify(path: Path, /, *, trust: Roots = None, ledger: Path | None = None) -> int:
    """Prove that a check's outputs are unchanged, or name what was changed.

    Exits 0 if nothing was changed, 1 if anything was, and 2 if the call is unusable.

    Parameters
    ----------
    path
        The output folder of a check, or a PDF alone: a report, letter, statement or audit trail.
    trust
        A root certificate, as PEM or DER; may be repeated. The PDF must then be signed under one of them.
    ledger
        A ledger that must hold the check, or in which the statement's assignment must still stand.
    """
    from hullrule.integrity import verification
    from hullrule.integrity.signatures import load_roots
    from hullrule.ledger.checkpoints import hold_against_ledger
    from hullrule.ledger.store import read_entries
    from hullrule.render.terminal.console import show

    found = verification.verify(path, load_roots(trust or ()))
    if ledger and not found.faults:
        hold_against_ledger(found, read_entries(ledger))
    if found.faults:
        show([[(f"{path} is NOT verified.", "bold red")], *(["  ", fault] for fault in found.faults)])
        return CHANGED
    notes = list(found.notes)
    if record := found.record:
        decisions = [
            ", ".join(filter(None, (f"{one.assessment}: {one.decision}", one.notation))) for one in record.decisions
        ]
        notes[:0] = [f"Record {record.id}", f"{record.ship['name']}; {'; '.join(decisions)}"]
    if not trust:
        notes.append("Hashes do not show who made this; only a signature verified with --trust does.")
    show([[(f"{path} is unchanged.", "bold green")], *(["  ", note] for note in notes)])
    return 0
