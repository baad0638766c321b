"""The cab in a room, beside a dispatcher's page.

The railway's clock moves only when a test moves it, so the machine's speed changes nothing.
"""

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from quizzes.live import railways
from quizzes.live.access import BROWSER_COOKIE
from tests.browser.conftest import PHONE
from tests.browser.test_accessibility import Audit
from tests.quizzes.live.cab.line import SEAT, Line, with_message
from tests.quizzes.live.helpers import phone

pytestmark = pytest.mark.slow

SIZES = [(390, 664), (844, 390), (1280, 800)]
# The brake, and the line from the horizon to just before the train.
COVERED = """() => [
    ["#drive-lever", 0.1], ["#drive-lever", 0.9], [".drive-emergency", 0.5],
    ["#drive-canvas", 0.2], ["#drive-canvas", 0.55],
].filter(([selector, share]) => {
    const part = document.querySelector(selector);
    const {left, top, width, height} = part.getBoundingClientRect();
    return !part.contains(document.elementFromPoint(left + width / 2, top + height * share));
})"""


def seated(open_page, line, client):
    """Return the page that the room's own address leads that person to."""
    page = open_page(service_workers="block", **PHONE)
    cookie = {"name": BROWSER_COOKIE, "value": client.cookies[BROWSER_COOKIE].value}
    page.context.add_cookies([cookie | {"domain": "localhost", "path": "/"}])
    page.goto(line.room.get_absolute_url())
    return page


def run(line, condition):
    """Let seconds pass, in which the driver counts as heard from, until the world is so."""
    for _ in range(120):
        if condition(line.world):
            return
        line.now += 1
        railways.drive(line.room.pk, line.person)
    pytest.fail("It never came about.")


def set_lever(cab, line, name, notch):
    """Tap a notch until the server has it: a cab gives up on power that it could not send."""
    for _ in range(300):
        if line.world.engine.train("101").controls.lever == notch:
            return
        cab.click(f"#drive-lever [data-name='{name}']")
        cab.wait_for_timeout(100)
    pytest.fail("The lever never reached the server.")


def read_back(cab, speed):
    cab.select_option("#cab-read-back [name=at]", "A")
    cab.select_option("#cab-read-back [name=speed]", speed)
    cab.get_by_role("button", name="Ponovite kao vlak 101", exact=True).click()
    expect(cab.locator("#drive-content")).to_contain_text("Ne krećite dok ga prometnik ne potvrdi")


def test_a_dispatcher_brings_a_driver_past_a_failed_signal_by_an_order(open_page, monkeypatch):
    line = Line(monkeypatch, start=["fail A"])
    dispatcher = phone(line.room, "Ivo")
    railways.assign(line.room.pk, {line.station: dispatcher.participant.pk})
    cab = seated(open_page, line, line.phone)
    expect(cab.locator("#drive-content")).to_contain_text("Promet počinje kad instruktor")
    line.start()
    expect(cab.locator("#drive-sheet")).to_be_hidden()

    desk = seated(open_page, line, dispatcher)
    desk.click("#desk-tasks [data-pick='train 101 1']")
    desk.select_option("#desk-instruction [name=at]", "A")
    desk.select_option("#desk-instruction [name=speed]", "20")
    desk.click("#desk-instruction .primary")

    expect(cab.locator("#cab-read-back .notice")).to_contain_text("20 km/h")
    audit = Audit(cab)
    audit.look("an order")
    assert not audit.faults, "\n".join(audit.faults)
    read_back(cab, "30")
    expect(desk.locator("#task-read-back-101")).to_contain_text("30 km/h")
    desk.click("[value='confirm 101 error']")
    read_back(cab, "20")
    expect(desk.locator("#task-read-back-101 .task-words").last).to_contain_text("20 km/h")
    desk.click("[value='confirm 101 correct']")
    expect(cab.locator("#drive-sheet")).to_be_hidden()
    expect(cab.locator("#drive-message")).to_be_visible()

    set_lever(cab, line, "Vuča 1", 1)
    run(line, lambda world: world.engine.train("101").speed >= 15)
    set_lever(cab, line, "Bez vuče i kočenja", 0)
    run(line, lambda world: "T" in world.engine.train("101").sections)
    expect(cab.locator("#drive-next")).to_contain_text("Signal E")
    entries = railways.history(line.room.railways.get()).entries
    incidents = [note.code for entry in entries for note in entry.notes if note.kind == "incident"]
    assert incidents == ["wrong-read-back"]


def test_nothing_hides_the_line_or_the_brake_and_a_lost_driver_is_braked(open_page, monkeypatch):
    line = with_message(monkeypatch, "Uz prugu su radnici. " * 12)
    cab = seated(open_page, line, line.phone)
    run(line, lambda world: world.clock == 1)
    expect(cab.locator("#drive-message")).to_contain_text("Uz prugu su radnici.")
    cab.click("#drive-pause")
    expect(cab.locator("#drive-content")).to_contain_text("Vozite vlak 101")
    expect(cab.locator("#drive-page")).to_have_attribute("data-moving", "")
    for width, height in SIZES:
        cab.set_viewport_size({"width": width, "height": height})
        assert cab.evaluate(COVERED) == [], (width, height)
    cab.click("#drive-go")

    cab.route("**/step/", lambda route: route.abort())
    with cab.expect_event("requestfailed"):  # after which no step is under way
        expect(cab.locator("#drive-waiting")).to_be_visible()
    line.leave_alone(30)
    cab.unroute("**/step/")
    expect(cab.locator("#drive-message")).to_contain_text("pa je vlak zakočen")
    expect(cab.locator("#drive-speed")).to_have_text("0")
    expect(cab.locator("#drive-lever")).to_have_attribute("aria-valuenow", "-4")
    expect(cab.locator("#drive-waiting")).to_be_hidden()

    railways.assign(line.room.pk, {SEAT: None})
    cab.wait_for_url(reverse("live-desk", args=[line.room.pk]))
