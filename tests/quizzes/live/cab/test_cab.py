"""The cab in a room: its step, and what its driver is told."""

import pytest
from django.urls import reverse

from quizzes.live import railways
from tests.quizzes.live.cab.line import FROM_THE_EDGE, SEAT, Line, with_message
from tests.quizzes.live.helpers import leader, phone

pytestmark = pytest.mark.django_db

READ_BACK = {"train": "101", "instruction": "1", "at": "A", "speed": "20"}


@pytest.fixture
def line(monkeypatch):
    return Line(monkeypatch).start()


def signal(answer, name):
    return next((sign for sign in answer["scene"]["signs"] if sign.get("name") == name), None)


def sheet(line, **fields):
    send = line.phone.post if fields else line.phone.get
    return send(line.url + "?lang=en", fields or None, headers={"X-Sheet": "1"})


def test_the_briefing_waits_for_the_instructor_and_the_lever_does_nothing(monkeypatch):
    line = Line(monkeypatch, briefing="Vozite do Breze.")
    page = line.phone.get(line.url).text
    assert "Vozite do Breze." in page
    assert "Promet počinje kad instruktor pokrene vrijeme" in page
    answer = line.step(5, lever=4)
    assert (answer["phase"], answer["running"], answer["now"]) == ("briefing", False, 0)
    assert answer["levers"]["lever"] == 0


def test_a_drivers_own_scenario_lists_its_goals(monkeypatch):
    goals = [{"when": ["left 101"], "text": "Izađite na istok."}]
    line = Line(monkeypatch, seat="cab", train="101", goals=goals)
    assert "Izađite na istok." in sheet(line).text


def test_the_clock_is_the_servers_whatever_the_browser_says(line):
    answer = line.step(2.5, time=500)
    assert (answer["time"], answer["now"], answer["until"]) == (2, 2.5, 5)


def test_the_train_runs_as_the_answer_foretold(monkeypatch):
    line = Line(monkeypatch, FROM_THE_EDGE).start()
    track = line.step(1, lever=-2)["track"]
    assert track[0][1] > track[-1][1] > 0
    assert [line.step(1)["track"][0] for _ in track[1:]] == track[1:]


def test_a_late_input_counts_from_now_and_a_repeated_step_only_once(monkeypatch):
    line = Line(monkeypatch, FROM_THE_EDGE).start()
    before = line.step(3)
    late = [{"at": 0.5, "control": "lever", "value": -4}]
    answer = line.step(inputs=late)
    assert (answer["track"][0], answer["levers"]["lever"]) == (before["track"][0], -4)
    line.step(lever=1)
    assert line.step(number=answer["number"], inputs=late)["levers"]["lever"] == 1


def test_a_cleared_signal_is_in_the_very_next_answer(line):
    at_stop = signal(line.step(), "A")
    line.command("route A E")
    cleared = signal(line.step(), "A")
    assert cleared["picture"] != at_stop["picture"]


def test_no_aspect_is_sent_before_it_can_be_seen(monkeypatch):
    line = Line(monkeypatch, FROM_THE_EDGE).start()
    answer = line.until(lambda answer: signal(answer, "A"))
    assert answer["next"]["place"] - answer["track"][0][0] > 200
    assert answer["next"]["place"] - answer["track"][-1][0] <= 201
    assert signal(answer, "E") is None


def test_a_driver_hears_nothing_of_the_panel(line):
    line.command("route A E")
    assert line.step(2)["news"] == []


def test_a_message_is_told_once_and_stops_nothing(monkeypatch):
    line = with_message(monkeypatch, "Pazite!")
    line.step()
    assert [item["text"] for item in line.step(2)["news"]] == ["Pazite!"]
    later = line.step(1)
    assert (later["news"], later["time"]) == ([], 3)


