"""The sea states that a time-domain analysis must run, before any of them is run."""

import os
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from hullrule.assess.pipeline import open_rulebook
from hullrule.calculators.spectral.dominant import Ranking, SeaState
from hullrule.problems import Location, Problems, quoted, refuse, suggestion
from hullrule.rules.edition import Calculation
from hullrule.rules.wording import explain_gap
from hullrule.submission.model import Assessment
from hullrule.submission.reading import read_submission

_RUNS = "time_series"


@dataclass(frozen=True)
class NeededRun:
    condition: str
    sea_state: SeaState
    share: float
    """The largest share that it has of the damage of a detail for which it is dominant."""


def needed_runs(
    path: str | os.PathLike[str], *, assessment: str | None = None, rulebook: str | os.PathLike[str] | None = None
) -> list[NeededRun]:
    """Return the sea states that are dominant for any detail: by condition, then from the largest share down."""
    submission = read_submission(Path(path), open_rulebook(rulebook), without=(_RUNS,))
    offered = {
        candidate.name: (candidate, ranking)
        for candidate in submission.assessments
        if (ranking := _ranking_of(candidate))
    }
    where = Location(submission.file)
    if not offered:
        raise refuse(
            where,
            "assessments",
            "no assessment is made in the time domain",
            "Add one under a rule that takes time series",
        )
    if assessment is None and len(offered) > 1:
        raise refuse(where, "`assessment`", f"there are several: {', '.join(offered)}", "Name one of them")
    if assessment is not None and assessment not in offered:
        cause = f"{quoted(assessment)} is not an assessment in the time domain"
        raise refuse(where, "`assessment`", cause, suggestion(assessment, offered))
    return _ranked(*offered[assessment or next(iter(offered))])


def _ranking_of(assessment: Assessment) -> Calculation | None:
    calculations = (
        definition for definition in assessment.edition.definitions.values() if isinstance(definition, Calculation)
    )
    return next(
        (calculation for calculation in calculations if calculation.calculator.name == "dominant_sea_states"), None
    )


def _ranked(assessment: Assessment, calculation: Calculation) -> list[NeededRun]:
    evaluation = assessment.evaluation()
    answers, problems = evaluation.answers(calculation.name), Problems()
    contribution = evaluation.evaluate(calculation.arguments["contribution"], calculation.scope)
    for gaps in (answers.columns["damage"].gaps, contribution.gaps):
        for code in np.unique(gaps.codes[gaps.mask]):
            cause = explain_gap(gaps.palette[code], assessment.edition)
            problems.add(
                assessment.where, f"assessments.{assessment.name}", f"the sea states cannot be ranked. {cause}"
            )
    problems.raise_any()
    assert isinstance(answers.outcome, Ranking)
    conditions = assessment.population.ids["condition"].tolist()
    needed = sorted(answers.outcome.needed.items(), key=lambda item: (item[0][0], -round(item[1], 9)))
    return [NeededRun(conditions[condition], sea_state, share) for (condition, sea_state), share in needed]
