"""Where a table lies among the rows of a file or sheet: below titles, and perhaps below a row of units."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import polars as pl

from hullrule.files.scalars import folded
from hullrule.files.survey import column_letters
from hullrule.problems import Fault, Location, quoted, refuse
from hullrule.submission.tables.heading import Heading, numbered_headings, without_brackets
from hullrule.submission.tables.table import Table
from hullrule.units import parse_unit
from hullrule.units.vocabulary import AMBIGUOUS

Row = tuple[int, list[str]]
"""A row that is not empty: its line, and its trimmed cells."""

ROWS_SURVEYED = 200
NUMBER = re.compile(r"[+\-−]?(?:\d[\d.,]*|[.,]\d+)(?:[eEdD][+-]?\d+)?")
_THOUSANDS_SPACE = re.compile(r"[\s'](?=\d{3})")
_STARTS_AS_NUMBER = re.compile(r"[+\-−]?[.,]?\d")
_LIKE_A_VALUE = re.compile(r"[<>]? ?[+\-−]?([.,]?\d|(nan|inf|n/a)$)|#\S+[!?A]$", re.IGNORECASE)
_NO_UNIT = ("", "-", "–", "—", "/", "unit", "units", "text", "단위", "单位")


@dataclass(frozen=True)
class Layout:
    header_line: int
    headings: list[Heading]
    first_row: int
    """Where the data starts, as a place among the rows surveyed."""
    headerless: bool = False
    titles: tuple[str, ...] = ()


def names_found(cells: Sequence[str], wanted: Collection[str]) -> int:
    """`wanted` holds folded names."""
    names = (Heading.parse(cell.lstrip("#% ")).name for cell in cells[:500] if not NUMBER.fullmatch(cell))
    return len(set(map(folded, names)) & set(wanted)) if wanted else 0


def find_layout(rows: Sequence[Row], expected: Collection[str], where: Callable[[int], Location]) -> Layout:
    wanted = {folded(name) for name in expected}
    at = _header_row([cells for _, cells in rows], wanted)
    line, header = rows[at]
    for (earlier, names), (_, below) in pairwise(rows[:at]):
        if names_found(names, wanted) > 1 and 2 * _filled(below) > _filled(names) and any(map(NUMBER.fullmatch, below)):
            cause = (
                f"a second table starts here, below the one that starts at {where(earlier).cell or f'line {earlier}'}"
            )
            raise refuse(where(line), "", cause, "Join them under one header")
    titles = tuple(" ".join(filter(None, cells)) for _, cells in rows[:at])
    if _is_numeric(header) and _first_filled(header) <= min(_first_filled(cells) for _, cells in rows[at:]):
        if at and _is_numeric(rows[at - 1][1]) and _filled(rows[at - 1][1]) > 1:
            cause = "the row has fewer numbers than those below it"
            raise refuse(where(rows[at - 1][0]), "", cause, "Give every row one cell for each column")
        return Layout(line, numbered_headings(len(header)), at, headerless=True, titles=titles)
    headings = [
        Heading.parse(re.sub(r"^[#%] *(?=[^\W\d])(?!\S+[!?]$)", "", header[0])),
        *map(Heading.parse, header[1:]),
    ]
    if at + 1 < len(rows) and _is_units_row(header, rows[at + 1][1], [cells for _, cells in rows[at + 2 :]]):
        units_line, units = rows[at + 1]
        for column, (heading, unit) in enumerate(zip(headings, units, strict=False)):
            if unit != header[column]:
                headings[column] = _with_unit(heading, without_brackets(unit.lstrip("# ")), where(units_line))
        return Layout(line, headings, at + 2, titles=titles)
    return Layout(line, headings, at + 1, titles=titles)


def _filled(cells: Sequence[str]) -> int:
    return len(cells) - cells.count("")


def _first_filled(cells: Sequence[str]) -> int:
    return next(at for at, cell in enumerate(cells) if cell)


def _is_numeric(cells: Sequence[str]) -> bool:
    return all(NUMBER.fullmatch(_THOUSANDS_SPACE.sub("", cell)) for cell in cells if cell)


def _header_row(rows: list[list[str]], wanted: set[str]) -> int:
    """The first row with the most expected names; or else the first that is about as full as any."""
    found = [names_found(cells, wanted) for cells in rows]
    counts = [_filled(cells) for cells in rows]
    if max(found):
        # Among equals, a title such as "Condition, ballast" is told from the header by being shorter.
        equals = [at for at, count in enumerate(found) if count == max(found)]
        return next((at for at in equals if counts[at] >= max(counts) - 1), equals[0])
    usual = sorted(counts)[len(counts) // 2]
    enough = max(usual - 1, min(usual, 2))
    at = next(at for at, count in enumerate(counts) if count >= enough)
    # Of several lines of text above the numbers, the header is the last, unless that one holds its units.
    while at + 1 < len(rows) and not _is_numeric(rows[at]) and _is_header(rows[at + 1], counts[at] < usual):
        if counts[at + 1] == 1 < usual - 1 <= counts[at]:
            break
        if _is_units_row(rows[at], rows[at + 1], rows[at + 2 :]) or not any(map(_is_numeric, rows[at + 2 :])):
            break
        at += 1
    is_comment = rows[at][0].startswith("#") and counts[at] < usual
    return at + 1 if is_comment and at + 1 < len(rows) else at


def _is_header(cells: Sequence[str], follows_short_row: bool) -> bool:
    """Names alone; or, below a row too short to be the header, a name and then numbers, as above a matrix."""
    is_value = [bool(_LIKE_A_VALUE.match(cell)) for cell in cells]
    return not any(is_value) or (follows_short_row and bool(cells[0]) and not is_value[0])


def _is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text).text)
    except Fault:
        return any(word in AMBIGUOUS for word in re.findall("[A-Za-z]+", text))


def _is_units_row(header: Sequence[str], cells: Sequence[str], below: Sequence[Sequence[str]]) -> bool:
    """Units stand above numbers, and nothing but a dash above text: so a detail named `N` or `m` is still a row."""
    shows_unit = all(cell.casefold() in _NO_UNIT for cell in cells) and len(cells) > 1
    for column, cell in enumerate(cells):
        bare = without_brackets(cell.lstrip("# "))
        # A heading merged over both rows repeats itself.
        if bare.casefold() in _NO_UNIT or header[column : column + 1] == [cell]:
            shows_unit |= cell in ("[-]", "(-)")
            continue
        if column < len(header) and Heading.parse(header[column]).holds_ids and (bare == cell or not _is_unit(bare)):
            return False
        under = next((row[column] for row in below if column < len(row) and row[column]), "0")
        bracketed = bare != cell.lstrip("# ")
        if (_STARTS_AS_NUMBER.match(bare) and not bare.startswith("1/")) or not (
            _STARTS_AS_NUMBER.match(under) or (bracketed and column)
        ):
            return False
        if not _is_unit(bare) and not bracketed and column == _first_filled(header):
            return False
        shows_unit |= _is_unit(bare)
    return shows_unit


def _with_unit(heading: Heading, unit: str, where: Location) -> Heading:
    if unit.casefold() in _NO_UNIT or unit == heading.unit:
        return heading
    if heading.unit is not None:
        cause = f"the header gives the unit {quoted(heading.unit)}, and the row below it {quoted(unit)}"
        raise refuse(where, heading.name, cause, "Keep one of them")
    return heading.with_unit(unit)


def without_blank_columns(table: Table) -> Table:
    """Columns with neither name nor content go, as does a data frame's index. Others get a name to be spoken of by."""
    kept, headings = [], []
    for at, (heading, column) in enumerate(zip(table.headings, table.columns, strict=True)):
        unnamed = not heading.name or table.headerless
        if unnamed and (column.null_count() == len(column) or (at == 0 and not heading.name and _is_index(column))):
            continue
        kept.append(at)
        headings.append(heading if heading.name else replace(heading, name=f"column {column_letters(at)}"))
    return replace(
        table,
        headings=numbered_headings(len(kept)) if table.headerless else headings,
        columns=[table.columns[at] for at in kept],
        cell_prefixes=[table.cell_prefixes[at] for at in kept] if table.cell_prefixes else [],
    )


def _is_index(column: pl.Series) -> bool:
    return column.cast(pl.Int64, strict=False).equals(pl.int_range(len(column), eager=True))
