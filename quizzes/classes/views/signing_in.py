"""Issuing and printing sign-in slips, and using one."""

from collections.abc import Iterable

from axes.utils import reset as lift_lockout
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_http_methods, require_POST

from quizzes.access import instructor_required, limit_sign_in
from quizzes.classes import members, slips
from quizzes.classes.access import posted, taught_class
from quizzes.classes.forms import FirstPasswordForm, SlipForm
from quizzes.classes.models import Classroom, Membership, Slip


def to_new_slips(
    request: HttpRequest, classroom: Classroom, user_ids: Iterable[int | None]
) -> HttpResponse:
    """The key is in the query, which no log line of ours includes."""
    key = slips.issue(classroom, user_ids, request.user.pk)
    return redirect(f"{reverse('class-slips', args=[classroom.pk])}?key={key}")


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def sheet(request: HttpRequest, class_id: int) -> HttpResponse:
    """A POST issues slips to everybody who has no password yet."""
    classroom = taught_class(request, class_id)
    if request.method == "POST":
        waiting = members.waiting(classroom).values_list("user", flat=True)
        return to_new_slips(request, classroom, waiting)
    context = {
        "classroom": classroom,
        "slips": slips.printed(classroom, request.GET.get("key", "")),
        "address": request.build_absolute_uri(reverse("slip")),
    }
    return render(request, "classes/slips.html", context)


@require_POST
@instructor_required
def reset(request: HttpRequest, class_id: int, member_id: int) -> HttpResponse:
    classroom = taught_class(request, class_id)
    member = get_object_or_404(slips.eligible(), classroom=classroom, pk=member_id)
    return to_new_slips(request, classroom, [member.user_id])


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@sensitive_post_parameters()
def use(request: HttpRequest) -> HttpResponse:
    """First the code, then the code again with a password. Only that spends the slip."""
    form = SlipForm(posted(request))
    if form.is_valid():
        with transaction.atomic():
            member = slips.holder(form.cleaned_data["code"])
        if member and (page := _choose_password(request, member, form.cleaned_data["code"])):
            return page
        problem = _("This code is wrong, used or out of date. Your instructor can give a new one.")
        form.add_error("code", problem)
    return render(request, "classes/slip.html", {"form": form}, status=400 if form.errors else 200)


def _choose_password(request: HttpRequest, member: Membership, code: str) -> HttpResponse | None:
    """None if the slip was spent meanwhile."""
    user = member.user
    form = FirstPasswordForm(user, request.POST if "new_password1" in request.POST else None)
    if not form.is_valid():
        context = {"form": form, "code": code, "holder": user}
        return render(request, "classes/password.html", context, status=400 if form.errors else 200)
    form.save(commit=False)  # hashing is slow, so it is done before the write
    with transaction.atomic():
        if not slips.holder(code):
            return None
        user.save(update_fields=["password"])
        Slip.objects.filter(member__user=user).delete()
    lift_lockout(username=user.username)
    login(request, user, settings.PASSWORD_BACKEND)
    limit_sign_in(request)
    done = _("Your password is set. From now on, sign in as %(name)s.")
    messages.success(request, done % {"name": user.username})
    return redirect("classes")
