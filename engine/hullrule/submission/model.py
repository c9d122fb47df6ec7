"""A submission once it is read: every input typed, in SI units, with its place."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from hullrule.files import Folder
from hullrule.problems import Location
from hullrule.rules.edition import Edition
from hullrule.rules.evaluation import Evaluation
from hullrule.rules.findings import Declarations
from hullrule.rules.scopes import Population
from hullrule.submission.fields import Given

SUBMISSION_FORMAT = 1

OUTLINE_KEYS = ("format", "ship", "loading_conditions", "environment", "details", "structure", "assessments")

IDENTITY_KEYS = ("name", "revision")
"""What `ship` holds, beside the inputs that the editions declare."""

ASSESSMENT_KEYS = ("rule", "edition", "details", "loading_conditions", "environment", "design_life", "declarations")
"""What any assessment may hold, beside the inputs that its edition declares."""


@dataclass(frozen=True)
class Assessment:
    name: str
    where: Location
    edition: Edition
    population: Population
    inputs: dict[str, Given]
    declarations: Declarations
    notes: list[str]

    @property
    def main_ids(self) -> NDArray[np.str_]:
        """The ids of the subjects that the edition ranks."""
        return self.population.ids[self.edition.header.subject]

    def evaluation(self) -> Evaluation:
        return Evaluation(self.edition, self.population, {name: given.column for name, given in self.inputs.items()})


class Companions:
    """All the assessments of a submission, which are added as they are read. A ruling on them rests on every file."""

    def __init__(self, rules: Collection[str]) -> None:
        self.rules = rules
        """The shipped rules that are applied for."""
        self.assessments: list[Assessment] = []

    def under(self, rule: str) -> list[Assessment]:
        return [other for other in self.assessments if other.edition.shipped and other.edition.header.rule == rule]

    def __str__(self) -> str:
        return ", ".join(assessment.name for assessment in self.assessments)


@dataclass(frozen=True)
class Submission:
    file: str
    folder: Folder
    ship: dict[str, str]
    """As written."""
    assessments: list[Assessment]
