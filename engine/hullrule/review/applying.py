"""Stored rulings, brought to bear on a new record: each holds, or lapses and says why."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from hullrule.assess.decisions import decide
from hullrule.assess.pipeline import Computed
from hullrule.assess.variants import with_ruled_variants
from hullrule.phrases import some_of
from hullrule.record import AssessmentRecord, Record, record_id
from hullrule.record.arrays import at
from hullrule.record.review import AppliedRuling, Review
from hullrule.record.trace import FindingColumns
from hullrule.review.basis import EVIDENCE, RULE, Basis
from hullrule.review.labels import labels_of
from hullrule.review.reopening import reopenings
from hullrule.review.rulings import RULABLE, RuledFinding, Ruling
from hullrule.rules.spec import Status
from hullrule.submission.model import Submission

_TOLERANCE = 1e-6
_MOST_NAMED = 4

Fate = tuple[RuledFinding, int | None, str | None]
"""A ruled finding, its row in the new record, and why the ruling on it has lapsed."""


def bases_of(submission: Submission, record: Record) -> dict[str, Basis]:
    files = {file.path: file.sha256 for file in record.files}
    return {one.name: Basis(one, files) for one in submission.assessments}


def with_rulings(computed: Computed, rulings: Sequence[Ruling]) -> Record:
    """Return the record with the rulings applied. The decisions follow them; the findings stay as computed."""
    record = computed.record
    if not rulings:
        return record
    applied = apply_rulings(rulings, computed.submission, record)
    as_computed = {decision.assessment: decision.decision for decision in record.decisions}
    ruled = record.model_copy(
        update={
            "review": Review(rulings=applied, computed_decisions=as_computed),
            "decisions": decide(computed.judged, applied),
            "assessments": [
                with_ruled_variants(assessment, judged, applied)
                for assessment, judged in zip(record.assessments, computed.judged, strict=True)
            ],
        }
    )
    return ruled.model_copy(update={"id": record_id(ruled)})


def apply_rulings(rulings: Sequence[Ruling], submission: Submission, record: Record) -> list[AppliedRuling]:
    """Of several rulings on one finding, the latest that holds counts. A rejection ends every acceptance before it."""
    bases = bases_of(submission, record)
    holding: dict[tuple[str, str, str], str] = {}
    rejecting: dict[tuple[str, str, str], str] = {}
    applied: list[AppliedRuling] = []
    for ruling in reversed(rulings):
        entries: list[AppliedRuling] = []
        for assessment in _assessments_for(ruling, record):
            findings = assessment.findings.get(ruling.rule)
            groups: dict[tuple[Status, str | None], list[Fate]] = defaultdict(list)
            for ruled, row, lapsed in _fates(ruling, assessment, bases[assessment.name]):
                key = (assessment.name, ruling.rule, ruled.subject)
                if later := holding.get(key) or (ruling.action != "reject" and rejecting.get(key)):
                    lapsed = f"Ruling {later} takes its place."
                if lapsed is None:
                    holding[key] = ruling.id
                if ruling.action == "reject":
                    rejecting.setdefault(key, ruling.id)
                status = ruled.status if row is None or findings is None else findings.status_at(row)
                groups[status, lapsed].append((ruled, row, lapsed))
            entries += [_entry(ruling, assessment.name, key[0], fates, record) for key, fates in groups.items()]
        gone: list[Fate] = [(one, None, "The assessment is no longer submitted.") for one in ruling.findings]
        applied[:0] = entries or [_entry(ruling, ruling.assessment, ruling.findings[0].status, gone, record)]
    return [*applied, *reopenings(applied, record)]


def _assessments_for(ruling: Ruling, record: Record) -> list[AssessmentRecord]:
    """To rename an assessment must not shake off a rejection."""
    of_rule = [one for one in record.assessments if one.edition.rule == ruling.edition_rule]
    return [one for one in of_rule if one.name == ruling.assessment] or of_rule


def _fates(ruling: Ruling, assessment: AssessmentRecord, basis: Basis) -> Iterator[Fate]:
    if (findings := assessment.findings.get(ruling.rule)) is None:
        yield from ((one, None, "The edition no longer has this rule.") for one in ruling.findings)
        return
    labels = labels_of(assessment, findings.scope)
    rows = np.flatnonzero(np.isin(labels, [one.subject for one in ruling.findings]))
    places = {label: place for place, label in enumerate(labels[rows].tolist())}
    hashes = basis.of(ruling.rule, rows)
    for ruled in ruling.findings:
        if (place := places.get(ruled.subject)) is None:
            yield ruled, None, "The subject is no longer submitted."
            continue
        then = ruling.shared | dict(zip(ruling.own, ruled.basis.split(), strict=False))
        now = {name: column[place] for name, column in hashes.items()}
        changed = [name for name in now | then if now.get(name) != then.get(name)]
        yield ruled, int(rows[place]), _why_lapsed(ruling, ruled, findings, int(rows[place]), changed, assessment)


def _why_lapsed(
    ruling: Ruling,
    ruled: RuledFinding,
    findings: FindingColumns,
    row: int,
    changed: list[str],
    within: AssessmentRecord,
) -> str | None:
    status = findings.status_at(row)
    moved = "" if status == ruled.status else f" The finding was {ruled.status}, and is now {status}."
    if RULE in changed:
        return f"The rule has changed since the ruling.{moved}"
    if changed:
        names = [_in_words(name, within) for name in changed]
        return f"Changed since the ruling: {some_of(names, _MOST_NAMED)}.{moved}"
    if moved or status not in RULABLE[ruling.action]:
        return moved.strip() or f"A finding that is {status} cannot be ruled so."
    if not (_same(ruled.value, at(findings.value, row)) and _same(ruled.limit, at(findings.limit, row))):
        return "The finding's value or limit has changed since the ruling."
    return None


def _in_words(name: str, assessment: AssessmentRecord) -> str:
    if name == EVIDENCE:
        return "the declared evidence"
    quantity = assessment.quantities.get(name)
    return "transfer functions" if quantity and quantity.type == "transfer_functions" else name


def _same(stored: str, number: Any) -> bool:
    then = float(stored or "nan")
    return (math.isnan(then) and math.isnan(number)) or math.isclose(then, number, rel_tol=_TOLERANCE, abs_tol=1e-12)


def _entry(ruling: Ruling, assessment: str, status: Status, fates: Sequence[Fate], record: Record) -> AppliedRuling:
    return AppliedRuling(
        **ruling.model_dump(include={"id", "rule", "clause", "action", "reviewer", "date", "reason", "reference"}),
        assessment=assessment,
        rows=np.array([row for _, row, _ in fates if row is not None], dtype=np.intp),
        subjects=[ruled.subject or record.ship["name"] for ruled, _, _ in fates],
        computed=status,
        lapsed=fates[0][2],
    )
