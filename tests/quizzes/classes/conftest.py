"""A class with its instructor, and the steps that many tests take."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import translation

from quizzes.classes.models import Classroom, Membership


@pytest.fixture(autouse=True)
def _english(_synced):
    translation.activate("en")


@pytest.fixture
def instructor(make_user):
    return make_user("vesna", "instructor")


@pytest.fixture
def classroom(instructor):
    return Classroom.objects.create(name="Prometnici", instructor=instructor)


@pytest.fixture
def teacher(client_of, instructor):
    client = client_of(instructor)
    client.cookies["django_language"] = "en"
    return client


@pytest.fixture
def trainee(make_user, classroom):
    user = make_user("iva", first_name="Iva", last_name="Ivić")
    Membership.objects.create(classroom=classroom, user=user)
    return user


@pytest.fixture
def pupil(client_of, trainee):
    client = client_of(trainee)
    client.cookies["django_language"] = "en"
    return client


@pytest.fixture
def preview(teacher):
    def send(address, content):
        content = content.encode() if isinstance(content, str) else content
        return teacher.post(address, {"file": SimpleUploadedFile("table.csv", content)})

    return send


@pytest.fixture
def imported(teacher, preview):
    def send(address, content):
        upload = preview(address, content).context["upload"]
        return teacher.post(address, {"upload": upload.pk}, follow=True)

    return send
