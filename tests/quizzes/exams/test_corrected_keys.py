"""A wrong key in an own question is corrected after the exam."""

import pytest

from quizzes.exams import attempts, sheets
from quizzes.exams.models import Answer, Ruling
from quizzes.exams.results import Results
from quizzes.exams.scores import score_of
from tests.quizzes.exams.helpers import blueprint, make_exam, option, own_questions, paper, sit

OPTIONS = ["20 km/h", "30 km/h", "40 km/h"]


def choosing(*texts):
    return lambda asked: [option(asked, text)[0] for text in texts]


@pytest.fixture
def exam_on(classroom, instructor):
    def made(**fields):
        (question,) = own_questions(instructor, 1, options=OPTIONS, **fields)
        return question, make_exam(classroom, blueprint(own=[question]))

    return made


@pytest.fixture
def correct(as_instructor):
    def corrected(attempt, *texts, **more):
        asked = paper(attempt)[0]
        data = {"key-right": choosing(*texts)(asked), "key-reason": "Krivo prepisano"} | more
        address = f"/exams/{attempt.exam_id}/questions/{asked.pk}/"
        return as_instructor.post(address, data, follow=True)

    return corrected


def test_it_regrades_everybody_and_leaves_a_record(exam_on, ana, enrol, correct, as_instructor):
    question, exam = exam_on(explanation="Staro obrazloženje")
    sheets.prepare(exam)
    hers = sit(exam, ana, choosing("30 km/h"))
    his = sit(exam, enrol("ivo"), choosing("20 km/h"))
    log = list(Answer.objects.order_by("pk").values())
    assert "Papers regraded: 2." in correct(hers, "30 km/h", **{"key-original": "on"}).text
    assert (score_of(hers).passed, score_of(his).passed) == (True, False)
    regrade = Ruling.objects.get().regrades.get(attempt=hers)
    assert (regrade.before["points"], regrade.after["points"]) == (0, 1)
    assert list(Answer.objects.order_by("pk").values()) == log
    assert [words.hr for words in Results(exam).analysis.items[0].wrong] == ["20 km/h"]
    for address in (f"/exams/{exam.pk}/results/sheet/", hers.get_absolute_url()):
        page = as_instructor.get(address).text
        assert "The key was “20 km/h”, and is now “30 km/h”." in page
        assert "Krivo prepisano" in page
        assert "Staro obrazloženje" not in page
    assert "30 km/h" in as_instructor.get(f"/exams/{exam.pk}/print/A/key/").text
    question.refresh_from_db()
    assert question.right_options == ["30 km/h"]
    assert score_of(sit(exam, enrol("eva"), choosing("30 km/h"))).passed


def test_two_answers_can_both_be_accepted(exam_on, ana, enrol, correct, as_instructor):
    question, exam = exam_on()
    papers = [sit(exam, enrol(text[:2]), choosing(text)) for text in OPTIONS]
    correct(papers[0], "20 km/h", "40 km/h", **{"key-original": "on"})
    assert [score_of(attempt).points for attempt in papers] == [1, 0, 1]
    for attempt in papers[::2]:
        assert "✗" not in as_instructor.get(attempt.get_absolute_url()).text
    question.refresh_from_db()
    assert question.right == [0]


def test_several_right_answers(exam_on, ana, correct, as_ana):
    _question, exam = exam_on(mode="multi", right=[0, 1])
    attempt = sit(exam, ana, choosing("20 km/h", "40 km/h"))
    correct(attempt, "40 km/h", "20 km/h")
    assert score_of(attempt).passed
    attempts.release(exam)
    (exported,) = as_ana.get("/account/data/").json()["exams"]["attempts"]
    assert exported["questions"][0]["answers"][0]["right"]


def test_steps_get_a_new_order(exam_on, ana, enrol, correct):
    question, exam = exam_on(mode="order", right=[])
    ranks = {"20 km/h": "2", "30 km/h": "3", "40 km/h": "1"}

    def ranked(asked):
        return [ranks[step.text.hr] for step in asked.question.options]

    papers = [sit(exam, user, ranked) for user in (ana, enrol("ivo"))]
    steps = {f"key-step{at}": rank for at, rank in enumerate(ranked(paper(papers[0])[0]))}
    assert correct(papers[0], **dict.fromkeys(steps, "1")).status_code == 400
    correct(papers[0], **steps, **{"key-original": "on"})
    assert all(score_of(attempt).passed for attempt in papers)
    question.refresh_from_db()
    assert question.options == ["40 km/h", "20 km/h", "30 km/h"]


def test_the_same_key_no_key_or_no_reason_changes_nothing(exam_on, ana, correct):
    attempt = sit(exam_on()[1], ana)
    assert "That is the key that it has now." in correct(attempt, "20 km/h").text
    assert "Tick at least one right answer." in correct(attempt).text
    assert correct(attempt, "30 km/h", **{"key-reason": ""}).status_code == 400
    assert not Ruling.objects.exists()


def test_a_rulebook_question_has_no_key_to_correct(exam, ana, as_instructor):
    address = f"/exams/{exam.pk}/questions/{paper(sit(exam, ana))[0].pk}/"
    assert as_instructor.post(address, {"key-right": "0", "key-reason": "x"}).status_code == 400
    assert not Ruling.objects.exists()


def test_editing_the_question_regrades_nothing_but_is_pointed_out(
    exam_on, ana, correct, as_instructor
):
    question, exam = exam_on()
    attempt = sit(exam, ana)
    question.right = [2]
    question.save()
    assert score_of(attempt).passed
    assert "now has another key" in as_instructor.get(f"/exams/{exam.pk}/results/").text
    correct(attempt, "40 km/h")
    assert "now has another key" not in as_instructor.get(f"/exams/{exam.pk}/results/").text
