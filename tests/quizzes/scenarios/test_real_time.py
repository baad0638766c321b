"""The driver's seat in real time: inputs, fairness and the forecast."""

import pytest

from quizzes.scenarios import runner
from quizzes.scenarios.runner import real_time
from quizzes.scenarios.runner.recording import Input
from tests.quizzes.scenarios.drivers import Careful, Careless, drive
from tests.quizzes.scenarios.samples import CAB, script

LINE = """
format: 2
name: Pruga
speed: 80
braking_distance: 700
sections:
  W: {length: 1500, points: [[0, 0], [5, 0]]}
  M: {length: 1000, points: [[5, 0], [10, 0]]}
  E: {length: 1500, points: [[10, 0], [15, 0]]}
lines:
  L: {sections: [W, M, E], block: true}
"""
SIGNALS = """signals:
  P1: {kind: block, between: [W, M]}
  P2: {kind: block, between: [M, E]}
"""
NEUTRAL = """markers:
  OFF: {entry: iskljuci-glavni-prekidac, section: W, offset: 100, direction: east}
  ON: {entry: ukljuci-glavni-prekidac, section: W, offset: 200, direction: east}
"""
BOARDS = """markers:
  B1: {entry: pocetak-ogranicene-brzine, section: W, offset: 100, direction: east, speed: 60}
  B2: {entry: kraj-ogranicene-brzine, section: W, offset: 200, direction: east}
"""
RED_DISC = """markers:
  LS: {entry: lopar-stoj, section: M, offset: 500, direction: east}
"""


def on_line(layout=LINE + SIGNALS, **changes):
    base = {key: value for key, value in CAB.items() if key != "station"}
    trains = [{"name": "X", "line": "L"}]
    return script(base, **({"format": 2, "layout": layout, "trains": trains} | changes))


def begun(scenario):
    return real_time.take_controls(scenario, runner.begin(scenario)[0])


def codes(entries, *kinds):
    return [note.code for entry in entries for note in entry.notes if note.kind in kinds]


def second_of(scenario, name):
    """When a coasting train passes it."""
    _, notes = real_time.drive(scenario, begun(scenario), 20)
    return next(note.at for note in notes if note.code == "passed" and note.element == name)


def test_a_step_in_parts_ends_where_one_whole_step_does():
    scenario = on_line()
    inputs = [Input(1.5, "lever", -2), Input(4.2, "horn"), Input(7.9, "lever", 3)]
    whole, _ = real_time.drive(scenario, begun(scenario), 12.3, inputs)
    state = begun(scenario)
    for time, given in ((1.6, inputs[:1]), (1.9, []), (8, inputs[1:]), (12.3, [])):
        state, _ = real_time.drive(scenario, state, time, given)
    assert state == whole


def test_a_breaker_worked_within_the_second_of_its_sign_is_in_time():
    scenario = on_line(LINE + NEUTRAL)
    off, on = second_of(scenario, "OFF"), second_of(scenario, "ON")

    def faults(off_at, on_at):
        inputs = [Input(off_at, "breaker", False), Input(on_at, "breaker", True)]
        state, notes = real_time.drive(scenario, begun(scenario), 20, inputs)
        assert state.engine.trains[0].breaker
        return [note.element for note in notes if note.kind == "incident"]

    assert faults(off - 0.1, on - 0.1) == []
    assert faults(off + 0.1, on - 0.1) == ["OFF"]
    assert faults(off - 0.1, on - 1.1) == ["OFF"]


@pytest.mark.parametrize(
    "changes",
    [
        {"events": [{"when": "passed X P1", "do": "occupy E"}]},
        {
            "layout": LINE + RED_DISC,
            "start": ["marker LS off"],
            "events": [{"when": "in X M", "do": "marker LS on"}],
        },
    ],
)
def test_a_stop_that_came_unannounced_counts_only_against_a_driver_who_does_not_brake(changes):
    scenario = on_line(**changes, time_limit=200)
    state, entries = drive(scenario, Careful(scenario))
    assert codes(entries, "remark", "incident") == ["excused"]
    assert state.ending.code != "incident"
    state, entries = drive(scenario, Careless(scenario))
    assert state.ending.code == "incident"


@pytest.mark.parametrize(("delay", "outcome"), [(3, "excused"), (5, "passed-at-stop")])
def test_an_unannounced_stop_excuses_only_a_driver_who_brakes_within_three_seconds(delay, outcome):
    scenario = on_line(events=[{"when": "passed X P1", "do": "occupy E"}], time_limit=200)
    state = begun(scenario)
    while not state.live.excused:
        state, _ = real_time.drive(scenario, state, state.clock + 1)
    braking = Input(state.clock + delay, "lever", -4)
    _, notes = real_time.drive(scenario, state, state.clock + 20, [braking])
    assert [note.code for note in notes if note.kind in ("remark", "incident")] == [outcome]


