"""Place a layout file's signals, crossings and markers on the track."""

from dataclasses import replace

from aspects.interlocking.layout import (
    MAIN_KINDS,
    SIDES,
    Crossing,
    Direction,
    Layout,
    Point,
    Signal,
    opposite,
)
from aspects.interlocking.layouts.markers import read_markers
from aspects.interlocking.layouts.problems import Place
from aspects.interlocking.layouts.schema import SignalEntry
from aspects.interlocking.layouts.switch_on import with_switch_ons
from aspects.interlocking.layouts.track import Track
from aspects.interlocking.systems import System, tables

_REPORTING = ("distant", "repeater", "control")
_ANY_KIND = {"kind", "system", "invalid"}
_REACH = 50  # sections between a signal and what it reports on
TIME_LIMIT = 240  # seconds from a switch-on point to its crossing: training assumption 21


def distance_to(layout: Layout, signal: Signal, section: str, offset: int) -> int | None:
    """Metres from a signal to a place ahead of it, going straight on."""
    east = signal.direction == "east"
    own = layout.sections[signal.section]
    covered = -(signal.offset if east else own.length - signal.offset)
    for _, leg in zip(
        range(_REACH), layout.straight_on(own.legs[0], signal.direction), strict=False
    ):
        length = layout.sections[leg.section].length
        if leg.section == section:
            metres = covered + (offset if east else length - offset)
            return metres if metres > 0 else None
        guard = layout.guard(leg.end(signal.direction), signal.direction)
        if guard and guard.main and signal.kind != "control":
            return None
        covered += length
    return None


def distance_to_subject(layout: Layout, signal: Signal) -> int | None:
    """Metres to the main signal that a signal reports on, or to the crossing on its track."""
    name = signal.subject or ""
    places = layout.crossings[name].tracks if name in layout.crossings else [layout.signals[name]]
    found = (distance_to(layout, signal, place.section, place.offset) for place in places)
    return next(filter(None, found), None)


