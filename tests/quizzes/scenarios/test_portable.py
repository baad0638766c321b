"""Portable signs of a scenario. Lipa's braking distance is 1000 m."""

import pytest

from aspects import interlocking as il
from quizzes.practice.models import Learner
from quizzes.scenarios import library, runner, runs
from quizzes.scenarios.format import ScenarioError, read_scenario, write_scenario
from quizzes.scenarios.models import Run
from tests.quizzes.scenarios.drivers import Careful, Careless, drive
from tests.quizzes.scenarios.samples import ENTRY, after, script

SLOW = {"kind": "slow", "section": "L2", "at": 400, "length": 300, "speed": 40}
CAB = {"format": 2, "seat": "cab", "train": "X", "goals": [{"when": "passed X P1"}]}
STARTS = {"L3": 0, "L2": 1500, "L1": 2700, "SA": 3900, "T1": 4210, "T2": 4210}
STARTS |= {"SB": 4970, "R": 5220}


def boards(direction, *portable):
    """Each board with its metres from Lipa's west edge, in the order that a train meets them."""
    markers = script(portable=list(portable)).layout.markers.values()
    met = [(STARTS[m.section] + m.offset, m.entry) for m in markers if m.direction == direction]
    return sorted(met, reverse=direction == "west")


def named(*portable):
    markers = script(portable=list(portable)).layout.markers.values()
    return [(m.name, m.entry, m.direction, m.section, m.offset) for m in markers]


def test_a_slow_section_is_announced_marked_and_ended_from_both_sides():
    """Art. 57(15), 57(17) and 57(27)."""
    kinds = ("lopar-lagano", "pocetak-lagane-voznje", "opozivni-signal")
    assert boards("east", SLOW) == list(zip((900, 1900, 2200), kinds, strict=True))
    assert boards("west", SLOW) == list(zip((3200, 2200, 1900), kinds, strict=True))
    assert not il.load_station("lipa").markers
    assert not script().layout.markers


def test_the_board_for_works_stands_700_m_before_them():
    """Art. 68(4)."""
    assert (1200, "mjesto-rada-na-pruzi") in boards("east", SLOW | {"kind": "works"})
    assert (2900, "mjesto-rada-na-pruzi") in boards("west", SLOW | {"kind": "works"})


def test_a_side_track_has_only_the_first_board_at_its_ends():
    """Art. 57(23)."""
    assert boards("east", SLOW | {"section": "T1"}) == [(4210, "pocetak-lagane-voznje")]


def test_red_discs_stand_100_m_off_on_the_line_and_50_m_in_a_station():
    """Art. 57(3), 57(4) and 57(9)."""
    blocked = {"kind": "stop", "section": "L2", "at": 400, "length": 100}
    assert boards("east", blocked) == [(800, "lopar-lagano"), (1800, "lopar-stoj")]
    assert boards("west", blocked) == [(3100, "lopar-lagano"), (2100, "lopar-stoj")]
    assert named(blocked | {"section": "T2"})[:2] == [
        ("LS1a", "lopar-stoj", "east", "T2", 350),
        ("LS1b", "lopar-stoj", "west", "T2", 550),
    ]


def test_the_track_beside_a_closed_one_has_green_discs_level_with_the_red():
    """Art. 57(10)."""
    closed = {"kind": "stop", "section": "T2", "at": 400, "length": 100}
    markers = script(portable=[closed]).layout.markers
    assert list(markers) == ["LS1a", "LS1b", "LS1c", "LS1d"]
    for red, green in (("LS1a", "LS1c"), ("LS1b", "LS1d")):
        assert (markers[green].entry, markers[green].section) == ("opozivni-signal", "T1")
        assert markers[green].direction == markers[red].direction
        assert markers[green].point[0] == pytest.approx(markers[red].point[0], abs=0.1)


@pytest.mark.parametrize("kind", ["stop", "slow"])
def test_no_green_disc_stands_by_a_neighbour_that_is_closed_or_slow(kind):
    both = named({"kind": "stop", "section": "T2"}, {"kind": kind, "section": "T1"})
    assert "opozivni-signal" not in {entry for _, entry, *_ in both}


YELLOW, START, GREEN = "lopar-lagano", "pocetak-lagane-voznje", "opozivni-signal"
POST, RED = "mjesto-rada-na-pruzi", "lopar-stoj"
SLOW_EAST = [(YELLOW, "east", 900), (START, "east", 1900), (GREEN, "east", 2200)]
SLOW_WEST = [(YELLOW, "west", 3200), (START, "west", 2200), (GREEN, "west", 1900)]


