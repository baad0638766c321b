"""A scenario of format 2 for each seat, with a run of it that was left half done."""

import json
from pathlib import Path

import pytest

from quizzes.scenarios import runner
from quizzes.scenarios.format import read_scenario

FOLDER = Path(__file__).parent / "scenario-format-2"
pytestmark = pytest.mark.parametrize("seat", ["panel", "cab", "shunter"])


def test_it_opens_and_its_solution_still_passes(seat, catalogue):
    assert not runner.check(read_scenario((FOLDER / f"{seat}.yaml").read_bytes(), catalogue))


def test_the_unfinished_run_goes_on_to_a_pass(seat, catalogue):
    saved = json.loads((FOLDER / "runs.json").read_text("utf-8"))[seat]
    script = read_scenario((FOLDER / f"{seat}.yaml").read_bytes(), catalogue)
    state = runner.RunState.restored(script.layout, saved["state"])
    for action in saved["remaining"]:
        state, _ = runner.act(script, state, action)
    assert runner.grade(script, state).passed
