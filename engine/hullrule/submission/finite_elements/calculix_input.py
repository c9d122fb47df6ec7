"""A CalculiX input deck (.inp) to a Mesh."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from hullrule.files import Folder
from hullrule.problems import Fault, Location, quoted, refuse
from hullrule.submission.finite_elements.decks import Deck, faults_at, parse_number, parse_real
from hullrule.submission.finite_elements.mesh import Mesh, Section, Shell, assemble_mesh

_SHELLS = {"S3": (3, 3), "S6": (3, 6), "S4": (4, 4), "S4R": (4, 4), "S8": (4, 8), "S8R": (4, 8)}
_MEMBRANES = {"M3D3": (3, 3), "M3D6": (3, 6), "M3D4": (4, 4), "M3D4R": (4, 4), "M3D8": (4, 8), "M3D8R": (4, 8)}
"""For each type, its corners and all its nodes."""
_ONE_MESH = "Write the deck flat, with every node and element in global axes"
_STATIC_STEPS = "Solve each load case as a linear *STATIC step"
_UNSUPPORTED = {
    **dict.fromkeys(("PART", "INSTANCE", "ASSEMBLY", "SYSTEM", "NGEN", "NFILL", "NCOPY", "NMAP"), _ONE_MESH),
    **dict.fromkeys(("ELGEN", "ELCOPY"), _ONE_MESH),
    **dict.fromkeys(("FREQUENCY", "BUCKLE", "DYNAMIC", "MODALDYNAMIC", "STEADYSTATEDYNAMICS"), _STATIC_STEPS),
}

_Row = tuple[list[str], Location]


@dataclass
class _Keyword:
    name: str
    """In upper case and without blanks, which CalculiX ignores; likewise the options."""
    options: dict[str, str]
    where: Location
    written: str
    rows: list[_Row] = field(default_factory=list)


def read_calculix_input(deck: Deck, name: str, where: Location, field: str, metres: float) -> Mesh:
    model = _Model()
    for keyword in _keywords(_lines(deck, [Folder.canonical(name)], where, field)):
        with faults_at(keyword.where, keyword.written):
            model.read(keyword)
    mesh = assemble_mesh(Folder.canonical(name), model.points, model.shells, model.sections(), metres)
    return replace(mesh, solids=model.solids, steps=model.steps)


def _lines(deck: Deck, including: list[str], where: Location, field: str) -> Iterator[tuple[str, Location]]:
    """Yield the lines without comments, and with the included files in their places."""
    for number, line in enumerate(deck.lines(including[-1], where, field), 1):
        text = line.strip()
        if text and not text.startswith("**"):
            at = Location(including[-1], number)
            if text[0] == "*" and text.replace(" ", "").upper().startswith("*INCLUDE"):
                name = deck.included_name(text.partition("=")[2].strip().strip('"'), including, at)
                yield from _lines(deck, [*including, name], at, "*INCLUDE")
            else:
                yield text, at


def _keywords(lines: Iterator[tuple[str, Location]]) -> Iterator[_Keyword]:
    keyword = None
    for line, at in lines:
        items = "".join(line.split()).upper().rstrip(",").split(",")
        if line[0] == "*":
            if keyword:
                yield keyword
            options = {key: value for key, _, value in (item.partition("=") for item in items[1:])}
            keyword = _Keyword(items[0][1:], options, at, quoted(line.partition(",")[0].upper())[1:-1])
        elif keyword:
            keyword.rows.append((items, at))
    if keyword:
        yield keyword


class _Model:
    def __init__(self) -> None:
        self.points: dict[int, list[float]] = {}
        self.shells: dict[int, Shell] = {}
        self.solids: Counter[str] = Counter()
        self.steps = 0
        self._sets: dict[str, set[int]] = defaultdict(set)
        self._ranges: dict[str, set[range]] = defaultdict(set)
        self._sections: list[tuple[_Keyword, Section]] = []

    def read(self, keyword: _Keyword) -> None:
        if keyword.name in _UNSUPPORTED:
            raise Fault("this keyword is not supported", _UNSUPPORTED[keyword.name])
        if keyword.name in ("NODE", "ELEMENT") and (
            "INPUT" in keyword.options or keyword.options.get("SYSTEM", "R") != "R"
        ):
            raise Fault("the options INPUT and SYSTEM are not supported", _ONE_MESH)
        match keyword.name:
            case "NODE":
                self._read_nodes(keyword)
            case "ELEMENT":
                self._read_elements(keyword)
            case "ELSET":
                self._read_set(keyword)
            case "SHELLSECTION":
                self._sections.append((keyword, _section(keyword)))
            case "STEP":
                if keyword.options.get("NLGEOM", "NO") != "NO":
                    raise Fault("NLGEOM is not supported, since load cases are scaled and added", _STATIC_STEPS)
                self.steps += 1

    def _read_nodes(self, keyword: _Keyword) -> None:
        for items, at in keyword.rows:
            with faults_at(at, keyword.written):
                point = [parse_real(item or "0") for item in [*items[1:], "", "", ""][:3]]
                if self.points.setdefault(parse_number(items[0]), point) != point:
                    raise Fault(f"the node {items[0]} is defined twice", "Keep one")

    def _read_elements(self, keyword: _Keyword) -> None:
        kind = keyword.options.get("TYPE", "")
        members = self._sets[keyword.options.get("ELSET", "")]
        if kind not in _SHELLS and kind not in _MEMBRANES:
            if not kind or kind.startswith(("S3", "S4", "S8", "S9", "SC", "STRI")):
                raise Fault(f"the element type {quoted(kind)} is not supported", f"Use one of {', '.join(_SHELLS)}")
            if kind.startswith("C3D"):
                # The nodes of a brick of 20 take two lines.
                self.solids[kind] += len(keyword.rows) // (2 if kind.startswith("C3D20") else 1)
            return
        corners, nodes = (_SHELLS | _MEMBRANES)[kind]
        rows = iter(keyword.rows)
        for items, at in rows:
            while len(items) <= nodes and (following := next(rows, None)):
                items = items + following[0]
            with faults_at(at, keyword.written):
                if len(items) != nodes + 1:
                    raise Fault(f"an element of type {kind} needs {nodes} nodes", "Check that the line is whole")
                number, *own = map(parse_number, items)
                if number in self.shells:
                    raise Fault(f"the element {number} is also defined at {self.shells[number].where}", "Keep one")
            self.shells[number] = Shell(kind, tuple(own[:corners]), at)
            members.add(number)

    def _read_set(self, keyword: _Keyword) -> None:
        name = keyword.options.get("ELSET", "")
        members = self._sets[name]
        for items, at in keyword.rows:
            with faults_at(at, keyword.written):
                if "GENERATE" in keyword.options:
                    first, last, step = map(parse_number, [*items, "1", "1"][:3])
                    self._ranges[name].add(range(first, last + 1, step or 1))
                    continue
                for item in filter(None, items):
                    if item in self._sets:
                        members |= self._sets[item]
                        self._ranges[name] |= self._ranges[item]
                    elif item.isdigit():
                        members.add(parse_number(item))
                    else:
                        raise Fault(f"the set {quoted(item)} is not defined above", "Define it first")

    def _shells_in(self, name: str) -> set[int]:
        members = self._sets[name] & self.shells.keys()
        for numbers in self._ranges[name]:
            fewer, more = (numbers, self.shells) if len(numbers) < len(self.shells) else (self.shells, numbers)
            members.update(number for number in fewer if number in more)
        return members

    def sections(self) -> dict[int, Section]:
        """Return each shell's section. As in CalculiX, the last one that covers an element holds."""
        sections = dict.fromkeys(self.shells, Section(math.nan, "has no *SHELL SECTION"))
        for keyword, section in self._sections:
            if not (name := keyword.options.get("ELSET")) or name not in self._sets:
                raise refuse(
                    keyword.where, keyword.written, f"the set {quoted(name or '')} is not defined", "Define it"
                )
            sections |= dict.fromkeys(self._shells_in(name), section)
        for number, shell in self.shells.items():
            if shell.kind in _MEMBRANES:
                sections[number] = Section(math.nan, f"is a membrane ({shell.kind}), so it shows no bending")
        return sections


def _section(keyword: _Keyword) -> Section:
    if "COMPOSITE" in keyword.options:
        return Section(math.nan, "has a COMPOSITE section, which is not supported")
    if "NODALTHICKNESS" in keyword.options:
        return Section(math.nan, "has a NODAL THICKNESS, which is not supported")
    if not keyword.rows or (thickness := parse_real(keyword.rows[0][0][0])) <= 0:
        raise Fault("the section has no thickness", "Give it on the next line")
    return Section(thickness)
