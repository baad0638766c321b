"""The live room's tables. Each activity has a module of its own."""

from quizzes.live.models.rooms import Participant as Participant
from quizzes.live.models.rooms import Room as Room
