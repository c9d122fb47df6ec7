"""Rulings, applied to a record after it is calculated."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from hullrule.assess.decisions import decide
from hullrule.assess.pipeline import Computed
from hullrule.assess.variants import with_ruled_variants
from hullrule.record import Record, record_id
from hullrule.record.blocking import counts_as_ruled, verdict_of
from hullrule.record.review import AppliedRuling, Review
from hullrule.review.reopening import reopenings
from hullrule.review.rulings import Ruling
from hullrule.review.weighing import Fate, bases_of, weigh
from hullrule.submission.model import Submission

SHOWN_FIELDS = {"id", "rule", "clause", "action", "reviewer", "date", "reason", "reference"}
"""What a record repeats of a stored ruling."""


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


def as_now_ruled(record: Record, submission: Submission | None, rulings: Sequence[Ruling]) -> Record:
    """Return a view of a stored record under other rulings, without calculating again.

    It keeps the stored id, and is never stored. A notation is left out where the decision changes. `submission` is
    needed only if there are rulings.
    """
    applied = apply_rulings(rulings, submission, record) if submission and rulings else []
    decisions = []
    for decision in record.decisions:
        verdict = verdict_of(counts_as_ruled(decision.counts, decision.assessment, applied))
        changed = {} if verdict == decision.decision else {"decision": verdict, "notation": None}
        decisions.append(decision.model_copy(update=changed))
    as_computed = {decision.assessment: verdict_of(decision.counts) for decision in record.decisions}
    review = Review(rulings=applied, computed_decisions=as_computed) if applied else None
    return record.model_copy(update={"review": review, "decisions": decisions})


def apply_rulings(rulings: Sequence[Ruling], submission: Submission, record: Record) -> list[AppliedRuling]:
    """Say how each ruling bears on the record: where it holds, and where it has expired and why."""
    alike: dict[tuple[object, ...], list[Fate]] = defaultdict(list)
    for fate in weigh(rulings, bases_of(submission, record), record):
        alike[fate.ruling.sha256, fate.assessment, fate.status, fate.lapsed].append(fate)
    applied = [_entry(fates, record.ship["name"]) for fates in alike.values()]
    return [*applied, *reopenings(applied, record)]


def _entry(fates: Sequence[Fate], ship: str) -> AppliedRuling:
    first, rows = fates[0], {fate.subject: fate.row for fate in fates}
    return AppliedRuling(
        **first.ruling.model_dump(include=SHOWN_FIELDS) | ({"superseded": True} if first.superseded else {}),
        assessment=first.assessment,
        rows=np.array([row for row in rows.values() if row is not None], dtype=np.intp),
        subjects=[subject or ship for subject in rows],
        computed=first.status,
        lapsed=first.lapsed,
    )
