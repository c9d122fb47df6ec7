"""An edition as text: its outline, its entries in full, and those that hold some words."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from hullrule.render.clauses import within_clause
from hullrule.render.numbers import counted
from hullrule.render.terminal.explain import parameters_in_words
from hullrule.render.terminal.lines import Line
from hullrule.rules import spec
from hullrule.rules.edition import Calculation, Check, Constant, Definition, Edition, Function, Input, Table, Value
from hullrule.rules.formulas import is_step, with_short_names

_READINGS = ("reading", "interpretation")
_FORCES = {
    "mandatory": "requirement",
    "recommended": "recommendation",
    "society": "for the society",
    "screen": "screen",
    "validity": "validity",
}


@dataclass(frozen=True)
class Entry:
    """One definition, reading or clause of an edition, as text."""

    name: str
    kind: str
    clause: str
    title: str
    body: list[tuple[str, str]] = field(default_factory=list)
    """Each line with its label."""
    also: Sequence[str] = ()
    where: str = ""
    readings: Sequence[str] = ()

    def cites(self, clause: str) -> bool:
        """Tell whether the entry has this name, or cites this clause or a part of it."""
        return self.name.casefold() == clause.casefold() or any(
            within_clause(cited, clause) for cited in (self.clause, *self.also) if cited
        )

    def holds(self, words: Sequence[str]) -> bool:
        """Tell whether each of the words begins some word of the entry."""
        text = " ".join([self.name, self.kind, self.clause, self.title, *self.also, *(text for _, text in self.body)])
        return all(_begins_a_word(word, text) for word in words)


def _begins_a_word(word: str, text: str) -> bool:
    return bool(_folded(word)) and f" {_folded(word)}" in f" {_folded(text)}"


def _folded(text: str) -> str:
    return " ".join(re.sub(r"[^\w.]|_|\.(?!\d)", " ", text.casefold()).split())


def entries(edition: Edition) -> list[Entry]:
    """Return all entries of an edition."""
    listed = [entry for definition in edition.definitions.values() if (entry := _entry(definition))]
    for reading in edition.readings.values():
        body = [
            ("asked" if reading.kind == "interpretation" else "printed", reading.printed),
            ("applied", reading.applied),
        ]
        body += [("why", reading.why), ("type", reading.type), ("date", str(reading.date or ""))]
        body += [("alternative", f"{alternative.id}: {alternative.title}") for alternative in reading.alternatives]
        listed.append(Entry(reading.id, reading.kind, reading.clause, reading.title, body))
    listed += [
        Entry(name, "scatter diagram", diagram.clause, diagram.title)
        for name, diagram in edition.scatter_diagrams.items()
    ]
    for kind, reasons in (
        ("informative", edition.clauses.informative),
        ("left to the society", edition.clauses.society),
    ):
        listed += [Entry("", kind, clause, reason) for clause, reason in reasons.items()]
    return listed


def _entry(definition: Definition) -> Entry | None:
    match definition:
        case Input(spec=declared) if definition.section != "engine":
            bounds = {"from": declared.min, "above": declared.above, "to": declared.max}
            body = [
                ("given in", definition.section),
                ("takes", " | ".join(declared.choices) or declared.unit or declared.type),
            ]
            body += [("range", " ".join(f"{word} {bound}" for word, bound in bounds.items() if bound))]
            body += [("default", declared.default or "")]
            return Entry(
                definition.name, "input", definition.clause, declared.prompt, body, where=str(definition.where)
            )
        case Constant():
            kind, body = "constant", [("value", definition.spec.value)]
        case Table():
            kind, body = "table", [("", line) for line in _grid(definition.spec)]
        case Function():
            kind, body = "function", [("of", parameters_in_words(definition.spec))]
            body += [
                *(("where", f"{name} = {text}") for name, text in definition.spec.where.items()),
                *_formula(definition.spec),
            ]
        case Value() if not is_step(definition):
            kind, body = "value", [*_reach(definition.spec), *_formula(definition.spec), ("unit", definition.unit)]
            body += [("empirical", "the formula gives a plain number in this unit" * definition.spec.empirical)]
        case Calculation():
            kind, body = (
                "calculation",
                [*_reach(definition.spec), ("method", " ".join(definition.calculator.method.split()))],
            )
            body += [("with", f"{name} = {text}") for name, text in definition.spec.arguments.items()]
        case Check(spec=rule):
            kind = "note" if rule.note else "declaration" if rule.declare else _FORCES[rule.force]
            texts = {"require": rule.require, "declare": rule.declare, "note": rule.note, "if not met": rule.message}
            settled_by = "a reviewer only" if rule.reviewer_only else rule.evidence
            texts |= {"settled by": settled_by, "group": rule.group, "a ruling rests on": ", ".join(rule.rests_on)}
            body = [*_reach(rule), *((label, text or "") for label, text in texts.items())]
        case _:
            return None
    cited = definition.spec
    if isinstance(cited, spec.RuleSpec) and cited.where:
        body = [(label, with_short_names(text, definition.name)) for label, text in body]
        body += [("where", f"{name} = {text}") for name, text in cited.where.items()]
    body += [("source", "a secondary copy" if cited.secondary else "")]
    also = [*cited.also, *(case.clause for case in getattr(cited, "cases", ()) if case.clause)]
    return Entry(
        definition.name, kind, definition.clause, definition.title, body, also, str(definition.where), cited.readings
    )


def _reach(rule: spec.RuleSpec) -> list[tuple[str, str]]:
    return [("per", ", ".join(rule.per)), ("when", rule.when or "")]


def _formula(formula: spec.Formula) -> list[tuple[str, str]]:
    cases = [
        (
            "case",
            f"{case.value} {f'if {case.when}' if case.when else 'otherwise'}{f' ({case.title})' if case.title else ''}",
        )
        for case in formula.cases
    ]
    return [("value", formula.value or ""), *cases]


def _grid(table: spec.TableSpec) -> list[str]:
    head = [
        *(f"{key} [{table.key_units[key]}]" if key in table.key_units else key for key in table.keys),
        *(name if unit in ("-", "text", "flag") else f"{name} [{unit}]" for name, unit in table.columns.items()),
    ]
    return aligned([head, *table.rows])


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    """Join each row's cells, padded so that they form columns."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows]


