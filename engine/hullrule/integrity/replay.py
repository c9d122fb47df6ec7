"""A stored check, calculated again."""

from collections.abc import Sequence
from pathlib import Path

from hullrule.assess import assess
from hullrule.integrity.restoring import restored
from hullrule.integrity.verification import Checked
from hullrule.record import Record
from hullrule.review.applying import reviewer_with
from hullrule.review.rulings import Ruling
from hullrule.rules.catalogue import Rulebook

TOLERANCE = 1e-6
"""Relative. Libraries and processors differ by about 1e-12, and no rule is stated to better than 1e-4."""


def replay(
    checked: Checked, inputs: Path | None, rulebook: Rulebook | None = None, rulings: Sequence[Ruling] | None = None
) -> Record:
    """With the stored editions and rulings, unless others are given."""
    with restored(checked, inputs, rulebook) as submission:
        return assess(submission, (), reviewer_with(checked.rulings if rulings is None else rulings, submission))
