"""Tables as the sheets of a workbook: numbers stay numbers, and text stays text."""

import datetime
import io
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain, count, islice
from typing import Any


@dataclass(frozen=True)
class Blank:
    """A cell for the reader to fill in, with a drop-down list if there are `choices`."""

    choices: Sequence[str] = ()


Cell = str | float | int | Blank | None

MOST_ROWS = 1_048_575
"""What a sheet holds below its header."""

_LONGEST_TEXT = 32_767
_FILLS = {
    "#F8D7DA": ("fail", "error", "non_compliant"),
    "#FFF0C2": ("missing", "review", "incomplete"),
    "#DCEFE0": ("pass", "compliant"),
    "#E0EAF8": ("declared", "advisory"),
}


@dataclass(frozen=True)
class Heading:
    title: str
    width: int = 14
    is_status: bool = False
    wraps: bool = False


@dataclass(frozen=True)
class Sheet:
    name: str
    headings: Sequence[Heading]
    rows: Iterable[Sequence[Cell]]
    frozen_columns: int = 0
    filtered: bool = True


def write_workbook(sheets: Iterable[Sheet], title: str) -> bytes:
    """Return an xlsx file. An empty table gets no sheet, and one that is too long continues on further sheets."""
    from xlsxwriter import Workbook

    output = io.BytesIO()
    with Workbook(output, {"constant_memory": True, "use_zip64": True}) as book:
        # The date is fixed so that one record always gives the same bytes.
        book.set_properties({"title": title, "created": datetime.datetime(2000, 1, 1)})
        writer = _Writer(book)
        for sheet in sheets:
            rows = iter(sheet.rows)
            for number in count(1):
                if (first := next(rows, None)) is None:
                    break
                name = sheet.name if number == 1 else f"{sheet.name} {number}"
                writer.fill(book.add_worksheet(name), sheet, chain([first], islice(rows, MOST_ROWS - 1)))
    return output.getvalue()


class _Writer:
    def __init__(self, book: Any) -> None:
        head = {"bold": True, "font_color": "white", "bg_color": "#16324F", "text_wrap": True, "valign": "vcenter"}
        self._head = book.add_format(head)
        self._wrapped = book.add_format({"text_wrap": True, "valign": "top", "align": "left"})
        self._top = book.add_format({"valign": "top"})
        # As text, so that Excel keeps 7.10 or 1-2 as it is typed.
        entry = {"bg_color": "#FFFBE6", "border": 1, "border_color": "#D5DBE1", "num_format": "@"}
        self._to_fill_in = book.add_format(entry | {"text_wrap": True, "valign": "top"})
        self._right = book.add_format({"align": "right"})
        # Without the prefix, editing such a cell would turn it into a formula.
        self._literal = book.add_format({"quote_prefix": True, "valign": "top"})
        self._statuses = {word: book.add_format({"bg_color": fill}) for fill, words in _FILLS.items() for word in words}

    def fill(self, page: Any, sheet: Sheet, rows: Iterable[Sequence[Cell]]) -> None:
        plain = self._top if any(heading.wraps for heading in sheet.headings) else None
        looks = [self._wrapped if heading.wraps else plain for heading in sheet.headings]
        page.set_row(0, 32)
        for column, heading in enumerate(sheet.headings):
            page.set_column(column, column, heading.width)
            self._text(page, 0, column, heading.title, self._head)
        last = 0
        for last, row in enumerate(rows, 1):
            for column, cell in enumerate(row):
                if isinstance(cell, str):
                    if cell:
                        look = self._statuses.get(cell) if sheet.headings[column].is_status else looks[column]
                        self._text(page, last, column, cell, self._literal if cell[0] in "=+-@" else look)
                elif isinstance(cell, Blank):
                    page.write_blank(last, column, None, self._to_fill_in)
                    if cell.choices:
                        page.data_validation(
                            last, column, last, column, {"validate": "list", "source": [*cell.choices]}
                        )
                elif cell is not None and math.isfinite(cell):
                    page.write_number(last, column, cell, looks[column])
                elif cell is not None and math.isinf(cell):
                    page.write_string(last, column, str(cell), self._right)
        page.freeze_panes(1, sheet.frozen_columns)
        if sheet.filtered:
            page.autofilter(0, 0, last, len(sheet.headings) - 1)
        page.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        page.set_landscape()
        page.fit_to_pages(1, 0)
        page.repeat_rows(0)

    @staticmethod
    def _text(page: Any, row: int, column: int, text: str, look: Any) -> None:
        if len(text) > _LONGEST_TEXT:
            text = text[: _LONGEST_TEXT - 1] + "…"
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would take this for its own markup, and write it unescaped.
            page.write_rich_string(row, column, text[:1], text[1:2], text[2:], *([look] if look else []))
        else:
            page.write_string(row, column, text, look)
