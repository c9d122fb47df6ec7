"""Delimited text to a Table: quickly where the rows are regular, and otherwise row by row, to name what is wrong."""

import io
import re
from collections.abc import Collection, Iterator
from itertools import islice, pairwise

import numpy as np
import polars as pl

from hullrule.files import limits
from hullrule.files.encoding import decode_and_name
from hullrule.problems import MOST_FAULTS_SHOWN, Fault, InputError, Location, Problems, refuse
from hullrule.rules.scopes import Index
from hullrule.submission.tables.dialect import SPACES, find_separator, split_rows
from hullrule.submission.tables.layout import ROWS_SURVEYED, Layout, Row, find_layout, without_blank_columns
from hullrule.submission.tables.other_formats import other_format
from hullrule.submission.tables.table import Table, refuse_oversize
from hullrule.units import DIMENSIONLESS, parse_unit

QUICK_FROM = 100_000
"""Bytes. Below this the forgiving reader is quick enough, and its messages quote numbers as they were typed."""
_SURVEYED_BYTES = 2 * limits.MIB
_ROWS_AT_ONCE = 50_000
_POINT_NUMBER = re.compile(r"([+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?)?", re.ASCII)

Body = tuple[list[pl.Series], Index]


def read_text_table(content: bytes, file: str, expected: Collection[str] = ()) -> Table:
    """Read a table. If the file turns out to be another program's own, say so in place of its faults as a table."""
    try:
        table = _text_table(content, file, expected)
    except InputError:
        if fault := other_format(content, file, expected):
            raise fault.at(Location(file), "") from None
        raise
    if (fault := other_format(content, file, expected)) and not all(
        map(table.holds_numbers, range(len(table.columns)))
    ):
        raise fault.at(Location(file), "")
    return table


def _text_table(content: bytes, file: str, expected: Collection[str]) -> Table:
    content, code_page = _as_utf8(content, file)
    line_ends = content.count(b"\n")
    refuse_oversize(line_ends, 1, Location(file))
    separator = find_separator(_first_lines(content, file), expected, file)
    rows = _surveyed(content, separator, file)
    if not rows:
        raise refuse(Location(file), "", "the table is empty", "Add a header row, and the rows below it")
    layout = find_layout(rows, expected, lambda line: Location(file, line))
    sample, header_at = rows[layout.first_row :], Location(file, layout.header_line)
    refuse_oversize(line_ends, len(layout.headings), header_at)
    if layout.headerless and separator == "," and all(re.fullmatch(r"-?\d+,\d+", ",".join(row)) for _, row in sample):
        cause = "the file has no header, and its commas may mark decimals or separate two columns"
        raise refuse(header_at, "", cause, "Add a header row")
    body = _quickly(content, separator, layout, sample) if sample and len(content) >= QUICK_FROM else None
    columns, lines = body or _row_by_row(content, separator, layout, file)
    table = Table(header_at, layout.headings, columns, lines, separator=separator)
    table.headerless, table.titles = layout.headerless, layout.titles
    if code_page:
        table.notes.append(f"{file} is not UTF-8, and is read as {code_page}.")
    return without_blank_columns(table)


def _as_utf8(content: bytes, file: str) -> tuple[bytes, str | None]:
    """With lines that end in LF or CR LF. A large plain file is not copied."""
    code_page = None
    if not content.isascii() or b"\0" in content or content.startswith((b"PK\x03\x04", b"%PDF")):
        text, code_page = decode_and_name(content, file)
        content = text.encode("utf-8")
    if b"\r" in content and content.count(b"\r") != content.count(b"\r\n"):
        content = content.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return content, code_page


def _lines(content: bytes, file: str) -> Iterator[str]:
    stream, number = io.BytesIO(content), 0
    while line := stream.readline(limits.LONGEST_LINE + 1):
        number += 1
        if len(line) > limits.LONGEST_LINE:
            cause = f"the line is over {limits.LONGEST_LINE // limits.MIB} MiB long"
            raise refuse(Location(file, number), "", cause, "Give the table one row to a line")
        yield line.decode("utf-8")


def _first_lines(content: bytes, file: str) -> list[str]:
    lines: list[str] = []
    size = 0
    for line in islice(filter(str.strip, islice(_lines(content, file), 100 * ROWS_SURVEYED)), ROWS_SURVEYED):
        if size > _SURVEYED_BYTES and len(lines) > 3:
            break
        lines.append(line[:_SURVEYED_BYTES])
        size += len(line)
    return lines


def _surveyed(content: bytes, separator: str, file: str) -> list[Row]:
    rows: list[Row] = []
    size = 0
    for row in islice(split_rows(_lines(content, file), separator, file), ROWS_SURVEYED):
        refuse_oversize(1, len(row[1]), Location(file, row[0]))
        if size > _SURVEYED_BYTES // 8 and len(rows) > 10:
            break
        rows.append(row)
        size += len(row[1])
    return rows


