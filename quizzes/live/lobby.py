"""What a room shows between activities."""

from django.http import HttpRequest

from quizzes.live.activities import Activity, Screen, templates_of
from quizzes.live.models import Participant, Room


def phone(request: HttpRequest, room: Room, participant: Participant) -> Screen:
    return Screen("live/lobby/_phone.html")


def instructor(request: HttpRequest, room: Room) -> Screen:
    context = {"offers": templates_of("offer"), "kept": templates_of("kept")}
    return Screen("live/lobby/_instructor.html", context)


def projector(request: HttpRequest, room: Room) -> Screen:
    return Screen("live/lobby/_projector.html", {"count": room.present.count()})


ACTIVITY = Activity(phone, instructor, projector)
