"""Every route and file, with every role and with none."""

import pytest
from django.db import transaction
from django.test import Client

from hullrule.web import templating, uploads, urls
from hullrule.web.examples import done
from hullrule.web.models import Account, Job
from hullrule.web.stored import finished_job, stored_check
from hullrule.web.views.accounts import password_link
from served_office import PASSWORD

SOCIETY = {"reviewer", "approver", "auditor"}
ON_THE_SHIP = SOCIETY | {"designer"}
SIGNED_IN = ON_THE_SHIP | {"rival", "administrator"}
EVERYBODY = SIGNED_IN | {"nobody"}
ADMINISTRATOR = {"administrator"}


@pytest.fixture
def routes(office, people):
    """By a route's name, its paths, each with those who may read it and those who may send it a form."""
    ship, designer = office.passing.id, office.accounts["designer"]
    (trial := uploads.store("trial.zip", [office.zips["failing"]], designer, office.north)).save()
    check, revised = (
        done("check", designer, trial),
        uploads.store("b.zip", [office.zips["failing"]], designer, office.north),
    )
    revised.save()
    for kind in ("check", "submit"):
        done(kind, designer, revised)
    export = done("export", office.accounts["auditor"], office.failing)
    outputs = [path.name for path in stored_check(office.passing).folder.iterdir()]
    return {
        "ships": [("/", SIGNED_IN, set())],
        "static": [(f"/static/{name}", EVERYBODY, set()) for name in templating.STATIC_FILES],
        "sign-in": [("/sign-in/", EVERYBODY, EVERYBODY)],
        "sign-out": [("/sign-out/", set(), EVERYBODY)],
        "password": [("/password/", SIGNED_IN, SIGNED_IN)],
        "set-password": [("/password/MQ/forged/", set(), set())],
        "first-administrator": [("/first-administrator/forged/", set(), set())],
        "starter": [("/starter/?rule=irs-sfa", {"designer", "rival"}, set())],
        "uploads": [("/uploads/", {"designer", "rival"}, {"designer", "rival"})],
        "upload": [(f"/uploads/{upload}/", {"designer"}, {"designer"}) for upload in (trial.id, ship)],
        "job": [
            (f"/jobs/{check.id}/", {"designer"}, set()),
            (f"/jobs/{finished_job(office.passing, 'submit').id}/", {"designer"}, set()),
            (f"/jobs/{office.letter.id}/", {"reviewer"}, set()),
        ],
        "report-view": [
            (f"/checks/{ship}/view", ON_THE_SHIP, set()),
            (f"/checks/{trial.id}/view", {"designer"}, set()),
        ],
        "document": [
            *((f"/checks/{ship}/inputs/{name}", ON_THE_SHIP, set()) for name in stored_check(office.passing).files),
            (f"/checks/{trial.id}/inputs/details.csv", {"designer"}, set()),
            (f"/checks/{ship}/inputs/..%2Fcheck%2Frecord.json", set(), set()),
        ],
        "output": [
            *((f"/checks/{ship}/files/{name}", ON_THE_SHIP, set()) for name in outputs),
            (f"/checks/{trial.id}/files/record.json", {"designer"}, set()),
            (f"/checks/{ship}/files/..", set(), set()),
        ],
        "paper": [
            *((f"/papers/{office.letter.id}/letter-1.{ending}", ON_THE_SHIP, set()) for ending in ("pdf", "xlsx")),
            (f"/papers/{office.letter.id}/comments.json", set(), set()),
            (f"/papers/{export.id}/case.zip", {"auditor"}, set()),
            (f"/papers/{check.id}/details.csv", set(), set()),
        ],
        "case": [(f"/cases/{ship}/", ON_THE_SHIP, set()), (f"/cases/{trial.id}/", set(), set())],
        "report": [(f"/cases/{ship}/report/", ON_THE_SHIP, set())],
        "changes": [(f"/cases/{revised.id}/changes/", ON_THE_SHIP, set())],
        "changes-csv": [(f"/cases/{revised.id}/changes.csv", ON_THE_SHIP, set())],
        "review": [(f"/cases/{ship}/review/", SOCIETY, {"reviewer"})],
        "letters": [(f"/cases/{ship}/letters/", ON_THE_SHIP, {"reviewer"})],
        "replies": [(f"/cases/{ship}/replies/", {"designer"}, {"designer"})],
        "approval": [(f"/cases/{ship}/approval/", SOCIETY, {"approver"})],
        "trail": [(f"/cases/{ship}/trail/", SOCIETY, {"auditor"})],
        "ledgers": [("/ledgers/", {"auditor"}, set())],
        "accounts": [("/accounts/", ADMINISTRATOR, ADMINISTRATOR)],
        "account": [(f"/accounts/{designer.pk}/", ADMINISTRATOR, ADMINISTRATOR)],
        "yards": [("/yards/", ADMINISTRATOR, ADMINISTRATOR)],
        "yard": [(f"/yards/{office.north.pk}/", ADMINISTRATOR, ADMINISTRATOR)],
        "editions": [("/editions/", ADMINISTRATOR, ADMINISTRATOR)],
    }


