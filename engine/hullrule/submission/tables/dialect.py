"""How a text table separates its cells, and its rows split accordingly."""

import csv
import re
from collections.abc import Collection, Iterable, Iterator
from itertools import islice

from hullrule.files.scalars import folded
from hullrule.problems import InputError, Location, refuse
from hullrule.submission.tables.layout import NUMBER, ROWS_SURVEYED, Row, names_found

SPACES = " "
_SEPARATORS = ("\t", ";", "|", ",", SPACES)
"""The rarer a sign is within cells, the earlier it stands."""
_SPACED_CELL = re.compile(r'"([^"]*)"|(\S+)', re.ASCII)
_INVISIBLE = "\u200b\ufeff\x1a"


def split_rows(lines: Iterable[str], separator: str, file: str, first_line: int = 1) -> Iterator[Row]:
    """The rows that are not empty, each with the line on which it starts."""
    if separator == SPACES:
        for number, line in enumerate(lines, first_line):
            if any(cells := _spaced(line)):
                yield number, cells
        return
    reader, number = csv.reader(lines, delimiter=separator, strict=True, skipinitialspace=True), first_line
    try:
        for row in reader:
            if any(cells := [cell.strip().strip(_INVISIBLE) for cell in row]):
                yield number, cells
            number = first_line + reader.line_num
    except csv.Error as error:
        fix = 'Close each quote at the end of its cell, and write a quote within a cell as ""'
        raise refuse(Location(file, number), "", f"this is not valid CSV ({error})", fix) from None


def _spaced(line: str) -> list[str]:
    """A unit in brackets stays with the name before it, and a leading comment sign is no cell."""
    cells: list[str] = []
    line = line.strip()
    for in_quotes, word in _SPACED_CELL.findall(line.strip(_INVISIBLE)):
        last = cells[-1] if cells else ""
        unclosed = last.rfind("[") > last.rfind("]") and len(last) < 100
        in_corner = bool(last) and (
            word in ("/", "\\") or last.endswith((" /", " \\")) or (last[-1] == "]" and word[:1] in "/\\")
        )
        if word and (unclosed or in_corner or (word[0] in "[(" and last[-1:].isalnum() and not NUMBER.fullmatch(last))):
            cells[-1] += f" {word}"
        else:
            cells.append(in_quotes or word)
    return [f"# {cells[1]}", *cells[2:]] if len(cells) > 1 and cells[0] in ("#", "%") else cells


def find_separator(lines: list[str], expected: Collection[str], file: str) -> str:
    """The one that shows the most expected names; among equals, the first that splits most of the rows."""
    wanted = {folded(name) for name in expected}
    scores = {}
    for separator in (one for one in _SEPARATORS if one in (",", SPACES) or any(one in line for line in lines)):
        rows = _leading_rows(lines, separator, file)
        found, width = max(((names_found(cells, wanted), len(cells)) for cells in rows), default=(0, 0))
        last = [cells for cells in rows if not cells[0].startswith("#")][-20:] or rows
        splits = 2 * sum(len(cells) > 1 for cells in last) > len(last)
        if found:
            scores[separator] = (found, width > 1 and (splits or separator != SPACES), False)
        else:
            numeric = splits and all(NUMBER.fullmatch(cell) and cell[-1] != "," for cell in last[-1] if cell)
            # Only between commas and spaces can both split a row of numbers, as in "0,5 1,5".
            splits = splits and not (separator == "|" and _bars_lie_within_cells(rows, lines, file))
            scores[separator] = (0, splits, numeric or separator not in (",", SPACES))
    best = max(scores, key=lambda separator: scores[separator])
    return best if scores[best][1] else ","


def _bars_lie_within_cells(rows: list[list[str]], lines: list[str], file: str) -> bool:
    """Tell whether bars cut the rows unevenly and commas evenly, as with the label `4-6 | 11%` of a scatter diagram."""
    by_commas = _leading_rows(lines, ",", file)
    widest = max(map(len, by_commas), default=0)
    return len(rows[-1]) < max(map(len, rows)) and len(rows[-1]) < widest == len(by_commas[-1])


def _leading_rows(lines: list[str], separator: str, file: str) -> list[list[str]]:
    rows = []
    try:
        for _, cells in islice(split_rows(lines, separator, file), ROWS_SURVEYED):
            rows.append(cells)
    except InputError:
        pass
    return rows
