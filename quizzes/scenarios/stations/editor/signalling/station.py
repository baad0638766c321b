"""The signals of stations and junctions: entry, protective, exit and shunting signals."""

from aspects.interlocking.layout import SIDES, Direction, Point, opposite
from aspects.interlocking.systems import tables
from aspects.text import Text
from quizzes.scenarios.stations.editor import names, stations
from quizzes.scenarios.stations.editor.areas import Area, areas_of, reach
from quizzes.scenarios.stations.editor.document import Entry
from quizzes.scenarios.stations.editor.network import Network, Piece
from quizzes.scenarios.stations.editor.signalling.open_line import runs_this_way
from quizzes.scenarios.stations.editor.signalling.roles import Roles, Run
from quizzes.scenarios.stations.editor.signalling.work import Work
from quizzes.scenarios.stations.editor.trackside.naming import signal_name
from quizzes.scenarios.stations.editor.trackside.signals import guards, system_towards

MIN_SIDING = 100  # metres; a shorter stub only catches what runs away, and holds no wagons
NAMED = Text(
    "Kolodvor je dobio naziv {name}, koji možete promijeniti.",
    "A station has been given the name {name}, which you can change.",
)


def _announces(signal: Entry) -> bool:
    """Return whether a signal leads into a station, and says what the next one shows."""
    system = tables().systems[signal.get("system") or tables().defaults[signal["kind"]]]
    return signal["kind"] in ("entry", "protective") and system.announces


