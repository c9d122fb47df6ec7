"""A whole review in one workbook: write it, and read it back."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from hullrule.cases.entering import writing_case
from hullrule.cases.queue import Item, review_queue
from hullrule.cases.register import Register
from hullrule.cases.snapshot import inputs_hash
from hullrule.cases.warnings import warnings_on
from hullrule.ledger.chain import Entry
from hullrule.paperwork.review_workbook import Answer, ReturnedReview, label_of, review_workbook
from hullrule.problems import Location, Problems, quoted, refuse, suggestion
from hullrule.record.review import Action
from hullrule.review.drafting import Decided
from hullrule.review.labels import labels_of
from hullrule.review.targets import Target
from hullrule.storage.disk import refuse_existing, write_new
from hullrule.workflows.acts import Act, ActsResult, Clear, Close, Remark, enter_acts
from hullrule.workflows.arguments import Day, LedgerRef, StrPath, day_of, existing_ledger, stated, stated_if_given
from hullrule.workflows.letters import take_in_replies
from hullrule.workflows.open_check import OpenCheck, open_check
from hullrule.workflows.repeats import Rule
from hullrule.workflows.ruling import comment_about

_ACCEPTED_WITHOUT_REMARK = "Accepted in the review, with no remark"


@dataclass(frozen=True)
class ReviewResult:
    workbook: Path
    items: dict[str, int]
    """How many rows there are of each kind of need."""
    notices: tuple[str, ...]


def write_review(
    folder: StrPath, *, out: StrPath, ledger: LedgerRef, replies: StrPath | None = None, inputs: StrPath | None = None
) -> ReviewResult:
    """Write to the new file `out` a workbook of all that needs a reviewer in the check in `folder`.

    `replies` is the workbook of a letter, as the designer returned it. Its replies are entered, and shown in the review.
    """
    book, target = existing_ledger(ledger), Path(out)
    refuse_existing(target)
    with open_check(folder, inputs) as check:
        with writing_case(book, check.ship) as opened:
            check.enter_if_unknown(opened)
            known = len(opened.case.of_kind("reply"))
            if replies is not None:
                take_in_replies(opened, Path(replies))
        register, case = opened.register, opened.case
        assert register.last is not None
        items = review_queue(register, case, check.snapshot(case), check.record)
        content = review_workbook(items, check.record, case.identity, inputs_hash(check.record), register.last)
        write_new(target, content)
        counts = {need: sum(item.need == need for item in items) for need in dict.fromkeys(item.need for item in items)}
        taken = [] if replies is None else [f"New replies entered: {len(case.of_kind('reply')) - known}."]
        return ReviewResult(target, counts, (*taken, *check.later_revisions(case), *warnings_on(register, case)))


def read_review(
    folder: StrPath,
    workbook: StrPath,
    *,
    by: str,
    ledger: LedgerRef,
    reference: str | None = None,
    date: Day | None = None,
    inputs: StrPath | None = None,
) -> ActsResult:
    """Enter the rulings and comments that `by` has filled into a review workbook: all of them, or none.

    `reference` serves for the rows that state none; without it, the workbook's name and hash do. A row that was read
    before is not entered again, so a review may be read back as it proceeds.
    """
    book, problems = existing_ledger(ledger), Problems()
    reviewer, day = stated(problems, "by", by), day_of(problems, date)
    source = stated_if_given(problems, "reference", reference)
    problems.raise_any()
    returned = ReturnedReview(Path(workbook))
    with open_check(folder, inputs) as check:
        seen = _entries_seen(returned, check, book.entries())
        register = Register(seen)
        case = register.find(check.ship)
        items = {item.key: item for item in review_queue(register, case, check.snapshot(case), check.record)}
        if items and not returned.has_rows:
            raise refuse(returned.where, "", "the sheet Review is gone", "Give it its name back")
        acts: list[Act] = []
        for answer in returned.answers(problems):
            with problems.gather():
                completed = replace(answer, reference=answer.reference or source or returned.reference)
                acts.append(act_on(check, _item_of(answer, items), completed, reviewer, day))
        for remark in returned.comments(problems):
            with problems.gather():
                about = comment_about(check.record, remark.rule, remark.subjects, None, remark.where)
                acts.append(Remark(remark.text, reviewer, day, about))
        problems.raise_any()
        return enter_acts(check, acts, book, seen=len(seen))


def _entries_seen(returned: ReturnedReview, check: OpenCheck, entries: Sequence[Entry]) -> Sequence[Entry]:
    """Return the ledger as it was when the workbook was written."""
    if returned.inputs != inputs_hash(check.record):
        cause = "this review is of another check"
        raise refuse(returned.where, "", cause, "Name the folder that it was written from, or write a new review")
    if (last := next((entry for entry in entries if entry.sha256 == returned.last_entry), None)) is None:
        raise refuse(returned.where, "", "this review was written from another ledger", "Name that `ledger`")
    return entries[: last.number]


def _item_of(answer: Answer, items: dict[str, Item]) -> Item:
    item = items.get(answer.key)
    if item is None or answer.label not in (None, label_of(item)):
        cause = "this row is not as it was written: it was edited, or only some of its columns were sorted"
        raise refuse(answer.where, "Key", cause, "Undo that, or write a new review")
    return item


def act_on(check: OpenCheck, item: Item, answer: Answer, reviewer: str, day: str) -> Act:
    """Return the act that an answer to an item stands for. Refuse an answer that does not fit, or lacks its reason."""
    where, obstacle = answer.where, item.obstacle
    if answer.action not in item.actions:
        cause = f"{quoted(answer.action)} is not an action for this row"
        raise refuse(where, "Action", cause, f"Choose {' or '.join(item.actions)}, or leave it empty")
    is_routine = answer.action == "accept" and obstacle.kind == "declaration"
    if not is_routine and not any(letter.isalnum() for letter in answer.reason):
        raise refuse(where, "Reason", f"'{answer.action}' needs a reason here", "State it; it stays on the record")
    if item.comment:
        return Close(item.comment.id, reviewer, day, answer.reason, where)
    subjects = _narrowed(obstacle.subjects, answer.subjects, where)
    accepting: Action = "equivalence" if item.status == "fail" else "accept"
    action: Action = "reject" if answer.action == "reject" else accepting
    decided = Decided(action, reviewer, day, answer.reason or _ACCEPTED_WITHOUT_REMARK, answer.reference)
    if obstacle.keys:
        return Clear(replace(obstacle, subjects=subjects), decided)
    assessment = next(assessed for assessed in check.record.assessments if assessed.name == obstacle.assessment)
    findings = assessment.findings[obstacle.rules[0]]
    rows = np.flatnonzero(np.isin(labels_of(assessment, findings.scope), subjects))
    return Rule(
        Target(assessment, findings, rows), decided, where, [obstacle.ruling] if answer.action == "overrule" else []
    )


def _narrowed(labels: tuple[str, ...], named: Sequence[str], where: Location) -> tuple[str, ...]:
    ids = {label: label.rpartition(" (")[0] or label for label in labels}
    if unknown := [name for name in named if name not in ids and name not in ids.values()]:
        cause = f"{quoted(unknown[0])} is not a subject of this row"
        raise refuse(where, "Only for", cause, suggestion(unknown[0], filter(None, labels)))
    return tuple(label for label in labels if not named or label in named or ids[label] in named)
