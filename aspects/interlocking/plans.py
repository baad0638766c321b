"""Which routes a command stands for: one, or the parts of a compound route (art. 23)."""

from typing import NamedTuple

from aspects.interlocking.commands import Command
from aspects.interlocking.layout import Layout, Route
from aspects.interlocking.layouts.routes import running_time

Plan = tuple[Route, ...]
MAX_PARTS = 8


class Choice(NamedTuple):
    """Something that can be asked for from a start signal, whether or not it can be set now."""

    command: Command
    target: str
    via: str | None
    routes: Plan


def _chains(layout: Layout, route: Route) -> bool:
    """Whether a route can be part of a compound one."""
    return not route.shunting and not layout.leads_wrong(route)


def _compounds(layout: Layout, start: str, via: str | None) -> dict[str, Plan]:
    """The best chain of train routes to each target: regular ones first, then the fastest."""

    def cost(plan: Plan) -> tuple[int, int, float]:
        derailers = sum(len(leg.derailers) for route in plan for leg in route.legs)
        alternatives = sum(route.via is not None for route in plan)
        return derailers, alternatives, sum(running_time(layout, route) for route in plan)

    best: dict[tuple[str, bool], Plan] = {(start, via is None): ()}
    fresh = dict(best)
    for _ in range(MAX_PARTS):
        reached, fresh = fresh, {}
        for (signal, satisfied), plan in reached.items():
            for route in layout.routes_from.get(signal, ()):
                key, longer = (route.target, satisfied or via in route.elements), (*plan, route)
                if _chains(layout, route) and (key not in best or cost(longer) < cost(best[key])):
                    best[key] = fresh[key] = longer
    return {target: plan for (target, satisfied), plan in best.items() if satisfied and plan}


def plan_for(layout: Layout, verb: str, start: str, target: str, via: str | None) -> Plan:
    """Empty if there is no such route. Only `route` sets several at once."""
    for route in layout.routes_from.get(start, ()):
        fits = route.target == target and route.shunting == (verb == "shunt")
        if fits and (via is None or via in route.elements):
            return (route,)
    return _compounds(layout, start, via).get(target, ()) if verb == "route" else ()


def _choice(verb: str, plan: Plan, via: str | None) -> Choice:
    words = (plan[0].start, plan[-1].target, *(("via", via) if via else ()))
    return Choice(Command(verb, words), plan[-1].target, via, plan)


def choices(layout: Layout, start: str) -> tuple[Choice, ...]:
    """Every `route`, `callon` and `shunt` command that begins at a signal."""
    found = []
    for route in layout.routes_from.get(start, ()):
        mains = [s for post in route.posts if (s := layout.signals[post.signal]).main]
        verbs = ["shunt"] if route.shunting else ["route"] * (not layout.leads_wrong(route))
        verbs += ["callon"] * (bool(mains) and all(signal.system.call_on for signal in mains))
        found += [_choice(verb, (route,), route.via) for verb in verbs]
    regular = _compounds(layout, start, None)
    direct = {choice.target for choice in found if choice.command.verb == "route"}
    through = {t for t in regular if t not in direct and (start, t) not in layout.barred}
    found += [_choice("route", plan, None) for t, plan in regular.items() if t in through]
    seen = {tuple(leg for route in plan for leg in route.legs) for plan in regular.values()}
    # Another way through is named after its track, or as the alternative route is.
    parts = [r for name in (start, *regular) for r in layout.routes_from.get(name, ())]
    vias = [r.via or r.sections[-1] for r in parts if through and not r.shunting]
    for via in dict.fromkeys(vias):
        for target, plan in _compounds(layout, start, via).items():
            legs = tuple(leg for route in plan for leg in route.legs)
            if target in through and legs not in seen:
                seen.add(legs)
                found.append(_choice("route", plan, via))
    return tuple(found)
