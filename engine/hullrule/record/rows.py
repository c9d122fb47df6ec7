"""Who each row of a scope is about, as the tables and reports name it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.record.arrays import at
from hullrule.rules.scopes import Index, Population


@dataclass(frozen=True)
class RowNames:
    kind: str
    subjects: NDArray[np.str_]
    conditions: NDArray[np.str_]
    """Empty text where the row holds for all conditions."""

    @cached_property
    def labels(self) -> NDArray[np.str_]:
        """`HS2 (ballast)`. Stored rulings name their findings so."""
        if self.kind == "condition" or not (self.conditions != "").any():
            return self.subjects
        return np.asarray(np.strings.add(np.strings.add(self.subjects, " ("), np.strings.add(self.conditions, ")")))

    def label(self, row: int) -> str:
        return str(self.labels[row])


def row_names(population: Population, scope: Sequence[str], ship: str, rows: Any = slice(None)) -> RowNames:
    """Name the subject and the condition of these rows of a scope. `ship` names the row of the empty scope."""
    row_scope = tuple(scope)

    def ids(kind: str) -> NDArray[np.str_]:
        return np.asarray(population.ids[kind][population.rows(row_scope, (kind,))[rows]])

    kinds = [kind for kind in row_scope if kind != "condition"] or list(row_scope)
    subjects = ids(kinds[0]) if kinds else np.array([ship])[rows]
    for kind in kinds[1:]:
        subjects = np.strings.add(np.strings.add(subjects, " / "), ids(kind))
    conditions = ids("condition") if "condition" in population.subjects.reach(row_scope) else np.full(len(subjects), "")
    return RowNames(kinds[0] if kinds else "ship", subjects, conditions)


def governing_names(population: Population, governed_by: Mapping[str, Index], rows: Any) -> NDArray[np.str_]:
    """Return the governing members of each of `rows` in words, such as `bending: sag, fibre: deck`, or empty text."""
    names = np.full(len(rows), "")
    for axis, places in governed_by.items():
        members = np.array([*(f", {axis}: {member}" for member in population.ids[axis].tolist()), ""])
        names = np.strings.add(names, members[at(places, np.asarray(rows))])
    return np.asarray(np.strings.lstrip(names, ", "))
