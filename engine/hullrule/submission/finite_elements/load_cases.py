"""The table `load_cases`: which of the solver's load cases are used, and in which loading conditions."""

from dataclasses import dataclass

import numpy as np

from hullrule.files import Tree
from hullrule.numerics.arrays import Indexes
from hullrule.phrases import some_of
from hullrule.problems import Fault, quoted, refuse
from hullrule.submission.context import Context
from hullrule.submission.finite_elements.result_table import case_name
from hullrule.submission.finite_elements.results import Case, Results
from hullrule.submission.responses.axes import HEADING_NAMES, WAVE_NAMES
from hullrule.submission.tables import IdFinder, Table
from hullrule.units import parse_unit

_COMMON = ("load_case", "condition", "magnitude")
_OF_WAVES = (*HEADING_NAMES, *WAVE_NAMES, "part", "solved_at")
_SAME_FREQUENCY = 1e-3
"""Relative: a frequency is typed to few figures."""
_ALL = -2


@dataclass(frozen=True)
class CaseTable:
    table: Table
    cases: list[Case]
    """The load cases that are used, each once."""
    case_of: Indexes
    """By row: a place in `cases`, or -1 for a row of another assessment's condition."""
    conditions: Indexes

    @property
    def has_unit_cases(self) -> bool:
        return self.table.has("load")

    def rows_in(self, condition: int) -> Indexes:
        return np.flatnonzero((self.conditions == condition) | (self.conditions == _ALL))

    def refuse_repeats(self, rows: Indexes, keys: Indexes, name: str, what: str) -> None:
        """Refuse two of these rows that have the same key."""
        of_all = np.full(len(self.table), -1)
        of_all[rows] = keys
        self.table.refuse_repeats(of_all, name, what)


def read_case_table(reference: Tree, field: str, results: Results, context: Context) -> CaseTable:
    table = context.table(reference, field, _COMMON)
    table.require("load_case", "magnitude")
    if table.has("load") == table.has("part"):
        fix = "Give 'load' for unit load cases; or 'heading', 'frequency' and 'part' for waves"
        raise refuse(table.header_at, field, "exactly one of the columns 'load' and 'part' is needed", fix)
    context.account_for_columns(table, [*_COMMON, *(("load",) if table.has("load") else _OF_WAVES)])
    if not len(table):
        raise refuse(table.header_at, field, "the table has no rows", "Add a row for each load case")
    table.refuse_empty("load_case")
    conditions = np.full(len(table), _ALL)
    if table.has("condition"):
        finder = IdFinder("condition", context.ids["condition"], context.elsewhere.get("condition", ()), True)
        conditions = table.parsed("condition", finder.place, _ALL).astype(np.intp)
    found = _cases_of_rows(table, np.flatnonzero(conditions != -1), results)
    places = {case: at for at, case in enumerate(dict.fromkeys(found.values()))}
    if not places:
        raise refuse(table.header_at, "condition", "no row is for a condition of this assessment", "Add such rows")
    if unused := [str(case) for case in results.cases if case not in places]:
        context.notes.append(f"These load cases of {results.file} are not listed, and not used: {some_of(unused)}.")
    case_of = np.array([places[found[row]] if row in found else -1 for row in range(len(table))])
    case_table = CaseTable(table, list(places), case_of, conditions)
    for condition in range(len(context.ids["condition"])):
        rows = case_table.rows_in(condition)
        case_table.refuse_repeats(rows, case_of[rows], "load_case", "load case, for the same condition")
    return case_table


def _cases_of_rows(table: Table, rows: Indexes, results: Results) -> dict[int, Case]:
    by_name: dict[str, list[Case]] = {}
    for case in results.cases:
        by_name.setdefault(case.name, []).append(case)
    names = table.texts("load_case").tolist()
    solved_at = table.numbers("solved_at", parse_unit("Hz")) if table.has("solved_at") else np.full(len(table), np.nan)
    found, faults = {}, {}
    for row in rows.tolist():
        try:
            found[row] = _case(case_name(names[row]), solved_at[row] / parse_unit("Hz").factor, by_name, results)
        except Fault as fault:
            faults[row] = fault
    table.refuse_rows(np.isin(np.arange(len(table)), list(faults)), "load_case", faults.__getitem__)
    return found


def _case(name: str, frequency: float, by_name: dict[str, list[Case]], results: Results) -> Case:
    """Return the load case of this name, at the frequency (Hz) if it is complex."""
    if name not in by_name:
        if reason := results.refused_cases.get(name):
            raise Fault(f"the load case {name} of {results.file} cannot be read: it {reason}", "Solve it again")
        raise Fault(
            f"{results.file} has no load case {quoted(name)}", f"It has: {some_of(list(by_name), 12) or 'none'}"
        )
    cases = by_name[name]
    solved = [case.frequency for case in cases if case.frequency is not None]
    if np.isnan(frequency) and len(cases) == 1:
        return cases[0]
    if not solved:
        raise Fault(f"the load case {name} is static, but has 'solved_at'", "Leave that cell empty")
    nearest = min(solved, key=lambda own: abs(own - frequency))
    if not abs(nearest - frequency) <= _SAME_FREQUENCY * abs(nearest):
        listed = some_of([f"{own:g}" for own in solved], 12)
        raise Fault(f"the load case {name} is solved at {listed} Hz", "Give one of these under 'solved_at'")
    return Case(name, nearest)
