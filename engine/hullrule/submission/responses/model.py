"""Stress transfer functions, in Pa per metre of wave amplitude."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.numerics.arrays import Floats, Indexes
from hullrule.units import Dimension


@dataclass(frozen=True)
class LoadIdentity:
    """What one load is, and where it acts."""

    id: str
    dimension: Dimension
    """Of the load itself, not per metre of wave."""
    kind: str
    """One of `kinds.StatedKind`, or `kinds.UNKNOWN`."""
    kind_source: str
    """What shows the kind, in words that can follow 'from'. Empty if it is unknown."""
    is_inferred: bool
    """Neither the file nor the submission states the kind."""
    x: float | None = None
    """In m from the aft end, if known."""
    y: float | None = None
    """In m from the centreline, if known."""
    z: float | None = None
    """In m above the baseline, if known."""
    depth: float | None = None
    """In m below the still waterline, if known."""


@dataclass(frozen=True)
class Coverage:
    """What was submitted for each channel, before holes were bridged."""

    frequency_count: Indexes
    lowest: Floats
    highest: Floats
    holes: Indexes


@dataclass(frozen=True)
class Block:
    """One loading condition. A detail's stress is one channel or, with `factors`, a sum over all channels (the loads)."""

    headings: Floats
    """Ascending, in radians from 0 up to 2π, with π as head sea."""
    frequencies: Floats
    values: NDArray[Any]
    """By channel, heading and frequency."""
    coverage: Coverage
    channel: Indexes
    """By detail. With `factors`, it is only its place in `coverage`."""
    absent: dict[int, str] = field(default_factory=dict)
    """For each detail that has no complete response, what is lacking."""
    factors: Floats | None = None
    """By detail and channel."""
    load_ids: tuple[str, ...] = ()
    """By channel. A load given at several sections has several channels."""
    loads: tuple[LoadIdentity, ...] = field(default=(), compare=False)
    """By channel. `values[channel]` is that load in SI units per metre of wave amplitude."""
    excess: Floats | None = field(default=None, compare=False)
    """With `factors`, by detail, heading and frequency: what a principal stress adds to the amplitude of their sum."""

    def stress(self, details: Indexes) -> NDArray[Any]:
        """By detail, heading and frequency; complex where phases were given."""
        if self.factors is None:
            return self.values[self.channel[details]]
        summed = np.tensordot(self.factors[details], self.values, axes=1)
        return summed if self.excess is None else np.abs(summed) + self.excess[details]

    def squared(self, details: Indexes) -> Floats:
        stress = self.stress(details)
        return np.asarray(
            stress.real**2 + stress.imag**2 if np.iscomplexobj(stress) else np.square(stress, dtype=float)
        )


@dataclass(frozen=True)
class Responses:
    name: str
    blocks: Sequence[Block | None]
    """By loading condition."""
    files: tuple[str, ...]
    speeds: tuple[float, ...] = ()
    """As the files' headers give them."""
    water_depths: tuple[float, ...] = ()
    programs: tuple[str, ...] = field(default=(), compare=False)
    """The seakeeping programs whose formats the files have. A table names none."""
    source_of: Callable[[int, int], list[Any]] | None = field(default=None, compare=False)
    """Gives the finite element results behind a detail's response in a condition."""

    def __str__(self) -> str:
        grids = {f"{len(one.headings)} headings × {len(one.frequencies)} frequencies" for one in self.blocks if one}
        files = ", ".join(self.files[:4]) + (" and others" if len(self.files) > 4 else "")
        return f"{files}: {'; '.join(sorted(grids)) or 'no responses'}"
