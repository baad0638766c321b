from pathlib import Path

from playwright.sync_api import expect

from quizzes.classes.models import OwnQuestion
from tests.browser.conftest import PHONE
from tests.browser.test_classes import accessible

SAMPLES = Path(__file__).parents[1] / "quizzes" / "classes" / "imports" / "samples"


def test_remarks_and_photos_in_a_preview_on_a_phone(open_page, make_user):
    page = open_page(make_user("vesna", "instructor"), **PHONE)
    page.goto("/classes/questions/import/")
    page.set_input_files("#file", SAMPLES / "remarks.xls")
    page.click("text=Prikaži pregled")
    expect(page.locator(".import-remarks")).to_contain_text("Redak 4: Preskočen jer je skriven")
    page.locator(".import-rows").get_by_role("link", name="14").click()
    expect(page.locator("#row-14")).to_be_in_viewport()
    expect(page.locator("#row-14 img")).to_have_js_property("naturalWidth", 16)
    assert page.locator(".table-scroll").evaluate("box => box.scrollWidth <= box.clientWidth")
    accessible(page)
    page.get_by_role("button", name="Uvezi").click()
    expect(page.get_by_role("heading", name="Pitanja (16)")).to_be_visible()
    assert OwnQuestion.objects.exclude(photo=None).count() == 5
