"""An answer that is given while the server is away is not lost."""

import pytest
from playwright.sync_api import expect

from quizzes.classes.models import Classroom, OwnQuestion
from quizzes.live.models import Reply
from tests.browser.test_live_questions import button, join


@pytest.mark.parametrize("behind_a_proxy", [False, True])
def test_an_unsent_answer_outlives_a_reload_and_is_sent(open_page, make_user, behind_a_proxy):
    vesna = make_user("vesna", "instructor")
    classroom = Classroom.objects.create(name="Strojovođe", instructor=vesna)
    room = classroom.rooms.create(instructor=vesna)
    question = OwnQuestion.objects.create(
        author=vesna,
        prompt="Koje nisu crvene?",
        options=["Crvena", "Zelena", "Plava"],
        right=[1, 2],
        mode="multi",
    )
    classroom.study_sets.create(title="Boje").questions.add(question)
    lead = open_page(vesna)
    lead.goto(room.lead_url)
    lead.get_by_role("link", name="Vaša pitanja", exact=True).click()
    lead.get_by_label(question.prompt).check()
    button(lead, "Počni s pitanjima").click()
    expect(lead.locator("#ask-count")).to_be_visible()
    lead.close()
    ana = join(open_page, room, "Ana")
    server_is_away = True

    def deliver(route):
        if not server_is_away:
            route.continue_()
        elif behind_a_proxy:
            route.fulfill(status=502, body="Bad Gateway")
        else:
            route.abort()

    ana.route("**/answer/", deliver)
    for colour in ("Zelena", "Plava"):
        ana.locator("label.option", has_text=colour).click()
    button(ana, "Potvrdi").click()
    expect(ana.locator("#room-unsent")).to_be_visible()
    expect(ana.locator("#request-failed")).to_be_hidden()
    ana.reload()
    expect(ana.locator("#room-unsent")).to_be_visible()

    server_is_away = False
    expect(ana.locator(".ask-chosen")).to_have_count(2)
    expect(ana.locator("#room-unsent")).to_be_hidden()
    assert list(Reply.objects.values_list("right", "late")) == [(True, False)]
