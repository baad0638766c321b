"""A cab scenario on a paper, driven in real time."""

from itertools import count

import pytest

from quizzes.exams.models import Exam
from quizzes.exams.results import Results
from quizzes.scenarios import drives, library
from quizzes.scenarios.models import Run
from tests.quizzes.exams.helpers import form_data
from tests.quizzes.scenarios.drivers import Careful, Careless, drive

KEY = "stop-at-the-entry-signal"


@pytest.fixture
def exam(as_instructor, classroom):
    data = form_data(scenarios=[KEY], **{"row0-count": 1})
    as_instructor.post(f"/exams/new/{classroom.pk}/", data)
    Exam.objects.update(published=True)
    return Exam.objects.get()


@pytest.mark.slow
@pytest.mark.parametrize(("driver", "points"), [(Careful, 1), (Careless, 0)])
def test_it_is_marked_by_the_same_goals_and_replayed_for_the_instructor(
    as_ana, as_instructor, exam, attempt, monkeypatch, driver, points
):
    monkeypatch.setattr(drives, "now", count().__next__)
    script = library.shipped()[KEY]
    state, entries = drive(script, driver(script))
    inputs = [given for entry in entries[1:] for given in entry.stretch.inputs]
    home = attempt.get_absolute_url()
    as_ana.post(f"{home}2/scenario/")
    address = f"/scenarios/cab/{Run.objects.get().pk}/step/"
    for number, end in enumerate(range(20, state.clock + 20, 20), 1):
        given = [row._asdict() for row in inputs if end - 20 < row.at <= end]
        sent = {"number": number, "time": end, "inputs": given, "permitted": True}
        answer = as_ana.post(address, sent, "application/json").json()
        assert answer["permitted"] is None
    assert answer["ending"] == {"text": None, "code": None, "passed": None, "url": f"{home}2/"}
    as_ana.post(f"{home}hand-in/")
    (score,) = Results(exam).scores
    assert score.right_in["scenario"] == points
    assert as_instructor.get(f"{home}2/replay/").status_code == 200
