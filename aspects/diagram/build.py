"""Puts a state on a layout's plan."""

from collections.abc import Callable, Collection, Hashable, Iterator, Mapping
from functools import lru_cache
from typing import Any, Literal

from aspects import interlocking as il
from aspects.catalogue.catalogue import Catalogue
from aspects.diagram import model
from aspects.diagram.model import GROUPS, Diagram, Element, Mark
from aspects.diagram.plan import Plan, look_of, plan_of, shape_of
from aspects.diagram.space import line_width, signal_box, text_width
from aspects.drawing import Lights, Semaphore, Vane
from aspects.interlocking.signs import marker_face

Layer = Literal[
    "aspects", "routes", "overlaps", "positions", "faults", "consent", "markers", "trains"
]
Changes = dict[str, Any]
AT_REST = il.State()
CONTEXT = 60  # pixels kept on each side of a stretch
KEPT_ELEMENTS = 400  # for each layout
SHORTEST = 720  # a shorter stretch would be blown up on a wide screen


def _sections(layout: il.Layout, view: il.Overview, omit: Collection[Layer]) -> dict[str, Changes]:
    unknown = {
        layout.switches[name].section
        for name, switch in view.switches.items()
        if layout.switches[name].kind != "derailer"
        and ("positions" in omit or switch.position in ("moving", "lost"))
    }
    found = {}
    for name, section in view.sections.items():
        changes: Changes = {"occupied": section.occupied}
        if "routes" not in omit:
            changes["held"] = section.mode
            changes["heading"] = layout.routes[section.route].direction if section.route else None
            changes["overlap"] = bool(section.overlap_of) and "overlaps" not in omit
        claimed = changes.get("held") or changes.get("overlap")
        changes["lying"] = None if name in unknown and not claimed else section.leg.index
        found[name] = changes
    return found


def _aspect(catalogue: Catalogue, shown: il.Shown) -> Changes:
    if shown.aspect is None:
        return {"view": "dark"}
    look, sign = look_of(catalogue, shown.aspect), catalogue.entries.get(shown.aspect)
    changes: Changes = {"view": "lit", "speed": shown.speed, "departure": shown.departure}
    changes["sign"] = sign.name if sign else shown.aspect
    if isinstance(look, Lights):
        changes["lamps"] = look.lamps
    elif isinstance(look, Semaphore | Vane):
        changes["lamps"] = look.night_lamps
        changes["raised"] = look.raised if isinstance(look, Semaphore) else int(look.turned)
    return changes


def _trains(layout: il.Layout, state: il.State, plan: Plan) -> Iterator[model.Train]:
    for train in state.trains:
        if not (path := tuple(map(plan.scale, il.outline(layout, train)))):
            continue
        half = text_width(train.name) // 2 + 12
        x = path[-1][0] + (-half if train.direction == "east" else half)
        west, east = (plan.scale(corner)[0] for corner in layout.bounds)  # then come lines' names
        yield model.Train(
            name=train.name,
            label=(min(max(x, west + half), east - half), path[-1][1]),
            path=path,
            direction=train.direction,
            section=train.sections[-1],
            speed=train.speed,
            wagons=train.crew.kind == "wagons",
        )


def _reach(element: Element) -> tuple[int, int]:
    """From where to where it is drawn, west to east."""
    half = (
        line_width(element) if isinstance(element, model.Line) else text_width(element.caption)
    ) // 2
    xs = [element.label[0] - half, element.label[0] + half]
    if isinstance(element, model.Section):
        xs += [x for leg in element.legs for x, _ in leg]
    elif isinstance(element, model.Signal):
        xs += signal_box(element)[::2]
    return min(xs), max(xs)


def _stretch(diagram: Diagram, names: Collection[str]) -> Diagram:
    """Only track is cut through: the frame grows to hold any other symbol that it touches."""
    ends = [x for one in diagram.elements if one.name in names for x in _reach(one)]
    if not ends:
        return diagram
    left, top, width, height = diagram.box
    span = max(max(ends) - min(ends) + 2 * CONTEXT, SHORTEST)
    west = max(min((min(ends) + max(ends) - span) // 2, left + width - span), left)
    east = west + span
    groups = {
        group: tuple(
            one for one in getattr(diagram, group) if (at := _reach(one))[0] < east and at[1] > west
        )
        for group in GROUPS
    }
    ends = [x for group in GROUPS[1:] for one in groups[group] for x in _reach(one)]
    west = max(min([west, *(x - 12 for x in ends)]), left)
    east = min(max([east, *(x + 12 for x in ends)]), left + width)
    return diagram.model_copy(update={**groups, "box": (west, top, east - west, height)})


@lru_cache(maxsize=8)
def _known(catalogue: Catalogue, layout: il.Layout) -> dict[Hashable, Element]:
    """The layout's elements in the states met so far. From one command to the next, few change."""
    return {}


def diagram_of(
    catalogue: Catalogue,
    layout: il.Layout,
    state: il.State = AT_REST,
    *,
    marks: Mapping[Any, Mark] | None = None,
    masked: Collection[str] = (),
    blank: Collection[str] = (),
    omit: Collection[Layer] = (),
    around: Collection[str] = (),
) -> Diagram:
    """The package's docstring describes the options."""
    plan, view, marks = plan_of(catalogue, layout), il.overview(layout, state), marks or {}
    sections, known = _sections(layout, view, omit), _known(catalogue, layout)
    faces = {name: face for name in layout.markers if (face := marker_face(layout, state, name))}
    if len(known) > KEPT_ELEMENTS:
        known.clear()

    for name, fault in () if "faults" in omit else state.faults:
        if fault == "occupied":
            sections[name]["failed"] = True

    def signal(name: str) -> Changes:
        changes: Changes = {"view": "masked"} if name in masked else {}
        if not changes and name not in blank and "aspects" not in omit:
            changes = _aspect(catalogue, view.signals[name])
        if "faults" not in omit:
            changes["faults"] = tuple(sorted(fault for one, fault in state.faults if one == name))
        return changes

    def switch(name: str) -> Changes:
        return {
            "position": None if "positions" in omit else view.switches[name].position,
            "locked": bool(view.switches[name].locked_by) and "routes" not in omit,
        }

    def marker(name: str) -> Changes:
        entry = faces[name].entry
        return {"sign": catalogue.entries[entry].name, "shape": shape_of(look_of(catalogue, entry))}

    changes_of: dict[str, Callable[[str], Changes]] = {
        "section": sections.__getitem__,
        "signal": signal,
        "switch": switch,
        "marker": marker,
        "crossing": lambda name: {"state": view.crossings[name]},
        "line": lambda name: {} if "consent" in omit else {"consent": view.consents[name]},
    }

    def live(element: Element) -> Element:
        changes = changes_of[element.kind](element.name) if element.kind in changes_of else {}
        mark = marks.get((element.kind, element.name)) or marks.get(element.name)
        if element.kind == "train":
            return element.model_copy(update={"mark": mark})
        key = (element.kind, element.name, mark, *changes.items())
        if (found := known.get(key)) is None:
            found = known[key] = element.model_copy(update={**changes, "mark": mark})
        return found

    bare = vars(plan.blank) | {"trains": _trains(layout, state, plan)}
    bare["markers"] = [drawn for drawn in plan.blank.markers if drawn.name in faces]
    groups = {group: () if group in omit else tuple(map(live, bare[group])) for group in GROUPS}
    diagram = plan.blank.model_copy(update=groups)
    return _stretch(diagram, around) if around else diagram
