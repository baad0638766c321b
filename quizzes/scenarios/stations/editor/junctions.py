"""Where plain sections meet in threes or fours, make a switch or a double slip of their ends."""

from dataclasses import dataclass
from itertools import chain, count, product
from math import atan, dist

from aspects.interlocking.layout import SIDES, Direction, Point, opposite
from quizzes.scenarios.stations.editor import geometry, joints, lines, names, sections
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.geometry import Path
from quizzes.scenarios.stations.editor.network import Network, Piece
from quizzes.scenarios.stations.editor.roles import metres
from quizzes.scenarios.stations.editor.sections import AUTOMATIC, MIN_LENGTH, MIN_WIDTH

SWITCH_LENGTH = 60  # metres
SWITCH_SPEED = 40  # km/h in reverse
# In the drawing's units. The format puts a switch's heart a third of the way from its tip, so
# with this tip the switches of a ladder abut when its tracks are 2 apart.
TIP = 2 / 3
MIN_TIP = 0.15
MAX_REVERSE = 3
LEAD = 6  # the track that is added before two that start at one point


@dataclass(frozen=True)
class Arm:
    """A plain section that leaves a junction towards `side`. It has `room` for a leg."""

    piece: Piece
    side: Direction
    room: float
    stops: bool  # the room ends at a bend or another switch, where a reverse leg should end too
    dispensable: bool  # the switch may take all of it

    @property
    def slope(self) -> float:
        path = self.piece.paths[0]
        return geometry.slope(*(path[:2] if self.side == "east" else path[-2:]))


def too_near(piece: Piece) -> RefusedError:
    return RefusedError(
        f"To je preblizu skretnici {piece.name}. Odaberite mjesto malo dalje od nje.",
        f"That is too near switch {piece.name}. Choose a place a little further from it.",
    )


def add_section(document: Document, path: Path, length: int = 0) -> str:
    """Add plain track that the editor may lay anew, and return its name."""
    name = names.free_name(document, "U")
    entry = {"length": length or metres(path[-1][0] - path[0][0]), AUTOMATIC: True}
    sections.set_path(entry, path)
    document["sections"][name] = entry
    return name


def prepare(document: Document, point: Point) -> Entry:
    """Make the track at a point plain sections that end there.

    If a switch had its heart there, return the name, length and speed that it had.
    """
    shorten_reverse_legs(document, point)
    former: Entry = {}
    for piece in Network(document).pieces.values():
        ends = (*piece.ends("west"), *piece.ends("east"))
        if point in ends or not any(geometry.lies_on(path, point) for path in piece.paths):
            continue
        if piece.plain:
            sections.divide(document, piece.name, point)
        elif piece.heart == point:
            former = dissolve(document, piece)
        else:
            raise too_near(piece)
    return former


def shorten_reverse_legs(document: Document, point: Point) -> None:
    """Draw back each switch's reverse leg that reaches a point, leaving plain track there."""
    for piece in Network(document).pieces.values():
        if piece.group != "switches":
            continue
        entry = document["switches"][piece.name]
        end = geometry.as_path([entry["reverse"]])[0]
        leg = tuple(sorted((piece.heart, end)))
        gap = abs(point[0] - piece.heart[0])
        if gap < 0.9 or not geometry.lies_on(leg, point):
            continue
        places = joints.posts(document)
        share = max(gap - TIP, 0.5) / abs(end[0] - piece.heart[0])
        new_end = geometry.between(piece.heart, end, share)
        entry["reverse"] = list(new_end)
        add_section(document, tuple(sorted((new_end, end))))
        joints.restore(document, places)


def dissolve(document: Document, piece: Piece) -> Entry:
    """Replace a switch or slip by plain arms that meet at its heart. Return what it was."""
    for _, name, _ in sections.standing_on(document, piece.section):
        raise _in_the_way(name)
    places = joints.posts(document)
    entry = document[piece.group][piece.name]
    former = {"name": piece.name, **{key: entry[key] for key in ("section", "length", "speed")}}
    ends = (*piece.ends("west"), *piece.ends("east"))
    arms = [add_section(document, tuple(sorted((piece.heart, end))), MIN_LENGTH) for end in ends]
    names.remove_switch(document, piece.group, piece.name, arms[0])
    joints.restore(document, places)
    joints.remove_idle(document, ends)
    return former


