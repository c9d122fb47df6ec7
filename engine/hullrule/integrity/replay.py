"""A stored check, calculated again."""

from pathlib import Path

from hullrule.assess.pipeline import compute
from hullrule.integrity.restoring import restored
from hullrule.integrity.verification import Checked
from hullrule.record import Record
from hullrule.review.applying import with_rulings
from hullrule.rules.catalogue import Rulebook

TOLERANCE = 1e-6
"""Relative. Libraries and processors differ by about 1e-12, and no rule is stated to better than 1e-4."""


def recalculate(checked: Checked, inputs: Path | None, rulebook: Rulebook | None = None) -> Record:
    """Check the stored inputs again, with the stored rulings, and the stored editions unless a rulebook is given."""
    with restored(checked, inputs, rulebook) as submission:
        return with_rulings(compute(submission), checked.rulings)
