"""The practice front page, and starting each kind of round."""

from collections.abc import Collection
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
from quizzes.practice.forms import FIRST_KINDS, MockForm, QuizForm, TopicForm
from quizzes.practice.introductions import met_only_in_a_mock
from quizzes.practice.learners import known_learner, learner_for
from quizzes.practice.makeup import draw_mock
from quizzes.practice.models import Learner, Round
from quizzes.practice.progress import today_context
from quizzes.practice.study import course, plan
from quizzes.practice.topic_quiz import draw_topic
from quizzes.questions.items import SELF_GRADED
from quizzes.questions.syllabus import draw, syllabus_of

ORAL_CARDS = 10
TOPIC_QUESTIONS = 10
OF_THE_COURSE = (Round.Mode.LESSON, Round.Mode.TEST_OUT)  # the course's pages resume these


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def overview(request: HttpRequest) -> HttpResponse:
    """Every way to practise. Its own forms start a quiz."""
    if "topic" in request.POST:
        return _topic_quiz(request)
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
        begun_here = learner.rounds.exclude(mode__in=[*OF_THE_COURSE, Round.Mode.LIVE])
        latest = begun_here.order_by("-started").first()
        unfinished = learner.rounds.filter(finished=None, mode=Round.Mode.MOCK).first() or latest
    context = today_context(learner) | {
        "form": form,
        "choosing": form.is_bound or "chapter" in request.GET,
        "topic_form": TopicForm(),
        "mock_form": MockForm(auto_id="mock_%s"),
        "pass_mark": rounds.MOCK_PASS_MARK,
        "pairs": len(confused_pairs(learner)),
        "unfinished": unfinished if unfinished and not unfinished.finished else None,
    }
    return render(request, "practice/overview.html", context, status=400 if form.errors else 200)


def _topic_quiz(request: HttpRequest) -> HttpResponse:
    form = TopicForm(request.POST)
    if not form.is_valid():
        messages.error(request, _("Choose one of the topics on offer."))
        return redirect("practice")
    learner = learner_for(request)
    quiz = partial(draw_topic, learner, form.cleaned_data["topic"], TOPIC_QUESTIONS)
    unshown: set[str] = set()
    if form.cleaned_data["introduce"]:
        met = set(learner.cards.values_list("item", flat=True))
        unshown = syllabus_of(catalogue()).items.keys() - met - plan(learner).shown
    return _begin(request, Round.Mode.QUIZ, quiz, unshown)


@require_POST
def study(request: HttpRequest) -> HttpResponse:
    learner = learner_for(request)
    today = plan(learner)
    unshown = today.unshown | (met_only_in_a_mock(learner) - today.shown)
    return _begin(request, Round.Mode.STUDY, today.draw, unshown)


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


def _begin(
    request: HttpRequest, mode: Round.Mode, questions: rounds.Draw, unshown: Collection[str] = ()
) -> HttpResponse:
    sitting = rounds.start(learner_for(request), mode, questions, unshown)
    if sitting is None:
        messages.info(request, _("There is nothing to ask here just now."))
        return redirect("practice")
    return redirect("practice-question", sitting.id, 1)
