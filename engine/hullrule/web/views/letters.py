"""Comment letters, and the designer's replies."""

import uuid

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect
from django.urls import reverse

from hullrule.cases.stage import drafts
from hullrule.problems import InputError, Location, refuse
from hullrule.render.numbers import counted
from hullrule.web.access import Request, confirm, page
from hullrule.web.casefile import Revision, revision_for
from hullrule.web.forms import LONGEST_TEXT, LetterForm
from hullrule.web.jobs.queue import start
from hullrule.web.models import DESIGNER, REVIEWER, SOCIETY
from hullrule.web.office import ledger_of
from hullrule.web.stored import papers_of
from hullrule.web.views.ships import case_page
from hullrule.web.wording import problem_in_words, problems_of
from hullrule.workflows.submitting import reply


def _page(request: Request, revision: Revision, form: LetterForm, problems: list[dict[str, str]]) -> HttpResponse:
    case = revision.case
    return case_page(
        request,
        revision,
        "letters",
        409 if problems else 200,
        form=form,
        problems=problems,
        series=case.correspondences[-1] if case.correspondences else None,
        papers=papers_of(revision.yard, case),
        drafts=drafts(case) if request.user.has_role(*SOCIETY) else [],
    )


@page(DESIGNER, *SOCIETY, post=(REVIEWER,))
def letters(request: Request, upload_id: uuid.UUID) -> HttpResponse:
    revision = revision_for(request.user, upload_id)
    form = LetterForm(request.POST if request.method == "POST" else None)
    if not form.is_valid():
        return _page(request, revision, form, [])
    if revision.successor:
        return _page(request, revision, form, [problem_in_words("a later revision has come", "Write on that one")])
    with transaction.atomic():
        job = start("letter", request.user, revision.upload, **form.cleaned_data)
        return confirm(request, reverse("job", args=[job.id]))


@page(DESIGNER, post=(DESIGNER,))
def replies(request: Request, upload_id: uuid.UUID) -> HttpResponse:
    revision, location = revision_for(request.user, upload_id), reverse("letters", args=[upload_id])
    if not request.user.designs_for(revision.yard.pk):
        raise PermissionDenied("Only the ship's own yard replies.")
    if request.method != "POST":
        return redirect(location)
    ledger, letter = ledger_of(revision.yard, request.user), _number(request.POST.get("letter", ""))
    texts = {_number(name[6:]): request.POST.get(name, "") for name in request.POST if name.startswith("reply-")}
    try:
        if any(len(text) > LONGEST_TEXT for text in texts.values()):
            raise refuse(Location("`replies`"), "", f"a reply is over {LONGEST_TEXT:,} characters long", "Shorten it")
        with ledger.together() as alongside:
            count = reply(revision.case.identity, letter, texts, by=request.user.signature, ledger=ledger)
            alongside.append(lambda: confirm(request, location))
    except InputError as error:
        return _page(request, revision_for(request.user, upload_id), LetterForm(), problems_of(error))
    messages.success(
        request, f"{counted(count, 'reply is', 'replies are')} sent. To change the design, upload a revision."
    )
    return HttpResponseRedirect(location)


def _number(text: str) -> int:
    return int(text) if text.isdecimal() and len(text) < 9 else 0
