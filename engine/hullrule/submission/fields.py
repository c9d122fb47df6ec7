"""Declared inputs from their cells and keys, as columns that remember where they came from."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from hullrule.files import Tree
from hullrule.problems import Fault, Location, Problems, located, refuse
from hullrule.rules.columns import Column, Gaps, Reason, placeholder
from hullrule.rules.edition import Input
from hullrule.rules.literals import out_of_range, parse_input, range_tests
from hullrule.rules.scopes import Index
from hullrule.submission.context import Context
from hullrule.submission.parts import Part
from hullrule.submission.structured import READERS
from hullrule.submission.tables import Table, file_of
from hullrule.units import parse_unit


@dataclass(frozen=True)
class Given:
    column: Column
    file: str
    lines: Index
    """0 where the value is not given."""
    cell_prefix: str | None = None
    parts: tuple[Part, ...] = ()

    def where(self, row: int) -> Location:
        line = int(self.lines[row if len(self.lines) > 1 else 0])
        return Location(self.file, line or None, f"{self.cell_prefix}{line}" if self.cell_prefix and line else None)


def from_tree(declared: Input, tree: Tree, context: Context) -> Given:
    kind = declared.spec.type
    context.parts.clear()
    if kind in READERS:
        value = READERS[kind].read(tree, declared.name, context)
    elif kind == "list":
        value = _listed(tree, declared.name)
    else:
        with located(tree.where, declared.name):
            value = parse_input(tree.text(declared.name), declared.spec)
        if kind == "file":
            context.folder.resolve(file_of(value), tree.where, declared.name)
    where = tree.where
    return Given(Column.of(value), where.file, np.array([where.line or 0]), where.cell_prefix, tuple(context.parts))


def _listed(tree: Tree, name: str) -> tuple[str, ...]:
    if isinstance(tree.value, list):
        items = [item.text(name) for item in tree.value]
    else:
        items = [item.strip() for item in tree.text(name).split(",") if item.strip()]
    if not items:
        raise refuse(tree.where, name, "the list is empty", "Fill it in, or leave the key out")
    return tuple(items)


def from_table(declared: Input, table: Table, source_rows: Index, context: Context) -> Given:
    """`source_rows` gives, for each row of the input's scope, the table's row that holds it, or -1."""
    key, kind = declared.key, declared.type.kind
    if kind == "number":
        values = table.numbers(key, parse_unit(declared.unit))
        table.refuse_missing_code(key, values)
        filled = ~np.isnan(values)
        problems = Problems()
        for kept, bound in range_tests(declared.spec, values):
            with problems.gather():
                table.refuse_rows(filled & ~kept, key, partial(_beyond, table, key, bound))
        problems.raise_any()
    else:
        values = table.parsed(key, lambda text: parse_input(text, declared.spec), placeholder(kind))
        filled = table.texts(key) != ""
    if declared.spec.type == "file":
        problems = Problems()
        for row in np.flatnonzero(filled).tolist():
            with problems.gather():
                context.folder.resolve(file_of(str(values[row])), table.where(row, key), key)
        problems.raise_any()
    # Row -1 reads the entry appended here.
    present = np.append(filled, False)[source_rows]
    column = Column(
        np.append(values, placeholder(kind))[source_rows], Gaps.where(~present, Reason("missing", declared.name))
    )
    return Given(column, table.file, np.append(table.lines_of(key), 0)[source_rows] * present, table.cell_prefix(key))


def _beyond(table: Table, key: str, bound: str, row: int) -> Fault:
    text, unit = table.cell(row, key), table.unit(key)
    return out_of_range(f"{text} %" if unit and unit.text == "%" and text[-1].isdigit() else text, bound)
