"""Two dispatchers on their phones."""

from playwright.sync_api import expect

from quizzes.live import railway_sources, railways
from quizzes.live.access import BROWSER_COOKIE
from tests.browser.conftest import PHONE
from tests.quizzes.live.helpers import make_room, phone


def test_a_dispatcher_asks_for_the_consent_and_the_neighbour_gives_it(
    open_page, live_server, monkeypatch
):
    monkeypatch.setattr(railways, "now", lambda: 0.0)  # No train moves meanwhile.
    room = make_room()
    railways.start(room, railway_sources.of_exercise("single-line"), exercise="single-line")

    def desk_at(station):
        client = phone(room, f"Prometnik {station}")
        railways.assign(room.pk, {f"station:{station}": client.participant.pk})
        page = open_page(**PHONE)
        secret = client.cookies[BROWSER_COOKIE].value
        page.context.add_cookies(
            [{"name": BROWSER_COOKIE, "value": secret, "url": live_server.url}]
        )
        page.goto(room.get_absolute_url())
        expect(page.locator("h1")).to_contain_text(station)
        return page

    breza, jela = desk_at("Breza"), desk_at("Jela")
    railways.resume(room.pk)
    expect(jela.locator("#desk-tasks-title")).to_have_text("Ništa ne čeka na vas")
    expect(jela.locator("#desk-opening")).to_be_empty()

    # Jela is in the middle of a form when the request comes.
    jela.locator('[data-pick="train 2202"]').click()
    jela.locator('[data-pick="train 2202 1"]').click()
    jela.locator("#instruction-1-speed").select_option("20")

    breza.locator('#desk-tasks [value="ask L"]').click()
    request = jela.locator("#task-consent-L")
    expect(request).to_contain_text("Breza traži privolu za prugu L")
    expect(request).to_be_in_viewport()
    expect(jela.locator("#instruction-1-speed")).to_have_value("20")
    request.get_by_role("button", name="Daj privolu", exact=True).click()
    expect(request).to_have_count(0)

    breza.locator('#desk-tasks [value="route Breza.E2 L"]').click()
    expect(breza.locator("#desk-task")).to_contain_text("Breza.E2 → L")
    expect(jela.locator("#consent-L")).to_contain_text("Vlakovi smiju dolaziti prema vama.")
    for page in (breza, jela):
        page.close()  # so that no poll meets the database while it is emptied
