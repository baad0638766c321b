"""The examiner's pages: typing in a paper without the mouse, and the oral exam's two screens."""

import pytest
from playwright.sync_api import expect

from quizzes.classes.models import Classroom
from quizzes.exams import oral, sheets
from quizzes.exams.models import Attempt
from tests.quizzes.exams.helpers import make_exam, oral_exam

pytestmark = pytest.mark.slow


@pytest.fixture
def classroom(transactional_db, make_user):
    group = Classroom.objects.create(name="Strojovođe", instructor=make_user("vesna", "instructor"))
    group.members.create(user=make_user("ana", first_name="Ana", last_name="Šarić"))
    return group


def test_a_paper_is_typed_in_by_keyboard(open_page, classroom):
    exam = make_exam(classroom)
    sheets.prepare(exam)
    keys = [line.key for line in sheets.lines(sheets.paper_of(exam.sheets.get(group="A")))]
    page = open_page(classroom.instructor)
    page.goto(f"/exams/{exam.pk}/print/A/answers/")
    expect(page.locator("#id_user")).to_be_focused()
    # A needless Enter skips nothing, and Backspace goes back to replace an answer.
    for key in ("A", "Enter", keys[0], "Enter", "z", "Backspace", keys[1], "-", keys[3]):
        page.keyboard.press(key)
    expect(page.get_by_role("button", name="Spremi i unesi sljedeći")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.get_by_text("Ana Šarić (ana): 3/4, položeno.")).to_be_visible()
    expect(page.locator("#id_q1")).to_have_value("")


def test_the_candidates_screen_follows_the_examiner(open_page, classroom):
    exam = oral_exam(classroom, count=1)
    examiner, screen = open_page(classroom.instructor), open_page(classroom.members.get().user)
    screen.goto(f"/exams/{exam.pk}/oral/screen/")
    examiner.goto(f"/exams/{exam.pk}/oral/")
    examiner.get_by_role("button", name="Ispitaj").click()
    expect(screen.locator("img.hero")).to_have_count(1)
    expect(screen.get_by_role("navigation")).to_have_count(0)
    point = examiner.get_by_role("checkbox").first
    point.check()
    point.press("Enter")  # gives no mark
    examiner.get_by_role("button", name="Zna", exact=True).click()
    expect(examiner.get_by_role("button", name="Završi ispit")).to_be_visible()
    expect(screen.locator("img.hero")).to_have_count(0)
    (card,) = oral.cards(Attempt.objects.get())
    assert [(answer.response, answer.right) for answer in card.asked.answers.all()] == [
        (["0"], True)
    ]
