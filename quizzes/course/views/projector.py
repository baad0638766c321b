"""Full-screen slides for a classroom. A page holds all its slides, and stores nothing."""

from dataclasses import dataclass
from random import Random

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from aspects.catalogue.base import Wording
from aspects.catalogue.signs import Form, Sign
from aspects.store import catalogue
from quizzes.course.forms import SignListForm
from quizzes.course.questions import lesson_questions
from quizzes.course.schema import Asking
from quizzes.course.tracks import DEFAULT_TRACK
from quizzes.course.views.player import lesson_or_404
from quizzes.questions.syllabus import syllabus_of
from quizzes.questions.topics import TOPICS, topic_of


@dataclass(frozen=True)
class SignSlide:
    sign: Sign
    form: Form
    context: Wording | None  # where it is met, if other signs look the same


@require_safe
def lesson_slides(request: HttpRequest, lesson_id: str) -> HttpResponse:
    lesson = lesson_or_404(lesson_id)
    track = request.GET.get("track", DEFAULT_TRACK)
    # The same questions each time, so that an instructor can prepare.
    questions = iter(lesson_questions(catalogue(), lesson, track, Random(lesson.id)))
    slides: list[dict[str, object]] = [
        {"question": next(questions)} if isinstance(screen, Asking) else {"screen": screen}
        for screen in lesson.screens
    ]
    return render(request, "course/project_lesson.html", {"lesson": lesson, "slides": slides})


@require_safe
def picker(request: HttpRequest) -> HttpResponse:
    return _picker(request, SignListForm(initial=request.GET.dict()))


def _picker(request: HttpRequest, form: SignListForm) -> HttpResponse:
    source = catalogue()
    ticked = set(request.GET.getlist("sign"))
    items = syllabus_of(source).items
    topics = []
    for topic, title in TOPICS.items():
        signs = [sign for sign in source.signs if topic_of(items[f"look:{sign.id}"]) == topic]
        if signs:
            topics.append((title, signs, any(sign.id in ticked for sign in signs)))
    context = {"form": form, "topics": topics, "ticked": ticked}
    return render(request, "course/picker.html", context, status=400 if form.errors else 200)


@require_safe
def sign_slides(request: HttpRequest) -> HttpResponse:
    """The list is in the address, so a bookmark keeps it."""
    form = SignListForm(request.GET)
    if not form.is_valid():
        return _picker(request, form)
    source = catalogue()
    slides = []
    for sign in (source.entries[sign_id] for sign_id in form.cleaned_data["sign"]):
        for shown in sign.forms if form.cleaned_data["every_form"] else sign.forms[:1]:
            shared = len(source.looking_like(shown)) > 1
            slides.append(
                SignSlide(sign, shown, source.kinds[sign.kind].context if shared else None)
            )
    if form.cleaned_data["shuffle"]:
        Random().shuffle(slides)
    return render(request, "course/project_signs.html", {"slides": slides})
