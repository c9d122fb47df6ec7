"""Files. Only the report is served as a page; whatever a user uploaded is a download, a PDF or a picture."""

import html
import re
import uuid
from pathlib import Path
from typing import IO

from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.views.decorators.clickjacking import xframe_options_sameorigin
from django.views.decorators.http import require_safe

from hullrule.files import Folder
from hullrule.integrity.manifest import MANIFEST_FILE, OUTPUT_NAMES
from hullrule.problems import Location
from hullrule.web import templating
from hullrule.web.access import Request, page
from hullrule.web.casefile import revision_for, upload_for
from hullrule.web.models import AUDITOR, DESIGNER, SOCIETY, Job
from hullrule.web.stored import CHANGES_CSV, StoredCheck, finished_job, stored_check

_POLICY = "Content-Security-Policy"
_INERT = "default-src 'none'; sandbox; frame-ancestors 'self'"
_SHOWN_IN_PLACE = {b"%PDF-": "application/pdf", b"\x89PNG\r\n": "image/png", b"\xff\xd8\xff": "image/jpeg"}
_STATIC_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_REPORT_POLICY = re.compile(rb'<meta http-equiv="Content-Security-Policy" content="([^"]*)">')


def download(content: IO[bytes], name: str) -> FileResponse:
    """The type comes from the first bytes, never from the name."""
    start = content.read(8)
    content.seek(0)
    shown_as = next((kind for magic, kind in _SHOWN_IN_PLACE.items() if start.startswith(magic)), None)
    response = FileResponse(
        content, as_attachment=not shown_as, filename=name, content_type=shown_as or "application/octet-stream"
    )
    response[_POLICY] = _INERT
    return response


def _stored_file(path: Path) -> FileResponse:
    if not path.is_file():
        raise Http404
    return download(path.open("rb"), path.name)


def _check_for(request: Request, upload_id: uuid.UUID) -> StoredCheck:
    try:
        return stored_check(upload_for(request.user, upload_id))
    except Job.DoesNotExist:
        raise Http404 from None


@require_safe
def static(request: HttpRequest, name: str) -> HttpResponse:
    if (path := templating.STATIC_FILES.get(name)) is None:
        raise Http404
    headers = {"Cache-Control": "public, max-age=31536000, immutable"}
    return HttpResponse(path.read_bytes(), f"{_STATIC_TYPES[path.suffix]}; charset=utf-8", headers=headers)


@page(DESIGNER, *SOCIETY)
@xframe_options_sameorigin
def report_view(request: Request, upload_id: uuid.UUID) -> HttpResponse:
    """Serve the check's own report.html for a frame: under its own policy, with one more style sheet."""
    content = (_check_for(request, upload_id).folder / "report.html").read_bytes()
    stated = _REPORT_POLICY.search(content)
    assert stated is not None, "every report states its policy"
    policy = html.unescape(stated[1].decode()).replace("style-src", "style-src 'self'") + "; frame-ancestors 'self'"
    link = f'<link rel="stylesheet" href="{templating.static("framed.css")}"></head>'.encode()
    return HttpResponse(content.replace(stated[0], b"", 1).replace(b"</head>", link, 1), headers={_POLICY: policy})


@page(DESIGNER, *SOCIETY)
@xframe_options_sameorigin
def document(request: Request, upload_id: uuid.UUID, name: str) -> FileResponse:
    check = _check_for(request, upload_id)
    if name not in check.files:
        raise Http404
    return _stored_file(Folder(check.inputs).resolve(name, Location(name), ""))


@page(DESIGNER, *SOCIETY)
def output(request: Request, upload_id: uuid.UUID, name: str) -> FileResponse:
    check = _check_for(request, upload_id)
    if name not in (MANIFEST_FILE, *OUTPUT_NAMES):
        raise Http404
    return _stored_file(check.folder / name)


@page(DESIGNER, *SOCIETY)
def changes(request: Request, upload_id: uuid.UUID) -> FileResponse:
    return _stored_file(finished_job(revision_for(request.user, upload_id).upload, "submit").folder / CHANGES_CSV)


@page(DESIGNER, *SOCIETY)
def paper(request: Request, job_id: uuid.UUID, name: str) -> FileResponse:
    """Serve a letter, a statement or, to an auditor, an export."""
    kinds = ["letter", "assign", *(["export"] if request.user.has_role(AUDITOR) else [])]
    job = get_object_or_404(Job, id=job_id, state=Job.DONE, kind__in=kinds)
    upload_for(request.user, job.upload_id)
    if name not in job.result["files"]:
        raise Http404
    return _stored_file(job.folder / name)