def dead_wire(notice, off, on):
    """Art. 41(14) and 42(8): the notice is 300 m before the first order."""
    places = ((notice, 1570, 2530), (off, 1870, 2230), (on, 2230, 1870))
    return [
        row for sign, east, west in places for row in ((sign, "east", east), (sign, "west", west))
    ]


SETS = {
    "slow": SLOW_EAST + SLOW_WEST,
    "works": [*SLOW_EAST, (POST, "east", 1200), *SLOW_WEST, (POST, "west", 2900)],
    "stop": [
        (RED, "east", 1800),
        (RED, "west", 2300),
        (YELLOW, "east", 800),
        (YELLOW, "west", 3300),
    ],
    "neutral": dead_wire(
        "pripremi-se-za-iskljucenje-prekidaca",
        "iskljuci-glavni-prekidac",
        "ukljuci-glavni-prekidac",
    ),
    "lowered": dead_wire(
        "pripremi-se-za-spustanje-oduzimaca", "spusti-oduzimac-struje", "podigni-oduzimac-struje"
    ),
}


@pytest.mark.parametrize("kind", SETS)
def test_each_kind_keeps_its_boards_under_their_names(kind):
    """Stored scenarios name them, so this may not change. The stretch is from 1900 to 2200 m."""
    found = named({"kind": kind, "name": "X", "section": "L2", "at": 400, "length": 300})
    assert {
        name: (entry, way, STARTS[section] + at) for name, entry, way, section, at in found
    } == {f"X{letter}": board for letter, board in zip("abcdefgh", SETS[kind], strict=False)}


def test_a_red_disc_beyond_a_station_is_announced_on_each_of_its_tracks():
    layout = script(portable=[{"kind": "stop", "section": "R", "at": 500}]).layout
    discs = [
        m for m in layout.markers.values() if (m.entry, m.direction) == ("lopar-lagano", "east")
    ]
    assert {(disc.section, STARTS[disc.section] + disc.offset) for disc in discs} == {
        ("T1", 4620),
        ("T2", 4620),
    }


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"section": "S1"}, "not a section without a switch"),
        ({"at": 1300}, "only 1200 m long"),
        ({"length": 9000}, "runs off the layout"),
        ({"speed": 100}, "below the line speed"),
        ({"speed": 33}, "multiple of 5"),
        ({"kind": "sign"}, "Choose the sign"),
        ({"kind": "sign", "entry": "nema"}, "no entry"),
    ],
)
def test_signs_that_cannot_stand_so_are_refused_with_the_cause(change, words):
    with pytest.raises(ScenarioError, match=words) as caught:
        script(portable=[SLOW | change])
    assert caught.value.problems[0].element.startswith("portable.1")


@pytest.mark.parametrize("version", [1, 2])
def test_on_the_panel_trains_keep_to_the_slow_section(version):
    ban = {"when": ["passed X LV1b", "not passed X LV1c", "faster X 40"], "fatal": True}
    slowed = script(format=version, portable=[SLOW], forbidden=[ban])
    assert not runner.check(slowed)
    assert after(slowed, "route A E1", "wait 600")[0].clock > (
        after(script(format=version), "route A E1", "wait 600")[0].clock
    )


def test_step_by_step_the_driver_must_heed_it():
    cab = script(ENTRY | CAB, portable=[SLOW])
    heeding = ["go expect 40", "go 40", *["go"] * 6]
    assert not runner.check(script(cab.document, solution=heeding, mistake=["go"] * 8))


@pytest.mark.parametrize(("driver", "incidents"), [(Careful, []), (Careless, ["overspeed"])])
def test_in_real_time_the_driver_must_heed_it(driver, incidents):
    cab = script(ENTRY | CAB, portable=[SLOW])
    _, entries = drive(cab, driver(cab))
    notes = (note for entry in entries for note in entry.notes)
    assert [note.code for note in notes if note.kind == "incident"] == incidents


@pytest.mark.parametrize("own", [False, True])
def test_they_go_with_the_file_and_into_an_exam(own, db, catalogue):
    station = {"station": None, "layout": il.station_source("lipa")} if own else {}
    built = script(ENTRY | station, portable=[SLOW])
    imported = read_scenario(write_scenario(built.document), catalogue)
    run = runs.start(Learner.objects.create(), library.freeze(built), Run.Purpose.EXAM)
    examined, _ = runs.situation(run)
    assert len(built.layout.markers) == 6
    assert imported.layout.markers == examined.layout.markers == built.layout.markers
    assert "LV1" not in run.snapshot.layout
