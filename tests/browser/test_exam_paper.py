"""The exam page when the connection drops, the browser crashes or the time changes."""

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from quizzes.classes.models import Classroom
from quizzes.exams import answers, attempts, scenarios
from quizzes.exams.models import Answer, Asked, Attempt
from quizzes.questions.chapters import INTERLOCKING
from quizzes.scenarios import library
from tests.browser.conftest import PHONE
from tests.conftest import PASSWORD
from tests.quizzes.exams.helpers import FIXED, blueprint, let_pass, make_exam, row

pytestmark = pytest.mark.database

SOON = {"timeout": 20_000}


@pytest.fixture
def writing(open_page, make_user):
    def begun(*kinds, tasks=(), prepared=False):
        room = Classroom.objects.create(name="R", instructor=make_user("vesna", "instructor"))
        ana = room.members.create(user=make_user("ana")).user
        design = blueprint(
            [row(1, (kind,), (FIXED, INTERLOCKING)) for kind in kinds], scenarios=tasks
        )
        exam = make_exam(room, design)
        page = open_page(ana, **PHONE)
        if prepared:
            page.goto(exam.get_absolute_url())
            page.route("**/batch/", lambda route: route.abort())
        attempt = attempts.start(exam, ana.pk)
        page.goto(attempt.get_absolute_url())
        page.wait_for_selector("#exam-paper.scripted")
        return page, attempt

    return begun


def saved():
    return dict(answers.counting().values_list("asked__number", "response"))


def go(page, number):
    page.click(f".numbers [data-go='{number}']")
    page.wait_for_selector(f"[data-page='{number}']")


def status_becomes(page, state):
    expect(page.locator("#exam-status")).to_have_attribute("data-state", state, **SOON)


def cut_off(page):
    page.route("**/exams/**", lambda route: route.abort())


def test_typed_and_ticked_answers_survive_moving_on(writing):
    page, _ = writing("typed-name", "all-that-apply", "order", "lamps")
    at = dict(Asked.objects.values_list("kind", "number"))
    go(page, at["typed-name"])
    page.fill("#response", "Očekuj Stoj")
    go(page, at["all-that-apply"])
    page.check("[name=response][value='2']")
    page.get_by_role("button", name="Za poslije").click()
    go(page, at["lamps"])
    page.check("[name=lamp-0][value=red]")
    go(page, at["order"])
    page.locator(".option .words").nth(1).click()
    status_becomes(page, "partial")
    held = saved()
    assert held.pop(at["order"])[:2] == ["", "1"]
    assert held == {
        at["typed-name"]: ["Očekuj Stoj"],
        at["all-that-apply"]: ["2"],
        at["lamps"]: ["red"],
    }
    page.reload()
    expect(page.locator("select").nth(1)).to_have_value("1")
    expect(page.locator(".numbers .flagged")).to_have_attribute(
        "data-go", str(at["all-that-apply"])
    )
    go(page, at["typed-name"])
    expect(page.locator("#response")).to_have_value("Očekuj Stoj")
    page.get_by_role("button", name="Izbriši odgovor").click()
    status_becomes(page, "blank")
    assert saved()[at["typed-name"]] == []


def test_a_paper_drawn_ahead_brings_its_first_batch(writing):
    page, _ = writing("picture-name", "picture-name", prepared=True)
    page.keyboard.press("3")
    status_becomes(page, "saved")
    go(page, 2)
    expect(page.locator(".subject img")).not_to_have_js_property("naturalWidth", 0)
    page.keyboard.press("2")
    status_becomes(page, "saved")
    assert saved() == {1: ["2"], 2: ["1"]}


def test_a_quiet_page_asks_for_the_time(writing):
    page, attempt = writing("picture-name")
    page.clock.install()
    page.reload()
    page.wait_for_selector("#exam-paper.scripted")
    page.keyboard.press("1")
    status_becomes(page, "saved")
    attempts.grant(attempt.exam, None, 10)
    page.clock.fast_forward(15_000)
    expect(page.locator("#exam-extra")).to_be_visible(**SOON)


