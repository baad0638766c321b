import pytest
from django.test import Client

from sigtrainer.accounts.models import SetupLink, User
from tests.conftest import PASSWORD

pytestmark = pytest.mark.django_db


def set_up(secret, username):
    fields = {"username": username, "password1": PASSWORD, "password2": PASSWORD}
    return Client().post(f"/account/set-up/?key={secret}", fields)


def test_the_link_creates_the_administrator_once():
    assert not User.objects.exists()
    secret = SetupLink.issue()
    assert set_up(secret, "prva").url == "/account/people/"
    assert set_up(secret, "drugi").status_code == 404
    assert [(user.username, user.role) for user in User.objects.all()] == [
        ("prva", "administrator")
    ]
    assert SetupLink.issue() is None


def test_only_the_newest_link_works():
    old = SetupLink.issue()
    SetupLink.issue()
    for secret in (old, "", SetupLink.objects.get().digest):
        assert set_up(secret, "prva").status_code == 404


def test_only_the_administrator_appoints_and_dismisses(make_user, client_of):
    administrator, ana = make_user("prva", "administrator"), make_user("ana")
    path = f"/account/people/{ana.pk}/"
    for other in (ana, make_user("ivo", "instructor")):
        assert client_of(other).post(path, {"instructor": "1"}).status_code == 403
    for fields, role in (({"instructor": "1"}, "instructor"), ({}, "trainee")):
        page = client_of(administrator).post(f"{path}?lang=en", fields, follow=True)
        assert User.objects.get(pk=ana.pk).role == role
        assert f"ana is now {'an' if fields else 'a'} {role}." in page.text
    assert client_of(administrator).post(f"/account/people/{administrator.pk}/").status_code == 404


def test_the_administrator_lets_an_instructor_back_in(make_user, client_of):
    instructor = make_user("ivo", "instructor")
    elsewhere = client_of(instructor)
    fields = {"new_password1": "nova-lozinka-77", "new_password2": "nova-lozinka-77"}
    administrator = client_of(make_user("prva", "administrator"))
    administrator.post(f"/account/people/{instructor.pk}/password/", fields)
    assert User.objects.get(pk=instructor.pk).check_password("nova-lozinka-77")
    assert not elsewhere.get("/account/").context["user"].is_authenticated
