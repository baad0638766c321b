"""A question from its putting to its reveal: answers, the count, the spread and the schedule."""

import pytest

from quizzes.live import people, rooms
from quizzes.live.models import Reply
from quizzes.live.questions import markup, progress, schedule
from quizzes.live.questions.spreads import spread_of
from quizzes.practice.models import Answer, Card
from tests.quizzes.live.helpers import make_room, phone
from tests.quizzes.live.questions.helpers import (
    frame,
    key,
    move,
    question_of,
    send,
    shown,
    start,
    wrong,
)


def two_questions(room, **switches):
    start(room, question_of(item="look:stoj"), question_of(item="look:slobodno"), **switches)
    return shown(room)


def test_the_first_answer_stands_and_a_latecomer_is_counted(room, lead, ana):
    slide = two_questions(room)
    for response in (wrong(slide), wrong(slide), key(slide)):
        assert send(ana, slide, response).status_code == 204
    assert "Your answer is in." in frame(ana, room.get_absolute_url())
    latecomer = phone(room, "Luka")
    assert "Answered: 1 of 2" in frame(lead, room.projector_url)
    assert str(slide.pk) in frame(latecomer, room.get_absolute_url())
    send(latecomer, slide, key(slide))
    move(lead, room, "reveal")
    assert "Right: 1 of 2" in frame(lead, room.projector_url)
    assert "✗ Wrong" in frame(ana, room.get_absolute_url())
    assert "✓ Right" in frame(latecomer, room.get_absolute_url())


def test_a_late_answer_is_told_so_and_counts_for_nothing(room, lead, ana, ivo):
    slide = two_questions(room)
    send(ivo, slide, key(slide))
    move(lead, room, "reveal")
    move(lead, room, "next")
    send(ana, slide, key(slide))
    send(ivo, slide, key(slide))  # sent again, which is not late
    assert "question 1 came too late" in frame(ana, room.get_absolute_url())
    assert "too late" not in frame(ivo, room.get_absolute_url())
    assert "Answered: 0 of 2" in frame(lead, room.projector_url)
    second = shown(room)
    lead.post(f"/live/rooms/{room.pk}/end/")
    assert send(ana, second, key(second))["HX-Refresh"] == "true"
    assert "came too late" in ana.get(room.get_absolute_url()).text
    assert not Answer.objects.exists()


def test_half_an_answer_is_refused_and_can_be_sent_again(room, ivo):
    start(room, question_of("order"))
    slide = shown(room)
    refused = send(ivo, slide, ["1"] * len(key(slide)))
    assert (refused.status_code, refused["HX-Retarget"]) == (400, "#answer-refusal")
    assert "Give each step a different number." in refused.text
    send(ivo, slide, key(slide))
    assert Reply.objects.get().right


def test_only_a_question_that_was_put_to_the_room_takes_answers(room, ivo):
    coming = two_questions(room).quiz.slides.last()
    elsewhere = two_questions(make_room())
    assert [send(ivo, slide, ["0"]).status_code for slide in (coming, elsewhere)] == [400, 400]
    assert not Reply.objects.exists()


def test_a_step_that_no_longer_fits_does_nothing(room, lead, ivo):
    slide = two_questions(room)
    send(ivo, slide, key(slide))
    for step in ("next", "skip", "back"):
        move(lead, room, step)
        assert (shown(room).number, shown(room).state) == (1, "open")
    for step in ("reveal", "reveal", "next", "next", "reveal"):
        move(lead, room, step, number=1)
    assert (shown(room).number, shown(room).state) == (2, "open")


def test_who_has_left_still_counts_and_who_was_removed_does_not(room, lead, ana, ivo):
    slide = two_questions(room)
    send(ana, slide, key(slide))
    send(ivo, slide, wrong(slide))
    with rooms.locked(room.pk) as held:
        people.leave(held, ana.participant)
        people.remove(held, ivo.participant)
    move(lead, room, "reveal")
    assert (shown(room).spread.answered, shown(room).spread.right) == (1, 1)


def test_an_answer_feeds_the_schedule_once_and_only_after_the_reveal(room, lead, ana, ivo):
    slide = two_questions(room)
    send(ana, slide, wrong(slide))
    send(ivo, slide, key(slide))
    schedule.feed(room)
    assert not Answer.objects.exists()
    for step in ("reveal", "reveal", "next"):
        move(lead, room, step)
    send(ana, shown(room), key(shown(room)))
    lead.post(f"/live/rooms/{room.pk}/lobby/")  # without a reveal
    cards = Card.objects.values_list("learner__user__username", "item", "answers", "misses")
    assert sorted(cards) == [("ana", "look:slobodno", 1, 0), ("ana", "look:stoj", 1, 1)]


