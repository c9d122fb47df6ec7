"""The short summary of a check."""

from collections.abc import Iterator
from math import nan

from hullrule.record import Record
from hullrule.render.advice import brief_advice
from hullrule.render.findings import measured
from hullrule.render.numbers import counted
from hullrule.render.summary import STATUS_WORDS, VERDICT_WORDS, Summary, summaries, variant_effect
from hullrule.render.terminal.lines import STYLES, Line, Part

_MOST_LINES = 5
_RULED = {"reject": ("Rejected", "fail"), "reopen": ("Reopened", "review")}
_MOST_ADVISED = 3
_LONGEST_MESSAGE = 110


def summary_lines(record: Record) -> list[Line]:
    revision = f", revision {record.ship['revision']}" if record.ship.get("revision") else ""
    head: Line = [(record.ship["name"] + revision, "bold"), (f"  record {record.id[:12]}", "dim")]
    return [head, *(line for summary in summaries(record) for line in _assessment(summary))]


def _assessment(summary: Summary) -> Iterator[Line]:
    assessment, decision, edition = summary.assessment, summary.decision, summary.assessment.edition
    yield []
    yield [
        (f"{assessment.name}: ", "bold"),
        (VERDICT_WORDS[decision.decision].lower(), STYLES[decision.decision]),
        (f", {decision.notation} recommended" if decision.notation else "", "bold"),
        (f"  ({edition.rule} {edition.edition}{'' if edition.shipped else ', a user’s own'})", "dim"),
    ]
    if edition.caution:
        yield [(f"  Caution. {edition.caution}", STYLES["review"])]
    if edition.amendments:
        yield [f"  The edition amends {edition.amendments[0].rule} {edition.amendments[0].edition}."]
    if edition.replaces_shipped:
        yield [("  A user's edition replaces the shipped one.", STYLES["review"])]
    elif decision.withheld:
        yield [f"  No notation. {decision.withheld}"]
    counts = [
        (f"{count:,} {word.lower()}", STYLES[status])
        for status, word in STATUS_WORDS.items()
        if (count := decision.counts.get(status))
    ]
    yield [_label("Findings"), *[part for one in counts for part in (", ", one)][1:]]
    if (worst := summary.governing) and (rule := summary.requirement):
        yield [_label("Governing"), f"{worst.id}: {measured(worst.value, worst.limit, worst.utilisation, rule.unit)}"]
        if worst.members:
            yield [_label(""), worst.members]
    if summary.rulings:
        made = [one for one in summary.rulings if one.action != "reopen"]
        held, lapsed = ({one.id for one in made if bool(one.lapsed) == state} for state in (False, True))
        without = VERDICT_WORDS[summary.computed_decision].lower()
        yield [_label("Rulings"), f"{len(held)} applied, {len(lapsed)} lapsed; without them it is {without}"]
    for variant in summary.decisive_variants[:_MOST_LINES]:
        yield [_label("Reading"), f"under {variant.id} ({variant.title}), {variant_effect(summary, variant)}"]
    yield from _reasons(summary)
    yield from _answered_doubts(summary)
    failing = [one for one in assessment.advice.details if one.fails] if assessment.advice else []
    for number, one in enumerate(failing[:_MOST_ADVISED]):
        yield [_label("" if number else "To pass"), f"{one.detail}: {brief_advice(one)}"]
    if len(failing) > _MOST_ADVISED:
        yield [_label(""), ("and more in the reports", "dim")]


def _reasons(summary: Summary) -> Iterator[Line]:
    """What is absent comes to one line, since missing.yaml lists it."""
    assessment = summary.assessment
    listed = [one for one in summary.reasons if one.status != "missing" or one.ruling]
    for group in listed[:_MOST_LINES]:
        word, style = _RULED[group.ruling.action] if group.ruling else (STATUS_WORDS[group.status], group.status)
        subjects = f" [{group.subject_list(3)}]" if group.subjects else ""
        message = group.finding.title if group.ruling else group.message
        numbers = (
            "" if group.finding is summary.requirement else measured(group.value, group.limit, nan, group.finding.unit)
        )
        text = _shortened(message) + (f" ({numbers})" if numbers else "")
        yield [_label(word, STYLES[style]), (group.finding.clause, "bold"), subjects, " ", text]
    if len(listed) > _MOST_LINES:
        yield [_label(""), (f"and {len(listed) - _MOST_LINES} more in the reports", "dim")]
    if lacking := [one for one in summary.reasons if one.status == "missing" and not one.ruling]:
        wanted = {
            "input": len(assessment.wanted_inputs),
            "declaration": sum(one.blocks for one in assessment.wanted_declarations),
        }
        named = " and ".join(counted(count, noun) for noun, count in wanted.items() if count)
        text = f"{named}: see missing.yaml" if named else _shortened(lacking[0].message)
        yield [_label("Missing", STYLES["missing"]), text]


def _answered_doubts(summary: Summary) -> Iterator[Line]:
    doubts = summary.answered_doubts
    for group in doubts[:_MOST_LINES]:
        subjects = f" [{group.subject_list(3)}]" if group.subjects else ""
        text = _shortened(group.cause) + (" (a reviewer accepts the answer)" if group.ruling else "")
        yield [_label("Answered", STYLES["declared"]), (group.finding.clause, "bold"), subjects, " ", text]
    if len(doubts) > _MOST_LINES:
        yield [_label(""), (f"and {len(doubts) - _MOST_LINES} more in the reports", "dim")]
    if waiting := sum(group.ruling is None for group in doubts):
        yield [
            _label(""),
            f"{counted(waiting, 'doubt')} settled on the designer's word alone, for a reviewer to rule on",
        ]


def _label(word: str, style: str = "dim") -> Part:
    return f"  {word:<11}", style


def _shortened(message: str) -> str:
    return message if len(message) <= _LONGEST_MESSAGE else message[:_LONGEST_MESSAGE].rsplit(" ", 1)[0] + " …"
