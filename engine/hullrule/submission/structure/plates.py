"""Faults in the plates of a section, and in the spaces that they enclose."""

from dataclasses import dataclass

import numpy as np

from hullrule.numerics import outlines
from hullrule.numerics.arrays import Floats
from hullrule.problems import Fault
from hullrule.rules.scopes import Index
from hullrule.submission.structure.model import AIR, END_TOLERANCE, LINE_TOLERANCE, SEA, Section
from hullrule.submission.structure.rows import Listed, point

_SHELL = ("bottom_shell", "bilge", "side_shell")
_HOLDS = ("bulk_hold", "ballast_hold")
_HOLD_MEMBERS = ("inner_bottom", "hatch_coaming", "hatch_cover")
_ALLOWED_OVERSHOOT = 0.02
"""m. A plate may be typed to end on the far face of the plate that it meets."""
_BESIDE, _NEAR_END = 0.003, 0.1
"""m. How far from a plate's line, and from its ends, the space on each side is looked for."""
_SIDES = "Left and right are seen from end 1, facing end 2, with y to the right and z up"


def check_each_plate(plates: Listed, lines: Floats) -> None:
    left, right = plates["left_space"], plates["right_space"]
    is_short = outlines.lengths(lines) <= LINE_TOLERANCE
    plates.refuse(is_short, "y2", lambda row: Fault("the plate's two ends are in the same place", "Correct one"))
    reach = lines[:, [0, 2]].max(axis=1)
    plates.refuse(
        ~is_short & (reach > 0) & (reach <= LINE_TOLERANCE),
        "y1",
        lambda row: Fault(
            "the plate is so near the centreline that it meets its mirror image", "Write 0 for y1 and y2"
        ),
    )
    plates.refuse(
        ~is_short & (reach == 0) & (left != right),
        "right_space",
        lambda row: Fault("a plate on the centreline has two different spaces", "Name the port space on both sides"),
    )
    plates.refuse(
        np.isin(plates["member"], _SHELL) & ((left == SEA) == (right == SEA)),
        "member",
        lambda row: Fault(
            f"plate {plates.names[row]} is shell, but does not have the sea on exactly one side",
            f"Write '{SEA}' for its outer side, also above the waterline",
        ),
    )
    plates.refuse(
        (plates["effective"] | ~plates.has("effective")) & ~plates.has("thickness"),
        "thickness",
        lambda row: Fault(f"plate {plates.names[row]} has no thickness", "Give it, or write 'no' under 'effective'"),
    )
    plates.refuse(
        plates["corrosion_addition"] >= plates["thickness"],
        "corrosion_addition",
        lambda row: Fault("the corrosion addition is not less than the thickness", "Check the two numbers"),
    )


def check_each_space(spaces: Listed) -> None:
    spaces.refuse(
        np.isin(spaces.names, [SEA, AIR]),
        "id",
        lambda row: Fault(f"'{spaces.names[row]}' is what lies outside the spaces", "Rename the space, or remove it"),
    )
    length = spaces["fore_end"] - spaces["aft_end"]
    spaces.refuse(
        length <= 0, "fore_end", lambda row: Fault("the fore end is not forward of the aft end", "Correct one")
    )
    spaces.refuse(
        (length > 0) & (spaces["hatch_length"] > length + END_TOLERANCE),
        "hatch_length",
        lambda row: Fault(f"the hatch is longer than the hold, of {length[row]:g} m", "Correct one"),
    )


def check_cut_spaces(sections: Listed, place: int, section: Section, spaces: Listed) -> None:
    """Refuse a space that the section's plates name, but that lies elsewhere in the ship or lacks a hold's plates."""
    name, x = sections.names[place], sections["x"][place]
    kinds, aft, fore = spaces["kind"], spaces["aft_end"], spaces["fore_end"]
    for row in np.flatnonzero(np.isin(spaces.names, section.spaces)).tolist():
        space = spaces.names[row]
        if aft[row] < fore[row] and not aft[row] - END_TOLERANCE <= x <= fore[row] + END_TOLERANCE:
            cause = (
                f"the plates of {name} name the space {space}, which reaches only from {aft[row]:g} to {fore[row]:g} m"
            )
            sections.add_fault(place, "x", cause, "Correct x, the space's ends, or the spaces of the plates")
        absent = [member for member in _HOLD_MEMBERS if member not in section.members[section.bounds(space)]]
        if kinds[row] in _HOLDS and absent:
            cause = f"in section {name}, the hold {space} is bounded by no {' and no '.join(absent)}"
            spaces.add_fault(row, "kind", cause, "Add such a plate; one that is not effective needs no scantlings")


