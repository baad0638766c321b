"""Two stations in one layout can each have a signal A."""

import re

import pytest

from aspects import interlocking as il
from aspects.diagram import diagram_of
from aspects.diagram.svg import svg
from quizzes.scenarios.stations.editor.edit import RefusedError
from quizzes.scenarios.stations.editor.templates import from_template
from quizzes.scenarios.stations.editor.trackside.panel import panel
from tests.quizzes.scenarios.editor.drawings import drawn, drop, edited, setting, track


def test_the_diagram_writes_the_short_names_under_each_stations_own(catalogue):
    layout = from_template("two-stations", "hr").layout()
    drawing = svg(diagram_of(catalogue, layout), "hr", interactive=True)
    written = re.findall(r'class="d-signal-name"[^>]*>([^<]*)', drawing)
    assert sorted(written) == sorted(["A", "B", "PA", "PB", "E1", "E2", "D1", "D2"] * 2)
    assert re.findall(r'class="d-title"[^>]*>([^<]*)', drawing) == ["Breza", "Jela"]
    assert 'data-element="Jela.A"' in drawing


def test_each_signal_a_has_its_own_routes():
    layout = from_template("two-stations", "hr").layout()
    state = il.play(layout, ["route Jela.A Jela.E1", "wait 30"])
    assert il.show(layout, state, "Breza.A").aspect == "stoj"
    assert il.show(layout, state, "Jela.A").aspect == "ogranicena-brzina-ocekuj-stoj"


def test_calling_the_second_entry_signal_a_too_names_both_stations():
    loops = (track((x, 0), (x + 10, -2), (x + 20, 0)) for x in (12, 50))
    document = drawn(track((0, 0), (82, 0)), *loops, drop("entry", 7, 0.4), drop("entry", 46, 0.4))
    document = edited(document, setting("signals/A1", "name", "A"))
    assert set(document.layout().signals) == {"Breza.A", "Jela.A"}
    assert panel(document, "signals/Jela.A", "en")["fields"][0]["value"] == "A"
    assert "Jela.B" in edited(document, drop("entry", 75, -0.4))["signals"]


def test_within_a_station_a_name_is_still_used_once():
    with pytest.raises(RefusedError, match="already has the name B"):
        edited(from_template("two-stations", "hr"), setting("signals/Jela.A", "name", "B"))


def test_a_station_is_renamed_with_all_its_elements():
    before = from_template("two-stations", "hr")
    layout = edited(before, setting("signals/Jela.A", "station", "Donja Stubica")).layout()
    assert layout.stations == {"Breza": "Breza", "DonjaStubica": "Donja Stubica"}
    renamed = {name.replace("Jela", "DonjaStubica") for name in before.layout().routes}
    assert set(layout.routes) == renamed
    assert layout.switches["DonjaStubica.1"].section == "DonjaStubica.S1"


def test_a_dotted_name_of_no_listed_station_is_shown_whole():
    layout = il.read_layout(il.station_source("lipa").replace("E2:", "Lipa.E2:"))
    assert layout.label("Lipa.E2") == "Lipa.E2"


def test_format_1_has_no_stations():
    with pytest.raises(il.LayoutError, match="needs the newer format"):
        il.read_layout(il.station_source("lipa") + "stations: {Lipa: {name: Lipa}}\n")
