"""A class from its roster to exported results, through the pages alone."""

import csv
import io

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect

from quizzes.classes.models import Classroom, OwnQuestion
from quizzes.exams.models import Asked
from tests.browser.conftest import PHONE
from tests.conftest import PASSWORD
from tests.quizzes.exams.helpers import form_data

ROSTER = "Popis polaznika\r\n\r\nPrezime;Ime\r\nŠarić;Ana\r\nČolak;Đuro\r\nŽužić;Iva\r\n"


def enrol(page):
    """The slips' codes, by name."""
    page.goto("/classes/new/")
    page.fill("[name=name]", "Strojovođe 1")
    page.press("[name=name]", "Enter")
    page.wait_for_url("/classes/*/")
    home = page.url
    page.goto(f"{home}roster/")
    file = {"name": "popis.csv", "mimeType": "text/csv", "buffer": ROSTER.encode("cp1250")}
    page.set_input_files("[name=file]", file)
    page.click("form:has([name=file]) .primary")
    page.click("form:has([name=upload]) .primary")
    expect(page.locator(".slip")).to_have_count(3)
    names, codes = (page.locator(f".slip {tag}").all_inner_texts() for tag in ("h2", "code"))
    page.goto(home)
    return dict(zip(names, codes, strict=True))


def set_exam(page):
    page.get_by_role("link", name="Novi ispit").click()
    page.get_by_label("Naziv ispita").fill("Kolokvij")
    page.get_by_label("Prag prolaza").fill("60")
    expect(page.locator("#exam-length")).to_have_text("40")
    page.fill("[name=weighted_count]", "0")
    for chapter, count in (("Stalni signali", "2"), ("Prijelazne odredbe", "3")):
        page.get_by_role("button", name="Dodaj redak").click()
        row = page.locator(".exam-row").last
        row.get_by_label(chapter).check()
        row.locator("summary").click()
        row.get_by_label("Slika → naziv").check()
        row.get_by_label("Broj pitanja").fill(count)
    page.get_by_role("button", name="Ukloni redak").first.click()
    expect(page.locator("#exam-length")).to_have_text("5")
    page.get_by_role("button", name="Spremi").click()
    expect(page.locator("#exam-form .notice.bad")).to_contain_text("U 2. retku")
    page.get_by_label("Broj pitanja").last.fill("1")
    page.get_by_role("button", name="Spremi").click()
    page.get_by_role("button", name="Objavi ispit").click()


def begin(page, code):
    page.goto("/classes/slip/")
    page.fill("[name=code]", code)
    page.press("[name=code]", "Enter")
    page.fill("[name=new_password1]", PASSWORD)
    page.fill("[name=new_password2]", PASSWORD)
    with page.expect_navigation():
        page.press("[name=new_password2]", "Enter")
    page.goto("/")
    page.get_by_role("link", name="Kolokvij").click()
    page.get_by_role("button", name="Započni ispit").click()
    page.wait_for_selector("#exam-paper.scripted")


def write(page, surname, right):
    for asked in Asked.objects.filter(attempt__user__last_name=surname).order_by("number"):
        place = (int(asked.question.keys[0][0]) + (asked.number > right)) % 4
        page.click(f"[data-page='{asked.number}'] button.option[value='{place}']")
        expect(page.locator("#exam-status")).to_contain_text("Odgovor je spremljen")
        page.get_by_role("link", name="Dalje").click()


def downloaded(page, label):
    with page.expect_download() as download:
        page.get_by_role("link", name=label).click()
    return download.value.path().read_bytes()


@pytest.mark.database
def test_a_class_from_roster_to_exported_results(open_page, make_user):
    desk = open_page(make_user("vesna", "instructor"))
    desk.on("dialog", lambda dialog: dialog.accept())
    codes = enrol(desk)
    set_exam(desk)
    desk.get_by_role("link", name="Nadzor", exact=True).click()

    ana, duro = open_page(**PHONE), open_page()
    begin(ana, codes["Ana Šarić"])
    write(ana, "Šarić", right=2)
    expect(desk.get_by_role("row", name="Ana Šarić")).to_contain_text("3/3", timeout=20_000)
    begin(duro, codes["Đuro Čolak"])
    write(duro, "Čolak", right=1)
    for page in (ana, duro):
        page.get_by_role("button", name="Predaj").click()
        expect(page.locator("main")).to_contain_text("Rezultati još nisu objavljeni")

    desk.get_by_role("link", name="Pregled").click()
    with desk.expect_navigation():
        desk.get_by_role("button", name="Objavi rezultate").click()
    ana.reload()
    expect(ana.locator(".result")).to_contain_text("2/3 66,6 %")

    desk.get_by_role("link", name="Rezultati").click()
    text = downloaded(desk, "Preuzmi CSV").decode("utf-8-sig")
    rows = csv.DictReader(io.StringIO(text), delimiter=";")
    assert [(row["Ime"], row["Prezime"], row["Postotak"], row["Ishod"]) for row in rows] == [
        ("Đuro", "Čolak", "33,3", "Nije položeno"),
        ("Ana", "Šarić", "66,6", "Položeno"),
        ("Iva", "Žužić", "", "Bez izlaska"),
    ]
    sheet = load_workbook(io.BytesIO(downloaded(desk, "Preuzmi XLSX")))["Rezultati"]
    assert [cell.value for cell in sheet["E"]] == ["Bodovi", 1, 2, None]


def test_a_flashing_signal_keeps_its_size_beside_its_description(open_page, make_user, client_of):
    vesna = make_user("vesna", "instructor")
    classroom = Classroom.objects.create(name="Strojovođe 1", instructor=vesna)
    client = client_of(vesna)
    for figure in ("stoj", "slobodno-ocekuj-ogranicenje-brzine"):
        written = {"prompt": "Što?", "mode": "choice", "A": "Da", "B": "Ne", "ticked": "A"}
        client.post("/classes/questions/new/", written | {"figure": figure})
    own = list(OwnQuestion.objects.values_list("pk", flat=True))
    data = form_data(own=own, **{"row0-chapters": [], "row0-count": ""})
    exam = client.post(f"/exams/new/{classroom.pk}/", data).url
    for page, media in ((open_page(vesna, **PHONE), "screen"), (open_page(vesna), "print")):
        page.emulate_media(media=media)
        page.goto(f"{exam}preview/")
        expect(page.locator(".exam-figure picture")).to_have_count(1)
        pictures = page.locator(".exam-figure img").all()
        assert [picture.bounding_box()["width"] for picture in pictures] == [120, 120]
