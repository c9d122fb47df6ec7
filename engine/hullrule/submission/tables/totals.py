"""The row of totals that people put under a table."""

import numpy as np

from hullrule.files.scalars import folded
from hullrule.problems import Fault, InputError, quoted
from hullrule.submission.tables.cells import as_text
from hullrule.submission.tables.table import Table
from hullrule.units import parse_unit

_WORDS = {"total", "totals", "sum", "sums", "grand_total", "σ", "∑", "summe", "gesamt", "somme", "totale", "totalt"}
_WORDS |= {"계", "합계", "총계", "合计", "总计", "总和"}


def is_total(text: str) -> bool:
    return folded(text).rstrip(":") in _WORDS


def without_totals(table: Table) -> Table:
    """A last row labelled as a total is left out if it is one, and refused if it may be a subject of that name."""
    last = len(table) - 1
    cells = [str(as_text(column.slice(last))[0]) for column in table.columns] if last > 0 and not table.inline else []
    filled = [heading.name for heading, cell in zip(table.headings, cells, strict=False) if cell]
    if not filled or not is_total(label := next(filter(None, cells))):
        return table
    if not filled[1:] or not all(_is_sum(table, name) for name in filled[1:]):
        fault = Fault(f"{quoted(label)} looks like a row of totals", "Remove the row, or give it another name")
        raise fault.at(table.where(last, filled[0]), filled[0])
    table.notes.append(f"The row of totals in {table.file} is not read.")
    return table.sliced(0, last)


def _is_sum(table: Table, name: str) -> bool:
    try:
        values = table.numbers(name, table.unit(name) or parse_unit(""))
    except InputError:
        return False
    return bool(np.isclose(np.nansum(values[:-1]), values[-1], rtol=0.01, atol=0))
