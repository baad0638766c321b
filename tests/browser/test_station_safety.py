"""The editor's route table and safety check, as an instructor uses them."""

import re
import threading
from datetime import timedelta

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from aspects import interlocking as il
from quizzes.scenarios.models import Station
from quizzes.scenarios.stations.safety import checks

pytestmark = pytest.mark.slow

NO_FLANK = il.station_source("javor") + "routes: [{start: A, target: E1, flank: {}}]\n"
PATIENCE = 600_000  # ms; the search has a low priority


@pytest.fixture
def open_station(open_page, make_user, monkeypatch):
    monkeypatch.setitem(checks.MAX_SECONDS, "quick", 3600)
    monkeypatch.setattr(checks, "MAX_SILENCE", timedelta(hours=1))
    user = make_user("vesna", "instructor")

    def opened(source, tab):
        station = Station.objects.create(author=user, name="Proba", source=source)
        page = open_page(user)
        page.goto(reverse("station", args=[station.pk]))
        page.click(f"[data-tab={tab}]")
        return page

    yield opened
    for station in Station.objects.all():
        checks.cancel(station)
    for thread in threading.enumerate():
        if thread.name == "safety-check":
            thread.join()


def test_a_route_is_lit_with_its_overlap_and_flank_protection(open_station):
    page = open_station(il.station_source("javor"), "routes")
    page.locator("[data-route=A-E1] summary").focus()
    expect(page.locator(".e-lit.e-flank:not(.e-band)")).to_have_count(2)  # I1 and M1
    expect(page.locator(".e-band.e-overlap")).to_have_attribute("d", re.compile(r"\d"))
    page.locator("[data-route=A-K] summary").hover()
    expect(page.locator(".e-lit.e-flank:not(.e-band)")).to_have_count(0)
    expect(page.locator(".e-lit.e-route").first).to_be_attached()
    page.click("[data-tab=panel]")
    expect(page.locator(".e-lit")).to_have_count(0)


def test_a_counterexample_from_the_button_to_the_diagram_and_its_mend(open_station):
    page = open_station(NO_FLANK, "safety")
    headline = page.locator("#safety-check [data-headline]")
    page.click("#safety-start")
    expect(headline).to_have_text("✗ Nije sigurno", timeout=PATIENCE)
    expect(page.locator(".e-lit.e-danger:not(.e-band)")).to_have_count(2)
    page.click("#safety-replay")
    expect(page.locator("#replay-violation")).to_contain_text(
        "bočne zaštite (I1)", timeout=PATIENCE
    )
    expect(page.locator("#replay .d-drawing > g[data-mark=obstacle]")).to_have_count(2)
    page.click("#replay-leave")
    page.get_by_role("button", name="Obriši redak za A → E1", exact=True).click()
    expect(headline).to_have_text("Crtež je izmijenjen")
    expect(page.locator(".e-lit")).to_have_count(0)


def test_a_check_outlives_a_reload_and_can_be_stopped(open_station):
    page = open_station(il.station_source("hrast"), "safety")
    page.click("#safety-start")
    expect(page.locator("#safety-stop")).to_be_visible()
    page.reload()
    page.click("[data-tab=safety]")
    page.click("#safety-stop")
    expect(page.locator("#safety-check")).to_contain_text("Provjera je zaustavljena.")
