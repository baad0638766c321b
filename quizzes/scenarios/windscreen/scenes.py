"""The scene: what changes from one step of a drive to the next."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from aspects import interlocking as il
from aspects.drawing import Coach, Gesture, Lights, Locomotive, Look
from aspects.interlocking.indications import Indications
from aspects.interlocking.layout import Leg
from aspects.interlocking.signs import faces, marker_face, switch_face
from aspects.interlocking.state import current, sent_to
from aspects.interlocking.trains.ends import carried
from aspects.interlocking.trains.sighting import sighting_distance
from aspects.interlocking.trains.way import METRE, head_leg, next_leg, spans
from aspects.templatetags.signs import say
from aspects.text import Text
from quizzes.questions.question import Picture
from quizzes.scenarios.looks import marker_picture, sign_picture, signal_picture
from quizzes.scenarios.windscreen.ground import Json, ground_of
from quizzes.scenarios.windscreen.sprites import sprite_of
from quizzes.scenarios.windscreen.stands import HEADING, Stand, stands_of
from quizzes.scenarios.windscreen.survey import Survey, survey_of

MAX_KNOWN = 1000  # characters
DEPTH = 900  # metres of the way that are drawn
BEHIND = 40  # metres, for a browser that is still a little short of the scene's place
BACKS = 200  # metres from which the back of a sign is drawn
DARK = ("dusk", "night")  # when the night forms of signs are used
SHUNTING_LIGHT = "manevarska-lokomotiva"
SWITCH = Text("Skretnica {name}", "Switch {name}")
DERAILER = Text("Iskliznica {name}", "Derailer {name}")


@dataclass
class _Outlook:
    """The railway as one driver sees it, and the pictures that this takes."""

    layout: il.Layout
    state: il.State
    train: il.Train
    light: str
    reach: float
    pictures: dict[str, Json] = field(default_factory=dict)

    @cached_property
    def survey(self) -> Survey:
        return survey_of(self.layout)

    @cached_property
    def indications(self) -> Indications:
        return Indications(self.layout, self.state)

    @cached_property
    def way(self) -> list[tuple[Leg, float]]:
        """The legs ahead as the switches lie, each with the metres to its beginning."""
        leg: Leg | None = head_leg(self.layout, self.train)
        start, way = -self.train.head / METRE, []
        while leg and start < DEPTH + self.reach:
            way.append((leg, start))
            start += self.layout.sections[leg.section].length
            leg = next_leg(self.layout, self.state, leg, self.train.direction)
        return way

    def along(self, distance: float) -> float:
        """Return the survey's place for so many metres ahead."""
        leg, start = next((part for part in self.way[::-1] if part[1] <= distance), self.way[0])
        length = self.layout.sections[leg.section].length
        inside = min(max(distance - start, 0), length)
        offset = inside if self.train.direction == "east" else length - inside
        beyond = (distance - start - inside) * HEADING[self.train.direction]
        return self.survey.along(leg, offset) + beyond

    def within(self, along: float, distance: float) -> bool:
        """Whether the train may come within `distance` of a place before the next scene."""
        west, east = sorted((self.along(-BEHIND), self.along(distance + self.reach)))
        return west - 0.01 <= along <= east + 0.01

    def drawn(self, look: Look, crossed: bool = False) -> Json:
        sprite = sprite_of(look, self.light in DARK, crossed)
        self.pictures[sprite.key] = sprite.picture
        return {"picture": sprite.key, "lamps": sprite.lamps}


def _front(outlook: _Outlook, stand: Stand) -> Picture | None:
    layout, state, night = outlook.layout, outlook.state, outlook.light in DARK
    if stand.kind == "signal":
        return signal_picture(layout, stand.name, outlook.indications.shown(stand.name), night)
    if stand.kind == "switch":
        face = switch_face(layout, state, stand.name, outlook.train.direction)
        return face and marker_picture(face.entry, None, night, face.values)
    face = marker_face(layout, state, stand.name)
    return face and marker_picture(face.entry, layout.markers[stand.name].speed, night, face.values)