def connect(document: Document, point: Point, former: Entry | None = None) -> None:
    """Make a joint, a switch or a slip of the sections that end at a point."""
    network = Network(document)
    west, east = (network.leaving(point, side) for side in SIDES)
    for piece in (*west, *east):
        if piece.plain and point == _buffer_point(document, piece):
            del document["sections"][piece.name]["buffer"]
    if max(len(west), len(east)) < 2:
        return
    if max(len(west), len(east)) > 2:
        raise RefusedError(
            "U jednoj se točki kolosijek može granati samo na dva. Odvojite ga malo dalje.",
            "Track can part only in two at one point. Branch off a little further on.",
        )
    for piece in (*west, *east):
        if not piece.plain:
            raise too_near(piece)
    for name in joints.signals_at(document, network, point):
        if document["signals"][name]["kind"] == "block":
            raise _in_the_way(name)
    if not west or not east:
        _add_lead(document, point, "east" if west else "west", west or east)
    joints.gather(document, [point])
    _build(document, point, former or {})


def _buffer_point(document: Document, piece: Piece) -> Point | None:
    side = document["sections"][piece.name].get("buffer")
    return piece.end(side) if side else None


def _add_lead(document: Document, point: Point, side: Direction, arms: list[Piece]) -> None:
    far = geometry.rounded((point[0] + (LEAD if side == "east" else -LEAD), point[1]))
    lead = add_section(document, tuple(sorted((point, far))))
    for arm in arms:
        if arm.line:
            document["lines"][arm.line]["sections"].append(lead)
            return


def _arm(
    document: Document, network: Network, piece: Piece, side: Direction, diamonds: list[float]
) -> Arm:
    path = piece.paths[0][:: 1 if side == "east" else -1]
    ahead = network.beyond(path[-1], side)
    forks = network.forks(path[-1])
    expendable = piece.length <= SWITCH_LENGTH or (
        joints.is_automatic(document, piece) and bool(ahead and not ahead.plain)
    )
    bare = not _things_on(document, piece.name)
    dispensable = bool(ahead) and not forks and expendable and bare
    share = 1 if dispensable else 1 / 2 if forks else 2 / 3
    limits = [(piece.width * share, dispensable or forks)]
    if len(path) > 2:
        limits.append((abs(path[1][0] - path[0][0]), True))
    gaps = (abs(x - path[0][0]) for x in diamonds)
    limits += [(max(gap - TIP, gap / 2), False) for gap in gaps if gap > geometry.NEAR]
    room, stops = min(limits)
    return Arm(piece, side, room, stops, dispensable)


def _things_on(document: Document, section: str) -> list[str]:
    things = [name for _, name, _ in sections.standing_on(document, section)]
    roads = document["crossings"].items()
    return things + [name for name, road in roads if section in road.get("across", {})]


def _in_the_way(name: str) -> RefusedError:
    return RefusedError(
        f"Na mjestu skretnice stoji {name}. Najprije to premjestite ili odaberite drugo mjesto.",
        f"{name} stands where the switch would lie. Move it first, or choose another place.",
    )


def _build(document: Document, heart: Point, former: Entry) -> None:
    network = Network(document)
    crossed = network.intersections()
    west, east = (
        [
            _arm(document, network, piece, side, [x.point[0] for x in crossed if piece in x.pieces])
            for piece in network.leaving(heart, side)
        ]
        for side in SIDES
    )
    # The normal way is the straightest, and of two straight ones the more level.
    main = min(product(west, east), key=lambda way: _crookedness(*way))
    others = [arm for arm in (*west, *east) if arm not in main]
    if len(others) == 2:
        size = min(TIP, *(arm.room for arm in main))
        reaches = [(arm, size) for arm in main] + [(arm, min(TIP, arm.room)) for arm in others]
    else:
        reverse = others[0]
        tip, normal = main if reverse.side == "east" else main[::-1]
        size = min(TIP, tip.room, normal.room / 2)
        whole = reverse.stops and reverse.room <= MAX_REVERSE
        reach = reverse.room if whole else min(2 * TIP, reverse.room)
        reaches = [(tip, size), (normal, 2 * size), (reverse, reach)]
    if min(reach for _, reach in reaches) < MIN_TIP:
        raise RefusedError(
            "Ondje nema mjesta za skretnicu. Odmaknite se od spojeva, zavoja i drugih skretnica.",
            "There is no room for a switch there. Keep further from joints, bends and other "
            "switches.",
        )
    _replace(document, heart, reaches, former)


