"""Coplanar flaws that interact become one, again and again until none do."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Literal

Face = Literal["front", "back"]


@dataclass(frozen=True)
class Flaw:
    """A half ellipse of depth `a` on `face`, or, with no face, an embedded ellipse of half height `a`."""

    members: tuple[int, ...]
    a: float
    c: float
    position: float
    """Of its centre, along the plane."""
    top: float
    """The distance from the front face to its nearest point."""
    face: Face | None

    @property
    def bottom(self) -> float:
        return self.top + (self.a if self.face else 2 * self.a)


@dataclass(frozen=True)
class Pair:
    """Two flaws, with a surface flaw first. A negative gap is an overlap."""

    first: Flaw
    second: Flaw

    @property
    def along(self) -> float:
        return max(flaw.position - flaw.c for flaw in self.both) - min(flaw.position + flaw.c for flaw in self.both)

    @property
    def through(self) -> float:
        return max(flaw.top for flaw in self.both) - min(flaw.bottom for flaw in self.both)

    @property
    def both(self) -> tuple[Flaw, Flaw]:
        return self.first, self.second

    @property
    def on_opposite_faces(self) -> bool:
        return {self.first.face, self.second.face} == {"front", "back"}


@dataclass(frozen=True)
class Merge:
    pair: Pair
    table_row: int
    result: Flaw


Interaction = Callable[[Pair], tuple[int, float, float] | None]
"""The row of the rule's table by which a pair interacts, with the `a` and `c` that it then has."""


def merge_flaws(flaws: Sequence[Flaw], thickness: float, interaction: Interaction) -> tuple[list[Flaw], list[Merge]]:
    """Merge flaws until no pair interacts. Return the flaws that remain, and the merges in order."""
    remaining, merges = sorted(flaws, key=lambda flaw: flaw.position), []
    apart: set[tuple[Flaw, Flaw]] = set()
    while merge := _next_merge(remaining, thickness, interaction, apart):
        merges.append(merge)
        remaining = [merge.result, *(flaw for flaw in remaining if flaw not in merge.pair.both)]
    return remaining, merges


def _next_merge(
    flaws: list[Flaw], thickness: float, interaction: Interaction, apart: set[tuple[Flaw, Flaw]]
) -> Merge | None:
    for first, second in combinations(flaws, 2):
        if (first, second) in apart:
            continue
        pair = Pair(second, first) if second.face and not first.face else Pair(first, second)
        if not pair.on_opposite_faces and (joined := interaction(pair)):
            table_row, a, c = joined
            face = pair.first.face
            left = min(flaw.position - flaw.c for flaw in pair.both)
            top = thickness - a if face == "back" else min(first.top, second.top)
            return Merge(
                pair, table_row, Flaw(tuple(sorted(first.members + second.members)), a, c, left + c, top, face)
            )
        apart.add((first, second))
    return None
