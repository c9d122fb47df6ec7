"""report.pdf. Its length is bounded: the worst details are worked through, and the rest counted and attached."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from hullrule.record import Exhibit, Record, dump_record
from hullrule.render import advice, missing, plots
from hullrule.render.claims import claim_explanations
from hullrule.render.naming import noun_of, report_title
from hullrule.render.pdf.attachments import Attachment
from hullrule.render.pdf.chapter import Chapter
from hullrule.render.pdf.document import Furniture, render_document
from hullrule.render.pdf.formulas import function_branches, method_branches
from hullrule.render.pdf.results import Results, cell
from hullrule.render.pdf.working import Sheet, Worker
from hullrule.render.presentation import PRESENTATION_FILE, Presentation
from hullrule.render.second_opinion import ratios_svg, second_opinion_view
from hullrule.render.sheets.tables import findings_csv, results_csv
from hullrule.render.summary import DetailResult, summaries, variant_effect

SECTIONS = [
    ("next", "What must be done next"),
    ("matrix", "Compliance matrix"),
    ("declarations", "Declarations"),
    ("assumptions", "Assumptions and defaults"),
    ("results", "Results by {noun}"),
    ("working", "Worked calculations"),
    ("readings", "Readings and interpretations"),
    ("second-opinion", "Second opinion on loads and stresses"),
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


def render_pdf(record: Record, presentation: Presentation, rendered: Mapping[str, bytes] | None = None) -> bytes:
    """Return report.pdf. `rendered` holds the attached files that the caller has already made, by name."""
    attachments = [
        Attachment(name, (rendered or {}).get(name) or make(record), description)
        for name, (make, description) in _ATTACHED.items()
    ]
    if presentation != Presentation():
        description = f"The choice of {noun_of(record.assessments).plural}, header and logo"
        attachments.append(Attachment(PRESENTATION_FILE, presentation.dump(), description))
    furniture = Furniture.of(record, f"{report_title(record)} report", presentation)
    return render_document(
        "pdf/report.html", furniture, attachments, attached=attachments, **report_context(record, presentation)
    )


def report_context(record: Record, presentation: Presentation) -> dict[str, Any]:
    """Return the variables of the template pdf/report.html."""
    parts = [Part(Chapter(summary, number), Results(summary)) for number, summary in enumerate(summaries(record), 1)]
    for part in parts:
        _add_sheets(part, record, presentation.details, len(parts))
    opinions = [second_opinion_view(part.chapter.summary) for part in parts]
    sections = [section for section in SECTIONS if section[0] != "second-opinion" or any(opinions)]
    return {
        "record": record,
        "noun": (noun := noun_of(record.assessments)),
        "sections": [(name, title.format(noun=noun)) for name, title in sections],
        "opinions": opinions,
        "ratios_svg": ratios_svg,
        "parts": parts,
        "particulars": _particulars(record),
        "advice": advice,
        "claim_explanations": claim_explanations,
        "plots": plots,
        "cell": cell,
        "describe_wanted": missing.describe,
        "function_branches": function_branches,
        "method_branches": method_branches,
        "variant_effect": variant_effect,
    }


def _particulars(record: Record) -> list[tuple[str, str]]:
    """Return the ship's particulars, each labelled by its title or, if that is long, by its key."""
    quantities = {
        name: quantity for assessment in record.assessments for name, quantity in assessment.quantities.items()
    }
    particulars = []
    for key, value in record.ship.items():
        spoken = key.upper() if len(key) <= 3 else key.replace("_", " ").capitalize()
        quantity = quantities.get(f"ship.{key}")
        label = quantity.title if quantity and len(quantity.title) <= 26 else spoken
        shown = str(quantity.values.at(0)) if quantity and quantity.type == "flag" else value
        if key != "name" and value:
            particulars.append((label, shown.replace("_", " ") if key == "type" else shown))
    return particulars


def _add_sheets(part: Part, record: Record, chosen: tuple[str, ...], sharing: int) -> None:
    """Work through the chosen details, or else the worst ones, as far as the report has room."""
    summary = part.chapter.summary
    assessment, worker = summary.assessment, Worker(summary, part.chapter.typesetter)
    ranking, ids = assessment.ranking, assessment.population.ids[summary.kind]
    wanted = (
        ranking[np.isin(ids[ranking], chosen)] if chosen else ranking[: math.ceil(WORST_WORKED / sharing)]
    ).tolist()
    exhibits = [exhibit for exhibit in record.exhibits if exhibit.assessment == assessment.name]
    part.exhibits = [exhibit for exhibit in exhibits if not exhibit.detail][:_EXHIBITS_OF_THE_SHIP]
    # Someone who names details wants them more than a short report.
    lines = _LINES * (3 if chosen else 1) // sharing
    for index in wanted[:MOST_WORKED]:
        detail = summary.detail(index)
        if part.sheets and (lines < part.sheets[-1][0].size or (math.isnan(detail.value) and not chosen)):
            break
        sheet = worker.sheet(detail)
        lines -= sheet.size + (0 if part.sheets else 4 * len(assessment.functions))
        is_first = not part.sheets or (chosen and len(part.sheets) < WORST_WORKED)
        of_detail = _of_governing_rows([exhibit for exhibit in exhibits if exhibit.detail == sheet.detail.id], sheet)
        of_detail.sort(key=lambda exhibit: assessment.calculations[exhibit.calculation].guidance)
        # Where the stress comes from stands first, and takes no room from the rest.
        at_toe = [exhibit for exhibit in of_detail if exhibit.topic.startswith("hot_spot_")]
        of_detail = [exhibit for exhibit in of_detail if not exhibit.topic.startswith("hot_spot_")]
        brief = [exhibit for exhibit in of_detail if exhibit.kind != "table"][:_EXHIBITS_OF_THE_OTHERS]
        brief += [exhibit for exhibit in of_detail if exhibit.topic == "load_combination"]
        part.sheets.append((sheet, at_toe + (of_detail[:_EXHIBITS_OF_THE_FIRST] if is_first else brief)))
    part.not_worked = ids[wanted[len(part.sheets) :]].tolist() if chosen else []


def _of_governing_rows(exhibits: list[Exhibit], sheet: Sheet) -> list[Exhibit]:
    """Keep, for each calculation, the exhibits of the row that contributes most to the working."""
    chosen: dict[str, Exhibit] = {}
    for calculation in dict.fromkeys(exhibit.calculation for exhibit in exhibits):
        rows: dict[str, list[Exhibit]] = {}
        for exhibit in (exhibit for exhibit in exhibits if exhibit.calculation == calculation):
            rows.setdefault(
                f"{exhibit.subject} ({exhibit.condition})" if exhibit.condition else exhibit.subject, []
            ).append(exhibit)
        met = [step.subject for step in sheet.trail.steps.get(calculation, ()) if step.subject in rows]
        for exhibit in rows[met[0]] if met else next(iter(rows.values())):
            chosen.setdefault(exhibit.title, exhibit)
    return list(chosen.values())
