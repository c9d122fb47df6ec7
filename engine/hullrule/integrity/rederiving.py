"""What can be worked out again from a record, so that a file and its hash cannot be rewritten together."""

import io
import zipfile
from collections import Counter
from collections.abc import Iterator
from typing import Literal

import numpy as np
import polars as pl

from hullrule.record import AssessmentRecord, Record, record_id
from hullrule.record.blocking import counts_as_ruled, holding_rulings, verdict_of
from hullrule.render.outputs import render_outputs
from hullrule.render.presentation import Presentation
from hullrule.render.sheets.tables import findings_csv, results_csv
from hullrule.review.rulings import RULABLE

_SUBJECT = ["assessment", "subject_kind", "subject", "condition"]
_TABLES = {
    "findings.csv": (
        findings_csv,
        [*_SUBJECT, "rule", "clause", "status", "unit", "message"],
        ["value", "limit", "utilisation"],
    ),
    "results.csv": (results_csv, [*_SUBJECT, "variant", "quantity", "unit"], ["value"]),
}
"""The columns that every release writes alike: those of text, and those of numbers."""
_FORMAT_OF = {"report.pdf": "pdf", "report.html": "html", "report.xlsx": "xlsx", "missing.yaml": "json"}

DERIVED = (*_TABLES, *_FORMAT_OF)


def record_faults(record: Record) -> Iterator[str]:
    """Yield the record's inconsistencies, each as the rest of a sentence that starts with the file's name."""
    if record_id(record) != record.id:
        yield "was changed: its content does not give its id"
    elif [decision.assessment for decision in record.decisions] != [
        assessment.name for assessment in record.assessments
    ]:
        yield "was changed: its decisions are not those of its assessments"
    else:
        for assessment in record.assessments:
            try:
                follows = _decision_follows(record, assessment)
            except (LookupError, ValueError):
                follows = False
            if not follows:
                yield f"was changed: the decision on {assessment.name} does not follow from its findings and rulings"


def _decision_follows(record: Record, assessment: AssessmentRecord) -> bool:
    decision = next(decision for decision in record.decisions if decision.assessment == assessment.name)
    counted: Counter[str] = Counter()
    for findings in assessment.findings.values():
        codes = np.broadcast_to(findings.status, assessment.population.size(tuple(findings.scope)))
        for code, count in enumerate(np.bincount(codes).tolist()):
            counted[findings.statuses[code]] += count
    holding = holding_rulings(record, assessment.name)
    ruled = [(ruling.rule, row) for ruling in holding for row in ruling.rows.tolist()]
    return (
        +counted == +Counter(decision.counts)
        and len(ruled) == len(set(ruled))
        and all(
            ruling.computed in (("declared",) if ruling.action == "reopen" else RULABLE[ruling.action])
            for ruling in holding
        )
        and all(
            assessment.findings[ruling.rule].status_at(row) == ruling.computed
            for ruling in holding
            for row in ruling.rows
        )
        and decision.decision == verdict_of(counts_as_ruled(decision.counts, assessment.name, holding))
        and (not record.review or record.review.computed_decisions[assessment.name] == verdict_of(decision.counts))
        and (
            decision.notation is None or (decision.decision == "compliant" and not assessment.edition.replaces_shipped)
        )
    )


def rederive(
    name: str, content: bytes, record: Record, presentation: Presentation, *, same_software: bool
) -> Literal["agrees", "differs", "unknown"]:
    """Make an output again from the record, and compare it with `content`.

    Other software may lay a report out differently, so a difference then gives "unknown". A table always gives a
    definite answer.
    """
    if name in _TABLES:
        make, texts, numbers = _TABLES[name]
        if content == (remade := make(record)):
            return "agrees"
        return "agrees" if not same_software and _same_table(content, remade, texts, numbers) else "differs"
    try:
        remade = render_outputs(record, [_FORMAT_OF[name]], presentation).get(name, b"")
    except Exception as error:
        # A machine that cannot make this report, or a release that no longer can, still verifies it by its hash.
        if same_software and not isinstance(error, OSError):
            raise
        return "unknown"
    if _same_report(name, content, remade):
        return "agrees"
    if name.endswith(".pdf") and presentation.may_use_machine_fonts:
        return "unknown"
    # A PDF's bytes also vary with the system's font libraries; the words on each page do not.
    return "differs" if same_software and not (name.endswith(".pdf") and _same_pages(content, remade)) else "unknown"


def _same_table(content: bytes, remade: bytes, texts: list[str], numbers: list[str]) -> bool:
    def table(csv: bytes) -> pl.DataFrame:
        frame = pl.read_csv(csv, infer_schema=False)
        # Releases may differ in where an apostrophe keeps a spreadsheet from running a text.
        return frame.select(pl.col(texts).str.replace_all("'", ""), pl.col(numbers).cast(pl.Float64)).sort(pl.all())

    try:
        return table(content).equals(table(remade))
    except pl.exceptions.PolarsError:
        return False


def _same_report(name: str, content: bytes, remade: bytes) -> bool:
    if name.endswith(".pdf"):
        return content.rpartition(b"%hullrule-seal")[0] == remade.rpartition(b"startxref")[0]
    return content == remade or (name.endswith(".xlsx") and _parts(content) == _parts(remade))


def _same_pages(content: bytes, remade: bytes) -> bool:
    from pypdf import PdfReader

    def pages(pdf: bytes) -> list[str]:
        return ["".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]

    try:
        return pages(content) == pages(remade)
    except Exception:
        # A damaged PDF can surface as any kind of error.
        return False


def _parts(workbook: bytes) -> list[tuple[str, bytes]] | None:
    """Unpack a workbook, since its compression varies with the system's zlib. Return None if it is damaged."""
    try:
        with zipfile.ZipFile(io.BytesIO(workbook)) as archive:
            return [(name, archive.read(name)) for name in archive.namelist()]
    except Exception:
        return None
