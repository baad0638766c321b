"""Find the route of each protective signal that normally shows proceed (art. 6(39))."""

from dataclasses import replace

from aspects.interlocking import automatic
from aspects.interlocking.events import Log
from aspects.interlocking.layout import Layout, Route
from aspects.interlocking.layouts.problems import Problems
from aspects.interlocking.layouts.schema import LayoutFile
from aspects.interlocking.state import State


def _can_stand(layout: Layout, route: Route) -> bool:
    """Whether a route leads to a line with every switch at rest, and closes no road."""
    settings = [*route.switches, *(flank.switches for flank in route.flanks)]
    return (
        route.block is not None
        and all(lie == layout.switches[name].positions[0] for leg in settings for name, lie in leg)
        and all(layout.crossings[name].operated_by == "train" for name, _ in route.crossings)
    )


def with_standing_routes(layout: Layout, file: LayoutFile, problems: Problems) -> Layout:
    standing = {}
    for name in [name for name, entry in file.signals.items() if entry.normally_clear]:
        routes = [route for route in layout.routes_from.get(name, ()) if _can_stand(layout, route)]
        if routes and layout.sections[layout.signals[name].section].line:
            standing[name] = routes[0].id
        else:
            problems.add(
                ("signals", name, "normally_clear"),
                "Vožnju redovno dopušta samo zaštitni signal na otvorenoj pruzi. Njegov vozni put "
                "mora voditi na prugu, sa skretnicama u redovnom položaju i bez prijelaza koji "
                "zatvara vozni put.",
                "Only a protective signal on the open line normally shows proceed. Its route must "
                "lead to a line, with the switches normal and no crossing that a route closes.",
            )
    problems.stop_if_any()
    if not standing:
        return layout
    layout = replace(layout, standing=standing)
    return replace(layout, rest=automatic.settle(layout, State(), Log()))
