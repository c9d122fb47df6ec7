"""Follow the edges of a mesh from a weld toe, and pick the elements of the plate on both sides."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from hullrule.numerics.arrays import Floats
from hullrule.numerics.shell_stress import unit
from hullrule.problems import Fault, Location
from hullrule.submission.finite_elements.hot_spot import HotSpot, Placed, Row, Toe, inner_elements
from hullrule.submission.finite_elements.mesh import Mesh, places_in

_ROUNDING = 1e-3
"""In thicknesses: coordinates are written to few figures."""
_MOST_ROWS = 200
_Edge = tuple[int, int]


@dataclass(frozen=True)
class Line:
    """A row of `hot_spots` with a mesh. Nodes and elements are places in the mesh."""

    where: Location
    surface: int | None
    toe: int
    toward: int
    element: int | None


@dataclass(frozen=True)
class Reach:
    """How a line is followed. Distances are in plate thicknesses."""

    needed: float
    wanted: float
    largest_turn: float
    """In rad: between an edge and the line, and between two elements of one plate."""


def follow(line: Line, mesh: Mesh, reach: Reach, why_unusable: Callable[[int], str]) -> HotSpot:
    """Return the hot spot. `why_unusable` says why an element, by its place, has no stress to read; or nothing."""
    walk = _Walk(line, mesh, reach.largest_turn, why_unusable)
    walk.add_row()
    thickness = walk.hot_spot().thickness

    def has_reached(distance: float) -> bool:
        return len(walk.rows) > 1 and walk.rows[-1][0].distance / thickness >= distance - _ROUNDING

    while not has_reached(reach.wanted):
        try:
            walk.add_row()
        except Fault:
            if has_reached(reach.needed):
                break
            raise
    return walk.hot_spot()


class _Walk:
    def __init__(self, line: Line, mesh: Mesh, largest_turn: float, why_unusable: Callable[[int], str]) -> None:
        self._line, self._mesh, self._why_unusable = line, mesh, why_unusable
        self._largest_turn, self._least_cosine = largest_turn, np.cos(largest_turn)
        self._direction = unit(mesh.points[line.toward] - mesh.points[line.toe])
        self._node, self._length = line.toe, 0.0
        self._tops: list[Floats] = []
        self.rows: list[Row] = []

    def add_row(self) -> None:
        mesh, edge = self._mesh, (self._node, self._next_node())
        inner = self._in_plane(self._on(edge), self._tops[-1]) if self._tops else self._first_plate(edge)
        if not inner or len(self.rows) == _MOST_ROWS:
            cause = f"the plate has no quadrilateral on the edge from node {self._names(edge)}"
            raise Fault(cause, "Mesh the plate ahead of the toe with quadrilaterals")
        top = self._normal(inner[0])
        top = -top if self._tops and top @ self._tops[-1] < 0 else top
        start, end = mesh.points[list(edge)]
        length, row = float(np.linalg.norm(end - start)), []
        signs = [np.sign((mesh.centres[element] - start) @ np.cross(top, end - start)) for element in inner]
        if len(set(signs)) < len(signs):
            raise self._overlap(inner)
        for element, sign in zip(inner, signs, strict=True):
            for member in (element, *self._outer(element, edge)):
                offset = sign * np.linalg.norm(np.cross(mesh.centres[member] - start, end - start)) / length
                row.append(self._placed(member, self._length + length / 2, float(offset), top))
        numbers = [element.number for earlier in (*self.rows, row) for element in earlier]
        if len(set(numbers)) < len(numbers) or len({element.offset for element in row}) < len(row):
            raise Fault(
                f"the elements beside the edge from node {self._names(edge)} form no row", "Mesh them regularly"
            )
        self.rows.append(sorted(row, key=lambda element: element.offset))
        self._tops.append(top)
        self._node, self._length = edge[1], self._length + length

    def hot_spot(self) -> HotSpot:
        mesh, top = self._mesh, self._tops[0]
        inner = places_in(mesh.elements, [element.number for row in self.rows for element in inner_elements(row)])
        corners = mesh.points[mesh.corners[inner]]
        sides = np.roll(corners, -1, axis=1) - corners
        cosines = (unit(sides) * unit(np.roll(sides, 1, axis=1))).sum(axis=2)
        across = unit(np.cross(top, self._direction))
        return HotSpot(
            self._line.where,
            self._line.surface,
            list(self.rows),
            np.linalg.norm(sides, axis=2).ravel(),
            float(np.arcsin(np.nan_to_num(np.abs(cosines), nan=1.0).max().clip(0, 1))),
            Toe(self._line.toe, np.array([np.cross(across, top), across, top])),
        )

    def _names(self, edge: _Edge) -> str:
        return " to ".join(map(str, self._mesh.nodes[list(edge)]))

    def _listed(self, elements: list[int]) -> str:
        return ", ".join(map(str, self._mesh.elements[elements]))

    def _overlap(self, elements: list[int]) -> Fault:
        return Fault(f"the elements {self._listed(elements)} overlap", "Remove the doubled element")

    def _normal(self, element: int) -> Floats:
        return np.asarray(self._mesh.axes[element, 2])

    def _neighbours(self, element: int, node: int) -> tuple[int, int]:
        outline = self._mesh.outline(element)
        corner = outline.index(node)
        return outline[corner - 1], outline[(corner + 1) % len(outline)]

    def _next_node(self) -> int:
        mesh, node = self._mesh, self._node
        ends = sorted({end for element in mesh.around(node) for end in self._neighbours(element, node)})
        if not ends:
            raise Fault(f"the node {mesh.nodes[node]} is not a corner of any shell element", "Name the node at the toe")
        cosines = np.nan_to_num(unit(mesh.points[ends] - mesh.points[node]) @ self._direction, nan=-1)
        if cosines.max() < self._least_cosine:
            within = f"within {np.degrees(self._largest_turn):g}° of the line"
            cause = f"the line cannot be followed: no edge leaves the node {mesh.nodes[node]} {within}"
            raise Fault(cause, "Choose a toward_node along element edges, on a plate that goes on far enough")
        return ends[int(cosines.argmax())]

    def _on(self, edge: _Edge) -> list[int]:
        """Return the quadrilaterals that have this edge, the lowest-numbered first."""
        mesh = self._mesh
        return [
            element
            for element in mesh.around(edge[0])
            if len(set(mesh.outline(element))) == 4 and edge[1] in self._neighbours(element, edge[0])
        ]

    def _in_plane(self, elements: list[int], normal: Floats) -> list[int]:
        return [element for element in elements if abs(self._normal(element) @ normal) >= self._least_cosine]

    def _first_plate(self, edge: _Edge) -> list[int]:
        """Return the inner elements of the first row. A web on the same edge is left out."""
        on_edge = self._on(edge)
        pairs = [list(pair) for pair in combinations(on_edge, 2) if self._in_plane([pair[1]], self._normal(pair[0]))]
        if (chosen := self._line.element) is not None:
            if not (inner := self._in_plane(on_edge, self._normal(chosen))) and on_edge:
                cause = f"the element {self._listed([chosen])} is not in the plane of any element at the toe"
                raise Fault(cause, f"Name one of {self._listed(on_edge)}")
            return next((pair for pair in pairs if chosen in pair and len(inner) <= 2), inner)
        if len(pairs) == 1 or len(on_edge) <= 1:
            return pairs[0] if pairs else on_edge
        cause = f"several plates meet on the edge from node {self._names(edge)}"
        raise Fault(cause, f"Add the column 'element', and name one of the plate at the toe: {self._listed(on_edge)}")

    def _outer(self, inner: int, edge: _Edge) -> list[int]:
        first, second = (node for node in self._mesh.outline(inner) if node not in edge)
        outer = self._in_plane([other for other in self._on((first, second)) if other != inner], self._normal(inner))
        if len(outer) > 1:
            raise self._overlap(outer)
        return outer

    def _placed(self, element: int, distance: float, offset: float, top: Floats) -> Placed:
        mesh = self._mesh
        if reason := mesh.faults.get(element) or self._why_unusable(element):
            fix = "Give results of supported shells for two elements on each side of the line"
            raise Fault(f"the element {mesh.elements[element]} is needed, but it {reason}", fix)
        x, y, _ = mesh.axes[element] @ self._direction
        is_reversed = bool(self._normal(element) @ top < 0)
        number, thickness = int(mesh.elements[element]), float(mesh.thickness[element])
        return Placed(number, distance, offset, float(np.arctan2(y, x)), is_reversed, thickness)
