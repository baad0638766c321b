"""A paper is drawn while its candidate reads the exam's page, and used only if it still fits."""

import re
from datetime import timedelta

import pytest
from django.utils import timezone
from pytest_django.asserts import assertTemplateNotUsed

from quizzes.exams import attempts, reserve
from quizzes.exams.models import Answer, Asked, Attempt, Exam
from tests.quizzes.exams.helpers import STAFF, blueprint, make_exam, own_questions, paper, row


@pytest.fixture
def drawn(monkeypatch):
    """The items of every paper that has been drawn."""
    papers, draw = [], reserve.draw_paper

    def noting(*arguments):
        questions = draw(*arguments)
        papers.append([each.question.item for each in questions])
        return questions

    monkeypatch.setattr(reserve, "draw_paper", noting)
    return papers


def started(client, exam):
    client.post(f"/exams/{exam.pk}/start/")
    return paper(Attempt.objects.filter(exam=exam).latest("started"))


def test_the_start_takes_the_paper_that_the_page_drew(as_ana, exam, drawn):
    as_ana.get(exam.get_absolute_url())
    as_ana.get(exam.get_absolute_url())
    assert not Attempt.objects.exists()
    assert Exam.objects.get().begun is None
    assert drawn == [[asked.item for asked in started(as_ana, exam)]]


def test_nobody_gets_a_paper_drawn_for_another(as_ana, client_of, enrol, exam, drawn):
    as_ana.get(exam.get_absolute_url())
    started(client_of(enrol("ivo")), exam)
    assert len(drawn) == 2


def test_a_changed_design_is_drawn_anew(as_ana, exam):
    as_ana.get(exam.get_absolute_url())
    Exam.objects.update(design=blueprint([row(2, chapters=(STAFF,))]).stored())
    assert [asked.chapter for asked in started(as_ana, exam)] == [STAFF, STAFF]


def test_a_key_corrected_meanwhile_reaches_the_paper(as_ana, classroom, instructor):
    (question,) = own_questions(instructor, 1)
    exam = make_exam(classroom, blueprint(own=[question]))
    as_ana.get(exam.get_absolute_url())
    question.right = [1]
    question.save()
    (asked,) = started(as_ana, exam)
    assert [option.text.hr for option in asked.question.right_options] == ["krivo 1"]


def test_no_paper_is_drawn_for_somebody_who_cannot_start_soon(as_ana, ana, classroom, exam, drawn):
    tomorrow = timezone.now() + timedelta(days=1)
    later = make_exam(classroom, opens=tomorrow, closes=tomorrow + timedelta(hours=1))
    as_ana.get(later.get_absolute_url())
    assert drawn == []
    attempts.start(exam, ana.pk)
    as_ana.get(exam.get_absolute_url())
    assert len(drawn) == 1


@pytest.fixture
def prepared(as_ana, ana, classroom):
    """The address of an attempt whose candidate had the exam's page open first."""
    exam = make_exam(classroom, blueprint([row(12)]))
    as_ana.get(exam.get_absolute_url())
    return attempts.start(exam, ana.pk).get_absolute_url()


def questions_in(response):
    """Return their HTML, without the form tokens, which are never the same twice."""
    html = re.sub(r'(name="csrfmiddlewaretoken" value=)"\w{64}"', r"\1", response.text)
    return re.findall(r"<section data-page.*?</section>", html, re.DOTALL)


def test_the_first_questions_are_rendered_ahead_just_as_they_would_be_later(as_ana, prepared):
    page, batch = as_ana.get(prepared), as_ana.get(f"{prepared}7/batch/")
    assertTemplateNotUsed(page, "exams/_questions.html")
    assert batch.templates == []
    later = [as_ana.get(prepared + path) for path in ("", "2/batch/", "7/batch/")]
    assert [len(questions_in(response)) for response in later] == [1, 5, 5]
    assert questions_in(page) + questions_in(batch) == [
        question for response in later for question in questions_in(response)
    ]


def test_a_question_rendered_ahead_is_answered_without_scripts(as_ana, prepared):
    as_ana.handler.enforce_csrf_checks = True
    token = re.search(r'data-answer><input[^>]*value="([^"]+)"', as_ana.get(prepared).text)[1]
    as_ana.post(f"{prepared}1/", {"response": 0, "csrfmiddlewaretoken": token})
    assert Answer.objects.get().asked.number == 1


@pytest.mark.parametrize(("path", "form"), [("", {"response": 0}), ("flag/", {"flagged": 1})])
def test_a_question_shows_what_was_done_before_it_was_loaded(as_ana, prepared, path, form):
    for number in (3, 8):
        as_ana.post(f"{prepared}{number}/{path}", form)
    assert len(questions_in(as_ana.get(prepared))) == 1
    for first in (2, 7):
        assert as_ana.get(f"{prepared}{first}/batch/").text.count('aria-pressed="true"') == 1


def test_questions_are_in_the_language_of_the_moment(as_ana, prepared):
    assert "Question 1/12" in as_ana.get(f"{prepared}?lang=en").text
    assert "Question 7/12" in as_ana.get(f"{prepared}7/batch/").text
    assert "Pitanje 7/12" in as_ana.get(f"{prepared}7/batch/?lang=hr").text


def test_questions_rendered_ahead_are_only_for_their_candidate(client_of, enrol, prepared):
    assert client_of(enrol("ivo")).get(f"{prepared}7/batch/").status_code == 404


def test_a_start_that_meets_a_change_leaves_no_question_behind(ana, exam):
    attempts.locked(exam)  # `exam` is now out of date, so the first try is given up
    attempt = attempts.start(exam, ana.pk)
    assert Asked.objects.count() == attempt.length
