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
    """A surface flaw comes first. A gap is negative by as much as the two overlap."""

    first: Flaw
    second: Flaw

    @property
    def along(self) -> float:
        return max(one.position - one.c for one in self.both) - min(one.position + one.c for one in self.both)

    @property
    def through(self) -> float:
        return max(one.top for one in self.both) - min(one.bottom for one in self.both)

    @property
    def both(self) -> tuple[Flaw, Flaw]:
        return self.first, self.second

    @property
    def on_opposite_faces(self) -> bool:
        return {self.first.face, self.second.face} == {"front", "back"}


@dataclass(frozen=True)
class Merge:
    pair: Pair
    rule: int
    result: Flaw


Interaction = Callable[[Pair], tuple[int, float, float] | None]
"""The number of the rule by which a pair interacts, with the `a` and `c` that it then has."""


def merge_flaws(flaws: Sequence[Flaw], thickness: float, interaction: Interaction) -> tuple[list[Flaw], list[Merge]]:
    """The flaws that remain, and the merges that led to them."""
    remaining, merges = sorted(flaws, key=lambda flaw: flaw.position), []
    apart: set[tuple[Flaw, Flaw]] = set()
    while merge := _next_merge(remaining, thickness, interaction, apart):
        merges.append(merge)
        remaining = [merge.result, *(flaw for flaw in remaining if flaw not in merge.pair.both)]
    return remaining, merges


def _next_merge(
    flaws: list[Flaw], thickness: float, interaction: Interaction, apart: set[tuple[Flaw, Flaw]]
) -> Merge | None:
    for one, other in combinations(flaws, 2):
        if (one, other) in apart:
            continue
        pair = Pair(other, one) if other.face and not one.face else Pair(one, other)
        if not pair.on_opposite_faces and (found := interaction(pair)):
            rule, a, c = found
            face = pair.first.face
            left = min(flaw.position - flaw.c for flaw in pair.both)
            top = thickness - a if face == "back" else min(one.top, other.top)
            return Merge(pair, rule, Flaw(tuple(sorted(one.members + other.members)), a, c, left + c, top, face))
        apart.add((one, other))
    return None
