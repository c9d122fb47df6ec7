"""The counted cycles of every detail in every run."""

import weakref
from dataclasses import dataclass, field
from tempfile import SpooledTemporaryFile

import numpy as np

from hullrule.numerics.arrays import Floats
from hullrule.numerics.rainflow import Cycles

_KEPT_IN_MEMORY = 16 * 2**20


class CycleStore:
    """Ranges (MPa) and counts, unbinned, so that any S-N curve can be applied later without counting again.

    They spill to a temporary file, and so take no more memory for many runs than for few.
    """

    def __init__(self) -> None:
        self._file = SpooledTemporaryFile(_KEPT_IN_MEMORY)  # noqa: SIM115
        weakref.finalize(self, self._file.close)
        self._places: dict[tuple[int, int], tuple[int, int]] = {}

    def put(self, detail: int, run: int, cycles: Cycles) -> None:
        self._places[detail, run] = (self._file.seek(0, 2), len(cycles.ranges))
        # The sign marks a half cycle.
        self._file.write(np.where(cycles.counts < 1, -cycles.ranges, cycles.ranges).tobytes())

    def __contains__(self, place: tuple[int, int]) -> bool:
        return place in self._places

    def get(self, detail: int, run: int) -> tuple[Floats, Floats]:
        start, count = self._places[detail, run]
        self._file.seek(start)
        signed = np.frombuffer(self._file.read(8 * count))
        return np.abs(signed), np.where(signed < 0, 0.5, 1.0)


@dataclass
class Counted:
    by_run: dict[str, Floats]
    by_series: dict[str, Floats]
    """By detail and run."""
    elastic: CycleStore = field(default_factory=CycleStore)
    rigid: CycleStore = field(default_factory=CycleStore)
    unread: dict[int, str] = field(default_factory=dict)
    """What each run that could not be read lacks."""
    absent: dict[tuple[int, int], str] = field(default_factory=dict)
    """Likewise, by detail and run."""
    rigid_absent: dict[tuple[int, int], str] = field(default_factory=dict)
    shapes: dict[int, list[float]] = field(default_factory=dict)
    """By run, measures of its histories that scaling them does not change."""
    repetitions: dict[int, tuple[float, float]] = field(default_factory=dict)
    """By run, how alike it is to a later stretch of itself, and after how many seconds."""
    twins: dict[int, int] = field(default_factory=dict)
    """For a run whose histories are those of another, that other."""

    def lacking(self, detail: int, run: int, *, rigid: bool = False) -> str | None:
        """Name what is missing for the cycles of this detail and run, or return None."""
        key = (detail, run)
        if what := self.unread.get(run) or self.absent.get(key):
            return what
        if rigid and key not in self.rigid:
            return self.rigid_absent.get(key, "a rigid run, or the natural frequency for the filter")
        return None

    def __str__(self) -> str:
        return f"Rainflow counts of {int(np.isfinite(self.by_series['cycles']).sum())} series"
