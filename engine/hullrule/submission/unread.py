"""Sheets and tables that were filled in, but that no key points to."""

from pathlib import Path

from hullrule.files import Folder
from hullrule.files.scalars import folded
from hullrule.problems import InputError, Problems
from hullrule.rules.scopes import SUBJECT_TABLES
from hullrule.submission.binding import Binder
from hullrule.submission.source import Source
from hullrule.submission.structured import READERS
from hullrule.submission.workbook import holds_numbers

_BYTES_LOOKED_AT = 65536


def account_for_sheets(source: Source, binders: list[Binder]) -> list[str]:
    """Refuse an unread sheet that is named as an input is, note any other, and return those that hold numbers."""
    inputs = [*SUBJECT_TABLES.values(), *(binder.name for binder in binders)]
    for binder in binders:
        edition = binder.context.edition
        tables = (
            edition.assessment_tables
            if edition.header.optional_structure and not binder.structure
            else edition.input_tables
        )
        inputs += [*tables, *(one.key for one in edition.inputs if one.spec.type in READERS)]
    problems, with_numbers = Problems(), []
    for sheet in source.workbook.unread() if source.workbook else ():
        if len(sheet.rows) > 1 and folded(sheet.name) in map(folded, inputs):
            fix = f"Write '#{sheet.name}' as the value of its key, or rename or delete the sheet"
            problems.add(
                sheet.where(1, 0), sheet.name, "the sheet is named as an input is, but no key points to it", fix
            )
        for binder in binders:
            binder.context.notes.append(f"The sheet '{sheet.name}' in {sheet.file} is not read.")
        if holds_numbers(sheet):
            with_numbers.append(f"the sheet '{sheet.name}' in {sheet.file}")
    problems.raise_any()
    return with_numbers


def refuse_forgotten_tables(folder: Folder, binders: list[Binder]) -> None:
    """A starter leaves some keys empty, with a blank table beside the submission that the designer is to name."""
    read, problems = {digest.path for digest in folder.digests}, Problems()
    for binder in binders:
        for key, where in binder.left_empty.items():
            for name in {f"{key}.csv", f"{binder.name}_{key}.csv"} - read:
                try:
                    path = folder.resolve(name, where, key)
                except InputError:
                    continue
                if _has_rows(path):
                    cause = f"this is left empty, but {name} beside the submission is filled in"
                    problems.add(where, key, cause, "Name the file here, or remove this key")
    problems.raise_any()


def _has_rows(path: Path) -> bool:
    with path.open("rb") as stream:
        return sum(bool(line.strip(b"\0,; \t")) for line in stream.read(_BYTES_LOOKED_AT).splitlines()) > 1
