"""A reviewer's acts on one check, entered together or not at all."""

from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from hullrule.cases.entering import OpenCase, writing_case
from hullrule.cases.gate import cleared_keys
from hullrule.cases.independence import refuse_own_submission
from hullrule.cases.obstacles import Obstacle
from hullrule.cases.snapshot import inputs_hash
from hullrule.cases.warnings import warnings_on
from hullrule.ledger.chain import Ledger
from hullrule.ledger.events import describe
from hullrule.phrases import sentence, some_of
from hullrule.problems import Location, Problems, quoted, refuse
from hullrule.record.model import Verdict
from hullrule.record.review import Action
from hullrule.review.drafting import Decided, Overturned, draft_ruling, rejections_on
from hullrule.review.identity import same_name
from hullrule.review.rulings import Ruling, dump_rulings, read_rulings
from hullrule.storage.disk import locked, replacing
from hullrule.storage.stored_json import sealed
from hullrule.workflows.open_check import OpenCheck
from hullrule.workflows.repeats import Rule, not_yet_entered, without_overlaps


@dataclass(frozen=True)
class RulingMade:
    id: str
    assessment: str
    clause: str
    rule: str
    action: Action
    subjects: tuple[str, ...]
    overturns: tuple[str, ...]
    """The rejections that it ends, in words."""


@dataclass(frozen=True)
class ActsResult:
    rulings: tuple[RulingMade, ...]
    others: tuple[str, ...]
    """A sentence for each clearance, comment and closing that was entered."""
    decisions: dict[str, Verdict]
    """By assessment, the decision on this check with all of the ledger's rulings. Empty without a ledger."""
    notices: tuple[str, ...]


@dataclass(frozen=True)
class Clear:
    """Accept a change that left no finding to rule on. To reject it is to comment on it."""

    obstacle: Obstacle
    decided: Decided


@dataclass(frozen=True)
class Remark:
    text: str
    by: str
    date: str
    about: dict[str, Any] = field(default_factory=dict)
    """Its assessment, rule set, rule, clause and subjects, where it has them."""


@dataclass(frozen=True)
class Close:
    comment: str
    by: str
    date: str
    reason: str
    where: Location


Act = Rule | Clear | Remark | Close


def enter_acts(
    check: OpenCheck,
    acts: Sequence[Act],
    ledger: Ledger | None,
    file: Path | None = None,
    seen: int | None = None,
    *,
    latest_only: bool = False,
) -> ActsResult:
    """Enter the acts in the ledger, and add the rulings to `file`: to both, or to neither.

    `seen` is the last entry that the reviewer had before them. An act that they have entered since is not entered
    twice, and a ruling is refused if another reviewer has since ruled on the same finding. With `latest_only`, acts
    on a revision that a later one has replaced are refused.
    """
    if any(isinstance(act, Rule) for act in acts):
        check.bases  # noqa: B018  Reading the inputs can take long, and no other writer should wait for it.
    with ExitStack() as held, ExitStack() as after_commit:
        if file := file and file.resolve():
            held.enter_context(locked(file.parent))
        in_file = read_rulings(file) if file and file.exists() else []
        with ExitStack() as transaction:
            opened = transaction.enter_context(writing_case(ledger, check.ship)) if ledger else None
            if opened:
                for name in {act.decided.reviewer if isinstance(act, Rule | Clear) else act.by for act in acts}:
                    refuse_own_submission(opened.case, name)
                if latest_only:
                    check.refuse_if_replaced(opened.case)
            sitting = _Sitting(check, opened, in_file, seen)
            sitting.enter(acts)
            if file and sitting.new_rulings:
                after_commit.enter_context(replacing(file, dump_rulings([*in_file, *sitting.new_rulings])))
    return sitting.result()


