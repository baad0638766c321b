from playwright.sync_api import expect


def test_a_station_from_the_form_then_edited_beside_its_diagram(open_page, make_user):
    page = open_page(make_user("vesna", "instructor"))
    page.goto("/scenarios/stations/new/")
    page.get_by_label("Kolosijek 3").select_option("stub")
    expect(page.locator(".station-routes")).to_contain_text("A-T3")
    page.get_by_role("button", name="Stvori kolodvor").click()

    source = page.locator("#source").input_value()
    page.fill("#source", source.replace("[L, SA]", "[L, NEMA]"))
    page.locator("[data-line]").first.click()
    assert "NEMA" in page.evaluate("getSelection().toString()")
    page.fill("#source", source.replace("E2:", "F2:"))
    expect(page.locator(".station-routes")).to_contain_text("A-F2")
    page.get_by_role("button", name="Spremi").click()
    page.get_by_role("button", name="Isprobaj na postavnom stolu").click()
    expect(page.locator("[data-kind=signal][data-element=F2]")).to_be_visible()

    page.go_back()
    page.get_by_role("link", name="Novi scenarij").click()
    expect(page.locator("[name=station] :checked")).to_have_text("Novi kolodvor")
