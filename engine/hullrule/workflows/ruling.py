"""A reviewer rules on findings, or comments on them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from hullrule.cases.gate import obstacles
from hullrule.cases.obstacles import Obstacle
from hullrule.cases.register import Register
from hullrule.ledger.chain import Ledger
from hullrule.problems import InputError, Location, Problems, quoted, refuse
from hullrule.record import Record
from hullrule.record.review import Action
from hullrule.review.drafting import Decided
from hullrule.review.rulings import RULABLE
from hullrule.review.targets import find_targets, named_rules, refuse_unknown_subjects
from hullrule.workflows.acts import Act, ActsResult, Clear, Close, Remark, enter_acts
from hullrule.workflows.arguments import (
    Day,
    LedgerRef,
    StrPath,
    day_of,
    existing_ledger,
    names_in,
    optional_ledger,
    optional_path,
    stated,
)
from hullrule.workflows.open_check import OpenCheck, open_check
from hullrule.workflows.repeats import Rule


def rule_on(
    folder: StrPath,
    rule: str,
    *,
    action: Action,
    by: str,
    reason: str,
    reference: str,
    ledger: LedgerRef | None = None,
    rulings: StrPath | None = None,
    subjects: str | Iterable[str] | None = None,
    assessment: str | None = None,
    overrule: str | Iterable[str] = (),
    date: Day | None = None,
    inputs: StrPath | None = None,
) -> ActsResult:
    """Record a reviewer's ruling on findings of the check in `folder`, in `ledger` or in the file `rulings`, or both.

    `rule` is a rule's name, a clause or a group of declarations; or `dropped` or `retyped`, for subjects that failed in
    an earlier revision; or `lookalike`, for another case that may be this ship's. `subjects` narrows it.
    `overrule` names the rejections by other reviewers that it ends.
    """
    if action not in RULABLE:
        raise refuse(
            Location("`action`"), "", f"{quoted(action)} is not an action", f"Use one of: {', '.join(RULABLE)}"
        )
    if ledger is None and rulings is None:
        raise refuse(Location("`ledger`"), "", "the ruling has nowhere to go", "Give `ledger`, or a file for `rulings`")
    book = existing_ledger(ledger) if ledger is not None and rulings is None else optional_ledger(ledger)
    with open_check(folder, inputs) as check:
        problems = Problems()
        reviewer, day = stated(problems, "by", by), day_of(problems, date)
        why, source = stated(problems, "reason", reason), stated(problems, "reference", reference)
        decided, named = Decided(action, reviewer, day, why, source), _subjects(problems, subjects)
        with problems.gather():
            acts = _acts(check, book, rule, assessment, named, decided, names_in(overrule))
        problems.raise_any()
        return enter_acts(check, acts, book, optional_path(rulings))


def _subjects(problems: Problems, subjects: str | Iterable[str] | None) -> list[str]:
    names = [] if subjects is None else names_in(subjects) or [""]
    # An empty list must not widen the act to every subject.
    if not all(names):
        stated(problems, "subjects", "")
    return [name for name in names if name]


def _acts(
    check: OpenCheck,
    ledger: Ledger | None,
    rule: str,
    assessment: str | None,
    subjects: Sequence[str],
    decided: Decided,
    overrule: Sequence[str],
) -> list[Act]:
    """Return a ruling for the findings that `rule` names, and a clearance for what has left no finding."""
    changes = _changes(check, ledger, rule, assessment, subjects) if decided.action != "equivalence" else []
    cleared = {name for change in changes for subject in change.subjects for name in (subject, _id_in(subject))}
    left = [subject for subject in subjects if subject not in cleared]
    try:
        targets = find_targets(check.record, rule, decided.action, assessment, left or subjects)
    except InputError:
        if left or not changes:
            raise
        targets = []
    # A rejection of findings says nothing against the changes beside them.
    acts: list[Act] = [Clear(change, decided) for change in changes if decided.action == "accept" or not targets]
    return [*(Rule(target, decided, Location("rule-on"), overrule) for target in targets), *acts]


def _changes(
    check: OpenCheck, ledger: Ledger | None, rule: str, assessment: str | None, subjects: Sequence[str]
) -> list[Obstacle]:
    """Return the changes since earlier revisions that `rule` names. Dropped subjects are named only as `dropped`."""
    register = Register(ledger.entries_if_any() if ledger else ())
    if not (case := register.find(check.ship)).number:
        return []
    changes = []
    for obstacle in obstacles(register, case, check.snapshot(case)):
        names = (*obstacle.rules, obstacle.clause) if obstacle.kind == "expired_rejection" else (obstacle.kind,)
        named = tuple(name for name in obstacle.subjects if not subjects or {name, _id_in(name)} & set(subjects))
        if obstacle.keys and named and rule in names and assessment in (None, obstacle.assessment):
            changes.append(replace(obstacle, subjects=named))
    if not changes and rule in ("dropped", "retyped", "lookalike"):
        raise refuse(Location("rule-on"), rule, f"no such subject is waiting as {rule}", "See 'hullrule status'")
    return changes


def _id_in(label: str) -> str:
    return label.rpartition(" (")[0] or label


def comment(
    folder: StrPath,
    text: str,
    *,
    by: str,
    ledger: LedgerRef,
    rule: str | None = None,
    subjects: str | Iterable[str] | None = None,
    assessment: str | None = None,
    date: Day | None = None,
    inputs: StrPath | None = None,
) -> ActsResult:
    """Record a reviewer's own comment on the check in `folder`. It blocks an assignment until a reviewer closes it.

    `rule` and `subjects` say what it is about, which may be a finding that passes. Without them it is on the ship.
    """
    book = existing_ledger(ledger)
    with open_check(folder, inputs) as check:
        problems = Problems()
        said, reviewer, day = stated(problems, "text", text), stated(problems, "by", by), day_of(problems, date)
        named = _subjects(problems, subjects)
        with problems.gather():
            about = comment_about(check.record, rule, named, assessment, Location("comment"))
        problems.raise_any()
        return enter_acts(check, [Remark(said, reviewer, day, about)], book)


def comment_about(
    record: Record, rule: str | None, subjects: Sequence[str], assessment: str | None, where: Location
) -> dict[str, Any]:
    """Return what the ledger keeps of a comment's rule and subjects. Refuse those that the check does not have."""
    if not rule:
        known = {
            name for assessed in record.assessments for listed in assessed.subjects.values() for name in listed.ids
        }
        if unknown := [subject for subject in subjects if subject not in known]:
            raise refuse(
                where, "`subjects`", f"this check has no subject {quoted(unknown[0])}", "Give its id as submitted"
            )
        return {"subjects": list(subjects)}
    named = named_rules(record, rule, assessment, where)
    refuse_unknown_subjects(named, rule, subjects, where)
    first, about = named[0], {"subjects": list(subjects), "rule": rule, "clause": named[0].findings.clause}
    if any(target.assessment.edition.rule != first.assessment.edition.rule for target in named):
        return about
    return about | {"assessment": first.assessment.name, "rule_set": first.assessment.edition.rule}


def close_comment(
    folder: StrPath,
    comment: str,
    *,
    by: str,
    reason: str,
    ledger: LedgerRef,
    date: Day | None = None,
    inputs: StrPath | None = None,
) -> ActsResult:
    """Close a reviewer's comment, such as `C1`, on the ship of the check in `folder`."""
    book, problems = existing_ledger(ledger), Problems()
    reviewer, day, why = stated(problems, "by", by), day_of(problems, date), stated(problems, "reason", reason)
    problems.raise_any()
    with open_check(folder, inputs) as check:
        return enter_acts(check, [Close(comment.strip().upper(), reviewer, day, why, Location("comment"))], book)
