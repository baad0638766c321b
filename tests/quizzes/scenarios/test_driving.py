import pytest

from aspects import interlocking as il
from quizzes.scenarios import freeplay, runner
from quizzes.scenarios.runner import ActionError
from quizzes.scenarios.runner.order import parse_order
from tests.quizzes.scenarios.samples import CAB, QUESTION, after, notes, script

HRAST = CAB | {"station": "hrast"}
NEUTRAL = script(HRAST, trains=[{"name": "X", "section": "WB1", "direction": "west"}])
SLOW = script(HRAST, trains=[{"name": "X", "section": "RA"}], start=["route J RC", "wait 30"])


def drive(scenario, choose, free=False):
    """Decide by `choose(decision)` to the end. The last state, and each incident with its rule."""
    state, incidents = runner.begin(scenario, free=free)[0], []
    while due := runner.decision(scenario, state):
        assert state.steps < 120
        state, entry = runner.act(scenario, state, choose(due))
        incidents += [(note.code, note.rule) for note in entry.notes if note.kind == "incident"]
    return state, incidents


def at(orders, otherwise="go"):
    def choose(due):
        keys = [sight.name for sight in due.sights] + [due.reason]
        return next((orders[key] for key in keys if key in orders), otherwise)

    return choose


def careful(due):
    if any(sight.duty == "stop" for sight in due.sights):
        return "stop"
    # A signal that clears is not yet the order to depart.
    news = due.reason in ("stopped", "changed", "sign")
    if not due.train.speed and news and "polazak" not in due.signs:
        return "stop"
    off = any(sight.duty == "breaker" for sight in due.sights)
    on = any(sight.entry == "ukljuci-glavni-prekidac" for sight in due.sights)
    return "go 20 horn" + " breaker off" * off + " breaker on" * on


def test_signals_come_up_one_by_one_with_what_the_engine_shows():
    scenario, seen = script(CAB, start=["route A R", "wait 30"]), []

    def choose(due):
        seen.extend((sight.name, sight.entry) for sight in due.sights)
        return "go"

    state, incidents = drive(scenario, choose)
    assert [name for name, _ in seen] == ["PA", "A", "Z1", "G1", "E1"]
    assert (seen[0][1], seen[-1][1]) == ("ocekuj-slobodno", "slobodno")
    assert (incidents, runner.grade(scenario, state).passed) == ([], True)


def test_passing_a_signal_at_stop_ends_the_run_with_the_reason():
    state, _ = drive(script(CAB), at({"PA": "go expect 0", "A": "go 20"}))
    assert (state.ending.element, state.ending.rule) == ("A", "Signalni pravilnik 6(2)")
    assert runner.grade(script(CAB), state).percent == 0


def test_in_fog_only_a_driver_who_heeded_the_distant_signal_can_stop():
    foggy = script(CAB, light="fog", goals=[{"when": "stands X W"}])
    assert drive(foggy, at({"A": "stop"}))[0].ending.code == "incident"
    assert drive(foggy, at({"PA": "go expect 0", "A": "stop"}))[0].ending.code == "completed"


@pytest.mark.parametrize(("at_distant", "remarks"), [("go", 1), ("go expect 0", 0)])
def test_braking_at_the_last_moment_earns_a_remark_and_costs_nothing(at_distant, remarks):
    played = runner.play(script(CAB, goals=[{"when": "stands X W"}]), ["go", at_distant, "stop"])
    found = notes(played, "remark")
    assert (played.result.percent, len(found)) == (100, remarks)
    assert all(note.basis is None and note.verdict for note in found)


def test_a_state_stored_without_the_braking_count_goes_on():
    scenario = script(CAB)
    state, _ = after(scenario, "go")
    stored = state.stored(scenario.layout)
    del stored["driving"]["hard"]
    assert runner.RunState.restored(scenario.layout, stored) == state


@pytest.mark.parametrize(
    ("order", "ready"),
    [("go", False), ("go 60", False), ("go 40", True), ("go expect 40", True), ("stop", True)],
)
def test_a_train_is_ready_for_a_speed_that_it_keeps_or_is_set_to_brake_to(order, ready):
    scenario = script(CAB, goals=[{"when": "ready X 40"}])
    assert ("goals.1" in after(scenario, "go", order)[0].done) == ready


