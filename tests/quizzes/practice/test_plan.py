"""The first minute, and today's plan: what comes first, what is shown, and when the core ends."""

from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils.html import escape

from quizzes.course.models import Visit
from quizzes.course.tracks import lessons_of
from quizzes.course.weights import weight_of
from quizzes.practice.memory import advance
from quizzes.practice.models import Answer, Card, Learner, Round
from quizzes.practice.progress import run_of_days
from quizzes.practice.study import course, plan, teaching_order
from quizzes.questions.items import ROLES
from quizzes.questions.syllabus import syllabus_of
from quizzes.questions.topics import topic_of

pytestmark = pytest.mark.django_db


@pytest.fixture
def learner(sitter, clock):
    sitter.client.post("/practice/start/", {"track": "driver"})
    return Learner.objects.get()


def meet(learner, items, now):
    """As if each had been answered rightly in the plan."""
    cards = [Card(learner=learner, item=item.id, introduced=now, reviewed=now) for item in items]
    for card in cards:
        advance(card, learner.today(), 3)
    Card.objects.bulk_create(cards)


def test_the_front_page_has_one_main_button_and_makes_no_query(client, settings):
    settings.CLOSED_BOOK_RECHECK_SECONDS = 3600
    client.get("/")
    with CaptureQueriesContext(connection) as queries:
        response = client.get("/")
    assert len(queries) == 0
    assert not response.cookies
    assert response.text.count("primary") == 1
    assert 'primary main" href="/practice/start/"' in response.text


@pytest.mark.parametrize("job", ROLES)
def test_the_job_and_the_date_open_the_first_lesson(client, clock, job):
    response = client.post("/practice/start/", {"track": job, "exam_date": "2027-03-15"})
    learner = Learner.objects.get()
    assert (learner.user, learner.track, str(learner.exam_date)) == (None, job, "2027-03-15")
    assert lessons_of(job)[0].id in response.url
    assert client.get(response.url, follow=True).status_code == 200


def test_the_jobs_are_named_in_the_readers_language(client):
    assert "<span>Strojovođa</span>" in client.get("/practice/start/").text
    assert "<span>Shunter</span>" in client.get("/practice/settings/?lang=en", follow=True).text


def test_a_past_date_is_refused_and_creates_nothing(client):
    response = client.post("/practice/start/", {"track": "driver", "exam_date": "2020-01-01"})
    assert "Taj je datum prošao." in response.text
    assert not Learner.objects.exists()


def test_a_returning_learner_sees_the_plan_their_place_and_their_run(sitter, learner, clock):
    first, second, *_ = lessons_of("driver")
    assert f"Lekcija: {escape(first.title.hr)}" in sitter.client.get("/").text
    Visit.objects.create(learner=learner, lesson=first.id, finished=clock.now)
    for _ in range(2):
        sitter.finish(sitter.start("/practice/study/"), missing=[1])
        clock.advance(days=1)
    response = sitter.client.get("/")
    for words in ("za ponavljanje", "Završene lekcije: 1 od", second.title.hr, "2 dana zaredom"):
        assert escape(words) in response.text
    assert "no-store" in response["Cache-Control"]
    clock.advance(days=1)
    assert run_of_days(learner) == 0


@pytest.mark.parametrize("job", ROLES)
def test_study_takes_the_core_first_in_the_order_of_the_lessons(catalogue, job):
    syllabus = syllabus_of(catalogue)
    order = teaching_order(syllabus, job)
    taught = dict.fromkeys(item for lesson in lessons_of(job) for item in lesson.items)
    core = [item for item in taught if weight_of(item) == "core"]
    assert order[: len(core)] == core
    weights = [weight_of(item) == "core" for item in order]
    assert weights == sorted(weights, reverse=True)


def test_a_drivers_first_day_has_stoj(learner):
    assert "look:stoj" in [item.id for item in plan(learner).new]


