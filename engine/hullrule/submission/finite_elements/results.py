"""What every reader of a solver's stresses offers."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, NamedTuple

import numpy as np

from hullrule.files import Folder
from hullrule.numerics.arrays import Floats, Indexes
from hullrule.problems import Location, quoted, refuse

SURFACES = ("top", "bottom")
LARGEST_STRESS = 1e30
"""In Pa. Anything larger comes from a damaged file."""


class Case(NamedTuple):
    """A load case of the results."""

    name: str
    frequency: float | None = None
    """In Hz, of a complex result."""

    def __str__(self) -> str:
        return self.name if self.frequency is None else f"{self.name} at {self.frequency:g} Hz"


class Results(ABC):
    """Stresses at the centres of shell elements. A load case is read only when it is asked for."""

    file: str
    cases: list[Case]
    refused_cases: dict[str, str]
    """By name, why a load case of the file cannot be read, in words that follow 'it'."""

    @abstractmethod
    def elements(self, case: Case) -> Indexes:
        """Return the numbers of the elements that have a usable result, in ascending order."""

    @abstractmethod
    def stresses(self, case: Case, elements: Indexes) -> Floats:
        """Return Pa by element, surface and component (xx, yy, xy in the element's axes); NaN where there is no result.

        They are complex if the case has a frequency.
        """

    def why_absent(self, case: Case, element: int) -> str:
        """Say why an element has no usable result, in words that follow 'it'."""
        return "has no result"

    def disagreement(self, case: Case, elements: Indexes) -> list[int]:
        """Return those of the elements whose results were computed for another thickness than the mesh has."""
        return []


def without_repeats(numbers: Indexes, values: Floats, where: Location, case: Case) -> tuple[Indexes, Floats]:
    """Sort results by element. Sets may overlap, so an element may come twice, but only with the same values."""
    distinct, first, place = np.unique(numbers, return_index=True, return_inverse=True)
    if len(distinct) < len(numbers):
        is_same = (values == values[first[place]]) | (np.isnan(values) & np.isnan(values[first[place]]))
        for number in numbers[~is_same.reshape(len(numbers), -1).all(axis=1)][:1].tolist():
            cause = f"the element {number} has two different results in the load case {case}"
            raise refuse(where, "", cause, "Give the results of one run")
    return distinct, values[first]


class LargeFile:
    """A file that is hashed once, and then read in parts."""

    def __init__(self, folder: Folder, name: str, where: Location, field: str) -> None:
        self.name = Folder.canonical(name)
        with folder.streamed(name, where, field) as path:
            self._path, self._marks = path, _marks(path)
        self.size = self._marks[1]

    @contextmanager
    def opened(self) -> Iterator[BinaryIO]:
        """Yield the open file. Refuse it if it is not the one that was hashed."""
        with self._path.open("rb") as stream:
            yield stream
        if _marks(self._path) != self._marks:
            cause = f"{quoted(self.name)} changed while it was being read"
            raise refuse(Location(self.name), "", cause, "Run the check again")

    def read(self, pieces: list[tuple[int, int]]) -> bytes:
        """Return these pieces joined. Each is a start and a length."""
        with self.opened() as stream:
            return b"".join(stream.read(length) for start, length in pieces if stream.seek(start) == start)


def _marks(path: Path) -> tuple[int, int, int]:
    status = path.stat()
    return status.st_ino, status.st_size, status.st_mtime_ns
