from playwright.sync_api import expect

from tests.browser.conftest import PHONE


def press(page, name):
    step = page.input_value(".yard-controls [name=step]")
    page.locator(".yard-controls").get_by_text(name, exact=True).click()
    expect(page.locator(f".yard-controls [name=step][value='{step}']")).to_have_count(0)
    expect(page.locator(".htmx-settling, .htmx-added")).to_have_count(0)


def begin(open_page, key):
    page = open_page(**PHONE)
    page.goto(f"/scenarios/{key}/")
    page.get_by_role("button", name="Pokreni scenarij").click()
    page.wait_for_url("**/shunter/**", wait_until="domcontentloaded")
    return page


def test_a_beginner_fetches_the_wagons_on_a_phone(open_page):
    page = begin(open_page, "first-hand-signals")
    press(page, "Naprijed")
    expect(page.locator(".yard-ends .leading")).to_contain_text("vagoni (2)")
    for part in (".yard-view", ".yard-ends", "#yard-watch"):
        expect(page.locator(part)).to_be_in_viewport(ratio=0.9)
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    for name in ("Neka vozi dalje", "Lagano", "Stoj"):
        press(page, name)
    page.reload()
    for name in ("Malo naprijed", "Zakvači vagone"):
        press(page, name)
    page.get_by_text("Potezi su dulji").click()
    for name in ("Natrag", "Stoj"):
        press(page, name)
    expect(page.locator(".run-ending")).to_contain_text("Položeno")


def test_a_sign_is_picked_by_its_sound(open_page):
    page = begin(open_page, "first-hand-signals")
    page.get_by_role("link", name="Zvukom").click()
    page.wait_for_url("**/?by=sound", wait_until="domcontentloaded")
    with page.expect_response(lambda response: response.url.endswith(".wav")) as heard:
        page.locator(".yard-sign").first.get_by_text("Poslušaj").click()
    assert heard.value.ok
    press(page, "Naprijed")
    expect(page.locator(".yard-news")).to_contain_text("»Naprijed«")
    expect(page.get_by_role("link", name="Zvukom")).to_have_attribute("aria-current", "true")
