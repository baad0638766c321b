"""Taking a lesson."""

from datetime import timedelta
from random import Random

import pytest
from django.contrib.sessions.models import Session
from django.core.management import call_command
from django.template import Context, Template
from django.urls import reverse
from django.utils import timezone

from quizzes.course.figures import scenes_of
from quizzes.course.loader import load_course
from quizzes.course.models import Visit
from quizzes.course.progress import finished_lessons, next_lesson
from quizzes.course.questions import lesson_questions
from quizzes.practice.models import Answer, Card, Learner, Round
from quizzes.scenarios import runs
from quizzes.scenarios.models import Run
from sigtrainer.models import Tally
from sigtrainer.web.limits import RATES
from tests.conftest import PASSWORD
from tests.quizzes.course.helpers import address, onward, rewrite, right, take, unsure, wrong

pytestmark = pytest.mark.usefixtures("db", "sample")
STOP = "/course/lessons/stop/"


def first_question(client):
    return onward(client, client.get(STOP))


def test_looking_creates_nothing(client):
    for url in ("/course/", STOP, f"{STOP}2/", f"{STOP}end/", f"{STOP}projector/"):
        assert client.get(url, follow=True).status_code == 200
    assert not Learner.objects.exists()
    assert "sessionid" not in client.cookies


def test_a_screen_has_paragraphs_bold_terms_and_its_article(client):
    page = client.get(STOP).text
    assert "<p>Ovo je <b>glavni signal</b>.</p><p>Crveno &lt;i&gt; zeleno.</p>" in page
    assert "čl.\u00a06(2)" in page


def test_a_guests_answers_feed_the_schedule_and_finish_the_lesson(client):
    end = take(client, "stop")
    learner = Learner.objects.get()
    assert (end.context["right"], end.context["asked"]) == (2, 2)
    assert set(Card.objects.values_list("item", flat=True)) == {"look:stoj", "look:slobodno"}
    assert Round.objects.get(mode="lesson").finished
    assert finished_lessons(learner) == {"stop"}
    assert next_lesson(learner).id == end.context["upcoming"].lesson.id == "speed"


def test_the_wrong_options_are_signs_that_were_shown(catalogue):
    stop, speed = (load_course().lessons[name] for name in ("stop", "speed"))
    for seed in range(10):
        first, second = lesson_questions(catalogue, stop, "driver", Random(seed))
        (third,) = lesson_questions(catalogue, speed, "driver", Random(seed))
        assert {option.sign for option in first.options} == {"stoj", "slobodno"}
        assert {option.sign for option in second.options} == set(stop.signs)
        assert {"stoj", "slobodno"} <= {option.sign for option in third.options} <= set(stop.signs)
        assert not first.picture.night
        for question, sign in ((first, "stoj"), (second, "slobodno"), (third, "stoj")):
            assert question.options[int(question.keys[0][0])].sign == sign


def test_a_lesson_resumes_where_it_was_left_and_goes_back(client):
    page = first_question(client)
    assert address(client.get(STOP, follow=True)) == f"{STOP}2/"
    assert client.get(f"{STOP}2/").context["step"].asked == page.context["step"].asked
    assert address(onward(client, client.get(f"{STOP}1/"))) == f"{STOP}2/"
    assert Visit.objects.count() == 1


def test_a_question_cannot_be_jumped_over(client):
    page = first_question(client)
    assert address(onward(client, page)) == f"{STOP}2/"
    for number in (0, 3, 4, 99):
        assert address(client.post(f"{STOP}{number}/", {"onward": "1"}, follow=True)) == f"{STOP}2/"
    assert not finished_lessons(Learner.objects.get())


def test_a_response_that_is_no_option_is_refused(client):
    page = client.post(address(first_question(client)), {"response": "7"})
    assert page.status_code == 400
    assert "Odaberite jedan od ponuđenih odgovora." in page.text
    assert not Answer.objects.exists()


def test_not_knowing_teaches_instead_of_scolding(client):
    page = client.post(address(first_question(client)), {"pass": "1"}, follow=True).text
    assert "✗" not in page
    assert "Ovo je <b>glavni signal</b>" in page
    assert "vratiti prije kraja lekcije" in page


@pytest.mark.parametrize("miss", [wrong, unsure])
def test_a_miss_comes_back_before_the_end(client, miss):
    end = take(client, "stop", miss)
    log = Answer.objects.order_by("pk").values_list("asked__item", "right")
    assert list(log) == [("look:stoj", False), ("look:slobodno", True), ("look:stoj", True)]
    assert (end.context["right"], end.context["asked"]) == (1, 2)


