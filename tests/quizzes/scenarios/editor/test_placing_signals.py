"""“Place the signals”, and the templates that are made with it."""

from contextlib import suppress
from random import Random

import pytest

from aspects import interlocking as il
from quizzes.scenarios import runner
from quizzes.scenarios.freeplay import free_play
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.edits import apply
from quizzes.scenarios.stations.editor.signalling.proposal import PlaceSignals
from quizzes.scenarios.stations.editor.templates import TEMPLATES, from_template, templates
from quizzes.scenarios.stations.editor.trackside.course import Course
from quizzes.scenarios.stations.editor.trackside.crossings import roads_on
from tests.quizzes.scenarios.editor.drawings import (
    SIGNALS,
    drawn,
    drop,
    edited,
    loop,
    metres,
    setting,
    signalled_loop,
    track,
)
from tests.quizzes.scenarios.editor.tracks import along

FIVE_TRACKS = [
    track((0, 0), (60, 0)),
    track((0, 2), (60, 2)),
    track((14, 0), (16, 2)),
    track((18, 0), (30, -2), (42, 0)),
    track((18, 2), (30, 4), (42, 2)),
    track((18, 2), (30, 6), (42, 2)),
    track((36, -2), (48, -4)),
    drop("crossing", 44, 2),
    drop("platform", 28, -2.4),
    drop("platform", 28, 6.4),
    setting(None, "name", "Javorje"),
    SIGNALS,
]


def kinds(layout, kind, direction=None):
    signals = layout.signals.values()
    return [s for s in signals if s.kind == kind and direction in (None, s.direction)]


def run_through(layout, commands):
    """Play the commands, and check that every train then leaves with no incident."""
    state, outcome = il.step(layout, il.play(layout, commands), "wait 1800")
    assert not state.trains
    assert not [event for event in outcome.events if event.incident]


def test_a_five_track_station_is_drawn_signalled_and_played_in_a_dozen_edits(catalogue):
    assert len(FIVE_TRACKS) <= 30
    document = drawn(*FIVE_TRACKS)
    layout = document.layout()
    assert layout.warnings == ()
    assert len({signal.point[1] for signal in kinds(layout, "exit")}) == 5
    assert [line.regular_direction for line in layout.lines.values()].count("east") == 2
    assert [(c.operated_by, len(c.sections)) for c in layout.crossings.values()] == [("route", 2)]
    (siding,) = (section for section in layout.sections.values() if section.buffer)
    assert any(route.shunting and route.target == siding.name for route in layout.routes.values())
    assert any(route.shunting and route.approach == siding.name for route in layout.routes.values())
    assert [switch.kind for switch in layout.switches.values()].count("derailer") == 1

    for entry in kinds(layout, "entry"):
        line = layout.sections[entry.section].line
        for way_in in layout.routes_from[entry.name]:
            ways_out = layout.routes_from[way_in.target]
            way_out = next(route for route in ways_out if not layout.leads_wrong(route))
            routes = [f"route {route.start} {route.target}" for route in (way_in, way_out)]
            run_through(layout, [*routes, "wait 30", f"arrive X {line}"])

    entry = kinds(layout, "entry", "east")[0].name
    script = free_play(catalogue, document.source())
    state, _ = runner.begin(script)
    state, _ = runner.act(script, state, f"route {entry} {layout.routes_from[entry][0].target}")
    state, _ = runner.act(script, state, "wait 30")
    assert il.show(layout, state.engine, entry).aspect != "stoj"
    assert free_play(catalogue, document.source(), "cab").document["events"]


@pytest.mark.parametrize("braking", [700, 1000, 1500])
def test_a_passing_loop_gets_its_signals_at_the_rulebooks_distances(braking):
    layout = edited(loop(), setting(None, "braking_distance", braking), SIGNALS).layout()
    assert set(layout.signals) == {"A", "B", "PA", "PB", "E1", "E2", "D1", "D2"}
    assert metres(layout, "PA", "A") == metres(layout, "PB", "B") == braking  # 9(7)
    assert 100 <= layout.sections[layout.signals["A"].beyond].length <= 500  # 7(3), 7(5)
    for route in (*layout.routes_from["A"], *layout.routes_from["B"]):  # 7(7)
        assert (
            braking <= sum(layout.sections[name].length for name in route.sections) <= 3 * braking
        )
    assert {signal.system.name for signal in kinds(layout, "exit")} == {"one-meaning"}  # 6(10)
    assert layout.warnings == ()


def test_the_boards_that_go_with_the_signals_are_put_up():
    layout = signalled_loop().layout()
    found = {(marker.entry, marker.direction): name for name, marker in layout.markers.items()}
    assert 0 < metres(layout, found["mjesto-predsignala", "east"], "PA") <= 2  # 64(7)
    assert 0 < metres(layout, found["mjesto-predsignala", "west"], "PB") <= 2
    assert metres(layout, "A", found["granica-manevarskih-voznji", "west"]) >= 50  # 26(5)
    assert metres(layout, "B", found["granica-manevarskih-voznji", "east"]) >= 50


