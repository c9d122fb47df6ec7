"""The statement of a notation or of an approval: what was assigned, and all that it relies on."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from hullrule.cases.case import Case
from hullrule.cases.register import Register
from hullrule.ledger.chain import Entry
from hullrule.ledger.checkpoints import ENTRY_FILE
from hullrule.paperwork.sealed_pdf import attached_entry, sealed_pdf
from hullrule.record import AssessmentRecord, Record
from hullrule.record.blocking import holding_rulings, is_answered_doubt
from hullrule.record.review import AppliedRuling
from hullrule.record.trace import Absence
from hullrule.render.numbers import format_against, format_value, with_unit
from hullrule.render.pdf.document import Furniture
from hullrule.render.presentation import Presentation
from hullrule.render.summary import Summary, summaries, variant_effect
from hullrule.review.identity import Identity
from hullrule.review.wording import WORST_FIRST


@dataclass(frozen=True)
class Declarations:
    """The rules that rest on the designer's word."""

    count: int
    unreviewed: int
    accepted: dict[tuple[str, str], list[str]]
    """By reviewer and date, the ids of the rulings that accept them."""


def statement_pdf(
    entry: Entry, ship: Identity, record: Record, case: Case, register: Register, presentation: Presentation
) -> bytes:
    """Return the statement of an assignment. `record` has the rulings of `case`, the ship that was reviewed."""
    title = "Statement of notation" if entry.data["notation"] else "Statement of approval"
    under_rule = [summary for summary in summaries(record) if summary.assessment.edition.rule == entry.data["rule"]]
    assessments = [summary.assessment for summary in under_rule]
    rulings = [ruling for assessed in record.assessments for ruling in holding_rulings(record, assessed.name)]
    # What departs furthest from the rule comes first.
    departures = sorted(
        (ruling for ruling in rulings if not _is_routine(record, ruling)),
        key=lambda ruling: WORST_FIRST.index(ruling.computed),
    )
    editions = {assessment.edition.sha256: assessment.edition for assessment in assessments}
    furniture = Furniture.of(record.model_copy(update={"ship": record.ship | {"name": ship.name}}), title, presentation)
    return sealed_pdf(
        "statement",
        replace(furniture, warning=""),
        attached_entry(ENTRY_FILE, entry, "The ledger's entry of this assignment"),
        title=title,
        entry=entry,
        act=entry.data,
        ship=ship,
        record=record,
        assessments=assessments,
        editions=[(edition, register.adoptions.get(sha256)) for sha256, edition in editions.items()],
        governing=[(summary.assessment.name, text) for summary in under_rule if (text := _governing(summary))],
        seas=list(dict.fromkeys(text for assessment in assessments for text in _environment(assessment))),
        conditions=list(dict.fromkeys(text for assessment in assessments for text in _conditions(assessment))),
        counts={
            status: sum(summary.decision.counts[status] for summary in under_rule) for status in ("pass", "advisory")
        },
        declarations=_declarations(record, assessments),
        departures=departures,
        clearances=[own for own in case.of_kind("clearance") if entry.data["rule"] in own.data["rule_sets"]],
        readings=list(dict.fromkeys(text for summary in under_rule for text in _decisive_readings(summary))),
    )


def _is_routine(record: Record, ruling: AppliedRuling) -> bool:
    """Tell whether a ruling only accepts a declaration that the rule asks for."""
    assessment = next(assessment for assessment in record.assessments if assessment.name == ruling.assessment)
    return ruling.computed == "declared" and not is_answered_doubt(assessment.findings[ruling.rule], "declared")


def _declarations(record: Record, assessments: Sequence[AssessmentRecord]) -> Declarations:
    count = unreviewed = 0
    accepted: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for assessment in assessments:
        for findings in (findings for findings in assessment.findings.values() if findings.counts.get("declared")):
            rulings = [
                own for own in holding_rulings(record, assessment.name, findings.name) if own.computed == "declared"
            ]
            count += 1
            unreviewed += sum(len(ruling.rows) for ruling in rulings) < findings.counts["declared"]
            for ruling in rulings:
                accepted[ruling.reviewer, ruling.date][ruling.id] = None
    return Declarations(
        count, unreviewed, {who: sorted(ids, key=lambda name: (len(name), name)) for who, ids in accepted.items()}
    )


def _governing(summary: Summary) -> str:
    if not ((worst := summary.governing) and (rule := summary.requirement)):
        return ""
    value, limit = (with_unit(number, rule.unit) for number in format_against(worst.value, worst.limit))
    return f"{summary.measured.title if summary.measured else rule.title} of {worst.id}: {value}, against {limit}"


def _environment(assessment: AssessmentRecord) -> list[str]:
    return [
        f"{quantity.title}: {format_value(value, quantity.unit)}"
        for quantity in assessment.quantities.values()
        if quantity.kind == "input" and quantity.name.startswith("environment.")
        if not isinstance(value := quantity.values.at(0), Absence)
    ]


def _conditions(assessment: AssessmentRecord) -> list[str]:
    """Return each loading condition with its kind, its share of the life and its draught, where they are stated."""
    stated = [assessment.quantities.get(f"condition.{key}") for key in ("kind", "fraction", "draught")]
    listed, texts = assessment.subjects.get("condition"), []
    for row, name in enumerate(listed.ids if listed else ()):
        values = [(quantity, quantity.values.at(row)) for quantity in stated if quantity]
        facts = [
            value.replace("_", " ")
            if isinstance(value, str)
            else f"{quantity.name.partition('.')[2]} {format_value(value, quantity.unit)}"
            for quantity, value in values
            if not isinstance(value, Absence) and value != name
        ]
        texts.append(f"{name} ({', '.join(facts)})" if facts else name)
    return texts


def _decisive_readings(summary: Summary) -> list[str]:
    readings = {reading.id: reading for reading in summary.assessment.readings}
    return [
        f"Reading {variant.reading}{f' of {readings[variant.reading].clause}' if variant.reading in readings else ''}. "
        f"Under the alternative {variant.id} ({variant.title}), in {summary.assessment.name}: "
        f"{variant_effect(summary, variant)}."
        for variant in summary.decisive_variants
        if summary.decision_under(variant) != "compliant"
    ]
