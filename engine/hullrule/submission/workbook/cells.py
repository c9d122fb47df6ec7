"""What a cell's text means, and where it goes in the Tree."""

import re

from hullrule.files import Tree, limits
from hullrule.files.workbook import Workbook, Worksheet
from hullrule.problems import Location, quoted, refuse
from hullrule.submission.tables import file_of
from hullrule.submission.workbook.layout import MARK

Steps = tuple[str, ...]

_BARE_NUMBER = re.compile(r"[+\-−＋－]?[\d.,．，' ]{0,60}\d[.,]?([eE][+\-−]?\d+)?")


def with_unit(value: str, unit: str | None) -> str:
    """A unit written in the cell itself comes first."""
    return f"{value} {unit}" if unit and unit != "-" and _BARE_NUMBER.fullmatch(value) else value


def holds_numbers(sheet: Worksheet) -> bool:
    return any(_BARE_NUMBER.match(cell) for _, cells in sheet.rows for cell in cells)


def is_comment(cells: list[str]) -> bool:
    return next(cell for cell in cells if cell).startswith(MARK + " ")


def sheet_in(book: Workbook, text: str) -> str | None:
    """The sheet that text such as `book.xlsx#details` names, if it is one of this workbook."""
    file = file_of(text)
    return book.find(text[len(file) :].strip().removeprefix(MARK).strip()) if file == book.file != text else None


def steps_of(key: str, where: Location) -> Steps:
    steps = tuple(step.strip() for step in key.split("."))
    if not all(steps) or len(steps) > limits.DEEPEST_YAML:
        raise refuse(where, "", f"{quoted(key)} is not a key", "Write it like 'ship.length'")
    return steps


def insert(mapping: dict[str, Tree], steps: Steps, leaf: Tree, key_at: Location) -> None:
    """A key that is left empty gives way to the same key with a value."""
    key = ".".join(steps)
    for step in steps[:-1]:
        if step not in mapping or mapping[step].value is None:
            mapping[step] = Tree({}, key_at)
        if not isinstance(inner := mapping[step].value, dict):
            if leaf.value is None:
                return
            cause = f"{quoted(step)} already has a value in cell {mapping[step].where.cell}"
            raise refuse(key_at, key, cause, "Keep one of the two")
        mapping = inner
    earlier = mapping.get(steps[-1])
    if earlier is None or not _holds_anything(earlier):
        mapping[steps[-1]] = leaf
    elif leaf.value is not None:
        raise refuse(key_at, key, f"this key is also given in cell {earlier.where.cell}", "Keep one of the two")


def _holds_anything(tree: Tree) -> bool:
    return any(map(_holds_anything, tree.value.values())) if isinstance(tree.value, dict) else tree.value is not None
