"""Apply a layout's own project table to the derived routes, and give each route its id."""

from dataclasses import replace

from aspects.interlocking.layout import NO_OVERLAP, Flank, Layout, Leg, Overlap, Route, Setting
from aspects.interlocking.layouts.problems import Place, Problems
from aspects.interlocking.layouts.protection import NO_OVERLAP_SPEED, fitting, overlap_over
from aspects.interlocking.layouts.schema import RouteEntry

Groups = dict[tuple[str, str, bool], list[Route]]


def _overlap(layout: Layout, route: Route, names: list[str]) -> tuple[Overlap, ...] | None:
    if not names:
        return ()
    if route.target_signal is None and route.kind != "track-entry":
        return None
    direction = route.direction
    ways: list[tuple[Leg, ...]] = [route.legs[-1:]]
    for name in names:
        ways = [
            (*way, leg)
            for way in ways[:8]
            for leg in layout.legs_from(way[-1].end(direction), direction)
            if leg.section == name
        ]
    return tuple(overlap_over(layout, way[1:], direction) for way in ways) or None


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
            signals += [name, *filter(None, [layout.on_post.get(name)])]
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


def _listed_overlaps(
    layout: Layout, route: Route, entry: RouteEntry, place: Place, problems: Problems
) -> tuple[Overlap, ...]:
    overlaps = _overlap(layout, route, entry.overlap or [])
    if overlaps is None:
        problems.add(
            (*place, "overlap"),
            "Put proklizavanja čine uzastopni odsjeci odmah iza ciljnog signala.",
            "An overlap is a run of sections directly beyond the target signal.",
        )
    return overlaps or ()


def _stating(layout: Layout, route: Route, listed: tuple[Overlap, ...]) -> Route:
    """Return the route with a note of how short the project table lets its overlap be."""
    if not listed:
        return route
    metres = sum(layout.sections[name].length for name in listed[0].sections)
    return replace(route, stated_overlap=min(metres, route.stated_overlap or metres))


def _amended(
    layout: Layout, route: Route, entry: RouteEntry, place: Place, problems: Problems
) -> Route:
    if entry.speed is not None:
        route = replace(route, speed=entry.speed if entry.speed < layout.speed else None)
    if entry.overlap is not None:
        listed = _listed_overlaps(layout, route, entry, place, problems)
        if route.overlaps and not listed and route.kind != "short-entry":
            route = replace(route, speed=min(route.speed or layout.speed, NO_OVERLAP_SPEED))
        route = replace(_stating(layout, route, listed), overlaps=listed)
    if entry.flank is not None:
        route = replace(route, flanks=_flanks(layout, route, entry, place, problems))
    return route


def _is_fallback(entry: RouteEntry, earlier: list[RouteEntry]) -> bool:
    """Whether a row offers another overlap, rather than filling in what earlier rows left open."""
    if entry.overlap is None or not earlier:
        return False
    return entry.speed is not None or any(row.overlap is not None for row in earlier)


def _with_fallback(
    layout: Layout, route: Route, entry: RouteEntry, place: Place, problems: Problems
) -> Route:
    """Return the route with a row's overlap as its last choice. Its flank protection adds up."""
    listed = _listed_overlaps(layout, route, entry, place, problems)
    speed = min(entry.speed or layout.speed, layout.speed)
    if not listed and route.target_signal and route.kind != "short-entry":
        speed = min(speed, NO_OVERLAP_SPEED)
    earlier = route.overlaps or (NO_OVERLAP,)
    rank = max(overlap.rank for overlap in earlier) + 1
    added = tuple(
        overlap._replace(speed=speed if speed < layout.speed else None, rank=rank)
        for overlap in listed or (NO_OVERLAP,)
    )
    held = {name for flank in route.flanks for name, _ in flank.switches}
    guards = tuple(
        flank._replace(switches=tuple(pair for pair in flank.switches if pair[0] not in held))
        for flank in _flanks(layout, route, entry, place, problems)
    )
    route = _stating(layout, route, listed)
    return replace(route, overlaps=earlier + added, flanks=route.flanks + guards)


def _cut_short(layout: Layout, route: Route) -> tuple[Overlap, ...]:
    """Return the derived overlaps as far as their first section, at the speed for having none."""
    if route.stated_overlap or not route.overlaps:
        return ()
    legs = layout.legs_from(route.legs[-1].end(route.direction), route.direction)
    return tuple(
        overlap_over(layout, [leg], route.direction)._replace(speed=NO_OVERLAP_SPEED)
        for leg in legs
    )


def _consistent(layout: Layout, route: Route, problems: Problems) -> Route:
    """The route without overlaps that its own flank protection rules out."""
    possible = fitting(route.overlaps, route.flanks)
    possible = possible or fitting(_cut_short(layout, route), route.flanks)
    if route.overlaps and not possible:
        problems.add(
            ("signals", route.start),
            f"Put proklizavanja i bočna zaštita voznog puta {route.id} međusobno se isključuju. "
            "Zadajte ih pod »routes«.",
            f"The overlap and the flank protection of route {route.id} rule each other out. "
            "Set them under ‘routes’.",
        )
    return replace(route, overlaps=possible)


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
    rows: dict[tuple[object, ...], list[RouteEntry]] = {}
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
                earlier = rows.setdefault((key, chosen.legs), [])
                apply = _with_fallback if _is_fallback(entry, earlier) else _amended
                amended = apply(known, chosen, entry, place, problems)
                earlier.append(entry)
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
            layout,
            replace(route, excludes=frozenset(excludes.get(route.id, ()))),
            problems,
        )
        for group in named.values()
        for route in group
    }
    problems.stop_if_any()
    return replace(layout, routes=routes, barred=frozenset(barred))
