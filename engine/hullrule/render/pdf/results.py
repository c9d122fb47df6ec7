"""One assessment's tables of results. Each holds its worst rows, and counts the rest."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from hullrule.record.arrays import at
from hullrule.record.model import Variant
from hullrule.record.rows import row_names
from hullrule.record.trace import Absence, FindingColumns, Quantity
from hullrule.render.advice import ExplainedClaim, claim_explanations
from hullrule.render.numbers import FIGURES, figures_apart, format_number, typographic
from hullrule.render.pdf.working import printed
from hullrule.render.summary import BLOCKING, DetailResult, Summary
from hullrule.rules.spec import Status

DETAILS_LISTED = 30
_ROWS_LISTED = 12
_MOST_COLUMNS = 6


@dataclass(frozen=True)
class ResultTable:
    scope: list[str]
    quantities: list[Quantity]
    rows: list[tuple[str, list[str]]]
    left_out: int


@dataclass(frozen=True)
class Claim:
    finding: FindingColumns
    subject: str
    status: Status
    claimed: float
    recomputed: float
    explanations: list[ExplainedClaim]

    @property
    def difference(self) -> str:
        if not (np.isfinite([self.claimed, self.recomputed]).all() and self.recomputed):
            return ""
        share = 100 * (self.claimed / self.recomputed - 1)
        tolerance = abs(share) / float(used) if (used := self._used) and np.isfinite(used) else np.nan
        figures = figures_apart(abs(share), tolerance, 2)
        return f"{'+' if share > 0 else ''}{typographic(format_number(round(share, 7), figures))} %"

    _used: float = np.nan


class Results:
    def __init__(self, summary: Summary) -> None:
        self._summary = summary
        self._assessment = summary.assessment

    @cached_property
    def details(self) -> list[DetailResult]:
        """Those that stand in the way come before those that pass, whatever their rank."""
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
            one
            for one in self._assessment.quantities.values()
            if one.result and one.values.present(population.size(tuple(one.scope))).any()
        ]

    @cached_property
    def beside_details(self) -> list[Quantity]:
        """The results that fit into the table of details."""
        own = [one for one in self._results if one.scope == ["detail"] and not one.guidance]
        return [one for one in own if one is not self._summary.measured][-1:]

    def tables(self, *, guidance: bool) -> list[ResultTable]:
        shown = [*self.beside_details, *(one for one in [self._summary.measured] if one and one.scope == ["detail"])]
        rest = [one for one in self._results if one.guidance == guidance and all(one is not other for other in shown)]
        tables = []
        for scope in dict.fromkeys(tuple(one.scope) for one in rest):
            quantities = [one for one in rest if tuple(one.scope) == scope]
            for start in range(0, len(quantities), _MOST_COLUMNS):
                tables.append(self._table(list(scope), quantities[start : start + _MOST_COLUMNS]))
        return tables

    def _table(self, scope: list[str], quantities: list[Quantity]) -> ResultTable:
        size = self._assessment.population.size(tuple(scope))
        rows = self._by_rank(scope, np.flatnonzero(np.any([one.values.present(size) for one in quantities], axis=0)))
        names = row_names(self._assessment.population, scope, "The ship", rows[:_ROWS_LISTED])
        listed = [
            (names.label(place), [cell(one, row, self._figures(scope, row)) for one in quantities])
            for place, row in enumerate(rows[:_ROWS_LISTED].tolist())
        ]
        return ResultTable(scope, quantities, listed, len(rows) - len(listed))

    def _figures(self, scope: list[str], row: int) -> int:
        owners = self._summary.details_of(scope)
        return FIGURES if owners is None else self._summary.detail(int(owners[row])).figures

    def _by_rank(self, scope: list[str], rows: NDArray[np.intp]) -> NDArray[np.intp]:
        if (owners := self._summary.details_of(scope)) is None:
            return rows
        return rows[np.argsort(np.argsort(self._assessment.ranking)[owners[rows]], kind="stable")]

    @cached_property
    def claims(self) -> tuple[list[Claim], int]:
        """Those that disagree first; and how many are left out."""
        rules = self._assessment.advice.claim_rules if self._assessment.advice else []
        groups = [
            one for one in self._summary.groups_with("review", "missing", "error", "pass") if one.finding.name in rules
        ]
        listed = [(group, row) for group in groups for row in group.rows[:_ROWS_LISTED].tolist()][:_ROWS_LISTED]
        claims = [
            Claim(
                group.finding,
                row_names(self._assessment.population, group.finding.scope, "The ship", [row]).label(0),
                group.status,
                float(at(group.finding.value, row)),
                float(at(group.finding.limit, row)),
                claim_explanations(self._assessment, group.finding.name, row),
                float(at(group.finding.utilisation, row)),
            )
            for group, row in listed
        ]
        return claims, sum(group.count for group in groups) - len(claims)

    def under(self, variant: Variant) -> str:
        """The governing detail's result under an alternative reading, if that changes it."""
        governing, measured, rule = self._summary.governing, self._summary.measured, self._summary.requirement
        if not (governing and measured and rule) or measured.name not in variant.results:
            return ""
        row = self._assessment.population.rows(tuple(rule.scope), tuple(measured.scope))[governing.row]
        value = variant.results[measured.name].at(int(row))
        return printed(value, measured, figures_apart(value, governing.limit) if isinstance(value, float) else FIGURES)

    def described(self, detail: DetailResult) -> str:
        given = (self._assessment.quantities.get(name) for name in ("description", "location"))
        texts = (one.values.at(detail.index) for one in given if one and one.scope == ["detail"])
        return next((text for text in texts if isinstance(text, str) and text), "")


def cell(quantity: Quantity, row: int, figures: int = FIGURES) -> str:
    """Without the unit, which heads the column."""
    value = quantity.values.at(row)
    if isinstance(value, Absence):
        return "–"
    return value if isinstance(value, str) else typographic(format_number(value, figures))