@dataclass
class SectionCheck:
    """Each step runs only if those before it found nothing, since one wrong coordinate would fail them all."""

    section: Section
    plates: Listed
    rows: Index
    """The section's plates, among all."""

    def run(self) -> None:
        faults = self.plates.problems.found
        before = len(faults)
        for step in (self._overlaps, self._open_spaces, self._crossings, self._wrong_sides):
            if len(faults) == before:
                step()

    def _refuse(self, plate: int, key: str, cause: str, fix: str) -> None:
        self.plates.add_fault(int(self.rows[plate]), key, cause.replace("{plate}", self._name(plate), 1), fix)

    def _name(self, plate: int) -> str:
        return f"plate {self.plates.names[self.rows[plate]]}"

    def _overlaps(self) -> None:
        shared = outlines.overlaps(self.section.lines, LINE_TOLERANCE)
        shared = np.tril(np.minimum(shared, shared.T), -1)
        # Plates that meet at a sharp corner run side by side for a few millimetres.
        for plate in np.flatnonzero(shared.max(axis=1) > _ALLOWED_OVERSHOOT).tolist():
            other = int(shared[plate].argmax())
            cause = f"{{plate}} lies on plate {self.plates.label(self.rows[other])} for {shared[plate, other]:.3f} m"
            self._refuse(plate, "id", cause, "Keep one of the two, or correct their ends")

    def _open_spaces(self) -> None:
        loose: dict[tuple[int, int], list[str]] = {}
        for space in self.section.spaces:
            bounding, lines = np.flatnonzero(self.section.bounds(space)), self.section.boundary(space)
            if not len(bounding):
                plate = int(np.argmax(self.section.left_spaces == space))
                self._refuse(
                    plate, "left_space", f"no plate of this section encloses the space {space}", "Check its id"
                )
                continue
            following = outlines.successors(lines, END_TOLERANCE)
            is_loose = np.column_stack([~np.isin(np.arange(len(lines)), following), following < 0])
            is_loose &= lines[:, [0, 2]] > END_TOLERANCE
            if not self._refuse_turned_plates(space, bounding, lines, is_loose):
                for line, end in np.argwhere(is_loose).tolist():
                    is_turned = self.section.left_spaces[bounding[line]] != space
                    loose.setdefault((int(bounding[line]), end ^ is_turned), []).append(space)
        for (plate, end), spaces in sorted(loose.items()):
            place = point(self.section.lines[plate].reshape(2, 2)[end])
            opened = f"the space {spaces[0]} is" if len(spaces) == 1 else f"the spaces {' and '.join(spaces)} are"
            cause = f"{opened} open at {place}, where end {end + 1} of {{plate}} meets no other plate round it"
            fix = (
                "Check the ends and the spaces of the plates here, and split a plate where the space beside it changes"
            )
            self._refuse(plate, f"y{end + 1}", cause, fix)

    def _refuse_turned_plates(self, space: str, bounding: Index, lines: Floats, is_loose: np.ndarray) -> bool:
        """Find single plates that would close the space if their two sides were exchanged."""
        is_free = is_loose | (lines[:, [0, 2]] <= END_TOLERANCE)
        is_found = False
        for line in np.flatnonzero(is_free.all(axis=1) & is_loose.any(axis=1)).tolist():
            turned = lines.copy()
            turned[line] = lines[line, [2, 3, 0, 1]]
            following = outlines.successors(turned, END_TOLERANCE)
            still_loose = np.column_stack([~np.isin(np.arange(len(lines)), following), following < 0])
            if not (still_loose & (turned[:, [0, 2]] > END_TOLERANCE)).any():
                self._refuse(int(bounding[line]), "left_space", "the two spaces of {plate} look exchanged", _SIDES)
                is_found = True
        return is_found

    def _crossings(self) -> None:
        section = self.section
        is_boundary = section.left_spaces != section.right_spaces
        crosses = outlines.crossings(section.lines, _ALLOWED_OVERSHOOT) & is_boundary
        crosses &= ~is_boundary[:, None] | np.tri(len(is_boundary), dtype=bool)
        for plate in np.flatnonzero(crosses.any(axis=1)).tolist():
            other = self.plates.label(self.rows[crosses[plate].argmax()])
            self._refuse(plate, "id", f"{{plate}} passes through plate {other}", "Correct its ends, or split it there")

    def _wrong_sides(self) -> None:
        """Look for the named spaces beside each plate's middle, and beside both ends of a plate within one space."""
        section, lines = self.section, self.section.lines
        spaces, named = np.array(section.spaces, dtype=str), np.stack([section.left_spaces, section.right_spaces])
        near_end = np.where(named[0] == named[1], np.minimum(_NEAR_END / outlines.lengths(lines), 0.5), 0.5)
        shares = np.stack([np.full(len(lines), 0.5), near_end, 1 - near_end])[:, None, :, None]
        offsets = _BESIDE * outlines.left_normals(lines) * np.array([1, -1])[:, None, None]
        points = (lines[:, :2] + shares * (lines[:, 2:] - lines[:, :2]) + offsets).reshape(-1, 2)
        points[:, 0] = np.abs(points[:, 0])
        windings = np.array([outlines.windings(section.outline(space), points) for space in spaces.tolist()])
        windings = windings.reshape(len(spaces), len(shares), 2, len(lines))
        is_wrong = (windings != (spaces[:, None, None, None] == named)).any(axis=0)
        for plate in np.flatnonzero(is_wrong.any(axis=(0, 1))).tolist():
            place, side = np.argwhere(is_wrong[..., plate])[0].tolist()
            actual = " and ".join(spaces[windings[:, place, side, plate] > 0].tolist()) or "no space"
            word, where = ("left", "right")[side], ("there", "at its end 1", "at its end 2")[place]
            cause = f"{{plate}} names {named[side, plate]} on its {word}, but the plates enclose {actual} {where}"
            self._refuse(plate, f"{word}_space", cause, f"Check its ends and its spaces. {_SIDES}")
