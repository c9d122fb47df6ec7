"""A designer's way from a starter to a submitted revision, and the page of any job."""

import io
import uuid
import zipfile
from functools import lru_cache
from pathlib import Path

from django.conf import settings
from django.db import transaction
from django.http import Http404, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from hullrule.assess import open_rulebook
from hullrule.problems import InputError
from hullrule.starter.files import blank_files
from hullrule.web.access import Request, confirm, page
from hullrule.web.casefile import register_for, upload_for
from hullrule.web.forms import UploadForm
from hullrule.web.jobs.queue import start
from hullrule.web.models import DESIGNER, ROLES, Job, Upload
from hullrule.web.office import rulebook_folder
from hullrule.web.stored import stored_check
from hullrule.web.uploads import MOST_FILES, store, unpacked_limit
from hullrule.web.views.files import download
from hullrule.web.wording import problems_of

_JOBS = {
    "check": ("Checking the submission", "upload"),
    "submit": ("Submitting the revision", "case"),
    "letter": ("Issuing the letter", "letters"),
    "assign": ("Assigning", "approval"),
    "export": ("Exporting the case", "trail"),
    "adopt": ("Adopting the editions", "editions"),
    "revoke": ("Revoking the edition", "editions"),
}
"""By the kind of job, its title and the page that shows its result."""


@lru_cache(maxsize=2)
def _rules_on_offer(rulebook: Path | None) -> dict[str, str]:
    headers = (listing.header for listing in open_rulebook(rulebook).listings)
    return {header.rule: f"{header.title} ({header.society})" for header in headers}


@lru_cache(maxsize=32)
def _starter(rule: str, rulebook: Path | None) -> tuple[str, bytes]:
    files = blank_files([rule], open_rulebook(rulebook), workbook=True)
    if len(files) == 1:
        return next(iter(files.items()))
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return "submission.zip", packed.getvalue()


@page(DESIGNER)
def starter(request: Request) -> HttpResponseBase:
    if (rule := request.GET.get("rule", "")) not in _rules_on_offer(rulebook := rulebook_folder()):
        raise Http404
    name, content = _starter(rule, rulebook)
    return download(io.BytesIO(content), name)


@page(DESIGNER, post=(DESIGNER,))
def uploads(request: Request) -> HttpResponse:
    if (yard := request.user.yard) is None:
        raise Http404
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        received = store((file := form.cleaned_data["file"]).name, file.chunks(), request.user, yard)
        with transaction.atomic():
            received.save()
            start("check", request.user, received)
            return confirm(request, reverse("upload", args=[received.id]))
    checks = Job.objects.filter(kind="check", upload__yard=yard).select_related("upload", "account")
    context = {"form": form, "checks": checks.order_by("-created")[:50], "rules": _rules_on_offer(rulebook_folder())}
    limits = {"size": settings.OFFICE.upload_limit, "unpacked": unpacked_limit(), "files": MOST_FILES}
    return render(request, "uploads.html", context | {"limits": limits}, status=400 if form.errors else 200)


@page(DESIGNER, post=(DESIGNER,))
def upload(request: Request, upload_id: uuid.UUID) -> HttpResponse:
    shown = upload_for(request.user, upload_id)
    if shown.entry or shown.yard is None:
        return redirect("case", shown.id)
    check = Job.objects.get(upload=shown, kind="check")
    if check.state != Job.DONE:
        return _job_page(request, check, reverse("uploads"))
    if request.method == "POST":
        with transaction.atomic():
            Upload.objects.select_for_update().get(id=shown.id)
            under_way = Job.objects.filter(upload=shown, kind="submit", state__in=Job.UNFINISHED).first()
            return confirm(request, reverse("job", args=[(under_way or start("submit", request.user, shown)).id]))
    ship, case, problems = stored_check(shown).ship, None, []
    try:
        case = register_for(shown.yard).find(ship)
    except InputError as error:
        problems = problems_of(error)
    context = {"upload": shown, "check": check, "ship": ship, "case": case, "problems": problems}
    return render(request, "upload.html", context)


@page(*ROLES)
def job(request: Request, job_id: uuid.UUID) -> HttpResponse:
    shown = get_object_or_404(Job.objects.select_related("upload"), id=job_id)
    is_of_yard = shown.kind in ("check", "submit")
    if not (request.user.designs_for(shown.upload.yard_id) if is_of_yard else shown.account_id == request.user.pk):
        raise Http404
    name = _JOBS[shown.kind][1]
    destination = reverse(name, args=[shown.upload_id] if shown.upload.yard_id else [])
    if shown.state == Job.DONE:
        return redirect(destination)
    return _job_page(request, shown, reverse("uploads") if is_of_yard else destination)


def _job_page(request: Request, shown: Job, back: str) -> HttpResponse:
    ahead = Job.objects.filter(state__in=Job.UNFINISHED, created__lt=shown.created).count()
    return render(request, "job.html", {"job": shown, "title": _JOBS[shown.kind][0], "back": back, "ahead": ahead})
