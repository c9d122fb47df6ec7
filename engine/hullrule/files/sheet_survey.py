"""What a workbook's XML says and its reader leaves out: errors, uncalculated formulas, number formats and extent."""

import posixpath
import re
import zipfile
from collections.abc import Callable
from dataclasses import dataclass, field
from xml.parsers import expat

from hullrule.files import limits, number_formats
from hullrule.files.scalars import UNCALCULATED
from hullrule.problems import Fault

Cell = tuple[int, int]
"""Row and column, from 0."""
Attributes = dict[str, str]

_CELL_NAME = re.compile(r"([A-Za-z]{1,3})([1-9]\d{0,6})")
_COUNTED_FROM = 100 * limits.MIB
"""A sheet's XML of this size has its values counted first, as that is twenty times quicker than to parse it."""


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _cell(name: str) -> Cell:
    if not (match := _CELL_NAME.fullmatch(name)):
        raise ValueError(name)
    column = 0
    for letter in match[1].upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(match[2]) - 1, column - 1


def _parse(archive: zipfile.ZipFile, part: str, start: Callable[[str, Attributes], None], **handlers: object) -> None:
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


def _elements(archive: zipfile.ZipFile, part: str, *wanted: str) -> list[tuple[str, Attributes]]:
    elements = []

    def start(tag: str, attributes: Attributes) -> None:
        if (name := tag.rpartition(":")[2]) in wanted:
            elements.append((name, {key.rpartition(":")[2]: value for key, value in attributes.items()}))

    if part in archive.namelist():
        _parse(archive, part, start)
    return elements


def _refuse_many_values(archive: zipfile.ZipFile, part: str) -> None:
    if archive.getinfo(part).file_size < _COUNTED_FROM:
        return
    with archive.open(part) as stream:
        count = sum(chunk.count(b"</v>") for chunk in iter(lambda: stream.read(limits.MIB), b""))
    if count > limits.MOST_SHEET_CELLS:
        raise Fault(f"the sheet holds over {limits.MOST_SHEET_CELLS:,} cells", "Store the table as CSV or Parquet")


class Contents:
    """Where each sheet lies in the archive, and what holds for all of them."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.archive = archive
        links = _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
        targets = {link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"]))[1:] for _, link in links}
        book = _elements(archive, "xl/workbook.xml", "sheet", "calcPr")
        self.parts = {sheet["name"]: targets[sheet["id"]] for tag, sheet in book if tag == "sheet"}
        calculation = next((attributes for tag, attributes in book if tag == "calcPr"), {})
        # Libraries that write formulas store 0 as each result, and ask Excel to calculate on opening.
        self.zeros_are_placeholders = calculation.get("fullCalcOnLoad") in ("1", "true")
        self.results_are_stale = calculation.get("calcCompleted") in ("0", "false") or (
            calculation.get("calcMode") == "manual" and calculation.get("calcOnSave") in ("0", "false")
        )
        self.formats = self._formats()
        self.text_lengths = self._text_lengths()

    def _text_lengths(self) -> list[int]:
        """Return the length of each shared text. The reader copies the text into every cell that uses it."""
        lengths = [0]

        def start(tag: str, attributes: Attributes) -> None:
            if int(attributes.get("uniqueCount", 0)) > limits.MOST_SHEET_CELLS:
                raise ValueError("more texts than cells")
            if tag.rpartition(":")[2] == "si":
                lengths.append(0)

        def count(text: str) -> None:
            lengths[-1] += len(text)

        for part in self.archive.namelist():
            if part.lower().endswith("sharedstrings.xml"):
                _parse(self.archive, part, start, CharacterDataHandler=count)
        return lengths[1:]

    def _formats(self) -> dict[str, str]:
        """Return what each style's number format means."""
        meanings, styles, listing = dict(number_formats.BUILT_IN), [], ""
        for tag, attributes in _elements(
            self.archive, "xl/styles.xml", "numFmt", "cellStyleXfs", "cellXfs", "dxfs", "xf"
        ):
            if tag == "numFmt" and not listing:
                meanings[attributes["numFmtId"]] = number_formats.meaning_of(attributes["formatCode"])
            elif tag == "xf" and listing == "cellXfs":
                styles.append(meanings.get(attributes.get("numFmtId", "0"), ""))
            elif tag not in ("xf", "numFmt"):
                listing = tag
        return {str(style): meaning for style, meaning in enumerate(styles)}


@dataclass
class Survey:
    """One pass over a sheet, made before its cells are loaded as a full rectangle."""

    contents: Contents
    unusable: dict[Cell, str] = field(default_factory=dict)
    formats: dict[Cell, str] = field(default_factory=dict)
    merged: list[tuple[Cell, Cell]] = field(default_factory=list)
    height: int = 0
    width: int = 0
    _characters: int = 0
    _row: int = -1
    _column: int = -1
    _attributes: Attributes = field(default_factory=dict)
    _has_formula: bool = False
    _value: str | None = None
    _in_value: bool = False

    def read(self, sheet: str) -> "Survey":
        _refuse_many_values(self.contents.archive, self.contents.parts[sheet])
        handlers = {"EndElementHandler": self._end, "CharacterDataHandler": self._text}
        _parse(self.contents.archive, self.contents.parts[sheet], self._start, **handlers)
        return self

    def _start(self, tag: str, attributes: Attributes) -> None:
        match tag.rpartition(":")[2]:
            case "c":
                self._row, self._column = _cell(attributes["r"]) if "r" in attributes else (self._row, self._column + 1)
                self._attributes, self._has_formula, self._value = attributes, False, None
            case "v" | "is":
                self._value, self._in_value = "", True
            case "f":
                self._has_formula = True
            case "row":
                self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
            case "mergeCell":
                first, _, last = attributes["ref"].partition(":")
                self.merged.append((_cell(first), _cell(last or first)))

    def _text(self, text: str) -> None:
        if self._in_value and self._attributes.get("t") in ("inlineStr", "str"):
            self._count_characters(len(text))
        if self._in_value and len(self._value or "") < 100:
            self._value = (self._value or "") + text

    def _end(self, tag: str) -> None:
        self._in_value = False
        if tag.rpartition(":")[2] != "c" or (self._value is None and not self._has_formula):
            return
        self.height, self.width = max(self.height, self._row + 1), max(self.width, self._column + 1)
        if self.height * self.width > limits.MOST_SHEET_CELLS:
            last = f"{column_letters(self.width - 1)}{self.height}"
            cause = f"the sheet reaches to {last}, which is over {limits.MOST_SHEET_CELLS:,} cells"
            raise Fault(cause, "Delete stray cells, or store the table as CSV or Parquet")
        cell, kind = (self._row, self._column), self._attributes.get("t")
        if kind == "s" and self._value:
            self._count_characters(self.contents.text_lengths[int(self._value)])
        if kind == "e":
            self.unusable[cell] = self._value or "#N/A"
        elif self._has_formula and self._is_uncalculated(kind):
            self.unusable[cell] = UNCALCULATED
        elif code := self.contents.formats.get(self._attributes.get("s", "")):
            self.formats[cell] = code

    def _count_characters(self, count: int) -> None:
        self._characters += count
        if self._characters > limits.MOST_SHEET_CHARACTERS:
            raise Fault(f"the sheet holds over {limits.MOST_SHEET_CHARACTERS:,} characters", "Shorten its texts")

    def _is_uncalculated(self, kind: str | None) -> bool:
        if self.contents.results_are_stale or self._value is None or (not self._value and kind != "str"):
            return True
        return self.contents.zeros_are_placeholders and self._value == "0"
