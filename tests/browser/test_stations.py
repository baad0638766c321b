import pytest
from playwright.sync_api import expect

from quizzes.scenarios.models import Station
from quizzes.scenarios.stations.editor.document import Document

EDITS = "**/edit/"


@pytest.fixture
def page(open_page, make_user):
    return open_page(make_user("vesna", "instructor"), service_workers="block")


def start(page, button):
    page.goto("/scenarios/stations/")
    page.click(button)
    open_tab(page, "panel")


def open_tab(page, name):
    settle(page)
    page.click(f"[data-tab={name}]")


def settle(page):
    expect(page.locator("#editor-canvas")).to_have_attribute("aria-busy", "false")
    page.wait_for_load_state()


def enter(page, key, value):
    page.fill(f"#field-{key}", value)
    page.press(f"#field-{key}", "Enter")


def names_it(request):
    return "Breza" in (request.post_data or "")


def on_naming(page, handle):
    """Hands over the request that names the station Breza, and lets all others through."""
    page.route(EDITS, lambda route: handle(route) if names_it(route.request) else route.continue_())


def test_a_station_from_the_form_then_edited_beside_its_diagram(page):
    page.goto("/scenarios/stations/new/")
    page.get_by_label("Kolosijek 3").select_option("stub")
    expect(page.locator(".station-routes")).to_contain_text("A-T3")
    page.get_by_role("button", name="Stvori kolodvor").click()

    open_tab(page, "more")
    page.get_by_role("link", name="Napredno: uređivanje teksta").click()
    source = page.locator("#source").input_value()
    page.fill("#source", source.replace("[L, SA]", "[L, NEMA]"))
    page.locator("[data-line]").first.click()
    assert "NEMA" in page.evaluate("getSelection().toString()")
    page.fill("#source", source.replace("E2:", "F2:"))
    expect(page.locator(".station-routes")).to_contain_text("A-F2")
    page.get_by_role("button", name="Spremi", exact=True).click()
    page.get_by_role("button", name="Isprobaj", exact=True).click()
    expect(page.locator("[data-kind=signal][data-element=F2]")).to_be_visible()

    page.go_back()
    page.get_by_role("link", name="Novi scenarij").click()
    expect(page.locator("[name=station] :checked")).to_have_text("Novi kolodvor")


def test_an_answer_leaves_alone_what_is_being_typed_in_the_next_field(page):
    start(page, "#blank")
    held = []
    on_naming(page, held.append)
    with page.expect_request(names_it):
        enter(page, "name", "Breza")
    page.fill("#field-speed", "12")
    while not held:
        page.evaluate("0")  # lets Playwright call the handler
    held[0].continue_()
    expect(page.locator("h1")).to_have_text("Breza")
    page.keyboard.type("0\n")
    expect(page.locator("#field-speed")).to_have_attribute("value", "120")

    enter(page, "speed", "999")
    expect(page.locator("#editor-news")).to_contain_text("od 10 do 160")
    expect(page.locator("#field-speed")).to_have_value("120")


def test_a_renamed_signal_keeps_its_panel_and_going_back_shows_the_stored_values(page):
    start(page, "[value=lipa]")
    page.click('#editor-scene [data-id="signals/A"]', force=True)
    expect(page.locator("#field-name")).to_have_value("A")
    page.fill("#field-name", "U")
    page.check("#field-invalid")
    expect(page.locator("#field-invalid")).to_have_attribute("checked", "")
    expect(page.locator("#field-invalid")).to_be_focused()

    page.get_by_role("button", name="Isprobaj", exact=True).click()
    expect(page.locator("[data-kind=signal][data-element=B]")).to_be_visible()
    assert Document.read(Station.objects.get().source)["signals"]["U"]["invalid"]
    page.go_back()
    settle(page)
    expect(page.locator("#field-braking_distance")).to_have_value("1000")


def test_an_edit_whose_answer_is_lost_is_sent_again_and_made_once(page):
    def lose_the_answer(route):
        route.fetch()
        route.abort()

    start(page, "#blank")
    on_naming(page, lose_the_answer)
    enter(page, "name", "Breza")
    expect(page.locator("#editor-unreachable")).to_contain_text("nije dostupan")
    expect(page.locator("#editor-saved")).to_have_text("Još nije spremljeno")
    page.unroute_all(behavior="wait")
    expect(page.locator("h1")).to_have_text("Breza")
    expect(page.locator("#editor-unreachable")).to_be_hidden()
    assert Station.objects.get().version == 2


def test_a_tab_catches_up_and_an_unfinished_drawing_says_why_it_is_not_played(page):
    start(page, "#blank")
    station = Station.objects.get()
    source = station.source.replace("Novi kolodvor", "Breza")
    Station.objects.update(source=source, version=2)
    page.evaluate("dispatchEvent(new Event('focus'))")
    expect(page.locator("#field-name")).to_have_value("Breza")
    expect(page.locator("#editor-news")).to_contain_text("promijenjen drugdje")

    page.get_by_role("link", name="Novi scenarij").click()
    expect(page.locator("#editor-news")).to_contain_text("nije dovršen")
    expect(page.locator("#editor-problems")).to_be_visible()
