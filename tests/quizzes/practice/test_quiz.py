from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection
from django.test import Client
from django.utils.html import escape

from quizzes.practice import rounds
from quizzes.practice.models import Answer, Asked, Card, Learner, Round
from quizzes.questions.syllabus import syllabus_of


def test_a_guest_gets_the_chapters_and_kinds_that_they_chose(sitter):
    sitting = sitter.quiz(["name-picture"], ["signalne-oznake"], 10)
    asked = [one.question for one in sitting.asked.all()]
    assert len(asked) == 10
    assert {(one.kind, one.chapter) for one in asked} == {("name-picture", "signalne-oznake")}
    assert sitting.learner.user is None


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"kinds": "code"}, "Odaberite barem jedno poglavlje."),
        ({"chapters": "sezana", "kinds": "code"}, "nema pitanja tih vrsta"),
    ],
)
def test_an_empty_selection_is_explained_and_creates_nothing(client, db, fields, message):
    response = client.post("/practice/", fields | {"length": 10})
    assert response.status_code == 400
    assert message in response.text
    assert not Learner.objects.exists()


def test_feedback_on_a_miss_compares_the_signs_and_cites_the_article(sitter, catalogue):
    sitting = sitter.quiz()
    page = sitter.answer(sitting, 1, right=False, follow=True).text
    answer = Answer.objects.get()
    meant, chosen = catalogue.entries[answer.asked.sign_id], catalogue.entries[answer.mistaken_id]
    comparison = page[page.index("card comparison") :]
    confusion = catalogue.confused_with(meant).get(chosen.id)
    assert "✗ Netočno" in page
    assert comparison.count('<img class="picture') == 2
    assert escape(chosen.name) in comparison
    assert escape((confusion.difference if confusion else chosen.gist).hr) in comparison
    assert "Signalni pravilnik, čl." in page
    assert meant.meaning.refs[0] in page


def test_the_summary_retries_just_the_misses(sitter):
    sitting = sitter.quiz()
    sitter.finish(sitting, missing=(2, 4))
    assert "<b>3/5</b>" in sitter.client.get(f"/practice/{sitting.id}/summary/").text
    second = sitter.start(f"/practice/{sitting.id}/retry/")
    missed = sitting.asked.filter(number__in=(2, 4))
    assert {one.item for one in second.asked.all()} == {one.item for one in missed}


def test_a_second_answer_does_not_count(sitter):
    sitting = sitter.quiz()
    sitter.answer(sitting, 1, right=False)
    page = sitter.answer(sitting, 1, right=True, follow=True).text
    assert "Računa se prvi odgovor" in page
    assert [answer.right for answer in Answer.objects.all()] == [False]
    assert Card.objects.get().answers == 1


@pytest.mark.django_db(transaction=True)
def test_answers_sent_at_the_same_moment_count_once(sitter):
    sitting = sitter.quiz()

    def send(number):
        try:
            return rounds.answer(Asked.objects.get(round=sitting, number=number), ("0",)).pk
        finally:
            connection.close()

    with ThreadPoolExecutor(8) as pool:
        assert len(set(pool.map(send, [1, 2, 3, 4, 5] * 4))) == 5
    assert [card.answers for card in Card.objects.all()] == [1] * 5
    assert Round.objects.get().finished


def test_a_round_resumes_at_its_first_open_question(sitter):
    sitting = sitter.quiz()
    sitter.answer(sitting, 1)
    assert f"/practice/{sitting.id}/" in sitter.client.get("/practice/").text
    assert sitter.client.get(f"/practice/{sitting.id}/").url.endswith("/2/")
    assert sitter.client.get(f"/practice/{sitting.id}/summary/", follow=True).text.count("2/5") == 1


def test_what_is_no_answer_is_kept_on_the_page_and_not_counted(sitter):
    sitting = sitter.quiz(["distance"])
    response = sitter.client.post(f"/practice/{sitting.id}/1/", {"response": "<puno>"})
    assert response.status_code == 400
    assert "Upišite cijeli broj." in response.text
    assert 'value="&lt;puno&gt;"' in response.text
    assert not Answer.objects.exists()


def test_a_round_is_private(sitter):
    sitting = sitter.quiz()
    stranger = Client()
    stranger.post("/practice/study/")
    for path in ("", "1/", "summary/"):
        assert stranger.get(f"/practice/{sitting.id}/{path}").status_code == 404
    assert sitter.client.get(f"/practice/{sitting.id}/{10**30}/").status_code == 404


def test_a_dark_signal_is_not_listed_as_the_lit_aspect(sitter, catalogue):
    item = syllabus_of(catalogue).items["rule:kvar-prostorni-signal-taman"]
    learner = sitter.quiz().learner
    sitting = rounds.start(learner, Round.Mode.QUIZ, lambda random: [item.ask(random)])
    sitter.finish(sitting, missing=[1])
    summary = sitter.client.get(f"/practice/{sitting.id}/summary/").text
    assert escape(sitting.asked.get().question.prompt.hr[:40]) in summary.split("</summary>")[0]
    for page in (summary, sitter.client.get("/practice/progress/").text):
        assert f"/aspects/{item.sign}/" not in page