def _row_by_row(content: bytes, separator: str, layout: Layout, file: str) -> Body:
    width = len(layout.headings)
    named = max((at + 1 for at, heading in enumerate(layout.headings) if heading.name), default=0)
    rows = islice(split_rows(_lines(content, file), separator, file), layout.first_row, None)
    problems, parts, lines = Problems(), [], []
    while len(problems.found) < MOST_FAULTS_SHOWN and (batch := list(islice(rows, _ROWS_AT_ONCE))):
        kept = []
        for line, cells in batch:
            if cells[0].startswith("# ") and (len(cells) != width or separator == SPACES or not any(cells[1:])):
                continue
            if len(cells) != width and (fault := _misfit(cells, named, width, separator)):
                problems.add(Location(file, line), "", fault.cause, fault.fix)
            kept.append((line, cells if len(cells) == width else (cells + [""] * width)[:width]))
        parts.append([pl.Series([cells[at] or None for _, cells in kept], dtype=pl.String) for at in range(width)])
        lines.append(np.array([line for line, _ in kept], dtype=np.intp))
    del problems.found[MOST_FAULTS_SHOWN:]
    problems.raise_any()
    if not parts:
        return [pl.Series([], dtype=pl.String)] * width, np.zeros(0, dtype=np.intp)
    return [pl.concat(pieces) for pieces in zip(*parts, strict=True)], np.concatenate(lines)


def _misfit(cells: list[str], named: int, width: int, separator: str) -> Fault | None:
    """A row may differ from the header only by empty cells at its end, and not if a decimal comma could have made one."""
    cause = f"the row has {len(cells)} cell{'s' * (len(cells) != 1)}, and the header {width}"
    split_number = any(re.fullmatch(r"[+-]?\d+,\d+(\D.*)?", f"{a},{b}") for a, b in pairwise(cells))
    if len(cells) > width and separator == "," and split_number:
        return Fault(cause, "Write decimals with a point, or separate the columns with semicolons")
    if len(cells) < named or any(cells[width:]):
        quotes = ", and put quotes round text that holds spaces" if separator == SPACES else ""
        return Fault(cause, f"Give every row one cell for each column{quotes}")
    return None


def _quickly(content: bytes, separator: str, layout: Layout, sample: list[Row]) -> Body | None:
    """None unless every row is on one line and as wide as the header."""
    skipped = sample[0][0] - 1
    start = sum(map(len, islice(io.BytesIO(content), skipped)))
    has_quotes = content.find(b'"', start) >= 0
    if content.find(b"# ", start) >= 0 or content.find(b"\x1a", start) >= 0:
        return None
    if separator == SPACES:
        if has_quotes or content.find(b"(", start) >= 0 or content.find(b"[", start) >= 0:
            return None
        content, skipped, start = _single_spaced(content[start:]), 0, 0
    count = content.count(b"\n", start) + (not content.endswith(b"\n"))
    typed = [_is_typed(at, layout, sample, separator) for at in range(len(layout.headings))]
    frame = _frame(content, separator, skipped, typed)
    if frame is None and any(typed):
        frame = _frame(content, separator, skipped, [False] * len(typed))
    if frame is None or frame.height != count:
        return None
    lines = np.arange(sample[0][0], sample[0][0] + count, dtype=np.intp)
    if frame[:, -1].has_nulls():
        # The reader pads a short row with empty cells, so only a count of the separators can show that there is none.
        filled = frame.select(pl.any_horizontal(pl.all().is_not_null())).to_series()
        complete = not has_quotes and content.count(separator.encode(), start) == count * (frame.width - 1)
        frame, lines = frame.filter(filled), lines[filled.to_numpy()]
        if frame[:, -1].has_nulls() and not complete:
            return None
    return frame.get_columns(), lines


def _single_spaced(content: bytes) -> bytes:
    content = content.replace(b"\t", b" ").replace(b"\r", b"")
    while b"  " in content:
        content = content.replace(b"  ", b" ")
    return content.replace(b"\n ", b"\n").replace(b" \n", b"\n").strip(b" ")


def _is_typed(column: int, layout: Layout, sample: list[Row], separator: str) -> bool:
    """Only a measure is parsed as it is read: any other column may hold ids, where 007 is not 7."""
    cells = [row[column] for _, row in sample if column < len(row)]
    # Where decimal commas are possible, 1.250 must stay text until the other cells have shown what its point means.
    doubtful = separator != "," and not any(re.search(r"\.(\d{1,2}|\d{4,})(\D|$)|^-?0\.", cell) for cell in cells)
    if doubtful or not all(map(_POINT_NUMBER.fullmatch, cells)):
        return False
    try:
        return layout.headerless or parse_unit(layout.headings[column].unit or "").dimension != DIMENSIONLESS
    except Fault:
        return False


def _frame(content: bytes, separator: str, skipped: int, typed: list[bool]) -> pl.DataFrame | None:
    schema = {str(at): pl.Float64 if numeric else pl.String for at, numeric in enumerate(typed)}
    try:
        frame = pl.read_csv(content, has_header=False, separator=separator, skip_lines=skipped, schema=schema)
    except pl.exceptions.PolarsError:
        return None
    for name in (str(at) for at, numeric in enumerate(typed) if not numeric):
        if frame[name].str.contains('^$|^[\\s\u200b\ufeff]|[\\s\u200b\ufeff]$|"').any():
            if frame[name].str.contains('["\u200b\ufeff]').any():
                return None
            frame = frame.with_columns(pl.col(name).str.strip_chars().replace("", None))
    return frame
