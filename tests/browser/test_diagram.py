import re

import pytest
from django.template import Context, Template
from playwright.sync_api import expect

from aspects import interlocking as il
from aspects.diagram import diagram_of
from tests.browser.conftest import PHONE

TAG = Template("{% load diagrams %}{% track_diagram diagram interactive=True id='panel' %}")
SHOW = "html => htmx.swap('#main', html, {swapStyle: 'innerHTML'})"
SCROLL = """(frame, left) => new Promise((done) => {
    frame.onscroll = () => frame.scrollLeft == left && done();
    frame.scrollLeft = left;
})"""
LEFT = "frame => frame.scrollLeft"
LISTEN = """() => document.addEventListener("click", ({ target }) =>
    (window.clicked ??= []).push(target.closest("[data-element]")?.id))"""


@pytest.fixture
def show(catalogue):
    def swap_in(page, **marks):
        diagram = diagram_of(catalogue, il.load_station("lipa"), marks=marks)
        page.evaluate(SHOW, TAG.render(Context({"diagram": diagram})))
        expect(page.locator(".diagram[data-marked]")).to_be_visible()

    return swap_in


def test_on_a_phone_it_starts_at_the_mark_keeps_its_place_and_can_be_fitted(open_page, show):
    page = open_page(**PHONE)
    page.goto("/rules/")
    show(page, B="selected")
    frame = page.locator(".diagram-frame")
    expect(page.locator("#panel-signal-B")).to_be_in_viewport(ratio=0.9)
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")

    frame.evaluate(SCROLL, 90)
    show(page, B="selected")
    assert frame.evaluate(LEFT) == 90
    show(page, E1="obstacle")
    expect(page.locator("#panel-signal-E1")).to_be_in_viewport(ratio=0.9)

    page.get_by_role("button", name="Prilagodi širini").click()
    show(page)
    assert frame.evaluate("frame => frame.scrollWidth == frame.clientWidth")


def test_the_keyboard_and_the_mouse_reach_the_elements(page, show):
    page.goto("/rules/")
    show(page)
    page.evaluate(LISTEN)
    page.locator("#panel-signal-P2").focus()
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    show(page)
    page.keyboard.press(" ")
    page.locator("#panel-switch-1").click()
    page.locator("#panel-line-R").click()
    assert page.evaluate("clicked") == [*["panel-signal-P1"] * 2, "panel-switch-1", "panel-line-R"]


@pytest.fixture
def phone(open_page, show):
    page = open_page(**PHONE)
    page.goto("/rules/")
    show(page)
    page.evaluate(LISTEN)
    return page


def box(page, selector):
    """Its middle across, its top and its bottom, once it is in the middle of the frame."""
    return page.locator(selector).first.evaluate(
        """(shape) => {
            shape.scrollIntoView({ inline: "center", block: "nearest" });
            const { left, right, top, bottom } = shape.getBoundingClientRect();
            return [(left + right) / 2, top, bottom];
        }"""
    )


def tap(page, x, y):
    page.evaluate("window.clicked = []")
    page.touchscreen.tap(x, y)
    [clicked] = page.wait_for_function("() => clicked.length && clicked").json_value()
    return clicked


def test_a_finger_that_misses_reaches_the_nearest_element_but_a_mouse_does_not(phone):
    x, _, bottom = box(phone, "#panel-signal-E1 > .d-hit")
    assert tap(phone, x + 10, bottom + 9) == "panel-signal-E1"
    x, top, _ = box(phone, "#panel-line-R > .d-hit")
    assert tap(phone, x + 10, top - 20) == "panel-line-R"
    assert tap(phone, x + 10, top - 40) is None
    phone.mouse.click(x + 10, top - 20)
    assert phone.evaluate("clicked") == [None, None]


def test_no_tap_is_taken_from_the_element_that_it_lands_on(phone):
    for name in phone.locator("[data-element]").evaluate_all("all => all.map(one => one.id)"):
        x, top, bottom = box(phone, f"#{name} > text")
        assert tap(phone, x, (top + bottom) / 2) == name
    _, top, bottom = box(phone, "#panel-section-T1 > .d-track")
    x, _, _ = box(phone, "#panel-signal-E1 > .d-hit")
    assert tap(phone, x, (top + bottom) / 2) == "panel-section-T1"


def test_beside_a_track_the_nearer_signal_wins(phone):
    _, top, bottom = box(phone, "#panel-section-T1 > .d-track")
    box(phone, "#panel-signal-E1")
    signal = phone.locator("#panel-signal-E1 > .d-hit").bounding_box()
    x, y = signal["x"] - 2, (top + bottom) / 2 + 10
    under = phone.evaluate("at => document.elementFromPoint(...at).parentNode.id", [x, y])
    assert (under, tap(phone, x, y)) == ("panel-section-T1", "panel-signal-E1")


def test_a_signal_by_a_track_takes_touches_over_40_pixels(phone):
    _, above, below = box(phone, "#panel-section-T1 > .d-track")
    x, top, _ = box(phone, "#panel-signal-E1 > .d-hit")
    first = max(top, (above + below) / 2 + 5)
    assert {tap(phone, x, first + down) for down in range(0, 41, 4)} == {"panel-signal-E1"}


def test_the_frame_shows_on_which_side_the_station_goes_on(phone):
    figure = phone.locator(".diagram")
    expect(figure).to_have_class("diagram more-east")
    box(phone, "#panel-line-R")
    expect(figure).to_have_class("diagram more-west")
    phone.get_by_role("button", name="Prilagodi širini").click()
    expect(figure).not_to_have_class(re.compile("more"))