class Trackside:
    def __init__(self, track: Track, bare: Layout) -> None:
        self.track, self.bare = track, bare
        self.file, self.problems = track.file, track.problems
        self.crossings: dict[str, Crossing] = {}
        self.signals: dict[str, Signal] = {}
        self.guards: dict[tuple[Point, Direction], str] = {}

    def build(self) -> Layout:
        for name in self.file.crossings:
            self._add_crossing(name)
        entries = self.file.signals
        for name in [n for n in entries if entries[n].kind not in _REPORTING]:
            if not entries[name].post:
                self._add_guard(name, entries[name])
        self.problems.stop_if_any()
        for name in [n for n in entries if entries[n].post and entries[n].kind not in _REPORTING]:
            self._add_on_post(name, entries[name])
        for name in [n for n in entries if entries[n].kind in _REPORTING]:
            self._add_reporting(name, entries[name])
        markers = read_markers(self.file, self.signals, self._point, self.problems)
        self.problems.stop_if_any()
        signals = {name: self.signals[name] for name in entries if not entries[name].invalid}
        layout = replace(self.bare, signals=signals, markers=markers, crossings=self.crossings)
        for signal in signals.values():
            if signal.subject:
                self._check_link(layout, signal, signal.subject)
        self.problems.stop_if_any()
        return with_switch_ons(layout)

    def _point(self, place: Place, name: str, offset: int) -> Point | None:
        if not (section := self.track.section(name, place, offset)):
            return None
        if not section.plain:
            self.problems.add(
                place,
                f"Odsjek {name} ima skretnicu. Odaberite običan odsjek.",
                f"Section {name} has a switch. Choose a plain section.",
            )
            return None
        return section.legs[0].point_at(offset / section.length)

    def _add_crossing(self, name: str) -> None:
        entry, place = self.file.crossings[name], ("crossings", name)
        if not (point := self._point(place, entry.section, entry.offset)):
            return
        across = tuple(
            (section, offset, other)
            for section, offset in entry.across.items()
            if (other := self._point((*place, "across", section), section, offset))
        )
        heights = [point[1], *(other[1] for _, _, other in across)]
        if len(set(heights)) < len(heights):
            self.problems.add(
                (*place, "across"),
                "Pod »across« navode se samo drugi, usporedni kolosijeci, svaki jedanput.",
                "‘across’ lists only other, parallel tracks, each of them once.",
            )
        by_train = entry.operated_by == "train"
        if entry.time_limit and not by_train:
            self.problems.add(
                (*place, "time_limit"),
                "Vremensko ograničenje ima samo prijelaz koji uključuje vlak.",
                "Only a train-operated crossing has a time limit.",
            )
        sections = (entry.section, *(section for section, _, _ in across))
        if not by_train and any(self.bare.sections[section].line for section in sections):
            self.problems.add(
                place,
                "Prijelaz na otvorenoj pruzi uključuje vlak: dodajte »operated_by: train«.",
                "A crossing on the open line is worked by the train: add ‘operated_by: train’.",
            )
        limit = entry.time_limit or (TIME_LIMIT if by_train and self.bare.format > 1 else None)
        self.crossings[name] = Crossing(
            name, entry.section, entry.offset, point, entry.operated_by, (), limit, across
        )

    def _system(self, name: str, entry: SignalEntry, needed: set[str]) -> System | None:
        """The signal's system, if it and the entry's keys suit the signal's kind."""
        place, before = ("signals", name), len(self.problems.found)
        system = tables().systems.get(entry.system or tables().defaults[entry.kind])
        if system is None or entry.kind not in system.kinds:
            fit = ", ".join(s.name for s in tables().systems.values() if entry.kind in s.kinds)
            self.problems.add(
                place,
                f"Sustav za signal vrste {entry.kind} može biti: {fit}.",
                f"The system of a signal of kind {entry.kind} must be one of: {fit}.",
            )
            return None
        allowed = {
            "speed_indicator": system.indicator and not entry.independent,
            "independent": system.name in ("one-meaning", "semaphore"),
            "normally_clear": entry.kind == "protective",
            "departure_light": system.departure and entry.kind == "exit",
            "group": entry.kind == "exit",
            "technical": entry.kind == "boundary",
        }
        given = set(entry.model_dump(by_alias=True, exclude_defaults=True)) - _ANY_KIND
        for key in sorted(needed - given):
            self.problems.add(place, f"Nedostaje ključ »{key}«.", f"The key ‘{key}’ is missing.")
        for key in sorted(given - needed):
            if not allowed.get(key):
                self.problems.add(
                    (*place, key),
                    f"Ključ »{key}« ne vrijedi za ovu vrstu signala.",
                    f"The key ‘{key}’ does not apply to this kind of signal.",
                )
        return system if len(self.problems.found) == before else None

    def _add_guard(self, name: str, entry: SignalEntry) -> None:
        place = ("signals", name)
        if not (system := self._system(name, entry, {"between"})) or not entry.between:
            return
        behind, beyond = (self.track.section(section, place) for section in entry.between)
        if not behind or not beyond:
            return
        joints = {
            (leg.end(side), side)
            for leg in behind.legs
            for side in SIDES
            if self.track.ends.get((leg.end(side), opposite(side))) == beyond.name
        }
        if len(joints) != 1:
            self.problems.add(
                place,
                f"Odsjeci {behind.name} i {beyond.name} moraju se dodirivati u točno jednoj točki.",
                f"Sections {behind.name} and {beyond.name} must meet at exactly one point.",
            )
            return
        point, direction = joints.pop()
        if (other := self.guards.setdefault((point, direction), name)) != name:
            self.problems.add(
                place,
                f"Na istom mjestu za isti smjer već stoji signal {other}.",
                f"Signal {other} already stands there for the same direction.",
            )
        on_block = behind.line and beyond.line and self.bare.lines[beyond.line].block
        if entry.kind == "block" and not on_block:
            self.problems.add(
                place,
                "Prostorni signal stoji između dvaju odsjeka pruge koja ima »block: true«.",
                "A block signal stands between two sections of a line with ‘block: true’.",
            )
        elif entry.kind != "block" and beyond.line:
            self.problems.add(
                place,
                f"Između signala i pruge {beyond.line} treba barem jedan odsjek izvan pruge.",
                f"At least one section off the line must lie between it and line {beyond.line}.",
            )
        elif behind.line and entry.kind not in ("block", "entry", "protective"):
            self.problems.add(
                place,
                "Na kraju pruge stoji ulazni ili zaštitni signal.",
                "The signal at the end of a line is an entry or a protective signal.",
            )
        self.signals[name] = Signal(
            name,
            entry.kind,
            system,
            direction,
            behind.name,
            behind.length if direction == "east" else 0,
            point,
            beyond=beyond.name,
            speed_indicator=entry.speed_indicator,
            departure_light=entry.departure_light,
            group=entry.group,
            technical=entry.technical,
            independent=entry.independent,
        )

    def _add_on_post(self, name: str, entry: SignalEntry) -> None:
        place, host = ("signals", name, "post"), self.signals.get(entry.post or "")
        if entry.kind != "shunting" or not host or host.kind != "exit":
            self.problems.add(
                place,
                "Ključ »post« stavlja manevarski signal na stup postojećega izlaznog signala.",
                "The key ‘post’ puts a shunting signal on the post of an existing exit signal.",
            )
        elif any(other.post == host.name for other in self.signals.values()):
            self.problems.add(
                place,
                f"Na stupu signala {host.name} već je manevarski signal.",
                f"The post of signal {host.name} already carries a shunting signal.",
            )
        elif system := self._system(name, entry, {"post"}):
            at = host.direction, host.section, host.offset, host.point
            self.signals[name] = Signal(name, entry.kind, system, *at, host.beyond, post=host.name)

    def _add_reporting(self, name: str, entry: SignalEntry) -> None:
        place, control = ("signals", name), entry.kind == "control"
        needed = {"for", "section", "offset"} | ({"direction"} if control else set())
        if not (system := self._system(name, entry, needed)):
            return
        assert entry.subject and entry.section and entry.offset is not None
        crossing, main = self.crossings.get(entry.subject), self.signals.get(entry.subject)
        direction = None
        if control and crossing and crossing.operated_by == "train":
            direction = entry.direction
        elif not control and main and main.kind in MAIN_KINDS:
            direction = main.direction
        if direction is None:
            hr = "prijelaz koji uključuje vlak" if control else "glavni signal"
            en = "a train-operated crossing" if control else "a main signal"
            self.problems.add(place, f"{entry.subject} nije {hr}.", f"{entry.subject} is not {en}.")
        elif point := self._point(place, entry.section, entry.offset):
            self.signals[name] = Signal(
                name,
                entry.kind,
                system,
                direction,
                entry.section,
                entry.offset,
                point,
                subject=entry.subject,
            )

    def _check_link(self, layout: Layout, signal: Signal, name: str) -> None:
        if distance_to_subject(layout, signal) is None:
            self.problems.add(
                ("signals", signal.name),
                f"Signal ne stoji neposredno ispred elementa {name}.",
                f"The signal does not stand directly before {name}.",
            )
