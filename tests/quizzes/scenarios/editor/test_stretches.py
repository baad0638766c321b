"""One drag puts up all the boards of a slow, restricted or neutral section."""

import pytest

from aspects import interlocking as il
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.trackside.panel import panel
from tests.quizzes.scenarios.editor.drawings import (
    boards,
    edited,
    metres,
    plain_line,
    setting,
    signalled_loop,
)

YELLOW, SLOW, GREEN = "lopar-lagano", "pocetak-lagane-voznje", "opozivni-signal"


def drag(tool, west, east, y=0, **more):
    return {"type": "stretch", "tool": tool, "start": [west, y], "end": [east, y], **more}


def named(layout, entry, direction):
    markers = layout.markers.values()
    (name,) = (m.name for m in markers if (m.entry, m.direction) == (entry, direction))
    return name


@pytest.mark.parametrize(("braking", "works"), [(700, 500), (1000, 700), (1500, 1000)])
def test_a_slow_section_with_works(braking, works):
    """Art. 57(15), 57(17), 57(27) and 68(4)."""
    document = edited(plain_line(braking), drag("works", 43, 40))
    post = "mjesto-rada-na-pruzi"
    assert boards(document, "east") == [
        (YELLOW, 4000 - braking),
        (post, 4000 - works),
        (SLOW, 4000),
        (GREEN, 4300),
    ]
    assert boards(document, "west") == [
        (YELLOW, 4300 + braking),
        (post, 4300 + works),
        (SLOW, 4300),
        (GREEN, 4000),
    ]
    assert document.layout().warnings == ()


@pytest.mark.parametrize(("braking", "notice"), [(700, 500), (1000, 700), (1500, 1000)])
def test_a_restricted_speed(braking, notice):
    """Art. 34(14)."""
    document = edited(plain_line(braking), drag("restricted", 40, 45, speed=60))
    assert [offset for _, offset in boards(document, "east")] == [4000 - notice, 4000, 4500]
    assert [offset for _, offset in boards(document, "west")] == [4500 + notice, 4500, 4000]
    assert {marker.get("speed") for marker in document["markers"].values()} == {60, None}
    assert document.layout().warnings == ()


@pytest.mark.parametrize(("speed", "notice"), [(120, 300), (121, 500)])
@pytest.mark.parametrize(
    ("tool", "first"),
    [("neutral", "iskljuci-glavni-prekidac"), ("lowered", "spusti-oduzimac-struje")],
)
def test_dead_wire(tool, first, speed, notice):
    """Art. 41(14), 41(16), 42(8) and 42(9): the order stands 30 m before the dead wire."""
    document = edited(plain_line(speed=speed), drag(tool, 40, 41))
    assert boards(document, "east")[1] == (first, 3970)
    assert [offset for _, offset in boards(document, "east")] == [3970 - notice, 3970, 4130]
    assert [offset for _, offset in boards(document, "west")] == [4130 + notice, 4130, 3970]
    assert document.layout().warnings == ()


def test_a_board_beyond_the_edge_is_left_out():
    document = edited(plain_line(), drag("slow", 3, 5))
    assert boards(document, "east") == [(SLOW, 300), (GREEN, 500)]
    assert document.layout().warnings == ()


@pytest.mark.parametrize("order", [1, -1])
def test_slow_sections_less_than_1300_m_apart_share_a_yellow_disc(order):
    """Art. 57(20)."""
    near = edited(plain_line(), *[drag("slow", 40, 42), drag("slow", 54, 56)][::order])
    assert [at for entry, at in boards(near, "east") if entry == YELLOW] == [3000]
    assert [at for entry, at in boards(near, "west") if entry == YELLOW] == [6600]
    apart = edited(plain_line(), *[drag("slow", 40, 42), drag("slow", 55, 57)][::order])
    assert [at for entry, at in boards(apart, "east") if entry == YELLOW] == [3000, 4500]
    assert near.layout().warnings == apart.layout().warnings == ()


def test_a_yellow_disc_that_would_be_in_a_station_stands_before_its_first_switch():
    """Art. 57(22)."""
    layout = edited(signalled_loop(), drag("slow", 45, 47)).layout()
    disc = layout.markers[named(layout, YELLOW, "east")]
    assert disc.section == layout.signals["A"].beyond
    assert metres(layout, disc.name, named(layout, SLOW, "east")) > 1000
    assert layout.warnings == ()


def test_a_restricted_speed_in_a_station_takes_in_its_switches():
    """Art. 34(16)."""
    layout = edited(signalled_loop(), drag("restricted", 28, 32)).layout()
    first, last = (named(layout, f"{end}-ogranicene-brzine", "east") for end in ("pocetak", "kraj"))
    sections = layout.markers[first].section, layout.markers[last].section
    assert sections == (layout.signals["A"].beyond, layout.signals["B"].beyond)
    assert layout.warnings == ()


def test_on_a_loop_one_board_holds_from_fouling_point_to_fouling_point():
    """Art. 57(23)."""
    before = signalled_loop()
    layout = edited(before, drag("slow", 28, 32, y=-2, speed=20)).layout()
    new = [m for name, m in layout.markers.items() if name not in before["markers"]]
    length = layout.sections["T1"].length
    assert [(m.entry, m.section, m.offset) for m in new] == [(SLOW, "T1", 0), (SLOW, "T1", length)]
    west, east = layout.lines
    state = il.play(layout, ["route A E1", f"route E1 {east}", "wait 30", f"arrive X {west}"])
    speeds = {}
    while state.trains:
        speeds[state.trains[0].sections] = il.permitted(layout, state.trains[0]).speed
        state = il.play(layout, ["wait 10"], state)
    assert (speeds["T1",], speeds[east,]) == (20, 100)


def test_works_in_a_station_are_announced_before_its_first_switch():
    """Art. 68(6)."""
    layout = edited(signalled_loop(), drag("works", 36, 37, y=-2)).layout()
    post = layout.markers[named(layout, "mjesto-rada-na-pruzi", "east")]
    assert post.section == layout.signals["A"].beyond


def test_the_boards_belong_together_and_share_their_speed():
    document = edited(plain_line(), drag("slow", 40, 43))
    first = named(document.layout(), SLOW, "east")
    assert len(panel(document, f"markers/{first}", "en")["together"]) == 5
    document = edited(document, setting(f"markers/{first}", "speed", 50))
    assert [m["speed"] for m in document["markers"].values() if m["entry"] == SLOW] == [50, 50]


@pytest.mark.parametrize(
    ("edits", "message"),
    [
        ([drag("slow", 40, 40)], "Drag along the track"),
        ([drag("slow", 40, 43, y=9)], "no track at that place"),
        ([drag("slow", 40, 43, speed=100)], "below the line speed, which is 100 km/h"),
        ([drag("slow", 40, 43), drag("slow", 42, 45)], "already such a section"),
        ([drag("neutral", 40, 41), drag("neutral", 43, 44)], "already such a section"),
        ([setting(None, "wire", "none"), drag("neutral", 40, 41)], "no overhead wire"),
    ],
)
def test_a_drag_that_cannot_be_marked_is_refused(edits, message):
    with pytest.raises(RefusedError, match=message):
        edited(plain_line(), *edits)


def test_both_ends_must_be_on_one_track():
    with pytest.raises(RefusedError, match="on the same track"):
        edited(signalled_loop(), drag("slow", 28, 32) | {"end": [32, -2]})