def test_an_announced_stop_is_no_excuse_for_braking_only_on_seeing_it():
    class Late(Careful):
        def announced_by(self, sight, beyond):
            return []

    scenario = on_line(events=[{"when": "time 5", "do": "occupy E"}], time_limit=200)
    assert codes(drive(scenario, Late(scenario))[1], "remark", "incident") == ["passed-at-stop"]
    assert codes(drive(scenario, Careful(scenario))[1], "remark", "incident") == []


def test_a_driver_is_told_of_a_stop_whose_announcement_lies_behind_the_start():
    def told(*start):
        scenario = on_line(start=list(start))
        return [note.text.en for note in begun(scenario).live.notes if note.kind == "message"]

    assert told("occupy M") == ["At the handover you were told: be ready to stop in 1500 m."]
    assert told("occupy E") == []


def test_a_driver_is_told_in_time_where_the_line_speed_falls_with_no_board():
    lines = "L: {sections: [W]}\n  K: {sections: [E], speed: 40}"
    scenario = on_line(LINE.replace("L: {sections: [W, M, E], block: true}", lines))
    _, notes = real_time.drive(scenario, begun(scenario), 200)
    (told,) = (note for note in notes if note.code == "line-speed")
    metres = int(told.text.en.split()[2])
    assert "falls to 40 km/h" in told.text.en
    assert metres >= 700


def test_a_driver_is_told_when_the_last_vehicle_has_left_a_restriction():
    scenario = on_line(LINE + BOARDS)
    state, notes = real_time.drive(scenario, begun(scenario), 40)
    (told,) = (note for note in notes if note.code == "train-clear")
    before, after = state.live.stretch.samples[told.at - 1 : told.at + 1]
    assert before.place < 200 + 200 <= after.place  # the end board, and the train's length
    assert (before.permitted, after.permitted) == (60, 80)


def test_a_driver_is_ready_for_a_stop_for_as_long_as_the_brakes_can_make_it():
    ban = {"when": ["passed X P1", "not ready X 0"], "fatal": True}
    scenario = on_line(start=["occupy E"], forbidden=[ban], time_limit=200)
    assert drive(scenario, Careful(scenario))[0].ending.code == "time"
    state, _ = drive(scenario, Careless(scenario))
    assert state.ending.code == "breach"
    assert 2000 < real_time.place_of(state.engine.trains[0]) < 2250


def test_the_forecast_ends_just_after_a_signal_changes():
    scenario = on_line(events=[{"when": "time 4", "do": "occupy M"}])
    trains, change = real_time.forecast(scenario, begun(scenario), 10)
    assert (change, len(trains) - 1) == (4, 5)


def test_time_stops_at_a_question_and_an_answer_does_not_move_the_train():
    question = {"when": "time 3", "prompt": "?", "right": "da", "wrong": "ne"}
    scenario = on_line(questions=[question])
    state, _ = real_time.drive(scenario, begun(scenario), 9, [Input(6, "lever", -1)])
    assert (state.clock, state.asking) == (3, "questions.1")
    state, entry = runner.act(scenario, state, "answer 0")
    assert (state.clock, state.engine.trains[0].controls.lever) == (3, -1)
    assert len(entry.stretch.samples) == 4


def test_the_other_cabs_decisions_are_refused():
    scenario = on_line()
    with pytest.raises(runner.ActionError, match="no command ‘go’"):
        runner.act(scenario, begun(scenario), "go 40")


def test_only_a_standing_shunting_movement_changes_direction():
    def refusals(scenario, *inputs):
        state, notes = real_time.drive(scenario, begun(scenario), 6, inputs)
        return state.engine.trains[0].direction, [n.code for n in notes if n.kind == "refusal"]

    yard = on_line(trains=[{"name": "X", "section": "W", "length": 20}], start=["crew X shunting"])
    back = Input(5, "way", "back")
    assert refusals(yard, back) == ("west", [])
    assert refusals(yard, Input(0, "lever", 1), back) == ("east", ["train-moving"])
    assert refusals(on_line(), back) == ("east", ["not-shunting"])


def test_a_train_that_an_event_puts_on_anew_still_answers_the_lever():
    scenario = on_line(events=[{"when": "time 2", "do": ["remove X", "train X M east"]}])
    state, _ = real_time.drive(scenario, begun(scenario), 6, [Input(1, "lever", 2)])
    train = state.engine.train("X")
    assert (train.sections[0], train.controls.lever) == ("M", 2)
    assert train.velocity > 0


def test_the_forecast_ends_just_after_a_sign_is_put_up_and_otherwise_runs_its_length():
    events = [{"when": "time 6", "do": "marker LS on"}]
    scenario = on_line(LINE + RED_DISC, start=["marker LS off"], events=events)
    assert real_time.forecast(scenario, begun(scenario), 10).change == 6
    trains, change = real_time.forecast(scenario, begun(scenario), 5)
    assert (change, len(trains)) == (None, 6)