def test_what_a_stopped_server_left_out_of_a_schedule_is_made_up_for(room, lead, ana):
    slide = two_questions(room)
    send(ana, slide, key(slide))
    with rooms.locked(room.pk) as held:
        progress.move(held, 1, "reveal")
    move(lead, room, "next")
    move(lead, room, "reveal")
    assert Answer.objects.get().at == Reply.objects.get().at


def test_an_answer_redraws_no_other_phone_and_a_question_is_drawn_once(
    room, ana, ivo, monkeypatch, django_assert_num_queries
):
    slide = two_questions(room)
    frame(ana, room.get_absolute_url())
    room.refresh_from_db()
    send(ana, slide, key(slide))
    with django_assert_num_queries(1):
        assert ivo.get(room.get_absolute_url(), {"since": room.version}).status_code == 204
    monkeypatch.delattr(markup, "render_to_string")
    assert 'name="response"' in frame(ivo, room.get_absolute_url())


@pytest.mark.parametrize(
    "kind",
    ["name-picture", "sound-sign", "all-that-apply", "order", "typed-name", "distance", "aspect"],
)
def test_each_kind_goes_from_the_phone_to_the_summary(room, lead, ivo, kind):
    quiz = start(room, question_of(kind))
    slide = shown(room)
    send(ivo, slide, key(slide))
    assert "Your answer is in." in frame(ivo, room.get_absolute_url())
    move(lead, room, "reveal")
    assert "✓ Right" in frame(ivo, room.get_absolute_url())
    assert "Right: 1 of 1" in lead.get(quiz.get_absolute_url()).text
    assert all(share.count == share.right for share in shown(room).spread.shares)


def test_what_somebody_typed_never_reaches_the_wall(db):
    question = question_of("typed-name", "look:stoj")
    typed = [("stoj", True), ("slobodno", False), ("Slobodno", False), ("budala", False)]
    spread = spread_of(question, [*(((text,), right) for text, right in typed), ((), False)])
    shares = [(share.label.hr, share.count) for share in spread.shares]
    assert shares == [("Stoj", 1), ("Slobodno", 2), ("Ostali odgovori", 1)]
    assert (spread.answered, spread.right, spread.passed) == (5, 1, 1)
    assert "budala" not in spread.model_dump_json()


def test_lit_lamps_are_counted_by_their_colours(db):
    question = question_of("lamps", "look:stoj")
    spread = spread_of(question, [(("red",), True), (("green",), False), (("green",), False)])
    assert [(share.right, share.count) for share in spread.shares] == [(True, 1), (False, 2)]
    assert spread.shares[1].label.en == "Steady green"


def test_names_are_off_until_switched_on_and_never_for_an_earlier_answer(room, lead, ana, ivo):
    slide = two_questions(room)
    send(ana, slide, wrong(slide))
    assert "Ivo" not in frame(lead, room.projector_url)
    lead.post(f"/live/rooms/{room.pk}/questions/names/", {"names": "on"})
    move(lead, room, "reveal")
    assert "Ana" not in frame(lead, room.projector_url)
    move(lead, room, "next")
    assert "Your name will be shown" in frame(ana, room.get_absolute_url())
    send(ana, shown(room), wrong(shown(room)))
    assert "Still to answer:</b> Ivo" in frame(lead, room.projector_url)
    move(lead, room, "reveal")
    assert "Wrong:</b> Ana" in frame(lead, room.projector_url)


def test_the_quicker_shares_a_place_with_the_slower(room, lead, ana, ivo):
    slide = two_questions(room, leaderboard=True)
    bold = phone(room, "<b>Zora</b>")
    for client in (bold, ana):
        send(client, slide, key(slide))
    send(ivo, slide, wrong(slide))
    move(lead, room, "reveal")
    wall = lead.get(room.projector_url)
    leaders = [(row.rank, row.name, row.points) for row in wall.context["leaders"]]
    assert leaders == [(1, "<b>Zora</b>", 1), (1, "Ana", 1)]
    assert "&lt;b&gt;Zora" in wall.text
    assert "Your place on the leaderboard: 1." in frame(ana, room.get_absolute_url())
