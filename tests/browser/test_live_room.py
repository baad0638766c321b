"""A room's door and its frame, with an instructor, a projector and phones."""

import pytest
from playwright.sync_api import expect

from quizzes.live.models import Room
from tests.browser.conftest import PHONE


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def heading(page):
    return page.locator("h1")


@pytest.fixture
def vesna(open_page, make_user):
    page = open_page(make_user("vesna", "instructor"))
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto("/live/")
    button(page, "Otvori sobu").click()
    expect(page.locator("#room-count")).to_have_text("U sobi (0)")
    page.wait_for_load_state()  # the frame's script notes the page as it finds it
    return page


def join(open_page, name):
    page = open_page(**PHONE)
    page.goto("/live/")
    page.fill("[name=code]", Room.objects.get().shown_code.lower())
    button(page, "Dalje").click()
    page.fill("[name=name]", name)
    page.press("[name=name]", "Enter")
    return page


def test_people_are_removed_let_back_in_and_given_a_lost_place(vesna, open_page):
    with vesna.context.expect_page() as opened:
        vesna.get_by_role("link", name="Otvori prikaz za projektor", exact=True).click()
    projector = opened.value
    ana = join(open_page, "Ana")
    expect(heading(ana)).to_have_text("U sobi ste")
    expect(projector.locator("#room-count")).to_have_text("U sobi: 1")

    vesna.locator("#room-present button").click()
    expect(heading(ana)).to_have_text("Instruktor vas je uklonio iz sobe")
    vesna.locator("#room-removed button").click()
    expect(heading(ana)).to_have_text("U sobi ste")

    again = join(open_page, "ana")
    button(again, "To sam ja").click()
    expect(heading(again)).to_have_text("Pričekajte da vas instruktor pusti")
    vesna.locator("#room-waiting button:not(.danger)").click()
    expect(heading(again)).to_have_text("U sobi ste")
    expect(heading(ana)).to_have_text("Iz ovog preglednika niste ušli u sobu")

    button(vesna, "Zatvori sobu").click()
    for page in (vesna, projector, again):
        expect(heading(page)).to_have_text("Soba je zatvorena")


def test_a_screen_outlasts_a_silent_server_and_changes_only_what_is_new(vesna, open_page):
    vesna.locator("#room-lock").evaluate("button => button.dataset.touched = 'yes'")
    silent = [True]
    vesna.route("**/*since=*", lambda route: route.abort() if silent else route.continue_())
    expect(vesna.locator("#room-unreachable")).to_be_visible()
    expect(heading(join(open_page, "Ana"))).to_have_text("U sobi ste")
    silent.clear()
    expect(vesna.locator("#room-count")).to_have_text("U sobi (1)")
    expect(vesna.locator("#room-unreachable")).to_be_hidden()
    expect(vesna.locator("#room-lock")).to_have_attribute("data-touched", "yes")
    vesna.locator("#room-lock").click()
    expect(vesna.locator("#room-lock")).to_have_text("Otključaj sobu")
