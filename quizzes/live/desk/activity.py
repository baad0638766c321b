"""The railway as a room's activity: who is sent to which page, and what is shown after its end."""

from django.http import HttpRequest
from django.urls import reverse

from quizzes.live import railways
from quizzes.live.activities import Activity, Elsewhere, Screen
from quizzes.live.desk.viewer import Viewer
from quizzes.live.models import Participant, Room
from quizzes.scenarios import runner


def _ended(situation: railways.Situation, leads: bool = False, projected: bool = False) -> Screen:
    goals = runner.goals(situation.script, situation.world.run)
    context = {
        "railway": situation.railway,
        "goals": goals,
        "met": sum(goal.status == "met" for goal in goals),
        "leads": leads,
        "projected": projected,
    }
    return Screen("live/desk/_ended.html", context)


def _phone(request: HttpRequest, room: Room, participant: Participant) -> Screen | Elsewhere:
    situation = railways.advance(room.pk)
    if situation.world.ended:
        return _ended(situation)
    page = "live-cab" if Viewer(situation, participant.pk).drives else "live-desk"
    return Elsewhere(reverse(page, args=[room.pk]))


def _instructor(request: HttpRequest, room: Room) -> Screen | Elsewhere:
    situation = railways.advance(room.pk)
    if situation.world.ended:
        return _ended(situation, leads=True)
    return Elsewhere(reverse("live-control", args=[room.pk]))


def _projector(request: HttpRequest, room: Room) -> Screen | Elsewhere:
    situation = railways.advance(room.pk)
    if situation.world.ended:
        return _ended(situation, projected=True)
    return Elsewhere(reverse("live-railway-projector", args=[room.pk]))


ACTIVITY = Activity(
    _phone,
    _instructor,
    _projector,
    offer="live/desk/_offer.html",
    kept="live/debrief/_kept.html",
    on_removal=railways.on_removal,
    on_end=railways.on_end,
)
