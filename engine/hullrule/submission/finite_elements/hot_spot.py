"""The elements ahead of a weld toe, and how their stresses reach the line that runs from the toe."""

from dataclasses import dataclass

import numpy as np

from hullrule.numerics.arrays import Floats, Indexes
from hullrule.numerics.shell_stress import linear_weights, turned
from hullrule.problems import Location


@dataclass(frozen=True)
class Placed:
    """One element of a hot spot. Lengths are in m."""

    number: int
    distance: float
    """Of its row from the toe, along the line."""
    offset: float
    """Of its centre from the line; 0 is on it."""
    angle: float
    """In rad, from its x axis to the line, towards its own y axis."""
    is_reversed: bool
    """Its top is the plate's bottom."""
    thickness: float

    @property
    def label(self) -> str:
        return f"{self.number}{'r' * self.is_reversed}"


Row = list[Placed]
"""The elements at one distance from the toe."""


def sides_of(row: Row) -> list[list[Placed]]:
    """Return the elements on each side of the line that has any, from the line outwards."""
    outwards = sorted(row, key=lambda element: abs(element.offset))
    sides = [[element for element in outwards if np.sign(element.offset) == sign] for sign in (-1, 0, 1)]
    return [side for side in sides if side]


def inner_elements(row: Row) -> list[Placed]:
    return [side[0] for side in sides_of(row)]


@dataclass(frozen=True)
class Toe:
    """Where a hot spot lies in the mesh."""

    node: int
    """Its place among the nodes."""
    frame: Floats
    """Unit vectors along the line, across it, and towards the plate's top."""


@dataclass(frozen=True)
class HotSpot:
    where: Location
    surface: int | None
    """The only one to assess, as a place in SURFACES."""
    rows: list[Row]
    """From the toe outwards."""
    sides: Floats
    """The lengths in m of the inner elements' sides, as far as they are known."""
    skew: float = np.nan
    """In rad: how far a corner of an inner element is from a right angle, at most. Unknown without a mesh."""
    toe: Toe | None = None

    @property
    def elements(self) -> list[Placed]:
        return [element for row in self.rows for element in row]

    @property
    def numbers(self) -> Indexes:
        return np.array([element.number for element in self.elements], dtype=np.intp)

    @property
    def thickness(self) -> float:
        """That of the lower-numbered inner element of the first row."""
        return min(inner_elements(self.rows[0]), key=lambda element: element.number).thickness

    @property
    def distances(self) -> Floats:
        """Of the rows, in plate thicknesses."""
        return np.asarray(np.array([row[0].distance for row in self.rows]) / self.thickness)

    def on_line(self, stresses: Floats) -> Floats:
        """Return the normal, parallel and shear stress on the line, by row, surface of the plate, component and case.

        `stresses` is by element, case, surface and component, in each element's own axes.
        """
        weights = np.zeros((len(self.rows), len(stresses)))
        place = {element.number: at for at, element in enumerate(self.elements)}
        for number, row in enumerate(self.rows):
            for side in (sides := sides_of(row)):
                offsets = np.abs([element.offset for element in side])
                weights[number, [place[element.number] for element in side]] = linear_weights(offsets, 0) / len(sides)
        along = turned(stresses, np.array([element.angle for element in self.elements])[:, None, None])
        flipped = np.array([element.is_reversed for element in self.elements])
        along[flipped] = along[flipped, :, ::-1] * np.array([1, 1, -1])
        return np.moveaxis(np.tensordot(weights, along, axes=1), 1, -1)

    def at_points(self, on_line: Floats, points: Floats) -> Floats:
        """Return the stresses at these distances from the toe, in thicknesses, from those of the rows."""
        return np.tensordot([linear_weights(self.distances, point) for point in points], on_line, axes=1)
