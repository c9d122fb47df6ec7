"""The subjects of one table of a structure, each with the row that gives it."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.problems import Fault, Location, Problems
from hullrule.rules.columns import Column, Gaps, Reason, placeholder
from hullrule.rules.edition import Input
from hullrule.rules.literals import range_tests
from hullrule.rules.scopes import Index
from hullrule.submission.fields import Given
from hullrule.submission.tables import Table


@dataclass
class Listed:
    """A run of stiffeners has one row for several subjects. Any other subject has a row of its own."""

    table: Table
    declared: dict[str, Input]
    """By the column's name."""
    problems: Problems
    rows: Index
    names: NDArray[np.str_]
    """The ids, without the section's."""
    sections: Index
    given: dict[str, Given] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, key: str) -> NDArray[Any]:
        """Return a column's values, with NaN, False or empty text where none is given."""
        empty = placeholder(self.declared[key].type.kind)
        if key not in self.given:
            return np.full(len(self), empty)
        column = self.given[key].column.spread(len(self))
        return np.where(column.gaps.mask, empty, column.data)

    def has(self, key: str) -> NDArray[np.bool_]:
        return self.given[key].lines > 0 if key in self.given else np.zeros(len(self), dtype=bool)

    def state(self, key: str, values: NDArray[Any], present: Any, origin: str) -> None:
        """Set a column's values, where `present`, as worked out from the cells of the column `origin`."""
        present = np.broadcast_to(present, len(self))
        column = Column(values, Gaps.where(~present, Reason("missing", self.declared[key].name)))
        lines = self.table.lines_of(origin)[self.rows] * present
        self.given[key] = Given(column, self.table.file, lines, self.table.cell_prefix(origin))

    def take(self, subjects: Index) -> "Listed":
        given = {
            key: replace(given, column=given.column.spread(len(self)).take(subjects), lines=given.lines[subjects])
            for key, given in self.given.items()
        }
        return replace(
            self, rows=self.rows[subjects], names=self.names[subjects], sections=self.sections[subjects], given=given
        )

    def where(self, subject: int, key: str = "id") -> Location:
        return self.table.where(int(self.rows[subject]), key if self.table.has(key) else "id")

    def at_line(self, line: int, key: str) -> list[int]:
        """Return the subjects whose cell in the column `key` stands on this line."""
        return list(np.flatnonzero(self.table.lines_of(key)[self.rows] == line).tolist())

    def label(self, subject: int) -> str:
        """Name a subject and its row, for a message about another row."""
        return f"{self.names[subject]} ({'row' if self.table.cell_prefixes else 'line'} {self.where(subject).line})"

    def refuse(self, faulty: Any, key: str, fault: Callable[[int], Fault]) -> None:
        """Gather a fault for each row that has a `faulty` subject. `fault` takes the row's first such subject."""
        subjects = np.flatnonzero(faulty)[::-1]
        first = dict(zip(self.rows[subjects].tolist(), subjects.tolist(), strict=True))
        with self.problems.gather():
            marked = np.isin(np.arange(len(self.table)), list(first))
            self.table.refuse_rows(marked, key if self.table.has(key) else "id", lambda row: fault(first[row]))

    def refuse_out_of_range(self, key: str, values: NDArray[np.float64], origin: str) -> None:
        """Check values that were worked out from the column `origin` against the range of the column `key`."""
        for kept, bound in range_tests(self.declared[key].spec, values):
            fault = Fault(f"the {key} must be {bound}", "Check the figures and their order")
            self.refuse(~np.isnan(values) & ~kept, origin, partial(_always, fault))

    def add_fault(self, subject: int, key: str, cause: str, fix: str) -> None:
        self.problems.add(self.where(subject, key), key, cause, fix)


def _always(fault: Fault, subject: int) -> Fault:
    return fault


def point(place: NDArray[np.float64]) -> str:
    return "({:g}, {:g})".format(*np.round(place, 4) + 0.0)
