"""From the place where a submission names or writes a table, to the Table."""

import re
from collections.abc import Collection, Iterator

import numpy as np
import polars as pl

from hullrule.files import Folder, Tree, limits
from hullrule.files.folder import WORKBOOK_ENDINGS
from hullrule.files.workbook import open_workbook
from hullrule.problems import quoted, refuse
from hullrule.submission.tables.binary import array_table, load_arrays, parquet_batches
from hullrule.submission.tables.heading import Heading
from hullrule.submission.tables.sheets import chosen_sheet, sheet_table
from hullrule.submission.tables.table import Table, refuse_oversize
from hullrule.submission.tables.text import read_text_table

NUMPY_ENDINGS = (".npy", ".npz")
_PARQUET_ENDINGS = (".parquet", ".pq")
_OTHER_WORKBOOKS = (".xlsb", ".numbers", ".et", ".cell")
_FILE_AND_SHEET = re.compile(r"(.*?\.(?:xls[xm]?|ods))\s*#\s*(.*)", re.IGNORECASE | re.DOTALL)


def file_of(name: str) -> str:
    """A table's name without the sheet that `book.xlsx#Sheet` adds."""
    return match[1] if (match := _FILE_AND_SHEET.fullmatch(name)) else name


def open_table(reference: Tree, field: str, folder: Folder, expected: Collection[str] = ()) -> Table:
    """`reference` is a file's name, a mapping with `file` and perhaps `sheet`, or a list of mappings.

    `expected` names columns that mark the header row.
    """
    if isinstance(reference.value, list):
        return _inline_table(reference, reference.value, field)
    at, name, sheet = _file_and_sheet(reference, field)
    file, lowered = Folder.canonical(name), name.lower()
    if lowered.endswith(WORKBOOK_ENDINGS):
        book = open_workbook(folder, name, at.where, field)
        chosen = chosen_sheet(book, sheet, (reference.get("sheet") or at).where, field, expected)
        table = sheet_table(chosen, expected)
        if not sheet and len(book.sheet_names) > 1:
            table.notes.append(f"Of the sheets of {file}, {chosen.name!r} is read for {field}.")
        return table
    if lowered.endswith(_OTHER_WORKBOOKS):
        raise refuse(at.where, field, f"{quoted(name)} is a kind of workbook that is not read", "Save it as .xlsx")
    if lowered.endswith(_PARQUET_ENDINGS + NUMPY_ENDINGS):
        with folder.streamed(name, at.where, field) as path:
            if lowered.endswith(NUMPY_ENDINGS):
                return array_table(load_arrays(path, file), file)
            return next(parquet_batches(path, file))
    return read_text_table(folder.read(name, at.where, field, limits.LARGEST_TEXT), file, expected)


def open_batches(
    reference: Tree, field: str, folder: Folder, expected: Collection[str], rows_at_once: int
) -> Iterator[Table]:
    """As `open_table`, in at least one part. A Parquet file is never held whole."""
    at, name, _ = _file_and_sheet(reference, field)
    if name.lower().endswith(_PARQUET_ENDINGS):
        with folder.streamed(name, at.where, field) as path:
            yield from parquet_batches(path, Folder.canonical(name), rows_at_once)
    else:
        yield from open_table(reference, field, folder, expected).batches(rows_at_once)


def _file_and_sheet(reference: Tree, field: str) -> tuple[Tree, str, str | None]:
    at, stated = reference.get("file") or reference, reference.get("sheet")
    if not isinstance(at.value, str):
        raise refuse(reference.where, field, "a table is needed here", "Name a file, or write a list of rows")
    match = _FILE_AND_SHEET.fullmatch(at.value)
    if stated and (match or not at.value.lower().endswith(WORKBOOK_ENDINGS)):
        cause = "the sheet is named twice" if match else f"{quoted(at.value)} is not a workbook, so has no sheets"
        raise refuse(stated.where, f"{field}.sheet", cause, "Remove this key")
    return (at, match[1], match[2]) if match else (at, at.value, stated.text(f"{field}.sheet") if stated else None)


def _inline_table(reference: Tree, items: list[Tree], field: str) -> Table:
    rows = [item.entries(field) for item in items]
    keys = list(dict.fromkeys(key for row in rows for key in row))
    refuse_oversize(len(rows), len(keys), reference.where, most_cells=10 * limits.MOST_YAML_NODES)
    lines = np.array([item.where.line or 0 for item in items], dtype=np.intp)
    table = Table(reference.where, [Heading.parse(key) for key in keys], [], lines, inline=True)
    for position, key in enumerate(keys):
        cells = [row.get(key) for row in rows]
        texts = [cell.text(key) if cell and cell.value is not None else None for cell in cells]
        table.columns.append(pl.Series(texts, dtype=pl.String))
        table.cell_lines[position] = np.array([(cell and cell.where.line) or 0 for cell in cells], dtype=np.intp)
        table.cell_lines[position] = np.where(table.cell_lines[position] > 0, table.cell_lines[position], lines)
    return table
