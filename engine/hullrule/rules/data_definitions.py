"""Inputs, constants and tables: the definitions that hold no expression."""

from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from hullrule.expressions.types import PURE, Type, type_named
from hullrule.problems import Fault, Location, suggestion
from hullrule.rules import spec
from hullrule.rules.edition import Constant, Input, Table
from hullrule.rules.literals import input_type, parse_input, parse_literal, range_tests
from hullrule.rules.scopes import Scope, Subjects
from hullrule.units import parse_number, parse_unit, split_quantity

SCALAR_TYPES = ("number", "integer", "flag", "text", "date", "file")

_ENGINE_INPUTS = {
    "submission.assessed": ("list", "The ids and locations of the details in every assessment under this rule"),
    "submission.unused_columns": ("list", "Columns of numbers that no rule reads"),
    "submission.misplaced": ("list", "Details whose stress factors state another x than they do"),
    "submission.remarks": ("list", "What the readers noticed in the files, each as 'topic: sentence'"),
    "submission.diagrams": ("scatter_diagrams", "The scatter diagrams that the edition offers"),
    "submission.girder_factors": ("girder_factors", "The loads whose factors the structure can give"),
    "submission.companions": ("assessments", "The submission's other assessments"),
    "submission.folder": ("folder", "The submission's folder"),
}


def declared_input(
    name: str, declared: spec.InputSpec, section: str, scope: Scope, where: Location, structured: Collection[str]
) -> Input:
    allowed = SCALAR_TYPES if scope else (*SCALAR_TYPES, "list", *structured)
    if declared.type not in allowed:
        raise Fault(f"{declared.type!r} is not a type that can stand here", suggestion(declared.type, allowed))
    if declared.besides and not declared.refers_to:
        raise Fault("'besides' has no meaning without 'refers_to'", "Use 'choices' for a fixed list of words")
    if declared.refers_to and (declared.type != "text" or declared.unit or declared.choices or declared.default):
        raise Fault("an input with 'refers_to' holds an id", "Remove its type, unit, choices and default")
    if input_type(declared).kind == "number":
        range_tests(declared, 0.0)
    if declared.default is not None:
        if not declared.clause:
            raise Fault("a default needs the clause that gives it", "Add 'clause'")
        parse_input(declared.default, declared)
    return _input(name, declared, section, scope, where)


def _input(name: str, declared: spec.InputSpec, section: str, scope: Scope, where: Location) -> Input:
    return Input(
        name=name,
        where=where,
        title=declared.title,
        clause=declared.clause,
        type=input_type(declared),
        scope=scope,
        unit=declared.unit,
        symbol=declared.symbol,
        spec=declared,
        section=section,
        key=name.rpartition(".")[2],
        refers_to=declared.refers_to,
    )


def engine_inputs(subjects: Subjects, where: Location) -> Iterator[Input]:
    """What every edition may use without declaring it."""
    for name, (kind, title) in _ENGINE_INPUTS.items():
        yield _input(name, spec.InputSpec(type=kind, title=title), "engine", (), where)
    for kind in subjects.parents:
        title = f"Id of the {kind.replace('_', ' ') if kind in subjects.axes else kind}"
        declared = spec.InputSpec(type="text", title=title, choices=list(subjects.axes.get(kind, ())))
        yield replace(_input(f"{kind}.id", declared, "engine", (kind,), where), refers_to=kind)


def structure_input(where: Location) -> Input:
    """What an edition with the tables of a structure may hand to calculators."""
    declared = spec.InputSpec(type=spec.STRUCTURE, title="The plates and spaces of the sections")
    return _input(spec.STRUCTURE, declared, "engine", (), where)


def constant(name: str, declared: spec.ConstantSpec, where: Location) -> Constant:
    unit = split_quantity(declared.value)[1].text if declared.type == "number" else ""
    kind = type_named(unit if declared.type == "number" else declared.type)
    return Constant(
        name=name,
        where=where,
        title=declared.title,
        clause=declared.clause,
        type=kind,
        unit=unit,
        symbol=declared.symbol,
        spec=declared,
        value=parse_literal(declared.value, kind, unit),
    )


def table(name: str, declared: spec.TableSpec, where: Location) -> Table:
    units = {key: "-" if kind == "number" else kind for key, kind in declared.keys.items()} | declared.columns
    if unfit := [key for key, kind in declared.keys.items() if kind in ("flag", "date", "list")]:
        raise Fault(f"the key {unfit[0]!r} is neither text nor a number", "Write 'text', 'number' or a unit")
    for row in declared.rows:
        if len(row) != len(units):
            raise Fault(f"the row {row} has {len(row)} cells, and the table has {len(units)} keys and columns")
    columns, types = {}, {}
    for (column, unit), cells in zip(units.items(), zip(*declared.rows, strict=True), strict=True):
        kind = type_named(unit)
        if kind.kind == "number":
            columns[column] = np.array([parse_number(cell) for cell in cells]) * parse_unit(unit).factor
        else:
            columns[column] = np.array([parse_literal(cell, kind, "") for cell in cells])
        types[column] = replace(kind, choices=frozenset(cells)) if kind.kind == "text" else kind
    keys = list(zip(*(columns[key].tolist() for key in declared.keys), strict=True))
    if repeated := [key for key in keys if keys.count(key) > 1]:
        raise Fault(f"two rows have the keys {repeated[0]}", "Keep one of them")
    if unknown := [column for column in declared.sums if types.get(column, Type("")).kind != PURE.kind]:
        raise Fault(f"{unknown[0]!r} is summed, but is not a column of numbers", suggestion(unknown[0], types))
    return Table(
        name=name,
        where=where,
        title=declared.title,
        clause=declared.clause,
        type=Type("table"),
        spec=declared,
        columns=columns,
        types=types,
    )
