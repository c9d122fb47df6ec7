"""What a sheet shows and the reader of its values leaves out: errors, formats, styled text, merged cells and extent."""

import zipfile
from collections.abc import Callable
from dataclasses import dataclass, field
from xml.parsers import expat

from hullrule.files import limits
from hullrule.files.styled_text import Run, Style
from hullrule.problems import Fault

Cell = tuple[int, int]
"""Row and column, from 0."""
Attributes = dict[str, str]


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


@dataclass
class Survey:
    """It is made before the sheet's cells are loaded as a full rectangle."""

    unusable: dict[Cell, str] = field(default_factory=dict)
    formats: dict[Cell, str] = field(default_factory=dict)
    """Number formats in Excel's notation, where they add to the meaning."""
    styles: dict[Cell, Style] = field(default_factory=dict)
    """Of cells that are raised, lowered or struck as a whole."""
    runs: dict[Cell, list[Run]] = field(default_factory=dict)
    """Of cells whose parts have styles of their own."""
    merged: list[tuple[Cell, Cell]] = field(default_factory=list)
    height: int = 0
    width: int = 0
    characters: int = 0

    def reach(self, row: int, column: int) -> None:
        """Extend the sheet to a filled cell. Refuse it if it grows too large."""
        self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)
        if self.height * self.width > limits.MOST_SHEET_CELLS:
            last = f"{column_letters(self.width - 1)}{self.height}"
            cause = f"the sheet reaches to {last}, which is over {limits.MOST_SHEET_CELLS:,} cells"
            raise Fault(cause, "Delete stray cells, or store the table as CSV or Parquet")

    def count_characters(self, count: int) -> None:
        self.characters += count
        if self.characters > limits.MOST_SHEET_CHARACTERS:
            raise Fault(f"the sheet holds over {limits.MOST_SHEET_CHARACTERS:,} characters", "Shorten its texts")


def parse_xml(
    archive: zipfile.ZipFile, part: str, start: Callable[[str, Attributes], None], **handlers: object
) -> None:
    def refuse_doctype(*_: object) -> None:
        raise ValueError("a document type, which could define entities")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.StartDoctypeDeclHandler = refuse_doctype
    for name, handler in handlers.items():
        setattr(parser, name, handler)
    with archive.open(part) as stream:
        parser.ParseFile(stream)
