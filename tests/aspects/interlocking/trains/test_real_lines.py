"""Trains on lines with their own speeds, gradients and faults."""

from random import Random

import pytest

from aspects import interlocking as il
from aspects.interlocking.verification import steps
from aspects.interlocking.verification.signals import judge_all
from aspects.interlocking.verification.track import Track
from tests.aspects.interlocking.playing import HERE, edited, run

GRAB, KLEN, LIPA = map(il.load_station, ("grab", "klen", "lipa"))


def fastest_in(layout, script, seconds):
    """The highest speed of train X in each section, with no incident on the way."""
    state, speeds = run(layout, script)[0], {}
    for _ in range(seconds):
        state, outcome = il.step(layout, state, "wait 1")
        assert not [event for event in outcome.events if event.incident]
        if train := state.train("X"):
            speeds |= {name: max(speeds.get(name, 0), train.speed) for name in train.sections}
    return speeds


def test_each_line_has_its_own_speed():
    speeds = fastest_in(GRAB, "route A RA; wait 30; arrive X WA", 200)
    assert (speeds["WA2"], speeds["SA"], speeds["RA1"]) == (120, 100, 100)


def test_the_wrong_track_has_its_own_speed():
    assert fastest_in(GRAB, "consent RB east; train X RB1 east", 100)["RB2"] == 50


def test_a_call_on_at_a_block_signal_allows_30_as_far_as_the_next_main_signal():
    """Signalni pravilnik 6(36)."""
    script = "fail L2; callon P2 L confirm; route A R; arrive X L length 10"
    state = run(LIPA, f"{script}; wait 200")[0]
    assert (state.train("X").sections, state.train("X").speed) == (("L2",), 30)
    assert il.permitted(LIPA, state.train("X")).rule == "Signalni pravilnik 6(36)"
    assert fastest_in(LIPA, script, 350)["L1"] == 100


def on_a_slope(gradient):
    return edited("klen", "gradient: -12", f"gradient: {gradient}")


def test_a_climb_slows_a_train_and_a_fall_lengthens_its_braking():
    def speed_after(gradient, script):
        return run(on_a_slope(gradient), script)[0].train("X").speed

    starting = "arrive X W manual; wait 30; stop X; wait 60; drive X 60; wait 20"
    # 0.5 m/s² for 20 s is 36 km/h, and 20‰ takes or gives 0.196 m/s².
    assert [speed_after(gradient, starting) for gradient in (20, 0, -20)] == [22, 36, 50]
    braking = "arrive X W manual; wait 30; stop X; wait 10"
    assert speed_after(20, braking) < speed_after(-20, braking)


@pytest.mark.parametrize("gradient", [-35, 35])
def test_a_train_stops_at_its_signal_on_the_steepest_line(gradient):
    layout = on_a_slope(gradient)
    state, events = run(layout, "arrive X W; wait 600")
    assert not [event for event in events if event.incident]
    assert il.ahead(layout, state, state.train("X"))[0][:3] == ("signal", "A", 10)


def test_a_remotely_supervised_crossing_has_its_time_limit_too():
    """Signalni pravilnik 37(9). A file of format 1 has none."""
    script = "arrive X L manual speed 10; wait 900"
    source = (HERE / "cases/layouts/remote-crossing.yaml").read_text()
    for number, expected in ((1, []), (2, ["Signalni pravilnik 37(9)"])):
        events = run(il.read_layout(source.replace("format: 1", f"format: {number}")), script)[1]
        assert [event.rule for event in events if event.incident] == expected


@pytest.mark.parametrize(
    ("layout", "script", "signal", "why", "meaning"),
    [
        (KLEN, "route A T2; wait 9", "A", "no-exit-signal", "expect-fouling-point"),
        (KLEN, "route B T1; wait 9", "B", "independent", "independent"),
        (KLEN, "train X R1 east manual; wait 200", "KZ1", "crossing-late", "crossing-unsecured"),
        (GRAB, "wait 0", "Z", "normally-clear", "regular"),
        (GRAB, "cancel Z", "Z", "held", "stop"),
        (GRAB, "occupy VA", "Z", "not-standing", "stop"),
        (GRAB, "route E2 RA", "M2", "inside-route", "movement"),
        (GRAB, "consent RB east; callon E2 RB; wait 9", "E2", "wrong-track", "then-30"),
        (LIPA, "fail SA; callon A E2 confirm", "A", "false-occupation", "on-sight"),
        (LIPA, "fail L1; callon P1 L confirm", "P1", "block-call-on", "block-on-sight"),
        (LIPA, "fail L1; callon P1 L confirm", "P2", "next-call-on", "expect-stop"),
    ],
)
def test_each_case_is_explained(layout, script, signal, why, meaning):
    told = il.explain(layout, run(layout, script)[0], signal)
    assert why in {reason.kind for reason in told.why}
    assert meaning in {point.kind for point in told.meaning.points}


def test_a_normally_clear_signal_is_clear_before_any_command():
    assert not il.show(GRAB, il.State(), "Z").stop


def test_each_confirmation_is_counted():
    script = "fail SA; callon A E2 confirm; cancel A; callon A E2 confirm"
    assert run(LIPA, script)[0].confirmed_call_ons == 2


def test_the_checkers_refuse_a_call_on_that_was_not_confirmed():
    state = run(LIPA, "fail S1; callon A E2 confirm")[0]
    unconfirmed = state._replace(locks=(state.locks[0]._replace(waived=()),))
    assert judge_all(Track(LIPA), state)[1] is None
    assert judge_all(Track(LIPA), unconfirmed)[1].kind == "occupied"


@pytest.mark.parametrize("station", ["grab", "klen"])
@pytest.mark.parametrize("seed", range(3))
def test_random_work_with_false_occupations_stays_safe(station, seed):
    layout, random, state = il.load_station(station), Random(seed), il.State()
    track, commands = Track(layout), [str(command) for command in steps.commands(layout)]
    commands += [f"callon {name} {block.line}" for name, block in layout.blocks.items()]
    confirmed = [f"{command} confirm" for command in commands if command.startswith("callon")]
    arrivals = [f"arrive {name} {line}" for name in "XYZ" for line in layout.lines]
    faults = [f"fail {name}" for name in (*layout.sections, *layout.signals)]
    overrun = False  # a signal put back right before a train, which nothing then protects
    for _ in range(250):
        repairs = [f"repair {name}" for name, _ in sorted(state.faults)] or faults
        pool = random.choice(
            [commands, commands, confirmed, arrivals, faults, repairs, ["wait 25"]]
        )
        state, outcome = il.step(layout, state, random.choice(pool))
        kinds = {event.kind for event in outcome.events}
        overrun = overrun or "passed-at-stop" in kinds
        assert overrun or not kinds & {"collision", "derailed", "buffer"}
        assert judge_all(track, state)[1] is None
        for name in layout.signals:
            assert il.explain(layout, state, name).why
    assert il.load_state(layout, il.dump_state(layout, state)) == state
