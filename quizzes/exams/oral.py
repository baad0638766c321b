"""The oral exam: dealing signs to the examiner, and recording the marks.

The regulations prescribe no marking. The examiner ticks what was said and decides whether the
sign was known, which earns one point.
"""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from datetime import timedelta
from random import Random
from secrets import randbits
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from aspects.store import catalogue
from aspects.text import Text
from quizzes.exams import attempts, recording
from quizzes.exams.answers import counting, highest_seq
from quizzes.exams.blueprint import Blueprint, Row, Slot, Weighted
from quizzes.exams.models import Answer, Asked, Attempt, Exam, Mode
from quizzes.exams.papers import Drawn, Refused
from quizzes.exams.scores import score_of, void_items
from quizzes.practice import makeup
from quizzes.questions.items import Item
from quizzes.questions.question import Point, worded
from quizzes.questions.syllabus import syllabus_of

KIND = "oral"
MAX_SIGNS = 30
MAX_MINUTES = 240  # after which one that was left open is marked as it stands
NOT_SAID = Text("Nije rečeno: {point}", "Not said: {point}")


@dataclass(frozen=True)
class Card:
    """A sign that was dealt, with its mark if it has one."""

    asked: Asked
    answer: Answer | None

    @property
    def checklist(self) -> list[tuple[Point, bool]]:
        """Each point, and whether it was said."""
        said = self.answer.response if self.answer else ()
        return [(point, str(at) in said) for at, point in enumerate(self.asked.question.points)]


def design(role: str, chapters: Collection[str], count: int, safety: int) -> Blueprint:
    """Signs come from the chapters or, without any, from the job's signs by their weight."""
    return Blueprint(
        weighted=Weighted(role=role, count=count),
        rows=(Row(chapters=tuple(chapters), kinds=(KIND,), count=count),) if chapters else (),
        safety=safety,
        slots=(Slot("", KIND),) * count + (Slot("", KIND, must_pass=True),) * safety,
    )


def stock(blueprint: Blueprint) -> tuple[list[Item], list[Item]]:
    """Return the signs that may be dealt, and those of them that may be must-pass."""
    assert blueprint.weighted
    syllabus = syllabus_of(catalogue())
    if blueprint.rows:
        signs = syllabus.select(blueprint.rows[0].chapters, [KIND])
        return signs, [item for item in signs if item.safety]
    studied = makeup.job_items(syllabus, blueprint.weighted.role)
    signs = [item for item in studied if KIND in item.makers]
    return signs, [item for item in signs if item.safety and makeup.group_of(item).weight == "core"]


def deal(blueprint: Blueprint, random: Random, avoid: Collection[str] = ()) -> list[Drawn]:
    """Return different signs, shuffled. Those in `avoid` are taken only for want of others."""
    assert blueprint.weighted
    signs, guarded = stock(blueprint)

    def shuffled(items: Iterable[Item]) -> list[Item]:
        return sorted(items, key=lambda item: (item.id in avoid, random.random()))

    must_pass = shuffled(guarded)[: blueprint.safety]
    chosen = list(must_pass)
    groups = makeup.grouped(item for item in signs if item not in chosen and item.id not in avoid)
    track = "chapters" if blueprint.rows else blueprint.weighted.role
    quotas = makeup.quotas(groups, track, blueprint.weighted.count, random.random())
    for group, quota in quotas.items():
        chosen += makeup.distinct(shuffled(groups[group]), quota, chosen)
    chosen += shuffled(item for item in signs if item not in chosen)
    if len(chosen) < blueprint.length or len(must_pass) < blueprint.safety:
        raise Refused(_("The catalogue can no longer fill this exam's blueprint."))
    dealt = random.sample(chosen[: blueprint.length], blueprint.length)
    return [Drawn(item.ask(random, [KIND]), item in must_pass) for item in dealt]


def begin(exam: Exam, user: Any, examiner: str) -> Attempt:
    """Deal the candidate's signs, or return the examination that is under way. Raises Refused."""
    if running := exam.running().filter(user=user).first():
        return running
    if exam.running().filter(examiner=examiner).exists():
        raise Refused(_("Finish the examination that you have begun first."))
    seen = Asked.objects.filter(attempt__exam=exam, attempt__user=user)
    avoid = void_items(exam) | set(seen.values_list("item", flat=True))
    signs = deal(exam.blueprint, Random(randbits(128)), avoid)
    now = timezone.now()
    attempt = Attempt(exam=exam, user=user, mode=Mode.ORAL, examiner=examiner, showing=1)
    attempt.started = now
    attempt.deadline = now + timedelta(minutes=MAX_MINUTES)
    with transaction.atomic():
        recording.open_attempt(attempt, signs)
    return attempt


def cards(attempt: Attempt) -> list[Card]:
    marks = {answer.asked_id: answer for answer in counting().filter(asked__attempt=attempt)}
    return [Card(asked, marks.get(asked.pk)) for asked in attempt.asked.order_by("number")]


@transaction.atomic
def show(attempt: Attempt, number: int, examiner: str) -> None:
    """Turn both screens to that sign. One past the last is the examiner's summary."""
    _running(attempt)
    Attempt.objects.filter(pk=attempt.pk).update(showing=number, examiner=examiner)


@transaction.atomic
def mark(asked: Asked, said: Collection[str], known: bool, examiner: str) -> None:
    """Log the mark, and turn to the next sign that has none. `said` holds the points' places."""
    attempt = _running(asked.attempt)
    _log(asked, said, known)
    unmarked = [card.asked.number for card in cards(attempt) if not card.answer]
    ahead = [number for number in unmarked if number > asked.number]
    show(attempt, [*ahead, *unmarked, attempt.length + 1][0], examiner)


@transaction.atomic
def finish(attempt: Attempt, remark: str) -> None:
    """Raises Refused while a sign has no mark."""
    unmarked = [str(card.asked.number) for card in cards(_running(attempt)) if not card.answer]
    if unmarked:
        raise Refused(_("These signs have no mark yet: %s.") % ", ".join(unmarked))
    row = Attempt.objects.filter(pk=attempt.pk)
    row.update(remark=remark)
    attempts.end(row, Attempt.EndedBy.INSTRUCTOR)


@transaction.atomic
def correct(attempt: Attempt, known: Collection[int], reason: str, by: str) -> None:
    """Change which signs, by number, count as known, and record that. Raises Refused."""
    attempt = recording.locked_attempt(attempt)
    changed = [
        card
        for card in cards(attempt)
        if bool(card.answer and card.answer.right) != (card.asked.number in known)
    ]
    if not changed:
        raise Refused(_("Nothing was changed."))
    before = score_of(attempt).brief()
    for card in changed:
        _log(card.asked, card.answer.response if card.answer else (), card.asked.number in known)
    recording.amend_answers(attempt, before, [card.asked.number for card in changed], reason, by)


def _running(attempt: Attempt) -> Attempt:
    current = recording.locked_attempt(attempt)
    if current.over:
        raise Refused(_("This examination is over."))
    return current


def _log(asked: Asked, said: Collection[str], known: bool) -> None:
    headings = {str(at): point.heading.text for at, point in enumerate(asked.question.points)}
    missed = [heading for at, heading in headings.items() if at not in said and not known]
    asked.answers.create(
        seq=highest_seq(asked.attempt) + 1,
        response=[at for at in headings if at in said],
        complete=True,
        right=known,
        faults=[worded(NOT_SAID.format(point=heading)).model_dump() for heading in missed],
        at=timezone.now(),
    )
