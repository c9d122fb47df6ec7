"""A workbook's sheet to a Table."""

from collections.abc import Collection

import numpy as np
import polars as pl

from hullrule.files.scalars import STRUCK, folded
from hullrule.files.survey import column_letters
from hullrule.files.workbook import Workbook, Worksheet
from hullrule.problems import Location, refuse
from hullrule.submission.tables.layout import ROWS_SURVEYED, find_layout, names_found, without_blank_columns
from hullrule.submission.tables.table import Table


def chosen_sheet(book: Workbook, name: str | None, where: Location, field: str, expected: Collection[str]) -> Worksheet:
    """Without a name: the sheet that is called as the field is, or the only one that holds such a table."""
    if name := name or book.find(field):
        return book.sheet(name, where, field)
    filled = [sheet for one in book.visible_names if (sheet := book.sheet(one, where, field)).rows]
    wanted = {folded(name) for name in expected}
    filled = [one for one in filled if any(names_found(row, wanted) for _, row in one.rows[:ROWS_SURVEYED])] or filled
    if len(filled) != 1:
        names = ", ".join(sheet.name for sheet in filled[:20])
        fix = f"Name one, as in '{book.file}#{filled[0].name}'" if filled else "Fill in the table"
        raise refuse(where, field, f"{book.file} has {f'several sheets: {names}' if filled else 'nothing on it'}", fix)
    return filled[0]


def sheet_table(sheet: Worksheet, expected: Collection[str] = ()) -> Table:
    if not sheet.rows:
        raise refuse(sheet.where(1, 0), "", "the sheet is empty", "Add a header row, and the rows below it")
    surveyed = [(row, [cell.removeprefix(STRUCK) for cell in cells]) for row, cells in sheet.rows[:ROWS_SURVEYED]]
    layout = find_layout(surveyed, expected, lambda row: sheet.where(row, 0))
    body, positions = sheet.rows[layout.first_row :], range(len(layout.headings))
    columns = [pl.Series([cells[at] or None for _, cells in body], dtype=pl.String) for at in positions]
    for row, cells in sheet.rows[: layout.first_row]:
        for at in positions if row >= layout.header_line else ():
            if cells[at].startswith(STRUCK):
                # A struck heading strikes its column, which is then refused only if it is read.
                columns[at] = f"{STRUCK}{cells[at].removeprefix(STRUCK)}: " + columns[at]
            elif row == layout.header_line:
                sheet.text(row, at, "")
    table = Table(
        sheet.where(layout.header_line, next((at for at in positions if layout.headings[at].name), 0)),
        layout.headings,
        columns,
        np.array([row for row, _ in body], dtype=np.intp),
        cell_prefixes=[f"{sheet.name}!{column_letters(at)}" for at in positions],
        headerless=layout.headerless,
        titles=layout.titles,
    )
    return without_blank_columns(table)
