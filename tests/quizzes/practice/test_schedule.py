"""The schedule counts in the learner's days, whatever the hour."""

from datetime import UTC, date, datetime, timedelta
from importlib import import_module
from zoneinfo import ZoneInfo

import fsrs
import pytest
from django.db import connection
from django.db.migrations.loader import MigrationLoader

from quizzes.practice import rounds
from quizzes.practice.memory import SCHEDULER
from quizzes.practice.models import Answer, Card, Learner, Round
from quizzes.practice.study import plan
from quizzes.questions.syllabus import syllabus_of

ZAGREB = ZoneInfo("Europe/Zagreb")
ITEM = "look:stoj"


@pytest.fixture
def learner(db, clock):
    return Learner.objects.create()


@pytest.fixture
def answer(learner, catalogue):
    def give(at, right=True):
        item = syllabus_of(catalogue).items[ITEM]
        sitting = rounds.start(learner, Round.Mode.QUIZ, lambda random: [item.ask(random)])
        asked = sitting.asked.get()
        rounds.answer(asked, asked.question.keys[0] if right else (), at)
        return Card.objects.get()

    return give


def cards():
    return list(Card.objects.values(*(field.name for field in Card._meta.fields[1:])))


def fsrs_intervals(ratings):
    """What the library gives somebody who reviews at the very minute."""
    card, at, intervals = fsrs.Card(card_id=0), datetime(2027, 1, 1, tzinfo=UTC), []
    for rating in ratings:
        card, _ = SCHEDULER.review_card(card, rating, at)
        intervals.append((card.due - at).days)
        at = card.due
    return intervals


# The clocks change on 28 March and 31 October 2027.
@pytest.mark.parametrize("start", [date(2027, 2, 1), date(2027, 3, 27), date(2027, 10, 30)])
@pytest.mark.parametrize("minutes", [-5, 0, 5])
def test_five_minutes_early_or_late_changes_no_interval(answer, start, minutes):
    at = datetime(start.year, start.month, start.day, 18, tzinfo=ZAGREB)
    answer(at - timedelta(minutes=10), right=False)
    intervals = []
    for _ in range(5):
        intervals.append((answer(at).due.date() - at.date()).days)
        at += timedelta(days=intervals[-1], minutes=minutes)
    assert intervals == fsrs_intervals([fsrs.Rating.Again] + [fsrs.Rating.Good] * 5)[1:]
    assert intervals[0] == 1
    assert intervals[-1] > 30


def test_a_card_is_offered_from_midnight_to_midnight(answer, learner, clock):
    due = answer(datetime(2027, 2, 1, 23, 58, tzinfo=ZAGREB)).due.date()
    clock.now = datetime(due.year, due.month, due.day, tzinfo=ZAGREB)
    assert [item.id for item in plan(learner).due] == [ITEM]
    clock.advance(minutes=-1)
    assert plan(learner).due == []


def test_a_miss_just_before_midnight_returns_the_same_day(answer, learner, clock):
    clock.now = datetime(2027, 2, 1, 23, 58, tzinfo=ZAGREB)
    answer(clock.now, right=False)
    assert [item.id for item in plan(learner).due] == [ITEM]


@pytest.mark.parametrize("zone", ["Pacific/Auckland", "America/Los_Angeles"])
def test_another_time_zone_keeps_the_dates(answer, learner, clock, zone):
    due = answer(datetime(2027, 2, 1, 12, tzinfo=ZAGREB)).due.date()
    learner.time_zone = zone
    learner.save()
    clock.now = datetime(due.year, due.month, due.day, tzinfo=learner.zone) - timedelta(minutes=1)
    assert plan(learner).due == []
    clock.advance(minutes=2)
    assert len(plan(learner).due) == 1
    assert (answer(clock.now).due.date() - due).days == fsrs_intervals([fsrs.Rating.Good] * 2)[1]


def test_a_journey_west_does_not_count_a_day_twice(answer, learner):
    answer(datetime(2027, 2, 2, 0, 30, tzinfo=ZAGREB))
    learner.time_zone = "America/Los_Angeles"
    learner.save()
    assert answer(datetime(2027, 2, 1, 20, tzinfo=learner.zone)).last_day == date(2027, 2, 2)


def test_an_answer_that_arrives_late_takes_its_place_in_time(answer):
    log = [(datetime(2027, 1, day, 9, tzinfo=UTC), day != 3) for day in (1, 3, 8)]
    for at, right in log:
        answer(at, right)
    in_order = cards()
    Round.objects.all().delete()
    Card.objects.all().delete()
    for place in (0, 2, 1):
        answer(*log[place])
    assert cards() == in_order
    assert in_order[0]["streak"] == 1


def test_the_migration_rebuilds_a_schedule_that_was_counted_in_hours(answer, learner):
    learner.time_zone = "Pacific/Auckland"
    learner.save()
    at = datetime(2027, 1, 1, 8, tzinfo=learner.zone)
    for day in range(4):
        answer(at + timedelta(days=day, minutes=-5 * day), right=day != 0)
    expected, days = cards(), list(Answer.objects.order_by("at").values_list("day", flat=True))
    stale = fsrs.Card(card_id=0, stability=0.3, difficulty=6, last_review=at.astimezone(UTC))
    Card.objects.update(memory=stale.to_dict(), stability=0.3, due=at, last_day=date(2030, 1, 1))
    Answer.objects.update(day=date(2030, 1, 1))

    state = MigrationLoader(connection).project_state(("practice", "0003_learner_days"))
    migration = import_module("quizzes.practice.migrations.0004_rebuild_schedules")
    migration.rebuild_schedules(state.apps, None)

    assert cards() == expected
    assert days == [date(2027, 1, day) for day in (1, 2, 3, 4)]
    assert list(Answer.objects.order_by("at").values_list("day", flat=True)) == days
