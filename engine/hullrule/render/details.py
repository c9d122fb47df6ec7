"""One row for each detail of an assessment, as the HTML report and the workbook list them."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from hullrule.record import AssessmentRecord
from hullrule.record.advice import DetailAdvice
from hullrule.record.arrays import at
from hullrule.record.rows import row_names
from hullrule.record.trace import FindingColumns, Quantity
from hullrule.render.advice import ExplainedClaim, claim_explanations
from hullrule.render.summary import STATUS_WORDS, Summary

LEADING_RESULTS = ("fatigue_life", "damage", "springing_coefficient")
_LABELS = ("location", "description")


@dataclass(frozen=True)
class DetailColumns:
    """In the order submitted."""

    status: NDArray[np.intp]
    """The place in STATUS_WORDS of its gravest computed finding."""
    limit: NDArray[np.float64]
    utilisation: NDArray[np.float64]
    """Both of the governing requirement."""
    labels: list[Quantity]
    """The inputs that say what and where a detail is."""
    results: list[Quantity]
    """What the governing requirement tests comes first."""
    advice: dict[int, DetailAdvice]


def detail_columns(summary: Summary) -> DetailColumns:
    assessment, rule, rows = summary.assessment, summary.requirement, summary.governing_rows
    status = np.zeros(summary.detail_count, dtype=np.intp)
    for place, name in enumerate(STATUS_WORDS):
        status[summary.details_with(name)] = place
    limit, utilisation = np.full((2, summary.detail_count), np.nan)
    if rule is not None:
        measured = rows >= 0
        limit[measured], utilisation[measured] = at(rule.limit, rows[measured]), at(rule.utilisation, rows[measured])
    own = [one for one in assessment.quantities.values() if one.scope == ["detail"]]
    results = [
        one for one in own if one.result and one.values.numbers is not None and one.values.present(len(rows)).any()
    ]
    results.sort(key=lambda one: (not rule or one.name not in rule.operands, one.result not in LEADING_RESULTS))
    return DetailColumns(
        status=status,
        limit=limit,
        utilisation=utilisation,
        labels=[one for one in own if one.name in _LABELS and one.kind == "input" and one.values.texts],
        results=results,
        advice={one.row: one for one in assessment.advice.details} if assessment.advice else {},
    )


def result_heading(quantity: Quantity) -> str:
    """`fatigue_life` as `Fatigue life`."""
    words = (quantity.result or quantity.name).replace("_", " ")
    return words[:1].upper() + words[1:]


@dataclass(frozen=True)
class Claim:
    rule: FindingColumns
    row: int
    subject: str
    claimed: float
    recomputed: float
    explanations: list[ExplainedClaim]


def claims_of(assessment: AssessmentRecord, most: int | None = None) -> Iterator[Claim]:
    """The designer's own results beside the recomputed ones: for each rule at most `most`, the furthest apart first."""
    for name in assessment.advice.claim_rules if assessment.advice else ():
        rule = assessment.findings[name]
        rows = rule.rows_with(assessment.population.size(tuple(rule.scope)), "review", "pass")
        rows = rows[np.argsort(-np.nan_to_num(at(rule.utilisation, rows), nan=np.inf), kind="stable")][:most]
        names = row_names(assessment.population, rule.scope, "", rows)
        for number, row in enumerate(rows.tolist()):
            claimed, recomputed = float(at(rule.value, row)), float(at(rule.limit, row))
            yield Claim(rule, row, names.label(number), claimed, recomputed, claim_explanations(assessment, name, row))
