"""A movement and what lies at each end of it, seen from beside the track with west on the left."""

from dataclasses import dataclass

from aspects import interlocking as il
from aspects.interlocking.layout import Direction
from aspects.interlocking.staff import consists
from aspects.pictures.addresses import address
from aspects.pictures.files import cutout_name
from quizzes.questions.question import Picture
from quizzes.scenarios.looks import marker_picture, signal_picture
from quizzes.scenarios.runner.leading import in_sight

# The scene is 800 wide, and a vehicle is drawn 100 long.
CENTRE = 400
VEHICLE = 100
WIDEST = 330  # of the movement
FURTHEST = 180  # from its end to anything in sight
HALF_WAY_AT = 40  # metres: distance is compressed, so that the last metres can be seen
MAX_LISTED = 3
MAX_WAGONS_BEYOND = 6


@dataclass(frozen=True)
class Thing:
    kind: str  # "sign", "wagons", or as in the engine's Sight
    name: str
    distance: int
    x: int  # from the end of the movement
    picture: Picture | None = None
    wagons: int = 0

    @property
    def file(self) -> str:
        assert self.picture
        look = self.picture.look
        return f"{address(look, self.picture.night, 'shunter')}/{cutout_name(look)}"

    @property
    def wagon_places(self) -> range:
        return range(0, VEHICLE * min(self.wagons, MAX_WAGONS_BEYOND), VEHICLE)


@dataclass(frozen=True)
class Side:
    direction: Direction
    forward: bool  # the locomotive's front points this way
    leading: bool  # the movement runs this way
    x: int  # of this end of the movement
    things: list[Thing]

    @property
    def drawn(self) -> list[Thing]:
        """Only the nearest sign, since those behind it would be drawn over it."""
        signs = [thing for thing in self.things if thing.picture]
        return [thing for thing in self.things if thing not in signs[1:]]


@dataclass(frozen=True)
class Scene:
    scale: str
    engine_at: int  # the middle of the locomotive, from the movement's west end
    wagon_places: list[int]
    sides: list[Side]


def _thing(layout: il.Layout, state: il.State, sight: il.Sight, night: bool) -> Thing:
    x = FURTHEST * sight.distance // (sight.distance + HALF_WAY_AT)
    picture = None
    if sight.kind == "signal" and sight.shown:
        picture = signal_picture(layout, sight.name, sight.shown, night)
    elif sight.kind == "marker":
        picture = marker_picture(sight.entry, sight.speed, night)
    other = state.train(sight.name) if sight.kind == "train" else None
    if other and other.crew.kind == "wagons":
        return Thing("wagons", "", sight.distance, x, wagons=consists.wagon_count(other))
    if other:
        return Thing("train", other.name, sight.distance, x, wagons=MAX_WAGONS_BEYOND)
    return Thing("sign" if picture else sight.kind, sight.name, sight.distance, x, picture)


def scene_of(layout: il.Layout, state: il.State, train: il.Train, night: bool) -> Scene:
    forward = train.crew.forward or train.direction
    west, east = train.crew.west, train.crew.east
    if train.crew.kind != "shunting":  # a train, with its locomotive in front
        behind = max(train.length // consists.WAGON_LENGTH - 1, 0)
        west, east = (behind, 0) if forward == "east" else (0, behind)
    vehicles = west + 1 + east
    scale = min(1, WIDEST / (vehicles * VEHICLE))
    half = round(vehicles * VEHICLE * scale / 2)
    sides = []
    for direction, x in zip(consists.SIDES, (CENTRE - half, CENTRE + half), strict=True):
        sights = in_sight(layout, state, train, direction)
        # What ends the way is always told, however much stands before it.
        listed = sights[:-1][: MAX_LISTED - 1] + sights[-1:]
        things = [_thing(layout, state, sight, night) for sight in listed]
        leading = bool(train.velocity) and train.direction == direction
        sides.append(Side(direction, direction == forward, leading, x, things))
    places = [VEHICLE * place for place in range(vehicles) if place != west]
    return Scene(f"{scale:.3f}", VEHICLE * west + VEHICLE // 2, places, sides)
