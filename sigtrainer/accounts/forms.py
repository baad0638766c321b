"""The account forms."""

from typing import Any

from django import forms
from django.contrib.auth.forms import AuthenticationForm, PasswordChangeForm, UserCreationForm
from django.utils.translation import gettext_lazy as _

from sigtrainer.accounts.models import User

PASSWORD_HELP = _("At least 8 characters. No mail can reset it, so keep it safe.")


class SignUpForm(UserCreationForm):  # type: ignore[type-arg]
    class Meta(UserCreationForm.Meta):  # type: ignore[misc,name-defined]
        model = User
        fields = ["username", "first_name", "last_name"]
        labels = {
            "username": _("User name"),
            "first_name": _("First name (optional)"),
            "last_name": _("Surname (optional)"),
        }
        help_texts = {"username": _("Letters, digits and the characters @ . + - _")}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["password1"].help_text = PASSWORD_HELP
        self.fields["password2"].help_text = ""


class SignInForm(AuthenticationForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].label = _("User name")


class NewPasswordForm(PasswordChangeForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["new_password1"].help_text = PASSWORD_HELP
        self.fields["new_password2"].help_text = ""


class ConfirmForm(forms.Form):
    """Deleting needs a tick, and from a user their password too."""

    sure = forms.BooleanField(label=_("I understand that this cannot be undone"))
    password = forms.CharField(label=_("Password"), strip=False, widget=forms.PasswordInput)

    def __init__(self, user: User | None, *args: Any) -> None:
        super().__init__(*args)
        self.user = user
        if user is None:
            del self.fields["password"]

    def clean_password(self) -> None:
        if self.user and not self.user.check_password(self.cleaned_data["password"]):
            raise forms.ValidationError(_("That is not your password."))