def test_the_plan_never_offers_a_training_assumption(learner, catalogue, clock):
    learner.track, learner.daily_new = "dispatcher", 5000
    assumed = [item for item in course(learner) if item.assumed]
    meet(learner, assumed[:2], clock.now)
    clock.advance(days=30)
    today = plan(learner)
    assert len(assumed) > 2
    assert not set(assumed) & {*today.due, *today.new}


@pytest.mark.parametrize("days", [14, 30])
def test_the_core_ends_with_a_week_to_spare_even_after_a_missed_day(learner, clock, days):
    learner.daily_new, learner.exam_date = 5, learner.today() + timedelta(days)
    for day in range(days - 7):
        today = plan(learner)
        assert today.has_spare_week
        if day != 1:
            meet(learner, today.new, clock.now)
            assert plan(learner).new == []
        clock.advance(days=1)
    core = {
        item.id for item in course(learner) if weight_of(item.id) == "core" and not item.assumed
    }
    assert core <= set(learner.cards.values_list("item", flat=True))


@pytest.mark.parametrize(
    ("days", "words"),
    [
        (40, "Ovim tempom"),
        (6, "Za tjedan ponavljanja nema vremena"),
        (1, "ne stignete proći sve osnovno gradivo"),
        (0, "ne stignete proći sve osnovno gradivo"),
        (-1, "Upišete li datum ispita"),
    ],
)
def test_the_plan_says_whether_it_fits(sitter, learner, days, words):
    Learner.objects.update(exam_date=learner.today() + timedelta(days), daily_new=0)
    assert words in sitter.client.get("/practice/").text


def test_nothing_is_asked_before_it_was_shown(sitter, learner):
    sitting = sitter.start("/practice/study/")
    shown = set()
    for asked in sitting.asked.order_by("number"):
        path = f"/practice/{sitting.id}/{asked.number}/"
        while introduction := (page := sitter.client.get(path)).context.get("introduction"):
            assert 'name="response"' not in page.text
            shown.add(introduction.sign.id if introduction.sign else introduction.asked.item)
            for _click in range(2):
                sitter.client.post(path, {"introduced": introduction.asked.number})
        assert {asked.item, asked.item.partition(":")[2]} & shown
        sitter.answer(sitting, asked.number)
    assert Answer.objects.count() == 20


def test_what_a_lesson_has_shown_is_not_shown_again(sitter, learner, clock):
    first = lessons_of("driver")[0]
    Visit.objects.create(learner=learner, lesson=first.id, finished=clock.now)
    sitting = sitter.start("/practice/study/")
    assert {asked.item for asked in sitting.asked.all()} <= set(first.items)
    assert not sitting.asked.filter(unshown=True).exists()


def test_what_was_met_only_in_a_mock_exam_is_shown_before_its_review(sitter, learner):
    mock = sitter.start("/practice/mock/", length=20)
    sitter.finish(mock, missing=range(21))
    sitter.client.post(f"/practice/{mock.id}/hand-in/")
    sitting = sitter.start("/practice/study/")
    assert "Novo: pročitajte" in sitter.client.get(f"/practice/{sitting.id}/1/").text


def test_not_knowing_teaches_on_a_first_meeting_only(sitter, learner):
    pages = []
    for _ in range(2):
        sitting = sitter.start("/practice/study/")
        path = f"/practice/{sitting.id}/1/"
        pages.append(sitter.client.post(path, {"pass": "1"}, follow=True).text)
    assert "Ovo vam je novo" in pages[0]
    assert "✗" not in pages[0]
    assert "✗" in pages[1]
    assert (Card.objects.get().answers, Card.objects.get().misses) == (2, 1)


def test_a_quiz_takes_one_topic(sitter, catalogue):
    sitting = sitter.start(topic="predsignali")
    items = syllabus_of(catalogue).items
    assert sitting.length == 10
    for asked in sitting.asked.all():
        assert topic_of(items[asked.item]) == "predsignali"
    assert sitter.start(topic="slovenski-signali").length == 10
    assert sitter.client.post("/practice/", {"topic": "nema"}).url == "/practice/"
    assert Round.objects.count() == 2
