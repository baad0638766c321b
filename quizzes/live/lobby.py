"""What a room shows between activities."""

from django.http import HttpRequest

from quizzes.live.activities import ACTIVITIES, Activity, Screen, activity_named
from quizzes.live.models import Participant, Room


def phone(request: HttpRequest, room: Room, participant: Participant) -> Screen:
    return Screen("live/lobby/_phone.html")


def instructor(request: HttpRequest, room: Room) -> Screen:
    offers = [activity_named(name).offer for name in ACTIVITIES]
    return Screen("live/lobby/_instructor.html", {"offers": [offer for offer in offers if offer]})


def projector(request: HttpRequest, room: Room) -> Screen:
    return Screen("live/lobby/_projector.html")


ACTIVITY = Activity(phone, instructor, projector)
