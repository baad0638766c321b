"""Everything that a desk's page shows, for whoever looks at it."""

from dataclasses import replace
from functools import partial
from math import ceil
from typing import Any

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from aspects.diagram import Layer, Mark, diagram_of
from aspects.store import catalogue
from aspects.text import Text
from quizzes.live.desk import news, overview, seating
from quizzes.live.desk.board import outline, wall_rows
from quizzes.live.desk.briefings import briefing_for
from quizzes.live.desk.consents import consent_buttons, consent_of
from quizzes.live.desk.picking import card_context, picked_by
from quizzes.live.desk.tasks import Task, tasks_of
from quizzes.live.desk.viewer import Viewer
from quizzes.live.models import Participant, Room
from quizzes.live.railway.log import action_in_words
from quizzes.live.railway.state import INSTRUCTOR, OVERSEER
from quizzes.scenarios import runner
from quizzes.scenarios.panel_controls import marks_for, picked_words, route_rows
from quizzes.scenarios.staff_controls import departures
from quizzes.scenarios.train_cards import panel_cards

ONLOOKERS_A_SECOND = 8
TELLTALES: tuple[Layer, ...] = ("aspects", "routes", "faults")  # what a driver must not be shown


def stamp_of(room: Room, viewer: Viewer) -> str:
    """Return what changes whenever the page does."""
    railway = viewer.situation.railway
    return f"{railway.pk}.{railway.version}.{room.lead_version}"


def _period(viewer: Viewer, people: int) -> int:
    """Return the seconds between polls. A crowd of onlookers must not slow the seats."""
    if viewer.seat or viewer.lent or viewer.leads or viewer.person is None:
        return 1
    return max(2, ceil((people - len(viewer.situation.world.seats)) / ONLOOKERS_A_SECOND))


def _shortcuts(viewer: Viewer) -> list[tuple[Text, str]]:
    """Return each station's name and elements, for whoever looks at them all."""
    stations = viewer.territory.stations
    if len(stations) == 1 or (viewer.station and not viewer.leads):
        return []
    return [(station.name, outline(viewer.layout, key).focus) for key, station in stations.items()]


def _station_context(viewer: Viewer, station: str) -> dict[str, Any]:
    layout, territory, situation = viewer.layout, viewer.territory, viewer.situation
    own = territory.stations[station]
    consents = [consent_of(viewer, station, line) for line in own.lines]
    routes = route_rows(layout, viewer.engine)
    cards = panel_cards(situation.script, situation.world.run, ("instruct",), "")["train_cards"]
    here = {t.name for t in viewer.engine.trains if territory.in_charge_of(t) == station}
    cards = [
        replace(card, timings=[t for t in card.timings if t.section in own.sections])
        for card in cards
    ]
    return {
        "outline": outline(layout, station),
        "consents": [(found, consent_buttons(viewer, station, found)) for found in consents],
        "routes": [row for row in routes if station in territory.owners(row[0].route.start)],
        "train_cards": [card for card in cards if card.name in here or card.timings],
    }


def _instructors_context(
    room: Room, viewer: Viewer, rows: list[overview.SeatRow], people: dict[int, str], pick: str
) -> dict[str, Any]:
    situation = viewer.situation
    picked = next((row for row in rows if pick.split()[:2] == ["seat", row.seat.key]), None)
    notes = briefing_for(situation, OVERSEER)
    seats = {row.seat.person: row.seat for row in rows}
    return {
        "faults": overview.faults(viewer),
        "picked_seat": picked,
        "seat_briefing": briefing_for(situation, picked.seat.key) if picked else [],
        "can_fill": bool(seating.filled(situation, list(people))),
        "knocking": room.participants.filter(status=Participant.Status.WAITING).count(),
        "people": [(person, name, seats.get(person)) for person, name in people.items()],
        "watching": [name for person, name in people.items() if person not in seats],
        "notes": list(dict.fromkeys([*notes, *briefing_for(situation, viewer.seat)])),
    }


def desk_context(room: Room, viewer: Viewer, pick: str, blind: bool = False) -> dict[str, Any]:
    """`blind` leaves out of the diagram what would help a driver who looks up at the projector."""
    situation, station = viewer.situation, viewer.station
    people = dict(room.present.values_list("pk", "name"))
    names = people | {INSTRUCTOR: _("Instructor")}
    entries = news.entries_for(viewer)
    lines = news.log_lines(entries, names)
    rows = overview.seat_rows(viewer, names)
    tasks: list[Task] = list(overview.instructors_tasks(viewer, rows)) if viewer.leads else []
    tasks += tasks_of(viewer, station.key) if station and situation.world.started else []
    picked = picked_by(viewer, pick)
    refusal = news.standing_refusal(viewer, entries)
    marks: dict[Any, Mark] = {
        task.element: "subject" for task in tasks if task.element and task.urgency != "calm"
    }
    marks |= marks_for(picked, list(refusal.notes) if refusal and not picked else [])
    marks = {key: mark for key, mark in marks.items() if not (picked and mark == "subject")}
    omit = TELLTALES if blind else ()
    draw = partial(diagram_of, catalogue(), viewer.layout, viewer.engine, marks=marks, omit=omit)
    diagram = draw()
    context: dict[str, Any] = {
        "room": room,
        "viewer": viewer,
        "world": situation.world,
        "railway": situation.railway,
        "stamp": stamp_of(room, viewer),
        "period": _period(viewer, len(people)),
        "diagram": diagram,
        "stations": _shortcuts(viewer),
        "picked": picked,
        "refusal": refusal,
        "refused_action": refusal and action_in_words(refusal.action, get_language()),
        "tasks": tasks,
        "waiting": sum(task.urgency != "calm" for task in tasks),
        "lines": lines,
        "fresh": news.fresh_lines(viewer),
        "seats": rows,
        "own_seat": next((row.seat for row in rows if row.seat.key == viewer.seat), None),
        "briefing": briefing_for(situation, viewer.seat),
        "goals": runner.goals(situation.script, situation.world.run),
    }
    if picked:
        context |= picked_words(diagram, viewer.layout, viewer.engine, picked)
        context |= card_context(viewer, picked, pick)
        context["departures"] = departures(viewer.layout, viewer.engine)
    if viewer.person is None:
        context["wall"] = [draw(around=row) for row in wall_rows(viewer.layout)] or [diagram]
    if station:
        context |= _station_context(viewer, station.key)
    if viewer.leads:
        context |= _instructors_context(room, viewer, rows, people, pick)
    return context
