"""What the PDFs of plan approval share: each is sealed, and may name an entry of the ledger."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

import orjson

from hullrule.integrity.seal import with_seal
from hullrule.ledger.chain import LEDGER_FORMAT, Entry
from hullrule.ledger.checkpoints import ENTRY_FILE
from hullrule.render.pdf.attachments import Attachment
from hullrule.render.pdf.document import Furniture, render_document
from hullrule.review.labels import RULED_AS


def sealed_pdf(name: str, furniture: Furniture, attachments: Sequence[Attachment] = (), /, **context: Any) -> bytes:
    return with_seal(render_document(f"audit/{name}.html", furniture, attachments, RULED_AS=RULED_AS, **context))


def attached_entry(name: str, entry: Entry, description: str) -> list[Attachment]:
    """Return an attachment that names an entry by its number and hash. A statement's holds the whole entry."""
    stated = {"format": LEDGER_FORMAT, "number": entry.number, "sha256": entry.sha256}
    return [Attachment(name, orjson.dumps(stated | (asdict(entry) if name == ENTRY_FILE else {})), description)]
