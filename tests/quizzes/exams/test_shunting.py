"""A shunter's scenario is assigned and examined like the others, through its own page."""

import pytest
from django.utils import timezone

from quizzes.classes.models import Assignment
from quizzes.exams import attempts
from quizzes.exams.models import Exam
from quizzes.exams.results import Results
from quizzes.scenarios import library, runner, runs
from quizzes.scenarios.models import Run
from quizzes.scenarios.shunter import palette
from tests.quizzes.exams.helpers import form_data

KEY = "first-hand-signals"


@pytest.fixture
def exam(as_instructor, classroom):
    address = f"/exams/new/{classroom.pk}/"
    assert f'value="{KEY}"' in as_instructor.get(address).text
    as_instructor.post(address, form_data(scenarios=[KEY], **{"row0-count": 1}))
    Exam.objects.update(published=True)
    return Exam.objects.get()


def lead(client, run, which):
    """Give the scenario's `solution` or `mistake` on the page, and return the page at its end."""
    script = library.shipped()[KEY]
    address = client.get(run.get_absolute_url()).url
    for _, entry in runner.play(script, getattr(script.file, which)).steps[1:]:
        state = runs.situation(run)[1]
        if question := runner.question_of(script, state):
            runs.answer(run, run.steps, question.keys[0])
            continue
        sent = {"action": entry.action}
        if entry.verb == "sign":
            offered = list(palette.in_order(state.seed if run.sealed else None))
            sent = {"sign": offered.index(entry.action.split()[2])}
        assert client.post(address, sent | {"step": run.steps}).status_code == 302
        run.refresh_from_db()
    assert run.over
    return client.get(address).text


@pytest.mark.parametrize(("which", "points"), [("solution", 1), ("mistake", 0)])
def test_it_is_sat_in_an_exam(as_ana, exam, attempt, which, points):
    home = attempt.get_absolute_url()
    page = as_ana.post(f"{home}2/scenario/", follow=True).text
    assert "Give a sign" in page
    assert "Naprijed" not in page.split("Give a sign")[1].split("</form>")[0]
    assert "Show a hint" not in page

    page = lead(as_ana, Run.objects.get(), which)
    assert "Back to the exam" in page
    assert "when the instructor releases it" in page

    as_ana.post(f"{home}hand-in/")
    (score,) = Results(exam).scores
    assert score.right_in["scenario"] == points
    attempts.release(exam)
    assert "Naprijed" in as_ana.get(f"{home}2/replay/").text


def test_it_is_assigned(as_instructor, as_ana, classroom):
    address = f"/classes/{classroom.pk}/assign/scenario/"
    assert f'value="{KEY}"' in as_instructor.get(address).text
    as_instructor.post(address, {"subject": KEY, "due": timezone.localdate()})
    task = Assignment.objects.get().get_absolute_url()
    as_ana.post(f"{task}run/")
    lead(as_ana, Run.objects.get(), "solution")
    assert as_ana.get(task).context["standing"].done
