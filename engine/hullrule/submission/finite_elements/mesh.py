"""The shell elements of a model, whichever program's file they come from."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hullrule.numerics.arrays import Floats, Indexes
from hullrule.numerics.shell_stress import element_axes
from hullrule.problems import Location, refuse

LARGEST_NUMBER = 2**31 - 1
"""Of a node or an element."""


def places_in(ascending: Indexes, wanted: ArrayLike) -> Indexes:
    """Return the place of each wanted number, or -1."""
    numbers = np.asarray(wanted, dtype=np.intp)
    if not len(ascending):
        return np.full(numbers.shape, -1)
    places = np.minimum(np.searchsorted(ascending, numbers), len(ascending) - 1)
    return np.asarray(np.where(ascending[places] == numbers, places, -1))


class Shell(NamedTuple):
    """One shell element as its file gives it."""

    kind: str
    corners: tuple[int, ...]
    """The numbers of its three or four corner nodes."""
    where: Location


class Section(NamedTuple):
    thickness: float
    """In the file's unit; NaN if there is no single one."""
    fault: str = ""
    """Why no hot spot can be read from such an element, in words that follow 'it'."""
    has_own_fibres: bool = False
    """The file moves the fibres at which the solver gives stresses."""


@dataclass(frozen=True)
class Mesh:
    """Lengths are in m. Nodes and elements are in ascending order of their numbers."""

    file: str
    nodes: Indexes
    points: Floats
    elements: Indexes
    corners: Indexes
    """By element, the places of four nodes. A triangle repeats its third."""
    kinds: Sequence[str]
    thickness: Floats
    faults: Mapping[int, str]
    """By the element's place."""
    has_own_fibres: NDArray[np.bool_]
    solids: Counter[str] = field(default_factory=Counter)
    files: tuple[str, ...] = ()
    """The file itself, and all that it includes."""
    steps: int = 0
    """How many steps a CalculiX deck defines."""

    @cached_property
    def is_triangle(self) -> NDArray[np.bool_]:
        return np.asarray(self.corners[:, 2] == self.corners[:, 3])

    @cached_property
    def centres(self) -> Floats:
        corners = self.points[self.corners]
        return np.asarray(np.where(self.is_triangle[:, None], corners[:, :3].mean(axis=1), corners.mean(axis=1)))

    @cached_property
    def axes(self) -> Floats:
        """By element, axis (x, y, normal) and coordinate. NaN for an element without area."""
        return element_axes(self.points[self.corners], self.is_triangle)

    @cached_property
    def _by_node(self) -> tuple[Indexes, Indexes]:
        order = np.argsort(self.corners.ravel(), kind="stable")
        return order // 4, np.searchsorted(self.corners.ravel()[order], np.arange(len(self.nodes) + 1))

    def around(self, node: int) -> list[int]:
        """Return the places of the elements that have a corner at the node."""
        elements, starts = self._by_node
        return list(dict.fromkeys(elements[starts[node] : starts[node + 1]].tolist()))

    def outline(self, element: int) -> list[int]:
        """Return the places of an element's corner nodes, in their order."""
        return list(self.corners[element, : 3 if self.is_triangle[element] else 4].tolist())


def assemble_mesh(
    file: str,
    points: Mapping[int, Sequence[float]],
    shells: Mapping[int, Shell],
    sections: Mapping[int, Section],
    metres: float,
) -> Mesh:
    """Build the mesh from nodes, shells and sections by their numbers. `metres` is the size of the file's unit."""
    if not shells:
        raise refuse(Location(file), "", "the file holds no shell elements", "Name the file that holds the mesh")
    nodes, elements = np.array(sorted(points), dtype=np.intp), sorted(shells)
    ordered, own_sections = [shells[number] for number in elements], [sections[number] for number in elements]
    named = np.array([(*shell.corners, shell.corners[2])[:4] for shell in ordered], dtype=np.intp)
    corners = places_in(nodes, named)
    for place, corner in np.argwhere(corners < 0)[:1].tolist():
        cause = f"the element {elements[place]} has the node {named[place, corner]}, which is not defined"
        raise refuse(
            ordered[place].where, ordered[place].kind, cause, "Check that the file is whole, with its includes"
        )
    return Mesh(
        file,
        nodes,
        np.array([points[number] for number in nodes.tolist()], dtype=float) * metres,
        np.array(elements, dtype=np.intp),
        corners,
        [shell.kind for shell in ordered],
        np.array([section.thickness for section in own_sections]) * metres,
        {place: section.fault for place, section in enumerate(own_sections) if section.fault},
        np.array([section.has_own_fibres for section in own_sections]),
    )
