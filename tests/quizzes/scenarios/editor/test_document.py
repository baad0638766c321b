"""Any layout opens in the editor, and comes out as it went in."""

import json
from pathlib import Path

import pytest

from aspects import interlocking as il
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edits import EDITS, apply
from quizzes.scenarios.stations.editor.upkeep import upkeep
from quizzes.scenarios.stations.plan import End, Plan, Track, layout_source
from tests.aspects.interlocking.properties.stations import numbered
from tests.quizzes.scenarios.editor.tracks import MAIN, drawn, opened, refusal, route_facts, track

ROOT = Path(__file__).parents[4]
FILES = sorted(
    path
    for folder in ("aspects/data/stations", "tests/aspects/interlocking", "tests/sigtrainer/stored")
    for path in (ROOT / folder).rglob("*.yaml")
    if "\nsections:" in path.read_text(encoding="utf-8")
)
FORM = Plan(
    "Obrazac",
    80,
    700,
    (Track(700), Track(600, kind="divided"), Track(300, kind="stub")),
    End(block=True, crossing="line"),
    End(crossing="station"),
)
SOURCES = {
    **{f"{path.parent.name}/{path.name}": path.read_text(encoding="utf-8") for path in FILES},
    "form": layout_source(FORM),
}


def assert_comes_out_the_same(source):
    document = Document.read(source)
    assert document.source() == source
    rewritten = document.copy()
    with upkeep(rewritten):
        pass
    assert rewritten.checked().data == document.data
    assert Document.read(rewritten.source()).data == document.data
    assert route_facts(rewritten.layout()) == route_facts(il.read_layout(source))


def test_the_stored_layouts_are_found():
    assert {"stations/hrast.yaml", "0.1.0/layout.yaml", "layouts/scissors.yaml"} <= SOURCES.keys()


@pytest.mark.parametrize("name", SOURCES)
def test_a_stored_layout_keeps_its_text_and_when_rewritten_its_routes(name):
    assert_comes_out_the_same(SOURCES[name])


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12))
def test_a_generated_layout_keeps_its_routes(seed):
    assert_comes_out_the_same(json.dumps(numbered(seed)))


@pytest.mark.parametrize(
    "name", ["Sveti Križ: #1", '"{a}", [b]', "true", "- x", "a\\b\n\tc", "\x85\u2028\ufeff🚂", "&a"]
)
def test_any_name_stays_text(name):
    assert Document.read(Document.blank(name).source()).data["name"] == name


def test_a_drawing_that_does_not_load_can_be_stored_and_opened():
    unfinished = apply(opened("lipa"), {"type": "delete", "ids": ["sections/SA"]})
    with pytest.raises(il.LayoutError):
        unfinished.layout()
    assert Document.read(unfinished.source()).data == unfinished.data


def test_a_file_with_an_unknown_key_is_refused_with_its_line():
    with pytest.raises(il.LayoutError, match=r"line 4.*Unknown key ‘colour’"):
        Document.read("format: 2\nname: A\nspeed: 80\ncolour: red\n")


def test_a_file_in_utf_16_opens():
    source = il.station_source("sezana")
    assert Document.read(source.encode("utf-16")).source() == source


def test_an_old_file_keeps_its_format_until_an_edit_needs_the_newer_one():
    faster = {"type": "speed", "speed": 120}
    assert apply(opened("lipa"), faster).data["format"] == "1"
    newer = apply(opened("lipa"), faster | {"id": "lines/R"})
    assert newer.data["format"] != "1"
    assert newer.layout().sections["R"].speed == 120


def test_an_edit_leaves_its_document_alone_and_one_that_changes_nothing_returns_it():
    lipa = opened("lipa")
    apply(lipa, track((16, 2), (22, 4)))
    assert lipa == opened("lipa")
    assert apply(lipa, {"type": "speed", "speed": 100}) is lipa


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (None, "There is no such edit."),
        ({"type": ["track"]}, "There is no such edit."),
        ({"type": "paint"}, "There is no such edit."),
        ({"type": "track"}, "The edit lacks ‘points’."),
        (MAIN | {"colour": 1}, "That edit has no ‘colour’."),
        (track((0, 0)), "‘points’ is too short (at least 2)."),
        (track(*((x, 0) for x in range(11))), "‘points’ is too long (at most 10)."),
        (track((0, 0), (float("nan"), 0)), "‘points’ must be a finite number."),
        (track((0, 0), (1e9, 0)), "‘points’ must be at most 100000."),
        ({"type": "speed", "speed": 200}, "The speed in km/h must be at most 160."),
        ({"type": "speed", "speed": "fast"}, "The speed in km/h must be a whole number."),
        (
            {"type": "length", "id": "sections/L1", "length": 5},
            "The length in metres must be at least 10.",
        ),
        ({"type": "delete", "ids": ["signals/A"]}, "A is no longer on the drawing."),
        ({"type": "delete", "ids": ["name/P"]}, "P is no longer on the drawing."),
        ({"type": "delete-row", "row": 0}, "That row is no longer in the table."),
    ],
)
def test_a_bad_edit_is_refused_with_its_cause(edit, message):
    assert refusal(drawn(MAIN), edit) == message


def test_the_manual_lists_every_edit():
    pages = (ROOT / "docs").glob("station-editor*.md")
    manual = "".join(page.read_text(encoding="utf-8") for page in pages)
    kinds = [edit.model_fields["type"].default for edit in EDITS]
    assert [kind for kind in kinds if f"`{kind}`" not in manual] == []
