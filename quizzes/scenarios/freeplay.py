"""Scenarios made on the spot: a station to play with, from the panel or from a cab."""

from random import Random
from typing import Any

from aspects import interlocking as il
from aspects.catalogue.catalogue import Catalogue
from aspects.interlocking.layout import opposite
from quizzes.scenarios.format import Script, parse
from quizzes.scenarios.format.reader import layout_in
from quizzes.scenarios.format.schema import FORMAT

TRAIN = "101"
HELD = 0.3  # how often the dispatcher keeps the train waiting at a signal
MAX_ROUTES = 20


def free_play(
    catalogue: Catalogue, source: str, seat: str = "panel", light: str = "day", seed: int = 0
) -> Script | None:
    """`source` is a layout file. None if it has nowhere for a cab's train to come from."""
    layout = layout_in(source)
    document = {"format": FORMAT, "title": layout.name, "layout": source}
    if seat == "panel":
        return parse(document, catalogue)
    journey = _journey(layout, Random(seed))
    cab = {"seat": "cab", "train": TRAIN, "light": light}
    return parse(document | cab | journey, catalogue) if journey else None


def arranging(catalogue: Catalogue, script: Script) -> Script:
    """The start of a scenario on the panel, without what comes later."""
    document = script.document
    names = ("format", "title", "station", "layout", "portable", "start")
    kept = {name: document.get(name) for name in names}
    standing = [t for t in document.get("trains", []) if "section" in t and "when" not in t]
    return parse(kept | {"trains": standing, "departure": script.file.dispatch}, catalogue)


def _arrivals(layout: il.Layout) -> list[list[str]]:
    """The ways in that lead to a signal, with the line's consent turned if need be."""
    found = []
    for name, line in layout.lines.items():
        for side, _ in line.edges:
            direction = opposite(side)
            if layout.wrong_track(line.sections[0], direction):
                continue
            start = [f"consent {name} {direction}"] * (line.consent != direction)
            start.append(f"arrive {TRAIN} {name}")
            try:
                state = il.play(layout, start)
            except il.RefusedError:
                continue
            if (signal := _next_stop(layout, state)) and layout.routes_from.get(signal):
                found.append(start)
    return found


def _next_stop(layout: il.Layout, state: il.State) -> str | None:
    sights = il.ahead(layout, state, state.trains[0], 1_000_000)
    stop = next((s for s in sights if s.duty == "stop" and s.kind != "crossing"), None)
    return stop.name if stop and stop.kind == "signal" else None


def _set_route(layout: il.Layout, state: il.State, route: il.Route) -> tuple[list[str], il.State]:
    via = f" via {route.via}" if route.via else ""
    commands = [f"route {route.start} {route.target}{via}"]
    if route.block and il.consent(layout, state, route.block.line) != route.direction:
        commands.insert(0, f"consent {route.block.line} {route.direction}")
    # Only the station's clock moves on: the train is put back where it was.
    settled = il.play(layout, [*commands, "wait 3600"], state._replace(trains=()))
    return commands, settled._replace(trains=state.trains)


def _journey(layout: il.Layout, random: Random) -> dict[str, Any] | None:
    """A dispatcher's plan for one train: routes by lot, and now and then a signal at stop."""
    if not (arrivals := _arrivals(layout)):
        return None
    start = random.choice(arrivals)
    state, events = il.play(layout, start), list[dict[str, Any]]()
    when, goal = ["time 0"], f"left {TRAIN}"
    while len(events) < MAX_ROUTES and (signal := _next_stop(layout, state)):
        waiting = f"stands {TRAIN} {layout.signals[signal].section}"
        routes = [route for route in layout.routes_from.get(signal, ()) if not route.shunting]
        for route in random.sample(routes, len(routes)):
            try:
                commands, state = _set_route(layout, state, route)
            except il.RefusedError:
                continue
            when = [waiting] if random.random() < HELD else when
            events.append({"when": when, "do": commands})
            stub = not (route.block or route.target_signal)
            goal = f"stands {TRAIN} {route.target}" if stub else goal
            break
        else:
            goal = waiting
            break
    return {"start": start, "events": events, "goals": [{"when": goal}]}
