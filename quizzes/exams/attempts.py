"""Starting an attempt, ending it, and the time that it has."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import timedelta
from random import Random

from django.db import IntegrityError, transaction
from django.db.models import F, Q, QuerySet, Sum
from django.utils import timezone
from django.utils.translation import gettext as _

from quizzes.classes.access import instructors_of
from quizzes.classes.models import OWN_KIND, OwnQuestion
from quizzes.exams.blueprint import Blueprint
from quizzes.exams.models import SCENARIO_KIND, Asked, Attempt, Exam, ExtraTime, Mode
from quizzes.exams.papers import Refused
from quizzes.exams.reserve import Order, Paper
from quizzes.exams.scenarios import follow_deadlines
from quizzes.exams.scores import void_items

MAX_EXTRA_MINUTES = 600
START_TRIES = 4
PREPARE_AHEAD = timedelta(hours=1)

Unsaved = tuple[Attempt, list[Asked]]


def current_blueprint(exam: Exam) -> Blueprint:
    """Until somebody starts, corrections to own questions still reach the exam."""
    blueprint = exam.blueprint
    if exam.begun or not blueprint.own:
        return blueprint
    ids = [own_id(question.item) for question in blueprint.own]
    live = OwnQuestion.objects.filter(author__in=instructors_of(exam.classroom)).in_bulk(ids)
    own = tuple(
        live[pk].ask(Random(0)) if pk in live else copy
        for pk, copy in zip(ids, blueprint.own, strict=True)
    )
    return blueprint.model_copy(update={"own": own})


def own_id(item: str) -> int:
    return int(item.removeprefix(f"{OWN_KIND}:"))


def locked(exam: Exam) -> Exam:
    """The exam as it is now, for a change. A start that was prepared before it is made afresh."""
    Exam.objects.filter(pk=exam.pk).update(revision=F("revision") + 1)
    return Exam.objects.get(pk=exam.pk)


def extra_minutes(exam: Exam, user_id: int) -> int:
    theirs = exam.extra_time.filter(Q(user=user_id) | Q(user=None))
    return sum(theirs.order_by().values_list("minutes", flat=True))


def used(earlier: Sequence[Attempt]) -> int:
    """Return how many of a candidate's attempts count against the exam's limit."""
    return sum(not attempt.annulled for attempt in earlier)


def obstacle(exam: Exam, taken: int) -> str:
    """Why a candidate who has used this many attempts cannot start one, if they cannot."""
    if exam.mode != Mode.SCREEN:
        return _("This exam is sat before an examiner, who records your answers.")
    if exam.phase in ("draft", "waiting"):
        return _("The exam is not open yet.")
    if exam.phase == "closed":
        return _("The exam is closed.")
    return _("You have used all your attempts.") if taken >= exam.attempts_allowed else ""


def prepare(exam: Exam, user_id: int, earlier: Sequence[Attempt]) -> Unsaved | None:
    """Draw the next paper of a candidate who can start now or soon.

    Return it, or None if nothing was drawn.
    """
    if exam.mode != Mode.SCREEN:
        return None
    soon = exam.phase in ("waiting", "open") and exam.opens < timezone.now() + PREPARE_AHEAD
    if soon and used(earlier) < exam.attempts_allowed and all(attempt.over for attempt in earlier):
        with suppress(Refused):  # the start will say why
            order = _order(exam, user_id, earlier)
            if paper := order.prepare():
                return _unsaved(order, paper, earlier)
    return None


def start(exam: Exam, user_id: int) -> Attempt:
    """The candidate's running attempt, or else a new one. Raises Refused."""
    for _try in range(START_TRIES):
        if attempt := _started(exam, user_id):
            return attempt
        exam = Exam.objects.filter(pk=exam.pk).first() or exam
    raise Refused(_("The exam has just been changed. Try again."))


