"""How an activity, such as questions or a railway, plugs into a room's three screens."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Literal

from django.http import HttpRequest
from django.utils.module_loading import import_string

from quizzes.live.models import Participant, Room


@dataclass(frozen=True)
class Screen:
    """A partial template for the frame. It also gets `room`, and on a phone `participant`."""

    template: str
    context: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Elsewhere:
    """Sends the browser to a page of the activity's own, such as a cab."""

    url: str


@dataclass(frozen=True)
class Activity:
    phone: Callable[[HttpRequest, Room, Participant], Screen | Elsewhere]
    instructor: Callable[[HttpRequest, Room], Screen | Elsewhere]
    projector: Callable[[HttpRequest, Room], Screen | Elsewhere]
    offer: str = ""  # a template: the card in the instructor's lobby that starts it
    kept: str = ""  # a template: what it has left to look at, in the lobby and after the end
    head: str = ""  # a template: the scripts that its screens need
    moving: bool = False  # it changes with time, so every poll draws it, whatever the version
    # These two are called under the room's lock.
    on_removal: Callable[[Room, Participant], None] = lambda room, participant: None
    on_end: Callable[[Room], None] = lambda room: None  # the room ends, or turns to another


# In the order of the lobby's offers.
ACTIVITIES: dict[str, str] = {
    Room.Activity.LOBBY: "quizzes.live.lobby.ACTIVITY",
    Room.Activity.QUESTIONS: "quizzes.live.questions.screens.ACTIVITY",
    Room.Activity.RAILWAY: "quizzes.live.desk.activity.ACTIVITY",
}


def activity_named(name: str) -> Activity:
    activity: Activity = import_string(ACTIVITIES.get(name, ACTIVITIES[Room.Activity.LOBBY]))
    return activity


def templates_of(part: Literal["offer", "kept"]) -> list[str]:
    """Return that template of each activity that has one."""
    templates = [getattr(activity_named(name), part) for name in ACTIVITIES]
    return [template for template in templates if template]
