from dataclasses import replace
from datetime import timedelta

import pytest
from django.conf import settings
from django.db import DatabaseError
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

from hullrule.web.jobs import attempt, queue
from hullrule.web.models import Job, StoredEntry


@pytest.fixture
def job(office, people):
    DBTaskResult.objects.all().delete()
    return queue.start("letter", office.accounts["reviewer"], office.failing)


def after_silence(job):
    Job.objects.filter(id=job.id).update(alive=timezone.now() - timedelta(hours=1))
    queue.recover_lost_jobs()
    return Job.objects.get(id=job.id)


def test_a_lost_job_is_run_again_and_at_last_reported(job, people):
    assert after_silence(job).task == job.task
    DBTaskResult.objects.update(status="RUNNING")
    assert after_silence(job).task != job.task
    states = []
    for _ in range(3):
        queue.claim(job.id.hex)
        states.append(after_silence(job).state)
    assert states == [Job.WAITING, Job.WAITING, Job.FAILED]
    assert "interrupted 3 times" in people.reviewer.text(f"/jobs/{job.id}/")


def test_an_attempt_that_was_taken_for_lost_enters_nothing(job):
    known, slow = StoredEntry.objects.count(), queue.claim(job.id.hex)
    after_silence(job)
    queue.claim(job.id.hex)
    attempt.attempt_job(slow)
    assert (StoredEntry.objects.count(), Job.objects.get(id=job.id).state) == (known, Job.RUNNING)


def test_entries_and_result_are_stored_together(job, monkeypatch):
    def broken(*_):
        raise DatabaseError

    known = StoredEntry.objects.count()
    monkeypatch.setattr(attempt, "_finish", broken)
    assert (attempt.run_here(job).state, StoredEntry.objects.count()) == (Job.FAILED, known)


@pytest.mark.parametrize(
    ("limit", "cause"), [({"time_limit": 0}, "took more than 0 s"), ({"memory_limit": 1}, "1 MiB")]
)
def test_a_job_over_a_limit_is_ended_and_reported(job, monkeypatch, limit, cause):
    monkeypatch.setattr(settings, "OFFICE", replace(settings.OFFICE, **limit))
    queue.run.call(job.id.hex)
    job.refresh_from_db()
    assert (job.state, cause in job.problems[0]["cause"]) == (Job.FAILED, True)
