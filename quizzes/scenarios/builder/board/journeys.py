"""Where each of a draft's trains begins, and what lies ahead of it."""

from collections import deque
from dataclasses import dataclass

from aspects import interlocking as il
from aspects.interlocking.layout import Direction, opposite
from quizzes.scenarios.builder.names import is_track
from quizzes.scenarios.format import Script


@dataclass(frozen=True)
class Journey:
    train: str
    direction: Direction
    sections: tuple[str, ...]  # that it can reach, the nearest first; it begins in the first
    shunting: bool  # it may turn back, so it can reach every section and meet every signal

    def meets(self, signal: il.Signal) -> bool:
        facing = signal.direction == self.direction
        return self.shunting or (facing and signal.section in self.sections)


def inward(script: Script, line: str) -> Direction | None:
    """Return the direction of a train that arrives on a line, or None if none can."""
    consent = il.consent(script.layout, script.start, line)
    ways = (consent, opposite(consent))
    return next((way for way in ways if script.layout.has_edge(line, opposite(way))), None)


def _ahead(layout: il.Layout, section: str, direction: Direction) -> list[str]:
    waiting = deque(layout.sections[section].legs[:1])
    seen = dict.fromkeys(waiting)
    while waiting:
        for leg in layout.legs_from(waiting.popleft().end(direction), direction):
            if leg not in seen:
                seen[leg] = None
                waiting.append(leg)
    return [leg.section for leg in seen]


def journeys(script: Script) -> list[Journey]:
    """Return those of the listed trains, and of the trains that the starting state places."""
    layout = script.layout
    origins: dict[str, tuple[str, Direction]] = {}
    for entry in script.file.trains:
        if entry.section:
            origins[entry.name] = entry.section, entry.direction
        elif entry.line:
            direction = inward(script, entry.line) or "east"
            sections = layout.lines[entry.line].sections
            origins[entry.name] = sections[0 if direction == "east" else -1], direction
    standing = [train for train in script.start.trains if train.crew.kind != "wagons"]
    origins |= {train.name: (train.sections[-1], train.direction) for train in standing}
    shunting = {train.name for train in standing if train.crew.kind == "shunting"}
    found = []
    for name, (section, direction) in origins.items():
        reached = _ahead(layout, section, direction)
        reached += layout.sections if name in shunting else []
        found.append(Journey(name, direction, tuple(dict.fromkeys(reached)), name in shunting))
    return found


def exits(layout: il.Layout, journey: Journey) -> dict[str, str]:
    """Return the lines onto which a train can go out, each with the first section that it meets."""
    own = layout.sections[journey.sections[0]].line
    found: dict[str, str] = {}
    for section in journey.sections:
        if (line := layout.sections[section].line) and line != own:
            found.setdefault(line, section)
    return found


def tracks(layout: il.Layout) -> list[str]:
    """Return the stations' tracks, or where there are none every section without a switch."""
    plain = [name for name, section in layout.sections.items() if section.plain]
    return [name for name in plain if is_track(layout, name)] or plain
