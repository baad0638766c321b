"""What markers, booked stops and the signs on a train demand, by itself and by hand."""

import pytest

from aspects import interlocking as il
from aspects.catalogue.loader import load_catalogue
from aspects.interlocking.trains.ends import carried
from tests.aspects.interlocking.playing import edited, refusals, run

LINE = """
format: 2
name: Line
speed: 60
braking_distance: 700
sections:
  W: {length: 1500, points: [[0, 2], [5, 2]]}
  H: {length: 400, points: [[5, 2], [7, 2]]}
  R: {length: 900, points: [[7, 2], [10, 2]], %s}
lines:
  W: {sections: [W, H, R]}
markers:
"""
NOT_FOR_EVERY_TRAIN = {
    "granica-manevarskih-voznji",  # 26(1)
    "podrucni-manevriranje-zabranjeno",  # 88(7)
    "mjesto-zaustavljanja",  # 62(1)
    "mjesto-zaustavljanja-s-brojem",
}
STOP_SIGNS = [entry.id for entry in load_catalogue().entries.values() if "stop" in entry.says]
BOARDS = (
    "mjesto-zaustavljanja-s-brojem, offset: 150, shows: {length: 100}",
    "mjesto-zaustavljanja, offset: 300",
)
LIPA = il.load_station("lipa")


def line(*markers, wire="25kV"):
    """Markers M0, M1… stand in section H."""
    rows = (f"  M{n}: {{entry: {m}, section: H, direction: east}}\n" for n, m in enumerate(markers))
    return il.read_layout(LINE % f"wire: {wire}" + "".join(rows))


def station(name, marker):
    return edited(
        name, "format: 1", "format: 2", add=f"markers:\n  M: {{{marker}, direction: east}}"
    )


def incidents(events):
    return [(event.kind, event.rule) for event in events if event.incident]


def standing_at(state):
    train = state.train("X")
    return train and not train.velocity and (train.sections[-1], round(train.head / 1000))


@pytest.mark.parametrize("entry", sorted(set(STOP_SIGNS) - NOT_FOR_EVERY_TRAIN))
def test_every_stop_sign_stops_a_train_and_blames_a_driver_who_passes(entry):
    layout = line(f"{entry}, offset: 200")
    state, events = run(layout, "arrive X W; wait 200")
    assert (standing_at(state), incidents(events)) == (("H", 190), [])
    state, events = run(layout, "arrive X W manual; wait 200")
    assert [kind for kind, _ in incidents(events)] == ["passed-at-stop"]


@pytest.mark.parametrize("entry", sorted(NOT_FOR_EVERY_TRAIN))
def test_a_through_train_passes_the_signs_for_shunting_and_for_booked_stops(entry):
    state, events = run(line(f"{entry}, offset: 200"), "arrive X W; wait 300")
    assert (state.trains, incidents(events)) == ((), [])


def test_the_rockfall_signal_holds_for_both_directions_until_it_goes_out():
    """Signalni pravilnik 60(4), 60(9)."""
    layout = line("stoj-odron-na-pruzi, offset: 200")
    state, _ = run(layout, "consent W west; arrive X W; wait 200")
    assert standing_at(state) == ("H", 190)
    assert not run(layout, "marker M0 off; wait 300", state)[0].trains


def test_a_crossed_out_marker_asks_nothing():
    state, events = run(line("lopar-stoj, offset: 9, invalid: true"), "arrive X W; wait 300")
    assert not state.trains
    assert [event.entry for event in events if event.kind == "passed"] == ["signal-ne-vrijedi"]


def test_a_signal_out_of_use_is_no_part_of_the_interlocking():
    layout = edited("lipa", "format: 1", "format: 2", "[L2, L1]}", "[L2, L1], invalid: true}")
    assert "P1" not in layout.signals
    assert il.show(layout, il.play(layout, ["occupy L1"]), "P2").aspect == "stoj"
    assert standing_at(run(layout, "arrive X L; wait 300")[0]) == ("L1", 1190)


@pytest.mark.parametrize(("length", "metres"), [(99, 140), (100, 290), (250, 290)])
def test_a_numbered_board_is_for_shorter_trains(length, metres):
    """Signalni pravilnik 62(4)."""
    state, _ = run(line(*BOARDS), f"arrive X W length {length}; call X H until 400; wait 399")
    assert standing_at(state) == ("H", metres)
    assert run(line(*BOARDS), "wait 5", state)[0].train("X").velocity


def test_without_a_board_a_train_stands_30_s_at_the_far_end():
    _, events = run(line(), "arrive X W; call X H; wait 400")
    at = {event.kind: event.at for event in events}
    assert 30 <= at["call-ended"] - at["called"] <= 31


@pytest.mark.parametrize(
    ("driving", "expected"),
    [
        ("wait 300", [("missed-stop", "Signalni pravilnik 62(1)")]),
        (
            "stop X at M0; wait 200; drive X 40; wait 90",
            [("missed-stop", "Signalni pravilnik 62(1)")],
        ),
        ("stop X at M1; wait 200; drive X 40; wait 90", [("left-early", "TSI OPE B2.2")]),
        ("stop X at M1; wait 400; drive X 40; wait 90", []),
    ],
)
def test_a_booked_stop_by_hand(driving, expected):
    _, events = run(line(*BOARDS), f"arrive X W manual; call X H until 400; {driving}")
    assert incidents(events) == expected


