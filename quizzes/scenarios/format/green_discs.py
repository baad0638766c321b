"""Art. 57(10): a red disc for one track has a green disc level with it beside each neighbour."""

from collections.abc import Iterator

from aspects.interlocking.layout import Direction, Point
from aspects.interlocking.layouts import boards
from quizzes.scenarios.lineside import Placed
from quizzes.scenarios.stations.editor import geometry
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.network import Network
from quizzes.scenarios.stations.editor.trackside.course import AHEAD, Course, set_of
from quizzes.scenarios.stations.editor.trackside.crossings import MAX_GAP


def put_up_green_discs(document: Document, name: str, section: str, offset: int) -> None:
    """Add them to the set of red discs that protects a place in a section.

    A neighbour that is closed too gets none, nor does a slow section, which the disc would end.
    """
    network = Network(document)
    markers = (document["markers"][board] for board in set_of(document, name))
    red_discs = [marker for marker in markers if marker["entry"] == boards.RED]
    for neighbour in _neighbours(network, network.point_of(section, offset)):
        course = Course(document, neighbour)
        west, east = course.plain_stretch(neighbour)
        for disc in red_discs:
            direction = disc["direction"]
            x = network.point_of(disc["section"], disc["offset"])[0]
            place = min(max(_place_at(course, x), west), east)
            closed = any(west <= at <= east for at, _ in course.boards(boards.RED, direction))
            if not closed and not _is_slow(course, place, direction):
                keys = {"entry": boards.GREEN, "direction": direction}
                course.put_up(name, [Placed("markers", name, place, keys)])


def _neighbours(network: Network, point: Point) -> Iterator[str]:
    """Yield the nearest plain section on each side of a place."""
    x, y = point
    heights = {
        piece.section: geometry.height(piece.paths[0], x)
        for piece in network.pieces.values()
        if piece.plain and piece.end("west")[0] <= x < piece.end("east")[0]
    }
    for step in (-1, 1):
        gaps = [(step * (height - y), section) for section, height in heights.items()]
        if near := [gap for gap in gaps if geometry.NEAR < gap[0] <= MAX_GAP]:
            yield min(near)[1]


def _place_at(course: Course, x: float) -> int:
    """Return the place on a course that is at an x of the drawing, or else its nearer end."""
    for piece in course.pieces:
        path = piece.paths[0]
        if x <= path[-1][0]:
            share = geometry.nearest(path, (x, geometry.height(path, max(x, path[0][0]))))[1]
            return course.place(piece.section, round(share * piece.length))
    return course.length


def _is_slow(course: Course, place: int, direction: Direction) -> bool:
    """Return whether a train at a place has passed a slow section's board, and not yet its end."""
    passed = [
        (metres, entry)
        for entry in (boards.SLOW, boards.GREEN)
        for at, _ in course.boards(entry, direction)
        if (metres := AHEAD[direction] * (place - at)) >= 0
    ]
    return bool(passed) and min(passed)[1] == boards.SLOW
