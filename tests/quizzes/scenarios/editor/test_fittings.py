"""Repeaters, curves, direction letters, boards that depend on distances, and errors' articles."""

import pytest

from aspects import interlocking as il
from aspects.interlocking.signs import marker_face
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.trackside.direction_letters import INDICATOR
from quizzes.scenarios.stations.editor.trackside.panel import panel
from quizzes.scenarios.stations.editor.view import view
from tests.quizzes.scenarios.editor.drawings import (
    SIGNALS,
    boards,
    drawn,
    drop,
    edited,
    metres,
    plain_line,
    setting,
    signalled_loop,
    track,
)


def values(document, element_id):
    return {field["key"]: field["value"] for field in panel(document, element_id, "en")["fields"]}


def drag(tool, start, end, y=0):
    return {"type": "stretch", "tool": tool, "start": [start, y], "end": [end, y]}


@pytest.mark.parametrize(("speed", "distance"), [(40, 100), (75, 184), (100, 250), (160, 500)])
def test_a_hidden_signal_gets_a_repeater_at_its_sighting_distance(speed, distance):
    """Art. 7(9)-(10) and 12(6)."""
    before = edited(signalled_loop(), setting(None, "speed", speed))
    document = edited(before, *(setting(f"signals/{name}", "repeater", True) for name in "AB"))
    layout = document.layout()
    assert metres(layout, "PpA", "A") == metres(layout, "PpB", "B") == distance
    assert not [warning for warning in layout.warnings if warning.element.startswith("Pp")]
    assert "PpA" not in edited(document, setting("signals/A", "repeater", False))["signals"]


def test_a_semaphore_has_no_repeater():
    """Art. 11(1)."""
    document = edited(signalled_loop(), setting("signals/A", "system", "semaphore"))
    assert "repeater" not in values(document, "signals/A")


def test_a_repeater_never_stands_before_an_earlier_main_signal():
    document = edited(plain_line(), drop("block", 40, 0.4), drop("block", 42, 0.4))
    with pytest.raises(RefusedError, match="at least 250 m before signal P2"):
        edited(document, setting("signals/P2", "repeater", True))


def test_a_distant_signal_nearer_than_the_braking_distance_has_the_board_with_a_triangle():
    """Art. 64(5)."""

    def board(document):
        [own] = panel(document, "signals/PA", "en")["together"]
        return document["markers"][own.partition("/")[2]]["entry"]

    near = edited(signalled_loop(), setting("signals/PA", "distance", 999))
    assert board(near) == "mjesto-predsignala-s-trokutom"
    assert board(edited(near, setting("signals/PA", "distance", 1000))) == "mjesto-predsignala"
    anew = edited(near, SIGNALS | {"replace": True})
    assert "mjesto-predsignala-s-trokutom" not in anew.source()


def test_slow_sections_within_1500_m_in_all_must_be_marked_as_one():
    """Art. 57(21)."""
    first = edited(plain_line(), drag("slow", 40, 42))
    with pytest.raises(RefusedError, match=r"57\(21\)"):
        edited(first, drag("slow", 53, 55))
    assert len(edited(first, drag("slow", 53, 56))["markers"]) == 10


def test_lowering_the_pantograph_on_a_siding_has_no_notice():
    """Art. 41(15)."""
    station = drawn(track((0, 0), (80, 0)), track((20, 0), (30, -2), (60, 0)))
    station = edited(station, track((30, 0), (50, 2)))
    siding = edited(station, drag("lowered", 42, 44, y=2))
    through = edited(station, drag("lowered", 42, 44))
    assert [entry for entry, _ in boards(siding, "east")] == [
        "spusti-oduzimac-struje",
        "podigni-oduzimac-struje",
    ]
    assert len(boards(through, "east")) == 3


def test_curves_are_added_changed_and_removed_without_ever_overlapping():
    def curves(document):
        return [tuple(curve) for curve in document.layout().sections["L"].curves]

    def set_curve(document, key, value):
        return edited(document, setting("sections/L", f"curves.{key}", value))

    document = set_curve(set_curve(plain_line(), "0.turn", "left"), "1.turn", "right")
    document = set_curve(set_curve(document, "0.radius", "450"), "0.offset", 100)
    assert curves(document) == [(100, 5000, 450, "left"), (8125, 1250, 800, "right")]
    with pytest.raises(RefusedError, match="from 10 to 8025"):
        set_curve(document, "0.length", 8026)
    document = set_curve(document, "0.turn", "")
    assert curves(document) == [(8125, 1250, 800, "right")]
    assert set_curve(document, "0.turn", "").data == plain_line().data


def test_a_direction_indicator_shows_the_letter_of_the_route_that_is_set():
    """Art. 86(1)-(2)."""
    document = edited(signalled_loop(), drop(f"marker:{INDICATOR}", 14, 0.4))
    document = edited(document, setting("markers/OZ1", "for", "A"))
    assert {"letters.E1", "letters.E2"} <= values(document, "markers/OZ1").keys()
    layout = edited(document, setting("markers/OZ1", "letters.E1", "Ž")).layout()
    assert marker_face(layout, il.State(), "OZ1") is None
    face = marker_face(layout, il.play(layout, ["route A E1", "wait 6"]), "OZ1")
    assert dict(face.values) == {"letter": "Ž"}
    unbound = edited(document, setting("markers/OZ1", "for", ""))
    assert not unbound.layout().markers["OZ1"].letters


@pytest.mark.parametrize(
    ("signal", "keys", "article"),
    [
        ("A", {"kind": "exit"}, "Signalni pravilnik 5(2), 5(5)"),
        ("A", {"normally_clear": True, "kind": "protective"}, "Signalni pravilnik 6(38)-(39)"),
        ("PA", {"for": "PB"}, "Signalni pravilnik 8(1)"),
        ("PA", {"for": "B", "kind": "repeater"}, "Signalni pravilnik 11(1)"),
        ("PA", {"offset": 40_000}, None),
    ],
)
def test_an_error_cites_the_article_that_it_breaks(signal, keys, article):
    document = signalled_loop().copy()
    document.data["format"] = 2
    document["signals"][signal] |= keys
    [problem] = view(Document(document.data), "en")["problems"]
    assert (problem["severity"], problem["article"]) == ("error", article)
