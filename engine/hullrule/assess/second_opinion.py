"""The record's part on the independent estimate, for an edition that includes common/second-opinion."""

import numpy as np

from hullrule.assess.advice.trials import Trials
from hullrule.assess.judging import Judged
from hullrule.calculators.second_opinion.comparison import ComparedLoads
from hullrule.numerics.arrays import Floats
from hullrule.record.second_opinion import ReferenceLife, SecondOpinion
from hullrule.rules.evaluation import Evaluation
from hullrule.units import parse_unit

_MARK = "governing_life_is_credible"
_LOADS, _SCALE, _LIFE, _FOLLOWING_LIFE = (
    "load_levels.compared",
    "reference_stress_scale",
    "fatigue_life",
    "life_by_stress",
)
_LIVES_WORKED = 5
_SLOPES = (3, 5)
"""Of a usual S-N curve. They bound each life from below, which chooses the details whose lives are worked out."""


def second_opinion_of(judged: Judged) -> SecondOpinion | None:
    """Return the comparisons of the loads and the lives at the reference level, or None if the edition has neither."""
    definitions = judged.assessment.edition.definitions
    if not {_MARK, _SCALE, _LIFE, _FOLLOWING_LIFE} <= set(definitions):
        return None
    loads = judged.evaluation.value(_LOADS).data[0] if _LOADS in definitions else None
    if not isinstance(loads, ComparedLoads):
        loads = ComparedLoads((), [], [])
    return SecondOpinion(
        loads=loads.records(), loads_not_compared=loads.not_compared, reference_lives=_reference_lives(judged)
    )


def _by_detail(evaluation: Evaluation, name: str) -> Floats:
    column = evaluation.value(name).spread(evaluation.population.size(("detail",)))
    return np.where(column.gaps.mask, np.nan, column.data)


def _reference_lives(judged: Judged) -> list[ReferenceLife]:
    """Calculate the life again, with the stress at the reference level, for the details that it makes the worst."""
    edition, evaluation = judged.assessment.edition, judged.evaluation
    stresses = [name.strip() for name in edition.header.advice.get("stress", "").split(",") if name.strip()]
    scales, lives, following = (_by_detail(evaluation, name) for name in (_SCALE, _LIFE, _FOLLOWING_LIFE))
    known = np.flatnonzero(~np.isnan(scales + lives + following))
    if not stresses or not len(known):
        return []
    with np.errstate(all="ignore"):
        # Below a threshold the life is infinite, however near the stress is to doing damage.
        estimates = np.minimum(lives[known], 1e15) / np.power.outer(scales[known], _SLOPES).max(axis=1)
        details = known[np.argsort(estimates.astype(np.float32), kind="stable")[:_LIVES_WORKED]]
        again = following[details]
        if (scales[details] != 1).any():
            again = _by_detail(Trials(judged).with_stress(stresses, details, scales[details]), _FOLLOWING_LIFE)[details]
        # Where a method scales a stated damage, the life moves as the calculated one does.
        stated_share = np.nan_to_num(lives[details] / following[details], nan=1.0, posinf=np.inf)
        years = again * stated_share / parse_unit("year").factor
    return [
        ReferenceLife(
            row=int(details[place]),
            stress_scale=float(f"{scales[details[place]]:.6g}"),
            life=float(f"{years[place]:.6g}") if np.isfinite(years[place]) else None,
        )
        for place in np.argsort(years.astype(np.float32), kind="stable")
        if not np.isnan(years[place])
    ]
