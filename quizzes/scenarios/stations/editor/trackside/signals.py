"""Stand a signal at a place on the drawing, with the joint and the line's end that it needs."""

from itertools import takewhile
from math import dist

from aspects.interlocking.layout import MAIN_KINDS, Direction, Point, opposite
from quizzes.scenarios.lineside import exit_system
from quizzes.scenarios.stations.editor import joints, lines, sections
from quizzes.scenarios.stations.editor.areas import reach
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.network import Network, Piece, Spot
from quizzes.scenarios.stations.editor.trackside.course import AHEAD, Course
from quizzes.scenarios.stations.editor.trackside.crossings import tracks_of

REPORTING = ("distant", "repeater", "control")
JOINT_REACH = 0.6  # on the drawing: a signal that is dropped this near a joint stands at it
_DISTANT_SYSTEMS = {
    "semaphore": "semaphore-distant",
    "bistrica-entry": "bistrica-distant",
    "sezana-entry": "sezana-distant",
}


def guards(document: Document) -> dict[tuple[Point, Direction], str]:
    """Return the signals that stand at joints, by their point and direction."""
    return {post: name for name, post in joints.posts(document).items()}


def system_towards(document: Document, network: Network, piece: Piece, way: Direction) -> str:
    """Return the system of an exit or protective signal at a section, by the lines beyond it."""
    reached = (network.pieces[name].line for name in reach(network, [piece], way))
    return exit_system(any(document["lines"][line].get("block") for line in reached if line))


def reporting_signal(document: Document, kind: str, subject: str) -> Entry:
    """Return the keys, but for its place, of a distant signal or repeater that suits its signal."""
    system = _DISTANT_SYSTEMS.get(document["signals"][subject].get("system", ""))
    return {"kind": kind, "for": subject} | (
        {"system": system} if system and kind == "distant" else {}
    )


def subject_ahead(document: Document, kind: str, spot: Spot, direction: Direction) -> str | None:
    """Return the first main signal ahead, or for a control signal the first crossing."""
    course = Course(document, spot.section)
    places = {}
    if kind == "control":
        for name, crossing in document["crossings"].items():
            tracks = tracks_of(crossing)
            for section in tracks.keys() & course.starts.keys():
                if crossing.get("operated_by") == "train":
                    places[name] = course.place(section, tracks[section])
    else:
        for (_, heading), name in guards(document).items():
            signal = document["signals"][name]
            on_course = signal["between"][0] in course.starts
            if heading == direction and on_course and signal["kind"] in MAIN_KINDS:
                places[name] = course.end_of(signal["between"][0], direction)
    here = course.place(spot.section, spot.offset)
    ahead = {name: AHEAD[direction] * (place - here) for name, place in places.items()}
    return min((name for name in ahead if ahead[name] > 0), key=ahead.__getitem__, default=None)


def joint_for(document: Document, at: Point) -> Point:
    """Return the joint at a place. A plain section is cut there, and of a switch an end is used."""
    network = Network(document)
    spot = network.locate(at)
    path = spot.piece.paths[spot.leg]
    nearest = min((path[0], path[-1]), key=lambda end: dist(end, spot.point))
    reach_here = min(JOINT_REACH, dist(path[0], path[-1]) / 3)
    too_near = min(spot.offset, spot.piece.length - spot.offset) < sections.MIN_LENGTH
    if not spot.piece.plain or too_near or dist(nearest, spot.point) <= reach_here:
        return nearest
    sections.split_at(document, spot.section, spot.point, spot.offset)
    return spot.point


def _take_into_station(document: Document, network: Network, first: Piece, way: Direction) -> None:
    """Take a line off the track from a section on, as far as the station that it leads to."""
    ahead = [first, *network.onward(first, way)]
    on_line = list(takewhile(lambda piece: piece.line, ahead))
    if on_line == ahead:
        raise RefusedError(
            "U tom smjeru pruga ne vodi u kolodvor ni do skretnice.",
            "The line leads to no station or switch in that direction.",
        )
    guarded = {point for point, _ in guards(document)}
    if any(piece.end(way) in guarded for piece in on_line):
        raise RefusedError(
            "Između tog mjesta i kolodvora već stoji signal. Pomaknite ga ili uklonite.",
            "A signal already stands between that place and the station. Move or remove it.",
        )
    for piece in reversed(on_line):
        lines.take_off_line(document, piece.section)


def _give_to_line(document: Document, network: Network, last: Piece, back: Direction) -> None:
    """Put the track behind a signal on its line, if no switch or signal lies between."""
    behind = [last, *network.onward(last, back)]
    off_line = list(takewhile(lambda piece: not piece.line, behind))
    guarded = {point for point, _ in guards(document)}
    bare = all(piece.plain and piece.end(back) not in guarded for piece in off_line)
    for piece in reversed(off_line) if bare and off_line != behind else ():
        lines.put_on_line(document, piece.section)
        for crossing in document["crossings"].values():
            if piece.section in tracks_of(crossing):
                crossing["operated_by"] = "train"


def guard_keys(document: Document, kind: str, point: Point, direction: Direction) -> Entry:
    """Return the keys that stand such a signal at a joint. Refuses where it cannot stand."""
    network = Network(document)
    behind, beyond = (network.beyond(point, side) for side in (opposite(direction), direction))
    if not behind or not beyond:
        raise RefusedError(
            "Signal ne može stajati na samom kraju kolosijeka.",
            "A signal cannot stand at the very end of the track.",
        )
    if other := guards(document).get((point, direction)):
        raise RefusedError(
            f"Na tom mjestu za taj smjer već stoji signal {other}.",
            f"Signal {other} already stands there for that direction.",
        )
    if kind in ("entry", "protective"):
        _take_into_station(document, network, beyond, direction)
        _give_to_line(document, network, behind, opposite(direction))
    elif kind == "block" and not (behind.line and behind.line == beyond.line):
        raise RefusedError(
            "Prostorni signal stoji na otvorenoj pruzi.", "A block signal stands on the open line."
        )
    elif kind == "block":
        document["lines"][behind.line or ""]["block"] = True
    elif behind.line or beyond.line:
        raise RefusedError(
            "Taj signal stoji u kolodvoru, a ne na otvorenoj pruzi ni na njezinu kraju.",
            "That signal stands inside a station, not on the open line or at its end.",
        )
    return {"between": [behind.section, beyond.section]}
