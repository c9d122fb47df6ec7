"""YAML to a Tree. It is built from parser events, so no tag ever runs and `3.10` or `NO` stay as typed."""

import re
from collections.abc import Iterator
from dataclasses import replace

import yaml

from hullrule.files import limits
from hullrule.files.encoding import decode
from hullrule.files.tree import Tree
from hullrule.problems import Location, Problems, quoted, refuse

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = ("", "~", "null")
_LINE_END = re.compile("\r\n|[\r\n\x85\u2028\u2029]")
_NUMBER_SIGN = re.compile(r"[ \t]+(#\d\S*)")


def read_yaml(content: bytes, file: str) -> Tree:
    if len(content) > limits.LARGEST_YAML:
        cause = f"the file is over {limits.LARGEST_YAML // limits.MIB} MiB"
        raise refuse(Location(file), "", cause, "Move long lists into CSV tables")
    try:
        return _Builder(decode(content, file), file).document()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or getattr(error, "reason", "")
        where = Location(file, mark.line + 1 if mark else None)
        fix = "Indent with spaces, and put quotes round text that holds ': ' or '#'"
        raise refuse(where, "", f"this is not valid YAML ({cause})", fix) from None


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self.events: Iterator[yaml.Event] = yaml.parse(text, Loader=_LOADER)
        self.lines = _LINE_END.split(text) if _NUMBER_SIGN.search(text) else []
        self.file = file
        self.anchors: dict[str, tuple[Tree, int, int]] = {}
        self.nodes = 0
        self.deepest = 0
        self.problems = Problems()

    def document(self) -> Tree:
        documents = [self._node(event, 0) for event in self.events if isinstance(event, yaml.NodeEvent)]
        if len(documents) > 1:
            self.problems.add(documents[1].where, "", "the file holds a second document", "Remove the '---' above it")
        self.problems.raise_any()
        return documents[0] if documents else Tree(None, Location(self.file, 1))

    def _count(self, nodes: int, depth: int, where: Location) -> None:
        self.nodes += nodes
        self.deepest = max(self.deepest, depth)
        if self.nodes > limits.MOST_YAML_NODES:
            cause = f"the file holds over {limits.MOST_YAML_NODES:,} values once its aliases are written out"
            raise refuse(where, "", cause, "Move long lists into CSV tables")
        if depth > limits.DEEPEST_YAML:
            raise refuse(where, "", f"the file is nested over {limits.DEEPEST_YAML} levels deep", "Flatten it")

    def _node(self, event: yaml.Event, depth: int) -> Tree:
        where = Location(self.file, event.start_mark.line + 1 if event.start_mark else None)
        anchor = getattr(event, "anchor", None)
        if isinstance(event, yaml.AliasEvent):
            if anchor not in self.anchors:
                raise refuse(where, "", f"the alias {quoted(anchor)} has no finished anchor", "Write the value out")
            tree, nodes, height = self.anchors[anchor]
            self._count(nodes, depth + height, where)
            return tree
        if getattr(event, "tag", None) not in (None, "!", "tag:yaml.org,2002:str"):
            raise refuse(where, "", "YAML tags are not accepted", "Remove the word that starts with '!'")
        nodes_before, deepest_before, self.deepest = self.nodes, self.deepest, depth
        self._count(1, depth, where)
        if isinstance(event, yaml.ScalarEvent):
            is_null = not event.value.strip() or (not event.style and event.value in _NULLS)
            tree = Tree(None if is_null else event.value.strip(), where)
            self._refuse_cut_short(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            tree = Tree(list(self._children(depth + 1)), where)
        else:
            tree = Tree(self._mapping(depth + 1), where)
        if anchor:
            self.anchors[anchor] = (tree, self.nodes - nodes_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return tree

    def _refuse_cut_short(self, scalar: yaml.ScalarEvent) -> None:
        """Refuse a value that a comment cuts short: YAML reads `Hull #77` as `Hull`, and `frame: #120` as empty."""
        end = scalar.end_mark
        if scalar.style or end is None or end.line >= len(self.lines):
            return
        if cut := _NUMBER_SIGN.match(self.lines[end.line], end.column):
            cause = f"{quoted(cut[1])} would be lost, since ' #' starts a comment"
            fix = "Put quotes round the whole value or, if it is a comment, a space after '#'"
            self.problems.add(Location(self.file, end.line + 1), "", cause, fix)

    def _children(self, depth: int) -> Iterator[Tree]:
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                return
            yield self._node(event, depth)

    def _mapping(self, depth: int) -> dict[str, Tree]:
        entries: dict[str, Tree] = {}
        merged: dict[str, Tree] = {}
        children = list(self._children(depth))
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key.value, str):
                self.problems.add(key.where, "", "a key must be plain text", "Put quotes round it")
            elif value.value is None and key.value[:1].isdigit() and _ends_in_figure(entries):
                cause = f"{quoted(key.value)} stands alone: within braces a comma ends a value"
                self.problems.add(key.where, "", cause, "Write decimals with a point, and thousands without a mark")
            elif key.value == "<<":
                for source in value.value if isinstance(value.value, list) else [value]:
                    merged = source.entries("<<") | merged
            elif key.value in entries:
                first = entries[key.value].where.line
                self.problems.add(key.where, key.value, f"this key is also on line {first}", "Keep one of the two")
            else:
                entries[key.value] = replace(value, where=key.where)
        return merged | entries


def _ends_in_figure(entries: dict[str, Tree]) -> bool:
    last = next(reversed(entries.values()), None)
    return last is not None and isinstance(last.value, str) and last.value[-1].isdigit()
