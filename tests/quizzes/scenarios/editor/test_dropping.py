"""The palette, and dropping and sliding what it offers."""

import json
from contextlib import suppress
from random import Random

import pytest

from aspects import interlocking as il
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.edits import apply
from quizzes.scenarios.stations.editor.trackside.palette import MARKER, palette, tools
from quizzes.scenarios.stations.editor.trackside.panel import panel
from tests.quizzes.scenarios.editor.drawings import (
    SIGNALS,
    boards,
    drop,
    edited,
    loop,
    metres,
    plain_line,
    setting,
    signalled_loop,
    track,
)
from tests.quizzes.scenarios.editor.random_trackside import random_trackside_edit


def slide(element_id, x, y, **more):
    return {"type": "slide", "id": element_id, "to": [x, y], **more}


@pytest.mark.parametrize("language", ["hr", "en"])
def test_every_tool_has_a_name_of_its_own_a_picture_and_an_article(language, catalogue):
    offered = [
        tool for group in json.loads(json.dumps(palette(language))) for tool in group["tools"]
    ]
    assert len({tool["name"] for tool in offered}) == len(offered) == len(tools())
    for tool in offered:
        assert tool["picture"] in catalogue.entries
        assert tool["rule"].startswith("Signalni pravilnik ")
        assert tool["picture"] not in tool["name"] + tool["hint"]


def test_every_marker_can_be_dropped_and_loads():
    markers = [key for key in tools() if key.startswith(MARKER)]
    layout = edited(plain_line(), *(drop(key, 50, 0.4) for key in markers)).layout()
    assert [MARKER + marker.entry for marker in layout.markers.values()] == markers


@pytest.mark.parametrize(
    ("side", "y", "direction"),
    [("right", 0.4, "east"), ("right", -0.4, "west"), ("left", 0.4, "west")],
)
def test_the_side_of_the_track_gives_the_direction(side, y, direction):
    document = edited(
        plain_line(), setting(None, "signal_side", side), drop("marker:mednik", 25, y)
    )
    assert boards(document, direction) == [("mednik", 2500)]


def test_a_station_can_be_signalled_by_hand():
    document = edited(
        loop(),
        drop("entry", 15, 0),
        drop("exit", 38, 0),
        drop("exit", 38, -2),
        drop("distant", 9, 0),
    )
    layout = document.layout()
    assert {name: signal.direction for name, signal in layout.signals.items()} == dict.fromkeys(
        ("A", "E1", "E2", "PA"), "east"
    )
    assert {"A-E1", "A-E2"} <= set(layout.routes)
    assert edited(document, setting("signals/PA", "distance", 1000)).layout().warnings == ()


def test_the_line_ends_wherever_its_entry_signal_is_slid():
    before = signalled_loop().layout()
    for x in (15, 17.5):
        layout = edited(signalled_loop(), slide("signals/A", x, 0)).layout()
        signal = layout.signals["A"]
        assert signal.point == (x, 0)
        assert layout.sections[signal.section].line
        assert not layout.sections[signal.beyond].line
        assert set(layout.routes) == set(before.routes)
        assert len(layout.sections) == len(before.sections)


def test_a_distant_signal_takes_its_board_along():
    """Art. 64(2) and 64(7)."""
    for edit in (slide("signals/PA", 5, 0), setting("signals/PA", "distance", 1300)):
        document = edited(signalled_loop(), edit)
        (board,) = panel(document, "signals/PA", "en")["together"]
        assert metres(document.layout(), board.removeprefix("markers/"), "PA") == 1
        assert len(document["markers"]) == len(signalled_loop()["markers"])


@pytest.mark.parametrize("deleted", ["signals/PA", "signals/A"])
def test_a_distant_signals_board_is_deleted_with_it(deleted):
    [board] = panel(signalled_loop(), "signals/PA", "en")["together"]
    document = edited(signalled_loop(), {"type": "delete", "ids": [deleted]})
    assert signalled_loop()["markers"].keys() - document["markers"].keys() == {board.split("/")[1]}


def test_a_crossings_boards_are_deleted_with_it_under_any_name():
    document = edited(plain_line(), drop("crossing", 50, 0), SIGNALS)
    assert len(document["markers"]) == 2
    renamed = edited(document, setting("crossings/Z1", "name", "Cesta"))
    bare = edited(renamed, {"type": "delete", "ids": ["crossings/Cesta"]})
    assert bare.data == plain_line().data


def test_a_block_signal_divides_its_line_and_gives_it_block():
    layout = edited(plain_line(), drop("block", 40, 0.4), drop("block", 40.2, -0.4)).layout()
    assert layout.lines["L"].block
    assert [layout.sections[name].length for name in layout.lines["L"].sections] == [4000, 6000]
    assert {name: signal.direction for name, signal in layout.signals.items()} == {
        "P1": "east",
        "Q1": "west",
    }


def test_a_shunting_signal_dropped_on_an_exit_signal_goes_on_its_post():
    x, y = signalled_loop().layout().signals["E1"].point
    assert edited(signalled_loop(), drop("shunting", x, y + 0.4)).layout().on_post == {"E1": "M1"}


