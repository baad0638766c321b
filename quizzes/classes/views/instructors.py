"""A class's instructors, and handing it over."""

from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from quizzes.access import instructor_required
from quizzes.classes import team
from quizzes.classes.access import led_class, posted, taught_class
from quizzes.classes.members import surname_order
from quizzes.classes.models import Classroom
from quizzes.classes.names import full_label


class InstructorForm(forms.Form):
    instructor = forms.TypedChoiceField(label=gettext_lazy("Instructor"), coerce=int)

    def __init__(self, data: QueryDict | None, offered: QuerySet[Any]) -> None:
        super().__init__(data)
        self.offered = {user.pk: user for user in sorted(offered, key=surname_order)}
        field = self.fields["instructor"]
        assert isinstance(field, forms.ChoiceField)
        # Anybody can sign up under a colleague's name, so the user name always shows.
        names = [
            (pk, f"{user.display_name} ({user.username})") for pk, user in self.offered.items()
        ]
        field.choices = [("", "–"), *names]

    @property
    def chosen(self) -> Any:
        return self.offered[self.cleaned_data["instructor"]]


class HandOverForm(InstructorForm):
    stay = forms.BooleanField(
        label=gettext_lazy("I stay on as a co-instructor"), required=False, initial=True
    )


def _adding_form(data: QueryDict | None, classroom: Classroom) -> InstructorForm:
    return InstructorForm(
        data, team.possible_instructors(classroom).exclude(classes_shared=classroom)
    )


def _team_page(request: HttpRequest, classroom: Classroom, form: InstructorForm) -> HttpResponse:
    context = {"classroom": classroom, "team": team.listed(classroom), "form": form}
    return render(request, "classes/instructors.html", context, status=400 if form.errors else 200)


@require_safe
@never_cache
@instructor_required
def listing(request: HttpRequest, class_id: int) -> HttpResponse:
    classroom = taught_class(request, class_id)
    return _team_page(request, classroom, _adding_form(None, classroom))


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def add(request: HttpRequest, class_id: int) -> HttpResponse:
    classroom = led_class(request, class_id)
    if request.method != "POST":  # a refused form's link to the other language leads here
        return redirect("class-instructors", classroom.pk)
    form = _adding_form(request.POST, classroom)
    if not form.is_valid():
        return _team_page(request, classroom, form)
    classroom.co_instructors.add(form.chosen)
    done = _("%(name)s now teaches the class too.")
    messages.success(request, done % {"name": full_label(form.chosen)})
    return redirect("class-instructors", classroom.pk)


@require_POST
@instructor_required
def remove(request: HttpRequest, class_id: int, user_id: int) -> HttpResponse:
    """The lead removes a co-instructor, or a co-instructor steps down."""
    stepping_down = user_id == request.user.pk
    if stepping_down:
        classroom = taught_class(request, class_id, even_archived=True)
    else:
        classroom = led_class(request, class_id)
    leaving = get_object_or_404(classroom.co_instructors, pk=user_id)
    team.remove(classroom, leaving.pk)
    done = _("%(name)s no longer teaches the class.")
    messages.success(request, done % {"name": full_label(leaving)})
    return redirect("classes") if stepping_down else redirect("class-instructors", classroom.pk)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def hand_over(request: HttpRequest, class_id: int) -> HttpResponse:
    classroom = led_class(request, class_id)
    form = HandOverForm(posted(request), team.possible_instructors(classroom))
    return _handing_over(request, classroom, form)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@login_required
def appoint_lead(request: HttpRequest, class_id: int) -> HttpResponse:
    """The administrator hands over a class whose lead is no longer an instructor."""
    if not getattr(request.user, "is_administrator", False):
        raise PermissionDenied
    classroom = get_object_or_404(team.without_lead(), pk=class_id)
    form = InstructorForm(posted(request), team.possible_instructors(classroom))
    return _handing_over(request, classroom, form)


def _handing_over(request: HttpRequest, classroom: Classroom, form: InstructorForm) -> HttpResponse:
    if not form.is_valid():
        context = {"classroom": classroom, "form": form}
        return render(
            request, "classes/hand_over.html", context, status=400 if form.errors else 200
        )
    stay = form.cleaned_data.get("stay", False)
    team.hand_over(classroom, form.chosen, stay)
    messages.success(
        request, _("%(name)s now leads the class.") % {"name": full_label(form.chosen)}
    )
    return redirect(classroom if stay else "classes")
