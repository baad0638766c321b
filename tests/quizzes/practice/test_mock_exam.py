from datetime import timedelta

import pytest

from quizzes.practice.models import Answer, Round
from quizzes.questions.syllabus import syllabus_of
from quizzes.questions.topics import topic_of


@pytest.fixture
def mock(sitter):
    return sitter.start("/practice/mock/", length=20)


def test_it_is_timed_spread_and_says_that_its_terms_are_ours(sitter, mock, catalogue):
    assert mock.deadline - mock.started == timedelta(minutes=20)
    items = syllabus_of(catalogue).items
    assert len({topic_of(items[asked.item]) for asked in mock.asked.all()}) >= 8
    assert "nisu službeni" in sitter.client.get("/practice/").text


def test_there_is_no_feedback_anywhere_until_it_is_handed_in(sitter, mock):
    sitter.finish(mock, missing=[1])
    for path in (f"{mock.id}/1/", f"{mock.id}/summary/", "progress/"):
        assert "verdict" not in sitter.client.get(f"/practice/{path}").text
    assert "keys" not in sitter.client.get("/account/data/").text
    assert not Answer.objects.exists()


@pytest.mark.parametrize(("missed", "verdict"), [(4, "✓ Položeno"), (5, "✗ Nije položeno")])
def test_the_pass_mark_and_the_full_review(sitter, mock, missed, verdict):
    sitter.finish(mock, missing=range(1, missed + 1))
    sitter.client.post(f"/practice/{mock.id}/hand-in/")
    page = sitter.client.post(f"/practice/{mock.id}/hand-in/", follow=True).text
    assert verdict in page
    assert page.count("question reviewed") == Answer.objects.count() == 20


def test_an_answer_can_be_changed(sitter, mock):
    sitter.answer(mock, 7, right=False)
    sitter.answer(mock, 7, right=True)
    sitter.client.post(f"/practice/{mock.id}/hand-in/")
    assert [answer.right for answer in Answer.objects.all()] == [True]


def test_it_closes_at_the_deadline(sitter, mock, clock):
    clock.now = mock.deadline - timedelta(seconds=1)
    sitter.answer(mock, 1)
    clock.advance(seconds=1)
    page = sitter.answer(mock, 2, follow=True).text
    assert "taj odgovor ne računa" in page
    assert "<b>1/20</b>" in page
    assert Round.objects.get().finished == mock.deadline


def test_the_bar_before_handing_in_counts_the_answers(sitter, mock):
    sitter.answer(mock, 7)
    assert '<progress value="1" max="20"' in sitter.client.get(f"/practice/{mock.id}/summary/").text
