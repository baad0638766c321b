"""What a dispatcher is told about a line's consent, and can do about it."""

from typing import NamedTuple

from django.utils.translation import gettext as _

from aspects import interlocking as il
from aspects.templatetags.signs import say
from quizzes.live.desk.viewer import Viewer
from quizzes.scenarios.panel_controls import Button


class Consent(NamedTuple):
    line: str
    neighbour: str  # the station's name; "" if the line leads out of the layout
    outward: bool  # this station may send trains
    asked: bool  # this station waits for it
    wanted: bool  # the other end waits for it

    @property
    def words(self) -> str:
        if self.outward:
            return _("You may send trains.")
        return _("You have asked for it.") if self.asked else _("Trains may come towards you.")


def consent_of(viewer: Viewer, station: str, line: str) -> Consent:
    ends = viewer.territory.ends[line]
    other = ends.neighbour(station)
    asker = viewer.situation.world.asked.get(line)
    return Consent(
        line,
        neighbour=say(viewer.territory.stations[other].name) if other else "",
        outward=il.consent(viewer.layout, viewer.engine, line) == ends.away_from(station),
        asked=asker == station,
        wanted=asker not in (None, station),
    )


def consent_buttons(viewer: Viewer, station: str, consent: Consent) -> list[Button]:
    line = consent.line
    if consent.wanted:
        return [
            Button(_("Give the consent"), f"give {line}"),
            Button(_("Not now"), f"deny {line}"),
        ]
    if consent.asked:
        return [Button(_("Withdraw the request"), f"withdraw {line}")]
    if consent.neighbour:
        asking = _("Ask %(station)s for the consent") % {"station": consent.neighbour}
        return [] if consent.outward else [Button(asking, f"ask {line}")]
    away = viewer.territory.ends[line].away_from(station)
    if consent.outward:
        inward = "west" if away == "east" else "east"
        return [Button(_("Give up the consent for %s") % line, f"consent {line} {inward}")]
    return [Button(_("Take the consent for %s") % line, f"consent {line} {away}")]
