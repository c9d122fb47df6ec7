"""What still blocks an assignment. `status`, `review` and `assign` all ask here."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence

from hullrule.cases.case import Case, EnteredCheck
from hullrule.cases.lookalikes import lookalikes
from hullrule.cases.obstacles import Obstacle, Party, clearance_key
from hullrule.cases.register import Register
from hullrule.cases.snapshot import AssessmentState, Findings, Lapse, Snapshot
from hullrule.cases.vanished import vanished
from hullrule.phrases import some_of
from hullrule.record.blocking import blocks
from hullrule.review.comments import ReviewerComment

_RULE_ON_IT = "A reviewer must accept or reject it"
_BLOCKING: dict[str, tuple[str, Party, str, str]] = {
    "fail": ("fail", "designer", "the requirement is not met", "Revise the design, or have an equivalence accepted"),
    "error": ("error", "designer", "it could not be calculated", "Correct the submission"),
    "missing": ("missing", "designer", "an input or a declaration is missing", "Complete the submission"),
    "review": ("review", "reviewer", "it is for review", _RULE_ON_IT),
    "reject": (
        "rejected",
        "designer",
        "the rejection {} holds",
        "Revise the submission, or have a reviewer overrule it",
    ),
    "reopen": ("reopened", "reviewer", "a rejection under this rule has expired, with no new ruling", _RULE_ON_IT),
}


def obstacles(register: Register, case: Case, snapshot: Snapshot, *, every_declaration: bool = False) -> list[Obstacle]:
    """List all that is unanswered in a check, given the rulings that `snapshot` takes account of.

    With `every_declaration`, those without a ruling are listed even if this ledger does not need one.
    """
    cleared = cleared_keys(case)
    found: list[Obstacle] = []
    for assessment in snapshot.assessments:
        found += _in_findings(snapshot, assessment, every_declaration or register.declarations_need_rulings)
        found += _expired_rejections(assessment, cleared)
        found += _unadopted(register, assessment)
    found += vanished(case, snapshot, cleared)
    found += lookalikes(register, case, cleared)
    found += [_open_comment(comment) for comment in open_comments(case, snapshot.rule_sets)]
    return found


def cleared_keys(case: Case) -> set[str]:
    return {key for entry in case.of_kind("clearance") for key in entry.data["keys"]}


def open_comments(case: Case, rule_sets: Collection[str]) -> list[ReviewerComment]:
    return [comment for comment in case.comments if not comment.closed and comment.rule_set in ("", *rule_sets)]


def out_of_date(case: Case, later: Sequence[EnteredCheck], snapshot: Snapshot, rule_set: str) -> Iterator[Obstacle]:
    """Yield what makes this check the wrong one to assign on: a later revision, or a withdrawal."""
    if revisions := [check for check in later if rule_set in check.rule_sets]:
        cause = f"the ledger has a later check of this ship: {some_of([check.label for check in revisions], 3)}"
        yield Obstacle(
            "superseded", "approver", cause, "Assign on the latest, or check this revision again with the ledger"
        )
    assignments = {entry.number: entry.data for entry in case.of_kind("assignment")}
    for withdrawal in case.of_kind("withdrawal"):
        assigned = assignments[withdrawal.data["assignment"]]
        is_same = assigned["record"] == snapshot.record or assigned.get("files") == snapshot.files
        if assigned["rule"] == rule_set and "extends" not in assigned and (is_same or _had(case, assigned, snapshot)):
            cause = f"the assignment on this record was withdrawn in entry {withdrawal.number}"
            yield Obstacle("withdrawn", "designer", cause, "Check a new revision")


def _had(case: Case, assigned: dict[str, str], snapshot: Snapshot) -> bool:
    """An assignment of the first release names only its record, whose files a later entry of that check may give."""
    entered = (check.snapshot for check in case.checks if check.entry.data["record"] == assigned["record"])
    return any(known and known.files == snapshot.files for known in entered)


def _in_findings(snapshot: Snapshot, assessment: AssessmentState, every_declaration: bool) -> Iterator[Obstacle]:
    expired, is_blocked = _expired(assessment), False
    for group, effect in snapshot.effects(assessment):
        if blocks(group.status, effect):
            kind, party, cause, fix = _BLOCKING[effect or group.status]
            is_blocked = True
            yield _on(assessment, group, group.subjects, kind, party, cause.format(group.ruling), fix)
        elif effect is None:
            yield from _unreviewed(assessment, group, expired.get(group.rule, {}), every_declaration)
    if not is_blocked and snapshot.decision(assessment) != "compliant":
        cause = "no requirement was shown to be met"
        yield Obstacle("missing", "designer", cause, "Complete the submission", assessment.name)


def _unreviewed(
    assessment: AssessmentState, group: Findings, expired: dict[str, Lapse], every_declaration: bool
) -> Iterator[Obstacle]:
    """Yield what a reviewer must still rule on, among declarations that no ruling holds on."""
    # An accepted subject that is gone may have come back under any other id.
    gone = next((lapse for subject, lapse in expired.items() if subject and assessment.type_of(subject) is None), None)
    subjects: dict[tuple[str, str], list[str]] = defaultdict(list)
    # With nothing expired all subjects fare alike, and a large ship has many.
    for alike in ([subject] for subject in group.subjects) if expired or not group.subjects else [group.subjects]:
        if lapse := expired.get(alike[0]) or gone:
            subjects["expired", f"the acceptance {lapse.ruling} has expired. {lapse.why}"] += alike
        elif group.is_answered_doubt:
            subjects["doubt", "only the designer has answered this doubt"] += alike
        elif every_declaration:
            subjects["declaration", "no reviewer has ruled on this declaration"] += alike
    for (kind, cause), named in subjects.items():
        yield _on(assessment, group, named, kind, "reviewer", cause, _RULE_ON_IT)


def _expired(assessment: AssessmentState) -> dict[str, dict[str, Lapse]]:
    """Return, by rule and subject, the last ruling where none holds."""
    expired: dict[str, dict[str, Lapse]] = defaultdict(dict)
    for lapse in (lapse for lapse in assessment.lapses if not lapse.superseded):
        ruled = assessment.ruled(lapse.rule)
        expired[lapse.rule] |= {subject: lapse for subject in lapse.subjects if subject not in ruled}
    return expired


def _expired_rejections(assessment: AssessmentState, cleared: Collection[str]) -> Iterator[Obstacle]:
    """Yield the rejections whose findings now pass, do not apply or are gone. The others block as findings."""
    for rule, by_subject in _expired(assessment).items():
        listed = {subject for group in assessment.findings if group.rule == rule for subject in group.subjects}
        keys: dict[tuple[str, str, str], dict[str, str]] = defaultdict(dict)
        for subject, lapse in by_subject.items():
            if lapse.action == "reject" and subject not in listed:
                stated = assessment.type_of(subject)
                typed = None if stated is None else {name: stated.get(name) for name in lapse.type_inputs}
                if (
                    key := clearance_key("rejection", assessment.rule_set, rule, subject, lapse.ruling, typed)
                ) not in cleared:
                    keys[lapse.ruling, lapse.clause, lapse.why][subject] = key
        for (ruling, clause, why), by_name in keys.items():
            cause, fix = (
                f"the rejection {ruling} has expired, with no new ruling. {why}",
                "A reviewer must accept the change",
            )
            yield Obstacle(
                "expired_rejection",
                "reviewer",
                cause,
                fix,
                assessment.name,
                (rule,),
                clause,
                tuple(by_name),
                keys=by_name,
            )


def _unadopted(register: Register, assessment: AssessmentState) -> Iterator[Obstacle]:
    is_needed = assessment.replaces_shipped or (assessment.users_edition and register.declarations_need_rulings)
    if is_needed and assessment.users_edition not in register.adoptions:
        what = "replaces the shipped one" if assessment.replaces_shipped else "is used"
        cause = f"a user's edition {what} ({assessment.users_edition[:16]}), and this ledger has not adopted it"
        yield Obstacle("edition", "approver", cause, "Adopt the edition, or check under a shipped one", assessment.name)


def _open_comment(comment: ReviewerComment) -> Obstacle:
    cause = f"comment {comment.id}, by {comment.by}, is open: {comment.text}"
    rules = (comment.rule,) if comment.rule else ()
    fix = "The designer answers it, and a reviewer closes it"
    return Obstacle(
        "comment", "reviewer", cause, fix, comment.assessment, rules, comment.clause, tuple(comment.subjects)
    )


def _on(
    assessment: AssessmentState, group: Findings, subjects: Sequence[str], kind: str, party: Party, cause: str, fix: str
) -> Obstacle:
    return Obstacle(
        kind, party, cause, fix, assessment.name, (group.rule,), group.clause, tuple(subjects), group.ruling
    )
