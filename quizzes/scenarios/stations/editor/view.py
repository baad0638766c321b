"""A document as JSON for a browser to draw. docs/station-editor.md describes it."""

from collections.abc import Sequence
from statistics import median
from typing import Any

from aspects import interlocking as il
from aspects.interlocking.layout import Point
from aspects.interlocking.route import NO_OVERLAP, Overlap
from quizzes.scenarios.stations.editor import sections, stations, strokes
from quizzes.scenarios.stations.editor.document import Document, Entry
from quizzes.scenarios.stations.editor.findings import Finding, examine
from quizzes.scenarios.stations.editor.network import Joint, Network, Piece
from quizzes.scenarios.stations.editor.shapes import Shape, shapes
from quizzes.scenarios.stations.editor.trackside.panel import describe

Json = dict[str, Any]

KINDS = {"sections": "section", "switches": "switch", "double_slips": "slip"}


def view(document: Document, language: str = "hr") -> Json:
    """Return the track, what stands beside it, the problems and the routes."""
    network = Network(document)
    drawn = shapes(document, network)
    layout, findings = examine(document, drawn)
    routes = (
        [_route(document, network, layout, route, language) for route in layout.routes.values()]
        if layout
        else []
    )
    return {
        "name": document.data["name"],
        "loads": layout is not None,
        "grid": strokes.GRID,
        "bounds": _bounds(network),
        "signal_side": document.data.get("signal_side", "right"),
        "stations": _stations(document, drawn),
        "track": [_piece(document, p, drawn[p.id], language) for p in network.pieces.values()],
        "lines": _elements(document, drawn, ("lines",), language),
        "joints": [_joint(document, network, joint) for joint in network.joints()],
        "intersections": _intersections(document, network),
        "things": _elements(document, drawn, sections.ALONG, language),
        "problems": [_problem(finding, language) for finding in findings],
        "routes": routes,
    }


def _bounds(network: Network) -> tuple[Point, Point] | None:
    points = [point for piece in network.pieces.values() for path in piece.paths for point in path]
    if not points:
        return None
    xs, ys = zip(*points, strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def _stations(document: Document, drawn: dict[str, Shape]) -> list[Json]:
    """Return the name of each of several stations, and the middle of what belongs to it."""
    points: dict[str | None, list[Point]] = {}
    for element_id, shape in drawn.items():
        prefix = stations.prefix_of(document, element_id.partition("/")[2])
        points.setdefault(prefix, []).append(shape.at)
    return [
        {"name": station["name"], "at": [median(axis) for axis in zip(*own, strict=True)]}
        for prefix, station in stations.listed(document).items()
        if (own := points.get(prefix))
    ]


def _piece(document: Document, piece: Piece, shape: Shape, language: str) -> Json:
    entry = document[piece.group][piece.name]
    return {
        "id": piece.id,
        "title": describe(piece.group, entry)[0].say(language),
        "kind": KINDS[piece.group],
        "label": stations.label(document, piece.name),
        "at": shape.at,
        "paths": shape.paths,
        "length": piece.length,
        "speed": entry.get("speed"),
        "line": f"lines/{piece.line}" if piece.line else None,
    }


def _elements(
    document: Document, drawn: dict[str, Shape], groups: tuple[str, ...], language: str
) -> list[Json]:
    return [
        {
            "id": f"{group}/{name}",
            "group": group,
            **_described(group, entry, language),
            "label": stations.label(document, name),
            "at": shape.at,
            "paths": shape.paths,
            "direction": shape.direction,
            "entry": entry,
        }
        for group in groups
        for name, entry in document[group].items()
        if (shape := drawn.get(f"{group}/{name}"))
    ]


def _described(group: str, entry: Entry, language: str) -> Json:
    title, picture = describe(group, entry)
    return {"title": title.say(language), "picture": picture}


def _joint(document: Document, network: Network, joint: Joint) -> Json:
    if joint.west and joint.east:
        return {"at": joint.point, "kind": "joint", "side": None}
    piece = network.pieces[joint.west or joint.east or ""]
    side = "east" if joint.west else "west"
    has_buffer = document[piece.group][piece.name].get("buffer") == side
    kind = "buffer" if has_buffer else "line" if piece.line else "loose"
    return {"at": joint.point, "kind": kind, "side": side}


def _intersections(document: Document, network: Network) -> list[Json]:
    listed = {
        frozenset(sections.crossing_pair(entry)): (f"{group}/{name}", entry.get("over"))
        for group in ("diamonds", "flyovers")
        for name, entry in document[group].items()
    }
    found = []
    for crossing in network.intersections():
        element_id, over = listed.get(frozenset(crossing.sections), (None, None))
        found.append(
            {
                "id": element_id,
                "kind": "flyover" if over else "diamond",
                "at": crossing.point,
                "track": [piece.id for piece in crossing.pieces],
                "over": network.pieces[over].id if over else None,
            }
        )
    return found


def _problem(finding: Finding, language: str) -> Json:
    return {
        "severity": finding.severity,
        "text": finding.text.say(language),
        "article": finding.basis.say(language) if finding.basis else None,
        "id": finding.id,
        "at": finding.at,
        "row": finding.row,
    }


def _route(
    document: Document, network: Network, layout: il.Layout, route: il.Route, language: str
) -> Json:
    """What lights up when the user points at a route. The overlap is its first choice."""

    def track(names: tuple[str, ...]) -> list[str]:
        return [network.pieces[name].id for name in dict.fromkeys(names)]

    overlap = route.overlaps[0] if route.overlaps else NO_OVERLAP
    switches = dict.fromkeys(setting for flank in route.flanks for setting in flank.switches)
    signals = dict.fromkeys(name for flank in route.flanks for name in flank.signals)
    return {
        "id": route.id,
        "kind": il.ROUTE_KINDS[route.kind].say(language),
        "start": f"signals/{route.start}",
        "speed": route.with_overlap(0).speed,
        "track": track(route.sections),
        "paths": [leg.points for leg in route.legs],
        "overlap": track(overlap.sections),
        "overlap_paths": _overlap_paths(layout, route, overlap),
        "flank": {
            "switches": [
                {"id": _switch_id(document, name), "position": position}
                for name, position in switches
            ],
            "signals": [f"signals/{name}" for name in signals],
            "track": track(tuple(name for flank in route.flanks for name in flank.sections)),
        },
    }


def _overlap_paths(layout: il.Layout, route: il.Route, overlap: Overlap) -> list[Sequence[Point]]:
    """Return the legs that carry on from the route's end, as the overlap's switches lie."""
    paths: list[Sequence[Point]] = []
    near, far = (0, -1) if route.direction == "east" else (-1, 0)
    ends = {route.legs[-1].points[far]}
    wanted = dict(overlap.switches)
    for name in overlap.sections:
        legs = [
            leg.points
            for leg in layout.sections[name].legs
            if leg.points[near] in ends
            and all(wanted.get(switch, position) == position for switch, position in leg.switches)
        ]
        paths += legs
        ends = {points[far] for points in legs}
    return paths


def _switch_id(document: Document, name: str) -> str:
    """The engine's switches are also derailers, and the halves `a` and `b` of slips."""
    for group in ("switches", "derailers"):
        if name in document[group]:
            return f"{group}/{name}"
    return f"double_slips/{name[:-1]}"
