"""The open line: which way each track is run, block signals, and distant signals."""

from math import ceil

from aspects.interlocking.layout import SIDES, Direction, Layout, Point, Signal
from aspects.interlocking.layouts.placement import farthest_announced
from aspects.interlocking.reasons import signalling
from aspects.text import Text
from quizzes.scenarios.lineside import BLOCK_SPARE, THROAT
from quizzes.scenarios.stations.editor import joints, names, sections
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.network import Network, Piece
from quizzes.scenarios.stations.editor.signalling.work import Work
from quizzes.scenarios.stations.editor.trackside.course import AHEAD, Course, lengthen
from quizzes.scenarios.stations.editor.trackside.crossings import roads_on
from quizzes.scenarios.stations.editor.trackside.naming import reporting_name, signal_name
from quizzes.scenarios.stations.editor.trackside.signals import reporting_signal

EXIT_ALLOWANCE = 600  # metres that may lie between an exit signal and its line
JOINT_REACH = BLOCK_SPARE // 2  # a joint this near is used, rather than a new one
# The rulebook gives no distance between a block or distant signal and a road. These are ours.
ROAD_CLEARANCE = 150  # metres
WAITING_TRAIN = 400  # metres before a block signal that had better have no road

DOUBLE_TRACK = Text(
    "Pruga je uzeta kao dvokolosiječna, s desnostranim prometom i automatskim pružnim blokom.",
    "The line is taken as double track, with right-hand running and automatic block.",
)
LONGER_LINE = Text(
    "Pruga {line} produljena je na {metres} m, da signali stanu na propisane udaljenosti.",
    "Line {line} is lengthened to {metres} m, so that its signals stand at their distances.",
)


def pieces_of(network: Network, line: str) -> list[Piece]:
    """Return a line's sections from west to east."""
    own = (piece for piece in network.pieces.values() if piece.line == line)
    return sorted(own, key=lambda piece: piece.end("west"))


def runs_this_way(document: Document, line: str, direction: Direction) -> bool:
    """Return whether a line is signalled for trains in this direction."""
    entry = document["lines"][line]
    blocks = {
        heading
        for name, (_, heading) in joints.posts(document).items()
        if set(document["signals"][name]["between"]) <= set(entry["sections"])
    }
    regular = entry.get("regular_direction", direction)
    return direction in blocks if blocks else regular == direction


def _ways_through(network: Network) -> list[list[Piece]]:
    """Return the ways that run straight from one edge of the drawing to the other."""
    ways = []
    for piece in network.pieces.values():
        if piece.line and not network.beyond(piece.end("west"), "west"):
            way = [piece, *network.onward(piece, "east")]
            if way[-1].line and [*network.onward(way[-1], "west")] == way[-2::-1]:
                ways.append(way)
    return sorted(ways, key=lambda way: way[0].end("west")[1])


def make_double_track(work: Work) -> None:
    """Art. 2(2) and 2(7): two lines side by side are each run one way, keeping to the right."""
    document = work.document
    ways = _ways_through(Network(document))
    own = [dict.fromkeys(piece.line for piece in way if piece.line) for way in ways]
    entries = [document["lines"][name] for way in own for name in way]
    signalled = {
        name for entry in document["signals"].values() for name in entry.get("between", ())
    }
    settled = (
        "regular_direction" in entry or signalled & set(entry["sections"]) for entry in entries
    )
    if len(ways) != 2 or any(settled):
        return
    for way, direction in zip(own, SIDES, strict=True):  # the upper one runs west
        for name in way:
            document["lines"][name] |= {"regular_direction": direction, "block": True}
            document["lines"][name].pop("consent", None)
    work.notes.append(DOUBLE_TRACK)


def _braking_distance(document: Document, line: str) -> int:
    usual = document.data.get("braking_distance", 1000)
    return int(document["lines"][line].get("braking_distance", usual))


def _edges(network: Network, line: str) -> list[Direction]:
    pieces = pieces_of(network, line)
    ends = zip(SIDES, (pieces[0], pieces[-1]), strict=True)
    return [side for side, piece in ends if not network.beyond(piece.end(side), side)]


def _make_room(work: Work, line: str, metres: int) -> None:
    """Lengthen a line to so many metres, at the drawing's edge if it has one."""
    network = Network(work.document)
    pieces = pieces_of(network, line)
    if (missing := metres - sum(piece.length for piece in pieces)) > 0:
        side: Direction = "west" if "west" in _edges(network, line) else "east"
        lengthen(work.document, pieces[0 if side == "west" else -1].section, missing, side)
        work.notes.append(LONGER_LINE.format(line=line, metres=metres))


