"""A shipped example as one workbook.

The CSV files that its YAML names become sheets. Other files, such as time series that a table lists, stay beside it.
"""

import csv
from collections.abc import Iterator, Sequence
from pathlib import Path

from hullrule.files import Tree, read_yaml
from hullrule.problems import Fault
from hullrule.rules.catalogue import Rulebook
from hullrule.starter.plan import Entry, plan
from hullrule.starter.workbook.book import FILE_NAME, Book, KeyRow, KeySheet
from hullrule.starter.workbook.writing import write_book
from hullrule.submission.workbook.layout import MAIN_SHEET, MARK
from hullrule.units import split_quantity


def as_workbook(path: Path, rulebook: Rulebook) -> dict[str, bytes]:
    root = read_yaml(path.read_bytes(), path.name)
    converter = _Converter(path.parent)
    book, assessments = converter.book, root.find(["assessments"]).entries("assessments")
    editions = {}
    for name, tree in assessments.items():
        rule, edition = tree.get("rule"), tree.get("edition")
        editions[name] = rulebook.select(rule.text(name) if rule else name, edition.text(name) if edition else None)
    outline = plan(list({edition.label: edition for edition in editions.values()}.values()), with_structure=True)
    main = book.add_keys(MAIN_SHEET)
    opening = path.read_text(encoding="utf-8").partition("\nformat:")[0].splitlines()
    main.rows += [line.removeprefix("#").strip() for line in opening if line.startswith("#")]
    details = _about(plan(list(editions.values())[:1]), "details")
    for key, tree in root.entries("").items():
        if key != "assessments":
            converter.add(main, key, tree, _about(outline, key) or (details if key == "details" else None))
    for name, tree in assessments.items():
        own = plan([editions[name]])
        about, sheet = own[-1].entries[0], book.add_keys(name)
        main.rows.append(KeyRow(f"assessments.{name}", MARK + sheet.name, about))
        ship = next(entry.entries for entry in own if entry.key == "ship")
        for key, entry in tree.entries(name).items():
            converter.add(sheet, key, entry, _about([*about.entries, *own, *ship], key))
    beside = sorted(
        one for one in path.parent.rglob("*") if one.is_file() and one != path and one not in converter.sheets
    )
    return {FILE_NAME: write_book(book)} | {one.relative_to(path.parent).as_posix(): one.read_bytes() for one in beside}


def _about(entries: Sequence[Entry], key: str) -> Entry | None:
    return next((entry for entry in entries if entry.key == key), None)


class _Converter:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.book = Book()
        self.sheets: dict[Path, str] = {}

    def add(self, sheet: KeySheet, key: str, tree: Tree, about: Entry | None) -> None:
        if isinstance(tree.value, dict):
            inner = about.entries if about else []
            sheet.rows += [about.heading] if about and inner else []
            for own, entry in tree.value.items():
                self.add(sheet, f"{key}.{own}", entry, _about(inner, own) or (about if own == "file" else None))
            sheet.rows += [""] if inner else []
        else:
            sheet.rows.append(
                KeyRow(key, self._cell(key, tree, _about(about.entries, "file") or about if about else None), about)
            )

    def _cell(self, key: str, tree: Tree, about: Entry | None = None) -> str:
        if isinstance(tree.value, list) and (key.startswith("declarations.") or _has_mappings(tree.value)):
            table = self.book.add_table(key.rpartition(".")[2], [], about)
            table.rows = self._rows(tree.value)
            return MARK + table.name
        if isinstance(tree.value, list):
            items = [item.text("") for item in tree.value]
            if any("," in item for item in items):
                raise ValueError(f"{tree.where}: a cell cannot hold a list whose items have commas")
            return ", ".join(items)
        text = "" if tree.value is None else tree.text("")
        if not text.endswith(".csv") or (about and about.spec.type == "file"):
            return text
        if (file := self.folder / text) not in self.sheets:
            with file.open(encoding="utf-8-sig", newline="") as lines:
                self.sheets[file] = self.book.add_table(file.stem, list(csv.reader(lines)), about).name
        return MARK + self.sheets[file]

    def _rows(self, items: list[Tree]) -> list[list[str]]:
        entries = [dict(_flat(item)) if isinstance(item.value, dict) else {"reference": item} for item in items]
        keys = dict.fromkeys(key for entry in entries for key in entry)
        columns = [
            _column(key, [self._cell(key, entry[key]) if key in entry else "" for entry in entries]) for key in keys
        ]
        return [list(row) for row in zip(*columns, strict=True)]


def _flat(mapping: Tree, prefix: str = "") -> Iterator[tuple[str, Tree]]:
    for key, entry in mapping.entries("").items():
        yield from _flat(entry, f"{prefix}{key}.") if isinstance(entry.value, dict) else [(prefix + key, entry)]


def _has_mappings(items: list[Tree]) -> bool:
    return any(isinstance(item.value, dict) for item in items)


def _column(key: str, cells: list[str]) -> list[str]:
    """With its header, which takes the unit where all cells have the same one."""
    try:
        units = {split_quantity(cell)[1].text for cell in cells if cell}
    except Fault:
        return [key, *cells]
    if len(units) != 1 or not (unit := units.pop()) or not all(cell.endswith(f" {unit}") for cell in cells if cell):
        return [key, *cells]
    return [f"{key} [{unit}]", *(cell.removesuffix(unit).strip() for cell in cells)]
