"""The lines of a structure, as its calculators take them."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from hullrule.numerics import outlines
from hullrule.numerics.arrays import Floats

SEA, AIR = "sea", "air"

END_TOLERANCE = 0.001 + 1e-9
"""m. Plates meet if their ends are this close."""
LINE_TOLERANCE = 0.005 + 1e-9
"""m. A point lies on a plate if it is this close to the plate's line."""


@dataclass(frozen=True)
class Section:
    """The plates of one section, with a row of each array for each plate."""

    lines: Floats
    """y1, z1, y2, z2."""
    members: NDArray[np.str_]
    left_spaces: NDArray[np.str_]
    right_spaces: NDArray[np.str_]

    @property
    def spaces(self) -> list[str]:
        """The spaces that the section cuts."""
        named = dict.fromkeys([*self.left_spaces.tolist(), *self.right_spaces.tolist()])
        return [space for space in named if space not in (SEA, AIR)]

    @property
    def on_centreline(self) -> NDArray[np.bool_]:
        return np.asarray((self.lines[:, 0] == 0) & (self.lines[:, 2] == 0))

    def bounds(self, space: str) -> NDArray[np.bool_]:
        """Mark the plates that have the space on exactly one side."""
        return np.asarray((self.left_spaces == space) != (self.right_spaces == space))

    def boundary(self, space: str) -> Floats:
        """Return the lines of the plates that bound the space, each turned to have it on the left."""
        turned = np.where((self.left_spaces == space)[:, None], self.lines, self.lines[:, [2, 3, 0, 1]])
        return np.asarray(turned[self.bounds(space)])

    def outline(self, space: str) -> Floats:
        """Return the boundary, with the small gaps between its lines closed."""
        lines = self.boundary(space)
        following = outlines.successors(lines, END_TOLERANCE)
        lines[following >= 0, 2:] = lines[following[following >= 0], :2]
        return lines


@dataclass(frozen=True)
class Structure:
    sections: dict[str, Section]
    across_centreline: frozenset[str]
    """The spaces that reach over both sides of the ship."""

    def __str__(self) -> str:
        plates = sum(len(section.lines) for section in self.sections.values())
        count = len(self.sections)
        return f"{plates} plates in {count} section{'' if count == 1 else 's'}"