def test_a_lesson_ends_even_if_everything_is_missed(client):
    take(client, "stop", *[wrong] * 20)
    assert Answer.objects.count() == 6
    assert Round.objects.get().finished


def test_an_answer_sent_twice_counts_once(client):
    page = first_question(client)
    asked = page.context["step"].asked
    for reply in (wrong, wrong, right):
        client.post(address(page), reply(asked))
    assert list(Answer.objects.values_list("right", flat=True)) == [False]
    assert Round.objects.get().length == 3


def test_a_finished_lesson_can_be_taken_again_and_stays_finished(client):
    take(client, "stop")
    assert first_question(client).context["step"].waiting
    assert finished_lessons(Learner.objects.get()) == {"stop"}


def test_a_lesson_without_questions_can_be_finished(client):
    take(client, "extra")
    assert finished_lessons(Learner.objects.get()) == {"extra"}


def test_a_lesson_whose_questions_have_changed_starts_afresh(client, sample):
    first_question(client)
    rewrite(sample / "lessons/stop.yaml", "ask: look:stoj", "ask: meaning:stoj")
    assert address(client.get(f"{STOP}2/", follow=True)) == STOP
    assert first_question(client).context["step"].asked.item == "meaning:stoj"


def test_a_unit_ends_with_its_scenario(client):
    assert take(client, "stop").context["scenario"] is None
    end = take(client, "speed")
    assert 'primary" data-enter href="/scenarios/two-meaning-signals/"' in end.text
    assert next_lesson(Learner.objects.get()) is None


def test_the_debrief_of_a_units_scenario_leads_back_to_the_course(client):
    def debrief(key):
        client.post(f"/scenarios/{key}/")
        run = Run.objects.get(finished=None)
        runs.finish(run)
        return client.get(reverse("scenario-debrief", args=[run.pk])).text

    assert "Natrag na tečaj" not in debrief("two-meaning-signals")
    take(client, "stop")
    assert 'href="/course/">Natrag na tečaj' in debrief("two-meaning-signals")
    assert "Natrag na tečaj" not in debrief("plain-entry")


def test_the_engine_turns_3_into_5_when_the_switch_is_thrown(catalogue):
    """Signalni pravilnik 6(12) and 6(17); the codes are those of Prilog 3."""
    engine = load_course().lessons["speed"].screens[0].engine
    scenes = scenes_of(catalogue, engine)
    assert [stop.name for stop in scenes[0].stops] == ["A", "1", "E2"]
    assert [scene.stops[0].sign.code for scene in scenes] == ["3", "5", "1"]
    assert [scene.stops[1].switch.position for scene in scenes[:2]] == ["normal", "reverse"]


def test_a_screen_is_drawn_without_a_request_or_a_query(django_assert_num_queries):
    screen = load_course().lessons["speed"].screens[0]
    with django_assert_num_queries(0):
        html = Template("{% load course %}{% teaching screen %}").render(
            Context({"screen": screen})
        )
    assert html.count("data-state=") == 3


@pytest.mark.parametrize("has_practised", [False, True])
def test_a_guests_lessons_survive_signing_in(client, client_of, make_user, has_practised):
    user = make_user("ana")
    if has_practised:
        take(client_of(user), "extra")
    take(client, "stop")
    onward(client, client.get("/course/lessons/speed/"))
    client.post("/account/sign-in/", {"username": "ana", "password": PASSWORD})
    assert finished_lessons(Learner.objects.get(user=user)) - {"extra"} == {"stop"}
    assert address(client.get("/course/lessons/speed/", follow=True)).endswith("/speed/2/")


def test_lessons_are_downloaded_and_deleted_with_ones_data(client):
    take(client, "stop")
    (lesson,) = client.get(reverse("download-data")).json()["course"]["lessons"]
    assert (lesson["lesson"], bool(lesson["finished"])) == ("stop", True)
    client.post(reverse("delete-data"), {"sure": "on"})
    assert not Visit.objects.exists()


def test_tidy_takes_a_lost_guests_lessons(client):
    take(client, "stop")
    Session.objects.all().delete()
    Learner.objects.update(created=timezone.now() - timedelta(days=2))
    call_command("tidy")
    assert not Visit.objects.exists()


def test_guests_may_begin_only_so_many_lessons_but_finish_those_begun(client):
    page = first_question(client)
    (rate,) = (rate for rate in RATES if "lesson" in rate.routes)
    Tally.objects.update(count=rate.most)
    for url in ("/course/lessons/speed/", "/course/units/basics/test/"):
        assert client.post(url).status_code == 429
    assert client.post(address(page), {"pass": "1"}).status_code == 302
