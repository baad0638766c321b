import re

import pytest
from playwright.sync_api import expect

from quizzes.scenarios import library
from quizzes.scenarios.models import Run, Scenario
from tests.browser.conftest import PHONE
from tests.quizzes.scenarios.samples import ENTRY, QUESTION


@pytest.fixture
def briefing(transactional_db, make_user):
    draft = ENTRY | {"questions": [QUESTION]}
    scenario = Scenario.objects.create(author=make_user("iva", "instructor"), draft=draft)
    library.publish(scenario)
    return scenario.share_url


def element(page, kind, name):
    return page.locator(f'#desk [data-kind={kind}][data-element="{name}"]')


def actions():
    return [step.entry.action for step in Run.objects.get().log.order_by("number")]


def test_a_trainee_passes_by_mouse_and_reads_the_debrief(page, briefing):
    page.goto(briefing)
    page.click("text=Pokreni scenarij")
    for name in ("A", "E1", "B", "D1"):
        element(page, "signal", name).click()
    expect(page.locator(".desk-refusal")).to_contain_text("Tehnički pravilnik 25(1)")
    expect(element(page, "section", "T1")).to_have_attribute("data-mark", "obstacle")
    page.select_option("#desk-pace", "30")
    page.click("#desk-run")
    page.click(".option:has-text('Stoj na izlazu')")
    expect(page.locator(".verdict")).to_contain_text("Točno")
    page.reload()
    expect(page.locator(".desk-routes")).to_contain_text("A → E1")
    page.select_option("#desk-pace", "30")
    page.click("#desk-run")
    page.locator("#command").press_sequentially("wait 400", delay=100)  # while the clock runs
    page.keyboard.press("Enter")
    expect(page.locator(".run-ending")).to_contain_text("Položeno · 100")
    page.click(".run-ending >> text=Osvrt")
    page.wait_for_load_state()
    for heading in ("Vozni put A → E1", "Odbijeno: Vozni put B → D1"):
        page.keyboard.press("ArrowRight")
        expect(page.locator(".replay-cards h2")).to_have_text(heading)
    page.click("#replay-model")
    expect(page.locator("#replay-model")).to_have_attribute("aria-current", "true")


def test_free_play_by_touch_with_a_choice_of_ways_and_a_fault(open_page):
    page = open_page(**PHONE)
    page.goto("/scenarios/")
    page.tap("form[action$='/lipa/'] [value=panel]")
    element(page, "signal", "A").tap()
    element(page, "line", "R").tap()
    expect(page.locator("[data-clicks]")).to_have_count(2)
    page.tap("[data-clicks]:has-text('preko T1')")
    element(page, "signal", "E1").tap()
    page.tap("text=Ugasi signal")
    element(page, "signal", "E1").tap()
    expect(page.locator("#desk-picked")).to_contain_text("Signal je neosvijetljen")
    assert actions() == ["start", "route A R via T1", "fail E1 dark"]
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_the_keyboard_alone_and_a_second_tab(page):
    page.goto("/scenarios/")
    page.click("form[action$='/javor/'] [value=panel]")
    page.wait_for_selector("#desk")
    other = page.context.new_page()
    other.goto(page.url)
    element(page, "signal", "A").press("Enter")
    expect(element(page, "signal", "A")).to_have_attribute("data-mark", "selected")
    expect(element(page, "signal", "A")).to_be_focused()
    page.locator("[data-pick$=callon]").press("Enter")
    element(page, "signal", "G1").press("Enter")
    expect(page.locator(".desk-routes")).to_contain_text("A → G1")
    page.keyboard.press("t")
    page.keyboard.press("c")
    page.keyboard.type("cancel A\n")
    expect(page.locator("#desk-log")).to_contain_text("Opoziv")
    other.click("[value='wait 10']")
    expect(other.locator("#desk-news [role=alert]")).to_contain_text("druga kartica")
    expect(other.locator(".desk-clock b")).to_have_text("00:10")
    assert actions() == ["start", "callon A G1", "wait 10", "cancel A"]


def test_the_legend_stays_open_and_whole_through_a_command(page, transactional_db):
    page.goto("/scenarios/")
    page.click("form[action$='/lipa/'] [value=panel]")
    page.click("#desk figcaption summary")
    before = page.locator("#desk figcaption").inner_text()
    for name in ("A", "E1"):
        element(page, "signal", name).click()
    expect(page.locator(".desk-routes")).to_contain_text("A → E1")
    assert "slobodan odsjek" in before
    assert page.locator("#desk figcaption").inner_text() == before


def test_a_phone_goes_to_what_a_command_changed_out_of_sight(open_page, transactional_db):
    page = open_page(**PHONE)
    page.goto("/scenarios/")
    page.tap("form[action$='/lipa/'] [value=panel]")
    far = element(page, "signal", "B")
    page.locator("#desk .diagram-frame").evaluate("frame => frame.scrollLeft = 0")
    assert far.bounding_box()["x"] > PHONE["viewport"]["width"]
    page.fill("#command", "fail B dark")
    page.keyboard.press("Enter")
    expect(far).to_have_attribute("aria-label", re.compile("neosvijetljen"))
    assert 0 < far.bounding_box()["x"] < PHONE["viewport"]["width"]


def test_the_train_stays_picked_from_one_sign_to_the_next(page, transactional_db):
    page.goto("/scenarios/dispatching-a-train/")
    page.click("text=Pokreni scenarij")
    page.locator("#desk-task [data-pick^=train]").first.click()
    page.click("#desk-picked >> text=Na mjesta")
    expect(page.locator("#desk")).to_have_attribute("data-steps", "1")
    expect(page.locator("#desk-picked")).to_contain_text("Priprema za polazak")
