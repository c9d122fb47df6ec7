"""Who may open a page, and how a form acts only once."""

from collections.abc import Callable
from functools import wraps
from threading import Lock
from typing import Any
from weakref import WeakValueDictionary

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponseRedirect
from django.http.response import HttpResponseBase
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from hullrule.ledger.chain import BrokenLedger
from hullrule.storage.stored_json import digest_of
from hullrule.web.models import Account, Receipt
from hullrule.web.views.errors import broken_ledger

View = Callable[..., HttpResponseBase]

_SENDING: WeakValueDictionary[str, Lock] = WeakValueDictionary()
_SENDING_LOCK = Lock()


class Request(HttpRequest):
    """The request of a signed-in account."""

    user: Account


def page(*roles: str, post: tuple[str, ...] = ()) -> Callable[[View], View]:
    """Open a view to these roles. Only those in `post` may send it a form, which acts once."""

    def decorate(view: View) -> View:
        @never_cache
        @require_http_methods(["GET", "HEAD", *(["POST"] if post else [])])
        @wraps(view)
        def guarded(request: HttpRequest, **named: Any) -> HttpResponseBase:
            if not isinstance(request.user, Account):
                return redirect_to_login(request.get_full_path())
            allowed = post if request.method == "POST" else roles
            if not request.user.has_role(*allowed):
                raise PermissionDenied(f"This needs the role of {' or '.join(allowed)}.")
            try:
                return _once(view, request, named) if request.method == "POST" else view(request, **named)
            except BrokenLedger as error:
                return broken_ledger(request, error)

        return guarded

    return decorate


def _receipt_id(request: HttpRequest) -> str:
    """A page carries a new token each time that it is drawn. The Back button can bring an old one, with other answers."""
    files = [(file.name, file.size) for name in request.FILES for file in request.FILES.getlist(name)]
    answers = {name: values for name, values in request.POST.lists() if name != "csrfmiddlewaretoken"}
    return digest_of([request.user.pk, request.path, answers, files])


def _once(view: View, request: HttpRequest, named: dict[str, Any]) -> HttpResponseBase:
    key = _receipt_id(request)
    with _SENDING_LOCK:
        lock = _SENDING.setdefault(key, Lock())
    with lock:
        if receipt := Receipt.objects.filter(id=key).first():
            messages.info(request, "This form was received already. It acted once.")
            return HttpResponseRedirect(receipt.location)
        return view(request, **named)


def confirm(request: HttpRequest, location: str) -> HttpResponseRedirect:
    """Note that the form has acted, and lead on. Call it inside the act's own transaction."""
    Receipt.objects.create(id=_receipt_id(request), location=location)
    return HttpResponseRedirect(location)
