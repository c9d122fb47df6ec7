"""report.pdf"""

from collections.abc import Mapping

from hullrule.record import Record, dump_record
from hullrule.render.pdf.attachments import Attachment
from hullrule.render.pdf.document import Furniture, render_document
from hullrule.render.presentation import PRESENTATION_FILE, Presentation
from hullrule.render.tables import findings_csv, results_csv

_ATTACHED = {
    "record.json": (dump_record, "Every value with its clause, formula, operands and origin"),
    "findings.csv": (findings_csv, "Every finding, for every subject"),
    "results.csv": (results_csv, "The results of every subject"),
}


def render_pdf(record: Record, presentation: Presentation, made: Mapping[str, bytes] | None = None) -> bytes:
    """`made` holds those of the attached files that the caller has made already."""
    attachments = [
        Attachment(name, (made or {}).get(name) or make(record), description)
        for name, (make, description) in _ATTACHED.items()
    ]
    if presentation != Presentation():
        attachments.append(Attachment(PRESENTATION_FILE, presentation.dump(), "The choice of details, header and logo"))
    furniture = Furniture.of(record, "Hull fatigue compliance report", presentation)
    return render_document("shared/base.html", furniture, attachments)