def _joint_at(work: Work, line: str, place: int) -> Point | None:
    """Return a joint so many metres from a line's west end, or None if the drawing has no room."""
    for piece in pieces_of(Network(work.document), line):
        if place <= piece.length + JOINT_REACH:
            break
        place -= piece.length
    if place >= piece.length - JOINT_REACH:
        return piece.end("east")
    if min(place, piece.length - place) / piece.length * piece.width < 2 * sections.MIN_WIDTH:
        return None
    name = names.free_name(work.document, f"{line}.")
    west, _ = sections.split(work.document, piece.section, place, name)
    return Network(work.document).pieces[west].end("east")


def _clear_places(place: int, roads: list[int]) -> list[int]:
    """Return those of a place and the places beside each road that are clear of all the roads."""
    beside = (road + step * ROAD_CLEARANCE for road in roads for step in (-1, 1))
    return [
        candidate
        for candidate in (place, *beside)
        if all(abs(candidate - road) >= ROAD_CLEARANCE for road in roads)
    ]


def _block_place(place: int, play: int, roads: list[int], ways: list[Direction]) -> int:
    """Return where a block signal stands: off the roads, and within `play` metres if it can.

    A place is better where a train that waits at the signal does not stand on a road.
    """

    def drawbacks(candidate: int) -> tuple[bool, bool, int]:
        behind = (AHEAD[way] * (candidate - road) for way in ways for road in roads)
        blocks_road = any(0 < metres < WAITING_TRAIN for metres in behind)
        return abs(candidate - place) > play, blocks_road, abs(candidate - place)

    return min(_clear_places(place, roads), key=drawbacks)


def _roads_along(document: Document, line: str) -> list[int]:
    """Return how far each road is from a line's west end."""
    pieces = pieces_of(Network(document), line)
    course = Course(document, pieces[0].section)
    west, east = course.end_of(pieces[0].section, "west"), course.end_of(pieces[-1].section, "east")
    return [road - west for road in roads_on(course) if west <= road <= east]


def place_block_signals(work: Work) -> None:
    """Art. 7(6)-(7): even blocks, each longer than the braking distance and not too long."""
    document = work.document
    for line, entry in list(document["lines"].items()):
        pairs = (signal.get("between") for signal in document["signals"].values())
        if not entry.get("block") or any(
            set(pair) <= set(entry["sections"]) for pair in pairs if pair
        ):
            continue
        network, braking = Network(document), _braking_distance(document, line)
        length = sum(piece.length for piece in pieces_of(network, line))
        count = ceil(length / (farthest_announced(braking) - EXIT_ALLOWANCE))
        count = max(count, 2 if _edges(network, line) else 1)
        length = max(length, count * (braking + BLOCK_SPARE))
        _make_room(work, line, length)
        ways = [way for way in SIDES if runs_this_way(document, line, way)]
        roads = _roads_along(document, line)
        spare = length // count - braking - JOINT_REACH
        play = spare if count == 2 else spare // 2  # the signal at the block's other end may move
        for number in range(1, count):
            place = _block_place(length * number // count, play, roads, ways)
            if not (point := _joint_at(work, line, place)):
                continue
            joint = Network(document).joint(point)
            for direction in ways:
                name = signal_name(document, None, "block", direction, "")
                work.add_signal(name, {"kind": "block", "between": joint.between(direction)})


def _unannounced(layout: Layout) -> list[Signal]:
    """Art. 4(3): return the main signals at the end of a line that nothing announces."""
    warned = (found.element for found in layout.warnings if found.rule == signalling("4(3)"))
    mains = (layout.signals[name] for name in warned)
    return [main for main in mains if layout.sections[main.section].line]


def place_distant_signals(work: Work, layout: Layout) -> None:
    """Art. 9(7): a braking distance before the main signal, or a little more to clear a road."""
    document = work.document
    mains = _unannounced(layout)
    for main in mains:
        section = layout.sections[main.section]
        _make_room(work, section.line or "", section.braking_distance + THROAT)
    for main in mains:
        course = Course(document, main.section)
        braking = layout.sections[main.section].braking_distance
        place = course.end_of(main.section, main.direction) - AHEAD[main.direction] * braking
        further = (
            candidate
            for candidate in _clear_places(place, roads_on(course))
            if 0 <= AHEAD[main.direction] * (place - candidate) <= 2 * ROAD_CLEARANCE
            and course.locate(candidate)
        )
        spot = course.locate(next(further, place))
        signal = reporting_signal(document, "distant", main.name) | (spot or {})
        work.add_signal(reporting_name(document, "distant", main.name), signal)
