from django.urls import reverse
from playwright.sync_api import expect

from tests.quizzes.live.helpers import leader
from tests.quizzes.live.played import played_railway


def test_the_replay_plays_pauses_and_stops_at_a_mistake(page, live_server):
    railway = played_railway()
    session = leader(railway.room).cookies["sessionid"].value
    page.context.add_cookies([{"name": "sessionid", "value": session, "url": live_server.url}])
    address = live_server.url + reverse("live-debrief", args=[railway.room_id, railway.pk])
    page.goto(f"{address}?lang=en")
    heading = page.locator("#replay-stage h2")
    play = page.locator("#replay-play")

    page.keyboard.press("ArrowRight")
    expect(page.locator(".room-debrief-who")).to_contain_text("Ana")
    play.click()
    expect(page.locator("#replay-at")).not_to_have_value("0")
    play.click()
    expect(play).to_have_text("Play")
    expect(page.locator("#replay-at")).not_to_have_value("0")

    page.locator("#replay-mistake").click()
    expect(heading).to_contain_text("✗")
    second = int(page.locator("#replay-at").input_value())
    page.goto(f"{address}?lang=en&at={second - 6}")
    expect(heading).not_to_contain_text("✗")
    play.click()
    expect(heading).to_contain_text("✗")
    expect(play).to_have_text("Play")
    expect(page.locator("#replay-at")).to_have_value(str(second))
    page.reload()
    expect(page.locator(".room-debrief-who")).to_contain_text("Boris")
