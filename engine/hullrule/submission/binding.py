"""One assessment's part of a submission, read as its edition declares."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

import numpy as np

from hullrule.documents import Tree
from hullrule.problems import InputError, Problems, refuse, suggestion
from hullrule.rules.columns import Column
from hullrule.rules.edition import Input
from hullrule.rules.scopes import Index, Population
from hullrule.rules.spec import InputTableSpec
from hullrule.submission.context import Context
from hullrule.submission.declarations import read_declarations
from hullrule.submission.fields import Given, from_table, from_tree
from hullrule.submission.model import ASSESSMENT_KEYS, SUBJECT_TABLES, Assessment
from hullrule.submission.tables import Table

_TABLE_KEYS = ("file", "sheet")


def refuse_unknown_keys(
    tree: Tree, prefix: str, known: Iterable[str], known_to_others: Callable[[str], bool] = lambda key: False
) -> None:
    known, problems = list(known), Problems()
    for key, entry in tree.entries(prefix).items():
        if key not in known and not known_to_others(key):
            problems.add(entry.where, f"{prefix}.{key}", "this key is not known", suggestion(key, known))
    problems.raise_any()


def subject_ids(table: Table, column: str) -> list[str]:
    table.refuse_empty(column)
    kinds, codes = table.distinct(column)
    table.refuse_repeats(codes, column, "id")
    return kinds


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
    problems: Problems = field(default_factory=Problems)

    def part(self, key: str) -> Tree | None:
        """The assessment's own, or else the submission's."""
        return self.tree.get(key) or self.root.get(key)

    def declared(self, section: str, *, options: bool = False) -> list[Input]:
        return [one for one in self.context.edition.inputs if one.section == section and one.is_option == options]

    def read_subjects(self, opened: dict[int, Table]) -> None:
        """`opened` shares a table among the assessments that use it."""
        for kind, key in SUBJECT_TABLES.items():
            with self.problems.gather():
                if reference := self.part(key):
                    if id(reference) not in opened:
                        expected = ["id", *(one.key for one in self.declared(kind))]
                        opened[id(reference)] = self.context.table(reference, key, expected)
                    if len(opened[id(reference)]):
                        self.tables[kind] = opened[id(reference)]
                if kind == "detail" and kind not in self.tables:
                    where = (reference or self.tree).where
                    raise refuse(
                        where, key, f"the assessment {self.name!r} has no details", "List them under 'details'"
                    )
                self.context.ids[kind] = subject_ids(self.tables[kind], "id") if kind in self.tables else []

    def read_inputs(self) -> None:
        ship = dict(self.root.find(["ship"]).entries("ship"))
        if life := self.tree.get("design_life"):
            ship["design_life"] = life
        self._read_keys(self.declared("ship"), Tree(ship, self.root.find(["ship"]).where))
        self._read_keys(self.declared("environment"), self.part("environment") or Tree(None, self.root.where))
        for kind, table in self.tables.items():
            self._read_columns(self.declared(kind), table, np.arange(len(table)))
        own_keys = [*(one.key for one in self.declared("assessment")), *self.context.edition.input_tables]
        with self.problems.gather():
            refuse_unknown_keys(self.tree, f"assessments.{self.name}", [*ASSESSMENT_KEYS, *own_keys])
        # What follows points at details and conditions by id.
        if not all(kind in self.context.ids for kind in SUBJECT_TABLES):
            return
        for name, declared in self.context.edition.input_tables.items():
            if declared.subject:
                self.context.ids[declared.subject] = []
                self.parent_rows[declared.subject] = {key: np.zeros(0, dtype=np.intp) for key in declared.keys}
            if reference := self.tree.get(name):
                with self.problems.gather():
                    self._read_input_table(name, declared, reference)
        self._read_keys(self.declared("assessment"), self.tree)

    def _read_keys(self, declared: list[Input], tree: Tree) -> None:
        for one in declared:
            with self.problems.gather():
                if entry := tree.get(one.key):
                    self.inputs[one.name] = from_tree(one, entry, self.context)
                elif one.spec.required:
                    raise refuse(tree.where, one.name, "this key is required", f"Add it: {one.title}")

    def _read_columns(self, declared: list[Input], table: Table, source_rows: Index) -> None:
        for one in declared:
            with self.problems.gather():
                if one.spec.required:
                    table.refuse_empty(one.key)
                if table.has(one.key):
                    self.inputs[one.name] = from_table(one, table, source_rows, self.context)

    def _read_input_table(self, name: str, declared: InputTableSpec, reference: Tree) -> None:
        options = reference if isinstance(reference.value, dict) else Tree(None, reference.where)
        with self.problems.gather():
            refuse_unknown_keys(options, name, [*_TABLE_KEYS, *declared.options])
        if isinstance(reference.value, dict) and not reference.get("file"):
            raise refuse(reference.where, f"{name}.file", "this key is required", "Name the table's file")
        known = [*declared.keys, *declared.fields, *([declared.id_column] if declared.subject else [])]
        table = self.context.table(reference.get("file") or reference, name, known)
        with self.problems.gather():
            self.context.account_for_columns(table, known)
        keys = {kind: self.context.subject_rows(table, kind) for kind in declared.keys}
        used = np.flatnonzero(
            np.logical_and.reduce([np.ones(len(table), dtype=bool), *(rows >= 0 for rows in keys.values())])
        )
        places, size = np.zeros(len(table), dtype=np.intp), 1
        for kind in self.context.edition.subjects.scope(declared.keys):
            places, size = places * len(self.context.ids[kind]) + keys[kind], size * len(self.context.ids[kind])
        places[np.setdiff1d(np.arange(len(table)), used)] = -1
        if declared.subject:
            self.context.ids[declared.subject] = self._new_ids(table, declared, places, used)
            self.parent_rows[declared.subject] = {kind: rows[used] for kind, rows in keys.items()}
            source_rows = used
        else:
            table.refuse_repeats(places, declared.keys[0], " and ".join(declared.keys))
            source_rows = np.full(size, -1)
            source_rows[places[used]] = used
        self._read_columns(self.declared(name), table, source_rows)
        self._read_keys(self.declared(name, options=True), options)

    def _new_ids(self, table: Table, declared: InputTableSpec, places: Index, used: Index) -> list[str]:
        """The parents' ids, then the row's own name or its number among those of the same parents."""
        if table.has(declared.id_column):
            table.refuse_empty(declared.id_column)
            kinds, codes = table.distinct(declared.id_column)
            what = ", ".join([*declared.keys, declared.id_column])
            table.refuse_repeats(np.where(places < 0, -1, places * len(kinds) + codes), declared.id_column, what)
            own = table.texts(declared.id_column)[used].tolist()
        else:
            counts: dict[int, int] = {}
            own = []
            for place in places[used].tolist():
                counts[place] = counts.get(place, 0) + 1
                own.append(str(counts[place]))
        parents = [table.texts(kind)[used].tolist() for kind in declared.keys]
        return ["/".join(parts) for parts in zip(*parents, own, strict=True)]

    def assessment(self, assessed: tuple[str, ...]) -> Assessment:
        context = self.context
        declarations = {}
        with self.problems.gather():
            declarations = read_declarations(self.tree.get("declarations"), context)
        if self.problems.found:
            raise InputError(*self.problems.found)
        ids = {kind: np.array(names, dtype=str) for kind, names in context.ids.items()}
        facts = {f"{kind}.id": Column(names) for kind, names in ids.items()}
        facts["submission.assessed"] = Column.of(assessed)
        facts["submission.unused_columns"] = Column.of(tuple(dict.fromkeys(context.unused_columns)))
        facts["submission.folder"] = Column.of(context.folder)
        inputs = self.inputs | {name: Given(column, "", np.zeros(1, dtype=np.intp)) for name, column in facts.items()}
        notes = [*context.notes, *(f"The column {column} is not read." for column in context.unused_columns)]
        population = Population(context.edition.subjects, ids, self.parent_rows)
        return Assessment(
            self.name, self.tree.where, context.edition, population, inputs, declarations, list(dict.fromkeys(notes))
        )
