"""The projector, large pictures and assigned lessons."""

import re
from datetime import timedelta
from io import BytesIO

import pytest
from django.urls import reverse
from django.utils import timezone
from PIL import Image

from quizzes.classes.models import Assignment, Classroom
from quizzes.course.forms import MAX_SIGNS
from tests.quizzes.course.helpers import sit_test, take

pytestmark = pytest.mark.usefixtures("db", "sample")
SLIDES = "/course/projector/signs/"


def test_a_lessons_slides_are_the_same_each_time(client):
    first, second = (client.get("/course/lessons/stop/projector/").text for _ in range(2))
    assert first == second
    assert first.count('<section class="slide') == 4 + 2  # with the cover and the end
    assert first.count("data-right") == 2


def test_picked_signs_are_shown_in_the_order_given(client):
    page = client.get(SLIDES, {"sign": ["slobodno", "stoj", "slobodno"]})
    assert [slide.sign.id for slide in page.context["slides"]] == ["slobodno", "stoj"]


def test_a_bad_list_of_signs_is_explained_and_kept(client, catalogue):
    too_many = list(catalogue.entries)[: MAX_SIGNS + 1]
    for signs, message in (
        ([], "barem jedan znak"),
        (["stoj", "nema"], "kojega nema u katalogu"),
        (too_many, f"najviše {MAX_SIGNS} znakova"),
    ):
        page = client.get(SLIDES, {"sign": signs})
        assert page.status_code == 400
        assert message in page.text
        assert page.text.count(" checked>") == len(set(signs) & set(catalogue.entries))


@pytest.mark.parametrize("url", ["/aspects/stoj/", "/course/projector/"])
def test_a_picture_can_be_downloaded_large(client, url):
    link = re.search(r'download="stoj(?:-1)?\.png" href="([^"]+)"', client.get(url).text)
    assert Image.open(BytesIO(client.get(link[1]).content)).size == (1440, 1920)


def test_an_instructor_assigns_a_lesson_and_sees_who_has_done_it(make_user, client_of):
    instructor = make_user("vesna", "instructor")
    classroom = Classroom.objects.create(name="Strojovođe", instructor=instructor)
    trainees = {}
    for name in ("early", "prompt", "expert", "idle"):
        trainees[name] = client_of(classroom.members.create(user=make_user(name)).user)
    take(trainees["early"], "stop")
    teacher = client_of(instructor)
    due = timezone.localdate() + timedelta(days=3)
    assigning = reverse("assign-lesson", args=[classroom.pk])
    assert teacher.post(assigning, {"subject": "nema", "due": due}).status_code == 400
    teacher.post(assigning, {"subject": "stop", "due": due})
    task = Assignment.objects.get().get_absolute_url()

    assert "Stoj i Slobodno" in trainees["idle"].get("/classes/").text
    assert 'href="/course/lessons/stop/"' in trainees["idle"].get(task).text
    take(trainees["prompt"], "stop")
    sit_test(trainees["expert"], "basics")
    take(trainees["idle"], "extra")
    done = {
        person.username
        for person, standing, _name, _tries in teacher.get(task).context["rows"]
        if standing.done
    }
    assert done == {"early", "prompt", "expert"}
