"""A stored check, calculated again."""

from collections.abc import Sequence
from pathlib import Path

from hullrule.assess.pipeline import compute
from hullrule.integrity.restoring import restored
from hullrule.integrity.verification import Checked
from hullrule.record import Record
from hullrule.review.applying import with_rulings
from hullrule.review.rulings import Ruling
from hullrule.rules.catalogue import Rulebook

TOLERANCE = 1e-6
"""Relative. Libraries and processors differ by about 1e-12, and no rule is stated to better than 1e-4."""


def recalculate(
    checked: Checked, inputs: Path | None, rulebook: Rulebook | None = None, rulings: Sequence[Ruling] | None = None
) -> Record:
    """Check the stored inputs again, with the stored editions and rulings unless others are given."""
    with restored(checked, inputs, rulebook) as submission:
        return with_rulings(compute(submission), checked.rulings if rulings is None else rulings)
