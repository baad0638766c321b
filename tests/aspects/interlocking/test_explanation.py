import pytest

from aspects import interlocking as il
from tests.aspects.interlocking.playing import layout_named, read_cases, run

THROUGH_JAVOR = "route A E1; wait 30; occupy SA; occupy S1; clear SA; occupy T1a; clear S1"


def explained(station, script, signal):
    layout = il.load_station(station)
    return il.explain(layout, run(layout, script)[0], signal)


@pytest.mark.parametrize(
    ("station", "script", "signal", "kind", "basis"),
    [
        ("lipa", "wait 0", "A", "at-rest", "Signalni pravilnik 6(38)"),
        ("lipa", "wait 0", "Q1", "block-against", "Signalni pravilnik 6(38)-(39)"),
        ("lipa", "route A E1", "A", "settling", 2),
        ("lipa", "route A E2", "A", "next-stop", "Signalni pravilnik 6(12)-(13)"),
        ("lipa", "route A R", "E2", "unannounced", "Signalni pravilnik 6(10)"),
        ("lipa", "route A E1; wait 30", "P2", "next-clear", 9),
        ("lipa", "callon A E2", "P1", "next-call-on", 9),
        ("lipa", "route A E2; occupy T2", "A", "occupied", "Tehnički pravilnik 24(1)"),
        ("lipa", "route A E2; occupy T2; clear T2", "A", "dropped", 5),
        ("lipa", "route A R; fail A green", "A", "lamp-failed", "Tehnički pravilnik 34(4)"),
        ("lipa", "fail A red", "A", "no-lamp-left", 11),
        ("lipa", "route B D2; fail D2", "B", "next-dark", "Tehnički pravilnik 34(7)"),
        ("lipa", "route A E2; fail E2", "A", "next-dark", 9),
        ("lipa", "fail B", "PB", "next-dark", "Tehnički pravilnik 34(8)"),
        ("javor", "route A E1", "M1", "flank-guard", "Tehnički pravilnik 24(1)"),
        ("javor", "route A K; wait 30", "A", "short-entry", "Signalni pravilnik 15(5)"),
        (
            "javor",
            f"{THROUGH_JAVOR}; occupy S2",
            "G1",
            "boundary-holds",
            "Tehnički pravilnik 33(5)",
        ),
        (
            "javor",
            f"{THROUGH_JAVOR}; occupy S2; clear T1a; occupy T1b; clear S2",
            "G1",
            "boundary-cleared",
            "Tehnički pravilnik 33(5)",
        ),
        (
            "javor",
            "route G1 R; occupy S2; occupy T1b; occupy SB",
            "G1",
            "boundary-with-exit",
            "Tehnički pravilnik 33(6)",
        ),
        ("jasen", "route G1 R; occupy T1b", "G1", "boundary-occupied", "Tehnički pravilnik 33(6)"),
        ("hrast", "route A E2", "M2", "inside-route", "Signalni pravilnik 21(8)"),
        ("hrast", "route J V; wait 30", "PJ", "no-such-aspect", 15),
        ("lipa", "route B D2", "PB", "next-clear", 9),
        ("lipa", "fail A", "P1", "next-dark", 9),
        (
            "jasen",
            "route G1 R; fail E1 green",
            "G1",
            "boundary-with-exit",
            "Tehnički pravilnik 33(6)",
        ),
        ("ilirska-bistrica", "route A E2", "PA", "next-clear", "Priloga 6 A"),
        ("javor", "route A E1; route E1 R; wait 30", "PA", "next-clear", 9),
        ("hrast", "route B C", "PB", "next-clear", "Signalni pravilnik 9(4)"),
        ("hrast", "route C G2", "C", "later-short-entry", 4),
        ("lipa", "callon E2 R", "E2", "call-on", "Signalni pravilnik 6(30)-(31)"),
        ("sezana", "route A E1; wait 30", "A", "restricted-speed", None),
        ("sezana", "route A E2; fail A green", "A", "lamp-failed", 11),
        ("sezana", "route A E2", "A", "route-secured", None),
        ("sezana", "wait 0", "A", "at-rest", None),
        ("sezana", "fail A red", "A", "reserve-lamp", "Priloga 6 B"),
    ],
)
def test_why(station, script, signal, kind, basis):
    why = explained(station, script, signal).why
    assert (kind, basis) in {(reason.kind, reason.rule or reason.assumption) for reason in why}


