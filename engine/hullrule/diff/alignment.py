"""The columns of two records side by side, matched by the names of their subjects."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import polars as pl

from hullrule.record import AssessmentRecord, Record
from hullrule.record.blocking import blocking_mask, holding_rulings
from hullrule.record.trace import EvidenceRecord, FindingColumns, Values
from hullrule.render.numbers import ABSENT_WORDS
from hullrule.review.labels import RULED_AS, labels_of

_NOISE = 1e-12


def _texts(texts: Sequence[str | None], codes: Any, size: int) -> pl.Series:
    return pl.Series(texts, dtype=pl.String).gather(np.broadcast_to(codes, size))


def _numbers(numbers: Any, size: int) -> pl.Series:
    return pl.Series(np.broadcast_to(numbers, size), dtype=pl.Float64, nan_to_null=True)


def _evidence_in_words(evidence: EvidenceRecord) -> str:
    return f"{evidence.citation} [{evidence.sha256[:12]}]" if evidence.sha256 else evidence.citation


class Side:
    """One assessment of one record, as frames with a row for each subject."""

    def __init__(self, record: Record, assessment: AssessmentRecord) -> None:
        self.record, self.assessment = record, assessment
        self._subjects: dict[tuple[str, ...], pl.DataFrame] = {}

    def subjects(self, scope: Sequence[str]) -> pl.DataFrame:
        if tuple(scope) not in self._subjects:
            labels = labels_of(self.assessment, scope)
            self._subjects[tuple(scope)] = pl.DataFrame({"subject": labels}, schema={"subject": pl.String})
        return self._subjects[tuple(scope)]

    def values(self, scope: Sequence[str], values: Values) -> pl.DataFrame:
        """Return a row for each subject, with a `number` or else a `text`."""
        frame = self.subjects(scope)
        size = frame.height
        text = (
            _texts(values.texts, values.codes, size)
            if values.codes is not None and values.texts
            else _texts([None], 0, size)
        )
        if values.absent is not None:
            text = _texts(
                [None, *(ABSENT_WORDS[absence.kind] for absence in values.absences)], values.absent, size
            ).fill_null(text)
        return frame.with_columns(
            number=_numbers(np.nan if values.numbers is None else values.numbers, size), text=text
        )

    def findings(self, findings: FindingColumns) -> pl.DataFrame:
        """Return a row for each subject. Its `text` is the status, with any ruling that holds."""
        frame = self.subjects(findings.scope)
        size = frame.height
        statuses: list[str | None] = list(findings.statuses)
        codes = np.broadcast_to(findings.status, size).copy()
        for ruling in holding_rulings(self.record, self.assessment.name, findings.name):
            codes[ruling.rows] = len(statuses)
            statuses.append(f"{ruling.computed} ({RULED_AS[ruling.action]}, {ruling.id})")
        references, cited = (
            [None, *(_evidence_in_words(evidence) for evidence in findings.evidence)],
            findings.evidence_cited,
        )
        return frame.with_columns(
            text=_texts(statuses, codes, size),
            blocks=pl.Series(blocking_mask(self.record, self.assessment, findings)),
            evidence=_texts(references, 0 if cited is None else cited + 1, size),
            number=_numbers(findings.value, size),
            limit=_numbers(findings.limit, size),
        )


def aligned(old: pl.DataFrame | None, new: pl.DataFrame | None) -> pl.DataFrame:
    """Join two frames by subject. The new columns end in `_new`, and a subject that one side lacks has nulls there."""
    either = new if old is None else old
    assert either is not None
    old, new = (either.clear() if frame is None else frame for frame in (old, new))
    if old["subject"].equals(new["subject"]):
        return old.hstack(new.drop("subject").rename(lambda name: f"{name}_new"))
    return old.join(new, on="subject", how="full", coalesce=True, suffix="_new", maintain_order="left_right")


def text_differs(name: str = "text") -> pl.Expr:
    return pl.col(name).ne_missing(pl.col(f"{name}_new"))


def number_differs(tolerance: float, name: str = "number", *, noise: bool = True) -> pl.Expr:
    """Test for a relative difference. With `noise`, a tiny absolute one, as between 0 and 1e-17, is ignored."""
    old, new = pl.col(name), pl.col(f"{name}_new")
    allowed = tolerance * pl.min_horizontal(old.abs(), new.abs()) + (_NOISE if noise else 0.0)
    return old.ne_missing(new) & ((old - new).abs() > allowed).fill_null(True)
