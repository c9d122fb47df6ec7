"""An edition as text: its outline, its entries in full, and those that hold some words."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from hullrule.render.numbers import counted
from hullrule.render.terminal.console import Line
from hullrule.render.terminal.explain import within_clause
from hullrule.rules import spec
from hullrule.rules.edition import Calculation, Check, Constant, Definition, Edition, Function, Input, Table, Value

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
        return self.name.casefold() == clause.casefold() or any(
            within_clause(one, clause) for one in (self.clause, *self.also) if one
        )

    def holds(self, words: Sequence[str]) -> bool:
        text = " ".join([self.name, self.kind, self.clause, self.title, *self.also, *(text for _, text in self.body)])
        return all(_begins_a_word(word, text) for word in words)


def _begins_a_word(word: str, text: str) -> bool:
    return bool(_folded(word)) and f" {_folded(word)}" in f" {_folded(text)}"


def _folded(text: str) -> str:
    return " ".join(re.sub(r"[^\w.]|_|\.(?!\d)", " ", text.casefold()).split())


def entries(edition: Edition) -> list[Entry]:
    found = [entry for one in edition.definitions.values() if (entry := _entry(one))]
    for one in edition.readings.values():
        body = [("asked" if one.kind == "interpretation" else "printed", one.printed), ("applied", one.applied)]
        body += [("why", one.why), ("type", one.type), ("date", str(one.date or ""))]
        body += [("alternative", f"{other.id}: {other.title}") for other in one.alternatives]
        found.append(Entry(one.id, one.kind, one.clause, one.title, body))
    found += [Entry(name, "scatter diagram", one.clause, one.title) for name, one in edition.scatter_diagrams.items()]
    for kind, reasons in (
        ("informative", edition.clauses.informative),
        ("left to the society", edition.clauses.society),
    ):
        found += [Entry("", kind, clause, reason) for clause, reason in reasons.items()]
    return found


def _entry(one: Definition) -> Entry | None:
    match one:
        case Input(spec=stated) if one.section != "engine":
            bounds = {"from": stated.min, "above": stated.above, "to": stated.max}
            body = [("given in", one.section), ("takes", " | ".join(stated.choices) or stated.unit or stated.type)]
            body += [("range", " ".join(f"{word} {bound}" for word, bound in bounds.items() if bound))]
            body += [("default", stated.default or "")]
            return Entry(one.name, "input", one.clause, stated.prompt, body, where=str(one.where))
        case Constant():
            kind, body = "constant", [("value", one.spec.value)]
        case Table():
            kind, body = "table", [("", line) for line in _grid(one.spec)]
        case Function():
            kind, body = "function", [("of", ", ".join(one.spec.parameters))]
            body += [*(("where", f"{name} = {text}") for name, text in one.spec.where.items()), *_formula(one.spec)]
        case Value():
            kind, body = "value", [*_reach(one.spec), *_formula(one.spec), ("unit", one.unit)]
        case Calculation():
            kind, body = "calculation", [*_reach(one.spec), ("method", " ".join(one.calculator.method.split()))]
            body += [("with", f"{name} = {text}") for name, text in one.spec.arguments.items()]
        case Check(spec=rule):
            kind = "note" if rule.note else "declaration" if rule.declare else _FORCES[rule.force]
            texts = {"require": rule.require, "declare": rule.declare, "note": rule.note, "if not met": rule.message}
            texts |= {"settled by": rule.evidence, "group": rule.group, "a ruling rests on": ", ".join(rule.rests_on)}
            body = [*_reach(rule), *((label, text or "") for label, text in texts.items())]
        case _:
            return None
    cited = one.spec
    body += [("source", "a secondary copy" if cited.secondary else "")]
    also = [*cited.also, *(case.clause for case in getattr(cited, "cases", ()) if case.clause)]
    return Entry(one.name, kind, one.clause, one.title, body, also, str(one.where), cited.readings)


def _reach(rule: spec.RuleSpec) -> list[tuple[str, str]]:
    return [("per", ", ".join(rule.per)), ("when", rule.when or "")]


def _formula(formula: spec.Formula) -> list[tuple[str, str]]:
    cases = [
        ("case", f"{one.value} {f'if {one.when}' if one.when else 'otherwise'}{f' ({one.title})' if one.title else ''}")
        for one in formula.cases
    ]
    return [("value", formula.value or ""), *cases]


def _grid(table: spec.TableSpec) -> list[str]:
    head = [
        *table.keys,
        *(name if unit in ("-", "text", "flag") else f"{name} [{unit}]" for name, unit in table.columns.items()),
    ]
    return aligned([head, *table.rows])


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in rows]


def heading(edition: Edition) -> Iterator[Line]:
    yield [(edition.label, "bold"), f"  {edition.header.title} ({edition.header.society})"]
    if edition.replaces_shipped:
        yield [("A user's edition, which replaces the shipped one.", "bold yellow")]


def outline(edition: Edition) -> Iterator[Line]:
    """The header, and one line for each requirement, declaration and reading."""
    header, found = edition.header, entries(edition)
    yield from heading(edition)
    kinds = Counter(type(one) for one in edition.definitions.values())
    held = {"rule": kinds[Check], "derived value": kinds[Value], "table": kinds[Table], "input": kinds[Input]}
    facts = {
        "source": header.source,
        "in force": in_force(header),
        "notation": header.notation or "none",
        "holds": ", ".join(counted(count, noun) for noun, count in held.items()),
        "SHA-256": edition.sha256,
    }
    for label, text in facts.items():
        if text:
            yield [(f"  {label:<10}", "dim"), text]
    checks = [one for one in found if isinstance(edition.definitions.get(one.name), Check)]
    readings = [one for one in found if one.kind in _READINGS]
    for title, listed in (("Rules", in_clause_order(edition, checks)), ("Readings", readings)):
        if listed:
            yield from ([], [(title, "bold")], *briefly(listed))


def in_clause_order(edition: Edition, listed: Sequence[Entry]) -> list[Entry]:
    order = {clause: place for place, clause in enumerate(edition.clauses.numbered)}
    return sorted(listed, key=lambda one: order.get(one.clause, len(order)))


def in_force(header: spec.Header) -> str:
    ends = {"from": header.in_force_from, "to": header.in_force_to}
    return " ".join(f"{word} {day}" for word, day in ends.items() if day) or "any date"


def briefly(listed: Sequence[Entry], words: Sequence[str] = ()) -> Iterator[Line]:
    """Where the title does not show why an entry holds the words, the line that does follows it."""
    clauses, kinds = (max(len(getattr(one, key)) for one in listed) for key in ("clause", "kind"))
    for one in listed:
        is_cited_by_name = one.kind in _READINGS
        title = f"{one.name}: {one.title}" if is_cited_by_name else one.title
        name = f"  [{one.name}]" if one.name and not is_cited_by_name else ""
        yield [(f"  {one.clause:<{clauses}}", "bold"), (f"  {one.kind:<{kinds}}  ", "dim"), title, (name, "dim")]
        unseen = [word for word in words if not _begins_a_word(word, f"{one.clause} {one.title} {one.name}")]
        hits = ((text, word) for _, text in one.body for word in unseen if _begins_a_word(word, text))
        if hit := next(hits, None):
            yield [" " * (clauses + kinds + 8), (_around(*hit), "italic")]


def _around(text: str, word: str, reach: int = 8) -> str:
    parts, first = text.split(), _folded(word).partition(" ")[0]
    place = next((place for place, part in enumerate(parts) if _begins_a_word(first, part)), 0)
    start, end = max(place - reach, 0), place + reach + 1
    return " ".join(["…"] * (start > 0) + parts[start:end] + ["…"] * (end < len(parts)))


def in_full(entry: Entry) -> Iterator[Line]:
    yield []
    yield [(f"{entry.clause}  {entry.title}".strip(), "bold"), (f"  [{f'{entry.kind} {entry.name}'.strip()}]", "dim")]
    cited = [("also", ", ".join(entry.also)), ("readings", ", ".join(entry.readings)), ("file", entry.where)]
    for label, text in [*entry.body, *cited]:
        if text:
            yield [(f"  {label:<12}", "dim"), " ".join(text.split()) if label else text]
