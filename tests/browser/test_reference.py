from playwright.sync_api import expect

from tests.browser.conftest import PHONE


def test_search_as_you_type_leads_to_the_sign(open_page):
    page = open_page(**PHONE)
    page.goto("/aspects/")
    page.get_by_role("searchbox").press_sequentially("dva crvena svjetla")
    page.wait_for_url("**q=dva%20crvena%20svjetla")
    first = page.locator(".sign-card").first
    expect(first).to_contain_text("Vožnja zabranjena")
    first.click()
    expect(page.locator("h1")).to_have_text("Vožnja zabranjena")
    page.go_back()
    expect(page.get_by_role("searchbox")).to_have_value("dva crvena svjetla")


def test_a_lamp_flashes_unless_motion_is_reduced(open_page):
    for motion, file in (("no-preference", ".webp"), ("reduce", ".png")):
        page = open_page(reduced_motion=motion)
        page.goto("/aspects/ocekuj-ogranicenje-brzine/")
        source, width = page.locator(".hero").evaluate("i => [i.currentSrc, i.naturalWidth]")
        assert source.endswith(file)
        assert width == 360


def test_a_number_on_a_sign_changes_in_place(page):
    page.goto("/aspects/pocetak-lagane-voznje/")
    page.get_by_label("Brzina (km/h)").fill("85")
    page.keyboard.press("Enter")
    expect(page.locator("#forms figcaption").first).to_contain_text("85")


def test_a_sound_plays_without_leaving_the_page(page):
    page.goto("/aspects/pazi/")
    with page.expect_response("**/sound.wav") as heard:
        page.get_by_role("link", name="Poslušaj").first.click()
    assert heard.value.ok
    assert page.url.endswith("/aspects/pazi/")


def test_what_did_i_see(page):
    page.goto("/seen/")
    page.get_by_label("Gornje ili jedino svjetlo").select_option("red")
    page.get_by_label("Drugo svjetlo").select_option("yellow-flashing")
    expect(page.locator(".sign-card")).to_have_count(1)
    page.get_by_label("Drugo svjetlo").select_option("green")
    expect(page.locator("#matches")).to_contain_text("3(27)")


def test_the_calculator(page):
    page.goto("/rules/udaljenosti/")
    page.get_by_label("Dopuštena brzina (km/h)").fill("130")
    expect(page.locator("#computed tr").first).to_contain_text("350 m")


def test_a_phone_shows_the_meaning_without_scrolling(open_page):
    page = open_page(**PHONE)
    page.goto("/aspects/?q=6a")
    page.locator(".sign-card").first.click()
    meaning, menu = (page.locator(one).first.bounding_box() for one in (".key", ".tabs-main"))
    assert meaning["y"] + meaning["height"] / 2 < menu["y"]


def test_a_phone_shows_which_chapter_is_chosen(open_page):
    page = open_page(**PHONE)
    page.goto("/aspects/?chapter=sezana")
    expect(page.locator(".chips [aria-current]").first).to_be_in_viewport(ratio=0.99)


def test_a_signs_first_phone_screen_has_its_picture_name_meaning_and_action(open_page):
    page = open_page(**PHONE)
    for sign in ("stoj", "ogranicena-brzina-ocekuj-slobodno-ili-oprezno", "naprijed"):
        page.goto(f"/aspects/{sign}/")
        menu = page.locator(".tabs-main").bounding_box()
        for part in (".glance img", "h1", "#meaning", "#action"):
            box = page.locator(part).bounding_box()
            assert box["y"] + box["height"] <= menu["y"], (sign, part)
