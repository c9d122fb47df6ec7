"""Stresses of CQUAD4 and CTRIA3 elements from a Nastran OP2 file, static or complex."""

import struct
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from hullrule.numerics.arrays import Floats, Indexes
from hullrule.problems import Fault, Location, located, refuse
from hullrule.submission.finite_elements.mesh import Mesh, places_in
from hullrule.submission.finite_elements.op2_records import Pieces, byte_order, tables
from hullrule.submission.finite_elements.results import LARGEST_STRESS, Case, LargeFile, Results, without_repeats

_HEADER_BYTES = 146 * 4
_STRESS_TABLES = ("OES1", "OES1X", "OES1X1")
_STATIC, _FREQUENCY_RESPONSE = 1, 5
_ANALYSES = {2: "normal modes", 6: "transient", 7: "buckling", 8: "buckling", 9: "complex modes", 10: "nonlinear"}
_CTRIA3 = 74
_LAYOUTS = {33: (1, 17, 15), _CTRIA3: (1, 17, 15), 144: (3, 87, 77)}
"""By element type: the word at which the centre's first fibre starts, and the words of a real and a complex entry."""
_STRAIN_BITS = 0b1010
_MAGNITUDE_AND_PHASE = 3
_SAME_FIBRE = 0.01
"""Of the thickness."""


@dataclass(frozen=True)
class _Block:
    """The stresses of one element type in one load case."""

    element_type: int
    words: int
    is_polar: bool
    pieces: Pieces


@dataclass(frozen=True)
class Fibres:
    """Centre stresses as the file holds them, in its units."""

    elements: Indexes
    distances: Floats
    """By element and fibre."""
    stresses: Floats
    """By element, fibre and component."""
    is_triangle: np.typing.NDArray[np.bool_]