def test_a_line_with_block_gets_block_signals_in_place_of_a_distant_signal():
    east = signalled_loop().layout().routes_from["E1"][0].target
    layout = edited(loop(), setting(f"lines/{east}", "block", True), SIGNALS).layout()
    assert [signal.subject for signal in kinds(layout, "distant")] == ["A"]
    assert {signal.direction for signal in kinds(layout, "block")} == {"east", "west"}
    assert 1000 <= metres(layout, "Q1", "B") <= 3000  # 7(7)
    assert layout.signals["E1"].system.name == "two-meaning"  # 6(10)
    assert layout.signals["D1"].system.name == "one-meaning"


def test_a_short_track_moves_the_entry_signal_out_before_it_is_lengthened():
    document = edited(loop(), setting("sections/T1", "length", 600))
    proposal = PlaceSignals().preview(document)
    layout = edited(document, SIGNALS).layout()
    assert layout.sections["T1"].length == 600
    assert layout.sections[layout.signals["A"].beyond].length == 1000 - 600 - 60
    assert len(proposal.notes) == 2
    assert "340 m long instead of 250 m (Signalni pravilnik 7(7))" in proposal.notes[0].en


def test_a_track_too_short_for_that_is_lengthened_and_the_user_is_told():
    document = edited(loop(), setting("sections/T1", "length", 300))
    notes = [note.en for note in PlaceSignals().preview(document).notes]
    assert "Section T1 is now 440 m long instead of 300 m (Signalni pravilnik 7(7))." in notes
    assert edited(document, SIGNALS).layout().warnings == ()


def test_a_stub_that_trains_can_enter_needs_a_speed_indicator():
    layout = edited(loop(), track((26, 0), (36, 2)), SIGNALS).layout()
    assert [layout.signals[name].speed_indicator for name in "AB"] == [True, False]  # 15(5)


def test_a_terminus_with_a_run_round_has_exit_signals_only_towards_its_line():
    ending = {"type": "end", "at": [46, 0], "kind": "buffer"}
    document = drawn(track((0, 0), (46, 0)), track((20, 0), (30, -2), (40, 0)), ending, SIGNALS)
    layout = document.layout()
    assert [signal.direction for signal in kinds(layout, "exit")] == ["west", "west"]
    assert layout.warnings == ()


def test_two_lines_can_be_signalled_both_ways():
    layout = drawn(*FIVE_TRACKS[:-1], SIGNALS | {"both_ways": True}).layout()
    assert len(kinds(layout, "entry")) == 4
    assert layout.warnings == ()


def test_signals_that_stand_are_kept_and_a_second_press_changes_nothing():
    own = edited(loop(), drop("exit", 34, 0.4), setting("signals/E2", "name", "Moj"))
    document = edited(own, SIGNALS)
    assert document["signals"]["Moj"] == own["signals"]["Moj"]
    assert len(kinds(document.layout(), "exit", "east")) == 2
    assert apply(document, SIGNALS) is document
    assert "Moj" not in apply(document, SIGNALS | {"replace": True})["signals"]


def test_a_track_that_the_user_divided_still_gets_its_exit_signal():
    layout = edited(loop(), drop("boundary", 30, 0.4), SIGNALS).layout()
    assert {route.kind for route in layout.routes_from["A"]} == {
        "entry",
        "short-entry",
        "long-entry",
    }
    assert layout.signals["A"].speed_indicator  # 15(5)a
    assert layout.warnings == ()


def test_a_shunting_signal_in_an_exit_signals_place_goes_on_its_post():
    assert edited(loop(), drop("shunting", 39, 0.4), SIGNALS).layout().on_post == {"E2": "M1"}


def test_a_fully_signalled_file_of_format_1_is_left_as_it_is():
    document = Document.read(il.station_source("lipa"))
    assert apply(document, SIGNALS) is document


@pytest.mark.parametrize("replace", [False, True])
@pytest.mark.parametrize("station", il.station_names())
def test_a_built_in_station_is_signalled_with_no_warning(station, replace):
    document = Document.read(il.station_source(station))
    assert apply(document, PlaceSignals(replace=replace)).layout().warnings == ()


def test_an_empty_or_broken_drawing_is_refused():
    with pytest.raises(RefusedError, match="Draw the track first"):
        drawn(SIGNALS)
    broken = Document.read(
        il.station_source("lipa").replace("[[5, 2]", "[[5, 9]").replace("for: B", "for: X")
    )
    with pytest.raises(RefusedError, match="while the drawing has errors"):
        apply(broken, SIGNALS)