def test_an_order_is_read_back_to_a_person_until_it_is_right(line):
    line.oversee("fail A")
    line.command("instruct 101 1 at A speed 20")
    assert line.step()["phase"] == "ordered"
    assert "The dispatcher gives you an instruction" in sheet(line).text

    assert "Do not move until" in sheet(line, **READ_BACK | {"speed": "30"}).text
    waiting = line.step(3)
    assert waiting["phase"] == "checking"
    assert "incident" not in [item["kind"] for item in waiting["news"]]
    assert sheet(line, **READ_BACK).status_code == 400

    line.command("confirm 101 error")
    assert line.step()["phase"] == "ordered"
    assert [note.code for note in sheet(line).context["replies"]] == ["said-again"]
    sheet(line, **READ_BACK)
    line.command("confirm 101 correct")
    answer = line.step()
    assert answer["phase"] == "driving"
    assert [(item["kind"], item["code"]) for item in answer["news"]] == [
        ("message", "instruction-accepted")
    ]
    assert "Instructions in force" in sheet(line).text


def test_a_driver_cannot_work_the_panel_or_the_clock_from_the_sheet(line):
    assert sheet(line, action="route A E").status_code == 400
    assert sheet(line, lead="pause").status_code == 400
    assert (line.world.engine.locks, line.world.paused) == ((), False)


def test_a_driver_who_dropped_out_is_told_so_even_after_a_reload(monkeypatch):
    line = Line(monkeypatch, FROM_THE_EDGE).start()
    line.step(lever=1)
    line.leave_alone(30)
    heard = line.phone.get(line.url).context["driver"].last_heard
    answer = line.step(heard=heard)
    assert (answer["track"][0][1], answer["levers"]["lever"]) == (0, -4)
    assert "otkočite ručicom" in answer["news"][-1]["text"]
    line.step(lever=4)
    line.until(lambda answer: answer["track"][0][1] > 0)


def test_a_train_comes_and_leaves_on_the_same_page(monkeypatch):
    line = Line(monkeypatch, FROM_THE_EDGE | {"when": ["time 3"], "traction": "diesel"}).start()
    coming = line.step()
    assert (coming["phase"], coming["scene"]) == ("coming", None)
    assert "Vaš vlak još nije stigao" in line.phone.get(line.url).text
    assert line.step(3)["phase"] == "driving"
    assert line.last["cab"] == coming["cab"]
    line.oversee("remove 101")
    assert line.step()["phase"] == "gone"
    assert "vaša vožnja završena" in line.phone.get(line.url).text


def test_passing_a_signal_at_stop_halts_the_train_until_it_is_put_back(line):
    line.step(lever=4)
    answer = line.until(lambda answer: answer["phase"] == "halted")
    assert [item["code"] for item in answer["news"]] == ["passed-at-stop"]
    line.oversee("recover 101")
    assert line.step()["phase"] == "driving"


def test_a_pause_holds_the_clock(line):
    line.step(2)
    railways.pause(line.room.pk)
    answer = line.step(60)
    assert (answer["phase"], answer["running"], answer["time"]) == ("paused", False, 2)


def test_the_instructor_takes_the_train_and_gives_it_back(line):
    railways.take(line.room.pk, SEAT)
    instructor, url = leader(line.room), reverse("live-lead-cab", args=[line.room.pk])
    assert "Vrati mjesto" in instructor.get(url).text
    braking = {"number": 1, "time": 0, "inputs": [{"at": 0, "control": "lever", "value": -3}]}
    instructor.post(url + "step/", braking, content_type="application/json")
    watching = line.step(lever=4, number=9)
    assert (watching["phase"], watching["levers"]["lever"]) == ("lent", -3)

    instructor.post(url, {"lead": "pause"})
    assert line.world.paused
    instructor.post(url, {"lead": "resume"})
    assert instructor.post(url, {"lead": "leave"}).url == line.room.lead_url
    back = line.step(lever=-1)
    assert (back["phase"], back["levers"]["lever"]) == ("driving", -1)


def test_whoever_has_no_train_is_sent_back_to_the_room(line):
    home = line.room.get_absolute_url()
    assert phone(line.room, "Ivo").get(line.url).url == home
    railways.finish(line.room.pk)
    assert line.post().url == home
    assert line.phone.get(line.url).url == home


def test_nonsense_in_a_step_is_named(line):
    refusal = line.post(heard="x")
    assert refusal.status_code == 400
    assert "(heard)" in refusal.json()["error"]
