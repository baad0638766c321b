"""Lengthen or shorten track until the new signals stand as far apart as art. 7 wants."""

from collections.abc import Iterator
from typing import NamedTuple

from aspects.interlocking.layout import Layout
from aspects.interlocking.layouts.placement import farthest_announced, protected_limits, spans
from aspects.text import Text
from quizzes.scenarios.stations.editor import sections, stations
from quizzes.scenarios.stations.editor.network import Network
from quizzes.scenarios.stations.editor.signalling.work import Work

MAX_ROUNDS = 6  # one change may call for another, as when a throat grows for a short track
MIN_SECTION = 50  # metres to which a section may be shortened

CHANGED = Text(
    "Odsjek {section} sada je dug {new} m umjesto {old} m (Signalni pravilnik {article}).",
    "Section {section} is now {new} m long instead of {old} m (Signalni pravilnik {article}).",
)


class Limit(NamedTuple):
    """How long some sections must be together."""

    sections: tuple[str, ...]  # in the order in which they had best grow
    least: int
    most: int
    articles: tuple[str, str]  # that set the least, and the most
    new: bool  # it is about a new signal; what lay between old ones is not this step's to mend


def _limits(layout: Layout, new: set[str]) -> Iterator[Limit]:
    throats = {}
    for route in layout.routes.values():
        first = next((at for at, leg in enumerate(route.legs) if leg.switches), None)
        if first and layout.signals[route.start].kind in ("entry", "protective"):
            throats[route.start] = route.sections[:first]
    for name, throat in throats.items():
        least, most = protected_limits(layout, layout.signals[name])
        yield Limit(throat, least, most, ("7(3)", "7(5)"), name in new)
    boards = {marker.section for marker in layout.markers.values()}
    for signal, ahead, between, announces in spans(layout):
        braking = layout.sections[layout.signals[ahead].section].braking_distance
        # A new signal moves out first, unless boards behind it would lose their distances.
        moves = signal.name in new and signal.name in throats and between[0] not in boards
        order = (between[0], *between[:0:-1]) if moves else between[::-1]
        most = farthest_announced(braking) if announces else sections.MAX_LENGTH * len(between)
        articles = ("7(7)" if announces else "7(6)", "7(7)")
        yield Limit(order, braking, most, articles, bool(new & {signal.name, ahead}))


class _Lengths:
    """The sections' lengths, as they will be."""

    def __init__(self, network: Network, limits: list[Limit]) -> None:
        self.pieces = network.pieces
        self.metres = {name: piece.length for name, piece in network.pieces.items()}
        self.articles: dict[str, str] = {}  # why each one changes
        self.limits: dict[str, list[Limit]] = {}  # by section
        for limit in limits:
            for name in limit.sections:
                self.limits.setdefault(name, []).append(limit)

    def total(self, limit: Limit) -> int:
        return sum(self.metres[name] for name in limit.sections)

    def room(self, section: str) -> int:
        """Return by how much a section can grow and break no limit."""
        return min(limit.most - self.total(limit) for limit in self.limits[section])

    def spare(self, section: str) -> int:
        """Return by how much a section can shrink and break no limit."""
        spare = (self.total(limit) - limit.least for limit in self.limits[section])
        return min(self.metres[section] - MIN_SECTION, *spare)

    def _add(self, section: str, metres: int, article: str) -> None:
        if metres:
            self.metres[section] += metres
            self.articles[section] = article

    def fit(self, limit: Limit) -> None:
        """Plain sections change first, and only as far as the other limits allow."""
        order = sorted(limit.sections, key=lambda name: not self.pieces[name].plain)
        plain = [name for name in order if self.pieces[name].plain]
        for name in plain:
            missing = limit.least - self.total(limit)
            self._add(name, max(min(missing, self.room(name)), 0), limit.articles[0])
        # What is still missing makes another way too long, which the next round shortens.
        last = min(plain or order, key=lambda name: len(self.limits[name]))
        self._add(last, max(limit.least - self.total(limit), 0), limit.articles[0])
        for name in sorted(order, key=lambda name: -self.metres[name]):
            excess = self.total(limit) - limit.most
            self._add(name, -max(min(excess, self.spare(name)), 0), limit.articles[1])
        # Likewise, what is still too much makes another way too short.
        longest = max(order, key=self.metres.__getitem__)
        excess = min(self.total(limit) - limit.most, self.metres[longest] - MIN_SECTION)
        self._add(longest, -max(excess, 0), limit.articles[1])


def fit_distances(work: Work, layout: Layout) -> None:
    network = Network(work.document)
    limits = list(dict.fromkeys(_limits(layout, work.new)))
    lengths = _Lengths(network, limits)
    for _ in range(MAX_ROUNDS):
        for limit in limits:
            if limit.new and not limit.least <= lengths.total(limit) <= limit.most:
                lengths.fit(limit)
    for name, article in lengths.articles.items():
        old, metres = network.pieces[name].length, lengths.metres[name]
        if metres != old:
            sections.set_length(work.document, name, metres)
            section = stations.label(work.document, name)
            work.notes.append(CHANGED.format(section=section, new=metres, old=old, article=article))