def _started(exam: Exam, user_id: int) -> Attempt | None:
    """None if the exam changed, or another tab started, while the paper was being drawn."""
    earlier = list(exam.attempts.filter(user=user_id).order_by("number"))
    if earlier and not earlier[-1].over:
        return earlier[-1]
    if reason := obstacle(exam, used(earlier)):
        raise Refused(reason)
    order = _order(exam, user_id, earlier)
    attempt, questions = _unsaved(order, order.take(), earlier)
    attempt.exam = exam
    attempt.started = timezone.now()
    attempt.deadline = exam.deadline_for(attempt.started, extra_minutes(exam, user_id))
    unchanged = Exam.objects.filter(pk=exam.pk, revision=exam.revision).order_by()
    guard = unchanged.select_for_update(no_key=True).values_list("begun", flat=True)
    try:
        with transaction.atomic():
            if not (begun := list(guard)):
                return None
            if not begun[0]:
                unchanged.update(begun=attempt.started, design=order.blueprint.stored())
            attempt.save(force_insert=True)
            # They cannot conflict, but the flag spares reading each id back, which lets other
            # threads in between rows while every answer in the hall waits for this lock.
            Asked.objects.bulk_create(questions, ignore_conflicts=True)
    except IntegrityError:
        return None
    return attempt


def _order(exam: Exam, user_id: int, earlier: Sequence[Attempt]) -> Order:
    avoid = void_items(exam)
    if earlier:
        avoid |= set(Asked.objects.filter(attempt__in=earlier).values_list("item", flat=True))
    return Order(exam.pk, user_id, current_blueprint(exam), avoid)


def _unsaved(order: Order, paper: Paper, earlier: Sequence[Attempt]) -> Unsaved:
    """Return the paper's attempt, without its times, and its questions and then its scenarios."""
    attempt = Attempt(
        id=paper.attempt_id,
        exam_id=order.exam_id,
        user_id=order.user_id,
        number=len(earlier) + 1,
        length=order.blueprint.length,
    )
    questions = [Asked(**fields) for fields in paper.questions]
    questions += [
        Asked(
            item=f"{SCENARIO_KIND}:{task.id}",
            kind=SCENARIO_KIND,
            content=task.model_dump(mode="json", exclude_none=True),
        )
        for task in order.blueprint.scenarios
    ]
    for number, asked in enumerate(questions, 1):
        asked.attempt_id = attempt.pk
        asked.number = number
    return attempt, questions


@transaction.atomic
def end(attempts: QuerySet[Attempt], by: Attempt.EndedBy) -> None:
    """End those of `attempts` that still run."""
    now = timezone.now()
    attempts.filter(ended_by="", deadline__gt=now).update(ended_by=by, deadline=now)
    follow_deadlines(attempts)


@transaction.atomic
def grant(exam: Exam, user_id: int | None, minutes: int) -> None:
    """Extra time for attempts that run or are still to come. One that is over stays over."""
    exam = locked(exam)
    running, taken = exam.running(), 0
    if user_id:
        running = running.filter(user=user_id)
        taken = exam.attempts.filter(user=user_id, annulled=False).count()
    moved = running.update(deadline=F("deadline") + timedelta(minutes=minutes))
    if not moved and (exam.phase == "closed" or taken >= exam.attempts_allowed):
        raise Refused(_("No attempt is running or still to come, so no time was added."))
    ExtraTime.objects.create(exam=exam, user_id=user_id, minutes=minutes)
    follow_deadlines(running)


def follow_window(exam: Exam) -> None:
    """Give back the time that an earlier closing had cut from running attempts."""
    granted = dict(exam.extra_time.order_by().values_list("user").annotate(Sum("minutes")))
    longer = []
    for attempt in exam.running().select_for_update():
        extra = granted.get(None, 0) + granted.get(attempt.user_id, 0)
        if (deadline := exam.deadline_for(attempt.started, extra)) > attempt.deadline:
            attempt.deadline = deadline
            longer.append(attempt)
    Attempt.objects.bulk_update(longer, ["deadline"])
    follow_deadlines(exam.running())


@transaction.atomic
def close(exam: Exam) -> None:
    """Collect every paper now, and let nobody else start."""
    exam, now = locked(exam), timezone.now()
    Exam.objects.filter(pk=exam.pk).update(opens=min(exam.opens, now), closes=min(exam.closes, now))
    end(exam.attempts.all(), Attempt.EndedBy.INSTRUCTOR)


@transaction.atomic
def release(exam: Exam) -> None:
    """Show candidates their scores and keys. Nobody can start after that."""
    if locked(exam).running().exists():
        raise Refused(_("Somebody is still writing. Wait, or end the exam for everybody first."))
    Exam.objects.filter(pk=exam.pk, released=None).update(released=timezone.now())
