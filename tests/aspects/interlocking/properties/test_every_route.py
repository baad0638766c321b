"""Every route of a generated layout can be used, and nothing else that is accepted endangers it."""

import json
from random import Random

import pytest

from aspects import interlocking as il
from aspects.interlocking.verification.signals import judge_all
from aspects.interlocking.verification.track import Track
from tests.aspects.interlocking.properties.drawing import mirrored
from tests.aspects.interlocking.properties.stations import numbered

SEEDS = [*range(4), *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(4, 20))]


def read(file):
    return il.read_layout(json.dumps(file))


def usable(layout):
    """Yield each route that 24(2) allows, with the commands that set it at rest."""
    for row in il.route_table(layout):
        route = row.route
        if route.shunting or not any(leg.derailers for leg in route.legs):
            consent = [f"consent {route.block.line} {route.direction}"] if route.block else []
            yield route, [*consent, row.command, "wait 30"]


def test_the_generated_layouts_have_every_feature():
    layouts = [read(numbered(seed)) for seed in range(20)]
    legs = [leg for layout in layouts for s in layout.sections.values() for leg in s.legs]
    routes = [route for layout in layouts for route in layout.routes.values()]
    assert any(leg.crosses and leg.switches for leg in legs)
    assert any(leg.crosses and not leg.switches for leg in legs)
    assert any(leg.derailers and leg.switches for leg in legs)
    assert any(len(leg.switches) == 2 for leg in legs)
    assert any(len(overlap.sections) > 2 for route in routes for overlap in route.overlaps)
    for kind in ("junction", "short-entry", "long-exit", "stub-entry", "shunting"):
        assert {route.direction for route in routes if route.kind == kind} == {"east", "west"}
    assert any(not line.edges for layout in layouts for line in layout.lines.values())


@pytest.mark.parametrize("seed", SEEDS)
def test_east_and_west_are_alike(seed):
    def table(file):
        return {
            row.route.id: (
                row.route.sections,
                row.route.speed,
                {overlap.sections for overlap in row.route.overlaps},
                {name for flank in row.route.flanks for name in flank.sections},
                set(row.flank_signals),
                row.conflicts,
            )
            for row in il.route_table(read(file))
        }

    assert table(numbered(seed)) == table(mirrored(numbered(seed)))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_train_runs_each_route_and_leaves_nothing_locked(seed):
    layout = read(numbered(seed))
    for route, commands in usable(layout):
        state = il.play(layout, commands)
        assert not il.show(layout, state, route.start).stop, route.id
        state = il.play(layout, [f"occupy {route.approach}"], state)
        for behind, ahead in zip((route.approach, *route.detection), route.detection, strict=False):
            state = il.play(layout, [f"occupy {ahead}", f"clear {behind}"], state)
        assert not il.play(layout, ["wait 90"], state).locks, route.id


@pytest.mark.parametrize("seed", SEEDS)
def test_no_second_command_endangers_a_route(seed):
    layout = read(numbered(seed))
    track = Track(layout)
    routes = list(usable(layout))
    seconds = [commands for _, commands in routes]
    seconds += [[f"occupy {name}"] for name in layout.sections]
    for name, switch in layout.switches.items():
        seconds += [[f"switch {name} {position}", "wait 30"] for position in switch.positions]
        seconds.append([f"fail {name}"])
    for route, commands in Random(seed).sample(routes, min(len(routes), 4)):
        before = il.play(layout, commands)
        for second in seconds:
            try:
                after = il.play(layout, second, before)
            except il.RefusedError:
                continue
            assert judge_all(track, after)[1] is None, (route.id, second)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_train_that_obeys_the_signals_runs_each_route_without_an_incident(seed):
    layout = read(numbered(seed))
    random = Random(seed)
    for route, (*consent, command, _) in usable(layout):
        line = layout.sections[route.approach].line
        train = f"train X {route.approach} {route.direction} length {random.choice([10, 150])}"
        try:
            state = il.play(layout, [f"consent {line} {route.direction}"] if line else [])
            state = il.play(layout, [*consent, train, command], state)
        except il.RefusedError:
            continue  # No such train can stand there, or it fouls the route.
        state, outcome = il.step(layout, state, "wait 900")
        assert not [event for event in outcome.events if event.incident], route.id
        assert route.sections[-1] in {e.element for e in outcome.events if e.kind == "entered"}
        track = sum(layout.sections[name].length for name in route.sections[route.track :])
        assert not state.locks or track <= state.train("X").length + 10, route.id
