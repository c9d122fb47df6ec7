"""hullrule ledger init, adopt, rename, log, verify and checkpoint"""

from pathlib import Path

from hullrule import workflows
from hullrule.cli.console import show, show_notices
from hullrule.cli.options import Ledger, Roots, Switch
from hullrule.cli.sign import asking_for
from hullrule.cli.verify import CHANGED


def _show_event(event: "workflows.Event") -> int:
    show([[(f"Entry {event.entry}", "bold"), f": {event.text}"]])
    return 0


def init(ledger: Ledger) -> int:
    """Start a ledger in which every declaration needs a reviewer's ruling before an assignment.

    Parameters
    ----------
    ledger
        A new file.
    """
    return _show_event(workflows.init_ledger(ledger))


def adopt(
    rule: str,
    /,
    *,
    rulebook: Path,
    by: str,
    reason: str,
    ledger: Ledger,
    edition: str | None = None,
    revoke: Switch = False,
    date: str | None = None,
) -> int:
    """Adopt a society's own edition by its hash, so that notations can be assigned under it.

    Parameters
    ----------
    rule
        The rule's name.
    rulebook
        The folder that holds the edition.
    by
        The name of the person who adopts it.
    reason
        Why, such as the decision of a committee.
    ledger
        The ledger.
    edition
        The edition, if not the rule's latest.
    revoke
        End the adoption. What was assigned under it stands.
    date
        The day of the decision, if not today.
    """
    return _show_event(
        workflows.adopt(
            rule, rulebook=rulebook, by=by, reason=reason, ledger=ledger, edition=edition, revoke=revoke, date=date
        )
    )


def rename(
    *,
    ship: str,
    to: str,
    by: str,
    reason: str,
    ledger: Ledger,
    imo_number: str | None = None,
    builder: str | None = None,
    yard_number: str | None = None,
    date: str | None = None,
) -> int:
    """Record a new name or new numbers for a ship, where its submissions cannot show that it is the same.

    Parameters
    ----------
    ship
        The ship's IMO number, name or yard number in the ledger.
    to
        Its new name. What the ledger already holds under the new name and numbers is joined to it.
    imo_number
        Its IMO number, if that changes.
    builder
        Its builder, if that changes.
    yard_number
        Its yard number, if that changes.
    by
        The name of the person who states this.
    reason
        How it is known.
    ledger
        The ledger.
    date
        The day, if not today.
    """
    return _show_event(
        workflows.rename(
            ship=ship,
            to=to,
            imo_number=imo_number,
            builder=builder,
            yard_number=yard_number,
            by=by,
            reason=reason,
            ledger=ledger,
            date=date,
        )
    )


def log(ledger: Ledger, *, ship: str | None = None, out: Path | None = None) -> int:
    """Give a ship's history: its checks, rulings, comments, letters, assignments and withdrawals.

    Parameters
    ----------
    ledger
        The ledger's file.
    ship
        The ship's IMO number, name or yard number. Without it, all ships.
    out
        A new PDF file for the history, as an audit trail.
    """
    result = workflows.history(ledger, ship=ship, out=out)
    show(
        [
            (f"{event.entry:>4} {event.time} {event.kind:<10} ", "bold"),
            f"{event.ship}: " if event.ship and not ship else "",
            event.text,
        ]
        for event in result.events
    )
    show([line] for line in result.standing or ["No notation stands."])
    show_notices(result.notices)
    return 0


def verify(ledger: Ledger, *, checkpoint: Path | None = None, trust: Roots = None) -> int:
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
    result = workflows.verify_ledger(ledger, checkpoint=checkpoint, trust=trust or ())
    if not result.sound:
        show([[(f"{ledger} is NOT sound.", "bold red")], *(["  ", fault] for fault in result.faults)])
        return CHANGED
    show([[(f"{ledger} is sound.", "bold green")], *(["  ", note] for note in result.notes)])
    return 0


def checkpoint(ledger: Ledger, *, certificate: Path, out: Path) -> int:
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
    last = workflows.write_checkpoint(ledger, certificate=certificate, out=out, passphrase=asking_for(certificate))
    show([[f"{out} covers entries 1 to {last}."]])
    return 0
