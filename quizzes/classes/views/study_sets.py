"""Giving a class a set of own questions to study, and studying it."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.db import transaction
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from quizzes.access import instructor_required
from quizzes.classes import members, study_sets
from quizzes.classes.access import posted, taught_class, user_id, visited_class
from quizzes.classes.material_forms import StudySetForm
from quizzes.classes.models import OwnQuestion, StudySet
from quizzes.classes.names import labels
from quizzes.classes.tidy import one_line
from quizzes.practice.learners import learner_for

PAGE_LENGTH = 50


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def create(request: HttpRequest, class_id: int) -> HttpResponse:
    """First the instructor's topics, and then the questions of the one that they chose."""
    classroom = taught_class(request, class_id)
    if "topic" in request.GET:
        return _form_page(
            request, StudySet(classroom=classroom, topic=one_line(request.GET["topic"]))
        )
    unused = OwnQuestion.objects.filter(author=user_id(request)).exclude(
        study_sets__classroom=classroom
    )
    topics = unused.values_list("topic").annotate(Count("pk")).order_by("topic")
    return render(request, "classes/study_topics.html", {"classroom": classroom, "topics": topics})


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@instructor_required
def edit(request: HttpRequest, class_id: int, set_id: int) -> HttpResponse:
    classroom = taught_class(request, class_id)
    return _form_page(request, get_object_or_404(classroom.study_sets, pk=set_id))


def _form_page(request: HttpRequest, study_set: StudySet) -> HttpResponse:
    form = StudySetForm(posted(request), instance=study_set, author_id=user_id(request))
    if form.is_valid():
        with transaction.atomic():
            form.save()
        messages.success(request, _("The class now has these questions in its daily plan."))
        return redirect(study_set)
    context = {"classroom": study_set.classroom, "form": form}
    return render(
        request, "classes/edit_study_set.html", context, status=400 if form.errors else 200
    )


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@login_required
def study_set(request: HttpRequest, class_id: int, set_id: int) -> HttpResponse:
    """An instructor sees how far everybody has got, and a member how far they have."""
    classroom, teaches = visited_class(request, class_id)
    found = get_object_or_404(classroom.study_sets, pk=set_id)
    if request.method == "POST":
        sitting = study_sets.start_round(found, learner_for(request))
        return redirect("practice-question", sitting.id, 1) if sitting else redirect(found)
    page = Paginator(found.questions.order_by("pk"), PAGE_LENGTH).get_page(request.GET.get("page"))
    context = {"classroom": classroom, "study_set": found, "page": page, "teaches": teaches}
    if teaches:
        people = [
            member.user for member in members.by_surname(classroom.members.select_related("user"))
        ]
        known = study_sets.known_by(found, Q(learner__user__memberships__classroom=classroom))
        counts = [known.get(person.pk, 0) for person in people]
        context["rows"] = list(zip(labels(people), counts, strict=True))
    else:
        known = study_sets.known_by(found, Q(learner__user=user_id(request)))
        context["known"] = known.get(user_id(request), 0)
    return render(request, "classes/study_set.html", context)


@require_POST
@instructor_required
def delete(request: HttpRequest, class_id: int, set_id: int) -> HttpResponse:
    classroom = taught_class(request, class_id)
    get_object_or_404(classroom.study_sets, pk=set_id).delete()
    messages.success(request, _("The set is taken back. Its questions are still yours."))
    return redirect(classroom)
