"""Level crossings: the tracks that a road crosses, and the signals and boards before it."""

from typing import Literal

from aspects.interlocking.layout import SIDES, Direction
from aspects.interlocking.layouts import switch_on
from quizzes.scenarios.lineside import REMOTE_LEAD
from quizzes.scenarios.stations.editor import geometry, names
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.network import Network, Spot
from quizzes.scenarios.stations.editor.trackside.course import AHEAD, Course, lengthen, set_of

Supervision = Literal["control", "remote"]  # art. 35(1)
MAX_GAP = 3  # on the drawing, between tracks that one road crosses
MIN_SIGHT = 50  # metres from a control signal to its road; nearer, none is put up
STEP = 10  # metres between the places that are tried for it
EDGE_ROOM = 400  # metres of line before the first board


def tracks_of(crossing: Entry) -> dict[str, int]:
    """Return a crossing's offset in each section that it lies in."""
    return {crossing["section"]: crossing["offset"], **crossing.get("across", {})}


def roads_on(course: Course) -> list[int]:
    """Return the places at which roads cross a course."""
    return [
        course.place(section, offset)
        for crossing in course.document["crossings"].values()
        for section, offset in tracks_of(crossing).items()
        if section in course.starts
    ]


def road_over(network: Network, spot: Spot) -> list[Spot]:
    """Return a place and those beside it, on every track that a road there would cross."""
    x = spot.point[0]
    column = {}
    for piece in network.pieces.values():
        for leg, path in enumerate(piece.paths):
            if path[0][0] <= x <= path[-1][0]:
                point = (x, geometry.height(path, x))
                offset = round(geometry.nearest(path, point)[1] * piece.length)
                if piece.plain or round(point[1], 2) not in column:
                    column[round(point[1], 2)] = Spot(piece, leg, offset, point)
    own = round(spot.point[1], 2)
    found = [spot]
    for step in (-1, 1):
        last = own
        for y in sorted((y for y in column if step * (y - own) > 0.02), key=lambda y: step * y):
            if abs(y - last) > MAX_GAP:
                break
            found.append(column[last := y])
    if switch := next((other.piece.name for other in found if not other.piece.plain), None):
        raise RefusedError(
            f"Cesta bi ondje prelazila preko skretnice {switch}. Odaberite drugo mjesto.",
            f"The road would cross switch {switch} there. Choose another place.",
        )
    return found


def lay_road(crossing: Entry, spots: list[Spot]) -> None:
    """Give a crossing its places. On the open line it is worked by the train."""
    crossing |= {"section": spots[0].section, "offset": spots[0].offset}
    crossing.pop("across", None)
    if spots[1:]:
        crossing["across"] = {spot.section: spot.offset for spot in spots[1:]}
    if any(spot.piece.line for spot in spots):
        crossing["operated_by"] = "train"


def directions(course: Course, section: str) -> tuple[Direction, ...]:
    """Return the directions for which a track is signalled."""
    west, east = course.plain_stretch(section)
    for piece in course.pieces:
        if piece.line and west <= course.starts[piece.section] < east:
            regular = course.document["lines"][piece.line].get("regular_direction")
            return (regular,) if regular else SIDES
    return SIDES


def _room_at_edges(document: Document, name: str, section: str) -> None:
    """Lengthen a line that leaves the drawing before a crossing's first board."""
    for direction in directions(Course(document, section), section):
        course = Course(document, section)
        side, outermost = SIDES[direction == "west"], course.pieces[-(direction == "west")]
        edge = course.end_of(outermost.section, side)
        road = course.place(section, tracks_of(document["crossings"][name])[section])
        lineside = course.lineside(section)
        lead = max(lineside.metres("ukljucna-tocka"), REMOTE_LEAD)
        missing = lineside.braking_distance + lead + EDGE_ROOM - abs(road - edge)
        if outermost.line and edge in course.plain_stretch(section) and missing > 0:
            lengthen(document, outermost.section, missing, side)


def _section_before(course: Course, road: int, metres: int, direction: Direction) -> str:
    spot = course.locate(road - AHEAD[direction] * metres)
    return str(spot["section"]) if spot else ""


def _control_distance(course: Course, road: int, room: int, direction: Direction) -> int | None:
    """Return how far before a road its control signal stands, or None if there is no room.

    Art. 36(5) allows more than the braking distance, which keeps it and its board clear of another
    crossing's pair. Only where neither fits does it stand nearer (36(6)-(7)).
    """
    others = [
        AHEAD[direction] * (road - course.place(signal["section"], signal["offset"]))
        for signal in course.document["signals"].values()
        if signal.get("direction") == direction and signal.get("section") in course.starts
    ]
    braking: int = course.lineside(_section_before(course, road, 0, direction)).braking_distance
    further = range(braking, braking * 5 // 2 + 1, STEP)
    distances: list[int] = [*further, *range(braking - STEP, MIN_SIGHT - 1, -STEP)]
    for metres in distances:
        if metres < room:
            lineside = course.lineside(_section_before(course, road, metres, direction))
            lead = lineside.metres("ukljucna-tocka")
            if metres + lead <= room and all(abs(metres - other) > lead for other in others):
                return metres
    return None


def equip(document: Document, name: str, supervision: Supervision = "control") -> None:
    """Art. 35(2)-(3): put up a train-operated crossing's signals and boards on each track."""
    crossing = document["crossings"][name]
    for section in tracks_of(crossing):
        _room_at_edges(document, name, section)
        course = Course(document, section)
        road = course.place(section, tracks_of(crossing)[section])
        for direction in directions(course, section):
            lineside = course.lineside(section)
            room = abs(road - course.plain_stretch(section)[direction == "west"])
            if supervision == "remote":
                lineside.remote_supervision(road)
            elif before := _control_distance(course, road, room, direction):
                # The switch-on point goes by the speed where the control signal stands.
                lineside.speed = course.lineside(
                    _section_before(course, road, before, direction)
                ).speed
                lineside.control_signals(name, road, before)
            own = (thing for thing in lineside.placed if thing.keys["direction"] == direction)
            course.put_up(name, own)


def supervision_of(document: Document, name: str) -> Supervision | None:
    """Return how a crossing is supervised, going by what stands before it."""
    if any(signal.get("for") == name for signal in document["signals"].values()):
        return "control"
    if any(
        document["markers"][board]["entry"] == switch_on.REMOTE_BOARD
        for board in set_of(document, name)
    ):
        return "remote"
    course = Course(document, document["crossings"][name]["section"])
    west, east = course.plain_stretch(document["crossings"][name]["section"])
    boards = (board for side in SIDES for board in course.boards(switch_on.REMOTE_BOARD, side))
    crossing_sets = {board for other in document["crossings"] for board in set_of(document, other)}
    loose = any(west <= place <= east and board not in crossing_sets for place, board in boards)
    return "remote" if loose else None


def unequip(document: Document, name: str) -> None:
    """Take down a crossing's control signals, and the boards that were put up with it."""
    for board in set_of(document, name):
        names.remove(document, "markers", board)
    for signal_name, signal in list(document["signals"].items()):
        if signal.get("for") == name:
            names.remove(document, "signals", signal_name)


def equip_all(document: Document) -> None:
    for name, crossing in document["crossings"].items():
        if crossing.get("operated_by") == "train" and not supervision_of(document, name):
            equip(document, name)
