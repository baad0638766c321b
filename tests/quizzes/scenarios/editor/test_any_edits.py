"""Seeded sequences of edits. Each gives a layout that loads or a marked problem, and is undone."""

import json
from random import Random

import pytest

from quizzes.scenarios.stations.editor import geometry
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.edits import apply
from quizzes.scenarios.stations.editor.history import History
from quizzes.scenarios.stations.editor.network import Network
from quizzes.scenarios.stations.editor.view import view
from tests.quizzes.scenarios.editor.random_edits import random_edit
from tests.quizzes.scenarios.editor.tracks import MAIN, drawn, opened

STARTS = (None, "lipa", None, "klen", None, "grab", None, "hrast")
SEEDS = [*range(4), *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(4, 32))]
STEPS = 25


def changes(seed, document, allowed=lambda edit: True):
    """Yield each accepted edit, with the documents before and after it."""
    random = Random(seed)
    for _ in range(STEPS):
        edit = json.loads(json.dumps(random_edit(random, document)))
        if not allowed(edit):
            continue
        try:
            changed = apply(document, edit)
        except RefusedError as refusal:
            assert refusal.text.hr != refusal.text.en
        else:
            yield edit, document, changed
            document = changed


@pytest.mark.parametrize("seed", SEEDS)
def test_any_edits_give_a_layout_or_a_marked_problem_and_can_be_undone(seed):
    start = STARTS[seed % len(STARTS)]
    first = opened(start) if start else drawn()
    history, sources = History(), [first.source()]
    for edit, before, document in changes(seed, first):
        shown = view(document)
        errors = [problem for problem in shown["problems"] if problem["severity"] == "error"]
        assert shown["loads"] != bool(errors), edit
        assert not shown["track"] or all(error["id"] and error["at"] for error in errors), edit
        assert Document.read(document.source()).data == document.data
        history = history.recording(before, document)
        if document.source() != sources[-1]:
            sources.append(document.source())
    assert len(sources) > 3
    for source in reversed(sources[:-1]):
        document, history = history.undo(document)
        assert document.source() == source
    for source in sources[1:]:
        document, history = history.redo(document)
        assert document.source() == source


@pytest.mark.parametrize("seed", SEEDS)
def test_a_drawing_of_track_alone_loads_unless_some_was_deleted(seed):
    for edit, _, document in changes(seed, drawn(MAIN), lambda edit: edit["type"] != "delete"):
        assert document.layout().sections, edit


@pytest.mark.parametrize("seed", SEEDS)
def test_drawing_loses_nothing_that_was_there(seed):
    start = opened(("lipa", "klen", "grab", "hrast")[seed % 4])
    for edit, before, after in changes(seed, start, lambda edit: edit["type"] == "track"):
        for group in ("signals", "markers", "crossings", "derailers", "platforms"):
            assert before[group].keys() <= after[group].keys(), edit
        network = Network(after)
        for piece in Network(before).pieces.values():
            assert network.spots(geometry.point_at(piece.paths[0], 1 / 2), reach=0.7), edit


@pytest.mark.slow
@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("[[14, 0], [20, 0]]", "[[20, 0], [14, 0]]"),
        ("[[14, 0], [20, 0]]", "[[14, 0], [14, 0]]"),
        ("[[14, 0], [20, 0]]", "[[14, 2], [20, 2]]"),
        ("reverse: [14, 0]", "reverse: [11, 0]"),
        ("section: S1,", "section: T1,"),
        ("[L3, L2, L1]", "[L3, S1, Nema, R]"),
        ("between: [T1, S1]", "between: [Nema, S1]"),
    ],
)
def test_a_file_with_a_typing_error_can_be_shown_and_edited(right, wrong):
    broken = Document.read(opened("lipa").source().replace(right, wrong))
    assert not view(broken)["loads"]
    for edit, _, document in changes(len(wrong), broken):
        shown = view(document)
        assert shown["loads"] or shown["problems"], edit
