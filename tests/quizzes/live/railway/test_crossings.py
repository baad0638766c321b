"""A remotely supervised crossing that fails while a person's train is under way."""

import pytest

from quizzes.live.exercises import FOLDER
from quizzes.live.railway.state import OVERSEER
from tests.quizzes.live.railway.playing import CAB, Table, two_stations

DREN = "station:Dren"
BLAMED = [("unsecured-crossing", CAB, 3), ("no-horn-at-crossing", CAB, 3)]


@pytest.fixture(scope="module")
def line(catalogue):
    layout = (FOLDER / "layouts/three-stations.yaml").read_text(encoding="utf-8")
    return two_stations(catalogue, layout=layout, trains=[{"name": "101", "section": "Dren.T3"}])


def run_over(table, fails_in=None):
    """Drive at about 60 km/h over Z1, which fails as the train's head enters that section."""
    table.control("lever", 3)
    for _ in range(300):
        if (train := table.train()) is None:
            break
        if train.speed >= 60:
            table.control("lever", 0)
        if fails_in in train.sections and not table.world.engine.is_lost("Z1"):
            table.must(OVERSEER, "fail Z1")
        table.wait(1)
    return table


def worked_automatically(line):
    table = Table(line, {CAB: 3})
    table.wait(5)
    return table


def test_the_automatic_dispatcher_warns_the_driver_who_then_answers_for_it(line):
    table = run_over(worked_automatically(line), "Dren.U4")
    [warning] = table.noted("crossing-failed")
    assert warning.reaches(CAB)
    assert table.incidents() == BLAMED


def test_a_warning_within_the_braking_distance_is_too_late(line):
    table = run_over(worked_automatically(line), "RA2")
    assert len(table.noted("crossing-failed")) == len(table.noted("crossing-untold")) == 1
    assert table.incidents() == []


def test_a_driver_whom_the_dispatcher_has_not_told_is_not_blamed(line):
    table = Table(line, {CAB: 3, DREN: 1})
    table.must(DREN, "route Dren.E3 RA")
    table.wait(5)
    run_over(table, "Dren.U4")
    [remark] = table.noted("crossing-untold")
    assert remark.reaches(DREN)
    assert (table.incidents(), table.noted("crossing-failed")) == ([], [])


def test_a_driver_with_an_instruction_8_answers_for_the_horn(line):
    table = Table(line, {CAB: 3, DREN: 1})
    table.must(OVERSEER, "fail Z1")
    table.must(DREN, "route Dren.E3 RA", "instruct 101 8 at Z1 speed 70")
    table.must(CAB, "readback 101 8 at Z1 speed 70")
    table.must(DREN, "confirm 101 correct")
    table.wait(5)
    assert run_over(table).incidents() == BLAMED[1:]
