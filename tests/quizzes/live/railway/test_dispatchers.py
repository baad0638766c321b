"""A dispatcher's own station, and the consent between neighbours."""

import pytest

from aspects import interlocking as il
from quizzes.live.railway import play
from quizzes.live.railway.consent import PATIENCE
from quizzes.live.railway.log import action_in_words
from quizzes.live.railway.state import OVERSEER
from quizzes.scenarios.runner import ActionError
from tests.quizzes.live.railway.playing import CAB, GRADEC, REPINEC, Table, two_stations


def consent(table, line="L"):
    return il.consent(table.script.layout, table.world.engine, line)


@pytest.mark.parametrize(
    ("seat", "line", "code"),
    [
        (REPINEC, "route G.D2 L", "other-station"),
        (REPINEC, "switch G.2 reverse", "other-station"),
        (REPINEC, "cancel G.A", "other-station"),
        (REPINEC, "consent W west", "other-station"),
        (REPINEC, "ask W", "other-station"),
        (REPINEC, "instruct 101 3", "other-train"),
        (REPINEC, "sign 101 rucni-stoj", "other-train"),
        (GRADEC, "instruct 101 1 at R.A speed 20", "other-station"),
        (GRADEC, "authorize 101", "needs-instruction"),
        (GRADEC, "sign 101 naprijed", "not-your-sign"),
        (GRADEC, "fail G.A", "not-this-seat"),
        (GRADEC, "recover 101", "not-this-seat"),
        (GRADEC, "readback 101 3", "not-this-seat"),
        (GRADEC, "drive 101 40", "not-this-seat"),
        (CAB, "route G.D2 L", "not-this-seat"),
        (CAB, "confirm 101 correct", "not-this-seat"),
        (CAB, "reject 102", "not-your-train"),
        (OVERSEER, "wait 600", "not-this-seat"),
        (OVERSEER, "drive 101 auto", "driven-by-hand"),
        (REPINEC, "consent L west", "ask-first"),
        (GRADEC, "consent L west", "not-asked"),
        (GRADEC, "give L", "not-asked"),
        (GRADEC, "deny L", "not-asked"),
        (GRADEC, "ask L", "has-consent"),
        (REPINEC, "withdraw L", "not-asking"),
    ],
)
def test_what_is_not_a_seats_own_is_refused(table, seat, line, code):
    assert table.refusal(seat, line).code == code


def test_a_refusal_names_the_station_and_is_logged_for_its_person(table):
    note = table.refusal(REPINEC, "route G.D2 L")
    assert note.text.en == "G.D2 is not in your station. The dispatcher of Gradec works it."
    entry = table.entries[-1]
    assert (entry.seat, entry.person, entry.to, note.assumption) == (REPINEC, 2, (REPINEC,), 38)


def test_the_interlocking_still_refuses_with_its_article(table):
    assert table.refusal(GRADEC, "route G.A G.D2").rule == "Tehnički pravilnik 24(1)"


@pytest.mark.parametrize("line", ["", "ask", "ask X", "give L L", "recover 101 G1", "x" * 300])
def test_nonsense_is_an_error(table, line):
    with pytest.raises(ActionError):
        table.act(GRADEC, line)


def test_nobody_acts_from_anothers_seat_or_in_a_pause(table):
    for seat in (GRADEC, OVERSEER):
        with pytest.raises(ActionError, match="no longer yours"):
            table.do(play.act, 2, seat, "route G.D2 L")
    table.do(play.pause)
    with pytest.raises(ActionError, match="clock is stopped"):
        table.act(GRADEC, "route G.D2 L")
    table.must(OVERSEER, "fail G.A")
    table.wait(5)
    assert table.world.clock == 0


def test_the_consent_turns_once_the_neighbour_gives_it(table):
    assert table.act(REPINEC, "ask L").reaches(GRADEC)
    assert (table.world.asked, consent(table)) == ({"L": "R"}, "east")
    assert table.refusal(REPINEC, "give L").code == "not-asked"
    assert table.refusal(REPINEC, "consent L west").code == "ask-first"
    assert table.refusal(REPINEC, "ask L").code == "already-asked"
    assert table.act(GRADEC, "give L").reaches(REPINEC)
    assert (table.world.asked, consent(table)) == ({}, "west")
    assert table.refusal(GRADEC, "route G.D2 L").code == "no-consent"


def test_a_request_outlasts_a_line_that_is_not_free(table):
    table.must(GRADEC, "route G.D2 L")
    table.must(REPINEC, "ask L")
    assert table.refusal(GRADEC, "give L").code == "consent-route"
    assert table.world.asked == {"L": "R"}


@pytest.mark.parametrize(("seat", "line"), [(GRADEC, "deny L"), (REPINEC, "withdraw L")])
def test_a_request_that_is_over_cannot_be_granted(table, seat, line):
    table.must(REPINEC, "ask L")
    table.must(seat, line)
    assert table.refusal(GRADEC, "give L").code == "not-asked"


def test_an_empty_neighbour_gives_the_consent(catalogue):
    table = Table(two_stations(catalogue, trains=[]), {REPINEC: 2})
    table.must(REPINEC, "ask L")
    table.wait(2)
    given = table.noted("consent-given")[0]
    assert (consent(table), given.seat, given.person) == ("west", GRADEC, None)


def test_an_empty_station_asks_a_person_and_does_not_nag(catalogue):
    westbound = {"name": "102", "section": "R2", "direction": "west"}
    table = Table(two_stations(catalogue, trains=[westbound]), {GRADEC: 1})
    table.wait(5)
    assert (table.world.asked, consent(table)) == ({"L": "R"}, "east")
    table.must(GRADEC, "deny L")
    table.wait(PATIENCE - 1)
    assert not table.world.asked
    table.wait(2)
    assert table.world.asked == {"L": "R"}


def test_a_train_from_beyond_the_layout_waits_for_the_consent(catalogue):
    table = Table(two_stations(catalogue, trains=[{"name": "102", "line": "E"}]), {REPINEC: 2})
    table.wait(3)
    assert (table.world.asked, table.train("102")) == ({"E": ""}, None)
    table.must(REPINEC, "give E")
    assert table.train("102").direction == "west"


def test_the_rooms_own_actions_have_words():
    assert action_in_words("ask L", "hr") == "Traženje privole za prugu L"
    assert action_in_words("route A E1", "en") == "Route A → E1"
