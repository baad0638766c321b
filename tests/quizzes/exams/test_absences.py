"""What Monitor shows of a candidate who left a closed-book paper."""

import pytest
from django.urls import reverse

from quizzes.exams import absences
from quizzes.exams.models import Absence, Exam
from tests.quizzes.exams.helpers import let_pass, make_exam


@pytest.fixture
def exam(classroom):
    return make_exam(classroom, closed_book=True)


@pytest.fixture
def report(as_ana, attempt):
    """Reports an absence, in seconds, to an attempt that began twenty minutes ago."""
    let_pass(attempt, 20)

    def reported(token, since, lasted=None):
        fields = {"token": token, "since": 1000 * since}
        fields |= {"lasted": "" if lasted is None else 1000 * lasted}
        return as_ana.post(reverse("exam-absence", args=[attempt.pk]), fields)

    return reported


@pytest.fixture
def live(as_instructor, exam):
    return lambda: as_instructor.get(reverse("exam-live", args=[exam.pk])).text


def test_live_counts_the_times_and_adds_them_up(report, live):
    assert "Left the page" not in live()
    report(1, since=900, lasted=70)
    report(2, since=600, lasted=2)  # a reload
    report(3, since=300, lasted=15)
    assert "Left the page 2×, for 1 min 25 s in all" in live()
    assert "Off the page now" not in live()


def test_somebody_who_is_still_away_is_marked_until_they_are_back(report, live):
    report(1, since=40)
    assert "Off the page now" in live()
    report(1, since=45, lasted=45)
    report(1, since=46)  # the first word, come late
    assert "Left the page 1×, for 45 s in all" in live()
    assert "Off the page now" not in live()


def test_a_return_on_another_device_ends_the_absence(report, live, as_ana, attempt):
    assert "data-unreturned" not in as_ana.get(attempt.get_absolute_url()).text
    report(1, since=60)
    assert "data-unreturned" in as_ana.get(attempt.get_absolute_url()).text
    report(2, since=0, lasted=0)
    assert "Left the page 1×" in live()
    assert "Off the page now" not in live()


def test_only_the_exams_own_time_counts(report, attempt, exam):
    report(1, since=3 * 3600)
    let_pass(attempt, 60)
    report(2, since=60)
    assert absences.by_attempt(exam) == {attempt.pk: absences.Away(1, 30 * 60, now=False)}


def test_nothing_is_kept_of_an_open_book_exam_or_of_nonsense(report, as_ana, attempt):
    assert report(1, since=-5).status_code == 400
    Exam.objects.update(closed_book=False)
    report(1, since=60, lasted=30)
    assert not Absence.objects.exists()
    assert "exam-absence" not in as_ana.get(attempt.get_absolute_url()).text
