"""The approver's page, and the auditor's."""

import uuid
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.db import transaction
from django.http import HttpResponse, HttpResponseRedirect
from django.shortcuts import render
from django.urls import reverse

from hullrule import workflows
from hullrule.ledger.chain import BrokenLedger
from hullrule.problems import InputError
from hullrule.web.access import Request, confirm, page
from hullrule.web.casefile import Revision, revision_for
from hullrule.web.forms import AssignForm, ReasonForm
from hullrule.web.jobs.queue import start
from hullrule.web.models import APPROVER, AUDITOR, SOCIETY, Job, Yard
from hullrule.web.office import ledger_of
from hullrule.web.stored import papers_of
from hullrule.web.views.ships import case_page
from hullrule.web.wording import problem_in_words, problems_of

_ENTRIES_ON_A_PAGE = 50


@page(*SOCIETY, post=(APPROVER,))
def approval(request: Request, upload_id: uuid.UUID) -> HttpResponse:
    revision, problems = revision_for(request.user, upload_id), []
    if request.method == "POST":
        form = ReasonForm(request.POST) if request.POST.get("action") == "withdraw" else AssignForm(request.POST)
        if not form.is_valid():
            problems = [problem_in_words(f"{form[name].label}: {errors[0]}") for name, errors in form.errors.items()]
        elif isinstance(form, AssignForm):
            with transaction.atomic():
                job = start("assign", request.user, revision.upload, **form.cleaned_data)
                return confirm(request, reverse("job", args=[job.id]))
        else:
            try:
                return _withdraw(request, revision, form.cleaned_data)
            except InputError as error:
                problems = problems_of(error)
    papers = papers_of(revision.yard, revision.case)
    return case_page(request, revision, "approval", 409 if problems else 200, problems=problems, papers=papers)


def _withdraw(request: Request, revision: Revision, given: dict[str, Any]) -> HttpResponse:
    ledger, ship = ledger_of(revision.yard, request.user), str(revision.case.identity)
    with ledger.together() as alongside:
        act = {"by": request.user.signature, "reason": given["reason"]}
        withdrawn = workflows.withdraw(ship=ship, rule=given["which"], ledger=ledger, **act)
        alongside.append(lambda: confirm(request, request.path))
    messages.success(request, withdrawn.text[:400])
    return HttpResponseRedirect(request.path)


@page(*SOCIETY, post=(AUDITOR,))
def trail(request: Request, upload_id: uuid.UUID) -> HttpResponse:
    revision = revision_for(request.user, upload_id)
    if request.method == "POST":
        with transaction.atomic():
            return confirm(request, reverse("job", args=[start("export", request.user, revision.upload).id]))
    shown = Paginator(revision.case.entries[::-1], _ENTRIES_ON_A_PAGE).get_page(request.GET.get("page"))
    exports = Job.objects.filter(upload=revision.upload, kind="export", state=Job.DONE).order_by("-created")[:5]
    return case_page(request, revision, "trail", shown=shown, exports=exports)


@page(AUDITOR)
def ledgers(request: Request) -> HttpResponse:
    """Prove every ledger from its first entry."""
    rows = []
    for yard in (None, *Yard.objects.all()):
        try:
            rows.append((yard, ledger_of(yard, request.user).entries_read_again()[-1], list[str]()))
        except BrokenLedger as error:
            rows.append((yard, None, [problem.cause for problem in error.problems]))  # type: ignore[arg-type]
    return render(request, "ledgers.html", {"rows": rows})
