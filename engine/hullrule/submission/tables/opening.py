"""From the place where a submission names or writes a table, to the Table."""

from collections.abc import Collection

import numpy as np
import polars as pl

from hullrule.documents import Folder, Tree
from hullrule.problems import refuse
from hullrule.submission.tables.table import Heading, Table
from hullrule.submission.tables.text import read_text_table


def open_table(reference: Tree, field: str, folder: Folder, expected: Collection[str] = ()) -> Table:
    """`reference` is a file's name, or a list of mappings. `expected` names columns that mark the header row."""
    if isinstance(reference.value, list):
        return _inline_table(reference, reference.value, field)
    if not isinstance(reference.value, str):
        raise refuse(reference.where, field, "a table is needed here", "Name a file, or write a list of rows")
    return read_text_table(folder.read(reference.value, reference.where, field), Folder.canonical(reference.value))


def _inline_table(reference: Tree, items: list[Tree], field: str) -> Table:
    rows = [item.entries(field) for item in items]
    keys = list(dict.fromkeys(key for row in rows for key in row))
    lines = np.array([item.where.line or 0 for item in items], dtype=np.intp)
    table = Table(reference.where, [Heading.parse(key) for key in keys], [], lines, inline=True)
    for position, key in enumerate(keys):
        cells = [row.get(key) for row in rows]
        texts = [cell.text(key) if cell and cell.value is not None else None for cell in cells]
        table.columns.append(pl.Series(texts, dtype=pl.String))
        table.cell_lines[position] = np.array([(cell and cell.where.line) or 0 for cell in cells], dtype=np.intp)
        table.cell_lines[position] = np.where(table.cell_lines[position] > 0, table.cell_lines[position], lines)
    return table
