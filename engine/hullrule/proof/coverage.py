"""How each numbered clause of a source is accounted for."""

from collections.abc import Iterator
from typing import Any

from hullrule.problems import Location, Problem
from hullrule.rules.analysis import PLACEHOLDER
from hullrule.rules.edition import Check, Constant, Definition, Edition, Input, Table, Value
from hullrule.rules.unread_guard import is_guard

WAYS = ("computed", "declared", "left to the society", "informative")


def _cited(definition: Definition) -> Iterator[str]:
    declared: Any = getattr(definition, "spec", None)
    if declared is None or isinstance(definition, Input):
        return
    for part in (declared, *getattr(declared, "cases", ())):
        yield from (clause for clause in (part.clause, *getattr(part, "also", ()), *part.readings) if clause)


def _way(definition: Definition) -> str:
    if not isinstance(definition, Check):
        return "computed"
    if definition.condition is None:
        return "informative" if definition.spec.note else "declared"
    return "left to the society" if definition.condition.op == "flag" else "computed"


def _answering(edition: Edition) -> set[str]:
    """A screen is the product's own judgement. It answers for no clause; nor does what only it uses, or unused data."""
    screens = {check.name for check in edition.checks if check.spec.force == "screen"}
    for_screens = edition.upstream(screens)
    results = (value.name for value in edition.definitions.values() if isinstance(value, Value) and value.spec.result)
    stated = PLACEHOLDER.findall(edition.header.notation or "")
    rules = {name for name, definition in edition.definitions.items() if not isinstance(definition, Constant | Table)}
    return edition.upstream([*(rules - for_screens), *results, *stated])


def account(edition: Edition) -> dict[str, str | None]:
    """For each numbered clause, the first of WAYS that covers it, or None."""
    ways: dict[str, set[str]] = {clause: set() for clause in edition.clauses.numbered}
    answering = (edition.definitions[name] for name in _answering(edition))
    covered = [(clause, _way(definition)) for definition in answering for clause in _cited(definition)]
    covered += [(clause, "left to the society") for clause in edition.clauses.society]
    covered += [(clause, "informative") for clause in edition.clauses.informative]
    for clause, way in covered:
        ways.get(clause, set()).add(way)
    return {clause: min(clause_ways, key=WAYS.index, default=None) for clause, clause_ways in ways.items()}


def coverage_problems(edition: Edition) -> Iterator[Problem]:
    where, numbered = Location(edition.label), edition.clauses.numbered
    if not numbered:
        yield Problem(where, "clauses", "the source's numbered clauses are not listed", "Add them under 'numbered'")
    for clause in (clause for clause, way in account(edition).items() if way is None):
        yield Problem(
            where, f"clause {clause}", "no rule cites it", "Cite it, or list it as informative or for the society"
        )
    for clause in (
        clause for clause in (*edition.clauses.informative, *edition.clauses.society) if clause not in numbered
    ):
        yield Problem(where, f"clause {clause}", "it is not among the numbered clauses", "Correct the number")
    cited = set()
    for definition in edition.definitions.values():
        cited |= set(_cited(definition))
        for clause in dict.fromkeys(_cited(definition)):
            if numbered and clause not in numbered and clause not in edition.readings and not is_guard(definition):
                yield Problem(definition.where, definition.name, f"clause {clause} is not among the numbered clauses")
    for reading in (
        reading for reading in edition.readings.values() if reading.kind == "interpretation" and reading.id not in cited
    ):
        yield Problem(where, reading.id, "no rule applies this interpretation", "List it under a rule's 'readings'")
