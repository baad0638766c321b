"""Several people do anything at all, and the railway keeps its promises."""

import json
from random import Random

import pytest

from aspects import interlocking as il
from aspects.interlocking.trains.radio import being_read
from quizzes.live.automatic.territory import territory_of
from quizzes.live.railway import play
from quizzes.live.railway.seats import seats_of
from quizzes.live.railway.state import OVERSEER, World, station_of, train_of
from tests.quizzes.live.railway.playing import PEOPLE, STANDING, Table, two_stations

TRAINS = [
    STANDING,
    {"name": "102", "section": "R1", "direction": "west", "length": 100},
    {"name": "103", "line": "W", "when": "time 10"},
]
CONTROLS = [("lever", notch) for notch in (-4, -2, 0, 2, 4, 4, 4)]
CONTROLS += [("emergency", None), ("horn", None), ("way", "back")]
CONTROLS += [(device, on) for device in ("pantograph", "breaker") for on in (True, True, False)]


def any_line(random, layout):
    pick = random.choice
    route = pick(list(layout.routes.values()))
    train = pick(["101", "102", "103", "104"])
    signal = pick(list(layout.signals))
    order = pick([f"1 at {pick(['G.D2', 'R.C1', signal])} speed {pick([20, 30])}", "3"])
    line = pick(["L", "L", "W", "E"])
    place = f"{pick(list(layout.sections))} {pick(['east', 'west'])}"
    return pick(
        [
            *[f"route {route.start} {route.target}"] * 3,
            f"{pick(['cancel', 'release', 'fail', 'repair'])} {signal}",
            f"switch {pick(list(layout.switches))} {pick(['normal', 'reverse'])}",
            f"consent {line} {pick(['east', 'west'])}",
            *[f"{pick(['ask', 'ask', 'give', 'give', 'deny', 'withdraw'])} {line}"] * 2,
            *[f"{pick(['instruct', 'readback'])} {train} {order}"] * 2,
            f"confirm {train} {pick(['correct', 'error'])}",
            f"{pick(['reject', 'authorize', 'reverse', 'recover', 'recover'])} {train}",
            pick([f"recover {train} {place}", f"arrive {train} {line}", f"remove {train}"]),
        ]
    )


def any_answer(random, train):
    sent = being_read(train).sent
    parts = f" at {sent.at} speed {random.choice([sent.speed, 25])}" if sent.at else ""
    return random.choice([f"reject {train.name}", f"readback {train.name} {sent.number}{parts}"])


def check_command(table, seat, before):
    """A dispatcher changes nothing of the neighbour's, and a driver nothing of anybody's."""
    layout = table.script.layout
    territory = territory_of(layout)
    after = table.world.engine
    changed = {layout.routes[lock.route].start for lock in {*after.locks} ^ {*before.engine.locks}}
    for element in changed | (after.thrown ^ before.engine.thrown):
        assert station_of(seat) in territory.owners(element)
    if il.consent(layout, after, "L") != il.consent(layout, before.engine, "L"):
        assert {before.asked["L"], station_of(seat)} == {"G", "R"}


def take_a_turn(table, random):
    world = table.world
    seat = random.choice([*world.seats, OVERSEER])
    chance = random.random()
    anywhere = random.choice(seats_of(table.script, world)).key
    if chance < 0.02:
        table.do(play.assign, {anywhere: random.choice([None, 1, 2, 3, 4, 5])})
    elif chance < 0.03:
        table.do(play.take, anywhere)
    elif chance < 0.04:
        table.do(play.give_back)
    elif chance < 0.8 and train_of(seat):
        table.control(*random.choice(CONTROLS), seat=seat)
    else:
        line = any_line(random, table.script.layout)
        if train_of(seat) in world.orders:
            line = any_answer(random, table.train(train_of(seat)))
        entry = table.act(seat, line)
        assert (entry.seat, entry.person) == (seat, world.person_at(seat))
        if not entry.accepted:
            assert entry.notes[0].kind == "refusal"
        if seat != OVERSEER:
            check_command(table, seat, world)


def play_at_random(catalogue, seed, seconds):
    random = Random(seed)
    table = Table(two_stations(catalogue, trains=TRAINS), PEOPLE | {"train:102": 4})
    layout = table.script.layout
    states = {}
    for second in range(seconds):
        for _ in range(3):
            take_a_turn(table, random)
        world = table.world
        states[second] = world.engine
        people = [holder.person for holder in world.seats.values()]
        assert len(people) == len(set(people))
        for train in world.engine.trains:
            held = f"train:{train.name}" in world.seats
            assert held == bool(train.controls) == (train.name in world.cabs)
        if second % 10 == 0:
            stored = json.loads(json.dumps(world.stored(layout)))
            assert World.restored(layout, stored) == world
        table.wait(1, silent=["train:102"] if second % 60 > 45 else [])
    replayed = table.replayed()
    assert [second for second in states if replayed[second] != states[second]] == []
    assert [entry.number for entry in table.entries] == list(range(1, len(table.entries) + 1))


def test_random_play(catalogue):
    play_at_random(catalogue, 0, 120)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(1, 5))
def test_long_random_play(catalogue, seed):
    play_at_random(catalogue, seed, 400)
