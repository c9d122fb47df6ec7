"""One assessment's part of a submission, read as its edition declares."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, field

import numpy as np

from hullrule.files import Tree
from hullrule.problems import Location, Problems, refuse
from hullrule.rules.columns import Column
from hullrule.rules.edition import Input
from hullrule.rules.scopes import SUBJECT_TABLES, Index, Population
from hullrule.rules.spec import STRUCTURE, InputTableSpec
from hullrule.submission.context import Context
from hullrule.submission.declarations import read_declarations
from hullrule.submission.fields import Given, from_table, from_tree
from hullrule.submission.girder_factors import GirderFactors
from hullrule.submission.keys import filled, refuse_unknown_keys
from hullrule.submission.layout import Layout
from hullrule.submission.model import Assessment, Companions
from hullrule.submission.references import with_references_resolved
from hullrule.submission.scatter import offered_diagrams
from hullrule.submission.stress_factors import misplaced_details
from hullrule.submission.structure.connections import with_connections_written_out
from hullrule.submission.structure.opening import open_structure
from hullrule.submission.structure.reading import ReadStructure
from hullrule.submission.structured import READERS
from hullrule.submission.tables import Table

_TABLE_KEYS = ("file", "sheet")


@dataclass
class Binder:
    name: str
    tree: Tree
    root: Tree
    context: Context
    tables: dict[str, Table] = field(default_factory=dict)
    """Of the details and the conditions."""
    inputs: dict[str, Given] = field(default_factory=dict)
    parent_rows: dict[str, dict[str, Index]] = field(default_factory=dict)
    left_empty: dict[str, Location] = field(default_factory=dict)
    """The keys that stand in the assessment and could name a table, but do not."""
    structure: ReadStructure | None = None
    problems: Problems = field(default_factory=Problems)

    def part(self, key: str) -> Tree | None:
        """The assessment's own, or else the submission's."""
        known = [one.key for one in self.declared(key)] if key == "environment" else _TABLE_KEYS
        return filled(self.tree, key, known) or filled(self.root, key, known)

    def section(self, key: str) -> Tree:
        """`ship` or `environment`."""
        found = None if key == "ship" else self.part(key)
        return found or self.root.get(key) or Tree(None, self.root.where)

    def declared(self, section: str, *, options: bool = False) -> list[Input]:
        edition = self.context.edition
        declared = [one for one in edition.inputs if one.section == section and one.is_option == options]
        return declared if self.structure else edition.without_structure(declared)

    def read_subjects(self, opened: dict[object, Table]) -> None:
        """`opened` shares a table among the assessments that use it. A kind whose table is unusable gets no ids."""
        edition = self.context.edition
        self.context.ids |= {axis: list(members) for axis, members in edition.subjects.axes.items()}
        self.read_structure()
        for kind, key in SUBJECT_TABLES.items():
            with self.problems.gather():
                table, is_needed = None, kind in edition.subject_tables
                if (reference := self.part(key)) and not is_needed:
                    self.context.notes.append(f"{key} is not read by {edition.label}.")
                elif reference:
                    same = (kind, id(reference) if isinstance(reference.value, list) else repr(reference.plain()))
                    if same not in opened:
                        opened[same] = self._open(reference, key, ["id", *(one.key for one in self.declared(kind))])
                    table = opened[same]
                    if kind == "detail" and self.structure and not self.structure.faults:
                        table = with_connections_written_out(table, self.structure)
                if table is not None and len(table):
                    self.tables[kind] = table
                    self.context.ids[kind] = self._ids(table)
                elif kind == "detail" and is_needed:
                    where = self.tree.where if table is None else table.header_at
                    fix = "List them under 'details'" if table is None else "Add a row for each, starting with its id"
                    raise refuse(where, key, f"the assessment {self.name!r} has no details", fix)
                else:
                    self.context.ids[kind] = []

    def structure_reference(self) -> Tree | None:
        """The assessment's own structure, or else the submission's."""
        known = self.context.edition.structure_tables
        return filled(self.tree, STRUCTURE, known) or filled(self.root, STRUCTURE, known) if known else None

    def read_structure(self) -> None:
        """The subjects of a faulty structure get no ids, and those of an absent one have no members."""
        edition, reference = self.context.edition, self.structure_reference()
        self.structure = open_structure(reference, self.context) if reference else None
        if self.structure is None:
            for declared in edition.structure_tables.values():
                self._without_rows(declared)
            if self.root.get(STRUCTURE) and not edition.structure_tables:
                self.context.notes.append(f"{STRUCTURE} is not read by {edition.label}.")
        elif self.structure.faults:
            self.problems.found += self.structure.faults
        else:
            self.context.ids |= self.structure.ids
            self.parent_rows |= self.structure.parent_rows
            self.inputs |= self.structure.inputs

    def _without_rows(self, declared: InputTableSpec) -> None:
        if declared.subject:
            self.context.ids[declared.subject] = []
            self.parent_rows[declared.subject] = {key: np.zeros(0, dtype=np.intp) for key in declared.keys}

    def _open(self, reference: Tree, name: str, columns: Collection[str], options: Collection[str] = ()) -> Table:
        """From a file's name, a list of rows, or a mapping with `file`."""
        if isinstance(reference.value, dict):
            with self.problems.gather():
                refuse_unknown_keys(reference, name, [*_TABLE_KEYS, *options])
            if not reference.get("file"):
                rows = "# and its sheet" if reference.where.cell else "its rows as a list, each starting with '- '"
                fix = f"Name the table's file, or write {rows}"
                raise refuse(reference.where, f"{name}.file", "this key is required", fix)
        return self.context.table(reference, name, columns)

    def _ids(self, table: Table) -> list[str]:
        """Empty and repeated ids are faults, but the others still serve to find the faults of other tables."""
        kinds, codes = table.distinct("id")
        with self.problems.gather():
            table.refuse_empty("id")
        with self.problems.gather():
            table.refuse_repeats(np.where(table.texts("id") == "", -1, codes), "id", "id")
        return [one for one in kinds if one]

    def read_inputs(self) -> None:
        self._read_keys(self.declared("ship"), self.section("ship"))
        if self.tree.get("design_life"):
            if not (life := [one for one in self.declared("ship") if one.key == "design_life"]):
                self.context.notes.append(f"design_life is not read by {self.context.edition.label}.")
            self._read_keys(life, self.tree)
        self._read_keys(self.declared("environment"), self.section("environment"))
        for kind, table in self.tables.items():
            self._read_columns(self.declared(kind), table, np.arange(len(table)))
        self.context.layout = Layout.of({name: given.column for name, given in self.inputs.items()})
        if self.structure and self.context.edition.header.optional_structure:
            self._work_out_girder_factors()
        for name, declared in self.context.edition.assessment_tables.items():
            with self.problems.gather():
                self._read_input_table(name, declared)
        self._read_keys(self.declared("assessment"), self.tree)

    def _work_out_girder_factors(self) -> None:
        """The readers of loads need them, and the position of each detail's section."""
        context, edition = self.context, self.context.edition
        context.girder = GirderFactors.unknown(edition, len(context.ids.get("detail", ())))
        self._read_keys([one for one in self.declared("assessment") if one.spec.choices], self.tree)
        if context.girder.from_section and not self.problems.found:
            ids = {kind: np.array(context.ids.get(kind, ()), dtype=str) for kind in edition.subjects.parents}
            population = Population(edition.subjects, ids, self.parent_rows)
            with self.problems.gather():
                inputs = with_references_resolved(self.inputs, edition, population)
                columns = {name: given.column for name, given in inputs.items()}
                context.girder.work_out(
                    edition, population, columns | {f"{kind}.id": Column(ids[kind]) for kind in ids}
                )
                context.layout = context.layout.with_x(context.girder.x)

    def _has_ids(self, kinds: Collection[str]) -> bool:
        return all(kind in self.context.ids for kind in kinds)

    def _read_keys(self, declared: list[Input], tree: Tree) -> None:
        for one in declared:
            with self.problems.gather():
                reader = READERS.get(one.spec.type)
                if entry := filled(tree, one.key, reader.model.model_fields if reader and reader.model else ()):
                    # The structured inputs of an assessment and of its tables point at details and conditions by id.
                    if not (reader and (one.section == "assessment" or one.is_option)) or self._has_ids(SUBJECT_TABLES):
                        self.inputs[one.name] = from_tree(one, entry, self.context)
                elif one.spec.required and not (one.key == "design_life" and self.tree.get(one.key)):
                    choices = f" ({' or '.join(one.spec.choices)})" if one.spec.choices else ""
                    where = tree.find([one.key]).where
                    raise refuse(where, one.name, "this is required", f"Give it: {one.title}{choices}")
                elif reader and one.section == "assessment":
                    self._note_left_empty(one.key)

    def _note_left_empty(self, key: str) -> None:
        if (entry := self.tree.entries(self.name).get(key)) is not None:
            self.left_empty[key] = entry.where

    def _read_columns(self, declared: list[Input], table: Table, source_rows: Index) -> None:
        for one in declared:
            with self.problems.gather():
                if one.spec.required:
                    table.refuse_empty(one.key)
            with self.problems.gather():
                if table.has(one.key):
                    self.inputs[one.name] = from_table(one, table, source_rows, self.context)

    def _read_input_table(self, name: str, declared: InputTableSpec) -> None:
        table = None
        if reference := filled(self.tree, name, [*_TABLE_KEYS, *declared.options]):
            options = self.declared(name, options=True)
            self._read_keys([one for one in options if reference.get(one.key)], reference)
            known = [*declared.keys, *declared.fields, *([declared.id_column] if declared.subject else [])]
            table = self._open(reference, name, known, declared.options)
            with self.problems.gather():
                self.context.account_for_columns(table, known)
        else:
            self._note_left_empty(name)
        if reference is None or table is None or not len(table):
            if declared.subject == self.context.edition.header.subject:
                where = self.tree.find([name]).where if table is None else table.header_at
                fix = f"List them under {name!r}" if table is None else "Add a row for each"
                raise refuse(where, name, f"the assessment {self.name!r} has no {name.replace('_', ' ')}", fix)
            # A table without rows, as a starter leaves it, is as good as absent.
            self._without_rows(declared)
            return
        self._read_keys([one for one in options if not reference.get(one.key)], reference)
        source_rows = np.arange(len(table))
        with self.problems.gather():
            if self._has_ids(declared.keys):
                source_rows = self._place_rows(name, declared, table)
        self._read_columns(self.declared(name), table, source_rows)

    def _place_rows(self, name: str, declared: InputTableSpec, table: Table) -> Index:
        """For each row of the scope of the table's fields, the table's row that holds it, or -1."""
        keys, problems = {}, Problems()
        for kind in declared.keys:
            with problems.gather():
                keys[kind] = self.context.subject_rows(table, kind)
        problems.raise_any()
        places, size, is_own = np.zeros(len(table), dtype=np.intp), 1, np.ones(len(table), dtype=bool)
        for rows in keys.values():
            is_own &= rows >= 0
        for kind in self.context.edition.subjects.scope(declared.keys):
            places, size = places * len(self.context.ids[kind]) + keys[kind], size * len(self.context.ids[kind])
        places, used = np.where(is_own, places, -1), np.flatnonzero(is_own)
        if others := len(table) - len(used):
            note = f"Of the {len(table)} rows of {name}, {others} belong to other assessments' subjects."
            self.context.notes.append(note)
        if declared.subject:
            parents = {kind: rows[used] for kind, rows in keys.items()}
            own = self._own_names(table, declared, places, used)
            named = [np.array(self.context.ids[kind], dtype=str)[rows].tolist() for kind, rows in parents.items()]
            self.context.ids[declared.subject] = ["/".join(parts) for parts in zip(*named, own, strict=True)]
            self.parent_rows[declared.subject] = parents
            return used
        what = " and ".join(declared.keys) or "subject"
        table.refuse_repeats(places, next(iter(declared.keys), table.headings[0].name), what)
        source_rows = np.full(size, -1)
        source_rows[places[used]] = used
        return source_rows

    def _own_names(self, table: Table, declared: InputTableSpec, places: Index, used: Index) -> list[str]:
        """What follows the parents' ids in a new subject's: its name, or its number among those of the same parents."""
        column = declared.id_column
        if table.has(column) and (table.texts(column) != "").any():
            table.refuse_empty(column)
            kinds, codes = table.distinct(column)
            what = ", ".join([*declared.keys, column])
            table.refuse_repeats(np.where(places < 0, -1, places * len(kinds) + codes), column, what)
            return list(table.texts(column)[used].tolist())
        counts: Counter[int] = Counter()
        numbers = []
        for place in places[used].tolist():
            counts[place] += 1
            numbers.append(str(counts[place]))
        return numbers

    def assessment(
        self, assessed: tuple[str, ...], unused_sheets: Collection[str], companions: Companions
    ) -> Assessment:
        context = self.context
        with self.problems.gather():
            ids_known = self._has_ids(context.edition.subjects.parents)
            declarations = read_declarations(self.tree.get("declarations"), context, ids_known=ids_known)
        ids = {kind: np.array(names, dtype=str) for kind, names in context.ids.items()}
        population = Population(context.edition.subjects, ids, self.parent_rows)
        with self.problems.gather():
            # Where ids are empty or repeated, the rows of a table are not those of its subjects.
            if ids_known and all(len(table) == len(context.ids[kind]) for kind, table in self.tables.items()):
                self.inputs = with_references_resolved(self.inputs, context.edition, population)
        self.problems.raise_any()
        facts = {f"{kind}.id": Column(names) for kind, names in ids.items()}
        facts["submission.assessed"] = Column.of(assessed)
        facts["submission.unused_columns"] = Column.of((*dict.fromkeys(context.unused_columns), *unused_sheets))
        own_x = self.inputs["x"].column if "x" in self.inputs else None
        facts["submission.misplaced"] = Column.of(misplaced_details(context, own_x))
        facts["submission.remarks"] = Column.of(tuple(dict.fromkeys(context.remarks)))
        facts["submission.diagrams"] = Column.of(offered_diagrams(context.edition))
        facts["submission.girder_factors"] = Column.of(context.girder)
        facts["submission.companions"] = Column.of(companions)
        facts["submission.folder"] = Column.of(context.folder)
        inputs = self.inputs | {name: Given(column, "", np.zeros(1, dtype=np.intp)) for name, column in facts.items()}
        notes = [*context.notes, *(f"The column {column} is not read." for column in context.unused_columns)]
        edition = context.edition.beside({*companions.rules, *([STRUCTURE] if self.structure else [])})
        return Assessment(
            self.name, self.tree.where, edition, population, inputs, declarations, list(dict.fromkeys(notes))
        )
