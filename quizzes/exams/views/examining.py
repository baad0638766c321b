"""The oral exam: the list of candidates, the examiner's page and the candidate's screen."""

from uuid import UUID

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from quizzes.access import instructor_required
from quizzes.classes.access import posted, teaches, user_id
from quizzes.exams import listing, oral
from quizzes.exams.access import own_exam
from quizzes.exams.models import Attempt, Exam, Mode
from quizzes.exams.papers import Refused
from quizzes.exams.recording_forms import RemarkForm
from quizzes.exams.results import Results
from quizzes.exams.scores import score_of
from quizzes.exams.views.recorded import FORM_METHODS, announce, examiner_of, recorded_attempt


@require_http_methods(FORM_METHODS)
@never_cache
@instructor_required
def candidates(request: HttpRequest, exam_id: int) -> HttpResponse:
    """A POST deals a candidate's signs."""
    exam = own_exam(request, exam_id)
    if not exam.oral:
        raise Http404
    members = Results(exam).members
    if request.method == "POST":
        users = {str(member.user.pk): member.user for member in members}
        try:
            if (user := users.get(request.POST.get("user", ""))) is None:
                raise Refused(_("That person is not in the class."))
            attempt = oral.begin(exam, user, examiner_of(request))
        except Refused as refusal:
            messages.error(request, str(refusal))
            return redirect("exam-oral", exam.pk)
        return redirect("exam-examine", attempt.pk)
    return render(request, "exams/oral.html", {"exam": exam, "members": members})


@require_http_methods(FORM_METHODS)
@never_cache
@instructor_required
def examine(request: HttpRequest, attempt_id: UUID) -> HttpResponse:
    """The sign that is showing, with its checklist; after the last, the summary."""
    attempt = recorded_attempt(request, attempt_id)
    if attempt.over:
        if request.method == "POST":
            messages.warning(request, _("This examination is over."))
        return redirect(attempt)
    cards = oral.cards(attempt)
    form = RemarkForm(posted(request) if "finish" in request.POST else None)
    if request.method == "POST" and not form.errors:
        try:
            if form.is_bound:
                oral.finish(attempt, form.cleaned_data["remark"])
                announce(request, attempt)
                return redirect("exam-oral", attempt.exam_id)
            _move(request, attempt, cards)
        except Refused as refusal:
            messages.error(request, str(refusal))
        return redirect("exam-examine", attempt.pk)
    context = {
        "exam": attempt.exam,
        "attempt": attempt,
        "cards": cards,
        "card": next((card for card in cards if card.asked.number == attempt.showing), None),
        "all_marked": all(card.answer for card in cards),
        "score": score_of(attempt),
        "form": form,
    }
    return render(request, "exams/examine.html", context, status=400 if form.errors else 200)


def _move(request: HttpRequest, attempt: Attempt, cards: list[oral.Card]) -> None:
    """Mark the sign that the form names, or turn to another. Raises Refused."""
    signs = {str(card.asked.number): card.asked for card in cards}
    turns = {number: asked.number for number, asked in signs.items()} | {"end": len(cards) + 1}
    marked = signs.get(request.POST.get("sign", ""))
    verdict = request.POST.get("known")
    if turn := turns.get(request.POST.get("show", "")):
        oral.show(attempt, turn, examiner_of(request))
    elif marked and verdict in ("yes", "no"):
        oral.mark(marked, request.POST.getlist("said"), verdict == "yes", examiner_of(request))
    else:
        raise Refused(_("There is no such action."))


@require_safe
@never_cache
@login_required
def screen(request: HttpRequest, exam_id: int) -> HttpResponse:
    """Only the picture: of a candidate's own examination, or of the one that an examiner holds.

    The page asks again every second with `shown`, and gets 204 while that is still right.
    """
    orals = Exam.objects.filter(mode=Mode.ORAL).defer("design").select_related("classroom")
    exam = get_object_or_404(orals, pk=exam_id)
    if teaches(request.user, exam.classroom):
        attempt = exam.running().filter(examiner=examiner_of(request)).order_by("started").last()
    else:
        get_object_or_404(listing.open_to(user_id(request)).only("pk"), pk=exam_id)
        attempt = exam.running().filter(user=user_id(request)).first()
    asked = attempt.asked.filter(number=attempt.showing).first() if attempt else None
    shown = asked.disguise if asked else "nothing"
    if request.GET.get("shown") == shown:
        return HttpResponse(status=204)
    context = {"exam": exam, "shown": shown, "subject": asked.question.picture if asked else None}
    partial = "shown" in request.GET and "HX-Request" in request.headers
    return render(request, "exams/_screen.html" if partial else "exams/screen.html", context)
