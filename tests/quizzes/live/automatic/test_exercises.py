"""The shipped exercises, played to their end by automatic seats and by people."""

import re

import pytest

from aspects.diagram import diagram_of
from aspects.diagram.space import around, signal_box, text_width
from quizzes.live.automatic.territory import territory_of
from quizzes.live.exercises import EXERCISES, benchmark_source, exercise
from quizzes.live.railway import play
from quizzes.scenarios.format import read_scenario
from quizzes.scenarios.format.script import key_of
from tests.quizzes.live.automatic.people import Class
from tests.quizzes.live.railway.playing import Table

MINUTE = 60


def calls(train, station, start, target, line, *before_leaving):
    """The steps that bring a train in, and send it on from its booked stop."""
    track = f"{station}T{target[-1]}"
    return [
        f"when near {train} {station}{start} 1700",
        f"route {station}{start} {station}{target}",
        f"when called {train} {track}",
        *leaves(train, station, target, line, *before_leaving),
    ]


def leaves(train, station, signal, line, *before):
    exit_signal = station + signal
    return [
        *before,
        f"route {exit_signal} {line}",
        f"when proceed {exit_signal}",
        f"dispatch {train}",
    ]


def ordered(train, number, place):
    return [f"instruct {train} {number} at {place} speed 20", f"confirm {train} correct"]


SMREKA = [
    ["route A E2", "when stands 2105 W, near 2105 A 200", *ordered(2105, 1, "A")],
    ["when stands 2105 T2", *leaves(2105, "", "E2", "R", "consent R east")],
    ["when in 2105 T2", *leaves(2106, "", "D1", "W", "consent W west")],
]
DUTIES = {
    "failed-signal": {"1": SMREKA},
    "single-line": {
        "Breza": [
            leaves(2201, "Breza.", "E2", "L", "ask L"),
            ["give L"],
            calls(45001, "Breza.", "A", "E1", "L", "when in 2202 Breza.T2", "ask L"),
            calls(2202, "Breza.", "B", "D2", "W", "consent W west"),
        ],
        "Jela": [
            ["give L", "when consent L west", "give L"],
            calls(2202, "Jela.", "B", "D2", "L", "when in 2201 Jela.T1", "ask L"),
            calls(2201, "Jela.", "A", "E1", "R", "consent R east"),
            ["when near 45001 Jela.A 1700", "route Jela.A Jela.E2"],
        ],
    },
    "three-stations": {
        "Breza": [
            [
                *leaves(3301, "Breza.", "E3", "LA"),
                "route Breza.A Breza.E3",
                "route Breza.E3 LA",
                *calls(3303, "Breza.", "A", "E3", "LA"),
            ],
            [
                "when near 3302 Breza.B 300",
                "callon Breza.B Breza.D2 confirm",
                "when called 3302 Breza.T2",
                *leaves(3302, "Breza.", "D2", "WB"),
            ],
            ["when near 46002 Breza.B 300", "route Breza.B Breza.D1"],
            ["when near 3304 Breza.B 800, in 46002 Breza.T1", "route Breza.B Breza.D2"],
        ],
        "Jela": [
            [
                "route Jela.A Jela.E3",
                "when failed Jela.E3",
                "route Jela.E3 MA",
                *ordered(3301, 1, "Jela.E3"),
                "dispatch 3301",
            ],
            ["when in 3301 Jela.S4", *calls(46001, "Jela.", "A", "E4", "MA")],
            ["when in 46001 Jela.T4", *calls(3303, "Jela.", "A", "E3", "MA", "when in 46001 MA1")],
            calls(3302, "Jela.", "B", "D2", "LB"),
            ["when in 3302 Jela.S1", *calls(46002, "Jela.", "B", "D1", "LB")],
            ["when in 46002 Jela.T1", *calls(3304, "Jela.", "B", "D2", "LB")],
        ],
        "Dren": [
            [
                *leaves(3302, "Dren.", "D2", "MB"),
                *leaves(46002, "Dren.", "D1", "MB"),
                *calls(3304, "Dren.", "B", "D2", "MB"),
            ],
            [
                "route Dren.A Dren.E3",
                "when called 3301 Dren.T3",
                "route Dren.E3 RA",
                "when proceed Dren.E3",
                *ordered(3301, 8, "Z1"),
                "dispatch 3301",
                "route Dren.A Dren.E4",
                "when in 46001 Dren.T4",
                "route Dren.A Dren.E3",
            ],
        ],
    },
}


@pytest.fixture(scope="module")
def scripts(catalogue):
    return {slug: read_scenario(exercise(slug).source, catalogue) for slug in EXERCISES}


