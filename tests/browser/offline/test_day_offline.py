"""A guest on a phone learns through a day with no connection."""

from datetime import timedelta

import pytest
from django.utils import timezone
from playwright.sync_api import expect

from quizzes.course.progress import finished_lessons
from quizzes.course.tracks import lessons_of
from quizzes.practice import schedule
from quizzes.practice.models import Answer, Learner


@pytest.fixture
def source(catalogue):
    return catalogue


def respond(page):
    """Gives some whole answer, right or wrong."""
    form = page.locator("#offline-screen form")
    if form.locator("button.option").count():
        return form.locator("button.option").first.tap()
    for step in form.locator("[data-step] kbd").all():
        step.tap()
    for box in form.locator("[type=checkbox]").all()[:1]:
        box.check()
    for lamp in form.locator("[name=lamp-0][value=red]").all():
        lamp.check()
    for field in form.locator("#response").all():
        field.fill("1.000 m")
    return form.get_by_role("button", name="Potvrdi").tap()


def play(page):
    """Goes to the end, and returns how many answers were given."""
    given = 0
    expect(page.locator("#offline-screen h2").first).to_be_visible()
    while not page.locator("#offline-end").is_visible():
        page.evaluate("""Promise.all([...document.images].map((image) => {
            image.loading = "eager";
            return image.decode();
        }))""")
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        if page.locator("#offline-screen form").count():
            respond(page)
            expect(page.locator(".verdict")).to_be_visible()
            given += 1
        page.locator("[data-forward]").tap()
    return given


def reconnect(page, line):
    line.connect()
    page.evaluate("dispatchEvent(new Event('online'))")
    expect(page.locator("#unsent")).to_be_hidden()


def test_lessons_and_reviews_work_offline_and_count_once(saved, line):
    first, second = lessons_of("driver")[:2]
    line.cut()
    saved.visit("/")
    saved.locator("main .primary").tap()
    saved.locator("details[open] li[aria-current] a").tap()
    expect(saved.locator("h1")).to_contain_text(first.title.hr)
    given = play(saved)
    assert given >= len(first.askings)
    saved.reload()
    saved.locator("#offline-end a").tap()
    expect(saved.locator("#unsent b")).to_have_text(str(given))
    expect(saved.locator("details[open] li[aria-current]")).to_contain_text(second.title.hr)

    # The server takes the answers, but its reply is lost, so the phone sends them again.
    line.connect()
    with saved.expect_event("requestfailed", lambda request: "outbox" in request.url):
        saved.route("**/outbox.json", lambda route: (route.fetch(), route.abort()), times=1)
        saved.evaluate("dispatchEvent(new Event('online'))")
    assert Answer.objects.count() == given
    reconnect(saved, line)
    learner = Learner.objects.get()
    assert Answer.objects.count() == given
    assert finished_lessons(learner) == {first.id}

    # A month later everything is due. The phone is online for a moment, and then on a train.
    items = set(learner.cards.values_list("item", flat=True))
    then = timezone.now() - timedelta(days=30)
    Answer.objects.update(at=then, day=then.date())
    schedule.rebuild(learner, items)
    Learner.objects.update(exam_date=then.date())
    saved.visit("/offline/study/")
    expect(saved.locator("#due b")).to_have_text(str(len(items)))
    line.cut()
    saved.visit("/practice/")
    saved.locator("main .primary").tap()
    saved.locator("#due a").tap()
    reviewed = play(saved)
    saved.locator("#offline-end a").tap()
    expect(saved.locator("#unsent b")).to_have_text(str(reviewed))
    reconnect(saved, line)
    assert Answer.objects.count() == given + reviewed
    assert {card.last_day for card in learner.cards.all()} == {learner.today()}

    # A lesson that loses its connection goes on at the same screen.
    saved.visit(f"/course/lessons/{second.id}/")
    saved.locator("[data-forward]").tap()
    expect(saved.locator(".count")).to_contain_text("2/")
    line.cut()
    saved.locator("[data-forward], .unsure").first.tap()
    saved.wait_for_url("**/offline/lessons/**")
    expect(saved.locator(".count")).to_contain_text("2/")
