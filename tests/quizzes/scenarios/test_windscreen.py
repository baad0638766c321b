"""The scene of the real-time cab: where things stand, and what is sent when."""

import json
from itertools import pairwise

import pytest
from django.utils import translation

from aspects import interlocking as il
from aspects.drawing import Gesture, Sound
from quizzes.scenarios import runner
from quizzes.scenarios.runner.things import things_ahead
from quizzes.scenarios.windscreen import scene
from quizzes.scenarios.windscreen.ground import ground_of
from quizzes.scenarios.windscreen.sprites import sprite_of
from quizzes.scenarios.windscreen.stands import stands_of
from quizzes.scenarios.windscreen.survey import survey_of
from tests.quizzes.scenarios.test_real_time import LINE, on_line
from tests.quizzes.scenarios.test_shipped import CAB
from tests.quizzes.scenarios.test_shipped_real_time import shipped

pytestmark = pytest.mark.django_db

RED, YELLOW = "#ff2222", "#ffdb00"


def after(layout, *lines):
    state = il.State()
    for line in lines:
        state, outcome = il.step(layout, state, il.parse_command(layout, line))
        assert outcome.accepted, line
    return state


def view(layout, state, light="day", **options):
    return scene(layout, state, state.train("X"), light, **options)


def before(layout, state, metres):
    """Return the state with train X so far from the end of its section."""
    train = state.train("X")
    length = layout.sections[train.sections[-1]].length
    return state.with_train(train._replace(head=(length - metres) * 1000))


def named(seen):
    return {sign["name"]: sign for sign in seen["signs"] if "name" in sign}


def lamps(sign):
    return [(lamp["colour"], lamp["flashes"]) for lamp in sign["lamps"]]


def hand(layout, name):
    stand = next(stand for stand in stands_of(layout) if stand.name == name)
    east = (layout.signals.get(name) or layout.markers[name]).direction == "east"
    return {1: "right", 0: "middle", -1: "left"}[stand.side if east else -stand.side]


@pytest.mark.parametrize("station", il.station_names())
def test_tracks_meet_at_their_joints_and_keep_nearly_their_length(station):
    layout = il.load_station(station)
    survey = survey_of(layout)
    for leg, knots in survey.knots.items():
        assert all(west.along < east.along for west, east in pairwise(knots))
        length = layout.sections[leg.section].length
        assert knots[-1].along - knots[0].along == pytest.approx(length, rel=0.1)
        for onward in layout.legs_from(leg.end("east"), "east"):
            assert survey.knots[onward][0] == knots[-1]


def test_a_road_runs_square_across_both_tracks_five_metres_apart():
    survey = survey_of(il.load_station("grab"))
    south, north = survey.place("SA", 125), survey.place("SD", 125)
    assert south[0] == pytest.approx(north[0], abs=0.5)
    assert south[1] - north[1] == 5


@pytest.mark.parametrize(
    ("station", "name", "side"),
    [
        ("lipa", "A", "right"),  # Signalni pravilnik 3(22)
        ("lipa", "B", "right"),
        ("grab", "D2", "right"),
        ("grab", "P1", "right"),  # 3(23): outside
        ("grab", "Q2", "right"),
        ("sezana", "A", "left"),  # Priloga 6
    ],
)
def test_a_sign_stands_on_the_side_that_the_regulation_gives(station, name, side):
    assert hand(il.load_station(station), name) == side


def test_on_the_wrong_track_a_sign_stands_outside_which_is_on_the_left():
    marker = "{entry: mjesto-rada-na-pruzi, section: RB1, offset: 600, direction: east}"
    layout = il.read_layout(f"{il.station_source('grab')}\nmarkers:\n  MR: {marker}\n")
    assert hand(layout, "MR") == "left"  # 3(23)


def test_a_signal_stands_left_where_a_board_on_the_right_warns_of_that():
    layout = shipped("semaphores").layout  # 87(1), 87(4)
    assert [hand(layout, name) for name in ("U3", "PA", "U4", "A")] == ["right", "left"] * 2


def test_the_end_of_a_stub_track_is_marked_in_its_middle():
    assert hand(shipped("into-the-depot").layout, "KK") == "middle"  # 32(4)


@pytest.mark.parametrize(
    ("station", "section", "signal", "light", "metres"),
    [
        ("lipa", "L1", "A", "day", 250),  # 7(9) at 100 km/h
        ("lipa", "L1", "A", "night", 250),
        ("lipa", "L1", "A", "fog", 100),
        ("javor", "W", "A", "day", 200),  # at 80 km/h
    ],
)
def test_no_aspect_is_sent_before_it_can_be_seen(station, section, signal, light, metres):
    layout = il.load_station(station)
    state = after(layout, f"train X {section} east length 50 manual")
    assert signal not in named(view(layout, before(layout, state, metres + 1), light))
    assert named(view(layout, before(layout, state, metres), light))[signal]["sight"] == metres
    assert signal not in named(view(layout, before(layout, state, metres + 61), light, reach=60))
    assert signal in named(view(layout, before(layout, state, metres + 60), light, reach=60))


def test_lamps_burn_and_flash_as_the_aspect_says():
    layout = il.load_station("lipa")
    standing = "train X L1 east length 50 manual"
    assert lamps(named(view(layout, after(layout, standing)))["A"]) == [(RED, False)]
    into_loop = after(layout, standing, "route A E1", "wait 10")  # 6(16)
    assert lamps(named(view(layout, into_loop))["A"]) == [(YELLOW, True), (YELLOW, False)]
    assert lamps(named(view(layout, after(layout, standing, "fail A dark")))["A"]) == []


