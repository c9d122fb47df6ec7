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
    """Judge the assessment under each alternative reading, and return those that change something."""
    readings = judged.assessment.edition.readings.values()
    variants = (
        _variant(judged, reading.id, alternative) for reading in readings for alternative in reading.alternatives
    )
    return [variant for variant in variants if variant is not None]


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
        still_applying = [
            ruling.model_copy(update={"rows": ruling.rows[findings[ruling.rule].has(ruling.computed)[ruling.rows]]})
            for ruling in bearing
        ]
        verdict = verdict_of(counts_as_ruled(counts_of(findings.values()), name, still_applying))
        changes = variant.changes_verdict or verdict != decision
        variants.append(variant.model_copy(update={"ruled_decision": verdict, "changes_verdict": changes}))
    return recorded.model_copy(update={"variants": variants})


def _findings_under(judged: Judged, alternative: Alternative) -> dict[str, Findings]:
    varied = judged.evaluation.under(alternative)
    return {
        name: judge(findings.check, varied, judged.assessment.declarations) if varied.is_changed(name) else findings
        for name, findings in judged.findings.items()
    }


def _variant(judged: Judged, reading: str, alternative: Alternative) -> Variant | None:
    edition, base = judged.assessment.edition, judged.evaluation
    varied = base.under(alternative)
    results = {
        definition.name: stored_values(varied.value(definition.name), definition, edition)
        for definition in edition.definitions.values()
        if isinstance(definition, Value)
        and definition.spec.result
        and not definition.spec.guidance
        and varied.is_changed(definition.name)
        if _differs(varied.value(definition.name), base.value(definition.name))
    }
    findings = _findings_under(judged, alternative)
    varied.release_long_columns()
    opened = {
        name: np.flatnonzero(varied_findings.has("fail") & ~judged.findings[name].has("fail"))
        for name, varied_findings in findings.items()
    }
    closed = {
        name: np.flatnonzero(~varied_findings.has(*BLOCKING) & judged.findings[name].has("fail"))
        for name, varied_findings in findings.items()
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


def _differs(column: Column, base: Column) -> bool:
    """Tell whether the columns differ in a row where both have a value."""
    same = (
        np.isclose(column.data, base.data, rtol=1e-9, atol=0)
        if column.data.dtype.kind == "f"
        else column.data == base.data
    )
    return bool((~same & ~column.gaps.mask & ~base.gaps.mask).any())
