"""The situations of items.yaml, and the states that they lead to."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from aspects import interlocking as il
from aspects.catalogue.base import Record, Ref
from aspects.catalogue.rulebooks import CROATIAN

SETTLE = "wait 30"  # long enough for every switch and barrier


class Scene(NamedTuple):
    station: str
    words: tuple[str, ...]  # what stands before the colon
    commands: tuple[str, ...]

    @property
    def layout(self) -> il.Layout:
        return il.load_station(self.station)

    @property
    def state(self) -> il.State:
        return played(self.station, self.commands)

    @property
    def subject(self) -> il.Signal:
        return self.layout.signals[self.words[0]]


class Theme(Record):
    station: str
    scenes: tuple[str, ...]
    refs: tuple[Ref, ...] = ()
    roles: tuple[str, ...] = ()
    harmless: tuple[str, ...] = ()
    obstacles: tuple[str, ...] = ()
    assumption: int | None = None
    assumed: bool = False  # the engine cites a training assumption in every scene

    def scene(self, written: str) -> Scene:
        words, _, script = written.partition(":")
        commands = filter(None, map(str.strip, script.split(";")))
        return Scene(self.station, tuple(words.split()), tuple(commands))


@lru_cache(maxsize=1024)
def played(station: str, commands: Sequence[str]) -> il.State:
    """The state once each command has taken its full effect."""
    if not commands:
        return il.State()
    before = played(station, commands[:-1])
    return il.play(il.load_station(station), [commands[-1], SETTLE], before)


def is_croatian(layout: il.Layout) -> bool:
    return all(signal.system.rulebook == CROATIAN for signal in layout.signals.values())
