"""An order between two people (TSI OPE C1.2.2 and C2.3)."""

import pytest

from aspects.interlocking.trains.instructions import PASS, in_force
from quizzes.live.railway import play
from quizzes.live.railway.state import OVERSEER
from tests.quizzes.live.railway.playing import CAB, GRADEC, REPINEC

ORDER = "101 1 at G.D2 speed 20"
MISHEARD = "101 1 at G.D2 speed 40"


@pytest.fixture
def table(table):
    table.must(OVERSEER, "fail G.D2")
    assert table.act(GRADEC, f"instruct {ORDER}").reaches(CAB)
    return table


def speeds(table):
    return [told.speed for told in in_force(table.train(), PASS)]


def test_an_order_binds_once_it_is_read_back_and_confirmed(table):
    assert table.refusal(GRADEC, "confirm 101 correct").rule == "TSI OPE C1.2.2"
    assert table.act(CAB, f"readback {ORDER}").reaches(GRADEC)
    table.wait(3)
    assert speeds(table) == []
    assert table.refusal(CAB, f"readback {ORDER}").code == "already-read-back"
    assert table.refusal(REPINEC, "confirm 101 correct").code == "not-your-order"
    assert table.act(GRADEC, "confirm 101 correct").reaches(CAB)
    table.control("lever", 1)
    table.wait(30, until=lambda: table.noted("passed"))
    assert (table.train().ordered, table.incidents(), table.world.orders) == (True, [], {})


def test_it_is_for_the_dispatcher_to_notice_a_wrong_read_back(table):
    table.must(CAB, f"readback {MISHEARD}")
    assert table.noted("wrong-read-back")[0].to == ()
    table.must(GRADEC, "confirm 101 error")
    assert table.refusal(GRADEC, "confirm 101 correct").code == "not-read-back"
    table.must(CAB, f"readback {ORDER}")
    table.must(GRADEC, "confirm 101 correct")
    assert (speeds(table), table.incidents()) == ([20], [("wrong-read-back", CAB, 3)])


def test_both_answer_for_a_wrong_read_back_that_is_confirmed(table):
    table.must(CAB, f"readback {MISHEARD}")
    table.must(GRADEC, "confirm 101 correct")
    assert table.incidents() == [("wrong-read-back", CAB, 3), ("wrong-read-back", GRADEC, 1)]
    assert speeds(table) == [40]


def test_moving_before_the_confirmation_is_the_drivers_incident(table):
    table.must(CAB, f"readback {ORDER}")
    table.control("lever", 1)
    table.wait(2)
    assert table.incidents() == [("moved-against-order", CAB, 3)]


@pytest.mark.parametrize(
    ("answer", "drivers"),
    [("reject 101", []), ("readback 101 1 at G.D1 speed 20", [("foreign-instruction", CAB, 3)])],
)
def test_an_order_for_the_wrong_signal_is_the_dispatchers_incident(table, answer, drivers):
    table.must(CAB, f"readback {ORDER}")
    table.must(GRADEC, "confirm 101 correct", "instruct 101 1 at G.D1 speed 20")
    table.must(CAB, answer)
    assert table.incidents() == [("wrong-signal", GRADEC, 1), *drivers]
    assert table.world.orders == {}


def test_an_empty_station_checks_the_read_back_itself(table):
    table.do(play.assign, {GRADEC: None})
    table.must(CAB, f"readback {MISHEARD}")
    table.wait(1)
    assert (speeds(table), len(table.noted("said-again"))) == ([], 1)
    table.must(CAB, f"readback {ORDER}")
    table.wait(1)
    assert speeds(table) == [20]


def test_an_order_to_a_driver_who_has_left_can_still_be_confirmed(table):
    table.do(play.assign, {CAB: None})
    table.must(GRADEC, "confirm 101 correct")
    assert speeds(table) == [20]