def _station(random):
    """Return one or two lines, with loops, crossovers, sidings and a road wherever they fit."""
    rows = (0, 2)[: random.randint(1, 2)]
    document = drawn(
        setting(None, "braking_distance", random.choice((700, 1000, 1500))),
        *(track((0, y), (70, y)) for y in rows),
    )
    for _ in range(random.randint(1, 7)):
        x, y = random.randint(14, 40), random.choice((*rows, -2, 4))
        rise, width = random.choice((-2, 2, 4)), random.randint(8, 22)
        edit = random.choice(
            (
                track((x, y), (x + width // 2, y + rise), (x + width, y)),
                track((x, y), (x + width // 2, y + rise), (x + width, y)),
                track((x, y), (x + random.choice((-2, 2)), y + rise)),
                track((x, y), (x + random.choice((-width, width)), y + rise)),
                drop("crossing", random.randint(3, 67), 0),
            )
        )
        with suppress(RefusedError):
            document = apply(document, edit)
    return document


@pytest.mark.parametrize(
    "seed", [*range(8), *(pytest.param(n, marks=pytest.mark.slow) for n in range(8, 120))]
)
def test_any_drawn_station_is_signalled_with_no_warning(seed):
    layout = apply(_station(Random(seed)), SIGNALS).layout()
    # A line that is crossed on the level has a remark of the engine's own, with no article.
    assert [warning.text.en for warning in layout.warnings if warning.rule] == []


@pytest.mark.parametrize("key", TEMPLATES)
def test_a_template_is_lawful_and_a_train_runs_through_it(key, catalogue):
    document = from_template(key, "hr")
    assert document.layout().warnings == ()
    for seed in range(3):
        script = free_play(catalogue, document.source(), "cab", seed=seed)
        assert script.document["goals"] == [{"when": ["left 101"]}]


def test_the_templates_are_what_their_names_say():
    assert [row["name"] for row in templates("en")] == [
        "Passing loop",
        "Double-track station",
        "Junction",
        "Two stations on a line",
    ]
    junction = from_template("junction", "en").layout()
    assert {signal.kind for signal in junction.signals.values()} == {
        "protective",
        "distant",
    }  # 5(5)
    double = from_template("double-track", "en").layout()
    entries = {signal.direction: signal.point[1] for signal in kinds(double, "entry")}
    assert entries["east"] > entries["west"]  # 2(7): y grows downwards, so on the right
    with pytest.raises(RefusedError, match="no such template"):
        from_template("depot", "en")


def from_the_road(document, y):
    """How far east of the only road each main and distant signal on one level stands."""
    layout = document.layout()
    course = Course(document, along(document, y)[0])
    [road] = roads_on(course)
    return {
        signal.name: course.place(signal.section, signal.offset) - road
        for signal in layout.signals.values()
        if signal.section in course.starts and signal.kind != "control"
    }


@pytest.mark.parametrize("x", [29, 30, 31])
def test_block_signals_stand_before_a_road_in_the_middle_of_the_line(x):
    double_track = track((0, 0), (60, 0)), track((0, 2), (60, 2))
    document = drawn(*double_track, drop("crossing", x, 0), SIGNALS)
    assert from_the_road(document, 0) == {"Q1": 150}
    assert from_the_road(document, 2) == {"P1": -150}
    assert document.layout().warnings == ()


def test_a_distant_signal_moves_out_to_keep_off_a_road():
    """Art. 9(7) allows up to one and a half braking distances."""
    document = edited(loop(), drop("crossing", 17 * 2 / 3, 0), SIGNALS)
    places = from_the_road(document, 0)
    assert places["PA"] == -150
    assert 1000 < places["A"] - places["PA"] <= 1500
    assert document.layout().warnings == ()


def test_a_track_that_a_switch_divides_keeps_one_number():
    document = edited(loop(), track((28, -2), (38, -4)), SIGNALS)
    layout = document.layout()
    assert {name for name in layout.sections if name[0] == "T"} == {"T1", "T1a", "T2"}
    assert {signal.name for signal in kinds(layout, "exit")} == {"D1", "D2", "E1", "E2"}
    assert (layout.signals["D1"].section, layout.signals["E1"].section) == ("T1a", "T1")


def test_each_of_two_stations_counts_its_tracks_and_switches_from_one():
    loops = (track((x, 0), (x + 10, -2), (x + 20, 0)) for x in (15, 65))
    document = drawn(track((0, 0), (100, 0)), *loops, SIGNALS)
    for station in ("Breza", "Jela"):
        wanted = {f"{station}.{name}" for name in ("T1", "T2", "1", "2", "A", "D1", "E2")}
        assert wanted <= {name for _, name, _ in document.elements()}
    assert document["switches"]["Jela.1"]["section"] == "Jela.S1"


def test_a_track_keeps_one_number_when_its_exit_signal_is_moved_back():
    document = edited(signalled_loop(), {"type": "slide", "id": "signals/E2", "to": [35, 0.4]})
    assert document["signals"]["E2"]["between"] == ["T2", "T2a"]
