"""The instructor's commands that are not the railway's own: the clock, the seats, a new train."""

from django.http import QueryDict

from aspects.text import Text
from quizzes.live import railways
from quizzes.live.desk import seating
from quizzes.live.desk.forms import NewTrainForm
from quizzes.live.desk.picking import free_number
from quizzes.live.desk.viewer import Viewer
from quizzes.live.models import Room
from quizzes.live.railway.state import INSTRUCTOR, OVERSEER
from quizzes.scenarios.runner import ActionError

NO_PLACE = Text(
    "Odaberite odakle vlak dolazi i koje je vrste.",
    "Choose where the train comes from, and its kind.",
)


def people_in(room: Room) -> list[int]:
    return list(room.present.values_list("pk", flat=True))


def lead(room: Room, viewer: Viewer, action: str) -> bool:
    """Carry out an action and return True, if it is one of these. Raises ActionError."""
    situation = viewer.situation
    match action.split():
        case ["pause"]:
            railways.pause(room.pk)
        case ["resume"]:
            railways.resume(room.pk)
        case ["finish"]:
            railways.finish(room.pk)
        case ["take", seat]:
            railways.take(room.pk, seat)
        case ["give-back"]:
            railways.give_back(room.pk)
        case ["empty", seat]:
            railways.assign(room.pk, {seat: None})
        case ["seat", seat, number]:
            person = next((found for found in people_in(room) if str(found) == number), None)
            if person is None:
                raise ActionError(railways.STRANGER)
            railways.assign(room.pk, seating.swapped(situation, seat, person))
        case ["fill-seats"]:
            railways.assign(room.pk, seating.filled(situation, people_in(room)))
        case ["rotate-seats"]:
            railways.assign(room.pk, seating.rotated(situation, people_in(room), situation.world))
        case _:
            return False
    return True


def add_train(room: Room, viewer: Viewer, data: QueryDict) -> None:
    """Put the posted train on the railway. If that is refused, the log says why."""
    form = NewTrainForm(viewer.layout, data)
    if not form.is_valid():
        raise ActionError(NO_PLACE)
    for command in form.commands(free_number(viewer)):
        _situation, entry = railways.act(room.pk, INSTRUCTOR, OVERSEER, command)
        if entry is None or not entry.accepted:
            return
