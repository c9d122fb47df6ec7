"""The comments of the next letter. A check or a ruling opens and closes them; a reply never does."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from hullrule.phrases import some_of
from hullrule.record import AssessmentRecord, Record
from hullrule.review.causes import Cause, causes_in, clause_key
from hullrule.review.comments import COMMENTS_FORMAT, Comment, Correspondence, Issue, Point, ReviewerComment
from hullrule.review.identity import Identity
from hullrule.review.labels import labels_of
from hullrule.review.wording import ruling_in_words
from hullrule.rules.spec import Status

_SETTLED: dict[Status, str] = {
    "pass": "Now met.",
    "declared": "Now declared, with a reference to the evidence.",
    "advisory": "Now only a recommendation.",
    "not_applicable": "The rule no longer applies.",
}
_NOT_IN_THIS_CHECK = "This check is not under its rule, so it stays open."


def next_letter(
    earlier: Correspondence, record: Record, ship: Identity, issue: Issue, remarks: Sequence[ReviewerComment] = ()
) -> Correspondence:
    """Return the correspondence with one more letter. `remarks` are the reviewers' own comments."""
    comments = {comment.number: comment for comment in earlier.comments}
    homes = {comment.number: _homes(comment, earlier, record) for comment in earlier.comments if not comment.author}
    causes, ranked = causes_in(record), list[int]()
    for cause in causes:
        candidates = [
            comments[number] for number in homes if number not in ranked and cause.assessment.name in homes[number]
        ]
        before = _continued(cause, candidates, causes)
        comment = _opened(before, len(comments) + 1, issue, **_about(cause, before, record))
        comments[comment.number] = comment
        ranked.append(comment.number)
    for number, names in homes.items():
        if number not in ranked and comments[number].state == "open":
            comments[number] = _without_cause(comments[number], names, record, issue, [comments[n] for n in ranked])
    failures = sum(cause.seriousness[0] == 0 for cause in causes)
    ranked[failures:failures] = _add_remarks(comments, remarks, issue)
    ranks = {number: rank for rank, number in enumerate(ranked)}
    return Correspondence(
        format=COMMENTS_FORMAT,
        ship=ship.name,
        **ship.numbers,
        letters=[*earlier.letters, issue],
        comments=[
            comment.model_copy(update={"rank": ranks.get(number, len(ranks))}) for number, comment in comments.items()
        ],
    )


def _under_its_rule(comment: Comment, record: Record) -> list[AssessmentRecord]:
    """A comment of the first release does not name its rule set, which its rules and its clause then show."""
    if comment.rule_set:
        return [assessment for assessment in record.assessments if assessment.edition.rule == comment.rule_set]
    return [
        assessment
        for assessment in record.assessments
        if assessment.name == comment.assessment
        or all(getattr(assessment.findings.get(point.rule), "clause", "") == comment.clause for point in comment.points)
    ]


def _homes(comment: Comment, earlier: Correspondence, record: Record) -> list[str]:
    """Return the assessment that a comment is on or, if that was renamed, those that it may have become."""
    names = [assessment.name for assessment in _under_its_rule(comment, record)]
    known = {other.assessment for other in earlier.comments}
    return [comment.assessment] if comment.assessment in names else [name for name in names if name not in known]


def _continued(cause: Cause, candidates: Sequence[Comment], causes: Sequence[Cause]) -> Comment | None:
    """Return the earlier comment on this cause. One of the first release goes by its clause."""
    keys = {other.key for other in causes if other.assessment is cause.assessment}
    by_key = (comment for comment in candidates if (comment.cause or clause_key(comment.clause)) == cause.key)
    by_clause = (
        comment
        for comment in candidates
        if not comment.cause
        and clause_key(comment.clause) not in keys
        and comment.clause in {point.clause for point in cause.points}
    )
    return next(by_key, None) or next(by_clause, None)


def _opened(before: Comment | None, number: int, issue: Issue, **about: Any) -> Comment:
    return Comment(
        number=before.number if before else number,
        state="open",
        raised=before.raised if before else issue.number,
        since=before.since if before and before.state == "open" else issue.number,
        replies=before.replies if before else [],
        **about,
    )


def _about(cause: Cause, before: Comment | None, record: Record) -> dict[str, Any]:
    assessment = cause.assessment
    gone = _fates(before, assessment)[1] if before and before.state == "open" else []
    return {
        "assessment": assessment.name,
        "rule_set": assessment.edition.rule,
        "clause": cause.points[0].clause,
        "cause": cause.key,
        "text": cause.text,
        "is_rejection": cause.is_rejection,
        "points": cause.points,
        "remarks": [*_rulings(record, assessment.name, cause.points, expired_too=True), *gone],
    }


