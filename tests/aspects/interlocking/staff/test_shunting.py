"""Signalni pravilnik 53 to 55, and training assumptions 31 to 34."""

from random import Random

import pytest

from aspects import interlocking as il
from aspects.catalogue.loader import load_catalogue
from aspects.diagram import describe, diagram_of
from aspects.interlocking.signs import marker_face
from aspects.interlocking.staff.signs import signs_of, staff_signs

SOURCE = """
format: 2
name: Yard
speed: 40
shunting_speed: 15
sections:
  Z: {length: 200, points: [[0, 2], [4, 2]], buffer: west}
  K1: {length: 200, points: [[6, 2], [10, 2]], buffer: east}
  K2: {length: 200, points: [[6, 0], [10, 0]], buffer: east}
switches:
  1: {section: S1, length: 30, tip: [4, 2], normal: [6, 2], reverse: [6, 0], speed: 20}
"""
YARD = il.read_layout(SOURCE)
HUMP = il.read_layout(
    SOURCE + "markers: {H: {entry: guranje-zabranjeno, section: Z, offset: 150, direction: east}}"
)
# The locomotive's head is 10 m short of the switch, and the wagons begin 100 m ahead of it.
ENGINE = ["wagons V K1 3 60", "train M Z east length 15", "crew M shunting"]
TOUCHING = [*ENGINE, "sign M naprijed", "wait 10", "sign M rucni-lagano", "wait 90"]
COUPLED = [*TOUCHING, "couple M"]
BY_HAND = [*ENGINE, "drive M 0"]


def run(*commands):
    state, incidents = il.State(), []
    for command in commands:
        state, outcome = il.step(YARD, state, command)
        assert outcome.accepted, outcome.reasons
        incidents += [event.kind for event in outcome.events if event.incident]
        assert state.occupied == {name for train in state.trains for name in train.sections}
        assert il.load_state(YARD, il.dump_state(YARD, state)) == state
    return state, incidents


def gap(state):
    return next(s.distance for s in il.ahead(YARD, state, state.train("M")) if s.kind == "train")


def test_a_movement_stands_until_it_is_given_a_sign():
    assert gap(run(*ENGINE, "wait 60")[0]) == 100


@pytest.mark.parametrize(("sign", "direction"), [("naprijed", "east"), ("natrag", "west")])
def test_forward_is_where_the_locomotive_faces(sign, direction):
    train = run(*ENGINE, f"sign M {sign}", "wait 12")[0].train("M")
    assert (train.direction, train.speed) == (direction, 15)


def test_forward_stays_the_same_after_setting_back():
    state, _ = run(*ENGINE, "sign M natrag", "wait 10", "sign M naprijed", "wait 20")
    assert (state.train("M").direction, state.train("M").speed) == ("east", 15)


def test_a_short_move_ends_by_itself():
    state, _ = run(*ENGINE, "sign M malo-naprijed", "wait 60")
    assert 94 <= gap(state) <= 96
    assert state.train("M").speed == 0


def test_lagano_starts_nothing():
    assert gap(run(*ENGINE, "sign M rucni-lagano", "wait 60")[0]) == 100


def test_meeting_wagons_slowly_is_a_touch_and_fast_a_collision():
    state, incidents = run(*TOUCHING)
    assert (gap(state), incidents) == (0, [])
    assert run(*ENGINE, "sign M naprijed", "wait 60")[1] == ["collision"]


def test_wagons_are_taken_to_another_track_and_some_left_there():
    out = ["sign M natrag", "wait 45", "sign M rucni-stoj", "wait 15", "switch 1 reverse", "wait 6"]
    pushed = ["sign M naprijed", "wait 45", "sign M rucni-stoj", "wait 15"]
    away = ["uncouple M 2", "sign M natrag", "wait 40", "sign M rucni-stoj", "wait 15"]
    state, incidents = run(*COUPLED, *out, *pushed, *away)
    found = {train.name: (train.length, train.sections) for train in state.trains}
    assert (found, incidents) == ({"M": (30, ("Z",)), "V1": (30, ("K2",))}, [])


def test_kicked_wagons_roll_on_while_the_locomotive_stops():
    start = ["train M Z west length 60", "crew M shunting wagons 3", "uncouple M 1"]
    state, incidents = run(*start, "sign M odbacaj", "wait 120")
    assert (state.train("M").length, state.train("M").speed, incidents) == (45, 0, [])
    assert 60 < gap(state) < 90


@pytest.mark.parametrize(
    ("before", "command", "kind"),
    [
        (ENGINE, "couple M", "nothing-to-couple"),
        (ENGINE, "sign M odbacaj", "nothing-to-kick"),
        (COUPLED, "uncouple M 4", "too-few-wagons"),
        ([*COUPLED, "sign M natrag", "wait 25"], "uncouple M 3", "still-moving"),
        (
            [*COUPLED, "sign M natrag", "wait 20", "sign M rucni-stoj", "wait 15"],
            "uncouple M 3",
            "wagons-foul",
        ),
        (ENGINE, "sign V naprijed", "no-driver"),
        (ENGINE, "drive V 10", "no-driver"),
        (ENGINE[:2], "sign M naprijed", "not-shunting"),
        ([], "wagons V K1 3 160", "no-room"),
        ([*ENGINE, "sign M naprijed", "wait 5"], "sign M zakoci", "still-moving"),
    ],
)
def test_what_cannot_be_done_is_refused(before, command, kind):
    outcome = il.step(YARD, run(*before)[0], command)[1]
    assert [reason.kind for reason in outcome.reasons] == [kind]


