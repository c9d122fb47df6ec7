"""What each kind of job does. Each calls a workflow, writes into the job's folder, and returns its result."""

from collections.abc import Callable
from typing import Any

import orjson
from django.conf import settings

from hullrule import workflows
from hullrule.assess import open_rulebook
from hullrule.cases.kept_registers import register_of
from hullrule.diff.text import listed_changes
from hullrule.problems import Location, refuse
from hullrule.progress import announce
from hullrule.render.html.page import render_glance
from hullrule.review.identity import Identity
from hullrule.web import uploads
from hullrule.web.ledger import DatabaseLedger
from hullrule.web.models import Account, Job, Upload, Yard
from hullrule.web.office import ledger_of, office_ledger, rulebook_folder
from hullrule.web.stored import (
    CHANGES_CSV,
    CHANGES_JSON,
    GLANCE_HTML,
    StoredCheck,
    papers_of,
    revisions_of,
    stored_check,
)
from hullrule.workflows.exporting import ExportedCheck, export_case
from hullrule.workflows.office import follow_adoptions
from hullrule.workflows.submitting import submit

Result = dict[str, Any]


def _check(job: Job, ledger: DatabaseLedger) -> Result:
    """It is made without the ledger, so it holds no reviewer's draft, and a designer may try as often as they like."""
    announce("Unpacking")
    root = uploads.unpack(job.upload, job.folder / "inputs")
    submission = uploads.submission_in(root, job.upload)
    announce("Checking, and writing the reports")
    record = workflows.check(
        submission, out=job.folder / "check", formats=settings.CHECK_FORMATS, rulebook=rulebook_folder()
    ).record
    (job.folder / GLANCE_HTML).write_text(render_glance(record, "report/"), encoding="utf-8")
    return {
        "root": root.relative_to(job.folder).as_posix(),
        "ship": Identity.of(record.ship).model_dump(),
        "revision": record.ship.get("revision", ""),
        "decisions": {decision.assessment: decision.decision for decision in record.decisions},
        "files": [file.path for file in record.files],
    }


def _submit(job: Job, ledger: DatabaseLedger) -> Result:
    check = stored_check(job.upload)
    announce("Preparing the review")
    names = [job.upload.account.signature, job.account.signature]
    entry = submit(check.folder, by=names, ledger=ledger, bases=job.folder / "bases", inputs=check.inputs)
    if Upload.objects.get(id=job.upload_id).entry:
        raise refuse(Location(job.upload.name), "", "this upload is submitted already")
    follow_adoptions(ledger, office_ledger())
    case = register_of(ledger.entries()).holding(entry)
    rule_sets = case.checks[-1].rule_sets
    earlier = [upload for entered, upload in revisions_of(job.upload.yard, case) if entered.rule_sets & rule_sets]
    if earlier:
        announce("Comparing with the last revision")
        compared = workflows.diff(stored_check(earlier[-1]).folder, check.folder, out=job.folder / CHANGES_CSV)
        (job.folder / CHANGES_JSON).write_bytes(orjson.dumps(listed_changes(compared._table)))
    return {"entry": entry.number, "compared_with": earlier[-1].entry if earlier else None}


def _letter(job: Job, ledger: DatabaseLedger) -> Result:
    check = stored_check(job.upload)
    announce("Writing the letter")
    letter = workflows.write_letter(
        check.folder, out=job.folder, ledger=ledger, by=job.account.signature, inputs=check.inputs, **job.arguments
    )
    return {"entry": len(ledger.entries()), "files": [path.name for path in letter.files]}


def _assign(job: Job, ledger: DatabaseLedger) -> Result:
    check, out = stored_check(job.upload), job.folder / "statement.pdf"
    follow_adoptions(ledger_of(job.upload.yard, job.account), office_ledger())
    announce("Verifying the check, and calculating it again")
    assigned = workflows.assign(
        check.folder, by=job.account.signature, ledger=ledger, out=out, inputs=check.inputs, **job.arguments
    )
    return {"entry": assigned.entry, "files": [out.name]}


def _export(job: Job, ledger: DatabaseLedger) -> Result:
    yard, out = job.upload.yard, job.folder / "case.zip"
    case = register_of(ledger.entries_read_again()).find(stored_check(job.upload).ship)
    checks: list[StoredCheck] = [stored_check(upload) for _, upload in revisions_of(yard, case)]
    papers = {
        name if paper.kind == "letter" else f"statement-{entry}.pdf": paper.folder / name
        for entry, paper in papers_of(yard, case).items()
        for name in paper.result["files"]
    }
    announce("Packing the case")
    exported = [ExportedCheck(check.folder, check.inputs) for check in checks]
    export_case(case.identity, exported, papers, ledger=ledger, out=out)
    return {"files": [out.name]}


def _adopt(job: Job, ledger: DatabaseLedger) -> Result:
    announce("Reading the editions")
    root = uploads.unpack(job.upload, job.folder / "inputs")
    # Unpacking steps into a single folder, which may be that of a single rule.
    root = root if root == job.folder / "inputs" or any(root.glob("*/*/edition.yaml")) else root.parent
    rulebook, adopted = open_rulebook(root), []
    for edition in (rulebook.load(listing) for listing in rulebook.listings if not listing.shipped):
        if not edition.shipped:
            header, by = edition.header, job.account.signature
            workflows.adopt(header.rule, edition=header.edition, rulebook=root, by=by, ledger=ledger, **job.arguments)
            adopted.append(edition.sha256)
    if not adopted:
        raise refuse(Location(job.upload.name), "", "all of its editions are shipped ones", "They need no adopting")
    return {"root": root.relative_to(job.folder).as_posix(), "editions": adopted}


def _revoke(job: Job, ledger: DatabaseLedger) -> Result:
    adoption = Job.objects.get(upload=job.upload, kind="adopt", state=Job.DONE)
    root = adoption.folder / adoption.result["root"]
    workflows.adopt(rulebook=root, by=job.account.signature, ledger=ledger, revoke=True, **job.arguments)
    return {}


def spread_adoptions(account: Account) -> None:
    """If this is interrupted, a yard's next submission or assignment catches up first."""
    for yard in Yard.objects.all():
        follow_adoptions(ledger_of(yard, account), office_ledger())


WORK: dict[str, Callable[[Job, DatabaseLedger], Result]] = {
    "check": _check,
    "submit": _submit,
    "letter": _letter,
    "assign": _assign,
    "export": _export,
    "adopt": _adopt,
    "revoke": _revoke,
}
