from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from quizzes.classes.models import OwnQuestion
from tests.browser.conftest import PHONE


def accessible(page):
    violations = Axe().run(page).response["violations"]
    assert [(one["id"], one["nodes"][0]["html"]) for one in violations] == []


def test_from_a_roster_to_a_trainee_at_work(open_page, make_user):
    teacher, trainee = open_page(make_user("vesna", "instructor")), open_page(**PHONE)
    teacher.goto("/classes/")
    teacher.fill("[name=name]", "Prometnici")
    teacher.click("text=Stvori razred")
    teacher.click("text=Zadaj poglavlje")
    teacher.select_option("[name=subject]", "stalni-signali")
    teacher.click("button:text-is('Zadaj')")
    teacher.click("text=Dodaj polaznike")
    roster = "Ime;Prezime\nĐuro;Šarić".encode("cp1250")
    teacher.set_input_files("#file", {"name": "a.csv", "mimeType": "text/csv", "buffer": roster})
    teacher.click("text=Prikaži pregled")
    teacher.click("button:text-is('Uvezi')")
    code = teacher.inner_text(".slip code")
    teacher.click("text=Natrag na razred")
    expect(teacher.get_by_text("Još nema lozinku")).to_be_visible()
    accessible(teacher)

    trainee.goto("/classes/")
    trainee.click("text=Imam listić za prijavu")
    trainee.fill("[name=code]", code)
    trainee.press("[name=code]", "Enter")
    trainee.fill("[name=new_password1]", "skretnica-12")
    trainee.fill("[name=new_password2]", "skretnica-12")
    trainee.click("text=Spremi i prijavi se")
    trainee.wait_for_url("/classes/")
    trainee.goto("/")
    accessible(trainee)
    trainee.click("text=Stalni signali")
    trainee.click("text=Vježbaj preostalo")
    expect(trainee.locator(".question")).to_be_visible()


def test_a_chosen_picture_outlasts_the_next_search(open_page, make_user):
    page = open_page(make_user("vesna", "instructor"), **PHONE)
    page.goto("/classes/questions/new/")
    for name, text in (("prompt", "Što?"), ("A", "Stoj"), ("B", "Slobodno"), ("q", "slika 1")):
        page.fill(f"[name={name}]", text)
    page.check("[name=ticked][value=A]")
    page.check("[name=figure][value='stoj/2']")
    page.fill("[name=q]", "odbačaj")
    page.press("[name=q]", "Enter")
    expect(page.locator("[name=figure][value=odbacaj]")).to_be_visible()
    accessible(page)
    page.click("button:text-is('Spremi')")
    expect(page.locator(".question img")).to_be_visible()
    assert OwnQuestion.objects.get().figure == "stoj/2"


def test_an_import_preview_fits_a_phone(open_page, make_user):
    page = open_page(make_user("vesna", "instructor"), **PHONE)
    page.goto("/classes/questions/import/")
    table = "Pitanje;A;B;Točno;Slika\nKoji znak pokazuje ovaj glavni signal?;Stoj;Slobodno;A;stoj"
    file = {"name": "a.csv", "mimeType": "text/csv", "buffer": table.encode()}
    page.set_input_files("#file", file)
    page.click("text=Prikaži pregled")
    expect(page.get_by_text("✓ Stoj")).to_be_visible()
    assert page.locator(".table-scroll").evaluate("box => box.scrollWidth <= box.clientWidth")
    accessible(page)