@pytest.mark.parametrize(
    ("commands", "expected"),
    [
        ("drive M 5, wait 5", ["moved-without-sign"]),
        ("sign M natrag, drive M 5, wait 5", ["wrong-way"]),
        ("sign M natrag, reverse M, drive M 15, wait 15", []),
        ("sign M malo-naprijed, drive M 15, wait 10", ["sign-ignored"]),
        ("sign M naprijed, drive M 15, wait 9, sign M rucni-lagano, wait 5", ["sign-ignored"]),
        ("sign M naprijed, drive M 15, wait 9, sign M rucni-lagano, drive M 5, wait 20", []),
        ("sign M naprijed, drive M 5, wait 9, sign M opasnost-koci, wait 5", ["sign-ignored"]),
        ("sign M naprijed, drive M 15, wait 9, sign M rucni-stoj, stop M, wait 20", []),
        ("sign M zakoci, wait 20", ["sign-ignored"]),
        ("sign M zakoci, brakes M on, wait 20, sign M otkoci, wait 20", ["sign-ignored"]),
        ("sign M zakoci, brakes M on, wait 20, sign M otkoci, brakes M off, wait 20", []),
    ],
)
def test_a_driver_by_hand_is_held_to_the_sign(commands, expected):
    assert run(*BY_HAND, *commands.split(", "))[1] == expected


def test_the_signs_of_a_brake_test_come_in_any_order():
    signs = ["otkoci", "proba-kocenja-zavrsena", "poziv-na-probu-kocenja", "zakoci"]
    state, incidents = run(*ENGINE, *(f"sign M {sign}" for sign in signs), "wait 60")
    assert (state.train("M").crew.braked, incidents) == (True, [])


def test_every_sign_has_the_catalogues_name(catalogue):
    names = {entry: sign.name for entry, sign in staff_signs().items()}
    assert names == {entry: catalogue.entries[entry].name for entry in names}


@pytest.mark.parametrize(
    ("sign", "direction", "speed"),
    [
        ("gurati-lagano", "east", 5),
        ("gurati-brze", "east", 10),
        ("guranje-zabranjeno", "east", 0),
        ("spustalica-natrag", "west", 15),
    ],
)
def test_the_hump_signal_leads_to_its_crest_and_away_whichever_way_the_engine_faces(
    sign, direction, speed
):
    pushing = ["train M Z west length 45", "crew M shunting wagons 2", "hump H gurati-brze"]
    state = il.play(HUMP, [*pushing, "wait 20", f"hump H {sign}", "wait 16"])
    assert (state.train("M").direction, state.train("M").speed) == (direction, speed)
    assert marker_face(HUMP, state, "H").entry == sign


def test_random_signs_lose_no_wagon_and_leave_the_state_whole():
    moves = [f"sign M {sign}" for sign in signs_of("shunting", "brake-test")]
    moves += [
        "couple M",
        "uncouple M 1",
        "uncouple M 2",
        "reverse M",
        "wait 3",
        "wait 7",
        "wait 15",
    ]
    moves += ["switch 1 reverse", "switch 1 normal"]
    coupled = run(*COUPLED)[0]
    for seed in range(40):
        state = coupled
        for command in Random(seed).choices(moves, k=60):
            state, _ = il.step(YARD, state, command)
            assert sum(train.length for train in state.trains) == 60
            assert sum(train.crew.west + train.crew.east for train in state.trains) == 3
            assert state.occupied == {name for train in state.trains for name in train.sections}
        assert il.load_state(YARD, il.dump_state(YARD, state)) == state


def told(layout, *commands):
    """Return the last state, and every event on the way to it."""
    state, events = il.State(), []
    for command in commands:
        state, outcome = il.step(layout, state, command)
        assert outcome.accepted, outcome.reasons
        events += outcome.events
    return state, events


KICK = ["train M Z west length 60", "crew M shunting wagons 3", "uncouple M 1", "sign M odbacaj"]


def test_loose_wagons_are_not_called_a_train():
    short = il.read_layout(SOURCE.replace("Z: {length: 200", "Z: {length: 100"))
    _, events = told(short, "wagons V K1 3 1", *KICK, "wait 120")
    (collision,) = (event for event in events if event.incident)
    assert collision.text.en == "Wagons V1 have run into V in section K1."
    assert not [event for event in events if "train v1" in event.text.en.lower()]

    _, events = told(YARD, *ENGINE, "sign M naprijed", "wait 60")
    (collision,) = (event for event in events if event.incident)
    assert collision.text.en == "M has run into wagons V in section K1."


def test_the_diagram_calls_them_wagons():
    (wagons,) = diagram_of(load_catalogue(), YARD, run(ENGINE[0])[0]).trains
    assert describe(wagons).hr == "Vagoni V: u odsjeku K1, stoje"


@pytest.mark.parametrize(
    "entry", ["mjesto-rada-na-pruzi", "spusti-oduzimac-struje", "stoj-za-podignuti-oduzimac"]
)
def test_loose_wagons_have_no_horn_or_pantograph(entry):
    marker = f"markers: {{P: {{entry: {entry}, section: Z, offset: 150, direction: east}}}}"
    _, events = told(il.read_layout(SOURCE + marker), *KICK, "wait 120")
    assert [event.train for event in events if event.element == "P"] == ["V1"]
    assert not any(event.incident for event in events)
