"""One attempt at a job. Its entries and its result are stored together, after its files, or not at all."""

import logging
import os
import shutil
import time
from pathlib import Path
from typing import Any

from hullrule import progress
from hullrule.problems import InputError
from hullrule.storage.disk import sync_folder
from hullrule.web.jobs.queue import claim, fail, fail_for_memory, this_attempt
from hullrule.web.jobs.work import WORK, spread_adoptions
from hullrule.web.models import Job, Upload
from hullrule.web.office import ledger_of
from hullrule.web.wording import problems_of

_MOST_PROBLEMS = 500


class _Replaced(Exception):
    """The job has ended, or another attempt has taken this one's place."""


def attempt_job(job: Job) -> None:
    for earlier in range(job.attempts):
        shutil.rmtree(job.folder.with_name(str(earlier)), ignore_errors=True)
    job.folder.mkdir(parents=True, exist_ok=True)
    ledger = ledger_of(job.upload.yard, job.account)
    try:
        with ledger.together() as alongside, progress.listening(_Progress(job)):
            result = WORK[job.kind](job, ledger)
            _make_durable(job.folder)
            alongside.append(lambda: _finish(job, result))
        if job.upload.yard is None:
            spread_adoptions(job.account)
    except InputError as error:
        this_attempt(job).update(state=Job.REFUSED, problems=problems_of(error)[:_MOST_PROBLEMS])
        shutil.rmtree(job.folder, ignore_errors=True)
    except _Replaced:
        shutil.rmtree(job.folder, ignore_errors=True)
    except MemoryError:
        fail_for_memory(job)
    except Exception:
        logging.getLogger(__name__).exception("Job %s failed", job.id)
        fail(job, "the server could not finish it", f"Tell the administrator. The log has job {job.id}")


def run_here(job: Job) -> Job:
    """Run a waiting job in this process and without limits, for files of our own. Return it as it ended."""
    if claimed := claim(job.id.hex):
        attempt_job(claimed)
    return Job.objects.get(id=job.id)


def _finish(job: Job, result: dict[str, Any]) -> None:
    if not this_attempt(job).update(state=Job.DONE, result=result, progress=""):
        raise _Replaced
    if job.kind == "submit":
        Upload.objects.filter(id=job.upload_id).update(entry=result["entry"])


def _make_durable(folder: Path) -> None:
    for path in (*folder.rglob("*"), folder, folder.parent, folder.parent.parent):
        if path.is_dir():
            sync_folder(path)
        else:
            with path.open("r+b") as file:
                os.fsync(file.fileno())


class _Progress:
    def __init__(self, job: Job) -> None:
        self._job, self._task, self._told = job, "", 0.0

    def __call__(self, task: str, done: int, total: int) -> None:
        if task != self._task or time.monotonic() - self._told > 1:
            self._task, self._told = task, time.monotonic()
            this_attempt(self._job).update(progress=f"{task}: {done:,} of {total:,}" if total > 1 else task)
