"""The edits that move track. No length changes, unless the editor chose it."""

from itertools import pairwise
from math import dist
from typing import Annotated, Literal

from pydantic import Field

from aspects.interlocking.layout import SIDES, Point
from aspects.interlocking.layouts import schema
from quizzes.scenarios.stations.editor import geometry, joints, junctions, sections, strokes
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.drawing import check_clearance
from quizzes.scenarios.stations.editor.edit import Edit, ElementId, RefusedError, element
from quizzes.scenarios.stations.editor.geometry import Path
from quizzes.scenarios.stations.editor.network import REACH, Network, Piece
from quizzes.scenarios.stations.editor.upkeep import upkeep

STILL = (0.0, 0.0)


class Move(Edit):
    """Move track by whole steps of the grid. What joins it stretches, and stays joined."""

    type: Literal["move"] = "move"
    ids: Annotated[list[ElementId], Field(min_length=1, max_length=schema.MAX_ELEMENTS)]
    by: schema.Point

    def change(self, document: Document) -> None:
        before = Network(document)
        elements = (element(document, element_id) for element_id in self.ids)
        lines = {name for group, name, _ in elements if group == "lines"}
        ids = set(self.ids)
        chosen = [p for p in before.pieces.values() if p.id in ids or p.line in lines]
        if not chosen:
            raise RefusedError(
                "Odaberite kolosijek ili skretnicu. Što stoji uz njih, pomiče se s njima.",
                "Select track or a switch. What stands beside it moves with it.",
            )
        step = strokes.on_grid(self.by)
        if step == STILL:
            return
        shifts = _shifts(before, chosen, step)
        with upkeep(document):
            spared = {piece.section for piece in chosen}
            joints.gather(document, [point for point in shifts if shifts[point] != STILL], spared)
            for piece in Network(document).pieces.values():
                if piece.plain:
                    _move_section(document, piece, shifts, step if piece.name in spared else None)
                else:
                    _move_switch(document, piece, shifts)
            moved = [end for _, _, end in before.free_ends() if end in shifts]
            _land(document, [_shifted(end, shifts[end]) for end in moved])
        check_clearance(document, before)


class MovePoint(Edit):
    """Drag a track's end, a bend, or a joint between plain sections."""

    type: Literal["move-point"] = "move-point"
    at: schema.Point
    to: schema.Point

    def change(self, document: Document) -> None:
        before = Network(document)
        corners = {
            point for piece in before.pieces.values() for path in piece.paths for point in path
        }
        corner = min(sorted(corners), key=lambda point: dist(point, self.at), default=None)
        if corner is None or dist(corner, self.at) > REACH:
            raise RefusedError(
                "Ondje nema kraja, spoja ni zavoja kolosijeka.",
                "There is no end, joint or bend of a track there.",
            )
        holders = [p for p in before.pieces.values() if any(corner in path for path in p.paths)]
        for piece in holders:
            if not piece.plain:
                raise RefusedError(
                    f"Ta točka pripada skretnici {piece.name}. Pomaknite cijelu skretnicu.",
                    f"That point belongs to switch {piece.name}. Move the whole switch.",
                )
        target = strokes.on_grid(self.to)
        is_end = any(end == corner for _, _, end in before.free_ends())
        with upkeep(document):
            if is_end:
                joints.gather(document, [corner])
                holders = [p for side in SIDES for p in Network(document).leaving(corner, side)]
            for piece in holders:
                path = tuple(target if point == corner else point for point in piece.paths[0])
                _set_path(document, piece, path)
                if len(holders) > 1:  # a joint that the user has placed stays there
                    document["sections"][piece.name].pop(sections.AUTOMATIC, None)
            if is_end:
                _land(document, [target])
        check_clearance(document, before)


def _shifted(point: Point, shift: Point) -> Point:
    return point if shift == STILL else geometry.rounded((point[0] + shift[0], point[1] + shift[1]))


def _shifts(network: Network, chosen: list[Piece], step: Point) -> dict[Point, Point]:
    """Return how far each joint moves.

    A switch keeps its shape, and takes with it the switches that abut it. One that joins a chosen
    section follows that sideways only, so that it stays on its own track.
    """
    shifts: dict[Point, Point] = {}
    beside = [other for piece in chosen if piece.plain for other in _neighbours(network, piece)]
    for pieces, shift in ((chosen, step), (beside, (step[0], 0.0))):
        waiting = [piece for piece in pieces if not piece.plain]
        seen = set()
        while waiting:
            switch = waiting.pop()
            if switch.section not in seen:
                seen.add(switch.section)
                for end in (*switch.ends("west"), *switch.ends("east")):
                    shifts.setdefault(end, shift)
                waiting += [other for other in _neighbours(network, switch) if not other.plain]
    for piece in chosen:
        for side in SIDES:
            shifts.setdefault(piece.end(side), step)
    return shifts


def _neighbours(network: Network, piece: Piece) -> list[Piece]:
    return [p for side in SIDES for end in piece.ends(side) for p in network.leaving(end, side)]


def _move_switch(document: Document, piece: Piece, shifts: dict[Point, Point]) -> None:
    entry = document[piece.group][piece.name]
    ends = (
        entry["main"] + entry["side"]
        if "main" in entry
        else [entry[key] for key in ("tip", "normal", "reverse")]
    )
    for end in ends:
        point = (end[0], end[1])
        end[:] = _shifted(point, shifts.get(point, STILL))


def _move_section(
    document: Document, piece: Piece, shifts: dict[Point, Point], step: Point | None
) -> None:
    path = piece.paths[0]
    west, east = (shifts.get(piece.end(side), STILL) for side in SIDES)
    if west == east == STILL and step is None:
        return
    if west[1] == east[1] == (step or west)[1]:
        # Each bend goes with the nearer end, so that the slants keep their angle.
        middle = (path[0][0] + path[-1][0]) / 2
        moved = tuple(_shifted(point, west if point[0] < middle else east) for point in path)
    else:
        start, end = _shifted(path[0], west), _shifted(path[-1], east)
        widest = max(pairwise(path), key=lambda stretch: stretch[1][0] - stretch[0][0])
        moved = _by_way_of(start, end, widest[0][1] + (step[1] if step else 0))
    _set_path(document, piece, moved)


def _by_way_of(start: Point, end: Point, level: float) -> Path:
    """Return a path that slants to a level, runs along it and slants off; straight if no room."""
    first = geometry.rounded((start[0] + abs(level - start[1]), level))
    last = geometry.rounded((end[0] - abs(level - end[1]), level))
    path = tuple(dict.fromkeys((start, first, last, end)))
    return path if len(path) > 1 and geometry.runs_east(path) else (start, end)


def _set_path(document: Document, piece: Piece, path: Path) -> None:
    if not geometry.runs_east(path) or path[-1][0] - path[0][0] < sections.MIN_WIDTH:
        raise RefusedError(
            f"Za odsjek {piece.name} ne bi ostalo mjesta. Pomaknite manje ili odaberite i njega.",
            f"There would be no room left for section {piece.name}. Move less far, or select it "
            "too.",
        )
    sections.set_path(document["sections"][piece.name], geometry.straightened(path))


def _land(document: Document, ends: list[Point]) -> None:
    """Join free ends to any track that they have been put on."""
    network = Network(document)
    for end in sorted(end for end in set(ends) if _meets_track(network, end)):
        junctions.connect(document, end, junctions.prepare(document, end))
        joints.remove_idle(document, [end])


def _meets_track(network: Network, end: Point) -> bool:
    pieces = network.pieces.values()
    return sum(any(geometry.lies_on(path, end) for path in piece.paths) for piece in pieces) > 1
