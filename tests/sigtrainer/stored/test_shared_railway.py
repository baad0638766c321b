"""A shared railway that was left under way: an order is read back, and a consent asked for."""

import json
from pathlib import Path

import pytest

from quizzes.live.railway import play, replay
from quizzes.live.railway.state import World
from quizzes.scenarios.format import parse
from quizzes.scenarios.runner.recording import Input

SAVED = json.loads((Path(__file__).parent / "shared-railway" / "railway.json").read_text("utf-8"))


@pytest.fixture(scope="module")
def script(catalogue):
    return parse(SAVED["scenario"], catalogue)


def test_it_goes_on_where_it_was(script):
    world = World.restored(script.layout, SAVED["state"])
    assert world.asked == {"L": "R"}
    world = play.act(script, world, 1, "station:G", "confirm 101 correct").world
    for _ in range(20):
        world = play.drive(script, world, 3, [Input(0, "lever", 1)]).world
        world = play.tick(script, world).world
    train = world.engine.train("101")
    assert (train.ordered, train.halted) == (True, False)


def test_its_log_reads_back_and_replays(script):
    chapter = replay.Chapter.model_validate(SAVED["chapter"])
    assert [entry.stored() for entry in chapter.entries] == SAVED["chapter"]["entries"]
    last = replay.states(script.layout, [chapter], 0, chapter.last)[chapter.last]
    assert last == World.restored(script.layout, SAVED["state"]).engine
