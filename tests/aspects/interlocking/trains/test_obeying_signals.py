import pytest

from aspects import interlocking as il
from tests.aspects.interlocking.playing import refusals, run

LIPA, JAVOR, HRAST = map(il.load_station, ("lipa", "javor", "hrast"))


def fastest_on(layout, script, seconds):
    """The highest speed that train X has while any of it is in each section."""
    state, speeds = run(layout, script)[0], {}
    for _ in range(seconds):
        state, outcome = il.step(layout, state, "wait 1")
        assert not [event for event in outcome.events if event.incident]
        for name in train.sections if (train := state.train("X")) else ():
            speeds[name] = max(speeds.get(name, 0), train.speed)
    return speeds


def test_a_train_stops_short_of_a_signal_at_stop():
    state, _ = run(LIPA, "arrive X L; wait 600")
    first = il.ahead(LIPA, state, state.train("X"))[0]
    assert (first.name, first.distance, state.train("X").speed) == ("A", 10, 0)
    assert state.occupied == {"L1"}


@pytest.mark.parametrize("station", il.station_names())
def test_a_train_runs_every_route_without_incident_and_releases_it(station):
    layout = il.load_station(station).worked_by_hand()
    for choice in (c for start in layout.signals for c in il.choices(layout, start)):
        first, last = choice.routes[0], choice.routes[-1]
        lines = (layout.sections[first.approach].line, last.block and last.target)
        script = [f"consent {line} {first.direction}" for line in lines if line]
        script += [f"train X {first.approach} {first.direction} length 40", str(choice.command)]
        script += ["traction X diesel"] * (not layout.sections[last.sections[-1]].wire)
        state, events = run(layout, "; ".join([*script, "wait 1200"]))
        assert not [event for event in events if event.incident], choice.command
        assert last.sections[-1] in {event.element for event in events if event.kind == "entered"}
        assert not state.locks, choice.command


def test_the_restricted_speed_holds_until_the_last_vehicle_has_left_the_switches():
    speeds = fastest_on(LIPA, "arrive X L length 300; route A R via T1", 400)
    assert (speeds["L2"], speeds["S1"], speeds["S2"], speeds["R"]) == (100, 40, 40, 100)


def test_a_short_entry_is_taken_at_30():
    assert fastest_on(JAVOR, "arrive X W; route A G1", 300)["S1"] == 30


def test_block_signals_keep_following_trains_apart():
    state, events = run(LIPA, "arrive X L; wait 90; arrive Y L; wait 600")
    assert (state.train("X").sections, state.train("Y").sections) == (("L1",), ("L2",))
    assert not [event for event in events if event.incident]


def test_a_called_on_train_stops_short_of_the_one_on_the_track():
    state, events = run(LIPA, "train W T2 east manual; arrive X L; callon A E2; wait 900")
    first = il.ahead(LIPA, state, state.train("X"))[0]
    assert (first.kind, first.name, first.distance) == ("train", "W", 10)
    assert not [event for event in events if event.incident]


def test_a_train_stops_before_an_unsecured_crossing_and_then_goes_on():
    _, events = run(JAVOR, "fail Z1; arrive X W; callon A E1; wait 900")
    assert [e.element for e in events if e.kind == "stopped" or e.incident] == ["SA", "T1b"]


def test_a_dark_signal_is_passed_only_by_order_and_slowly():
    script = "fail A; train X L1 east; route A E2; wait 300"
    assert run(LIPA, script)[0].train("X").sections == ("L1",)
    assert fastest_on(LIPA, f"{script}; authorize X", 300)["T2"] == 20


def test_a_train_brakes_when_its_route_is_being_released():
    state, _ = run(LIPA, "train X L1 east length 50; route A E2; wait 10; release A; wait 300")
    assert state.train("X").sections == ("SA",)
    assert run(LIPA, "authorize X; wait 300", state)[0].train("X").sections == ("T2",)


def test_a_train_changes_ends_and_leaves_the_way_it_came():
    script = "arrive X L; route A E1; wait 600; reverse X; consent L west; route D1 L; wait 600"
    state, events = run(LIPA, script)
    assert (events[-1].kind, events[-1].element) == ("left", "L3")
    assert (state.occupied, state.trains, state.locks) == (set(), (), ())


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        ("arrive X L; arrive Y L", ("place-taken", "L3")),
        ("arrive X L; train X T1 east", ("name-taken", "X")),
        ("arrive X R", ("no-arrival", "R")),
        ("train X R west", ("no-consent", "R")),
        ("route A E2; train X T2 east", ("place-taken", "T2")),
        ("train X T1 east length 800", ("no-room", "T1")),
        ("train X S1 east length 20", ("no-room", "S1")),
        ("train X T2 east; clear T2", ("train-present", "T2")),
        ("arrive X L; reverse X", ("train-moving", "X")),
        ("train X T2 east; stop X at A", ("not-ahead", "A")),
        ("stop X", ("no-train", "X")),
    ],
)
def test_refusals(script, expected):
    assert refusals(LIPA, script) == {expected}


def test_removing_a_train_releases_nothing():
    state, _ = run(LIPA, "train X L1 east; route A E2; wait 36")
    assert state.train("X").sections == ("SA", "S1", "T2")
    state, _ = run(LIPA, "remove X", state)
    assert il.overview(LIPA, state).routes[0].sections == ("SA", "S1", "T2")
