"""Which alternative reading, if any, explains a designer's claim that differs from the recomputed result."""

import numpy as np

from hullrule.assess.advice.trials import Trials
from hullrule.assess.judging import Judged
from hullrule.record.advice import ClaimExplanation
from hullrule.record.arrays import rounded
from hullrule.rules.findings import Findings

_CLAIM = "claimed_"
"""How the name of an input begins if it holds one of the designer's own results."""


def claim_findings(judged: Judged) -> list[Findings]:
    """The rules on claims that apply to some detail."""
    claimed = {one.name for one in judged.assessment.edition.inputs if one.key.startswith(_CLAIM)}
    subjects = judged.assessment.population.subjects
    return [
        one
        for one in judged.findings.values()
        if one.check.spec.force == "screen" and claimed.intersection(one.check.needs)
        if "detail" in subjects.reach(one.check.scope) and not one.has("not_applicable").all()
    ]


def explain_claims(judged: Judged, claims: list[Findings]) -> list[ClaimExplanation]:
    assessment = judged.assessment
    disputed = [one for one in claims if one.has("review").any()]
    explanations = []
    for alternative in assessment.edition.alternatives.values():
        varied = judged.evaluation.under(alternative)
        for before in (one for one in disputed if varied.is_changed(one.check.name)):
            after = Trials(judged).judge(before.check, varied)
            if len(rows := np.flatnonzero(before.has("review") & after.has("pass"))):
                explanations.append(
                    ClaimExplanation(
                        rule=before.check.name,
                        variant=alternative.id,
                        title=alternative.title,
                        rows=rows,
                        recomputed=rounded(after.limit[rows]),
                    )
                )
    return explanations
