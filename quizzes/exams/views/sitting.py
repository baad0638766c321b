"""An attempt under way. The page's script asks for JSON; a plain form gets a redirect."""

from collections.abc import Callable
from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import redirect_to_login
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from aspects.templatetags.signs import say
from aspects.text import Text
from quizzes.classes.access import teaches
from quizzes.classes.models import Membership
from quizzes.exams import answers, attempts, scenarios
from quizzes.exams.models import Asked, Attempt, Exam, Mode
from quizzes.exams.papers import Refused
from quizzes.exams.views import waiting
from quizzes.exams.views.marked import marked_paper
from quizzes.exams.views.paper import batch_page, paper_page
from quizzes.practice.learners import learner_for
from quizzes.questions.grading import BadResponse
from quizzes.questions.posted import posted_values
from quizzes.scenarios.models import Run
from quizzes.scenarios.views.debrief import debrief_page

BAD_SEQ = Text(
    f"Polje seq mora biti cijeli broj od 1 do {answers.LARGEST_SEQ}.",
    f"The field seq must be a whole number from 1 to {answers.LARGEST_SEQ}.",
)


def _scripted(request: HttpRequest) -> bool:
    return request.headers.get("Accept") == "application/json"


def _signed_in(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """A script must not take the sign-in page for word that its answer was saved."""

    @wraps(view)
    def guarded(request: HttpRequest, **kwargs: Any) -> HttpResponse:
        if request.user.is_authenticated:
            return view(request, **kwargs)
        if _scripted(request):
            return JsonResponse({"saved": False}, status=401)
        return redirect_to_login(request.get_full_path())

    return never_cache(guarded)


def _own(request: HttpRequest, attempt_id: UUID) -> Attempt:
    return get_object_or_404(Attempt, pk=attempt_id, user=request.user.pk, mode=Mode.SCREEN)


def _visible(request: HttpRequest, attempt_id: UUID) -> tuple[Attempt, bool]:
    """An attempt, and whether it is the visitor's own rather than their trainee's."""
    found = get_object_or_404(Attempt.objects.select_related("exam"), pk=attempt_id)
    mine = found.user_id == request.user.pk
    if not (mine or teaches(request.user, found.exam.classroom)):
        raise Http404
    return found, mine


def _own_question(request: HttpRequest, attempt_id: UUID, number: int) -> Asked:
    if asked := answers.own_question(request.user.pk or 0, attempt_id, number):
        return asked
    raise Http404


def _seq(request: HttpRequest) -> int | None:
    text = request.POST.get("seq")
    if text is None:
        return None
    if not (text.isdecimal() and len(text) < 17 and 0 < int(text) <= answers.LARGEST_SEQ):
        raise BadResponse(BAD_SEQ)
    return int(text)


def _time(attempt: Attempt) -> dict[str, Any]:
    return {"left": attempt.seconds_left, "now": answers.clock_seq()}


@require_http_methods(["GET", "HEAD", "POST"])
@login_required
def start(request: HttpRequest, exam_id: int) -> HttpResponse:
    user = request.user.pk or 0
    classes = Membership.objects.filter(user=user).values("classroom")
    exam = get_object_or_404(Exam, pk=exam_id, published=True, classroom__in=classes)
    if request.method != "POST":  # the waiting page's link to the other language leads here
        return redirect(exam)
    if waiting.must_wait(exam, user):
        return waiting.waiting_page(request, exam)
    try:
        attempt = attempts.start(exam, user)
    except Refused as refusal:
        messages.error(request, str(refusal))
        return waiting.go_on(request, exam)
    return waiting.go_on(request, attempt)


@require_safe
@_signed_in
def attempt(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    """The first open question; or, once it is over, as much of the result as may be shown."""
    found, mine = _visible(request, attempt_id)
    if mine and found.on_screen and not found.over:
        return paper_page(request, found)
    return marked_paper(request, found, for_instructor=not mine)


@require_POST
@_signed_in
def scenario(request: HttpRequest, attempt_id: UUID, number: int) -> HttpResponse:
    asked = _own_question(request, attempt_id, number)
    if not asked.is_scenario:
        raise Http404
    if not asked.attempt.over:
        try:
            return redirect(scenarios.open_run(asked, learner_for(request)))
        except Refused as refusal:
            messages.error(request, str(refusal))
    return redirect("exam-question", attempt_id, number)


@require_safe
@_signed_in
def replay(request: HttpRequest, attempt_id: UUID, number: int) -> HttpResponse:
    found, mine = _visible(request, attempt_id)
    if not found.over or (mine and not found.exam.shows_results()):
        raise Http404
    run = get_object_or_404(Run, exam_question__attempt=found, exam_question__number=number)
    return debrief_page(request, run)


@require_http_methods(["GET", "HEAD", "POST"])
@_signed_in
def question(request: HttpRequest, attempt_id: UUID, number: int) -> HttpResponse:
    asked = _own_question(request, attempt_id, number)
    sitting = asked.attempt
    if request.method != "POST":
        return redirect(sitting) if sitting.over else paper_page(request, sitting, number)
    if asked.is_scenario:
        raise Http404
    try:
        given = answers.entered(asked.question, posted_values(request.POST))
        saved = answers.append(asked, given, _seq(request))
    except BadResponse as error:
        if _scripted(request):
            return JsonResponse({"saved": False, "hint": say(error.text)}, status=400)
        if sitting.over:
            return redirect(sitting)
        return paper_page(request, sitting, number, error.text)
    if _scripted(request):
        if not saved:
            return JsonResponse({"saved": False}, status=409)
        told = {"saved": True, "complete": given.complete, "hint": say(given.hint)}
        return JsonResponse(told | _time(sitting))
    if not saved:
        messages.warning(request, _("The exam had ended, so that answer was not counted."))
        return redirect(sitting)
    if given.hint:
        messages.warning(request, say(given.hint))
    elif given.complete:
        messages.success(request, _("Answer %d has been saved.") % number)
        number += 1
    if number > sitting.length:
        return redirect("exam-hand-in", attempt_id)
    return redirect("exam-question", attempt_id, number)


@require_POST
@_signed_in
def flag(request: HttpRequest, attempt_id: UUID, number: int) -> HttpResponse:
    asked = _own_question(request, attempt_id, number)
    try:
        seq = _seq(request)
    except BadResponse as error:
        return JsonResponse({"saved": False, "hint": say(error.text)}, status=400)
    if saved := not asked.attempt.over:
        answers.set_flag(asked, request.POST.get("flagged") == "1", seq)
    if _scripted(request):
        return JsonResponse({"saved": saved} | _time(asked.attempt), status=200 if saved else 409)
    return redirect("exam-question", attempt_id, number)


@require_safe
@_signed_in
def batch(request: HttpRequest, attempt_id: UUID, number: int) -> HttpResponse:
    """A few questions from this one on, which the page keeps against a dropped connection."""
    sitting = _own(request, attempt_id)
    if not 1 <= number <= sitting.length:
        raise Http404
    if sitting.over:
        return HttpResponse(status=409)
    return batch_page(request, sitting, number)


@require_safe
@_signed_in
def clock(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    """`seq` tells a page that another one has answered since it was loaded."""
    sitting = _own(request, attempt_id)
    return JsonResponse(_time(sitting) | {"seq": answers.highest_seq(sitting)})


@require_http_methods(["GET", "HEAD", "POST"])
@_signed_in
def hand_in(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    sitting = _own(request, attempt_id)
    if request.method == "POST":
        attempts.end(Attempt.objects.filter(pk=sitting.pk), Attempt.EndedBy.CANDIDATE)
    elif not sitting.over:
        return paper_page(request, sitting, sitting.length + 1)
    return redirect(sitting)
