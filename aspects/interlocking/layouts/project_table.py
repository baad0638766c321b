"""Apply a layout's own project table to the derived routes, and give each route its id."""

from dataclasses import replace

from aspects.interlocking.layout import Flank, Layout, Overlap, Route, Setting
from aspects.interlocking.layouts.problems import Place, Problems
from aspects.interlocking.layouts.schema import RouteEntry

NO_OVERLAP_SPEED = 20  # Signalni pravilnik 15(5)b

Groups = dict[tuple[str, str, bool], list[Route]]


def _overlap(layout: Layout, route: Route, names: list[str]) -> tuple[Overlap, ...] | None:
    if not names:
        return ()
    if route.target_signal is None:
        return None
    ways = [(route.legs[-1].end(route.direction), Overlap((), ()))]
    for name in names:
        ways = [
            (leg.end(route.direction), Overlap((*way.sections, name), way.switches + leg.switches))
            for joint, way in ways[:8]
            for leg in layout.legs_from(joint, route.direction)
            if leg.section == name
        ]
    return tuple(way for _, way in ways) or None


def _flanks(
    layout: Layout, route: Route, entry: RouteEntry, place: Place, problems: Problems
) -> tuple[Flank, ...]:
    switches: list[Setting] = []
    signals: list[str] = []
    sections: list[str] = []
    for name, wanted in (entry.flank or {}).items():
        outside = name not in route.elements
        if outside and name in layout.switches and wanted in layout.switches[name].positions:
            switches.append((name, wanted))
        elif outside and wanted == "stop" and name in layout.signals and name in layout.routes_from:
            signals.append(name)
        elif outside and wanted == "free" and name in layout.sections:
            sections.append(name)
        else:
            problems.add(
                (*place, "flank", name),
                f"»{name}: {wanted}« ne može biti bočna zaštita ovoga voznog puta.",
                f"‘{name}: {wanted}’ cannot be flank protection for this route.",
            )
    last = len(route.legs) - 1
    return (Flank(last, tuple(switches), tuple(signals), tuple(sections)),) if entry.flank else ()


def _amended(
    layout: Layout, route: Route, entry: RouteEntry, place: Place, problems: Problems
) -> Route:
    if entry.speed is not None:
        route = replace(route, speed=entry.speed if entry.speed < layout.speed else None)
    if entry.overlap is not None:
        overlaps = _overlap(layout, route, entry.overlap)
        if overlaps is None:
            problems.add(
                (*place, "overlap"),
                "Put proklizavanja čine uzastopni odsjeci odmah iza ciljnog signala.",
                "An overlap is a run of sections directly beyond the target signal.",
            )
        elif route.overlaps and not overlaps and route.kind != "short-entry":
            route = replace(route, speed=min(route.speed or layout.speed, NO_OVERLAP_SPEED))
        route = replace(route, overlaps=overlaps or ())
    if entry.flank is not None:
        route = replace(route, flanks=_flanks(layout, route, entry, place, problems))
    return route


def _consistent(route: Route, problems: Problems) -> Route:
    """The route without overlaps that its own flank protection rules out."""
    guards = dict(setting for flank in route.flanks for setting in flank.switches)
    fitting = tuple(
        overlap
        for overlap in route.overlaps
        if all(guards.get(name, position) == position for name, position in overlap.switches)
    )
    if route.overlaps and not fitting:
        problems.add(
            ("signals", route.start),
            f"Put proklizavanja i bočna zaštita voznog puta {route.id} međusobno se isključuju. "
            "Zadajte ih pod »routes«.",
            f"The overlap and the flank protection of route {route.id} rule each other out. "
            "Set them under ‘routes’.",
        )
    return replace(route, overlaps=fitting)


def _named(group: list[Route]) -> list[Route]:
    """The regular route, then each alternative that some `via` picks out."""
    stem = f"{group[0].start}{'~' if group[0].shunting else '-'}{group[0].target}"
    named = [replace(group[0], id=stem)]
    taken = set(group[0].sections)
    for route in group[1:]:
        if via := next((name for name in route.sections if name not in taken), None):
            named.append(replace(route, id=f"{stem}/{via}", via=via))
            taken.update(route.sections)
    return named


def _compound_exists(groups: Groups, start: str, target: str) -> bool:
    starts, ends = {key[0] for key in groups}, {key[1] for key in groups}
    return start in starts and target in ends


def finish(
    layout: Layout, derived: list[Route], entries: list[RouteEntry], problems: Problems
) -> Layout:
    groups: Groups = {}
    for route in derived:
        groups.setdefault((route.start, route.target, route.shunting), []).append(route)
    known = replace(layout, routes={str(index): route for index, route in enumerate(derived)})
    barred, clashes = set(), []
    for index, entry in enumerate(entries):
        place, key = ("routes", index), (entry.start, entry.target, entry.shunting)
        group = groups.get(key, [])
        chosen = next((r for r in group if entry.via is None or entry.via in r.elements), None)
        whole = entry.disabled and not entry.via and not entry.shunting
        if key not in groups and whole and _compound_exists(groups, entry.start, entry.target):
            barred.add((entry.start, entry.target))
        elif chosen is None:
            problems.add(
                place,
                f"Iz kolosijeka ne proizlazi takav vozni put od {entry.start} do {entry.target}.",
                f"The track gives no such route from {entry.start} to {entry.target}.",
            )
        else:
            at = group.index(chosen)
            del group[at]
            if not entry.disabled:
                amended = _amended(known, chosen, entry, place, problems)
                group.insert(0 if entry.regular else at, amended)
                clashes += [(place, key, amended.legs, other) for other in entry.conflicts]
    named = {key: _named(group) for key, group in groups.items() if group}
    excludes: dict[str, set[str]] = {}
    for place, key, legs, (start, target) in clashes:
        others = named.get((start, target, False)) or named.get((start, target, True))
        if not others:
            problems.add(
                (*place, "conflicts"),
                f"Vozni put od {start} do {target} ne postoji.",
                f"There is no route from {start} to {target}.",
            )
        for own in (route for route in named.get(key, ()) if route.legs == legs):
            for other in others or ():
                excludes.setdefault(own.id, set()).add(other.id)
                excludes.setdefault(other.id, set()).add(own.id)
    routes = {
        route.id: _consistent(
            replace(route, excludes=frozenset(excludes.get(route.id, ()))), problems
        )
        for group in named.values()
        for route in group
    }
    problems.stop_if_any()
    return replace(layout, routes=routes, barred=frozenset(barred))
