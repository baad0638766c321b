"""Everything that changes in a station. A state is immutable and hashable, and has no clock.

Timers hold the seconds left, and collections have one order only, so equal situations are equal
states.
"""

from typing import Any, Literal, NamedTuple

from aspects.interlocking.layout import OTHER_POSITION, Direction, Layout, Route, opposite

Mode = Literal["route", "callon", "shunt"]
Traction = Literal["electric", "diesel", "3kv", "25kv"]  # the first suits any wire
Phase = Literal["waiting", "open", "closed"]
Dispatch = Literal["", "signs", "automatic"]
CrewKind = Literal["freight", "passenger", "railcar", "shunting", "wagons"]
# Of a departure, in order. "" is a train that has not been held.
Stage = Literal["", "held", "warned", "placed", "preparing", "ready", "ordered"]

LEVER_TOLERANCE = 3  # km/h


class Lock(NamedTuple):
    """A route that is set. Sections are counted from its start signal."""

    route: str
    mode: Mode
    posts: tuple[Phase, ...]  # one for each signal that the route clears
    overlap: int = -1  # which of the route's overlaps it holds; -1 for none
    entered: int = 0  # sections that have been occupied in order
    released: int = 0
    overlap_timer: int = 0
    cancel_timer: int = 0
    emergency_timer: int = 0
    departure: bool = False
    waived: tuple[str, ...] = ()  # falsely occupied sections that were confirmed to be free

    @staticmethod
    def fresh(route: Route, mode: Mode, overlap: int) -> "Lock":
        waiting: tuple[Phase, ...] = ("waiting",)
        return Lock(route.id, mode, waiting * len(route.posts), overlap)


class Limit(NamedTuple):
    """A speed limit on a train, between two distances that its head has yet to run (mm)."""

    element: str
    speed: int
    start: int
    end: int | None  # None until the train meets what ends it
    rule: str | None


class Crew(NamedTuple):
    """What a train has to do with the signs of the staff."""

    kind: CrewKind = "freight"
    stage: Stage = ""
    timer: int = 0  # until the crew answers, or a driver must have acted on the sign
    sign: str | None = None  # the one in force
    way: Direction | None = None  # in which it orders a move
    room: int | None = None  # millimetres left of a short move
    blamed: bool = False  # the driver's breach of it has been reported
    forward: Direction | None = None  # where »Naprijed« leads
    west: int = 0  # wagons on each side of a shunting locomotive
    east: int = 0
    loose: tuple[Direction, int] | None = None  # those of them that are being kicked
    braked: bool = False


class Passage(NamedTuple):
    """A train's run from a crossing's switch-on point up to the crossing."""

    crossing: str
    seconds: int = 0  # counted only as far as the crossing's time limit
    working: bool | None = None  # what the control signal showed, once it is passed


class Call(NamedTuple):
    """A stop that a train has yet to make, or is making."""

    section: str
    dwell: int  # seconds that it has yet to stand there
    due: int  # seconds until it may leave
    made: bool = False


class Instruction(NamedTuple):
    """What a European Instruction says."""

    train: str
    number: int
    at: str | None = None
    to: str | None = None
    speed: int | None = None
    revokes: int | None = None


class Issued(NamedTuple):
    """An instruction that a driver has been given. It binds once its read-back is confirmed."""

    serial: int
    sent: Instruction
    heard: Instruction
    status: Literal["reading", "bound", "begun"] = "reading"


class Controls(NamedTuple):
    """The lever of a train that is driven with one, and how far power and brakes have followed."""

    lever: int = 0  # notches of power, or of the brake if negative
    emergency: bool = False
    power: int = 0  # per mille of full power
    brake: int = 0  # per mille of full service braking
    odometer: int = 0  # millimetres run since it was taken over


