"""The edit that deletes. A switch that has lost a branch becomes plain track."""

from typing import Annotated, Literal

from pydantic import Field

from aspects.interlocking.layout import SIDES, Point
from aspects.interlocking.layouts.schema import MAX_ELEMENTS
from quizzes.scenarios.stations.editor import geometry, joints, junctions, names, sections
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import Edit, ElementId, RefusedError, element
from quizzes.scenarios.stations.editor.geometry import Path
from quizzes.scenarios.stations.editor.network import TRACK_GROUPS, Network, Piece
from quizzes.scenarios.stations.editor.runs import runs
from quizzes.scenarios.stations.editor.sections import ALONG
from quizzes.scenarios.stations.editor.trackside.course import set_of
from quizzes.scenarios.stations.editor.trackside.distant_boards import boards_at
from quizzes.scenarios.stations.editor.upkeep import upkeep


class Delete(Edit):
    """Delete elements, with all that stands on them. Of a switch, the straight track stays."""

    type: Literal["delete"] = "delete"
    ids: Annotated[list[ElementId], Field(min_length=1, max_length=MAX_ELEMENTS)]

    def change(self, document: Document) -> None:
        chosen = [element(document, element_id) for element_id in self.ids]
        track = {f"{group}/{name}" for group, name, _ in chosen if group in TRACK_GROUPS}
        for group, _, entry in chosen:
            if group == "lines":
                track |= {f"sections/{section}" for section in entry["sections"]}
        beside = [(group, name) for group, name, _ in chosen if group in (*ALONG, "diamonds")]
        owners = (name for group, name in beside if group in ("crossings", "platforms"))
        boards = [("markers", board) for owner in owners for board in set_of(document, owner)]
        deleted = {name for group, name in beside if group == "signals"}
        for name, signal in document["signals"].items():
            if name in deleted or signal.get("for") in deleted:
                boards += [("markers", board) for board in boards_at(document, name)]
        names.remove_all(document, beside + boards)
        flyovers = [name for group, name, _ in chosen if group == "flyovers"]
        if track or flyovers:
            with upkeep(document):
                for name in flyovers:
                    names.remove(document, "flyovers", name)
                _delete_track(document, track)


class DeleteRow(Edit):
    """Delete a row of the project table, so that its route is derived as any other."""

    type: Literal["delete-row"] = "delete-row"
    row: Annotated[int, Field(ge=0)]

    def change(self, document: Document) -> None:
        if self.row >= len(document.data["routes"]):
            raise RefusedError(
                "Tog retka više nema u tablici.", "That row is no longer in the table."
            )
        del document.data["routes"][self.row]


def _delete_track(document: Document, ids: set[str]) -> None:
    before = Network(document)
    loose_before = {point for _, _, point in before.free_ends()}
    chosen = [piece for piece in before.pieces.values() if piece.id in ids]
    names.remove_all(document, [(piece.group, piece.name) for piece in chosen if piece.plain])
    idle = make_plain(document, _ways_kept(document, [p for p in chosen if not p.plain]))
    _remove_slants(document, loose_before)
    while found := _lopped_switch(document, loose_before):
        idle += _simplify(document, *found)
    joints.remove_idle(document, idle)


def _ways_kept(document: Document, switches: list[Piece]) -> dict[Piece, list[Path]]:
    """Return for each deleted switch its straightest way that still leads somewhere, if any."""
    loose = {point for _, _, point in Network(document).free_ends()}
    while True:
        kept = {
            switch: [path for path in switch.paths if loose.isdisjoint(path[::2])][:1]
            for switch in switches
        }
        lost = {
            end
            for switch, ways in kept.items()
            for end in (*switch.ends("west"), *switch.ends("east"))
            if not any(end in way for way in ways)
        }
        if lost <= loose:
            return kept
        loose |= lost


def _remove_slants(document: Document, loose_before: set[Point]) -> None:
    """Remove what is left of a crossover, where that is the editor's own and now leads nowhere."""
    network = Network(document)
    loose = {point for _, _, point in network.free_ends()} - loose_before
    for run in runs(document, network):
        automatic = all(joints.is_automatic(document, piece) for piece in run.pieces)
        if automatic and not run.level[0] and loose & {run.path[0], run.path[-1]}:
            for piece in run.pieces:
                names.remove(document, "sections", piece.name)


def _lopped_switch(document: Document, loose_before: set[Point]) -> tuple[Piece, set[Point]] | None:
    """Return a switch or slip with a branch that now leads nowhere, and its ends that do so."""
    free_ends = Network(document).free_ends()
    for piece, side, point in free_ends:
        if point not in loose_before and len(piece.ends(side)) == 2:
            return piece, {end for other, _, end in free_ends if other is piece}
    return None


def _simplify(document: Document, piece: Piece, loose: set[Point]) -> list[Point]:
    """Keep as much of a switch or slip as still leads somewhere. Return the joints left over."""
    west, east = ([end for end in piece.ends(side) if end not in loose] for side in SIDES)
    if len(west) + len(east) == 3:
        former = junctions.dissolve(document, piece)
        for arm, _, end in Network(document).free_ends():
            if end in loose:
                names.remove(document, "sections", arm.name)
        junctions.connect(document, piece.heart, former)
        return []
    ways: list[Path] = [(west[0], piece.heart, east[0])] if west and east else []
    return make_plain(document, {piece: ways})


def make_plain(document: Document, kept: dict[Piece, list[Path]]) -> list[Point]:
    """Replace switches or slips by a plain section for each way that is kept. Return their ends."""
    places = joints.posts(document)
    names.remove_all(document, [(piece.group, piece.name) for piece in kept if not kept[piece]])
    for piece, ways in kept.items():
        if ways:
            paths = map(geometry.straightened, ways)
            heir, *_ = [junctions.add_section(document, path, piece.length) for path in paths]
            _keep_derailers(document, piece, ways[0], heir)
            names.remove_switch(document, piece.group, piece.name, heir)
    joints.restore(document, places)
    return [end for ways in kept.values() for way in ways for end in (way[0], way[-1])]


def _keep_derailers(document: Document, piece: Piece, way: Path, section: str) -> None:
    for group, name, derailer in sections.standing_on(document, piece.section):
        if piece.paths[derailer.pop("leg", None) == "reverse"] == way:
            document["sections"][section].pop(sections.AUTOMATIC, None)
        else:
            names.remove(document, group, name)
