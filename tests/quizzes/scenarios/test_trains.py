"""Timetables, head and tail signs and European Instructions, in a run and on its pages."""

import pytest

from quizzes.scenarios import runner
from quizzes.scenarios.format import ScenarioError
from quizzes.scenarios.models import Run
from quizzes.scenarios.runner.timetable import delay
from tests.quizzes.scenarios.samples import after, script

pytestmark = pytest.mark.django_db


def timed(*rows):
    trains = [{"name": "X", "line": "L", "timetable": list(rows)}]
    return script(format=2, departure="automatic", trains=trains, goals=[{"when": "left X"}])


def started(client, key):
    """Return a function that posts to a new run of a shipped scenario, and gives the page."""
    client.cookies["django_language"] = "en"
    client.post(f"/scenarios/{key}/")
    path = client.get(Run.objects.get().get_absolute_url(), follow=True).request["PATH_INFO"]

    def post(pick="", **fields):
        if not fields:
            return client.get(path, {"pick": pick})
        return client.post(path, {"step": Run.objects.get().steps} | fields, follow=True)

    return post


def test_a_delay_grows_while_a_train_is_overdue_and_stays_once_it_has_left():
    scenario = timed({"at": "T2", "arrives": 300, "departs": 400})
    assert delay(scenario, after(scenario, "wait 290")[0], "X") == 0
    assert delay(scenario, after(scenario, "wait 500")[0], "X") == 200
    state, _ = after(scenario, "wait 500", "route A R", "wait 600")
    arrived, left = (state.done[f"{event} X T2"] for event in ("called", "call-ended"))
    assert arrived > 500
    assert delay(scenario, state, "X") == left - 400


def test_a_train_waits_for_its_time_at_a_clear_signal():
    state, _ = after(timed({"at": "T2", "departs": 500}), "route A R", "wait 600")
    assert 500 <= state.done["call-ended X T2"] <= 525


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([{"at": "S1", "arrives": 9}], "not a section without a switch"),
        ([{"at": "T1"}], "Give the arrival"),
        ([{"at": "T1", "arrives": 9, "passes": 9}], "Give the arrival"),
        ([{"at": "T1", "arrives": 90, "departs": 9}], "must not go back"),
        ([{"at": "T1", "arrives": 9}, {"at": "T1", "arrives": 90}], "already in"),
    ],
)
def test_a_bad_timetable_is_refused_at_its_row(rows, words):
    with pytest.raises(ScenarioError) as error:
        timed(*rows)
    assert error.value.problems[0].element == f"trains.1.timetable.{len(rows)}"
    assert words in error.value.problems[0].text.en


def test_the_panel_shows_the_delay(client):
    post = started(client, "keeping-time")
    assert "2 min late" in post(action="wait 330").text


def test_the_dispatcher_fills_in_an_instruction_and_checks_the_read_back(client):
    post = started(client, "instruction-one")
    post(action="switch 2 reverse")
    post(action="wait 200")
    post(response="0")
    assert 'name="at"' in post(pick="train 2102 1").text
    page = post(train="2102", instruction="1", at="B", speed="20").text
    assert "40 km/h" in page
    assert 'value="confirm 2102 error"' in page
    post(action="confirm 2102 correct")
    debrief = client.get(f"/scenarios/runs/{Run.objects.get().pk}/debrief/").text
    assert "read-back that does not match" in debrief


@pytest.mark.parametrize(
    "fields", [{"at": "<b>", "speed": "20"}, {"at": "B"}, {"speed": "9" * 999}]
)
def test_a_bad_form_changes_nothing(client, fields):
    page = started(client, "instruction-one")(train="2102", instruction="1", **fields)
    assert (page.status_code, Run.objects.get().steps) == (400, 0)
    assert "‘<b>’" not in page.text


def test_the_driver_reads_an_instruction_back_and_keeps_it_in_sight(client):
    post = started(client, "over-a-failed-crossing")
    fields = {"train": "2309", "instruction": "8", "at": "Z1"}
    assert "cab-read-back" in post(speed="20", **fields).text
    page = post(speed="10", **fields).text
    assert "cab-read-back" not in page
    assert "Instructions in force" in page


def test_a_driver_cannot_answer_for_another_train():
    trains = [{"name": "X", "section": "T1"}, {"name": "Y", "section": "T2"}]
    events = [{"when": "time 0", "do": ["instruct X 3", "instruct Y 3"]}]
    scenario = script(format=2, seat="cab", train="X", trains=trains, events=events, goals=[])
    with pytest.raises(runner.ActionError):
        after(scenario, "readback Y 3")


def test_the_window_shows_a_trains_ends_without_naming_their_signs(client):
    page = started(client, "head-and-tail")(pick="train 951").text
    assert 'value="notify 951 tail"' in page
    assert "manevarska-lokomotiva" not in page
