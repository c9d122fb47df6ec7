"""The survey of a sheet in Excel's old binary format."""

import io
import struct
from itertools import pairwise

import xlrd

from hullrule.files import number_formats
from hullrule.files.scalars import NO_RESULT
from hullrule.files.styled_text import style_of
from hullrule.files.survey import Cell, Survey
from hullrule.problems import Fault

_PASSWORD = ("the workbook has a password", "Save it without one")
_ENCRYPTED_XLSX = "EncryptedPackage".encode("utf-16-le")
_DAMAGE = (xlrd.XLRDError, xlrd.compdoc.CompDocError, struct.error, AssertionError, TypeError, AttributeError)


class XlsContents:
    def __init__(self, content: bytes) -> None:
        try:
            self._book = xlrd.open_workbook(
                file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
            )
        except _DAMAGE as error:
            if _ENCRYPTED_XLSX in content or "encrypted" in str(error):
                raise Fault(*_PASSWORD) from None
            raise ValueError("not an .xls workbook") from None
        self._fonts = [
            style_of(is_struck=font.struck_out, is_raised=font.escapement == 1, is_lowered=font.escapement == 2)
            for font in self._book.font_list
        ]
        # The reader of the values loads every sheet at once, so all must be within the limits first.
        self._surveys = {sheet.name: self._surveyed(sheet) for sheet in self._book.sheets()}

    def survey(self, name: str) -> Survey:
        return self._surveys[name]

    def _surveyed(self, sheet: xlrd.sheet.Sheet) -> Survey:
        survey = Survey(merged=[((top, left), (end - 1, right - 1)) for top, end, left, right in sheet.merged_cells])
        for row in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(row)):
                if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    self._add(survey, sheet, (row, column))
        return survey

    def _add(self, survey: Survey, sheet: xlrd.sheet.Sheet, cell: Cell) -> None:
        survey.reach(*cell)
        value, look = sheet.cell_value(*cell), self._book.xf_list[sheet.cell_xf_index(*cell)]
        survey.count_characters(len(value) if isinstance(value, str) else 0)
        if sheet.cell_type(*cell) == xlrd.XL_CELL_ERROR:
            survey.unusable[cell] = xlrd.error_text_from_code.get(value, "#N/A")
        elif value == "":
            # Libraries that write formulas store empty text as each result.
            survey.unusable[cell] = NO_RESULT
        elif changes := sheet.rich_text_runlist_map.get(cell):
            # Offsets count UTF-16 units.
            units, starts = value.encode("utf-16-le"), [(0, look.font_index), *changes, (2 * len(value), 0)]
            survey.runs[cell] = [
                (units[2 * start : 2 * end].decode("utf-16-le"), self._fonts[font])
                for (start, font), (end, _) in pairwise(starts)
            ]
        elif style := self._fonts[look.font_index]:
            survey.styles[cell] = style
        if number_formats.adds_meaning(code := self._book.format_map[look.format_key].format_str or ""):
            survey.formats[cell] = code
