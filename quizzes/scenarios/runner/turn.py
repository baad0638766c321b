"""One action while it is carried out: time passes, and the scenario answers what happens."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from aspects import interlocking as il
from aspects.interlocking.trains.physics import with_controls
from aspects.text import Text
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.script import key_of
from quizzes.scenarios.runner import timetable
from quizzes.scenarios.runner.log import Kind, Note, noted
from quizzes.scenarios.runner.moment import Moment, holds
from quizzes.scenarios.runner.state import FREE_SECONDS, REACTION_SECONDS, Live, RunState

HALTING = frozenset({"passed-at-stop", "collision", "buffer", "derailed"})
EXCUSABLE = frozenset({"passed-at-stop", "overspeed", "unsecured-crossing", "wrong-system"})
SIGN_FACTS = {"sign-given": "given", "crew-ready": "given", "sign-sounded": "sounded"}
MAX_SIGNS = 4  # shown in the cab at once
ENDINGS = {
    "completed": Text("Svi su ciljevi ostvareni.", "Every goal is met."),
    "time": Text("Vrijeme scenarija je isteklo.", "The scenario's time has run out."),
    "steps": Text(
        "Dosegnut je najveći dopušteni broj koraka.", "The greatest number of steps is reached."
    ),
    "deadline": Text("Rok je istekao.", "The deadline has passed."),
    "finished": Text("Vježba je završena na zahtjev.", "The run was ended on request."),
    "left": Text("Vlak je napustio shemu.", "The train has left the layout."),
    "outdated": Text(
        "Vježba je započeta u starijoj inačici programa i ne može se nastaviti.",
        "The run began in an older version of the program and cannot go on.",
    ),
}
MISSED = Text("Nije ostvareno na vrijeme: {goal}", "Not met in time: {goal}")
APPEARS = Text("Vlak {train} pojavio se na shemi ({at}).", "Train {train} has appeared ({at}).")
EXCUSED = Text(
    "Znak ({name}) promijenio se bez najave i prekasno za kočenje, pa to nije vaša pogreška.",
    "The sign at {name} changed unannounced and too late to brake for, so it does not count.",
)
SECOND = il.Command("wait", ("1",))


class Turn:
    def __init__(self, script: Script, state: RunState) -> None:
        self.script, self.layout, self.state = script, script.layout, state
        self.notes: list[Note] = []
        self.given: list[il.Command] = []
        self.refused: list[il.Command] = []
        self.incidents: list[il.Event] = []
        self._at_rest: il.State | None = None  # the engine's state, if a second leaves it as it is

    @property
    def paused(self) -> bool:
        return bool(self.state.ending or self.state.asking)

    def change(self, **fields: Any) -> None:
        self.state = replace(self.state, **fields)

    @property
    def live(self) -> Live:
        """Of a drive in real time."""
        assert self.state.live is not None
        return self.state.live

    def change_live(self, **fields: Any) -> None:
        self.change(live=self.live.model_copy(update=fields))

    def note(self, kind: Kind, text: Text, **details: Any) -> Note:
        self.notes.append(Note(kind=kind, text=text, at=self.state.clock, **details))
        return self.notes[-1]

    def mark(self, key: str) -> None:
        due = tuple(other for other in self.state.due if other != key)
        self.change(done={**self.state.done, key: self.state.clock}, due=due)

    def end(self, code: str, cause: Note | None = None) -> None:
        """The first ending stands. One with a cause says it in the cause's words."""
        if self.state.ending:
            return
        if cause:
            self.change(ending=cause.model_copy(update={"kind": "end", "code": code}))
        else:
            self.change(ending=self.note("end", ENDINGS[code], code=code))

    def run(self, *commands: il.Command) -> tuple[il.Reason, ...]:
        """Carry out all of the commands, or none of them and say why."""
        engine, events = self.state.engine, list[il.Event]()
        for command in commands:
            engine, outcome = il.step(self.layout, engine, command)
            if not outcome.accepted:
                return outcome.reasons
            events += outcome.events
        self._take(engine, events)
        return ()

    def _take(self, engine: il.State, events: Iterable[il.Event]) -> None:
        self.change(engine=self._still_driven(engine) if self.state.live else engine)
        for event in events:
            self._record(event)

    def _still_driven(self, engine: il.State) -> il.State:
        """An event may put the driver's train on anew, and then the lever goes with it."""
        name = self.script.file.train or ""
        train = engine.train(name)
        if train is None or train.controls:
            return engine
        before = self.state.engine.train(name)
        train = with_controls(train)
        return engine.with_train(train._replace(controls=before.controls) if before else train)

    def tick(self) -> None:
        """The engine has no clock, so once at rest it stays so until it is given a command."""
        self.change(clock=self.state.clock + 1)
        before = self.state.engine
        if before is not self._at_rest:
            engine, outcome = il.step(self.layout, before, SECOND)
            self._take(engine, outcome.events)
            if not outcome.events and self.state.engine == before:
                self._at_rest = self.state.engine
        self.settle()

    def explain(self, signal: str, meaning: bool = False) -> None:
        told = il.explain(self.layout, self.state.engine, signal)
        for reason in told.meaning.points if meaning else told.why:
            self.notes.append(noted("why", reason, self.state.clock, told.shown.aspect))

    def _remember(self, event: il.Event) -> None:
        """Keep what the conditions and the timetables need to know of an event."""
        fact = f"left {event.train}" if event.kind == "left" else ""
        if event.kind in ("passed", "entered"):
            fact = f"passed {event.train} {event.element}"
        if event.kind in SIGN_FACTS:
            fact = f"{SIGN_FACTS[event.kind]} {event.train} {event.entry}"
        if fact in self.script.watched and fact not in self.state.facts:
            self.change(facts=(*self.state.facts, fact))
        if (key := timetable.key_of_event(self.script, event)) and key not in self.state.done:
            self.mark(key)

    def _record(self, event: il.Event) -> None:
        self._remember(event)
        if event.kind in SIGN_FACTS:
            self.receive(event)
        if event.kind == "entered" or (self.state.live and self._is_left_out(event)):
            return
        details = {"element": event.element, "rule": event.rule, "entry": event.entry}
        note = self.note(
            "incident" if event.incident else "event",
            event.text,
            code=event.kind,
            assumption=event.assumption,
            **details,
        )
        file = self.script.file
        if event.kind == "signal-cleared" and file.seat == "panel":
            self.explain(event.element)
        if event.incident:
            self.incidents.append(event)
        if event.kind in HALTING and (file.seat == "cab" or not self.state.free):
            self.end("incident", note)

    def _is_left_out(self, event: il.Event) -> bool:
        """In real time the log keeps to the driver's own train, and to what could be helped."""
        if event.train != self.script.file.train:
            return not event.incident
        return self.excuse(event)

    def excuse(self, event: il.Event) -> bool:
        """Turn an incident that the driver could not help into a remark. Return whether it was."""
        train = self.state.engine.train(event.train or "")
        seen_at = self.live.excused.get(event.element)
        if event.kind not in EXCUSABLE or seen_at is None or not (train and train.controls):
            return False
        if train.controls.lever >= 0 and self.state.clock > seen_at + REACTION_SECONDS:
            return False
        self._let_go(train)
        words = EXCUSED.format(name=event.element)
        self.note("remark", words, code="excused", element=event.element, assumption=37)
        return True

    def _let_go(self, train: il.Train) -> None:
        self.change(engine=self.state.engine.with_train(train._replace(halted=False)))

    def receive(self, event: il.Event) -> None:
        """Keep a sign that the cab's driver is given, for the next decision."""
        file = self.script.file
        own = file.seat == "cab" and event.train == file.train
        if not (own and event.entry) or event.kind == "sign-sounded":
            return
        if self.state.live:
            together = (sign for sign in self.live.signs if sign[1] == self.state.clock)
            self.change_live(signs=(*together, (event.entry, self.state.clock))[-MAX_SIGNS:])
        else:
            driving = self.state.driving
            self.change(driving=replace(driving, signs=(*driving.signs, event.entry)[-MAX_SIGNS:]))

    def settle(self) -> None:
        """Let the scenario answer the present moment."""
        moment = Moment(self.given, self.refused, self.incidents)
        before = None
        while before != len(self.state.done) and not self.state.ending:
            before = len(self.state.done)
            self._events(moment)
            for key, calls in timetable.bookings(self.script, self.state):
                self.run(*calls)
                self.mark(key)
            self._bans(moment)
            self._goals(moment)
        for index in range(len(self.script.file.questions)):
            self._arm(key_of("questions", index), moment)
        self._charge(moment)
        self.given, self.refused, self.incidents = [], [], []
        self._close()

    def _arm(self, key: str, moment: Moment) -> bool:
        state = self.state
        fresh = key not in state.done and key not in state.due
        if fresh and holds(self.script, state, key, moment):
            self.change(due=(*state.due, key))
        return key in self.state.due

    def _happens(self, commands: tuple[il.Command, ...]) -> bool:
        """Carry out an event's commands, and return whether the engine took them."""
        return not self.run(*commands)

    def _events(self, moment: Moment) -> None:
        """An event that the engine refuses is tried again until it can happen."""
        for key, commands in self.script.commands.items():
            if not (self._arm(key, moment) and self._happens(commands)):
                continue
            self.mark(key)
            for command in commands:
                if command.verb in ("train", "arrive"):
                    train, at = command.words[:2]
                    self.note("event", APPEARS.format(train=train, at=at), code="appeared")
            group, _, number = key.partition(".")
            if group == "events" and (words := self.script.file.events[int(number) - 1].say):
                self.note("message", words.text, code=key)

    def _bans(self, moment: Moment) -> None:
        for index, ban in enumerate(self.script.file.forbidden):
            key = key_of("forbidden", index)
            if key not in self.state.done and holds(self.script, self.state, key, moment):
                self.mark(key)
                note = self.note("breach", self.script.wording(key), code=key, rule=ban.rule)
                if ban.fatal:
                    self.end("breach", note)

    def _goals(self, moment: Moment) -> None:
        for index, goal in enumerate(self.script.file.goals):
            key, late = key_of("goals", index), self.state.clock - (goal.by or FREE_SECONDS)
            if key in self.state.done or f"missed {key}" in self.state.done:
                continue
            if holds(self.script, self.state, key, moment):
                self.mark(key)
                self.note("goal", self.script.wording(key), code=key, rule=goal.rule)
            elif late >= 0:
                self.mark(f"missed {key}")
                text = MISSED.format(goal=self.script.wording(key))
                note = self.note("missed", text, code=key, rule=goal.rule)
                if not goal.optional:
                    self.end("missed", note)

    def _charge(self, moment: Moment) -> None:
        """An incident costs points, unless a ban has just put its own price on it."""
        file, state = self.script.file, self.state
        priced = [
            condition.words
            for key, at in (state.done.items() if moment.incidents else ())
            if key.startswith("forbidden.") and at == state.clock
            for condition in self.script.conditions[key]
            if condition.term == "incident" and not condition.negated
        ]
        for event in moment.incidents:
            own = file.seat == "panel" or event.train == file.train
            named = any((event.kind, event.train)[: len(words)] == words for words in priced)
            if own and not named and event.kind not in HALTING:
                self.change(incidents=self.state.incidents + 1)

    def _close(self) -> None:
        file, state = self.script.file, self.state
        needed = [key_of("goals", i) for i, goal in enumerate(file.goals) if not goal.optional]
        if state.asking:
            return
        if needed and all(key in state.done for key in needed):
            self.end("completed")
        elif file.seat != "panel" and not state.engine.train(file.train or ""):
            self.end("left")
        elif state.clock >= (FREE_SECONDS if state.free else file.time_limit):
            self.end("time")
