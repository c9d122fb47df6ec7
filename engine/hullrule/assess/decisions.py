"""Decisions and notations. The assessments of one rule earn its notation only together."""

import re
import unicodedata
from collections.abc import Mapping, Sequence

import numpy as np

from hullrule.assess.judging import Judged, counts_of
from hullrule.record import Decision
from hullrule.record.blocking import counts_as_ruled, verdict_of
from hullrule.record.model import Verdict
from hullrule.record.review import AppliedRuling
from hullrule.rules.analysis import PLACEHOLDER
from hullrule.rules.wording import fill


def decide(assessments: Sequence[Judged], rulings: Sequence[AppliedRuling] = ()) -> list[Decision]:
    """Decide each assessment. The decisions follow the rulings; the counts stay as computed."""
    computed = {judged.assessment.name: counts_of(judged.findings.values()) for judged in assessments}
    verdicts = {name: verdict_of(counts_as_ruled(counts, name, rulings)) for name, counts in computed.items()}
    decisions = []
    for judged in assessments:
        name, header = judged.assessment.name, judged.assessment.edition.header
        notation = withheld = None
        if verdicts[name] == "compliant" and header.notation:
            together = [sibling for sibling in assessments if sibling.assessment.edition.header.rule == header.rule]
            withheld = _why_withheld(together, verdicts)
            notation = None if withheld else notation_of(judged)
        decisions.append(
            Decision(
                assessment=name, decision=verdicts[name], notation=notation, counts=computed[name], withheld=withheld
            )
        )
    return decisions


def notation_of(judged: Judged) -> str | None:
    """Return the notation that the assessment can earn: None if a value in it is absent, or if it is reserved."""
    notation = _filled_notation(judged)
    return None if notation is None or _is_reserved(notation, judged) else notation


def _is_reserved(notation: str, judged: Judged) -> bool:
    """Tell whether a user's edition spells a shipped notation, whatever its case, spacing and figures."""
    return _stem(notation) in map(_stem, judged.assessment.edition.reserved_notations)


def _stem(notation: str) -> str:
    """Return the letters before the first bracket or figure, in plain lower case."""
    plain = unicodedata.normalize("NFKD", notation).casefold()
    name = re.search(r"[^\W\d_][^(\[{\d]*", plain)
    return "".join(filter(str.isalpha, name[0])) if name else ""


def _filled_notation(judged: Judged) -> str | None:
    """Fill in the edition's notation. Return None if a value in it is absent or empty."""
    pattern = judged.assessment.edition.header.notation or ""
    for name in PLACEHOLDER.findall(pattern):
        column = judged.evaluation.value(name)
        if column.gaps.mask.any() or str(column.data[0]) == "":
            return None
    return fill(pattern, judged.evaluation, (), np.zeros(1, dtype=np.intp), with_units=False)[0]


def _why_withheld(together: Sequence[Judged], verdicts: Mapping[str, Verdict]) -> str | None:
    if any(judged.assessment.edition.replaces_shipped for judged in together):
        return "A user's edition replaces the shipped one."
    if not_compliant := [
        judged.assessment.name for judged in together if verdicts[judged.assessment.name] != "compliant"
    ]:
        return f"It is earned only together with {', '.join(not_compliant)}, which is not compliant."
    if any(_is_reserved(_filled_notation(judged) or "", judged) for judged in together):
        return "A user's edition may not give the notation of a shipped one."
    notations = {notation_of(judged) for judged in together}
    if None in notations:
        return "A value that the notation states is not given."
    if len(notations) > 1:
        return f"The assessments of this rule lead to different notations: {', '.join(sorted(map(str, notations)))}."
    return None
