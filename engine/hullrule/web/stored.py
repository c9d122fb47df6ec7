"""Where the files of a case lie in the file store."""

from dataclasses import dataclass
from pathlib import Path

from hullrule.cases.case import Case, EnteredCheck
from hullrule.review.identity import Identity
from hullrule.web.models import Job, Upload, Yard

CHANGES_CSV, CHANGES_JSON, GLANCE_HTML = "changes.csv", "changes.json", "glance.html"


@dataclass(frozen=True)
class StoredCheck:
    folder: Path
    inputs: Path
    ship: Identity
    files: list[str]
    """The inputs that the check read."""


def finished_job(upload: Upload, kind: str) -> Job:
    return Job.objects.get(upload=upload, kind=kind, state=Job.DONE)


def stored_check(upload: Upload) -> StoredCheck:
    job = finished_job(upload, "check")
    result = job.result
    return StoredCheck(job.folder / "check", job.folder / result["root"], Identity.of(result["ship"]), result["files"])


def revisions_of(yard: Yard | None, case: Case) -> list[tuple[EnteredCheck, Upload]]:
    """Return the ship's revisions, the earliest first."""
    submitted = Upload.objects.filter(yard=yard, entry__in=[check.entry.number for check in case.checks])
    by_entry = {upload.entry: upload for upload in submitted}
    return [(check, by_entry[check.entry.number]) for check in case.checks if check.entry.number in by_entry]


def papers_of(yard: Yard | None, case: Case) -> dict[int, Job]:
    """Return the jobs that wrote the ship's letters and statements, by their entries' numbers."""
    checks = [check.entry.number for check in case.checks]
    jobs = Job.objects.filter(
        upload__yard=yard, upload__entry__in=checks, kind__in=("letter", "assign"), state=Job.DONE
    )
    return {job.result["entry"]: job for job in jobs}
