"""The survey of a sheet of an .xlsx workbook."""

import posixpath
import re
import zipfile
from dataclasses import dataclass, field

from hullrule.files import limits, number_formats
from hullrule.files.scalars import UNCALCULATED
from hullrule.files.styled_text import Style, style_of
from hullrule.files.survey import Attributes, Cell, Survey, parse_xml
from hullrule.problems import Fault

_Runs = list[tuple[str, Style | None]]
"""A run without a font of its own has None, and takes the cell's."""

_CELL_NAME = re.compile(r"([A-Za-z]{1,3})([1-9]\d{0,6})")
_LISTINGS = ("cellStyleXfs", "cellXfs", "dxfs")
_COUNTED_FROM = 100 * limits.MIB
"""A sheet's XML of this size has its values counted first, as that is twenty times quicker than to parse it."""


def _cell(name: str) -> Cell:
    if not (match := _CELL_NAME.fullmatch(name)):
        raise ValueError(name)
    column = 0
    for letter in match[1].upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(match[2]) - 1, column - 1


def _elements(archive: zipfile.ZipFile, part: str, *wanted: str) -> list[tuple[str, Attributes]]:
    elements = []

    def start(tag: str, attributes: Attributes) -> None:
        if (name := tag.rpartition(":")[2]) in wanted:
            elements.append((name, {key.rpartition(":")[2]: value for key, value in attributes.items()}))

    if part in archive.namelist():
        parse_xml(archive, part, start)
    return elements


def _refuse_many_values(archive: zipfile.ZipFile, part: str) -> None:
    if archive.getinfo(part).file_size < _COUNTED_FROM:
        return
    with archive.open(part) as stream:
        count = sum(chunk.count(b"</v>") for chunk in iter(lambda: stream.read(limits.MIB), b""))
    if count > limits.MOST_SHEET_CELLS:
        raise Fault(f"the sheet holds over {limits.MOST_SHEET_CELLS:,} cells", "Store the table as CSV or Parquet")


def _with_effect(style: Style | None, tag: str, attributes: Attributes) -> Style:
    """Return a font's style, once its element `strike` or `vertAlign` is read."""
    value = attributes.get("val", "1")
    is_struck = style == "struck" or (tag == "strike" and value not in ("0", "false"))
    return (
        style_of(is_struck=is_struck, is_raised=value == "superscript", is_lowered=value == "subscript") or style or ""
    )


@dataclass
class _RichText:
    """Gathers the runs of one text from the parser's events."""

    runs: _Runs = field(default_factory=list)
    _style: Style | None = None
    _in_text: bool = False
    _is_phonetic: bool = False

    def start(self, tag: str, attributes: Attributes) -> None:
        self._in_text = tag == "t" and not self._is_phonetic
        if tag in ("r", "rPr"):
            self._style = None if tag == "r" else ""
        elif tag in ("strike", "vertAlign"):
            self._style = _with_effect(self._style, tag, attributes)
        elif tag == "rPh":
            self._is_phonetic = True

    def text(self, text: str) -> None:
        if self._in_text:
            self.runs.append((text, self._style))

    def end(self) -> None:
        self._in_text = False

    @property
    def has_fonts(self) -> bool:
        return any(style is not None for _, style in self.runs)


