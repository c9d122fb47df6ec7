"""A table of cells with their places, and its columns as text, numbers and ids."""

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from hullrule.documents.scalars import folded
from hullrule.problems import Fault, InputError, Location, Problem, Problems, located, quoted, refuse, suggestion
from hullrule.rules.scopes import Index
from hullrule.units import Unit, parse_unit, require_unit, split_quantity

_MOST_FAULTS_SHOWN = 20
_NAME_AND_UNIT = re.compile(r"(.*?)\s*\[(.*)\]")


@dataclass(frozen=True)
class Heading:
    written: str
    name: str
    """As written, without the unit."""
    unit: str | None = None

    @staticmethod
    def parse(text: str) -> "Heading":
        match = _NAME_AND_UNIT.fullmatch(text.strip())
        return Heading(text, match[1], match[2]) if match else Heading(text, text.strip())


@dataclass
class Table:
    header_at: Location
    headings: list[Heading]
    columns: list[pl.Series]
    """Text, trimmed, with null for an empty cell; or numbers, where the file stores them as such."""
    lines: Index
    inline: bool = False
    """Written as mappings inside the submission, where an unknown key is refused."""
    cell_lines: dict[int, Index] = field(default_factory=dict)
    """By column, where each cell has a line of its own."""

    def __len__(self) -> int:
        return len(self.lines)

    @property
    def file(self) -> str:
        return self.header_at.file

    def position(self, name: str) -> int | None:
        """A column is found by its exact name or else, failing that, whatever its letter case and spaces."""
        exact = [at for at, heading in enumerate(self.headings) if heading.name == name]
        found = exact or [at for at, heading in enumerate(self.headings) if folded(heading.name) == folded(name)]
        if len(found) > 1:
            raise refuse(self.header_at, name, "two columns have this name", "Keep one of them")
        return found[0] if found else None

    def has(self, name: str) -> bool:
        return self.position(name) is not None

    def require(self, *names: str) -> None:
        present = ", ".join(heading.name for heading in self.headings[:12])
        if absent := [name for name in names if not self.has(name)]:
            cause = f"this column is needed, and the table has: {present}"
            raise InputError(*(Problem(self.header_at, name, cause, "Add the column") for name in absent))

    def _at(self, name: str) -> int:
        self.require(name)
        return self.position(name) or 0

    def lines_of(self, name: str) -> Index:
        return self.cell_lines.get(self._at(name), self.lines)

    def cell_prefix(self, name: str) -> str | None:
        """In a workbook, what stands before the row number in a cell's name: `details!C`."""
        return None

    def where(self, row: int, name: str) -> Location:
        line, prefix = int(self.lines_of(name)[row]), self.cell_prefix(name)
        return Location(self.file, line, f"{prefix}{line}" if prefix else None)

    def cell(self, row: int, name: str) -> str:
        value = self.columns[self._at(name)][int(row)]
        return "" if value is None else str(value)

    def refuse_rows(self, rows: Any, name: str, fault: Callable[[int], Fault]) -> None:
        """Raise a located fault for the rows that a mask marks."""
        faulty = np.flatnonzero(rows).tolist()
        problems = [fault(row).at(self.where(row, name), name).problems[0] for row in faulty[:_MOST_FAULTS_SHOWN]]
        if len(faulty) > _MOST_FAULTS_SHOWN:
            where = self.where(faulty[_MOST_FAULTS_SHOWN], name)
            problems.append(Problem(where, name, f"{len(faulty) - _MOST_FAULTS_SHOWN} more rows have such faults"))
        if problems:
            raise InputError(*problems)

    def refuse_empty(self, name: str) -> None:
        empty = self.columns[self._at(name)].is_null().to_numpy()
        self.refuse_rows(empty, name, lambda row: Fault("the cell is empty", "Fill it in, or remove the row"))

    def refuse_repeats(self, keys: Index, name: str, what: str) -> None:
        """`keys` numbers what each row is about; rows below zero are not looked at."""
        order = np.argsort(keys, kind="stable")
        repeats = (keys[order[1:]] == keys[order[:-1]]) & (keys[order[1:]] >= 0)
        earlier = np.full(len(keys), -1)
        earlier[order[1:][repeats]] = order[:-1][repeats]
        self.refuse_rows(
            earlier >= 0,
            name,
            lambda row: Fault(f"line {self.lines[earlier[row]]} has the same {what}", "Keep one of the two"),
        )

    def distinct(self, name: str) -> tuple[list[str], Index]:
        """The different texts of a column, with empty text for an empty cell, and each row's number among them."""
        texts = self.columns[self._at(name)].cast(pl.String).fill_null("")
        kinds = texts.unique(maintain_order=True)
        return kinds.to_list(), texts.cast(pl.Enum(kinds)).to_physical().to_numpy().astype(np.intp)

    def texts(self, name: str) -> NDArray[np.str_]:
        kinds, codes = self.distinct(name)
        return np.array(kinds, dtype=str)[codes]

    def parsed(self, name: str, parse: Callable[[str], Any], empty: Any) -> NDArray[Any]:
        """`parse` applied to each different text of a column."""
        kinds, codes = self.distinct(name)
        return self._parse_each(name, kinds, codes, parse, empty)

    def _parse_each(
        self, name: str, kinds: list[str], codes: Index, parse: Callable[[str], Any], empty: Any
    ) -> NDArray[Any]:
        values, faults = [], {}
        for number, text in enumerate(kinds):
            try:
                values.append(parse(text) if text else empty)
            except Fault as fault:
                faults[number] = fault
        self.refuse_rows(np.isin(codes, list(faults)), name, lambda row: faults[int(codes[row])])
        return np.array([*values, empty])[codes]

    def unit(self, name: str) -> Unit | None:
        """The unit that the header gives."""
        written = self.headings[self._at(name)].unit
        with located(self.header_at, name):
            return None if written is None else parse_unit(written)

    def numbers(self, name: str, expected: Unit) -> NDArray[np.float64]:
        """In SI units, with NaN for an empty cell and nothing else. The unit stands in the header or in each cell."""
        column, header_unit = self.columns[self._at(name)], self.unit(name)
        plain = column.cast(pl.Float64, strict=False).to_numpy()
        readable = np.isfinite(plain) | column.is_null().to_numpy()
        if header_unit is not None or (np.isfinite(plain).any() and not self.inline):
            try:
                require_unit(header_unit or parse_unit(""), expected)
            except Fault as fault:
                fix = fault.fix if header_unit else f"Name the column '{name} [{expected.text}]'"
                if header_unit is not None or readable.all():
                    raise refuse(self.header_at, name, fault.cause, fix) from None
            else:
                if (
                    readable.all()
                    and not np.isinf(values := plain * (header_unit.factor if header_unit else 1.0)).any()
                ):
                    return np.asarray(values)

        def quantity(text: str) -> float:
            number, unit = split_quantity(text)
            unit = unit if unit.text or header_unit is None else header_unit
            require_unit(unit, expected)
            if np.isinf(number * unit.factor):
                raise Fault(f"{quoted(text)} is too large")
            return number * unit.factor

        return self.parsed(name, quantity, np.nan)

    def filled_numbers(self, name: str, expected: Unit) -> NDArray[np.float64]:
        problems = Problems()
        with problems.gather():
            self.refuse_empty(name)
        with problems.gather():
            values = self.numbers(name, expected)
        problems.raise_any()
        return values

    def rows_of(self, name: str, ids: Sequence[str], elsewhere: Collection[str] = ()) -> Index:
        """Each row's place in `ids`, or -1 for an id that is known only `elsewhere` in the submission."""
        self.refuse_empty(name)
        places = {one: place for place, one in enumerate(ids)}
        suggested: list[str] = []

        def place(text: str) -> int:
            if text in places or text in elsewhere:
                return places.get(text, -1)
            suggested.append(text)
            fix = suggestion(text, ids[:2000]) if len(suggested) <= _MOST_FAULTS_SHOWN else ""
            raise Fault(f"{quoted(text)} is not the id of a {name}", fix if ids else f"List the {name} first")

        return self.parsed(name, place, -1).astype(np.intp)

    def others(self, known: Iterable[str]) -> list[int]:
        """The positions of the columns that are none of `known`."""
        taken = {self.position(name) for name in known}
        return [at for at in range(len(self.headings)) if at not in taken]

    def holds_numbers(self, position: int) -> bool:
        """Whether a column is one of numbers, with or without units, rather than of remarks."""
        kinds = self.columns[position].drop_nulls().cast(pl.String).unique(maintain_order=True).head(200).to_list()
        return 2 * sum(map(_is_quantity, kinds)) >= max(len(kinds), 1)


def _is_quantity(text: str) -> bool:
    try:
        split_quantity(text.replace(",", "."))
    except Fault:
        return False
    return True
