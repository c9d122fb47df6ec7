"""A workbook's content, before it is written."""

import re
from dataclasses import dataclass, field

from hullrule.rules.spec import InputSpec
from hullrule.starter.plan import Entry
from hullrule.submission.workbook.layout import CHOICES_SHEET

FILE_NAME = "submission.xlsx"
_LONGEST_SHEET_NAME = 31


@dataclass(frozen=True)
class KeyRow:
    key: str
    value: str
    about: Entry | None
    """Its declaration, which gives the guidance beside it."""


@dataclass
class KeySheet:
    name: str
    rows: list[KeyRow | str] = field(default_factory=list)
    """Text stands for a heading."""


@dataclass
class TableSheet:
    name: str
    rows: list[list[str]]
    """The header first."""
    columns: dict[str, InputSpec] = field(default_factory=dict)
    pointers: dict[str, str] = field(default_factory=dict)
    """For a column of ids, the table that lists them."""


@dataclass
class Book:
    sheets: list[KeySheet | TableSheet] = field(default_factory=list)

    def free_name(self, wanted: str) -> str:
        """As near to `wanted` as Excel allows."""
        taken = {CHOICES_SHEET, "history", *(sheet.name.casefold() for sheet in self.sheets)}
        stem = re.sub(r"[\[\]:*?/\\']", "_", wanted)
        name, number = stem[:_LONGEST_SHEET_NAME], 1
        while name.casefold() in taken:
            number += 1
            name = f"{stem[: _LONGEST_SHEET_NAME - 4]}_{number}"
        return name

    def add_keys(self, name: str) -> KeySheet:
        self.sheets.append(sheet := KeySheet(self.free_name(name)))
        return sheet

    def add_table(self, name: str, rows: list[list[str]], about: Entry | None) -> TableSheet:
        table = about.table if about else None
        sheet = TableSheet(self.free_name(name), rows, *((table.columns, table.pointers) if table else ()))
        self.sheets.append(sheet)
        return sheet