def _out_of_use(layout: il.Layout, stand: Stand) -> Look | None:
    """Return the signal, unlit, on which a marker's white cross hangs."""
    marker = layout.markers[stand.name] if stand.kind == "marker" else None
    picture = marker_picture(marker.entry) if marker and marker.invalid else None
    if picture and isinstance(picture.look, Lights):
        return picture.look.model_copy(update={"lamps": ()})
    return None


def _faces_driver(outlook: _Outlook, stand: Stand) -> bool:
    layout, direction = outlook.layout, outlook.train.direction
    if stand.kind == "signal":
        return layout.signals[stand.name].direction == direction
    return stand.kind == "switch" or faces(layout, layout.markers[stand.name], direction)


def _early(outlook: _Outlook, stand: Stand) -> int:
    """Return how far before its signal the way enters a switch: the engine counts from there."""
    for leg, start in outlook.way if stand.kind == "switch" else ():
        if stand.name in dict(leg.switches):
            return round(abs(stand.along - outlook.along(start)))
    return 0


def _sign(outlook: _Outlook, stand: Stand) -> Json | None:
    """Return None for a sign that shows nothing, or that cannot be seen before the next scene."""
    layout, front = outlook.layout, _faces_driver(outlook, stand)
    sight = sighting_distance(layout, stand.kind, stand.name, outlook.light) if front else BACKS
    early = _early(outlook, stand)
    if not outlook.within(stand.along, sight + early):
        return None
    if front or stand.kind != "signal":
        picture = _front(outlook, stand)
    else:
        picture = signal_picture(layout, stand.name, il.Shown(None))
    if picture is None:
        return None
    unlit = _out_of_use(layout, stand)
    sign = outlook.drawn(unlit or picture.look, crossed=bool(unlit and front)) | {
        "along": round(stand.along, 2),
        "across": round(stand.across, 2),
        "side": stand.side,
        "rank": stand.rank,
        "sight": sight + early,
    }
    if not front:  # Signalni pravilnik 3(21): grey from behind
        return sign | {"lamps": [], "back": True}
    own = any(stand.speaks_to(leg) for leg, _ in outlook.way)
    if stand.kind == "switch":
        device = DERAILER if layout.switches[stand.name].kind == "derailer" else SWITCH
        sign["title"] = say(device.format(name=stand.name))
    return sign | {"own": own, "kind": stand.kind, "name": stand.name, "early": early}


def _signs(outlook: _Outlook) -> list[Json]:
    stands = stands_of(outlook.layout)
    west, east = sorted((outlook.along(-BEHIND), outlook.along(DEPTH + outlook.reach)))
    first = bisect_left(stands, west, key=lambda stand: stand.along)
    last = bisect_right(stands, east, key=lambda stand: stand.along)
    return [sign for stand in stands[first:last] if (sign := _sign(outlook, stand))]


def _end_sign(outlook: _Outlook, other: il.Train) -> Json | None:
    """Return what another train carries on the end that is turned to the driver."""
    entry = carried(other, "tail" if other.direction == outlook.train.direction else "head")
    if other.crew.kind in ("shunting", "wagons"):
        wagons = other.crew.west if outlook.train.direction == "east" else other.crew.east
        entry = None if wagons or other.crew.kind == "wagons" else SHUNTING_LIGHT
    picture = sign_picture(entry, outlook.light in DARK) if entry else None
    if picture is None:
        return None
    return outlook.drawn(picture.look) | {"whole": isinstance(picture.look, Locomotive | Coach)}


