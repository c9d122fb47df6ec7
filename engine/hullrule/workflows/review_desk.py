"""A check that stays open while reviewers answer its queue, a few items at a time."""

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from threading import Lock

from cachetools import LRUCache

from hullrule.cases.case import Case
from hullrule.cases.kept_registers import register_of
from hullrule.cases.queue import Item, review_queue
from hullrule.cases.register import Register
from hullrule.integrity.verification import open_checked
from hullrule.ledger.chain import Ledger
from hullrule.paperwork.review_workbook import Answer
from hullrule.problems import Location, Problems, refuse
from hullrule.review.prepared_basis import PreparedBasis
from hullrule.workflows.acts import Act, ActsResult, Remark, enter_acts
from hullrule.workflows.arguments import day_of, stated
from hullrule.workflows.open_check import OpenCheck
from hullrule.workflows.reviewing import act_on
from hullrule.workflows.ruling import comment_about

_REFERENCE = "Review of record {}"


class ReviewDesk:
    """It verifies the check once, and may be shared between threads."""

    def __init__(self, folder: Path, bases: Path, inputs: Path | None = None) -> None:
        """`bases` is the folder that `submit` wrote."""
        self.check = OpenCheck(open_checked(folder), inputs, ExitStack())
        self.check.bases = {part.name: PreparedBasis(bases, part.name) for part in self.check.record.assessments}
        self._queues: LRUCache[str, dict[str, Item]] = LRUCache(maxsize=32)
        self._lock = Lock()

    def queue(self, register: Register, case: Case) -> dict[str, Item]:
        """Return all that needs a reviewer, by key, the most urgent first."""
        with self._lock:
            if (state := case.entries[-1].sha256) not in self._queues:
                items = review_queue(register, case, self.check.snapshot(case), self.check.record)
                self._queues[state] = {item.key: item for item in items}
            return self._queues[state]

    def answer(self, answers: Sequence[Answer], *, by: str, seen: int, ledger: Ledger) -> ActsResult:
        """Enter answers to the queue as it was at entry `seen`: all of them, or none.

        The action `comment` makes a comment of the reason. An answer that was entered before is not entered again, and
        one is refused if another reviewer has ruled on its finding since.
        """
        problems, check, where = Problems(), self.check, Location("`answers`")
        reviewer, day = stated(problems, "by", by), day_of(problems, None)
        if not answers:
            problems.add(where, "", "nothing is selected", "Select at least one item")
        problems.raise_any()
        register = register_of(ledger.entries())
        case = register.find(check.ship)
        check.refuse_if_replaced(case)
        as_seen = replace(case, entries=tuple(entry for entry in case.entries if entry.number <= seen))
        items = self.queue(register, as_seen) if as_seen.check_of(check.record) else {}
        acts: list[Act] = []
        for answer in answers:
            with problems.gather():
                if (item := items.get(answer.key)) is None:
                    raise refuse(where, "", "this item is not in the queue", "Look at the queue again")
                if answer.action == "comment":
                    acts.append(self._remark_on(item, answer, reviewer, day))
                else:
                    reference = answer.reference.strip() or _REFERENCE.format(check.record.id[:12])
                    acts.append(act_on(check, item, replace(answer, reference=reference), reviewer, day))
        problems.raise_any()
        return enter_acts(check, acts, ledger, seen=seen, latest_only=True)

    def comment(
        self, text: str, *, rule: str, subjects: Sequence[str], by: str, seen: int, ledger: Ledger
    ) -> ActsResult:
        """Enter a reviewer's own comment, on a rule or clause or, without one, on the ship."""
        problems = Problems()
        said, reviewer, day = stated(problems, "text", text), stated(problems, "by", by), day_of(problems, None)
        problems.raise_any()
        about = comment_about(self.check.record, rule, subjects, None, Location("comment"))
        return enter_acts(self.check, [Remark(said, reviewer, day, about)], ledger, seen=seen, latest_only=True)

    def _remark_on(self, item: Item, answer: Answer, reviewer: str, day: str) -> Remark:
        obstacle = item.obstacle
        if not any(letter.isalnum() for letter in answer.reason):
            raise refuse(answer.where, "Reason", "a comment needs its text", "Write it")
        if obstacle.keys or not obstacle.rules:
            # What was dropped is not in this check, so it is named as it was.
            about = {"subjects": [name for name in obstacle.subjects if name]}
        else:
            named = answer.subjects or [name for name in obstacle.subjects if name and len(obstacle.subjects) == 1]
            about = comment_about(
                self.check.record, obstacle.rules[0], named, obstacle.assessment or None, answer.where
            )
        return Remark(answer.reason.strip(), reviewer, day, about)
