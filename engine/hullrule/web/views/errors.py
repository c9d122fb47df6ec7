"""The pages that say what went wrong, and what to do."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string

from hullrule.ledger.chain import BrokenLedger


def _error(request: HttpRequest, status: int, title: str, text: str) -> HttpResponse:
    return render(request, "error.html", {"title": title, "text": text, "status": status}, status=status)


def _plain_error(status: int, title: str, text: str) -> HttpResponse:
    """It needs neither the session nor the database, which may be what has failed."""
    context = {"request": None, "title": title, "text": text, "status": status}
    return HttpResponse(render_to_string("error.html", context), status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    text = "Nothing was changed. Check the address, or open the page again and send less at once."
    return _plain_error(400, "The request could not be read", text)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return _error(request, 403, "Your account may not do this", f"{exception} An administrator gives roles.")


def not_found(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    text = "The address may be mistyped, the link may be used up, or the page may belong to somebody else."
    return _error(request, 404, "There is no such page", text)


def server_error(request: HttpRequest) -> HttpResponse:
    text = "Look at the case to see whether your form acted. Sending it again is safe. The server's log has the cause."
    return _plain_error(500, "The server could not finish", text)


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    text = "Nothing was changed. Go back, load the page again, and send it once more. Cookies must be allowed."
    return _error(request, 403, "This form is out of date", text)


def locked_out(request: HttpRequest, *_: Any, **__: Any) -> HttpResponse:
    text = "Wait 15 minutes, and try again. If you have forgotten your password, an administrator can give you a link."
    return _error(request, 429, "Too many attempts to sign in", text)


def broken_ledger(request: HttpRequest, error: BrokenLedger) -> HttpResponse:
    causes = "; ".join(problem.cause for problem in error.problems[:5])
    return _error(
        request, 503, "A ledger was changed or damaged", f"In it, {causes}. It must be restored from a backup."
    )
