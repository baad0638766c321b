"""The short cuts read and write just what the ORM does."""

from datetime import UTC, date, datetime

import pytest

from quizzes import queries, writing
from quizzes.practice.models import Learner, Round

pytestmark = pytest.mark.django_db
MOMENT = datetime(2026, 3, 29, 1, 30, 0, 123456, UTC)


def fields(row):
    return {field.attname: getattr(row, field.attname) for field in row._meta.concrete_fields}


def test_what_is_inserted_is_read_back_by_both():
    made = Learner(created=MOMENT, chapters=["č", {"a": None}], old=False, exam_date=date.max)
    queries.insert(made)
    read = queries.first(Learner, "id = %s", made.pk)
    assert fields(read) == fields(Learner.objects.get()) == fields(made)
    assert read.old is False


def test_uuids_and_moments_can_be_compared():
    sitting = Round.objects.create(
        learner=Learner.objects.create(), mode="quiz", seed=2**62, length=1, started=MOMENT
    )
    where = "id = %s AND started >= %s"
    assert fields(queries.first(Round, where, sitting.pk, MOMENT)) == fields(sitting)
    assert queries.first(Round, where, sitting.pk, MOMENT.replace(microsecond=123457)) is None


def test_an_update_touches_and_counts_only_its_rows():
    one, other = Learner.objects.create(), Learner.objects.create()
    assert queries.update(Learner, {"chapters": ["x"], "codes": True}, "id = %s", one.pk) == 1
    assert queries.update(Learner, {"codes": True}, "track = %s", "' OR ''='") == 0
    stored = Learner.objects.order_by("pk").values_list("pk", "chapters", "codes")
    assert list(stored) == [(one.pk, ["x"], True), (other.pk, [], False)]


def test_a_deferred_field_is_read_when_it_is_wanted():
    made = Learner.objects.create(chapters=["x"])
    [read] = queries.select(Learner, "id = %s", made.pk, defer=["chapters"])
    assert read.get_deferred_fields() == {"chapters"}
    assert read.chapters == ["x"]


def test_a_row_that_was_read_can_be_saved_and_followed():
    learner = Learner.objects.create()
    Round.objects.create(learner=learner, mode="quiz", seed=1, length=1)
    sitting = queries.first(Round, "learner_id = %s", learner.pk)
    sitting.length = 2
    sitting.save()
    assert (sitting.learner, Round.objects.get().length) == (learner, 2)


def test_the_guards_of_writing_are_also_found_here():
    assert (queries.in_turn, queries.undisturbed) == (writing.in_turn, writing.undisturbed)
