"""The files of one edition, read, with their includes filled in."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from hullrule.files import Folder, Tree, read_yaml, validate
from hullrule.problems import InputError, Location, Problem, Problems, refuse
from hullrule.rules.spec import RULEBOOK_FORMAT, RulebookFile

_PLACEHOLDER = re.compile(r"\$\{(\w+)\}")
_MOST_FILES = 500
_LONGEST_ARGUMENT = 4000


@dataclass
class Sources:
    """`roots` are searched in order, so that a user's edition can include the shipped common files."""

    roots: Sequence[Folder]
    parts: list[tuple[RulebookFile, Tree]] = field(default_factory=list)
    files: dict[str, bytes] = field(default_factory=dict)
    problems: Problems = field(default_factory=Problems)
    _included: set[tuple[str, frozenset[tuple[str, str]]]] = field(default_factory=set)

    def read(self, name: str, where: Location) -> bytes:
        present = (root for root in self.roots if (root.root / Folder.canonical(name)).exists())
        self.files[Folder.canonical(name)] = content = next(present, self.roots[0]).read(name, where, "file")
        return content

    def add(self, name: str, where: Location, arguments: Mapping[str, str]) -> None:
        if (key := (name, frozenset(arguments.items()))) in self._included:
            return
        self._included.add(key)
        if len(self._included) > _MOST_FILES or any(len(text) > _LONGEST_ARGUMENT for text in arguments.values()):
            raise refuse(where, "include", "the includes grow without end", "Look for a file that includes itself")
        with self.problems.gather():
            tree = _filled(read_yaml(self.read(name, where), name), arguments)
            refuse_newer_format(tree)
            part = _validated(tree)
            # The header's file states its own entries before those it includes; any other builds on its includes.
            if part.edition:
                self.parts.append((part, tree))
            for number, include in enumerate(part.include):
                self.add(include.file, tree.find(["include", number]).where, include.arguments)
            for key_name, scatter in part.scatter_diagrams.items():
                self.read(scatter.file, tree.find(["scatter_diagrams", key_name]).where)
            if not part.edition:
                self.parts.append((part, tree))


def refuse_newer_format(tree: Tree) -> None:
    stated = header.get("format") if (header := tree.get("edition")) else None
    if stated and stated.value != str(RULEBOOK_FORMAT):
        cause = f"this program reads rulebook format {RULEBOOK_FORMAT}, not {stated.value}"
        raise refuse(stated.where, "format", cause, "Upgrade hullrule")


def _validated(tree: Tree) -> RulebookFile:
    try:
        return validate(RulebookFile, tree, "")
    except InputError as error:
        raise InputError(*(_with_clause(problem, tree) for problem in error.problems)) from None


def _with_clause(problem: Problem, tree: Tree) -> Problem:
    entry = tree.find(int(step) if step.isdigit() else step for step in problem.field.split(".")[:2])
    clause = entry.get("clause")
    return replace(problem, field=f"{problem.field} (clause {clause.value})") if clause else problem


def _filled(tree: Tree, arguments: Mapping[str, str]) -> Tree:
    def fill(text: str) -> str:
        if absent := [name for name in _PLACEHOLDER.findall(text) if name not in arguments]:
            raise refuse(tree.where, absent[0], "the include gives no text for this", "Add it under 'with'")
        return _PLACEHOLDER.sub(lambda match: arguments[match[1]], text)

    if isinstance(tree.value, dict):
        return replace(tree, value={fill(key): _filled(entry, arguments) for key, entry in tree.value.items()})
    if isinstance(tree.value, list):
        return replace(tree, value=[_filled(entry, arguments) for entry in tree.value])
    return replace(tree, value=fill(tree.value)) if tree.value else tree