def test_answers_given_offline_are_sent_before_the_hand_in(writing):
    page, _ = writing("picture-name", "picture-name")
    go(page, 2)
    page.context.set_offline(True)
    page.keyboard.press("2")
    go(page, 1)
    page.keyboard.press("3")
    status_becomes(page, "unsent")
    page.get_by_role("link", name="Završi").click()
    page.get_by_role("button", name="Predaj").click()
    expect(page.locator("#exam-holding")).to_be_visible()
    assert saved() == {}
    page.context.set_offline(False)
    expect(page.locator("main")).to_contain_text("Spremljeni odgovori: 2 od 2", **SOON)
    assert saved() == {1: ["2"], 2: ["1"]}


def test_after_a_crash_unsent_answers_go_again_unless_overtaken(writing):
    page, attempt = writing("picture-name", "picture-name")
    go(page, 2)
    cut_off(page)
    page.keyboard.press("2")
    go(page, 1)
    page.keyboard.press("3")
    status_becomes(page, "unsent")
    browser = page.context
    page.close()
    elsewhere = Asked.objects.get(number=2)
    answers.append(elsewhere, answers.entered(elsewhere.question, ["0"]))
    page = browser.new_page()
    page.goto(attempt.get_absolute_url())
    status_becomes(page, "saved")
    expect(page.locator(".option[aria-pressed=true]")).to_have_attribute("value", "2")
    assert saved() == {1: ["2"], 2: ["0"]}
    assert page.evaluate("localStorage.length") == 0


def test_an_answer_waits_while_the_candidate_signs_in_again(writing):
    page, _ = writing("picture-name")
    page.on("dialog", lambda dialog: dialog.accept())
    Session.objects.all().delete()
    page.keyboard.press("1")
    page.click("#exam-signed-out a")
    page.fill("[name=username]", "ana")
    page.fill("[name=password]", PASSWORD)
    page.press("[name=password]", "Enter")
    status_becomes(page, "saved")
    assert saved() == {1: ["0"]}


def test_the_page_learns_of_extra_time_and_owns_up_to_a_late_answer(writing):
    page, attempt = writing("picture-name")
    attempts.grant(attempt.exam, None, 10)
    page.evaluate("dispatchEvent(new Event('online'))")  # instead of waiting for the next check
    expect(page.locator("#exam-extra")).to_be_visible(**SOON)
    expect(page.get_by_role("timer")).to_contain_text("39:", **SOON)
    let_pass(attempt, 41)
    page.keyboard.press("1")
    expect(page.locator("#exam-lost")).to_be_visible(**SOON)
    assert not Answer.objects.exists()


def test_the_page_ends_by_itself_at_the_deadline(writing):
    page, attempt = writing("picture-name")
    let_pass(attempt, (attempt.seconds_left - 3) / 60)
    page.reload()
    expect(page.locator("main")).to_contain_text("Vrijeme je isteklo", **SOON)


def test_a_scenario_opens_from_the_paper_and_leads_back(writing):
    task = scenarios.frozen(library.find("plain-entry"))
    page, _ = writing("picture-name", tasks=[task])
    page.keyboard.press("1")
    go(page, 2)
    page.get_by_role("button", name="Otvori scenarij").click()
    page.wait_for_url("/scenarios/runs/*/")
    page.locator("main a[href*='/exams/attempts/']").first.click()
    expect(page.get_by_role("button", name="Nastavi scenarij")).to_be_visible()
    assert saved() == {1: ["0"]}
    assert not Attempt.objects.get().over


def test_a_diagram_that_arrives_later_gets_its_script(writing):
    page, attempt = writing("picture-name", "boundary-signal")
    at = dict(Asked.objects.values_list("kind", "number"))
    page.goto(f"{attempt.get_absolute_url()}{at['picture-name']}/")
    go(page, at["boundary-signal"])
    page.wait_for_selector("figure.diagram[data-marked]")
