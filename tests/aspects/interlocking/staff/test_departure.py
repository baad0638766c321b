"""Signalni pravilnik 52."""

import pytest

from aspects import interlocking as il

LIPA = il.load_station("lipa")
STANDING = ["departure signs", "train X T2 east"]
CLEAR = [*STANDING, "route E2 R", "wait 10"]
WARNED = [*CLEAR, "sign X na-mjesta", "wait 10"]
READY = [*WARNED, "sign X priprema-za-polazak", "wait 10"]


def run(*commands):
    """The train afterwards, and every event but those of the track."""
    state, events = il.State(), []
    for command in commands:
        state, outcome = il.step(LIPA, state, command)
        assert outcome.accepted, outcome.reasons
        events += [event for event in outcome.events if event.element == "X" or event.incident]
    return state.train("X"), events


def incidents(events):
    return [(event.kind, event.rule) for event in events if event.incident]


def test_no_train_leaves_on_a_clear_signal_alone():
    assert run(*CLEAR, "wait 600")[0].sections == ("T2",)
    assert run(*READY, "wait 600")[0].sections == ("T2",)


def test_a_station_that_assumes_the_order_lets_it_leave():
    assert run(*CLEAR[1:], "wait 10")[0].speed > 0


@pytest.mark.parametrize("order", ["sign X polazak", "depart E2"])
def test_it_leaves_after_the_signs_and_the_crews_answer(order):
    train, events = run(*READY, order, "wait 10")
    last = "polazak" if order.startswith("sign") else "polazak-svjetlosni"
    given = ["na-mjesta", "priprema-za-polazak", "spremno-za-polazak", last]
    assert [event.entry for event in events if event.entry] == given
    assert train.speed > 0
    assert not incidents(events)


@pytest.mark.parametrize(
    ("before", "early", "rule"),
    [
        (CLEAR, "sign X polazak", "52(7)"),
        (CLEAR, "depart E2", "52(7)"),
        (CLEAR, "sign X priprema-za-polazak", "52(5)"),
        (WARNED[:-1], "sign X priprema-za-polazak", "52(5)"),
        (READY[:-1], "sign X polazak", "52(7)"),
    ],
)
def test_a_sign_before_its_turn_is_an_incident_and_starts_nothing(before, early, rule):
    train, events = run(*before, early, "wait 60")
    assert incidents(events) == [("sign-too-early", f"Signalni pravilnik {rule}")]
    assert train.sections == ("T2",)


def test_polazak_is_not_given_towards_a_signal_at_stop():
    state = il.play(LIPA, [command for command in READY if command != "route E2 R"])
    assert [r.kind for r in il.step(LIPA, state, "sign X polazak")[1].reasons] == ["way-closed"]


def test_a_multiple_unit_answers_by_closing_its_doors():
    train, events = run(*STANDING, "crew X railcar", *READY[2:], "sign X polazak", "wait 5")
    assert "doors-closed" in [event.kind for event in events]
    assert "spremno-za-polazak" not in [event.entry for event in events]
    assert train.speed > 0


def test_the_light_does_not_dispatch_a_passenger_train():
    train, events = run(*STANDING, "crew X passenger", *READY[2:], "depart E2", "wait 5")
    assert incidents(events) == [("ring-for-passengers", "Signalni pravilnik 52(16)")]
    assert train.speed == 0


def test_stoj_revokes_polazak_until_it_is_repeated():
    revoked = [*READY, "sign X polazak", "wait 8", "sign X rucni-stoj", "wait 120"]
    assert run(*revoked)[0].speed == 0
    assert run(*revoked, "sign X polazak", "wait 5")[0].speed > 0


def test_a_driver_who_stops_in_the_station_needs_the_order_again():
    stopped = [*READY, "sign X polazak", "drive X 20", "wait 10", "stop X", "wait 30"]
    assert not incidents(run(*stopped, "sign X polazak", "drive X 20", "wait 5")[1])
    assert incidents(run(*stopped, "drive X 20", "wait 5")[1])[0][0] == "left-without-order"


def test_a_driver_who_starts_on_the_clear_signal_is_reported_once():
    events = run(*CLEAR, "drive X 40", "wait 100")[1]
    assert incidents(events) == [("left-without-order", "Signalni pravilnik 51(1), 52(7)")]


def test_creeping_until_the_signal_clears_is_no_way_round_the_order():
    creeping = [*STANDING, "drive X 1", "wait 2", "route E2 R", "wait 2", "drive X 40", "wait 100"]
    assert incidents(run(*creeping)[1])[0][0] == "left-without-order"


def test_the_engines_own_dispatcher_waits_for_the_signal_and_keeps_the_order():
    waiting = ["departure automatic", "train X T2 east", "wait 100"]
    assert not run(*waiting)[1]
    train, events = run(*waiting, "route E2 R", "wait 40")
    given = ["na-mjesta", "priprema-za-polazak", "spremno-za-polazak", "polazak"]
    assert [event.entry for event in events if event.entry] == given
    assert train.speed > 0


def test_a_train_that_runs_through_or_waits_on_the_line_needs_no_order():
    train, events = run("departure signs", "arrive X L", "wait 400", "route A R", "wait 400")
    assert (train, events) == (None, [])


def test_a_departure_goes_on_after_saving():
    state = il.play(LIPA, READY[:-1])
    assert il.load_state(LIPA, il.dump_state(LIPA, state)) == state


def test_prolazak_slobodan_takes_a_train_past_its_booked_stop():
    coming = ["departure signs", "arrive X L", "call X T2", "route A R", "wait 60"]
    assert run(*coming, "wait 600")[0].sections == ("T2",)
    train, events = run(*coming, "sign X prolazak-slobodan", "wait 600")
    assert (train, incidents(events)) == (None, [])


def test_the_engines_own_dispatcher_keeps_to_the_timetable():
    booked = ["departure automatic", "train X T2 east", "call X T2 until 200", "route E2 R"]
    assert run(*booked, "wait 199")[0].crew.stage == "ready"
    assert run(*booked, "wait 205")[0].speed > 0
