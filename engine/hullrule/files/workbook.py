"""A workbook's sheets, as rows of located text."""

import io
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime, time
from functools import cached_property
from weakref import WeakKeyDictionary
from xml.parsers import expat

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from hullrule.files import limits
from hullrule.files.folder import Folder
from hullrule.files.number_formats import as_shown
from hullrule.files.ods_survey import OdsContents
from hullrule.files.scalars import NO_RESULT, UNCALCULATED, folded, is_cell_error, refuse_cell_error
from hullrule.files.styled_text import as_plain_text
from hullrule.files.survey import Survey, column_letters
from hullrule.files.xlsx_survey import XlsxContents
from hullrule.problems import Fault, Location, located, quoted, refuse

_DAMAGE = (CalamineError, zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, OSError)
_MALFORMED = (LookupError, ValueError, OverflowError, RuntimeError)
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Worksheet:
    file: str
    name: str
    rows: list[tuple[int, list[str]]]
    """Each row that is not empty: its number, and its trimmed texts from column A on."""

    def where(self, row: int, column: int) -> Location:
        """Locate a cell. `row` is as Excel numbers it, and `column` counts from 0."""
        return Location(self.file, row, f"{self.name}!{column_letters(column)}{row}")

    @cached_property
    def _by_number(self) -> dict[int, list[str]]:
        return dict(self.rows)

    def text(self, row: int, column: int, field: str) -> str:
        """Return a cell's text. Refuse an error value or an uncalculated formula."""
        cells = self._by_number.get(row, [])
        text = cells[column] if column < len(cells) else ""
        with located(self.where(row, column), field):
            refuse_cell_error(text)
        return text


class Workbook:
    def __init__(self, content: bytes, file: str) -> None:
        self.file = file
        self._sheets: dict[str, Worksheet] = {}
        with self._readable():
            self._survey = _surveyor(content)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = [sheet for sheet in self._book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        self.sheet_names = [sheet.name for sheet in sheets]
        self.visible_names = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]

    @contextmanager
    def _readable(self, sheet: str = "") -> Iterator[None]:
        with located(Location(self.file), sheet):
            try:
                yield
            except BaseException as error:
                # A panic in the reader's Rust code arrives as a class that cannot be imported.
                if not isinstance(error, _DAMAGE + _MALFORMED) and type(error).__name__ != "PanicException":
                    raise
                raise Fault("this is not a readable Excel workbook", "Open it in Excel, and save it as .xlsx") from None

    def find(self, name: str) -> str | None:
        """Return the sheet of this name, or else the only one that differs just in letter case and spaces."""
        alike = (
            [name]
            if name in self.sheet_names
            else [title for title in self.sheet_names if folded(title) == folded(name)]
        )
        return alike[0] if len(alike) == 1 else None

    def sheet(self, name: str, where: Location, field: str) -> Worksheet:
        """Read the named sheet. `where` is the place that names it, for the error if there is no such sheet."""
        if (title := self.find(name)) is None:
            fix = f"Name one of: {', '.join(self.sheet_names[:20])}"
            raise refuse(where, field, f"{self.file} has no sheet {quoted(name)}", fix)
        if title not in self._sheets:
            with self._readable(title):
                self._sheets[title] = Worksheet(self.file, title, self._rows(title))
        return self._sheets[title]

    def _rows(self, name: str) -> list[tuple[int, list[str]]]:
        survey = self._survey(name)
        values = self._book.get_sheet_by_name(name).to_python(skip_empty_area=False)
        rows = [[_text(value) for value in row] + [""] * (survey.width - len(row)) for row in values]
        rows += [[""] * survey.width for _ in range(survey.height - len(rows))]
        for (row, column), code in survey.formats.items():
            if rows[row][column] and type(number := values[row][column]) in (int, float):
                rows[row][column] = as_shown(rows[row][column], float(number), code)  # type: ignore[arg-type]
        for (row, column), style in survey.styles.items():
            rows[row][column] = as_plain_text([(rows[row][column], style)])
        for (row, column), runs in survey.runs.items():
            rows[row][column] = as_plain_text(runs)
        for (row, column), error in survey.unusable.items():
            rows[row][column] = error if error in (UNCALCULATED, NO_RESULT) or is_cell_error(error) else "#VALUE!"
        _fill_merged(rows, survey)
        return [(number, row) for number, row in enumerate(rows, 1) if any(row)]


def _surveyor(content: bytes) -> Callable[[str], Survey]:
    """Return what surveys a sheet by its name. The content tells the format, whatever the file's ending."""
    if content.startswith(_COMPOUND_FILE):
        from hullrule.files.xls_survey import XlsContents

        return XlsContents(content).survey
    archive = zipfile.ZipFile(io.BytesIO(content))
    _refuse_large(archive, len(content))
    is_ods = "META-INF/manifest.xml" in archive.namelist() and "xl/workbook.xml" not in archive.namelist()
    return OdsContents(archive).survey if is_ods else XlsxContents(archive).survey


def _refuse_large(archive: zipfile.ZipFile, packed: int) -> None:
    largest = min(limits.LARGEST_UNPACKED_WORKBOOK, max(limits.ALWAYS_UNPACKED, limits.MOST_PACKING * packed))
    if sum(part.file_size for part in archive.infolist()) > largest:
        raise Fault(
            f"the workbook unpacks to over {largest // limits.MIB} MiB", "Store its large tables as CSV or Parquet"
        )
    if len({name.lower() for name in archive.namelist()}) < len(archive.namelist()):
        raise ValueError("two parts of one name")


def _text(value: object) -> str:
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return str(value.date() if isinstance(value, datetime) and value.time() == time() else value)


def _fill_merged(rows: list[list[str]], survey: Survey) -> None:
    """Copy a cell that is merged over several rows into each of those rows."""
    spans = [(top, min(bottom + 1, len(rows)), column) for (top, column), (bottom, _) in survey.merged]
    if sum(max(end - top, 0) for top, end, _ in spans) > limits.MOST_SHEET_CELLS:
        raise ValueError("overlapping merged cells")
    filled = [any(row) for row in rows]
    for top, end, column in spans:
        for row in range(top + 1, end if column < survey.width else 0):
            if filled[row]:
                rows[row][column] = rows[top][column]


_OPENED: "WeakKeyDictionary[Folder, dict[str, Workbook]]" = WeakKeyDictionary()


def open_workbook(folder: Folder, name: str, where: Location, field: str) -> Workbook:
    """Return a workbook of the folder. It is opened only once, however many tables lie in it."""
    opened, file = _OPENED.setdefault(folder, {}), Folder.canonical(name)
    if file not in opened:
        opened[file] = Workbook(folder.read(name, where, field, limits.LARGEST_UNPACKED_WORKBOOK), file)
    return opened[file]
