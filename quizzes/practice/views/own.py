"""A learner's own pages: the first choices, progress, settings and the Anki export."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from quizzes.course.progress import finished_lessons, next_lesson
from quizzes.practice import progress as figures
from quizzes.practice.forms import DeckForm, SettingsForm, StartForm
from quizzes.practice.learners import known_learner, learner_for
from quizzes.practice.models import Learner, Round
from quizzes.practice.readiness import readiness
from quizzes.practice.rounds import MOCK_PASS_MARK, hand_in_overdue
from quizzes.practice.study import course

RECENT_MOCKS = 5


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def start(request: HttpRequest) -> HttpResponse:
    """Asks for the job and the exam's date, and opens the first lesson."""
    known = known_learner(request)
    begun = bool(finished_lessons(known))
    sent = request.POST if request.method == "POST" else None
    form = StartForm(sent, instance=known or Learner())
    if form.is_valid():
        lesson = next_lesson(StartForm(sent, instance=learner_for(request)).save())
        return redirect("lesson", lesson.id) if lesson and not begun else redirect("home")
    status = 400 if form.errors else 200
    return render(request, "practice/start.html", {"form": form, "begun": begun}, status=status)


@require_safe
@never_cache
def progress(request: HttpRequest) -> HttpResponse:
    learner = known_learner(request)
    if learner:
        hand_in_overdue(learner)
    if not learner or not learner.cards.exists():
        return render(request, "practice/progress.html")
    mastery, days = figures.mastery(learner), figures.history(learner)
    mocks = learner.rounds.filter(mode=Round.Mode.MOCK, finished__isnull=False)
    context = figures.today_context(learner) | {
        "readiness": readiness(learner),
        "pass_mark": MOCK_PASS_MARK,
        "mastery": mastery,
        "mastered_days": figures.MASTERED_DAYS,
        "days": days,
        "busiest": max(1, *(day.answers for day in days)),
        "weakest": figures.weakest_signs(learner),
        "mocks": figures.scored(mocks.order_by("-finished")[:RECENT_MOCKS]),
    }
    return render(request, "practice/progress.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def study_settings(request: HttpRequest) -> HttpResponse:
    sent = request.POST if request.method == "POST" else None
    form = SettingsForm(sent, instance=known_learner(request) or Learner())
    if form.is_valid():
        SettingsForm(sent, instance=learner_for(request)).save()
        messages.success(request, _("Your settings are saved."))
        return redirect("practice")
    status = 400 if form.errors else 200
    return render(request, "practice/settings.html", {"form": form}, status=status)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def anki(request: HttpRequest) -> HttpResponse:
    chapters = {item.chapter for item in course(known_learner(request) or Learner())}
    sent = request.POST if request.method == "POST" else None
    form = DeckForm(sent, initial={"chapters": list(chapters), "kinds": ["signs"]})
    if not form.is_valid():
        status = 400 if form.errors else 200
        return render(request, "practice/anki.html", {"form": form}, status=status)
    from quizzes.practice.anki import deck_file  # most processes never need genanki

    attachment = {"Content-Disposition": 'attachment; filename="sigtrainer.apkg"'}
    return HttpResponse(deck_file(form.items), "application/octet-stream", headers=attachment)
