"""report.xlsx"""

from collections.abc import Iterator, Sequence

import numpy as np
import polars as pl

from hullrule.record import Record
from hullrule.record.arrays import at
from hullrule.record.rows import governing_names
from hullrule.record.trace import Absence, Quantity
from hullrule.render.advice import advice_extent, brief_advice, stress_change
from hullrule.render.claims import claims_of
from hullrule.render.details import DetailColumns, detail_columns, result_heading
from hullrule.render.findings import RULING_WORDS, measured
from hullrule.render.naming import noun_of, report_title
from hullrule.render.sheets.tables import RESULTS, finding_frames, result_frames
from hullrule.render.sheets.writer import Cell, Heading, Sheet, write_workbook
from hullrule.render.stated import stated_values
from hullrule.render.summary import STATUS_WORDS, Summary, summaries, variant_effect

MOST_ROUTINE_ROWS = 50_000
"""Beyond this many, rows that need no attention are left to the CSV files: they would take minutes to write and open."""
MOST_ROUTINE_ROWS_OF_A_STRUCTURE = 10_000
"""Every plate, stiffener and connection has several routine findings, which would take longer to write than the check."""

_ROUTINE = ("pass", "declared", "not_applicable")
_ASSESSMENT, _CLAUSE, _STATUS = Heading("Assessment", 16), Heading("Clause", 13), Heading("Status", is_status=True)
_SUBJECT = (Heading("Subject kind"), Heading("Subject", 20), Heading("Condition"))

Rows = Iterator[Sequence[Cell]]
_OTHER_SHEETS = ("Rules", "Findings", "Results", "Claims", "Rulings", "Readings", "Inputs", "Files")


def render_workbook(record: Record) -> bytes:
    """Return report.xlsx."""
    summaries_by_assessment = summaries(record)
    findings = sum(sum(decision.counts.values()) for decision in record.decisions)
    results = pl.concat([pl.DataFrame(schema=RESULTS), *result_frames(record)])
    left_out, noun = [], noun_of(record.assessments)
    has_structure = any(
        "stiffener" in assessment.subjects and assessment.subjects["stiffener"].ids for assessment in record.assessments
    )
    most_rows = MOST_ROUTINE_ROWS_OF_A_STRUCTURE if has_structure else MOST_ROUTINE_ROWS
    if abridged := findings > most_rows:
        left_out.append(
            f"There are {findings:,} findings. The sheet Findings leaves out those that pass, are declared or do not "
            "apply, unless they were ruled on. The sheet Rules counts them all, and findings.csv lists them all."
        )
    if results.height > most_rows:
        left_out.append(
            f"There are {results.height:,} results. The sheet {noun.plural.capitalize()} has each {noun}'s own; "
            "results.csv has them all."
        )
        results = results.clear()
    about = [_ASSESSMENT, Heading("Item", 28, wraps=True), Heading("Value", 100, wraps=True)]
    numbers = [Heading("Value"), Heading("Limit"), Heading("Unit", 9), Heading("Utilisation")]
    finding_headings = [_ASSESSMENT, Heading("Rule", 32), _CLAUSE, *_SUBJECT, _STATUS, *numbers, Heading("Message", 90)]
    result = [_ASSESSMENT, *_SUBJECT, Heading("Variant"), Heading("Quantity", 26), Heading("Value"), Heading("Unit")]
    sheets = [
        Sheet("Summary", about, _summary(record, summaries_by_assessment, left_out), filtered=False),
        _details(summaries_by_assessment),
        _rules(summaries_by_assessment),
        Sheet(
            "Findings",
            [*finding_headings, Heading("Ruling", 26)],
            _findings(record, summaries_by_assessment, abridged=abridged),
        ),
        Sheet("Results", result, results.iter_rows()),
        _claims(summaries_by_assessment),
        _rulings(record),
        _readings(summaries_by_assessment),
        _inputs(summaries_by_assessment),
        Sheet(
            "Files",
            [Heading("File", 40), Heading("Bytes"), Heading("SHA-256", 70)],
            ((file.path, file.size, file.sha256) for file in record.files),
        ),
    ]
    return write_workbook(sheets, f"{report_title(record)}: {record.ship['name']}")


def _summary(record: Record, summaries: list[Summary], left_out: list[str]) -> Rows:
    yield "", "Ship", record.ship["name"]
    if revision := record.ship.get("revision"):
        yield "", "Revision", revision
    yield "", "Record", record.id
    yield "", "Program", record.program
    yield from (("", "Left out", text) for text in left_out)
    for summary in summaries:
        yield ()
        yield from ((summary.assessment.name, item, value) for item, value in _answers(summary) if value)


