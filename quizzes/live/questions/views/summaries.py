"""The summaries that an instructor keeps."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from quizzes.access import instructor_required
from quizzes.classes.access import refuse_change_if_archived
from quizzes.classes.photo_access import sweep_photos
from quizzes.live.models import Quiz, Room
from quizzes.live.models.questions import WELL_KNOWN
from quizzes.live.questions.summaries import quizzes_of, summary_of, with_answers

PAGE_SIZE = 20


@require_safe
@never_cache
@instructor_required
def summaries(request: HttpRequest) -> HttpResponse:
    pages = Paginator(with_answers(quizzes_of(request.user)), PAGE_SIZE)
    page = pages.get_page(request.GET.get("page"))
    context = {"page": page, "listed": [(quiz, summary_of(quiz)) for quiz in page]}
    return render(request, "live/questions/summaries.html", context)


@require_safe
@never_cache
@instructor_required
def summary(request: HttpRequest, quiz_id: int) -> HttpResponse:
    quiz = get_object_or_404(quizzes_of(request.user), pk=quiz_id)
    context = {
        "quiz": quiz,
        "summary": summary_of(quiz),
        "well_known": WELL_KNOWN,
        "on_screen": _is_on_screen(quiz),
    }
    return render(request, "live/questions/summary.html", context)


@require_POST
@instructor_required
def delete(request: HttpRequest, quiz_id: int) -> HttpResponse:
    quiz = get_object_or_404(quizzes_of(request.user), pk=quiz_id)
    if quiz.classroom:
        refuse_change_if_archived(request, quiz.classroom)
    if _is_on_screen(quiz):
        messages.error(request, _("The room still shows these questions. Leave them first."))
        return redirect(quiz)
    quiz.delete()
    sweep_photos()
    messages.success(request, _("The summary is deleted."))
    return redirect("live-summaries")


def _is_on_screen(quiz: Quiz) -> bool:
    asking = Room.objects.filter(activity=Room.Activity.QUESTIONS, ends__gt=timezone.now())
    room = asking.filter(quizzes=quiz).first()
    return room is not None and room.quizzes.first() == quiz
