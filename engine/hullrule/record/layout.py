"""The geometry that drawings show: sections and the places of details, all in metres.

It is gathered from the inputs, either those of a record or those of a submission that is not yet checked.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from hullrule.record.model import AssessmentRecord
from hullrule.record.trace import Absence
from hullrule.units import parse_unit

Point = tuple[float, float]
"""y and z."""


@dataclass(frozen=True)
class Inputs:
    ids: Mapping[str, Sequence[str]]
    """By the kind of subject."""
    column: Callable[[str], Sequence[Any] | None]
    """An input's value for each of its subjects: a number in SI units, a flag, a text, or None."""
    sections: Mapping[str, Sequence[int]] = field(default_factory=dict)
    """For `plate` and `stiffener`, each subject's place among the sections."""

    @staticmethod
    def of(assessment: AssessmentRecord) -> "Inputs":
        def column(name: str) -> list[Any] | None:
            quantity = assessment.quantities.get(name)
            if quantity is None or quantity.kind != "input":
                return None
            rows = np.arange(assessment.population.size(tuple(quantity.scope)))
            if quantity.values.numbers is not None:
                numbers = quantity.values.numbers_at(rows) * parse_unit(quantity.unit).factor
                return [None if math.isnan(number) else number for number in numbers.tolist()]
            texts = (quantity.values.at(row) for row in rows.tolist())
            is_flag = quantity.type == "flag"
            return [None if isinstance(text, Absence) else text == "yes" if is_flag else text for text in texts]

        subjects = assessment.subjects
        sections = {
            kind: np.broadcast_to(listed.parents["section"], len(listed.ids)).tolist()
            for kind, listed in subjects.items()
            if "section" in listed.parents
        }
        return Inputs({kind: listed.ids for kind, listed in subjects.items()}, column, sections)

    def rows(self, kind: str, prefix: str, *keys: str) -> list[tuple[Any, ...]]:
        """Return, for each subject of a kind, its id and the values of these inputs."""
        ids = self.ids.get(kind, ())
        return list(zip(ids, *(self.column(prefix + key) or [None] * len(ids) for key in keys), strict=True))

    def number(self, name: str) -> float | None:
        return _number((self.column(name) or [None])[0])


def _number(value: Any) -> float | None:
    """A user's edition may give a usual name to an input that is no number."""
    return value if isinstance(value, float) else None


@dataclass(frozen=True)
class Plate:
    place: int
    """Among all the plates."""
    name: str
    start: Point
    end: Point
    member: str
    thickness: float | None
    left_space: str
    right_space: str
    is_effective: bool


@dataclass(frozen=True)
class Stiffener:
    place: int
    name: str
    root: Point
    web: Point | None
    """The unit vector from the plate along the web. None if the plate is not known."""
    profile: str
    height: float | None
    web_thickness: float | None
    flange_width: float | None
    flange_thickness: float | None
    details: list[int]
    """The places of the details that lie on it."""


@dataclass(frozen=True)
class Section:
    place: int
    name: str
    x: float
    space_kinds: Mapping[str, str]
    plates: list[Plate] = field(default_factory=list)
    stiffeners: list[Stiffener] = field(default_factory=list)


@dataclass(frozen=True)
class PlacedDetail:
    place: int
    name: str
    x: float | None
    y: float | None
    z: float | None
    location: str


def sections_of(inputs: Inputs) -> list[Section]:
    """Return nothing unless the inputs hold a structure. An edition may also have tables of its own by such names."""
    if "plate" not in inputs.sections or any(inputs.column(name) is None for name in ("section.x", "plate.member")):
        return []
    ends = inputs.rows("plate", "plate.", "y1", "z1", "y2", "z2")
    if any(None in row for row in ends):
        return []
    kinds = {name: kind or "" for name, kind in inputs.rows("space", "space.", "kind")}
    sections = [
        Section(place, name, x, kinds) for place, (name, x) in enumerate(inputs.rows("section", "section.", "x"))
    ]
    plates: dict[str, Plate] = {}
    described = inputs.rows("plate", "plate.", "member", "thickness", "left_space", "right_space", "effective")
    for place, (full_id, member, thickness, left, right, effective) in enumerate(described):
        section, (_, y1, z1, y2, z2) = sections[inputs.sections["plate"][place]], ends[place]
        name = full_id.removeprefix(f"{section.name}/")
        plate = Plate(
            place, name, (y1, z1), (y2, z2), member, thickness, left or "", right or "", effective is not False
        )
        plates.setdefault(full_id, plate)
        section.plates.append(plate)
    details: dict[str, list[int]] = {}
    for place, (_, stiffener) in enumerate(inputs.rows("detail", "", "stiffener")):
        details.setdefault(stiffener, []).append(place)
    keys = ("plate", "y", "z", "side", "profile", "height", "web_thickness", "flange_width", "flange_thickness")
    for place, (full_id, carrier, y, z, side, profile, *sizes) in enumerate(
        inputs.rows("stiffener", "stiffener.", *keys)
    ):
        section = sections[inputs.sections["stiffener"][place]]
        web = _web(plates[carrier], side) if carrier in plates else None
        name, (height, web_thickness, width, flange) = full_id.removeprefix(f"{section.name}/"), sizes
        section.stiffeners.append(
            Stiffener(
                place, name, (y, z), web, profile or "", height, web_thickness, width, flange, details.get(full_id, [])
            )
        )
    return sections


def _web(plate: Plate, side: str) -> Point | None:
    length = math.dist(plate.start, plate.end) * (1 if side == "left" else -1)
    return ((plate.start[1] - plate.end[1]) / length, (plate.end[0] - plate.start[0]) / length) if length else None


def placed_details(inputs: Inputs) -> list[PlacedDetail]:
    """Return the details that give x, or y and z, and that no section shows on a stiffener."""
    rows = inputs.rows("detail", "", "x", "y", "z", "location", "stiffener")
    on_stiffeners = set(inputs.ids.get("stiffener", ()))
    details = [
        PlacedDetail(place, name, _number(x), _number(y), _number(z), str(location or ""))
        for place, (name, x, y, z, location, stiffener) in enumerate(rows)
        if stiffener not in on_stiffeners
    ]
    return [detail for detail in details if detail.x is not None or None not in (detail.y, detail.z)]
