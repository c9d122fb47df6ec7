"""Ways to put a file in front of the readers."""

from types import SimpleNamespace

import pytest
import xlsxwriter

from hullrule.files import Folder, Tree, read_yaml
from hullrule.problems import InputError, Location
from hullrule.submission.context import Context
from hullrule.submission.responses.reading import read_responses
from hullrule.submission.scatter import read_scatter
from hullrule.submission.tables.text import read_text_table
from hullrule.units import parse_unit


def text_table(content, expected=("id", "thickness"), encoding="utf-8"):
    return read_text_table(content if isinstance(content, bytes) else content.encode(encoding), "t.csv", expected)


def millimetres(table, name="thickness"):
    return (table.numbers(name, parse_unit("mm")) * 1000).round(9).tolist()


def message(action, *arguments, **options):
    with pytest.raises(InputError) as caught:
        action(*arguments, **options)
    return str(caught.value)


def context(folder, details=("A", "B"), conditions=("full", "ballast")):
    edition = SimpleNamespace(scatter_diagrams={})
    return Context(Folder(folder), edition, {"detail": list(details), "condition": list(conditions)})


def opened(folder, name, expected=("id",)):
    return context(folder).table(Tree(name, Location("submission.yaml", 1)), "details", expected)


def tree(text):
    return read_yaml(text.encode("utf-8"), "submission.yaml")


def responses(folder, text, **ids):
    return read_responses(tree(text), "transfer_functions", context(folder, **ids))


def scatter(folder, text):
    return read_scatter(tree(text), "scatter", context(folder))


def write_workbook(path, **sheets):
    """Each sheet is a list of rows, or a function that is given the sheet and the workbook."""
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            if callable(rows):
                rows(sheet, book)
                continue
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return path
