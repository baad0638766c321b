"""Turn, join and part a shunting movement and its wagons. Training assumption 32."""

from itertools import count

from aspects.interlocking.layout import Direction, Layout, opposite
from aspects.interlocking.state import Crew, State, Train
from aspects.interlocking.trains.way import METRE, length_of, nearest_train, spans, spots

WAGON_LENGTH = 15  # metres
SIDES: tuple[Direction, ...] = ("west", "east")


def wagons_on(train: Train, side: Direction) -> int:
    return train.crew.east if side == "east" else train.crew.west


def with_wagons(train: Train, side: Direction, more: int) -> Train:
    """Return the train with so many more wagons counted on that side."""
    number = wagons_on(train, side) + more
    return train.with_crew(east=number) if side == "east" else train.with_crew(west=number)


def wagon_count(train: Train) -> int:
    return train.crew.west + train.crew.east


def is_inside(layout: Layout, train: Train) -> bool:
    """Return whether no part of it is beyond the layout's edge."""
    return sum(high - low for _, low, high in spans(layout, train)) >= train.length * METRE


def facing(layout: Layout, train: Train, direction: Direction) -> Train:
    """Return the same vehicles, with the end that points in `direction` as their head."""
    if train.direction == direction:
        return train
    leg, low, high = list(spans(layout, train))[-1]
    head = length_of(layout, leg.section) - low if train.direction == "east" else high
    return train._replace(
        direction=direction, path=train.path[::-1], head=head, limits=(), goal=None
    )


def _front_part(layout: Layout, train: Train, length: int) -> Train:
    part = train._replace(length=length)
    covered = 0
    for number, (_, low, high) in enumerate(spans(layout, part), 1):
        covered += high - low
        if covered >= length * METRE:
            return part._replace(path=train.path[-number:])
    return part


def standing_alone(layout: Layout, wagons: Train) -> bool:
    """Return whether they are wholly on one track without a switch."""
    return len(wagons.path) == 1 and layout.sections[wagons.sections[0]].plain


def new_wagons(name: str, number: int, like: Train) -> Train:
    """Return so many wagons, with their head and their speed where `like` has its own."""
    crew = Crew("wagons", west=number)
    length = number * WAGON_LENGTH
    wagons = Train(name, length, like.top_speed, like.direction, like.path, like.head, crew=crew)
    return wagons._replace(velocity=like.velocity, wanted=0, shunting=True)


def parted(
    layout: Layout, state: State, train: Train, side: Direction, number: int
) -> tuple[Train, Train]:
    """Return what is left of the movement, and the wagons taken from that end of it."""
    name = next(name for name in map("V{}".format, count(1)) if not state.train(name))
    wagons = new_wagons(name, number, facing(layout, train, side))
    rest = _front_part(layout, facing(layout, train, opposite(side)), train.length - wagons.length)
    rest = with_wagons(facing(layout, rest, train.direction), side, -number)
    return rest, _front_part(layout, wagons, wagons.length)


def touching(layout: Layout, state: State, train: Train) -> tuple[Direction, Train] | None:
    """Return the standing wagons whose buffers the movement touches, and on which side."""
    for side in (train.direction, opposite(train.direction)):
        turned = facing(layout, train, side)
        found = nearest_train(layout, state, turned, list(spots(layout, state, turned, METRE)))
        if found and not found[0] and can_be_met(layout, found[1]):
            return side, found[1]
    return None


def can_be_met(layout: Layout, other: Train) -> bool:
    return other.crew.kind == "wagons" and not other.velocity and standing_alone(layout, other)


def joined(layout: Layout, state: State, train: Train, side: Direction, wagons: Train) -> State:
    """Return the state with the wagons coupled to that end of the movement."""
    whole = facing(layout, train, side)
    path = whole.path if wagons.path[0] in whole.path else whole.path + wagons.path
    head = facing(layout, wagons, side).head
    whole = whole._replace(length=train.length + wagons.length, path=path, head=head)
    whole = with_wagons(whole, side, wagon_count(wagons))
    others = tuple(other for other in state.trains if other.name != wagons.name)
    return state._replace(trains=others).with_train(facing(layout, whole, train.direction))
