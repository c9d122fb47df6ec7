"""A reviewer rules on findings."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from hullrule.integrity.restoring import restored
from hullrule.integrity.verification import Checked, open_checked
from hullrule.ledger.events import enter_earlier_rulings, enter_ruling
from hullrule.ledger.store import writing_to
from hullrule.problems import Location, Problems, quoted, refuse
from hullrule.record.review import Action
from hullrule.review.applying import bases_of
from hullrule.review.new_rulings import Decided, Target, draft_ruling, find_targets, overturned
from hullrule.review.rulings import RULABLE, Ruling, dump_rulings, read_rulings
from hullrule.storage.disk import locked, replacing
from hullrule.storage.stored_json import sealed
from hullrule.workflows.arguments import Day, StrPath, day_of, names_in, optional_path, stated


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
class RuleOnResult:
    rulings: tuple[RulingMade, ...]


def rule_on(
    folder: StrPath,
    rule: str,
    *,
    action: Action,
    by: str,
    reason: str,
    reference: str,
    rulings: StrPath,
    subjects: str | Iterable[str] | None = None,
    assessment: str | None = None,
    date: Day | None = None,
    ledger: StrPath | None = None,
    inputs: StrPath | None = None,
) -> RuleOnResult:
    """Record a reviewer's ruling on findings of the check in `folder`."""
    if action not in RULABLE:
        raise refuse(
            Location("`action`"), "", f"{quoted(action)} is not an action", f"Use one of: {', '.join(RULABLE)}"
        )
    checked, problems = open_checked(Path(folder)), Problems()
    reviewer, day = stated(problems, "by", by), day_of(problems, date)
    decided = Decided(
        action, reviewer, day, stated(problems, "reason", reason), stated(problems, "reference", reference)
    )
    # An empty list must not widen the ruling to every subject.
    named = (
        [] if subjects is None else [name or stated(problems, "subjects", "") for name in names_in(subjects) or [""]]
    )
    with problems.gather():
        targets = find_targets(checked.record, rule, action, assessment, [name for name in named if name])
    problems.raise_any()
    made = _store(checked, targets, decided, Path(rulings), optional_path(ledger), optional_path(inputs))
    stored = read_rulings(Path(rulings))
    return RuleOnResult(
        tuple(
            RulingMade(
                ruling.id,
                ruling.assessment,
                ruling.clause,
                ruling.rule,
                action,
                tuple(finding.subject or ruling.ship for finding in ruling.findings),
                tuple(overturned(ruling, stored)),
            )
            for ruling in made
        )
    )


def _store(
    checked: Checked, targets: Sequence[Target], decided: Decided, file: Path, ledger: Path | None, inputs: Path | None
) -> list[Ruling]:
    """Appends a ruling for each target to `file`, and to the ledger: to both, or to neither."""
    with restored(checked, inputs) as submission:
        bases = bases_of(submission, checked.record)
        drafts = [draft_ruling(checked.record, one, decided, bases[one.assessment.name]) for one in targets]
    file = file.resolve()
    with locked(file.parent):
        earlier = read_rulings(file) if file.exists() else []
        numbers = [int(one.id[1:]) for one in earlier if one.id[1:].isdigit()]
        made = [
            sealed(one.model_copy(update={"id": f"R{number}"}))
            for number, one in enumerate(drafts, max(numbers, default=0) + 1)
        ]
        with replacing(file, dump_rulings([*earlier, *made])):
            if ledger is not None:
                with writing_to(ledger) as opened:
                    enter_earlier_rulings(opened, checked.record.ship["name"], earlier)
                    for ruling in made:
                        enter_ruling(opened, ruling)
    return made
