"""Decisions and notations. The assessments of one rule earn its notation only together."""

from collections.abc import Mapping, Sequence

import numpy as np

from hullrule.assess.judging import Judged, counts_of, verdict_of
from hullrule.record import Decision
from hullrule.record.model import Verdict
from hullrule.record.review import AppliedRuling, counts_as_ruled
from hullrule.rules.analysis import PLACEHOLDER
from hullrule.rules.wording import fill


def decide(judged: Sequence[Judged], rulings: Sequence[AppliedRuling] = ()) -> list[Decision]:
    """The decisions follow the rulings; the counts stay as computed."""
    computed = {one.assessment.name: counts_of(one.findings.values()) for one in judged}
    verdicts = {name: verdict_of(counts_as_ruled(counts, name, rulings)) for name, counts in computed.items()}
    decisions = []
    for one in judged:
        counts = computed[one.assessment.name]
        verdict, notation, withheld = verdicts[one.assessment.name], None, None
        if verdict == "compliant" and one.assessment.edition.header.notation:
            rule = one.assessment.edition.header.rule
            withheld = _why_withheld(
                [other for other in judged if other.assessment.edition.header.rule == rule], verdicts
            )
            notation = None if withheld else _notation(one)
        decisions.append(
            Decision(
                assessment=one.assessment.name, decision=verdict, notation=notation, counts=counts, withheld=withheld
            )
        )
    return decisions


def _notation(judged: Judged) -> str | None:
    """None where a value in it is absent or empty."""
    pattern = judged.assessment.edition.header.notation or ""
    for name in PLACEHOLDER.findall(pattern):
        column = judged.evaluation.value(name)
        if column.gaps.mask.any() or str(column.data[0]) == "":
            return None
    return fill(pattern, judged.evaluation, (), np.zeros(1, dtype=np.intp), with_units=False)[0]


def _why_withheld(together: Sequence[Judged], verdicts: Mapping[str, Verdict]) -> str | None:
    if any(one.assessment.edition.replaces_shipped for one in together):
        return "A user's edition replaces the shipped one."
    if others := [one.assessment.name for one in together if verdicts[one.assessment.name] != "compliant"]:
        return f"It is earned only together with {', '.join(others)}, which is not compliant."
    notations = {_notation(one) for one in together}
    if None in notations:
        return "A value that the notation states is not given."
    if len(notations) > 1:
        return f"The assessments of this rule lead to different notations: {', '.join(sorted(map(str, notations)))}."
    return None
