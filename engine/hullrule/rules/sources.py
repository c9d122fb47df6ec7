"""The files of one edition, read, with their includes filled in."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from hullrule.files import Folder, Tree, read_yaml
from hullrule.files.limits import LARGEST_YAML
from hullrule.problems import Location, Problems, refuse
from hullrule.rules.blocks import without_blocks
from hullrule.rules.name_clashes import ARGUMENT, Origin, Renaming, fill, with_new_names
from hullrule.rules.parts import Part, part_of
from hullrule.rules.spec import RULEBOOK_FORMAT

_MOST_FILES = 500
_LONGEST_ARGUMENT = 4000


@dataclass
class Sources:
    """`roots` are searched in order, so that a user's edition can include the shipped common files."""

    roots: Sequence[Folder]
    renamings: Sequence[Renaming] = ()
    layer: int = 0
    """How many editions lie below the one whose files are being added."""
    parts: list[Part] = field(default_factory=list)
    origins: list[Origin] = field(default_factory=list)
    """One for each part."""
    files: dict[str, bytes] = field(default_factory=dict)
    problems: Problems = field(default_factory=Problems)
    _included: set[tuple[str, frozenset[tuple[str, str]]]] = field(default_factory=set)

    def read(self, name: str, where: Location) -> bytes:
        present = (root for root in self.roots if (root.root / Folder.canonical(name)).exists())
        content = next(present, self.roots[0]).read(name, where, "file", LARGEST_YAML)
        if self.files.setdefault(Folder.canonical(name), content) != content:
            raise refuse(where, name, "the extended edition has another file of this name", "Rename your file")
        return content

    def add(self, name: str, where: Location, arguments: Mapping[str, str]) -> None:
        if (key := (name, frozenset(arguments.items()))) in self._included:
            return
        self._included.add(key)
        if len(self._included) > _MOST_FILES or any(len(text) > _LONGEST_ARGUMENT for text in arguments.values()):
            raise refuse(where, "include", "the includes grow without end", "Look for a file that includes itself")
        with self.problems.gather():
            origin = Origin(Folder.canonical(name), self.layer, arguments)
            tree = _filled(with_new_names(read_yaml(self.read(name, where), name), self.renamings, origin), arguments)
            refuse_newer_format(tree)
            content, tree = part = part_of(without_blocks(tree))
            # The header's file states its own entries before those it includes; any other builds on its includes.
            if content.edition:
                self._append(part, origin)
            for number, include in enumerate(content.include):
                self.add(include.file, tree.find(["include", number]).where, include.arguments)
            for key_name, scatter in content.scatter_diagrams.items():
                self.read(scatter.file, tree.find(["scatter_diagrams", key_name]).where)
            if not content.edition:
                self._append(part, origin)

    def branch(self, roots: Sequence[Folder], layer: int) -> "Sources":
        """Return sources for a supplement. Its files count among the edition's, but its parts are kept apart."""
        return Sources(roots, self.renamings, layer, files=self.files, _included=set(self._included))

    def _append(self, part: Part, origin: Origin) -> None:
        self.parts.append(part)
        self.origins.append(origin)


def refuse_newer_format(tree: Tree) -> None:
    stated = header.get("format") if (header := tree.get("edition")) else None
    if stated and stated.value != str(RULEBOOK_FORMAT):
        cause = f"this program reads rulebook format {RULEBOOK_FORMAT}, not {stated.value}"
        raise refuse(stated.where, "format", cause, "Upgrade hullrule")


def _filled(tree: Tree, arguments: Mapping[str, str]) -> Tree:
    def filled(text: str) -> str:
        if absent := [name for name in ARGUMENT.findall(text) if name not in arguments]:
            raise refuse(tree.where, absent[0], "the include gives no text for this", "Add it under 'with'")
        return fill(text, arguments)

    if isinstance(tree.value, dict):
        return replace(tree, value={filled(key): _filled(entry, arguments) for key, entry in tree.value.items()})
    if isinstance(tree.value, list):
        return replace(tree, value=[_filled(entry, arguments) for entry in tree.value])
    return replace(tree, value=filled(tree.value)) if tree.value else tree
