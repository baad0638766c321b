"""A question on a dark signal borrows a lit aspect's signal, and must not be taken for it."""

from random import Random

import pytest
from django.template import Context, Template

from quizzes.exams.models import Asked as ExamAsked
from quizzes.questions.mistakes import subject_sign
from quizzes.questions.syllabus import syllabus_of
from quizzes.questions.written import load_bank

REVIEW = Template("{% load questions %}{% question_review question 'x' None %}")


@pytest.fixture
def dark(catalogue):
    items = syllabus_of(catalogue).items
    return [items[f"rule:{written.id}"].ask(Random(0)) for written in load_bank() if written.dark]


def test_it_neither_links_to_a_lit_aspect_nor_is_titled_as_one(db, dark):
    assert len(dark) >= 10
    for question in dark:
        assert "/aspects/" not in REVIEW.render(Context({"question": question})), question.item
        assert ExamAsked(content=question.stored(), kind=question.kind).label == question.prompt


def test_a_sign_that_is_given_by_a_dark_signal_keeps_its_link(catalogue):
    """Art. 89(3): a dark weighbridge signal gives a sign of its own."""
    [sign] = [sign for sign in catalogue.signs if sign.forms[0].ref == "89(3)"]
    question = syllabus_of(catalogue).items[f"meaning:{sign.id}"].ask(Random(0))
    assert subject_sign(catalogue, question) == sign
