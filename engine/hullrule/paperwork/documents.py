"""The PDFs of plan approval: the comment letter, the statement, the audit trail and the checkpoint. Each is sealed."""

from collections.abc import Sequence
from dataclasses import asdict
from functools import partial
from typing import Any

import orjson

from hullrule.integrity.environment import PROGRAM
from hullrule.integrity.seal import with_seal
from hullrule.ledger.checkpoints import CHECKPOINT_FILE, ENTRY_FILE
from hullrule.ledger.events import describe, standing_assignments
from hullrule.ledger.store import LEDGER_FORMAT, Entry
from hullrule.record import Record
from hullrule.record.arrays import at
from hullrule.render.pdf.attachments import Attachment
from hullrule.render.pdf.document import Furniture, render_document
from hullrule.render.presentation import Presentation
from hullrule.render.templates import shortened
from hullrule.review.comments import GRAVEST_FIRST, Comment, Correspondence, Point, blocking_rows
from hullrule.review.labels import RULED_AS, labels_of

_ROWS_OF_A_COMMENT = 5
_RULINGS_ON_A_STATEMENT = 6


def _document(name: str, furniture: Furniture, attachments: Sequence[Attachment] = (), /, **context: Any) -> bytes:
    return with_seal(render_document(f"audit/{name}.html", furniture, attachments, RULED_AS=RULED_AS, **context))


def _attached(name: str, entry: Entry, description: str) -> list[Attachment]:
    stated = {"format": LEDGER_FORMAT, "number": entry.number, "sha256": entry.sha256}
    return [Attachment(name, orjson.dumps(stated | (asdict(entry) if name == ENTRY_FILE else {})), description)]


def letter_pdf(letter: Correspondence, record: Record, presentation: Presentation) -> bytes:
    issue = letter.letters[-1]
    return _document(
        "letter",
        Furniture.of(record, f"Comment letter {issue.number}", presentation),
        letter=letter,
        issue=issue,
        record=record,
        open=[one for one in letter.comments if one.state == "open"],
        worst_rows=partial(_worst_rows, record),
        closed=[one for one in letter.comments if one.state == "closed"],
    )


def _worst_rows(record: Record, comment: Comment, point: Point) -> list[dict[str, Any]]:
    assessment = next(one for one in record.assessments if one.name == comment.assessment)
    findings = assessment.findings[point.rule]
    labels = labels_of(assessment, findings.scope)
    return [
        {
            "subject": str(labels[row]),
            "status": findings.status_at(row),
            "message": findings.message_at(row),
            "value": float(at(findings.value, row)),
            "limit": float(at(findings.limit, row)),
            "unit": findings.unit,
        }
        for row in blocking_rows(record, assessment, findings)[:_ROWS_OF_A_COMMENT]
    ]


def statement_pdf(entry: Entry, record: Record, presentation: Presentation) -> bytes:
    assessments = [one for one in record.assessments if one.edition.rule == entry.data["rule"]]
    names = {one.name for one in assessments}
    applied = record.review.rulings if record.review else []
    # What departs furthest from the rule comes first, in case the page cannot hold all.
    rulings = sorted(
        (one for one in applied if one.assessment in names and not one.lapsed),
        key=lambda one: GRAVEST_FIRST.index(one.computed),
    )
    decisions = [one for one in record.decisions if one.assessment in names]
    return _document(
        "statement",
        Furniture.of(record, "Statement of notation", presentation),
        _attached(ENTRY_FILE, entry, "The ledger's entry of this assignment"),
        entry=entry,
        act=entry.data,
        record=record,
        assessments=assessments,
        editions=list({one.edition.sha256: one.edition for one in assessments}.values()),
        counts={status: sum(one.counts[status] for one in decisions) for status in ("pass", "declared", "advisory")},
        rulings=rulings[:_RULINGS_ON_A_STATEMENT],
        more_rulings=len(rulings[_RULINGS_ON_A_STATEMENT:]),
    )


def _ledger_furniture(title: str, subject: str, last: Entry) -> Furniture:
    return Furniture(title, shortened(subject, 90), f"Ledger to {last.number}, {last.sha256[:16]} · {PROGRAM}")


def trail_pdf(entries: Sequence[Entry], ship: str | None, last: Entry) -> bytes:
    return _document(
        "trail",
        _ledger_furniture("Audit trail", ship or "All ships", last),
        ship=ship,
        entries=[(one, describe(one)) for one in entries],
        standing=standing_assignments(entries),
        last=last,
    )


def checkpoint_pdf(entries: Sequence[Entry]) -> bytes:
    last = entries[-1]
    return _document(
        "checkpoint",
        _ledger_furniture("Ledger checkpoint", f"Entries 1 to {last.number}", last),
        _attached(CHECKPOINT_FILE, last, "The ledger's last entry, by number and hash"),
        first=entries[0],
        last=last,
    )
