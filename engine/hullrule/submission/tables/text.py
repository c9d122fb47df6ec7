"""Delimited text to a Table."""

import csv
import io

import numpy as np
import polars as pl

from hullrule.documents.encoding import decode
from hullrule.problems import Location, Problems, refuse
from hullrule.submission.tables.table import Heading, Table


def read_text_table(content: bytes, file: str) -> Table:
    reader = csv.reader(io.StringIO(decode(content, file), newline=""), strict=True)
    try:
        rows = [
            (reader.line_num, [cell.strip() for cell in row]) for row in reader if any(cell.strip() for cell in row)
        ]
    except csv.Error as error:
        raise refuse(
            Location(file, reader.line_num), "", f"this is not valid CSV ({error})", "Check its quotes"
        ) from None
    if not rows:
        raise refuse(Location(file), "", "the table is empty", "Add a header row, and the rows below it")
    (header_line, header), body = rows[0], rows[1:]
    problems = Problems()
    for line, cells in [row for row in body if len(row[1]) != len(header)][:20]:
        cause = f"the row has {len(cells)} cells, and the header {len(header)}"
        problems.add(Location(file, line), "", cause, "Give every row one cell for each column")
    problems.raise_any()
    columns = [pl.Series([cells[at] or None for _, cells in body], dtype=pl.String) for at in range(len(header))]
    lines = np.array([line for line, _ in body], dtype=np.intp)
    return Table(Location(file, header_line), [Heading.parse(text) for text in header], columns, lines)
