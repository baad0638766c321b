"""Creating the administrator, who then appoints instructors."""

from axes.utils import reset as lift_lockout
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.db import transaction
from django.db.models import Exists, OuterRef, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from quizzes.access import limit_sign_in
from quizzes.classes.forms import FirstPasswordForm
from quizzes.classes.names import full_label
from quizzes.exams.models import Attempt
from sigtrainer.accounts.forms import SignUpForm
from sigtrainer.accounts.models import SetupLink, User

PAGE_LENGTH = 50


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@transaction.atomic
def set_up(request: HttpRequest) -> HttpResponse:
    """The secret is in the query, which no log line of ours includes."""
    digest = SetupLink.digest_of(request.GET.get("key", ""))
    link = SetupLink.objects.select_for_update().filter(digest=digest).first()
    if link is None:
        advice = _("It has been used, or the server has printed a newer one.")
        context = {"title": _("This link no longer works"), "advice": advice}
        return render(request, "error.html", context, status=404)
    sent = request.POST if request.method == "POST" else None
    form = SignUpForm(sent, instance=User(role=User.Role.ADMINISTRATOR))
    if form.is_valid():
        link.delete()
        login(request, form.save(), settings.PASSWORD_BACKEND)
        limit_sign_in(request)
        messages.success(request, _("You are the administrator. You can also teach classes."))
        return redirect("people")
    status = 400 if form.errors else 200
    return render(request, "accounts/set_up.html", {"form": form}, status=status)


def require_administrator(request: HttpRequest) -> None:
    if not (request.user.is_authenticated and request.user.is_administrator):
        raise PermissionDenied


@require_safe
@never_cache
@login_required
def people(request: HttpRequest) -> HttpResponse:
    require_administrator(request)
    query = request.GET.get("q", "").replace("\0", "")[:100]
    has_papers = Exists(Attempt.objects.filter(user=OuterRef("pk")))
    found = User.objects.annotate(has_papers=has_papers).order_by("role", "username")
    for word in query.split():
        names = Q(first_name__icontains=word) | Q(last_name__icontains=word)
        found = found.filter(names | Q(username__icontains=word) | Q(staff_number__iexact=word))
    page = Paginator(found, PAGE_LENGTH).get_page(request.GET.get("page"))
    return render(request, "accounts/people.html", {"page": page, "query": query})


@require_POST
@login_required
def appoint(request: HttpRequest, user_id: int) -> HttpResponse:
    require_administrator(request)
    person = get_object_or_404(User.objects.exclude(role=User.Role.ADMINISTRATOR), pk=user_id)
    person.role = User.Role.INSTRUCTOR if "instructor" in request.POST else User.Role.TRAINEE
    person.save(update_fields=["role"])
    if person.is_instructor:
        done = _("%(name)s is now an instructor.")
    else:
        done = _("%(name)s is now a trainee.")
    messages.success(request, done % {"name": full_label(person)})
    return redirect("people")


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@login_required
@sensitive_post_parameters()
def reset_password(request: HttpRequest, user_id: int) -> HttpResponse:
    """There is no mail, so this is how an instructor gets back in. It signs them out everywhere."""
    require_administrator(request)
    person = get_object_or_404(User.objects.exclude(role=User.Role.ADMINISTRATOR), pk=user_id)
    form = FirstPasswordForm(person, request.POST if request.method == "POST" else None)
    if form.is_valid():
        form.save()
        lift_lockout(username=person.username)
        messages.success(request, _("%(name)s has a new password.") % {"name": full_label(person)})
        return redirect("people")
    context = {"form": form, "person": person}
    return render(request, "accounts/reset.html", context, status=400 if form.errors else 200)
