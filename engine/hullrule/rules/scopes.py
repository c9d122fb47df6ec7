"""Subjects, and the scopes that rules range over.

A scope is every combination of some subjects: `()` is the ship, `("detail", "condition")` each detail in each
condition. A subject may have parents, as a crack has its detail; a scope then sees its parents' values too.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from hullrule.problems import Fault, suggestion

Scope = tuple[str, ...]
Index = NDArray[np.intp]

SUBJECT_TABLES = {"detail": "details", "condition": "loading_conditions"}
"""The subjects that every edition has, and the keys under which a submission lists them."""


def scope_name(scope: Scope) -> str:
    return ", ".join(scope) or "ship"


@dataclass(frozen=True)
class Subjects:
    """The kinds of subject that an edition knows, each with its parents."""

    parents: Mapping[str, tuple[str, ...]]

    def reach(self, scope: Iterable[str]) -> frozenset[str]:
        return frozenset(kind for own in scope for kind in (own, *self.reach(self.parents[own])))

    def scope(self, kinds: Iterable[str]) -> Scope:
        """The smallest scope that sees all of `kinds`."""
        wanted = set(kinds) - {"ship"}
        if unknown := sorted(wanted - set(self.parents)):
            raise Fault(f"{unknown[0]!r} is not a subject", suggestion(unknown[0], ["ship", *self.parents]))
        own = wanted - {kind for one in wanted for kind in self.reach(self.parents[one])}
        if sum(len(self.reach([kind])) for kind in own) != len(self.reach(own)):
            raise Fault(
                f"{' and '.join(sorted(own))} share a parent, so they cannot be combined", "Aggregate one first"
            )
        return tuple(sorted(own, key=lambda kind: (kind != "detail", kind == "condition", kind)))

    def sees(self, scope: Scope, other: Scope) -> bool:
        return self.reach(other) <= self.reach(scope)

    def shared(self, scope: Scope, other: Scope) -> Scope:
        return self.scope(self.reach(scope) & self.reach(other))


@dataclass
class Population:
    """The subjects of one assessment."""

    subjects: Subjects
    ids: Mapping[str, NDArray[np.str_]]
    parent_rows: Mapping[str, Mapping[str, Index]] = field(default_factory=dict)
    _rows: dict[tuple[Scope, Scope], Index] = field(default_factory=dict)

    def size(self, scope: Scope) -> int:
        return math.prod(len(self.ids[kind]) for kind in scope)

    def rows(self, scope: Scope, seen: Scope) -> Index:
        """For each row of `scope`, the row of `seen` that it belongs to."""
        if (scope, seen) not in self._rows:
            rows = np.zeros(self.size(scope), dtype=np.intp)
            for kind in seen:
                rows = rows * len(self.ids[kind]) + self._index(scope, kind)
            self._rows[scope, seen] = rows
        return self._rows[scope, seen]

    def _index(self, scope: Scope, kind: str) -> Index:
        position = next(at for at, own in enumerate(scope) if kind in self.subjects.reach([own]))
        current = scope[position]
        index = np.arange(self.size(scope)) // max(self.size(scope[position + 1 :]), 1) % max(len(self.ids[current]), 1)
        while current != kind:
            parent = next(one for one in self.subjects.parents[current] if kind in self.subjects.reach([one]))
            index, current = self.parent_rows[current][parent][index], parent
        return index
