"""The course's page, testing out of a unit, and the API."""

import pytest

from quizzes.course.models import UnitTest, Visit
from quizzes.course.progress import finished_lessons
from quizzes.practice.models import Answer, Learner
from tests.quizzes.course.helpers import address, sit_test, take

pytestmark = pytest.mark.usefixtures("db", "sample")


def test_the_page_shows_the_learners_place(client):
    assert client.get("/course/").context["outline"].upcoming.lesson.id == "stop"
    take(client, "stop")
    page = client.get("/course/")
    assert page.context["outline"].upcoming.lesson.id == "speed"
    assert "završeno lekcija: 1 od 2" in page.text
    assert "Izborne cjeline" in page.text


def test_another_jobs_course_can_be_seen_and_then_followed(client):
    page = client.get("/course/?track=shunter")
    assert [row.lesson.id for row in page.context["outline"].rows] == ["extra"]
    client.post("/course/", {"track": "pilot"})
    assert not Learner.objects.exists()
    assert client.post("/course/", {"track": "shunter"}, follow=True).context["job"] == "shunter"


def test_passing_a_units_test_finishes_its_lessons(client):
    result = sit_test(client, "basics", misses=1)
    assert (result.context["right"], result.context["round"].length) == (4, 5)
    assert finished_lessons(Learner.objects.get()) == {"stop", "speed"}
    assert "Priznato provjerom" in client.get("/course/").text
    assert take(client, "stop").context["right"] == 2


def test_a_test_stops_once_it_is_lost_and_points_to_a_lesson(client):
    result = sit_test(client, "basics", misses=2)
    assert not Visit.objects.exists()
    assert result.context["upcoming"].lesson.id == "stop"
    assert len(result.context["missed"]) == result.context["round"].length == 2  # of five


def test_a_test_resumes_and_a_repeated_form_answers_nothing(client):
    page = client.post("/course/units/basics/test/", follow=True)
    for _ in range(2):
        client.post(address(page), {"pass": "1", "number": "1"})
    assert client.post("/course/units/basics/test/", follow=True).context["asked"].number == 2
    assert (UnitTest.objects.count(), Answer.objects.count()) == (1, 1)


def test_the_api_lists_a_tracks_lessons_in_order(client):
    lessons = client.get("/api/v1/course/?track=driver").json()["lessons"]
    assert [lesson["id"] for lesson in lessons] == ["stop", "speed", "extra"]
    assert lessons[0] == {
        "id": "stop",
        "title": "Stoj i Slobodno",
        "url": "/course/lessons/stop/",
        "core": True,
        "signs": ["stoj", "slobodno", "oprezno-ocekuj-stoj"],
        "items": [
            *("look:stoj", "look:slobodno", "meaning:stoj", "meaning:slobodno"),
            "look:oprezno-ocekuj-stoj",
        ],
    }
    (extra,) = client.get("/api/v1/course/?track=shunter&lang=en").json()["lessons"]
    assert (extra["title"], extra["core"]) == ("Extra", False)


@pytest.mark.parametrize("track", ["pilot", "", "chapters"])
def test_the_api_names_the_tracks_that_it_has(client, track):
    response = client.get("/api/v1/course/", {"track": track})
    assert response.status_code == 400
    assert "driver, dispatcher, shunter" in response.json()["error"]