def is_let_in(response):
    assert response.status_code < 500
    assert "default-src 'none'" in response["Content-Security-Policy"]
    if response.streaming:
        b"".join(response.streaming_content)
    return response.status_code not in (403, 404, 405) and not response.get("Location", "").startswith("/sign-in/?next")


def test_every_route_with_every_role(routes, office, people):
    assert sorted(routes) == sorted(pattern.name for pattern in urls.urlpatterns)
    for name, paths in routes.items():
        for path, readers, writers in paths:
            assert {role for role in EVERYBODY if is_let_in(getattr(people, role).get(path))} == readers, path
            with transaction.atomic():
                visitors = {role: getattr(people, role) for role in EVERYBODY}
                if name == "sign-out":
                    visitors = {role: people.new(office.accounts.get(role)) for role in EVERYBODY}
                assert {role for role, visitor in visitors.items() if is_let_in(visitor.post(path))} == writers, path
                transaction.set_rollback(True)


def test_a_form_from_another_site_is_refused(office, people):
    strict = Client(enforce_csrf_checks=True)
    strict.cookies = people.reviewer.cookies
    response = strict.post(f"/cases/{office.passing.id}/letters/")
    assert (response.status_code, "out of date" in response.text) == (403, True)
    assert not Job.objects.filter(state=Job.WAITING)


def test_logins_are_throttled_however_the_name_is_typed(people):
    def attempt(username, password):
        return people.new().post("/sign-in/", {"username": username, "password": password}).status_code

    assert attempt("Reviewer", PASSWORD) == 302
    assert [attempt(name, "wrong") for name in ("reviewer", "REVIEWER", "Reviewer ", "reviewer")] == [200] * 4
    assert [attempt("reviewer", password) for password in ("wrong", PASSWORD)] == [429, 429]
    assert attempt("approver", PASSWORD) == 302


def test_a_password_link_works_once(people):
    people.administrator.post("/accounts/", {"username": "new", "full_name": "A newcomer", "roles": ["auditor"]})
    link, newcomer = password_link(Account.objects.get(username="new")), people.new()
    newcomer.post(newcomer.get(link)["Location"], {"new_password1": PASSWORD, "new_password2": PASSWORD})
    assert newcomer.post("/sign-in/", {"username": "new", "password": PASSWORD}).status_code == 302
    assert people.new().get(link).status_code == 404


@pytest.mark.parametrize("form", [{"roles": ["auditor"]}, {"action": "reset"}], ids=["closed", "reset"])
def test_closing_or_resetting_an_account_ends_its_session(office, people, form):
    people.administrator.post(f"/accounts/{office.accounts['auditor'].pk}/", form)
    assert people.auditor.get("/ledgers/")["Location"].startswith("/sign-in/")


def test_an_administrator_cannot_lock_themselves_out(office, people):
    path = f"/accounts/{office.accounts['administrator'].pk}/"
    assert "cannot end your own" in people.administrator.post(path, {"roles": ["auditor"], "is_active": "on"}).text
    assert people.administrator.get(path).status_code == 200


@pytest.mark.parametrize(
    ("name", "kind", "disposition"),
    [
        ("inputs/model.html", "application/octet-stream", "attachment"),
        ("files/report.html", "application/octet-stream", "attachment"),
        ("inputs/seakeeping.pdf", "application/pdf", "inline"),
    ],
)
def test_an_uploaded_file_never_runs_as_a_page(office, people, name, kind, disposition):
    response = people.reviewer.get(f"/checks/{office.passing.id}/{name}")
    assert b"".join(response.streaming_content)
    assert (response["Content-Type"], response["Content-Disposition"].split(";")[0]) == (kind, disposition)
    assert "sandbox" in response["Content-Security-Policy"]
    assert response["X-Content-Type-Options"] == "nosniff"


def test_text_of_users_stays_text(office, people):
    people.reviewer.rule(office.passing, "seakeeping.pdf", "comment", office.hostile)
    tabs = ("", "report/", "changes/", "review/", "letters/", "approval/", "trail/")
    for path in ("/", f"/checks/{office.passing.id}/view", *(f"/cases/{office.passing.id}/{tab}" for tab in tabs)):
        page = people.reviewer.text(path)
        assert "&lt;img src=x" in page
        assert "<img src=x" not in page
