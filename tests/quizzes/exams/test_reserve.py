"""A paper is drawn while its candidate reads the exam's page, and used only if it still fits."""

from datetime import timedelta

import pytest
from django.utils import timezone

from quizzes.exams import attempts, reserve
from quizzes.exams.models import Attempt, Exam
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
