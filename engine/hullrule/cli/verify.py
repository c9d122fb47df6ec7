"""hullrule verify"""

from pathlib import Path

from hullrule import workflows
from hullrule.cli.console import show
from hullrule.cli.options import OptionalLedger, Roots

CHANGED = 1


def verify(path: Path, /, *, trust: Roots = None, ledger: OptionalLedger = None) -> int:
    """Prove that a check's outputs are unchanged, or name what was changed.

    Exits 0 if nothing was changed, 1 if anything was, and 2 if the call is unusable.

    Parameters
    ----------
    path
        The output folder of a check, or a PDF alone: a report, letter, statement or audit trail.
    trust
        A root certificate, as PEM or DER; may be repeated. The PDF must then be signed under one of them.
    ledger
        A ledger that must hold the check, or in which the statement's assignment must still stand with no rejection since.
    """
    result = workflows.verify(path, trust=trust or (), ledger=ledger)
    if not result.sound:
        show([[(f"{path} is NOT verified.", "bold red")], *(["  ", fault] for fault in result.faults)])
        return CHANGED
    notes = list(result.notes)
    if record := result.record:
        decisions = [
            ", ".join(filter(None, (f"{decision.assessment}: {decision.decision}", decision.notation)))
            for decision in record.decisions
        ]
        notes[:0] = [f"Record {record.id}", f"{record.ship['name']}; {'; '.join(decisions)}"]
    show([[(f"{path} is unchanged.", "bold green")], *(["  ", note] for note in notes)])
    return 0
