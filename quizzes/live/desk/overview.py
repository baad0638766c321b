"""What the instructor and the onlookers see besides the diagram: seats, and who needs help."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from quizzes.live.desk.tasks import Task, tasks_of
from quizzes.live.desk.viewer import Viewer
from quizzes.live.railway.seats import Seat, seats_of
from quizzes.scenarios.panel_controls import Button
from quizzes.scenarios.wording import worded

LAMP_FAULTS = ("dark", "red", "yellow", "green")


class SeatRow(NamedTuple):
    seat: Seat
    holder: str  # "" while it is worked automatically
    waiting: list[str]  # what its dispatcher has yet to answer


def seat_rows(viewer: Viewer, names: Mapping[int, str]) -> list[SeatRow]:
    rows = []
    for seat in seats_of(viewer.situation.script, viewer.situation.world):
        if seat.person is None:
            rows += [SeatRow(seat, "", [])] if seat.status != "gone" else []
            continue
        watched = viewer.leads and seat.kind == "station" and seat.key != viewer.seat
        tasks = tasks_of(Viewer(viewer.situation, seat.person), seat.name) if watched else []
        waiting = [task.text for task in tasks if task.urgency != "calm"]
        rows.append(SeatRow(seat, names.get(seat.person, "?"), waiting))
    return rows


def faults(viewer: Viewer) -> list[Button]:
    """Return each fault in words, with the command that repairs it."""
    found = []
    for element, fault in sorted(viewer.engine.faults):
        lamp = fault if fault in LAMP_FAULTS else ""
        found.append(Button(worded(f"fail {element} {lamp}", get_language()), f"repair {element}"))
    return found


def _loss_in_words(viewer: Viewer, seat: Seat, holder: str) -> str:
    if seat.kind == "station":
        station = viewer.territory.stations[seat.name].name.say(get_language())
        text = _("%(name)s has lost the connection, so nobody is working %(station)s.")
        return text % {"name": holder, "station": station}
    text = _("%(name)s has lost the connection, so train %(train)s is braked to a stand.")
    return text % {"name": holder, "train": seat.name}


def instructors_tasks(viewer: Viewer, rows: list[SeatRow]) -> Iterator[Task]:
    """Yield what only the instructor can put right: a halted train, and a person who is gone."""
    for train in viewer.engine.trains:
        if train.halted:
            buttons = [
                Button(_("Put it back"), f"recover {train.name}"),
                Button(_("Take it off"), f"remove {train.name}"),
            ]
            text = _("Train %s has been halted after an incident.") % train.name
            yield Task(f"halted-{train.name}", "call", text, buttons, element=("train", train.name))
    for seat, holder, _waiting in rows:
        if seat.dropped and seat.status == "here":
            text = _loss_in_words(viewer, seat, holder)
            buttons = [
                Button(_("Work it automatically"), f"empty {seat.key}"),
                Button(_("Take this seat"), f"take {seat.key}"),
            ]
            yield Task(f"dropped-{seat.kind}-{seat.name}", "call", text, buttons)