def unmet_goals(table):
    goals = range(len(table.script.file.goals))
    return [key for key in (key_of("goals", n) for n in goals) if key not in table.world.run.done]


def breaches(table):
    return [note.code for entry in table.entries for note in entry.notes if note.kind == "breach"]


@pytest.mark.parametrize("slug", EXERCISES)
def test_every_seat_has_a_briefing_in_both_languages(scripts, slug):
    script, shipped = scripts[slug], exercise(slug)
    seats = {*territory_of(script.layout).stations, *(train.name for train in script.file.trains)}
    assert set(shipped.people) == seats - {"2106"}  # it only stands in the way
    file = script.file
    texts = [*shipped.briefings.values(), shipped.instructor, file.briefing, file.debrief]
    for text in texts:
        assert text.hr != text.en
        articles = [
            re.findall(r"\d+\(\d+\)|[BC]\d(?:\.\d+)+", text.say(code)) for code in ("hr", "en")
        ]
        assert articles[0] == articles[1]
    assert script.layout.warnings == ()


def test_the_benchmark_has_three_stations_and_twelve_trains_at_once(catalogue):
    table = Table(read_scenario(benchmark_source(), catalogue), {})
    assert len(territory_of(table.script.layout).stations) == 3
    assert len(table.world.engine.trains) == 12


@pytest.mark.parametrize(
    "slug", [EXERCISES[0], *(pytest.param(slug, marks=pytest.mark.slow) for slug in EXERCISES[1:])]
)
def test_automatic_seats_play_it_to_its_end_within_a_quarter_of_an_hour(scripts, slug):
    table = Table(scripts[slug], {})
    table.wait(15 * MINUTE, until=lambda: table.world.completed)
    assert table.world.completed
    assert table.world.clock > 9 * MINUTE
    assert (table.incidents(), breaches(table)) == ([], [])
    # A train that drives itself gives no sound signals.
    assert unmet_goals(table) == ["goals.1"] * (slug == "failed-signal")


@pytest.mark.slow
@pytest.mark.parametrize("slug", EXERCISES)
def test_people_who_follow_their_briefings_meet_every_goal(scripts, slug):
    drivers = [seat for seat in exercise(slug).people if seat not in DUTIES[slug]]
    table = Class(scripts[slug], DUTIES[slug], drivers).play(20 * MINUTE)
    assert (unmet_goals(table), table.incidents(), breaches(table)) == ([], [], [])


@pytest.mark.slow
def test_a_lone_driver_is_brought_through_by_the_automatic_dispatcher(scripts):
    table = Class(scripts["failed-signal"], {}, ["2105"]).play(15 * MINUTE)
    assert (unmet_goals(table), table.incidents()) == ([], [])


def test_an_order_towards_the_occupied_track_is_a_breach(scripts):
    steps = ["switch 1 reverse", "when stands 2105 W", *ordered(2105, 1, "A")]
    table = Class(scripts["failed-signal"], {"1": [steps]}, []).play(170)
    assert breaches(table) == ["forbidden.1"]


@pytest.mark.parametrize("slug", EXERCISES)
def test_no_platform_is_drawn_under_a_signal_or_its_name(catalogue, scripts, slug):
    script = scripts[slug]
    diagram = diagram_of(catalogue, script.layout, script.start)
    platforms = [box for section in diagram.sections for box in section.platforms]
    assert len(platforms) == len(script.layout.platforms)
    taken = [signal_box(signal) for signal in diagram.signals]
    taken += [around(signal.label, text_width(signal.caption), 12) for signal in diagram.signals]
    for left, top, right, bottom in platforms:
        assert right - left > 60
        for west, north, east, south in taken:
            assert right <= west or east <= left or bottom <= north or south <= top


def test_the_debriefs_say_where_an_exercise_is_simpler_than_the_rulebook(scripts):
    """Art. 38(2) has a train stop before a failed crossing; under 52(18) some leave unsigned."""
    debriefs = {slug: script.file.debrief.hr for slug, script in scripts.items()}
    assert "38(2)" in debriefs["three-stations"]
    assert "52(18)" in debriefs["failed-signal"]
    assert "52(17)-(18)" in debriefs["single-line"]


def test_running_too_fast_under_an_order_cites_its_rule(scripts):
    station, cab = "station:1", "train:2105"
    table = Table(scripts["failed-signal"], {station: 1})
    table.must(station, "route A E2")
    table.wait(200, until=lambda: table.world.clock > 9 and not table.train("2105").velocity)
    table.must(station, *ordered(2105, 1, "A"))
    table.do(play.assign, {cab: 2})
    table.control("lever", 4, cab)
    table.wait(40, until=table.incidents)
    [entry] = table.noted("overspeed")
    assert entry.notes[0].rule == "TSI OPE B2.11"
