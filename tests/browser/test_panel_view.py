"""On a phone, the panel opens on what matters, follows the action, and is pinched and panned."""

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import PHONE
from tests.browser.test_panel import element


@pytest.fixture
def phone(open_page):
    page = open_page(**PHONE)
    page.goto("/scenarios/plain-entry/")
    page.tap("text=Pokreni scenarij")
    page.wait_for_selector("#desk")
    page.wait_for_load_state()
    return page


def in_frame(page, locator):
    frame, box = page.locator("#desk .diagram-frame").bounding_box(), locator.bounding_box()
    return frame["x"] <= box["x"] and box["x"] + box["width"] <= frame["x"] + frame["width"]


def drawn_width(page):
    return page.locator("#desk .diagram-frame > svg").bounding_box()["width"]


def touch(page, *moves):
    """Each move is the x of every finger, on the diagram's middle line."""
    frame = page.locator("#desk .diagram-frame").bounding_box()
    session = page.context.new_cdp_session(page)
    for number, fingers in enumerate(moves):
        points = [{"x": x, "y": frame["y"] + 20, "id": at} for at, x in enumerate(fingers)]
        kind = "touchMove" if number else "touchStart"
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        page.evaluate("new Promise(requestAnimationFrame)")
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def wait(page, seconds):
    steps = page.locator("#desk").get_attribute("data-steps")
    page.fill("#command", f"wait {seconds}")
    page.keyboard.press("Enter")
    expect(page.locator("#desk")).not_to_have_attribute("data-steps", steps)


def test_the_first_scenario_opens_on_its_goal_and_follows_the_train(phone):
    assert in_frame(phone, element(phone, "signal", "A"))
    assert in_frame(phone, element(phone, "section", "T1"))
    expect(phone.locator("#desk-goal")).to_be_in_viewport()
    expect(phone.locator("#desk-goal")).to_contain_text("T1")
    for name in ("A", "E1"):
        element(phone, "signal", name).tap()
    expect(phone.locator(".desk-routes")).to_contain_text("A → E1")
    wait(phone, 10)
    phone.tap(".option:has-text('Da pokazuje')")
    expect(phone.locator(".verdict")).to_be_visible()
    for seconds in (20, 60, 60):
        wait(phone, seconds)
        assert in_frame(phone, element(phone, "train", "2101").locator(".d-engine"))


def test_two_fingers_zoom_one_pans_and_a_command_keeps_the_view(phone):
    frame, before = phone.locator("#desk .diagram-frame"), drawn_width(phone)
    touch(phone, *((190 - gap, 190 + gap) for gap in range(40, 81, 10)))
    zoomed = drawn_width(phone)
    assert 1.5 * before < zoomed < 2.1 * before
    assert phone.evaluate("visualViewport.scale") == 1
    left = frame.evaluate("frame => frame.scrollLeft")
    touch(phone, *((x,) for x in range(300, 99, -40)))
    assert frame.evaluate("frame => frame.scrollLeft") > left + 100
    wait(phone, 1)
    assert drawn_width(phone) == zoomed
    phone.tap("[data-zoom=out]")
    assert drawn_width(phone) < zoomed
    phone.tap(".diagram-fit")
    assert drawn_width(phone) <= frame.bounding_box()["width"]
    assert phone.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_a_refusal_goes_with_its_cause_and_a_false_occupation_is_confirmed(open_page):
    page = open_page(**PHONE)
    page.goto("/scenarios/")
    page.tap("form[action$='/lipa/'] [value=panel]")
    page.wait_for_selector("#desk")
    page.wait_for_load_state()
    element(page, "section", "SA").dispatch_event("click")
    page.tap("text=Lažno zauzeće")
    element(page, "signal", "A").tap()
    page.tap("[data-pick$=callon]")
    page.tap("[value='callon A E2']")
    page.tap(".desk-refusal button")
    expect(page.locator("#desk-task")).to_contain_text("Potvrđene oprezne vožnje: 1")
    element(page, "signal", "A").tap()
    page.tap("[value='cancel A'] ~ [value='release A']")
    element(page, "switch", "1").tap()
    page.tap("[value='switch 1 reverse']")
    page.tap("[value='wait 10']")
    expect(page.locator(".desk-clock b")).to_have_text("00:10")
    expect(page.locator(".desk-refusal")).to_contain_text("blokirana")
    page.tap("[value=skip]")
    expect(page.locator(".desk-refusal")).to_have_count(0)
