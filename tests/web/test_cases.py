"""The work on a case, through its pages."""

import io
import re
import shlex
import zipfile

import numpy as np
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from hullrule.cli import run
from hullrule.web.casefile import desk_of, revision_for
from hullrule.web.examples import example_zip, submitted
from hullrule.web.models import Account, Job, StoredEntry
from hullrule.web.stored import stored_check
from hullrule.workflows.open_check import open_check
from support import ROOT

DOCUMENT = "seakeeping.pdf"


def entries(office, upload, kind):
    return revision_for(office.accounts["auditor"], upload.id).case.of_kind(kind)


def without_tokens(page):
    return re.sub(r'name="(csrfmiddlewaretoken|once)" value="\w+"', "", page)


def test_the_ledger_names_the_signed_in_account(office, people):
    people.reviewer.rule(office.passing, DOCUMENT, "accept", "", by="Somebody else", reviewer="Somebody else")
    named = {(entry.user, entry.data["reviewer"]) for entry in entries(office, office.passing, "ruling")}
    assert named == {("reviewer", "Example reviewer (reviewer)")}


def test_a_designer_sees_no_draft_until_the_letter(office, people):
    ship = f"/cases/{office.passing.id}/"
    paths = ["/", "/uploads/", ship, f"{ship}letters/", f"{ship}changes/", f"/checks/{office.passing.id}/view"]
    before = [without_tokens(people.designer.text(path)) for path in paths]
    people.reviewer.rule(office.passing, DOCUMENT, "reject", "The mesh is too coarse")
    people.reviewer.rule(office.passing, "model.html", "comment", "Which model is this?")
    assert [without_tokens(people.designer.text(path)) for path in paths] == before
    assert people.reviewer.finish(f"{ship}letters/").state == Job.DONE
    letters = people.designer.text(f"{ship}letters/")
    assert "The mesh is too coarse" in letters
    assert "Which model is this?" in letters


def test_a_yard_cannot_reach_another_yards_case_by_its_name(office, people):
    before = revision_for(office.accounts["auditor"], office.failing.id).case
    copy = submitted(office.accounts["rival"], office.zips["failing"])
    assert revision_for(office.accounts["auditor"], office.failing.id).case == before
    assert "No letter is issued yet" in people.rival.text(f"/cases/{copy.id}/letters/")
    assert str(office.failing.id) not in people.rival.text("/") + people.rival.text(f"/cases/{copy.id}/")
    assert people.reviewer.text("/").count("Failing ship") == 2


def test_a_form_sent_twice_acts_once(office, people):
    queue = people.reviewer.queue(office.passing)
    for token in ("first", "first", "drawn again"):
        assert people.reviewer.rule(office.passing, DOCUMENT, "accept", queue=queue, once=token).status_code == 302
    assert len(entries(office, office.passing, "ruling")) == sum(DOCUMENT in text for text in queue[1].values())
    for person, path, form in (
        (people.reviewer, f"/cases/{office.passing.id}/letters/", dict),
        (people.designer, "/uploads/", lambda: {"file": SimpleUploadedFile("a.zip", office.zips["failing"])}),
    ):
        assert len({person.post(path, form() | {"once": "same"})["Location"] for _ in range(2)}) == 1
    assert [job.kind for job in Job.objects.filter(state=Job.WAITING)] == ["letter", "check"]


def test_two_reviewers_on_one_finding_get_a_conflict(office, people):
    stale = people.colleague.queue(office.passing)
    people.reviewer.rule(office.passing, DOCUMENT, "reject")
    entered = entries(office, office.passing, "ruling")
    response = people.colleague.rule(office.passing, "", "accept", "My own words", queue=stale)
    assert response.status_code == 409
    assert "Meanwhile this was rejected by Example reviewer (reviewer)" in response.text
    assert "My own words" in response.text
    assert entries(office, office.passing, "ruling") == entered
    assert people.colleague.rule(office.passing, "model.html", "accept", queue=stale).status_code == 302


def test_nobody_rules_on_their_own_submission(office, people):
    queue = people.reviewer.queue(office.passing)
    Account.objects.filter(username="designer").update(roles=["reviewer", "approver"])
    assert "nobody rules on their own" in people.designer.rule(office.passing, "", "accept", queue=queue).text
    people.reviewer.rule(office.passing, "", "accept")
    job = people.designer.finish(f"/cases/{office.passing.id}/approval/", rule="irs-sfa")
    assert "nobody rules on their own" in job.problems[0]["cause"]


