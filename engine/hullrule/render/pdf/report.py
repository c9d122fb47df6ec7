"""report.pdf. Its length is bounded: the worst details are worked through, and the rest counted and attached."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from hullrule.record import Exhibit, Record, dump_record
from hullrule.render import advice, missing, plots
from hullrule.render.pdf.attachments import Attachment
from hullrule.render.pdf.chapter import Chapter
from hullrule.render.pdf.document import Furniture, render_document
from hullrule.render.pdf.formulas import function_branches
from hullrule.render.pdf.results import Results, cell
from hullrule.render.pdf.working import Sheet, Worker
from hullrule.render.presentation import PRESENTATION_FILE, Presentation
from hullrule.render.sheets.tables import findings_csv, results_csv
from hullrule.render.summary import DetailResult, summaries, variant_effect

TITLE = "Hull fatigue compliance report"
SECTIONS = [
    ("next", "What must be done next"),
    ("matrix", "Compliance matrix"),
    ("declarations", "Declarations"),
    ("assumptions", "Assumptions and defaults"),
    ("results", "Results by detail"),
    ("working", "Worked calculations"),
    ("readings", "Readings and interpretations"),
    ("files", "Input files"),
    ("sign-off", "Sign-off"),
]
"""Each by the name of its template. The text refers to some by their numbers."""
WORST_WORKED = 3
MOST_WORKED = 10
"""Of those that the user chooses."""
_LINES = 170
"""Of working in the whole report. Within that many, details beyond each assessment's first are worked too."""
_EXHIBITS_OF_THE_FIRST, _EXHIBITS_OF_THE_OTHERS, _EXHIBITS_OF_THE_SHIP = 8, 2, 4

_ATTACHED = {
    "record.json": (dump_record, "Every value with its clause, formula, operands and origin"),
    "findings.csv": (findings_csv, "Every finding, for every subject"),
    "results.csv": (results_csv, "The results of every subject"),
}


@dataclass
class Part:
    """All that the report shows of one assessment."""

    chapter: Chapter
    results: Results
    sheets: list[tuple[Sheet, list[Exhibit]]] = field(default_factory=list)
    not_worked: list[str] = field(default_factory=list)
    """Details that were asked for, and did not fit."""
    exhibits: list[Exhibit] = field(default_factory=list)
    """Of the ship as a whole."""

    @property
    def names_worked(self) -> set[str]:
        """The calculations and functions that the sheets rest on."""
        entries = [entry for sheet, _ in self.sheets for entry in sheet.worked]
        functions = {
            name for sheet, _ in self.sheets for name, rows in sheet.trail.steps.items() if rows[0].kind == "function"
        }
        return functions | {entry.calculation.name for entry in entries if entry.calculation}

    def sheet_anchor(self, detail: DetailResult) -> str | None:
        is_worked = any(sheet.detail.index == detail.index for sheet, _ in self.sheets)
        return f"{self.chapter.key}-detail{detail.index}" if is_worked else None


def render_pdf(record: Record, presentation: Presentation, made: Mapping[str, bytes] | None = None) -> bytes:
    """`made` holds those of the attached files that the caller has made already."""
    attachments = [
        Attachment(name, (made or {}).get(name) or make(record), description)
        for name, (make, description) in _ATTACHED.items()
    ]
    if presentation != Presentation():
        attachments.append(Attachment(PRESENTATION_FILE, presentation.dump(), "The choice of details, header and logo"))
    furniture = Furniture.of(record, TITLE, presentation)
    return render_document(
        "pdf/report.html", furniture, attachments, attached=attachments, **report_context(record, presentation)
    )


def report_context(record: Record, presentation: Presentation) -> dict[str, Any]:
    parts = [Part(Chapter(one, number), Results(one)) for number, one in enumerate(summaries(record), 1)]
    for part in parts:
        _work(part, record, presentation.details, len(parts))
    return {
        "record": record,
        "sections": SECTIONS,
        "parts": parts,
        "particulars": _particulars(record),
        "advice": advice,
        "plots": plots,
        "cell": cell,
        "describe_wanted": missing.describe,
        "function_branches": function_branches,
        "variant_effect": variant_effect,
    }


def _particulars(record: Record) -> list[tuple[str, str]]:
    """What the submission says of the ship, each under its title or, if that is long, its key."""
    known = {name: one for each in record.assessments for name, one in each.quantities.items()}
    particulars = []
    for key, value in record.ship.items():
        spoken = key.upper() if len(key) <= 3 else key.replace("_", " ").capitalize()
        given = known.get(f"ship.{key}")
        label = given.title if given and len(given.title) <= 26 else spoken
        shown = str(given.values.at(0)) if given and given.type == "flag" else value
        if key != "name" and value:
            particulars.append((label, shown.replace("_", " ") if key == "type" else shown))
    return particulars


def _work(part: Part, record: Record, chosen: tuple[str, ...], sharing: int) -> None:
    summary = part.chapter.summary
    assessment, worker = summary.assessment, Worker(summary, part.chapter.typesetter)
    ranking, ids = assessment.ranking, assessment.population.ids["detail"]
    wanted = (
        ranking[np.isin(ids[ranking], chosen)] if chosen else ranking[: math.ceil(WORST_WORKED / sharing)]
    ).tolist()
    exhibits = [one for one in record.exhibits if one.assessment == assessment.name]
    part.exhibits = [one for one in exhibits if not one.detail][:_EXHIBITS_OF_THE_SHIP]
    # Someone who names details wants them more than a short report.
    lines = _LINES * (3 if chosen else 1) // sharing
    for index in wanted[:MOST_WORKED]:
        detail = summary.detail(index)
        if part.sheets and (lines < part.sheets[-1][0].size or (math.isnan(detail.value) and not chosen)):
            break
        sheet = worker.sheet(detail)
        lines -= sheet.size + (0 if part.sheets else 4 * len(assessment.functions))
        is_first = not part.sheets or (chosen and len(part.sheets) < WORST_WORKED)
        own = _weightiest([one for one in exhibits if one.detail == sheet.detail.id], sheet)
        own.sort(key=lambda one: assessment.calculations[one.calculation].guidance)
        brief = [one for one in own if one.kind != "table"][:_EXHIBITS_OF_THE_OTHERS]
        brief += [one for one in own if one.topic == "load_combination"]
        part.sheets.append((sheet, own[:_EXHIBITS_OF_THE_FIRST] if is_first else brief))
    part.not_worked = ids[wanted[len(part.sheets) :]].tolist() if chosen else []


def _weightiest(exhibits: list[Exhibit], sheet: Sheet) -> list[Exhibit]:
    """Of each calculation, those of the row that weighs most in the working, which the sheet meets first."""
    chosen: dict[str, Exhibit] = {}
    for calculation in dict.fromkeys(one.calculation for one in exhibits):
        rows: dict[str, list[Exhibit]] = {}
        for one in (one for one in exhibits if one.calculation == calculation):
            rows.setdefault(f"{one.subject} ({one.condition})" if one.condition else one.subject, []).append(one)
        met = [step.subject for step in sheet.trail.steps.get(calculation, ()) if step.subject in rows]
        for one in rows[met[0]] if met else next(iter(rows.values())):
            chosen.setdefault(one.title, one)
    return list(chosen.values())
