"""One row for each detail of an assessment, as the HTML report and the workbook list them."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from hullrule.record.advice import DetailAdvice
from hullrule.record.arrays import at
from hullrule.record.trace import Quantity
from hullrule.render.summary import STATUS_WORDS, Summary

LEADING_RESULTS = ("fatigue_life", "damage", "springing_coefficient")
_LABELS = ("location", "description")


@dataclass(frozen=True)
class DetailColumns:
    """The table of details, as columns in the order submitted."""

    status: NDArray[np.intp]
    """The place in STATUS_WORDS of the detail's worst computed finding."""
    limit: NDArray[np.float64]
    utilisation: NDArray[np.float64]
    """Both of the governing requirement."""
    labels: list[Quantity]
    """The inputs that say what and where a detail is."""
    results: list[Quantity]
    """What the governing requirement tests comes first."""
    advice: dict[int, DetailAdvice]


def detail_columns(summary: Summary) -> DetailColumns:
    """Collect the status, results and advice of every detail."""
    assessment, rule, rows = summary.assessment, summary.requirement, summary.governing_rows
    status = np.zeros(summary.detail_count, dtype=np.intp)
    for place, name in enumerate(STATUS_WORDS):
        status[summary.details_with(name)] = place
    limit, utilisation = np.full((2, summary.detail_count), np.nan)
    if rule is not None:
        measured = rows >= 0
        limit[measured], utilisation[measured] = at(rule.limit, rows[measured]), at(rule.utilisation, rows[measured])
    per_detail = [quantity for quantity in assessment.quantities.values() if quantity.scope == [summary.kind]]
    results = [
        quantity
        for quantity in per_detail
        if quantity.result and quantity.values.numbers is not None and quantity.values.present(len(rows)).any()
    ]
    results.sort(
        key=lambda quantity: (not rule or quantity.name not in rule.operands, quantity.result not in LEADING_RESULTS)
    )
    return DetailColumns(
        status=status,
        limit=limit,
        utilisation=utilisation,
        labels=[
            quantity
            for quantity in per_detail
            if quantity.name in _LABELS and quantity.kind == "input" and quantity.values.texts
        ],
        results=results,
        advice={advice.row: advice for advice in assessment.advice.details} if assessment.advice else {},
    )


def result_heading(quantity: Quantity) -> str:
    """Turn a result's name into a column heading: `fatigue_life` becomes `Fatigue life`."""
    words = (quantity.result or quantity.name).replace("_", " ")
    return words[:1].upper() + words[1:]
