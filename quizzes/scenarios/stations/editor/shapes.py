"""Where each element is drawn, whether or not the layout loads, and what a pointer hits."""

from dataclasses import dataclass
from math import dist

from aspects.interlocking.layout import Direction, Point
from quizzes.scenarios.stations.editor import geometry, sections
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.geometry import Path
from quizzes.scenarios.stations.editor.network import Network

HIT = 0.5  # how near, in the drawing's units, a pointer must be
_LAYERS = {"platforms": 1, "sections": 2, "switches": 2, "double_slips": 2, "lines": 3}


@dataclass(frozen=True)
class Shape:
    """`paths` are the ways of track, the stretch of a platform, or a road across its tracks."""

    at: Point
    paths: tuple[Path, ...] = ()
    direction: Direction | None = None  # of the trains that it is for


def shapes(document: Document, network: Network) -> dict[str, Shape]:
    """Return the shapes by id. An element whose track is missing has none."""
    found = {}
    for piece in network.pieces.values():
        middle = geometry.point_at(piece.paths[0], 1 / 2) if piece.plain else piece.heart
        found[piece.id] = Shape(middle, piece.paths)
    for name, line in document["lines"].items():
        members = [found[key] for part in line["sections"] if (key := f"sections/{part}") in found]
        if members:
            paths = tuple(member.paths[0] for member in members)
            found[f"lines/{name}"] = Shape(members[len(members) // 2].at, paths)
    listed = [(group, name) for group in ("diamonds", "flyovers") for name in document[group]]
    for crossing in network.intersections() if listed else ():
        for group, name in listed:
            if set(sections.crossing_pair(document[group][name])) == crossing.sections:
                found.setdefault(f"{group}/{name}", Shape(crossing.point))
    for group in sections.ALONG:
        for name, entry in document[group].items():
            if shape := _beside(document, network, entry):
                found[f"{group}/{name}"] = shape
    return found


def _at_joint(document: Document, network: Network, signal: Entry) -> Shape | None:
    between = document["signals"].get(signal.get("post", ""), signal).get("between")
    if not between:
        return None
    if meeting := network.meeting(*between):
        return Shape(meeting[0], direction=meeting[1])
    # Its sections do not meet, and it can be put right only if it can be seen.
    pieces = [network.pieces[name] for name in between if name in network.pieces]
    return Shape(geometry.point_at(pieces[0].paths[0], 1 / 2)) if pieces else None


def _beside(document: Document, network: Network, entry: Entry) -> Shape | None:
    piece = network.pieces.get(entry.get("section", ""))
    if piece is None:
        return _at_joint(document, network, entry)
    leg = int(entry.get("leg") == "reverse" and not piece.plain)
    # As the engine has it, a derailer on a switch's leg lies towards the end away from the tip.
    share = 0.5 if piece.plain else 0.8 if len(piece.ends("west")) == 1 else 0.2
    offset = entry.get("offset", round(piece.length * share))
    point = network.point_of(piece.section, offset, leg)
    if "length" in entry:
        end = network.point_of(piece.section, offset + entry["length"])
        path = geometry.portion(piece.paths[0], point[0], end[0])
        return Shape(geometry.point_at(path, 1 / 2), (path,))
    across = [item for item in entry.get("across", {}).items() if item[0] in network.pieces]
    if across:
        road = [point, *(network.point_of(*place) for place in across)]
        return Shape(point, (tuple(sorted(road, key=lambda point: point[1])),))
    subject = document["signals"].get(entry.get("for", ""))
    main = _at_joint(document, network, subject) if subject else None
    return Shape(point, direction=entry.get("direction") or (main.direction if main else None))


def hit(document: Document, point: Point, reach: float = HIT) -> list[str]:
    """Return the ids within reach of a point: what stands by the track, the track, then lines."""
    found = []
    for element_id, shape in shapes(document, Network(document)).items():
        places = [shape.at, *(geometry.nearest(path, point)[0] for path in shape.paths)]
        distance = min(dist(place, point) for place in places)
        if distance <= reach:
            layer = _LAYERS.get(element_id.partition("/")[0], 0)
            found.append((layer, distance, element_id))
    return [element_id for _, _, element_id in sorted(found)]


def within(document: Document, corner: Point, other_corner: Point) -> list[str]:
    """Return the ids of the elements that lie wholly inside a rectangle."""
    (left, right), (top, bottom) = (sorted(pair) for pair in zip(corner, other_corner, strict=True))
    return [
        element_id
        for element_id, shape in shapes(document, Network(document)).items()
        if all(
            left <= x <= right and top <= y <= bottom
            for path in ((shape.at,), *shape.paths)
            for x, y in path
        )
    ]
