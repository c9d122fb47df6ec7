"""The submissions of a batch, and what came of each."""

import hashlib
import traceback
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, Protocol

from hullrule.integrity.manifest import MANIFEST_FILE
from hullrule.problems import InputError
from hullrule.record import Record, load_record
from hullrule.record.blocking import UNSETTLED
from hullrule.record.model import EditionRecord
from hullrule.render.summary import summaries
from hullrule.submission.source import DEFAULT_NAMES

State = Literal["checked", "unchanged", "unusable", "failed"]

SUMMARY_FILES = ("fleet.csv", "fleet.html")


class Checker(Protocol):
    """How one submission is checked. It travels to other processes and machines, so it must pickle."""

    @property
    def rulebook(self) -> Path | None:
        """The folder of further editions."""

    def check(self, submission: Path, out: Path) -> Record: ...

    def is_finished(self, submission: Path, out: Path) -> bool:
        """Tell whether `out` already holds just what a check would write."""

    def for_another_machine(self, submission: Path) -> "Checker":
        """Return a checker that carries the rulings with it, and writes to no ledger."""

    def publish(self, submission: Path, out: Path, files: Mapping[str, bytes]) -> None:
        """Put into `out` the files of a check that another machine made, and enter it in the ledger."""

    def with_rulebook(self, rulebook: Path | None) -> "Checker": ...


@dataclass(frozen=True)
class Job:
    name: str
    """Of its folder of outputs."""
    submission: Path
    out: Path


@dataclass(frozen=True)
class Verdict:
    """One assessment, as the fleet summary shows it."""

    ship: str
    revision: str
    assessment: str
    edition: str
    decision: str
    notation: str | None
    governing_detail: str | None
    utilisation: float | None
    fail: int
    open: int
    """Findings that are missing, in error or for review."""
    declared: int
    record_id: str


@dataclass(frozen=True)
class Outcome:
    job: Job
    state: State
    exit_code: int
    """What `check` would give."""
    verdicts: list[Verdict] = field(default_factory=list)
    message: str = ""


def find_jobs(paths: Sequence[Path], out: Path) -> list[Job]:
    """Return a job for each path. A folder that holds no submission itself gives a job for each subfolder.

    A subfolder without a submission is a job too, so that the summary names it and no ship is dropped silently.
    """

    def has_submission(folder: Path) -> bool:
        return any((folder / name).is_file() for name in DEFAULT_NAMES)

    def may_be_a_ship(folder: Path) -> bool:
        is_ours = out.resolve().is_relative_to(folder.resolve()) or (folder / MANIFEST_FILE).exists()
        return has_submission(folder) or (folder.is_dir() and not folder.name.startswith(".") and not is_ours)

    as_named: dict[Path, Path] = {}
    for path in paths:
        below = sorted(filter(may_be_a_ship, path.iterdir())) if path.is_dir() and not has_submission(path) else []
        for submission in below if any(map(has_submission, below)) else [path]:
            as_named.setdefault(submission.resolve(), submission)
    stems = {
        resolved: (resolved.parent if resolved.name in DEFAULT_NAMES else resolved).name or "submission"
        for resolved in as_named
    }
    # Windows and macOS do not tell folders apart by letter case.
    uses = Counter(stem.casefold() for stem in (*stems.values(), *SUMMARY_FILES))
    names = {
        resolved: stem if uses[stem.casefold()] == 1 else f"{stem}-{hashlib.sha256(bytes(resolved)).hexdigest()[:8]}"
        for resolved, stem in stems.items()
    }
    return [Job(names[resolved], named, out / names[resolved]) for resolved, named in as_named.items()]


def _whose(edition: EditionRecord) -> str:
    return "" if edition.shipped else " (replaced by a user's)" if edition.replaces_shipped else " (a user's own)"


def outcome_of(job: Job, state: State, record: Record) -> Outcome:
    verdicts = [
        Verdict(
            ship=record.ship["name"],
            revision=record.ship.get("revision", ""),
            assessment=summary.assessment.name,
            edition=f"{summary.assessment.edition.rule} {summary.assessment.edition.edition}"
            + _whose(summary.assessment.edition),
            decision=summary.decision.decision,
            notation=summary.decision.notation,
            governing_detail=summary.governing.id if summary.governing else None,
            utilisation=summary.governing.utilisation if summary.governing else None,
            fail=summary.decision.counts["fail"],
            open=sum(summary.decision.counts[status] for status in UNSETTLED)
            + sum(len(ruling.rows) for ruling in summary.rulings if ruling.action == "reopen"),
            declared=summary.decision.counts["declared"],
            record_id=record.id,
        )
        for summary in summaries(record)
    ]
    return Outcome(job, state, record.exit_code, verdicts)


def contained(job: Job, work: Callable[[], Outcome]) -> Outcome:
    """Run `work`, and turn any error into this job's outcome, so that the other jobs go on."""
    try:
        return work()
    except InputError as error:
        return Outcome(job, "unusable", 2, message=str(error))
    except Exception as error:
        return Outcome(job, "failed", 4, message="".join(traceback.format_exception_only(error)).strip())


def earlier_outcome(job: Job, checker: Checker) -> Outcome | None:
    """Return the stored outcome if the job's folder already holds exactly what a check would write."""
    return outcome_of(job, "unchanged", load_record(job.out)) if checker.is_finished(job.submission, job.out) else None


def run_job(job: Job, checker: Checker) -> Outcome:
    def work() -> Outcome:
        return earlier_outcome(job, checker) or outcome_of(job, "checked", checker.check(job.submission, job.out))

    return contained(job, work)


def exit_code(outcomes: Sequence[Outcome]) -> int:
    """Return the worst exit code, in this order: a failure, unusable input, non-compliance, incompleteness."""
    return max((outcome.exit_code for outcome in outcomes), key=(0, 3, 1, 2, 4).index, default=2)
