"""A blank submission as one workbook."""

from collections.abc import Sequence
from dataclasses import replace

from hullrule.rules.edition import Edition
from hullrule.rules.spec import InputSpec
from hullrule.starter.describing import model_keys
from hullrule.starter.plan import BlankTable, Entry, plan
from hullrule.starter.workbook.book import FILE_NAME, Book, KeyRow, KeySheet
from hullrule.starter.workbook.writing import write_book
from hullrule.submission.responses.spec import LoadFile
from hullrule.submission.workbook.layout import MAIN_SHEET, MARK

_LOAD_FILE = (
    "The load's transfer function: a HydroStar or PDSTRIP file, a table, or # and the name of a sheet with the columns "
    "heading, frequency, amplitude and phase"
)
_FACTOR_COLUMNS = {
    "detail": InputSpec(type="text", title="The id of a detail", required=True),
    "x": InputSpec(title="Where the detail takes its loads, from the aft end; its own x, if left empty", unit="m"),
    "vertical_moment": InputSpec(
        title="Stress per unit load. Give each load a column, headed by its id and the unit", unit="MPa/(MN*m)"
    ),
}


def blank_workbook(editions: Sequence[Edition]) -> dict[str, bytes]:
    book = Book()
    main = book.add_keys(MAIN_SHEET)
    for entry in plan(editions):
        if entry.key != "assessments":
            _add(book, main, entry, "")
            continue
        main.rows.append(entry.spec.title)
        for assessment in entry.entries:
            sheet = book.add_keys(assessment.key)
            main.rows.append(KeyRow(f"{entry.key}.{assessment.key}", MARK + sheet.name, assessment))
            for own in assessment.entries:
                _add(book, sheet, own, "")
    return {FILE_NAME: write_book(book)}


def _with_load_sheets(entry: Entry) -> list[Entry]:
    """Return the keys of an input. Transfer functions get blank sheets for their loads and stress factors."""
    if entry.spec.type != "transfer_functions":
        return entry.entries
    loads = {
        key.name: InputSpec(type="text", title=key.meaning or key.name.capitalize(), choices=list(key.choices))
        for key in model_keys(LoadFile)
        if key.name != "sheet"
    }
    loads["file"] = InputSpec(type="text", title=_LOAD_FILE)
    loads |= {name: InputSpec(title=loads[name].title, unit="m") for name in ("x", "y", "z")}
    first = {name: loads[name] for name in ("id", "file", "condition", "kind", "x")}
    tables = {
        "loads": BlankTable("loads", first | loads, {"condition": "loading_conditions"}),
        "stress_factors": BlankTable("stress_factors", _FACTOR_COLUMNS, {"detail": "details"}),
    }
    return [replace(key, table=tables.get(key.key, key.table)) for key in entry.entries]


def _add(book: Book, sheet: KeySheet, entry: Entry, prefix: str) -> None:
    if entry.entries:
        sheet.rows.append(entry.heading)
        for own in _with_load_sheets(entry):
            _add(book, sheet, own, f"{prefix}{entry.key}.")
        sheet.rows.append("")
    elif entry.table:
        table = book.add_table(entry.table.name, [entry.table.header], entry)
        sheet.rows.append(KeyRow(prefix + entry.key, MARK + table.name, entry))
    else:
        sheet.rows.append(KeyRow(prefix + entry.key, entry.value, entry))
