"""Exams in lists: a trainee's, an instructor's, and those on the pages of classes."""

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
from quizzes.exams.models import Attempt, Exam


@dataclass(frozen=True)
class Offer:
    """An exam, as it stands for one trainee."""

    exam: Exam
    latest: Attempt | None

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
    def note(self) -> str:
        if self.writing:
            return _("In progress")
        if self.done:
            return _("Results released") if self.exam.released else _("Handed in")
        if self.exam.phase == "waiting":
            opens = date_format(timezone.localtime(self.exam.opens), "SHORT_DATETIME_FORMAT")
            return _("Opens: %s") % opens
        return _("Did not sit") if self.closed else ""


def offers(user_id: int, exams: QuerySet[Exam]) -> list[Offer]:
    latest = {one.exam_id: one for one in Attempt.objects.filter(user=user_id).order_by("number")}
    shown = exams.filter(published=True).defer("design").select_related("classroom")
    return [Offer(exam, latest.get(exam.pk)) for exam in shown]


def open_to(user_id: int) -> QuerySet[Exam]:
    """Those of the trainee's classes, and those sat in a class that they have left."""
    classes = Classroom.objects.filter(members__user=user_id)
    sat = Attempt.objects.filter(user=user_id).values("exam")
    return Exam.objects.filter(Q(classroom__in=classes) | Q(pk__in=sat), published=True)


def with_takers(exams: QuerySet[Exam]) -> QuerySet[Exam]:
    counted = exams.defer("design").annotate(takers=Count("attempts__user", distinct=True))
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
            done=offer.done,
            note=offer.note,
            closed=offer.closed,
        )


def class_section(request: HttpRequest, classroom: Classroom) -> str:
    context = {"classroom": classroom, "exams": with_takers(classroom.exams.all())}
    return render_to_string("exams/_of_class.html", context, request)
