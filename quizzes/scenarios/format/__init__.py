"""The scenario file. docs/scenario-format.md describes it. Nothing here knows Django."""

from quizzes.scenarios.format.problems import ScenarioError
from quizzes.scenarios.format.reader import parse, read_scenario
from quizzes.scenarios.format.script import Script
from quizzes.scenarios.format.writer import write_scenario

__all__ = ["ScenarioError", "Script", "parse", "read_scenario", "write_scenario"]