class Op2File:
    def __init__(self, file: LargeFile) -> None:
        self._file = file
        self._blocks: dict[Case, list[_Block]] = defaultdict(list)
        self.refused_cases: dict[str, str] = {}
        with located(Location(file.name), ""), file.opened() as stream:
            self._order = byte_order(stream)
            for table in list(tables(stream, file.size, self._order)):
                if table.name.startswith("OES"):
                    self._index(table.name, table.records)
            if not self._blocks and not self.refused_cases:
                fix = "Ask for STRESS(SORT1,PLOT) with PARAM,POST,-1. Strains and ply stresses are not read"
                raise Fault("the file holds no stresses of CQUAD4 or CTRIA3 elements", fix)
        self.cases = list(self._blocks)

    def _index(self, table: str, records: list[Pieces]) -> None:
        """Note where each block of shell stresses lies. Headers and data alternate."""
        for header, data in zip(records[::2], [*records[1::2], []], strict=False):
            if sum(length for _, length in header) != _HEADER_BYTES:
                if table not in _STRESS_TABLES:
                    return
                raise Fault(f"the table {table} has a layout that is not supported", "Write it with PARAM,POST,-1")
            approach, code, element_type, subcase, frequency, _, _, _, form, words, stress_code = struct.unpack_from(
                f"{self._order}4if6i", self._file.read(header)
            )
            if element_type not in _LAYOUTS or stress_code & _STRAIN_BITS:
                continue
            if reason := _unsupported(table, approach // 10, code, element_type, form, words, stress_code):
                self.refused_cases.setdefault(str(subcase), reason)
                continue
            if sum(length for _, length in data) % (4 * words) or not np.isfinite(frequency):
                raise Fault(f"the stresses of subcase {subcase} are damaged", "Copy the file again, in binary mode")
            case = Case(str(subcase), frequency if approach // 10 == _FREQUENCY_RESPONSE else None)
            self._blocks[case].append(_Block(element_type, words, form == _MAGNITUDE_AND_PHASE, data))

    def fibres(self, case: Case, wanted: Indexes | None = None) -> Fibres:
        """Return the results of all elements, or of at least the wanted ones, in ascending order."""
        parts = [self._centres(block, wanted, is_complex=case.frequency is not None) for block in self._blocks[case]]
        numbers = np.concatenate([numbers for numbers, _ in parts])
        values = parts[0][1] if len(parts) == 1 else np.concatenate([values for _, values in parts], axis=2)
        if not (np.diff(numbers) > 0).all():
            numbers, by_element = without_repeats(numbers, values.transpose(2, 0, 1), Location(self._file.name), case)
            values = by_element.transpose(1, 2, 0)
        return Fibres(numbers, values[:, 1].real.T, values[:, 2:].transpose(2, 0, 1), values[0, 0] != 0)

    def _centres(self, block: _Block, wanted: Indexes | None, *, is_complex: bool) -> tuple[Indexes, Floats]:
        """Return the element numbers, and for each fibre: whether it is a triangle's, its distance and its three stresses.

        The elements run along the last axis, which keeps the arithmetic on them quick.
        """
        words = np.frombuffer(self._file.read(block.pieces), f"{self._order}i4").reshape(-1, block.words)
        numbers = (words[:, 0] // 10).astype(np.intp)
        if wanted is not None and len(wanted) < len(words) // 2:
            is_wanted = np.isin(numbers, wanted)
            words, numbers = words[is_wanted], numbers[is_wanted]
        start, step = _LAYOUTS[block.element_type][0], 7 if is_complex else 8
        centre = words[:, start : start + 2 * step].view(f"{self._order}f4").T.reshape(2, step, len(words))
        values = np.empty((2, 5, len(words)), dtype=complex if is_complex else float)
        with np.errstate(all="ignore"):
            values[:, 0], values[:, 1] = block.element_type == _CTRIA3, centre[:, 0]
            if not is_complex:
                values[:, 2:] = centre[:, 1:4]
            elif block.is_polar:
                values[:, 2:] = centre[:, 1::2] * np.exp(1j * np.radians(centre[:, 2::2]))
            else:
                values[:, 2:].real, values[:, 2:].imag = centre[:, 1::2], centre[:, 2::2]
        return numbers, values


def _unsupported(table: str, analysis: int, code: int, element_type: int, form: int, words: int, stress: int) -> str:
    """Say why a block of shell stresses cannot be read. Empty if it can."""
    if analysis not in (_STATIC, _FREQUENCY_RESPONSE):
        kind = _ANALYSES.get(analysis, f"code {analysis}")
        return f"comes from another analysis ({kind}) than a static one or a frequency response"
    if code // 1000 & 2 or "2" in table:
        return "is stored in SORT2 order, and only SORT1 is supported"
    is_complex = analysis == _FREQUENCY_RESPONSE
    is_usual = words == _LAYOUTS[element_type][1 + is_complex] and code == 5 + 1000 * is_complex and stress in (0, 1)
    if table not in _STRESS_TABLES or not is_usual or (is_complex and form not in (1, 2, _MAGNITUDE_AND_PHASE)):
        layout = f"table {table}, element type {element_type}, {words} words, format {form}, stress code {stress}"
        return f"is stored in a layout that is not supported ({layout})"
    return ""


class Op2Results(Results):
    """The stresses of the two fibres, extended linearly to the surfaces."""

    def __init__(self, file: LargeFile, mesh: Mesh, metres: float, pascals: float) -> None:
        self._op2, self._mesh, self._metres, self._pascals = Op2File(file), mesh, metres, pascals
        self.file, self.cases, self.refused_cases = file.name, self._op2.cases, self._op2.refused_cases
        self._asked = self._answer = (np.zeros(0, dtype=np.intp), np.zeros(0, dtype=np.intp))

    def elements(self, case: Case) -> Indexes:
        listed = self._op2.fibres(case).elements
        if len(strangers := listed[places_in(self._mesh.elements, listed) < 0]) == len(listed) > 0:
            cause = f"none of its elements, such as {strangers[0]}, is in {self._mesh.file}"
            raise refuse(Location(self.file), "", cause, "Name the mesh that was solved")
        return listed[~np.isnan(self.stresses(case, listed)).any(axis=(1, 2))]

    def _places(self, listed: Indexes, wanted: Indexes) -> tuple[Indexes, Indexes]:
        """Return the places of the wanted elements among the listed ones, and in the mesh. Load cases mostly share them."""
        if not (np.array_equal(self._asked[0], listed) and np.array_equal(self._asked[1], wanted)):
            self._asked, self._answer = (
                (listed, wanted),
                (places_in(listed, wanted), places_in(self._mesh.elements, wanted)),
            )
        return self._answer

    def stresses(self, case: Case, elements: Indexes) -> Floats:
        fibres, mesh = self._op2.fibres(case, elements), self._mesh
        if not len(fibres.elements):
            return np.full((len(elements), 2, 3), np.nan)
        rows, places = self._places(fibres.elements, elements)
        is_known = (rows >= 0) & (places >= 0)
        for number in elements[is_known & (mesh.is_triangle[places] != fibres.is_triangle[rows])][:1].tolist():
            cause = f"the element {number} is of another type here than in {mesh.file}"
            raise refuse(Location(self.file), "", cause, "Name the mesh that was solved")
        surfaces = np.where(is_known, mesh.thickness[places], np.nan) * np.array([[0.5], [-0.5]]) / self._metres
        (near, far), (first, second) = (
            fibres.distances.T.take(rows, 1),
            fibres.stresses.transpose(1, 2, 0).take(rows, 2),
        )
        with np.errstate(all="ignore"):
            stresses = ((surfaces - near) / (far - near))[:, None] * (second - first)
            stresses += first
            stresses *= self._pascals
            stresses[..., ~(np.abs(stresses).max(axis=(0, 1), initial=0) < LARGEST_STRESS)] = np.nan
        return np.asarray(stresses.transpose(2, 0, 1))

    def why_absent(self, case: Case, element: int) -> str:
        fibres = self._op2.fibres(case, np.array([element]))
        if (row := int(places_in(fibres.elements, element))) < 0:
            return super().why_absent(case, element)
        if fibres.distances[row, 0] == fibres.distances[row, 1]:
            return "has both its fibres (Z1 and Z2 of PSHELL) at one place, so it shows no bending"
        return "has a stress that is not a finite number"

    def disagreement(self, case: Case, elements: Indexes) -> list[int]:
        fibres = self._op2.fibres(case, elements)
        places = places_in(self._mesh.elements, fibres.elements)
        spans = np.ptp(fibres.distances, axis=1) * self._metres / self._mesh.thickness[places]
        return list(fibres.elements[(np.abs(spans - 1) > _SAME_FIBRE) & ~self._mesh.has_own_fibres[places]].tolist())
