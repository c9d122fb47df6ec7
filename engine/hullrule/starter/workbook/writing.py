"""A Book to the bytes of an .xlsx file: formats, drop-down lists and guidance."""

import io
import math
import re
from collections.abc import Sequence
from datetime import date, datetime
from typing import Any

import xlsxwriter
from xlsxwriter.utility import quote_sheetname, xl_col_to_name

from hullrule.rules.spec import InputSpec
from hullrule.starter.describing import described, kind_of
from hullrule.starter.plan import Entry
from hullrule.starter.workbook.book import Book, KeyRow, KeySheet, TableSheet
from hullrule.submission.tables import Heading
from hullrule.submission.workbook.layout import CHOICES_SHEET, GUIDANCE, KEY, MARK, UNIT, VALUE

_HELP = (
    "Fill in the yellow cells. A number is in the unit beside it, unless you type another. A value such as #name "
    "points to the sheet of that name. What is left empty is missing, never zero."
)
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_ID_COLUMNS = ("id", "detail", "condition", "reference", "subjects")
_KEY_WIDTHS = dict(zip((KEY, VALUE, UNIT, *GUIDANCE), (40, 34, 9, 70, 40, 18, 24), strict=True))
_LAST_ROW = 1_048_575
_IDS_OFFERED = 2000
_LINE_HEIGHT = 15
_HIGHEST_ROW = 409
_LONGEST_PROMPT = 255

