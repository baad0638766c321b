"""The endless drive's pages, and how it reads and feeds a learner's schedule."""

from datetime import timedelta
from random import Random

import pytest
from django.utils import timezone

from aspects.store import catalogue
from quizzes.course.loader import load_course
from quizzes.practice import rounds, schedule
from quizzes.practice.models import Answer, Learner, Round
from quizzes.questions.syllabus import syllabus_of
from quizzes.scenarios import library, runs
from quizzes.scenarios.endless import legs
from quizzes.scenarios.endless.journey import Journey
from quizzes.scenarios.endless.learning import DARK_LESSON, taught_signs, wanted_signs
from quizzes.scenarios.endless.plan import DARK, repertoire
from quizzes.scenarios.endless.schedule import feed_schedule
from quizzes.scenarios.models import Run, Snapshot
from tests.quizzes.scenarios.drivers import Careful, Careless
from tests.quizzes.scenarios.legs import drive_run

pytestmark = pytest.mark.django_db

DRIVE = "/scenarios/drive/"
NEUTRAL = ("pripremi-se-za-iskljucenje-prekidaca", "iskljuci-glavni-prekidac")
NEUTRAL += ("ukljuci-glavni-prekidac",)


@pytest.fixture
def learner(monkeypatch):
    """The clock stands still, so that no test runs into the next day."""
    now = timezone.now()
    monkeypatch.setattr(timezone, "now", lambda: now)
    return Learner.objects.create()


def answer(learner, sign, right, days_ago=0):
    item = syllabus_of(catalogue()).items[f"meaning:{sign}"]
    question = item.ask(Random(1), ["picture-meaning"])
    asked = rounds.start(learner, Round.Mode.QUIZ, lambda random: [question]).asked.get()
    wrong = ("1",) if question.keys[0] == ("0",) else ("0",)
    at = timezone.now() - timedelta(days=days_ago)
    rounds.answer(asked, question.keys[0] if right else wrong, at)


def driven(learner, driver, journey):
    run = legs.start_leg(learner, journey)
    return drive_run(run, driver(library.thaw(run.snapshot_id)))


def test_one_press_puts_a_guest_in_the_cab(client):
    assert f'href="{DRIVE}"' in client.get("/scenarios/").text
    assert "Očekuj Stoj" in client.get(DRIVE).text
    assert not Learner.objects.exists()
    cab = client.post(DRIVE, follow=True)
    run = Run.objects.get()
    assert cab.redirect_chain[-1][0] == f"/scenarios/cab/{run.pk}/live/"
    assert "data-start" in cab.text
    assert run.get_absolute_url() in client.get(DRIVE).text  # to carry on


@pytest.mark.parametrize("posted", [{"seed": "-1"}, {"seed": "9" * 30}, {"stock": "tram"}])
def test_a_wrong_choice_is_refused_beside_its_field(client, posted):
    page = client.post(DRIVE, posted)
    assert page.status_code == 400
    assert f'id="id_{next(iter(posted))}_error"' in page.text
    assert not Run.objects.exists()


def test_driving_on_starts_the_next_leg_once(client):
    client.post(DRIVE, {"seed": "7", "stock": "freight", "every_sign": "on"})
    first = Run.objects.get()
    onward = f"{DRIVE}{first.pk}/on/"
    assert client.post(onward).url == first.get_absolute_url()  # It is not over yet.
    runs.finish(first)
    assert onward in client.get(first.get_absolute_url() + "debrief/").text
    assert client.post(onward).url == client.post(onward).url
    second = Run.objects.exclude(pk=first.pk).get()
    journey = Journey.from_key(second.key)
    assert (journey.seed, journey.stock, journey.every_sign, journey.leg) == (7, "freight", True, 2)
    assert first.title.en.split()[2] == second.title.en.split()[0]


def test_old_legs_go_with_their_lines(learner, monkeypatch):
    monkeypatch.setattr(runs, "KEPT_UNGRADED", 2)
    for seed in range(3):
        legs.start_leg(learner, Journey(seed))
    assert Run.objects.count() == Snapshot.objects.count() == 2


def test_a_lesson_or_a_question_brings_its_signs_to_the_line(learner):
    assert taught_signs(None) == taught_signs(learner)
    assert {"stoj", "ocekuj-stoj"} <= taught_signs(learner)
    assert taught_signs(learner).isdisjoint({"lopar-lagano", "oprezna-voznja", DARK})
    answer(learner, "oprezna-voznja", right=True)
    for lesson in ("lagana-voznja", DARK_LESSON):
        assert lesson in load_course().lessons
        learner.visits.create(lesson=lesson, finished=timezone.now())
    assert {"lopar-lagano", "oprezna-voznja", DARK} <= taught_signs(learner)


def test_every_sign_of_a_line_has_an_item_to_schedule():
    items = syllabus_of(catalogue()).items
    assert [sign for sign in repertoire() - {DARK} if f"meaning:{sign}" not in items] == []


def test_a_miss_is_wanted_more_than_a_review_and_a_known_sign_not_at_all(learner):
    answer(learner, "stoj", right=True)
    answer(learner, "slobodno", right=True, days_ago=30)
    answer(learner, "ocekuj-stoj", right=False)
    wanted = wanted_signs(learner)
    assert set(wanted) == {"slobodno", "ocekuj-stoj"}
    assert wanted["ocekuj-stoj"] > wanted["slobodno"]


def test_a_sign_that_was_missed_in_a_quiz_comes_on_the_line(learner):
    def legs_with_it():
        plans = (legs.plan_for(learner, Journey(seed, every_sign=True)) for seed in range(15))
        return sum(NEUTRAL[1] in plan.signs for plan in plans)

    before = legs_with_it()
    answer(learner, NEUTRAL[1], right=False)
    assert before <= 7 < 14 <= legs_with_it()


@pytest.mark.slow
def test_a_clean_leg_moves_its_signs_on_but_only_once_a_day(learner):
    run = driven(learner, Careful, Journey(5))
    assert run.passed
    cards = {card.item: card for card in learner.cards.all()}
    assert cards["meaning:stoj"].due.date() > learner.today()
    assert all(card.streak == 1 and not card.introduced for card in cards.values())
    feed_schedule(run)
    assert driven(learner, Careful, Journey(5)).passed
    assert Answer.objects.count() == learner.cards.count()
    schedule.rebuild(learner, list(cards))
    assert learner.cards.get(item="meaning:stoj").due == cards["meaning:stoj"].due


def test_an_ignored_sign_comes_back_but_only_if_it_was_taught(learner):
    for sign in NEUTRAL:
        answer(learner, sign, right=True, days_ago=30)
    run = driven(learner, Careless, Journey(3, every_sign=True))
    missed = set(learner.cards.filter(misses__gt=0).values_list("sign", flat=True))
    assert {NEUTRAL[1], "stoj"} <= missed
    ignored = {note.code for step in run.log.all() for note in step.entry.notes}
    assert "left-without-order" in ignored
    assert not learner.cards.filter(sign="polazak").exists()
    assert not Answer.objects.filter(asked__round=run.pk, right=True).exists()
    assert wanted_signs(learner)[NEUTRAL[1]] > wanted_signs(learner)[NEUTRAL[0]]


def test_a_leg_can_be_driven_step_by_step_and_counts_too(learner):
    run = legs.start_leg(learner, Journey(5, leg=3))
    while not run.over:
        runs.act(run, run.steps, "go 40")
    assert run.outcome.ending.code == "incident"
    assert list(learner.cards.values_list("sign", "misses")) == [("stoj", 1)]
