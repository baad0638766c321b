"""Signing up and in, and a person's own account and data."""

from importlib import import_module
from typing import Any

from django.apps import apps
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login, logout
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.views import LoginView, PasswordChangeView
from django.contrib.messages.views import SuccessMessageMixin
from django.db import IntegrityError, transaction
from django.db.models import ProtectedError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.module_loading import module_has_submodule
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from quizzes.access import limit_sign_in
from quizzes.classes.photo_access import sweep_photos
from quizzes.exams.models import Attempt
from quizzes.exams.retention import papers_of
from quizzes.live.access import places_of
from quizzes.live.people import forget_places
from quizzes.practice.learners import known_learner
from quizzes.scenarios import library
from sigtrainer.accounts.deletion import delete_account
from sigtrainer.accounts.forms import ConfirmForm, NewPasswordForm, SignInForm, SignUpForm
from sigtrainer.accounts.models import User


class SignIn(LoginView):
    template_name = "accounts/sign_in.html"
    authentication_form = SignInForm

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        response = super().form_valid(form)
        limit_sign_in(self.request)
        return response


class ChangePassword(SuccessMessageMixin, PasswordChangeView):  # type: ignore[type-arg]
    form_class = NewPasswordForm
    template_name = "accounts/password.html"
    success_url = reverse_lazy("account")
    success_message = gettext_lazy("Your password is changed.")


def _user(request: HttpRequest) -> User | None:
    return request.user if request.user.is_authenticated else None


@require_safe
@never_cache
def account(request: HttpRequest) -> HttpResponse:
    context = {"learner": known_learner(request), "live_places": places_of(request)}
    return render(request, "accounts/account.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def sign_up(request: HttpRequest) -> HttpResponse:
    if request.user.is_authenticated:
        return redirect("account")
    form = SignUpForm(request.POST if request.method == "POST" else None)
    if form.is_valid() and (user := _created(form)):
        login(request, user, settings.PASSWORD_BACKEND)
        limit_sign_in(request)
        messages.success(request, _("Your account is ready, and it keeps your progress."))
        onward = request.GET.get("next", "")
        safe = onward.startswith("/") and url_has_allowed_host_and_scheme(onward, None)
        return redirect(onward if safe else "practice")
    status = 400 if form.errors else 200
    return render(request, "accounts/sign_up.html", {"form": form}, status=status)


def _created(form: SignUpForm) -> User | None:
    """Hashing is slow, so it is done before the write. The name may be taken meanwhile."""
    user: User = form.save(commit=False)
    try:
        with transaction.atomic():
            user.save()
    except IntegrityError:
        form.add_error("username", user.unique_error_message(User, ("username",)))
        return None
    return user


@require_safe
@never_cache
def download(request: HttpRequest) -> JsonResponse:
    """Each app that keeps personal data has a module `personal` with `export(request)`."""
    data: dict[str, Any] = {}
    if user := _user(request):
        fields = ["username", "first_name", "last_name", "staff_number", "post"]
        fields += ["role", "date_joined", "last_login"]
        data["account"] = {name: getattr(user, name) for name in fields}
    for app in apps.get_app_configs():
        if module_has_submodule(app.module, "personal"):
            data[app.label] = import_module(f"{app.name}.personal").export(request)
    attachment = {"Content-Disposition": 'attachment; filename="sigtrainer.json"'}
    return JsonResponse(data, json_dumps_params={"ensure_ascii": False}, headers=attachment)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def delete(request: HttpRequest) -> HttpResponse:
    user = _user(request)
    form = ConfirmForm(user, request.POST if request.method == "POST" else None)
    papers = papers_of(user) if user else Attempt.objects.none()
    kept = list(papers.select_related("exam__classroom").defer("exam__design").order_by("started"))
    if form.is_valid():
        try:
            if user:
                delete_account(user)
            elif guest := known_learner(request):
                guest.delete()
        except ProtectedError:
            form.add_error(None, _("Hand your classes over, or delete them, first."))
        else:
            forget_places(request)
            library.sweep()
            sweep_photos()
            logout(request)
            if kept:
                done = _("Your account is deleted. Your exam papers stay with the training centre.")
            else:
                done = _("Your data is deleted.")
            messages.success(request, done)
            return redirect("account")
    context = {"form": form, "papers": kept, "writing": not all(paper.over for paper in kept)}
    return render(request, "accounts/delete.html", context, status=400 if form.errors else 200)


def locked_out(request: HttpRequest, *details: Any) -> HttpResponse:
    advice = _("This user name had too many wrong passwords. Try again in 15 minutes.")
    context = {"title": _("Too many attempts"), "advice": advice}
    return render(request, "error.html", context, status=429)
