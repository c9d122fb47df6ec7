"""Element stresses from the solver-neutral table."""

import re

import numpy as np

from hullrule.files import Tree
from hullrule.files.scalars import parse_choice
from hullrule.numerics.arrays import Floats, Indexes
from hullrule.problems import Fault, Problems, refuse
from hullrule.submission.context import Context
from hullrule.submission.finite_elements.mesh import LARGEST_NUMBER, places_in
from hullrule.submission.finite_elements.results import LARGEST_STRESS, SURFACES, Case, Results
from hullrule.submission.tables import Table
from hullrule.units import parse_unit

_WHOLE_NUMBER = re.compile(r"0*(\d+)(?:[.,]0{1,2})?", re.ASCII)
_COMPONENTS = ("sxx", "syy", "sxy")
_COLUMNS = ("load_case", "element", "surface", *_COMPONENTS)


def whole_numbers(table: Table, name: str) -> Indexes:
    """Return a column of node or element numbers, with -1 for an empty cell."""
    numbers = table.numbers(name, parse_unit(""))
    is_faulty = ~np.isnan(numbers) & ((numbers % 1 != 0) | (numbers < 0) | (numbers > LARGEST_NUMBER))
    table.refuse_rows(is_faulty, name, lambda row: Fault("this is not a whole number", "Give the solver's number"))
    return np.asarray(np.nan_to_num(numbers, nan=-1), dtype=np.intp)


def surface_numbers(table: Table) -> Indexes:
    """Return each row's place in SURFACES, or -1 for an empty cell."""
    return table.parsed("surface", lambda text: SURFACES.index(parse_choice(text, SURFACES)), -1).astype(np.intp)


def case_name(text: str) -> str:
    """Return the name by which a load case is matched. Programs write the number 7 as `007`, or as `7.0`."""
    return match[1] if (match := _WHOLE_NUMBER.fullmatch(text)) else text


class TableResults(Results):
    def __init__(self, reference: Tree, field: str, stress_unit: str | None, context: Context) -> None:
        table = context.table(reference, field, _COLUMNS)
        table.require(*_COLUMNS)
        context.account_for_columns(table, _COLUMNS)
        if not len(table):
            raise refuse(table.header_at, field, "the table has no rows", "Add a row for each element and surface")
        if stress_unit:
            table = table.with_units(dict.fromkeys(_COMPONENTS, stress_unit))
        problems, self._stresses = Problems(), np.empty((len(table), 3))
        for name in _COLUMNS[:3]:
            with problems.gather():
                table.refuse_empty(name)
        with problems.gather():
            self._elements = whole_numbers(table, "element")
        with problems.gather():
            self._surfaces = surface_numbers(table)
        for column, name in enumerate(_COMPONENTS):
            with problems.gather():
                self._stresses[:, column] = values = table.filled_numbers(name, parse_unit("MPa"))
                table.refuse_rows(np.abs(values) > LARGEST_STRESS, name, lambda row: Fault("no stress is so large"))
                table.refuse_missing_code(name, values)
        problems.raise_any()
        texts, codes = table.distinct("load_case")
        self.file, self.refused_cases = table.file, {}
        self._numbers = {Case(name): at for at, name in enumerate(dict.fromkeys(map(case_name, texts)))}
        self.cases = list(self._numbers)
        cases = np.array([self._numbers[Case(case_name(text))] for text in texts])[codes]
        keys = (cases * (LARGEST_NUMBER + 1) + self._elements) * 2 + self._surfaces
        table.refuse_repeats(keys, "element", "load case, element and surface")
        self._order = np.argsort(keys)
        self._starts = np.searchsorted(cases[self._order], np.arange(len(self.cases) + 1))

    def _rows(self, case: Case) -> Indexes:
        number = self._numbers[case]
        return self._order[self._starts[number] : self._starts[number + 1]]

    def elements(self, case: Case) -> Indexes:
        return np.unique(self._elements[self._rows(case)])

    def stresses(self, case: Case, elements: Indexes) -> Floats:
        rows = self._rows(case)
        places = places_in(self._elements[rows] * 2 + self._surfaces[rows], elements[:, None] * 2 + np.arange(2))
        return np.where(places[..., None] >= 0, self._stresses[rows[places]], np.nan)
