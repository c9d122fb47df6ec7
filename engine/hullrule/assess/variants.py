"""The assessment again under each alternative reading."""

import numpy as np

from hullrule.assess.judging import Judged, counts_of, verdict_of
from hullrule.assess.values import stored_values
from hullrule.record.model import Variant
from hullrule.rules.columns import Column
from hullrule.rules.edition import Value
from hullrule.rules.findings import judge
from hullrule.rules.spec import BLOCKING, Alternative


def variants_of(judged: Judged) -> list[Variant]:
    readings = judged.assessment.edition.readings.values()
    found = (_variant(judged, reading.id, one) for reading in readings for one in reading.alternatives)
    return [variant for variant in found if variant is not None]


def _variant(judged: Judged, reading: str, alternative: Alternative) -> Variant | None:
    edition, base = judged.assessment.edition, judged.evaluation
    varied = base.under(alternative)
    results = {
        one.name: stored_values(varied.value(one.name), one, edition)
        for one in edition.definitions.values()
        if isinstance(one, Value) and one.spec.result and not one.spec.guidance and varied.is_changed(one.name)
        if _differs(varied.value(one.name), base.value(one.name))
    }
    findings = {
        name: judge(one.check, varied, judged.assessment.declarations) if varied.is_changed(name) else one
        for name, one in judged.findings.items()
    }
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
