"""Check many submissions at once."""

import io
import zipfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from hullrule.assess import open_rulebook
from hullrule.cases.extract import LedgerExtract
from hullrule.cases.register import Register
from hullrule.cases.warnings import warnings_on
from hullrule.fleet.cluster import run_on_cluster
from hullrule.fleet.cpus import available_cpus
from hullrule.fleet.jobs import Outcome, exit_code, find_jobs
from hullrule.fleet.local import run_locally
from hullrule.fleet.summary import summary_rows, withdraw_summary, write_summary
from hullrule.integrity.evidence import RULINGS_MEMBER
from hullrule.integrity.manifest import EVIDENCE_FILE, MANIFEST_FILE, Manifest
from hullrule.integrity.output_folder import publishing_check
from hullrule.problems import Location, refuse
from hullrule.progress import tracked
from hullrule.record import Record, parse_record
from hullrule.record.storage import RECORD_FILE
from hullrule.render.outputs import FORMATS
from hullrule.review.rulings import parse_rulings
from hullrule.workflows.arguments import LedgerRef, StrPath, optional_ledger, optional_path, paths_in
from hullrule.workflows.checking import (
    CheckOptions,
    enter_check,
    is_finished,
    offered_rulings,
    parse_formats,
    run_check,
)


@dataclass(frozen=True)
class BatchRow:
    """One assessment, or one submission that could not be checked."""

    submission: str
    """The name of its folder of outputs."""
    assessment: str | None
    decision: str
    """The assessment's decision, or `unusable`, or `failed` if the check could not finish."""
    notation: str | None
    message: str


@dataclass(frozen=True)
class BatchResult:
    rows: tuple[BatchRow, ...]
    """The worst first."""
    submissions: int
    unchanged: int
    """How many already had the outputs that a check would write."""
    summary: Path
    exit_code: int
    """The worst of the submissions' codes, in the order 4, 2, 1, 3, 0."""
    notices: tuple[str, ...]
    """Warnings about assignments that stand on these ships."""


@dataclass(frozen=True)
class BatchChecker:
    """The check of one submission, as the fleet's processes call it."""

    options: CheckOptions

    @property
    def rulebook(self) -> Path | None:
        return self.options.rulebook

    def check(self, submission: Path, out: Path) -> Record:
        return run_check(submission, out, self.options).record

    def is_finished(self, submission: Path, out: Path) -> bool:
        return is_finished(submission, out, self.options)

    def for_another_machine(self, submission: Path) -> "BatchChecker":
        ledger, offered = self.options.ledger, tuple(offered_rulings(submission, self.options))
        extract = ledger and LedgerExtract.of(ledger.name, ledger.entries_if_any())
        return BatchChecker(replace(self.options, rulings=None, offered=offered, ledger=extract))

    def publish(self, submission: Path, out: Path, files: Mapping[str, bytes]) -> None:
        with publishing_check(out, files):
            if self.options.ledger:
                record = parse_record(files[RECORD_FILE], RECORD_FILE)
                manifest = Manifest.model_validate_json(files[MANIFEST_FILE])
                with zipfile.ZipFile(io.BytesIO(files[EVIDENCE_FILE])) as evidence:
                    has_rulings = RULINGS_MEMBER in evidence.namelist()
                    applied = parse_rulings(evidence.read(RULINGS_MEMBER), RULINGS_MEMBER) if has_rulings else []
                enter_check(self.options.ledger, record, manifest, applied, offered_rulings(submission, self.options))

    def with_rulebook(self, rulebook: Path | None) -> "BatchChecker":
        return BatchChecker(replace(self.options, rulebook=rulebook))


def batch(
    submissions: StrPath | Iterable[StrPath],
    *,
    out: StrPath,
    formats: str | Iterable[str] = FORMATS,
    rulebook: StrPath | None = None,
    rulings: StrPath | None = None,
    ledger: LedgerRef | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
) -> BatchResult:
    """Check many submissions, each into a folder of its own below `out`, and write fleet.csv and fleet.html there.

    A folder without a submission stands for those in its subfolders. A second call checks only what is unfinished or
    has changed. `workers` is the number of local processes; `scheduler` is the address of a Dask scheduler to use in
    their place. The other arguments are those of `check`. Local processes import the calling script again, so call
    this under `if __name__ == "__main__":`.
    """
    paths, folder = paths_in(submissions), Path(out)
    if not paths:
        raise refuse(Location("submissions"), "", "no submission is named", "Name files or folders")
    if workers is not None and (workers < 1 or scheduler):
        raise refuse(Location("`workers`"), "", "it takes a number from 1, and cannot go with `scheduler`")
    options = CheckOptions(
        parse_formats(formats), optional_path(rulebook), rulings=optional_path(rulings), ledger=optional_ledger(ledger)
    )
    jobs, checker = find_jobs(paths, folder), BatchChecker(options)
    open_rulebook(rulebook).editions()
    folder.mkdir(parents=True, exist_ok=True)
    withdraw_summary(folder)
    coming = (
        run_on_cluster(jobs, checker, scheduler)
        if scheduler
        else run_locally(jobs, checker, workers or available_cpus())
    )
    outcomes = [outcome for _, outcome in zip(tracked(jobs, "Submissions"), coming, strict=True)]
    write_summary(outcomes, folder)
    return BatchResult(
        rows=tuple(
            BatchRow(row["submission"], row["assessment"], row["decision"], row["notation"], row["message"])
            for row in summary_rows(outcomes)
        ),
        submissions=len(jobs),
        unchanged=sum(outcome.state == "unchanged" for outcome in outcomes),
        summary=folder / "fleet.html",
        exit_code=exit_code(outcomes),
        notices=tuple(_warnings(options, outcomes)),
    )


def _warnings(options: CheckOptions, outcomes: Iterable[Outcome]) -> list[str]:
    register = Register(options.ledger.entries_if_any() if options.ledger else ())
    records = {verdict.record_id for outcome in outcomes for verdict in outcome.verdicts}
    cases = (case for case in register.cases if any(check.entry.data["record"] in records for check in case.checks))
    return [warning for case in cases for warning in warnings_on(register, case)]
