"""Subjects, and the scopes that rules range over.

A scope is every combination of some subjects: `()` is the ship, `("detail", "condition")` each detail in each
condition. A subject may have parents, as a crack has its detail; a scope then sees its parents' values too.
An axis is a kind of subject whose members the edition lists, such as hogging and sagging.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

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
    axes: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The kinds that are axes, each with its members."""
    _reach: dict[Scope, frozenset[str]] = field(default_factory=dict, init=False, repr=False, compare=False)

    def reach(self, scope: Iterable[str]) -> frozenset[str]:
        """Return the kinds of `scope` and all their ancestors."""
        if (kinds := tuple(scope)) not in self._reach:
            self._reach[kinds] = frozenset(seen for kind in kinds for seen in (kind, *self.reach(self.parents[kind])))
        return self._reach[kinds]

    def scope(self, kinds: Iterable[str]) -> Scope:
        """Return the smallest scope that sees all of `kinds`, and that a value can have."""
        scope = self.joined(kinds)
        if self.has_siblings(scope):
            raise Fault(
                f"{' and '.join(sorted(scope))} share a parent, so they cannot be combined",
                "Aggregate one first, or give one a column with 'refers_to' and use 'at'",
            )
        return scope

    def joined(self, kinds: Iterable[str]) -> Scope:
        """Return the smallest scope that sees all of `kinds`. It may hold siblings, as only an aggregate's can."""
        wanted = set(kinds) - {"ship"}
        if unknown := sorted(wanted - set(self.parents)):
            raise Fault(f"{unknown[0]!r} is not a subject", suggestion(unknown[0], ["ship", *self.parents]))
        finest = wanted - {ancestor for kind in wanted for ancestor in self.reach(self.parents[kind])}
        return tuple(sorted(finest, key=lambda kind: (kind in self.axes, kind != "detail", kind == "condition", kind)))

    def has_siblings(self, scope: Scope) -> bool:
        """Say whether two kinds share an ancestor. The rows are then only the combinations with the same ancestor."""
        return len(scope) > 1 and sum(len(self.reach([kind])) for kind in scope) != len(self.reach(scope))

    def sees(self, scope: Scope, other: Scope) -> bool:
        return self.reach(other) <= self.reach(scope)

    def shared(self, scope: Scope, other: Scope) -> Scope:
        return self.joined(self.reach(scope) & self.reach(other))


@dataclass
class Population:
    """The subjects of one assessment."""

    subjects: Subjects
    ids: Mapping[str, NDArray[np.str_]]
    parent_rows: Mapping[str, Mapping[str, Index]] = field(default_factory=dict)
    _rows: dict[tuple[Scope, Scope], Index] = field(default_factory=dict)
    _places: dict[tuple[str, int], tuple[Any, Index]] = field(default_factory=dict)
    _sibling_rows: dict[Scope, list[Index]] = field(default_factory=dict)

    def size(self, scope: Scope) -> int:
        if self.subjects.has_siblings(scope):
            return len(self._siblings(scope)[0])
        return math.prod([len(self.ids[kind]) for kind in scope])

    def rows(self, scope: Scope, seen: Scope) -> Index:
        """Return, for each row of `scope`, the row of `seen` that it belongs to."""
        if (scope, seen) not in self._rows:
            rows = np.zeros(self.size(scope), dtype=np.intp)
            for kind in seen:
                rows = rows * len(self.ids[kind]) + self._index(scope, kind)
            self._rows[scope, seen] = rows
        return self._rows[scope, seen]

    def places(self, kind: str, ids: Any) -> Index:
        """Return the place of each id among the subjects of `kind`, or -1."""
        # Many joins go through the same few columns. The entry holds the column, so its id is not reused.
        if (kind, id(ids)) not in self._places:
            known = {name: place for place, name in enumerate(self.ids[kind].tolist())}
            places = np.array([known.get(name, -1) for name in np.asarray(ids).tolist()], dtype=np.intp)
            self._places[kind, id(ids)] = ids, places
        return self._places[kind, id(ids)][1]

    def rows_at(self, scope: Scope, seen: Scope, kind: str, places: Index, rows: Any = slice(None)) -> Index:
        """Return the row of `seen` for each of the `rows` of `scope`, taking the subject of `kind` from `places`."""
        replaced = self.subjects.reach([kind])
        targets = np.zeros(1, dtype=np.intp)
        for part in seen:
            index = self.rows((kind,), (part,))[places] if part in replaced else self.rows(scope, (part,))[rows]
            targets = targets * len(self.ids[part]) + index
        return targets

    def _index(self, scope: Scope, kind: str) -> Index:
        position = next(at for at, part in enumerate(scope) if kind in self.subjects.reach([part]))
        current = scope[position]
        if self.subjects.has_siblings(scope):
            index = self._siblings(scope)[position]
        else:
            within_block = np.repeat(np.arange(len(self.ids[current])), self.size(scope[position + 1 :]))
            index = np.tile(within_block, self.size(scope[:position]))
        while current != kind:
            parent = next(name for name in self.subjects.parents[current] if kind in self.subjects.reach([name]))
            index, current = self.parent_rows[current][parent][index], parent
        return index

    def _siblings(self, scope: Scope) -> list[Index]:
        """Return, for each kind of a scope that holds siblings, its subject in each row."""
        if scope not in self._sibling_rows:
            earlier, last = scope[:-1], scope[-1:]
            common = self.subjects.shared(earlier, last)
            wanted, offered = self.rows(earlier, common), self.rows(last, common)
            order = np.argsort(offered, kind="stable")
            starts = np.searchsorted(offered[order], wanted)
            counts = np.searchsorted(offered[order], wanted, side="right") - starts
            left = np.repeat(np.arange(len(wanted)), counts)
            right = order[np.arange(len(left)) + np.repeat(starts - np.cumsum(counts) + counts, counts)]
            self._sibling_rows[scope] = [*(self._index(earlier, kind)[left] for kind in earlier), right]
        return self._sibling_rows[scope]
