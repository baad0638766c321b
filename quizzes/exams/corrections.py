"""Voiding a question, counting it again, and correcting an own question's key."""

from random import Random

from django.db import transaction
from django.db.models import Min
from django.utils.translation import gettext as _

from quizzes.classes.models import OWN_KIND, OwnQuestion
from quizzes.exams.attempts import locked, own_id
from quizzes.exams.keys import Keys, alike, option_texts, with_key_of
from quizzes.exams.models import Asked, Exam, Regrade, Ruling
from quizzes.exams.papers import Refused
from quizzes.exams.scores import finished, scores, void_items
from quizzes.questions.question import Question


def rule(exam: Exam, sample: Asked, void: bool, reason: str, by: str) -> Ruling:
    """A void item leaves both the points and the total of every paper that has it."""
    # Read before the lock is taken: these papers are over, and others are still being written.
    touched = scores(exam, finished(exam).filter(asked__item=sample.item))
    label = sample.label.model_dump()
    with transaction.atomic():
        before = void_items(locked(exam))
        if (sample.item in before) == void:
            raise Refused(_("That has been done already."))
        after = before ^ {sample.item}
        ruling = exam.rulings.create(item=sample.item, label=label, void=void, reason=reason, by=by)
        Regrade.objects.bulk_create(
            Regrade(
                ruling=ruling,
                attempt=score.attempt,
                before=score.regraded(before).brief(),
                after=score.regraded(after).brief(),
            )
            for score in touched
        )
    return ruling


@transaction.atomic
def correct_key(exam: Exam, sample: Asked, corrected: Question, reason: str, by: str) -> Ruling:
    """Mark every paper that has the sample's question by the new key. Raises Refused."""
    exam = locked(exam)
    mistaken = Keys(exam.rulings.all()).applied(sample.question)
    if set(mistaken.keys) == set(corrected.keys):
        raise Refused(_("That is the key that it has now."))
    touched = finished(exam).filter(asked__item=sample.item)
    before = {score.attempt.pk: score.brief() for score in scores(exam, touched)}
    ruling = exam.rulings.create(
        item=sample.item,
        label=sample.label.model_dump(),
        void=sample.item in void_items(exam),
        mistaken=mistaken.stored(),
        corrected=corrected.stored(),
        reason=reason,
        by=by,
    )
    Regrade.objects.bulk_create(
        Regrade(ruling=ruling, attempt=score.attempt, before=earlier, after=score.brief())
        for score in scores(exam, touched)
        if (earlier := before.get(score.attempt.pk))
    )
    return ruling


def original_of(question: Question, author_id: int) -> OwnQuestion | None:
    """Return the author's question that this is a copy of, if its options are still the same."""
    original = OwnQuestion.objects.filter(pk=own_id(question.item), author=author_id).first()
    return original if original and alike(original.ask(Random(0)), question) else None


def correct_original(original: OwnQuestion, corrected: Question) -> None:
    """Give it the corrected question's one key."""
    right = option_texts(corrected.model_copy(update={"options": corrected.right_options}))
    if original.mode == OwnQuestion.Mode.ORDER:
        original.options = right
    else:
        original.right = [place for place, text in enumerate(original.options) if text in right]
    original.save(update_fields=["options", "right"])


def outdated_keys(exam: Exam) -> list[Asked]:
    """Return a sample of each own question whose author now has a key that the exam marks wrong."""
    own = Asked.objects.filter(attempt__exam=exam, kind=OWN_KIND).exclude(item__in=void_items(exam))
    firsts = own.values("item").annotate(first=Min("pk")).values("first")
    samples = list(Asked.objects.filter(pk__in=firsts).order_by("pk"))
    originals = OwnQuestion.objects.in_bulk([own_id(sample.item) for sample in samples])
    keys = Keys(exam.rulings.all())
    found = []
    for sample in samples:
        original = originals.get(own_id(sample.item))
        held = keys.applied(sample.question)
        present = original.ask(Random(0)) if original else held
        if alike(present, held) and with_key_of(held, present).keys[0] not in held.keys:
            found.append(sample)
    return found
