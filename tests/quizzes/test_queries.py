"""The short cuts read and write just what the ORM does."""

from datetime import UTC, date, datetime
from threading import Event, Thread

import pytest
from django.db import connection, transaction

from quizzes import queries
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


def overlap(guard):
    """Whether a second thread got inside the guard while the first was there."""
    inside = Event()

    def enter():
        with guard():
            inside.set()

    other = Thread(target=enter)
    with guard():
        other.start()
        together = inside.wait(0.5)
    other.join()
    assert inside.is_set()
    return together


@pytest.mark.django_db(transaction=True)
def test_only_sqlites_writers_queue_and_never_from_inside_a_transaction():
    assert overlap(queries.in_turn) == (connection.vendor != "sqlite")
    with transaction.atomic():
        assert overlap(queries.in_turn)


def test_a_slow_view_holds_up_no_other():
    assert overlap(queries.undisturbed)
