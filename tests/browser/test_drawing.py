"""The station editor's page. The drags are as crooked as a hand makes them."""

import json
from itertools import product
from random import Random

import pytest
from playwright.sync_api import expect

from quizzes.scenarios.stations.editor.document import Document
from quizzes.scenarios.stations.editor.edits import apply
from quizzes.scenarios.stations.editor.geometry import height
from quizzes.scenarios.stations.editor.view import view
from tests.browser.conftest import PHONE
from tests.browser.drawing import Drawing

MAX_CLICKS = 40
LOOP = "[name=template][value=passing-loop]"  # a line at y = 4, and T1 at y = 2 from x = 14 to 30


@pytest.fixture
def vesna(make_user):
    return make_user("vesna", "instructor")


def heights_at(document, x):
    """The y of each track at an x."""
    paths = [section["points"] for section in document["sections"].values()]
    return sorted(height(path, x) for path in paths if path[0][0] <= x < path[-1][0])


def test_a_five_track_station_is_drawn_signalled_and_played_in_forty_clicks(open_page, vesna):
    page = open_page(vesna)
    presses = []
    page.expose_function("pressed", lambda: presses.append(1))
    page.add_init_script("addEventListener('pointerdown', () => pressed(), true)")
    drawing = Drawing(page)

    # Nothing here waits for the server: the edits queue up.
    drawing.drag((3, 4.3), (30, 3.6), (61, 4.5))
    drawing.drag((4.6, 6.4), (30, 5.6), (58.7, 6.2))
    drawing.drag((19.3, 4.3), (22, 2.4), (32, 1.7), (42, 2.3), (45.2, 3.7))
    drawing.drag((45, 6.3), (42, 7.6), (32, 8.4), (22, 7.8), (18.8, 5.7))
    drawing.drag((21.4, 8.2), (26, 9.6), (32, 10.4), (38, 9.7), (42.7, 8.3))
    drawing.drag((12, 6.2), (14.6, 4.3))
    drawing.drag((38, 2.2), (41, 0.4), (50, -0.3))
    drawing.drop("crossing", (57, 4.3))
    drawing.drop("platform", (30, 1.4))
    drawing.press("signals")
    station = drawing.stored()
    page.get_by_role("button", name="Isprobaj", exact=True).click()

    signals = station["signals"]
    expect(page.locator("[data-kind=signal][data-element=A]")).to_be_visible()
    assert len(station["switches"]) == 9
    for name in station["switches"]:
        expect(page.locator(f'[data-kind=switch][data-element="{name}"]')).to_be_attached()
    assert 10 <= len(presses) <= MAX_CLICKS  # ten are on the drawing page before it is left

    assert heights_at(station, 32) == [2, 4, 6, 8, 10]
    assert heights_at(station, 4) == heights_at(station, 60) == [4, 6]
    ways = [line["regular_direction"] for line in station["lines"].values()]
    assert sorted(ways) == ["east", "east", "west", "west"]
    first, second = sorted(station["switches"].values(), key=lambda switch: switch["tip"])[:2]
    assert (first["tip"][1], second["tip"][1], first["reverse"]) == (6, 4, second["reverse"])
    sidings = [section for section in station["sections"].values() if "buffer" in section]
    assert [siding["points"][-1] for siding in sidings] == [[50, 0]]
    [crossing] = station["crossings"].values()
    assert len(crossing["across"]) == 1
    entries = [name for name, signal in signals.items() if signal["kind"] == "entry"]
    assert sorted(entries) == ["A", "B"]
    routes = station.layout().routes.values()
    reached = {name for route in routes if route.start in entries for name in route.sections}
    assert {"T1", "T2", "T3", "T4", "T5"} <= reached


