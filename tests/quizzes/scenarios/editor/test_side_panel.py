"""The side panel's fields, and setting them."""

import json
import re

import pytest

from aspects import interlocking as il
from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.edits import apply
from quizzes.scenarios.stations.editor.trackside.panel import panel
from tests.quizzes.scenarios.editor.drawings import (
    boards,
    drop,
    edited,
    metres,
    plain_line,
    setting,
    signalled_loop,
)


def built_in(station):
    return Document.read(il.station_source(station))


def fields(document, element_id, language="en"):
    return {field["key"]: field for field in panel(document, element_id, language)["fields"]}


@pytest.mark.parametrize("station", ["grab", "klen", pytest.param("hrast", marks=pytest.mark.slow)])
def test_every_panel_is_in_plain_words_and_shows_one_of_its_own_choices(station):
    document = built_in(station)
    for element_id in (None, *(f"{group}/{name}" for group, name, _ in document.elements())):
        shown = json.loads(json.dumps(panel(document, element_id, "hr")))
        words = [shown["title"]]
        for field in shown["fields"]:
            choices = {choice["value"]: choice["label"] for choice in field.get("choices", ())}
            words += [field["label"], *choices.values()]
            assert field["value"] in choices or not choices
        assert not [word for word in words if re.fullmatch(r"[a-z0-9_-]+", word)]


@pytest.mark.parametrize(
    "element_id",
    [None, "signals/A", "signals/E2", "lines/RA", "crossings/Z1", "platforms/PE1", "sections/T1"],
)
def test_every_choice_and_flag_shows_what_was_set_and_the_file_still_loads(element_id):
    document = built_in("grab")
    for key, field in fields(document, element_id).items():
        values = [choice["value"] for choice in field.get("choices", ())]
        for value in values or [True] * (field["kind"] == "flag" and key != "invalid"):
            changed = apply(document, setting(element_id, key, value))
            assert fields(changed, element_id)[key]["value"] == value
            assert changed.layout().routes


def test_a_signal_offers_only_the_options_of_its_kind_and_type():
    document = edited(signalled_loop(), setting("signals/A", "speed_indicator", True))
    assert list(fields(document, "signals/A")) == [
        "name",
        "system",
        "speed_indicator",
        "repeater",
        "invalid",
    ]
    layout = edited(document, setting("signals/A", "system", "semaphore")).layout()
    assert not layout.signals["A"].speed_indicator
    assert layout.signals["PA"].system.name == "semaphore-distant"


def test_a_distant_signal_goes_out_of_use_with_its_main_signal():
    layout = edited(signalled_loop(), setting("signals/A", "invalid", True)).layout()
    assert layout.markers["A"].invalid
    assert layout.markers["PA"].invalid


def test_a_distant_signal_is_set_by_its_distance():
    assert fields(signalled_loop(), "signals/PB")["distance"]["value"] == 1000
    layout = edited(signalled_loop(), setting("signals/PB", "distance", "1200")).layout()
    assert metres(layout, "PB", "B") == 1200


def test_a_boards_own_numbers_are_fields():
    document = edited(plain_line(), drop("marker:nagib-pruge", 50, 0.4))
    edits = (("slope", "falling"), ("gradient", 8), ("length", 1200))
    document = edited(
        document, *(setting("markers/OZ1", f"shows.{key}", value) for key, value in edits)
    )
    assert document.layout().markers["OZ1"].shows == {
        "slope": "falling",
        "gradient": "8",
        "length": "1200",
    }
    level = edited(document, setting("markers/OZ1", "shows.slope", "level"))
    assert level.layout().markers["OZ1"].shows == {"slope": "level", "length": "1200"}


def test_changing_a_crossings_supervision_changes_what_stands_before_it():
    document = edited(
        plain_line(), drop("remote-crossing", 50, 0), setting("crossings/Z1", "worked", "control")
    )
    assert boards(document, "east") == [("ukljucna-tocka-ocekuj-kontrolni-signal", 3800)]
    assert len(document["signals"]) == 2
    assert not edited(document, setting("crossings/Z1", "worked", "remote"))["signals"]


def test_numbers_may_be_typed_with_a_comma_and_optional_ones_left_empty():
    edits = setting("sections/T1", "gradient", " -2,5"), setting("lines/WA", "speed", "")
    layout = edited(built_in("grab"), *edits, setting(None, "times.switch", 3)).layout()
    assert (layout.sections["T1"].gradient, layout.sections["WA1"].speed) == (-2.5, 100)
    assert layout.times == (3, 20, 90, 90, 90)


@pytest.mark.parametrize(
    ("element_id", "key", "value", "message"),
    [
        (None, "speed", 161, "Line speed (km/h): enter a whole number from 10 to 160."),
        (None, "speed", "fast", "Line speed (km/h): enter a whole number from 10 to 160."),
        (None, "speed", "nan", "Line speed (km/h): enter a whole number from 10 to 160."),
        (None, "speed", 10**400, "Line speed (km/h): enter a whole number from 10 to 160."),
        (None, "speed", None, "Line speed (km/h): enter a whole number from 10 to 160."),
        (None, "name", " ", "Name: enter 1 to 80 characters."),
        (None, "braking_distance", 800, "Braking distance: choose one of the options."),
        (None, "sections", "x", "That cannot be set here."),
        ("signals/A", "group", True, "That cannot be set here."),
        ("signals/A", "name", "B", "Another element already has the name B."),
        ("lines/WA", "block", False, "Block signal P1 stands on that line."),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_value_is_refused_in_the_fields_own_words(element_id, key, value, message):
    with pytest.raises(RefusedError, match=re.escape(message)):
        apply(built_in("grab"), setting(element_id, key, value))
