"""The survey of the sheets of an OpenDocument spreadsheet."""

import zipfile
from bisect import bisect_right
from dataclasses import dataclass, field
from itertools import product

from hullrule.files import limits, number_formats
from hullrule.files.ods_styles import OdsStyles, text_style
from hullrule.files.scalars import UNCALCULATED, is_cell_error
from hullrule.files.styled_text import Run
from hullrule.files.survey import Attributes, Survey, parse_xml
from hullrule.problems import Fault

_CELLS = ("table:table-cell", "table:covered-table-cell")
_NOT_CELL_TEXT = ("office:annotation", "draw:", "table:shapes", "table:tracked-changes", "table:dde-links")
_DEFAULT_STYLE = "table:default-cell-style-name"


class OdsContents:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        if b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise Fault("the workbook has a password", "Save it without one")
        styles = OdsStyles()
        if "styles.xml" in archive.namelist():
            parse_xml(
                archive, "styles.xml", styles.start, EndElementHandler=styles.end, CharacterDataHandler=styles.text
            )
        # The reader of the values loads every sheet at once, so all must be within the limits first.
        reader = _Reader(styles)
        parse_xml(archive, "content.xml", reader.start, EndElementHandler=reader.end, CharacterDataHandler=reader.text)
        self._surveys = reader.surveys

    def survey(self, name: str) -> Survey:
        return self._surveys[name]


def _count(attributes: Attributes, what: str) -> int:
    if (count := int(attributes.get(f"table:number-{what}", 1))) < 1:
        raise ValueError(what)
    return count


@dataclass
class _Reader:
    styles: OdsStyles
    surveys: dict[str, Survey] = field(default_factory=dict)
    _survey: Survey = field(default_factory=Survey)
    _cells_of_others: int = 0
    _column_ends: list[int] = field(default_factory=list)
    _column_styles: list[str] = field(default_factory=list)
    _row: int = 0
    _column: int = 0
    _row_attributes: Attributes = field(default_factory=dict)
    _cell: Attributes = field(default_factory=dict)
    _texts: list[tuple[str, Attributes]] = field(default_factory=list)
    """The cell's texts, each with what its spans set."""
    _spans: list[Attributes] = field(default_factory=list)
    _has_paragraph: bool = False
    _depth_ignored: int = 0

    def start(self, tag: str, attributes: Attributes) -> None:
        if self._depth_ignored or tag.startswith(_NOT_CELL_TEXT):
            self._depth_ignored += 1
        elif tag in _CELLS:
            self._cell, self._texts, self._has_paragraph = attributes, [], False
        elif tag == "text:p":
            self._texts += [("\n", {})] * self._has_paragraph
            self._spans, self._has_paragraph = [self.styles.properties(attributes.get("text:style-name", ""))], True
        elif tag == "text:span" and self._spans:
            self._spans.append(self._spans[-1] | self.styles.properties(attributes.get("text:style-name", "")))
        elif tag in ("text:s", "text:tab", "text:line-break"):
            self._survey.count_characters(spaces := max(int(attributes.get("text:c", 1)), 0))
            self.text(" " * spaces)
        elif tag == "table:table-row":
            self._row_attributes, self._column = attributes, 0
        elif tag == "table:table-column":
            self._column_ends.append(sum(self._column_ends[-1:]) + _count(attributes, "columns-repeated"))
            self._column_styles.append(attributes.get(_DEFAULT_STYLE, "Default"))
        elif tag == "table:table":
            self._cells_of_others += self._survey.height * self._survey.width
            self._survey = self.surveys[attributes["table:name"]] = Survey(characters=self._survey.characters)
            self._row, self._column_ends, self._column_styles = 0, [], []
        else:
            self.styles.start(tag, attributes)

    def text(self, text: str) -> None:
        if self._spans and not self._depth_ignored:
            self._texts.append((text, self._spans[-1]))
        self.styles.text(text)

    def end(self, tag: str) -> None:
        if self._depth_ignored:
            self._depth_ignored -= 1
        elif tag in _CELLS:
            self._end_cell(is_covered=tag != _CELLS[0])
        elif tag in ("text:p", "text:span"):
            del self._spans[-1:]
        elif tag == "table:table-row":
            self._row += _count(self._row_attributes, "rows-repeated")
        else:
            self.styles.end(tag)

    def _end_cell(self, *, is_covered: bool) -> None:
        cell, survey = self._cell, self._survey
        rows = range(self._row, self._row + _count(self._row_attributes, "rows-repeated"))
        columns = range(self._column, self._column + _count(cell, "columns-repeated"))
        self._column = columns.stop
        if not self._texts and not any(key == "table:formula" or key.startswith("office:") for key in cell):
            return
        survey.reach(rows[-1], columns[-1])
        if self._cells_of_others + survey.height * survey.width > limits.MOST_SHEET_CELLS:
            raise Fault(f"the sheets hold over {limits.MOST_SHEET_CELLS:,} cells", "Store tables as CSV or Parquet")
        shown = "".join(text for text, _ in self._texts)
        survey.count_characters(max(len(shown), len(cell.get("office:string-value", ""))) * len(rows) * len(columns))
        error, height = self._error(shown), _count(cell, "rows-spanned")
        for column in columns:
            properties = self.styles.properties(self._style_name(column))
            code, style = self.styles.number_format(properties), text_style(properties)
            runs: list[Run] = [(text, text_style(properties | span)) for text, span in self._texts]
            for place in product(rows, [column]):
                if is_covered:
                    # A merged cell may hide what these held.
                    survey.runs[place] = []
                elif error:
                    survey.unusable[place] = error
                elif any(run_style != style for _, run_style in runs):
                    survey.runs[place] = runs
                elif style:
                    survey.styles[place] = style
                if number_formats.adds_meaning(code):
                    survey.formats[place] = code
                if height > 1:
                    survey.merged.append((place, (place[0] + height - 1, column)))

    def _style_name(self, column: int) -> str:
        at = bisect_right(self._column_ends, column)
        of_column = self._column_styles[at] if at < len(self._column_styles) else "Default"
        return self._cell.get("table:style-name") or self._row_attributes.get(_DEFAULT_STYLE) or of_column

    def _error(self, shown: str) -> str:
        cell = self._cell
        if cell.get("calcext:value-type") == "error" or ("table:formula" in cell and is_cell_error(shown)):
            return shown or "#N/A"
        has_result = self._has_paragraph or "office:string-value" in cell or cell.get("office:value", "0") != "0"
        return UNCALCULATED if "table:formula" in cell and not has_result else ""