def _answers(summary: Summary) -> Iterator[tuple[str, Cell]]:
    assessment, decision, edition = summary.assessment, summary.decision, summary.assessment.edition
    yield "Decision", decision.decision
    yield "Caution", edition.caution
    yield "Decision without the rulings", summary.computed_decision if summary.rulings else None
    yield "Notation recommended", decision.notation
    yield "Notation withheld", decision.withheld
    yield "Edition", f"{edition.rule} {edition.edition}: {edition.title} ({edition.society})"
    for amendment in edition.amendments:
        changes = "; ".join(f"{change.action} {change.name}" for change in amendment.changes)
        yield f"Amends {amendment.rule} {amendment.edition}", changes or "Nothing is changed."
    yield "Warning", "A user's edition replaces the shipped one." if edition.replaces_shipped else None
    if (worst := summary.governing) and (rule := summary.requirement):
        yield (
            f"Governing {summary.noun}",
            f"{worst.id}: {measured(worst.value, worst.limit, worst.utilisation, rule.unit)}",
        )
        yield "Governed by", worst.members
    yield "Rules that rest on a declaration", f"{summary.declared_rules} of {summary.applicable_rules}"
    for status, word in STATUS_WORDS.items():
        yield f"Findings: {word.lower()}", decision.counts.get(status)
    for variant in summary.decisive_variants:
        yield f"Alternative reading {variant.id}", f"{variant.title}: {variant_effect(summary, variant)}."
    for note in assessment.notes:
        yield f"Note {note.clause}".strip(), note.text + (f" ({', '.join(note.subjects)})" if note.subjects else "")
    yield "Advice", advice_extent(assessment.advice) if assessment.advice else None


def _details(summaries: list[Summary]) -> Sheet:
    tables = [detail_columns(summary) for summary in summaries]
    labels = list(dict.fromkeys(_heading(quantity) for table in tables for quantity in table.labels))
    results = list(dict.fromkeys(_heading(quantity) for table in tables for quantity in table.results))
    noun = noun_of(summary.assessment for summary in summaries)
    is_advised = any(summary.kind == "detail" or summary.assessment.advice for summary in summaries)
    advice = [Heading("Change of stress to the limit [%]", 20), Heading("S-N class that passes", 18)]
    solved = [detail for table in tables for detail in table.advice.values()]
    in_scantlings = any(detail.scantlings for detail in solved)
    is_advised &= not in_scantlings or not all(detail.scantlings for detail in solved)
    is_governed = any(summary.requirement and summary.requirement.governed_by for summary in summaries)
    headings = [
        Heading(noun.capitalize(), 18),
        _ASSESSMENT,
        Heading("Gravest finding", is_status=True),
        Heading("Utilisation"),
        *(Heading(title, 16) for title in results),
        *(advice if is_advised else []),
        *([Heading("Scantlings that pass", 22)] if in_scantlings else []),
        *(Heading(title, 34) for title in labels),
        *([Heading("Governed by", 34)] if is_governed else []),
    ]
    rows = (
        row
        for pair in zip(summaries, tables, strict=True)
        for row in _detail_rows(
            *pair, results, labels, is_advised=is_advised, in_scantlings=in_scantlings, is_governed=is_governed
        )
    )
    # Excel limits a sheet's name to 31 characters, and the name must differ from those of the other sheets.
    name = noun.plural.capitalize()[:31]
    return Sheet("Subjects" if name in _OTHER_SHEETS else name, headings, rows, frozen_columns=1)


def _heading(quantity: Quantity) -> str:
    return result_heading(quantity) + (f" [{quantity.unit}]" if quantity.unit else "")


def _detail_rows(
    summary: Summary,
    table: DetailColumns,
    results: list[str],
    labels: list[str],
    *,
    is_advised: bool,
    in_scantlings: bool,
    is_governed: bool,
) -> Rows:
    assessment, statuses = summary.assessment, list(STATUS_WORDS)
    order = assessment.ranking
    cells = {_heading(quantity): _cells(quantity, order) for quantity in (*table.results, *table.labels)}
    blank = [None] * len(order)
    advice = [table.advice.get(row) for row in order.tolist()]
    changes = [stress_change(solved) if solved else None for solved in advice]
    curves = [
        f"{solved.curve}{' (to review)' * bool(solved.curve_opens)}" if solved and solved.curve else None
        for solved in advice
    ]
    scantlings = [brief_advice(solved) if solved and solved.scantlings else None for solved in advice]
    governed_by = summary.requirement.governed_by if summary.requirement else {}
    return zip(
        assessment.population.ids[summary.kind][order].tolist(),
        [assessment.name] * len(order),
        [statuses[place] for place in table.status[order].tolist()],
        table.utilisation[order].tolist(),
        *(cells.get(title, blank) for title in results),
        *([changes, curves] if is_advised else []),
        *([scantlings] if in_scantlings else []),
        *(cells.get(title, blank) for title in labels),
        *(
            [governing_names(assessment.population, governed_by, summary.governing_rows[order]).tolist()]
            if is_governed
            else []
        ),
        strict=True,
    )


