"""Signing in and out, and passwords."""

from typing import Any

from axes.utils import reset
from django.contrib import messages
from django.contrib.auth import login, views
from django.contrib.auth.tokens import default_token_generator
from django.core import signing
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse, reverse_lazy
from django.utils.http import urlsafe_base64_encode
from django.views.decorators.cache import never_cache

from hullrule.web.forms import FirstAdministratorForm, SignInForm
from hullrule.web.models import ADMINISTRATOR, Account
from hullrule.web.office import start_office_ledger

_FIRST = "first administrator"
_LINK_SECONDS = 3 * 24 * 3600


class SignIn(views.LoginView):
    form_class = SignInForm
    template_name = "form.html"
    extra_context = {"title": "Sign in", "button": "Sign in"}


class SignOut(views.LogoutView):
    http_method_names = ["post"]


class ChangePassword(views.PasswordChangeView):
    template_name = "form.html"
    success_url = reverse_lazy("ships")
    extra_context = {"title": "Change your password", "button": "Change it"}

    def form_valid(self, form: Any) -> HttpResponse:
        messages.success(self.request, "Your password is changed.")
        return super().form_valid(form)


class SetPassword(views.PasswordResetConfirmView):
    template_name = "form.html"
    success_url = reverse_lazy("sign-in")
    extra_context = {"title": "Choose your password", "button": "Save it"}

    def render_to_response(self, context: dict[str, Any], **named: Any) -> HttpResponse:
        if not self.validlink:
            raise Http404
        return super().render_to_response(context, **named)

    def form_valid(self, form: Any) -> HttpResponse:
        reset(username=form.user.username)
        messages.success(self.request, f"Your password is saved. Sign in as {form.user.username}.")
        return super().form_valid(form)


def attempted_username(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    """Count the attempts on one account together, however its name is typed."""
    typed = (credentials or {}).get("username") or request.POST.get("username", "")
    return str(Account.normalize_username(typed)).strip().lower()[:150]


def password_link(account: Account) -> str:
    """Return a path at which the account's password can be set once, within three days."""
    token = default_token_generator.make_token(account)
    return reverse("set-password", args=[urlsafe_base64_encode(str(account.pk).encode()), token])


def first_administrator_link() -> str | None:
    return (
        None if Account.objects.exists() else reverse("first-administrator", args=[signing.dumps(_FIRST, salt=_FIRST)])
    )


@never_cache
@transaction.atomic
def first_administrator(request: HttpRequest, token: str) -> HttpResponse:
    try:
        signing.loads(token, salt=_FIRST, max_age=_LINK_SECONDS)
    except signing.BadSignature:
        raise Http404 from None
    if Account.objects.exists():
        raise Http404
    form = FirstAdministratorForm(request.POST or None, instance=Account(roles=[ADMINISTRATOR]))
    if not form.is_valid():
        return render(
            request, "form.html", {"form": form, "title": "Make the first administrator", "button": "Make it"}
        )
    start_office_ledger(account := form.save())
    login(request, account, "django.contrib.auth.backends.ModelBackend")
    messages.success(request, "The office is ready. Add a yard, and then the accounts.")
    return redirect("yards")
