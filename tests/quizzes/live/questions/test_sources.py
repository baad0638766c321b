"""Where a room's questions come from, and the summary that they leave."""

from random import Random

from quizzes.course.loader import load_course
from quizzes.live.models import Quiz
from quizzes.live.questions import decks
from quizzes.live.questions.confusions import confused_pairs
from quizzes.practice import rounds
from quizzes.practice.models import Learner
from quizzes.questions.syllabus import syllabus_of
from quizzes.questions.topics import TOPICS, topic_of
from tests.quizzes.exams import helpers as exams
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

LESSON = "stoj-i-slobodno"


def ask(lead, room, source, **fields):
    return lead.post(f"/live/rooms/{room.pk}/questions/ask/{source}/", fields)


def test_a_lesson_is_led_from_its_slides_through_its_screens_and_questions(room, lead, ivo):
    lesson = load_course().lessons[LESSON]
    assert f"/live/lessons/{LESSON}/" in lead.get(f"/course/lessons/{LESSON}/projector/").text
    assert f'value="{LESSON}" selected' in lead.get(f"/live/lessons/{LESSON}/", follow=True).text
    ask(lead, room, "lesson", lesson=LESSON, job="driver")
    quiz = room.quizzes.get()
    assert (quiz.names, quiz.leaderboard) == (False, False)
    assert 'class="teaching' in frame(lead, room.projector_url)
    assert 'class="teaching' in frame(ivo, room.get_absolute_url())
    slides = list(quiz.slides.all())
    assert [slide.screen for slide in slides if not slide.question_number] == [*lesson.teachings]
    asked = [slide.question.item for slide in slides if slide.question_number]
    assert asked == [screen.ask for screen in lesson.askings]


def test_every_topic_has_questions_for_a_phone(db, catalogue):
    items = syllabus_of(catalogue).items
    for topic in TOPICS:
        questions = decks.topic_deck(topic, "shunter", 2, False, Random(1)).slides
        assert [topic_of(items[question.item]) for question in questions] == [topic] * 2
        assert not {question.mode for question in questions} & {"oral", "typed", "lamps"}


def test_confused_signs_come_from_practice_and_are_asked_from_both_sides(room, lead, ana):
    assert ask(lead, room, "confused").status_code == 400
    question = question_of(item="look:stoj")
    mistake = (int(question.keys[0][0]) + 1) % 4
    learner = Learner.objects.create(user=ana.participant.user)
    sitting = rounds.start(learner, "quiz", lambda random: [question])
    rounds.answer(sitting.asked.get(), (str(mistake),))
    assert ask(lead, room, "confused").status_code == 302
    asked = {slide.question.sign for slide in room.quizzes.get().slides.all()}
    assert asked == {"stoj", question.options[mistake].sign}


def test_no_confusion_is_told_before_its_key_is(room, lead, ana, ivo):
    exam = exams.make_exam(room.classroom, exams.blueprint([exams.row(1)]), release="closing")
    exams.sit(exam, ana.participant.user, exams.wrong)
    start(room, question_of(item="look:stoj"))
    send(ivo, shown(room), wrong(shown(room)))
    assert confused_pairs(room) == []
    move(lead, room, "reveal")
    assert sum(pair.people for pair in confused_pairs(room)) == 1
    exam.release = exam.Release.AT_ONCE
    exam.save()
    assert sum(pair.people for pair in confused_pairs(room)) == 2


def test_the_summary_lists_the_misses_which_can_be_asked_again_and_outlasts_the_room(
    room, lead, ana, ivo
):
    items = ["look:stoj", "look:slobodno", "look:stoj"]
    quiz = start(room, *(question_of(item=item) for item in items))
    for ivos in (key, wrong):
        send(ana, shown(room), key(shown(room)))
        send(ivo, shown(room), ivos(shown(room)))
        move(lead, room, "reveal")
        move(lead, room, "next")
    move(lead, room, "finish")
    assert "75% of the answers were right." in frame(lead, room.projector_url)
    assert "1/2" in frame(ivo, room.get_absolute_url())
    for _ in range(2):
        lead.post(f"/live/rooms/{room.pk}/questions/again/")
    assert room.quizzes.count() == 2
    assert [slide.question.item for slide in room.quizzes.first().slides.all()] == items[1:2]
    room.delete()
    page = lead.get(quiz.get_absolute_url())
    summary = page.context["summary"]
    assert [(line.sign.id, line.spread.per_cent) for line in summary.to_teach] == [("slobodno", 50)]
    assert f"/course/lessons/{LESSON}/projector/" in page.text
    assert "Ivo" not in page.text
    assert quiz.get_absolute_url() in lead.get(room.classroom.get_absolute_url()).text
    lead.post(f"{quiz.get_absolute_url()}delete/")
    assert not Quiz.objects.filter(pk=quiz.pk).exists()


def test_the_summary_on_a_rooms_screens_is_not_deleted(room, lead):
    quiz = start(room, question_of())
    lead.post(f"{quiz.get_absolute_url()}delete/")
    assert room.quizzes.get() == quiz
