"""Turn the points of a drag into the paths of the track that it adds."""

from collections.abc import Iterator
from itertools import pairwise
from math import dist

from aspects.interlocking.layout import Point
from quizzes.scenarios.stations.editor import geometry
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.geometry import NEAR, Path
from quizzes.scenarios.stations.editor.network import Network
from quizzes.scenarios.stations.editor.sections import MIN_WIDTH

GRID = 1
SNAP = 0.6  # a free end or a switch's heart this near takes the point, on the grid or not
TRACK_SNAP = 0.35  # likewise a track or a joint, from the grid's point


def snapped(network: Network, point: Point) -> Point:
    """Return the point of the grid, or of the track, that a pointer means."""
    hearts = [piece.heart for piece in network.pieces.values() if not piece.plain]
    magnets = [*hearts, *(end for _, _, end in network.free_ends())]
    if near := [magnet for magnet in magnets if dist(magnet, point) <= SNAP]:
        return min(near, key=lambda magnet: dist(magnet, point))
    x, y = on_grid(point)
    if joint := network.joint_near((x, y), 4 * MIN_WIDTH):
        return joint.point
    heights = [geometry.height(path, x) for path in _paths(network) if path[0][0] < x < path[-1][0]]
    nearest = min(heights, key=lambda height: abs(height - y), default=y)
    return geometry.rounded((x, nearest if NEAR < abs(nearest - y) <= TRACK_SNAP else y))


def on_grid(point: Point) -> Point:
    return geometry.rounded([round(value / GRID) * GRID for value in point])


def _paths(network: Network) -> Iterator[Path]:
    return (path for piece in network.pieces.values() for path in piece.paths)


def on_track(network: Network, point: Point) -> bool:
    return any(geometry.lies_on(path, point) for path in _paths(network))


def route(network: Network, points: list[Point]) -> Path:
    """Return a path through the points of a drag, of level and diagonal stretches."""
    stops = list(dict.fromkeys(snapped(network, point) for point in points))
    if stops[0][0] > stops[-1][0]:
        stops.reverse()
    if len(stops) < 2:
        raise RefusedError(
            "Povucite od početka do kraja novoga kolosijeka.",
            "Drag from where the new track starts to where it ends.",
        )
    if any(end[0] - start[0] < GRID / 2 for start, end in pairwise(stops)):
        raise RefusedError(
            "Kolosijek se crta slijeva nadesno ili zdesna nalijevo, ravno ili koso. Ne može ići "
            "okomito ni natrag.",
            "Track runs from left to right or from right to left, level or at a slant. It cannot "
            "go straight up or down, or turn back.",
        )
    free = {end for _, _, end in network.free_ends()}
    branching = {stop for stop in stops if stop not in free and on_track(network, stop)}
    path = [stops[0]]
    for start, end in pairwise(stops):
        rise = abs(end[1] - start[1])
        crossover = start in branching and end in branching
        if rise and end[0] - start[0] >= rise + GRID / 2 and not crossover:
            # The slant is at the end that leaves a track, and at a loop's outer ends.
            slants_last = start not in branching and (
                end in branching or (end == stops[-1] and (len(stops) > 2 or start in free))
            )
            bend = (end[0] - rise, start[1]) if slants_last else (start[0] + rise, end[1])
            path.append(geometry.rounded(bend))
        path.append(end)
    return geometry.straightened(tuple(path))


def new_paths(network: Network, path: Path) -> list[Path]:
    """Return the parts of a path where there is no track yet, cut wherever they meet some."""
    covered = sorted(span for other in _paths(network) for span in shared_spans(path, other))
    gaps = []
    reached = path[0][0]
    for west, east in (*covered, (path[-1][0], path[-1][0])):
        if west - reached > MIN_WIDTH:
            gaps.append((reached, west))
        reached = max(reached, east)
    meeting = [corner for corner in path[1:-1] if on_track(network, corner)]
    meeting += [end for _, _, end in network.free_ends() if geometry.lies_on(path, end)]
    found = []
    for west, east in gaps:
        cuts = sorted({x for x, _ in meeting if west + MIN_WIDTH < x < east - MIN_WIDTH})
        for start, end in pairwise((west, *cuts, east)):
            first, *corners, last = geometry.portion(path, start, end)
            found.append((_exact(network, first), *corners, _exact(network, last)))
    return found


def shared_spans(path: Path, other: Path) -> Iterator[tuple[float, float]]:
    """Yield the spans of x over which two paths lie on one another."""
    west, east = max(path[0][0], other[0][0]), min(path[-1][0], other[-1][0])
    corners = sorted({x for x, _ in (*path, *other) if west <= x <= east})
    for span in pairwise(corners):
        gaps = (abs(geometry.height(path, x) - geometry.height(other, x)) for x in span)
        if span[1] - span[0] > 2 * NEAR and max(gaps) <= 2 * NEAR:
            yield span


def _exact(network: Network, point: Point) -> Point:
    """Sections join only where their ends are the very same point."""
    corners = (corner for path in _paths(network) for corner in path)
    return next((corner for corner in corners if dist(corner, point) <= MIN_WIDTH), point)
