"""Play a list of actions from start to end, and check that a scenario is fit to publish."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from aspects import interlocking as il
from aspects.text import Text
from quizzes.scenarios.format import ScenarioError, Script, write_scenario
from quizzes.scenarios.format.conditions import whole_number
from quizzes.scenarios.format.problems import Problems
from quizzes.scenarios.format.reader import refused
from quizzes.scenarios.format.schema import MAX_BYTES, MAX_SECONDS
from quizzes.scenarios.runner.actions import MAX_WAIT, ActionError, act, begin, end
from quizzes.scenarios.runner.asking import question_of
from quizzes.scenarios.runner.grading import Result, grade
from quizzes.scenarios.runner.log import Entry
from quizzes.scenarios.runner.state import RunState

WRONG = "answer wrong"

NO_GOAL = Text(
    "Scenarij treba barem jedan obvezni cilj.", "A scenario needs a goal that is not optional."
)
NO_SOLUTION = Text("Scenarij još nema oglednog rješenja.", "There is no model solution yet.")
TOO_BIG = Text("Scenarij je veći od 1 MB.", "The scenario is larger than 1 MB.")
FAILS = Text(
    "Ogledno rješenje ne prolazi ({percent} %, prag je {mark} %). {why}",
    "The model solution does not pass ({percent}%, and the pass mark is {mark}%). {why}",
)
RAN_OUT = Text(
    "Koraci rješenja su potrošeni, a ciljevi nisu ostvareni.",
    "Its steps run out before the goals are met.",
)
UNMET = Text("Ogledno rješenje ne ostvaruje ovaj cilj.", "The model solution misses this goal.")
PASSES = Text("Tipična pogreška prolazi scenarij.", "The typical mistake passes the scenario.")


@dataclass(frozen=True)
class Played:
    steps: tuple[tuple[RunState, Entry], ...]  # from the start
    result: Result

    @property
    def state(self) -> RunState:
        return self.steps[-1][0]


class _Player:
    def __init__(self, script: Script) -> None:
        self.script, self.steps = script, [begin(script)]

    @property
    def state(self) -> RunState:
        return self.steps[-1][0]

    def do(self, action: str) -> None:
        self.steps.append(act(self.script, self.state, action))

    def answer(self, wrongly: int) -> int:
        """Answer what is being asked, and say how many wrong answers are still to be given."""
        while question := question_of(self.script, self.state):
            key = question.keys[0]
            others = [str(at) for at in range(len(question.options)) if str(at) not in key]
            self.do(" ".join(("answer", *(others[:1] if wrongly else key))))
            wrongly = max(wrongly - 1, 0)
        return wrongly

    def perform(self, action: str, wrongly: int) -> int:
        wrongly, words = self.answer(wrongly), action.split()
        if words[:1] != ["wait"]:
            if not self.state.ending:
                self.do(action)
            return wrongly
        until = self.state.clock + whole_number(" ".join(words[1:]), MAX_SECONDS, 1)
        while self.state.clock < until and not self.state.ending:
            self.do(f"wait {min(until - self.state.clock, MAX_WAIT)}")
            wrongly = self.answer(wrongly) if self.state.clock < until else wrongly
        return wrongly


def play(script: Script, actions: Sequence[str], name: str = "solution") -> Played:
    """Questions are answered rightly, but for the next one after each `answer wrong`.

    A `wait` runs its whole length, and actions after the end are ignored. Raises ScenarioError,
    with its place under `name`, for an action that cannot be taken.
    """
    problems, wrongly = Problems(), 0
    place: tuple[str | int, ...] = ("train",)
    try:
        player = _Player(script)
        for index, action in enumerate(actions):
            place = (name, index)
            wrongly = wrongly + 1 if action == WRONG else player.perform(action, wrongly)
        player.answer(wrongly)
    except (ActionError, il.CommandError) as error:
        problems.add(place, error.text)
        problems.stop_if_any()
    if not player.state.ending:
        player.steps.append(end(script, player.state))
    return Played(tuple(player.steps), grade(script, player.state))


def solution_from(
    entries: Iterable[Entry], refusals: bool = False, wrong_answers: bool = False
) -> list[str]:
    """A log as a list of actions, without its hints and answers, and with its waits joined."""
    actions: list[str] = []
    for entry in entries:
        if wrong_answers and entry.question and entry.response not in entry.question.keys:
            actions.append(WRONG)
        if entry.verb in ("start", "hint", "answer", "finish") or not (entry.accepted or refusals):
            continue
        if entry.verb == "wait" and actions and actions[-1].startswith("wait "):
            actions[-1] = f"wait {int(actions[-1][5:]) + int(entry.action[5:])}"
        else:
            actions.append(entry.action)
    return actions


def _diagnose(script: Script, played: Played, problems: Problems) -> None:
    result, state = played.result, played.state
    assert result.ending is not None
    why = RAN_OUT if result.ending.code == "finished" else result.ending.text
    problems.add(
        ("solution",), FAILS.format(percent=result.percent, mark=result.pass_mark, why=why)
    )
    for index, mark in enumerate(result.marks):
        if mark.kind == "goal" and mark.status != "met":
            problems.add(("goals", index), UNMET)
    for _, entry in played.steps:
        for note in entry.notes:
            if note.kind in ("refusal", "incident", "breach") and note.text != why:
                words = Text(f"{entry.action}: {note.text.hr}", f"{entry.action}: {note.text.en}")
                problems.add(("solution",), words)
    for key in (key for key in state.due if key in script.commands):
        try:
            il.play(script.layout, script.commands[key], state.engine)
        except il.RefusedError as error:
            group, _dot, number = key.partition(".")
            problems.add((group, int(number) - 1), refused(error.command, error.reasons))


def check(script: Script) -> tuple[il.Problem, ...]:
    """What keeps a scenario from being published. Empty if its solution passes."""
    file, problems = script.file, Problems()
    try:
        if all(goal.optional for goal in file.goals):
            problems.add(("goals",), NO_GOAL)
        if not file.solution:
            problems.add(("solution",), NO_SOLUTION)
        if len(write_scenario(script.document).encode()) > MAX_BYTES:
            problems.add((), TOO_BIG)
        problems.stop_if_any()
        if not (played := play(script, file.solution)).result.passed:
            _diagnose(script, played, problems)
        if file.mistake and play(script, file.mistake, "mistake").result.passed:
            problems.add(("mistake",), PASSES)
        problems.stop_if_any()
    except ScenarioError as error:
        return error.problems
    return ()
