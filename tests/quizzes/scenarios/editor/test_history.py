"""Undo and redo."""

import json

import pytest

from quizzes.scenarios.stations.editor import history as histories
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.edits import apply
from quizzes.scenarios.stations.editor.history import History
from tests.quizzes.scenarios.editor.tracks import delete, opened


def after(document, *edits, history=None):
    history = history or History()
    for edit in edits:
        changed = apply(document, edit)
        document, history = changed, history.recording(document, changed)
    return document, History.model_validate(json.loads(json.dumps(history.model_dump())))


def speed(value):
    return {"type": "speed", "speed": value}


def test_undo_brings_back_the_file_with_its_comments_and_redo_the_change():
    hrast = opened("hrast")
    changed, history = after(hrast, delete("sections/T3"))
    undone, history = history.undo(changed)
    assert undone == hrast
    assert history.redo(undone)[0].source() == changed.source()


def test_a_new_edit_ends_redo_but_one_that_changes_nothing_does_not():
    changed, history = after(opened("lipa"), speed(90))
    undone, history = history.undo(changed)
    assert after(undone, speed(100), history=history)[1] == history
    other, history = after(undone, speed(80), history=history)
    with pytest.raises(RefusedError, match="nothing to redo"):
        history.redo(other)


def test_there_is_nothing_to_undo_at_first():
    with pytest.raises(RefusedError, match="nothing to undo"):
        History().undo(opened("lipa"))


def test_a_step_is_not_taken_on_a_file_that_was_changed_elsewhere():
    changed, history = after(opened("lipa"), speed(90))
    with pytest.raises(RefusedError, match="changed elsewhere"):
        history.undo(apply(changed, speed(80)))


def test_a_step_holds_only_the_lines_that_changed():
    _, history = after(opened("hrast"), speed(90), speed(70))
    assert [text for _, _, text in history.past[-1].changes] == ["speed: 90\n"]


@pytest.mark.parametrize(("limit", "value"), [("MAX_STEPS", 2), ("MAX_CHARACTERS", 25)])
def test_the_oldest_steps_go_when_the_history_is_full(monkeypatch, limit, value):
    monkeypatch.setattr(histories, limit, value)
    document, history = after(opened("lipa"), *map(speed, (90, 80, 70, 60)))
    while history.past:
        document, history = history.undo(document)
    assert document.data["speed"] == 80
