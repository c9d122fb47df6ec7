"""The audit trail and the checkpoint of a ledger, as PDFs."""

from collections.abc import Sequence

from hullrule.integrity.environment import PROGRAM
from hullrule.ledger.chain import Entry
from hullrule.ledger.checkpoints import CHECKPOINT_FILE
from hullrule.ledger.events import describe
from hullrule.paperwork.sealed_pdf import attached_entry, sealed_pdf
from hullrule.render.pdf.document import Furniture
from hullrule.render.templates import shortened


def _furniture(title: str, subject: str, last: Entry) -> Furniture:
    return Furniture(title, shortened(subject, 90), f"Ledger to {last.number}, {last.sha256[:16]} · {PROGRAM}")


def trail_pdf(entries: Sequence[Entry], ship: str | None, standing: Sequence[str], last: Entry) -> bytes:
    return sealed_pdf(
        "trail",
        _furniture("Audit trail", ship or "All ships", last),
        ship=ship,
        entries=[(entry, describe(entry)) for entry in entries],
        standing=standing,
        last=last,
    )


def checkpoint_pdf(entries: Sequence[Entry]) -> bytes:
    last = entries[-1]
    return sealed_pdf(
        "checkpoint",
        _furniture("Ledger checkpoint", f"Entries 1 to {last.number}", last),
        attached_entry(CHECKPOINT_FILE, last, "The ledger's last entry, by number and hash"),
        first=entries[0],
        last=last,
    )
