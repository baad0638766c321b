"""The lessons that ship fit the catalogue, the questions and the engine."""

from random import Random

import pytest

from quizzes.course import unit_tests
from quizzes.course.checks import early_terms, faults, scenario_faults
from quizzes.course.loader import load_course
from quizzes.course.questions import lesson_questions
from quizzes.course.tracks import JOBS, lessons_of, units_of
from quizzes.questions.grading import is_right
from quizzes.scenarios.library import shipped


def test_the_lessons_have_no_fault(catalogue):
    found = [*faults(load_course(), catalogue), *early_terms(load_course(), catalogue)]
    assert not found, "\n".join(found)


def test_each_units_scenario_ships(db):
    assert list(scenario_faults(load_course(), shipped())) == []


def test_every_lesson_can_be_projected(client, db):
    for lesson in load_course().lessons.values():
        page = client.get(f"/course/lessons/{lesson.id}/projector/").text
        assert page.count('<section class="slide" hidden>') == len(lesson.screens)
        assert "**" not in page


@pytest.mark.parametrize("job", JOBS)
def test_every_question_has_distinct_options_and_a_key(db, catalogue, job):
    random = Random(job)
    drawn = [lesson_questions(catalogue, lesson, job, random) for lesson in lessons_of(job)]
    drawn += [unit_tests.draw(unit, job, random) for unit in units_of(job)]
    for question in (question for questions in drawn for question in questions):
        shown = [(option.text, option.picture) for option in question.options]
        assert len(shown) == len(set(shown)) != 1, question.item
        assert is_right(question, question.keys[0]), question.item
