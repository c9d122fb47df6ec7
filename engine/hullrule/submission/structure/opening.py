"""From a submission's `structure` key to its tables."""

from hullrule.files import Tree
from hullrule.problems import InputError, Problems, refuse
from hullrule.rules.spec import STRUCTURE
from hullrule.submission.context import Context
from hullrule.submission.keys import filled, refuse_unknown_keys
from hullrule.submission.structure.reading import ReadStructure, read_structure
from hullrule.submission.tables import Table

_TABLE_KEYS = ("file", "sheet")


def open_structure(reference: Tree, context: Context) -> ReadStructure | None:
    """Return None if no table has a row, as a starter leaves them. Faults are returned, and not raised."""
    try:
        tables = _tables(reference, context)
    except InputError as error:
        return ReadStructure(faults=error.problems)
    return read_structure(reference, tables, context) if tables else None


def _tables(reference: Tree, context: Context) -> dict[str, Table]:
    declared, problems = context.edition.structure_tables, Problems()
    tables: dict[str, Table] = {}
    if not isinstance(reference.value, dict):
        fix = f"Name a table for each of {', '.join(declared)}"
        raise refuse(reference.where, STRUCTURE, "keys are needed here", fix)
    with problems.gather():
        refuse_unknown_keys(reference, STRUCTURE, declared)
    for name, spec in declared.items():
        with problems.gather():
            if entry := filled(reference, name, _TABLE_KEYS):
                if isinstance(entry.value, dict):
                    refuse_unknown_keys(entry, f"{STRUCTURE}.{name}", _TABLE_KEYS)
                table = context.table(entry, f"{STRUCTURE}.{name}", ["id", *spec.keys, *spec.fields])
                tables |= {name: table} if len(table) else {}
    problems.raise_any()
    return tables
