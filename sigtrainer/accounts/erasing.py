"""The administrator erases a person's exam records. Nobody else can."""

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.db import transaction
from django.db.models import Count, ProtectedError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_http_methods, require_safe

from aspects.search.words import plain
from quizzes.classes.access import posted
from quizzes.classes.members import surname_order
from quizzes.classes.names import full_label
from quizzes.exams import retention
from quizzes.exams.record_models import MAX_REASON, FormerCandidate
from quizzes.scenarios import library
from sigtrainer.accounts.administration import PAGE_LENGTH, require_administrator
from sigtrainer.accounts.deletion import delete_account
from sigtrainer.accounts.forms import ConfirmForm
from sigtrainer.accounts.models import User


class ErasureForm(ConfirmForm):
    reason = forms.CharField(
        label=gettext_lazy("Reason"),
        help_text=gettext_lazy("The result sheets show it, so do not name the person."),
        max_length=MAX_REASON,
    )
    account = forms.BooleanField(
        label=gettext_lazy("Delete the account too, with its lessons, practice and scenarios"),
        required=False,
    )
    field_order = ["reason", "account"]


@require_safe
@never_cache
@login_required
def former_candidates(request: HttpRequest) -> HttpResponse:
    """The deleted accounts that left papers behind."""
    require_administrator(request)
    query = request.GET.get("q", "")[:100]
    words = plain(query).split()
    found = [
        person
        for person in FormerCandidate.objects.annotate(papers=Count("attempts")).order_by("pk")
        if all(word in plain(f"{full_label(person)} {person.username}") for word in words)
    ]
    page = Paginator(sorted(found, key=surname_order), PAGE_LENGTH)
    context = {"page": page.get_page(request.GET.get("page")), "query": query}
    return render(request, "accounts/former.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@login_required
@sensitive_post_parameters()
def erase(request: HttpRequest, person_id: int, former: bool = False) -> HttpResponse:
    require_administrator(request)
    assert request.user.is_authenticated
    person: User | FormerCandidate = (
        get_object_or_404(FormerCandidate, pk=person_id)
        if former
        else get_object_or_404(User, pk=person_id)
    )
    form = ErasureForm(request.user, posted(request))
    form.fields["password"].label = _("Your password")
    if not isinstance(person, User) or person.is_instructor:
        del form.fields["account"]
    if form.is_valid():
        chosen = form.cleaned_data
        try:
            with transaction.atomic():
                count = retention.erase(person, chosen["reason"], request.user.display_name)
                if isinstance(person, User) and chosen.get("account"):
                    delete_account(person)
        except ProtectedError:
            form.add_error("account", _("This person still leads a class, so nothing was erased."))
        else:
            library.sweep()
            messages.success(request, _("Papers erased: %d.") % count)
            return redirect("former-candidates" if former else "people")
    # Dates only: an administrator sees no more of a class than any other instructor does.
    days = [attempt.sat_on for attempt in retention.papers_of(person).order_by("started")]
    context = {"form": form, "person": person, "days": days}
    return render(request, "accounts/erase.html", context, status=400 if form.errors else 200)
