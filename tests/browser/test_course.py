"""Lessons on a phone and by keyboard, and the projector."""

import re

from playwright.sync_api import expect

from quizzes.course.progress import finished_lessons
from quizzes.course.tracks import lessons_of
from quizzes.practice.models import Asked, Learner
from tests.browser.conftest import PHONE
from tests.quizzes.course.conftest import sample  # noqa: F401


def tap_and_wait(page, target):
    """Tap something that swaps the page's main part, or leads to another page."""
    page.evaluate("document.querySelector('#main').dataset.left = ''")
    target.tap()
    page.wait_for_selector("#main:not([data-left], .htmx-settling, .htmx-added)")


def answer_rightly(page):
    question = Asked.objects.filter(answer=None).order_by("number").first().question
    key = question.keys[0]
    if question.mode == "choice":
        return tap_and_wait(page, page.locator(f".option[value='{key[0]}']"))
    for place, value in enumerate(key):
        if question.mode == "multi":
            page.check(f"[name=response][value='{value}']")
        elif question.mode == "order":
            page.locator("select[name=response]").nth(place).select_option(value)
        elif question.mode == "lamps":
            page.check(f"[name=lamp-{place}][value='{value}']")
        else:
            page.fill("#response", value)
    return tap_and_wait(page, page.get_by_role("button", name="Potvrdi"))


def take_lesson(page, unsure_at_first):
    while not page.locator(".ending").count():
        assert page.evaluate("document.documentElement.scrollWidth") <= 390
        if page.locator(".unsure").count() and unsure_at_first:
            unsure_at_first = False
            tap_and_wait(page, page.get_by_role("button", name="Ne znam", exact=True))
            expect(page.locator(".reminder .telling")).to_be_visible()
            expect(page.locator(".verdict.bad")).to_have_count(0)
        elif page.locator(".unsure").count():
            answer_rightly(page)
            expect(page.locator(".verdict.good")).to_be_visible()
        elif page.locator("[data-tap]").count():
            page.locator("[data-tap]:visible").last.tap()
            expect(page.locator("[data-state='0']")).to_be_hidden()
        expect(page.locator("[data-forward]")).to_be_in_viewport()
        tap_and_wait(page, page.locator("[data-forward]"))


def test_a_new_guest_on_a_phone_takes_the_first_three_lessons(open_page):
    page = open_page(**PHONE | {"device_scale_factor": 1}, reduced_motion="reduce")
    page.goto("/")
    tap_and_wait(page, page.locator("main .primary"))
    page.check("[name=track][value=driver]")
    tap_and_wait(page, page.locator("main .primary"))
    lessons = lessons_of("driver")[:3]
    for lesson in lessons:
        expect(page.locator("h1")).to_have_text(lesson.title.hr)
        take_lesson(page, unsure_at_first=lesson is lessons[0])
        tap_and_wait(page, page.get_by_role("link", name="Sljedeća lekcija"))
    learner = Learner.objects.get(user=None)
    assert finished_lessons(learner) == {lesson.id for lesson in lessons}
    asked = [screen.ask for lesson in lessons for screen in lesson.askings]
    assert set(learner.cards.values_list("item", flat=True)) == set(asked)
    assert learner.answers.count() == len(asked) + 1  # the one not known came back


def test_a_lesson_by_keyboard_survives_a_reload(sample, page):  # noqa: F811
    page.goto("/course/lessons/stop/")
    page.keyboard.press("ArrowRight")
    expect(page.locator(".prompt")).to_be_focused()
    page.keyboard.press("1")
    expect(page.locator(".verdict")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="Žuto")).to_be_focused()
    page.reload()
    expect(page.get_by_role("heading", name="Žuto")).to_be_visible()
    page.keyboard.press("ArrowLeft")
    expect(page.locator(".verdict")).to_be_visible()


def test_throwing_a_switch_turns_3_into_5_with_no_connection(sample, open_page):  # noqa: F811
    page = open_page(**PHONE)
    page.goto("/course/lessons/speed/")
    page.context.set_offline(True)
    entry_signal = page.locator(".stops:visible .shows").first
    expect(entry_signal).to_have_text("Oprezno, očekuj Stoj")
    page.locator("[data-tap='1']:visible").tap()
    expect(entry_signal).to_have_text("Ograničena brzina, očekuj Stoj")
    page.locator("[data-tap='A']:visible").tap()
    expect(entry_signal).to_have_text("Stoj")
    switch_on_diagram = page.locator(".scene:visible [data-mark]").first
    switch_on_diagram.evaluate("symbol => symbol.scrollIntoView({block: 'center'})")
    switch_on_diagram.tap(force=True)
    expect(entry_signal).to_have_text("Oprezno, očekuj Stoj")


def test_a_key_reveals_the_answer_on_the_projector(page):
    page.goto("/course/projector/")
    page.locator("summary").filter(has_text=re.compile("^Glavni signali")).click()
    for sign in ("stoj", "slobodno"):
        page.check(f"[value='{sign}']")
    page.get_by_role("button", name="Prikaži na projektoru").click()
    name = page.locator(".slide:visible h2")
    expect(page.locator(".slide-bar output")).to_have_text("1/2")
    expect(name).to_be_hidden()
    page.keyboard.press("Space")
    expect(name).to_be_visible()
    page.keyboard.press("PageDown")
    page.reload()
    expect(name).to_be_hidden()
    page.keyboard.press("ArrowRight")
    expect(page.get_by_role("heading", name="Slobodno")).to_be_visible()
    for _ in range(2):
        page.keyboard.press("PageUp")
    expect(page.locator(".slide-bar output")).to_have_text("1/2")
