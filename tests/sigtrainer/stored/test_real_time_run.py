"""A drive in real time that was left under way, with its log."""

import json
from pathlib import Path

from quizzes.scenarios import runner
from quizzes.scenarios.format import read_scenario
from quizzes.scenarios.runner import real_time
from quizzes.scenarios.runner.recording import Input

FOLDER = Path(__file__).parent
SAVED = json.loads((FOLDER / "real-time-run" / "run.json").read_text("utf-8"))


def test_it_goes_on_to_a_pass(catalogue):
    script = read_scenario((FOLDER / "scenario-format-2" / "cab.yaml").read_bytes(), catalogue)
    state = runner.RunState.restored(script.layout, SAVED["state"])
    assert real_time.own_train(script, state).velocity
    state, _ = real_time.drive(script, state, 300, [Input(*row) for row in SAVED["remaining"]])
    state, _ = runner.act(script, state, f"answer {runner.question_of(script, state).keys[0][0]}")
    assert runner.grade(script, state).passed


def test_its_log_reads_back_as_it_was_written():
    assert [runner.Entry.model_validate(row).stored() for row in SAVED["log"]] == SAVED["log"]
