from datetime import UTC, date, datetime

import pytest

from quizzes.practice.models import Card, Learner
from quizzes.practice.schedule import rebuild
from quizzes.practice.study import course, plan

pytestmark = pytest.mark.django_db
SETTINGS = {"track": "driver", "daily_new": 5, "time_zone": "Europe/Zagreb"}


@pytest.fixture
def learner(sitter, clock):
    sitter.client.post("/practice/settings/", SETTINGS)
    return Learner.objects.get()


def chapters(**settings):
    return {item.chapter for item in course(Learner(**settings))}


def test_tracks_differ():
    driver, shunter = ({i.id for i in course(Learner(track=t))} for t in ("driver", "shunter"))
    assert "look:spusti-oduzimac-struje" in driver - shunter
    assert "look:odbacaj" in shunter


def test_each_switch_works():
    assert "sezana" in chapters(slovenian=True) - chapters(slovenian=False)
    assert chapters(old=True) - chapters(old=False) == {"stari-signali"}
    assert chapters(track="chapters", chapters=["signalne-oznake"], old=False) == {
        "signalne-oznake"
    }
    for codes in (False, True):
        assert any(item.id == "code:stoj" for item in course(Learner(codes=codes))) == codes


def test_new_items_stop_at_the_allowance_and_only_misses_return_today(sitter, learner):
    sitting = sitter.start("/practice/study/")
    assert sitting.length == 5
    sitter.finish(sitting, missing=[3])
    today = plan(learner)
    assert [item.id for item in today.due] == [sitting.asked.get(number=3).item]
    assert today.new == []
    sitter.finish(sitter.start("/practice/study/"))
    assert "Za danas je sve gotovo" in sitter.client.get("/practice/").text


def test_a_quiz_does_not_use_the_allowance(sitter, learner):
    sitter.finish(sitter.quiz())
    assert len(plan(learner).new) == 5


def test_the_day_turns_in_the_learners_time_zone(sitter, learner, clock):
    sitter.finish(sitter.start("/practice/study/"))
    clock.now = datetime(2027, 2, 1, 23, 30, tzinfo=UTC)  # half past midnight in Zagreb
    assert len(plan(learner).new) == 5
    learner.time_zone = "Europe/London"
    assert plan(learner).new == []


def test_intervals_grow_with_each_right_answer(sitter, learner, clock):
    sitter.client.post("/practice/settings/", SETTINGS | {"daily_new": 1})
    sitter.finish(sitter.start("/practice/study/"))
    sitter.client.post("/practice/settings/", SETTINGS | {"daily_new": 0})
    gaps = []
    for _ in range(3):
        gaps.append((Card.objects.get().due.date() - learner.today()).days)
        clock.advance(days=gaps[-1])
        sitter.finish(sitter.start("/practice/study/"))
    assert 1 <= gaps[0] < gaps[1] < gaps[2]


def test_the_last_week_brings_reviews_forward(sitter, learner, clock):
    sitter.finish(sitter.start("/practice/study/"))
    learner.exam_date = date(2027, 2, 6)
    assert plan(learner).due == []
    clock.advance(days=1)
    assert len(plan(learner).due) == 5
    learner.exam_date = None
    assert plan(learner).due == []


def test_the_schedule_follows_from_the_log(sitter, learner, clock):
    for missing in ([1, 2], [1], []):
        sitter.finish(sitter.start("/practice/study/"), missing)
        clock.advance(days=3)
    fields = [field.name for field in Card._meta.fields if field.name != "id"]
    before = list(Card.objects.order_by("item").values(*fields))
    Card.objects.all().delete()
    rebuild(learner, [card["item"] for card in before])
    assert list(Card.objects.order_by("item").values(*fields)) == before


def test_oral_cards_are_graded_by_the_learner(sitter, learner):
    sitting = sitter.start("/practice/oral/")
    page = sitter.client.get(f"/practice/{sitting.id}/1/").text
    assert all(f"<b>{point}</b>" in page for point in ("Naziv", "Izgled", "Značenje"))
    for number, rating in enumerate(("again", "good", "easy"), 1):
        sitter.client.post(f"/practice/{sitting.id}/{number}/", {"response": rating})
    dues = [card.due for card in Card.objects.order_by("pk")]
    assert dues[0] < dues[1] < dues[2]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"exam_date": "2020-01-01"}, "Taj je datum prošao."),
        ({"track": "chapters"}, "Odaberite barem jedno poglavlje."),
        ({"time_zone": "Mars/Olympus"}, "Mars/Olympus"),
        ({"daily_new": 201}, "200"),
    ],
)
def test_bad_settings_change_nothing(sitter, learner, change, message):
    response = sitter.client.post("/practice/settings/", SETTINGS | {"daily_new": 9} | change)
    assert response.status_code == 400
    assert message in response.text
    assert Learner.objects.get().daily_new == 5
