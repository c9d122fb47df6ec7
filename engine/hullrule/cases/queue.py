"""All that a reviewer can act on in one check, in the order in which to take it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from hullrule.cases.case import Case
from hullrule.cases.gate import obstacles, open_comments
from hullrule.cases.obstacles import Obstacle
from hullrule.cases.register import Register
from hullrule.cases.snapshot import Snapshot
from hullrule.phrases import sentence
from hullrule.record import AssessmentRecord, Record
from hullrule.record.arrays import at
from hullrule.record.trace import EvidenceRecord, FindingColumns
from hullrule.review.comments import ReviewerComment
from hullrule.review.labels import labels_of
from hullrule.review.wording import with_numbers
from hullrule.rules.spec import Status
from hullrule.storage.stored_json import digest_of

_RULING = ("accept", "reject")
NEEDS: dict[str, tuple[str, tuple[str, ...]]] = {
    "review": ("For review", _RULING),
    "doubt": ("Doubt answered by the designer", _RULING),
    "dropped": ("Dropped after failing", _RULING),
    "retyped": ("Retyped after failing", _RULING),
    "expired_rejection": ("Rejection expired", _RULING),
    "lookalike": ("May be another case", _RULING),
    "reopened": ("Reopened after a rejection", _RULING),
    "expired": ("Acceptance expired", _RULING),
    "comment": ("Open comment", ("close",)),
    "rejected": ("Rejected", ("overrule",)),
    "fail": ("Fails", ("equivalence", "reject")),
    "declaration": ("Declaration", _RULING),
}
"""By the kind of obstacle, its name and the actions that a reviewer can take."""

_MOST_LISTED_SINGLY = 200


@dataclass(frozen=True)
class Item:
    obstacle: Obstacle
    """With only this item's subjects."""
    text: str
    """What was found or declared."""
    status: Status | None = None
    evidence: EvidenceRecord | None = None
    history: str = ""
    """What has been ruled on it, and what the designer has replied."""
    comment: ReviewerComment | None = None

    @property
    def need(self) -> str:
        return NEEDS[self.obstacle.kind][0]

    @property
    def actions(self) -> tuple[str, ...]:
        return NEEDS[self.obstacle.kind][1]

    @cached_property
    def key(self) -> str:
        """Identifies the item, whatever its place in the queue."""
        obstacle = self.obstacle
        about = [obstacle.kind, obstacle.assessment, obstacle.rules, obstacle.subjects, obstacle.cause]
        return "k" + digest_of([*about, self.comment and self.comment.entry])[:15]


def review_queue(register: Register, case: Case, snapshot: Snapshot, record: Record) -> list[Item]:
    """List the items of a check. `snapshot` is that of `record`, with the case's rulings."""
    assessments = {assessment.name: assessment for assessment in record.assessments}
    comments, items = iter(open_comments(case, snapshot.rule_sets)), list[Item]()
    for obstacle in obstacles(register, case, snapshot, every_declaration=True):
        if obstacle.kind == "comment":
            comment = next(comments)
            replies = _replies(case, cause=f"reviewer {comment.id}")
            history = " ".join([f"{comment.id}, by {comment.by} on {comment.date}.", *replies])
            items.append(Item(obstacle, comment.text, history=history, comment=comment))
        elif obstacle.keys:
            text = sentence(obstacle.cause[0].upper() + obstacle.cause[1:])
            history = " ".join(_replies(case, rules=obstacle.rules))
            items += [Item(part, text, history=history) for part in _singly(obstacle)]
        elif obstacle.kind in NEEDS:
            items += _on_findings(case, obstacle, assessments[obstacle.assessment])
    return sorted(items, key=lambda item: list(NEEDS).index(item.obstacle.kind))


def _singly(obstacle: Obstacle) -> list[Obstacle]:
    if len(obstacle.subjects) > _MOST_LISTED_SINGLY:
        return [obstacle]
    return [replace(obstacle, subjects=(subject,)) for subject in obstacle.subjects]


def _on_findings(case: Case, obstacle: Obstacle, assessment: AssessmentRecord) -> Iterator[Item]:
    """Make one item of a declaration for each piece of evidence, and one of any other finding for each subject."""
    findings = assessment.findings[obstacle.rules[0]]
    row_of = {label: row for row, label in enumerate(labels_of(assessment, findings.scope).tolist())}
    status = findings.status_at(row_of[obstacle.subjects[0]])
    parts = _by_evidence(obstacle, findings, row_of) if status == "declared" else _singly(obstacle)
    told = [sentence(obstacle.cause[0].upper() + obstacle.cause[1:])] if obstacle.kind == "expired" else []
    told += _rejections(case, obstacle) if obstacle.kind != "declaration" else []
    history = " ".join([*told, *_replies(case, rules=obstacle.rules)])
    for part in parts:
        row = row_of[part.subjects[0]]
        cited = -1 if findings.evidence_cited is None else int(at(findings.evidence_cited, row))
        evidence = findings.evidence[cited] if cited >= 0 else None
        yield Item(part, with_numbers(assessment, findings, row), status, evidence, history)


def _by_evidence(obstacle: Obstacle, findings: FindingColumns, row_of: dict[str, int]) -> list[Obstacle]:
    if findings.evidence_cited is None or len(findings.evidence_cited) == 1:
        return [obstacle]
    subjects: dict[int, list[str]] = defaultdict(list)
    cited = findings.evidence_cited.tolist()
    for subject in obstacle.subjects:
        subjects[cited[row_of[subject]]].append(subject)
    return [replace(obstacle, subjects=tuple(named)) for named in subjects.values()]


def _rejections(case: Case, obstacle: Obstacle) -> list[str]:
    return [
        f"{ruling.id}: rejected by {ruling.reviewer} on {ruling.date}. {sentence(ruling.reason)}"
        for ruling in case.rulings
        if ruling.action == "reject" and ruling.rule in obstacle.rules and obstacle.ruling in ("", ruling.id)
    ]


def _replies(case: Case, rules: Sequence[str] = (), cause: str | None = None) -> list[str]:
    return [
        f"Reply to letter {reply.letter}, comment {comment.number}: {sentence(reply.text)}"
        for letters in case.correspondences
        for comment in letters.comments
        if comment.cause == cause or (not comment.author and any(point.rule in rules for point in comment.points))
        for reply in comment.replies
    ]