class Train(NamedTuple):
    name: str
    length: int  # metres
    top_speed: int  # km/h
    direction: Direction
    path: tuple[tuple[str, int], ...]  # the sections and legs under it, tail first
    head: int  # millimetres into the last of them
    velocity: int = 0  # millimetres a second
    wanted: int | None = None  # the km/h set by hand; None while it obeys the signals by itself
    goal: tuple[str, int] | None = None  # an element, and the km/h set by hand for it
    limits: tuple[Limit, ...] = ()
    on_sight: bool = False
    shunting: bool = False
    authorized: bool = False  # may pass one signal at stop
    ordered: bool = False  # runs without a route, as far as the next signal
    speeding: bool = False
    halted: bool = False
    pantograph: bool = True
    breaker: bool = True
    duties: tuple[str, ...] = ()  # the markers whose pantograph or breaker duty is in force
    horn: int = 0  # millimetres for which the last blast still counts
    stopped_for: str | None = None  # the unsecured crossing before which it has stopped
    passages: tuple[Passage, ...] = ()
    departing: bool = False  # on its way out, by order, from a track with no exit signal
    crew: Crew = Crew()

    def with_crew(self, **fields: Any) -> "Train":
        return self._replace(crew=self.crew._replace(**fields))

    traction: Traction = "electric"
    calls: tuple[Call, ...] = ()
    signs: tuple[tuple[str, str], ...] = ()  # an end, and what it carries if not the usual sign
    checking: int = 0  # seconds that its driver still needs to put a sign right
    instructions: tuple[Issued, ...] = ()
    mishears: tuple[str, str] | None = None  # a part of the next instruction, and what is heard
    controls: Controls | None = None  # None unless it is driven with a lever

    @property
    def draws_power(self) -> bool:
        """Whether it has a pantograph on the wire."""
        return self.traction != "diesel" and self.pantograph and self.crew.kind != "wagons"

    @property
    def speed(self) -> int:
        """In km/h."""
        return (self.velocity * 36 + 5000) // 10_000

    @property
    def tolerance(self) -> int:
        """The km/h by which it may be over a speed unblamed (training assumption 35)."""
        return LEVER_TOLERANCE if self.controls else 0

    @property
    def sections(self) -> tuple[str, ...]:
        return tuple([section for section, _ in self.path])


class State(NamedTuple):
    """`State()` is any layout at rest."""

    occupied: frozenset[str] = frozenset()  # what train detection reports
    marked: frozenset[str] = frozenset()  # the part of that which `occupy` put there
    thrown: frozenset[str] = frozenset()  # switches sent to reverse, derailers sent off
    closed: frozenset[str] = frozenset()  # crossings, closing or closed
    moving: tuple[tuple[str, int], ...] = ()  # switches, derailers and barriers: seconds left
    turned: frozenset[str] = frozenset()  # lines whose consent is not the layout's own
    faults: frozenset[tuple[str, str]] = frozenset()  # element: dark, lost, occupied or a lamp
    locks: tuple[Lock, ...] = ()
    trains: tuple[Train, ...] = ()
    emergency_releases: int = 0
    dispatch: Dispatch = ""  # who gives the signs of departure; "" if no train waits for them
    confirmed_call_ons: int = 0
    called: frozenset[str] = frozenset()  # block signals that show a call-on
    held: frozenset[str] = frozenset()  # normally clear signals that were put to stop
    withdrawn: frozenset[str] = frozenset()  # markers that are away or clear; aligned turntables
    instructions_issued: int = 0
    humps: tuple[tuple[str, str], ...] = ()  # hump signals that have been worked, with their sign

    def train(self, name: str) -> Train | None:
        for train in self.trains:
            if train.name == name:
                return train
        return None

    def with_train(self, train: Train) -> "State":
        others = [other for other in self.trains if other.name != train.name]
        return self._replace(trains=tuple(sorted([*others, train], key=lambda t: t.name)))

    def is_moving(self, name: str) -> bool:
        return any(name == other for other, _ in self.moving)

    def is_lost(self, name: str) -> bool:
        return (name, "lost") in self.faults

    def falsely_occupied(self, section: str) -> bool:
        """Whether a section shows occupied through a fault alone."""
        return (
            (section, "occupied") in self.faults
            and section not in self.marked
            and all(section not in train.sections for train in self.trains)
        )


def current(layout: Layout, state: State) -> State:
    """Return the state, with the routes that stand at rest if it is `State()`."""
    return layout.rest if layout.rest and state == State() else state


def sent_to(layout: Layout, state: State, switch: str) -> str:
    """The position that a switch or derailer lies in, or is on its way to."""
    rest = layout.switches[switch].positions[0]
    return OTHER_POSITION[rest] if switch in state.thrown else rest


def position(layout: Layout, state: State, switch: str) -> str:
    """normal, reverse, on, off, moving or lost: what the interlocking detects."""
    if state.is_lost(switch):
        return "lost"
    return "moving" if state.is_moving(switch) else sent_to(layout, state, switch)


def consent(layout: Layout, state: State, line: str) -> Direction:
    initial = layout.lines[line].consent
    return opposite(initial) if line in state.turned else initial
