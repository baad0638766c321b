"""A scenario on a paper: one sealed run, on the attempt's clock."""

import pytest
from django.db.models import ProtectedError

from quizzes.exams import attempts, retention
from quizzes.exams.models import Exam
from quizzes.exams.results import Results, progress
from quizzes.scenarios import library, runs
from quizzes.scenarios.models import Run
from quizzes.scenarios.runner import ActionError
from tests.quizzes.exams.helpers import form_data


@pytest.fixture
def exam(as_instructor, classroom):
    data = form_data(scenarios=["plain-entry"], **{"row0-count": 1})
    as_instructor.post(f"/exams/new/{classroom.pk}/", data)
    Exam.objects.update(published=True)
    return Exam.objects.get()


@pytest.fixture
def run(as_ana, attempt):
    home = attempt.get_absolute_url()
    assert "Open the scenario" in as_ana.get(f"{home}2/").text
    opened = [as_ana.post(f"{home}2/scenario/").url for _ in range(2)]
    assert opened == [Run.objects.get().get_absolute_url()] * 2
    return Run.objects.get()


def play(run, which):
    """The scenario's own `solution` or `mistake`, with its questions answered rightly."""
    for action in getattr(library.shipped()["plain-entry"].file, which):
        for _ in range(20):
            if question := runs.runner.question_of(*runs.situation(run)):
                runs.answer(run, run.steps, question.keys[0])
            if run.over:
                return
            runs.act(run, run.steps, action)
            if not action.startswith("wait"):
                break


@pytest.mark.parametrize(("which", "points"), [("solution", 1), ("mistake", 0)])
def test_a_passed_scenario_earns_a_point(as_ana, exam, attempt, run, which, points):
    play(run, which)
    assert progress(exam)[0].answered == 1
    as_ana.post(f"{attempt.get_absolute_url()}hand-in/")
    (score,) = Results(exam).scores
    assert (score.right_in["scenario"], score.out_of) == (points, 2)


def test_the_run_follows_extra_time_and_ends_with_the_hand_in(as_ana, exam, attempt, run):
    attempts.grant(exam, None, 10)
    attempt.refresh_from_db()
    assert Run.objects.get().deadline == attempt.deadline > run.deadline
    as_ana.post(f"{attempt.get_absolute_url()}hand-in/")
    with pytest.raises(ActionError):
        runs.act(Run.objects.get(), 0, "route A E1")


def test_the_replay_waits_for_the_release(as_ana, as_instructor, exam, attempt, run):
    home = attempt.get_absolute_url()
    play(run, "solution")
    as_ana.post(f"{home}hand-in/")
    assert Run.objects.get().sealed
    assert as_ana.get(f"{home}2/replay/").status_code == 404
    assert '"percent"' not in str(as_ana.get("/account/data/").text)
    assert as_instructor.get(f"{home}2/replay/").status_code == 200
    attempts.release(exam)
    assert f"{home}2/replay/" in as_ana.get(home).text
    assert as_ana.get(f"{home}2/replay/").status_code == 200


def test_only_an_erasure_deletes_the_runs(classroom, ana, run):
    for holder in (classroom, ana, run):
        with pytest.raises(ProtectedError):
            holder.delete()
    retention.erase(ana, "Na zahtjev", "Admin")
    assert not Run.objects.exists()


def test_printed_papers_say_that_it_is_left_out(as_instructor, exam):
    page = as_instructor.post(f"/exams/{exam.pk}/print/", follow=True).text
    assert "cannot go on paper, and are left out: 1." in page
