"""European Instructions: TSI OPE, Appendices B2 and C."""

import pytest

from aspects import interlocking as il
from tests.aspects.interlocking.playing import edited, refusals, run

LIPA = il.load_station("lipa")
CROSSING = edited("lipa", add="crossings:\n  Z: {section: R, offset: 900, operated_by: train}\n")
AT_A = "train X L1 east length 100"
PASS = "instruct X 1 at A speed 30"


def incidents(events):
    return [event.kind for event in events if event.incident]


def speeds(layout, state, seconds):
    """The train's section and speed after each second."""
    found = []
    for _ in range(seconds):
        state, _outcome = il.step(layout, state, "wait 1")
        if train := state.train("X"):
            found.append((train.sections[-1], train.speed))
    return found


def test_instruction_1_binds_only_once_its_read_back_is_confirmed():
    state, _ = run(LIPA, f"{AT_A}; {PASS}; wait 60")
    assert state.train("X").sections == ("L1",)
    run_on = speeds(LIPA, run(LIPA, "confirm X correct", state)[0], 200)
    assert max(speed for _, speed in run_on) == 30
    assert run_on[-1] == ("T2", 0)


def test_plain_authorize_still_gives_20():
    assert max(speed for _, speed in speeds(LIPA, run(LIPA, f"{AT_A}; authorize X")[0], 99)) == 20


def test_a_wrong_read_back_that_is_confirmed_binds_as_it_was_heard():
    state, events = run(LIPA, f"{AT_A}; mishear X speed 50; {PASS}; confirm X correct")
    assert incidents(events) == ["wrong-read-back"]
    assert max(speed for _, speed in speeds(LIPA, state, 99)) == 50


def test_a_wrong_read_back_that_is_corrected_does_no_harm():
    script = f"{AT_A}; mishear X speed 50; {PASS}; confirm X error; confirm X correct"
    state, events = run(LIPA, script)
    assert not incidents(events)
    assert max(speed for _, speed in speeds(LIPA, state, 99)) == 30


@pytest.mark.parametrize(
    ("instruction", "kind"),
    [
        ("1 at B speed 30", "wrong-signal"),
        ("1 at E2 speed 30", "wrong-signal"),
        ("1 at A speed 30 naming Y", "wrong-train"),
        ("4 revokes 7", "wrong-revocation"),
        ("5 at E2 to A speed 30", "wrong-place"),
        ("6 to P2 speed 30", "wrong-place"),
        ("8 at Z speed 10", "wrong-crossing"),
    ],
)
def test_a_driver_does_not_accept_what_does_not_fit(instruction, kind):
    state, events = run(CROSSING, f"{AT_A}; instruct X {instruction}; wait 30")
    assert incidents(events) == [kind]
    assert (state.train("X").instructions, state.train("X").sections) == ((), ("L1",))
    assert next(event for event in events if event.incident).rule.startswith("TSI OPE C2")


def test_instruction_3_holds_a_train_at_a_clear_signal_until_a_4_revokes_it():
    state, _ = run(LIPA, f"{AT_A}; instruct X 3; confirm X correct; route A E2; wait 60")
    assert state.train("X").sections == ("L1",)
    state, _ = run(LIPA, "instruct X 4 revokes 1; confirm X correct; wait 150", state)
    assert state.train("X").sections == ("T2",)


def test_instruction_1_revokes_a_3_and_can_itself_be_revoked():
    state, _ = run(LIPA, f"{AT_A}; instruct X 3; confirm X correct; {PASS}; confirm X correct")
    assert run(LIPA, "wait 200", state)[0].train("X").sections == ("T2",)
    state, _ = run(LIPA, "instruct X 4 revokes 2; confirm X correct; wait 200", state)
    assert state.train("X").sections == ("L1",)


def test_instruction_5_holds_between_its_places_until_the_tail_is_past():
    script = f"{AT_A}; instruct X 5 at T2 to E2 speed 30; confirm X correct; route A R"
    run_on = speeds(LIPA, run(LIPA, script)[0], 250)
    fastest = {name: max(v for at, v in run_on if at == name) for name in ("SA", "T2", "S2", "R")}
    assert (fastest["T2"], fastest["S2"]) == (30, 30)
    assert min(fastest["SA"], fastest["R"]) > 30


def test_instruction_8_takes_a_train_over_without_a_stop():
    script = "train X T2 east; fail Z; instruct X 8 at Z speed 10; confirm X correct; route E2 R"
    state, _ = run(CROSSING, script)
    assert min(speed for at, speed in speeds(CROSSING, state, 400) if at == "R") == 10


def test_by_hand_instruction_8_demands_its_speed_and_the_horn():
    told = "8 at Z speed 10"
    script = f"train X T2 east manual; fail Z; instruct X {told}; readback X {told}; route E2 R"
    events = run(CROSSING, f"{script}; wait 9; drive X 40; wait 200")[1]
    assert incidents(events) == ["overspeed", "no-horn-at-crossing"]


@pytest.mark.parametrize(
    ("sent", "answer", "kinds", "bound"),
    [
        (PASS, "readback X 1 at A speed 30", [], True),
        (PASS, "readback X 1 at A speed 40", ["wrong-read-back"], False),
        (PASS, "reject X", ["rejected-wrongly"], False),
        (PASS, "drive X 5; wait 2", ["moved-against-order"], False),
        (f"{PASS} naming Y", "readback X 1 at A speed 30", ["foreign-instruction"], False),
        (f"{PASS} naming Y", "reject X", [], False),
    ],
)
def test_the_answer_of_a_driver_by_hand(sent, answer, kinds, bound):
    state, events = run(LIPA, f"{AT_A} manual; {sent}; {answer}")
    assert (incidents(events), state.train("X").authorized) == (kinds, bound)


@pytest.mark.parametrize(
    ("script", "kind"),
    [
        ("arrive X L; instruct X 3", "instruction-on-the-move"),
        (f"{AT_A}; instruct X 3; instruct X 3", "read-back-due"),
        (f"{AT_A}; confirm X correct", "nothing-to-read"),
    ],
)
def test_refusals(script, kind):
    assert refusals(LIPA, script) == {(kind, "X")}


@pytest.mark.parametrize(
    "line", ["instruct X 1 at A", "instruct X 3 speed 20", "instruct X 2", "mishear X"]
)
def test_an_instruction_with_the_wrong_parts_is_not_understood(line):
    with pytest.raises(il.CommandError):
        il.parse_command(LIPA, line)


def test_a_saved_state_keeps_instructions_stops_and_signs():
    state, _ = run(LIPA, f"{AT_A}; call X T2; carry X tail none; mishear X speed 50; {PASS}")
    assert il.load_state(LIPA, il.dump_state(LIPA, state)) == state
