"""What stays the same from leg to leg, and the little that one leg hands to the next."""

from dataclasses import dataclass, replace
from random import Random
from typing import NamedTuple, Self

MAX_SEED = 10**9
RESTRICTED_SPEED = 40  # over the switches of every loop
LEGS_A_LIGHT = 2
LIGHTS = ("day", "dusk", "night", "fog")
# Invented places, named after plants as the built-in stations are.
STATIONS = (
    *("Breza", "Bukva", "Cer", "Dren", "Glog", "Jablan", "Jela", "Kesten", "Lijeska", "Omorika"),
    *("Orah", "Smreka", "Tisa", "Topola", "Trešnja", "Vrba", "Bagrem", "Bor", "Joha", "Jasika"),
)


class Stock(NamedTuple):
    number: str
    length: int  # metres
    lines: tuple[tuple[int, int], ...]  # the line speeds and braking distances that suit it


STOCK = {
    "railcar": Stock("2301", 75, ((80, 700), (100, 1000))),
    "passenger": Stock("781", 180, ((100, 1000), (120, 1000))),
    "freight": Stock("45901", 450, ((80, 700),)),
}


@dataclass(frozen=True)
class Journey:
    """One leg's place in a drive. A run keeps it as its `key`."""

    seed: int
    stock: str = "railcar"
    every_sign: bool = False  # also those that the learner has not been taught
    leg: int = 1
    from_loop: bool = False  # the leg begins on a station's loop, not its through track

    @property
    def key(self) -> str:
        return f"{self.seed}:{self.stock}:{self.every_sign:d}:{self.leg}:{self.from_loop:d}"

    @classmethod
    def from_key(cls, key: str) -> Self:
        seed, stock, every_sign, leg, from_loop = key.split(":")
        return cls(int(seed), stock, every_sign == "1", int(leg), from_loop == "1")

    def onward(self, from_loop: bool) -> Self:
        return replace(self, leg=self.leg + 1, from_loop=from_loop)

    def random(self, *purpose: object) -> Random:
        """Return dice that fall the same way for this seed and purpose, on every leg."""
        return Random(repr((self.seed, *purpose)))

    @property
    def train(self) -> Stock:
        return STOCK[self.stock]

    @property
    def speed(self) -> int:
        return self.random("line").choice(self.train.lines)[0]

    @property
    def braking_distance(self) -> int:
        return dict(self.train.lines)[self.speed]

    @property
    def light(self) -> str:
        """Return the leg's light. A drive begins by day, and runs through a night into fog."""
        if self.leg == 1:
            return LIGHTS[0]
        turn = self.leg + self.random("light").randrange(LEGS_A_LIGHT) - 1
        return LIGHTS[turn // LEGS_A_LIGHT % len(LIGHTS)]

    def _station_number(self, place: int) -> int:
        return 2 * (self.leg - 1) + place

    def station_name(self, place: int) -> str:
        """Return the name of the leg's first (0), middle (1) or last (2) station."""
        names = self.random("names").sample(STATIONS, len(STATIONS))
        return names[self._station_number(place) % len(names)]

    def loop_side(self, place: int) -> str:
        return self.random("side", self._station_number(place)).choice(("north", "south"))
