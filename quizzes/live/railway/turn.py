"""One request's work on a shared railway: what it changes, and who learns of it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from aspects import interlocking as il
from aspects.text import Text
from quizzes.live.automatic.territory import territory_of
from quizzes.live.railway import cabs, orders, plot
from quizzes.live.railway.consent import forget_met_requests
from quizzes.live.railway.log import Change, Entry, Move
from quizzes.live.railway.moves import moved
from quizzes.live.railway.state import MAX_SECONDS, World, station_seat, train_seat
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.script import key_of
from quizzes.scenarios.runner.log import Kind, Note, noted
from quizzes.scenarios.runner.moment import Moment
from quizzes.scenarios.runner.turn import ENDINGS, Turn

_UNLOGGED = ("entered", "passed", "overlap-released")  # the replay shows them


class SharedTurn(Turn):
    """The scenario's events, goals and bans hold as in any run, but none of them ends it."""

    def __init__(self, script: Script, world: World) -> None:
        super().__init__(script, world.run)
        self.territory = territory_of(script.layout)
        self._world = world
        self._entries: list[Entry] = []
        self._moves: list[Move] = []
        self._action: int | None = None  # the place in `_entries` of the one being carried out
        self.commander: str | None = None  # the seat whose command the scenario is answering

    @property
    def world(self) -> World:
        if self._world.run is not self.state:
            self.update(run=self.state)
        return self._world

    @property
    def booked(self) -> dict[str, tuple[str, ...]]:
        """The sections of each train's timetable."""
        trains = self.script.file.trains
        return {train.name: tuple(row.at for row in train.timetable) for train in trains}

    def update(self, **fields: Any) -> None:
        self._world = self._world.model_copy(update=fields)

    def put(self, field: str, key: str, value: object) -> None:
        """Set one item in one of the world's dictionaries. None removes it."""
        items = getattr(self._world, field) | {key: value}
        self.update(**{field: {name: item for name, item in items.items() if item is not None}})

    def result(self) -> Change:
        numbered = enumerate(self._entries, self._world.entries + 1)
        entries = tuple(entry.model_copy(update={"number": number}) for number, entry in numbered)
        self.update(entries=self._world.entries + len(entries))
        return Change(self.world, entries, tuple(self._moves))

    # The log

    def log(self, seat: str | None, *notes: Note, action: str = "", to: Iterable[str] = ()) -> None:
        """Add an entry. A driver who has dropped out answers for nothing (assumption 39)."""
        holder = self._world.seats.get(seat or "")
        person = None if holder and holder.dropped else self._world.person_at(seat)
        entry = Entry(
            at=self.state.clock,
            seat=seat,
            person=person,
            action=action,
            notes=notes,
            to=tuple(dict.fromkeys(to)),
        )
        self._entries.append(entry)

    @property
    def actor(self) -> str | None:
        """The seat whose action is being carried out."""
        return None if self._action is None else self._entries[self._action].seat

    @contextmanager
    def acting(self, seat: str | None, action: str) -> Iterator[None]:
        """Log an action. What is told meanwhile goes into its entry."""
        self._action = len(self._entries)
        self.log(seat, action=action, to=[seat] if seat else [])
        yield
        self._action = None

    def tell(self, *notes: Note, to: Iterable[str] = ()) -> None:
        if self._action is None:
            self.log(None, *notes, to=to)
            return
        entry = self._entries[self._action]
        more = {"notes": (*entry.notes, *notes), "to": tuple(dict.fromkeys((*entry.to, *to)))}
        self._entries[self._action] = entry.model_copy(update=more)

    def refuse(self, reasons: Iterable[il.Reason]) -> None:
        """Mark the action as refused. An automatic one is only dropped: it is tried each second."""
        assert self._action is not None
        self.tell(*(noted("refusal", reason, self.state.clock) for reason in reasons))
        entry = self._entries[self._action]
        self._entries[self._action] = entry.model_copy(update={"accepted": False})
        if entry.person is None:
            del self._entries[self._action]

    def worded(self, kind: Kind, text: Text, **details: Any) -> Note:
        return Note(kind=kind, text=text, at=self.state.clock, **details)

    def note(self, kind: Kind, text: Text, **details: Any) -> Note:
        """Log what the scenario has to say."""
        note = self.worded(kind, text, **details)
        if kind in ("breach", "missed") and not plot.is_played(self):
            return note
        seat = plot.answerable(self) if kind == "breach" else None
        self.log(seat, note, to=plot.audience(self, kind))
        return note

    def stations(self) -> list[str]:
        return [station_seat(key) for key in self.territory.stations]

    def around(self, name: str) -> list[str]:
        """Return the seats of a train's driver and of the dispatcher in charge of it."""
        train = self.state.engine.train(name)
        station = [station_seat(self.territory.in_charge_of(train))] if train else []
        return [train_seat(name), *station]

    # The engine

    def run(self, *commands: il.Command) -> tuple[il.Reason, ...]:
        before = len(self._moves)
        self._moves += [Move(self.state.clock, str(command)) for command in commands]
        reasons = super().run(*commands)
        if reasons:
            del self._moves[before:]
        return reasons

    def move(self, line: str) -> None:
        self._moves.append(Move(self.state.clock, line))
        self.change(engine=moved(self.layout, self.state.engine, line))

    def _take(self, engine: il.State, events: Iterable[il.Event]) -> None:
        super()._take(engine, events)
        self.follow_engine()

    def follow_engine(self) -> None:
        """Bring what the world keeps about trains and lines up to date."""
        known = self._world.trains
        driven = [train.name for train in self.state.engine.trains if train.crew.kind != "wagons"]
        if new := [name for name in driven if name not in known]:
            self.update(trains=(*known, *new))
        cabs.hand_over(self)
        orders.follow(self)
        forget_met_requests(self)

    def _record(self, event: il.Event) -> None:
        self._remember(event)
        if not cabs.perceive(self, event):
            self.report(event)

    def report(self, event: il.Event, seat: str | None = None) -> None:
        """Log an event of the engine. `seat` answers for it, if that is not the usual one."""
        if event.kind in _UNLOGGED or self._is_automatic_block(event):
            return
        note = self.of_event(event)
        to = self._concerned(event)
        if not event.incident:
            self.tell(note, to=to)
            return
        self.incidents.append(event)
        if event.kind == "passed-at-stop" and event.train:
            self.put("overrun", event.train, event.element)
        seat = seat or self.actor or self._at_fault(event)
        self.log(seat, note, to=[*to, *filter(None, [seat])])

    def of_event(self, event: il.Event) -> Note:
        return self.worded(
            "incident" if event.incident else "event",
            event.text,
            code=event.kind,
            element=event.element,
            rule=event.rule,
            assumption=event.assumption,
            entry=event.entry,
        )

    def _is_automatic_block(self, event: il.Event) -> bool:
        return event.kind.startswith("signal-") and event.element in self.layout.blocks

    def _concerned(self, event: il.Event) -> list[str]:
        if event.train and self.state.engine.train(event.train):
            return self.around(event.train)
        route = self.layout.routes.get(event.element)
        owners = self.territory.owners(route.start if route else event.element)
        return [*map(station_seat, owners), *([train_seat(event.train)] if event.train else [])]

    def _at_fault(self, event: il.Event) -> str | None:
        """It is the station that must hold a train with no tail sign."""
        train = self.state.engine.train(event.train or "")
        line = self.layout.sections[event.element].line if event.kind == "sign-missing" else None
        if train and line:
            sender = self.territory.ends[line].sender(train.direction)
            return station_seat(sender) if sender else None
        return train_seat(event.train) if event.train else None

    # The scenario

    def settle(self) -> None:
        """The scenario waits for the start, whatever the instructor arranges before it."""
        if self._world.started:
            super().settle()

    def _happens(self, commands: tuple[il.Command, ...]) -> bool:
        return plot.happens(self, commands)

    def _arm(self, key: str, moment: Moment) -> bool:
        """A question would stop everybody's clock, so it passes as answered."""
        due = super()._arm(key, moment)
        if due and key.startswith("questions."):
            self.mark(key)
        return due

    def end(self, code: str, cause: Note | None = None) -> None:
        """Only the instructor and the time limit end it."""
        if cause is None and not self._world.ended:
            self.update(ended=True)
            self.note("end", ENDINGS[code], code=code)

    def _close(self) -> None:
        goals = enumerate(self.script.file.goals)
        needed = [key_of("goals", index) for index, goal in goals if not goal.optional]
        if needed and not self._world.completed and all(key in self.state.done for key in needed):
            self.update(completed=True)
            self.note("end", ENDINGS["completed"], code="completed")
        if self.state.clock >= MAX_SECONDS:
            self.end("time")