LINE = [(3, 4), (30, 4), (61, 4)]
SECOND_LINE = [(3, 6), (30, 6), (61, 6)]
ARC = [(19, 4), (23, 2), (32, 2), (41, 2), (45, 4)]
# The drags that are meant, and the switches, buffers and ends of lines that they should give.
MEANT = {
    "a ladder from the same places": ([LINE, ARC, [(19, 4), (24, 0), (40, 0), (45, 4)]], 4, 0, 2),
    "a ladder from the corners": ([LINE, ARC, [(21, 2), (24, 0), (40, 0), (43, 2)]], 4, 0, 2),
    "a loop on either side": ([LINE, ARC, [(19, 4), (23, 6), (41, 6), (45, 4)]], 4, 0, 2),
    "a loop in two drags": ([LINE, [(19, 4), (23, 2), (42, 2)], [(42, 2), (45, 4)]], 2, 0, 2),
    "an upright crossover": ([LINE, SECOND_LINE, [(20, 4), (20, 6)]], 2, 0, 4),
    "a stub from a corner": ([LINE, ARC, [(43, 2), (47, 2), (52, 2)]], 3, 1, 2),
    "a branch line": ([LINE, [(30, 4), (35, 6), (59, 6)]], 1, 0, 3),
}
READ_DRAG = """async ([view, trail]) =>
  (await import("/static/scripts/editor/strokes.js")).meant(view, trail)"""


def test_crooked_drags_give_what_was_meant(page):
    page.goto("/account/sign-in/")
    for (name, (drags, *expected)), seed in product(MEANT.items(), range(3)):
        hand = Random(seed)
        document = Document.blank(name)
        for drag in drags:
            trail = [[x + hand.uniform(-1, 1), y + hand.uniform(-0.4, 0.4)] for x, y in drag]
            drawn = json.loads(json.dumps(view(document) | {"routes": []}))
            points = page.evaluate(READ_DRAG, [drawn, trail])
            document = apply(document, {"type": "track", "points": points})
        drawn = view(document)
        ends = [joint["kind"] for joint in drawn["joints"]]
        found = [len(document["switches"]), ends.count("buffer"), ends.count("line")]
        assert (found, drawn["intersections"], drawn["loads"]) == (expected, [], True), (name, seed)


def test_edits_made_while_the_server_is_slow_are_all_kept_in_their_order(open_page, vesna):
    page = open_page(vesna)
    drawing = Drawing(page)
    held = []

    def hold(route):
        held.append(route)

    page.route("**/edit/", hold, times=1)
    drawing.drag((3, 4), (60, 4))
    drawing.drag((20, 4.3), (30, 2), (40, 3.7))
    drawing.drag((36, 4.2), (50, 6.3))
    drawing.press("undo")
    expect(page.locator("#editor-pending > g")).to_have_count(3)
    while not held:
        page.title()  # Playwright hands over the request during a call
    held[0].continue_()

    assert heights_at(drawing.stored(), 30) == [2, 4]
    expect(drawing.elements("switches")).to_have_count(2)
    drawing.press("redo")
    expect(drawing.elements("switches")).to_have_count(3)


def test_a_reload_keeps_the_drawing_its_history_and_the_zoom(open_page, vesna):
    page = open_page(vesna)
    drawing = Drawing(page)
    drawing.drag((3, 4), (60, 4))
    drawing.drag((20, 4), (30, 2), (40, 4))
    drawing.press("zoom-in")
    drawing.settle()
    place = drawing.on_screen((20, 4))

    page.reload()
    drawing.settle()
    expect(drawing.elements("switches")).to_have_count(2)
    assert drawing.on_screen((20, 4)) == place
    drawing.keys("Control+z")
    expect(drawing.elements("switches")).to_have_count(0)


def test_the_mouse_moves_marks_and_deletes(open_page, vesna):
    page = open_page(vesna)
    drawing = Drawing(page, LOOP)

    drawing.drag((17, 2.1), (17.3, 0.4))
    assert drawing.stored()["sections"]["T1"]["points"][1][1] == 0

    page.click("[data-tool=slow]")
    drawing.drag((19, 4.2), (25, 4.9))
    expect(page.locator("#editor-panel")).to_contain_text("Odaberi zajedno")
    boards = {marker["entry"] for marker in drawing.stored()["markers"].values()}
    assert {"lopar-lagano", "pocetak-lagane-voznje", "opozivni-signal"} <= boards

    page.locator('[data-id="signals/PA"] image').click(force=True)
    expect(page.locator("#editor-hint")).to_have_text("Predsignal PA")
    drawing.press("delete")
    assert "PA" not in drawing.stored()["signals"]
    expect(page.locator("#editor-palette")).to_be_visible()
    page.locator(".e-flag.e-warning").first.click(force=True)
    expect(page.locator("#editor-news")).to_contain_text("Signal A nije predsignaliziran")


