"""Chromium against a live server. SIGTRAINER_REQUIRE_BROWSER=1 makes its absence an error."""

import os
import shutil
from pathlib import Path

import pytest
from django.db import connections

from tests.conftest import PASSWORD

PHONE = {"viewport": {"width": 390, "height": 844}, "device_scale_factor": 2, "has_touch": True}
DESKTOP = {"viewport": {"width": 1280, "height": 800}}
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",  # without a graphics card, imitating one costs more than drawing plainly
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
]
# A test clicks sooner after a page appears than anybody could, perhaps before its modules have run.
# Playwright waits while something covers the target, so the page is covered until they have.
COVER_WHILE_LOADING = """(() => {
    const cover = new CSSStyleSheet();
    cover.replaceSync("html::after { content: ''; position: fixed; inset: 0; z-index: 9999 }");
    document.adoptedStyleSheets = [cover];
    document.addEventListener("DOMContentLoaded", () => (document.adoptedStyleSheets = []));
})()"""


def pytest_collection_modifyitems(items):
    for item in items:
        if Path(__file__).parent in item.path.parents:
            item.add_marker(pytest.mark.browser)


def whole_chromium():
    names = ("chromium", "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


@pytest.fixture(scope="session")
def browser(django_db_setup):
    """The headless shell if it is there too: it builds no window, and so takes half the time."""
    found = whole_chromium()
    if not found:
        report = pytest.fail if os.environ.get("SIGTRAINER_REQUIRE_BROWSER") else pytest.skip
        report("The browser tests were not run: there is no chromium on PATH.")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=15_000)

    # Playwright keeps an event loop in this thread, which Django takes for async code.
    os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "1"
    with sync_playwright() as playwright:
        program = shutil.which("chromium-headless-shell") or found
        chromium = playwright.chromium.launch(executable_path=program, args=QUIET)
        yield chromium
        chromium.close()
        connections.close_all()  # under that loop Django has opened a connection of its own


@pytest.fixture
def open_page(browser, live_server, transactional_db):
    """Opens a page in a browser profile of its own. A script or CSP error fails the test."""
    contexts, errors = [], []

    def note(message):
        if "Content Security Policy" in message.text:
            errors.append(message.text)

    def opened(user=None, **options):
        context = browser.new_context(base_url=live_server.url, **(DESKTOP | options))
        context.set_default_timeout(20_000)
        context.add_init_script(COVER_WHILE_LOADING)
        contexts.append(context)
        page = context.new_page()
        page.on("pageerror", lambda error: errors.append(str(error)))
        page.on("console", note)
        if user:
            page.goto("/account/sign-in/")
            page.fill("[name=username]", user.username)
            page.fill("[name=password]", PASSWORD)
            page.press("[name=password]", "Enter")
            page.wait_for_url("/")
        return page

    yield opened
    for context in contexts:
        context.close()
    assert errors == []


@pytest.fixture
def page(open_page):
    return open_page()
