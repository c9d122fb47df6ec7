"""Jobs in the queue: starting them, watching their processes, and finding those that were lost."""

import subprocess
import sys
import time
from contextlib import suppress
from datetime import timedelta
from typing import Any

import psutil
from django.conf import settings
from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone
from django_tasks import TaskResultStatus, task
from django_tasks_db.models import DBTaskResult

from hullrule.files.limits import MIB
from hullrule.web.models import Account, Job, Upload
from hullrule.web.wording import problem_in_words

MOST_ATTEMPTS = 3
_SECONDS_BETWEEN_LOOKS = 0.1


@transaction.atomic
def start(kind: str, account: Account, upload: Upload, **arguments: Any) -> Job:
    job = Job(kind=kind, account=account, upload=upload, arguments=arguments)
    job.task = _enqueue(job)
    job.save()
    return job


def _enqueue(job: Job) -> str:
    # A check can take minutes, and the others seldom do.
    return str(run.using(priority=0 if job.kind == "check" else 10).enqueue(job.id.hex).id)


def claim(job_id: str) -> Job | None:
    """Begin the next attempt, unless another worker has."""
    waiting = Job.objects.filter(id=job_id, state=Job.WAITING)
    claimed = waiting.update(state=Job.RUNNING, attempts=F("attempts") + 1, alive=timezone.now(), progress="Starting")
    return Job.objects.get(id=job_id) if claimed else None


def this_attempt(job: Job) -> QuerySet[Job]:
    """Select the job, unless it has ended or another attempt has taken its place."""
    return Job.objects.filter(id=job.id, state=Job.RUNNING, attempts=job.attempts)


def fail(job: Job, cause: str, fix: str) -> None:
    this_attempt(job).update(state=Job.FAILED, problems=[problem_in_words(cause, fix)])


def fail_for_memory(job: Job) -> None:
    cause = f"it needed more than {settings.OFFICE.memory_limit:,} MiB of memory, which is the limit"
    fail(job, cause, "Ask the administrator to raise the limit")


@task()
def run(job_id: str) -> None:
    """Run a job in a process of its own, and end that process if it exceeds a limit."""
    if (job := claim(job_id)) is None:
        return
    command = [sys.executable, "-P", "-m", "hullrule.web.jobs.process", job_id, str(job.attempts)]
    # The process ends when its input closes, so it never outlives this worker.
    with subprocess.Popen(command, stdin=subprocess.PIPE) as process:
        try:
            _watch(job, process)
        finally:
            process.kill()
    _run_again(job, this_attempt(job))


def _watch(job: Job, process: "subprocess.Popen[bytes]") -> None:
    options, started = settings.OFFICE, time.monotonic()
    reported = started
    while process.poll() is None:
        if (now := time.monotonic()) - started > options.time_limit:
            cause = f"it took more than {options.time_limit:,} s, which is the limit"
            return fail(job, cause, "Ask the administrator to raise the limit")
        if _memory_of(process.pid) > options.memory_limit * MIB:
            return fail_for_memory(job)
        if now - reported > options.lost_after / 10:
            reported = now
            this_attempt(job).update(alive=timezone.now())
        time.sleep(_SECONDS_BETWEEN_LOOKS)
    return None


def _memory_of(pid: int) -> int:
    with suppress(psutil.Error):
        process = psutil.Process(pid)
        # On Windows, a virtual environment's python.exe starts the real one as its child.
        family = [process, *(process.children() if sys.platform == "win32" else ())]
        return int(sum(member.memory_info().rss for member in family))
    return 0


@transaction.atomic
def _run_again(job: Job, unchanged: QuerySet[Job]) -> None:
    if job.attempts >= MOST_ATTEMPTS:
        problem = problem_in_words(f"it was interrupted {job.attempts} times", "Try again, or tell the administrator")
        unchanged.update(state=Job.FAILED, problems=[problem])
    elif unchanged.update(state=Job.WAITING, alive=timezone.now(), progress=""):
        Job.objects.filter(id=job.id).update(task=_enqueue(job))


def recover_lost_jobs() -> None:
    """Queue again the jobs whose worker has died."""
    silent_since = timezone.now() - timedelta(seconds=settings.OFFICE.lost_after)
    for job in Job.objects.filter(state__in=Job.UNFINISHED, alive__lt=silent_since):
        if (
            job.state == Job.RUNNING
            or not DBTaskResult.objects.filter(id=job.task, status=TaskResultStatus.READY).exists()
        ):
            _run_again(job, Job.objects.filter(id=job.id, state=job.state, alive=job.alive))
