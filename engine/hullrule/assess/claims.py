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
    """Return the findings of the rules on claims that apply to some detail."""
    claimed = {spec.name for spec in judged.assessment.edition.inputs if spec.key.startswith(_CLAIM)}
    subjects = judged.assessment.population.subjects
    return [
        findings
        for findings in judged.findings.values()
        if findings.check.spec.force == "screen" and claimed.intersection(findings.check.needs)
        if "detail" in subjects.reach(findings.check.scope) and not findings.has("not_applicable").all()
    ]


def explain_claims(judged: Judged, claims: list[Findings]) -> list[ClaimExplanation]:
    """Return, for each alternative reading, the claims under review that would pass under it."""
    assessment = judged.assessment
    disputed = [findings for findings in claims if findings.has("review").any()]
    explanations = []
    for alternative in assessment.edition.alternatives.values():
        varied = judged.evaluation.under(alternative)
        for before in (findings for findings in disputed if varied.is_changed(findings.check.name)):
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
