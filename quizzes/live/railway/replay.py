"""Replay a shared railway from its log: the engine's state each minute, and the moves between."""

from collections import defaultdict
from collections.abc import Sequence

from aspects import interlocking as il
from aspects.catalogue.base import Record
from quizzes.live.railway.log import Entry, Move
from quizzes.live.railway.moves import moved
from quizzes.scenarios.runner.real_time import EMERGENCY_NOTCH
from quizzes.scenarios.runner.turn import SECOND


class Chapter(Record):
    """A part of the log, with the engine's state before its first move."""

    first: int = 0  # seconds on the railway's clock
    last: int = 0
    engine: str = ""  # as `dump_state` gives it
    moves: tuple[Move, ...] = ()
    entries: tuple[Entry, ...] = ()


def states(
    layout: il.Layout, chapters: Sequence[Chapter], first: int, last: int
) -> dict[int, il.State]:
    """Return the state at the end of each second from `first` to `last`. Raises StateError.

    It costs at most a minute more than that, since each chapter begins with a stored state.
    """
    found = {}
    for chapter in chapters:
        if chapter.last < first or chapter.first > last:
            continue
        lines = defaultdict(list)
        for move in chapter.moves:
            lines[move.at].append(move.line)
        engine = il.load_state(layout, chapter.engine)
        for second in range(chapter.first, min(chapter.last, last) + 1):
            if second > chapter.first:
                engine = il.step(layout, engine, SECOND)[0]
            for line in lines[second]:
                engine = moved(layout, engine, line)
            if second >= first:
                found[second] = engine
    return found


def levers(chapters: Sequence[Chapter], train: str) -> list[tuple[int, int]]:
    """Return when a train's lever was moved, and to which notch; -5 is the emergency brake."""
    found = []
    for move in (move for chapter in chapters for move in chapter.moves):
        verb, name, *words = move.line.split()
        if name == train and verb in ("lever", "emergency"):
            found.append((move.at, int(words[0]) if words else EMERGENCY_NOTCH))
    return found
