"""A scenario that was written for one person, on a shared railway."""

import pytest

from aspects import interlocking as il
from quizzes.live.railway import play
from quizzes.live.railway.seats import seats_of
from quizzes.live.railway.state import OVERSEER
from quizzes.scenarios.library import read_shipped
from quizzes.scenarios.runner import ActionError
from tests.quizzes.live.railway.playing import CAB, GRADEC, Table, two_stations

DRIVE = {"seat": "cab", "train": "101"}
DISPATCH = {"when": "time 2", "do": ["route G.D2 L", "fail R.A"], "say": "Izlaz je postavljen."}


def test_a_drivers_scenario_plays_the_dispatcher_while_no_person_does(catalogue):
    script = two_stations(catalogue, **DRIVE, events=[DISPATCH])
    for people, is_set in [({CAB: 3}, True), ({CAB: 3, GRADEC: 1}, False)]:
        table = Table(script, people)
        table.wait(10)
        assert il.show(script.layout, table.world.engine, "G.D2").stop != is_set
        assert table.noted("events.1")[0].reaches(CAB) == is_set
        assert ("R.A", "dark") in table.world.engine.faults


def test_neither_a_question_nor_a_fatal_ban_nor_the_goals_stop_the_clock(catalogue):
    question = {"id": "q", "when": "time 1", "prompt": "?", "right": "da", "wrong": "ne"}
    ban = {"when": "command cancel", "fatal": True, "rule": "Signalni pravilnik 6(1)"}
    plot = {"questions": [question], "forbidden": [ban], "goals": [{"when": "after q 2"}]}
    table = Table(two_stations(catalogue, **plot, time_limit=4))
    table.must(GRADEC, "route G.D2 L", "cancel G.D2")
    table.wait(6)
    assert (table.world.clock, table.world.completed, table.world.ended) == (6, True, False)
    assert [(entry.seat, entry.person) for entry in table.noted("forbidden.1")] == [(GRADEC, 1)]
    table.do(play.finish)
    with pytest.raises(ActionError, match="over"):
        table.act(GRADEC, "route G.D2 L")


def test_a_fault_that_the_scenario_did_not_plan_goes_to_the_automatic_dispatcher(catalogue):
    table = Table(two_stations(catalogue, **DRIVE), {CAB: 3})
    table.wait(5)
    assert not table.world.engine.locks
    table.must(OVERSEER, "fail R.B")
    table.wait(5)
    assert table.world.engine.locks


def test_a_ban_is_logged_only_against_a_person(catalogue):
    script = two_stations(catalogue, **DRIVE, forbidden=[{"when": "time 1"}])
    for people, blamed in [({CAB: 3}, [3]), ({GRADEC: 1}, [])]:
        table = Table(script, people)
        table.wait(2)
        assert [entry.person for entry in table.noted("forbidden.1")] == blamed


@pytest.mark.slow
def test_every_shipped_scenario_runs_with_people_and_without(catalogue):
    for key, script in read_shipped(catalogue).items():
        seats = seats_of(script, play.begin(script).world)
        for people in ({}, {seat.key: person for person, seat in enumerate(seats, 1)}):
            table = Table(script, people)
            table.wait(20)
            table.reopen()
            assert table.world.clock == 20, key
            assert table.replayed()[20] == table.world.engine, key


def test_a_sign_that_a_train_comes_with_is_no_action_but_one_that_it_loses_is(catalogue):
    late = {"name": "102", "section": "G1", "length": 100, "when": "time 1"}
    trains = [late | {"tail": "kraj-putnickog-vlaka"}]
    loss = {"when": "time 3", "do": "carry 102 tail none"}
    table = Table(two_stations(catalogue, trains=trains, events=[loss]), {GRADEC: 1})
    table.wait(4)
    signs = [entry.action for entry in table.entries if entry.action.startswith("carry")]
    assert signs == ["carry 102 tail none"]