def test_a_signal_for_the_other_direction_shows_only_its_back():
    layout = il.load_station("lipa")
    seen = view(layout, after(layout, "train X L2 east length 50 manual"))
    assert [(sign.get("name"), bool(sign["lamps"])) for sign in seen["signs"]].count(
        (None, False)
    ) == 1
    assert set(named(seen)) == {"P1"}


def test_the_way_follows_the_switches_and_so_do_its_signs():
    layout = il.load_station("lipa")
    numbers = {number: leg for leg, number in survey_of(layout).numbers.items()}
    state = after(layout, "train X SA east length 50 manual", "switch 1 reverse", "wait 10")
    seen = view(layout, state, reach=700)
    assert [numbers[number].section for number, _ in seen["way"]][:3] == ["SA", "S1", "T1"]
    assert (("1", "normal"),) in [numbers[number].switches for number in seen["open"]]
    assert (named(seen)["E1"]["own"], named(seen)["E2"]["own"]) == (True, False)


def test_a_derailer_on_the_other_leg_is_not_the_drivers():
    layout = il.load_station("javor")
    seen = view(layout, after(layout, "train X T1a east length 50 manual"))
    assert (named(seen)["2"]["own"], named(seen)["I1"]["own"]) == (True, False)
    assert len(seen["derailers"]) == 1


def test_a_road_without_barriers_lies_where_its_markers_say():
    """Signalni pravilnik 67(8): 400 m on, for a braking distance of 700 m."""
    marker = "entry: pazi-zeljeznicko-cestovni-prijelaz, section: W"
    east, west = "offset: 100, direction: east", "offset: 900, direction: west"
    scenario = on_line(f"{LINE}markers:\n  A: {{{marker}, {east}}}\n  B: {{{marker}, {west}}}")
    seen = view(scenario.layout, runner.begin(scenario)[0].engine)
    assert seen["ground"]["roads"] == [survey_of(scenario.layout).place("W", 500)[0]]
    assert seen["barriers"] == []


def test_barriers_come_down_in_their_time():
    layout = il.load_station("javor")
    lines = ("train X W east length 50 manual", "route A G1", "wait 5", "wait 15")
    barriers = [view(layout, after(layout, *lines[:count]))["barriers"] for count in (1, 3, 4)]
    assert barriers == [[(0, 0)], [(0.25, 0.05)], [(1, 0)]]


def test_another_train_shows_the_end_that_is_turned_to_the_driver():
    layout = il.load_station("lipa")
    own = "train X SA east length 50 manual"
    (coming,) = view(layout, after(layout, own, "train Y T1 west manual"))["trains"]
    assert lamps(coming["end"]) == [("#ffffff", False)] * 3
    (bare,) = view(layout, after(layout, own, "train Y T2 east", "carry Y tail none"))["trains"]
    assert bare["end"] is None


def test_a_semaphore_has_its_lamps_from_dusk():
    layout = il.load_station("hrast")
    state = after(layout, "train X RA east length 50 manual")
    lit = {light: lamps(named(view(layout, state, light))["J"]) for light in ("day", "dusk")}
    assert lit == {"day": [], "dusk": [(RED, False)]}  # 81(6)


def test_what_the_browser_holds_is_not_sent_again():
    layout = il.load_station("hrast")
    state = after(layout, "train X SA east length 50 manual")
    first = view(layout, state, known="nonsense" * 500)
    assert first["ground"] == ground_of(layout)
    assert {sign["picture"] for sign in first["signs"]} == set(first["pictures"])
    second = view(layout, state, known=first["known"])
    assert (second["ground"], second["pictures"]) == (None, {})
    assert len(json.dumps(second)) < 3000


def test_every_lamp_of_a_light_signal_becomes_a_light(catalogue):
    looks = {form.look for sign in catalogue.signs for form in sign.forms}
    for look in (look for look in looks if look.type == "lights"):
        burning = [lamp.endswith("-flashing") for lamp in look.lamps if lamp != "dark"]
        for night in (False, True):
            assert [lamp["flashes"] for lamp in sprite_of(look, night).lamps] == burning, look


def test_a_hand_sign_is_a_moving_figure_and_a_whistle_is_none():
    layout = il.load_station("lipa")
    state = after(layout, "train X T2 east manual")
    seen = view(layout, state, signs=["rucni-stoj", "pazi"])
    (figure,) = seen["staff"]
    frames = seen["pictures"][figure["picture"]]["frames"]
    assert figure["person"]
    assert len({tuple(frame) for frame in frames}) == 8


@pytest.mark.slow
def test_every_visible_sign_has_a_picture(catalogue):
    for form in (form for sign in catalogue.signs for form in sign.forms):
        if not isinstance(form.look, Sound | Gesture):
            left, top, right, bottom = sprite_of(form.look, form.night).picture["box"]
            assert left < right and top < bottom


@pytest.mark.slow
@pytest.mark.parametrize("key", CAB)
def test_every_sign_that_a_driver_is_judged_by_is_shown_as_their_own(key):
    script = shipped(key)
    for state, _ in runner.play(script, script.file.solution).steps:
        if train := state.engine.train(script.file.train):
            seen = named(scene(script.layout, state.engine, train, script.file.light))
            for thing in things_ahead(script, state.engine, train):
                if thing.sight.distance < thing.seen_from and thing.sight.entry:
                    assert seen[thing.sight.name]["own"], thing


@pytest.mark.parametrize(("language", "title"), [("hr", "Skretnica 1"), ("en", "Switch 1")])
def test_a_switchs_close_up_says_that_it_is_a_switch(language, title):
    layout = il.load_station("lipa")
    state = before(layout, after(layout, "route A E1", "wait 10", "arrive X L"), 10)
    with translation.override(language):
        signs = named(view(layout, state, reach=3000))
    assert signs["1"]["title"] == title
    assert "title" not in signs["A"]
