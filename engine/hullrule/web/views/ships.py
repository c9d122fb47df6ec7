"""The list of ships, and the pages of a case that only show."""

import uuid
from collections import Counter
from contextlib import suppress
from typing import Any

import orjson
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import redirect, render
from markupsafe import Markup

from hullrule.cases.independence import has_submitted
from hullrule.ledger.chain import BrokenLedger
from hullrule.review.identity import Likeness
from hullrule.web.access import Request, page
from hullrule.web.casefile import (
    Revision,
    Standing,
    computed_decisions,
    register_for,
    revision_for,
    standings,
    yards_for,
)
from hullrule.web.models import DESIGNER, ROLES, SOCIETY, Upload
from hullrule.web.stored import CHANGES_JSON, GLANCE_HTML, finished_job, papers_of, revisions_of, stored_check

_SHIPS_ON_A_PAGE = 50


def case_page(request: Request, revision: Revision, tab: str, status: int = 200, **context: Any) -> HttpResponse:
    context |= {"revision": revision, "tab": tab, "is_own": has_submitted(revision.case, request.user.signature)}
    return render(request, f"{tab}.html", {"problems": []} | context, status=status)


@page(*ROLES)
def ships(request: Request) -> HttpResponse:
    if not request.user.has_role(DESIGNER, *SOCIETY):
        return redirect("accounts")
    rows, damaged = list[Standing](), []
    for yard in yards_for(request.user):
        try:
            register = register_for(yard)
        except BrokenLedger:
            damaged.append(yard)
            continue
        rows += [row for case in register.cases for row in standings(request.user, yard, register, case)]
    counts = Counter(row.stage.waits_on or "nobody" for row in rows)
    party, sought = request.GET.get("waits", ""), request.GET.get("q", "")
    rows = [row for row in rows if party in ("", row.stage.waits_on or "nobody") and _fits(row, sought)]
    # Your own turn comes first, and then what has waited longest since it was submitted.
    rows.sort(
        key=lambda row: (row.stage.waits_on not in request.user.roles, not row.stage.waits_on, row.check.entry.time)
    )
    shown = Paginator(rows, _SHIPS_ON_A_PAGE).get_page(request.GET.get("page"))
    submitted = Upload.objects.filter(entry__in={row.check.entry.number for row in shown})
    ids = {(yard, entry): upload for yard, entry, upload in submitted.values_list("yard", "entry", "id")}
    context = {"rows": shown, "ids": ids, "counts": counts, "party": party, "sought": sought, "damaged": damaged}
    return render(request, "ships.html", context)


def _fits(row: Standing, sought: str) -> bool:
    return all(word in f"{row.case.identity} {row.yard} {row.rule}".casefold() for word in sought.casefold().split())


@page(DESIGNER, *SOCIETY)
def summary(request: Request, upload_id: uuid.UUID) -> HttpResponse:
    revision = revision_for(request.user, upload_id)
    yard, case = revision.yard, revision.case
    revisions = [(check, upload, computed_decisions(check)) for check, upload in reversed(revisions_of(yard, case))]
    folder = stored_check(revision.upload).folder
    outputs = sorted(path.name for path in folder.iterdir())
    glance = Markup(folder.with_name(GLANCE_HTML).read_text(encoding="utf-8"))
    context: dict[str, Any] = {"revisions": revisions, "papers": papers_of(yard, case), "outputs": outputs}
    return case_page(request, revision, "case", glance=glance, namesakes=_in_other_yards(request, revision), **context)


def _in_other_yards(request: Request, revision: Revision) -> list[str]:
    """Name the ships of other yards that have this one's numbers. Only the society sees other yards."""
    ship, named = revision.case.identity, []
    for yard in yards_for(request.user).exclude(id=revision.yard.pk) if ship.imo or ship.hull else ():
        with suppress(BrokenLedger):
            numbered = (case.identity for case in register_for(yard).cases if case.identity.numbers)
            named += [f"{other}, of {yard}" for other in numbered if other.likeness(ship) > Likeness.NAME]
    return named


@page(DESIGNER, *SOCIETY)
def report(request: Request, upload_id: uuid.UUID) -> HttpResponse:
    return case_page(request, revision_for(request.user, upload_id), "report")


@page(DESIGNER, *SOCIETY)
def changes(request: Request, upload_id: uuid.UUID) -> HttpResponse:
    revision = revision_for(request.user, upload_id)
    job = finished_job(revision.upload, "submit")
    earlier = next((check for check in revision.case.checks if check.entry.number == job.result["compared_with"]), None)
    sections = orjson.loads((job.folder / CHANGES_JSON).read_bytes()) if earlier else []
    return case_page(request, revision, "changes", earlier=earlier, sections=sections)
