"""What is picked on the diagram or in a list, with everything that it offers."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from django.utils.text import capfirst
from django.utils.translation import gettext as _

from aspects.diagram import describe, diagram_of
from aspects.store import catalogue
from aspects.templatetags.signs import say
from quizzes.scenarios.builder import drafts, references, sentences
from quizzes.scenarios.builder.board import devices, moments, offers, traffic
from quizzes.scenarios.builder.board.moments import Moment
from quizzes.scenarios.builder.board.offers import Change, Offer, Scene
from quizzes.scenarios.builder.board.places import Place, exists
from quizzes.scenarios.builder.board.timeline import DEMANDS, Row
from quizzes.scenarios.format import Script
from quizzes.scenarios.format.schema import LIMITS
from quizzes.scenarios.library import EditConflict

OFFERS: dict[str, Callable[[Scene, str], Iterator[Offer]]] = {
    "signal": devices.for_signal,
    "switch": devices.for_switch,
    "crossing": devices.for_crossing,
    "marker": devices.for_marker,
    "section": traffic.for_section,
    "line": traffic.for_line,
    "train": traffic.for_train,
}


@dataclass
class Picked:
    scene: Scene
    pick: str
    heading: str
    place: Place | None = None
    row: Row | None = None  # a listed train has both
    offers: list[Offer] = field(default_factory=list)
    held: list[Row] = field(default_factory=list)  # the items that are about this element

    @property
    def lit(self) -> str:
        """What the diagram shows as picked."""
        return self.row.lights if self.row else self.pick

    @property
    def own_offers(self) -> list[Offer]:
        """The offers that change the picked item itself."""
        return [offer for offer in self.offers if offer.part == "item"]

    @property
    def parts(self) -> list[tuple[str, str, list[Offer]]]:
        """The offers under their headings."""
        headings = {
            "happens": _("What happens"),
            "tell": _("Ask or tell the trainee") if self.place else _("Right after this"),
            "goals": _("Goal: this must happen"),
            "forbidden": _("Ban: this must not happen"),
        }
        sorted_out = (
            (part, heading, [offer for offer in self.offers if offer.part == part])
            for part, heading in headings.items()
        )
        return [part for part in sorted_out if part[2]]

    def moments(self, change: Change) -> list[tuple[str, list[Moment]]]:
        """Return when a change can happen, under headings. The start and the items come last."""
        moved = self.row if change.moved else None
        ordered = (_("After what?"), moments.in_order(self.scene, moved.key if moved else ""))
        if change.group in DEMANDS:
            return [ordered]
        own_train = moved.item["name"] if moved and moved.group == "trains" else ""
        place = self.place or (moved.places[0] if moved and moved.places else None)
        groups = []
        if place and not own_train:
            groups.append((_heading(self.scene.script, place), [*moments.here(self.scene, place)]))
        groups += [
            (_("When train %(train)s has passed signal") % {"train": train}, passes)
            for train, passes in moments.on_the_way(self.scene, own_train)
        ]
        return [group for group in (*groups, ordered) if group[1]]

    def chosen(self, choice: str, when: str) -> tuple[Change, Moment | None]:
        """Return what these keys stand for. Raises EditConflict if that is no longer on offer."""
        for offer in (offer for offer in self.offers if offer.timed == bool(when)):
            for change in (change for _label, change in offer.choices if change.key == choice):
                if not when:
                    return change, None
                for _title, listed in self.moments(change):
                    if moment := next((moment for moment in listed if moment.key == when), None):
                        return change, moment
        raise EditConflict


def _heading(script: Script, place: Place) -> str:
    if place.kind in ("marker", "section"):
        return capfirst(say(sentences.word(script, place.kind.upper(), place.name)))
    drawn = diagram_of(catalogue(), script.layout, script.start).elements
    element = next((other for other in drawn if (other.kind, other.name) == place), None)
    if element is None:
        return _("Train %(train)s") % {"train": place.name}
    return say(describe(element)).partition(": ")[0]


def _for_item(row: Row) -> Iterator[Offer]:
    move = Change(row.group, moved=row.was)
    if row.group in DEMANDS:
        yield offers.timed("item", _("Count it only after"), move)
    elif row.group in references.FOLLOWING:
        yield offers.timed("item", _("Change when"), move)


def _has_room(script: Script, offer: Offer) -> bool:
    change = offer.choices[0][1]
    return change.item is None or len(getattr(script.file, change.group)) < LIMITS[change.group]


def picked(script: Script, pick: str) -> Picked | None:
    """`pick` is a kind and a name, or a group and an item's digest. None if there is no such."""
    kind, _space, name = pick.partition(" ")
    scene = Scene(script)
    listed = scene.rows
    place = Place(kind, name)
    row = next((row for row in listed if row.pick == pick), None)
    if row and row.group == "trains":
        place = Place("train", row.item["name"])
    if exists(script, place):
        trains = (row for row in listed if row.group == "trains")
        row = next((row for row in trains if row.places[0] == place), None)
        found = Picked(scene, pick, _heading(script, place), place, row)
        found.offers = [*OFFERS[place.kind](scene, place.name), *offers.telling()]
        found.held = [other for other in listed if place in other.places and other is not row]
    elif row:
        found = Picked(scene, pick, row.title, row=row)
        if row.group in references.LEADING:
            found.offers = offers.telling([references.after(row.key)])
    else:
        return None
    if row and row.group in drafts.GROUPS:
        found.offers += _for_item(row)
    found.offers = [offer for offer in found.offers if offer.choices and _has_room(script, offer)]
    return found
