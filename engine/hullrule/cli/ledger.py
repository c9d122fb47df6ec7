"""hullrule ledger log, verify and checkpoint"""

from pathlib import Path

from hullrule.cli.console import show
from hullrule.cli.verify import CHANGED, Roots
from hullrule.problems import Location, refuse


def log(ledger: Path, /, *, ship: str | None = None, out: Path | None = None) -> int:
    """Give a ship's history: its checks, rulings, letters, assignments and withdrawals.

    Parameters
    ----------
    ledger
        The ledger's file.
    ship
        The ship's name. Without it, all ships.
    out
        A new PDF file for the history, as an audit trail.
    """
    from hullrule.ledger.events import describe, history_of, standing_assignments
    from hullrule.ledger.store import read_entries
    from hullrule.storage.disk import write_new

    if not (entries := read_entries(ledger)):
        raise refuse(Location(str(ledger)), "", "the ledger is empty", "Enter a check with --ledger")
    history = history_of(entries, ship)
    if out:
        from hullrule.paperwork.documents import trail_pdf

        write_new(out, trail_pdf(history, ship, entries[-1]))
    show(
        [(f"{one.number:>4} {one.time} {one.kind:<10} ", "bold"), "" if ship else f"{one.ship}: ", describe(one)]
        for one in history
    )
    standing = [
        f"{one.ship} holds {one.data['notation']}, by entry {one.number}." for one in standing_assignments(history)
    ]
    show([line] for line in standing or ["No notation stands."])
    return 0


def verify(ledger: Path, /, *, checkpoint: Path | None = None, trust: Roots = None) -> int:
    """Find a changed, removed or reordered entry and, against a signed checkpoint, a truncated or rewritten ledger.

    Exits 0 if the ledger is sound, 1 if it is not, and 2 if the call is unusable.

    Parameters
    ----------
    ledger
        The ledger's file.
    checkpoint
        A PDF from 'hullrule ledger checkpoint'.
    trust
        A root certificate under which the checkpoint is signed, as PEM or DER; may be repeated.
    """
    from hullrule.ledger.store import BrokenLedger, read_entries

    if bool(checkpoint) != bool(trust):
        cause = "a checkpoint proves nothing until its signature is traced to a root"
        raise refuse(Location("--checkpoint"), "", cause, "Give both --checkpoint and --trust")
    faults, notes = [], ["Only a signed --checkpoint shows a ledger that was truncated or rewritten whole."]
    try:
        entries = read_entries(ledger)
    except BrokenLedger as error:
        faults = [f"{one.cause[0].upper()}{one.cause[1:]}." for one in error.problems]
    if checkpoint and not faults:
        from hullrule.integrity.signatures import load_roots
        from hullrule.ledger.checkpoints import against_checkpoint

        found = against_checkpoint(entries, checkpoint, load_roots(trust or ()))
        faults, notes = found.faults, found.notes
    if faults:
        show([[(f"{ledger} is NOT sound.", "bold red")], *(["  ", fault] for fault in faults)])
        return CHANGED
    end = f"its last entry is number {len(entries)}, {entries[-1].sha256}" if entries else "it is empty"
    show([[(f"{ledger} is sound", "bold green"), f": {end}."], *(["  ", note] for note in notes)])
    return 0


def checkpoint(ledger: Path, /, *, certificate: Path, out: Path) -> int:
    """Write a signed statement of the ledger's present end. Keep it apart from the ledger.

    Parameters
    ----------
    ledger
        The ledger's file.
    certificate
        Your PKCS#12 file. The passphrase is asked for, or taken from HULLRULE_PASSPHRASE.
    out
        A new PDF file for the checkpoint.
    """
    from hullrule.cli.sign import asking_for
    from hullrule.integrity.signatures import sign_pdf
    from hullrule.ledger.store import read_entries
    from hullrule.paperwork.documents import checkpoint_pdf
    from hullrule.storage.disk import write_new
    from hullrule.workflows.signing import open_certificate

    if not (entries := read_entries(ledger)):
        raise refuse(Location(str(ledger)), "", "the ledger is empty", "Enter a check with --ledger")
    signer = open_certificate(certificate, asking_for(certificate))
    write_new(out, sign_pdf(checkpoint_pdf(entries), signer, str(out), "Ledger checkpoint"))
    show([[f"{out} vouches for entries 1 to {len(entries)}."]])
    return 0
