"""No way of picking an answer without knowledge pays."""

import re
from collections import Counter
from random import Random

import pytest

from aspects.drawing import describe
from quizzes.practice.makeup import draw_mock
from quizzes.practice.models import Learner
from quizzes.practice.study import course
from quizzes.questions.engine.source import MAKERS as DIAGRAM_KINDS
from quizzes.questions.items import KINDS, ROLES
from quizzes.questions.syllabus import syllabus_of
from tests.quizzes.questions.guessing import LANGUAGES, choices, gains

MAX_GAIN = 6  # percentage points over chance
GENERATED = ("picture-name", "name-picture", "picture-meaning", "sound-sign", "code", "term")
WRITTEN = ("rule", "picture-action", "fault")
# A diagram kind has too few situations for a figure of its own.
GROUPS = {"diagrams": list(DIAGRAM_KINDS), **{kind: [kind] for kind in GENERATED + WRITTEN}}


@pytest.fixture(scope="module")
def syllabus(catalogue):
    return syllabus_of(catalogue)


def check_no_way_pays(questions):
    for language in LANGUAGES:
        paying = {way: gain for way, gain in gains(questions, language).items() if gain > MAX_GAIN}
        assert not paying, language


@pytest.mark.parametrize("group", GROUPS)
def test_likeness_unlikeness_and_echo_gain_little(syllabus, group):
    seeds = max(4, 500 // len(syllabus.select(kinds=GROUPS[group])))
    questions = [
        question
        for kind in GROUPS[group]
        for question in choices(syllabus.select(kinds=[kind]), kind, seeds)
    ]
    check_no_way_pays(questions)


@pytest.mark.django_db
@pytest.mark.parametrize("job", ROLES)
def test_guessing_gains_little_in_a_mock_exam(job):
    items = course(Learner(track=job))
    papers = [draw_mock(items, job, 40, Random(seed)) for seed in range(30)]
    check_no_way_pays(
        [question for paper in papers for question in paper if question.mode == "choice"]
    )


@pytest.mark.parametrize(
    ("sign", "number"), [("izmjenicni-sustav-25-kv", "25"), ("istosmjerni-sustav-3-kv", "3")]
)
def test_a_number_in_the_name_does_not_find_the_picture(syllabus, sign, number):
    item = syllabus.items[f"look:{sign}"]
    assert "picture-name" not in item.makers
    for question in choices([item], "name-picture", 10):
        for option in question.options:
            assert number in re.findall(r"\d+", describe(option.picture.look).en)


def test_stop_is_not_the_usual_answer_after_a_lamp_fails(syllabus):
    questions = choices(syllabus.select(kinds=["lamp-failure"]), "lamp-failure", 20)
    keys = Counter(question.options[int(question.keys[0][0])].text.hr for question in questions)
    assert max(keys.values()) < len(questions) / 3


def test_feedback_says_more_than_the_key(syllabus):
    for item in syllabus.select(kinds=KINDS.keys() - {"code", "oral"}):
        question = item.ask(Random(1), KINDS.keys() - {"code", "oral"})
        if question.mode == "choice" and (key := question.options[int(question.keys[0][0])].text):
            added = set(question.explanation.hr.split()) - set(key.hr.split())
            assert len(added) >= 4, item.id
