"""The one thing that an instructor should do next with a draft."""

from typing import NamedTuple

from quizzes.scenarios.builder.board.journeys import inward, tracks
from quizzes.scenarios.builder.board.offers import Scene
from quizzes.scenarios.format import Script
from quizzes.scenarios.models import Scenario


class Step(NamedTuple):
    name: str
    pick: str = ""  # what its button picks on the diagram


def _place_for_a_train(script: Script) -> str:
    lines = [line for line in script.layout.lines if inward(script, line)]
    if lines and script.file.seat != "shunter":
        return f"line {lines[0]}"
    return f"section {next(iter(tracks(script.layout)), '')}"


def next_step(scenario: Scenario, script: Script, has_problems: bool) -> Step:
    file, scene = script.file, Scene(script)
    has_goal = not all(goal.optional for goal in file.goals)
    if not script.names.trains and not (has_goal and file.seat == "panel"):
        return Step("train", _place_for_a_train(script))
    if file.seat != "panel" and not scene.judged and scene.journeys:
        return Step("driven", f"train {scene.journeys[0].train}")
    if not has_goal:
        return Step("goal", f"train {scene.judged[0].train}" if scene.judged else "")
    if not file.solution:
        return Step("record")
    if has_problems:
        return Step("mend")
    published = scenario.published and scenario.published.version == scenario.version
    return Step("done" if published else "publish")
