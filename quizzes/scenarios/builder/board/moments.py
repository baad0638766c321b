"""The moments at which something can be made to happen, each chosen with one click."""

from collections.abc import Iterator
from typing import NamedTuple

from django.utils.translation import gettext as _

from aspects.templatetags.signs import say
from quizzes.scenarios.builder import references, sentences
from quizzes.scenarios.builder.board.offers import Scene
from quizzes.scenarios.builder.board.places import Place

START = "start"
FAR = 1000  # metres
NEAR = 200


class Moment(NamedTuple):
    key: str
    label: str
    when: tuple[str, ...] = ()
    leader: str = ""  # the key of the item that it follows
    lights: str = ""  # what pointing at it lights on the diagram

    def conditions(self, seconds: int) -> list[str]:
        """Return its conditions. Only the start and another item can be waited from."""
        if self.leader:
            return [references.after(self.leader, seconds)]
        return list(self.when) or [f"time {seconds}"]


def _when(label: str, *conditions: str, lights: str = "") -> Moment:
    return Moment(" and ".join(conditions), label, conditions, lights=lights)


def in_order(scene: Scene, moved: str = "") -> list[Moment]:
    """Return the start, and each item that can be followed by the one with the key `moved`."""
    barred = {moved, *references.followers(scene.script.document, moved)}
    leading = (row for row in scene.rows if row.group in references.LEADING)
    return [
        Moment(START, _("The start")),
        *(
            Moment(
                row.pick,
                say(sentences.label(scene.script, row.key)),
                leader=row.key,
                lights=row.lights,
            )
            for row in leading
            if row.key not in barred
        ),
    ]


def _approaching(trains: list[str], name: str) -> Iterator[Moment]:
    for train in trains:
        for metres in (FAR, NEAR):
            label = _("%(train)s is %(metres)s m before it") % {"train": train, "metres": metres}
            yield _when(label, f"near {train} {name} {metres}")
        label = _("%(train)s has stopped before it") % {"train": train}
        yield _when(label, f"near {train} {name} {NEAR}", f"not moving {train}")


def _entering(scene: Scene, section: str) -> Iterator[Moment]:
    for train in (trip.train for trip in scene.journeys if section in trip.sections):
        yield _when(_("%(train)s gets here") % {"train": train}, f"in {train} {section}")
        yield _when(_("%(train)s stands here") % {"train": train}, f"stands {train} {section}")


def _held(scene: Scene, train: str) -> Iterator[Moment]:
    """An order or a sign from the staff is mostly given to a train that stands at a signal."""
    for journey in (trip for trip in scene.journeys if trip.train == train):
        for name, signal in scene.layout.signals.items():
            if name in scene.layout.routes_from and journey.meets(signal):
                label = _("It has stopped before %(signal)s") % {"signal": name}
                stopped = (f"near {train} {name} {NEAR}", f"not moving {train}")
                yield _when(label, *stopped, lights=f"signal {name}")


def here(scene: Scene, place: Place) -> Iterator[Moment]:
    """Yield the moments that belong to an element."""
    layout, name = scene.layout, place.name
    match place.kind:
        case "signal":
            signal = layout.signals[name]
            if signal.name in layout.routes_from:
                yield _when(_("It clears"), f"proceed {name}")
            yield from _approaching(
                [trip.train for trip in scene.journeys if trip.meets(signal)], name
            )
        case "crossing" | "marker":
            crossing = layout.crossings.get(name)
            sections = set(crossing.sections if crossing else [layout.markers[name].section])
            trains = [trip.train for trip in scene.journeys if sections.intersection(trip.sections)]
            yield from _approaching(trains, name)
        case "switch":
            yield from _entering(scene, layout.switches[name].section)
        case "section":
            yield from _entering(scene, name)
        case "train":
            yield _when(_("It is moving"), f"moving {name}")
            yield from _held(scene, name)


def on_the_way(scene: Scene, left_out: str = "") -> Iterator[tuple[str, list[Moment]]]:
    """Yield each train with the signals that it can pass, in the order in which it meets them."""
    for journey in (trip for trip in scene.journeys if trip.train != left_out):
        signals = [
            signal
            for signal in scene.layout.signals.values()
            if journey.meets(signal) and (journey.shunting or signal.kind != "shunting")
        ]
        onward = 1 if journey.direction == "east" else -1
        signals.sort(key=lambda signal: onward * signal.point[0])
        passes = [
            _when(
                signal.name, f"passed {journey.train} {signal.name}", lights=f"signal {signal.name}"
            )
            for signal in signals
        ]
        if passes:
            yield journey.train, passes
