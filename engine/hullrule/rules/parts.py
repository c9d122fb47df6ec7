"""One file of an edition: its checked content, its located text, and the names that it declares."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from hullrule.files import Tree, validate
from hullrule.problems import InputError, Problem
from hullrule.rules.spec import RulebookFile

TreePath = tuple[str | int, ...]
_UNPREFIXED_SECTIONS = ("detail", "assessment")


class Part(NamedTuple):
    content: RulebookFile
    tree: Tree


def part_of(tree: Tree) -> Part:
    try:
        return Part(validate(RulebookFile, tree, ""), tree)
    except InputError as error:
        raise InputError(*(_with_clause(problem, tree) for problem in error.problems)) from None


def _with_clause(problem: Problem, tree: Tree) -> Problem:
    entry = tree.find(int(step) if step.isdigit() else step for step in problem.field.split(".")[:2])
    clause = entry.get("clause")
    return replace(problem, field=f"{problem.field} (clause {clause.value})") if clause else problem


def input_prefix(section: str) -> str:
    return "" if section in _UNPREFIXED_SECTIONS else f"{section}."


def declared_names(content: RulebookFile) -> Iterator[tuple[str, TreePath]]:
    """Yield each name that an expression can use, with the path of its entry in the file."""
    for section, inputs in content.inputs:
        yield from ((input_prefix(section) + key, ("inputs", section, key)) for key in inputs)
    for name, table in content.input_tables.items():
        prefix = table.prefix or table.subject or name
        yield from ((f"{prefix}.{key}", ("input_tables", name, "fields", key)) for key in table.fields)
        yield from ((f"{name}.{key}", ("input_tables", name, "options", key)) for key in table.options)
    for section in ("constants", "tables", "axes"):
        yield from ((name, (section, name)) for name in getattr(content, section))
    for section in ("functions", "rules"):
        yield from ((entry.id, (section, number)) for number, entry in enumerate(getattr(content, section)))


def edited(tree: Tree, path: Sequence[str | int], edit: Callable[[Tree], Tree | None]) -> Tree:
    """Return the tree with the entry at `path` replaced by what `edit` makes of it, or removed if that is None."""
    step, entry = path[0], tree.find(path[:1])
    result = edited(entry, path[1:], edit) if path[1:] else edit(entry)
    if isinstance(tree.value, list) and isinstance(step, int):
        return replace(tree, value=[*tree.value[:step], *([result] if result else []), *tree.value[step + 1 :]])
    entries = {key: result if key == step else other for key, other in tree.entries("").items()}
    return replace(tree, value={key: other for key, other in entries.items() if other is not None})
