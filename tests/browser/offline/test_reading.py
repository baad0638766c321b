import time

import pytest
from playwright.sync_api import expect

SHOWN = """async () => {
    for (const image of document.images) image.loading = "eager";
    await Promise.all([...document.images].map((image) => image.decode()));
    return [...document.querySelectorAll("main img")].map((image) => image.currentSrc);
}"""


def test_the_reference_works_at_its_usual_addresses(offline):
    offline.visit("/")
    offline.get_by_role("link", name="Znakovi", exact=True).click()
    offline.get_by_role("link", name="Signali osoblja", exact=True).click()
    offline.locator(".sign-card", has_text="Naprijed").click()
    expect(offline.locator("h1")).to_have_text("Naprijed")
    expect(offline.locator(".stored-copy")).to_be_visible()
    assert offline.url.endswith("/aspects/naprijed/")
    assert any(address.endswith(".webp") for address in offline.evaluate(SHOWN))
    seconds = offline.evaluate(
        """async () => {
            const sound = new Audio(document.querySelector("[data-play]").href);
            await new Promise((ready, fail) => { sound.oncanplay = ready; sound.onerror = fail });
            return sound.duration;
        }"""
    )
    assert 0.5 < seconds < 10


def test_a_sound_is_served_in_the_range_asked_for(offline):
    offline.visit("/aspects/naprijed/")
    assert offline.evaluate(
        """async () => {
            const address = document.querySelector("[data-play]").href;
            const part = await fetch(address, { headers: { Range: "bytes=8-11" } });
            return [part.status, await part.text()];
        }"""
    ) == [206, "WAVE"]


def test_a_sign_can_be_seen_at_night(offline):
    offline.visit("/aspects/stoj/")
    by_day = offline.evaluate(SHOWN)[1]  # the first is the small one beside the name
    offline.check("[name=night]")
    expect(offline.locator(f'#forms img[src$="{by_day[-20:]}"]')).to_have_count(0)
    assert offline.evaluate(SHOWN)[1] != by_day
    expect(offline.locator("#forms .notice")).to_have_count(0)


@pytest.mark.parametrize("path", ["/rules/udaljenosti/", "/aspects/pocetak-lagane-voznje/"])
def test_a_value_that_needs_the_server_is_refused_openly(offline, path):
    offline.visit(path)
    expect(offline.locator("main [role=alert]")).to_have_count(0)
    offline.fill("[name=speed]", "45")
    offline.press("[name=speed]", "Tab")
    expect(offline.locator("main [role=alert]")).to_contain_text("ne mogu primijeniti")


def test_pages_that_need_the_server_say_so(offline, line):
    for path in ("/practice/", "/scenarios/", "/exams/", "/account/", "/aspects/x/", "/account/x/"):
        assert offline.visit(path).status == 503
        expect(offline.locator("h1")).to_contain_text("potrebna internetska veza")
    offline.visit("/practice/")
    line.connect()
    offline.locator("main").get_by_role("button", name="Pokušaj ponovno").click()
    expect(offline.locator(".stored-copy")).to_have_count(0)


def test_the_language_can_be_changed_and_is_kept(offline, line):
    offline.visit("/aspects/stoj/")
    offline.get_by_role("link", name="English").click()
    offline.wait_for_load_state("networkidle")
    offline.get_by_role("link", name="Rules").click()
    expect(offline.locator("h1")).to_have_text("Rules")
    line.connect()
    offline.visit("/seen/")
    expect(offline.locator("h1")).to_have_text("What did I see?")


@pytest.mark.parametrize("allowance", [0, 1500], ids=["silent", "stalled-after-the-headers"])
def test_a_hanging_connection_falls_back_to_the_copy(saved, line, allowance):
    line.allowance = allowance
    started = time.monotonic()
    saved.visit("/aspects/stoj/")
    expect(saved.locator(".stored-copy")).to_be_visible()
    assert saved.evaluate(SHOWN)
    # The browser would wait for minutes. The margin is for a busy machine.
    assert time.monotonic() - started < 15


def test_a_working_connection_gives_the_live_page(saved):
    saved.visit("/rules/udaljenosti/?speed=60")
    expect(saved.locator("#computed")).to_contain_text("60 km/h")
    expect(saved.locator(".stored-copy")).to_have_count(0)


def test_nothing_personal_is_stored_and_no_exam_passes_through(saved, line, make_user):
    from tests.conftest import PASSWORD

    before, through = saved.stored(), []
    saved.on("response", lambda one: one.from_service_worker and through.append(one.request))
    saved.visit("/account/sign-in/")
    saved.fill("[name=username]", make_user("vesna").username)
    saved.fill("[name=password]", PASSWORD)
    saved.press("[name=password]", "Enter")
    saved.wait_for_url(f"{line.url}/")
    for path in ("/practice/progress/", "/exams/1/", "/classes/1/"):
        assert not saved.visit(path).from_service_worker
    saved.visit("/account/")
    expect(saved.locator("main")).to_contain_text("vesna")
    assert saved.stored() == before
    assert {request.method for request in through} == {"GET"}
    line.cut()
    for path in ("/", "/account/"):
        assert "vesna" not in saved.visit(path).text()
    with pytest.raises(Exception, match="ERR_CONNECTION_REFUSED"):
        saved.visit("/exams/1/")


def test_the_search_answers_as_one_types(offline):
    offline.visit("/aspects/")
    everything = offline.locator(".sign-card").count()
    offline.fill("[name=q]", "pocetak lag")
    expect(offline.locator(".sign-card b")).to_have_text(["Početak lagane vožnje"])
    offline.reload()
    expect(offline.locator("[name=q]")).to_have_value("pocetak lag")
    expect(offline.locator(".sign-card b")).to_have_text(["Početak lagane vožnje"])
    typed = '"><qq>$& @results@'
    offline.fill("[name=q]", typed)
    expect(offline.locator("#results h2")).to_contain_text(typed)
    offline.reload()
    expect(offline.locator("[name=q]")).to_have_value(typed)
    expect(offline.locator("qq")).to_have_count(0)
    offline.fill("[name=q]", "")
    expect(offline.locator(".sign-card")).to_have_count(everything)
    expect(offline.locator("h1")).to_have_count(1)
