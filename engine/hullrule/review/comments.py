"""The numbered comments of a plan approval. A number belongs to one clause of one assessment for good."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Literal

import numpy as np

from hullrule.files import Strict
from hullrule.phrases import sentence, some_of
from hullrule.record import AssessmentRecord, Record
from hullrule.record.arrays import at
from hullrule.record.blocking import blocking_mask
from hullrule.record.trace import FindingColumns
from hullrule.review.labels import RULED_AS, labels_of
from hullrule.rules.spec import Status

COMMENTS_FORMAT = 1
COMMENTS_FILE = "comments.json"

GRAVEST_FIRST: tuple[Status, ...] = ("fail", "error", "missing", "review", "declared")
_MOST_KEPT = 1000
_SETTLED: dict[Status, str] = {
    "pass": "Now met.",
    "declared": "Now declared, with a reference to the evidence.",
    "advisory": "Now only a recommendation.",
    "not_applicable": "The rule no longer applies.",
}


class Reply(Strict):
    letter: int
    """The issue that it answers."""
    text: str


class Point(Strict):
    """One rule of a clause, with all the subjects for which it blocks."""

    rule: str
    title: str
    statuses: list[Status]
    count: int
    subjects: list[str]
    """The worst of them."""
    text: str


class Comment(Strict):
    number: int
    assessment: str
    clause: str
    state: Literal["open", "closed"]
    raised: int
    """The issue of the letter that first made it."""
    since: int
    """The issue since which it has had this state."""
    points: list[Point]
    """As they were when it was last open, the gravest first."""
    remarks: list[str]
    """The rulings that bear on it; once it is closed, why."""
    replies: list[Reply]


class Issue(Strict):
    number: int
    date: str
    by: str
    record: str
    revision: str


class Correspondence(Strict):
    format: int
    ship: str
    letters: list[Issue]
    comments: list[Comment]


def blocking_rows(record: Record, assessment: AssessmentRecord, findings: FindingColumns) -> list[int]:
    """The gravest first, and of those the furthest beyond the limit."""
    rows = np.flatnonzero(blocking_mask(record, assessment, findings))
    if not len(rows):
        return []
    gravity = np.array([GRAVEST_FIRST.index(one) if one in GRAVEST_FIRST else 0 for one in findings.statuses])
    used = np.nan_to_num(at(findings.utilisation, rows), nan=0.0)
    return list(rows[np.lexsort((-used, gravity[at(findings.status, rows)]))].tolist())


def next_letter(earlier: Correspondence, record: Record, issue: Issue, replies: Mapping[int, Reply]) -> Correspondence:
    """Only the record opens and closes a comment. A reply never does."""
    comments = {(one.assessment, one.clause): _answered(one, replies.get(one.number)) for one in earlier.comments}
    blockers = _points(record)
    for key, points in blockers.items():
        before = comments.get(key)
        was_open = before if before and before.state == "open" else None
        comments[key] = Comment(
            number=before.number if before else len(comments) + 1,
            assessment=key[0],
            clause=key[1],
            state="open",
            raised=before.raised if before else issue.number,
            since=was_open.since if was_open else issue.number,
            points=points,
            remarks=[*_rulings(record, *key, lapsed_too=True), *(_fates(was_open, record)[1] if was_open else ())],
            replies=before.replies if before else [],
        )
    for key, comment in comments.items():
        if key not in blockers and comment.state == "open":
            settled, gone = _fates(comment, record)
            remarks = [*settled, *gone, *_rulings(record, *key, lapsed_too=False)]
            comments[key] = comment.model_copy(update={"state": "closed", "since": issue.number, "remarks": remarks})
    return Correspondence(
        format=COMMENTS_FORMAT, ship=earlier.ship, letters=[*earlier.letters, issue], comments=list(comments.values())
    )


def _answered(comment: Comment, reply: Reply | None) -> Comment:
    if reply is None or reply in comment.replies:
        return comment
    return comment.model_copy(update={"replies": [*comment.replies, reply]})


def _points(record: Record) -> dict[tuple[str, str], list[Point]]:
    """By assessment and clause, the gravest first."""
    found = []
    for assessment in record.assessments:
        for findings in assessment.findings.values():
            if rows := blocking_rows(record, assessment, findings):
                point = Point(
                    rule=findings.name,
                    title=findings.title,
                    statuses=list(dict.fromkeys(map(findings.status_at, rows))),
                    count=len(rows),
                    subjects=[one for one in labels_of(assessment, findings.scope)[rows[:_MOST_KEPT]].tolist() if one],
                    text=findings.message_at(rows[0]),
                )
                found.append(((assessment.name, findings.clause), point))
    points = defaultdict(list)
    for key, point in sorted(found, key=lambda one: GRAVEST_FIRST.index(one[1].statuses[0])):
        points[key].append(point)
    return dict(points)


def _rulings(record: Record, assessment: str, clause: str, *, lapsed_too: bool) -> list[str]:
    """A lapsed rejection is always told, so that the reviewer sees what became of it."""
    return [
        f"Ruling {one.id} has lapsed for {some_of(one.subjects)}. {one.lapsed}"
        if one.lapsed
        else f"Ruling {one.id}, for {some_of(one.subjects)}: {RULED_AS[one.action]} by {one.reviewer} on {one.date}. "
        f"{sentence(one.reason)} Reference: {sentence(one.reference)}"
        for one in (record.review.rulings if record.review else ())
        if (one.assessment, one.clause) == (assessment, clause)
        and (lapsed_too or not one.lapsed or one.action == "reject")
    ]


def _fates(comment: Comment, record: Record) -> tuple[Sequence[str], Sequence[str]]:
    """How its findings were settled, and which are gone: a reviewer must see that a failing detail was dropped."""
    assessment = next((one for one in record.assessments if one.name == comment.assessment), None)
    if assessment is None:
        return [], ["The assessment is no longer submitted."]
    statuses, reasons, dropped, gone = set[Status](), dict[str, None](), dict[str, None](), []
    for point in comment.points:
        if (findings := assessment.findings.get(point.rule)) is None:
            gone.append(f"The edition no longer has the rule {point.rule}.")
            continue
        labels = labels_of(assessment, findings.scope)
        rows = np.flatnonzero(np.isin(labels, point.subjects or [""]))
        statuses |= set(map(findings.status_at, rows.tolist()))
        reasons |= dict.fromkeys(
            findings.message_at(row) for row in rows.tolist() if findings.status_at(row) == "not_applicable"
        )
        present = set(labels[rows].tolist())
        dropped |= dict.fromkeys(one for one in point.subjects if one not in present)
    gone += [f"No longer submitted: {some_of(list(dropped))}."] if dropped else []
    return [*(text for status, text in _SETTLED.items() if status in statuses), *list(reasons)[:1]], gone
