"""The list of people, a person's record, and correcting their details."""

from collections.abc import Sequence
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from quizzes.access import instructor_required
from quizzes.classes.access import classes_taught, posted
from quizzes.classes.models import Classroom
from quizzes.classes.names import name_key
from quizzes.exams.models import Attempt
from quizzes.exams.scores import marked_results
from quizzes.records import details, history, validity
from quizzes.records.forms import CorrectionForm, SearchForm
from quizzes.records.people import Person, people_of

PAGE_LENGTH = 100


@require_safe
@never_cache
@instructor_required
def listing(request: HttpRequest) -> HttpResponse:
    form = SearchForm(request.GET)
    people = people_of(classes_taught(request.user))
    if form.is_valid():
        people = [person for person in people if person.matches(form.cleaned_data["q"])]
    page = Paginator(people, PAGE_LENGTH).get_page(request.GET.get("page"))
    return render(request, "records/people.html", {"form": form, "page": page})


@require_safe
@never_cache
@instructor_required
def record(
    request: HttpRequest, user_id: int | None = None, former_id: int | None = None
) -> HttpResponse:
    """Only what belongs to the visitor's own classes."""
    classrooms = classes_taught(request.user)
    known = people_of(classrooms)
    person = next((person for person in known if person.key == (user_id, former_id)), None)
    if person is None:
        raise Http404
    papers = Attempt.objects.filter(user=user_id, former=former_id, exam__classroom__in=classrooms)
    context = _record(person, papers, own=False)
    context["namesakes"] = _namesakes(person, known)
    context["correctable"] = details.correctable_by(request.user).filter(pk=user_id).exists()
    return render(request, "records/record.html", context)


@require_safe
@never_cache
@login_required
def own_record(request: HttpRequest) -> HttpResponse:
    user: Any = request.user
    person = Person(user, user.display_name, list(Classroom.objects.filter(members__user=user)))
    context = _record(person, Attempt.objects.filter(user=user), own=True)
    context["correctable"] = user.is_instructor
    return render(request, "records/record.html", context)


def _record(person: Person, papers: QuerySet[Attempt], own: bool) -> dict[str, Any]:
    scores = marked_results(papers, released_only=own)
    # A trainee's withheld paper must not read as an exam that they have not sat.
    to_sit = () if own else validity.exams_to_sit(person.classrooms)
    work = history.work_of(person.details.pk, person.classrooms) if person.classrooms else []
    return {
        "person": person,
        "own": own,
        "validities": validity.validities(scores, to_sit),
        "years": history.by_year(scores, work),
        "awaited": papers.filter(annulled=False).count() - len(scores),
        "changes": [] if person.deleted else person.details.details_changes.all(),
    }


def _namesakes(person: Person, known: Sequence[Person]) -> list[Person]:
    name = name_key(person.details)
    return [other for other in known if other is not person and name_key(other.details) == name]


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def correct(request: HttpRequest, user_id: int) -> HttpResponse:
    user = get_object_or_404(details.correctable_by(request.user), pk=user_id)
    known = people_of(classes_taught(request.user))
    if user == request.user:
        back = reverse("record-own")
    elif any(person.details == user for person in known):
        back = reverse("record", args=[user_id])
    else:
        back = reverse("people")  # the administrator's list
    form = CorrectionForm(posted(request), user, known)
    if form.is_valid():
        details.correct(user, form.cleaned_data, request.user)
        messages.success(request, _("The details are saved."))
        return redirect(back)
    context = {"form": form, "person": user, "back": back}
    return render(request, "records/correct.html", context, status=400 if form.errors else 200)
