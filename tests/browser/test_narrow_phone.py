from tests.browser.conftest import PHONE

FITS = "document.documentElement.scrollWidth <= 320"


def test_the_panels_controls_fit_the_narrowest_phone(open_page):
    page = open_page(**PHONE | {"viewport": {"width": 320, "height": 640}})
    page.goto("/scenarios/plain-entry/")
    page.get_by_role("button", name="Pokreni scenarij").tap()
    page.wait_for_selector("#desk-run")
    assert page.evaluate(FITS)
    for control in page.locator(".desk-time :is(button, select)").all():
        box = control.bounding_box()
        assert min(box["width"], box["height"]) >= 44
        assert box["x"] + box["width"] <= 320
