"""A closed-book paper with a photo, left and come back to, as the instructor sees it."""

import pytest
from playwright.sync_api import expect

from quizzes.classes.models import Classroom
from quizzes.exams import attempts
from tests.browser.conftest import PHONE
from tests.quizzes.classes.photos import make_photo
from tests.quizzes.exams.helpers import blueprint, make_exam, own_questions

pytestmark = pytest.mark.slow
LATER = {"timeout": 60_000}  # an absence takes three seconds, and Monitor asks every five


def test_live_shows_a_candidate_leave_and_come_back(open_page, make_user):
    vesna = make_user("vesna", "instructor")
    classroom = Classroom.objects.create(name="R", instructor=vesna)
    ana = classroom.members.create(user=make_user("ana")).user
    design = blueprint(own=own_questions(vesna, 1, photo=make_photo("red")))
    exam = make_exam(classroom, design, closed_book=True)
    phone, live = open_page(ana, **PHONE), open_page(vesna)
    phone.goto(attempts.start(exam, ana.pk).get_absolute_url())
    expect(phone.locator(".question-photo")).to_have_js_property("naturalWidth", 40)
    expect(phone.locator(".tabs-main")).to_have_count(0)

    phone.evaluate("dispatchEvent(new Event('blur'))")  # a headless window never loses the focus
    live.goto(f"/exams/{exam.pk}/live/")
    expect(live.locator(".exam-away")).to_contain_text("Sada nije na stranici", **LATER)

    phone.goto("/aspects/stoj/")
    expect(phone.locator("h1")).to_have_text("U tijeku je vaš ispit bez pomagala")
    phone.get_by_role("link", name="Natrag na ispit").click()
    expect(live.locator(".exam-away .badge")).to_have_count(0, **LATER)
    expect(live.locator(".exam-away")).to_contain_text("Izlasci sa stranice: 1, ukupno")