def test_the_first_signal_of_a_run_is_shown_in_time():
    trains = [{"name": "X", "line": "L"}]
    changes = {"start": ["occupy L2"], "goals": [{"when": "stands X L3"}], "light": "fog"}
    scenario = script(CAB, station="lipa", trains=trains, **changes)
    assert drive(scenario, at({"P2": "stop"}))[0].ending.code == "completed"


def test_an_order_lets_the_driver_pass_a_dark_signal():
    events = [{"when": "stands X W", "do": "authorize X", "say": "Nalog"}]
    scenario = script(CAB, start=["fail A"], events=events, goals=[{"when": "in X SA"}])
    state, entry = after(scenario, "go", "go expect 0", "stop")
    assert "Nalog" in [note.text.hr for note in entry.notes]
    with pytest.raises(ActionError, match="choose a speed"):
        runner.act(scenario, state, "go")
    assert runner.act(scenario, state, "go 20")[0].ending.code == "completed"


@pytest.mark.parametrize(
    ("orders", "incidents"),
    [
        ({"NS2": "go breaker off", "NS3": "go breaker on"}, []),
        ({}, [("breaker-on", "Signalni pravilnik 42(5)")]),
    ],
)
def test_a_neutral_section(orders, incidents):
    state, found = drive(NEUTRAL, at({"Q1": "go 60"} | orders))
    assert (state.ending.code, found) == ("completed", incidents)


@pytest.mark.parametrize(
    ("change", "incidents"),
    [
        ({}, []),
        ({"MR1": "go"}, [("no-horn", "Signalni pravilnik 68(1)")]),
        ({"LV2": "go 50"}, [("overspeed", "Signalni pravilnik 57(26)")]),
        ({"LV3": "go 80"}, [("overspeed", "Signalni pravilnik 57(26)")]),
    ],
)
def test_a_slow_section_holds_until_the_last_vehicle_has_left_it(change, incidents):
    orders = {"J": "go 80", "LV1": "go expect 30", "MR1": "go horn", "LV2": "go 30"}
    state, found = drive(SLOW, at(orders | {"limit": "go 80"} | change))
    assert (state.ending.code, found) == ("completed", incidents)


@pytest.mark.parametrize(("order", "ending"), [("stop", "completed"), ("go 20", "incident")])
def test_a_call_on_towards_a_standing_train(order, ending):
    trains = [{"name": "Y", "section": "T1"}, {"name": "X", "section": "L1"}]
    changes = {"start": ["callon A E1", "wait 30"], "goals": [{"when": "stands X T1"}]}
    scenario = script(CAB, station="lipa", trains=trains, **changes)
    assert drive(scenario, at({"Y": order}, "go 20"))[0].ending.code == ending


def test_the_train_runs_on_after_a_question():
    scenario = script(CAB, questions=[QUESTION | {"when": "time 5"}])
    state, _ = after(scenario, "go")
    assert (state.clock, runner.decision(scenario, state)) == (5, None)
    state, _ = runner.act(scenario, state, "answer 0")
    assert runner.decision(scenario, state).sights[0].name == "PA"


@pytest.mark.parametrize(
    "action",
    [
        "route A E1",
        "authorize X",
        "wait 5",
        "go 161",
        "go 0",
        "stop 20",
        "stop expect 0",
        "go horn horn",
        "go breaker up",
    ],
)
def test_what_a_driver_cannot_do(action):
    with pytest.raises(ActionError):
        after(script(CAB), action)


def test_an_order_is_logged_in_one_form():
    assert str(parse_order("GO 040 breaker off horn expect 0")) == "go 40 expect 0 horn breaker off"


@pytest.mark.parametrize("station", il.station_names())
def test_a_careful_driver_gets_through_free_play(catalogue, station):
    journeys = set()
    for seed in range(6):
        scenario = freeplay.free_play(catalogue, il.station_source(station), "cab", seed=seed)
        state, incidents = drive(scenario, careful, free=True)
        assert (state.ending.code, incidents) == ("completed", [])
        journeys.add(str(scenario.file.events))
    assert len(journeys) > 1
