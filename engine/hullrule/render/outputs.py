"""Which files each format gives."""

from collections.abc import Collection

from hullrule.record import Record, dump_record
from hullrule.render.missing import missing_yaml
from hullrule.render.presentation import Presentation
from hullrule.render.sheets.tables import findings_csv, results_csv

FORMATS = ("pdf", "html", "json", "csv", "xlsx")


def render_outputs(record: Record, formats: Collection[str], presentation: Presentation) -> dict[str, bytes]:
    """Return the output files by name. The record is always among them: every other command starts from it."""
    files = {"record.json": dump_record(record)}
    tables = {}
    if "csv" in formats or "pdf" in formats:
        tables = {"findings.csv": findings_csv(record), "results.csv": results_csv(record)}
    if "pdf" in formats:
        from hullrule.render.pdf.report import render_pdf

        files["report.pdf"] = render_pdf(record, presentation, files | tables)
    if "csv" in formats:
        files |= tables
    if "html" in formats:
        from hullrule.render.html import render_html

        files["report.html"] = render_html(record, presentation)
    if "xlsx" in formats:
        from hullrule.render.sheets.workbook import render_workbook

        files["report.xlsx"] = render_workbook(record)
    if missing := missing_yaml(record):
        files["missing.yaml"] = missing.encode()
    return files