def _cells(quantity: Quantity, rows: np.ndarray) -> list[Cell]:
    values = quantity.values
    if values.numbers is not None:
        return list(at(values.numbers, rows).tolist())
    return [None if isinstance(value := values.at(row), Absence) else value for row in rows.tolist()]


def _rules(summaries: list[Summary]) -> Sheet:
    headings = [_ASSESSMENT, _CLAUSE, Heading("Requirement", 60), Heading("Force"), Heading("Gravest", is_status=True)]
    headings += [*(Heading(word, 11) for word in STATUS_WORDS.values()), Heading("Rule", 32), Heading("Message", 90)]
    rows = (
        (
            *(summary.assessment.name, rule.clause, rule.title, rule.force, groups[0].status),
            *(rule.counts.get(status) for status in STATUS_WORDS),
            *(name, groups[0].message),
        )
        for summary in summaries
        for name, rule in summary.assessment.findings.items()
        if (groups := summary.groups[name])
    )
    return Sheet("Rules", headings, rows)


def _findings(record: Record, summaries: list[Summary], *, abridged: bool) -> Rows:
    """Yield the rows of the sheet Findings, worst first."""
    rulings = [ruling for summary in summaries for ruling in summary.rulings if not ruling.lapsed]
    frames = []
    for frame in finding_frames(record):
        ruled = pl.repeat(None, frame.height, dtype=pl.String, eager=True)
        for ruling in rulings:
            if (ruling.assessment, ruling.rule) == (frame["assessment"][0], frame["rule"][0]) and len(ruling.rows):
                ruled = ruled.scatter(ruling.rows, f"{RULING_WORDS[ruling.action]} ({ruling.id})")
        notable = ~pl.col("status").is_in(_ROUTINE) | pl.col("ruling").is_not_null()
        frames.append(frame.with_columns(ruling=ruled).filter(notable if abridged else True))
    if frames:
        severity = pl.col("status").cast(pl.Enum(list(STATUS_WORDS)))
        yield from pl.concat(frames).sort(severity, maintain_order=True).iter_rows()


def _claims(summaries: list[Summary]) -> Sheet:
    rows = (
        (
            *(summary.assessment.name, claim.subject, claim.rule.title, claim.status),
            *(claim.claimed, claim.recomputed, claim.rule.unit, " ".join(map(str, claim.explanations))),
        )
        for summary in summaries
        for claim in claims_of(summary.assessment)
    )
    headings = [
        _ASSESSMENT,
        Heading(noun_of(summary.assessment for summary in summaries).capitalize(), 18),
        Heading("Requirement", 50),
        _STATUS,
        Heading("Claimed"),
    ]
    headings += [Heading("Recomputed"), Heading("Unit", 9), Heading("Explanation", 80)]
    return Sheet("Claims", headings, rows)


def _rulings(record: Record) -> Sheet:
    headings = [Heading("Ruling", 9), _ASSESSMENT, _CLAUSE, Heading("Rule", 32), Heading("Subjects", 26, wraps=True)]
    headings += [Heading("Computed", is_status=True), Heading("Action"), Heading("Reviewer", 22), Heading("Date")]
    headings += [Heading(title, 44, wraps=True) for title in ("Reason", "Reference", "Lapsed")]
    rows = (
        (
            *(
                ruling.id,
                ruling.assessment,
                ruling.clause,
                ruling.rule,
                ", ".join(ruling.subjects),
                ruling.computed,
                ruling.action,
            ),
            *(ruling.reviewer, ruling.date, ruling.reason, ruling.reference, ruling.lapsed),
        )
        for ruling in (record.review.rulings if record.review else ())
    )
    return Sheet("Rulings", headings, rows)


def _readings(summaries: list[Summary]) -> Sheet:
    headings = [_ASSESSMENT, Heading("Reading", 10), _CLAUSE, Heading("Title", 30, wraps=True)]
    headings += [Heading(title, 52, wraps=True) for title in ("The source", "As applied", "Why")]
    rows = (
        (
            summary.assessment.name,
            reading.id,
            reading.clause,
            reading.title,
            reading.printed,
            reading.applied,
            reading.why,
        )
        for summary in summaries
        for reading in summary.assessment.readings
    )
    return Sheet("Readings", headings, rows)


def _inputs(summaries: list[Summary]) -> Sheet:
    rows = (
        (
            *(summary.assessment.name, stated.quantity.name, stated.quantity.title, stated.condition),
            *(stated.value, stated.quantity.unit, stated.source, stated.quantity.clause),
        )
        for summary in summaries
        for stated in stated_values(summary.assessment)
    )
    headings = [_ASSESSMENT, Heading("Name", 32), Heading("Meaning", 56), Heading("Condition"), Heading("Value", 24)]
    headings += [Heading("Unit", 9), Heading("From", 32), _CLAUSE]
    return Sheet("Inputs", headings, rows)