def _trains(outlook: _Outlook) -> Iterator[Json]:
    layout, survey = outlook.layout, outlook.survey
    near, far = sorted((outlook.along(-DEPTH / 3), outlook.along(DEPTH + outlook.reach)))
    for other in outlook.state.trains:
        under = list(spans(layout, other))
        ends = [survey.along(leg, end / METRE) for leg, *part in under for end in part]
        if other.name == outlook.train.name or max(ends) < near or min(ends) > far:
            continue
        onward = next_leg(layout, outlook.state, under[0][0], other.direction)
        legs = [leg for leg, _, _ in under] + ([onward] if onward else [])
        eastbound = other.direction == "east"
        behind = other.crew.west if eastbound else other.crew.east
        yield {
            "tracks": [survey.numbers[leg] for leg in legs],
            "head": round(max(ends) if eastbound else min(ends), 2),
            "length": other.length,
            "heading": HEADING[other.direction],
            "speed": other.velocity / METRE,
            "kind": other.crew.kind,
            "pushed": other.crew.west + other.crew.east - behind,
            "end": _end_sign(outlook, other),
        }


def _barriers(layout: il.Layout, state: il.State) -> list[tuple[float, float]]:
    """Return how far down each road's barriers are, from 0 to 1, and the change in a second."""
    moving, barriers = dict(state.moving), []
    for name in layout.crossings:
        left, rate = moving.get(name, 0) / layout.times.barrier, 1 / layout.times.barrier
        if state.is_lost(name) or name not in state.closed:
            barriers.append((0.0, 0.0))
        else:
            barriers.append((round(1 - left, 3), round(rate, 3) if left else 0.0))
    return barriers


def _derailers(layout: il.Layout, state: il.State) -> list[tuple[float, float]]:
    """Return the places of those that lie on the rail."""
    return [
        (round(stand.along, 2), round(stand.across, 2))
        for stand in stands_of(layout)
        if stand.kind == "switch" and sent_to(layout, state, stand.name) == "on"
    ]


def _open_blades(outlook: _Outlook) -> list[int]:
    """Return the legs over which their switches do not lie, or do not yet."""
    layout, state = outlook.layout, outlook.state
    return [
        number
        for leg, number in outlook.survey.numbers.items()
        if any(sent_to(layout, state, at) != lie or state.is_moving(at) for at, lie in leg.switches)
    ]


def scene(
    layout: il.Layout,
    state: il.State,
    train: il.Train,
    light: str,
    *,
    distance: float = 0,
    seconds: float = 0,
    reach: float = 0,
    signs: Sequence[str] = (),
    known: str = "",
) -> Json:
    """Return what the driver of `train` sees, ready to be sent as JSON.

    `distance` (metres) and `seconds` are the drive's own counters at this state. The scene holds
    the signs that come into sight within `reach` more metres, and no others. `signs` are those
    that the staff are giving. The ground and the pictures are left out if they are in `known`,
    which is what an earlier scene returned under that name.
    """
    outlook = _Outlook(layout, current(layout, state), train, light, reach)
    ground, held = ground_of(layout), set(known[:MAX_KNOWN].split("."))
    given = (sign_picture(entry, light in DARK) for entry in signs)
    content = {
        "light": light,
        "distance": distance,
        "seconds": seconds,
        "heading": HEADING[train.direction],
        "way": [(outlook.survey.numbers[leg], round(start, 2)) for leg, start in outlook.way],
        "open": _open_blades(outlook),
        "barriers": _barriers(layout, outlook.state),
        "derailers": _derailers(layout, outlook.state),
        "turntables": [
            (*outlook.survey.place(marker.section, marker.offset), name in state.withdrawn)
            for name, marker in layout.markers.items()
            if marker.turntable
        ],
        "signs": _signs(outlook),
        "trains": list(_trains(outlook)),
        "staff": [
            outlook.drawn(picture.look) | {"person": isinstance(picture.look, Gesture)}
            for picture in given
            if picture
        ],
    }
    return content | {
        "place": ground["key"],
        "ground": None if ground["key"] in held else ground,
        "pictures": {key: picture for key, picture in outlook.pictures.items() if key not in held},
        "known": ".".join([ground["key"], *outlook.pictures])[:MAX_KNOWN],
    }
