"""Runs a scenario: a pure function from a state and an action to the next state and a log entry."""

from quizzes.scenarios.runner.actions import (
    ActionError,
    act,
    begin,
    end,
    hint_on_offer,
    verbs,
)
from quizzes.scenarios.runner.asking import question_of
from quizzes.scenarios.runner.driving import Decision, decision
from quizzes.scenarios.runner.grading import Result, goals, grade
from quizzes.scenarios.runner.log import Entry, Note
from quizzes.scenarios.runner.solutions import Played, check, play, solution_from
from quizzes.scenarios.runner.state import RunState

__all__ = [
    "ActionError",
    "Decision",
    "Entry",
    "Note",
    "Played",
    "Result",
    "RunState",
    "act",
    "begin",
    "check",
    "decision",
    "end",
    "goals",
    "grade",
    "hint_on_offer",
    "play",
    "question_of",
    "solution_from",
    "verbs",
]
