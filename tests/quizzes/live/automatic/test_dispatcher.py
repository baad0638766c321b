"""The automatic dispatcher: what it does, in which order, and what it never does."""

from itertools import pairwise

import pytest

from aspects import interlocking as il
from aspects.interlocking.trains.physics import with_controls, with_lever
from quizzes.live.automatic.dispatcher import admits
from quizzes.live.automatic.driver import taken_over
from tests.quizzes.live.automatic.traffic import LAYOUTS, Railway, layout_named, with_traffic

SIGNS = ["sign X na-mjesta", "sign X priprema-za-polazak", "sign X polazak"]
BY_ORDER = ["confirm X correct"]
FULL = ["train Y Jela.T1 west", "train Z Jela.T2 west"]


def railway(name, *commands, **options):
    return Railway(layout_named(name), *commands, **options)


def through(name, *commands, **options):
    """Return a railway that every train has left without an incident."""
    played = railway(name, *commands, **options).run(2500)
    assert (played.incidents, played.state.trains) == ([], ())
    return played


def test_it_does_nothing_while_there_is_nothing_to_do():
    assert railway("lipa").run(5, until=lambda: False).given == []


def test_a_route_is_set_only_as_the_train_comes_near():
    played = railway("single-line", "arrive X W").run(10)
    assert played.given == []
    assert played.run(60).given == ["route Breza.A Breza.E2"]


def test_a_standing_train_gets_its_exit_and_then_the_signs_in_their_order():
    played = through("lipa", "departure signs", "train X T1 east")
    assert played.given == ["route E1 R", *SIGNS]  # Signalni pravilnik 52(4)-(7)


def test_a_train_gets_its_booked_track_and_does_not_leave_before_its_time():
    played = railway("lipa", "departure signs", "arrive X L", "call X T1 until 500")
    played.run(460)
    assert played.given == ["route A E1"]
    played.run(100, until=lambda: played.state.train("X").velocity)
    assert 500 <= played.clock <= 503  # TSI OPE B2.2


@pytest.mark.parametrize("line", ["L2", "L3"])
def test_the_timetable_chooses_the_branch(line):
    assert through("junction", "arrive X L1", booked={"X": (line,)}).left == {"X": line}


def test_a_train_that_is_due_to_leave_is_not_overtaken():
    played = railway(
        "three-stations", "train X Breza.T3 east", "call X Breza.T3 until 100", "arrive Y WA"
    )
    played.run(200, until=lambda: any("LA" in command for command in played.given))
    assert [command for command in played.given if "LA" in command] == ["route Breza.E3 LA"]


def test_it_asks_a_person_for_the_consent_once_and_waits():
    played = railway("single-line", "train X Breza.T2 east", people=["Jela"]).run(60)
    assert played.given == ["ask L"]


def test_it_gives_the_consent_only_once_the_line_is_free():
    played = railway("single-line", "train X Jela.T2 west", people=["Breza"])
    played.asked.add("L")
    played.run(300)
    assert played.given == ["route Jela.D2 L"]
    played.do("remove X")
    assert played.run(1).given[-1] == "give L"


def test_it_keeps_the_consent_from_a_train_that_it_has_no_track_for():
    waiting = [f"call {name} Jela.T{track} until 900" for name, track in ("Y1", "Z2")]
    played = railway("single-line", "train X Breza.T2 east", *FULL, *waiting, people=["Breza"])
    played.asked.add("L")
    assert played.run(20).given == []


def test_no_train_is_let_in_to_meet_a_full_station():
    full = railway("lipa", "train Y T1 west", "train Z T2 west")
    assert not admits(full.layout, full.state, "L", 100)
    full.do("remove Z")
    assert admits(full.layout, full.state, "L", 100)


def test_the_last_free_track_is_kept_for_the_crossing():
    """With both of Breza's tracks taken by eastbound trains, neither of Jela's could move."""
    waiting = [f"call {name} Jela.T{track} until 200" for name, track in ("Y1", "Z2")]
    played = through("single-line", "train X Breza.T2 east", "arrive V W", *FULL, *waiting)
    assert played.left == {"X": "R", "V": "R", "Y": "W", "Z": "W"}


def test_a_dark_signal_is_passed_by_order_over_a_locked_route():
    played = railway("lipa", "consent R west", "fail B dark", "arrive X R")
    played.run(400, until=lambda: played.state.train("X").instructions)
    assert played.given[0] == "route B D2"  # Tehnički pravilnik 33(7)
    assert played.given[-1] == "instruct X 1 at B speed 20"
    assert not played.state.train("X").velocity  # TSI OPE C2.3
    assert played.run(900).left == {"X": "L3"}
    assert played.incidents == []


