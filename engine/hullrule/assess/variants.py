"""The assessment again under each alternative reading."""

from collections.abc import Sequence

import numpy as np

from hullrule.assess.judging import Judged, counts_of
from hullrule.assess.trace.values import stored_values
from hullrule.record.blocking import BLOCKING, counts_as_ruled, verdict_of
from hullrule.record.model import AssessmentRecord, Variant
from hullrule.record.review import AppliedRuling
from hullrule.rules.columns import Column
from hullrule.rules.edition import Value
from hullrule.rules.findings import Findings, judge
from hullrule.rules.spec import Alternative


def variants_of(judged: Judged) -> list[Variant]:
    readings = judged.assessment.edition.readings.values()
    found = (_variant(judged, reading.id, one) for reading in readings for one in reading.alternatives)
    return [variant for variant in found if variant is not None]


def with_ruled_variants(
    recorded: AssessmentRecord, judged: Judged, rulings: Sequence[AppliedRuling]
) -> AssessmentRecord:
    """Add to each variant its decision with the rulings. A ruling covers only findings that keep their status."""
    name = recorded.name
    bearing = [ruling for ruling in rulings if ruling.assessment == name and ruling.rule in judged.findings]
    if not bearing:
        return recorded
    alternatives = judged.assessment.edition.alternatives
    decision, variants = verdict_of(counts_as_ruled(counts_of(judged.findings.values()), name, bearing)), []
    for variant in recorded.variants:
        findings = _findings_under(judged, alternatives[variant.id])
        kept = [
            ruling.model_copy(update={"rows": ruling.rows[findings[ruling.rule].has(ruling.computed)[ruling.rows]]})
            for ruling in bearing
        ]
        verdict = verdict_of(counts_as_ruled(counts_of(findings.values()), name, kept))
        changes = variant.changes_verdict or verdict != decision
        variants.append(variant.model_copy(update={"ruled_decision": verdict, "changes_verdict": changes}))
    return recorded.model_copy(update={"variants": variants})


def _findings_under(judged: Judged, alternative: Alternative) -> dict[str, Findings]:
    varied = judged.evaluation.under(alternative)
    return {
        name: judge(one.check, varied, judged.assessment.declarations) if varied.is_changed(name) else one
        for name, one in judged.findings.items()
    }


def _variant(judged: Judged, reading: str, alternative: Alternative) -> Variant | None:
    edition, base = judged.assessment.edition, judged.evaluation
    varied = base.under(alternative)
    results = {
        one.name: stored_values(varied.value(one.name), one, edition)
        for one in edition.definitions.values()
        if isinstance(one, Value) and one.spec.result and not one.spec.guidance and varied.is_changed(one.name)
        if _differs(varied.value(one.name), base.value(one.name))
    }
    findings = _findings_under(judged, alternative)
    opened = {
        name: np.flatnonzero(one.has("fail") & ~judged.findings[name].has("fail")) for name, one in findings.items()
    }
    closed = {
        name: np.flatnonzero(~one.has(*BLOCKING) & judged.findings[name].has("fail")) for name, one in findings.items()
    }
    opened, closed = ({name: rows for name, rows in flips.items() if len(rows)} for flips in (opened, closed))
    verdict, base_verdict = verdict_of(counts_of(findings.values())), verdict_of(counts_of(judged.findings.values()))
    if not (results or opened or closed or verdict != base_verdict):
        return None
    return Variant(
        id=alternative.id,
        reading=reading,
        title=alternative.title,
        decision=verdict,
        results=results,
        now_failing=opened,
        no_longer_failing=closed,
        changes_verdict=bool(opened or closed or verdict != base_verdict),
    )


def _differs(column: Column, other: Column) -> bool:
    """In a row where both have a value."""
    same = (
        np.isclose(column.data, other.data, rtol=1e-9, atol=0)
        if column.data.dtype.kind == "f"
        else column.data == other.data
    )
    return bool((~same & ~column.gaps.mask & ~other.gaps.mask).any())
