"""What the search reuses or skips is compared with the engine's own answer, state by state."""

import json

import pytest

from aspects import interlocking as il
from aspects.interlocking.verification import steps
from aspects.interlocking.verification.model import Model
from aspects.interlocking.verification.packing import SOUND, TRAINS
from aspects.interlocking.verification.runs import Wanderer
from aspects.interlocking.verification.search import Search
from aspects.interlocking.verification.signals import judge_all
from aspects.interlocking.verification.traffic import Move, occupied
from tests.aspects.interlocking.properties.stations import numbered
from tests.aspects.interlocking.verification.sabotage import PLAIN_TRACK


def plain_successors(model, packed, fault):
    """Every step put to the engine on the whole state, as pairs of a state and its fault."""
    layout, packing, traffic = model.layout, model.packing, model.traffic
    state, trains = packing.unpack(packed, fault), model.positions[packed & TRAINS]
    moving, verdicts = {name for name, _ in state.moving}, judge_all(model.track, state)[0]
    tried = [*steps.commands(layout), *(steps.Settle(frozenset([name])) for name in moving)]
    tried += [expiry for lock in state.locks for expiry in steps.expiries(lock)]
    tried += [il.Command("repair", (name,)) for name, _ in state.faults]
    tried += [] if state.faults else map(steps.failing, steps.faults(layout))
    results = []
    for what in tried:
        forced = isinstance(what, steps.Expire) and what.timer == "emergency_timer"
        after = traffic.held(trains, what.lock) if forced else trains
        results.append((steps.take(layout, state, what)[0], after))
    for move in traffic.moves(trains, state.thrown, moving, state.turned):
        if move.kind == "arrive" and move.section in traffic.shut(state.locks):
            continue
        if move.signal is None or move.allowed_by(verdicts[move.signal]):
            verb = "occupy" if move.section in occupied(move.after) else "clear"
            results.append((il.step(layout, state, f"{verb} {move.section}")[0], move.after))
    bit = {faults: bit for bit, faults in packing.fault_sets.items()}
    found = {(packing.pack(s) | model.number(after), bit[s.faults]) for s, after in results}
    return found - {(packed, fault)}


def reduced_successors(model, packed, fault):
    edges, alarms = model.expand(packed, fault)
    assert not alarms
    found = {(after, fault) for _, after, _ in edges}
    found |= {(after, SOUND) for after, _ in model.repairs(packed, fault)}
    faults = model.packing.faults
    for after, group in model.failures(packed, sum(faults)) if fault == SOUND else ():
        found |= {(after, bit) for bit in faults if bit & group}
    return found - {(packed, fault)}


def compare_along_runs(layout, runs):
    model = Model(layout, trains=2, length=200)
    wanderer, moved = Wanderer(model.traffic, faults=True, seed=1), 0
    bit = {faults: bit for bit, faults in model.packing.fault_sets.items()}
    for _ in range(runs):
        run = wanderer.begin()
        for _ in range(80):
            if run.play(action := wanderer.choose(run)):
                moved += isinstance(action, Move)
                at = model.packing.pack(run.state) | model.number(run.trains), bit[run.state.faults]
                assert reduced_successors(model, *at) == plain_successors(model, *at), run.script
    return moved


@pytest.mark.parametrize("station", ["lipa", "javor", "hrast"])
def test_reused_answers_are_the_engines(station):
    assert compare_along_runs(il.load_station(station), 1 if station == "hrast" else 4)


@pytest.mark.slow
@pytest.mark.parametrize("station", ["lipa", "javor", "jasen", "hrast"])
def test_reused_answers_are_the_engines_over_many_runs(station):
    assert compare_along_runs(il.load_station(station), 4 if station == "hrast" else 12)


@pytest.mark.slow
@pytest.mark.parametrize("seed", [2, 3, 7, 8, 9, 10, 11, 19])  # those of a modest size
def test_reused_answers_are_the_engines_on_generated_layouts(seed):
    assert compare_along_runs(il.read_layout(json.dumps(numbered(seed))), 4)


@pytest.mark.parametrize(
    ("source", "trains"),
    [
        pytest.param(PLAIN_TRACK, 0, id="plain"),
        pytest.param(PLAIN_TRACK, 1, id="plain-with-a-train", marks=pytest.mark.slow),
        pytest.param(il.station_source("sezana"), 0, id="sezana", marks=pytest.mark.slow),
    ],
)
def test_the_search_reaches_the_same_states_as_one_that_reuses_nothing(source, trains):
    model = Model(il.read_layout(source), trains, length=200)
    search = Search(model, faults=True, bound=10**9, traced=False)
    assert not list(search.alarms(lambda states: None))
    waiting = [(packed, SOUND) for packed in model.starts()]
    seen = set(waiting)
    while waiting:
        fresh = plain_successors(model, *waiting.pop()) - seen
        seen |= fresh
        waiting += fresh
    assert len(seen) == search.states
    assert all(search.seen[packed] & fault for packed, fault in seen)
