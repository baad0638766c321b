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
    page.evaluate(
        """() => document.addEventListener("click", ({ target }) =>
            (window.clicked ??= []).push(target.closest("[data-element]")?.id))"""
    )
    page.locator("#panel-signal-P2").focus()
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    show(page)
    page.keyboard.press(" ")
    page.locator("#panel-switch-1").click()
    page.locator("#panel-line-R").click()
    assert page.evaluate("clicked") == [*["panel-signal-P1"] * 2, "panel-switch-1", "panel-line-R"]
