"""Whether a stored ruling still holds on the findings of a new record."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from hullrule.phrases import some_of
from hullrule.record import AssessmentRecord, Record
from hullrule.record.arrays import at
from hullrule.record.trace import FindingColumns
from hullrule.review.basis import EVIDENCE, RULE, Basis
from hullrule.review.labels import labels_of
from hullrule.review.rulings import RULABLE, RuledFinding, Ruling
from hullrule.rules.spec import Status
from hullrule.submission.model import Submission

_TOLERANCE = 1e-6
_MOST_NAMED = 4


@dataclass(eq=False)
class Fate:
    """What has become of one ruling on one finding."""

    ruling: Ruling
    ruled: RuledFinding
    assessment: str
    subject: str
    """As the new record names it."""
    row: int | None
    status: Status
    lapsed: str | None
    """Why the ruling does not hold, if it does not."""
    superseded: bool = False

    @property
    def finding(self) -> tuple[str, str, str]:
        return self.assessment, self.ruling.rule, self.subject


def bases_of(submission: Submission, record: Record) -> dict[str, Basis]:
    files = {file.path: file.sha256 for file in record.files}
    return {assessment.name: Basis(assessment, files) for assessment in submission.assessments}


def weigh(rulings: Sequence[Ruling], bases: Mapping[str, Basis], record: Record) -> list[Fate]:
    """Return the fate of each ruling on each of its findings, in the order of the rulings."""
    fates: list[Fate] = []
    for number, ruling in enumerate(rulings):
        assessments = _assessments_for(ruling, record)
        for assessment in assessments:
            # Subjects that were alike and were all renamed lead to the same rows, and each row has one fate.
            by_subject: dict[str, Fate] = {}
            for fate in _fates(ruling, rulings[number + 1 :], assessment, bases[assessment.name]):
                if fate.subject not in by_subject or fate.lapsed is None:
                    by_subject[fate.subject] = fate
            fates += by_subject.values()
        if not assessments:
            fates += _gone(ruling, ruling.findings, ruling.assessment, "The assessment is no longer submitted.")
    by_finding: dict[tuple[str, str, str], list[Fate]] = defaultdict(list)
    for fate in fates:
        by_finding[fate.finding].append(fate)
    for rivals in by_finding.values():
        if len(rivals) > 1:
            _supersede(_in_order_of_force(rivals))
    return fates


def _assessments_for(ruling: Ruling, record: Record) -> list[AssessmentRecord]:
    """Return the ruling's assessment or, if that was renamed, every assessment under the same rule."""
    under_rule = [assessment for assessment in record.assessments if assessment.edition.rule == ruling.edition_rule]
    return [assessment for assessment in under_rule if assessment.name == ruling.assessment] or under_rule


def _in_order_of_force(rivals: Sequence[Fate]) -> list[Fate]:
    """Put last each rejection that no later acceptance was made in view of.

    A new name for an assessment or a detail can bring an acceptance of something else onto a rejected finding.
    """
    unanswered = [
        fate
        for place, fate in enumerate(rivals)
        if fate.ruling.action == "reject" and not any(_answers(later, fate) for later in rivals[place + 1 :])
    ]
    return [*(fate for fate in rivals if fate not in unanswered), *unanswered]


def _answers(later: Fate, rejection: Fate) -> bool:
    acceptance = later.ruling
    if acceptance.action == "reject":
        return True
    if acceptance.ends is not None:
        return acceptance.ends_rejection(rejection.ruling)
    # A ruling of the first release does not say what it ends.
    made_after_renaming = acceptance.assessment == later.assessment and acceptance.record != rejection.ruling.record
    same_assessment = acceptance.assessment == rejection.ruling.assessment or made_after_renaming
    return same_assessment and later.ruled.subject == rejection.ruled.subject


