"""What the browser is given: shapes to draw and hit, problems at their places, and routes."""

import json
import re

import pytest

from aspects import interlocking as il
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.shapes import hit, within
from quizzes.scenarios.stations.editor.view import view
from quizzes.scenarios.stations.editor.wording import REWORDED
from tests.quizzes.scenarios.editor.tracks import (
    LOOP,
    MAIN,
    SECOND,
    delete,
    drawn,
    edited,
    opened,
    track,
)


def shown(document, language="en"):
    return json.loads(json.dumps(view(document, language)))


def by_id(items):
    return {item["id"]: item for item in items}


def changed(station, group, name, keys):
    document = opened(station).copy()
    document.data["format"] = "2"
    document[group].setdefault(name, {}).update(keys)
    return document.checked()


@pytest.mark.parametrize("station", il.station_names())
def test_everything_is_where_the_engine_has_it(station):
    document, layout = opened(station), il.load_station(station)
    drawing = shown(document)
    ids = by_id([*drawing["track"], *drawing["lines"], *drawing["things"]]).keys()
    assert ids == {f"{group}/{name}" for group, name, _ in document.elements()}
    engine = {**layout.signals, **layout.markers, **layout.crossings, **layout.switches}
    for thing in drawing["things"]:
        if thing["group"] != "platforms":
            expected = engine[thing["id"].partition("/")[2]]
            assert thing["at"] == pytest.approx(expected.point, abs=0.002)
            assert thing["direction"] == getattr(expected, "direction", None)
    assert [route["id"] for route in drawing["routes"]] == list(layout.routes)


def test_platforms_and_roads_have_their_extent():
    assert by_id(shown(opened("klen"))["things"])["platforms/PE1"]["paths"] == [
        [[10.75, 0], [14.5, 0]]
    ]
    assert by_id(shown(opened("grab"))["things"])["crossings/Z1"]["paths"] == [[[6.5, 2], [6.5, 4]]]


def test_ends_and_intersections_say_what_they_are():
    document = drawn(MAIN, SECOND, track((20, 0), (30, 4)))
    drawing = shown(document)
    ends = {tuple(joint["at"]): joint["kind"] for joint in drawing["joints"] if joint["side"]}
    assert (ends[0, 0], ends[30, 4]) == ("line", "buffer")
    assert [(place["kind"], place["at"]) for place in drawing["intersections"]] == [
        ("diamond", [22, 2])
    ]
    raised = edited(document, {"type": "intersection", "at": (22, 2), "kind": "flyover"})
    (flyover,) = shown(raised)["intersections"]
    assert (flyover["id"], flyover["over"]) == ("flyovers/N1", "sections/K1")


def test_a_new_drawing_says_what_to_do_next():
    blank, unsignalled = shown(drawn()), shown(drawn(MAIN, LOOP), "hr")
    assert (blank["loads"], blank["bounds"]) == (False, None)
    assert "Drag from left to right" in blank["problems"][0]["text"]
    assert unsignalled["loads"]
    assert [problem["severity"] for problem in unsignalled["problems"]] == ["hint"]
    assert "Postavite signale" in unsignalled["problems"][0]["text"]


def test_a_drawing_that_does_not_load_is_still_drawn_with_its_loose_end_marked():
    drawing = shown(edited(opened("lipa"), delete("sections/SA")))
    (problem,) = drawing["problems"]
    assert (drawing["loads"], drawing["routes"]) == (False, [])
    assert (problem["severity"], problem["id"], problem["at"]) == ("error", "switches/1", [11, 2])
    assert {"at": [11, 2], "kind": "loose", "side": "west"} in drawing["joints"]
    assert by_id(drawing["things"])["signals/PB"]["at"] == [28, 2]


def test_a_warning_has_its_place_and_its_article():
    document = edited(opened("sezana"), delete("signals/PA"))
    assert shown(document)["problems"] == []  # Slovenian signals are not held to these rules
    document = edited(opened("jasen"), {"type": "length", "id": "sections/SA", "length": 90})
    problem = next(found for found in shown(document)["problems"] if "90 m" in found["text"])
    assert (problem["severity"], problem["id"], problem["at"]) == ("warning", "signals/A", [5, 2])
    assert problem["article"] == "Signalni pravilnik 7(3)"


def test_a_bad_row_of_the_project_table_is_marked_at_its_signal():
    rows = "routes:\n  - {start: A, target: E1}\n  - {start: B, target: E1}\n"
    (problem,) = shown(Document.read(opened("lipa").source() + rows))["problems"]
    assert (problem["row"], problem["id"], problem["at"]) == (1, "signals/B", [25, 2])


