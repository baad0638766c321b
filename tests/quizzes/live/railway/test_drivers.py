"""Drivers on one railway: what each answers for, dropping out, and being put back."""

import pytest

from aspects import interlocking as il
from quizzes.live.railway import play
from quizzes.live.railway.cabs import MAX_SILENCE, cab_view
from quizzes.live.railway.seats import seats_of
from quizzes.live.railway.state import INSTRUCTOR, MAX_SEATS, OVERSEER
from quizzes.scenarios.runner import ActionError, real_time
from quizzes.scenarios.runner.recording import Input
from tests.quizzes.live.railway.playing import (
    CAB,
    GRADEC,
    PEOPLE,
    REPINEC,
    STANDING,
    Table,
    two_stations,
)

ARRIVING = {"name": "101", "line": "W", "length": 100, "speed": 80}


def metres_to(table, signal):
    sights = il.ahead(table.script.layout, table.world.engine, table.train())
    return next(sight.distance for sight in sights if sight.name == signal)


def test_each_driver_has_a_lever_of_their_own(catalogue):
    trains = [STANDING, {"name": "102", "section": "R2"}]
    table = Table(two_stations(catalogue, trains=trains), PEOPLE | {"train:102": 4})
    table.control("lever", 2, seat="train:102")
    table.wait(3)
    assert (table.train().velocity, table.train("102").velocity > 0) == (0, True)
    script, state = cab_view(table.script, table.world, "102")
    foreseen = real_time.forecast(script, state, 2).trains[-1]
    table.wait(2)
    assert table.train("102") == foreseen


def test_a_step_that_is_repeated_acts_once(table):
    for number, notch in [(1, 2), (2, -1), (1, 2)]:
        table.do(play.drive, 3, [Input(0, "lever", notch)], number)
    assert table.train().controls.lever == -1


def test_a_signal_passed_at_stop_halts_one_train_until_the_instructor_puts_it_back(table):
    table.control("lever", 2)
    table.wait(30, until=lambda: table.train().halted and not table.train().velocity)
    assert table.incidents() == [("passed-at-stop", CAB, 3)]
    incident = table.noted("passed-at-stop")[0]
    assert incident.notes[0].rule.startswith("Signalni pravilnik 6(")
    assert (incident.reaches(GRADEC), incident.reaches(REPINEC)) == (True, False)
    table.must(REPINEC, "route R.A R.D1")
    taken = table.world.cabs["101"].taken
    table.must(OVERSEER, "recover 101")
    assert (metres_to(table, "G.D2"), table.world.engine.occupied) == (10, {"G2"})
    assert table.world.cabs["101"].taken != taken
    table.must(GRADEC, "route G.D2 L")
    table.wait(8)
    table.control("lever", 2)
    table.wait(15)
    assert (table.train().sections[-1] != "G2", len(table.incidents())) == (True, 1)
    assert table.replayed()[table.world.clock] == table.world.engine


def test_the_instructor_moves_a_train_only_to_where_there_is_room(catalogue):
    table = Table(two_stations(catalogue, trains=[STANDING, {"name": "102", "section": "R2"}]))
    assert table.refusal(OVERSEER, "recover 101").code == "not-halted"
    assert table.refusal(OVERSEER, "recover 101 R2 west").code == "no-place"
    table.must(OVERSEER, "recover 101 R1 west")
    assert table.world.engine.occupied == {"R1", "R2"}


@pytest.mark.parametrize(("notch", "incidents"), [(-4, []), (0, [("passed-at-stop", CAB, 3)])])
def test_a_signal_put_back_too_late_is_not_held_against_a_driver_who_brakes(
    catalogue, notch, incidents
):
    table = Table(two_stations(catalogue, trains=[ARRIVING], start=["route G.A G.D2"]))
    table.wait(120, until=lambda: metres_to(table, "G.A") < 140)
    table.must(GRADEC, "cancel G.A")
    table.wait(2)
    table.control("lever", notch)
    table.wait(15)
    assert table.incidents() == incidents
    assert (table.train().halted, bool(table.noted("excused"))) == (not notch, bool(notch))


def test_a_driver_who_drops_out_is_braked_to_a_stand_and_can_go_on(catalogue):
    table = Table(two_stations(catalogue, trains=[ARRIVING]))
    table.wait(MAX_SILENCE - 1, silent=[CAB])
    assert table.train().controls.lever == 0
    table.wait(45, silent=[CAB])
    assert (table.train().velocity, table.world.seats[CAB].dropped) == (0, True)
    assert [entry.reaches(GRADEC) for entry in table.noted("driver-dropped")] == [True]
    table.wait(2)
    assert (table.train().controls.lever, table.world.seats[CAB].dropped) == (-4, False)
    table.control("lever", 4)
    table.wait(6)
    assert table.train().velocity


def test_what_happens_while_a_driver_is_cut_off_is_nobodys(catalogue):
    table = Table(two_stations(catalogue, trains=[ARRIVING]))
    table.wait(120, until=lambda: metres_to(table, "G.A") < 200)
    table.wait(20, silent=[CAB])
    assert table.incidents() == [("passed-at-stop", CAB, None)]


def test_a_seat_that_is_left_drives_by_the_signals_again(table):
    table.control("lever", -4)
    table.wait(2)
    table.do(play.dismiss, 3)
    table.must(GRADEC, "route G.D2 L")
    table.wait(12)
    assert (table.train().controls, table.train().velocity > 0) == (None, True)


def test_the_instructor_takes_a_seat_and_gives_it_back(table):
    table.do(play.take, CAB)
    table.do(play.drive, 3, [Input(0, "lever", 4)])
    assert (table.world.person_at(CAB), table.train().controls.lever) == (INSTRUCTOR, 0)
    table.do(play.take, GRADEC)
    assert (table.world.person_at(CAB), table.world.person_at(GRADEC)) == (3, INSTRUCTOR)
    table.do(play.give_back)
    assert {seat: table.world.person_at(seat) for seat in PEOPLE} == PEOPLE


def test_a_seat_is_not_given_back_to_somebody_who_has_gone_elsewhere(table):
    table.do(play.take, CAB)
    table.do(play.assign, {REPINEC: 3})
    table.do(play.give_back)
    assert (table.world.person_at(CAB), table.world.seat_of(3)) == (None, REPINEC)


def test_people_can_swap_seats(table):
    table.do(play.assign, {GRADEC: 3, CAB: 1})
    assert (table.world.seat_of(1), table.world.seat_of(3)) == (CAB, GRADEC)


def test_seats_are_limited_and_must_exist(catalogue):
    later = [{"name": f"V{number}", "line": "W", "when": "time 900"} for number in range(20)]
    table = Table(two_stations(catalogue, trains=later), {})
    keys = [seat.key for seat in seats_of(table.script, table.world)]
    table.do(play.assign, dict(zip(keys, range(1, MAX_SEATS + 1), strict=False)))
    with pytest.raises(ActionError, match="at most 20"):
        table.do(play.assign, {keys[-1]: 99})
    with pytest.raises(ActionError, match="no such seat"):
        table.do(play.assign, {"train:999": 1})


def test_a_train_that_the_instructor_adds_has_a_seat(table):
    table.must(OVERSEER, "arrive 7 E")
    table.do(play.assign, {"train:7": 4})
    assert table.train("7").controls
    table.must(OVERSEER, "remove 7")
    seats = {seat.key: seat.status for seat in seats_of(table.script, table.world)}
    assert (seats["train:7"], seats[CAB], list(table.world.cabs)) == ("gone", "here", ["101"])
