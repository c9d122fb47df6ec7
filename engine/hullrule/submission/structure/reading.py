"""The four tables of a structure to subjects, inputs and lines, with every fault given by its row."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from hullrule.files import Tree
from hullrule.numerics import outlines
from hullrule.problems import Fault, InputError, Problem, Problems, refuse
from hullrule.rules.columns import Column
from hullrule.rules.edition import Input
from hullrule.rules.scopes import Index
from hullrule.rules.spec import STRUCTURE
from hullrule.submission.context import Context
from hullrule.submission.fields import Given, from_table
from hullrule.submission.structure import plates as plate_checks
from hullrule.submission.structure import stiffeners as stiffener_rows
from hullrule.submission.structure.model import AIR, LINE_TOLERANCE, SEA, Section, Structure
from hullrule.submission.structure.rows import Listed
from hullrule.submission.tables import IdFinder, Table

_ENDS = ("y1", "z1", "y2", "z2")
_SUBJECTS = {"sections": "section", "plates": "plate", "stiffeners": "stiffener", "spaces": "space"}
_MOST_PLATES = 2000
"""Of one section. The checks compare every pair."""


@dataclass
class ReadStructure:
    """With `faults`, it holds what could be read, which is for drawing only."""

    ids: dict[str, list[str]] = field(default_factory=dict)
    parent_rows: dict[str, dict[str, Index]] = field(default_factory=dict)
    inputs: dict[str, Given] = field(default_factory=dict)
    listed: dict[str, Listed] = field(default_factory=dict)
    """By the kind of subject."""
    faults: tuple[Problem, ...] = ()


def read_structure(reference: Tree, tables: Mapping[str, Table], context: Context) -> ReadStructure:
    """`tables` holds those that have rows, by their keys under `reference`."""
    reader, structure = _Reader(reference, tables, context), ReadStructure()
    with reader.problems.gather():
        structure.inputs[STRUCTURE] = _as_input(reader.read(), reference)
    structure.faults = InputError(*reader.problems.found).problems
    if "plate" not in reader.listed:
        return structure
    structure.listed, sections = reader.listed, reader.listed["section"].names
    for kind in _SUBJECTS.values():
        listed, is_child = reader.listed.get(kind), kind in ("plate", "stiffener")
        parents = np.zeros(0, dtype=np.intp) if listed is None else listed.sections
        structure.parent_rows |= {kind: {"section": parents}} if is_child else {}
        structure.ids[kind] = []
        if listed is not None:
            structure.ids[kind] = (sections[parents] + "/" + listed.names if is_child else listed.names).tolist()
            structure.inputs |= {listed.declared[key].name: given for key, given in listed.given.items()}
    return structure


def _as_input(structure: Structure, reference: Tree) -> Given:
    where = reference.where
    return Given(Column.of(structure), where.file, np.array([where.line or 0]), where.cell_prefix)


@dataclass
class _Reader:
    reference: Tree
    tables: Mapping[str, Table]
    context: Context
    problems: Problems = field(default_factory=Problems)
    listed: dict[str, Listed] = field(default_factory=dict)

    def read(self) -> Structure:
        for name in ("sections", "plates"):
            if name not in self.tables:
                where = self.reference.find([name]).where
                self.problems.add(where, f"{STRUCTURE}.{name}", f"the structure has no {name}", "List them in a table")
        self.problems.raise_any()
        for name, kind in _SUBJECTS.items():
            if name in self.tables and (name in ("sections", "spaces") or "section" in self.listed):
                with self.problems.gather():
                    self.listed[kind] = self._listed(name)
        if any(name in self.tables and _SUBJECTS[name] not in self.listed for name in ("sections", "plates", "spaces")):
            raise InputError()
        plates, spaces = self.listed["plate"], self.listed.get("space")
        lines = np.column_stack([plates[key] for key in _ENDS])
        before = len(self.problems.found)
        self._resolve_spaces(plates, [] if spaces is None else spaces.names.tolist())
        plate_checks.check_each_plate(plates, lines)
        if spaces is not None:
            plate_checks.check_each_space(spaces)
        sections = self._sections(lines, are_sound=len(self.problems.found) == before)
        if "stiffener" in self.listed:
            with np.errstate(all="ignore"):
                self._stiffeners(lines)
        across = [] if spaces is None else spaces.names[spaces["across_centreline"]].tolist()
        return Structure(sections, frozenset(across))

    def _listed(self, name: str) -> Listed:
        """Raises if the table cannot be drawn. Any other fault is gathered."""
        table, spec, fatal = self.tables[name], self.context.edition.input_tables[name], Problems()
        declared = {column.key: column for column in self.context.edition.inputs if column.section == name}
        with self.problems.gather():
            self.context.account_for_columns(table, ["id", *spec.keys, *declared])
        for key in ("id", *(key for key, column in declared.items() if column.spec.required)):
            with fatal.gather():
                table.refuse_empty(key)
        rows = np.arange(len(table))
        sections = np.zeros(len(table), dtype=np.intp)
        if spec.keys:
            with fatal.gather():
                sections = table.rows_of("section", self.listed["section"].names.tolist())
        given = {}
        for key, column in declared.items():
            with fatal.gather():
                if table.has(key) and key != "profile":
                    given[key] = self._column(column, table, rows)
        fatal.raise_any()
        listed = Listed(table, declared, self.problems, rows, table.texts("id"), sections, given)
        if name != "stiffeners":
            _refuse_repeated_ids(listed)
        return listed

    def _column(self, declared: Input, table: Table, rows: Index) -> Given:
        try:
            return from_table(declared, table, rows, self.context)
        except InputError as error:
            if declared.key not in (*_ENDS, "y", "z"):
                raise
            # A coordinate that is out of range is still drawn.
            unbounded = replace(declared, spec=declared.spec.model_copy(update={"min": None, "max": None}))
            given = from_table(unbounded, table, rows, self.context)
            self.problems.found += error.problems
            return given

    def _resolve_spaces(self, plates: Listed, spaces: list[str]) -> None:
        known = [*spaces, SEA, AIR]
        finder = IdFinder("space", known, (), stored_as_numbers=bool(plates.table.cell_prefixes))

        def space_named(text: str) -> str:
            return text.lower() if text not in spaces and text.lower() in (SEA, AIR) else known[finder.place(text)]

        for key in ("left_space", "right_space"):
            with self.problems.gather():
                plates.state(key, plates.table.parsed(key, space_named, ""), True, key)

    def _sections(self, lines: np.ndarray, *, are_sound: bool) -> dict[str, Section]:
        listed, plates, sections = self.listed["section"], self.listed["plate"], {}
        columns = [plates[key] for key in ("member", "left_space", "right_space")]
        for place, name in enumerate(listed.names.tolist()):
            if name in sections:
                continue
            rows = np.flatnonzero(listed.names[plates.sections] == name)
            sections[name] = section = Section(lines[rows], *(column[rows] for column in columns))
            if not len(rows):
                listed.add_fault(place, "id", f"the section {name} has no plates", "List its plates, or remove it")
            elif len(rows) > _MOST_PLATES:
                cause = f"the section {name} has over {_MOST_PLATES:,} plates"
                raise refuse(listed.where(place), "id", cause, "Give one row to each strake")
            elif are_sound:
                plate_checks.SectionCheck(section, plates, rows).run()
                if "space" in self.listed:
                    plate_checks.check_cut_spaces(listed, place, section, self.listed["space"])
        return sections

    def _stiffeners(self, lines: np.ndarray) -> None:
        stiffeners, plates = self.listed["stiffener"], self.listed["plate"]
        self.context.notes += stiffener_rows.read_profiles(stiffeners)
        stiffener_rows.check_sizes(stiffeners)
        carriers = self._carriers(stiffeners, plates)
        carriers[outlines.lengths(lines)[carriers] <= LINE_TOLERANCE] = -1
        stiffeners, carriers = stiffener_rows.with_runs(stiffeners, carriers, lines)
        full_ids = self.listed["section"].names[plates.sections] + "/" + plates.names
        stiffeners.state("plate", full_ids[carriers], carriers >= 0, "plate")
        self.listed["stiffener"] = stiffeners
        _refuse_repeated_ids(stiffeners)
        stiffener_rows.check_places(stiffeners, carriers, plates, lines)

    def _carriers(self, stiffeners: Listed, plates: Listed) -> Index:
        """Return each stiffener's plate, or -1 where its section has no such plate."""
        carriers, faults, named = np.full(len(stiffeners), -1), {}, stiffeners["plate"].tolist()
        for place, section in enumerate(self.listed["section"].names.tolist()):
            rows = np.flatnonzero(plates.sections == place)
            is_workbook = bool(stiffeners.table.cell_prefixes)
            finder = IdFinder(f"plate of {section}", plates.names[rows].tolist(), (), stored_as_numbers=is_workbook)
            for row in np.flatnonzero(stiffeners.sections == place).tolist():
                try:
                    carriers[row] = rows[finder.place(named[row])]
                except Fault as fault:
                    faults[row] = fault
        stiffeners.refuse(carriers < 0, "plate", faults.__getitem__)
        return carriers


def _refuse_repeated_ids(listed: Listed) -> None:
    keys = list(zip(listed.sections.tolist(), listed.names.tolist(), strict=True))
    first: dict[tuple[int, str], int] = {}
    earlier = np.array([first.setdefault(key, subject) for subject, key in enumerate(keys)])
    listed.refuse(
        earlier != np.arange(len(keys)),
        "id",
        lambda subject: Fault(
            f"the id is that of {listed.label(earlier[subject])} too", "Keep one of the two, or rename it"
        ),
    )
