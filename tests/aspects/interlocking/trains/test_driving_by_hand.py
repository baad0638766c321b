import pytest

from aspects import interlocking as il
from tests.aspects.interlocking.playing import edited, refusals, run

LIPA, JAVOR, HRAST = map(il.load_station, ("lipa", "javor", "hrast"))
TO_THE_WORKS = "train X RA east manual; route J RC"
TO_THE_NEUTRAL_SECTION = "train X WB1 west manual; drive X 60"


def incidents(layout, script):
    return [(e.kind, e.element, e.rule) for e in run(layout, script)[1] if e.incident]


@pytest.mark.parametrize(
    ("layout", "script", "expected"),
    [
        (LIPA, "arrive X L manual", ("passed-at-stop", "A", "Signalni pravilnik 6(2)")),
        (LIPA, "fail P2; arrive X L manual", ("passed-at-stop", "P2", "Signalni pravilnik 7(2)")),
        (LIPA, "route A E1; arrive X L manual", ("overspeed", "A", "Signalni pravilnik 4(16)")),
        (LIPA, "callon A E2; arrive X L manual", ("overspeed", "A", "Signalni pravilnik 6(34)")),
        (
            LIPA,
            "train W T2 east manual; callon A E2; train X L1 east; drive X 20",
            ("collision", "T2", None),
        ),
        (LIPA, "train X T1 east; authorize X; drive X 20", ("derailed", "2", None)),
        (JAVOR, "route A K; wait 30; train X W east; drive X 30", ("buffer", "K", None)),
        (
            JAVOR,
            "switch 2 reverse; wait 9; train X N east length 50; authorize X; drive X 20",
            ("derailed", "I1", None),
        ),
        (
            JAVOR,
            "callon A E1; wait 30; train X W east; drive X 20",
            ("unsecured-crossing", "Z1", "Signalni pravilnik 6(33)"),
        ),
        (HRAST, f"{TO_THE_WORKS}; drive X 30", ("no-horn", "MR1", "Signalni pravilnik 68(1)")),
        (
            HRAST,
            f"{TO_THE_WORKS}; horn X; drive X 60",
            ("overspeed", "LV2", "Signalni pravilnik 57(26)"),
        ),
        (HRAST, TO_THE_NEUTRAL_SECTION, ("breaker-on", "NS2", "Signalni pravilnik 42(5)")),
    ],
)
def test_a_mistake_has_its_consequence(layout, script, expected):
    assert incidents(layout, f"{script}; wait 600")[0] == expected


@pytest.mark.parametrize(
    ("layout", "script"),
    [
        (LIPA, "arrive X L manual; stop X at A"),
        (LIPA, "route A E1; wait 9; arrive X L manual; drive X 40 at A; wait 190; stop X at E1"),
        (HRAST, f"{TO_THE_WORKS}; horn X; drive X 60; drive X 30 at LV2"),
        (HRAST, f"{TO_THE_NEUTRAL_SECTION}; wait 40; breaker X off; wait 30; breaker X on"),
    ],
)
def test_correct_driving_has_none(layout, script):
    assert incidents(layout, f"{script}; wait 600") == []


def test_a_main_signal_at_stop_does_not_forbid_shunting():
    """Signalni pravilnik 4(2)."""
    _, events = run(JAVOR, "train X N east; shunt M1 T1b; wait 9; drive X 20; wait 100")
    assert ("passed", "E1", "stoj") in {(e.kind, e.element, e.entry) for e in events}
    assert not [event for event in events if event.incident]


def test_a_slow_section_lasts_until_the_last_vehicle_is_out():
    state, _ = run(HRAST, "train X RA east length 300; route J RC")
    heads = []
    for _ in range(200):
        state = il.play(HRAST, ["wait 1"], state)
        if (train := state.train("X")) and il.permitted(HRAST, train).speed == 30:
            heads.append(train.head // 1000)
    assert 750 <= heads[0] < 760
    assert 1240 < heads[-1] <= 950 + 300


def test_a_train_halted_by_an_incident_drives_no_more():
    assert refusals(LIPA, "arrive X L manual; wait 600; drive X 20") == {("train-halted", "X")}


def test_the_pantograph_stays_down_between_its_signals_and_gives_no_pull():
    layout = edited(
        "lipa",
        add="""markers:
  O1: {entry: spusti-oduzimac-struje, section: L3, offset: 500, direction: east}
  O2: {entry: podigni-oduzimac-struje, section: L3, offset: 900, direction: east}
""",
    )
    script = (
        "arrive X L speed 72 manual; drive X 36; wait 20; pantograph X down; drive X 72; wait 30"
    )
    assert run(layout, script)[0].train("X").speed == 36
    assert incidents(layout, script) == []
    raised = incidents(layout, f"{script}; pantograph X up")
    assert raised == [("pantograph-up", "O1", "Signalni pravilnik 41(5)")]


def test_the_cab_sees_its_own_direction_in_order_with_distances():
    state, _ = run(LIPA, "consent R west; arrive X R manual; route B D1; wait 0")
    seen = [(s.name, s.distance, s.entry) for s in il.ahead(LIPA, state, state.train("X"), 2300)]
    assert seen == [
        ("PB", 1100, "ocekuj-stoj"),
        ("PpB", 1700, "glavni-signal-signalizira-stoj"),
        ("B", 2200, "stoj"),
    ]


def test_the_outline_follows_the_track():
    state, _ = run(LIPA, "switch 1 reverse; wait 30; train X T1 east length 800")
    points = il.outline(LIPA, state.train("X"))
    assert points == ((10.6, 2), (11, 2), (12, 2), (14, 0), (19.914, 0))
