"""The edit that draws track."""

from typing import Annotated, Literal

from pydantic import Field

from aspects.interlocking.layout import SIDES, Leg, Point
from aspects.interlocking.layouts import schema
from aspects.interlocking.layouts.diamonds import meetings
from quizzes.scenarios.stations.editor import geometry, joints, junctions, sections, strokes
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import Edit, RefusedError
from quizzes.scenarios.stations.editor.geometry import Path
from quizzes.scenarios.stations.editor.network import Intersection, Network
from quizzes.scenarios.stations.editor.upkeep import upkeep

MAX_POINTS = 10  # of a drag; with their bends they fill a section's 20
EDGE = 1  # a free end this near the drawing's west or east edge leads on as a line


class DrawTrack(Edit):
    """Track through these points. Two make a line, a siding or a crossover, and three a loop."""

    type: Literal["track"] = "track"
    points: Annotated[list[schema.Point], Field(min_length=2, max_length=MAX_POINTS)]

    def change(self, document: Document) -> None:
        before = Network(document)
        paths = strokes.new_paths(before, strokes.route(before, self.points))
        if not paths:
            raise RefusedError("Ondje već postoji kolosijek.", "There is track there already.")
        ends = sorted({end for path in paths for end in (path[0], path[-1])})
        contacts = [end for end in ends if strokes.on_track(before, end)]
        with upkeep(document):
            for point in _crossing_points(before, paths):
                junctions.shorten_reverse_legs(document, point)
            former = {point: junctions.prepare(document, point) for point in contacts}
            for path in paths:
                _add(document, path, before)
            for point in contacts:
                junctions.connect(document, point, former[point])
            joints.remove_idle(document, contacts)
        check_clearance(document, before)


def _crossing_points(network: Network, paths: list[Path]) -> list[Point]:
    switches = [piece for piece in network.pieces.values() if piece.group == "switches"]
    legs = [Leg("", 1, piece.paths[1]) for piece in switches if geometry.runs_east(piece.paths[1])]
    found = (point for path in paths for leg in legs for point in meetings(Leg("", 0, path), leg))
    return list(dict.fromkeys(map(geometry.rounded, found)))


def _add(document: Document, path: Path, before: Network) -> None:
    """Add a path as one section. It is open line if it lengthens one, or reaches the edge."""
    network = Network(document)
    name = junctions.add_section(document, path)
    xs = [joint.point[0] for joint in before.joints()]
    reaches_edge = not xs
    for side, end in zip(SIDES, (path[0], path[-1]), strict=True):
        if not strokes.on_track(before, end):
            beyond = min(xs, default=0) - end[0] if side == "west" else end[0] - max(xs, default=0)
            reaches_edge = reaches_edge or beyond >= -EDGE
    for piece, side, end in network.free_ends():
        if piece.plain and end == (path[0] if side == "east" else path[-1]):
            # At the same scale, what stands on the old part keeps its place on the drawing.
            scale = piece.length / geometry.drawn_length(piece.paths[0])
            length = round(scale * geometry.drawn_length(path))
            document["sections"][name]["length"] = min(
                max(length, sections.MIN_LENGTH), sections.MAX_LENGTH
            )
            if piece.line and not all(strokes.on_track(before, at) for at in (path[0], path[-1])):
                document["lines"][piece.line]["sections"].append(name)
                return
    if reaches_edge:
        document["lines"][name] = {"sections": [name]}


def check_clearance(document: Document, before: Network) -> None:
    """Refuse a change after which track lies on other track, or runs through a switch."""
    known = [found.sections for found in before.intersections() if _on_a_switch(found)]
    for found in Network(document).intersections():
        first, second = found.pieces
        if found.sections in known:
            continue
        for piece in found.pieces:
            if not piece.plain:
                raise RefusedError(
                    f"Kolosijek bi prolazio kroz skretnicu {piece.name}. Ostavite više mjesta.",
                    f"Track would run through switch {piece.name}. Leave more room.",
                )
        shared_end = any(first.end(side) == second.end(side) for side in SIDES)
        if shared_end or any(strokes.shared_spans(first.paths[0], second.paths[0])):
            raise RefusedError(
                "Dva bi kolosijeka ležala jedan na drugome.",
                "Two tracks would lie on top of each other.",
            )


def _on_a_switch(found: Intersection) -> bool:
    return not all(piece.plain for piece in found.pieces)
