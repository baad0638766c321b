"""Keep signals at their joints while the sections on either side change, and remove idle joints."""

from collections.abc import Collection, Iterable

from aspects.interlocking.layout import SIDES, Direction, Point
from aspects.text import Text
from quizzes.scenarios.stations.editor import lines, names, sections
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.network import Network, Piece

Posts = dict[str, tuple[Point, Direction]]  # where each signal at a joint stands, and for whom


def posts(document: Document) -> Posts:
    network = Network(document)
    return {
        name: meeting
        for name, signal in document["signals"].items()
        if "between" in signal and (meeting := network.meeting(*signal["between"]))
    }


def signals_at(document: Document, network: Network, point: Point) -> list[str]:
    around = {piece.section for side in SIDES for piece in network.leaving(point, side)}
    return [
        name
        for name, signal in document["signals"].items()
        if "between" in signal
        and around.issuperset(signal["between"])
        and network.meeting(*signal["between"]) in ((point, "west"), (point, "east"))
    ]


def restore(document: Document, places: Posts) -> None:
    """Put each signal between the sections that now meet at its place, or remove it if none do."""
    network = Network(document)
    for name, (point, direction) in places.items():
        between = network.joint(point).between(direction)
        if None in between:
            names.remove(document, "signals", name)
        elif name in document["signals"]:
            document["signals"][name]["between"] = between


def why_needed(document: Document, network: Network, point: Point) -> Text | None:
    """Return why the joint at a point must stay, or None if its sections can be one."""
    west, east = network.beyond(point, "west"), network.beyond(point, "east")
    if not west or not east:
        return Text("To je kraj kolosijeka, a ne spoj.", "That is the track's end, not a joint.")
    if not west.plain or not east.plain:
        return Text("Skretnica uvijek ima svoj odsjek.", "A switch always has its own section.")
    if standing := signals_at(document, network, point):
        return Text(
            f"Na tom spoju stoji signal {standing[0]}. Najprije ga premjestite ili uklonite.",
            f"Signal {standing[0]} stands at that joint. Move or delete it first.",
        )
    if west.line != east.line:
        return Text("Na tom spoju počinje otvorena pruga.", "The open line begins at that joint.")
    first, second = (document["sections"][piece.section] for piece in (west, east))
    alike = all((first.get(key) or 0) == (second.get(key) or 0) for key in ("gradient", "wire"))
    if not alike:
        return Text(
            f"Odsjeci {west.name} i {east.name} razlikuju se po nagibu ili voznom vodu.",
            f"Sections {west.name} and {east.name} differ in gradient or overhead wire.",
        )
    if "buffer" in first and "buffer" in second:
        return Text("Odsjek može imati samo jedan prsobran.", "A section can have only one buffer.")
    if west.length + east.length > sections.MAX_LENGTH:
        return Text("Odsjek bi bio dulji od 50 km.", "The section would be longer than 50 km.")
    return None


def remove_idle(document: Document, points: Iterable[Point]) -> None:
    """Join the sections that meet at each of these points, unless something needs the joint."""
    network = Network(document)
    for point in points:
        joint = network.joint(point)
        if joint.west and joint.east and not why_needed(document, network, point):
            sections.join(document, joint.west, joint.east)
            network = Network(document)


def is_automatic(document: Document, piece: Piece) -> bool:
    return piece.plain and sections.AUTOMATIC in document["sections"][piece.name]


def gather(document: Document, points: Iterable[Point], spared: Collection[str] = ()) -> None:
    """Join the automatic sections that lead away from points, whose joints only take up room."""
    network = Network(document)
    for point in points:
        while pair := _automatic_pair(document, network, point, spared):
            west, east = pair
            if west.line and east.line and west.line != east.line:
                lines.strike(document, east.name)
            sections.join(document, west.name, east.name)
            network = Network(document)


def _automatic_pair(
    document: Document, network: Network, point: Point, spared: Collection[str]
) -> tuple[Piece, Piece] | None:
    for side in SIDES:
        for near in network.leaving(point, side):
            joint = near.end(side)
            far = network.beyond(joint, side)
            if not far or network.forks(joint) or signals_at(document, network, joint):
                continue
            if all(is_automatic(document, p) and p.name not in spared for p in (near, far)):
                return (near, far) if side == "east" else (far, near)
    return None
