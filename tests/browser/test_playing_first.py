from playwright.sync_api import expect

from quizzes.scenarios.models import Scenario
from tests.browser.conftest import PHONE

SEARCH_TIMEOUT = 120_000  # publishing plays the scenario many times over


def step(page, action):
    before = page.locator("#desk").get_attribute("data-steps")
    action()
    expect(page.locator("#desk")).not_to_have_attribute("data-steps", before)
    page.wait_for_load_state()


def give(page, command):
    page.fill("#command", command)
    step(page, lambda: page.press("#command", "Enter"))


def test_a_scenario_is_played_first_warned_of_mended_and_published(open_page, make_user):
    page = open_page(make_user("vesna", "instructor"), **PHONE)
    page.set_default_timeout(SEARCH_TIMEOUT)
    page.goto("/scenarios/builder/")
    page.select_option("#id_station", "jasen")
    page.click("#pattern-crossing")
    expect(page.locator("#new [role=alert]")).to_contain_text("samo u jednom smjeru")
    page.select_option("#id_station", "lipa")
    page.click("#pattern-sketch")
    page.wait_for_url("**/runs/*/")
    give(page, "arrive 101 L")
    give(page, "route A E1")
    step(page, page.locator("#recorder-undo").click)
    give(page, "route A E2")
    step(page, page.locator("#recorder-on").click)
    give(page, "fail E2 green")
    give(page, "callon E2 R")
    step(page, page.locator("#recorder [name=dispatch]").click)
    step(page, page.locator("#recorder-on").click)
    page.get_by_role("link", name="Napravi scenarij od ovoga", exact=True).click()
    expect(page.get_by_label("Vlak 101 otišao je na prugu R.", exact=True)).to_be_checked()
    page.click("#keep")
    page.locator("#publish button").click()
    expect(page.locator(".loophole")).to_contain_text("Polaznik koji radi brže")
    page.click("[name=mend]")
    page.locator("#publish button").click()
    expect(page.get_by_text("Scenarij je objavljen.", exact=True)).to_be_visible()
    assert Scenario.objects.get().draft["solution"][0] == "route A E2"
