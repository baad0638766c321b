"""The practice front page, and starting each kind of round."""

from functools import partial

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from aspects.store import catalogue
from quizzes.practice import rounds
from quizzes.practice.drill import confused_pairs, draw_drill
from quizzes.practice.forms import FIRST_KINDS, MockForm, QuizForm
from quizzes.practice.learners import known_learner, learner_for
from quizzes.practice.makeup import draw_mock
from quizzes.practice.models import Learner, Round
from quizzes.practice.study import course, plan
from quizzes.questions.items import SELF_GRADED
from quizzes.questions.syllabus import draw

ORAL_CARDS = 10


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def overview(request: HttpRequest) -> HttpResponse:
    """Every way to practise. Its own form starts a quiz."""
    if request.method == "POST":
        form = QuizForm(request.POST)
        if form.is_valid():
            chosen = form.cleaned_data
            request.session["quiz"] = chosen
            quiz = partial(draw, form.items, chosen["length"], chosen["kinds"])
            return _begin(request, Round.Mode.QUIZ, quiz)
    else:
        first = {"chapters": [catalogue().frame.chapters[0].id], "kinds": FIRST_KINDS}
        initial = request.session.get("quiz", first)
        if linked := request.GET.getlist("chapter"):
            initial = initial | {"chapters": linked}
        form = QuizForm(initial=initial)
    learner = known_learner(request) or Learner()
    unfinished = None
    if learner.pk:
        rounds.hand_in_overdue(learner)
        latest = learner.rounds.order_by("-started").first()
        unfinished = learner.rounds.filter(finished=None, mode=Round.Mode.MOCK).first() or latest
    context = {
        "form": form,
        "mock_form": MockForm(auto_id="mock_%s"),
        "pass_mark": rounds.MOCK_PASS_MARK,
        "learner": learner,
        "plan": plan(learner),
        "pairs": len(confused_pairs(learner)),
        "unfinished": unfinished if unfinished and not unfinished.finished else None,
    }
    return render(request, "practice/overview.html", context, status=400 if form.errors else 200)


@require_POST
def study(request: HttpRequest) -> HttpResponse:
    return _begin(request, Round.Mode.STUDY, plan(learner_for(request)).draw)


@require_POST
def drill(request: HttpRequest) -> HttpResponse:
    return _begin(request, Round.Mode.DRILL, partial(draw_drill, learner_for(request)))


@require_POST
def oral(request: HttpRequest) -> HttpResponse:
    cards = partial(draw, course(learner_for(request)), ORAL_CARDS, SELF_GRADED)
    return _begin(request, Round.Mode.ORAL, cards)


@require_POST
def mock(request: HttpRequest) -> HttpResponse:
    form = MockForm(request.POST)
    if not form.is_valid():
        messages.error(request, _("Choose one of the lengths on offer."))
        return redirect("practice")
    learner = learner_for(request)
    exam = partial(draw_mock, course(learner), learner.track, form.cleaned_data["length"])
    return _begin(request, Round.Mode.MOCK, exam)


def _begin(request: HttpRequest, mode: Round.Mode, questions: rounds.Draw) -> HttpResponse:
    sitting = rounds.start(learner_for(request), mode, questions)
    if sitting is None:
        messages.info(request, _("There is nothing to ask here just now."))
        return redirect("practice")
    return redirect("practice-question", sitting.id, 1)
