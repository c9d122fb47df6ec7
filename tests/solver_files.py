"""Small shell models with known stresses, and writers of the solvers' formats. They share no code with the readers."""

import struct
from dataclasses import dataclass, replace

import numpy as np

COMPONENTS = ((0, 0), (1, 1), (2, 2), (0, 1), (0, 2), (1, 2))
"""In the order that CalculiX prints."""


@dataclass(frozen=True)
class Shells:
    nodes: np.ndarray
    points: np.ndarray
    elements: np.ndarray
    corners: np.ndarray
    """Places in `nodes`."""
    thickness: np.ndarray

    @property
    def centres(self):
        return self.points[self.corners].mean(axis=1)

    def node_at(self, *point):
        return int(self.nodes[np.linalg.norm(self.points - point, axis=1).argmin()])

    def element_at(self, *point):
        return int(self.elements[np.linalg.norm(self.centres - point, axis=1).argmin()])

    def without(self, *elements):
        kept = ~np.isin(self.elements, elements)
        return replace(self, elements=self.elements[kept], corners=self.corners[kept], thickness=self.thickness[kept])

    def in_own_axes(self, tensors):
        """(sxx, syy, sxy) by element and surface, from tensors in global axes. Nastran's x bisects the diagonals."""
        first, second, third, fourth = self.points[self.corners].swapaxes(0, 1)
        one, other = _unit(third - first), _unit(fourth - second)
        x, y = _unit(one - other), _unit(one + other)
        return np.stack([np.einsum("ei,esij,ej->es", a, tensors, b) for a, b in ((x, x), (y, y), (x, y))], axis=-1)


def _unit(vectors):
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def plate(xs, ys, thickness):
    """A flat grid in the plane z = 0, whose elements' normals point up."""
    grid = np.arange(len(xs) * len(ys)).reshape(len(xs), len(ys))
    corners = np.stack([grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]], axis=-1).reshape(-1, 4)
    points = np.stack([*np.meshgrid(xs, ys, indexing="ij"), 0 * grid], axis=-1).reshape(-1, 3).astype(float)
    return Shells(
        grid.ravel() + 1, points, np.arange(len(corners)) + 1, corners, np.full(len(corners), float(thickness))
    )


def plane_tensors(xx, yy=0.0, xy=0.0, bending=0.0):
    """Tensors by element and surface. `bending` is added to xx on the top, and taken from it on the bottom."""
    tensors = np.zeros((len(xx), 2, 3, 3), dtype=np.result_type(xx, yy, xy, bending))
    tensors[:, 0, 0, 0], tensors[:, 1, 0, 0] = xx + bending, xx - bending
    for surface in range(2):
        tensors[:, surface, 1, 1], tensors[:, surface, 0, 1], tensors[:, surface, 1, 0] = yy, xy, xy
    return tensors


def bulk_data(shells):
    """Large-field nodes, small-field elements and free-field properties."""
    thicknesses, properties = np.unique(shells.thickness, return_inverse=True)
    lines = ["SOL 101", "CEND", "STRESS(PLOT) = ALL", "BEGIN BULK"]
    for node, (x, y, z) in zip(shells.nodes.tolist(), shells.points.tolist(), strict=True):
        lines += [f"GRID*   {node:16d}{'':16}{x:16.9E}{y:16.9E}", f"*       {z:16.9E}"]
    numbers = np.column_stack([shells.elements, properties + 1, shells.nodes[shells.corners]]).tolist()
    lines += ["CQUAD4  " + "".join(f"{number:8d}" for number in row) for row in numbers]
    lines += [f"PSHELL,{number},1,{thickness:.9E},1,,1" for number, thickness in enumerate(thicknesses, 1)]
    return "\n".join([*lines, "ENDDATA\n"])


def calculix_deck(shells):
    lines = ["*NODE"]
    lines += [
        f"{node}, {x:.12g}, {y:.12g}, {z:.12g}" for node, (x, y, z) in zip(shells.nodes, shells.points, strict=True)
    ]
    numbers = np.column_stack([shells.elements, shells.nodes[shells.corners]])
    for name, thickness in enumerate(np.unique(shells.thickness)):
        lines += [f"*ELEMENT, TYPE=S4, ELSET=T{name}"]
        lines += [", ".join(map(str, row)) for row in numbers[shells.thickness == thickness].tolist()]
        lines += [f"*SHELL SECTION, ELSET=T{name}, MATERIAL=STEEL", f"{thickness:.12g}"]
    return "\n".join(lines) + "\n"


