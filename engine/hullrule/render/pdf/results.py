"""One assessment's tables of results. Each holds its worst rows, and counts the rest."""

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hullrule.record.arrays import at
from hullrule.record.model import Variant
from hullrule.record.rows import row_names
from hullrule.record.trace import Absence, FindingColumns, Quantity
from hullrule.render.advice import ExplainedClaim, claim_explanations
from hullrule.render.numbers import FIGURES, figures_apart, format_number, typographic
from hullrule.render.pdf.working import printed
from hullrule.render.summary import DetailResult, Summary
from hullrule.rules.spec import BLOCKING, Status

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


@dataclass(frozen=True)
class Claim:
    finding: FindingColumns
    subject: str
    status: Status
    claimed: float
    recomputed: float
    utilisation: float
    explanations: list[ExplainedClaim]

    @property
    def difference(self) -> str:
        if not (np.isfinite([self.claimed, self.recomputed]).all() and self.recomputed):
            return ""
        share = 100 * (self.claimed / self.recomputed - 1)
        tolerance = abs(share) / self.utilisation if self.utilisation else np.nan
        figures = figures_apart(abs(share), tolerance, 2)
        return f"{'+' if share > 0 else ''}{typographic(format_number(round(share, 7), figures))} %"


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
        room = 1 if any(detail.advice for detail in self.details) else 2
        others = [one for one in own if one is not self._summary.measured]
        return [one for one in others if one.values.present(self._summary.detail_count).all()][-room:]

    def tables(self, *, guidance: bool) -> list[ResultTable]:
        shown = [*self.beside_details, *(one for one in [self._summary.measured] if one and one.scope == ["detail"])]
        conditions = self._assessment.subjects["condition"].ids
        columns: dict[tuple[str, ...], list[tuple[Quantity, str]]] = defaultdict(list)
        for one in self._results:
            if one.guidance != guidance or any(one is other for other in shown):
                continue
            if one.scope[1:] == ["condition"] and len(conditions) <= _MOST_CONDITIONS:
                columns[one.scope[0],] += [(one, condition) for condition in conditions]
            else:
                columns[tuple(one.scope)].append((one, ""))
        tables = []
        for kinds, own in columns.items():
            width = math.ceil(len(own) / math.ceil(len(own) / _MOST_COLUMNS))
            tables += [self._table(list(kinds), own[start : start + width]) for start in range(0, len(own), width)]
        return tables

    def _table(self, kinds: list[str], columns: list[tuple[Quantity, str]]) -> ResultTable:
        population, conditions = self._assessment.population, self._assessment.subjects["condition"].ids

        def own(rows: Any, condition: str) -> Any:
            return rows * len(conditions) + conditions.index(condition) if condition else rows

        every = np.arange(population.size(tuple(kinds)))
        present = [one.values.present(population.size(tuple(one.scope)))[own(every, name)] for one, name in columns]
        rows = self._by_rank(kinds, np.flatnonzero(np.any(present, axis=0)))
        names = row_names(population, kinds, "The ship", rows[:_ROWS_LISTED])
        listed = []
        for place, row in enumerate(rows[:_ROWS_LISTED].tolist()):
            figures = self._figures(kinds, row)
            listed.append((names.label(place), [cell(one, own(row, name), figures) for one, name in columns]))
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
                float(at(group.finding.utilisation, row)),
                claim_explanations(self._assessment, group.finding.name, row),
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