class XlsxContents:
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
        self.styles = self._styles()
        self.text_lengths: list[int] = []
        """Of each shared text. The reader of the values copies the text into every cell that uses it."""
        self.rich_texts: dict[int, _Runs] = {}
        for part in archive.namelist():
            if part.lower().endswith("sharedstrings.xml"):
                self._read_shared_texts(part)
        if not self.parts:
            raise ValueError("no sheets")

    def survey(self, name: str) -> Survey:
        return _SheetReader(self).read(self.parts[name])

    def _read_shared_texts(self, part: str) -> None:
        rich, length = _RichText(), 0

        def start(tag: str, attributes: Attributes) -> None:
            if int(attributes.get("uniqueCount", 0)) > limits.MOST_SHEET_CELLS:
                raise ValueError("more texts than cells")
            rich.start(tag.rpartition(":")[2], attributes)

        def count(text: str) -> None:
            nonlocal length
            length += len(text)
            rich.text(text)

        def end(tag: str) -> None:
            nonlocal rich, length
            rich.end()
            if tag.rpartition(":")[2] == "si":
                if rich.has_fonts:
                    self.rich_texts[len(self.text_lengths)] = rich.runs
                self.text_lengths.append(length)
                rich, length = _RichText(), 0

        parse_xml(self.archive, part, start, CharacterDataHandler=count, EndElementHandler=end)

    def _formats(self) -> dict[str, str]:
        """Return the number format of each cell style, where it adds to the meaning."""
        codes, styles, listing = dict(number_formats.BUILT_IN), [], ""
        for tag, attributes in _elements(self.archive, "xl/styles.xml", "numFmt", "xf", *_LISTINGS):
            if tag == "numFmt" and not listing:
                codes[attributes["numFmtId"]] = attributes["formatCode"]
            elif tag == "xf" and listing == "cellXfs":
                styles.append(codes.get(attributes.get("numFmtId", "0"), ""))
            elif tag in _LISTINGS:
                listing = tag
        return {str(style): code for style, code in enumerate(styles) if number_formats.adds_meaning(code)}

    def _styles(self) -> dict[str, Style]:
        """Return how the font of each cell style sets its text."""
        fonts: list[Style] = []
        styles: list[Style] = []
        listing = ""
        for tag, attributes in _elements(
            self.archive, "xl/styles.xml", "font", "strike", "vertAlign", "xf", *_LISTINGS
        ):
            if tag in _LISTINGS:
                listing = tag
            elif tag == "xf" and listing == "cellXfs":
                font = int(attributes.get("fontId", 0))
                styles.append(fonts[font] if font < len(fonts) else "")
            elif tag == "font" and not listing:
                fonts.append("")
            elif not listing:
                fonts[-1] = _with_effect(fonts[-1], tag, attributes)
        return {str(number): style for number, style in enumerate(styles)}


@dataclass
class _SheetReader:
    contents: XlsxContents
    survey: Survey = field(default_factory=Survey)
    _inline: _RichText | None = None
    _row: int = -1
    _column: int = -1
    _attributes: Attributes = field(default_factory=dict)
    _has_formula: bool = False
    _value: str | None = None
    _in_value: bool = False

    def read(self, part: str) -> Survey:
        _refuse_many_values(self.contents.archive, part)
        parse_xml(
            self.contents.archive, part, self._start, EndElementHandler=self._end, CharacterDataHandler=self._text
        )
        return self.survey

    def _start(self, tag: str, attributes: Attributes) -> None:
        match tag.rpartition(":")[2]:
            case "c":
                self._row, self._column = _cell(attributes["r"]) if "r" in attributes else (self._row, self._column + 1)
                self._attributes, self._has_formula, self._value = attributes, False, None
                self._inline = None
            case "v":
                self._value, self._in_value = "", True
            case "is":
                self._value, self._inline = "", _RichText()
            case "f":
                self._has_formula = True
            case "row":
                self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
            case "mergeCell":
                first, _, last = attributes["ref"].partition(":")
                self.survey.merged.append((_cell(first), _cell(last or first)))
            case name if self._inline:
                self._inline.start(name, attributes)

    def _text(self, text: str) -> None:
        if self._inline:
            self._inline.text(text)
        if self._inline or (self._in_value and self._attributes.get("t") == "str"):
            self.survey.count_characters(len(text))
        if self._in_value and len(self._value or "") < 100:
            self._value = (self._value or "") + text

    def _end(self, tag: str) -> None:
        self._in_value = False
        if self._inline:
            self._inline.end()
        if tag.rpartition(":")[2] == "c" and (self._value is not None or self._has_formula):
            self._end_cell()

    def _end_cell(self) -> None:
        survey, contents = self.survey, self.contents
        cell, kind, look = (self._row, self._column), self._attributes.get("t"), self._attributes.get("s", "0")
        survey.reach(*cell)
        runs, style = self._inline.runs if self._inline else None, contents.styles.get(look, "")
        self._inline = None
        if kind == "s" and self._value:
            survey.count_characters(contents.text_lengths[int(self._value)])
            runs = contents.rich_texts.get(int(self._value))
        if kind == "e":
            survey.unusable[cell] = self._value or "#N/A"
        elif self._has_formula and self._is_uncalculated(kind):
            survey.unusable[cell] = UNCALCULATED
        elif runs and any(run_style not in (None, style) for _, run_style in runs):
            survey.runs[cell] = [(text, style if run_style is None else run_style) for text, run_style in runs]
        elif style:
            survey.styles[cell] = style
        if code := contents.formats.get(look):
            survey.formats[cell] = code

    def _is_uncalculated(self, kind: str | None) -> bool:
        is_text = kind in ("str", "inlineStr")
        if self.contents.results_are_stale or self._value is None or not (self._value or is_text):
            return True
        return self.contents.zeros_are_placeholders and self._value == "0"