@pytest.mark.parametrize(("braking", "speed"), [(700, 80), (1000, 120)])
def test_a_crossing_on_the_line_gets_control_signals_and_switch_on_points(braking, speed):
    """Art. 36(5) and 37(10)."""
    document = edited(plain_line(braking, speed), drop("crossing", 50, 0), SIGNALS)
    for road in (5000, 3000):
        assert sorted(s["offset"] for s in document["signals"].values()) == [
            road - braking,
            road + braking,
        ]
        board = "ukljucna-tocka-ocekuj-kontrolni-signal"
        assert boards(document, "east") == [(board, road - braking - 2 * speed)]
        assert boards(document, "west") == [(board, road + braking + 2 * speed)]
        assert document.layout().warnings == ()
        document = edited(document, slide("crossings/Z1", 30, 0))


def test_a_crossing_near_a_station_has_a_control_signal_at_a_shortened_distance():
    """Art. 36(6)-(7)."""
    layout = edited(signalled_loop(), drop("crossing", 46, 0)).layout()
    controls = {s.direction: s for s in layout.signals.values() if s.kind == "control"}
    assert controls["east"].system.name == "short-control"
    assert metres(layout, controls["east"].name, "Z1") < 1000
    assert metres(layout, controls["west"].name, "Z1") == 1000
    assert layout.warnings == ()


def test_the_control_signals_of_two_near_crossings_do_not_stand_among_each_other():
    layout = edited(
        plain_line(), drop("crossing", 50, 0), drop("crossing", 51, 0), SIGNALS
    ).layout()
    for signal in layout.signals.values():
        assert 1000 <= metres(layout, signal.name, signal.subject) <= 2500  # 36(5)
    assert len(layout.signals) == 4
    assert layout.warnings == ()


def test_crossings_with_remote_supervision_and_with_no_equipment():
    remote = edited(plain_line(), drop("remote-crossing", 50, 0))
    assert boards(remote, "east")[1] == ("pocetak-zaustavnog-puta", 4000)  # 38(3)
    assert len(remote.layout().crossings["Z1"].switch_ons) == 2
    assert apply(remote, SIGNALS) is remote
    bare = edited(plain_line(), drop("open-crossing", 50, 0))
    assert boards(bare, "west") == [("pazi-zeljeznicko-cestovni-prijelaz", 5500)]  # 67(8)


def test_a_road_crosses_every_track_and_in_a_station_the_route_closes_it():
    crossing = edited(signalled_loop(), drop("crossing", 30, 0)).layout().crossings["Z1"]
    assert (crossing.operated_by, crossing.sections) == ("route", ("T2", "T1"))


def test_a_platform_on_the_line_is_a_halt_whose_boards_follow_it():
    """Art. 62(8), 62(12) and 63(3)."""
    document = edited(plain_line(), drop("platform", 50, -0.4))
    assert document["platforms"]["PE1"] == {
        "section": "L",
        "offset": 4900,
        "length": 200,
        "side": "north",
    }
    ahead, stop = "priblizavanje-stajalistu", "mjesto-zaustavljanja"
    assert boards(document, "west") == [(ahead, 5900), (stop, 4900)]
    document = edited(
        document, slide("platforms/PE1", 30, 0), setting("platforms/PE1", "length", 300)
    )
    assert boards(document, "east") == [(ahead, 2200), (stop, 3200)]
    assert not edited(loop(), drop("platform", 30, 0))["markers"]


def test_a_derailer_lies_in_a_section_or_on_a_leg():
    siding = edited(loop(), track((26, 0), (36, 2)))
    document = edited(siding, drop("derailer", 32, 2))
    assert document.layout().switches["I1"].section == "K1"
    document = edited(document, slide("derailers/I1", 27, 1))
    assert document["derailers"]["I1"]["leg"] == "reverse"
    assert document.layout().switches["I1"].kind == "derailer"


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (drop("tunnel", 30, 0), "no such thing"),
        (drop("slow", 30, 0), "no such thing"),
        (drop("exit", 30, 9), "no track at that place"),
        (drop("exit", 5, 0), "inside a station"),
        (drop("block", 30, 0), "on the open line"),
        (drop("entry", 0, 0), "very end of the track"),
        (drop("entry", 5, -0.4), "leads to no station"),
        (drop("entry", 5, 0.4), "already stands between"),
        (drop("distant", 5, -0.4), "No main signal"),
        (drop("control", 5, 0.4), "No crossing"),
        (drop("derailer", 5, 0), "cannot lie on the open line"),
        (slide("sections/T1", 5, 0), "part of the track"),
        (slide("signals/X", 5, 0), "no longer on the drawing"),
    ],
)
def test_what_cannot_stand_there_is_refused(edit, message):
    with pytest.raises(RefusedError, match=message):
        apply(signalled_loop(), edit)


def test_a_second_signal_for_one_direction_is_refused():
    x, y = signalled_loop().layout().signals["E1"].point
    with pytest.raises(RefusedError, match="Signal E1 already stands there"):
        apply(signalled_loop(), drop("boundary", x, y + 0.4))


@pytest.mark.parametrize(
    "seed", [*range(4), *(pytest.param(n, marks=pytest.mark.slow) for n in range(4, 40))]
)
def test_any_edits_give_a_file_that_loads_or_has_a_problem_with_a_place(seed):
    random = Random(seed)
    document = Document.read(il.station_source(random.choice(il.station_names())))
    for _ in range(20):
        before = document.source()
        with suppress(RefusedError):
            changed = apply(document, random_trackside_edit(random, document))
            assert document.source() == before
            document = changed
        assert Document.read(document.source()).data == document.data
        problems = ()
        try:
            document.layout()
        except il.LayoutError as error:
            problems = error.problems
        assert all(problem.element for problem in problems)
