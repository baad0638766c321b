"""Answers given with no connection count once, for the learner who gave them."""

import html
import json
import re
import uuid
from datetime import timedelta
from random import Random

import pytest
from django.utils import timezone

from quizzes.course.progress import finished_lessons
from quizzes.course.tracks import lessons_of
from quizzes.practice.models import Answer, Card, Learner
from quizzes.questions.syllabus import syllabus_of
from sigtrainer.offline.outbox import MAX_ENTRIES
from sigtrainer.offline.seals import open_question, seal_owner, seal_question

pytestmark = pytest.mark.django_db


@pytest.fixture
def question(catalogue):
    return syllabus_of(catalogue).items["look:stoj"].ask(Random(1), ["picture-name"])


def entry(question, ago=timedelta(0), **changes):
    return {
        "type": "answer",
        "id": str(uuid.uuid4()),
        "at": (timezone.now() - ago).isoformat(),
        "question": seal_question(question),
        "response": list(question.keys[0]),
    } | changes


def send(client, *entries):
    return client.post("/offline/outbox.json", {"entries": json.dumps(entries)})


def test_an_answer_sent_twice_counts_once_and_on_its_own_day(client, question):
    given = entry(question, timedelta(days=2))
    for _ in range(2):
        assert send(client, given, given).json() == {"refused": 0}
    answer = Answer.objects.get()
    assert answer.right
    assert answer.day == answer.learner.today() - timedelta(days=2)
    assert Card.objects.get().answers == 1


def test_the_server_marks_the_answer_itself(client, question):
    wrong = str((int(question.keys[0][0]) + 1) % len(question.options))
    send(client, entry(question, response=[wrong], right=True), entry(question, response=[]))
    assert [answer.right for answer in Answer.objects.all()] == [False, False]


def test_late_answers_give_the_schedule_of_their_order_in_time(client_of, make_user, question):
    days = {"punctual": (9, 6, 0), "late": (0, 9, 6)}
    for name, order in days.items():
        send(client_of(make_user(name)), *(entry(question, timedelta(days=n)) for n in order))
    punctual, late = (Card.objects.get(learner__user__username=name) for name in days)
    assert (late.stability, late.due.date()) == (punctual.stability, punctual.due.date())


@pytest.mark.parametrize("ago", [timedelta(days=-3), timedelta(days=4000)])
def test_a_wrong_clock_counts_as_now(client, question, ago):
    before = timezone.now()
    send(client, entry(question, ago))
    assert before <= Answer.objects.get().at <= timezone.now()


def test_a_bad_entry_does_not_hold_up_the_others(client, question):
    altered = seal_question(question).replace("look:stoj", "look:slobodno")
    bad = [
        entry(question) | {"question": altered},
        entry(question) | {"question": "\ud800:x"},
        entry(question, response=["9"]),
        entry(question, owner="1"),
        entry(question, at="yesterday"),
        entry(question, type="end", lesson="no-such-lesson"),
        7,
    ]
    assert send(client, *bad, entry(question)).json() == {"refused": len(bad)}
    assert Answer.objects.get().asked.item == "look:stoj"


@pytest.mark.parametrize("entries", ["", "{}", "[" * 5000, json.dumps([0] * (MAX_ENTRIES + 1))])
def test_a_request_that_is_no_list_of_entries_is_told_so(client, entries):
    response = client.post("/offline/outbox.json?lang=en", {"entries": entries})
    assert response.status_code == 400
    assert f"at most {MAX_ENTRIES} entries" in response.json()["error"]
    assert not Learner.objects.exists()


def test_answers_stay_their_owners_when_another_has_signed_in(client_of, make_user, question):
    ana = Learner.objects.create(user=make_user("ana"))
    owner = seal_owner(ana)
    ivo = client_of(make_user("ivo"))
    send(ivo, entry(question, owner=owner))
    assert Answer.objects.get().learner == ana
    ana.user.delete()
    assert send(ivo, entry(question, owner=owner)).json() == {"refused": 1}
    assert not Answer.objects.exists()


def test_a_lesson_finished_offline_is_finished_once(client, question):
    lesson = lessons_of("driver")[0].id
    end = entry(question, type="end", lesson=lesson)
    send(client, end, end)
    learner = Learner.objects.get()
    assert finished_lessons(learner) == {lesson}
    assert learner.visits.count() == 1


def test_the_pack_holds_what_is_due_and_changes_only_with_it(client, question):
    assert client.get("/offline/pack.json").json() == {}
    send(client, entry(question, timedelta(days=30)))
    response = client.get("/offline/pack.json")
    [(due, sealed)] = re.findall(r'due="(.*?)" data-question="(.*?)"', response.json()["steps"])
    assert due == Learner.objects.get().today().isoformat()
    assert open_question(html.unescape(sealed)).item == "look:stoj"
    known = {"If-None-Match": response["ETag"]}
    assert client.get("/offline/pack.json", headers=known).status_code == 304
    send(client, entry(question))
    assert "data-question" not in client.get("/offline/pack.json", headers=known).json()["steps"]
