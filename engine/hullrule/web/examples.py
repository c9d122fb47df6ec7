"""An office to try: an account for each role, two yards, and synthetic ships at different stages."""

import io
import re
import secrets
import tempfile
import time
import zipfile
from collections.abc import Callable
from pathlib import Path
from threading import Thread
from typing import Any

from hullrule.paperwork.review_workbook import Answer
from hullrule.problems import Location
from hullrule.starter.examples import copy_example
from hullrule.web import uploads
from hullrule.web.casefile import desk_of, revision_for
from hullrule.web.jobs.attempt import run_here
from hullrule.web.jobs.queue import start
from hullrule.web.models import ADMINISTRATOR, APPROVER, AUDITOR, DESIGNER, REVIEWER, Account, Job, Upload, Yard
from hullrule.web.office import add_yard, ledger_of, start_office_ledger

Runner = Callable[[Job], Job]


def add_account(username: str, role: str, password: str | None, yard: Yard | None = None) -> Account:
    account = Account(username=username, full_name=f"Example {role}", roles=[role], yard=yard)
    account.set_password(password)
    account.save()
    return account


def zipped(folder: Path) -> bytes:
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        for path in sorted(folder.rglob("*")):
            archive.write(path, path.relative_to(folder))
    return content.getvalue()


def example_zip(example: str, name: str, edit: Callable[[Path], object] = lambda folder: None) -> bytes:
    """Return a shipped example under another ship's name. `edit` may change its folder first."""
    with tempfile.TemporaryDirectory() as scratch:
        path = copy_example(example, Path(scratch))
        text = re.sub(r"(?m)^  name: .*", lambda _: f"  name: {name}", path.read_text(encoding="utf-8"), count=1)
        path.write_text(text, encoding="utf-8")
        edit(path.parent)
        return zipped(path.parent)


def done(kind: str, account: Account, upload: Upload, run: Runner = run_here, **arguments: Any) -> Job:
    """Run a job that must succeed."""
    if (job := run(start(kind, account, upload, **arguments))).state != Job.DONE:
        raise RuntimeError(f"the job '{kind}' is {job.state}: {job.problems}")
    return job


def submitted(designer: Account, content: bytes, run: Runner = run_here) -> Upload:
    (upload := uploads.store("submission.zip", [content], designer, designer.yard)).save()
    done("check", designer, upload, run)
    done("submit", designer, upload, run)
    upload.refresh_from_db()
    return upload


def accept_all(reviewer: Account, upload: Upload) -> None:
    revision, desk = revision_for(reviewer, upload.id), desk_of(upload)
    keys = [key for key, item in desk.queue(revision.register, revision.case).items() if "accept" in item.actions]
    answers = [Answer(key, "accept", "The evidence is in order", "", (), Location("example")) for key in keys]
    desk.answer(answers, by=reviewer.signature, seen=revision.seen, ledger=ledger_of(upload.yard, reviewer))


def by_workers(job: Job) -> Job:
    """Wait until the workers have ended a job."""
    while job.is_unfinished:
        time.sleep(0.5)
        job.refresh_from_db()
    return job


def add_example_accounts() -> str | None:
    """Fill an office that has no accounts, and return the password that they all have."""
    if Account.objects.exists():
        return None
    password = secrets.token_urlsafe(12)
    administrator, *_ = [add_account(role, role, password) for role in (ADMINISTRATOR, REVIEWER, APPROVER, AUDITOR)]
    start_office_ledger(administrator)
    for username, yard in ((DESIGNER, "Example North Yard"), ("designer2", "Example South Yard")):
        add_account(username, DESIGNER, password, add_yard(yard, administrator))
    return password


def add_example_ships() -> None:
    """Take ships to different stages, in the background, while the office is open."""
    north, south, reviewer, approver = map(
        Account.objects.get_by_natural_key, (DESIGNER, "designer2", REVIEWER, APPROVER)
    )

    def submit(designer: Account, example: str, name: str) -> Upload:
        return submitted(designer, example_zip(example, name), by_workers)

    def with_designer() -> None:
        done("letter", reviewer, submit(north, "irs-sfa-failing", "Synthetic Aframax 101"), by_workers)

    def in_review() -> None:
        for example in ("irs-sfa-failing", "irs-sfa"):
            submit(north, example, "Synthetic Aframax 102")

    def ready() -> None:
        accept_all(reviewer, submit(south, "kr-spr1", "Synthetic container ship 201"))

    def assigned() -> None:
        accept_all(reviewer, upload := submit(north, "irs-sfa", "Synthetic Aframax 100"))
        done("assign", approver, upload, by_workers)

    def with_sections() -> None:
        submit(south, "csr-tanker", "Synthetic tanker 202")

    for story in (with_designer, with_sections, in_review, ready, assigned):
        Thread(target=story, daemon=True).start()
