"""The names of findings and of rulings, which last from one revision to the next."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from hullrule.record import AssessmentRecord
from hullrule.record.review import Effect
from hullrule.record.rows import row_names

RULED_AS: dict[Effect, str] = {
    "accept": "accepted",
    "reject": "rejected",
    "equivalence": "equivalence accepted",
    "reopen": "reopened after a rejection",
}


def labels_of(assessment: AssessmentRecord, scope: Sequence[str]) -> NDArray[np.str_]:
    """Name each row by its subject and loading condition. The ship has an empty name."""
    return row_names(assessment.population, scope, "").labels