def calculix_step(shells, tensors, step):
    """The block of one step. Points 1 to 4 lie at -t/(2√3), and 5 to 8 at +t/(2√3)."""
    membrane, bending = tensors.mean(axis=1), (tensors[:, 0] - tensors[:, 1]) / 2 / np.sqrt(3)
    time = f"0.{step * 10 ** (7 - len(str(step)))}E+{len(str(step)):02d}"
    lines = [f"\n stresses (elem, integ.pnt.,sxx,syy,szz,sxy,sxz,syz) for set EALL and time  {time}\n"]
    halves = [(membrane + sign * bending)[(slice(None), *zip(*COMPONENTS, strict=True))].tolist() for sign in (-1, 1)]
    for element, *both in zip(shells.elements.tolist(), *halves, strict=True):
        lower, upper = (("{:14.6E}" * 6).format(*half) for half in both)
        lines += [f"{element:10d}{point:4d}{lower if point <= 4 else upper}" for point in range(1, 9)]
    return "\n".join(lines) + "\n"


def result_table(shells, cases):
    lines = ["load_case,element,surface,sxx,syy,sxy"]
    for case, tensors in enumerate(cases, 1):
        for element, surfaces in zip(shells.elements.tolist(), shells.in_own_axes(tensors).tolist(), strict=True):
            lines += [
                f"{case},{element},{surface},{xx:.9g},{yy:.9g},{xy:.9g}"
                for surface, (xx, yy, xy) in zip(("top", "bottom"), surfaces, strict=True)
            ]
    return "\n".join(lines) + "\n"


def op2_block(shells, stresses, subcase, *, frequency=None, fibres=(-0.5, 0.5), order="<", header=None):
    """The header and the data of CQUAD4 centre stresses, given by element, surface (top, bottom) and component.

    `fibres` are in thicknesses. With a frequency, the stresses are complex. `header` replaces words, by their places.
    """
    is_complex = frequency is not None
    words = np.zeros(146, dtype=f"{order}i4")
    words[:4] = (51, 1005, 33, subcase) if is_complex else (11, 5, 33, subcase)
    words[8:11] = (2, 15, 0) if is_complex else (1, 17, 1)
    words.view(f"{order}f4")[4] = frequency or 0
    for place, value in (header or {}).items():
        words[place] = value
    data = np.zeros((len(stresses), 2, 7 if is_complex else 8), dtype=f"{order}f4")
    for number, fibre in enumerate(fibres):
        own = stresses[:, 0] * (0.5 + fibre) + stresses[:, 1] * (0.5 - fibre)
        data[:, number, 0] = fibre * shells.thickness
        if is_complex:
            data[:, number, 1::2], data[:, number, 2::2] = own.real, own.imag
        else:
            data[:, number, 1:4] = own
    numbers = (shells.elements * 10 + 1).astype(f"{order}i4").view(f"{order}f4")
    return words.tobytes(), np.column_stack([numbers, data.reshape(len(data), -1)]).astype(f"{order}f4").tobytes()


def write_op2(path, blocks, *, order="<", table=b"OES1X1  ", longest_piece=65_536):
    """Write one table as PARAM,POST,-1 does. A long record is stored in pieces."""

    def framed(content):
        return struct.pack(f"{order}i", len(content)) + content + struct.pack(f"{order}i", len(content))

    def keys(*numbers):
        return b"".join(framed(struct.pack(f"{order}i", number)) for number in numbers)

    def record(content):
        pieces = (content[start : start + longest_piece] for start in range(0, len(content), longest_piece))
        return b"".join(keys(len(piece) // 4) + framed(piece) for piece in pieces)

    with path.open("wb") as file:
        file.write(record(bytes(12)) + record(b"NASTRAN FORT TAPE ID CODE - ") + record(b"XXXXXXXX") + keys(-1, 0))
        file.write(record(table) + keys(-1) + record(bytes(28)) + keys(-2, 1, 0) + record(table) + keys(-3, 1, 0))
        for number, content in enumerate((part for block in blocks for part in block), 4):
            file.write(record(content) + keys(-number, 1, 0))
        file.write(keys(0, 0))
