"""The log of answers: the latest counts, and nothing acknowledged is lost."""

import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from quizzes.exams import attempts
from quizzes.exams.answers import counting
from quizzes.exams.models import Answer, Attempt
from tests.quizzes.exams.helpers import JSON, blueprint, key, make_exam, paper, row, send


def latest(asked):
    return counting().get(asked=asked).response


def only(classroom, user, kind):
    return paper(attempts.start(make_exam(classroom, blueprint([row(1, (kind,))])), user.pk))[0]


def test_a_changed_answer_is_appended_and_counts(as_ana, attempt):
    asked = paper(attempt)[0]
    assert send(as_ana, asked, "0", 10).json()["saved"]
    assert send(as_ana, asked, "2", 11).json()["complete"]
    assert latest(asked) == ["2"]
    assert list(asked.answers.order_by("seq").values_list("response", flat=True)) == [["0"], ["2"]]


def test_a_resend_never_overwrites_a_newer_answer(as_ana, attempt):
    asked = paper(attempt)[0]
    for response, seq in (("0", 10), ("2", 30), ("0", 10), ("1", 20), ("2", 30)):
        assert send(as_ana, asked, response, seq).json()["saved"]
    assert latest(asked) == ["2"]
    assert asked.answers.count() == 3


def test_a_different_answer_under_a_used_number_is_not_called_saved(as_ana, attempt):
    asked = paper(attempt)[0]
    send(as_ana, asked, "0", 10)
    assert send(as_ana, asked, "1", 10).status_code == 400
    assert latest(asked) == ["0"]


def test_without_a_script_the_form_saves_and_moves_on(as_ana, attempt):
    asked, home = paper(attempt)[0], attempt.get_absolute_url()
    send(as_ana, asked, "0", 2**52)
    page = as_ana.post(f"{home}1/", {"response": "3"}, follow=True)
    assert page.redirect_chain == [(f"{home}2/", 302)]
    assert "Answer 1 has been saved." in page.text
    assert latest(asked) == ["3"]


def test_it_resumes_at_the_first_open_question_with_answers_and_flags(ana, client_of, attempt):
    first, home = client_of(ana), attempt.get_absolute_url()
    for asked in paper(attempt)[:2]:
        send(first, asked, "1")
    first.post(f"{home}4/flag/", {"flagged": "1", "seq": 9}, headers=JSON)
    first.post(f"{home}4/flag/", {"flagged": "0", "seq": 8}, headers=JSON)  # overtaken
    second = client_of(ana)
    page = second.post(f"/exams/{attempt.exam_id}/start/", follow=True)
    assert page.context["number"] == 3
    assert re.findall(r'data-go="\d" class="(\w*)', page.text) == ["done", "done", "", "flagged"]
    assert 'value="1" data-key="2" aria-pressed="true"' in second.get(f"{home}1/").text
    assert Attempt.objects.count() == 1


def test_clearing_makes_a_question_unanswered(as_ana, attempt):
    asked = paper(attempt)[0]
    send(as_ana, asked, key(asked))
    assert send(as_ana, asked, []).json()["complete"] is False
    assert not counting().get().right


def test_half_an_order_is_kept_and_earns_nothing(as_ana, classroom, ana):
    asked = only(classroom, ana, "order")
    half = [key(asked)[0], *[""] * (len(key(asked)) - 1)]
    reply = send(as_ana, asked, half).json()
    assert (reply["saved"], reply["complete"]) == (True, False)
    assert reply["hint"] == "Give each step a different number."
    assert f'"{half[0]}" selected' in as_ana.get(asked.attempt.get_absolute_url()).text
    assert not counting().get().right


@pytest.mark.parametrize(
    ("kind", "response", "seq"),
    [
        ("picture-name", "9", 1),
        ("picture-name", ["0", "1"], 1),
        ("picture-name", "0", "9" * 5000),
        ("picture-name", "0", "-1"),
        ("picture-name", "0", "²"),
        ("typed-name", "a\0b", 1),
        ("typed-name", "a" * 201, 1),
        ("distance", "1\0", 1),
        ("order", ["x"], 1),
    ],
    ids=range(9),
)
def test_nonsense_gets_a_message(as_ana, classroom, ana, kind, response, seq):
    reply = send(as_ana, only(classroom, ana, kind), response, seq)
    assert reply.status_code == 400
    assert reply.json()["hint"]
    assert not Answer.objects.exists()


def test_a_submitted_paper_takes_nothing_more(as_ana, attempt):
    asked, home = paper(attempt)[0], attempt.get_absolute_url()
    send(as_ana, asked, "0", 1)
    as_ana.post(f"{home}hand-in/")
    assert send(as_ana, asked, "1", 2).status_code == 409
    assert as_ana.post(f"{home}1/flag/", {"flagged": "1"}, headers=JSON).status_code == 409
    assert send(as_ana, asked, "0", 1).json()["saved"]  # only its acknowledgement was lost
    assert latest(asked) == ["0"]


def test_only_the_candidate_can_answer(client, client_of, enrol, as_instructor, attempt):
    asked = paper(attempt)[0]
    assert send(client, asked, "0").status_code == 401
    assert send(client_of(enrol("ivo")), asked, "0").status_code == 404
    assert send(as_instructor, asked, "0").status_code == 404
    assert not Answer.objects.exists()


def test_an_answer_is_one_write_and_a_short_reply(as_ana, attempt, django_assert_num_queries):
    asked = paper(attempt)[0]
    with django_assert_num_queries(4):  # the session, the user, the question, the insert
        assert len(send(as_ana, asked, "0", 1).content) < 120


@pytest.mark.django_db(transaction=True)
def test_starting_from_several_tabs_at_once_gives_one_attempt(classroom, ana):
    exam = make_exam(classroom, attempts_allowed=5)

    def start(_):
        try:
            return attempts.start(exam, ana.pk).pk
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(start, range(4)))) == 1
    assert len(paper(Attempt.objects.get())) == 4