class _Sitting:
    def __init__(self, check: OpenCheck, opened: OpenCase | None, in_file: Sequence[Ruling], seen: int | None) -> None:
        self._check, self._opened, self._in_file, self._seen = check, opened, in_file, seen
        self.new_rulings: list[Ruling] = []
        self._made: list[RulingMade] = []
        self._others: list[str] = []
        self._notices: list[str] = []
        if opened:
            opened.take_in(in_file)
            check.enter_if_unknown(opened)
        on_ship = [ruling for ruling in in_file if ruling.identity.likeness(check.ship)]
        self._earlier = opened.case.rulings if opened else on_ship
        self._since = (
            [entry for entry in opened.case.entries if seen is not None and entry.number > seen] if opened else []
        )

    def enter(self, acts: Sequence[Act]) -> None:
        problems = Problems()
        rules = without_overlaps([act for act in acts if isinstance(act, Rule)])
        for act in (*rules, *(act for act in acts if not isinstance(act, Rule))):
            with problems.gather():
                match act:
                    case Rule():
                        self._rule(act)
                    case Clear():
                        self._clear(act)
                    case Remark():
                        self._remark(act)
                    case Close():
                        self._close(act)
        problems.raise_any()

    def result(self) -> ActsResult:
        decisions, notices = {}, []
        if opened := self._opened:
            snapshot = self._check.snapshot(opened.case)
            decisions = {assessment.name: snapshot.decision(assessment) for assessment in snapshot.assessments}
            notices = [
                *self._notices,
                *self._check.later_revisions(opened.case),
                *warnings_on(opened.register, opened.case),
            ]
        return ActsResult(tuple(self._made), tuple(self._others), decisions, tuple(notices))

    def _rule(self, act: Rule) -> None:
        if not len((act := not_yet_entered(act, self._since, self._notices)).target.rows):
            return
        check, target, decided = self._check, act.target, act.decided
        earlier = [*self._earlier, *self.new_rulings]
        ended = [] if decided.action == "reject" else rejections_on(target, earlier, check.bases, check.record)
        _refuse_unless_overruled(act, ended, check.ship.name)
        ship = self._opened.case.identity if self._opened else check.ship
        draft = draft_ruling(check.record, ship, target, decided, check.bases[target.assessment.name], ended)
        number = _next_number(ruling.id for ruling in (*earlier, *self._in_file))
        ruling = sealed(draft.model_copy(update={"id": f"R{number}"}))
        if self._opened:
            self._opened.append("ruling", ruling.model_dump(exclude_unset=True) | {"inputs": inputs_hash(check.record)})
        self.new_rulings.append(ruling)
        subjects = tuple(label or ship.name for label in target.labels)
        overturns = tuple(_in_words(overturned, ship.name) for overturned in ended)
        self._made.append(
            RulingMade(ruling.id, ruling.assessment, ruling.clause, ruling.rule, ruling.action, subjects, overturns)
        )

    def _clear(self, act: Clear) -> None:
        obstacle, decided = act.obstacle, act.decided
        if decided.action == "reject":
            about = {"assessment": obstacle.assessment, "subjects": [name for name in obstacle.subjects if name]}
            text = f"This change is not accepted ({obstacle.cause.rstrip('.')}). {sentence(decided.reason)}"
            self._remark(Remark(text, decided.reviewer, decided.date, about | {"rule": next(iter(obstacle.rules), "")}))
        elif not cleared_keys(self._case().case).issuperset(
            keys := [obstacle.keys[name] for name in obstacle.subjects]
        ):
            about = {"keys": keys, "about": obstacle.about, "cause": obstacle.cause, "subjects": obstacle.subjects}
            who = {
                "by": decided.reviewer,
                "date": decided.date,
                "reason": decided.reason,
                "reference": decided.reference,
            }
            self._append("clearance", about | who | {"rule_sets": self._check.rule_sets})

    def _remark(self, act: Remark) -> None:
        data = {"text": act.text, **act.about}
        if not any(entry.kind == "comment" and data.items() <= entry.data.items() for entry in self._since):
            number = _next_number(comment.id for comment in self._case().case.comments)
            self._append("comment", {"id": f"C{number}", "by": act.by, "date": act.date, **data})

    def _close(self, act: Close) -> None:
        named = [comment for comment in self._case().case.comments if comment.id == act.comment]
        if (comment := next((comment for comment in named if not comment.closed), None)) is not None:
            if act.date < comment.date:
                cause = f"{act.date} is before the comment, on {comment.date}"
                raise refuse(Location("`date`"), "", cause, "Give the day on which this was decided")
            closing = {"comment": comment.entry, "id": comment.id, "by": act.by, "date": act.date, "reason": act.reason}
            self._append("closing", closing)
        elif not any(entry.kind == "closing" and entry.data["id"] == act.comment for entry in self._since):
            still_open = [comment.id for comment in self._case().case.comments if not comment.closed]
            fix = f"The open ones are {some_of(still_open)}" if still_open else "No comment is open"
            raise refuse(act.where, "", f"{quoted(act.comment)} is not an open comment of a reviewer", fix)

    def _case(self) -> OpenCase:
        assert self._opened is not None, "only a ruling can be stored without a ledger"
        return self._opened

    def _append(self, kind: str, data: dict[str, Any]) -> None:
        self._others.append(describe(self._case().append(kind, data | {"record": self._check.record.id})))


def _refuse_unless_overruled(act: Rule, ended: Sequence[Overturned], ship: str) -> None:
    by_others = [
        overturned
        for overturned in ended
        if overturned.holds and not same_name(overturned.rejection.reviewer, act.decided.reviewer)
    ]
    # Rulings that were taken in from two files may share an id.
    unnamed = Counter(overturned.rejection.id for overturned in by_others) - Counter(act.overrule)
    if others := [overturned for overturned in by_others if overturned.rejection.id in unnamed]:
        cause = f"this would end {some_of([_in_words(overturned, ship) for overturned in others])}"
        fix = "Leave that finding out, or name each rejection with `overrule`"
        raise refuse(act.where, act.target.findings.name, cause, fix)


def _in_words(overturned: Overturned, ship: str) -> str:
    rejection, subjects = overturned.rejection, some_of([subject or ship for subject in overturned.subjects])
    expired = "" if overturned.holds else ", which does not hold on this check"
    return f"the rejection {rejection.id} for {subjects}, by {rejection.reviewer} ({rejection.reason.rstrip('.')}){expired}"


def _next_number(ids: Iterable[str]) -> int:
    return max((int(name[1:]) for name in ids if name[1:].isdecimal()), default=0) + 1
