"""Whole submissions with results from elsewhere. They notice what only a calculator makes use of."""

import csv
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from hullrule.problems import InputError, Location, refuse
from hullrule.rules.catalogue import Rulebook
from hullrule.rules.edition import Edition, Value
from hullrule.submission.model import Assessment
from hullrule.submission.reading import read_submission
from hullrule.units import parse_unit

_EXPECTED = "expected.csv"


@dataclass(frozen=True)
class ReferenceCase:
    assessment: Assessment
    expected: list[dict[str, str]]
    """Rows of subject (a detail), quantity, value, relative_tolerance and, optionally, variant."""

    def holds_under(self, edition: Edition) -> bool:
        results = {
            value.spec.result: value
            for value in edition.definitions.values()
            if isinstance(value, Value) and value.spec.result and value.scope == ("detail",)
        }
        base = replace(self.assessment, edition=edition).evaluation()
        variants = {"": base} | {name: base.under(alternative) for name, alternative in edition.alternatives.items()}
        ids = self.assessment.population.ids["detail"].tolist()
        for row in self.expected:
            result = results[row["quantity"]]
            try:
                column = variants[row.get("variant") or ""].value(result.name).spread(len(ids))
            except InputError:
                return False
            calculated = (
                np.where(column.gaps.mask, np.nan, column.data)[ids.index(row["subject"])]
                / parse_unit(result.unit).factor
            )
            if not math.isclose(calculated, float(row["value"]), rel_tol=float(row["relative_tolerance"])):
                return False
        return True


def _is_under(assessment: Assessment, edition: Edition) -> bool:
    """An edition keeps its label with its supplement, but then has no further supplement to offer."""
    own = assessment.edition
    return own.label == edition.label and own.supplements.keys() == edition.supplements.keys()


def reference_cases(folder: Path, edition: Edition, rulebook: Rulebook) -> Iterator[ReferenceCase]:
    """Those of `edition`, among the submissions below `folder` that have an expected.csv beside them."""
    if not (paths := sorted(folder.rglob(_EXPECTED))):
        raise refuse(Location(str(folder)), "`cases`", f"no {_EXPECTED} lies below this folder", "Check the path")
    for path in paths:
        rows = list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))
        # Reading a submission is slow, and most are for other rules.
        if edition.header.rule not in (path.parent / "submission.yaml").read_text(encoding="utf-8"):
            continue
        for assessment in read_submission(path.parent, rulebook).assessments:
            expected = [row for row in rows if row["assessment"] == assessment.name]
            if expected and _is_under(assessment, edition):
                yield ReferenceCase(assessment, expected)