def test_a_wrong_read_back_is_corrected():
    played = railway("lipa", "fail E1 dark", "train X T1 east", "mishear X speed 40").run(20)
    assert played.given[-2:] == ["confirm X error", "confirm X correct"]  # TSI OPE C1.2.3
    assert played.incidents == []


def test_an_order_does_not_stand_in_for_polazak():
    played = through("lipa", "departure signs", "fail E1 dark", "train X T1 east")
    assert played.given == ["route E1 R", "instruct X 1 at E1 speed 20", *BY_ORDER, *SIGNS]


def test_a_false_occupation_is_passed_by_a_call_on_and_then_released():
    played = through("three-stations", "fail Dren.U2", "train X MA2 east")
    assert played.given[0] == "callon Dren.A Dren.E3 confirm"  # Signalni pravilnik 6(31)
    assert "release Dren.A" in played.given


def test_a_block_signal_shows_a_call_on_before_a_dark_one_which_needs_an_order():
    played = through("lipa", "fail P1 dark", "arrive X L")
    assert played.given[0] == "callon P2 L"  # Signalni pravilnik 6(36)
    assert "instruct X 1 at P1 speed 20" in played.given


def test_a_driver_is_told_of_a_failed_crossing_before_leaving():
    played = through("three-stations", "departure signs", "fail Z1", "train X Dren.T3 east")
    assert played.given.index("instruct X 8 at Z1 speed 20") < played.given.index(SIGNS[0])


def test_no_train_is_sent_over_a_switch_that_is_not_detected():
    played = railway("lipa", "fail 2", "train X T1 east").run(30)
    assert played.given == []  # TSI OPE B1.5
    played.do("repair 2")
    assert played.run(400).left == {"X": "R"}


def test_a_train_with_no_tail_sign_is_held_until_it_has_one():
    played = through("lipa", "train X T1 east", "carry X tail none")
    assert played.given == ["notify X tail", "route E1 R"]  # TSI OPE B2.5


def test_a_track_with_no_exit_signal_is_left_by_order_once_the_switch_lies_right():
    played = through("klen", "departure signs", "train X T1 east")
    assert played.given == ["switch 2 reverse", "authorize X", *SIGNS]


@pytest.mark.parametrize(
    ("left", "first"),
    [
        (["route E2 R"], "cancel E2"),
        (["route E1 R", "wait 10", "occupy SB", "clear SB"], "cancel E1"),
        (["route E1 R", "wait 10", "sign X na-mjesta"], "sign X priprema-za-polazak"),
        (["consent R west"], "consent R east"),
    ],
)
def test_it_takes_over_whatever_a_person_has_left(left, first):
    assert through("lipa", "departure signs", "train X T1 east", *left).given[0] == first


@pytest.mark.parametrize(("section", "then"), [("S2", []), ("SB", []), ("SB", ["consent R west"])])
def test_it_takes_over_a_train_whose_route_was_released_under_it(section, then):
    played = railway("lipa", "train X T1 east", "route E1 R", people=["1"])
    played.run(60, until=lambda: section in played.state.train("X").sections)
    played.do("release E1", "wait 100", *then)
    played.people.clear()
    assert played.run(900).left == {"X": "R"}
    assert played.incidents == []


def test_an_order_to_stand_is_left_for_a_person_to_revoke():
    orders = ["train X T1 east", "instruct X 3", "confirm X correct"]
    played = railway("lipa", "departure signs", *orders).run(60)
    assert not any(command.startswith(("sign", "instruct")) for command in played.given)


def test_a_train_that_a_person_has_left_drives_on_by_itself():
    played = railway("lipa", "train X T1 east", "pantograph X down")
    braked = with_lever(with_controls(played.state.train("X")), 0, emergency=True)
    played.state = taken_over(played.layout, played.state.with_train(braked), "X")
    assert played.run(400).left == {"X": "R"}


@pytest.mark.slow
@pytest.mark.parametrize("name", LAYOUTS)
def test_seeded_traffic_gets_through_with_no_incident_and_no_deadlock(name):
    played = with_traffic(layout_named(name), seed=3, trains=6).run(6000)
    assert (played.incidents, len(played.left)) == ([], 6)


@pytest.mark.slow
def test_it_plans_over_a_line_of_hundreds_of_blocks():
    names = [f"B{number}" for number in range(400)]
    lines = ["format: 2", "name: Duga", "speed: 80", "sections:"]
    for x, name in enumerate(names):
        lines.append(f"  {name}: {{length: 1000, points: [[{x}, 0], [{x + 1}, 0]]}}")
    lines += [f"lines: {{L: {{sections: [{', '.join(names)}], block: true}}}}", "signals:"]
    lines += [f"  P{b}: {{kind: block, between: [{a}, {b}]}}" for a, b in pairwise(names)]
    assert admits(il.read_layout("\n".join(lines)), il.State(), "L", 100)
