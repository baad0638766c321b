"""Drivers for the real-time cab: one who heeds all that he can see, and one who heeds nothing."""

from dataclasses import dataclass, field

from aspects import interlocking as il
from aspects.interlocking.indications import Indications
from aspects.interlocking.staff import departure, obeying
from aspects.interlocking.trains import calls, instructions, radio
from aspects.interlocking.trains.driver import speed_past_stop
from aspects.interlocking.trains.physics import NOTCHES, slowing_distance, vehicle_of
from aspects.interlocking.trains.way import METRE, spots
from quizzes.scenarios import runner
from quizzes.scenarios.format.conditions import parse_condition
from quizzes.scenarios.runner import real_time
from quizzes.scenarios.runner.lookout import COUNTDOWN
from quizzes.scenarios.runner.moment import Moment, _holds
from quizzes.scenarios.runner.recording import Input
from quizzes.scenarios.runner.things import RANGE, things_ahead

NEAR = 25  # metres from a stop within which a standing train draws up no farther


@dataclass
class Careless:
    """Runs at the line speed from the first second, and touches nothing but the lever."""

    script: object

    def inputs(self, state, train):
        line_speed = min(self.script.layout.sections[train.sections[-1]].speed, train.top_speed)
        if train.speed > line_speed:
            return [("lever", -1)]
        return [("lever", NOTCHES if train.speed < line_speed - 2 else 0)]


@dataclass
class Careful:
    """Knows the route and the timetable, and learns of a sign only by seeing it or its announcer.

    What only a scenario's briefing tells is given to him in the scenario's own conditions:
    `waits` names places to stop before until a condition holds ("here" is where he is; a device
    stays off until then), and `does` gives an input to make once when a condition comes to hold.
    """

    script: object
    waits: dict = field(default_factory=dict)
    does: dict = field(default_factory=dict)
    expected: dict = field(default_factory=dict)  # by name: the km/h that he was told of
    done: set = field(default_factory=set)

    def holds(self, state, lines):
        conditions = (parse_condition(self.script.names, line) for line in lines.split(", "))
        return all(_holds(self.script, state, c, Moment()) != c.negated for c in conditions)

    def inputs(self, state, train):
        things = things_ahead(self.script, state.engine, train)
        self.read(state, things)
        lever = self.lever(state, train, things)
        due = [when for when in self.does if when not in self.done and self.holds(state, when)]
        self.done.update(due)
        given = [self.does[when] for when in due]
        if train.crew.way not in (None, train.direction) and not train.velocity:
            given.append(("way", "forward" if train.crew.way == train.crew.forward else "back"))
        starting = lever > 0 and not train.velocity
        if starting or self.wants_horn(state, train, things):
            given.append(("horn", None))
        return [*given, *self.devices(state, train, things), ("lever", lever)]

    def read(self, state, things):
        told = {note.element for note in state.live.notes if note.code == "announced"}
        for index, thing in enumerate(things):
            if thing.visible or thing.sight.name in told:
                self.expected[thing.sight.name] = thing.demands
            if thing.visible:
                for announced in self.announced_by(thing.sight, things[index + 1 :]):
                    self.expected[announced.sight.name] = announced.demands

    def announced_by(self, sight, beyond):
        layout = self.script.layout
        if sight.entry == COUNTDOWN:  # Signalni pravilnik 65(1): be ready for a stop
            return [thing._replace(demands=0) for thing in beyond if thing.sight.shown][:1]
        if sight.kind == "marker":
            reach = (
                sight.distance
                + layout.sections[layout.markers[sight.name].section].braking_distance
                + 100
            )
            near = (thing for thing in beyond if thing.sight.distance <= reach)
            return [thing for thing in near if thing.sight.kind in ("marker", "crossing")]
        if sight.kind != "signal":
            return []
        signal = layout.signals[sight.name]
        if signal.subject:
            if sight.shown.dark and signal.kind != "control":  # Signalni pravilnik 10
                beyond = [thing._replace(demands=0) for thing in beyond]
            return [thing for thing in beyond if thing.sight.name == signal.subject]
        guards = [thing for thing in beyond if thing.sight.kind == "signal"]
        guards = [thing for thing in guards if layout.signals[thing.sight.name].beyond]
        if not signal.beyond or sight.shown.stop:
            return []
        if sight.shown.aspect == signal.system.call_on:
            return [thing._replace(demands=0) for thing in guards[:1]]
        mains = [thing for thing in guards if layout.signals[thing.sight.name].main]
        # Behind a one-meaning entry signal he is ready for whatever the exit signal shows.
        told = signal.system.announces or signal.kind == "entry"
        return [*guards[:1], *mains[:1]] if told else []

    def targets(self, state, train, things):
        """Yield metres, and the km/h to be down to by then."""
        layout = self.script.layout
        ahead = list(spots(layout, state.engine, train, RANGE * METRE))
        yield 0, il.permitted(layout, train).speed
        yield from ((limit.start / METRE, limit.speed) for limit in train.limits)
        yield from ((mm / METRE, kmh) for mm, kmh in instructions.ordered_targets(train, ahead))
        if train.on_sight or instructions.runs_on_sight(train):
            yield 0, 30
        for spot in ahead:
            if spot.kind == "section":
                speed = spot.leg.speed or layout.speed_in(spot.name, train.direction)
                yield spot.distance / METRE, speed
        stop = calls.stopping_distance(layout, state.engine, train, ahead)
        if stop is not None:
            yield stop / METRE, 0
        authorized = train.authorized
        for sight in (thing.sight for thing in things):
            speed = self.expected.get(sight.name)
            if sight.name in self.waits and not self.holds(state, self.waits[sight.name]):
                speed = 0
            if speed == 0 and authorized:
                speed = speed_past_stop(train)
                authorized = sight.kind != "signal"
            led = sight.kind == "train" and train.crew.kind == "shunting"
            if speed is not None and not led:
                yield sight.distance, speed
        if train.crew.kind == "shunting":
            yield 0, obeying.ordered_speed(layout, train)
        held = departure.waits(Indications(layout, state.engine), train) and not train.velocity
        told = "here" in self.waits and not self.holds(state, self.waits["here"])
        if held or told or instructions.held(train):
            yield 0, 0

    def lever(self, state, train, things):
        if train.crew.sign in ("zakoci", "otkoci"):
            return -NOTCHES if train.crew.sign == "zakoci" else 0
        speed = train.velocity / METRE
        notches = [NOTCHES]
        for metres, kmh in self.targets(state, train, things):
            needed = slowing_distance(self.script.layout, train, kmh) / METRE
            room = metres - (3 if kmh else 8)
            if train.speed > kmh and room <= needed + 4 * speed:
                slightly = kmh and train.speed <= kmh + 2
                notches.append(-1 if slightly else -NOTCHES)
            elif not kmh and not train.velocity and metres <= NEAR:
                notches.append(min(train.controls.lever, 0))
            elif not kmh and train.velocity and room <= 8:
                notches.append(-NOTCHES)
            elif room <= 1.2 * needed + 7 * speed + 5:
                short = kmh - train.speed
                gentle = vehicle_of(train).pull > 500 and short < 12
                notches.append(0 if short <= 1 else 1 if gentle or short < 4 else NOTCHES)
        return min(notches)

    def wants_horn(self, state, train, things):
        """At a marker or a crossing that asks for it, once after each stop, and often in fog."""
        near = (thing.sight for thing in things if thing.visible and thing.sight.distance < 120)
        reasons = {sight.name for sight in near if sight.duty == "horn"}
        if not train.velocity and train.controls.odometer:
            reasons.add(train.controls.odometer)
        if self.script.file.light == "fog":
            reasons.add(f"fog {state.clock // 30}")
        new = reasons - self.done
        self.done |= new
        return bool(new)

    def devices(self, state, train, things):
        layout = self.script.layout
        off = {thing.sight.duty for thing in things if thing.visible and thing.sight.distance < 90}
        off |= {layout.duty(marker).does for marker in train.duties}
        for device in ("pantograph", "breaker"):
            kept_off = device in self.waits and not self.holds(state, self.waits[device])
            wanted = device not in off and (getattr(train, device) or not kept_off)
            if getattr(train, device) != wanted:
                yield device, wanted


