"""The server keeps the time."""

from datetime import timedelta

import pytest
from django.utils import timezone

from quizzes.exams import attempts
from quizzes.exams.models import Attempt, ExtraTime
from quizzes.exams.results import Results
from tests.quizzes.exams.helpers import key, let_pass, make_exam, paper, send, sit


def minutes_allowed(attempt):
    attempt.refresh_from_db()
    return (attempt.deadline - attempt.started) / timedelta(minutes=1)


@pytest.mark.parametrize(
    ("field", "hours", "told"), [("opens", 1, "is not open yet"), ("closes", -1, "is closed")]
)
def test_nobody_starts_outside_the_window(as_ana, classroom, field, hours, told):
    exam = make_exam(classroom, **{field: timezone.now() + timedelta(hours=hours)})
    assert told in as_ana.post(f"/exams/{exam.pk}/start/", follow=True).text
    assert not Attempt.objects.exists()


def test_attempts_run_out_and_a_second_one_asks_other_questions(as_ana, classroom, ana):
    exam = make_exam(classroom, attempts_allowed=2)
    first, second = ({one.item for one in paper(sit(exam, ana))} for _ in range(2))
    assert not first & second
    assert "used all your attempts" in as_ana.post(f"/exams/{exam.pk}/start/", follow=True).text
    assert Attempt.objects.count() == 2


def test_an_abandoned_attempt_is_graded_at_its_deadline(as_ana, exam, attempt):
    *early, late = paper(attempt)
    for asked in early:
        send(as_ana, asked, key(asked))
    assert Results(exam).scores == []
    let_pass(attempt, 30)
    (score,) = Results(exam).scores
    assert (score.points, score.out_of, score.passed) == (3, 4, True)
    assert send(as_ana, late, key(late)).status_code == 409
    assert "Time is up" in as_ana.get(attempt.get_absolute_url()).text
    assert minutes_allowed(attempt) == 30


def test_extra_time_for_one_reaches_their_page_and_nobody_else(
    as_instructor, as_ana, exam, attempt, enrol
):
    other = attempts.start(exam, enrol("ivo").pk)
    as_instructor.post(f"/exams/{exam.pk}/live/", {"user": attempt.user_id, "minutes": 10})
    assert (minutes_allowed(attempt), minutes_allowed(other)) == (40, 30)
    assert as_ana.get(f"{attempt.get_absolute_url()}clock/").json()["left"] > 30 * 60


def test_extra_time_for_all_holds_for_later_starts_and_outlasts_the_window(
    as_instructor, classroom, ana, enrol
):
    exam = make_exam(classroom, closes=timezone.now() + timedelta(minutes=5))
    early = attempts.start(exam, ana.pk)
    as_instructor.post(f"/exams/{exam.pk}/live/", {"user": "", "minutes": 10})
    late = attempts.start(exam, enrol("ivo").pk)
    early.refresh_from_db()
    assert early.deadline == late.deadline == exam.closes + timedelta(minutes=10)


def test_extra_time_does_not_reopen_an_attempt(as_instructor, exam, attempt):
    let_pass(attempt, 31)
    page = as_instructor.post(f"/exams/{exam.pk}/live/", {"user": attempt.user_id, "minutes": 10})
    assert "no time was added" in page.text
    assert minutes_allowed(attempt) == 30
    assert not ExtraTime.objects.exists()


def test_the_instructor_can_end_it_for_everybody(as_instructor, as_ana, exam, attempt):
    as_instructor.post(f"/exams/{exam.pk}/change/", {"action": "close"})
    assert as_ana.get(f"{attempt.get_absolute_url()}clock/").json()["left"] == 0
    exam.refresh_from_db()
    assert exam.phase == "closed"