@pytest.mark.parametrize(
    ("marker", "target", "stops"),
    [
        ("u-pravac", "E2", True),
        ("u-pravac", "E1", False),
        ("u-skretanje, shows: {side: left}", "E1", True),
        ("u-skretanje, shows: {side: right}", "E1", False),
        ("u-skretanje, shows: {side: left}", "E2", False),
    ],
)
def test_a_pantograph_board_binds_only_the_way_that_it_shows(marker, target, stops):
    """Signalni pravilnik 43(5), 43(7). For an eastbound train, Lipa's T1 lies to the left."""
    layout = station(
        "lipa", f"entry: stoj-za-podignuti-oduzimac-{marker}, section: SA, offset: 200"
    )
    state, _ = run(layout, f"route A {target}; arrive X L; wait 400")
    assert (standing_at(state)[0] == "SA") is stops


@pytest.mark.parametrize(
    ("entry", "traction", "passes"),
    [
        ("stoj-za-podignuti-oduzimac", "diesel", True),
        ("istosmjerni-sustav-3-kv", "25kv", False),
        ("istosmjerni-sustav-3-kv", "electric", True),
        ("izmjenicni-sustav-25-kv", "25kv", True),
    ],
)
def test_traction_boards_bind_by_traction(entry, traction, passes):
    state, _ = run(line(f"{entry}, offset: 200"), f"arrive X W; traction X {traction}; wait 300")
    assert (not state.trains) is passes


def test_a_diesel_owes_a_neutral_section_nothing():
    layout = line("iskljuci-glavni-prekidac, offset: 9", wire="none")
    assert not incidents(run(layout, "arrive X W manual; traction X diesel; wait 300")[1])


def test_an_electric_train_keeps_off_a_track_without_wire():
    layout = line(wire="none")
    assert standing_at(run(layout, "arrive X W; wait 300")[0]) == ("H", 390)
    events = run(layout, "arrive X W manual; wait 150")[1]
    assert incidents(events) == [("no-wire", "Signalni pravilnik 43(3)")]


def test_a_shunting_move_is_blamed_once_beyond_its_limit():
    layout = station("javor", "entry: granica-manevarskih-voznji, section: SB, offset: 100")
    start = "train X N east length 20 manual; shunt M1 T1b; wait 10; drive X 20"
    events = run(layout, f"{start}; wait 300")[1]
    assert incidents(events) == [("shunting-limit", "Signalni pravilnik 26(1)")]


@pytest.mark.parametrize(
    "entry", ["prilazni-signal", "pocetak-potiskivanja", "zavrsetak-potiskivanja"]
)
def test_the_horn_is_due(entry):
    """Signalni pravilnik 59(1)a and f."""
    layout = line(f"{entry}, offset: 9")
    assert [kind for kind, _ in incidents(run(layout, "arrive X W manual; wait 99")[1])] == [
        "no-horn"
    ]
    assert not incidents(run(layout, "arrive X W manual; wait 80; horn X; wait 20")[1])


@pytest.mark.parametrize("sign", ["none", "prijelazni-kraj-vlaka", "manevarska-lokomotiva"])
def test_a_train_may_not_leave_until_its_tail_sign_is_replaced(sign):
    state, _ = run(LIPA, f"train X T2 east; carry X tail {sign}; route E2 R")
    assert [kind for kind, _ in incidents(run(LIPA, "wait 99", state)[1])] == ["sign-missing"]
    state, events = run(LIPA, "notify X tail; wait 119", state)
    assert standing_at(state) == ("T2", 690)
    state, events = run(LIPA, "wait 80", state)
    assert (carried(state.train("X"), "tail"), incidents(events)) == ("kraj-vlaka", [])
    assert state.train("X").sections[-1] == "R"


def test_a_sign_that_is_in_order_cannot_be_reported():
    script = "train X T2 east; carry X head celo-guranog-vlaka; notify X head"
    assert refusals(LIPA, script) == {("sign-in-order", "X")}


def test_without_head_lights_a_train_is_held_to_100():
    layout = edited("lipa", "speed: 100", "speed: 120")
    limit = il.permitted(layout, run(layout, "arrive X L; carry X head none")[0].train("X"))
    assert (limit.speed, limit.rule) == (100, "Signalni pravilnik 47(2)")


@pytest.mark.parametrize(
    ("marker", "words"),
    [
        ("mjesto-zaustavljanja, shows: {length: 100}", "no parameter ‘length’"),
        ("mjesto-zaustavljanja-s-brojem, shows: {length: long}", "enter a whole number"),
        ("dopustena-voznja-za, letters: {W: K}", "needs a main signal"),
    ],
)
def test_a_marker_that_cannot_show_its_values_is_refused(marker, words):
    with pytest.raises(il.LayoutError) as error:
        line(f"{marker}, offset: 9")
    assert words in error.value.problems[0].text.en


def test_by_itself_a_shunting_move_stops_at_its_limit():
    layout = station("javor", "entry: granica-manevarskih-voznji, section: T1b, offset: 100")
    state, _ = run(layout, "train X N east length 20; shunt M1 T1b; wait 300")
    assert standing_at(state) == ("T1b", 90)
