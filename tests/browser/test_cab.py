from playwright.sync_api import expect

from tests.browser.conftest import PHONE


def begin(page):
    page.goto("/scenarios/stop-at-the-entry-signal/")
    page.get_by_role("button", name="Pokreni scenarij").click()
    page.get_by_role("button", name="Vozi korak po korak").click()
    page.wait_for_url("**/cab/*/")
    expect(page.locator("#cab-go")).to_be_visible()


def decide(page, key, **choices):
    step = page.input_value(".cab-controls [name=step]")
    for name, value in choices.items():
        page.select_option(f"#cab-{name}", value)
    page.locator("h1").click()
    page.keyboard.press(key)
    expect(page.locator(f".cab-controls [name=step][value='{step}']")).to_have_count(0)
    expect(page.locator(".htmx-settling, .htmx-added")).to_have_count(0)


def test_a_driver_heeds_the_distant_signal_and_passes(open_page):
    page = open_page(**PHONE)
    begin(page)
    decide(page, "1")
    expect(page.locator(".cab-view image")).to_be_in_viewport()
    decide(page, "1", expect="0")
    decide(page, "1")
    decide(page, "2")
    page.reload()
    expect(page.locator(".cab-speed dd")).to_have_text("0")
    decide(page, "2")
    decide(page, "1", speed="40")
    decide(page, "1", speed="40")
    decide(page, "2")
    expect(page.locator(".run-ending")).to_contain_text("Položeno")


def test_a_decision_brings_the_windscreen_back_into_view_on_a_short_screen(open_page):
    page = open_page(**PHONE)
    page.set_viewport_size({"width": 360, "height": 560})
    begin(page)
    page.locator("#cab-go").evaluate("button => button.scrollIntoView()")
    expect(page.locator(".cab-view")).not_to_be_in_viewport()
    page.locator("#cab-go").click()
    expect(page.locator(".cab-view image")).to_be_in_viewport(ratio=0.9)


def test_on_a_phone_the_map_follows_the_train(open_page):
    page = open_page(**PHONE)
    begin(page)
    decide(page, "1")
    decide(page, "1", expect="0")
    for key in "122":
        decide(page, key)
    decide(page, "1", speed="40")
    page.locator(".diagram-frame").scroll_into_view_if_needed()
    expect(page.locator(".diagram-frame [data-mark]")).to_be_in_viewport(ratio=0.9)
