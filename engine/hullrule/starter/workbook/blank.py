"""A blank submission as one workbook."""

from collections.abc import Sequence

from hullrule.rules.edition import Edition
from hullrule.starter.plan import Entry, plan
from hullrule.starter.workbook.book import FILE_NAME, Book, KeyRow, KeySheet
from hullrule.starter.workbook.writing import write_book
from hullrule.submission.workbook.layout import MAIN_SHEET, MARK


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


def _add(book: Book, sheet: KeySheet, entry: Entry, prefix: str) -> None:
    if entry.entries:
        sheet.rows.append(entry.heading)
        for own in entry.entries:
            _add(book, sheet, own, f"{prefix}{entry.key}.")
        sheet.rows.append("")
    elif entry.table:
        table = book.add_table(entry.table.name, [entry.table.header], entry)
        sheet.rows.append(KeyRow(prefix + entry.key, MARK + table.name, entry))
    else:
        sheet.rows.append(KeyRow(prefix + entry.key, entry.value, entry))
