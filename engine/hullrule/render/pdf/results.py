"""One assessment's tables of results. Each holds its worst rows, and counts the rest."""

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.record.blocking import BLOCKING
from hullrule.record.model import Variant
from hullrule.record.rows import row_names
from hullrule.record.trace import Absence, Quantity
from hullrule.render.claims import Claim, claims_in
from hullrule.render.numbers import FIGURES, figures_apart, format_number, typographic
from hullrule.render.pdf.working import printed
from hullrule.render.summary import DetailResult, Summary

DETAILS_LISTED = 30
_ROWS_LISTED = 12
_MOST_COLUMNS = 6
_MOST_CONDITIONS = 4


@dataclass(frozen=True)
class ResultTable:
    kinds: list[str]
    """Of subject, down the side."""
    columns: list[tuple[Quantity, str]]
    """Each with its loading condition, where those stand side by side."""
    rows: list[tuple[str, list[str]]]
    left_out: int


class Results:
    """The tables of one assessment's results."""

    def __init__(self, summary: Summary) -> None:
        self._summary = summary
        self._assessment = summary.assessment

    @cached_property
    def details(self) -> list[DetailResult]:
        """The details to list, worst first. Those that block compliance are chosen before those that pass."""
        first = self._summary.details_with(*BLOCKING)[:DETAILS_LISTED].tolist()
        chosen = dict.fromkeys(
            [*self._assessment.ranking[:1].tolist(), *first, *self._assessment.ranking[:DETAILS_LISTED].tolist()]
        )
        listed = list(chosen)[:DETAILS_LISTED]
        ranking = self._assessment.ranking
        return [self._summary.detail(index) for index in ranking[np.isin(ranking, listed)].tolist()]

    @cached_property
    def _results(self) -> list[Quantity]:
        population = self._assessment.population
        return [
            quantity
            for quantity in self._assessment.quantities.values()
            if quantity.result and quantity.values.present(population.size(tuple(quantity.scope))).any()
        ]

    @cached_property
    def beside_details(self) -> list[Quantity]:
        """The results that fit into the table of details."""
        per_detail = [
            quantity for quantity in self._results if quantity.scope == [self._summary.kind] and not quantity.guidance
        ]
        room = 1 if any(detail.advice for detail in self.details) else 2
        not_governing = [quantity for quantity in per_detail if quantity is not self._summary.measured]
        return [quantity for quantity in not_governing if quantity.values.present(self._summary.detail_count).all()][
            -room:
        ]

    def tables(self, *, guidance: bool) -> list[ResultTable]:
        """Return tables of the results that the table of details does not show: the guidance, or the others."""
        shown = [
            *self.beside_details,
            *(quantity for quantity in [self._summary.measured] if quantity and quantity.scope == [self._summary.kind]),
        ]
        conditions = self._assessment.subjects["condition"].ids
        columns: dict[tuple[str, ...], list[tuple[Quantity, str]]] = defaultdict(list)
        for quantity in self._results:
            if quantity.guidance != guidance or any(quantity is listed for listed in shown):
                continue
            if quantity.scope[1:] == ["condition"] and len(conditions) <= _MOST_CONDITIONS:
                columns[quantity.scope[0],] += [(quantity, condition) for condition in conditions]
            else:
                columns[tuple(quantity.scope)].append((quantity, ""))
        tables = []
        for kinds, of_kinds in columns.items():
            width = math.ceil(len(of_kinds) / math.ceil(len(of_kinds) / _MOST_COLUMNS))
            tables += [
                self._table(list(kinds), of_kinds[start : start + width]) for start in range(0, len(of_kinds), width)
            ]
        return tables

    def _table(self, kinds: list[str], columns: list[tuple[Quantity, str]]) -> ResultTable:
        population, conditions = self._assessment.population, self._assessment.subjects["condition"].ids

        def quantity_rows(rows: Any, condition: str) -> Any:
            return rows * len(conditions) + conditions.index(condition) if condition else rows

        all_rows = np.arange(population.size(tuple(kinds)))
        present = [
            quantity.values.present(population.size(tuple(quantity.scope)))[quantity_rows(all_rows, name)]
            for quantity, name in columns
        ]
        rows = self._by_rank(kinds, np.flatnonzero(np.any(present, axis=0)))
        names = row_names(population, kinds, "The ship", rows[:_ROWS_LISTED])
        listed = []
        for place, row in enumerate(rows[:_ROWS_LISTED].tolist()):
            figures = self._figures(kinds, row)
            listed.append(
                (names.label(place), [cell(quantity, quantity_rows(row, name), figures) for quantity, name in columns])
            )
        return ResultTable(kinds, columns, listed, len(rows) - len(listed))

    def _figures(self, scope: list[str], row: int) -> int:
        owners = self._summary.details_of(scope)
        return FIGURES if owners is None else self._summary.detail(int(owners[row])).figures

    def _by_rank(self, scope: list[str], rows: NDArray[np.intp]) -> NDArray[np.intp]:
        if (owners := self._summary.details_of(scope)) is None:
            return rows
        return rows[np.argsort(np.argsort(self._assessment.ranking)[owners[rows]], kind="stable")]

    @cached_property
    def claims(self) -> tuple[list[Claim], int]:
        """The claims to list, starting with those that disagree, and how many are left out."""
        claim_rules = self._assessment.advice.claim_rules if self._assessment.advice else []
        groups = [
            group
            for group in self._summary.groups_with("review", "missing", "error", "pass")
            if group.finding.name in claim_rules
        ]
        claims: list[Claim] = []
        for group in groups:
            claims += claims_in(self._assessment, group.finding, group.rows[: _ROWS_LISTED - len(claims)])
        return claims, sum(group.count for group in groups) - len(claims)

    def under(self, variant: Variant) -> str:
        """Write the governing detail's result under an alternative reading. Empty if the reading does not change it."""
        governing, measured, rule = self._summary.governing, self._summary.measured, self._summary.requirement
        if not (governing and measured and rule) or measured.name not in variant.results:
            return ""
        row = self._assessment.population.rows(tuple(rule.scope), tuple(measured.scope))[governing.row]
        value = variant.results[measured.name].at(int(row))
        return printed(value, measured, figures_apart(value, governing.limit) if isinstance(value, float) else FIGURES)

    def described(self, detail: DetailResult) -> str:
        """Return the detail's description, or else its location."""
        labels = (self._assessment.quantities.get(name) for name in ("description", "location"))
        texts = (label.values.at(detail.index) for label in labels if label and label.scope == [self._summary.kind])
        return next((text for text in texts if isinstance(text, str) and text), "")


def cell(quantity: Quantity, row: int, figures: int = FIGURES) -> str:
    """Write a value for a table. The unit is left to the column's heading."""
    value = quantity.values.at(row)
    if isinstance(value, Absence):
        return "–"
    return value if isinstance(value, str) else typographic(format_number(value, figures))
