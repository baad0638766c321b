"""Settle where each station ends and the open line begins, which is where entry signals stand."""

from aspects.interlocking.layout import SIDES, Direction, opposite
from quizzes.scenarios.lineside import THROAT
from quizzes.scenarios.stations.editor import lines, names, sections
from quizzes.scenarios.stations.editor.areas import areas_of
from quizzes.scenarios.stations.editor.network import Network, Piece
from quizzes.scenarios.stations.editor.signalling.work import Work
from quizzes.scenarios.stations.editor.trackside.course import lengthen
from quizzes.scenarios.stations.editor.trackside.crossings import tracks_of
from quizzes.scenarios.stations.editor.trackside.signals import guards

BEFORE_ROAD = THROAT // 2  # metres from an entry signal to a road; art. 7(3) asks for 100


def settle_limits(work: Work) -> None:
    while _add_throat(work):
        pass
    _take_in_roads(work)
    _keep_clear_of_roads(work)


def _add_throat(work: Work) -> bool:
    """Put a section between a line and a switch that meet. Return whether any did."""
    network = Network(work.document)
    taken = guards(work.document)
    for area in areas_of(network):
        for approach in area.approaches:
            if approach.inner.plain or (approach.point, approach.direction) in taken:
                continue
            outer = approach.outer
            if outer.length < 2 * THROAT:
                lengthen(work.document, outer.section, THROAT, approach.direction)
                outer = Network(work.document).pieces[outer.section]
            name = names.free_name(work.document, "U")
            lines.take_off_line(
                work.document, work.cut_off(outer, THROAT, approach.direction, name)
            )
            return True
    return False


def _take_in_roads(work: Work) -> None:
    """A road that crosses one track inside a station crosses the others there too."""
    document = work.document
    equipped = {signal.get("for") for signal in document["signals"].values()}
    for name, crossing in document["crossings"].items():
        network = Network(document)
        places = tracks_of(crossing)
        on_line = [section for section in places if network.pieces[section].line]
        if on_line and len(on_line) < len(places) and name not in equipped:
            moved = [_take_in_road(work, section, places[section]) for section in on_line]
            if all(moved):
                crossing.pop("operated_by", None)
                crossing.pop("time_limit", None)
                continue
        if on_line:
            crossing["operated_by"] = "train"


def _take_in_road(work: Work, section: str, offset: int) -> bool:
    """Move the station's limit out beyond a place on its line. Return whether that could be."""
    network = Network(work.document)
    piece = network.pieces[section]
    sides = [side for side in SIDES if _meets_station(work, network, piece, side)]
    to_end = {"west": offset, "east": piece.length - offset}
    if not sides:
        return False
    side = min(sides, key=to_end.__getitem__)
    metres = to_end[side] + BEFORE_ROAD
    if piece.length - metres < THROAT:
        return False
    offset = metres if side == "west" else piece.length - metres
    parts = sections.split(work.document, section, offset, names.free_name(work.document, "U"))
    lines.take_off_line(work.document, parts[side == "east"])
    return True


def _meets_station(work: Work, network: Network, piece: Piece, side: Direction) -> bool:
    """Return whether a line's section ends at a station that has no signal there yet."""
    inner = network.beyond(piece.end(side), side)
    return bool(inner and not inner.line and (piece.end(side), side) not in guards(work.document))


def _keep_clear_of_roads(work: Work) -> None:
    """Art. 7(3): a new entry signal stands well before a crossing that it protects."""
    network, taken = Network(work.document), guards(work.document)
    for area in areas_of(network):
        for outer, inner, direction in area.approaches:
            roads = (tracks_of(crossing) for crossing in work.document["crossings"].values())
            offsets = [tracks[inner.section] for tracks in roads if inner.section in tracks]
            metres = [at if direction == "east" else inner.length - at for at in offsets]
            if metres and (outer.end(direction), direction) not in taken:
                missing = max(BEFORE_ROAD - min(metres), 0)
                lengthen(work.document, inner.section, missing, opposite(direction))