def _supersede(rivals: Sequence[Fate]) -> None:
    """Let the last ruling that holds count. A rejection, even an expired one, ends every acceptance before it."""
    holding: Ruling | None = None
    rejecting: Ruling | None = None
    for fate in reversed(rivals):
        if later := holding or (rejecting if fate.ruling.action != "reject" else None):
            fate.lapsed, fate.superseded = f"Ruling {later.id} takes its place.", True
        if fate.lapsed is None:
            holding = fate.ruling
        if fate.ruling.action == "reject":
            rejecting = rejecting or fate.ruling


def _gone(ruling: Ruling, findings: Sequence[RuledFinding], assessment: str, why: str) -> list[Fate]:
    return [Fate(ruling, ruled, assessment, ruled.subject, None, ruled.status, why) for ruled in findings]


def _fates(ruling: Ruling, later: Sequence[Ruling], assessment: AssessmentRecord, basis: Basis) -> Iterator[Fate]:
    if (findings := assessment.findings.get(ruling.rule)) is None:
        yield from _gone(ruling, ruling.findings, assessment.name, "The edition no longer has this rule.")
        return
    labels = labels_of(assessment, findings.scope)
    rows_of = _rows_by_subject(ruling, later, labels.tolist(), basis)
    rows = np.array(sorted({row for subject_rows in rows_of.values() for row in subject_rows}), dtype=np.intp)
    hashes, place_of = basis.of(ruling.rule, rows), {row: place for place, row in enumerate(rows.tolist())}
    for ruled in ruling.findings:
        if not rows_of[ruled.subject]:
            yield from _gone(ruling, [ruled], assessment.name, "The subject is no longer submitted.")
        then = ruling.shared | dict(zip(ruling.own, ruled.basis.split(), strict=False))
        for row in rows_of[ruled.subject]:
            now = {name: column[place_of[row]] for name, column in hashes.items()}
            # Under the same rule, a new name is an input that only a corrected calculation reads.
            changed = [name for name in then if now.get(name) != then[name]]
            lapsed = _why_lapsed(ruling, ruled, findings, row, changed, assessment)
            yield Fate(ruling, ruled, assessment.name, str(labels[row]), row, findings.status_at(row), lapsed)


def _rows_by_subject(
    ruling: Ruling, later: Sequence[Ruling], labels: Sequence[str], basis: Basis
) -> dict[str, list[int]]:
    """Find each ruled subject by its name. A rejection that stands also follows its subject to a new name."""
    row_of = {label: row for row, label in enumerate(labels)}
    rows = {ruled.subject: [row_of[ruled.subject]] if ruled.subject in row_of else [] for ruled in ruling.findings}
    ended = {ruled.subject for other in later if ruling.sha256 in (other.ends or ()) for ruled in other.findings}
    if followed := [ruled for ruled in ruling.findings if ruled.particulars and ruled.subject not in ended]:
        particulars = basis.of_subjects(ruling.rule, np.arange(len(labels)))
        kept = {
            ruled.subject
            for ruled in followed
            if [particulars[row] for row in rows[ruled.subject]] == [ruled.particulars]
        }
        taken, new_rows = kept | set(ruling.twins), defaultdict(list)
        for row, label in enumerate(labels):
            if label not in taken:
                new_rows[particulars[row]].append(row)
        seen = set()
        for ruled in followed:
            if ruled.subject not in kept:
                found = new_rows.get(ruled.particulars, [])
                rows[ruled.subject] = (found if ruled.particulars not in seen else found[:1]) or rows[ruled.subject]
                seen.add(ruled.particulars)
    return rows


def _why_lapsed(
    ruling: Ruling,
    ruled: RuledFinding,
    findings: FindingColumns,
    row: int,
    changed: list[str],
    assessment: AssessmentRecord,
) -> str | None:
    status = findings.status_at(row)
    moved = "" if status == ruled.status else f" The finding was {ruled.status}, and is now {status}."
    if RULE in changed:
        return f"The rule has changed since the ruling.{moved}"
    if changed:
        names = [_in_words(name, assessment) for name in changed]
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
