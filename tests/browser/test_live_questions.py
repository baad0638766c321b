"""An instructor, a projector and two phones go through questions."""

from playwright.sync_api import expect

from quizzes.classes.models import Classroom, OwnQuestion
from quizzes.live.models import Reply
from tests.browser.conftest import PHONE


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def join(open_page, room, name):
    page = open_page(**PHONE)
    page.goto(room.join_url)
    page.fill("[name=name]", name)
    page.press("[name=name]", "Enter")
    page.wait_for_url(room.get_absolute_url())
    return page


def test_two_phones_answer_with_a_reload_in_the_middle(open_page, make_user):
    vesna = make_user("vesna", "instructor")
    classroom = Classroom.objects.create(name="Strojovođe", instructor=vesna)
    room = classroom.rooms.create(instructor=vesna)
    options = ["Crvena", "Zelena", "Plava"]
    written = [
        OwnQuestion(prompt="Koje je boje mak?", right=[0], explanation="Tako cvate."),
        OwnQuestion(prompt="Koje nisu crvene?", right=[1, 2], mode="multi"),
    ]
    for question in written:
        question.author = vesna
        question.options = options
        question.save()
    classroom.study_sets.create(title="Boje").questions.set(written)
    lead = open_page(vesna)
    lead.goto(room.lead_url)
    ana = join(open_page, room, "Ana")

    lead.get_by_role("link", name="Vaša pitanja", exact=True).click()
    for question in written:
        lead.get_by_label(question.prompt).check()
    button(lead, "Počni s pitanjima").click()
    expect(lead.locator("#ask-count")).to_have_text("Odgovorilo: 0 od 1")
    ana.locator("button.option", has_text="Crvena").click()
    expect(ana.locator(".ask-chosen")).to_have_text("Crvena")
    ana.reload()
    expect(ana.locator(".ask-chosen")).to_have_text("Crvena")
    expect(ana.locator("main")).not_to_contain_text("Tako cvate.")

    ivo = join(open_page, room, "Ivo")  # in the middle of the question
    ivo.locator("button.option", has_text="Plava").click()
    expect(lead.locator("#ask-count")).to_have_text("Odgovorilo: 2 od 2")
    button(lead, "Otkrij odgovor").click()
    expect(ana.locator(".verdict.good")).to_be_visible()
    expect(ivo.locator(".verdict.bad")).to_be_visible()
    expect(ivo.locator(".explanation")).to_have_text("Tako cvate.")

    # From here on the instructor leads at the projector, with a clicker.
    lead.goto(room.projector_url)
    expect(lead.locator(".option.good .words")).to_have_text("Crvena")
    lead.keyboard.press("PageDown")
    expect(ivo.locator("h1")).to_have_text("Pitanje 2 od 2")
    expect(ana.locator("h1")).to_have_text("Pitanje 2 od 2")
    button(ivo, "Potvrdi").click()
    expect(ivo.locator("#answer-refusal")).to_have_text("Označite barem jedan odgovor.")
    for page in (ivo, ana):
        page.locator("label.option", has_text="Zelena").click()
    ana.locator("label.option", has_text="Plava").click()
    button(ana, "Potvrdi").click()
    expect(lead.locator("#ask-count")).to_have_text("Odgovorilo: 1 od 2")
    expect(ivo.locator("input:checked")).to_have_count(1)

    # Ivo's answer is held up on its way until the reveal has replaced his form.
    held = []
    ivo.route("**/answer/", lambda route: held.append(route))
    with ivo.expect_request("**/answer/"):
        button(ivo, "Potvrdi").click()
    lead.keyboard.press("PageDown")
    expect(ivo.locator(".verdict")).to_be_visible()
    held[0].continue_()
    expect(ivo.locator("#answer-late")).to_contain_text("stigao je prekasno")

    expect(lead.locator("#ask-count")).to_have_text("Točno: 1 od 1")
    lead.keyboard.press("PageDown")
    expect(ana.locator(".ask-score")).to_have_text("2/2")
    expect(lead.locator(".ask-lines li")).to_contain_text(["Koje je boje mak?"])
    assert Reply.objects.filter(late=False).count() == 3
