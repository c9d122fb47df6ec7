"""The process of one attempt at one job."""

import sys
from contextlib import suppress

import django

from hullrule.collector import collect_seldom
from hullrule.files.limits import MIB
from hullrule.web.children import end_with_parent
from hullrule.web.options import Options

_RESERVED_BUT_UNUSED = 4096
"""MiB that libraries may set aside for their threads and never touch."""


def _limit_memory(mebibytes: int) -> None:
    """The worker watches the memory in use. This stops one allocation that would be too fast for it."""
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):
            resource.setrlimit(resource.RLIMIT_DATA, ((mebibytes + _RESERVED_BUT_UNUSED) * MIB,) * 2)


def main(job_id: str, attempt: str) -> None:
    end_with_parent()
    collect_seldom()
    _limit_memory(Options.from_environment().memory_limit)
    django.setup()
    from hullrule.web.jobs.attempt import attempt_job
    from hullrule.web.models import Job

    if job := Job.objects.filter(id=job_id, state=Job.RUNNING, attempts=int(attempt)).first():
        attempt_job(job)


if __name__ == "__main__":
    main(*sys.argv[1:])
