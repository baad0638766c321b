"""The request by which a browser drives in real time."""

import json
from datetime import timedelta
from itertools import count

import pytest
from django.conf import settings
from django.urls import reverse
from django.utils import timezone

from aspects.interlocking.staff.signs import staff_signs
from quizzes.scenarios import drives, runs, traces
from quizzes.scenarios.cab import desk
from quizzes.scenarios.models import Run
from tests.quizzes.scenarios.drivers import answer_what_is_asked

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def wall_clock(monkeypatch):
    """Each step comes a second after the last, however fast the machine is."""
    seconds = count(1000)
    monkeypatch.setattr(drives, "now", lambda: next(seconds))


class Cab:
    def __init__(self, client, key="stop-at-the-entry-signal"):
        client.post(f"/scenarios/{key}/")
        client.cookies[settings.LANGUAGE_COOKIE_NAME] = "en"
        self.client = client
        self.url = reverse("cab-step", args=[self.run.pk])
        self.last = self.reload()

    @property
    def run(self):
        return Run.objects.get()

    def reload(self):
        return self.client.get(self.url).json()

    def post(self, body):
        text = body if isinstance(body, str) else json.dumps(body)
        return self.client.post(self.url, text, "application/json")

    def step(self, time, *inputs, **more):
        given = [dict(zip(("at", "control", "value"), row, strict=False)) for row in inputs]
        sent = {"number": self.last["number"] + 1, "time": time, "inputs": given}
        response = self.post(sent | {"known": self.last["scene"]["known"]} | more)
        assert response.status_code == 200, response.text
        self.last = response.json()
        return self.last

    def run_on(self):
        while not (self.last["ending"] or self.last["asks"]):
            self.step(self.last["time"] + drives.MAX_AHEAD)
        return self.last


@pytest.fixture
def cab(client):
    return Cab(client)


def test_looking_at_a_run_does_not_make_it_a_real_time_one(cab):
    assert (cab.last["time"], cab.last["until"], len(cab.last["track"])) == (0, 3, 4)
    assert not drives.is_real_time(cab.run)
    cab.step(0.5)
    assert drives.is_real_time(cab.run)


def test_the_train_runs_where_the_answer_said_it_would(cab):
    promised = cab.step(5.2, (5.1, "lever", -4))["track"]
    assert cab.step(8)["track"][0] == promised[3]
    assert promised[3][1] < promised[0][1]


def test_a_repeated_step_changes_nothing_and_gets_the_same_answer(cab):
    sent = {"number": 1, "time": 4, "inputs": [{"at": 1, "control": "emergency"}]}
    first = cab.post(sent).json()
    stored = cab.run.state
    assert cab.post(sent).json() == first
    assert cab.run.state == stored


def test_after_a_reload_the_drive_goes_on_from_where_it_was(cab):
    before = cab.step(10.6, (3, "lever", -1), (10.4, "pantograph", False))
    after = cab.reload()
    assert after["levers"] == before["levers"]
    assert (after["levers"]["lever"], after["levers"]["pantograph"]) == (-1, False)
    assert (after["number"], after["time"], after["track"]) == (1, 10, before["track"])


def test_a_step_from_another_tab_is_refused(cab):
    cab.step(1)
    cab.step(2)
    for number in (1, 4):
        response = cab.post({"number": number, "time": 3})
        assert (response.status_code, cab.run.state["clock"]) == (409, 2)
        assert "another tab" in response.json()["error"]


def test_of_two_requests_that_read_the_same_run_only_one_is_stored(cab):
    cab.step(1)
    first, second, third = cab.run, cab.run, cab.run
    drives.step(first, 2, 2, [])
    with pytest.raises(runs.StaleStep):
        drives.step(second, 2, 5, [])
    with pytest.raises(runs.StaleStep):
        runs.act(third, third.steps, "finish")


def lever(value, at=0):
    return {"inputs": [{"at": at, "control": "lever", "value": value}]}


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("", "JSON object"),
        ("[]", "JSON object"),
        ("[" * 5000, "JSON object"),
        ('{"number": 1, "time": NaN}', "(time)"),
        ({"number": "1"}, "(number)"),
        ({"time": -1}, "(time)"),
        ({"time": 21}, "at most 20 s"),
        ({"fast": 1}, "(fast)"),
        ({"known": "x" * 1001}, "(known)"),
        ({"known": "x" * 9000}, "at most 8000 bytes"),
        ({"inputs": [5]}, "(inputs.0)"),
        ({"inputs": [{"at": 0, "control": "horn"}] * 41}, "at most 40 inputs"),
        ({"inputs": [{"at": 0, "control": "wings"}]}, "no such control"),
        ({"inputs": [{"at": 0, "control": "sound", "value": "stoj"}]}, "with the horn"),
        ({"inputs": [{"at": 0, "control": "breaker", "value": "on"}]}, "true or false"),
        (lever(5), "(inputs.0.value): the lever's notches go from -4 to 4"),
        (lever(True), "notches"),
        (lever([1]), "(inputs.0.value)"),
        (lever(1, at=2), "none after the step's time"),
    ],
)
def test_nonsense_is_refused_with_its_place_and_nothing_is_stored(cab, body, words):
    response = cab.post(body if isinstance(body, str) else {"number": 1, "time": 1} | body)
    assert response.status_code == 400
    assert words in response.json()["error"]
    assert not drives.is_real_time(cab.run)


