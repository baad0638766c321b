"""The generated lines: lawful, drivable, and leaning towards the signs that are wanted."""

from collections import Counter
from dataclasses import replace

import pytest

from aspects import interlocking as il
from quizzes.scenarios import runner
from quizzes.scenarios.endless.journey import STOCK, Journey
from quizzes.scenarios.endless.learning import first_signs
from quizzes.scenarios.endless.lineside import FEATURES
from quizzes.scenarios.endless.plan import DARK, INDICATOR, STOP, plan_leg, repertoire
from quizzes.scenarios.endless.traffic import ends_in_loop, script_of
from quizzes.scenarios.runner.turn import Turn
from tests.quizzes.scenarios.drivers import Careful, drive

EVERY = repertoire()
FIRST = EVERY & first_signs()


def plan_of(seed):
    """Every train, light and starting track comes up, and every fifth driver is a newcomer."""
    journey = Journey(seed, list(STOCK)[seed % 3], leg=1 + seed % 8, from_loop=seed % 4 == 1)
    return plan_leg(journey, EVERY if seed % 5 else FIRST, {})


def driven_by_the_engine(script):
    turn = Turn(script, runner.RunState(script.start))
    turn.run(il.Command("drive", (script.file.train, "auto")))
    turn.settle()
    while not turn.state.ending:
        turn.tick()
    return turn


@pytest.mark.parametrize(
    "seed", [*range(4), *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(4, 64))]
)
def test_a_line_loads_without_a_warning_and_the_automatic_driver_gets_through(seed):
    plan = plan_of(seed)
    script = script_of(plan)
    assert script.layout.warnings == ()
    turn = driven_by_the_engine(script)
    assert turn.state.ending.code == "completed"
    assert [note.text.en for note in turn.notes if note.kind == "incident"] == []
    own = f"Train {script.file.train} "
    passed = (n for n in turn.notes if n.code == "passed" and n.text.en.startswith(own))
    met = {note.entry or DARK for note in passed}
    assert plan.signs - {STOP, INDICATOR} <= met <= plan.known


def test_the_seeds_of_that_test_hold_everything_that_a_line_can():
    stretches = [stretch for seed in range(64) for stretch in plan_of(seed).stretches]
    assert {name for stretch in stretches for name in stretch.features} == set(FEATURES)
    assert {s.entry for s in stretches} == {"open", "held", "follows", "dark", "call-on"}
    assert {stretch.opposing for stretch in stretches} == {"", "waiting", "arriving"}
    assert {plan_of(seed).journey.light for seed in range(64)} == {"day", "dusk", "night", "fog"}


@pytest.mark.slow
@pytest.mark.parametrize("seed", [7, 14, 21])
def test_a_driver_who_knows_only_what_can_be_seen_gets_through_by_the_lever(seed):
    script = script_of(plan_of(seed))
    state, _ = drive(script, Careful(script))
    assert runner.grade(script, state).percent == 100


@pytest.mark.slow
def test_a_driver_is_told_the_goal_and_told_again_after_stopping_short_of_it():
    class Timid(Careful):
        def targets(self, state, train, things):
            yield from super().targets(state, train, things)
            if train.sections[-1].startswith("K3") and not train.velocity:
                self.done.add("stood short")
            if "stood short" not in self.done:
                exits = (thing.sight for thing in things if thing.sight.name.startswith("E3"))
                yield from ((sight.distance - 200, 0) for sight in exits)

    script = script_of(plan_of(0))
    state, entries = drive(script, Timid(script))
    messages = [note.text.en for entry in entries for note in entry.notes if note.kind == "message"]
    assert any(text.startswith("Stop the train at") for text in messages)
    assert messages[-1].startswith("You have stopped too far from the exit signal.")
    assert state.ending.code == "completed"


def metres_between(layout, first, second):
    def place(name):
        thing = layout.markers.get(name) or layout.signals.get(name) or layout.crossings[name]
        sections = layout.lines[layout.sections[thing.section].line].sections
        before = sections[: sections.index(thing.section)]
        return sum(layout.sections[section].length for section in before) + thing.offset

    return place(second) - place(first)


def eastbound(layout, entry):
    markers = layout.markers.values()
    return next(m.name for m in markers if (m.entry, m.direction) == (entry, "east"))


@pytest.mark.parametrize(
    ("stock", "feature", "first", "second", "metres"),
    [  # The loader warns of none of these: Signalni pravilnik 68(4), 63(3) and 38(3).
        ("freight", "works", "mjesto-rada-na-pruzi", "pocetak-lagane-voznje", 500),
        ("passenger", "works", "mjesto-rada-na-pruzi", "pocetak-lagane-voznje", 700),
        ("passenger", "halt", "priblizavanje-stajalistu", "mjesto-zaustavljanja", 1000),
        ("freight", "remote-crossing", "pocetak-zaustavnog-puta", None, 700),
    ],
)
def test_a_board_stands_where_the_rulebook_puts_it(stock, feature, first, second, metres):
    plan = plan_leg(Journey(1, stock), FIRST, {})
    stretches = (replace(plan.stretches[0], features=(feature,)), plan.stretches[1])
    layout = script_of(replace(plan, stretches=stretches)).layout
    place = eastbound(layout, second) if second else next(iter(layout.crossings))
    assert metres_between(layout, eastbound(layout, first), place) == metres


def test_a_seed_gives_one_line_and_the_next_leg_begins_where_it_ends():
    journey = Journey(12, "passenger")
    plan = plan_leg(journey, EVERY, {})
    script = script_of(plan)
    assert script.document == script_of(plan_leg(journey, set(EVERY), {})).document
    assert ends_in_loop(script.document) == plan.stretches[-1].loop
    onward = Journey.from_key(journey.onward(True).key)
    assert (onward.leg, onward.from_loop, onward.speed) == (2, True, journey.speed)
    assert onward.station_name(0) == journey.station_name(2)
    assert onward.loop_side(0) == journey.loop_side(2)
    assert plan_leg(onward, EVERY, {}).stretches != plan.stretches


def test_a_sign_that_was_not_taught_stays_away_even_if_it_is_wanted():
    wanted = dict.fromkeys(EVERY - FIRST, 3.0)
    plans = (plan_leg(Journey(seed, from_loop=seed % 2), FIRST, wanted) for seed in range(40))
    assert set().union(*(plan.signs for plan in plans)) == FIRST


def shares(wanted, seeds=40):
    """Return the share of legs that hold each sign."""
    plans = (plan_leg(Journey(seed), EVERY, wanted) for seed in range(seeds))
    counts = Counter(sign for plan in plans for sign in plan.signs)
    return Counter({sign: count / seeds for sign, count in counts.items()})


@pytest.mark.parametrize(
    "sign", ["prijelaz-neispravan", "oprezna-voznja", "spusti-oduzimac-struje", "ocekuj-stoj"]
)
def test_a_wanted_sign_comes_in_most_legs_and_at_least_twice_as_often(sign):
    assert shares({sign: 1.0})[sign] >= max(0.75, 2 * shares({})[sign])


def test_of_two_signs_that_exclude_each_other_the_more_wanted_comes_more():
    found = shares({"iskljuci-glavni-prekidac": 1.0, "spusti-oduzimac-struje": 3.0})
    assert found["spusti-oduzimac-struje"] > 0.9 > 0.1 > found["iskljuci-glavni-prekidac"]
