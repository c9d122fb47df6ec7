"""A submission in memory, and the small edits from which mistakes and restatements are made.

An edit of something that the ship lacks does nothing. That is how one mistake serves every rule set.
"""

import copy
import csv
import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Self

import numpy as np
import yaml

Row = dict[str, str]
Change = float | str | Callable[[float], float]
"""A factor, a new text, or a function of the old number."""
Only = Callable[[Row], bool]


def every_row(_: Row) -> bool:
    return True


@dataclass
class Ship:
    data: dict[str, Any]
    tables: dict[str, list[Row]]
    series: dict[str, np.ndarray]
    """Time and one load, by file. Copies of a ship share these arrays, so an edit must replace them."""
    failing: frozenset[str] = field(default_factory=frozenset)
    """The details that fall short. A mistake in single details is made in these, where it does most harm."""

    @classmethod
    def read(cls, folder: Path) -> Self:
        def named(pattern: str) -> dict[str, Path]:
            return {path.relative_to(folder).as_posix(): path for path in sorted(folder.rglob(pattern))}

        return cls(
            yaml.safe_load((folder / "submission.yaml").read_text(encoding="utf-8")),
            {name: _read_rows(path) for name, path in named("*.csv").items()},
            {name: np.load(path) for name, path in named("*.npy").items()},
        )

    def write(self, folder: Path) -> Path:
        """Store the submission with the tables that it names, and return its file."""
        for name in (*self.tables, *self.series):
            (folder / name).parent.mkdir(exist_ok=True)
        for name, rows in self.named_tables().items():
            with (folder / name).open("w", encoding="utf-8", newline="") as file:
                writer = csv.DictWriter(file, list(dict.fromkeys(header for row in rows for header in row)))
                writer.writeheader()
                writer.writerows(rows)
        for name, values in self.series.items():
            np.save(folder / name, values)
        (path := folder / "submission.yaml").write_text(yaml.safe_dump(self.data, sort_keys=False), encoding="utf-8")
        return path

    def edited(self, edit: Callable[["Ship"], object]) -> "Ship | None":
        """Return an edited copy, or None if the edit changes nothing."""
        tables = {name: [dict(row) for row in rows] for name, rows in self.tables.items()}
        ship = replace(self, data=copy.deepcopy(self.data), tables=tables, series=dict(self.series))
        edit(ship)
        same_series = all(np.array_equal(values, ship.series[name]) for name, values in self.series.items())
        return None if same_series and (ship.data, ship.named_tables()) == (self.data, self.named_tables()) else ship

    def named_tables(self) -> dict[str, list[Row]]:
        texts = {value for mapping in self.mappings() for value in mapping.values() if isinstance(value, str)}
        return {name: rows for name, rows in self.tables.items() if name in texts}

    @property
    def assessment(self) -> dict[str, Any]:
        return next(iter(self.data["assessments"].values()))

    @property
    def conditions(self) -> list[dict[str, Any]]:
        return self.data["loading_conditions"]

    def mappings(self) -> Iterator[dict[str, Any]]:
        """Yield every mapping of the YAML file."""
        waiting: list[Any] = [self.data]
        while waiting:
            node = waiting.pop()
            if isinstance(node, dict):
                yield node
            waiting += node.values() if isinstance(node, dict) else node if isinstance(node, list) else ()

    def has(self, key: str) -> bool:
        return any(key in mapping for mapping in self.mappings())

    def set_keys(self, keys: str, change: Change) -> None:
        """Change the YAML values whose key matches a pattern. A number keeps its unit."""
        for mapping in self.mappings():
            for key in (key for key in mapping if re.fullmatch(keys, key)):
                number, _, unit = str(mapping[key]).partition(" ")
                mapping[key] = change if isinstance(change, str) else _with_unit(mapping[key], number, unit, change)

    def rows(self, files: str = "", only: Only = every_row) -> Iterator[Row]:
        """Yield the rows of the tables whose file name holds a pattern."""
        return (row for name, rows in self.tables.items() if re.search(files, name) for row in rows if only(row))

    def set_cells(self, files: str, columns: str, change: Change, only: Only = every_row) -> None:
        """Change the filled cells of the columns whose name, without its unit, matches a pattern."""
        for name, rows in self.tables.items():
            headers = headers_of(rows[0], columns) if rows and re.search(files, name) else []
            for row in filter(only, rows if headers else ()):
                row |= {header: _changed(row[header], change) for header in headers if row[header]}

    def set_headers(self, files: str, pattern: str, new: str) -> None:
        for name, rows in self.tables.items():
            if rows and re.search(files, name):
                headers = {header: re.sub(pattern, new, header) for header in rows[0]}
                self.tables[name] = [{headers[header]: text for header, text in row.items()} for row in rows]

    def drop_rows(self, files: str, which: Only) -> None:
        for name, rows in self.tables.items():
            if re.search(files, name):
                self.tables[name] = [row for row in rows if not which(row)]

    def drop_columns(self, files: str, columns: str) -> None:
        for name, rows in self.tables.items():
            for header in headers_of(rows[0], columns) if rows and re.search(files, name) else ():
                for row in rows:
                    del row[header]

    def drop_details(self, ids: Collection[str]) -> None:
        self.drop_rows("details", lambda row: row["id"] in ids)
        self.drop_rows("", lambda row: row.get("detail") in ids)

    def is_failing(self, row: Row) -> bool:
        """Tell whether a row is about a detail that falls short."""
        return row.get("detail", row.get("id")) in self.failing


def headers_of(row: Row, columns: str) -> list[str]:
    return [header for header in row if re.fullmatch(columns, header.partition(" [")[0])]


def _read_rows(path: Path) -> list[Row]:
    lines = path.read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def _changed(text: str, change: Change) -> str:
    if isinstance(change, str):
        return change
    new = change(float(text)) if callable(change) else float(text) * change
    return text if new == float(text) else f"{new:.9g}"


def _with_unit(old: object, number: str, unit: str, change: Change) -> object:
    new = _changed(number, change)
    return old if new == number else f"{new} {unit}".strip()
