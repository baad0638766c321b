"""Asking a room, and answering in it, as browsers do."""

from random import Random

from django.conf import settings

from aspects.store import catalogue
from aspects.text import Text
from quizzes.live import rooms
from quizzes.live.models import Slide
from quizzes.live.questions import progress
from quizzes.live.questions.decks import Deck
from quizzes.questions.syllabus import syllabus_of

HTMX = {"HX-Request": "true"}


def in_english(client):
    client.cookies[settings.LANGUAGE_COOKIE_NAME] = "en"
    return client


def question_of(kind="picture-name", item=None, seed=1):
    syllabus = syllabus_of(catalogue())
    chosen = syllabus.items[item] if item else syllabus.select(kinds=[kind])[0]
    return chosen.ask(Random(seed), [kind])


def start(room, *questions, **switches):
    with rooms.locked(room.pk) as held:
        return progress.start(held, Deck(Text("Proba", "Trial"), questions), **switches)


def shown(room):
    quiz = room.quizzes.first()
    return Slide.objects.get(quiz=quiz, number=quiz.position)


def move(leader, room, step, number=None):
    data = {"move": step, "number": number or shown(room).number}
    return leader.post(f"/live/rooms/{room.pk}/questions/move/", data, headers=HTMX)


def send(phone, slide, response):
    """An empty response is "I don't know"."""
    data = {"slide": slide.pk} | ({"response": list(response)} if response else {"pass": 1})
    address = f"/live/rooms/{phone.participant.room_id}/questions/answer/"
    return phone.post(address, data, headers=HTMX)


def key(slide):
    return slide.question.keys[0]


def wrong(slide):
    """For a choice."""
    return (str((int(key(slide)[0]) + 1) % len(slide.question.options)),)


def frame(client, url):
    """Return what a poll draws, in English, without the token that changes each time."""
    response = in_english(client).get(url, {"since": ""})
    assert response.status_code == 200
    return response.text.replace(str(response.context["csrf_token"]), "")