class _Signaller:
    """Fills the gaps in one area. A signal that already stands is left as it is."""

    def __init__(self, work: Work, network: Network, area: Area) -> None:
        self.work = work
        self.document = work.document
        self.network = network
        self.area = area
        self.roles = Roles(work.document, network, area)
        self.prefix = stations.area_prefix(work.document, area)

    def is_station(self) -> bool:
        """Art. 5(5): a place with no track to receive a train is a junction on the open line."""
        kinds = {
            signal["kind"]
            for signal in self.document["signals"].values()
            if signal.get("between", [None])[-1] in self.area.sections
        }
        if kinds & {"entry", "exit", "protective"}:
            return bool(kinds & {"entry", "exit"})
        return bool(self.roles.runs) or not self.roles.through

    def _guard(self, point: Point, direction: Direction) -> Entry | None:
        name = guards(self.document).get((point, direction))
        return self.document["signals"][name] if name else None

    def _add(self, kind: str, point: Point, direction: Direction, **keys: object) -> None:
        """An exit signal takes a shunting signal that is in its place onto its post."""
        other = self._guard(point, direction)
        if other and (kind, other["kind"]) != ("exit", "shunting"):
            return
        between = self.network.joint(point).between(direction)
        name = signal_name(self.document, self.prefix, kind, direction, between[0] or "")
        self.work.add_signal(name, {"kind": kind, **keys, "between": between})
        if other:
            del other["between"]
            other["post"] = name

    def _lines_beyond(self, piece: Piece, direction: Direction) -> list[Entry]:
        reached = (self.network.pieces[name] for name in reach(self.network, [piece], direction))
        return [self.document["lines"][other.line] for other in reached if other.line]

    def _protected(self, piece: Piece, direction: Direction) -> bool:
        """Return whether an entry or protective signal stands between here and the first switch."""
        joints = [piece.end(opposite(direction))]
        joints += [part.end(direction) for part in self.roles.plain_run(piece, direction)]
        standing = (self._guard(joint, direction) for joint in joints)
        return any(signal and signal["kind"] in ("entry", "protective") for signal in standing)

    def place_entries(self) -> None:
        station = self.is_station()
        for approach in self.area.approaches:
            direction, inner = approach.direction, approach.inner
            wanted = runs_this_way(self.document, approach.outer.line or "", direction)
            if not wanted or not inner.plain or self._protected(inner, direction):
                continue
            if station:
                self._add("entry", approach.point, direction)
            else:
                system = system_towards(self.document, self.network, inner, direction)
                self._add("protective", approach.point, direction, system=system)

    def _has_exit(self, run: Run, direction: Direction) -> bool:
        """Return whether trains from this track already have an exit signal, on it or beyond it."""
        ahead = reach(self.network, [run.last(opposite(direction))], direction)
        return any(
            heading == direction
            and (signal := self.document["signals"][name])["kind"] == "exit"
            and signal["between"][0] in ahead
            for (_, heading), name in guards(self.document).items()
        )

    def place_exits(self, direction: Direction) -> None:
        """Art. 4(3): an exit signal stands only where the entry signal can announce it."""
        entries = [
            self.network.pieces[signal["between"][1]]
            for (_, heading), name in guards(self.document).items()
            if heading == direction and _announces(signal := self.document["signals"][name])
        ]
        entered = reach(self.network, entries, direction)
        for run in self.roles.tracks(direction):
            last = run.last(direction)
            if self._has_exit(run, direction) or self.roles.buffer(last) == direction:
                continue
            starts_here = not self._lines_beyond(last, opposite(direction))
            if self._lines_beyond(last, direction) and (last.section in entered or starts_here):
                system = system_towards(self.document, self.network, last, direction)
                self._add("exit", run.end(direction), direction, system=system)
            elif self._before_switch(last, direction):
                self._add("shunting", run.end(direction), direction)

    def _before_switch(self, piece: Piece, direction: Direction) -> bool:
        ahead = self.network.beyond(piece.end(direction), direction)
        return ahead is not None and not ahead.plain

    def _sidings(self) -> list[tuple[Piece, Direction]]:
        """Return each section in which wagons stand before a switch, with the way to it."""
        tracks = {
            piece.section
            for side in SIDES
            for run in self.roles.tracks(side)
            for piece in run.pieces
        }
        found = []
        for piece in self.area.pieces:
            for direction in SIDES if piece.plain and piece.section not in tracks else ():
                behind = self.roles.plain_run(piece, opposite(direction))
                stub = self.roles.buffer(behind[-1]) is not None
                long = sum(part.length for part in behind) >= MIN_SIDING
                aside = stub or piece.section not in self.roles.main
                if aside and long and self._before_switch(piece, direction):
                    found.append((piece, direction))
        return found

    def place_shunting_signals(self) -> None:
        """Art. 23(1): before the switch or derailer, to leave each siding and to enter it."""
        for siding, direction in self._sidings():
            if (siding.end(direction), direction) in guards(self.document):
                continue
            self._add("shunting", siding.end(direction), direction)
            self._add_derailer(siding, direction)
            way_out = self.network.onward(siding, direction)
            if neck := next((piece for piece in way_out if piece.plain), None):
                self._add_way_back(neck, opposite(direction))

    def _add_way_back(self, neck: Piece, direction: Direction) -> None:
        host = guards(self.document).get((neck.end(direction), direction))
        posts = {signal.get("post") for signal in self.document["signals"].values()}
        if host and self.document["signals"][host]["kind"] == "exit" and host not in posts:
            name = signal_name(self.document, self.prefix, "shunting", direction, neck.section)
            self.work.add_signal(name, {"kind": "shunting", "post": host})
        elif not neck.line:
            self._add("shunting", neck.end(direction), direction)

    def _add_derailer(self, siding: Piece, direction: Direction) -> None:
        """Flank protection (Tehnički pravilnik 24(1)) where a siding joins the trains' way."""
        before = siding
        for piece in self.network.onward(siding, direction):
            if piece.section in self.roles.main:
                break
            before = piece
        else:
            return
        guarded = {entry["section"] for entry in self.document["derailers"].values()}
        heels = piece.ends(opposite(direction))
        joins = (
            piece.group == "switches" and len(heels) == 2 and before.section not in self.roles.main
        )
        if joins and not guarded & {piece.section, before.section, siding.section}:
            leg = ("normal", "reverse")[heels.index(before.end(direction))]
            name = names.free_name(self.document, "I")
            self.document["derailers"][name] = {"section": piece.section, "leg": leg}


def _name_the_stations(work: Work) -> None:
    """Each of several stations gets a name, so that its signals can be A, B and so on."""
    network = Network(work.document)
    signallers = [_Signaller(work, network, area) for area in areas_of(network) if area.approaches]
    places = [signaller.area for signaller in signallers if signaller.is_station()]
    bare = [area for area in places if not stations.area_prefix(work.document, area)]
    for area in bare if len(places) > 1 else ():
        signalled = any(group == "signals" for group, _ in stations.members(work.document, area))
        prefix = stations.name_area(work.document, area)
        if not signalled:  # signals are named after their tracks
            stations.count_from_one(work.document, prefix)
        work.notes.append(NAMED.format(name=stations.listed(work.document)[prefix]["name"]))


def place_station_signals(work: Work) -> None:
    _name_the_stations(work)
    network = Network(work.document)
    for area in areas_of(network):
        signaller = _Signaller(work, network, area)
        signaller.place_entries()
        for direction in SIDES if signaller.is_station() else ():
            signaller.place_exits(direction)
        signaller.place_shunting_signals()
