"""One employee, from the roster through a written and an oral exam to the list of those due."""

import re

import pytest
from playwright.sync_api import expect

from quizzes.classes.models import Classroom
from quizzes.exams.models import Asked, Attempt
from tests.browser.conftest import PHONE
from tests.conftest import PASSWORD
from tests.quizzes.exams import helpers

ROSTER = (
    "Matični broj;Prezime;Ime;Radno mjesto\r\n"
    "01234;Horvat;Ivan;strojovođa\r\n"
    "05521;Horvat;Ivan;manevrist\r\n"
)
EMPLOYEE = "Ivan Horvat (01234)"
NAMESAKE = "Ivan Horvat (05521)"


def press(page, name, role="button"):
    """Presses what leads to another page, and waits for that page."""
    with page.expect_navigation():
        page.get_by_role(role, name=name).first.click()


def pages_printed(page):
    return len(re.findall(rb"/Type\s*/Page\b", page.pdf(format="A4")))


def enrol(desk):
    """Returns the class's address, and the code on the employee's slip."""
    desk.goto("/classes/")
    desk.fill("[name=name]", "Periodična provjera")
    press(desk, "Stvori razred")
    home = desk.url
    press(desk, "Dodaj polaznike", "link")
    file = {"name": "popis.csv", "mimeType": "text/csv", "buffer": ROSTER.encode("cp1250")}
    desk.set_input_files("[name=file]", file)
    press(desk, "Prikaži pregled")
    press(desk, "Uvezi")
    return home, desk.locator(".slip", has_text=EMPLOYEE).locator("code").inner_text()


def save_exam(desk, title, months):
    desk.get_by_label("Naziv ispita").fill(title)
    desk.fill("[name=valid_months]", months)
    desk.get_by_label("Što položeni ispit potvrđuje").fill("Signalizacija")
    desk.select_option("[name=release]", "at-once")
    press(desk, "Spremi")


def set_written_exam(desk):
    press(desk, "Novi ispit", "link")
    desk.fill("[name=weighted_count]", "0")
    row = desk.locator(".exam-row").first
    row.get_by_label("Stalni signali").check()
    row.locator("summary").click()
    row.get_by_label("Slika → naziv").check()
    row.get_by_label("Broj pitanja").fill("1")
    save_exam(desk, "Pisani dio", months="36")
    press(desk, "Objavi ispit")


def sit_written_exam(phone, code):
    phone.goto("/classes/slip/")
    phone.fill("[name=code]", code)
    with phone.expect_navigation():
        phone.press("[name=code]", "Enter")
    phone.fill("[name=new_password1]", PASSWORD)
    phone.fill("[name=new_password2]", PASSWORD)
    press(phone, "Spremi i prijavi se")
    press(phone, "Pisani dio", "link")
    phone.get_by_role("button", name="Započni ispit").click()
    phone.wait_for_selector("#exam-paper.scripted")
    (right,) = helpers.key(Asked.objects.get())
    phone.click(f"[data-page='1'] button.option[value='{right}']")
    expect(phone.locator("#exam-status")).to_contain_text("Odgovor je spremljen")
    phone.get_by_role("link", name="Dalje").click()
    phone.get_by_role("button", name="Predaj").click()
    expect(phone.locator(".result")).to_contain_text("1/1")


def examine_orally(desk):
    press(desk, "Novi usmeni ispit", "link")
    desk.fill("[name=count]", "1")
    save_exam(desk, "Usmeni dio", months="1")
    desk.locator("a.primary[href$='/oral/']").click()
    with desk.expect_navigation():
        desk.get_by_role("row", name=EMPLOYEE).get_by_role("button").click()
    with desk.expect_navigation():
        desk.get_by_role("button", name="Zna", exact=True).click()
    press(desk, "Završi ispit")


@pytest.mark.database
def test_an_employee_from_the_roster_to_the_list_of_those_due(open_page, make_user):
    desk, phone = open_page(make_user("vesna", "instructor")), open_page(**PHONE)
    for page in (desk, phone):
        page.on("dialog", lambda dialog: dialog.accept())
    home, code = enrol(desk)
    desk.goto(home)
    set_written_exam(desk)
    sit_written_exam(phone, code)
    desk.goto(home)
    examine_orally(desk)

    desk.goto("/classes/")
    press(desk, "Evidencija", "link")
    rows = desk.locator(".due-list li")
    expect(rows.filter(has_text=NAMESAKE)).to_contain_text(["Još nije polagano"] * 2)
    expect(rows.filter(has_text=EMPLOYEE)).to_have_text(re.compile(r"Usmeni.*Uskoro", re.DOTALL))
    with desk.expect_download() as download:
        desk.get_by_role("link", name="Preuzmi CSV").click()
    exported = download.value.path().read_text(encoding="utf-8-sig").splitlines()[-1]
    assert exported.startswith("Horvat;Ivan;01234;strojovođa;ivan.horvat;Signalizacija;Usmeni")
    press(desk, EMPLOYEE, "link")
    expect(desk.locator(".record-year li")).to_contain_text(["Položeno"] * 2)

    phone.goto("/classes/")
    press(phone, "Moja evidencija", "link")
    press(phone, re.compile(r"Potvrda\W+Pisani dio"), "link")
    three_years_on = Attempt.objects.get(mode="screen").sat_on.year + 3
    expect(phone.locator("dt:text-is('Vrijedi do') + dd")).to_contain_text(str(three_years_on))
    expect(phone.locator(".disclaimer")).to_contain_text("Ovo nije službena isprava.")


def test_the_longest_confirmation_prints_on_one_page(open_page, make_user):
    def longest(length):
        return ("Šimunović " * length)[:length]

    names = {"first_name": longest(150), "last_name": longest(150), "post": longest(100)}
    user = make_user("m" * 150, staff_number="9" * 30, **names)
    classroom = Classroom.objects.create(name=longest(100), instructor=make_user("v", "instructor"))
    texts = {"title": longest(120), "competence": longest(120), "commission": longest(1000)}
    exam = helpers.make_exam(classroom, valid_months=36, release="at-once", **texts)
    attempt = helpers.sit(exam, user)
    Attempt.objects.update(examiner=longest(310))
    page = open_page(user)
    page.goto(f"/records/confirmations/{attempt.pk}/")
    expect(page.locator(".confirmation")).to_be_visible()
    assert pages_printed(page) == 1