def _crookedness(west: Arm, east: Arm) -> tuple[float, float]:
    return round(abs(atan(west.slope) - atan(east.slope)), 2), abs(west.slope) + abs(east.slope)


def _replace(
    document: Document, heart: Point, reaches: list[tuple[Arm, float]], former: Entry
) -> None:
    """Cut the ends off the arms, and put a switch or slip in their place."""
    places = joints.posts(document)
    behind = {name: document["signals"][name]["between"][0] for name in places}
    is_slip = len(reaches) == 4
    shares = (1 / 2,) * 4 if is_slip else (1 / 3, 2 / 3, 2 / 3)
    length = former.get("length", SWITCH_LENGTH)
    stumps, ends = [], []
    for (arm, reach), share in zip(reaches, shares, strict=True):
        stump, end = _cut_off(document, arm, reach, max(round(length * share), MIN_LENGTH))
        stumps.append(stump)
        ends.append(list(end))
        # A signal at the heart steps back along the track on which trains come up to it.
        for name, (point, direction) in places.items():
            if point == heart and behind[name] == arm.piece.name:
                places[name] = end, direction
    name, section = _free_names(document, former)
    for stump in stumps:
        del document["sections"][stump]
        lines.strike(document, stump)
    names.redirect(document, dict.fromkeys(stumps, section))
    speed = former.get("speed", SWITCH_SPEED)
    if is_slip:
        ways = {"main": ends[:2], "side": ends[2:]}
        document["double_slips"][name] = {
            "section": section,
            "length": length,
            **ways,
            "speed": speed,
        }
    else:
        legs = dict(zip(("tip", "normal", "reverse"), ends, strict=True))
        document["switches"][name] = {"section": section, "length": length, **legs, "speed": speed}
    joints.restore(document, places)


def _cut_off(document: Document, arm: Arm, reach: float, length: int) -> tuple[str, Point]:
    """Return the section that is an arm's first `reach` units, and its far end.

    It takes its metres from the arm, so that all else keeps its distances.
    """
    piece = arm.piece
    if arm.dispensable and piece.width - reach <= 2 * MIN_WIDTH:
        return piece.name, piece.end(arm.side)
    if piece.length < 2 * MIN_LENGTH:
        sections.set_length(document, piece.name, 2 * MIN_LENGTH)
    total = document["sections"][piece.name]["length"]
    length = min(length, total - MIN_LENGTH)
    path = piece.paths[0]
    x = piece.end(opposite(arm.side))[0] + (reach if arm.side == "east" else -reach)
    end = geometry.rounded((x, geometry.height(path, x)))
    end = next((corner for corner in path if dist(corner, end) < MIN_WIDTH), end)
    stump = names.free_name(document, "U")
    offset = length if arm.side == "east" else total - length
    platforms = set(document["platforms"])
    sections.split_at(document, piece.name, end, offset, stump, keeps=arm.side)
    for thing in _things_on(document, stump):
        is_offcut = thing in document["platforms"] and thing not in platforms
        raise _in_the_way(_things_on(document, piece.name)[-1] if is_offcut else thing)
    return stump, end


def _free_names(document: Document, former: Entry) -> tuple[str, str]:
    """Return the names of a new switch or slip and of its section: `3` and `S3`."""
    taken = names.taken(document)
    numbered = ((str(number), f"S{number}") for number in count(1))
    choices = chain([(former["name"], former["section"])] if former else [], numbered)
    return next(
        (name, section)
        for name, section in choices
        if taken.isdisjoint((name, section, f"{name}a", f"{name}b"))
    )
