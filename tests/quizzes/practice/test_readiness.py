from datetime import date, timedelta

import pytest

from quizzes.practice.memory import advance
from quizzes.practice.models import Card, Learner
from quizzes.practice.readiness import estimate
from quizzes.practice.study import course, is_core
from quizzes.questions.topics import topic_of

pytestmark = pytest.mark.django_db
DAY = date(2027, 2, 1)
AGAIN, GOOD = 1, 3


def cards(items, *ratings):
    """Each item is answered on DAY, and then every third day."""
    made = [Card(item=item.id, streak=int(ratings[-1] == GOOD)) for item in items]
    for card in made:
        for turn, rating in enumerate(ratings):
            advance(card, DAY + timedelta(3 * turn), rating)
    return made


def ready(held, days=0):
    return estimate(course(Learner()), "driver", held, DAY + timedelta(days))


def test_knowing_nothing_scores_what_guessing_does():
    assert 17 <= ready([]).percent <= 25
    assert ready(cards(course(Learner()), AGAIN)).percent == ready([]).percent


def test_the_core_alone_passes_and_time_wears_it_down():
    core = cards(filter(is_core, course(Learner())), GOOD, GOOD)
    assert 80 <= ready(core, 3).percent <= 92
    assert ready(core, 120).percent < ready(core, 3).percent - 10


def test_somebody_who_forgets_more_than_foreseen_is_less_ready():
    held = cards(course(Learner()), GOOD, GOOD)
    before = ready(held, 10).percent
    for card in held[::2]:
        card.lapses = 1
    assert ready(held, 10).percent < before - 10


def test_the_weakest_topics_are_among_those_begun():
    def topic(name):
        return [item for item in course(Learner()) if topic_of(item) == name]

    held = cards(topic("glavni-signali"), GOOD) + cards(topic("sirena"), AGAIN)
    assert [topic.id for topic in ready(held).weakest] == ["sirena", "glavni-signali"]


def test_progress_leads_with_it_and_a_weak_topic_is_one_tap_away(sitter):
    sitter.finish(sitter.start(topic="sirena"), missing=[1, 2])
    page = sitter.client.get("/practice/progress/").text
    assert page.index("Spremnost za ispit") < page.index('name="topic" value="sirena"')
    assert "naš izbor" in page
    quiz = sitter.start(topic="sirena", introduce="1")
    assert quiz.asked.filter(unshown=True).exists()