def heading(edition: Edition) -> Iterator[Line]:
    yield [(edition.label, "bold"), f"  {edition.header.title} ({edition.header.society})"]
    if edition.replaces_shipped:
        yield [("A user's edition, which replaces the shipped one.", "bold yellow")]
    if edition.amendments:
        yield [f"It amends {edition.amendments[0].rule} {edition.amendments[0].edition}."]


def _departures(edition: Edition) -> Iterator[Line]:
    """List what the edition changes in those that it extends, and the entries that were renamed to avoid a clash."""
    for amendment in edition.amendments:
        yield from ([], [(f"Changes to {amendment.rule} {amendment.edition}", "bold")])
        for change in amendment.changes:
            yield [(f"  {change.action:<10}", "dim"), f"{change.name}: {change.detail or change.title}"]
    if edition.renamed:
        yield from ([], [("Renamed, since the edition and the program both have the name", "bold")])
        yield from ([f"  {written} → {name}"] for name, written in edition.renamed.items())


def outline(edition: Edition) -> Iterator[Line]:
    """Yield the header, then one line for each requirement, declaration and reading."""
    header, all_entries = edition.header, entries(edition)
    yield from heading(edition)
    kinds = Counter(type(definition) for definition in edition.definitions.values())
    contents = {"rule": kinds[Check], "derived value": kinds[Value], "table": kinds[Table], "input": kinds[Input]}
    facts = {
        "source": header.source,
        "in force": in_force(header),
        "notation": header.notation or "none",
        "holds": ", ".join(counted(count, noun) for noun, count in contents.items()),
        "SHA-256": edition.sha256,
    }
    for label, text in facts.items():
        if text:
            yield [(f"  {label:<10}", "dim"), text]
    yield from _departures(edition)
    checks = [entry for entry in all_entries if isinstance(edition.definitions.get(entry.name), Check)]
    readings = [entry for entry in all_entries if entry.kind in _READINGS]
    for title, listed in (("Rules", in_clause_order(edition, checks)), ("Readings", readings)):
        if listed:
            yield from ([], [(title, "bold")], *briefly(listed))


def in_clause_order(edition: Edition, listed: Sequence[Entry]) -> list[Entry]:
    order = {clause: place for place, clause in enumerate(edition.clauses.numbered)}
    return sorted(listed, key=lambda entry: order.get(entry.clause, len(order)))


def in_force(header: spec.Header) -> str:
    ends = {"from": header.in_force_from, "to": header.in_force_to}
    return " ".join(f"{word} {day}" for word, day in ends.items() if day) or "any date"


def briefly(listed: Sequence[Entry], words: Sequence[str] = ()) -> Iterator[Line]:
    """Yield a line for each entry. If its title lacks a word that was searched for, quote the text that has it."""
    clauses, kinds = (max(len(getattr(entry, key)) for entry in listed) for key in ("clause", "kind"))
    for entry in listed:
        is_cited_by_name = entry.kind in _READINGS
        title = f"{entry.name}: {entry.title}" if is_cited_by_name else entry.title
        name = f"  [{entry.name}]" if entry.name and not is_cited_by_name else ""
        yield [(f"  {entry.clause:<{clauses}}", "bold"), (f"  {entry.kind:<{kinds}}  ", "dim"), title, (name, "dim")]
        unseen = [word for word in words if not _begins_a_word(word, f"{entry.clause} {entry.title} {entry.name}")]
        hits = ((text, word) for _, text in entry.body for word in unseen if _begins_a_word(word, text))
        if hit := next(hits, None):
            yield [" " * (clauses + kinds + 8), (_around(*hit), "italic")]


def _around(text: str, word: str, reach: int = 8) -> str:
    parts, first = text.split(), _folded(word).partition(" ")[0]
    place = next((place for place, part in enumerate(parts) if _begins_a_word(first, part)), 0)
    start, end = max(place - reach, 0), place + reach + 1
    return " ".join(["…"] * (start > 0) + parts[start:end] + ["…"] * (end < len(parts)))


def in_full(entry: Entry) -> Iterator[Line]:
    """Yield all lines of an entry."""
    yield []
    yield [(f"{entry.clause}  {entry.title}".strip(), "bold"), (f"  [{f'{entry.kind} {entry.name}'.strip()}]", "dim")]
    cited = [("also", ", ".join(entry.also)), ("readings", ", ".join(entry.readings)), ("file", entry.where)]
    for label, text in [*entry.body, *cited]:
        if text:
            yield [(f"  {label:<12}", "dim"), " ".join(text.split()) if label else text]
