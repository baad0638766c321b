"""What the tag draws, for the eye and for a screen reader."""

import re
from xml.etree import ElementTree

import pytest
from django.template import Context, Template
from django.utils import translation

from aspects import interlocking as il
from aspects.diagram import diagram_of

TAG = Template("{% load diagrams %}{% track_diagram diagram interactive id='panel' %}")


@pytest.fixture
def markup(catalogue):
    def render(layout, *commands, interactive=False, language="en", **options):
        layout = il.load_station(layout) if isinstance(layout, str) else layout
        diagram = diagram_of(catalogue, layout, il.play(layout, commands), **options)
        with translation.override(language):
            return TAG.render(Context({"diagram": diagram, "interactive": interactive}))

    return render


def drawing(html):
    return ElementTree.fromstring(re.search("<svg.*?</svg>", html)[0])


@pytest.mark.parametrize("station", il.station_names())
def test_every_element_of_a_panel_is_a_named_button(markup, station):
    layout = il.load_station(station)
    html = markup(station, interactive=True, language="hr")
    buttons = drawing(html).findall("g[@role='button']")
    kinds = {
        "signal": layout.signals,
        "section": layout.sections,
        "switch": layout.switches,
        "line": layout.lines,
        "crossing": layout.crossings,
    }
    assert sorted((b.get("data-kind"), b.get("data-element")) for b in buttons) == sorted(
        (kind, name) for kind, names in kinds.items() for name in names
    )
    assert all(f" {b.get('data-element')}: " in b.get("aria-label") for b in buttons)
    assert {b.get("tabindex") for b in buttons} == {"0"}
    assert len({b.get("id") for b in buttons}) == len(buttons)
    assert "style" not in html


def test_names_tell_the_state(markup):
    script = ["arrive X L", "route A R", "wait 30", "depart E2", "fail B red"]
    html = markup("lipa", *script, interactive=True, marks={"T2": "obstacle"})
    for words in (
        "Exit signal E2: »Slobodno«, »Polazak« is lit, one-meaning, eastbound, by section T2",
        "Entry signal B: dark, red lamp failed, two-meaning, westbound",
        "Section T2: free, eastbound train route, obstacle",
        "Section L3: occupied",
        "Line L: consent eastbound, with automatic block",
        "Train X: in section L3, eastbound",
    ):
        assert f'aria-label="{words}' in html


def test_a_still_diagram_is_an_image_with_a_text_alternative(markup):
    html = markup("javor", "route A G1", "wait 30", language="hr")
    assert drawing(html).get("role") == "img"
    assert "data-element" not in html
    assert "<li>Ulazni signal A: »Ograničena brzina, očekuj Stoj«, pokazivač brzine 30 km/h" in html
    assert "<li>Odsjek S2: slobodan, put proklizavanja</li>" in html


def test_a_flashing_lamp_has_rays_as_well(markup):
    svg = drawing(markup("lipa", "route A E1", "wait 30"))
    classes = [element.get("class", "") for element in svg.iter()]
    assert sum("d-blink" in one for one in classes) == classes.count("d-rays") == 2  # P1 and A


def test_the_legend_holds_what_the_diagram_shows(markup):
    def keys(html):
        return set(re.findall(r"</svg>([^<]+)</li>", html))

    shown = keys(markup("javor", "shunt M1 T1b", "wait 30"))
    assert {"shunting route", "shunting signal", "derailer off the rail"} <= shown
    assert not {"train route", "overlap", "repeater", "semaphore main signal"} & shown


def test_a_stations_name_stays_text(markup):
    source = il.station_source("lipa").replace("name: Lipa", "name: '<b x=\"1\">{a}'")
    html = markup(il.read_layout(source))
    assert drawing(html).get("aria-label") == 'Track diagram: <b x="1">{a}'
    assert "<b " not in html


@pytest.mark.parametrize(
    "commands",
    [
        ("route A E1", "wait 10", "arrive 101 L", "wait 60"),
        ("switch 1 reverse", "fail 2", "fail A dark", "fail B red", "occupy T1"),
    ],
)
def test_a_panels_legend_is_the_same_in_every_state(markup, commands):
    at_rest = markup("lipa", interactive=True)
    busy = markup("lipa", *commands, interactive=True, marks={"A": "selected", "B": "obstacle"})
    assert busy != at_rest
    assert busy.partition("<figcaption>")[2] == at_rest.partition("<figcaption>")[2] != ""
