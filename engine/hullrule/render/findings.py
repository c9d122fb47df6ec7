"""Findings and rulings in words, for the views that show them as lines of text."""

import math

from hullrule.record.review import AppliedRuling
from hullrule.render.numbers import format_against, format_utilisation, with_unit

RULING_WORDS = {
    "accept": "Accepted",
    "reject": "Rejected",
    "equivalence": "Accepted as equivalent",
    "reopen": "Reopened after a rejection",
}


def measured(value: float, limit: float, utilisation: float, unit: str) -> str:
    """Return text such as `17.2 year against 25 year, utilisation 1.45`, or nothing if there are no numbers."""
    if math.isnan(value) or math.isnan(limit):
        return ""
    text = " against ".join(with_unit(number, unit) for number in format_against(value, limit))
    return text if math.isnan(utilisation) else f"{text}, utilisation {format_utilisation(utilisation)}"


def ruling_sentence(ruling: AppliedRuling) -> str:
    """Describe a ruling. Do not reword this: stored findings.csv files are verified against it."""
    reference = f" ({ruling.reference})" if ruling.reference else ""
    text = f"{RULING_WORDS[ruling.action]} by {ruling.reviewer} on {ruling.date}, ruling {ruling.id}: {ruling.reason}"
    return f"{text.rstrip('.')}{reference}." + (f" It has lapsed: {ruling.lapsed}" if ruling.lapsed else "")
