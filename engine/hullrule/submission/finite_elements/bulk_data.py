"""Nastran bulk data to a Mesh."""

import math
from collections import Counter
from dataclasses import replace

import numpy as np

from hullrule.files import Folder
from hullrule.numerics.arrays import Floats
from hullrule.numerics.shell_stress import unit
from hullrule.problems import Fault, Location, refuse
from hullrule.submission.finite_elements.bulk_cards import Card, read_cards
from hullrule.submission.finite_elements.decks import Deck, faults_at, parse_number, parse_real
from hullrule.submission.finite_elements.mesh import Mesh, Section, Shell, assemble_mesh

_CORNERS = {"CQUAD4": 4, "CTRIA3": 3, "CQUAD8": 4, "CQUADR": 4, "CTRIA6": 3, "CTRIAR": 3, "CSHEAR": 4}
_SUPPORTED = ("CQUAD4", "CTRIA3")
_SOLIDS = ("CHEXA", "CPENTA", "CTETRA", "CPYRAM")
_PROPERTIES = ("PSHELL", "PCOMP", "PCOMPG", "PLPLANE")
_SYSTEMS = tuple(f"CORD{points}{shape}" for points in "12" for shape in "RCS")
_FAMILIES = (
    {"GRID": "node"}
    | dict.fromkeys(_CORNERS, "element")
    | dict.fromkeys(_PROPERTIES, "property")
    | dict.fromkeys(_SYSTEMS, "coordinate system")
)
_DEEPEST_SYSTEM = 100


def read_bulk_data(deck: Deck, name: str, where: Location, field: str, metres: float) -> Mesh:
    cards: dict[str, dict[int, Card]] = {family: {} for family in _FAMILIES.values()}
    solids: Counter[str] = Counter()
    default_system = 0
    for card in read_cards(deck, name, where, field, {*_FAMILIES, *_SOLIDS, "GRDSET"}):
        with faults_at(card.where, card.name):
            if card.name in _SOLIDS:
                solids[card.name] += 1
            elif card.name == "GRDSET":
                default_system = parse_number(card.field(1) or "0")
            else:
                _add(card, cards[_FAMILIES[card.name]])
                if card.name.startswith("CORD1") and card.field(4):
                    _add(card._replace(fields=card.fields[4:]), cards["coordinate system"])
    geometry = _Geometry(cards["node"], cards["coordinate system"], default_system)
    points = {number: geometry.point(number) for number in cards["node"]}
    by_property = {number: _section(number, card) for number, card in cards["property"].items()}
    shells, sections = {}, {}
    for number, card in cards["element"].items():
        with faults_at(card.where, card.name):
            corners = tuple(map(parse_number, [*card.fields, *[""] * 4][2 : 2 + _CORNERS[card.name]]))
            shells[number], sections[number] = Shell(card.name, corners, card.where), _section_of(card, by_property)
    return replace(assemble_mesh(Folder.canonical(name), points, shells, sections, metres), solids=solids)


def _add(card: Card, family: dict[int, Card]) -> None:
    earlier = family.setdefault(parse_number(card.field(0)), card)
    if earlier is not card and (earlier.name, earlier.fields) != (card.name, card.fields):
        raise Fault(f"the {_FAMILIES[card.name]} {card.field(0)} is also defined at {earlier.where}", "Keep one")


def _section(number: int, card: Card) -> Section:
    if card.name != "PSHELL":
        return Section(math.nan, f"has the property {card.name} {number}, and only PSHELL is supported")
    with faults_at(card.where, card.name):
        thickness = parse_real(card.field(2) or "0.")
    if thickness <= 0:
        return Section(math.nan, f"has no thickness in PSHELL {number}")
    fault = "" if card.field(3) else f"is a membrane: PSHELL {number} has no MID2, so it shows no bending"
    return Section(thickness, fault, has_own_fibres=bool(card.field(8) or card.field(9)))


def _section_of(element: Card, by_property: dict[int, Section]) -> Section:
    if element.name not in _SUPPORTED:
        return Section(math.nan, f"is a {element.name}, and only {' and '.join(_SUPPORTED)} are supported")
    if any(element.fields[10:14]):
        return Section(math.nan, "has corner thicknesses, which are not supported")
    number = parse_number(element.field(1) or element.field(0))
    return by_property.get(number) or Section(math.nan, f"has the property {number}, and there is no such PSHELL")


class _Geometry:
    """Places nodes in the basic system. Systems may be defined in other systems, or by nodes."""

    def __init__(self, nodes: dict[int, Card], systems: dict[int, Card], default_system: int) -> None:
        self._nodes, self._systems, self._default_system = nodes, systems, default_system
        self._frames: dict[int, tuple[Floats, Floats]] = {}
        self._open: list[int] = []

    def point(self, number: int) -> list[float]:
        card = self._nodes[number]
        with faults_at(card.where, card.name):
            return self._in_basic(parse_number(card.field(1)) if card.field(1) else self._default_system, card, 2)

    def _in_basic(self, system: int, card: Card, position: int) -> list[float]:
        """Return the point whose three coordinates in `system` start at this position of the card."""
        first, second, third = (parse_real(card.field(position + axis) or "0.") for axis in range(3))
        if system == 0:
            return [first, second, third]
        if system not in self._systems:
            raise Fault(f"the coordinate system {system} is not defined", f"Define it by one of {', '.join(_SYSTEMS)}")
        shape, angle = self._systems[system].name[-1], math.radians(second)
        if shape == "C":
            first, second = first * math.cos(angle), first * math.sin(angle)
        elif shape == "S":
            radius, azimuth = first * math.sin(angle), math.radians(third)
            first, second, third = radius * math.cos(azimuth), radius * math.sin(azimuth), first * math.cos(angle)
        origin, axes = self._frame(system)
        return list((origin + np.array([first, second, third]) @ axes).tolist())

    def _frame(self, system: int) -> tuple[Floats, Floats]:
        if system not in self._frames:
            card = self._systems[system]
            if system in self._open or len(self._open) > _DEEPEST_SYSTEM:
                raise refuse(card.where, card.name, f"the coordinate system {system} depends on itself", "Correct it")
            self._open.append(system)
            with faults_at(card.where, card.name):
                origin, on_z, in_xz = np.array(self._defining_points(card))
            self._open.pop()
            z = unit(on_z - origin)
            y = unit(np.cross(z, in_xz - origin))
            if not np.isfinite(y).all():
                raise refuse(card.where, card.name, "its three points lie on one line", "Correct them")
            self._frames[system] = origin, np.array([np.cross(y, z), y, z])
        return self._frames[system]

    def _defining_points(self, card: Card) -> list[list[float]]:
        if card.name.startswith("CORD2"):
            if not any(card.fields[8:11]):
                raise Fault("the third point is missing", "Put the continuation right below its card")
            return [self._in_basic(parse_number(card.field(1) or "0"), card, start) for start in (2, 5, 8)]
        nodes = [parse_number(card.field(position)) for position in (1, 2, 3)]
        if absent := [node for node in nodes if node not in self._nodes]:
            raise Fault(f"the node {absent[0]} is not defined", "Add its GRID card")
        return [self.point(node) for node in nodes]
