"""One office in this process. Its jobs run here too, and each test's changes to the database are rolled back."""

import atexit
import re
import shutil
import tempfile
from contextlib import ExitStack
from types import SimpleNamespace

import pytest

from hullrule.web.options import Options
from hullrule.web.running import open_office
from served_office import PASSWORD
from web_office import attach, new_database, one_page_pdf

# Django must be set up before the test modules import its models.
_cleanup = ExitStack()
atexit.register(_cleanup.close)
_cleanup.callback(shutil.rmtree, _data := tempfile.mkdtemp(prefix="hullrule-office-"), ignore_errors=True)
open_office(Options(_data, _cleanup.enter_context(new_database()), upload_limit=2))

from django.conf import settings  # noqa: E402
from django.db import transaction  # noqa: E402
from django.test import Client  # noqa: E402

from hullrule.web.jobs.attempt import run_here  # noqa: E402
from hullrule.web.models import Job  # noqa: E402

settings.CHECK_FORMATS = ("html", "csv")
settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
settings.ALLOWED_HOSTS += ["testserver"]

HOSTILE = '<img src=x onerror="alert(1)">'


class Person(Client):
    def __init__(self, account=None):
        super().__init__()
        self.account = account
        if account:
            self.force_login(account, "django.contrib.auth.backends.ModelBackend")

    def text(self, path):
        response = self.get(path, follow=True)
        assert response.status_code == 200
        return response.text

    def finish(self, path, **fields):
        """Send a form that starts a job, run the job, and return it."""
        assert self.post(path, fields).status_code == 302
        return run_here(Job.objects.get(state=Job.WAITING))

    def queue(self, upload):
        """Return what a form of the queue sends back, and each item's key with its text."""
        page = self.text(f"/cases/{upload.id}/review/")
        items = dict(re.findall(r'name="item" value="(\w+)"(.*?)</div>', page, re.DOTALL))
        return re.search(r'name="seen" value="(\d+)"', page)[1], items

    def rule(self, upload, words, action, reason="A reason", queue=None, **fields):
        """Act on every item that has these words."""
        seen, items = queue or self.queue(upload)
        keys = [key for key, text in items.items() if words in text]
        assert keys, f"no item has {words!r}"
        form = {"seen": seen, "item": keys, "action": action, "reason": reason, **fields}
        return self.post(f"/cases/{upload.id}/review/", form)


@pytest.fixture(scope="session")
def office():
    """North's ship `failing` has a letter. Its ship `passing` is only submitted, and has documents attached."""
    from hullrule.web.examples import add_account, done, example_zip, submitted
    from hullrule.web.office import add_yard, start_office_ledger

    roles = ("administrator", "reviewer", "approver", "auditor")
    accounts = {role: add_account(role, role, PASSWORD) for role in roles}
    start_office_ledger(accounts["administrator"])
    north, south = (add_yard(name, accounts["administrator"]) for name in ("North Yard", "South Yard"))
    accounts["designer"] = add_account("designer", "designer", PASSWORD, north)
    accounts["rival"] = add_account("rival", "designer", PASSWORD, south)
    accounts["colleague"] = add_account("colleague", "reviewer", PASSWORD)

    def with_documents(folder):
        attach(folder, "hydrodynamic_analysis", "seakeeping.pdf", one_page_pdf("Seakeeping report"))
        attach(folder, "structural_model", "model.html", b"<script>alert(1)</script>")

    zips = {
        "failing": example_zip("irs-sfa-failing", "Failing ship"),
        "passing": example_zip("irs-sfa", f"'Passing ship {HOSTILE}'", with_documents),
    }
    ships = {name: submitted(accounts["designer"], content) for name, content in zips.items()}
    letter = done("letter", accounts["reviewer"], ships["failing"])
    return SimpleNamespace(
        accounts=accounts, north=north, south=south, zips=zips, letter=letter, hostile=HOSTILE, **ships
    )


@pytest.fixture
def people(office):
    with transaction.atomic():
        yield SimpleNamespace(
            nobody=Person(), new=Person, **{name: Person(account) for name, account in office.accounts.items()}
        )
        transaction.set_rollback(True)
