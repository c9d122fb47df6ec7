"""The forms, and what each field must hold."""

from typing import Any

from django import forms
from django.conf import settings
from django.contrib.auth.forms import AuthenticationForm, BaseUserCreationForm
from django.core.files.uploadedfile import UploadedFile

from hullrule.files.limits import MIB
from hullrule.web.models import DESIGNER, ROLES, Account, Yard
from hullrule.web.uploads import SUBMISSION_ENDINGS

LONGEST_TEXT = 4000


def _text(label: str, help_text: str = "", *, required: bool = True) -> forms.CharField:
    widget = forms.Textarea({"rows": 3})
    return forms.CharField(label=label, help_text=help_text, max_length=LONGEST_TEXT, required=required, widget=widget)


def _line(label: str, help_text: str = "") -> forms.CharField:
    return forms.CharField(label=label, help_text=help_text, max_length=300, required=False)


class SignInForm(AuthenticationForm):
    error_messages = AuthenticationForm.error_messages | {"invalid_login": "The user name or the password is wrong."}

    def clean_username(self) -> str:
        return str(self.cleaned_data["username"]).lower()


class FirstAdministratorForm(BaseUserCreationForm):  # type: ignore[type-arg]
    class Meta:
        model = Account
        fields = ("username", "full_name")


class AccountForm(forms.ModelForm):  # type: ignore[type-arg]
    roles = forms.MultipleChoiceField(
        choices=[(role, role.capitalize()) for role in ROLES], widget=forms.CheckboxSelectMultiple
    )

    class Meta:
        model = Account
        fields = ("roles", "yard", "is_active")
        help_texts = {"yard": "A designer sees this yard's ships, and no others."}

    def clean(self) -> dict[str, Any]:
        super().clean()
        if DESIGNER in self.cleaned_data.get("roles", ()) and not self.cleaned_data.get("yard"):
            self.add_error("yard", "A designer needs a yard.")
        return self.cleaned_data


class NewAccountForm(AccountForm):
    class Meta(AccountForm.Meta):
        fields = ("username", "full_name", "roles", "yard")  # type: ignore[assignment]
        help_texts = AccountForm.Meta.help_texts | {"full_name": "The ledger names both, so neither can be changed."}


class YardForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Yard
        fields = ("name",)


class UploadForm(forms.Form):
    endings: tuple[str, ...] = (*SUBMISSION_ENDINGS, ".zip")
    file = forms.FileField(label="Workbook or zip file")

    def __init__(self, *arguments: Any, **named: Any) -> None:
        super().__init__(*arguments, **named)
        self.fields["file"].widget.attrs |= {
            "accept": ",".join(self.endings),
            "data-limit": settings.OFFICE.upload_limit,
        }

    def clean_file(self) -> UploadedFile:
        file: UploadedFile = self.cleaned_data["file"]
        if not (file.name or "").lower().endswith(self.endings):
            raise forms.ValidationError(f"The file's name must end in {' or '.join(self.endings)}.")
        if (file.size or 0) > settings.OFFICE.upload_limit * MIB:
            raise forms.ValidationError(f"The file is larger than the limit of {settings.OFFICE.upload_limit:,} MiB.")
        return file


class RulebookForm(UploadForm):
    endings = (".zip",)
    file = forms.FileField(label="The rulebook's folder, as a zip file")
    reason = _text("Reason", "Such as the minute of the rules committee.")


class AnswerForm(forms.Form):
    action = forms.CharField(max_length=20)
    seen = forms.IntegerField()
    reason = _text("Reason", required=False)
    reference = _line("Reference")
    subjects = forms.CharField(label="Only for", max_length=100_000, required=False)
    rule = _line("Rule or clause")


class LetterForm(forms.Form):
    to = _line("To", "Without one, the letter goes to the last addressee, or to the ship's designer.")
    reference = _line("Our reference")


class AssignForm(forms.Form):
    rule = forms.CharField(max_length=200)
    reference = _line("Reference")


class ReasonForm(forms.Form):
    """For taking something back: an assignment, or an adoption."""

    which = forms.CharField(max_length=200)
    reason = _text("Reason")
