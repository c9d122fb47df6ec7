"""Nested text with the place of every part. Scalars stay text until a declaration says what they are."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from hullrule.problems import Location, refuse


@dataclass(frozen=True)
class Tree:
    value: "str | list[Tree] | dict[str, Tree] | None"
    where: Location

    def get(self, key: str) -> "Tree | None":
        """Return the entry under `key`, or None if it is absent or empty."""
        entry = self.value.get(key) if isinstance(self.value, dict) else None
        return None if entry is None or entry.value is None else entry

    def entries(self, field: str) -> "dict[str, Tree]":
        if self.value is None:
            return {}
        if not isinstance(self.value, dict):
            fix = (
                "Give each part a row, with a key like 'ship.length'"
                if self.where.cell
                else "Write 'key: value' lines below it"
            )
            raise refuse(self.where, field, "this is not a mapping", fix)
        return self.value

    def text(self, field: str) -> str:
        if not isinstance(self.value, str):
            fix = "Give the key one row, with its value beside it" if self.where.cell else "Write it as 'key: value'"
            raise refuse(self.where, field, "a single value is needed here", fix)
        return self.value

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: entry.plain() for key, entry in self.value.items()}
        if isinstance(self.value, list):
            return [entry.plain() for entry in self.value]
        return self.value

    def find(self, path: Iterable[str | int]) -> "Tree":
        """Return the deepest part along `path`. Steps that lead nowhere are ignored."""
        part = self
        for step in path:
            if isinstance(part.value, dict):
                part = part.value.get(str(step), part)
            elif isinstance(part.value, list) and isinstance(step, int) and step < len(part.value):
                part = part.value[step]
        return part
