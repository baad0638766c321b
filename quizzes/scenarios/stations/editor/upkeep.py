"""After the track has changed, its sections, lines, buffers and names follow by themselves.

The file does not say which sections the user cares about. So a run counts as automatic while it
is exactly what `roles.plans` would give and nothing stands on it. Such a run is laid anew after
each change. Any other keeps its joints, metres and names, and is only mended.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from aspects.interlocking.layout import SIDES, Direction, Point, opposite
from quizzes.scenarios.stations.editor import geometry, joints, lines, names, sections
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.network import Network, Piece
from quizzes.scenarios.stations.editor.roles import APPROACH_LENGTH, STEMS, Part, plans
from quizzes.scenarios.stations.editor.runs import Run
from quizzes.scenarios.stations.editor.sections import AUTOMATIC


@contextmanager
def upkeep(document: Document) -> Iterator[None]:
    """Wrap a change to the track. Sections that it adds should have the key AUTOMATIC."""
    before = Network(document)
    mentioned = names.mentioned(document)
    for run, parts in plans(document):
        unused = mentioned.isdisjoint(piece.section for piece in run.pieces)
        if unused and _as_planned(document, run, parts):
            for piece in run.pieces:
                document["sections"][piece.name][AUTOMATIC] = True
    yield
    lines.regroup(document)
    crossings = _listed_crossings(document)
    new_ends = _ends_of_new_switches(document, before)
    stale = []
    for run, parts in plans(document):
        if not all(document["sections"][piece.name].get(AUTOMATIC) for piece in run.pieces):
            _mend(document, run, parts, new_ends)
        elif not _as_planned(document, run, parts) or _is_new(run, before):
            stale.append((run, parts))
    _lay(document, stale, before)
    lines.regroup(document)
    _relist_crossings(document, crossings)
    _close_ends(document)
    for entry in document["sections"].values():
        entry.pop(AUTOMATIC, None)


def _ends_of_new_switches(document: Document, before: Network) -> set[Point]:
    old = {piece.id for piece in before.pieces.values()}
    new = (p for p in Network(document).pieces.values() if not p.plain and p.id not in old)
    return {end for piece in new for side in SIDES for end in piece.ends(side)}


def _has_stem(name: str, part: Part) -> bool:
    letter = "[a-z]?" if part.role == "track" else ""
    return bool(re.fullmatch(rf"{STEMS[part.role]}\d+{letter}", name))


def _is_new(run: Run, before: Network) -> bool:
    return any(piece.section not in before.pieces for piece in run.pieces)


def _as_planned(document: Document, run: Run, parts: list[Part]) -> bool:
    return len(parts) == len(run.pieces) and all(
        abs(piece.end("east")[0] - part.east) < geometry.NEAR
        and piece.length == part.length
        and piece.line == (piece.name if part.role == "line" else None)
        and _has_stem(piece.name, part)
        and document["sections"][piece.name].keys() <= {"length", "points", "buffer", AUTOMATIC}
        for piece, part in zip(run.pieces, parts, strict=True)
    )


def _lay(document: Document, stale: list[tuple[Run, list[Part]]], before: Network) -> None:
    """Replace the sections of these runs. A name stays where its section keeps its role."""
    old = Network(document)
    laid: list[tuple[Part, Entry, Entry]] = []
    for run, parts in sorted(stale, key=lambda plan: plan[0].level[1]):  # numbered from the top
        own = [old.pieces[piece.name] for piece in run.pieces if piece.name in old.pieces]
        settings = [lines.settings(document["lines"][piece.line]) for piece in own if piece.line]
        for part in parts:
            entry: Entry = {"length": part.length}
            sections.set_path(entry, geometry.portion(run.path, part.west, part.east))
            laid.append((part, entry, next(filter(None, settings), {})))
        for piece in own:
            del document["sections"][piece.name]
            if piece.line:
                document["lines"][piece.line]["sections"].remove(piece.name)
    document.data["lines"] = {n: line for n, line in document["lines"].items() if line["sections"]}
    named = []
    # Of the parts of a divided track, the longest keeps its name.
    for item in sorted(laid, key=lambda item: -item[0].length if item[0].role == "track" else 0):
        part, entry, line = item
        taken = names.taken(document)
        free = (name for name in _former_names(part, entry, before) if name not in taken)
        if name := next(free, None):
            _add(document, name, part, entry, line)
            named.append(item)
    for part, entry, line in (item for item in laid if item not in named):
        _add(document, _new_name(document, part, entry, before), part, entry, line)


def _new_name(document: Document, part: Part, entry: Entry, before: Network) -> str:
    """Return a free name. What a switch cuts off a track keeps its number."""
    if part.role == "track" and (former := next(_former_names(part, entry, before), None)):
        return names.part_name(document, former)
    return names.free_name(document, STEMS[part.role])


def _former_names(part: Part, entry: Entry, before: Network) -> Iterator[str]:
    """Yield the names of the sections that had the same role, and shared some of the track."""
    path = geometry.as_path(entry["points"])
    for piece in before.pieces.values():
        if piece.plain and _has_stem(piece.name, part):
            west = max(part.west, piece.end("west")[0])
            east = min(part.east, piece.end("east")[0])
            middle = (west + east) / 2
            if west < east and geometry.lies_on(
                piece.paths[0], (middle, geometry.height(path, middle))
            ):
                yield piece.name


def _add(document: Document, name: str, part: Part, entry: Entry, settings: Entry) -> None:
    document["sections"][name] = entry
    if part.role == "line":
        document["lines"][name] = {"sections": [name], **settings}


def _mend(document: Document, run: Run, parts: list[Part], new_ends: set[Point]) -> None:
    """Keep the open line away from a new switch, so that a signal can stand before it."""
    for side, point in zip(SIDES, (run.path[0], run.path[-1]), strict=True):
        if point not in new_ends:
            continue
        network = Network(document)
        piece = network.beyond(point, opposite(side))
        if not piece or not piece.line or joints.signals_at(document, network, point):
            continue
        inside = new_ends >= {run.path[0], run.path[-1]} and not _has_signal(document, run)
        if inside and all(part.role != "line" for part in parts):  # as beside a new loop
            for member in run.pieces:
                lines.strike(document, member.section)
        else:
            _add_approach(document, network, piece, side)


def _has_signal(document: Document, run: Run) -> bool:
    members = {piece.section for piece in run.pieces}
    return any(
        members.intersection(signal.get("between", ())) for signal in document["signals"].values()
    )


def _add_approach(document: Document, network: Network, piece: Piece, side: Direction) -> None:
    far_end = piece.end(opposite(side))
    goes_on = network.beyond(far_end, opposite(side))
    spare = goes_on and not joints.signals_at(document, network, far_end)
    if spare and piece.length <= 2 * APPROACH_LENGTH:
        lines.strike(document, piece.name)
        return
    length = min(APPROACH_LENGTH, piece.length // 2)
    offset = length if side == "west" else piece.length - length
    point = geometry.point_at(piece.paths[0], offset / piece.length)
    if length >= sections.MIN_LENGTH and abs(point[0] - piece.end(side)[0]) > sections.MIN_WIDTH:
        name = names.free_name(document, STEMS["approach"])
        sections.split_at(document, piece.name, point, offset, name, keeps=opposite(side))
        lines.strike(document, name)


def _listed_crossings(document: Document) -> list[tuple[Entry, Point, list[float]]]:
    """Return each flyover and named diamond with its point and its two tracks' slopes there.

    One whose sections no longer cross is removed.
    """
    listed = [(group, name) for group in ("diamonds", "flyovers") for name in document[group]]
    network = Network(document)
    intersections = network.intersections() if listed else []
    found = []
    for group, name in listed:
        entry = document[group][name]
        pair = sections.crossing_pair(entry)
        if point := next((at.point for at in intersections if at.sections == {*pair}), None):
            found.append((entry, point, [_slope(network.pieces[name], point) for name in pair]))
        else:
            del document[group][name]
    return found


def _slope(piece: Piece, point: Point) -> float:
    path = next((path for path in piece.paths if geometry.lies_on(path, point)), piece.paths[0])
    west, east = point[0] - sections.MIN_WIDTH, point[0] + sections.MIN_WIDTH
    return (geometry.height(path, east) - geometry.height(path, west)) / (east - west)


def _relist_crossings(document: Document, listed: list[tuple[Entry, Point, list[float]]]) -> None:
    intersections = Network(document).intersections() if listed else []
    for entry, point, slopes in listed:
        for found in intersections:
            if abs(found.point[0] - point[0]) + abs(found.point[1] - point[1]) < 4 * geometry.NEAR:
                step = 1 if slopes[0] <= slopes[1] else -1
                pieces = sorted(found.pieces, key=lambda piece: _slope(piece, point))[::step]
                sections.set_crossing_pair(entry, [piece.section for piece in pieces])
    _listed_crossings(document)


def _close_ends(document: Document) -> None:
    """Give a buffer to each free end of station track, and to no other end."""
    network = Network(document)
    free: dict[str, list[Direction]] = {}
    for piece, side, _ in network.free_ends():
        if piece.plain and not piece.line:
            free.setdefault(piece.name, []).append(side)
    for name, entry in list(document["sections"].items()):
        entry.pop("buffer", None)
        sides = free.get(name, [])
        path = network.pieces[name].paths[0]
        if len(sides) == 2 and path[-1][0] - path[0][0] > 4 * sections.MIN_WIDTH:
            x = (path[0][0] + path[-1][0]) / 2
            halves = sections.divide(document, name, geometry.portion(path, x, path[-1][0])[0])
            for half, side in zip(halves, SIDES, strict=True):
                document["sections"][half]["buffer"] = side
        elif sides:
            entry["buffer"] = sides[0]
