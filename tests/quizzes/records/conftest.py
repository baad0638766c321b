"""The exams' fixtures, and a way to have sat an exam on any day."""

from datetime import datetime, time

import pytest
from django.utils import timezone

from quizzes.exams.models import Attempt
from tests.quizzes.exams import helpers
from tests.quizzes.exams.conftest import (  # noqa: F401
    ana,
    as_ana,
    as_instructor,
    classroom,
    enrol,
    instructor,
)


@pytest.fixture
def client_of(client_of, settings):
    def in_english(user):
        client = client_of(user)
        client.cookies[settings.LANGUAGE_COOKIE_NAME] = "en"
        return client

    return in_english


@pytest.fixture
def colleague(make_user):
    return make_user("duro", "instructor", first_name="Đuro", last_name="Perić")


@pytest.fixture
def periodic(request):
    """Makes an exam of one question, whose pass holds for three years."""

    def make(group=None, **fields):
        group = group or request.getfixturevalue("classroom")
        design = helpers.blueprint([helpers.row(1)])
        defaults = {"title": "Signalizacija", "valid_months": 36, "release": "at-once"}
        return helpers.make_exam(group, design, **(defaults | fields))

    return make


@pytest.fixture
def sat():
    def sit(exam, user, day=None, passed=True):
        attempt = helpers.sit(exam, user, helpers.key if passed else helpers.wrong)
        if day:
            moment = timezone.make_aware(datetime.combine(day, time(9)))
            Attempt.objects.filter(pk=attempt.pk).update(started=moment, deadline=moment)
        return attempt

    return sit
