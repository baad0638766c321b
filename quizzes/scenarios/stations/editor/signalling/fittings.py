"""What goes with the main signals: speed indicators, and the boards that the rulebook requires."""

from aspects.interlocking.layout import Layout, Marker, Signal, opposite
from aspects.interlocking.layouts.placement import spans, speed_indicator
from quizzes.scenarios.stations.editor import names
from quizzes.scenarios.stations.editor.signalling.work import Work
from quizzes.scenarios.stations.editor.trackside.distant_boards import add_board

SHUNTING_LIMIT = "granica-manevarskih-voznji"
LIMIT_METRES = 100  # from the entry signal: art. 7(4) after a long fall, and more than 26(5) asks


def _has_board(layout: Layout, section: str, entry: str, direction: str) -> bool:
    things = layout.trackside.get(section, ())
    boards = (thing for thing in things if isinstance(thing, Marker))
    return any((board.entry, board.direction) == (entry, direction) for board in boards)


def _speed_indicators(work: Work, layout: Layout) -> None:
    """Art. 15(5)."""
    for route in layout.routes.values():
        start = layout.signals[route.start]
        lacking = any(warning.element == start.name for warning in speed_indicator(layout, route))
        if lacking and start.system.indicator and not start.independent:
            work.document["signals"][start.name]["speed_indicator"] = True


def _guards_switches(layout: Layout, name: str) -> bool:
    routes = layout.routes_from.get(name, ())
    return any(leg.switches for route in routes for leg in route.legs)


def _distant_boards(work: Work, layout: Layout) -> None:
    """Art. 64(2): on a distant signal, and on a main one that announces a signal at switches."""
    carriers = {name for name, signal in layout.signals.items() if signal.kind == "distant"}
    short = set()  # art. 64(5)
    for signal, ahead, sections, announces in spans(layout):
        on_line = layout.sections[signal.section].line
        carries = signal.kind in ("block", "exit") or (signal.kind == "protective" and on_line)
        at_switches = layout.signals[ahead].kind == "entry" or _guards_switches(layout, ahead)
        if carries and announces and at_switches:
            carriers.add(signal.name)
            metres = sum(layout.sections[name].length for name in sections)
            if metres < layout.sections[layout.signals[ahead].section].braking_distance:
                short.add(signal.name)
    for name in sorted(carriers & work.new):
        add_board(work.document, name, name in short)


def _shunting_limit(work: Work, layout: Layout, entry: Signal) -> None:
    """Art. 26(5) and 7(4): inside the entry signal, for movements out of the station."""
    throat, outward = layout.sections[entry.beyond or ""], opposite(entry.direction)
    metres = max(LIMIT_METRES, layout.overlap_length)
    fits = throat.plain and metres <= throat.length
    if fits and not _has_board(layout, throat.name, SHUNTING_LIMIT, outward):
        offset = metres if entry.direction == "east" else throat.length - metres
        board = {"entry": SHUNTING_LIMIT, "section": throat.name, "offset": offset}
        work.document["markers"][names.free_name(work.document, "GM")] = board | {
            "direction": outward
        }


def place_fittings(work: Work, layout: Layout) -> None:
    _speed_indicators(work, layout)
    _distant_boards(work, layout)
    for name, signal in layout.signals.items():
        if name in work.new and signal.kind == "entry":
            _shunting_limit(work, layout, signal)
