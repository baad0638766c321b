"""No key leaves the server before the reveal, and no exam question by accident."""

import re
from random import Random

import pytest
from django.core.cache import cache

from quizzes.classes.models import Photo
from quizzes.classes.photo_access import sweep_photos
from quizzes.live.models import Reply, Slide
from quizzes.practice.models import Asked
from tests.quizzes.classes.photos import make_photo
from tests.quizzes.exams.helpers import blueprint, make_exam, own_questions
from tests.quizzes.live.questions.helpers import frame, key, move, question_of, send, shown, start


@pytest.mark.parametrize("kind", ["name-picture", "all-that-apply", "order", "typed-name"])
def test_no_screen_depends_on_the_key_before_the_reveal(room, lead, ana, ivo, kind):
    start(room, question_of(kind), names=True, leaderboard=True)
    slide = shown(room)
    send(ana, slide, key(slide))

    def everything():
        cache.clear()
        phones = [frame(client, room.get_absolute_url()) for client in (ana, ivo)]
        data = ana.get("/account/data/").json()
        walls = [frame(lead, url) for url in (room.lead_url, room.projector_url)]
        return [*phones, *walls, data["live"], data["practice"]]

    before = everything()
    other = {"keys": [["9"] * len(key(slide))], "explanation": {"hr": "x", "en": "x"}, "sign": None}
    Slide.objects.update(content=slide.content | other)
    Reply.objects.update(right=False)
    assert everything() == before


def test_pictures_have_addresses_that_no_reference_page_has(room, lead, ivo):
    start(room, question_of("name-picture", "look:stoj"))
    screens = frame(ivo, room.get_absolute_url()) + frame(lead, room.projector_url)
    asked = set(re.findall(r"/pictures/([^/]+)/", screens))
    assert len(asked) == 4
    assert asked.isdisjoint(re.findall(r"/pictures/([^/]+)/", ivo.get("/aspects/stoj/").text))


def ask_own(lead, room, *questions, **fields):
    data = {"questions": [question.pk for question in questions]} | fields
    return lead.post(f"/live/rooms/{room.pk}/questions/ask/own/", data)


def test_a_question_that_is_kept_for_exams_needs_a_second_tick(room, lead, make_user):
    studied, examined, kept = own_questions(room.instructor, 3)
    room.classroom.study_sets.create(title="Kočnice").questions.add(studied, examined)
    make_exam(room.classroom, blueprint(own=[examined]))
    [foreign] = own_questions(make_user("đuro", "instructor"), 1)
    page = lead.get(f"/live/rooms/{room.pk}/questions/ask/own/").text
    open_part, folded = page.split("<details")
    assert re.findall(r"Pitanje \d", open_part) == ["Pitanje 1"]
    assert re.findall(r"Pitanje \d", folded) == ["Pitanje 2", "Pitanje 3"]
    assert "točno" not in page
    assert " checked" not in page
    for question in (examined, kept):
        assert "Confirm, or untick them." in ask_own(lead, room, studied, question).text
    assert ask_own(lead, room, foreign, give_away="on").status_code == 400
    assert not room.quizzes.exists()
    assert ask_own(lead, room, studied).status_code == 302
    assert ask_own(lead, room, kept, give_away="on").status_code == 302


def test_only_a_studied_own_question_stays_with_a_member(room, lead, ana):
    studied, kept = own_questions(room.instructor, 2)
    room.classroom.study_sets.create(title="Kočnice").questions.add(studied)
    ask_own(lead, room, studied, kept, give_away="on")
    for _ in range(2):
        send(ana, shown(room), key(shown(room)))
        move(lead, room, "reveal")
        move(lead, room, "next")
    assert [asked.item for asked in Asked.objects.all()] == [studied.item]
    assert "Pitanje" not in frame(ana, room.get_absolute_url())
    download = ana.get("/account/data/").text
    assert "Pitanje 1" in download
    assert "Pitanje 2" not in download


def test_a_guest_sees_a_photo_only_while_its_question_is_shown(room, lead, ivo):
    questions = own_questions(room.instructor, 2, photo=make_photo("red"))
    quiz = start(room, *(question.ask(Random(1)) for question in questions))
    photos = [f"/live/photos/{slide.pk}/" for slide in quiz.slides.all()]
    assert photos[0] in frame(ivo, room.get_absolute_url())
    assert [ivo.get(photo).status_code for photo in photos] == [200, 404]
    move(lead, room, "skip")
    assert [ivo.get(photo).status_code for photo in photos] == [404, 200]
    room.instructor.own_questions.all().delete()
    sweep_photos()
    assert Photo.objects.exists()