def _without_cause(
    comment: Comment, homes: Sequence[str], record: Record, issue: Issue, still_open: Sequence[Comment]
) -> Comment:
    """Close a comment whose cause is gone, and say what became of it."""
    if not _under_its_rule(comment, record):
        return comment.model_copy(update={"remarks": list(dict.fromkeys([*comment.remarks, _NOT_IN_THIS_CHECK]))})
    remarks = ["The assessment is no longer submitted."]
    if assessment := next((assessment for assessment in record.assessments if assessment.name in homes), None):
        rules = {point.rule for point in comment.points}
        heirs = [
            str(other.number)
            for other in still_open
            if other.assessment == assessment.name and rules & {point.rule for point in other.points}
        ]
        settled, gone = _fates(comment, assessment)
        remarks = [*settled, *gone, *_rulings(record, assessment.name, comment.points, expired_too=False)]
        remarks += [f"What is still open stands in comment {some_of(heirs)}."] if heirs else []
    return comment.model_copy(update={"state": "closed", "since": issue.number, "remarks": remarks})


def _add_remarks(comments: dict[int, Comment], remarks: Sequence[ReviewerComment], issue: Issue) -> list[int]:
    """Give the reviewers' own comments their numbers, and return those of the open ones."""
    by_cause, still_open = {comment.cause: comment for comment in comments.values()}, []
    for remark in remarks:
        before = by_cause.get(cause := f"reviewer {remark.id}")
        if not remark.closed:
            point = Point(
                rule=remark.rule,
                title=f"Comment {remark.id}",
                clause=remark.clause,
                statuses=["review"],
                count=len(remark.subjects),
                subjects=remark.subjects,
                text=remark.text,
            )
            text = f"{some_of(remark.subjects)}. {remark.text}" if remark.subjects else remark.text
            about = remark.model_dump(include={"assessment", "rule_set", "clause"})
            about |= {"cause": cause, "text": text, "author": remark.by, "points": [point], "remarks": []}
            comment = _opened(before, len(comments) + 1, issue, **about)
            comments[comment.number] = comment
            still_open.append(comment.number)
        elif before and before.state == "open":
            closed = {"state": "closed", "since": issue.number, "remarks": [remark.closed]}
            comments[before.number] = before.model_copy(update=closed)
    return still_open


def _rulings(record: Record, assessment: str, points: Sequence[Point], *, expired_too: bool) -> list[str]:
    """An expired rejection is always told, so that the reviewer sees what became of it."""
    rules, alike = {point.rule for point in points}, dict[str, dict[str, None]]()
    for ruling in record.review.rulings if record.review else ():
        is_told = expired_too or not ruling.lapsed or ruling.action == "reject"
        if ruling.assessment == assessment and ruling.rule in rules and is_told:
            subjects = some_of(ruling.subjects)
            fate = f" has lapsed for {subjects}. {ruling.lapsed}" if ruling.lapsed else ""
            alike.setdefault(fate or f", for {subjects}: {ruling_in_words(ruling)}", {})[ruling.id] = None
    return [f"Ruling {', '.join(ids)}{text}" for text, ids in alike.items()]


def _fates(comment: Comment, assessment: AssessmentRecord) -> tuple[list[str], list[str]]:
    """Say how its findings were settled, and which are gone: a reviewer must see that a failing detail was dropped."""
    statuses, reasons, dropped, gone = set[Status](), dict[str, None](), dict[str, None](), []
    for point in comment.points:
        if (findings := assessment.findings.get(point.rule)) is None:
            gone.append(f"The edition no longer has the rule {point.rule}.")
            continue
        labels = labels_of(assessment, findings.scope)
        rows = np.flatnonzero(np.isin(labels, point.subjects or [""])).tolist()
        statuses |= set(map(findings.status_at, rows))
        reasons |= dict.fromkeys(
            findings.message_at(row) for row in rows if findings.status_at(row) == "not_applicable"
        )
        present = set(labels[rows].tolist())
        dropped |= dict.fromkeys(subject for subject in point.subjects if subject not in present)
    gone += [f"No longer submitted: {some_of(list(dropped))}."] if dropped else []
    return [*(text for status, text in _SETTLED.items() if status in statuses), *list(reasons)[:1]], gone
