"""What is kept of a room's questions: how each went, and what to teach again."""

from dataclasses import dataclass
from typing import Any

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.http import HttpRequest
from django.template.loader import render_to_string

from aspects.catalogue.signs import Sign
from aspects.store import catalogue
from quizzes.classes.access import classes_taught
from quizzes.classes.models import Classroom
from quizzes.course.loader import load_course
from quizzes.course.schema import Lesson
from quizzes.live.models import Quiz, Slide
from quizzes.live.models.questions import Spread
from quizzes.live.questions import markup
from quizzes.questions.mistakes import subject_sign

MAX_LATEST = 3


@dataclass(frozen=True)
class Line:
    slide: Slide
    spread: Spread

    @property
    def sign(self) -> Sign | None:
        return subject_sign(catalogue(), self.slide.question)

    @property
    def lesson(self) -> Lesson | None:
        """The first lesson that teaches it."""
        lessons = load_course().lessons.values()
        item = self.slide.question.item
        return next((lesson for lesson in lessons if item in lesson.items), None)

    @property
    def html(self) -> str:
        return markup.spread(self.slide)


@dataclass(frozen=True)
class Summary:
    to_teach: list[Line]  # the least known first
    known: list[Line]

    @property
    def lines(self) -> list[Line]:
        return [*self.to_teach, *self.known]

    @property
    def people(self) -> int:
        return max((line.spread.answered for line in self.lines), default=0)

    @property
    def per_cent(self) -> int:
        answered = sum(line.spread.answered for line in self.lines)
        return 100 * sum(line.spread.right for line in self.lines) // answered if answered else 0


def summary_of(quiz: Quiz, revealed_only: bool = False) -> Summary:
    """Return the closed questions that somebody answered."""
    slides = quiz.slides.filter(result__answered__gt=0)
    if revealed_only:
        slides = slides.filter(state=Slide.State.REVEALED)
    lines = [Line(slide, slide.spread) for slide in slides]
    lines.sort(key=lambda line: line.spread.per_cent)
    return Summary(
        to_teach=[line for line in lines if line.spread.to_teach_again],
        known=[line for line in lines if not line.spread.to_teach_again],
    )


def quizzes_of(user: Any) -> QuerySet[Quiz]:
    """Return the user's own quizzes and those of the classes that they teach."""
    if not (user.is_authenticated and user.is_instructor):
        return Quiz.objects.none()
    return Quiz.objects.filter(Q(instructor=user.pk) | Q(classroom__in=classes_taught(user)))


def with_answers(quizzes: QuerySet[Quiz]) -> QuerySet[Quiz]:
    answered = Slide.objects.filter(quiz=OuterRef("pk"), result__answered__gt=0)
    return quizzes.filter(Exists(answered)).select_related("classroom")


def latest(quizzes: QuerySet[Quiz]) -> list[tuple[Quiz, Summary]]:
    return [(quiz, summary_of(quiz)) for quiz in with_answers(quizzes)[:MAX_LATEST]]


def class_section(request: HttpRequest, classroom: Classroom) -> str:
    listed = latest(Quiz.objects.filter(classroom=classroom))
    return render_to_string("live/questions/_of_class.html", {"listed": listed}) if listed else ""


def photos_in_use(digests: set[str]) -> set[str]:
    slides = Slide.objects.filter(content__has_key="photo")
    return digests & set(slides.values_list("content__photo__digest", flat=True))
