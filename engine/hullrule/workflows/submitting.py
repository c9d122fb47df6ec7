"""What a designer does in a case: submit a revision, and reply to comments."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from hullrule.cases.entering import writing_case
from hullrule.cases.kept_registers import register_of
from hullrule.ledger.chain import Entry
from hullrule.problems import Location, Problems, refuse
from hullrule.review.comments import Reply
from hullrule.review.identity import Identity
from hullrule.review.prepared_basis import prepare_bases
from hullrule.workflows.arguments import LedgerRef, StrPath, existing_ledger, stated
from hullrule.workflows.open_check import open_check


def submit(
    folder: StrPath, *, by: Sequence[str], ledger: LedgerRef, bases: StrPath, inputs: StrPath | None = None
) -> Entry:
    """Enter the check in `folder` as the ship's latest revision. Nobody in `by` may then rule on the ship.

    The new folder `bases` receives what a `ReviewDesk` needs to rule without reading the submission again.
    """
    book = existing_ledger(ledger)
    with open_check(folder, inputs) as check:
        prepare_bases(check.bases, check.record, Path(bases))
        # Weighing the earlier rulings can take long, and no other writer should wait for it.
        before = register_of(book.entries()).find(check.ship)
        snapshot = check.snapshot(before)
        with writing_case(book, check.ship) as opened:
            if opened.case.rulings != before.rulings:
                snapshot = check.snapshot(opened.case)
            return opened.enter_check(check.record, check.checked.manifest, snapshot, submitted_by=sorted(set(by)))


def reply(ship: Identity, letter: int, replies: Mapping[int, str], *, by: str, ledger: LedgerRef) -> int:
    """Enter a designer's replies to the last letter, by the comments' numbers. Return how many of them are new."""
    problems, where = Problems(), Location("`replies`")
    texts = {number: stated(problems, "replies", text) for number, text in replies.items() if text.strip()}
    if not texts:
        problems.add(where, "", "no comment has a reply", "Write at least one")
    problems.raise_any()
    with writing_case(existing_ledger(ledger), ship) as opened:
        if not opened.case.correspondences or len((series := opened.case.correspondences[-1]).letters) != letter:
            raise refuse(where, "", f"letter {letter} is not the latest letter", "Read the latest, and reply to that")
        if unknown := set(texts) - {comment.number for comment in series.open_comments}:
            raise refuse(where, "", f"comment {min(unknown)} is not open", "Reply to the open comments")
        new = series.new_replies({number: Reply(letter=letter, text=text) for number, text in texts.items()})
        for number, answer in new.items():
            opened.append("reply", {"series": series.series, "comment": number, "by": by, **answer.model_dump()})
    return len(new)
