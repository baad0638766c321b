"""Exams in lists: a trainee's, an instructor's, and those on the pages of classes."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from django.db.models import Count, Q, QuerySet
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from quizzes.classes.models import Classroom
from quizzes.classes.registry import Due
from quizzes.exams.models import Attempt, Exam, Mode
from quizzes.exams.scores import Score, best, marked_results


@dataclass(frozen=True)
class Offer:
    """An exam, as it stands for one trainee."""

    exam: Exam
    latest: Attempt | None
    scores: Sequence[Score] = ()  # those that the trainee may see

    @property
    def outcome(self) -> str:
        """One of passed, failed and unknown (not released); or empty, before any hand-in."""
        if not self.done:
            return ""
        if counted := best(self.scores):
            return "passed" if counted.passed else "failed"
        return "unknown"

    @property
    def can_retake(self) -> bool:
        left = len(self.scores) < self.exam.attempts_allowed
        return self.outcome == "failed" and left and not self.closed

    @property
    def writing(self) -> bool:
        return bool(self.latest and not self.latest.over)

    @property
    def done(self) -> bool:
        return bool(self.latest and self.latest.over)

    @property
    def closed(self) -> bool:
        return self.exam.phase == "closed" and not self.writing

    @property
    def behind(self) -> bool:
        return self.closed or (self.done and not self.can_retake)

    @property
    def note(self) -> str:
        if self.writing:
            return _("In progress")
        if self.done:
            return _("You can try again") if self.can_retake else ""
        if self.exam.mode != Mode.SCREEN:  # the examiner may still be entering the papers
            return _("No result yet") if self.closed else self.exam.get_mode_display()
        if self.exam.phase == "waiting":
            opens = date_format(timezone.localtime(self.exam.opens), "SHORT_DATETIME_FORMAT")
            return _("Opens: %s") % opens
        return _("Did not sit") if self.closed else ""


def offers(user_id: int, exams: QuerySet[Exam]) -> list[Offer]:
    own = Attempt.objects.filter(user=user_id, annulled=False)
    latest = {attempt.exam_id: attempt for attempt in own.order_by("number")}
    shown = list(exams.filter(published=True).defer("design").select_related("classroom"))
    released = [exam for exam in shown if exam.pk in latest and exam.shows_results()]
    scores: dict[int, list[Score]] = defaultdict(list)
    for score in marked_results(own.filter(exam__in=released)) if released else ():
        scores[score.attempt.exam_id].append(score)
    return [Offer(exam, latest.get(exam.pk), scores[exam.pk]) for exam in shown]


def open_to(user_id: int) -> QuerySet[Exam]:
    """Those of the trainee's classes, and those sat in a class that they have left."""
    classes = Classroom.objects.filter(members__user=user_id)
    sat = Attempt.objects.filter(user=user_id).values("exam")
    return Exam.objects.filter(Q(classroom__in=classes) | Q(pk__in=sat), published=True)


def with_takers(exams: QuerySet[Exam]) -> QuerySet[Exam]:
    takers = Count("attempts__user", distinct=True) + Count("attempts__former", distinct=True)
    counted = exams.defer("design").annotate(takers=takers)
    return counted.order_by("-opens", "-pk")


def due_exams(user_id: int, classrooms: Sequence[Classroom]) -> Iterator[Due]:
    for offer in offers(user_id, Exam.objects.filter(classroom__in=classrooms)):
        exam = offer.exam
        yield Due(
            classroom=exam.classroom,
            kind=_("Exam"),
            title=exam.title,
            url=exam.get_absolute_url(),
            due=exam.closes,
            done=offer.done and not offer.can_retake,
            outcome=offer.outcome,
            note=offer.note,
            closed=offer.closed,
        )


def class_section(request: HttpRequest, classroom: Classroom) -> str:
    context = {"classroom": classroom, "exams": with_takers(classroom.exams.all())}
    return render_to_string("exams/_of_class.html", context, request)