def test_steps_that_come_too_often_are_refused_until_the_driver_has_waited(cab, monkeypatch):
    monkeypatch.setattr(drives, "now", lambda: 5000)
    for _ in range(drives.MAX_BURST + 1):
        cab.step(0)
    refused = cab.post({"number": cab.last["number"] + 1, "time": 0})
    assert (refused.status_code, refused.headers["Retry-After"]) == (429, "1")
    assert "at most 4 a second" in refused.json()["error"]
    monkeypatch.setattr(drives, "now", lambda: 5001)
    cab.step(0)
    monkeypatch.setattr(drives, "now", lambda: 1400)  # The server's clock is put back.
    cab.step(0)


def test_time_runs_fast_only_while_nothing_is_in_sight(cab):
    """The first thing to come into sight is the distant signal."""
    assert cab.step(0)["rate"] == 1
    while cab.step(cab.last["ask_at"], fast=True)["rate"] > 1:
        assert cab.last["until"] == cab.last["time"] + 10
        assert not traces.trace(cab.run).sightings
    assert cab.last["time"] > 10
    assert not cab.last["may_speed_up"]
    assert not traces.trace(cab.run).sightings


def test_the_permitted_speed_is_told_only_on_request(cab):
    assert cab.step(1)["permitted"] is None
    assert cab.step(2, permitted=True)["permitted"] == 100


def test_passing_the_red_ends_the_run_with_no_points(cab):
    last = cab.run_on()
    assert (last["ending"]["code"], last["ending"]["passed"]) == ("incident", False)
    assert last["until"] == last["time"]
    assert (cab.run.over, cab.run.percent) == (True, 0)
    assert cab.step(last["time"] + 5)["time"] == last["time"]
    assert cab.client.get(last["ending"]["url"]).status_code == 200


def test_an_exam_tells_neither_the_permitted_speed_nor_a_verdict(cab):
    Run.objects.update(purpose=Run.Purpose.EXAM, back="/paper/")
    last = cab.step(20, (0, "lever", 4), permitted=True)
    assert "overspeed" in [note.code for note in traces.trace(cab.run).notes]
    assert (last["permitted"], last["news"]) == (None, [])
    assert cab.run_on()["ending"] == {"text": None, "code": None, "passed": None, "url": "/paper/"}
    assert cab.last["news"] == []


def test_neither_a_step_nor_the_page_names_a_sign_of_the_staff(client):
    cab = Cab(client, "shunting-from-the-cab")
    Run.objects.update(purpose=Run.Purpose.EXAM, back="/paper/")
    news = cab.reload()["news"]
    news += cab.step(10, (1, "sound", desk.sound_key("opasnost-koci")))["news"]
    notes = traces.trace(cab.run).notes
    assert [note.entry for note in notes if note.code == "sign-sounded"] == ["opasnost-koci"]
    given = [note for note in notes if note.code == "sign-given"]
    assert given
    assert [item["sound"] for item in news] == [desk.sound_key(note.entry) for note in given]
    assert all(set(item) == {"kind", "at", "sound"} for item in news)
    page = client.get(reverse("cab-live", args=[cab.run.pk])).text
    assert [entry for entry in staff_signs() if f'"{entry}"' in page] == []


def test_the_top_bar_gives_away_neither_an_answer_nor_the_right_stopping_board(client):
    cab = Cab(client, "stopping-places")
    stop = cab.last["next"]
    assert stop["kind"] == "stop"
    assert (cab.run_on()["asks"], cab.last["next"]) == ("question", None)
    runs.act(cab.run, cab.run.steps, answer_what_is_asked(*drives.situation(cab.run)))
    cab.last = cab.reload()
    assert cab.last["next"]["kind"] == "stop"
    while cab.last["next"]:
        cab.step(cab.last["time"] + 4)
    # The board for shorter trains stands 95 m before it, and is seen from 200 m.
    assert 200 < stop["place"] - cab.last["track"][0][0] <= 295


def test_a_drive_stops_at_its_deadline_and_its_trace_is_whole(cab):
    cab.step(7)
    Run.objects.update(deadline=timezone.now() - timedelta(seconds=1))
    last = cab.step(9)
    assert (last["time"], last["until"], last["ending"]["code"]) == (7, 7, "deadline")
    assert len(traces.trace(cab.run).samples) == 8


def test_a_run_that_was_begun_step_by_step_stays_so(cab):
    runs.act(cab.run, 0, "go")
    assert cab.post({"number": 1, "time": 1}).status_code == 409


def test_the_trace_and_the_replay_agree_with_the_drive_across_the_logs_entries(cab):
    cab.step(20, (2.5, "lever", -1), (9, "lever", 0), (12.5, "breaker", False))
    cab.step(40, (20, "horn"), (39.5, "breaker", True))
    cab.step(59.5, (41, "lever", 1), (59.2, "breaker", False), (59.4, "breaker", True))
    cab.step(75, (70, "emergency"))
    runs.finish(cab.run)
    trace = traces.trace(cab.run)
    assert [sample.lever for sample in trace.samples[2:5]] == [0, -1, -1]
    assert trace.samples[-1].lever == -5
    assert [sighting.name for sighting in trace.sightings] == ["PB", "PpB"]
    trains = [state.engine.trains[0] for state in traces.states(cab.run, 0, 999)]
    assert [train.speed for train in trains] == [sample.speed for sample in trace.samples]
    assert trains[-1] == runs.situation(cab.run)[1].engine.trains[0]
    assert [state.clock for state in traces.states(cab.run, 58, 61)] == [58, 59, 60, 61]


def test_what_a_step_reads_and_writes_does_not_grow_with_the_drive(cab):
    cab.step(0, (0, "emergency"))
    sizes = []
    for time in range(20, 381, 20):
        cab.step(time)
        sizes.append(len(json.dumps(cab.run.state)))
    assert max(sizes[-3:]) <= max(sizes[:6]) + 20
    assert cab.run.log.count() == 8  # the start, the takeover, and one a minute
