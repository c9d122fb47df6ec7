"""A table of cells with their places, and its columns as text, numbers and ids."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from hullrule.files import limits
from hullrule.files.scalars import folded, refuse_cell_error
from hullrule.problems import MOST_FAULTS_SHOWN, Fault, InputError, Location, Problem, Problems, located, quoted, refuse
from hullrule.rules.scopes import Index
from hullrule.submission.tables.cells import IdFinder, as_text, holds_numbers, plain_numbers, quantity
from hullrule.submission.tables.decimals import decimal_mark
from hullrule.submission.tables.heading import Heading
from hullrule.submission.tables.missing_codes import code_among_entries
from hullrule.units import Unit, parse_unit, require_unit

_MOST_ROWS_NAMED = 3
"""For one faulty text."""

_FILL_IN = "Fill it in, or remove the row"


def refuse_oversize(rows: int, columns: int, where: Location, most_cells: int = limits.MOST_CELLS) -> None:
    sizes = {"rows": (rows, limits.MOST_ROWS), "columns": (columns, limits.MOST_COLUMNS)}
    for what, (size, most) in (sizes | {"cells": (rows * columns, most_cells)}).items():
        if size > most:
            raise refuse(where, "", f"the table has over {most:,} {what}", "Split it into several files")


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
    cell_prefixes: list[str] = field(default_factory=list)
    """By column, in a workbook."""
    separator: str | None = None
    """Of a text file."""
    headerless: bool = False
    """The file has no header, and its columns are named 1, 2 and so on."""
    titles: tuple[str, ...] = ()
    """The lines above the header."""
    notes: list[str] = field(default_factory=list)
    """What was inferred in reading it, for the record."""
    whole: "Table | None" = None
    """The table of which this one is a batch."""

    def __len__(self) -> int:
        return len(self.lines)

    @property
    def file(self) -> str:
        return self.header_at.file

    @cached_property
    def _by_name(self) -> dict[str, list[int]]:
        positions: dict[str, list[int]] = {}
        for at, heading in enumerate(self.headings):
            positions.setdefault(folded(heading.name), []).append(at)
        return positions

    def position(self, name: str) -> int | None:
        """A column is found by its exact name or else, failing that, whatever its letter case and spaces."""
        alike = self._by_name.get(folded(name), [])
        found = [at for at in alike if self.headings[at].name == name] or alike
        if len(found) > 1:
            raise refuse(self.header_at, name, "two columns have this name", "Keep one of them")
        return found[0] if found else None

    def with_units(self, units: Mapping[str, str]) -> "Table":
        """With a unit for each named column whose header gives none."""
        headings = list(self.headings)
        for name, unit in units.items():
            with located(self.header_at, name):
                stated, own = parse_unit(unit), self.unit(name)
                if own is not None and (
                    own.dimension != stated.dimension or abs(own.factor / stated.factor - 1) > 1e-9
                ):
                    raise Fault(f"the header gives {quoted(own.text)}, and the submission {quoted(unit)}", "Keep one")
            headings[self._at(name)] = headings[self._at(name)].with_unit(unit)
        return self.with_headings(headings)

    def with_headings(self, headings: list[Heading]) -> "Table":
        return replace(self, headings=headings)

    def sliced(self, start: int, stop: int) -> "Table":
        return replace(
            self,
            columns=[column[start:stop] for column in self.columns],
            lines=self.lines[start:stop],
            cell_lines={at: lines[start:stop] for at, lines in self.cell_lines.items()},
            whole=self if self.whole is None else self.whole,
        )

    def batches(self, rows_at_once: int) -> Iterator["Table"]:
        return (self.sliced(start, start + rows_at_once) for start in range(0, max(len(self), 1), rows_at_once))

    def has(self, name: str) -> bool:
        return self.position(name) is not None

    def require(self, *names: str) -> None:
        if absent := [name for name in names if not self.has(name)]:
            present = ", ".join(heading.name[:40] for heading in self.headings[:12])
            cause = f"this column is needed, and the table has{' no header' if self.headerless else f': {present}'}"
            fix = "Add a header row" if self.headerless else "Add the column"
            raise InputError(*(Problem(self.header_at, name, cause, fix) for name in absent))

    def _at(self, name: str) -> int:
        self.require(name)
        return self.position(name) or 0

    def lines_of(self, name: str) -> Index:
        return self.cell_lines.get(self._at(name), self.lines)

    def cell_prefix(self, name: str) -> str | None:
        """In a workbook, what stands before the row number in a cell's name: `details!C`."""
        return self.cell_prefixes[self._at(name)] if self.cell_prefixes else None

    def where(self, row: int, name: str) -> Location:
        line, prefix = int(self.lines_of(name)[row]), self.cell_prefix(name)
        return Location(self.file, line, f"{prefix}{line}" if prefix else None)

    def cell(self, row: int, name: str) -> str:
        return str(as_text(self.columns[self._at(name)].slice(int(row), 1))[0])

    def refuse_rows(self, rows: Any, name: str, fault: Callable[[int], Fault]) -> None:
        """Raise a located fault for the rows that a mask marks."""
        faulty = np.flatnonzero(rows)
        shown = faulty[:MOST_FAULTS_SHOWN].tolist()
        problems = [fault(row).at(self.where(row, name), name).problems[0] for row in shown]
        if len(faulty) > MOST_FAULTS_SHOWN:
            where = self.where(int(faulty[MOST_FAULTS_SHOWN]), name)
            problems.append(Problem(where, name, f"{len(faulty) - MOST_FAULTS_SHOWN} more rows have such faults"))
        if problems:
            raise InputError(*problems)

    def refuse_empty(self, name: str, fix: str = _FILL_IN) -> None:
        if (column := self.columns[self._at(name)]).has_nulls():
            fault = Fault("the cell is empty", fix)
            self.refuse_rows(column.is_null().to_numpy(), name, lambda row: fault)

    def refuse_repeats(self, keys: Index, name: str, what: str) -> None:
        """`keys` numbers what each row is about; rows below zero are not looked at."""
        order = np.argsort(keys, kind="stable")
        repeats = (keys[order[1:]] == keys[order[:-1]]) & (keys[order[1:]] >= 0)
        earlier = np.full(len(keys), -1)
        earlier[order[1:][repeats]] = order[:-1][repeats]
        self.refuse_rows(
            earlier >= 0,
            name,
            lambda row: Fault(
                f"{'row' if self.cell_prefixes else 'line'} {self.lines[earlier[row]]} has the same {what}",
                "Keep one of the two",
            ),
        )

    def distinct(self, name: str) -> tuple[list[str], Index]:
        """The different texts of a column, with empty text for an empty cell, and each row's number among them."""
        column = self.columns[self._at(name)]
        texts = column.fill_null("") if column.dtype == pl.String else as_text(column)
        kinds = texts.unique(maintain_order=True)
        codes = texts.cast(pl.Enum(kinds)).to_physical().to_numpy().astype(np.intp)
        listed = kinds.to_list()
        if (kinds.str.contains("^#|^Err:") | (kinds.str.len_chars() > limits.LONGEST_TEXT_CELL)).any():
            self._parse_each(name, listed, codes, _refuse_unusable, None)
        return listed, codes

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
        if faults:
            self._refuse_texts(name, codes, faults)
        return np.array([*values, empty])[codes]

    def _refuse_texts(self, name: str, codes: Index, faults: Mapping[int, Fault]) -> None:
        """A text that stands in many rows, as an id does in a long table, is named at the first of them."""
        _, firsts, counts = np.unique(codes, return_index=True, return_counts=True)
        is_faulty = np.isin(codes, list(faults))
        is_first = np.isin(np.arange(len(codes)), firsts)

        def fault_at(row: int) -> Fault:
            fault, count = faults[int(codes[row])], counts[codes[row]]
            return Fault(f"{fault.cause} ({count:,} rows)", fault.fix) if count > _MOST_ROWS_NAMED else fault

        self.refuse_rows(is_faulty & (is_first | (counts[codes] <= _MOST_ROWS_NAMED)), name, fault_at)

    def unit(self, name: str) -> Unit | None:
        """The unit that the header gives."""
        written = self.headings[self._at(name)].unit
        with located(self.header_at, name):
            return None if written is None else parse_unit(written)

    def numbers(self, name: str, expected: Unit) -> NDArray[np.float64]:
        """In SI units, with NaN for an empty cell and nothing else. The unit stands in the header or in each cell."""
        at, header_unit = self._at(name), self.unit(name)
        column, whole = self.columns[at], self if self.whole is None else self.whole
        mark = whole._decimal_mark(at)
        plain = plain_numbers(column, mark)
        bare = np.isfinite(plain)
        unit = header_unit or parse_unit("")
        with np.errstate(over="ignore"):
            values = plain * unit.factor
        try:
            require_unit(unit, expected)
        except Fault as fault:
            all_bare = bare.any() and not self.inline and bare.sum() + column.null_count() == len(column)
            if unit.text or all_bare:
                fix = fault.fix if unit.text else f"Name the column '{name} [{expected.text}]'"
                raise refuse(self.header_at, name, fault.cause, fix) from None
            values[:] = np.nan
        done = np.isfinite(values)
        if done.sum() + column.null_count() < len(column):
            rest = np.flatnonzero(~done)
            others = replace(self, columns=[column.gather(rest)], headings=[self.headings[at]], cell_lines={})
            others.lines, others.cell_prefixes = self.lines_of(name)[rest], self.cell_prefixes[at : at + 1]
            values[rest] = others.parsed(name, lambda text: quantity(text, unit, expected, mark), np.nan)
        return values

    @cached_property
    def _marks(self) -> dict[int, str | None]:
        return {}

    def _decimal_mark(self, at: int) -> str | None:
        if at not in self._marks:
            header = [heading.written for heading in self.headings]
            others = (one for one, heading in zip(self.columns, self.headings, strict=True) if not heading.holds_ids)
            self._marks[at] = decimal_mark(self.columns[at], others, self.separator, header)
        return self._marks[at]

    def filled_numbers(self, name: str, expected: Unit, fix: str = _FILL_IN) -> NDArray[np.float64]:
        problems = Problems()
        with problems.gather():
            self.refuse_empty(name, fix)
        with problems.gather():
            values = self.numbers(name, expected)
        problems.raise_any()
        return values

    def refuse_missing_code(self, name: str, values: NDArray[np.float64]) -> None:
        """Refuse a bare number such as -999 that stands apart in its column. `values` are the column's, in SI units."""
        unit = self.unit(name)
        if code := code_among_entries(values, unit.factor if unit else 1.0):
            rows = np.flatnonzero(code.places)
            bare = rows[np.isfinite(plain_numbers(self.columns[self._at(name)].gather(rows), None))]
            if len(bare):
                fix = "Leave a missing value empty" + ", or write a real one with its unit in the cell" * bool(unit)
                raise refuse(self.where(int(bare[0]), name), name, code.fault.cause, fix)

    def rows_of(self, name: str, ids: Sequence[str], elsewhere: Collection[str] = ()) -> Index:
        """Each row's place in `ids`, or -1 for an id that is known only `elsewhere` in the submission."""
        self.refuse_empty(name)
        stored_as_numbers = bool(self.cell_prefixes) or self.columns[self._at(name)].dtype != pl.String
        return self.parsed(name, IdFinder(name, ids, elsewhere, stored_as_numbers).place, -1).astype(np.intp)

    def others(self, known: Iterable[str]) -> list[int]:
        """The positions of the columns that are none of `known`."""
        taken = {self.position(name) for name in known}
        return [at for at in range(len(self.headings)) if at not in taken]

    def holds_numbers(self, position: int) -> bool:
        """Whether a column is one of numbers, with or without units, rather than of remarks."""
        return holds_numbers(self.columns[position])


def _refuse_unusable(text: str) -> None:
    refuse_cell_error(text)
    if len(text) > limits.LONGEST_TEXT_CELL:
        raise Fault(f"the cell holds over {limits.LONGEST_TEXT_CELL:,} characters", "Shorten it")
