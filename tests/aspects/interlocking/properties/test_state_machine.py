"""Random commands on generated stations, with the engine's own trains and any number of faults."""

from functools import cache, partial

import pytest
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from aspects import interlocking as il
from aspects.interlocking.verification import steps
from aspects.interlocking.verification.signals import judge_all
from aspects.interlocking.verification.switches import fixed
from aspects.interlocking.verification.track import Track
from tests.aspects.interlocking.properties.stations import seeded, stations
from tests.aspects.interlocking.verification import sabotage

ANY = st.integers(0, 999)
TRAIN = st.sampled_from(["X", "Y", "Z"])


def pick(items, number):
    items = list(items)
    return items[number % len(items)]


class Station(RuleBasedStateMachine):
    @initialize(source=stations(), phantoms=st.booleans())
    def build(self, source, phantoms):
        """With `phantoms`, train detection also reports what no train has caused."""
        self.layout, self.state, self.phantoms = il.read_layout(source), il.State(), phantoms
        self.commands = list(steps.commands(self.layout))
        # A state is judged after a command and before the next, and a refusal leaves it as it was.
        self.judged = cache(partial(judge_all, Track(self.layout)))
        self.entries = [
            signal
            for signal in self.layout.signals.values()
            if signal.kind in ("entry", "protective")
            and self.layout.lines[self.layout.sections[signal.section].line].edges
        ]
        self.saved = self.state
        self.trustworthy = not phantoms

    def give(self, command):
        layout, before = self.layout, self.state
        self.state, outcome = il.step(layout, before, command)
        if not outcome.accepted:
            assert self.state == before
            assert not outcome.events
            assert all(reason.text.hr and reason.text.en for reason in outcome.reasons)
        # The twin goes through JSON between any two commands.
        twin, same = il.step(layout, self.saved, command)
        assert (twin, same) == (self.state, outcome)
        self.saved = il.load_state(layout, il.dump_state(layout, twin))
        if moved := before.thrown ^ self.state.thrown:
            still = fixed(layout, before, self.judged(before)[0].values())
            assert not [still[name] for name in moved if name in still]
        for event in outcome.events:
            # A signal put back right before a train is passed, and then nothing protects it.
            self.trustworthy &= event.kind != "passed-at-stop"
            assert not (self.trustworthy and event.kind in ("collision", "derailed", "buffer"))
        return outcome.accepted

    @rule(number=ANY)
    def dispatch(self, number):
        self.give(pick(self.commands, number))

    @rule(number=ANY, settle=st.booleans())
    def set_route(self, number, settle):
        if (
            self.give(pick((c for c in self.commands if c.verb in steps.SETTING), number))
            and settle
        ):
            self.give("wait 20")

    @precondition(lambda self: self.layout.switches and self.state.locks)
    @rule(number=ANY)
    def throw_while_a_route_is_set(self, number):
        self.give(pick((c for c in self.commands if c.verb == "switch"), number))

    @rule(train=TRAIN, number=ANY, length=st.sampled_from([20, 200, 600]), route=ANY)
    def receive_train(self, train, number, length, route):
        layout = self.layout
        entry = pick(self.entries, number)
        line = layout.sections[entry.section].line
        self.give(f"consent {line} {entry.direction}")
        self.give(f"arrive {train} {line} length {length}")
        self.give(pick(il.choices(layout, entry.name), route).command)

    @rule(train=TRAIN, number=ANY, direction=st.sampled_from(["east", "west"]))
    def place_train(self, train, number, direction):
        self.give(f"train {train} {pick(self.layout.sections, number)} {direction} length 100")

    @rule(train=TRAIN, number=ANY, section=ANY)
    def ask_for_a_route_over_a_train(self, train, number, section):
        route = pick((route for route in self.layout.routes.values() if not route.shunting), number)
        self.give(f"train {train} {pick(route.sections, section)} {route.direction} length 100")
        self.give(
            f"route {route.start} {route.target}" + (f" via {route.via}" if route.via else "")
        )

    @rule(train=TRAIN, verb=st.sampled_from(["reverse", "remove"]))
    def handle_train(self, train, verb):
        self.give(f"{verb} {train}")

    @rule(seconds=st.sampled_from([1, 5, 15, 40, 90]))
    def wait(self, seconds):
        self.give(f"wait {seconds}")

    @rule(number=ANY)
    def fail(self, number):
        self.give(steps.failing(pick(steps.faults(self.layout), number)))

    @precondition(lambda self: self.state.faults)
    @rule(number=ANY)
    def repair(self, number):
        self.give(f"repair {pick(sorted(self.state.faults), number)[0]}")

    @rule(number=ANY)
    def depart(self, number):
        self.give(f"depart {pick(self.layout.signals, number)}")

    @precondition(lambda self: self.phantoms)
    @rule(number=ANY)
    def detect(self, number):
        section = pick(self.layout.sections, number)
        self.give(f"{'clear' if section in self.state.marked else 'occupy'} {section}")

    @invariant()
    def every_signal_is_justified(self):
        assert self.judged(self.state)[1] is None


def test_the_engine_keeps_its_invariants():
    run_state_machine_as_test(Station, settings=seeded(30, stateful_step_count=40))


@pytest.mark.slow
def test_the_engine_keeps_its_invariants_for_longer():
    run_state_machine_as_test(Station, settings=seeded(150, stateful_step_count=80))


@pytest.mark.parametrize(
    "broken",
    [sabotage.throw_when_locked, sabotage.always_announce_clear, sabotage.without("free_sections")],
)
def test_the_machine_notices_a_broken_engine(monkeypatch, broken):
    broken(monkeypatch)
    # It stops at the first find. Few examples would miss a fault with some seeds.
    settings = seeded(2000, stateful_step_count=40, phases=["generate"], report_multiple_bugs=False)
    with pytest.raises(AssertionError, match="Violation"):
        run_state_machine_as_test(Station, settings=settings)