_TOP = {"valign": "top"}
_INPUT = _TOP | {"bg_color": "#FFF9DB", "border": 1, "border_color": "#D9D9D9", "align": "left"}
_HEADER = _TOP | {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3A5F", "text_wrap": True}
_STYLES = {
    "header": _HEADER | {"indent": 1},
    "key header": _HEADER,
    "number header": _HEADER | {"align": "right"},
    "heading": _TOP | {"bold": True, "bg_color": "#DDE5F0"},
    "help": {"italic": True, "font_color": "#555555"},
    "key": _TOP,
    "guidance": _TOP | {"font_color": "#555555", "text_wrap": True, "num_format": "@"},
    "number": _INPUT,
    "date": _INPUT | {"num_format": "yyyy-mm-dd"},
    # As text, Excel leaves 007, 1E3 and 3-4 as they are typed.
    "text": _INPUT | {"num_format": "@", "text_wrap": True},
    "text column": {"num_format": "@", "indent": 1},
    "date column": {"num_format": "yyyy-mm-dd"},
}


def write_book(book: Book) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as file:
        file.set_properties({"title": "hullrule submission", "created": datetime(2000, 1, 1)})
        writer = _Writer(file, [sheet.name for sheet in book.sheets])
        for sheet in sorted(book.sheets, key=lambda sheet: isinstance(sheet, TableSheet)):
            page = file.add_worksheet(sheet.name)
            page.set_landscape()
            page.fit_to_pages(1, 0)
            page.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
            if isinstance(sheet, KeySheet):
                writer.keys(page, sheet)
            else:
                writer.table(page, sheet)
        writer.choices()
    return content.getvalue()


def _is_numeric(spec: InputSpec) -> bool:
    return kind_of(spec) in ("number", "integer")


def _fits_a_cell(text: str) -> bool:
    """Whether it is a number that Excel's 15 figures hold exactly."""
    return bool(_NUMBER.fullmatch(text)) and float(f"{float(text):.15g}") == float(text)


def _options(spec: InputSpec) -> Sequence[str]:
    return ("yes", "no") if spec.type == "flag" else spec.choices


def _allowed(about: Entry) -> str:
    if about.row_keys:
        return f"{MARK} and the name of a sheet with the columns: {', '.join(about.row_keys)}"
    if about.table or about.entries:
        return f"{MARK} and the name of a sheet" + (", or a file" if about.table else "")
    return about.hint.replace(" | ", ", ")


class _Writer:
    def __init__(self, file: Any, sheet_names: list[str]) -> None:
        self.file = file
        self.sheet_names = sheet_names
        self.styles = {name: file.add_format(style) for name, style in _STYLES.items()}
        self.lists: dict[tuple[str, ...], int] = {}

    def keys(self, page: Any, sheet: KeySheet) -> None:
        page.write_string(0, 0, f"{MARK} {_HELP}", self.styles["help"])
        for column, (name, width) in enumerate(_KEY_WIDTHS.items()):
            page.set_column(column, column, width)
            page.write_string(1, column, name, self.styles["key header"])
        longest = max((len(row.key) for row in sheet.rows if isinstance(row, KeyRow)), default=0)
        page.set_column(0, 0, max(longest + 2, 24))
        page.freeze_panes(2, 0)
        page.hide_gridlines(2)
        for line, row in enumerate(sheet.rows, 2):
            if isinstance(row, KeyRow):
                self._key_row(page, line, row)
            elif row:
                page.write_row(
                    line,
                    0,
                    [f"{MARK} {row}".replace("`", "'"), *[None] * (len(_KEY_WIDTHS) - 1)],
                    self.styles["heading"],
                )

    def _key_row(self, page: Any, line: int, row: KeyRow) -> None:
        about = row.about or Entry(row.key, InputSpec(title="", type="text"))
        spec, value, unit = about.spec, row.value, ""
        page.write_string(line, 0, row.key, self.styles["key"])
        if _is_numeric(spec):
            number, _, own_unit = value.partition(" ")
            value, unit = (number, own_unit) if _fits_a_cell(number) else (value, "" if value else spec.unit)
        style = self.styles["number" if _is_numeric(spec) else "date" if spec.type == "date" else "text"]
        if _is_numeric(spec) and _fits_a_cell(value):
            page.write_number(line, 1, float(value), style)
        elif spec.type == "date" and re.fullmatch(r"\d{4}-\d\d-\d\d", value):
            page.write_datetime(line, 1, date.fromisoformat(value), style)
        else:
            self._text(page, line, 1, value, style)
        self._text(page, line, 2, unit, self.styles["text" if unit else "key"])
        meaning = "\n".join([spec.prompt + (" (required)" if spec.required else ""), *about.statements])
        cells = dict(zip(GUIDANCE, (meaning.replace("`", "'"), _allowed(about), spec.clause), strict=False))
        for column, text in enumerate(cells.values(), 3):
            self._text(page, line, column, text, self.styles["guidance"])
        # Excel sizes a row to wrapped text only when the cell is edited.
        lines = max(
            sum(math.ceil(len(part) / _KEY_WIDTHS[name]) or 1 for part in text.split("\n"))
            for name, text in (cells | {VALUE: value}).items()
        )
        page.set_row(line, min(lines * _LINE_HEIGHT + 2, _HIGHEST_ROW))
        if options := _options(spec) or about.suggested:
            page.data_validation(line, 1, line, 1, self._drop_down(options, strict=not about.suggested))

    def _text(self, page: Any, line: int, column: int, text: str, style: Any = None) -> None:
        """Never `write`, which would make a formula of text that starts with '='."""
        if text:
            page.write_string(line, column, text, style)
        else:
            page.write_blank(line, column, None, style)

    def table(self, page: Any, sheet: TableSheet) -> None:
        page.freeze_panes(1, 1)
        page.set_row(0, 2 * _LINE_HEIGHT + 2)
        as_text = set()
        for column, written in enumerate(sheet.rows[0]):
            name = Heading.parse(written).name
            spec = sheet.columns.get(name)
            if name in _ID_COLUMNS or (spec and not _is_numeric(spec)):
                as_text.add(column)
            texts = [*(row[column] for row in sheet.rows[1:200] if column < len(row)), *(spec.choices if spec else ())]
            style = "date column" if spec and spec.type == "date" else "text column" if column in as_text else ""
            width = min(max(len(name), 10, *map(len, texts)), 44) + 3
            page.set_column(column, column, width, self.styles.get(style))
            over_numbers = column not in as_text and (spec or any(map(_fits_a_cell, texts)))
            self._text(page, 0, column, written, self.styles["number header" if over_numbers else "header"])
            if spec:
                self._guide(page, column, spec, sheet.pointers.get(name))
        for line, row in enumerate(sheet.rows[1:], 1):
            for column, text in enumerate(row):
                if column not in as_text and _fits_a_cell(text):
                    page.write_number(line, column, float(text))
                elif text:
                    page.write_string(line, column, text)

    def _guide(self, page: Any, column: int, spec: InputSpec, ids_on: str | None) -> None:
        """A note on the header, and a prompt with any drop-down list on each cell below it."""
        meaning = described(spec)
        page.write_comment(0, column, meaning, {"width": 340, "height": 40 + 18 * math.ceil(len(meaning) / 50)})
        rule: dict[str, Any] = {"validate": "any"}
        if options := _options(spec):
            rule = self._drop_down(options, strict=True)
            meaning = described(spec.model_copy(update={"type": "text", "choices": []}))
        elif ids_on in self.sheet_names:
            source = f"={quote_sheetname(ids_on)}!$A$2:$A${_IDS_OFFERED}"
            rule = {"validate": "list", "source": source, "show_error": False}
        page.data_validation(1, column, _LAST_ROW, column, rule | {"input_message": meaning[:_LONGEST_PROMPT]})

    def _drop_down(self, options: Sequence[str], *, strict: bool) -> dict[str, Any]:
        """From a sheet, since a list written into the rule holds 255 characters at most."""
        letter = xl_col_to_name(self.lists.setdefault(tuple(options), len(self.lists)))
        source = f"={CHOICES_SHEET}!${letter}$1:${letter}${len(options)}"
        return {"validate": "list", "source": source, "show_error": strict}

    def choices(self) -> None:
        page = self.file.add_worksheet(CHOICES_SHEET)
        page.hide()
        for options, column in self.lists.items():
            for line, option in enumerate(options):
                page.write_string(line, column, option)
