from django.db import connection
from django.test.utils import CaptureQueriesContext

from aspects.store import catalogue
from quizzes.practice import progress
from quizzes.practice.drill import confused_pairs
from quizzes.practice.models import Answer, Card
from quizzes.questions.syllabus import syllabus_of


def test_an_empty_page_says_what_to_do(client, db):
    assert "Još nema podataka" in client.get("/practice/progress/").text


def test_the_figures(sitter, clock):
    first = sitter.quiz()
    sitter.finish(first, missing=[2])
    clock.advance(days=2)
    sitter.answer(sitter.quiz(chapters=["signalne-oznake"]), 1)
    Card.objects.filter(item=first.asked.get(number=1).item).update(stability=7)
    learner = first.learner

    days = [(day.answers, day.right) for day in progress.history(learner)]
    assert days == [(0, 0)] * 27 + [(5, 4), (0, 0), (1, 1)]
    mastery = {row.title.hr: (row.known, row.mastered) for row in progress.mastery(learner)}
    assert (mastery["Stalni signali"], mastery["Signalne oznake"]) == ((4, 1), (1, 0))
    [(weakest, missed, asked)] = progress.weakest_signs(learner)
    assert (weakest.id, missed, asked) == (first.asked.get(number=2).sign_id, 1, 1)


def test_more_history_takes_no_more_queries(sitter):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            for path in ("/", "/practice/", "/practice/progress/"):
                assert sitter.client.get(path).status_code == 200
        return len(captured)

    sitter.finish(sitter.quiz(), missing=[1])
    few = queries()
    sitter.finish(sitter.quiz(length=40), missing=range(20))
    assert queries() == few


def test_a_miss_on_a_track_diagram_is_no_pair_to_drill(sitter):
    chapter = syllabus_of(catalogue()).items["aspect:lipa:entry-straight"].chapter
    sitter.finish(sitter.quiz(["aspect"], [chapter]), missing=range(1, 6))
    assert Answer.objects.exclude(mistaken=None).exists()
    assert sitter.client.post("/practice/drill/").url == "/practice/"


def test_the_drill_sets_the_confused_pair_against_each_other(sitter):
    sitter.answer(sitter.quiz(), 1, right=False)
    miss = Answer.objects.get()
    drill = sitter.start("/practice/drill/")
    asked = {one.sign_id: one.question for one in drill.asked.all()}
    assert set(asked) == {miss.asked.sign_id, miss.mistaken_id}
    assert miss.mistaken_id in [option.sign for option in asked[miss.asked.sign_id].options]

    sitter.finish(drill)
    for _ in range(2):
        sitter.finish(sitter.start("/practice/drill/"))
    assert confused_pairs(miss.learner) == []


def test_one_answer_does_not_fill_a_chapter_outside_the_course(sitter):
    sitting = sitter.quiz(chapters=["sezana"])
    sitter.answer(sitting, 1)
    [row] = [row for row in progress.mastery(sitting.learner) if row.title.hr == "Sežana"]
    assert row.known == 1
    assert row.items > 9  # Priloga 6 gives the station nine signs, and there are its rules too
    assert "<dt>odgovor danas</dt><dd>1</dd>" in sitter.client.get("/practice/progress/").text
