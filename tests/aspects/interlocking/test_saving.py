import json

import pytest

from aspects import interlocking as il
from tests.aspects.interlocking.playing import run

HRAST = il.load_station("hrast")
SCRIPT = (
    "arrive X WA; arrive Y RB length 400; route A RA via T4; route B WB; wait 3; fail PJ green; "
    "wait 100; route J RC; depart D1; drive Y 35 at G2; wait 60; release B; wait 600"
)


def test_a_state_saved_at_any_point_continues_identically():
    plain = restored = il.State()
    for command in SCRIPT.split(";"):
        plain, expected = il.step(HRAST, plain, command)
        restored, outcome = il.step(HRAST, restored, command)
        restored = il.load_state(HRAST, il.dump_state(HRAST, restored))
        assert (restored, hash(restored), outcome) == (plain, hash(plain), expected)


def test_the_order_of_independent_commands_leaves_no_trace():
    one, _ = run(HRAST, "route A G3; route B K1; fail Z1; fail PJ")
    other, _ = run(HRAST, "fail PJ; fail Z1; route B K1; route A G3")
    assert il.dump_state(HRAST, one) == il.dump_state(HRAST, other)


def test_one_long_wait_equals_many_short_ones():
    start, _ = run(HRAST, "train X T3 east; arrive Y RB; route G3 RA; route B G2; release B")
    assert il.play(HRAST, ["wait 400"], start) == il.play(HRAST, ["wait 1"] * 400, start)


def test_a_state_belongs_to_its_layout():
    with pytest.raises(il.StateError, match="another layout"):
        il.load_state(il.load_station("lipa"), il.dump_state(HRAST, il.State()))


@pytest.mark.parametrize("text", ["", "[]", '{"format": 2}', "[" * 100_000, b"\xff\xfe\x00"])
def test_other_text_is_refused(text):
    with pytest.raises(il.StateError, match="not a saved state"):
        il.load_state(HRAST, text)


@pytest.mark.parametrize(
    "damage",
    [
        {"thrown": ["99"]},
        {"occupied": 5},
        {"moving": [["1", 0]]},
        {"locks": [{"route": "A-E2", "mode": "route", "posts": []}]},
        {"faults": [["A", "lost"]]},
    ],
)
def test_damage_is_named(damage):
    saved = json.loads(il.dump_state(HRAST, il.State()))
    saved["state"] |= damage
    with pytest.raises(il.StateError, match=f"damaged: {next(iter(damage))}"):
        il.load_state(HRAST, json.dumps(saved))
