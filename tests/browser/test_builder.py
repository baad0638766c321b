from playwright.sync_api import expect

from tests.browser.conftest import PHONE


def choose(page, row, term, **slots):
    page.select_option(f"#{row}", term)
    for slot, value in slots.items():
        page.select_option(f"#{row}-{slot}", value)


def add(page, group):
    page.locator(f"a#{group}, #{group} .page-head a").click()
    page.wait_for_url(f"**/items/{group}/")


def save(page):
    page.get_by_role("button", name="Spremi", exact=True).click()
    expect(page.locator("#publish")).to_be_visible()


def act(page, action):
    step = page.locator("#desk").get_attribute("data-steps")
    action()
    expect(page.locator("#desk")).not_to_have_attribute("data-steps", step)


def type_in(page, command):
    page.fill("#command", command)
    act(page, lambda: page.press("#command", "Enter"))


def receive_on(page, exit_signal):
    page.locator("[data-kind=signal][data-element=A]").click()
    target = page.locator(f"[data-kind=signal][data-element={exit_signal}][data-mark=target]")
    act(page, target.click)
    type_in(page, "wait 400")


def answer_and_finish(page):
    act(page, page.get_by_role("button", name="Ograničenom").click)
    type_in(page, "wait 400")


def test_an_instructor_builds_and_publishes_and_a_trainee_fails_then_passes(open_page, make_user):
    page = open_page(make_user("vesna", "instructor"))
    page.goto("/scenarios/builder/")
    page.get_by_label("Naslov").fill("Uz peron")
    page.get_by_role("button", name="Stvori scenarij").click()

    add(page, "trains")
    page.get_by_label("Broj vlaka").fill("2101")
    page.get_by_label("Gdje").select_option("line L")
    save(page)
    add(page, "goals")
    choose(page, "when-0", "stands", TRAIN="2101", SECTION="T1")
    save(page)
    add(page, "forbidden")
    choose(page, "when-0", "in", TRAIN="2101", SECTION="T2")
    page.get_by_label("Vježba time završava neuspjehom").check()
    save(page)
    add(page, "questions")
    choose(page, "when-0", "in", TRAIN="2101", SECTION="T1")
    page.get_by_label("Pitanje", exact=True).fill("Kojom se brzinom vozi u skretanje?")
    page.fill("[name=right_hr]", "Ograničenom")
    page.fill("[name=wrong_hr]", "Dopuštenom\nSmanjenom")
    save(page)
    add(page, "events")
    choose(page, "when-0", "after")
    page.select_option("#when-0-ID", label="Pitanje: Kojom se brzinom vozi u skretanje?")
    # The positions are offered only once the server has heard which switch it is.
    choose(page, "do-0", "switch", SWITCH="2", POSITION="reverse")
    save(page)
    expect(page.locator("#board")).to_contain_text("Nakon odgovora na pitanje »Kojom se brzinom")
    expect(page.locator("#publish")).to_contain_text("Još se ne može objaviti")

    page.get_by_role("button", name="Namjesti na postavnom stolu").click()
    type_in(page, "consent R west")
    page.locator(".run-head a.primary").click()
    page.locator("#keep").click()
    page.locator("#solution").get_by_role("button", name="Snimi rješenje").click()
    receive_on(page, "E1")
    answer_and_finish(page)
    page.locator(".run-ending a.primary").click()
    page.locator("#keep").click()
    page.locator("#publish").get_by_role("button", name="Objavi", exact=True).click()
    link = page.locator(".builder-link a").get_attribute("href")

    trainee = open_page(**PHONE)
    trainee.goto(link)
    trainee.get_by_role("button", name="Pokreni scenarij").click()
    receive_on(trainee, "E2")
    expect(trainee.locator(".run-ending")).to_contain_text("Nije položeno")
    trainee.get_by_role("button", name="Počni ispočetka").click()
    trainee.get_by_role("button", name="Pokreni scenarij").click()
    receive_on(trainee, "E1")
    answer_and_finish(trainee)
    expect(trainee.locator(".run-ending")).to_contain_text("✓ Položeno")
