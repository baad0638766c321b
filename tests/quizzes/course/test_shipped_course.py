"""The lessons that ship fit the catalogue, the questions and the engine."""

from aspects.catalogue.loader import load_catalogue
from quizzes.course.checks import faults
from quizzes.course.loader import load_course


def test_the_lessons_have_no_fault():
    found = list(faults(load_course(), load_catalogue()))
    assert not found, "\n".join(found)
