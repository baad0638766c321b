import pytest

from quizzes.classes.models import Classroom
from quizzes.exams import attempts
from tests.quizzes.exams.helpers import make_exam


@pytest.fixture
def client_of(client_of, settings):
    def in_english(user):
        client = client_of(user)
        client.cookies[settings.LANGUAGE_COOKIE_NAME] = "en"
        return client

    return in_english


@pytest.fixture
def instructor(make_user):
    return make_user("vesna", "instructor", first_name="Vesna", last_name="Kovač")


@pytest.fixture
def classroom(instructor):
    return Classroom.objects.create(name="Strojovođe 1", instructor=instructor)


@pytest.fixture
def enrol(classroom, make_user):
    def enrolled(username, **fields):
        user = make_user(username, **fields)
        classroom.members.create(user=user)
        return user

    return enrolled


@pytest.fixture
def ana(enrol):
    return enrol("ana", first_name="Ana", last_name="Šarić")


@pytest.fixture
def as_ana(client_of, ana):
    return client_of(ana)


@pytest.fixture
def as_instructor(client_of, instructor):
    return client_of(instructor)


@pytest.fixture
def exam(classroom):
    return make_exam(classroom)


@pytest.fixture
def attempt(exam, ana):
    return attempts.start(exam, ana.pk)
