"""The live room's tables. Each activity has a module of its own."""

from quizzes.live.models.questions import Quiz as Quiz
from quizzes.live.models.questions import Reply as Reply
from quizzes.live.models.questions import Slide as Slide
from quizzes.live.models.railways import Chapter as Chapter
from quizzes.live.models.railways import Railway as Railway
from quizzes.live.models.rooms import Participant as Participant
from quizzes.live.models.rooms import Room as Room