BOARD = {"section": "R", "offset": 9, "direction": "east"}
FAULTS = [
    ("lipa", "sections", "SA", {"points": [[9, 2], [10, 2]]}),
    ("lipa", "sections", "T1", {"buffer": "east"}),
    ("lipa", "sections", "T1", {"points": [[20, 0], [14, 0]]}),
    ("lipa", "sections", "T1", {"points": [[14, 0], [14, 0]]}),
    ("lipa", "sections", "A", {"length": 50, "points": [[0, 9], [1, 9]]}),
    ("lipa", "lines", "SB", {"sections": ["SB"]}),
    ("lipa", "lines", "L", {"block": False}),
    ("lipa", "lines", "R", {"wrong_track_speed": 50}),
    ("lipa", "derailers", "I", {"section": "S1"}),
    ("lipa", "crossings", "Z", {"section": "R", "offset": 9}),
    ("lipa", "crossings", "Z", {"section": "SA", "offset": 9, "across": {"SB": 9}}),
    ("lipa", "signals", "M", {"kind": "shunting", "post": "A"}),
    ("lipa", "signals", "A", {"system": "distant"}),
    ("lipa", "signals", "A", {"group": True}),
    ("lipa", "signals", "A", {"between": ["L1", "T1"]}),
    ("lipa", "signals", "B", {"invalid": True}),
    ("lipa", "markers", "M", BOARD | {"entry": "pocetak-lagane-voznje"}),
    ("lipa", "markers", "M", BOARD | {"entry": "mednik", "for": "B"}),
    ("lipa", "markers", "M", BOARD | {"entry": "mednik", "offset": 9000}),
]


@pytest.mark.parametrize("language", ["hr", "en"])
@pytest.mark.parametrize(("station", "group", "name", "keys"), FAULTS)
def test_an_error_has_a_place_and_none_of_the_files_words(station, group, name, keys, language):
    problems = shown(changed(station, group, name, keys), language)["problems"]
    assert problems
    for problem in problems:
        assert (problem["severity"], bool(problem["id"]), bool(problem["at"])) == (
            "error",
            True,
            True,
        )
        assert not re.search(r"[\[‘»_]|: true|line \d|retku|\bkey\b|ključ ", problem["text"])


def test_a_diamond_on_a_line_is_warned_of_where_it_is():
    own_length = {"type": "length", "id": "sections/L2", "length": 900}
    problems = shown(drawn(MAIN, SECOND, own_length, track((20, 0), (30, 4))))["problems"]
    assert (problems[0]["id"], problems[0]["at"]) == ("lines/L2", [22, 2])
    assert problems[0]["text"].endswith("make the place a flyover.")


def test_each_rewording_is_of_something_that_the_engine_says():
    said = []
    for station, group, name, keys in FAULTS:
        with pytest.raises(il.LayoutError) as error:
            changed(station, group, name, keys).layout()
        said += [problem.text.en for problem in error.value.problems]
    unheard = [pattern for pattern in REWORDED if not any(re.match(pattern, text) for text in said)]
    assert [pattern[:15] for pattern in unheard] == ["The overlap and", "Line (?P<name>\\"]


def test_a_route_lights_its_track_its_overlap_and_its_flank_protection():
    routes = by_id(shown(opened("lipa"))["routes"])
    entry = routes["A-E1"]
    assert entry["track"] == ["sections/SA", "switches/1", "sections/T1"]
    assert entry["paths"][1] == [[11, 2], [12, 2], [14, 0]]
    assert (entry["kind"], entry["speed"], entry["overlap"]) == ("entry", 40, ["switches/2"])
    assert "signals/D2" in entry["flank"]["signals"]
    leaving = by_id(shown(opened("hrast"))["routes"])["D1-WB"]
    assert leaving["flank"]["switches"] == [{"id": "switches/2", "position": "normal"}]


def test_a_pointer_hits_what_stands_by_the_track_before_the_track():
    lipa = opened("lipa")
    assert hit(lipa, (28.1, 2.2)) == ["signals/PB", "sections/R", "lines/R"]
    assert hit(lipa, (13, 1)) == ["switches/1"]
    assert hit(lipa, (17, 1)) == []


def test_a_rectangle_selects_what_lies_wholly_inside_it():
    chosen = within(opened("lipa"), (21, 1), (12, -1))
    assert sorted(chosen) == ["sections/T1", "signals/D1", "signals/E1"]
