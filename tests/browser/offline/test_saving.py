from playwright.sync_api import expect

from aspects import store
from tests.browser.conftest import QUIET, whole_chromium
from tests.small_catalogue import cut

STANDALONE = """const media = matchMedia;
window.matchMedia = (query) => query.includes("standalone") ? { matches: true } : media(query);"""


def test_chromium_finds_the_site_installable(browser, live_server, transactional_db, tmp_path):
    # Nothing is installable from a private profile, which is what the other tests use.
    launch = browser.browser_type.launch_persistent_context
    with launch(tmp_path, executable_path=whole_chromium(), args=QUIET) as profile:
        page = profile.new_page()
        tools = profile.new_cdp_session(page)

        def objections(path):
            page.goto(live_server.url + path)
            found = tools.send("Page.getInstallabilityErrors")["installabilityErrors"]
            return [one["errorId"] for one in found]

        assert "no-manifest" in objections("/api/v1/aspects/?q=stoj")
        assert objections("/aspects/") == []


def test_a_first_visit_saves_nothing_until_asked(phone, line):
    phone.visit("/aspects/")
    phone.wait_for_load_state("networkidle")
    assert phone.stored() == {}
    assert b"/service-worker.js" not in line.heard
    phone.get_by_role("link", name="Spremi za rad bez interneta").click()
    expect(phone.locator("#offline-toast")).to_contain_text(
        "Spremljeno.", use_inner_text=True, timeout=60_000
    )
    assert len(phone.stored()) == 1


def test_installing_saves_the_copy(phone):
    phone.visit("/rules/")
    phone.evaluate("dispatchEvent(new Event('appinstalled'))")
    phone.wait_for_selector(".notice[data-copy=saved]")
    assert len(phone.stored()) == 1


def test_the_installed_app_saves_itself_unless_the_copy_was_removed(phone, line):
    phone.add_init_script(STANDALONE)
    phone.visit("/offline/")
    phone.get_by_role("button", name="Ukloni kopiju").click()
    phone.wait_for_selector("p[data-copy=unsaved]")
    phone.reload()
    phone.wait_for_load_state("networkidle")
    assert phone.stored() == {}
    assert line.heard.count(b"/offline/copy-") == 1


def test_a_removed_copy_can_be_saved_again(saved, line):
    saved.get_by_role("button", name="Ukloni kopiju").click()
    saved.get_by_role("button", name="Spremi za rad bez interneta").click()
    saved.wait_for_selector(".notice[data-copy=saved]")
    line.cut()
    assert saved.visit("/aspects/stoj/").ok


def test_a_copy_that_the_browser_threw_away_can_be_saved_again(saved, line):
    saved.evaluate(
        "async () => { for (const one of await caches.keys()) await caches.delete(one) }"
    )
    saved.reload()
    saved.get_by_role("button", name="Spremi za rad bez interneta").click()
    saved.wait_for_selector(".notice[data-copy=saved]")
    assert len(saved.stored()) == 1
    line.cut()
    assert saved.visit("/aspects/stoj/").ok


def test_a_download_shows_its_progress_and_its_failure(phone, line):
    phone.visit("/offline/")
    phone.wait_for_load_state("networkidle")
    line.allowance = 60_000
    save = phone.get_by_role("button", name="Spremi za rad bez interneta")
    save.click()
    bar = phone.locator("progress[value]")
    bar.wait_for()
    assert 0 < float(bar.get_attribute("value")) < 1
    line.cut()
    phone.get_by_text("Ništa nije spremljeno").wait_for()
    assert phone.stored() == {}
    line.connect()
    save.click()
    phone.wait_for_selector(".notice[data-copy=saved]")


def test_a_browser_with_no_service_workers_is_told_why(phone):
    phone.add_init_script("delete Navigator.prototype.serviceWorker")
    phone.visit("/aspects/")
    phone.get_by_role("link", name="Spremi za rad bez interneta").click()
    expect(phone.get_by_text("https://")).to_be_visible()


def test_a_new_catalogue_replaces_the_old_unasked(saved, line, catalogue):
    old = saved.cache_names()
    store.sync(cut(catalogue, without={"slobodno"}))
    saved.visit("/rules/")
    for _ in range(600):
        if not old & saved.cache_names():
            break
        saved.wait_for_timeout(200)
    assert len(saved.stored()) == 1
    assert not old & saved.cache_names()
    line.cut()
    assert saved.visit("/aspects/slobodno/").status == 503
    assert saved.visit("/aspects/stoj/").ok


def test_an_interrupted_renewal_leaves_the_old_copy(saved, line, catalogue):
    old = saved.stored()
    store.sync(cut(catalogue, without={"slobodno"}))
    line.allowance, line.drops = 80_000, True
    saved.reload()
    saved.get_by_text("Stara kopija i dalje radi").wait_for()
    assert b"/offline/copy-" in line.heard
    assert saved.stored() == old
    saved.visit("/aspects/slobodno/")
    expect(saved.locator("h1")).to_have_text("Slobodno")
