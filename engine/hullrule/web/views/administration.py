"""An administrator's pages: accounts, yards and adopted editions."""

from django.conf import settings
from django.contrib import messages
from django.db import transaction
from django.db.models import Count
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse

from hullrule.assess import open_rulebook
from hullrule.cases.register import Register
from hullrule.web.access import Request, confirm, page
from hullrule.web.forms import AccountForm, NewAccountForm, ReasonForm, RulebookForm, YardForm
from hullrule.web.jobs.queue import start
from hullrule.web.models import ADMINISTRATOR, Account, Job, Yard
from hullrule.web.office import add_yard, office_ledger
from hullrule.web.uploads import store
from hullrule.web.views.accounts import password_link

administrators = page(ADMINISTRATOR, post=(ADMINISTRATOR,))


@administrators
def accounts(request: Request) -> HttpResponse:
    form = NewAccountForm(request.POST or None)
    if form.is_valid():
        with transaction.atomic():
            form.instance.set_unusable_password()
            return confirm(request, reverse("account", args=[form.save().pk]))
    listed = Account.objects.select_related("yard").order_by("-is_active", "username")
    return render(request, "accounts.html", {"form": form, "accounts": listed})


@administrators
def account(request: Request, account_id: int) -> HttpResponse:
    shown = get_object_or_404(Account, id=account_id)
    if request.POST.get("action") == "reset" and shown != request.user:
        with transaction.atomic():
            shown.set_unusable_password()
            shown.save()
            return confirm(request, request.path)
    form = AccountForm(request.POST or None, instance=shown)
    if form.is_valid() and shown == request.user and not (shown.is_active and shown.has_role(ADMINISTRATOR)):
        form.add_error(None, "You cannot end your own administration. Ask another administrator.")
    if form.is_valid():
        with transaction.atomic():
            messages.success(request, f"The account {form.save().username} is saved.")
            return confirm(request, reverse("accounts"))
    site = settings.OFFICE.url.rstrip("/") or f"{request.scheme}://{request.get_host()}"
    link = "" if shown.has_usable_password() else site + password_link(shown)
    return render(request, "account.html", {"form": form, "shown": shown, "link": link})


@administrators
def yards(request: Request) -> HttpResponse:
    form = YardForm(request.POST or None)
    if form.is_valid():
        with transaction.atomic():
            messages.success(request, f"{add_yard(form.cleaned_data['name'], request.user)} is added.")
            return confirm(request, request.path)
    listed = Yard.objects.annotate(accounts=Count("account")).order_by("name")
    return render(request, "yards.html", {"form": form, "yards": listed})


@administrators
def yard(request: Request, yard_id: int) -> HttpResponse:
    form = YardForm(request.POST or None, instance=get_object_or_404(Yard, id=yard_id))
    if form.is_valid():
        with transaction.atomic():
            form.save()
            return confirm(request, reverse("yards"))
    return render(request, "form.html", {"form": form, "title": "Rename the yard", "button": "Save"})


@administrators
def editions(request: Request) -> HttpResponse:
    is_revoking = request.POST.get("action") == "revoke"
    form = RulebookForm(request.POST, request.FILES) if request.POST and not is_revoking else RulebookForm()
    entries = office_ledger().entries()
    adopted = Register(entries).adoptions
    if form.is_valid():
        upload = store((file := form.cleaned_data["file"]).name, file.chunks(), request.user, None)
        with transaction.atomic():
            upload.save()
            job = start("adopt", request.user, upload, reason=form.cleaned_data["reason"])
            return confirm(request, reverse("job", args=[job.id]))
    if is_revoking and (revoking := ReasonForm(request.POST)).is_valid():
        if (entry := adopted.get(sha256 := revoking.cleaned_data["which"])) is None:
            raise Http404
        source = next(
            job for job in Job.objects.filter(kind="adopt", state=Job.DONE) if sha256 in job.result["editions"]
        )
        edition = {key: entry.data[key] for key in ("rule", "edition")}
        with transaction.atomic():
            job = start("revoke", request.user, source.upload, reason=revoking.cleaned_data["reason"], **edition)
            return confirm(request, reverse("job", args=[job.id]))
    if is_revoking:
        messages.error(request, "State the reason. Nothing was revoked.")
    history = [entry for entry in reversed(entries) if entry.kind == "adoption"]
    context = {"form": form, "adopted": adopted, "history": history, "shipped": open_rulebook().listings}
    return render(request, "editions.html", context)
