"""What holds for every question, whichever generator makes it."""

import json
import re
from collections import Counter, defaultdict
from random import Random

import pytest
from django.template import Context, Template
from django.utils.html import escape

from aspects.catalogue.checks import refs_in
from aspects.drawing import Lights, describe
from quizzes.questions.grading import cleaned, is_right
from quizzes.questions.items import KINDS
from quizzes.questions.question import Question
from quizzes.questions.syllabus import draw, spread, syllabus_of
from quizzes.questions.written import load_bank

FORM = "{% load questions %}{% question_form question 'x' %}"


@pytest.fixture(scope="module")
def syllabus(catalogue):
    return syllabus_of(catalogue)


@pytest.fixture(scope="module")
def questions(syllabus):
    """Every item in every way: at least 8 seeds each, and 600 questions of each kind."""
    asked = []
    for kind in KINDS:
        items = syllabus.select(kinds=[kind])
        seeds = range(max(8, 600 // len(items) + 1))
        asked += [one.ask(Random(f"{one.id} {kind} {n}"), [kind]) for one in items for n in seeds]
    return asked


def by_kind(questions):
    groups = defaultdict(list)
    for question in questions:
        if question.mode == "choice":
            groups[question.kind].append(question)
    return groups


def test_every_kind_is_asked(questions):
    assert {question.kind for question in questions} == set(KINDS)


def test_the_same_seed_gives_the_same_question_and_it_is_stored_whole(syllabus):
    for item in syllabus.items.values():
        question = item.ask(Random(3))
        assert item.ask(Random(3)) == question
        assert Question.model_validate(json.loads(json.dumps(question.stored()))) == question


def test_the_key_is_right_and_no_other_option_is(questions):
    for question in questions:
        assert question.citation, question.item
        for key in question.keys:
            assert is_right(question, cleaned(question, key)), question.item
        for language in ("hr", "en"):
            shown = [(o.text and o.text.say(language), o.picture) for o in question.options]
            assert len(set(shown)) == len(shown), question.item
        if question.mode == "choice":
            verdicts = [is_right(question, (str(n),)) for n in range(len(question.options))]
            assert verdicts.count(True) == 1
        if question.mode == "multi":
            assert 2 <= len(question.keys[0]) < len(question.options)
        if question.mode == "order":
            assert list(question.keys[0]) != sorted(question.keys[0])


@pytest.mark.parametrize("language", ["hr", "en"])
@pytest.mark.parametrize("pick", [max, min])
def test_length_gives_nothing_away(questions, language, pick):
    """Picking the longest (or shortest) option or alt text beats chance by 10 points at most."""
    for kind, group in by_kind(questions).items():
        gain = 0
        for question in group:
            texts = [o.text or describe(o.picture.look) for o in question.options]
            lengths = [len(text.say(language)) for text in texts]
            hit = lengths[int(question.keys[0][0])] == pick(lengths)
            gain += hit / lengths.count(pick(lengths)) - 1 / len(lengths)
        assert gain / len(group) <= 0.10, kind


def test_position_gives_nothing_away(questions):
    four = [q for q in questions if q.mode == "choice" and len(q.options) == 4]
    for count in Counter(question.keys[0] for question in four).values():
        assert count / len(four) == pytest.approx(0.25, abs=0.02)


@pytest.mark.django_db
def test_the_markup_does_not_depend_on_the_key(questions):
    template = Template(FORM)
    for question in questions[::8]:
        if question.mode != "oral":
            blind = question.model_copy(
                update={
                    "keys": (),
                    "sign": None,
                    "item": "",
                    "rivals": (),
                    "solution": None,
                    "explanation": None,
                    "citation": None,
                    "options": [o.model_copy(update={"sign": None}) for o in question.options],
                }
            )
            shown = template.render(Context({"question": question}))
            assert shown == template.render(Context({"question": blind})), question.item


@pytest.mark.django_db
def test_no_address_or_alt_text_names_the_sign(questions, catalogue):
    template = Template(FORM)
    for question in questions[::8]:
        if question.sign:
            markup = template.render(Context({"question": question}))
            assert not re.search(r"/aspects/|/figures/|/pictures/\w{12}/", markup)
            name = escape(catalogue.entries[question.sign].name)
            for alt in re.findall(r'alt="([^"]*)"', markup):
                assert not re.search(rf"\b{re.escape(name)}\b", alt), question.item


def test_the_bank_cites_real_paragraphs_and_real_signs(catalogue):
    bank = load_bank()
    assert len({written.id for written in bank}) == len(bank)
    for written in bank:
        for ref in refs_in(written):
            assert any(book.has(ref) for book in catalogue.frame.rulebooks), written.id
        assert written.sign in (None, *catalogue.entries)
        if written.dark:
            assert isinstance(catalogue.entries[written.sign].forms[0].look, Lights)


def test_every_sign_with_an_action_is_asked_about_it(catalogue, syllabus):
    asked = {item.sign for item in syllabus.select(kinds=["picture-action"])}
    assert asked == {sign.id for sign in catalogue.signs if sign.action}


def test_signs_are_asked_by_day_and_by_night(syllabus):
    for sign in ("naprijed", "stoj"):
        item = syllabus.items[f"look:{sign}"]
        nights = {item.ask(Random(seed), ["picture-name"]).picture.night for seed in range(30)}
        assert nights == {False, True}


def test_a_paper_spans_the_chapters_and_repeats_no_sign(syllabus):
    for seed in range(10):
        paper = spread(syllabus.select(), 40, Random(seed))
        assert {item.chapter for item in paper} == set(syllabus.chapters)
        signs = [item.sign for item in paper if item.sign]
        assert len(signs) == len(set(signs))


def test_a_small_selection_gives_what_it_has(syllabus):
    drawn = draw(syllabus.select(["ilirska-bistrica"]), 40, ["picture-name"], Random(1))
    assert len(drawn) == 7
