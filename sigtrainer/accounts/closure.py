"""The administrator's page that closes the reference for everybody until a set time."""

from datetime import datetime, timedelta

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from sigtrainer.models import Closure
from sigtrainer.web.closed_book import forget_site_state

MAX_CLOSURE = timedelta(days=7)
USUAL_CLOSURE = timedelta(hours=2)


class ClosureForm(forms.Form):
    until = forms.DateTimeField(
        label=gettext_lazy("Closed until"),
        widget=forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M"),
    )

    def clean_until(self) -> datetime:
        until: datetime = self.cleaned_data["until"]
        now = timezone.now()
        if not now < until <= now + MAX_CLOSURE:
            raise forms.ValidationError(_("Choose a time within the next seven days."))
        return until


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@login_required
def close_reference(request: HttpRequest) -> HttpResponse:
    if not getattr(request.user, "is_administrator", False):
        raise PermissionDenied
    if "open" in request.POST:
        Closure.objects.all().delete()
        return _changed(request, _("The reference is open."))
    until = Closure.current_end()
    sent = request.POST if request.method == "POST" else None
    form = ClosureForm(sent, initial={"until": until or timezone.now() + USUAL_CLOSURE})
    if form.is_valid():
        Closure.objects.update_or_create(pk=1, defaults=form.cleaned_data)
        return _changed(request, _("The reference is closed."))
    status = 400 if form.errors else 200
    context = {"form": form, "until": until}
    return render(request, "accounts/close_reference.html", context, status=status)


def _changed(request: HttpRequest, message: str) -> HttpResponse:
    forget_site_state()
    messages.success(request, message)
    return redirect("close-reference")
