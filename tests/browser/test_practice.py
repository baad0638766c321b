import re

import pytest
from playwright.sync_api import expect

from quizzes.practice.models import Answer, Round
from quizzes.questions.items import KINDS
from tests.browser.conftest import PHONE


def start_quiz(page, kind):
    page.goto("/practice/")
    page.get_by_text("Odabir poglavlja").click()
    page.locator("#quiz summary").click()
    page.locator("#quiz [type=checkbox]").evaluate_all(
        "(boxes, kind) => boxes.forEach(b => b.checked = b.name == 'chapters' || b.value == kind)",
        kind,
    )
    page.locator("#quiz select").select_option("5")
    page.get_by_role("button", name="Započni kviz").click()
    page.wait_for_url(re.compile(r"/1/$"))
    return Round.objects.latest("started")


def answer_rightly(page, question):
    """By keyboard, wherever the kind allows."""
    key = question.keys[0] if question.keys else ()
    if question.mode == "oral":
        page.keyboard.press("Enter")
        expect(page.locator(".point").first).to_be_visible()
        page.keyboard.press("3")
        return
    if question.mode in ("choice", "multi"):
        for place in key:
            page.keyboard.press(str(int(place) + 1))
    elif question.mode == "order":
        for rank in sorted(key):
            page.keyboard.press(str(key.index(rank) + 1))
    elif question.mode == "lamps":
        for place, lamp in enumerate(key):
            page.check(f"[name=lamp-{place}][value={lamp}]")
            expect(page.locator(".lamp-head .lamp").nth(place)).to_have_class(f"lamp {lamp}")
    else:
        expect(page.locator("#response")).to_be_focused()
        page.keyboard.type(key[0])
    if question.mode != "choice":
        page.keyboard.press("Enter")


def at_question(page, number):
    expect(page.locator(".round-bar h1")).to_contain_text(f"{number}/")
    expect(page.locator(".htmx-settling, .htmx-added")).to_have_count(0)


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_of_question(open_page, kind):
    page = open_page(**PHONE)
    sitting = start_quiz(page, kind)
    for number in (1, 2):
        question = sitting.asked.get(number=number).question
        assert question.kind == kind
        at_question(page, number)
        page.evaluate("Promise.all([...document.images].map(image => image.decode()))")
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        answer_rightly(page, question)
        if question.mode != "oral":
            expect(page.locator(".verdict")).to_have_text("✓ Točno")
            expect(page.locator(".verdict")).to_be_focused()
            page.keyboard.press("Enter")
    at_question(page, 3)
    assert [answer.right for answer in Answer.objects.all()] == [True, True]


def test_a_whole_quiz_and_the_retry_of_its_miss(page):
    sitting = start_quiz(page, "picture-name")
    for asked in sitting.asked.order_by("number"):
        at_question(page, asked.number)
        place = (int(asked.question.keys[0][0]) + (asked.number == 2)) % 4
        page.locator(".option").nth(place).click()
        expect(page.locator(".explanation")).to_contain_text(re.compile(r"čl\.|Priloga 6|TSI OPE"))
        expect(page.locator(".comparison")).to_have_count(int(asked.number == 2))
        page.locator(".onward a").click()
    expect(page.locator(".score")).to_contain_text("4/5")
    page.get_by_role("button", name="Ponovi netočne (1)").click()
    expect(page.locator(".round-bar h1")).to_have_text("Drugi pokušaj 1/1")


def test_double_click_reload_back_and_a_second_tab_count_once(page):
    start_quiz(page, "name-picture")
    tab = page.context.new_page()
    tab.goto(page.url)
    page.locator(".option").first.dblclick()
    expect(page.locator(".verdict")).to_be_visible()
    page.reload()
    page.locator(".onward a").click()
    at_question(page, 2)
    page.go_back()
    expect(page.locator(".verdict")).to_be_visible()
    tab.locator(".option").last.click()
    expect(tab.get_by_text("Računa se prvi odgovor")).to_be_visible()
    assert [answer.response for answer in Answer.objects.all()] == [["0"]]


def test_an_answer_that_did_not_arrive_says_so_and_can_be_given_again(page):
    start_quiz(page, "picture-name")
    page.context.set_offline(True)
    page.keyboard.press("1")
    expect(page.locator("#request-failed")).to_be_visible()
    page.context.set_offline(False)
    page.keyboard.press("1")
    expect(page.locator(".verdict")).to_be_visible()
    expect(page.locator("#request-failed")).to_be_hidden()


def test_a_mock_exam(page):
    page.goto("/practice/")
    page.get_by_role("button", name="Započni probni ispit").click()
    page.wait_for_url(re.compile(r"/1/$"))
    expect(page.get_by_role("timer")).to_have_text(re.compile(r"^(40:00|39:\d\d)$"))
    answer_rightly(page, Round.objects.get().asked.get(number=1).question)
    at_question(page, 2)
    expect(page.locator(".verdict")).to_have_count(0)
    page.get_by_role("link", name="Završi").click()
    page.get_by_role("button", name="Predaj").click()
    expect(page.locator(".score")).to_contain_text("1/40")


def test_one_button_ticks_or_clears_every_chapter(open_page):
    page = open_page(**PHONE)
    page.goto("/practice/")
    page.get_by_text("Odabir poglavlja").tap()
    ticked, kinds = page.locator("[name=chapters]:checked"), page.locator("[name=kinds]:checked")
    before = kinds.count()
    page.get_by_role("button", name="Označi sve").tap()
    expect(ticked).to_have_count(page.locator("[name=chapters]").count())
    page.get_by_role("button", name="Poništi odabir").tap()
    expect(ticked).to_have_count(0)
    assert kinds.count() == before


def test_a_summary_opens_at_the_score_and_is_short(open_page):
    page = open_page(**PHONE)
    page.goto("/practice/")
    page.get_by_role("button", name="Deset pitanja iz ove teme").tap()
    for number in range(1, 11):
        at_question(page, number)
        page.get_by_role("button", name="Ne znam", exact=True).tap()
        expect(page.locator(".verdict")).to_contain_text("Ovo vam je novo")
        page.locator(".onward a").tap()
    expect(page.locator(".result h1")).to_be_focused()
    expect(page.locator(".score")).to_be_in_viewport(ratio=1)
    assert page.evaluate("document.documentElement.scrollHeight < 1.5 * innerHeight")
