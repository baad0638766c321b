"""Art. 57(19): on parallel lines, green discs stand level with another track's yellow disc.

A drawing does not tell parallel lines (2(3)) from a double track that is run both ways (2(8)),
to which the rule does not apply. So the user is reminded, and decides.
"""

from aspects.interlocking.layouts import boards
from aspects.text import Text
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.network import Network
from quizzes.scenarios.stations.editor.trackside.crossings import MAX_GAP

GREEN_DISCS = Text(
    "Ako su to usporedne pruge, a ne dvokolosiječna, pokraj druge pruge usporedno sa žutim loparom "
    "postavite »Opozivni signal« iz palete (Signalni pravilnik 57(19)).",
    "If these are parallel lines and not double track, put »Opozivni signal« from the palette "
    "beside the other line, level with the yellow disc (Signalni pravilnik 57(19)).",
)


def reminders(before: Document, after: Document) -> list[Text]:
    """Return the reminder, if a new yellow disc stands on what may be one of parallel lines."""
    network = Network(after)
    discs = (
        marker
        for name, marker in after["markers"].items()
        if marker["entry"] == boards.YELLOW and name not in before["markers"]
    )
    return [GREEN_DISCS] if any(_has_neighbour(after, network, disc) for disc in discs) else []


def _has_neighbour(document: Document, network: Network, disc: Entry) -> bool:
    own = network.pieces[disc["section"]].line
    if not own:
        return False
    point = network.point_of(disc["section"], disc["offset"])
    beside = (spot for spot in network.spots(point, MAX_GAP) if spot.point[1] != point[1])
    others = {spot.piece.line for spot in beside if spot.piece.line} - {own}
    one_way = {name for name, line in document["lines"].items() if "regular_direction" in line}
    return any(not {own, other} <= one_way for other in others)