@pytest.mark.parametrize(
    ("station", "script", "signal", "expected"),
    [
        ("lipa", "route A E2", "A", ("regular", 100, None, "stop", "E2")),
        ("lipa", "route A R via T1; wait 30", "A", ("restricted", 40, "S1", "restricted", "E1")),
        ("lipa", "route E1 R; wait 30", "E1", ("restricted", 40, "S2", None, None)),
        ("lipa", "callon A E2", "A", ("on-sight", 20, "S1", None, None)),
        ("lipa", "fail A", "A", ("stop", 0, None, None, None)),
        ("lipa", "route B D2; fail PB", "PB", (None, None, None, "stop", "B")),
        ("javor", "route A G1; wait 30", "A", ("restricted", 30, "S1", "stop", "G1")),
        ("javor", "route A K; wait 30", "A", ("restricted", 30, "S1", "stop", "K")),
        ("javor", "route A E1; wait 30", "A", ("regular", 80, None, "stop", "E1")),
        ("javor", "shunt M1 T1b; wait 30", "M1", ("shunting", None, None, None, None)),
        ("ilirska-bistrica", "route A E2", "A", ("regular", 80, None, "stop", "E2")),
        ("ilirska-bistrica", "route A E1; wait 30", "A", ("restricted", 40, "S1", "stop", "E1")),
    ],
)
def test_what_it_means_for_the_driver(station, script, signal, expected):
    m = explained(station, script, signal).meaning
    assert (m.action, m.speed, m.until, m.expect, m.expect_at) == expected


@pytest.mark.parametrize(
    ("station", "script", "signal", "kind", "basis"),
    [
        ("lipa", "route E1 R; wait 30", "E1", "restricted", "Signalni pravilnik 6(24), 4(16)"),
        ("lipa", "route E2 R; depart E2", "E2", "departure", "Signalni pravilnik 52(16)"),
        ("hrast", "wait 0", "F", "stop-group", "Signalni pravilnik 6(2)"),
        ("ilirska-bistrica", "route A E2", "A", "as-announced", "Priloga 6 A"),
        ("sezana", "route A E1; wait 30", "A", "restricted-entry", "Priloga 6 B"),
        ("sezana", "route A E1; wait 30", "A", "restricted", 16),
        ("sezana", "fail A", "A", "stop", 16),
    ],
)
def test_what_a_meaning_rests_on(station, script, signal, kind, basis):
    points = explained(station, script, signal).meaning.points
    assert (kind, basis) in {(point.kind, point.rule or point.assumption) for point in points}


@pytest.mark.parametrize(
    ("script", "lamps"),
    [
        ("route A E2; fail A green; occupy T2", []),
        ("route A E2; fail A green; fail A yellow", ["yellow"]),
        ("route A R; fail A green; fail A yellow", ["green", "yellow"]),
        ("route A E2; fail A yellow; fail A red", []),
    ],
)
def test_only_a_lamp_that_matters_is_blamed_for_a_stop_aspect(script, lamps):
    blamed = [r.text.en for r in explained("lipa", script, "A").why if r.kind == "lamp-failed"]
    assert [text.partition("its ")[2].split()[0] for text in blamed] == lamps


def test_30_follows_a_call_on_only_where_the_signal_announces():
    """Signalni pravilnik 6(35)."""
    onto_block = explained("lipa", "consent L west; callon D2 L", "D2").meaning
    assert "30 km/h" in onto_block.text.en
    assert "30 km/h" not in explained("lipa", "callon E2 R", "E2").meaning.text.en


def test_a_call_on_warns_of_the_crossing():
    points = explained("javor", "callon A E1; wait 30", "A").meaning.points
    assert ("Z1", "Signalni pravilnik 6(33)") in {(p.element, p.rule) for p in points}


def test_a_control_signal_at_yellow_asks_for_the_horn_and_a_stop():
    """Art. 38(2) and 59(1)d."""
    [point] = explained("klen", "wait 1", "KZ1").meaning.points
    assert "sound »Pazi«" in point.text.en
    assert "stop short" in point.text.en


def test_every_signal_is_explained_in_every_state_of_every_case():
    for case in read_cases():
        layout, state = layout_named(case.layout), il.State()
        for command, _ in case.steps:
            state, _ = il.step(layout, state, command)
            for name, shown in il.show_all(layout, state).items():
                explanation = il.explain(layout, state, name)
                assert explanation.shown == shown
                assert explanation.why and explanation.meaning.text.hr
                assert not any(reason.rule and reason.assumption for reason in explanation.why)


def test_a_shield_signal_lets_a_train_in_and_says_nothing_of_its_speed():
    """Article 84(3) gives its »Slobodno« no speed."""
    source = il.station_source("jasen").replace("speed_indicator: true", "system: shield")
    lines = [line for line in source.splitlines() if "kind: distant" not in line]
    layout = il.read_layout("\n".join(lines))
    state = il.play(layout, ["route A E1", "wait 30"])
    explained = il.explain(layout, state, "A")
    assert explained.shown.aspect == "stitni-slobodno"
    assert "gives no speed" in explained.meaning.text.en