def test_a_ruling_on_a_replaced_revision_is_refused(office, people):
    queue = people.reviewer.queue(office.failing)
    later = submitted(office.accounts["designer"], example_zip("irs-sfa", "Failing ship"))
    assert "later check has replaced" in people.reviewer.rule(office.failing, "DL12", "reject", queue=queue).text
    changes = people.reviewer.text(f"/cases/{later.id}/changes/")
    assert re.search(r"DL12[^<]*edge_distance</td>\s*<td><bdi>6</bdi></td>\s*<td><bdi>25 mm", changes)


def test_replies_reach_the_reviewer(office, people):
    ship = f"/cases/{office.failing.id}/"
    assert "Letter 1 is with the designer" in people.reviewer.text("/")
    for form in ({"letter": 2, "reply-1": "Late"}, {"letter": 1, "reply-99": "Lost"}, {"letter": 1, "reply-1": " "}):
        assert people.designer.post(f"{ship}replies/", form).status_code == 409
    people.designer.post(f"{ship}replies/", {"letter": 1, "reply-1": "The bracket is moved"})
    assert "The bracket is moved" in people.reviewer.text(f"{ship}review/")
    assert "The designer has replied" in people.reviewer.text("/")


def test_prepared_hashes_are_those_of_the_submission(office):
    prepared = desk_of(office.failing).check.bases["irs-sfa"]
    with open_check(stored_check(office.failing).folder) as check:
        assessment, basis = check.record.assessments[0], check.bases["irs-sfa"]
        rules = {name: rule for name, rule in assessment.findings.items() if {"fail", "declared"} & set(rule.counts)}
        assert any(rule.scope for rule in rules.values())
        for name, rule in rules.items():
            rows = np.arange(assessment.population.size(tuple(rule.scope)))[::-2]
            assert list(prepared.of(name, rows).items()) == list(basis.of(name, rows).items())
            assert prepared.of_subjects(name, rows) == basis.of_subjects(name, rows)


@pytest.mark.slow
def test_assign_export_and_withdraw(office, people, tmp_path, monkeypatch):
    ship = f"/cases/{office.passing.id}/"
    refused = people.approver.finish(f"{ship}approval/", rule="irs-sfa")
    assert (refused.state, "no reviewer has ruled on" in refused.problems[0]["cause"]) == (Job.REFUSED, True)
    people.reviewer.rule(office.passing, "", "accept")
    statement = people.approver.finish(f"{ship}approval/", rule="irs-sfa", reference="PA-1")
    assert f"/papers/{statement.id}/statement.pdf" in people.designer.text(ship)

    export = people.auditor.finish(f"{ship}trail/")
    content = b"".join(people.auditor.get(f"/papers/{export.id}/case.zip").streaming_content)
    zipfile.ZipFile(io.BytesIO(content)).extractall(tmp_path)
    monkeypatch.chdir(tmp_path)
    commands = [shlex.split(line)[1:] for line in (tmp_path / "README.txt").read_text().splitlines()[2:]]
    assert [(command[0], run(command)) for command in commands] == [
        ("ledger", 0),
        ("verify", 0),
        ("replay", 0),
        ("verify", 0),
    ]

    people.approver.post(f"{ship}approval/", {"action": "withdraw", "which": "irs-sfa", "reason": "The hopper changed"})
    assert "SFA (25) is withdrawn" in people.designer.text("/")


def test_a_changed_entry_is_found(office, people):
    assert "Changed" not in people.auditor.text("/ledgers/")
    StoredEntry.objects.filter(chain=office.north.chain, number=2).update(user="somebody")
    assert "Entry 2 was changed" in people.auditor.text("/ledgers/")
    assert people.auditor.finish(f"/cases/{office.failing.id}/trail/").problems[0]["cause"] == "entry 2 was changed"


@pytest.mark.parametrize("top", ["", "rules/"])
def test_an_edition_is_adopted_in_every_ledger_and_revoked(office, people, top):
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        archive.write(ROOT / "examples/company-rulebook/acme-deck/1/edition.yaml", f"{top}acme-deck/1/edition.yaml")
    file = SimpleUploadedFile("rules.zip", packed.getvalue())
    (sha256,) = people.administrator.finish("/editions/", file=file, reason="Minute 4").result["editions"]
    assert list(revision_for(office.accounts["auditor"], office.failing.id).register.adoptions) == [sha256]
    assert "acme-deck" in people.rival.text("/uploads/")
    people.administrator.finish("/editions/", action="revoke", which=sha256, reason="Minute 5")
    assert not revision_for(office.accounts["auditor"], office.failing.id).register.adoptions
