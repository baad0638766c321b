"""What the patterns share: a pattern on one station, and the ways through a layout."""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from aspects import interlocking as il
from aspects.interlocking.layout import Direction, Line, opposite
from aspects.text import Text
from quizzes.scenarios.builder.drafts import Document
from quizzes.scenarios.builder.rehearsal import Move, Rehearsal, command_for

MAX_JOURNEYS = 40  # from one line
MAX_ROUTES = 12  # of one journey
TRAIN_LENGTH = 150
NO_JOURNEY = Text(
    "Vlak ondje ne može voznim putovima doći s jedne pruge na drugu. Potreban je glavni signal s "
    "voznim putom i pruga na oba kraja.",
    "No train can get from one line to another there by routes. It takes a main signal with a "
    "route, and a line at both ends.",
)
NO_DISPATCHING = Text(
    " Znakove za polazak u ovoj vježbi daje kolega. Pretpostavka za vježbu: za izlaz na prugu "
    "potrebna je privola.",
    " In this exercise a colleague gives the signs of departure. Training assumption: a route "
    "onto a line needs the consent.",
)


class UnsuitableError(Exception):
    """A pattern does not suit a station, and `text` says why."""

    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text


class Fit(NamedTuple):
    briefing: Text
    document: Document
    solve: Callable[[Rehearsal], None]


class Journey(NamedTuple):
    """A train's way from one edge of the layout to another."""

    line: Line
    direction: Direction
    routes: tuple[il.Route, ...]

    @property
    def start(self) -> list[str]:
        """The commands that let the train in."""
        turned = self.line.consent != self.direction
        return [f"consent {self.line.name} {self.direction}"] if turned else []

    @property
    def last_line(self) -> str:
        return self.routes[-1].target

    @property
    def lines(self) -> set[str]:
        return {self.line.name, *(route.block.line for route in self.routes if route.block)}

    def train(self, name: str) -> Document:
        return {"name": name, "line": self.line.name, "length": TRAIN_LENGTH}

    def goal(self, name: str) -> Document:
        text = Text(
            f"Vlak {name} otišao je na prugu {self.last_line}.",
            f"Train {name} has left on line {self.last_line}.",
        )
        when = f"passed {name} {self.routes[-1].detection[-1]}"
        return {"when": [when], "text": words(text), "points": 2}


def words(text: Text) -> Document:
    return {"hr": text.hr, "en": text.en}


def joined(*texts: Text) -> Text:
    return Text("".join(text.hr for text in texts), "".join(text.en for text in texts))


def question(when: str, prompt: Text, answers: Sequence[Text], why: Text, rule: str) -> Document:
    """The first of the answers is the right one."""
    right, *wrong = map(words, answers)
    texts = {"prompt": words(prompt), "explanation": words(why), "rule": rule}
    return {"when": [when], "right": [right], "wrong": wrong} | texts


def moves_for(routes: Sequence[il.Route]) -> list[Move]:
    return [Move(command_for(route)) for route in routes]


def is_croatian(layout: il.Layout) -> bool:
    return all(signal.system.rulebook.startswith("hr-") for signal in layout.signals.values())


def _signal_ending(layout: il.Layout, line: Line, direction: Direction) -> str | None:
    last = layout.sections[line.sections[-1 if direction == "east" else 0]]
    signal = layout.guard(last.legs[0].end(direction), direction)
    return signal.name if signal else None


def _onward(layout: il.Layout, signal: str | None, room: int) -> Iterator[tuple[il.Route, ...]]:
    routes = layout.routes_from.get(signal or "", ()) if room else ()
    for route in sorted(routes, key=lambda route: (bool(route.via), bool(route.speed))):
        if route.shunting or layout.leads_wrong(route):
            continue
        following = route.target_signal
        if route.block:
            if layout.has_edge(route.block.line, route.direction):
                yield (route,)
                continue
            following = _signal_ending(layout, layout.lines[route.block.line], route.direction)
        yield from ((route, *rest) for rest in _onward(layout, following, room - 1))


def journeys(layout: il.Layout) -> list[Journey]:
    """Return them with the plainest first. Raises UnsuitableError if there is none."""
    found = []
    for line in layout.lines.values():
        for side, _ in line.edges:
            direction = opposite(side)
            if not layout.wrong_track(line.sections[0], direction):
                ways = _onward(layout, _signal_ending(layout, line, direction), MAX_ROUTES)
                found += [Journey(line, direction, way) for way in islice(ways, MAX_JOURNEYS)]
    if not found:
        raise UnsuitableError(NO_JOURNEY)
    return sorted(found, key=lambda way: (bool(way.start), way.direction))
