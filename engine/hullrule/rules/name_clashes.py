"""Lets an edition keep a name that a later release gives to a built-in function, or to an entry of a common file.

Each side keeps its own meaning, because one of the two is renamed in all the files that mean it.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from hullrule.expressions.types import BUILT_IN
from hullrule.files import Tree
from hullrule.rules.first_names import FIRST_COMMON_NAMES, FIRST_FUNCTIONS
from hullrule.rules.parts import Part, declared_names, input_prefix
from hullrule.rules.spec import RulebookFile

ARGUMENT = re.compile(r"\$\{(\w+)\}")
_COMMON_FOLDER = "common/"
_NAME_OR_TEXT = re.compile(r"""'[^']*'|"[^"]*"|(?<![\w.\]}])(?:\$\{\w+\}|[A-Za-z])(?:\$\{\w+\}|[\w.])*""")
_SHOWN_NAME = re.compile(r"(?<!\$)\{((?:\$\{\w+\}|[\w.])+)\}")
_AFTER_NUMBER = re.compile(r"(?<![\w.])\d[\d.]*(?:[eE][+-]?\d+)? $")
_EXPRESSIONS = {"value", "when", "require", "with", "where", "checks", "rests_on", "set", "governing", "advice"}
_SINGLE_NAMES = {"id", "result", "group", "readings"}
_SENTENCES = {"message", "note", "notation"}
_KEYED_BY_NAME = {"constants", "tables", "axes", "groups", "scatter_diagrams", "given", "set", "equivalent", "override"}


@dataclass(frozen=True)
class Origin:
    """How a file came into the edition. Layer 0 is the edition that extends no other."""

    file: str
    layer: int
    arguments: Mapping[str, str]

    @property
    def is_common(self) -> bool:
        return self.file.startswith(_COMMON_FOLDER)


@dataclass(frozen=True)
class Renaming:
    old: str
    new: str
    layer: int
    """Of the file that declares the name for itself."""
    own_function: bool = False
    """The edition's own function is renamed, because a built-in one cannot be."""

    def applies_to(self, origin: Origin) -> bool:
        means_ours = origin.is_common or origin.layer < self.layer
        return means_ours != self.own_function


def find_clashes(parts: Sequence[Part], origins: Sequence[Origin]) -> list[Renaming]:
    files = [(part.content, origin) for part, origin in zip(parts, origins, strict=True)]
    taken = {name for content, _ in files for _, name in _names_by_kind(content)}
    own = {key: at.layer for content, at in reversed(files) if not at.is_common for key in _names_by_kind(content)}
    renamings = {}
    for content, origin in files:
        if origin.is_common:
            first = {fill(name, origin.arguments) for name in FIRST_COMMON_NAMES}
            for kind, name in _names_by_kind(content):
                if (kind, name) in own and name not in first:
                    renamings[name] = Renaming(name, _unused(name, "common_", taken), own[kind, name])
        else:
            for name in (function.id for function in content.functions):
                if name in BUILT_IN and name not in FIRST_FUNCTIONS:
                    renamings[name] = Renaming(name, _unused(name, "own_", taken), origin.layer, own_function=True)
    return list(renamings.values())


def _names_by_kind(content: RulebookFile) -> Iterator[tuple[str, str]]:
    yield from (("name", name) for name, _ in declared_names(content))
    yield from (("name", name) for name in content.groups)
    yield from (("reading", reading.id) for reading in content.readings)
    yield from (("scatter", name) for name in content.scatter_diagrams)
    yield from (("result", rule.result) for rule in content.rules if rule.result)


def _unused(name: str, mark: str, taken: set[str]) -> str:
    owner, dot, key = name.rpartition(".")
    marked = f"{owner}{dot}{mark}{key}"
    return _unused(marked, mark, taken) if marked in taken else marked


def fill(text: str, arguments: Mapping[str, str]) -> str:
    return ARGUMENT.sub(lambda match: arguments.get(match[1], match[0]), text)


def with_new_names(file: Tree, renamings: Sequence[Renaming], origin: Origin) -> Tree:
    """Rename in a file whose `${arguments}` are still open: a name that is passed in means what its caller means."""
    new_names = {renaming.old: renaming.new for renaming in renamings if renaming.applies_to(origin)}
    return _Renamer(new_names, origin.arguments).tree(file, "", "") if new_names else file


@dataclass(frozen=True)
class _Renamer:
    new_names: Mapping[str, str]
    arguments: Mapping[str, str]

    def name(self, written: str) -> str:
        if ARGUMENT.fullmatch(written.partition(".")[0]):
            return written
        name = fill(written, self.arguments)
        owner, dot, output = name.partition(".")
        if name in self.new_names:
            return self.new_names[name]
        return self.new_names[owner] + dot + output if owner in self.new_names else written

    def expression(self, text: str) -> str:
        def renamed(match: re.Match[str]) -> str:
            is_unit = _AFTER_NUMBER.search(text[: match.start()])
            is_built_in = match[0] in BUILT_IN and text[match.end() :].lstrip().startswith("(")
            stays = is_unit or (is_built_in and not self.new_names.get(match[0], "").startswith("own_"))
            return match[0] if stays else self.name(match[0])

        return _NAME_OR_TEXT.sub(renamed, text)

    def tree(self, tree: Tree, key: str, parent: str) -> Tree:
        """`key` is the key that the tree stands under, and `parent` the key above that."""
        if isinstance(tree.value, list):
            return replace(tree, value=[self.tree(entry, key, parent) for entry in tree.value])
        if isinstance(tree.value, dict):
            inner = self._without_local_names(tree)
            entries = {}
            for name, entry in tree.value.items():
                new_key = self.key(name, key, parent)
                entries[new_key] = (self if name == "id" else inner).tree(entry, name, key)
            if parent == "constants" and "value" in tree.value:
                entries["value"] = tree.value["value"]
            return replace(tree, value=entries)
        return tree if tree.value is None else replace(tree, value=self._rewriter(key, parent)(tree.value))

    def key(self, name: str, section: str, parent: str) -> str:
        if parent == "inputs":
            return self.name(input_prefix(section) + name).removeprefix(input_prefix(section))
        if section == "equivalent":
            return self.expression(name)
        return self.name(name) if section in _KEYED_BY_NAME else name

    def _rewriter(self, key: str, parent: str) -> Callable[[str], str]:
        if parent in ("examples", "given", "columns", "keys", "parameters", "symbols", "sums"):
            return str
        if key in _EXPRESSIONS or parent in ("with", "where", "set", "advice"):
            return self.expression
        if key in _SENTENCES:
            return lambda text: _SHOWN_NAME.sub(lambda match: f"{{{self.name(match[1])}}}", text)
        return self.name if key in _SINGLE_NAMES else str

    def _without_local_names(self, entry: Tree) -> "_Renamer":
        """A function's parameters and steps, and a table's columns, hide the edition's names."""
        lists = (entry.get(key) for key in ("parameters", "where", "keys", "columns"))
        local = {name for names in lists if names and isinstance(names.value, dict) for name in names.value}
        return replace(self, new_names={old: new for old, new in self.new_names.items() if old not in local})
