"""One way along the track, measured in metres, on which signs are set out at their distances."""

from collections.abc import Iterable, Iterator
from string import ascii_lowercase

from aspects.interlocking.layout import Direction
from quizzes.scenarios.lineside import Lineside, Placed, Span
from quizzes.scenarios.stations.editor import names, sections
from quizzes.scenarios.stations.editor.areas import following
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.network import Network, Piece

AHEAD = {"east": 1, "west": -1}  # how places change in each direction


def _way(network: Network, west: Piece, east: Piece) -> list[Piece]:
    """Return the pieces from one to another, going straight on wherever that leads there."""
    came_from: dict[str, Piece | None] = {}
    waiting: list[tuple[Piece, Piece | None]] = [(west, None)]
    while waiting and east.section not in came_from:
        piece, before = waiting.pop()
        if piece.section not in came_from:
            came_from[piece.section] = before
            waiting += [(ahead, piece) for ahead in reversed(following(network, piece, "east"))]
    if east.section not in came_from:
        raise RefusedError(
            "Početak i kraj moraju biti na istom kolosijeku.",
            "The start and the end must be on the same track.",
        )
    way = [east]
    while before := came_from[way[0].section]:
        way.insert(0, before)
    return way


class Course:
    """It leads from a section to another further east, and straight on beyond both."""

    def __init__(self, document: Document, section: str, east_section: str | None = None) -> None:
        self.document = document
        self.network = network = Network(document)
        way = _way(network, network.pieces[section], network.pieces[east_section or section])
        before = reversed([*network.onward(way[0], "west")])
        self.pieces = [*before, *way, *network.onward(way[-1], "east")]
        self.starts: dict[str, int] = {}  # the place of each section's west end
        self.length = 0
        for piece in self.pieces:
            self.starts[piece.section] = self.length
            self.length += piece.length

    def place(self, section: str, offset: int) -> int:
        return self.starts[section] + offset

    def end_of(self, section: str, side: Direction) -> int:
        return self.place(section, self.network.pieces[section].length if side == "east" else 0)

    def at(self, place: int) -> list[Piece]:
        """Return the piece at a place: two at a joint, and none beyond the drawing."""
        return [
            piece
            for piece in self.pieces
            if 0 <= place - self.starts[piece.section] <= piece.length
        ]

    def locate(self, place: int) -> Entry | None:
        """Return the keys `section` and `offset` of a place, if it is on plain track."""
        for piece in self.at(place):
            if piece.plain:
                return {"section": piece.section, "offset": place - self.starts[piece.section]}
        return None

    def off_switches(self, place: int, side: Direction) -> int:
        """Return a place, or if a switch lies there the first one on plain track to one side."""
        for piece in self.pieces[:: AHEAD[side]]:
            if not self.locate(place) and piece in self.at(place):
                place = self.end_of(piece.section, side)
        return place

    def stretch(self, section: str, sections_in: Iterable[str]) -> Span:
        """Return the ends of the unbroken stretch, of these sections, that a section is in."""
        allowed = set(sections_in)
        order = list(self.starts)
        first = last = order.index(section)
        while first and order[first - 1] in allowed:
            first -= 1
        while last + 1 < len(order) and order[last + 1] in allowed:
            last += 1
        return self.end_of(order[first], "west"), self.end_of(order[last], "east")

    def plain_stretch(self, section: str) -> Span:
        """Return the ends of the track round a section that has no switch."""
        return self.stretch(section, (piece.section for piece in self.pieces if piece.plain))

    def setting(self, section: str, key: str, default: str | int) -> str:
        """Return a section's own value of a key, or else its line's, or else the layout's."""
        line = self.document["lines"].get(self.network.pieces[section].line or "", {})
        own = self.document["sections"].get(section, {})
        return str(own.get(key) or line.get(key) or self.document.data.get(key, default))

    def lineside(self, section: str) -> Lineside:
        """Return an empty lineside with a section's speed and braking distance."""
        speed = int(self.setting(section, "speed", 0))
        return Lineside(speed, int(self.setting(section, "braking_distance", 1000)))

    def boards(self, entry: str, direction: str) -> Iterator[tuple[int, str]]:
        """Yield the place and name of each valid board of one kind, for one direction."""
        for name, marker in self.document["markers"].items():
            same = (marker["entry"], marker["direction"]) == (entry, direction)
            if same and marker["section"] in self.starts and not marker.get("invalid"):
                yield self.place(marker["section"], marker["offset"]), name

    def put_up(self, set_name: str, things: Iterable[Placed]) -> None:
        """Add these to the document. One that belongs beyond the drawing's edge is left out.

        One that would stand on a switch is met a little earlier. Boards are named as a set.
        """
        for thing in things:
            earlier: Direction = "west" if thing.keys["direction"] == "east" else "east"
            if spot := self.locate(self.off_switches(thing.place, earlier)):
                if thing.group == "markers":
                    name = _member_name(self.document, set_name)
                else:
                    name = names.free_name(self.document, thing.name.rstrip("0123456789"))
                self.document[thing.group][name] = thing.keys | spot


def _member_name(document: Document, set_name: str) -> str:
    taken = names.taken(document)
    free = (name for letter in ascii_lowercase if (name := set_name[:23] + letter) not in taken)
    return next(free, None) or names.free_name(document, "OZ")


def set_of(document: Document, set_name: str) -> list[str]:
    """Return the boards that were put up together: `LV1a`, `LV1b` and so on for `LV1`."""
    members = {set_name + letter for letter in ascii_lowercase}
    return [name for name in document["markers"] if name in members]


def rename_set(document: Document, set_name: str, new_name: str) -> None:
    """Keep the boards of a crossing or a halt with it when it is renamed."""
    for name in set_of(document, set_name):
        names.rename(document, "markers", name, _member_name(document, new_name))


def free_set_name(document: Document, stem: str) -> str:
    numbered = (f"{stem}{number}" for number in range(1, len(document["markers"]) + 2))
    return next(name for name in numbered if not set_of(document, name))


def lengthen(document: Document, section: str, metres: int, side: Direction) -> None:
    """Add metres at one end of a plain section. What stands in it keeps its distances."""
    entry = document["sections"][section]
    entry["length"] += metres
    if side == "east":
        return
    things = [thing for _, _, thing in sections.standing_on(document, section)]
    for thing in (*things, *entry.get("curves", ())):
        if "offset" in thing:
            thing["offset"] += metres
    for across in sections.roads_across(document, section):
        across[section] += metres