def test_fingers_draw_drop_and_zoom(open_page, vesna):
    page = open_page(vesna, **PHONE)
    drawing = Drawing(page)
    drawing.swipe([(2, 4.3), (20, 3.6), (42, 4.4)])
    drawing.swipe([(12, 4.4), (15, 2.3), (22, 1.6), (29, 2.2), (32, 3.6)])
    expect(drawing.elements("switches")).to_have_count(2)

    page.tap("[data-tab=palette]")
    page.tap("[data-tool=platform]")
    drawing.tap((22, 1.3))
    [platform] = drawing.stored()["platforms"].values()
    assert (platform["section"], platform["side"]) == ("T1", "north")

    def width():
        west, east = drawing.on_screen((0, 0), (10, 0))
        return east[0] - west[0]

    before = width()
    drawing.swipe([(18, 8), (16, 8), (14, 8)], [(26, 8), (28, 8), (30, 8)])
    assert width() == pytest.approx(2 * before, rel=0.05)
    assert len(drawing.stored()["sections"]) == 6  # two fingers drew nothing


def test_the_keyboard_alone_draws_drops_renames_and_deletes(open_page, vesna):
    page = open_page(vesna)
    drawing = Drawing(page)
    page.focus("#editor-canvas")
    drawing.keys("Home Enter End Enter")
    drawing.keys("Shift+ArrowLeft " * 4 + "Enter Shift+ArrowUp")
    drawing.keys("Shift+ArrowLeft " * 6 + "Shift+ArrowDown Enter")
    expect(drawing.elements("switches")).to_have_count(2)

    drawing.settle()
    page.press("[data-tool=exit]", "Enter")
    drawing.keys("Shift+ArrowRight " * 4 + "ArrowDown Enter")
    expect(page.locator("#editor-hint")).to_have_text("Izlazni signal E2")
    drawing.settle()
    drawing.keys("e Tab Control+a X Enter")
    expect(page.locator("#editor-hint")).to_have_text("Izlazni signal X")

    drawing.settle()
    drawing.keys("Escape m ArrowRight ArrowRight Enter")
    station = drawing.stored()
    behind, _ = station["signals"]["X"]["between"]
    assert station["sections"][behind]["points"][-1] == [38, 4]

    drawing.keys("Delete")
    assert drawing.stored()["signals"] == {}
    drawing.keys("n n")
    expect(page.locator("#editor-spoken")).to_contain_text("Odsjek")


def test_the_bar_changes_what_lies_at_the_selected_place(open_page, vesna):
    page = open_page(vesna)
    drawing = Drawing(page)
    drawing.drag((3, 4), (30, 4), (61, 4))
    drawing.drag((20, 2), (28, 2), (32, 6), (44, 6))
    drawing.settle()
    page.get_by_role("button", name="Odaberi", exact=True).click()

    def press(button, at=None):
        if at:
            drawing.click(at)
        page.click(f"[data-place={button}]")
        return drawing.stored()

    assert len(press("slip", at=(30, 4))["double_slips"]) == 1
    assert len(press("flyover")["flyovers"]) == 1
    whole = len(drawing.stored()["sections"])
    assert len(press("joint", at=(52, 4))["sections"]) == whole + 1
    assert len(press("unjoint")["sections"]) == whole
    lines = len(drawing.stored()["lines"])
    assert len(press("line", at=(44, 6))["lines"]) == lines + 1
    sections = press("buffer")["sections"].values()
    assert [44, 6] in [entry["points"][-1] for entry in sections if entry.get("buffer") == "east"]


def test_track_changes_its_role_and_a_signal_is_crossed_out(open_page, vesna):
    page = open_page(vesna)
    drawing = Drawing(page, LOOP)
    page.get_by_role("button", name="Odaberi", exact=True).click()
    switch = drawing.stored()["switches"]["1"]
    drawing.click((12, 4))
    page.click("[data-place=legs]")
    assert drawing.stored()["switches"]["1"]["normal"] == switch["reverse"]

    drawing.click((18, 2))
    page.click("[data-place=open-line]")
    assert "T1" in drawing.stored()["lines"]
    page.click("[data-place=station-track]")
    assert "T1" not in drawing.stored()["lines"]

    page.locator('[data-id="signals/PA"] image').click(force=True)
    expect(page.locator("#editor-panel")).to_contain_text("Predsignal")
    page.get_by_label("Ne vrijedi").check()
    expect(page.locator('[data-id="signals/PA"] .e-cross')).to_be_attached()
