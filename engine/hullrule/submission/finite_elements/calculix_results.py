"""Stresses of S4 and S8R elements from a CalculiX .dat file."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from hullrule.numerics.arrays import Floats, Indexes
from hullrule.numerics.shell_stress import in_element_axes
from hullrule.problems import Fault, InputError, Location, located, quoted, refuse
from hullrule.submission.finite_elements.decks import parse_number, parse_real
from hullrule.submission.finite_elements.mesh import LARGEST_NUMBER, Mesh, places_in
from hullrule.submission.finite_elements.printed_rows import rows_in_columns
from hullrule.submission.finite_elements.results import LARGEST_STRESS, Case, LargeFile, Results, without_repeats

_HEADER_MARK = b" and time "
_STRESS_HEADER = re.compile(rb"\s*stresses \(elem, integ\.pnt\.,sxx,syy,szz,sxy,sxz,syz\) for set\s*(\S+) and time ")
_STEP_TITLES = (b"S T E P", b"INCREMENT")
_BYTES_AT_ONCE = 2**24
_POINTS = 8
_HALVES = (range(4), range(4, 8))
"""The points below the middle surface, and those above it."""
_SUPPORTED = ("S4", "S8R")
_MOST_ELEMENTS_KEPT = 2_000_000
"""Over all the load cases that are kept once they are read."""
_PRINT = "Print them with *EL PRINT, GLOBAL=YES and S"
_COPY_AGAIN = "Check that the run ended normally, and copy the file again"


@dataclass(frozen=True)
class _Block:
    """The stresses of one set in one step."""

    set_name: str
    start: int
    length: int


class CalculixResults(Results):
    def __init__(self, file: LargeFile, mesh: Mesh, pascals: float) -> None:
        self._file, self._mesh, self._pascals = file, mesh, pascals
        self._blocks: dict[Case, list[_Block]] = defaultdict(list)
        self._kept: dict[Case, tuple[Indexes, Floats]] = {}
        self._is_supported = np.isin(mesh.kinds, _SUPPORTED) & ~np.isnan(mesh.thickness)
        self.file, self.refused_cases = file.name, {}
        with located(Location(file.name), ""):
            self._index()
        self.cases = list(self._blocks)

    def _headers(self) -> Iterator[tuple[int, bytes]]:
        """Yield where each header starts, and its line."""
        with self._file.opened() as stream:
            while text := stream.read(_BYTES_AT_ONCE) + stream.readline(_BYTES_AT_ONCE):
                offset, end = stream.tell() - len(text), 0
                if not text.endswith(b"\n"):
                    raise Fault("the file is cut off within a line", _COPY_AGAIN)
                while (mark := text.find(_HEADER_MARK, end)) >= 0:
                    start, end = text.rfind(b"\n", 0, mark) + 1, text.find(b"\n", mark) + 1
                    yield offset + start, text[start:end]

    def _index(self) -> None:
        headers, steps = list(self._headers()), dict[float, int]()
        ends = [*(start for start, _ in headers[1:]), self._file.size]
        for (start, line), end in zip(headers, ends, strict=False):
            try:
                time = parse_real(line.rpartition(_HEADER_MARK)[2].strip().decode(errors="replace"))
            except Fault as fault:
                raise fault.at(self._line_at(start), "time") from None
            case = Case(str(steps.setdefault(time, len(steps) + 1)))
            if header := _STRESS_HEADER.match(line):
                name = header[1].decode(errors="replace")
                self._blocks[case].append(_Block(name, start + len(line), end - start - len(line)))
            else:
                self.refused_cases[case.name] = "prints no stresses"
        if not self._blocks:
            raise Fault("the file holds no element stresses", _PRINT)
        if self._mesh.steps and self._mesh.steps != len(steps):
            cause = f"the file has results at {len(steps)} times, but {self._mesh.file} has {self._mesh.steps} steps"
            raise Fault(cause, "Check that the file is not cut off, and that each step prints once")
        self._refuse_short_end()

    def _refuse_short_end(self) -> None:
        """Refuse a last block that has fewer rows than the same set has in an earlier step."""
        *earlier, last = (block for blocks in self._blocks.values() for block in blocks)
        same = next((block for block in earlier if block.set_name == last.set_name), None)
        if same and self._text(last).strip().count(b"\n") < self._text(same).strip().count(b"\n"):
            raise Fault(f"the file is cut off within the stresses of the set {quoted(last.set_name)}", _COPY_AGAIN)

    def _line_at(self, position: int, lines_on: int = 0) -> Location:
        starts = range(0, position, _BYTES_AT_ONCE)
        pieces = (self._file.read([(start, min(_BYTES_AT_ONCE, position - start))]) for start in starts)
        return Location(self.file, 1 + lines_on + sum(piece.count(b"\n") for piece in pieces))

    def _text(self, block: _Block) -> bytes:
        text = self._file.read([(block.start, block.length)])
        # Later versions put the next step's title above its first header.
        tail = max(0, len(text) - 400)
        titles = [place for title in _STEP_TITLES if (place := text.find(title, tail)) >= 0]
        return text[: min(titles)] if titles else text

    def _rows(self, block: _Block) -> Floats:
        """Return the element, the point and six stresses of each row."""
        text = self._text(block)
        rows = rows_in_columns(text)
        if rows is None or max(rows.max(), -rows.min()) >= LARGEST_STRESS or rows[:, 0].max() > LARGEST_NUMBER:
            return self._rows_one_by_one(block, text)
        return rows

    def _rows_one_by_one(self, block: _Block, text: bytes) -> Floats:
        """Read rows of any other form, such as those with an exponent of three figures, and locate any fault."""
        rows = []
        for number, line in enumerate(text.decode("latin-1").split("\n")):
            try:
                if items := line.split():
                    rows.append(_row(items))
            except Fault as fault:
                raise fault.at(self._line_at(block.start, number), "stresses") from None
        return np.array(rows, dtype=float).reshape(-1, 8)

    def _surfaces(self, block: _Block) -> tuple[Indexes, Floats]:
        """Return the block's supported shells, and their stresses by surface in their own axes."""
        rows, mesh = self._rows(block), self._mesh
        places = places_in(mesh.elements, rows[:, 0])
        is_used = (places >= 0) & self._is_supported[places]
        if not is_used.all():
            rows, places = rows[is_used], places[is_used]
        expected = np.arange(len(rows))
        is_regular = (rows[:, 1] == expected % _POINTS + 1) & (places == places[expected - expected % _POINTS])
        if not is_regular.all() or len(rows) % _POINTS:
            raise self._irregular(block, places[max(int(np.append(is_regular, False).argmin()) - 1, 0)])
        lower, upper = (sum(rows[point::_POINTS, 2:] for point in half) / len(half) for half in _HALVES)
        # The points lie at ±t/(2√3).
        membrane, bending = (upper + lower) / 2, np.sqrt(3) * (upper - lower) / 2
        shells = places[::_POINTS]
        tensors = np.stack([membrane + bending, membrane - bending], axis=1)
        return mesh.elements[shells], in_element_axes(tensors, mesh.axes[shells]) * self._pascals

    def _irregular(self, block: _Block, place: int) -> InputError:
        element = f"{self._mesh.kinds[place]} element {self._mesh.elements[place]}"
        cause = f"at or just after the {element}, this block does not give the {_POINTS} points of each element"
        fix = "Check that the file is not cut off, and that it belongs to the mesh"
        return refuse(self._line_at(block.start, -1), "stresses", cause, fix)

    def _read(self, case: Case) -> tuple[Indexes, Floats]:
        if case in self._kept:
            return self._kept[case]
        numbers, stresses = zip(*map(self._surfaces, self._blocks[case]), strict=True)
        read = without_repeats(np.concatenate(numbers), np.concatenate(stresses), Location(self.file), case)
        if len(read[0]) * (len(self._kept) + 1) <= _MOST_ELEMENTS_KEPT:
            self._kept[case] = read
        return read

    def elements(self, case: Case) -> Indexes:
        numbers, stresses = self._read(case)
        return numbers[~np.isnan(stresses).any(axis=(1, 2))]

    def stresses(self, case: Case, elements: Indexes) -> Floats:
        numbers, stresses = self._read(case)
        return np.append(stresses, np.full((1, 2, 3), np.nan), axis=0)[places_in(numbers, elements)]

    def why_absent(self, case: Case, element: int) -> str:
        kind = self._mesh.kinds[int(places_in(self._mesh.elements, element))]
        if kind in _SUPPORTED:
            return super().why_absent(case, element)
        why = ", which prints one point and so no bending" if kind == "S4R" else ""
        return f"is of type {kind}{why}, and only {' and '.join(_SUPPORTED)} are supported"


def _row(items: list[str]) -> list[float]:
    if (len(items) == 9 and not items[8][-1:].isdigit()) or "_shell_" in items[-1].lower():
        raise Fault("these stresses are in the elements' local axes, as the name at the end of the row shows", _PRINT)
    if len(items) != 8:
        raise Fault("the row does not hold an element, a point and six stresses", _COPY_AGAIN)
    return [parse_number(items[0]), parse_number(items[1]), *map(parse_real, items[2:])]