def answer_what_is_asked(script, state):
    """Return the actions that deal rightly with a question or an instruction."""
    if question := runner.question_of(script, state):
        return " ".join(("answer", *question.keys[0]))
    train = real_time.own_train(script, state)
    if not (issued := train and radio.being_read(train)):
        return None
    if issued.sent.train != train.name:
        return f"reject {train.name}"
    parts = {key: getattr(issued.sent, key) for key in ("at", "to", "speed", "revokes")}
    words = " ".join(f"{key} {value}" for key, value in parts.items() if value)
    return f"readback {train.name} {issued.sent.number} {words}"


def drive(script, driver, seconds=7200):
    """Return the last state and the log. The driver acts a second after what he sees."""
    state, entry = runner.begin(script)
    state = real_time.take_controls(script, state)
    entries = [entry]
    while not state.ending and state.clock < seconds:
        if action := answer_what_is_asked(script, state):
            state, entry = runner.act(script, state, action)
            entries.append(entry)
            continue
        train = real_time.own_train(script, state)
        given = [Input(state.clock + 1, *pair) for pair in driver.inputs(state, train)]
        given = [row for row in given if row[1:] != ("lever", train.controls.lever)]
        state, _ = real_time.drive(script, state, state.clock + 1, given)
        if real_time.is_due_for_the_log(state):
            state, entry = real_time.next_entry(script, state)
            entries.append(entry)
    return state, entries
