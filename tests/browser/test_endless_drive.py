"""The endless drive from its one button, and a moment replayed in its debrief."""

import re

import pytest
from playwright.sync_api import expect

from quizzes.practice.models import Learner
from quizzes.scenarios import library
from quizzes.scenarios.endless import legs
from quizzes.scenarios.endless.journey import Journey
from tests.browser.conftest import PHONE
from tests.quizzes.scenarios.drivers import Careless
from tests.quizzes.scenarios.legs import drive_run

pytestmark = pytest.mark.slow

COLOURS = """() => {
    const canvas = document.querySelector("#moment canvas");
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return new Set(new Uint32Array(data.buffer)).size > 100;
}"""


def test_one_press_and_the_lever_set_a_guest_going(page):
    page.goto("/scenarios/drive/")
    page.click("main .primary")
    expect(page.locator("#drive-words")).to_contain_text("zapovijed za polazak")
    page.keyboard.press("ArrowUp")
    expect(page.locator("#drive-page")).to_have_attribute("data-state", "running")
    expect(page.locator("#drive-clock")).not_to_have_text("00:00")


def test_a_tap_on_the_chart_replays_that_moment(open_page, make_user):
    user = make_user("ana")
    run = legs.start_leg(Learner.objects.create(user=user), Journey(5))
    drive_run(run, Careless(library.thaw(run.snapshot_id)))
    page = open_page(user, **PHONE)
    page.goto(f"{run.get_absolute_url()}debrief/")
    expect(page.locator("#moment h3")).to_have_text("»Stoj«")
    pin = page.locator("a.pin[data-moment='1']")
    pin.tap()
    expect(page.locator("#moment")).to_have_attribute("data-moment", "1")
    expect(pin).to_have_attribute("aria-current", "true")
    expect(page.locator("#moment input")).to_have_value(re.compile("^[1-9]"))  # It plays.
    assert page.evaluate(COLOURS)
    page.get_by_role("button", name="Vozi dalje").tap()
    expect(page.locator("#drive-page h1")).to_contain_text(re.compile(r"2\.\sdionica"))
