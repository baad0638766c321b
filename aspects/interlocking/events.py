"""What happens while a command is carried out."""

from dataclasses import dataclass

from aspects.interlocking.reasons import Phrasebook, Reason, Wording
from aspects.interlocking.staff import wording as staff
from aspects.interlocking.trains import reports
from aspects.text import Text

ROUTINE = {
    "signal-cleared": Wording(None, "Signal {0} dopušta vožnju.", "Signal {0} has cleared."),
    "signal-replaced": Wording(
        None, "Signal {0} ponovno zabranjuje vožnju.", "Signal {0} has gone back to stop."
    ),
    "route-released": Wording(None, "Vozni put {0} je razriješen.", "Route {0} is released."),
    "overlap-released": Wording(
        4,
        "Put proklizavanja voznog puta {0} je razriješen.",
        "The overlap of route {0} is released.",
    ),
    "call-on-confirmed": Wording(
        23,
        "Oprezna vožnja od signala {0} potvrđena je preko lažnog zauzeća ({2}). "
        "Stanje brojila: {3}.",
        "The call-on from signal {0} is confirmed over a false occupation ({2}). "
        "The counter reads {3}.",
    ),
    "crossing-timed-out": Wording(
        None,
        "Vlak {1} nije na vrijeme stigao do prijelaza {0}, pa se prijelaz smatra neosiguranim.",
        "Train {1} has not reached level crossing {0} in time, so it counts as unsecured.",
    ),
    "entered": Wording(None, "Vlak {1} ulazi u odsjek {0}.", "Train {1} enters section {0}."),
    "passed": Wording(None, "Vlak {1} prolazi pokraj {0}.", "Train {1} passes {0}."),
    "stopped": Wording(
        None, "Vlak {1} stao je u odsjeku {0}.", "Train {1} has stopped in section {0}."
    ),
    "left": Wording(
        None,
        "Vlak {1} napustio je shemu preko odsjeka {0}.",
        "Train {1} has left the layout by section {0}.",
    ),
    **reports.ROUTINE,
}
INCIDENTS = {
    "passed-at-stop": Wording(
        None,
        "Vlak {1} prošao je pokraj signala {0}, kod kojega je morao stati.",
        "Train {1} has passed signal {0}, where it had to stop.",
    ),
    "overspeed": Wording(
        None,
        "Vlak {1} vozi {2} km/h, a dopušteno je {3} km/h ({0}).",
        "Train {1} is running at {2} km/h where {3} km/h is allowed ({0}).",
    ),
    "collision": Wording(
        None,
        "Vlak {1} sudario se s vlakom {2} u odsjeku {0}.",
        "Train {1} has collided with train {2} in section {0}.",
    ),
    "buffer": Wording(
        None,
        "Vlak {1} udario je u prsobran na kolosijeku {0}.",
        "Train {1} has hit the buffer of track {0}.",
    ),
    "derailed": Wording(None, "Vlak {1} iskliznuo je kod {0}.", "Train {1} has derailed at {0}."),
    "unsecured-crossing": Wording(
        None,
        "Prijelaz {0} smatra se neosiguranim, a vlak {1} prešao ga je bez zaustavljanja.",
        "Level crossing {0} counts as unsecured, and train {1} ran over it without stopping.",
    ),
    "no-horn": Wording(
        None,
        "Vlak {1} kod oznake {0} nije dao signalni znak »Pazi«.",
        "Train {1} did not sound »Pazi« at marker {0}.",
    ),
    "no-horn-at-halt": Wording(
        None,
        "Vlak {1} na nepravilnom kolosijeku nije dao »Pazi« ispred stajališta (peron {0}).",
        "Train {1}, on the wrong track, did not sound »Pazi« before the halt (platform {0}).",
    ),
    "passed-fouling-point": Wording(
        None,
        "Vlak {1} bez dopuštenja je prošao međnik na kraju kolosijeka {0}.",
        "Train {1} has passed the fouling point at the end of track {0} without permission.",
    ),
    "left-wrong-track": Wording(
        20,
        "Vlak {1} bez naloga je ušao u kolodvor s nepravilnog kolosijeka (odsjek {0}).",
        "Train {1} has entered the station from the wrong track (section {0}) without an order.",
    ),
    "pantograph-up": Wording(
        None,
        "Vlak {1} iza signala {0} vozi s podignutim oduzimačem struje.",
        "Train {1} is beyond signal {0} with its pantograph raised.",
    ),
    "breaker-on": Wording(
        None,
        "Vlak {1} iza signala {0} vozi s uključenim glavnim prekidačem.",
        "Train {1} is beyond signal {0} with its main breaker on.",
    ),
    **reports.INCIDENTS,
}
ROUTINE |= staff.ROUTINE
INCIDENTS |= staff.INCIDENTS
EVENTS = ROUTINE | INCIDENTS

_phrase = Phrasebook(EVENTS)
_of_wagons = Phrasebook(staff.OF_WAGONS)


@dataclass(frozen=True, slots=True)
class Event:
    kind: str
    element: str
    at: int  # seconds after the command was given
    train: str | None = None
    rule: str | None = None
    entry: str | None = None  # the catalogue entry that a passed signal or marker showed
    details: tuple[str | int | Text, ...] = ()
    wagons: tuple[str, ...] = ()  # the names of the loose wagons that there were
    wording: Wording | None = None  # in place of its kind's, where the cause is known better

    @property
    def incident(self) -> bool:
        """Whether something went wrong."""
        return self.kind in INCIDENTS

    @property
    def assumption(self) -> int | None:
        """The number of the training assumption on which it rests, if it has no article."""
        basis = EVENTS[self.kind].basis
        return basis if isinstance(basis, int) else None

    @property
    def text(self) -> Text:
        values = (self.train, *self.details)
        if self.wording:
            return Phrasebook({self.kind: self.wording})(self.kind, self.element, *values).text
        if self.train in self.wagons and self.kind in staff.OF_WAGONS:
            return _of_wagons(self.kind, self.element, *values).text
        if self.kind == "collision" and self.details[0] in self.wagons:
            return _of_wagons("collision-with-wagons", self.element, *values).text
        return _phrase(self.kind, self.element, *values).text


@dataclass(frozen=True, slots=True)
class Outcome:
    reasons: tuple[Reason, ...] = ()
    events: tuple[Event, ...] = ()

    @property
    def accepted(self) -> bool:
        return not self.reasons


class Log:
    """Collects one command's events."""

    def __init__(self) -> None:
        self.now = 0
        self.events: list[Event] = []
        self.wagons: tuple[str, ...] = ()

    def add(
        self,
        kind: str,
        element: str,
        train: str | None = None,
        *details: str | int | Text,
        rule: str | None = None,
        entry: str | None = None,
        wording: Wording | None = None,
    ) -> None:
        basis = EVENTS[kind].basis
        rule = None if isinstance(basis, int) else rule or basis
        event = Event(kind, element, self.now, train, rule, entry, details, self.wagons, wording)
        self.events.append(event)
